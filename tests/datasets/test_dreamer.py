import numpy as np
import pytest

from emobench.datasets import dreamer
from emobench.datasets.dreamer import Dreamer
from emobench.errors import DamagedFileError
from emobench.montage.names import EMOTIV_14
from tests.datasets.gated_files import MAT_VERSIONS, cell, counting, cut_in_half, read_all, save_mat

SCORES = np.random.default_rng(0).integers(1, 6, (4, 3, 18, 1), dtype=np.uint8)


def samples_of(subject, clip):
    return counting(20 + clip, 14, start=1000 * subject)


def person(subject):
    stimuli = [samples_of(subject, clip) for clip in range(1, 19)]
    baselines = [-samples[:8] for samples in stimuli]
    return {
        "Age": "22",
        "EEG": {"baseline": cell(baselines, (-1, 1)), "stimuli": cell(stimuli, (-1, 1))},
        **dict(
            zip(("ScoreValence", "ScoreArousal", "ScoreDominance"), SCORES[subject], strict=True)
        ),
    }


def write_dreamer(folder, people, version="5"):
    study = {
        "Data": cell(people),
        "EEG_SamplingRate": 128.0,
        "ECG_SamplingRate": 256.0,
        "EEG_Electrodes": cell(EMOTIV_14),
    }
    return save_mat(folder / "DREAMER.mat", {"before": 1.0, "DREAMER": study}, version)


@pytest.mark.parametrize("version", [*MAT_VERSIONS, "5 uncompressed"])
@pytest.mark.parametrize("n_subjects", [1, 2])
def test_every_subject_and_clip(tmp_path, version, n_subjects):
    write_dreamer(tmp_path / "nested", [person(n + 1) for n in range(n_subjects)], version)
    trials = read_all(Dreamer(str(tmp_path)))
    keys = [(subject + 1, clip + 1) for subject in range(n_subjects) for clip in range(18)]
    for (subject, clip), trial in zip(keys, trials, strict=True):
        assert (trial.subject, trial.trial, trial.stimulus) == (str(subject), str(clip), str(clip))
        np.testing.assert_array_equal(trial.signal, samples_of(subject, clip).T)
        np.testing.assert_array_equal(trial.baseline, -trial.signal[:, :8])
        centred = [trial.ratings[name] - 3 for name in ("valence", "arousal", "dominance")]
        assert centred == list(SCORES[subject, :, clip - 1, 0] - 3.0)  # uint8 would wrap
    assert (trial.channels, trial.sfreq, Dreamer.rating_scale) == (EMOTIV_14, 128, (1, 5))


def test_the_file_is_loaded_once_and_not_for_finding(tmp_path, monkeypatch):
    loads, load = [], dreamer.load_matlab
    monkeypatch.setattr(dreamer, "load_matlab", lambda *given: loads.append(1) or load(*given))
    dataset = Dreamer(str(write_dreamer(tmp_path, [person(1), person(2)])))
    assert (len(dataset.find().sources), len(loads)) == (2, 0)
    assert (len(read_all(dataset)), len(loads)) == (36, 1)
    write_dreamer(tmp_path, [person(1), person(2), person(3)])
    assert (len(read_all(dataset)), len(loads)) == (54, 2)


@pytest.mark.parametrize("version", MAT_VERSIONS)
def test_truncated_file(tmp_path, version):
    cut_in_half(write_dreamer(tmp_path, [person(1)], version))
    with pytest.raises(DamagedFileError, match="truncated"):
        Dreamer(str(tmp_path)).find()


@pytest.mark.parametrize("version", MAT_VERSIONS)
def test_another_file_of_that_name(tmp_path, version):
    save_mat(tmp_path / "DREAMER.mat", {"features": np.ones(3)}, version)
    with pytest.raises(DamagedFileError, match=r"holds no DREAMER\.Data"):
        Dreamer(str(tmp_path)).find()


@pytest.mark.parametrize(
    ("change", "cause"),
    [({"EEG": 1.0}, "not laid out like DREAMER"), ({"ScoreArousal": np.ones(17)}, r"\(17,\)")],
)
def test_an_altered_subject(tmp_path, change, cause):
    write_dreamer(tmp_path, [person(1), person(2) | change])
    with pytest.raises(DamagedFileError, match=cause):
        read_all(Dreamer(str(tmp_path)))
