"""`table`, `figure` and `compare` on one small study."""

import re
from collections import Counter

import pandas as pd
import pytest

import emobench
from emobench.cli.main import main
from tests.report.results import HOSTILE, TINY
from tests.running import outcome_of

pytestmark = pytest.mark.slow
SPLIT = "protocol=kfold", "protocol.unit=subject", "protocol.n_splits=2"


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    home = tmp_path_factory.mktemp("study")
    runs = {
        (method, seed): outcome_of(home, *TINY, *SPLIT, method, f"seed={seed}", track=True)
        for method in ("model=logreg", "search=grid")
        for seed in (0, 1)
    }
    return home, runs


@pytest.fixture
def command(study, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def run(*arguments, code=0):
        capsys.readouterr()
        assert main([*map(str, arguments), f"home={study[0]}"]) == code
        printed = capsys.readouterr()
        return " ".join((printed.out + printed.err).split())

    return run


def test_a_table_in_each_format(command, study, tmp_path):
    for suffix in ("csv", "md", "tex"):
        printed = command("table", "--out", f"new/t.{suffix}", "--name", "logreg", f"{HOSTILE} 脑")
    assert "fonts lack 脑" in printed and "Synthetic data" in printed
    table = pd.read_csv("new/t.csv", index_col="Method")
    means = emobench.load_results(study[0]).groupby("method")["balanced_accuracy"].mean()
    assert table.loc[f"'{HOSTILE} 脑", "synthetic: valence"] == pytest.approx(means["logreg"])
    assert "<script" not in (tmp_path / "new/t.md").read_text("utf-8")
    assert r"\label{tab:t}" in (tmp_path / "new/t.tex").read_text("ascii")


def test_compare_averages_seeds_as_the_table_does_and_lists_what_was_chosen(command, study):
    command("table", "--out", "t.csv", "--against", "logreg")
    row = pd.read_csv("t.csv", index_col="Method").loc["logreg search=grid"]
    printed = command("compare", "search=grid", "logreg")
    assert f"First minus second: {row['synthetic: valence: Δ']:+.3f}" in printed
    searched = [own.result for (method, _), own in study[1].items() if method == "search=grid"]
    chosen = Counter(fold.params["model.C"] for run in searched for fold in run.folds)
    [listed] = re.findall(r"model\.C chosen: (.*) of 4 folds 1\.0", printed)
    assert set(listed.split(", ")) == {f"{value:g} in {count}" for value, count in chosen.items()}


def test_compare_keeps_named_runs_single(command, study):
    first, second = study[1]["search=grid", 1].result, study[1]["model=logreg", 1].result
    printed = command("compare", first.run_id[:8], second.run_id[:8])
    assert f"First minus second: {first.score - second.score:+.3f}" in printed
    assert "of 2 folds" in printed and "To average their seeds" in printed


def test_figures_in_each_format(command, study, tmp_path):
    command("figure", "--out", "a.pdf")
    command("figure", "--out", "b.svg", "--against", "logreg")
    command("figure", "--out", "c.png", "--by", "search")
    command("figure", "--out", "run.pdf", "--run", study[1]["search=grid", 0].folder)
    starts = {path.name: path.read_bytes()[:4] for path in tmp_path.iterdir()}
    assert [starts[own] for own in ("a.pdf", "b.svg", "c.png")] == [b"%PDF", b"<?xm", b"\x89PNG"]
    drawn = study[1]["search=grid", 0].folder.glob("*.png")
    assert {f"run-{own.stem}.pdf" for own in drawn} == starts.keys() - {"a.pdf", "b.svg", "c.png"}


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("table --out t.docx", "ends in .csv or .md or .tex"),
        ("table --out t.md --metric acuracy", "Did you mean accuracy?"),
        ("table --out t.md --against svm", "names no method"),
        ("table --out t.md --spread seeds --where seed=0", "each method ran once"),
        ("table --out t.md model=svm", "--where KEY=VALUE"),
        ("figure --out f.pdf --kind curve", "needs --by"),
        ("figure --out f.pdf --kind ranks --against logreg", "goes with --kind differences"),
        ("figure --out f.pdf --by window.seconds", "no two runs differ"),
        ("figure --out f.pdf --by window.second", "Did you mean window.seconds?"),
        ("figure --out f.pdf --width 0", "at least 2.5"),
        ("compare logreg model=logreg", "Both name the method"),
    ],
)
def test_a_mistake_is_named_and_nothing_is_written(command, tmp_path, arguments, message):
    assert message in command(*arguments.split(), code=1)
    assert not list(tmp_path.iterdir())
