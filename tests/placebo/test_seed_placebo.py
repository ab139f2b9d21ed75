import shutil

import numpy as np
import pandas as pd
import pytest
from scipy.io import loadmat, whosmat
from scipy.stats import binom
from sklearn.model_selection import KFold, LeaveOneGroupOut, cross_val_score
from sklearn.neighbors import KNeighborsClassifier

from emobench.cli.main import main
from emobench.datasets.provided import FeatureChoice
from emobench.datasets.seed import Seed
from emobench.datasets.seed_files import CHANNELS
from emobench.placebo.people import Person
from emobench.placebo.seed_features import features_of

LABELS = [1, 0, -1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 0, 1, -1]
SECONDS = [235, 233, 206, 238, 185, 195, 237, 216, 265, 237, 235, 233, 235, 238, 206]
FILES = ["1_20131027.mat", "1_20131030.mat", "1_20131107.mat"]


@pytest.mark.slow
def test_one_subject_as_a_script_meets_it(tmp_path, capsys):
    out = tmp_path / "seed"
    assert main(["placebo", "seed", "--out", str(out), "subjects=1"]) == 0
    size = sum(path.stat().st_size for path in out.rglob("*.*"))
    assert capsys.readouterr().out.startswith(f"Writing {size / 1e9:.1f} GB")
    recordings, features = out / "Preprocessed_EEG", out / "ExtractedFeatures"
    for folder in (recordings, features):
        assert sorted(p.name for p in folder.iterdir()) == [*FILES, "label.mat", "readme.txt"]
        assert loadmat(folder / "label.mat")["label"].tolist() == [LABELS]
    assert whosmat(recordings / FILES[0]) == [
        (f"djc_eeg{clip}", (62, 200 * n + 1), "double") for clip, n in enumerate(SECONDS, 1)
    ]
    rows = {"de": 62, "psd": 62, "dasm": 27, "rasm": 27, "asm": 54, "dcau": 23}
    assert whosmat(features / FILES[0]) == [
        (f"{kind}_{smoothing}{clip}", (rows[kind], n, 5), "double")
        for clip, n in enumerate(SECONDS, 1)
        for kind in rows
        for smoothing in ("movingAve", "LDS")
    ]
    assert pd.read_excel(out / "channel-order.xlsx", header=None)[0][:2].tolist() == ["FP1", "FPZ"]

    sessions = [loadmat(features / name) for name in FILES]
    clips = [own[f"de_LDS{clip}"][:, :180:10] for own in sessions for clip in range(1, 16)]
    X = np.concatenate([own.swapaxes(0, 1).reshape(18, -1) for own in clips])
    trials = np.repeat(range(45), 18)
    y, model = np.array(LABELS)[trials % 15], KNeighborsClassifier()
    ranges = pd.read_csv(out / "chance.csv").set_index(["scored", "score"])
    low, high = ranges.loc[("one subject", "accuracy"), ["low", "high"]]
    assert cross_val_score(model, X, y, cv=KFold(shuffle=True, random_state=0)).mean() > 0.95
    for groups in (trials, trials // 15):
        whole = cross_val_score(model, X, y, cv=LeaveOneGroupOut().split(X, y, groups)).mean()
        assert low <= whole <= high

    choice = FeatureChoice("de", "LDS", 1)
    for reader in (Seed(str(recordings)), Seed(str(tmp_path)).reading(choice)):
        found = reader.find()
        assert [note.code for note in found.notes] == ["placebo"]
        assert len(list(reader.read(found.sources[0]))) == 15
    shutil.rmtree(out)


def test_neither_the_clip_nor_the_order_shows_in_the_signal():
    """A trial's nearest is no more often the same clip of another session, or its neighbour."""
    same_clip, neighbour = [], []
    for seed in range(40):
        person = Person(np.random.default_rng(seed), CHANNELS[:8], 200, 400, (0.3, 75))
        first, second = (np.log([eeg.var(axis=1) for eeg in person.session(15)]) for _ in range(2))
        across, within = (np.linalg.norm(first[:, None] - own, axis=2) for own in (second, first))
        same_clip += [*(across.argmin(axis=1) == range(15))]
        neighbour += [*(abs(within.argsort(axis=1)[:, 1] - range(15)) == 1)]
    assert sum(same_clip) <= binom.ppf(0.999, 600, 1 / 15)
    assert sum(neighbour) <= binom.ppf(0.999, 600, 2 / 15)


def test_the_features_are_those_of_the_signal():
    eeg = np.random.default_rng(0).normal(0, 10, (62, 200 * 100))
    eeg[CHANNELS.index("F3")] *= 2
    features = {name: own.mean(axis=1) for name, own in features_of(eeg).items()}
    beta = 100 * 17 / 100  # of a variance of 100 over 100 Hz, 17 Hz
    assert np.median(features["psd_LDS"][:, 3]) == pytest.approx(beta, rel=0.02)
    entropy = np.log(2 * np.pi * np.e * beta) / 2
    assert np.median(features["de_movingAve"][:, 3]) == pytest.approx(entropy, abs=0.03)
    for kind in ("dasm_LDS", "dcau_LDS"):
        differences = np.sort(features[kind][:, 3])
        assert differences[-2:] == pytest.approx([0, np.log(2)], abs=0.08)


def test_the_real_seed_cannot_be_shuffled(tmp_path, capsys):
    assert main(["placebo", "seed", "--out", str(tmp_path / "out"), "dataset.path=x"]) == 1
    assert "for DEAP alone" in capsys.readouterr().err
