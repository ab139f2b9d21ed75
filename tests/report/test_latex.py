"""Every kind of table compiles with booktabs alone, and stays within the page."""

import re

import numpy as np
import pytest

from emobench.records.cells import Reason, Score
from emobench.records.tracked import Store
from emobench.report.page import write_report
from emobench.report.tables.latex_text import escaped, lacking
from emobench.report.tables.leaderboard import asked_comparisons, leaderboards
from emobench.report.tables.paper import PaperTable
from emobench.report.tables.table import Row, Table
from tests.report.results import HOSTILE, result, tracked
from tests.report.studies import grid, made
from tests.report.test_page import paper_run
from tests.report.typesetting import CLASSES, require_latex, typeset

NAMES = (
    *(HOSTILE, r"\input{none} #1 ^^M ~ & {", "[1] *", '"--out" !` ?`', "\x00\x7f\u200b"),
    *("Müller-Ångström Dvořák Łódź çığ Nguyễn ą", "α-γ net ±5 µV Ω ≥ 2²", "脑电 Сеть 🙂"),
    *("W" * 90, "model.network._target_=a_very.long_module.name.OfAClass" * 2),
)
both_classes = pytest.mark.parametrize("kind", CLASSES)


def scores(seed):
    return np.random.default_rng(seed).uniform(0.3, 0.9, 7)


def test_letters_become_commands_and_what_has_none_is_named():
    assert escaped("Zoë's α_1") == r"""Zo\"{e}'s $\alpha$\_1"""
    assert escaped("a脑") == "a{[}U+8111{]}" and lacking("é α 脑") == ["脑"]


def test_a_missing_latex_fails_in_ci(monkeypatch):
    monkeypatch.setenv("PATH", "")
    monkeypatch.setenv("CI", "true")
    with pytest.raises(pytest.fail.Exception):
        require_latex()


@pytest.mark.slow
def test_an_overfull_box_would_be_seen(tmp_path):
    faults, _ = typeset(tmp_path, r"\noindent\rule{2\linewidth}{1pt}", "article")
    assert faults[0].startswith("Overfull")


@pytest.mark.slow
@both_classes
def test_any_name_is_set_as_text(tmp_path, kind):
    runs = [
        made(name, scores(n), dataset=d)
        for n, name in enumerate(NAMES)
        for d in NAMES[:1] + NAMES[-2:]
    ]
    tables = [PaperTable(grid(*runs), against=own).table() for own in (None, NAMES[-1])]
    tables += [
        Table(name, name, [name, "x"], [Row([name, name], name, f"{name}\n\\fi")]) for name in NAMES
    ]
    latex = "".join(own.latex(f"{n} {own.title}") + "\\clearpage\n" for n, own in enumerate(tables))
    faults, pages = typeset(tmp_path, latex, kind)
    assert not faults and latex.isascii()
    assert "input{none} #1" in "".join(pages) and "[U+8111]" in "".join(pages)


@pytest.mark.slow
@both_classes
def test_wide_and_long_tables_lose_no_number(tmp_path, kind):
    tables = []
    for n_methods, n_datasets in ((2, 1), (3, 2), (4, 3), (4, 5), (3, 12), (60, 1)):
        runs = [
            made(f"model{m}", scores(100 * m + d), dataset=f"dataset{d}")
            for m in range(n_methods)
            for d in range(n_datasets)
        ]
        found = grid(*runs)
        tables += [PaperTable(found, spread).table() for spread in ("sd", "interval")]
        tables.append(PaperTable(found, "interval", "model0", ["training", "prediction"]).table())
    tables.append(Table("Reasons", "", list("abcde"), [Row(["x", *[Reason("why not " * 20)] * 4])]))
    faults, pages = typeset(tmp_path, "".join(t.latex() + "\\clearpage\n" for t in tables), kind)
    assert not faults
    printed = re.findall(r"\d\.\d{3}", "".join(pages))
    cells = [cell for table in tables for row in table.rows for cell in row.cells]
    wanted = re.findall(r"\d\.\d{3}", " ".join(str(own) for own in cells if isinstance(own, Score)))
    assert all(printed.count(own) >= wanted.count(own) for own in set(wanted))


@pytest.mark.slow
@both_classes
def test_a_leaderboard_of_eight_rows_with_long_remarks_is_short(tmp_path, kind):
    [board] = leaderboards(
        [made(f"m{n}", scores(n), seed=seed) for n in range(8) for seed in (0, 1)]
    )
    faults, pages = typeset(tmp_path, board.latex(), kind)
    assert not faults and len(pages) <= {"article": 2, "IEEEtran": 1}[kind]


@pytest.fixture(scope="module")
def report_files(tmp_path_factory):
    papers = "george2019", "vafaei2023", "farokhah2023", "oka2024", "byreddy2025"
    runs = [paper_run(f"{name}_published", "scaler.fit_on=all") for name in papers]
    runs += map(paper_run, papers)
    recipe = result()
    recipe["choices"]["recipe"] = "libeer_cross"
    runs.append(tracked("recipe", recipe))
    path = tmp_path_factory.mktemp("report") / "report.html"
    write_report(Store(runs), path, 0, asked_comparisons([runs[:2], runs[4:6]]))
    return sorted(path.parent.glob("report_files/*.tex"))


@pytest.mark.slow
@both_classes
def test_every_table_of_the_report(tmp_path, report_files, kind):
    latex = "".join(path.read_text("utf-8") + "\\clearpage\n" for path in report_files)
    assert all(word in latex for word in ("Claimed", "libeer", "Paired", "Rank", "Leak-free"))
    faults, pages = typeset(tmp_path, latex, kind)
    assert not faults and len(pages) >= len(report_files)
