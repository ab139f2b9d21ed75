from pathlib import Path

import pytest

from emobench.config.job import Job
from emobench.errors import EmobenchError
from emobench.storage.results import flattened
from tests.papers.checks import PAPERS

# What the medium budget may lower, and the rate that makes up for oka2024's fewer epochs.
EFFORT = {"epochs", "patience", "n_trials", "n_iterations", "n_folds", "learning_rate"}


@pytest.mark.parametrize("paper", PAPERS)
def test_medium_is_the_papers_method_with_less_effort(paper):
    medium, full = (
        dict(flattened(Job.compose([f"paper={paper}", f"budget={budget}"]).decisive_settings))
        for budget in ("medium", "full")
    )
    changed = {key for key in medium | full if medium[key] != full[key]}
    assert {key.rpartition(".")[2] for key in changed} <= EFFORT
    counts = changed - {"model.learning_rate"}
    assert counts and all(medium[key] < full[key] for key in counts)


@pytest.fixture
def value(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for group in ("paper", "budget"):
        Path("conf", group).mkdir(parents=True)

    def under(budget, text):
        Path("conf/paper/mine.yaml").write_text(f"model:\n  C: {text}")
        return Job.compose(["paper=mine", f"budget={budget}"]).settings["model"]["C"]

    return under


@pytest.mark.parametrize(
    ("text", "values"),
    [("${quick_or_full:1,[2,3]}", [1, [2, 3], [2, 3]]), ("${by_budget:1,2,3}", [1, 2, 3])],
)
def test_a_users_setting_follows_each_budget(value, text, values):
    assert [value(budget, text) for budget in ("quick", "medium", "full")] == values


def test_a_users_own_medium_budget_keeps_the_quick_values(value):
    Path("conf/budget/medium.yaml").write_text("# @package _global_\nbudget: medium")
    assert value("medium", "${quick_or_full:1,2}") == value("medium", "${by_budget:1,2,3}") == 1


def test_too_few_values_are_refused(value):
    with pytest.raises(EmobenchError, match=r"model\.C: .* three values"):
        value("quick", "${by_budget:1,2}")
