"""The publishers' feature files, from the disk to the rows that a model gets."""

import pickle
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from emobench.checks.base import History
from emobench.config.build import build_components
from emobench.config.job import Job
from emobench.datasets.faced import Faced
from emobench.datasets.own.proposal import propose
from emobench.datasets.provided import FeatureChoice
from emobench.datasets.seed import CLIP_SECONDS, Seed
from emobench.datasets.seed_iv import SeedIV
from emobench.datasets.seed_v import SeedV
from emobench.datasets.synthetic import Synthetic
from emobench.errors import DamagedFileError, EmobenchError
from emobench.features.provided import Provided
from emobench.parallel import Workers
from emobench.preparation.pipeline import prepare
from emobench.preparation.provided import on_feature_files
from emobench.signal.preprocess import Preprocess
from emobench.signal.windows import Window
from tests.datasets.feature_files import SEED_CODES, SEED_V_CODES, values, write_seed, write_seed_v
from tests.datasets.gated_files import (
    MAT_VERSIONS,
    cut_in_half,
    notes_of,
    read_all,
    save_mat,
    touch,
)
from tests.running import run

DE = FeatureChoice("de", "LDS", 1)
ONLY_VERSION = FeatureChoice("de", None, 4)


@cache
def base():
    job = Job.compose(["dataset=seed", "feature=provided", "protocol=kfold", "protocol.n_splits=2"])
    return job, build_components(job)


def prepared(home, dataset, **changes):
    job, parts = base()
    job = replace(job, settings=job.settings | {"home": str(home / "home")})
    return prepare(job, Workers(1), replace(parts, dataset=dataset, **changes))


def rows(ready, **where):
    """Return one trial's values as the publishers lay them out: channels, windows, bands."""
    ready.features[0].compute(Workers(1))
    index = ready.samples.index
    own = np.flatnonzero(np.all([index[key] == value for key, value in where.items()], axis=0))
    return ready.samples.features.take(own).swapaxes(0, 1), ready.about.data.classes[
        ready.samples.y[own[0]]
    ]


def assert_rows(found, expected, label):
    np.testing.assert_array_equal(found[0], expected.astype(np.float32))
    assert found[1] == label


def test_seed_from_the_top_folder_with_nothing_but_features(tmp_path):
    write_seed(tmp_path / "SEED_EEG/ExtractedFeatures_1s", 1, names=("de_LDS", "psd_movingAve"))
    write_seed(tmp_path / "SEED_EEG/ExtractedFeatures_4s", 1, n_windows=2)
    dataset = Seed(str(tmp_path))
    ready = prepared(tmp_path, dataset)
    assert_rows(rows(ready, session="2", trial="10"), values(1, 2, 10, 0), "positive")
    features = ready.samples.features
    assert features.names == ("delta", "theta", "alpha", "beta", "gamma")
    assert (features.channels[7], ready.about.data.sfreq, ready.samples.tied) == ("F3", 200, True)
    assert "outside the ledger" in " ".join(ready.about.notes)
    assert ready.about.duplicates.divided_by(ready.folds) is None
    assert ready.about.history == History(fitted_steps=[], made_elsewhere="publisher")

    other = prepared(tmp_path, dataset, feature=Provided("psd", "moving_average"))
    assert_rows(rows(other, session="1", trial="3"), values(1, 1, 3, 1), "negative")
    longer = prepared(tmp_path, dataset, window=Window(4))
    assert longer.samples.index["start"].tolist()[:3] == [0, 4, 0]
    cut = prepared(tmp_path, dataset, preprocess=Preprocess(["O1", "F3"], [-2, None]))
    assert_rows(rows(cut, session="1", trial="2"), values(1, 1, 2, 0)[[58, 7], 1:], "neutral")
    assert len({own.fingerprint for own in (ready, other, longer, cut)}) == 4


def test_the_4_s_folder_alone_is_found_and_not_taken_for_1_s(tmp_path):
    write_seed(tmp_path / "ExtractedFeatures_4s", 1, 1)
    parts = replace(base()[1], dataset=Seed(str(tmp_path)))
    assert on_feature_files(parts).window == Window(4)
    with pytest.raises(EmobenchError, match=r"last 4 s in seed\. Set window\.seconds=4"):
        on_feature_files(replace(parts, window=Window(1)))
    lengths = {f"de_LDS{c}": np.ones((62, n // 4, 5)) for c, n in enumerate(CLIP_SECONDS, start=1)}
    save_mat(tmp_path / "renamed/1_20131027.mat", lengths)
    with pytest.raises(EmobenchError, match="Name the folder ExtractedFeatures_4s"):
        read_all(Seed(str(tmp_path / "renamed")).reading(DE))


@pytest.mark.parametrize("version", MAT_VERSIONS)
def test_single_windows_missing_clips_and_pairs(tmp_path, version):
    variables = {"de_LDS2": values(0, n_windows=1), "dasm_LDS1": values(1, n_channels=27)}
    save_mat(tmp_path / "1_20131027.mat", variables, version)
    [trial] = read_all(Seed(str(tmp_path)).reading(DE))
    np.testing.assert_allclose(trial.signal, values(0, n_windows=1)[:, 0], rtol=1e-6)
    assert (trial.labels["label"], "lacks clips 1, 3" in trial.notes[0]) == ("neutral", True)
    [pairs] = read_all(Seed(str(tmp_path)).reading(replace(DE, kind="dasm")))
    assert pairs.channels[-1] == "pair27"
    with pytest.raises(EmobenchError, match="holds no psd_LDS, but d"):
        read_all(Seed(str(tmp_path)).reading(replace(DE, kind="psd")))


@pytest.mark.parametrize(
    ("name", "variables", "cause"),
    [
        ("Preprocessed_EEG/1_20131027.mat", {}, "is a recording"),
        ("copy/1_20131027.mat", {"djc_eeg1": np.ones((62, 9))}, "holds recordings"),
        ("copy/1_20131027.mat", {"de_LDS1": np.ones((3, 62, 5))}, r"shape \(3, 62, 5\)"),
        ("1/1_20160518.mat", {f"de_LDS{n + 1}": values(0) for n in range(24)}, "dataset=seed_iv"),
    ],
)
def test_other_files_are_not_taken_for_seeds_features(tmp_path, name, variables, cause):
    save_mat(tmp_path / name, variables)
    with pytest.raises(EmobenchError, match=cause):
        read_all(Seed(str(tmp_path)).reading(DE))


def test_seed_iv_passes_over_eye_features_and_a_nested_copy(tmp_path):
    for tree in ("eeg_feature_smooth", "copy/eeg_feature_smooth"):
        for session in (1, 2):
            variables = {f"de_LDS{clip}": values(session, clip) for clip in range(1, 25)}
            save_mat(tmp_path / tree / f"{session}/1_2016051{session}.mat", variables)
    touch(tmp_path / "eye_feature_smooth/3/1_20160513.mat")
    ready = prepared(tmp_path, SeedIV(str(tmp_path)))
    assert_rows(rows(ready, session="1", trial="10"), values(1, 10), "sad")
    assert_rows(rows(ready, session="2", trial="10"), values(2, 10), "happy")
    assert (ready.about.data.n_trials, ready.about.data.provided.seconds) == (48, 4)
    assert propose(tmp_path).overrides == {
        "dataset": "seed_iv",
        "dataset.path": str(tmp_path),
        "feature": "provided",
    }


def test_faced_under_both_endings_without_its_mastoids(tmp_path):
    content = np.random.default_rng(0).normal(size=(3, 28, 32, 2, 5))
    for own, name in zip(
        content, ["DE/sub000.pkl.pkl", "DE/sub001.pkl", "PSD/sub000.pkl.pkl"], strict=True
    ):
        touch(tmp_path / "EEG_Features" / name, pickle.dumps(own))
    ready = prepared(tmp_path, Faced(str(tmp_path)))
    assert_rows(rows(ready, subject="1", trial="16"), content[1, 15, :30], "neutral")
    power = prepared(tmp_path, Faced(str(tmp_path), label="emotion"), feature=Provided("psd"))
    assert_rows(rows(power, subject="0", trial="17"), content[2, 16, :30], "amusement")
    assert propose(tmp_path).overrides["feature"] == "provided"


@pytest.mark.parametrize("protocol", [2, 5])
def test_seed_v_has_three_sessions_in_one_file(tmp_path, protocol):
    write_seed_v(tmp_path / "EEG_DE_features/1_123.npz", protocol=protocol)
    touch(tmp_path / "Eye_movement_features/2_123.npz")
    ready = prepared(tmp_path, SeedV(str(tmp_path)))
    assert_rows(rows(ready, session="1", trial="1"), values(1, 0), "happy")
    assert_rows(rows(ready, session="3", trial="4"), values(1, 33), "disgust")
    assert "published ones" not in " ".join(ready.about.notes)
    assert ready.samples.index["stimulus"].nunique() == 45


def test_seed_v_with_other_labels_or_cut_short(tmp_path):
    file = write_seed_v(tmp_path / "1_123.npz", codes=[0, *SEED_V_CODES[1:]])
    trials = read_all(SeedV(str(tmp_path)).reading(ONLY_VERSION))
    assert trials[0].labels["label"] == "disgust"
    assert "not the published ones" in notes_of(trials)
    write_seed_v(file, codes=[7, *SEED_V_CODES[1:]])
    with pytest.raises(DamagedFileError, match="one class from 0 to 4"):
        read_all(SeedV(str(tmp_path)).reading(ONLY_VERSION))
    cut_in_half(file)
    with pytest.raises(DamagedFileError, match=r"1_123\.npz"):
        read_all(SeedV(str(tmp_path)).reading(ONLY_VERSION))


@pytest.mark.parametrize("packed", [True, False])
def test_a_pickle_in_seed_v_runs_nothing(tmp_path, packed):
    marker = tmp_path / "ran"

    class Touching:
        def __reduce__(self):
            return marker.touch, ()

    entry = pickle.dumps({0: Touching()}) if packed else np.array({0: Touching()})
    np.savez(tmp_path / "1_123.npz", data=entry, label=entry)
    with pytest.raises(EmobenchError, match="Nothing in it was run"):
        read_all(SeedV(str(tmp_path)).reading(ONLY_VERSION))
    assert not marker.exists()


def test_windows_that_two_trials_share_are_a_leak(tmp_path):
    variables = {f"de_LDS{clip}": values(clip) for clip in range(1, 16)}
    for clip in range(2, 16):
        variables[f"de_LDS{clip}"][:, 2] = variables["de_LDS1"][:, 0]
    save_mat(tmp_path / "1_20131027.mat", variables)
    ready = prepared(tmp_path, Seed(str(tmp_path)))
    assert "trial 1 " in ready.about.duplicates.divided_by(ready.folds)


def test_a_chosen_session_is_complete_only_in_a_complete_download(tmp_path, monkeypatch):
    folder = write_seed(tmp_path / "ExtractedFeatures", 2, n_windows=1)
    monkeypatch.setattr(Seed, "complete_trials", 2 * 45)
    first = prepared(tmp_path, Seed(str(folder), sessions=[1]))
    assert (first.about.data.n_trials, first.about.data.complete) == (30, True)
    assert [first.samples.y[clip] - 1 for clip in range(15)] == SEED_CODES
    (folder / "2_20140401.mat").unlink()  # the second session would now pass for the first
    assert not prepared(tmp_path, Seed(str(folder), sessions=[1])).about.data.complete
    with pytest.raises(EmobenchError, match=r"dataset\.sessions: .* called 4"):
        Seed(str(folder), sessions=[4]).reading(DE).find()


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        (
            {"preprocess": Preprocess(band=[1, 40], ica=True)},
            "preprocess.band=null preprocess.ica=false",
        ),
        *(
            ({"preprocess": Preprocess(**{key: value})}, f"preprocess.{key} cannot apply")
            for key, value in {
                "middle": 8,
                "notch": 50,
                "resample": 128,
                "reference": "average",
                "baseline": "subtract",
                "average_by_class": True,
            }.items()
        ),
        ({"preprocess": Preprocess(crop=[0, 6])}, "multiples of 4 s"),
        ({"window": Window(2)}, "Set window.seconds=4"),
        ({"window": Window(None)}, "window.seconds=null"),
        ({"window": Window(4, 0.5)}, "do not overlap"),
        ({"feature": Provided("psd")}, "Choose from de"),
        ({"feature": Provided("de", "LDS")}, "hold one version"),
        ({"feature": object(), "selector_feature": Provided()}, "only if feature=provided"),
        ({"dataset": Synthetic()}, "has no feature files"),
        ({"test_dataset": Faced()}, "4 s in seed_v and 1 s in faced"),
    ],
)
def test_what_cannot_apply_is_refused(changes, message):
    with pytest.raises(EmobenchError, match=message):
        on_feature_files(replace(base()[1], **{"dataset": SeedV(), **changes}))


@pytest.mark.slow
@pytest.mark.parametrize("selector", ["best_single", "pr_relief"])
def test_a_selector_finds_the_planted_electrode_by_name(tmp_path, selector):
    folder = write_seed(tmp_path / "ExtractedFeatures", 2, 1, effect=6, n_windows=4)
    data = "dataset=seed", f"dataset.path={folder}", "preprocess.channels=[O1,F3,Cz,P4]"
    result = run(
        tmp_path,
        *data,
        "feature=provided",
        f"selector={selector}",
        "selector.k=1",
        "protocol.inner_unit=trial",
    )
    assert [fold["selected_channels"] for fold in result["folds"]] == [["F3"], ["F3"]]
    assert "the selector judges the publisher's features" in " ".join(result["notes"])


def test_it_is_never_computed_from_a_signal():
    with pytest.raises(EmobenchError, match="cannot be computed"):
        Provided().transform(np.ones((1, 2, 5)), 128)
