"""Stored folds outlive every change to emobench that cannot move a prediction, and no other."""

import shutil
from pathlib import Path

import pytest

import emobench
from emobench.storage.fingerprint import FITTING, IRRELEVANT, SCORING, part_of
from emobench.storage.logic import _of_module
from tests.running import command

PACKAGE = Path(emobench.__file__).parent
SOURCE = '''
def halve(value, name="x"):
    """Halve it."""
    if value < 0:
        raise ValueError(f"{name} is negative.")
    return value / 2, Note("halved", "data", "It was halved.")
'''


def test_every_module_is_in_one_part():
    modules = [path.relative_to(PACKAGE).as_posix() for path in PACKAGE.rglob("*.py")]
    assert [module for module in modules if part_of(module) is None] == []
    declared = [*FITTING, *SCORING, *IRRELEVANT]
    assert len(declared) == len(set(declared))
    assert [path for path in declared if not (PACKAGE / path).exists()] == []
    assert part_of("new_module.py") is None


def test_what_steers_a_search_is_fitting_and_what_judges_it_is_not():
    from emobench.tasks.classification import mean_recall

    assert part_of(mean_recall.__module__.removeprefix("emobench.").replace(".", "/") + ".py") == (
        "fitting"
    )
    assert {part_of("checks/new.py"), part_of("tasks/class_metrics.py")} == {"scoring"}


@pytest.mark.parametrize(
    ("old", "new", "same"),
    [
        ("Halve it.", "Divide it by two.", True),
        ("    if value", "    # why\n\n    if value", True),
        ("is negative.", "must not be below {0}.", True),
        ("It was halved.", "We halved it.", True),
        ("/ 2", "/ 2.0", False),
        ("< 0", "<= 0", False),
        ("< 0", "< 1", False),
        ('"x"', '"y"', False),
        ("ValueError", "KeyError", False),
        ("    return", "        return", False),
    ],
)
def test_only_logic_counts(tmp_path, old, new, same):
    before, after = tmp_path / "before.py", tmp_path / "after.py"
    before.write_text(SOURCE)
    after.write_text(SOURCE.replace(old, new))
    assert old in SOURCE and (_of_module(before) == _of_module(after)) == same


@pytest.mark.slow
def test_a_finished_run_survives_new_words_and_checks_but_not_new_arithmetic(tmp_path):
    copy = tmp_path / "source"
    shutil.copytree(PACKAGE, copy / "emobench")
    shutil.copytree(PACKAGE.parent / "conf", copy / "conf")

    def edit(name, old, new):
        text = (path := copy / "emobench" / name).read_text(encoding="utf-8")
        assert old in text
        path.write_text(text.replace(old, new), encoding="utf-8")

    def printed():
        tiny = "dataset.subjects=3", "dataset.n_trials=8", "dataset.seconds=4", "track=false"
        code, text = command(tmp_path / "home", *tiny, cwd=tmp_path, env={"PYTHONPATH": str(copy)})
        assert code == 0, text
        return text

    assert "stored earlier" not in printed()
    for path in copy.rglob("*.py"):
        path.write_text(path.read_text(encoding="utf-8") + "# a comment\n", encoding="utf-8")
    edit("report/text/verdict.py", "Checked and clear", "Found sound")
    edit("checks/blind.py", "BEYOND_DOUBT = 2.5", "BEYOND_DOUBT = 3")
    edit("evaluation/contracts.py", "Choose another", "Pick another")
    again = printed()
    assert "3 stored earlier" in again and "Found sound" in again
    edit("evaluation/scaling.py", "X -= self.offset_", "X -= 2 * self.offset_")
    changed = printed()
    assert "stored earlier" not in changed and "emobench has changed" in changed
