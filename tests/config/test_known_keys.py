from pathlib import Path

import pytest

from emobench.config.job import Job
from emobench.errors import EmobenchError


@pytest.fixture
def compose(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("conf/paper").mkdir(parents=True)

    def with_paper(text):
        Path("conf/paper/mine.yaml").write_text(text)
        return Job.compose(["paper=mine"])

    return with_paper


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("on_dataset: {eegmatt: {seed: 1}}", "eegmat"),
        ("on_protocol: {k_fold: {seed: 1}}", "kfold"),
        ("on_datset: {eegmat: {seed: 1}}", "on_dataset"),
        ("paper: {asumptions: {}}", "assumptions"),
        ("paper: {claims: {table1: {setings: []}}}", "settings"),
        ("grid: {row: {}}", "rows"),
    ],
)
def test_a_typo_is_refused(compose, text, meant):
    with pytest.raises(EmobenchError, match=f"Did you mean {meant}"):
        compose(text)


@pytest.mark.parametrize("text", ["paper: {year: 2020}", "on_dataset: {our_lab: {seed: 1}}"])
def test_a_name_of_the_users_own_still_runs_with_a_note(compose, text):
    [note] = compose(text).notes
    assert "has no effect" in note


def test_a_sweeper_is_sent_to_the_search():
    with pytest.raises(EmobenchError, match="search=optuna"):
        Job.compose(["hydra/sweeper=optuna"])
