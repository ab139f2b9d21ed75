import numpy as np
import pytest

from tests.datasets.deap_files import write_dat
from tests.datasets.feature_files import write_seed
from tests.running import outcome_of, record

SMALL = ("dataset=synthetic", "dataset.subjects=5", "dataset.n_trials=8", "dataset.seconds=2")


@pytest.mark.slow
def test_a_classical_model_trains_on_60_percent_and_the_run_has_its_checklist(tmp_path):
    outcome = outcome_of(tmp_path, "recipe=libeer_cross", *SMALL)
    [fold] = outcome.result.folds
    fitted = {entry.step: entry.n_rows for entry in fold.ledger}
    assert (fitted["model"], fold.n_test) == (3 * 16, 16)
    assert "departs from the recipe libeer" in (outcome.folder / "checklist.md").read_text()


def write_deap(folder, ratings, seconds, effect=0.0):
    """Write noise, with a 10 Hz rhythm of this size while a video of high valence plays."""
    rng, times = np.random.default_rng(0), np.arange(round(128 * seconds)) / 128
    for subject, own in enumerate(ratings, start=1):
        data = rng.standard_normal((len(own), 32, 384 + len(times)), np.float32)
        data[own[:, 0] > 5, :, 384:] += effect * np.sin(2 * np.pi * 10 * times)
        write_dat(folder, subject, own, data)
    return f"dataset.path={folder}"


def deaps_ratings():
    """Ratings with DEAP's counts above 5 and at 5, and as many from 4.5 to 5 as it has."""
    rng, columns = np.random.default_rng(0), []
    for above, at, near in ((708, 16, 84), (737, 17, 61), (780, 15, 0), (851, 6, 0)):
        counts = above, at, near, 1280 - above - at - near
        columns.append(rng.permutation(np.repeat([7.0, 5.0, 4.8, 2.0], counts)))
    return np.column_stack(columns).reshape(32, 40, 4)


@pytest.mark.slow
def test_eegains_trivial_baseline_on_deaps_counts_is_the_published_one(tmp_path):
    files = write_deap(tmp_path / "deap", deaps_ratings(), seconds=0.25)
    briefly = ("window.seconds=0.25", "preprocess.channels=[F3]", "preprocess.notch=null")
    for target, published in {"valence": 0.566, "arousal": 0.589}.items():
        typed = ("recipe=eegain", "model=majority", f"target={target}", "n_jobs=1")
        result = record(tmp_path, *typed, files, *briefly)
        assert round(result.metrics["accuracy"], 3) == published


@pytest.mark.slow
@pytest.mark.parametrize("effect", [0, 1])
def test_libeer_on_deap_finds_a_planted_rhythm_and_nothing_in_noise(tmp_path, effect):
    files = write_deap(tmp_path / "deap", deaps_ratings()[:10], seconds=3, effect=effect)
    typed = ("recipe=libeer_cross", "dataset=deap", "model=svm", "preprocess.channels=[F3,F4]")
    result = record(tmp_path, *typed, files, "n_jobs=1")
    assert (result.leaks, result.folds[0].n_test) == ([], 2 * 40 * 3)
    # Chance on 80 test trials has a standard error of 0.056.
    assert result.score == pytest.approx(1 if effect else 0.5, abs=0.05 if effect else 0.15)


@pytest.mark.slow
def test_libeers_choice_of_epoch_on_seeds_test_clips_is_on_record_as_a_leak(tmp_path):
    folder = write_seed(tmp_path / "ExtractedFeatures", 1, effect=40, n_windows=6)
    typed = ("dataset.sessions=[1,2]", "protocol.validate_on=test", "model.epochs=2", "n_jobs=1")
    result = record(tmp_path, "recipe=zheng2015", f"dataset.path={folder}", "model=dgcnn", *typed)
    assert result.leaks == ["tuned_on_test"]
    assert [fold.n_train for fold in result.folds] == [9 * 6] * 2
