"""What was altered is named, even if the manifest's hashes were made to match."""

import io
import json
import re
import sys
import zipfile
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from sklearn.metrics import balanced_accuracy_score

from emobench.bundles import archive
from emobench.storage.rows import read_rows, write_rows
from tests.bundles.zips import edit_json, emobench, files_in, named, succeeded, zipped


def table_in(files):
    return pd.read_csv(io.BytesIO(files[named(files, "predictions.csv")]), dtype=str)


def edit_table(files, column, change):
    table = table_in(files)
    table.loc[3, column] = change(table.loc[3, column])
    files[named(files, "predictions.csv")] = table.to_csv(index=False).encode()


def other_class(name):
    return {"low": "high", "high": "low"}[name]


def train_on_a_test_row(files):
    rows = read_rows(files[name := named(files, "rows.npz")])
    first, *others = rows.folds
    first = replace(first, train=np.union1d(first.train, first.test[:1]))
    write_rows(file := io.BytesIO(), replace(rows, folds=[first, *others]))
    files[name] = file.getvalue()


def hide_the_leak(result):
    result.update(standing="passed", leaks=[])
    for finding in result["findings"]:
        finding["status"] = "passed" if finding["status"] == "failed" else finding["status"]
    for fold in result["folds"]:
        fold["leaks"] = []


def edit_text(files, end, old, new):
    name = named(files, end)
    assert old in files[name]
    files[name] = files[name].replace(old, new)


def in_result(change):
    return lambda files: edit_json(files, "result.json", change)


ALTERATIONS = {
    "metrics.accuracy is": lambda files: edit_table(files, "predicted", other_class),
    "label differs from rows.npz in 1 row of 48, first in line 5": lambda files: edit_table(
        files, "label", other_class
    ),
    "fold differs from rows.npz": lambda files: edit_table(files, "fold", lambda _: "fold 9"),
    "the answers are not those": lambda files: edit_table(
        files, "score_low", lambda own: str(float(own) * 0.9999)
    ),
    "n_train is": train_on_a_test_row,
    "rows.npz is missing": lambda files: files.pop(named(files, "rows.npz")),
    "metrics.f1_macro is 0.123": in_result(lambda own: own["metrics"].update(f1_macro=0.123)),
    "intervals.accuracy[0] is 0.99": in_result(
        lambda own: own["intervals"].update(accuracy=[0.99, 1])
    ),
    "chance.against_chance.p is": in_result(
        lambda own: own["chance"]["against_chance"].update(p=1e-5)
    ),
    "standing is 'passed', but recomputed 'leaky'": in_result(hide_the_leak),
    "lacks the finding of the check prefitted": in_result(
        lambda own: own.update(findings=[f for f in own["findings"] if f["check"] != "prefitted"])
    ),
    "config.yaml does not have": lambda files: edit_text(
        files, "config.yaml", b"seed: 0", b"seed: 1"
    ),
    "report.html is not what": lambda files: edit_text(files, "report.html", b"leaky", b"sound"),
    "report.html has a figure or a download": lambda files: edit_text(
        files, "report.html", b"text/csv;base64,VGFi", b"text/csv;base64,VGFj"
    ),
    "checklist.md is not what": lambda files: edit_text(files, "checklist.md", b"Window", b"Trial"),
    "extra.html belongs to no run": lambda files: files.update({"extra.html": b"99%"}),
}


def test_a_sound_bundle_verifies_and_says_what_it_cannot(study):
    printed = succeeded("verify", study)
    verified, unverified = printed.split("Not verified:")
    assert "split checks and standing of 1 run" in verified
    assert "the report and the checklists" in verified
    for limit in ("duplicate_samples", "fitted and tuned on", "forged throughout"):
        assert limit in unverified

    files = files_in(study)
    by_subject = table_in(files).groupby("subject")
    score = np.mean([balanced_accuracy_score(own.label, own.predicted) for _, own in by_subject])
    result = json.loads(files[named(files, "result.json")])
    assert result["metrics"]["balanced_accuracy"] == pytest.approx(score)


@pytest.mark.parametrize("expected", ALTERATIONS)
def test_an_alteration_is_named_although_the_hashes_match(study, tmp_path, expected):
    files = files_in(study)
    ALTERATIONS[expected](files)
    code, printed = emobench("verify", zipped(tmp_path / "a.zip", files))
    assert code == 1
    assert expected in printed.partition("Differs:")[2]


def test_a_changed_file_is_named_by_its_hash_and_is_not_reported(study, tmp_path):
    files = files_in(study)
    files[name := named(files, "result.json")] += b" "
    bundle = zipped(tmp_path / "a.zip", files | {"added.txt": b""}, rehash=False)
    code, printed = emobench("verify", bundle)
    assert code == 1
    assert f"{name} does not have the hash" in printed
    assert "added.txt is not listed" in printed
    code, printed = emobench("table", bundle, "--out", tmp_path / "t.md")
    assert code == 1
    assert "was changed after it was packed" in printed


def test_pages_of_another_version_are_not_called_verified(study, tmp_path):
    files = files_in(study)
    edit_text(files, "report.html", b"leaky", b"sound")
    edit_json(files, "manifest.json", lambda own: own["made_with"].update(code="other"))
    verified, unverified = succeeded("verify", zipped(tmp_path / "a.zip", files)).split("Not ver")
    assert "report" not in verified
    assert "the report and the checklists, which another version" in unverified


def test_nothing_that_a_bundle_names_is_imported(study, tmp_path, monkeypatch):
    (tmp_path / "named.py").write_text("class X: ...")
    monkeypatch.syspath_prepend(tmp_path)
    cell = (
        "paper=null recipe=libeer_dependent model._target_=named.X hydra.searchpath=[pkg://named]"
    )

    def name_code(result):
        target = {"_target_": "named.X"}
        result["settings"]["model"] = result["checks"]["subject"] = target
        claim = {"columns": {"a": cell.split()}, "rows": {"b": []}, "percent": [[50]]}
        result.update(paper={"claims": {"t": claim}}, choices=result["choices"] | {"paper": "p"})

    files = files_in(study)
    edit_json(files, "result.json", name_code)
    bundle = zipped(tmp_path / "a.zip", files)
    assert re.search("Not verified:.*findings of .*subject", emobench("verify", bundle)[1], re.S)
    succeeded("report", bundle, "--figures", "0")
    assert "named" not in sys.modules


def test_rows_are_never_unpickled(study, tmp_path):
    files = files_in(study)
    rows = files_in(io.BytesIO(files[name := named(files, "rows.npz")]))
    np.save(pickled := io.BytesIO(), np.array([{}], object))
    files[name] = zipped(io.BytesIO(), rows | {"y.npy": pickled.getvalue()}, False).getvalue()
    code, printed = emobench("verify", zipped(tmp_path / "a.zip", files))
    assert code == 1
    assert "allow_pickle" in printed


def link(name):
    member = zipfile.ZipInfo(name)
    member.external_attr = 0o120777 << 16
    return member


@pytest.mark.filterwarnings("ignore:Duplicate name")
@pytest.mark.parametrize(
    ("member", "expected"),
    [
        *((name, "no plain name") for name in ("../a", "/a", "a/../../b", "..\\a", "C:a", "a/NUL")),
        (link("a"), "is a link"),
        ("report.html", "occurs twice"),
        ("Report.HTML", "occurs twice"),
        ("a" * 241, "limit of 240 characters"),
    ],
)
def test_a_harmful_name_is_refused(study, tmp_path, member, expected):
    path = zipped(tmp_path / "a.zip", files_in(study))
    with zipfile.ZipFile(path, "a") as bundle:
        bundle.writestr(member, "x")
    for command in ("verify", "report"):
        code, printed = emobench(command, path)
        assert code == 1
        assert expected in printed
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize(
    "limit", ["MOST_FILES", "MOST_MEGABYTES", "MOST_FILE_MEGABYTES", "MOST_TEXT_MEGABYTES"]
)
def test_each_limit_holds(study, monkeypatch, limit):
    monkeypatch.setattr(archive, limit, 0)
    code, printed = emobench("verify", study)
    assert code == 1
    assert "limit of 0" in printed


def test_what_is_no_bundle_of_ours_is_refused_in_a_line(study, tmp_path):
    files = files_in(study)
    edit_json(files, "manifest.json", lambda own: own.update(format=2, runs="other"))
    (tmp_path / "cut.zip").write_bytes(study.read_bytes()[:-100])
    for path, expected in {
        zipped(tmp_path / "newer.zip", files): "has format 2",
        zipped(tmp_path / "other.zip", {"a": ""}, False): "holds no manifest.json",
        zipped(tmp_path / "list.zip", {"manifest.json": "[]"}, False): "cannot be read",
        tmp_path / "cut.zip": "cut short",
        tmp_path / "absent.zip": "is no file",
    }.items():
        code, printed = emobench("verify", path)
        assert (code, printed.count("\n")) == (1, 1)
        assert expected in printed
