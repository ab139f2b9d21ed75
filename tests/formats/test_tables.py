import numpy as np
import openpyxl
import pandas as pd
import pytest
import xlwt

from emobench.errors import EmobenchError
from emobench.formats.tables import numbers, read_table

CLEAN = "name,score\nZoë,1.5\nNA,\n01,2\n"
ROWS = [["Name", "Score"], ["Zoë", 1.5], ["NA", None], ["01", 2]]


def saved(tmp_path, content):
    path = tmp_path / "table.csv"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def assert_reads_as_clean(path):
    table = read_table(path, required=("name",))
    assert table["name"].tolist() == ["Zoë", "NA", "01"]
    np.testing.assert_array_equal(numbers(table, "score", path), [1.5, np.nan, 2])
    return table


@pytest.mark.parametrize(
    "content",
    [
        *(CLEAN.encode(form) for form in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-32")),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(",", "\t"),
        "sep=;\nname;score\nZoë;1,5\nNA;\n01;2\n",
        'name, score\n"Zoë", "1,5"\nNA, n/a\n01, 2',
        "Study, second wave,\n\n NAME ,Score,\n Zoe\u0308\xa0,1.5,\n,,\nNA\n01,2,\n\n",
    ],
)
def test_a_table_reads_the_same_however_it_was_saved(tmp_path, content):
    assert assert_reads_as_clean(saved(tmp_path, content)).attrs["notes"] == []


def test_a_code_page_is_assumed_aloud_or_asked_for(tmp_path):
    western = assert_reads_as_clean(saved(tmp_path, CLEAN.encode("cp1252")))
    assert "cp1252" in western.attrs["notes"][0]
    russian = saved(tmp_path, "name\nрадость\n".encode("cp1251"))  # noqa: RUF001
    with pytest.raises(EmobenchError, match=r"line 2.*dataset\.encoding"):
        read_table(russian)
    assert read_table(russian, encoding="cp1251")["name"].tolist() == ["радость"]


def test_workbooks_are_searched_for_the_header(tmp_path):
    new, old = openpyxl.Workbook(), xlwt.Workbook()
    new.active["A1"] = "Read me"
    sheet, old_sheet = new.create_sheet(), old.add_sheet("data")
    for line, row in enumerate(ROWS, start=3):
        for column, value in enumerate(row):
            sheet.cell(line, column + 2, value)
            old_sheet.write(line - 1, column, value)
    for book, name in ((new, "t.xlsx"), (old, "t.xls")):
        book.save(tmp_path / name)
        assert assert_reads_as_clean(tmp_path / name).index.tolist() == [4, 5, 6]


def test_a_formula_without_a_value_is_not_taken_for_an_empty_cell(tmp_path):
    book = openpyxl.Workbook()
    book.active["A1"], book.active["A2"] = "start", "=2*30"
    book.save(tmp_path / "t.xlsx")
    with pytest.raises(EmobenchError, match="cell A2"):
        read_table(tmp_path / "t.xlsx")


def test_the_index_counts_lines_across_blank_and_quoted_ones(tmp_path):
    assert read_table(saved(tmp_path, 'a,b\n\n"x\ny",1\nz,2\n')).index.tolist() == [3, 5]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "is empty"),
        ("title\nnom,score\na,1\n", "no column called name.*nom, score"),
        ("name,Name\na,b\n", "two columns called name"),
        ("name,score\na,1,5\n", "line 2 has 3 cells"),
        ('name,score\na,"1\nb,2\nc,3\n', "line 2: a quote"),
        (b"PK\x03\x04broken", "Excel workbook"),
        (b"\x01\x02\x03\x00\x00\x04\x05\x06", "not a text file"),
    ],
)
def test_a_broken_table_is_refused_with_the_cause(tmp_path, content, message):
    with pytest.raises(EmobenchError, match=message):
        read_table(saved(tmp_path, content), required=("name",))


def test_an_oversized_table_is_refused(tmp_path):
    with (tmp_path / "big.csv").open("wb") as file:
        file.truncate(51 * 10**6)
    with pytest.raises(EmobenchError, match=r"limit.*50 MB"):
        read_table(tmp_path / "big.csv")


@pytest.mark.parametrize(
    "cells", [["1", "high"], ["1", "inf"], ["1", "1,234"], ["1,5", "1.234"], ["1", "1.234,5"]]
)
def test_an_unclear_number_is_named_with_its_line(cells):
    with pytest.raises(EmobenchError, match=f"t.csv, line 3: end '{cells[1]}'"):
        numbers(pd.DataFrame({"end": cells}, index=[2, 3]), "end", "t.csv")


def test_the_rest_of_a_column_settles_its_decimal_mark():
    table = pd.DataFrame({"end": ["1,234", "\N{MINUS SIGN}0,5"]})
    assert numbers(table, "end", "t.csv").tolist() == [1.234, -0.5]
