"""FACED's open copy. All signals are generated."""

import pickle
import shutil

import mne
import numpy as np
import pytest

from emobench.datasets.faced import Faced
from emobench.datasets.faced_design import SCALP_CHANNELS
from emobench.datasets.own.proposal import propose
from emobench.errors import DamagedFileError, EmobenchError
from emobench.montage.names import canonical
from tests.datasets.faced_files import FIRST_CAP, SECOND_CAP, ratings_of, write_study, write_subject
from tests.datasets.gated_files import counting, notes_of, read_all, touch
from tests.running import run

CLIPS = [(17, 6.003, 34.5), (2, 43.0, 31.0)]


def rhythms(names, times):
    """Each scalp electrode has a frequency of its own."""
    hertz = [3 + [*SCALP_CHANNELS, canonical(name)].index(canonical(name)) * 1.3 for name in names]
    return 20 * np.sin(2 * np.pi * np.outer(hertz, times))


def recorded(sfreq=250, names=FIRST_CAP):
    """The rhythms under an offset, drift and mains, with a harmonic that would alias to 10 Hz."""
    times = np.arange(80 * sfreq) / sfreq
    mains = 100 * np.sin(2 * np.pi * 50 * times) + 100 * np.sin(2 * np.pi * 240 * times) * (
        sfreq > 500
    )
    return rhythms(names, times) + 20_000 + 2 * times + mains


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    root = tmp_path_factory.mktemp("faced")
    write_subject(root, 0, CLIPS, recorded())
    return root


@pytest.fixture
def root(original, tmp_path):
    return shutil.copytree(original, tmp_path / "nm000112")


def edit(root, ending, old, new):
    [file] = root.glob(f"sub-000/eeg/*{ending}")
    file.write_text(file.read_text("utf-8").replace(old, new), "utf-8")


def assert_rhythms(trial, sfreq=250):
    times = round(trial.onset * sfreq) / sfreq + np.arange(trial.signal.shape[1]) / 250
    np.testing.assert_allclose(trial.signal, rhythms(SCALP_CHANNELS, times), atol=0.7)


@pytest.mark.parametrize(("subject", "sfreq"), [(60, 1000), (61, 250)])
def test_both_cohorts_give_the_same_clean_samples_up_to_the_borders(tmp_path, subject, sfreq):
    names = FIRST_CAP if subject == 60 else SECOND_CAP
    write_subject(tmp_path, subject, CLIPS, recorded(sfreq, names), sfreq)
    trials = read_all(Faced(str(tmp_path)))
    assert [(t.subject, t.trial, t.stimulus, t.labels["label"]) for t in trials] == [
        (str(subject), "17", "17", "positive"),
        (str(subject), "2", "2", "negative"),
    ]
    assert [trial.onset for trial in trials] == pytest.approx([10.503, 44])
    for trial in trials:
        assert (trial.channels, trial.sfreq) == (SCALP_CHANNELS, 250)
        assert [note.code for note in trial.notes] == ["clips_absent"]
        assert (trial.signal.shape, trial.signal.dtype) == ((30, 7500), np.float32)
        assert_rhythms(trial, sfreq)
    rated = ratings_of(subject)[16]
    assert trials[0].ratings == dict(zip(("arousal", "valence", "liking"), rated, strict=True))


def test_a_stretch_equals_that_of_the_whole_recording_filtered_by_mne(tmp_path):
    noise = np.random.default_rng(0).normal(0, 30, (32, 80 * 250))
    file = write_subject(tmp_path, 61, CLIPS, noise)
    whole = mne.io.read_raw_bdf(file, preload=True, verbose="error")
    whole.filter(1, 40, h_trans_bandwidth=2, verbose="error")
    trial = read_all(Faced(str(tmp_path), band=[1, 40]))[1]
    expected = whole.get_data(list(SCALP_CHANNELS), 44 * 250, 74 * 250, units="uV")
    np.testing.assert_allclose(trial.signal, expected, atol=0.01)


def test_whole_clips_nine_classes_and_no_filter(original):
    dataset = Faced(str(original), label="emotion", whole_clips=True, band=None)
    first, second = read_all(dataset)
    assert (first.labels, second.labels) == ({"label": "amusement"}, {"label": "anger"})
    assert (first.onset, first.signal.shape[1]) == (6.003, 34.5 * 250)
    rows = [[canonical(name) for name in FIRST_CAP].index(name) for name in SCALP_CHANNELS]
    np.testing.assert_allclose(second.signal, recorded()[rows, 43 * 250 : 74 * 250], atol=0.02)
    assert "unprocessed" in dataset.find().notes[0] and "filtered" not in dataset.find().notes[0]
    assert "filtered to 0.5-47 Hz" in Faced(str(original)).find().notes[0]


def test_clips_at_the_very_ends_of_a_recording(tmp_path):
    write_subject(tmp_path, 0, [(1, 0.0, 20.0), (2, 50.0, 30.0)], recorded())
    first, last = read_all(Faced(str(tmp_path)))
    assert (first.signal.shape[1], last.signal.shape[1]) == (5000, 7500)
    assert "_eeg.bdf last under 30 s." in notes_of([first])
    assert np.abs(last.signal).max() < 150


def test_only_the_stretches_are_read(original, monkeypatch):
    lengths, get_data = [], mne.io.BaseRaw.get_data

    def counted(raw, *arguments, **options):
        lengths.append((options.get("stop", raw.n_times) - options.get("start", 0)) / 250)
        return get_data(raw, *arguments, **options)

    monkeypatch.setattr("mne.io.BaseRaw.get_data", counted)
    monkeypatch.setattr("emobench.formats.stored.CHUNK_VALUES", 300_000)  # makes this file long
    read_all(Faced(str(original)))
    assert 30 < max(lengths) < 40


@pytest.mark.parametrize(
    ("per_microvolt", "header", "table", "said"),
    [
        (1, "", "n/a", "microvolts"),
        (1e-6, "", "n/a", "volts"),
        (1e-6, "uV", "n/a", "volts"),
        (1, "V", "µV", "microvolts"),
        (1, "uV", "n/a", "microvolts"),
    ],
)
def test_a_missing_or_wrong_unit_is_decided_within_the_band(
    tmp_path, per_microvolt, header, table, said
):
    write_subject(tmp_path, 4, CLIPS[1:], recorded() * per_microvolt, 250, header, table)
    [trial] = read_all(Faced(str(tmp_path)))
    assert_rhythms(trial)
    assert f"read as {said}, judging by their amplitude within 1-45 Hz" in notes_of([trial])


def test_heavy_mains_does_not_decide_the_unit(tmp_path):
    mains = 20_000 * np.sin(2 * np.pi * 50 * np.arange(80 * 250) / 250)
    write_subject(tmp_path, 4, CLIPS[1:], (recorded() + mains) * 1e-6, header="", table="n/a")
    notes = notes_of(read_all(Faced(str(tmp_path), band=None)))
    assert "read as volts" in notes and "too large" not in notes


def test_the_user_may_give_the_unit(tmp_path):
    write_subject(tmp_path, 4, CLIPS[1:], recorded() / 1000, header="", table="n/a")
    assert "set dataset.unit=mV" in notes_of(read_all(Faced(str(tmp_path))))
    write_subject(tmp_path, 5, CLIPS[1:], recorded())
    for trial in read_all(Faced(str(tmp_path), unit="mV")):
        assert_rhythms(trial)


def test_marks_reach_the_trial(root):
    edit(root, "channels.tsv", "T3\tEEG\tµV\tgood", "T3\tEEG\tµV\tbad")
    edit(root, "events.tsv", "0.5\t0.0\tExperiment start", "50\t2\tBAD_move")
    first, second = read_all(Faced(str(root)))
    assert (first.bad_spans, second.bad_spans) == ((), ((1500, 2000),))
    assert second.bad_channels == ("T7",)
    kept = read_all(Faced(str(root), bad_channels="keep", bad_spans="keep"))[1]
    assert (kept.bad_spans, kept.bad_channels) == ((), ())


@pytest.mark.parametrize("stand_in", ["pointer", "link", "nothing"])
def test_a_recording_that_was_not_fetched(root, stand_in):
    file = write_subject(root, 1, CLIPS, np.ones((32, 250)))
    file.unlink()
    if stand_in == "pointer":
        file.write_text("/annex/objects/SHA256E-s468584352--" + "0" * 64 + ".bdf\n")
    elif stand_in == "link":
        file.symlink_to("../../.git/annex/objects/aa/bb/SHA256E-s1--0.bdf")
    found = Faced(str(root)).find()
    assert [source.subject for source in found.sources] == ["0"]
    assert "not been fetched, of sub-001" in found.notes[-1]
    with pytest.raises(EmobenchError, match=r"subject 1 .* not been fetched"):
        Faced(str(root), subjects=[0, 1]).find()


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("\t17\t", "\t29\t", "line 3: video_index 29 is not one of the clips"),
        ("positive\t17", "negative\t2", "line 4: video_index 2 is listed twice"),
        ("positive", "neutral", "line 3: video_index 17 has another binary_label"),
        ("\t34.5\t", "\tn/a\t", "has no duration"),
        ("video_index", "video", "no column video_index"),
        ("\t31.0\t", "\t40\t", "lasts 80 s, but its clips go on to 83 s"),
        ("negative\t2\t", "negative\t2\t1", "the scale runs from 0 to 7"),
    ],
)
def test_faulty_events(root, old, new, message):
    edit(root, "events.tsv", old, new)
    with pytest.raises(EmobenchError, match=message):
        read_all(Faced(str(root)))


def test_a_subject_with_faulty_events_can_be_left_out(root):
    edit(root, "events.tsv", "\t17\t", "\t29\t")
    write_subject(root, 1, CLIPS, recorded())
    dataset = Faced(str(root), exclude=[0])
    assert len(list(dataset.read(dataset.find().sources[1]))) == 2


def test_a_truncated_recording(root):
    [file] = root.rglob("*.bdf")
    file.write_bytes(file.read_bytes()[:-30_000])
    with pytest.raises(DamagedFileError, match="truncated"):
        read_all(Faced(str(root)))


@pytest.mark.parametrize("band", [40, "none", [40, 1], [0, 40], [1, 125], [1, 2, 3]])
def test_a_band_that_cannot_be_used(original, band):
    with pytest.raises(EmobenchError, match=r"dataset\.band="):
        Faced(str(original), band=band).find()


def test_the_publishers_copy_comes_first_and_is_left_as_it_is(root):
    assert propose(root).overrides["dataset"] == "faced"
    assert Faced(str(root)).filters() == {"dataset.band": (0.5, 47)}
    touch(root.parent / "Processed_data/sub000.pkl", pickle.dumps(counting(28, 32, 25)))
    dataset = Faced(str(root.parent))
    signals = [trial.signal for trial in read_all(dataset)]
    np.testing.assert_array_equal(signals, counting(28, 32, 25)[:, :30])
    assert list(dataset.filters().values()) == [(0.05, 47)]
    for key, value in {"whole_clips": True, "band": [1, 40], "unit": "V"}.items():
        with pytest.raises(EmobenchError, match=f"Only NEMAR's copy takes dataset.{key}"):
            Faced(str(root.parent), **{key: value}).find()


@pytest.mark.slow
@pytest.mark.parametrize(("effect", "lowest", "highest"), [(15, 0.95, 1), (0, 0.35, 0.65)])
def test_a_run_finds_what_is_planted_and_knows_clip_order_and_time(
    tmp_path, effect, lowest, highest
):
    root = write_study(tmp_path / "data", [0, 1, 61, 62], [1, 2, 3, 17, 18, 19], effect=effect)
    result = run(tmp_path / "home", "dataset=faced", f"dataset.path={root}")
    assert lowest <= result["metrics"]["balanced_accuracy"] <= highest
    assert result["blind"]["stimulus"] == 1
    assert "order" in result["blind"]
    within = run(
        tmp_path / "home",
        "dataset=faced",
        f"dataset.path={root}",
        "protocol=kfold",
        "protocol.n_splits=3",
    )
    assert "time" in within["blind"]
    assert all(own["status"] != "not_checked" for own in result["findings"] + within["findings"])
