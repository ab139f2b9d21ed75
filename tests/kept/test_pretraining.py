import shutil

import numpy as np
import pytest

import emobench
from emobench.records.reading import read_run
from emobench.report.text.verdict import Verdict
from tests.datasets.feature_files import write_seed
from tests.kept.study import READING
from tests.running import run

NETWORK = (
    "feature=differential_entropy",
    "model=dgcnn",
    "model.epochs=1",
    "model.test_epoch=last",
    "model.patience=null",
)


@pytest.fixture(scope="module")
def weights(study):
    """A network that was trained on subjects 1 and 2."""
    return emobench.fit(*study.five(*NETWORK, "dataset.subjects=2"), out=study.folder / "first two")


def tuned(study, weights, *overrides):
    return run(study.home, *study.data, *NETWORK, f"model.weights='{weights}'", *overrides)


def test_weights_are_a_leak_only_where_they_met_the_test_rows(study, weights):
    apart = tuned(study, weights, "dataset.subjects=[3,4]")
    assert apart["leaks"] == [] and "none of the test data" in " ".join(apart["notes"])
    turned = tuned(study, weights, "dataset.subjects=[3,4]", "preprocess.channels=[Cz,F3,F4,O1,O2]")
    assert "their order" in " ".join(set(turned["notes"]) - set(apart["notes"]))
    bands = "~feature.bands.theta", "+feature.bands.delta=[1,4]"
    shifted = tuned(study, weights, "dataset.subjects=[3,4]", *bands)
    assert "values theta, alpha" in " ".join(set(shifted["notes"]) - set(apart["notes"]))
    split = "protocol=fixed_split", "dataset.subjects=3"
    assert tuned(study, weights, *split, "protocol.test_subjects=[3]")["leaks"] == []
    met = tuned(study, weights, *split, "protocol.test_subjects=[2]")
    assert met["leaks"] == ["prefitted"] and "subject 2" in met["leak_causes"]["prefitted"]


def test_a_cut_of_their_data_is_found_under_another_name(study, weights, tmp_path):
    rows = ["file,subject,label"]
    for name, subject in {"a": 1, "b": 5}.items():
        for path, label in zip(study.files(subject), ("calm", "tense"), strict=False):
            np.save(tmp_path / path.name, 2 * np.load(path)[:, 100:])
            rows.append(f"{path.name},{name},{label}")
    (tmp_path / "cuts.csv").write_text("\n".join(rows), encoding="utf-8")
    cause = tuned(study, weights, f"dataset.path={tmp_path / 'cuts.csv'}")["leak_causes"][
        "prefitted"
    ]
    assert "subject a" in cause and "subject b" not in cause


def test_what_weights_learned_from_is_passed_on(study, weights, tmp_path):
    further = study.five(*NETWORK, f"model.weights='{weights}'", "dataset.subjects=[3]")
    second = emobench.fit(*further, out=tmp_path / "second")
    assert tuned(study, second, "dataset.subjects=[1,4]")["leaks"] == ["prefitted"]
    assert len(emobench.predict(second, study.files(6)[0], overrides=READING)) == 3


def test_a_bare_checkpoint_is_unknown_and_counts_by_its_content(study, weights, tmp_path):
    file = shutil.copy(weights / "network.safetensors", tmp_path / "w.safetensors")
    first = tuned(study, file, "dataset.subjects=2")
    assert first["leaks"] == [] and "cannot see what model.weights" in " ".join(first["notes"])
    words = Verdict(read_run(first)).words
    assert (words[0], words[-1]) == ("passed the checks", "pretrained on unknown data")
    file.write_bytes(file.read_bytes()[:-4] + bytes(4))
    assert tuned(study, file, "dataset.subjects=2")["fingerprint"] != first["fingerprint"]


@pytest.mark.slow
def test_pretraining_on_sam40_and_probing_on_eegmat(real_data, tmp_path):
    channels = "preprocess.channels=[Fp1,Fp2,F3,F4,C3,C4,P3,P4,O1,O2]"
    method = "feature=raw", "model=eegnet", "model.epochs=2", "preprocess.resample=128", channels
    method += ("dataset.subjects=4", "preprocess.crop=[0,20]")
    sam40 = (
        "dataset=sam40",
        f"dataset.path={real_data / 'sam40'}",
        "target.classes=[rest,arithmetic]",
    )
    weights = emobench.fit(*sam40, *method, f"home={tmp_path}", "track=false", out=tmp_path / "w")
    probe = *method, f"model.weights={weights}", "model.tune=probe"
    eegmat = "dataset=eegmat", f"dataset.path={real_data / 'eegmat'}"
    result = run(tmp_path, *eegmat, *probe)
    assert (result["leaks"], result["data"]["pretraining"]) == ([], "checked")
    assert "test data" in run(tmp_path, *sam40, *probe)["leak_causes"]["prefitted"]
    other_tasks = (
        "dataset.subjects=2",
        "protocol.inner_unit=trial",
        "target.classes=[stroop,mirror]",
    )
    assert run(tmp_path, *sam40, *probe, *other_tasks)["leaks"] == ["prefitted"]


def test_weights_that_were_adapted_to_someone_are_never_called_clean_of_them(study, tmp_path):
    adapted = study.five(*NETWORK, "dataset.subjects=2", "adapt=dann")
    weights = emobench.fit(*adapted, out=tmp_path / "w", unlabelled=study.files(3))
    result = tuned(study, weights, "dataset.subjects=[3,4]")
    notes = " ".join(result["notes"])
    assert "unlabelled signal in s3_1.npy" in notes and "none of the test data" not in notes
    assert Verdict(read_run(result)).words[-1:] == ["pretrained on unknown data"]


def test_another_feature_file_of_the_same_trials_is_the_same_test_data(tmp_path):
    write_seed(tmp_path / "SEED", n_sessions=1, names=("de_LDS", "de_movingAve"))
    data = "dataset=seed", f"dataset.path={tmp_path / 'SEED'}", "feature=provided", *NETWORK[1:]
    within = "protocol=kfold", "protocol.n_splits=2", "protocol.scope=per_subject"
    other_file = *data, "feature.smoothing=movingAve", "dataset.subjects=[1]"
    weights = emobench.fit(*other_file, f"home={tmp_path}", "track=false", out=tmp_path / "w")
    assert "cannot predict from recordings" in (weights / "README.md").read_text(encoding="utf-8")
    same, apart = (
        run(tmp_path, *data, *within, f"model.weights={weights}", f"dataset.subjects=[{subject}]")
        for subject in (1, 2)
    )
    assert (same["leaks"], apart["leaks"]) == (["prefitted"], [])
    notes = " ".join(apart["notes"])
    assert "stimuli that the split holds out" in notes and "rate differ" not in notes


def test_a_re_referenced_copy_of_their_data_is_found(study, weights, tmp_path):
    rows = ["file,subject,label"]
    for name, subject in {"a": 1, "b": 5}.items():
        for path, label in zip(study.files(subject), ("calm", "tense"), strict=False):
            signal = np.load(path)
            np.save(tmp_path / path.name, signal - signal[0] - signal[1])
            rows.append(f"{path.name},{name},{label}")
    (tmp_path / "copies.csv").write_text("\n".join(rows), encoding="utf-8")
    result = tuned(study, weights, f"dataset.path={tmp_path / 'copies.csv'}")
    cause = result["leak_causes"]["prefitted"]
    assert "subject a" in cause and "subject b" not in cause
    assert "earlier release" not in " ".join(result["notes"])
