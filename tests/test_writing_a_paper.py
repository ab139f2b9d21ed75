"""The page on writing a paper, done as a reader would do it, on the real recordings."""

import shlex
from pathlib import Path

import pandas as pd
import pytest

import emobench
from emobench.cli.main import main
from tests.report.typesetting import compiled, require_latex
from tests.test_docs import BLOCK, CHECKOUT


@pytest.mark.slow
def test_from_a_multirun_to_a_two_column_pdf(real_data, tmp_path, monkeypatch, capsys):
    require_latex()
    monkeypatch.chdir(tmp_path)
    Path("data").symlink_to(real_data)
    for block in BLOCK.finditer((CHECKOUT / "docs/writing-a-paper.md").read_text("utf-8")):
        if block["path"]:
            Path(block["path"]).parent.mkdir(exist_ok=True)
            Path(block["path"]).write_text(block["text"], encoding="utf-8")
        for line in block["text"].splitlines() if block["kind"] == "bash" else ():
            program, *arguments = shlex.split(line)
            if program == "pdflatex":
                faults, pages = compiled(tmp_path / arguments[0])
            else:
                assert program == "emobench"
                assert main(arguments) == 0, capsys.readouterr().err
    assert Path("study.zip").exists()
    text = " ".join(pages)
    assert not faults and len(pages) <= 2 and "??" not in text
    assert all(own in text for own in ("Logistic regression", "by order", "Training subjects"))

    runs = emobench.load_results().query("`protocol.train_subjects`.isna()")
    means = runs.groupby(["method", "scored_on"])["balanced_accuracy"].mean()
    assert len(means) == 6 and all(f"{mean:.3f}" in text for mean in means)
    assert main(["table", "--out", "t.csv", "--where", "protocol.train_subjects=null"]) == 0
    table = pd.read_csv("t.csv", index_col="Method")
    assert table.loc["knn", "sam40: label"] == pytest.approx(means["knn"].iloc[-1])
