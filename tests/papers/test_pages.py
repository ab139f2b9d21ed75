"""Each paper's page and marks against its configs."""

import re
import shlex
from functools import cache
from pathlib import Path

import pytest
import yaml

from emobench.cli.main import main
from emobench.config.build import build_components
from emobench.config.catalog import options
from emobench.config.job import Job
from emobench.evaluation.ledger import LEAKS
from emobench.report.figures.boxes import averaging_boxes
from emobench.report.figures.runs import FIGURES
from emobench.storage.results import flattened
from tests.papers.checks import PAPERS
from tests.running import run

TINY = "dataset=synthetic", "dataset.subjects=2", "dataset.n_trials=12", "dataset.seconds=6"
CHEAP = {
    "byreddy2025": ("window.seconds=2", "model.epochs=1", "selector.n_iterations=1"),
    "farokhah2023": (
        *("window.seconds=4", "model.epochs=1", "selector.k=1"),
        *("feature.size=16", "feature.n_frequencies=8"),
    ),
    "george2019": ("dataset.subjects=6", "protocol.n_splits=2", "model.kernel=rbf"),
    "oka2024": ("dataset.subjects=1", "model.epochs=1", "search.n_trials=1"),
    "vafaei2023": (
        *("dataset.subjects=1", "window.seconds=2", "protocol.n_splits=2", "encoder.epochs=1"),
    ),
}


def variants(paper):
    """The overrides under which a published config has marks of its own."""
    declared = yaml.safe_load(options("paper")[f"{paper}_published"].read_bytes())
    return [(), *((f"protocol={name}",) for name in declared.get("on_protocol", ()))]


@cache
def settings(config, *overrides):
    return Job.compose([f"paper={config}", "budget=full", *overrides]).settings


def section(paper, heading):
    page = (Path(__file__).parents[2] / "docs/papers" / f"{paper}.md").read_text("utf-8")
    return page.partition(f"\n## {heading}\n")[2].partition("\n## ")[0]


def table_rows(text):
    rows = [line.strip("| ").split(" | ") for line in text.splitlines() if line.startswith("|")]
    return rows[2:]


@pytest.mark.parametrize("paper", PAPERS)
@pytest.mark.parametrize(
    ("key", "heading"),
    [("assumptions", "Our assumptions"), ("alternatives", "Faithful alternatives")],
)
def test_the_page_lists_what_the_config_does(paper, key, heading):
    listed = [(name.strip("`"), text) for name, text in table_rows(section(paper, heading))]
    declared = yaml.safe_load(options("paper")[paper].read_bytes())
    expected = dict(settings(paper)["paper"].get(key, {}))
    for own in declared.get("on_dataset", {}).values():
        expected |= own.get("paper", {}).get(key, {})
    assert listed == list(expected.items())


@pytest.mark.parametrize("paper", PAPERS)
def test_an_assumption_stands_under_a_key_that_exists(paper):
    own = settings(paper)
    keys = [f"{key}." for key, _ in flattened(own)]
    for name in own["paper"]["assumptions"].keys() - {"metrics"}:
        assert any(key.startswith(f"{name}.") for key in keys), name


@pytest.mark.parametrize("paper", PAPERS)
def test_the_page_gives_each_leak_its_mark(paper):
    marks = {
        (leak, f"Stated in {text}." if kind == "stated" else f"Our reading. {text}")
        for overrides in variants(paper)
        for leak, mark in settings(f"{paper}_published", *overrides)["paper"]["leaks"].items()
        for kind, text in mark.items()
    }
    text = section(paper, "The two configs")
    assert {(row[-2].strip("`"), row[-1]) for row in table_rows(text)} == marks
    named = set(re.findall(r"`(\w+)`", text)) & LEAKS.keys()
    assert named == {leak for leak, _ in marks}


@pytest.mark.parametrize(
    ("paper", "overrides"), [(paper, own) for paper in PAPERS for own in variants(paper)]
)
@pytest.mark.slow
def test_the_marks_are_the_leaks_that_the_published_config_has(shared_home, paper, overrides):
    result = run(shared_home, f"paper={paper}_published", *TINY, *CHEAP[paper], *overrides)
    assert set(result["paper"]["leaks"]) == set(result["leaks"])
    assert "leaks" not in settings(paper)["paper"]


def test_a_new_papers_marks_are_its_leaks_too(shared_home, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert main(["new", "paper", "mine"]) == 0
    result = run(shared_home, "paper=mine_published", *TINY)
    assert list(result["paper"]["leaks"]) == result["leaks"] == ["trial_shared"]
    assert not [note for note in result["notes"] if "no effect" in note]


# The last table and the last figure of each paper.
NUMBERED = {
    "byreddy2025": {"Table": 5, "Figure": 6},
    "farokhah2023": {"Table": 12, "Figure": 6},
    "george2019": {"Table": 7, "Figure": 3},
    "oka2024": {"Table": 4, "Figure": 7},
    "vafaei2023": {"Table": 5, "Figure": 4},
}
RESULTS = "The paper's tables and figures"


@pytest.mark.parametrize("paper", PAPERS)
def test_the_page_accounts_for_every_table_and_figure_and_names_ours(paper):
    text = " ".join(section(paper, RESULTS).split())
    for kind, last in NUMBERED[paper].items():
        named = set()
        for numbers in re.findall(rf"{kind}s? ((?:\d+(?:, | and | to )?)+)", text):
            named |= set(map(int, re.findall(r"\d+", numbers)))
            for first, end in re.findall(r"(\d+) to (\d+)", numbers):
                named |= set(range(int(first), int(end)))
        assert named == set(range(1, last + 1)), kind
    rows = table_rows(section(paper, RESULTS))
    ours = {name for row in rows for name in re.findall(r"`(\w+)`", row[2])}
    figures = {draw.__name__ for draw in (*FIGURES, averaging_boxes)}
    assert ours - figures == set(settings(paper)["paper"]["claims"])


@pytest.mark.slow
@pytest.mark.parametrize("paper", PAPERS)
def test_the_command_of_each_table_and_figure_composes(paper):
    commands = {}
    for _, _, ours, how in table_rows(section(paper, RESULTS)):
        assert how.startswith("`emobench ") == (ours != "none")
        if ours != "none":
            commands[how] = ours.strip("`")
    for command, ours in commands.items():
        job = Job.compose(word for word in shlex.split(command.strip("`")) if "=" in word)
        build_components(job)
        assert job.choices["paper"].startswith(paper)
        assert job.choices["budget"] == "full"
        if ours in job.settings["paper"]["claims"]:
            assert job.settings["grid"] == job.settings["paper"]["claims"][ours]
