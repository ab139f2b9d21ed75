"""A fingerprint describes the code that ran, whatever was imported or edited before."""

import importlib
import os
import py_compile
import shutil
import sys
from pathlib import Path
from types import ModuleType

import pytest

import emobench
from emobench._utils.own_code import importing_afresh
from emobench.cli.main import main
from tests.running import command

DATA = ("dataset.subjects=2", "dataset.n_trials=16", "dataset.seconds=4", "track=false")
FEATURE = """\
from emobench.features.spectral import BandPower
{imports}
class Mine:
    layout = "table"
    def __init__(self, **given):
        self.given = given
    def transform(self, windows, sfreq):
        {inside}
        return BandPower().transform(windows, sfreq) * {gain}
"""
HELPER = "GAIN = {0}\ndef gain():\n    return {0}\n"
# Each way to reach the gain: the feature's imports, a line of `transform`, the gain, overrides.
WAYS = {
    "module": ("import helper", "", "helper.GAIN", ()),
    "constant": ("from helper import GAIN", "", "GAIN", ()),
    "package": ("from kit import helper", "", "helper.GAIN", ()),
    "late": ("", "import helper", "helper.GAIN", ()),
    "by name": ("import importlib; h = importlib.import_module('hel' + 'per')", "", "h.GAIN", ()),
    "get_method": (
        *("", "", "self.given['gain']()"),
        ("+feature.gain._target_=hydra.utils.get_method", "+feature.gain.path=helper.gain"),
    ),
}


@pytest.fixture(autouse=True)
def study(tmp_path, monkeypatch):
    for folder in ("study/conf/feature", "library/kit"):
        (tmp_path / folder).mkdir(parents=True)
    monkeypatch.chdir(tmp_path / "study")
    monkeypatch.syspath_prepend(tmp_path / "library")
    Path("conf/feature/mine.yaml").write_text("_target_: mine.Mine\n")


def write(path, text):
    """Edit within the second and to the same size, so that Python would trust its bytecode."""
    path = Path(path)
    second = int(path.stat().st_mtime) if path.exists() else None
    path.write_text(text)
    if second is not None:
        os.utime(path, (second + 0.9999, second + 0.9999))


def feature(gain, imports="", inside=""):
    return FEATURE.format(imports=imports, inside=inside, gain=gain)


def sees_signal(*overrides):
    """With a gain of 0 all rows are equal, and the score is exactly chance."""
    return emobench.run("feature=mine", *DATA, *overrides).balanced_accuracy != 0.5


@pytest.mark.slow
@pytest.mark.parametrize("n_jobs", [1, 2])
def test_an_edit_between_two_calls_is_what_runs(n_jobs):
    write("mine.py", feature(1))
    assert sees_signal(f"n_jobs={n_jobs}")
    write("mine.py", feature(0))
    assert not sees_signal(f"n_jobs={n_jobs}")


@pytest.mark.slow
def test_a_later_process_reuses_the_right_result_and_ignores_old_bytecode():
    write("mine.py", feature(1))
    py_compile.compile("mine.py")
    assert sees_signal()
    write("mine.py", feature(0))
    code, printed = command("runs", "feature=mine", *DATA)
    assert code == 0 and "Balanced accuracy   0.500" in printed
    assert "mine.py has changed" in printed
    assert not sees_signal()
    assert len(list(Path("runs/results").iterdir())) == 2


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.slow
def test_an_edit_to_what_the_component_uses_is_what_runs(way):
    imports, inside, gain, overrides = WAYS[way]
    helper = "../library/kit/helper.py" if way == "package" else "../library/helper.py"
    write("mine.py", feature(gain, imports, inside))
    for value in (1, 0, 1):
        write(helper, HELPER.format(value))
        assert sees_signal(*overrides) == value
    assert len(list(Path("runs/results").iterdir())) == 2


def test_a_module_that_the_user_imported_before_the_edit(monkeypatch):
    monkeypatch.syspath_prepend(Path.cwd())
    write("mine.py", feature(1))
    importlib.import_module("mine")
    write("mine.py", feature(0))
    assert not sees_signal()


def test_an_earlier_working_folder_never_stands_in_for_this_one(tmp_path, monkeypatch):
    def visit(name, gain):
        shutil.copytree(tmp_path / "study/conf", tmp_path / name / "conf")
        monkeypatch.chdir(tmp_path / name)
        write("mine.py", feature(gain))
        return sees_signal()

    assert visit("first", 1)
    saved = sys.path.copy()
    assert not visit("second", 0)
    sys.path[:] = saved
    assert not visit("third", 0)


def test_a_folder_that_the_user_put_on_the_path_stays_there(tmp_path, monkeypatch):
    write("mine.py", feature(1))
    assert sees_signal()
    sys.path.append(str(Path.cwd()))
    monkeypatch.chdir(tmp_path / "library")
    shutil.copytree(tmp_path / "study/conf", "conf")
    assert sees_signal()


def test_the_users_own_reload_still_reads_the_file():
    write("mine.py", feature(1))
    assert sees_signal()
    write("mine.py", feature(0) + "EDITED = True\n")
    assert importlib.reload(sys.modules["mine"]).EDITED
    write("mine.py", feature(1))
    assert sees_signal("force=true", "window.seconds=1")


@pytest.mark.slow
def test_an_edit_during_a_run_waits_for_the_next():
    edit = "open('../library/helper.py', 'w').write('GAIN = 0'); import helper"
    write("mine.py", feature("helper.GAIN", inside=edit))
    write("../library/helper.py", HELPER.format(1))
    assert sees_signal("n_jobs=2")
    assert not sees_signal()


def test_a_class_from_a_notebook_cell_is_never_taken_for_an_earlier_one(monkeypatch):
    notebook = ModuleType("__main__")
    monkeypatch.setitem(sys.modules, "__main__", notebook)
    for gain in (1, 0):
        exec(feature(gain), vars(notebook))
        assert sees_signal("feature._target_=__main__.Mine") == gain


def test_the_folds_of_an_edited_job_are_orphans_and_only_unfinished_ones_are_pruned(capsys):
    for gain, more in ((1, []), (2, ["fold=0"]), (3, ["fold=0"])):
        write("mine.py", feature(gain))
        assert main(["feature=mine", *DATA, *more]) == 0
    capsys.readouterr()
    assert main(["cache"]) == 0
    assert capsys.readouterr().out.count("mine.py has changed") == 2
    assert main(["cache", "prune"]) == 0
    folds_left = [list(own.glob("folds-v1/*.json")) for own in Path("runs/results").iterdir()]
    assert sorted(map(len, folds_left)) == [1, 2]


def test_a_module_from_a_deleted_folder_gives_way_to_the_one_that_is_there(tmp_path, monkeypatch):
    for gain in (1, 2):
        (folder := tmp_path / str(gain)).mkdir()
        (folder / "helper.py").write_text(HELPER.format(gain))
        monkeypatch.chdir(folder)
        with importing_afresh(["helper.gain"]):
            assert importlib.import_module("helper").gain() == gain
        (folder / "helper.py").unlink()
