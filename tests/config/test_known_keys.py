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
        ("paper: {leak: {}}", "leaks"),
        ("paper: {alternative: {}}", "alternatives"),
        ("paper: {leaks: {trial_share: {stated: Section 1}}}", "trial_shared"),
        ("paper: {leaks: {trial_shared: {state: Section 1}}}", "stated"),
        ("paper: {claims: {table1: {first_subject: 2}}}", "first_subjects"),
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


@pytest.mark.parametrize(
    ("block", "message"),
    [
        ("leaks: [trial_shared]", "each leak's name its mark"),
        ("leaks: {trial_shared: stated}", "exactly one mark"),
        ("leaks: {trial_shared: {stated: null}}", "exactly one mark"),
        ("leaks: {trial_shared: {stated: Section 1, reading: So.}}", "exactly one mark"),
        ("alternatives: [search=pso]", "its footnote"),
        ("alternatives: {search: pso}", "its footnote"),
        ("claims: {table1: {first_subjects: 0}}", "whole number"),
    ],
)
def test_a_malformed_block_is_refused(compose, block, message):
    with pytest.raises(EmobenchError, match=message):
        compose(f"paper: {{{block}}}")


def test_an_options_mark_replaces_the_general_one(compose):
    general, special = (
        f"paper: {{leaks: {{trial_shared: {{{mark}}}}}}}" for mark in ("stated: A", "reading: B.")
    )
    job = compose(f"{general}\non_protocol: {{loso: {{{special}}}}}")
    assert job.settings["paper"]["leaks"] == {"trial_shared": {"reading": "B."}}


def test_a_sweeper_is_sent_to_the_search():
    with pytest.raises(EmobenchError, match="search=optuna"):
        Job.compose(["hydra/sweeper=optuna"])
