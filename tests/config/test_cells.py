"""Which cells of a table run, and which typed overrides each takes."""

import pytest

from emobench.config._hydra.sweeps import jobs_of
from emobench.config.job import Job
from emobench.errors import EmobenchError
from tests.running import command

OKA = "experiment=oka2024/table4", "row=DEAP"
VAFAEI = "row=valence SVM", "budget=full"


def test_the_swarm_searches_only_the_searched_columns():
    typed = "search=pso", "search.n_particles=3"
    fixed, searched = (
        Job.compose([*OKA, f"column={own}", *typed]) for own in ("fixed", "searched")
    )
    assert fixed.settings["search"] == {}
    assert "pso" not in fixed.name + fixed.command
    assert fixed.notes[0] == "This cell runs without search=pso, as it is defined by search=none."
    assert (searched.choices["search"], searched.settings["search"]["n_particles"]) == ("pso", 3)
    assert searched.notes == ()


@pytest.mark.parametrize(
    ("table", "lacking", "having", "typed"),
    [
        ("table4", "32 channels", "12 channels", "selector.scorer=method"),
        ("table5", "PCA", "SAE", "encoder.accelerator=gpu"),
    ],
)
def test_a_cell_goes_without_a_setting_that_it_lacks(table, lacking, having, typed):
    without, taken = (
        Job.compose([f"experiment=vafaei2023/{table}", *VAFAEI, f"column={own}", typed])
        for own in (lacking, having)
    )
    step, key, value = typed.replace("=", ".").split(".")
    assert taken.settings[step][key] == value
    assert key not in without.settings[step]
    assert f"runs without {typed}" in without.notes[0]


def test_an_alternative_does_not_replace_a_row_but_any_other_override_does():
    cell = "experiment=farokhah2023/table7", "row=all trials"
    for typed, taken in {"tagged": "all", "random": "random"}.items():
        job = Job.compose([*cell, f"selector.trials={typed}"])
        assert job.settings["selector"]["trials"] == taken


def test_a_typo_is_still_refused_in_a_cell():
    with pytest.raises(EmobenchError, match=r"Did you mean search\.n_trials"):
        Job.compose([*OKA, "column=searched", "search.n_trails=3"])


def test_cells_without_a_claim_are_skipped_unless_named():
    notes, table = [], "experiment=farokhah2023/table9"
    jobs = [" ".join(job) for job in jobs_of([table], notes.append)]
    assert len(jobs) == 8
    assert all(("PR-Relief" in job) == ("column=arousal" in job) for job in jobs)
    [note] = notes
    assert "scalogram with PR-Relief, valence" in note
    named = [table, "row='scalogram with PR-Relief'", "column=valence"]
    assert len(jobs_of(named, notes.append)) == 2
    assert notes == [note]


@pytest.mark.slow
def test_a_run_skips_them_too(tmp_path):
    (tmp_path / "experiments").mkdir()
    (tmp_path / "experiments/mine.yaml").write_text(
        "grid: {rows: {1: [model=majority]}, columns: {a: [seed=1], b: [seed=2]},"
        " percent: [[null, 50]]}"
    )
    small = "dataset.subjects=2", "dataset.n_trials=8", "dataset.seconds=2", "track=false"
    code, printed = command(tmp_path / "home", "experiment=mine", *small, cwd=tmp_path)
    assert code == 0, printed
    assert "skipped: 1, a." in " ".join(printed.split())
    [result] = tmp_path.glob("home/outputs/*/*/*/result.json")
    assert "column=b" in result.read_text("utf-8")
