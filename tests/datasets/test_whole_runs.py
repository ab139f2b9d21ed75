"""Each reader under the harness, on generated files in its dataset's layout."""

import pickle

import numpy as np
import pytest
from edfio import Bdf, BdfSignal

from emobench.datasets.seed import CLIP_CODES
from emobench.datasets.seed_iv import SESSION_CODES
from emobench.errors import EmobenchError
from emobench.montage.names import EMOTIV_14, GENEVA_32
from tests.datasets import deap_files
from tests.datasets.gated_files import cell, save_mat, touch
from tests.datasets.test_bids import write_run
from tests.datasets.test_mahnob import write_xml
from tests.running import predictions, run

SUBJECTS = (1, 2)
RNG = np.random.default_rng(0)


def eeg(n_channels, n_samples, loud):
    """Noise, three times as large in the trials of one class."""
    return RNG.normal(0, 30 if loud else 10, (n_channels, n_samples))


def deap(folder, stored=lambda ratings: ratings):
    for subject in SUBJECTS:
        ratings = deap_files.ratings_of(subject)
        data = np.array([eeg(40, 384 + 768, valence > 5) for valence in ratings[:, 0]])
        deap_files.write_dat(folder, subject, stored(ratings), data)


def seed(folder):
    for subject in SUBJECTS:
        clips = {f"ab_eeg{n}": eeg(62, 1201, code > 0) for n, code in enumerate(CLIP_CODES, 1)}
        save_mat(folder / f"Preprocessed_EEG/{subject}_20131027.mat", clips)


def seed_iv(folder):
    for subject in SUBJECTS:
        codes = enumerate(SESSION_CODES["2"], 1)
        clips = {f"ab_eeg{n}": eeg(62, 401, code == 3) for n, code in codes}
        save_mat(folder / f"eeg_raw_data/2/{subject}_20161125.mat", clips)


def mahnob(folder):
    status = np.isin(np.arange(1536) // 16, [16, 80]) * 16.0
    for number in range(8):
        subject, high = SUBJECTS[number // 4], number % 2
        place = folder / "Sessions" / str(number)
        felt = f'feltVlnc="{2 + 6 * high}" feltArsl="3" feltCtrl="5" feltPred="2" feltEmo="4"'
        write_xml(place, subject, felt)
        rows = zip((*GENEVA_32, "Status"), (*eeg(32, 1536, high), status), strict=True)
        full = (-(2**23), 2**23 - 1)
        signals = [
            BdfSignal(row, 256, label=name, physical_dimension="uV", physical_range=full)
            for name, row in rows
        ]
        Bdf(signals).write(place / f"Part_{subject}_S_Trial{number}_emotion.bdf")


def dreamer(folder):
    scores = np.array([[1], [5], [3], [4]], np.uint8)
    people = [
        {
            "EEG": {
                "baseline": cell([eeg(14, 256, False).T + 4000 for _ in scores], (-1, 1)),
                "stimuli": cell([eeg(14, 256, s > 3).T + 4000 for [s] in scores], (-1, 1)),
            },
            **dict.fromkeys(("ScoreValence", "ScoreArousal", "ScoreDominance"), scores),
        }
        for _ in SUBJECTS
    ]
    study = {"Data": cell(people), "EEG_SamplingRate": 128.0, "EEG_Electrodes": cell(EMOTIV_14)}
    save_mat(folder / "DREAMER.mat", {"DREAMER": study})


def amigos(folder):
    for subject in SUBJECTS:
        answers = [np.array([[5, 2 + 6 * (n % 2), 5, 5, 1, *[0] * 7]], float) for n in range(20)]
        variables = {
            "joined_data": cell([eeg(17, 256, n % 2).T for n in range(20)]),
            "labels_selfassessment": cell(answers),
            "VideoIDs": cell([str(n) for n in range(20)]),
        }
        save_mat(folder / f"Data_Preprocessed_P{subject:02}.mat", variables)


def faced(folder):
    for subject in SUBJECTS:
        data = np.array([eeg(32, 500, clip >= 16) for clip in range(28)])
        touch(folder / f"Processed_data/sub{subject:03}.pkl", pickle.dumps(data))


@pytest.mark.parametrize(
    ("write", "n_trials", "loud"),
    [
        (deap, 80, "high"),
        (seed, 30, "positive"),
        (seed_iv, 48, "happy"),
        (mahnob, 8, "high"),
        (dreamer, 8, "high"),
        (amigos, 32, "high"),
        (faced, 56, "positive"),
    ],
)
@pytest.mark.slow
def test_signals_stay_with_their_labels(tmp_path, write, n_trials, loud):
    write(tmp_path / "data")
    table = predictions(tmp_path, f"dataset={write.__name__}", f"dataset.path={tmp_path / 'data'}")
    assert len(table.drop_duplicates(["subject", "session", "trial"])) == n_trials
    assert (table["label"] == loud).equals(table["predicted"] == loud)


def test_bids(tmp_path):
    for subject in SUBJECTS:
        write_run(tmp_path / "data", subject, seed=subject)
    result = run(tmp_path, "dataset=bids", f"dataset.path={tmp_path / 'data'}", "window.seconds=1")
    assert (result["data"]["classes"], result["data"]["n_windows"]) == (["happy", "sad"], 6)


def test_flipped_deap_ratings_are_refused_until_the_table_is_there(tmp_path):
    deap(tmp_path / "data", deap_files.flipped)
    dataset = "dataset=deap", f"dataset.path={tmp_path / 'data'}"
    with pytest.raises(EmobenchError, match="9 - x"):
        run(tmp_path, *dataset)
    table = deap_files.ratings_table(SUBJECTS)
    deap_files.write_sheet(tmp_path / "data/participant_ratings.csv", table)
    result = run(tmp_path, *dataset)
    assert result["metrics"]["accuracy"] == 1
    assert any("participant_ratings.csv" in note for note in result["notes"])


@pytest.mark.slow
@pytest.mark.parametrize(
    ("write", "overrides", "n_channels", "n_classes"),
    [
        (deap, "paper=george2019 search=none", 11, 2),
        (seed, "paper=oka2024 dataset=seed search=none model.epochs=1", 32, 3),
        (mahnob, "paper=byreddy2025 dataset=mahnob model.epochs=1", 32, 2),
    ],
)
def test_a_paper_runs_on_its_own_datasets(tmp_path, write, overrides, n_channels, n_classes):
    write(tmp_path / "data")
    result = run(tmp_path, *overrides.split(), f"dataset.path={tmp_path / 'data'}")
    assert len(result["data"]["channels"]) == n_channels
    assert len(result["data"]["classes"]) == n_classes
    assert (result["leaks"], result["data"]["complete"]) == ([], False)
