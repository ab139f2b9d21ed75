"""Tables as people save them give one result, or a message that names the cause."""

import numpy as np
import pandas as pd
import pytest

from emobench import EmobenchError
from emobench.storage.csv_files import write_csv
from tests.outside.tables import by_window, checker, has_note, listed, study

TABLE = study(n_subjects=3, n_trials=4, n_windows=3).assign(
    score_calm=lambda own: np.cos(np.arange(len(own))).round(4),
    score_tense=lambda own: -own["score_calm"],
)
TEXT = TABLE.to_csv(index=False)
HEADER, BODY = TEXT.split("\n", 1)


@pytest.fixture(scope="module")
def expected(tmp_path_factory):
    return checker(tmp_path_factory.mktemp("home"))(TABLE).metrics


@pytest.mark.parametrize(
    "content",
    [
        TEXT.encode(),
        TABLE.to_csv(sep="\t").encode("utf-16"),
        TABLE.to_csv(index=False, sep=";", decimal=",", lineterminator="\r\n").encode("utf-8-sig"),
        f"My results, 2024\n\n{TEXT}\n,,,,,,\n".encode(),
        TEXT.replace(",", ", ").replace(" calm", ' "calm"').encode(),
        (HEADER + "\n" + BODY.replace("\n2,", f"\n{HEADER}\n2,", 1)).encode(),
        (HEADER + "\n" + BODY.replace("\n", ",\n").replace("calm", "Calm", 3)).encode(),
        TABLE.astype({"subject": float, "fold": float}).to_csv(index=False).encode(),
        TABLE.assign(remark="two\nlines").to_csv(index=False).encode(),
    ],
)
def test_text_files(check, expected, tmp_path, content):
    (path := tmp_path / "table.txt").write_bytes(content)
    assert check(path).metrics == expected


def test_workbooks_parquet_and_mappings(check, expected, tmp_path):
    TABLE.set_index("subject").to_parquet(tmp_path / "a.parquet")
    with pd.ExcelWriter(tmp_path / "a.xlsx") as book:
        pd.DataFrame({"subject": [1], "accuracy": [0.9]}).to_excel(book, sheet_name="summary")
        TABLE.to_excel(book, sheet_name="windows", startrow=2)
    for table in (tmp_path / "a.parquet", tmp_path / "a.xlsx", TABLE.to_dict("list")):
        assert check(table).metrics == expected
    with pd.ExcelWriter(tmp_path / "a.xlsx", mode="a") as book:
        TABLE.assign(predicted=TABLE["label"]).to_excel(book, sheet_name="other")
    with pytest.raises(EmobenchError, match="sheets 2, 3"):
        check(tmp_path / "a.xlsx")
    assert check(tmp_path / "a.xlsx", "sheet=3").balanced_accuracy == 1


def test_usual_names_are_recognised_and_the_mapping_is_told(check, expected):
    names = {"subject": "Subject ID", "trial": "video", "label": "y_true", "predicted": "y_pred"}
    result = check(TABLE.rename(columns=names | {"fold": "split"}).assign(age=30))
    assert result.metrics == expected
    assert "subject (Subject ID), trial (video), stimulus (video), fold (split)" in result.notes[0]
    assert result.notes[0].endswith("Not used: age.")
    parts = check(listed(TABLE).rename(columns={"part": "split"}))
    assert parts.record["outside"]["split"] == "listed"
    odd = TABLE.rename(columns={"label": "how it felt"}).assign(y_true="calm")
    assert check(odd, "columns.label=How it felt").metrics == expected
    assert check(odd, columns={"label": "how it felt"}).metrics == expected


def test_a_class_has_one_name_however_it_is_written(check):
    table = study().assign(label=lambda own: (own["label"] == "tense").astype(int))
    said, score = table["predicted"] == "tense", check(study()).metrics["sensitivity"]
    for predicted in (said, said.astype(float), said.astype(int).astype(str) + ".00"):
        assert check(table.assign(predicted=predicted)).metrics["sensitivity"] == score
    words = study().replace({"calm": "low", "tense": "high"})
    assert check(words).metrics["sensitivity"] == score
    assert check(words, "target.classes=[high,low]").metrics["specificity"] == score


def test_names_of_classes_that_are_other_classes_numbers_are_not_used(check):
    table = study().replace({"calm": 0, "tense": 1})
    named = table.assign(label_name=table["label"] + 1)
    assert check(named).metrics == check(table).metrics
    with pytest.raises(EmobenchError, match="none of the classes 0, 1"):
        check(named.assign(predicted=table["predicted"] + 1))


def test_two_spellings_of_a_subject_do_not_hide_a_leak(check):
    table = by_window(study(), 2)
    for spelled in (table["subject"].map("{:02}".format), "S" + table["subject"].astype(str)):
        other = spelled.str.replace("S", "\N{FULLWIDTH LATIN SMALL LETTER S}").str.lstrip("0") + "."
        result = check(table.assign(subject=spelled.where(table["fold"] == 0, other)))
        assert result.leaks == ["trial_shared"] and has_note(result, "spellings_joined")


@pytest.mark.parametrize(
    ("table", "message"),
    [
        (TABLE.drop(columns="trial"), "no column for the trial"),
        (TABLE.assign(y_true="calm"), "label, y_true could each be the label"),
        (
            TABLE.assign(predicted=(TABLE.predicted == "calm") + 0),
            "none of the classes calm, tense",
        ),
        (TABLE.assign(predicted=0.73), "a probability as score_CLASS"),
        (TABLE.assign(predicted=TABLE.predicted.mask(TABLE.index == 4)), "line 6 has no predicted"),
        (TABLE.assign(subject=TABLE.subject.mask(TABLE.index == 4)), "line 6 has no subject"),
        (TABLE.assign(score_calm=TABLE.score_calm.mask(TABLE.index == 4)), "line 6 has no finite"),
        (TABLE.assign(score_calm="high"), "line 2: score_calm 'high' is not a number"),
        (TABLE.assign(trial=1), "A trial has one label"),
        (TABLE.assign(label="calm", predicted="calm"), "the one class calm"),
        (TABLE.assign(part="tset"), "Did you mean test"),
        (TABLE.assign(part="train"), "has no test rows"),
        (TABLE.assign(window=2), "line 3 repeats the window"),
        (TABLE.assign(time="01/02/2024 10:00"), "no time that can be read safely"),
        (pd.concat([TABLE.assign(model=own) for own in "ab"]), "holds several results"),
        (TABLE.head(0), "no rows"),
    ],
)
def test_what_is_ambiguous_or_faulty_is_refused(check, tmp_path, table, message):
    table.to_csv(path := tmp_path / "table.csv", index=False)
    with pytest.raises(EmobenchError, match=message) as refusal:
        check(path)
    assert "table.csv" in str(refusal.value)


@pytest.mark.parametrize("content", [b"", b"PAR1 cut", b"PK\x03\x04 cut", bytes(range(256))])
def test_a_damaged_file_is_named(check, tmp_path, content):
    (path := tmp_path / "broken.csv").write_bytes(content)
    with pytest.raises(EmobenchError, match=r"broken\.csv"):
        check(path)


@pytest.mark.parametrize(
    ("override", "message"),
    [
        ("model=svm", "model is not a key of check"),
        ("column.label=x", "Did you mean columns.label"),
        ("columns.label=lable", "Did you mean label"),
        ("columns.predicted=label", "both the label and the prediction|no column for the label"),
        ("scope=subject", "Did you mean per_subject"),
        ("sheet=1", "no Excel workbook"),
        ("target.classes=calm", "must list each class"),
    ],
)
def test_a_key_that_would_do_nothing_is_refused(check, override, message):
    with pytest.raises(EmobenchError, match=message):
        check(TABLE, override)


@pytest.mark.parametrize("long", [5, 10**6])
@pytest.mark.slow
def test_users_text_comes_back_from_our_own_file(check, tmp_path, monkeypatch, long):
    monkeypatch.setattr("emobench.storage.csv_files._LONG", long)
    table = TABLE.replace({"calm": "=calm, 'or' \"so\""}).drop(columns="score_calm")
    write_csv(path := tmp_path / "table.csv", table)
    assert "'=calm" in path.read_text()
    first = check(table)
    assert check(path).metrics == check(first.folder / "predictions.csv").metrics == first.metrics
    assert check(path).record["data"]["classes"] == ["=calm, 'or' \"so\"", "tense"]
