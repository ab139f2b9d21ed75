"""A recording gives the same predictions however it arrives, or the user is told why not."""

import mne
import numpy as np
import pandas as pd
import pytest

import emobench
from emobench import EmobenchError
from tests.kept.study import CHANNELS, LABELS, READING, raw_of
from tests.running import predictions


def scores(model, *recordings, overrides=()):
    return emobench.predict(model, *recordings, overrides=overrides)["score_calm"].to_numpy()


def test_the_unit_and_the_names_apply_to_arrays_and_tables(study, model):
    signal = np.load(study.files(6)[0])
    expected, turned = scores(model, signal), f"dataset.names=[{','.join(CHANNELS[::-1])}]"
    for given, override in [
        (signal * 1e-6, "dataset.unit=V"),
        (signal[::-1], turned),
        (pd.DataFrame(signal[::-1].T), turned),
    ]:
        assert scores(model, given, overrides=[override]) == pytest.approx(expected, abs=1e-4)
    assert "dataset.unit=V" in " ".join(emobench.predict(model, signal * 1e-6).attrs["notes"])
    with pytest.raises(EmobenchError, match="events cannot apply"):
        scores(model, signal, overrides=["dataset.events=[a]"])


@pytest.mark.parametrize(
    ("kind", "overrides", "n_rows"),
    [
        ("bad span", [], 2),
        ("bad channel", ["dataset.bad_channels=keep"], 3),
        ("events", ["dataset.events=[a]"], 1),
        ("epochs", [], 2),
    ],
)
def test_mnes_objects_are_read_as_their_files_are(study, model, tmp_path, kind, overrides, n_rows):
    given, path = raw_of(study.files(6)[0]), tmp_path / "new_raw.fif"
    if kind == "bad channel":
        given.info["bads"] = ["Cz"]
    elif kind == "epochs":
        events = np.array([[128, 0, 1], [500, 0, 1]])
        given = mne.Epochs(given, events, tmin=-1, tmax=2, baseline=None, verbose="error")
        path = tmp_path / "new-epo.fif"
    else:
        name, seconds = ("a", 2) if kind == "events" else ("BAD_blink", 0.5)
        given.set_annotations(mne.Annotations([2.5], [seconds], [name]))
    given.save(path, verbose="error")
    ours, theirs = (emobench.predict(model, own, overrides=overrides) for own in (given, path))
    assert len(ours) == n_rows
    pd.testing.assert_frame_equal(ours.iloc[:, 1:], theirs.iloc[:, 1:], atol=1e-5)


def test_another_reference_is_noted_and_a_bipolar_montage_refused(study, model):
    path = study.files(6)[0]
    table = emobench.predict(model, raw_of(path, [f"{name}-A2" for name in CHANNELS]))
    assert "another reference" in " ".join(table.attrs["notes"])
    pairs = [f"{a}-{b}" for a, b in zip(CHANNELS, np.roll(CHANNELS, -1), strict=True)]
    with pytest.raises(EmobenchError, match="bipolar montage"):
        emobench.predict(model, raw_of(path, pairs))


def test_a_model_of_a_bipolar_montage_takes_one(study, tmp_path):
    pairs = "dataset.names=[F3-C3,F4-C4,O1-P3,O2-P4,Cz-Pz]"
    model = emobench.fit(*study.five(pairs, "preprocess.channels=[F3,O1]"), out=tmp_path / "m")
    assert len(scores(model, study.files(6)[0], overrides=[READING[0], pairs])) == 3


def test_an_array_has_the_channels_in_the_order_of_the_card(study, tmp_path):
    turned = "preprocess.reference=average", f"preprocess.channels=[{','.join(CHANNELS[::-1])}]"
    model, path = emobench.fit(*study.five(*turned), out=tmp_path / "m"), study.files(6)[0]
    assert " ".join(CHANNELS) in (model / "README.md").read_text(encoding="utf-8")
    assert scores(model, np.load(path)) == pytest.approx(scores(model, raw_of(path)), abs=1e-5)


@pytest.mark.parametrize("marking", [[1], [3], [1, 2, 3]])
@pytest.mark.slow
def test_the_average_reference_leaves_out_what_the_fold_does(study, tmp_path, marking):
    rows = ["file,subject,label"]
    for subject in (1, 2, 3):
        for path, label in zip(study.files(subject), LABELS, strict=True):
            raw = raw_of(path)
            raw.info["bads"] = ["Cz"] * (subject in marking)
            raw.save(tmp_path / f"{path.stem}_raw.fif", verbose="error")
            rows.append(f"{path.stem}_raw.fif,{subject},{label}")
    (tmp_path / "study.csv").write_text("\n".join(rows), encoding="utf-8")
    data = ["dataset=manifest", f"dataset.path={tmp_path / 'study.csv'}", "track=false"]
    data += ["preprocess.reference=average", *["preprocess.channels=[O1,F3]"] * (marking == [3])]
    fold = predictions(tmp_path / "home", *data)["score_calm"][-12:].to_numpy()
    model = emobench.fit(*data, f"home={tmp_path}/home", "dataset.subjects=2", out=tmp_path / "m")
    assert scores(model, *sorted(tmp_path.glob("s3*.fif"))) == pytest.approx(fold, abs=1e-5)


def test_unlabelled_recordings_need_no_markers(study, tmp_path):
    for subject in (1, 2, 3):
        raw = mne.concatenate_raws(list(map(raw_of, study.files(subject))), verbose="error")
        raw.set_annotations(mne.Annotations([0, 6, 12, 18], 6, LABELS) if subject < 3 else None)
        raw.save(tmp_path / f"{'new' if subject == 3 else f's{subject}'}_raw.fif", verbose="error")
    data = "dataset=manifest", f"dataset.path={tmp_path}", "dataset.pattern='s{subject}_raw.fif'"
    more = "dataset.events=[calm,tense]", "track=false", f"home={study.home}"
    method = "~model", "+model._target_=skada.CORAL"
    new = tmp_path / "new_raw.fif"
    model = emobench.fit(*data, *more, *method, out=tmp_path / "m", unlabelled=[new])
    card = (model / "README.md").read_text(encoding="utf-8")
    assert "mark no trials" in card and "skada 0." in card
    assert len(scores(model, new)) == 12
