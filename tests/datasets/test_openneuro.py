"""BIDS as OpenNeuro serves it, and BCMI."""

import json
import shutil

import mne
import mne_bids
import numpy as np
import pandas as pd
import pytest

from emobench.datasets.bcmi import Bcmi
from emobench.datasets.bids import Bids
from emobench.datasets.first_pass import combine, describe_source
from emobench.errors import EmobenchError
from emobench.targets import Target
from tests.datasets.test_bids import write_run
from tests.formats.own_files import all_trials, as_raw, microvolts, write_recording
from tests.running import run

TARGETS = ["LVLA", "NVLA", "HVLA", "LVNA", "NVNA", "HVNA", "LVHA", "NVHA", "HVHA"]


def events(*rows, header="onset,duration,trial_type"):
    return "\n".join([header, *rows, ""])


def first_passed(dataset):
    found = dataset.find()
    findings = [describe_source(dataset, source) for source in found.sources]
    return combine(dataset, found.sources, findings, found.notes)


def annexed(root, path, fetched):
    """Move a file to where git-annex keeps it, and leave a link."""
    kept = root / ".git/annex/objects" / path.stem / f"MD5E-s1--0a{path.suffix}"
    kept.parent.mkdir(parents=True, exist_ok=True)
    path.rename(kept)
    if not fetched:
        kept.unlink()
    path.symlink_to(kept)


def test_a_clone_works_for_the_subjects_that_were_fetched(tmp_path):
    paths = [write_run(tmp_path, f"0{n}", seed=n) for n in range(1, 7)]
    for path in (paths[1], paths[4]):
        path.unlink()
        header = write_recording(path.with_suffix(".vhdr"), microvolts(seed=paths.index(path) + 1))
        for suffix in (".eeg", ".vmrk", ".vhdr"):
            annexed(tmp_path, header.with_suffix(suffix), path == paths[1] or suffix != ".eeg")
    annexed(tmp_path, paths[0], fetched=True)
    annexed(tmp_path, paths[2], fetched=False)
    paths[3].write_text("/annex/objects/MD5E-s1--0a.edf\n")
    paths[5].rename(paths[5].with_suffix(".json")).write_text("{}")
    dataset = Bids(str(tmp_path))
    trials = all_trials(dataset)
    assert [trial.subject for trial in trials] == ["01", "01", "02", "02"]
    np.testing.assert_allclose(trials[3].signal, microvolts(seed=2)[1:, 256:], atol=0.01)
    assert "4 recordings that have not been fetched" in dataset.find().notes[-1]
    with pytest.raises(EmobenchError, match=r"subject 03 .* not been fetched.*datalad get"):
        Bids(str(tmp_path), subjects=[1, 3]).find()


def test_a_class_that_some_subjects_lack(tmp_path):
    labels = ["ab", "ab", "ac", "dd", "ae"]
    for n, (first, second) in enumerate(labels, start=1):
        path = write_run(tmp_path / "data", n, n, events=events(f"0,2,{first}", f"2,2,{second}"))
    annexed(tmp_path / "data", path, fetched=False)
    study = tmp_path, "dataset=bids", f"dataset.path={tmp_path / 'data'}"
    result = run(*study, "dataset.events=[a,b,e]", "dataset.subjects=[1,2,3,4]")
    assert (result["data"]["classes"], result["data"]["n_trials"]) == (["a", "b"], 5)
    result = run(*study, "target.classes=[a,b,c]", "dataset.subjects=2")
    assert "None of these subjects has a trial of class c." in result["notes"]
    with pytest.raises(EmobenchError, match="no trial is of class z"):
        run(*study, "target.classes=[a,b,z]")


def test_labels_in_the_column_value(tmp_path):
    header = "onset,duration,trial_type,value"
    rows = "0,0,n/a,joy", "1,0,n/a,boundary", "2,0,n/a,fear", "3,0,n/a,exit"
    write_run(tmp_path, 1, 1, events=events(*rows, header=header))
    trials = all_trials(Bids(str(tmp_path), events=["joy", "fear"]))
    assert [(t.labels["label"], t.signal.shape[1]) for t in trials] == [("joy", 256), ("fear", 128)]
    write_run(tmp_path, 2, 2, events=events("0,0,stimulus,joy", header=header))
    with pytest.raises(EmobenchError, match=r"dataset\.label_column=value"):
        Bids(str(tmp_path), events=["joy"]).find()


@pytest.mark.parametrize("duration", [0, 100, 1000])
def test_onsets_in_samples_are_named_and_can_be_read(tmp_path, duration):
    write_run(tmp_path, 1, 1, events=events(f"0,{duration},a", f"256.3,{duration},b"))
    with pytest.raises(EmobenchError, match=r"probably counted in samples.*time_unit=samples"):
        all_trials(Bids(str(tmp_path), events=None if duration else ["a"]))
    _, second = all_trials(Bids(str(tmp_path), time_unit="samples", seconds=1))
    np.testing.assert_allclose(second.signal, microvolts(seed=1)[1:, 256:384], atol=0.01)


@pytest.mark.filterwarnings("ignore")
def test_bad_events_are_no_class_and_cut_no_trial_short(tmp_path):
    raw = as_raw(microvolts(3, 1024))
    raw.set_annotations(
        mne.Annotations([0, 1, 4, 5], [0, 1, 0, 0], ["a", "BAD_eye", "b", "BAD boundary"])
    )
    raw.info["bads"] = ["O2"]
    path = mne_bids.BIDSPath("1", task="x", datatype="eeg", root=tmp_path)
    mne_bids.write_raw_bids(raw, path, format="BrainVision", allow_preload=True, verbose="error")
    found = [
        (t.labels["label"], t.signal.shape[1], t.bad_spans, t.bad_channels)
        for t in all_trials(Bids(str(tmp_path)))
    ]
    assert found == [("a", 512, ((128, 256),), ("O2",)), ("b", 512, ((128, 128),), ("O2",))]


def test_bad_beside_good_is_a_class(tmp_path):
    write_run(tmp_path, 1, 1, events=events("0,2,good", "2,2,bad"))
    assert [(t.labels["label"], t.bad_spans) for t in all_trials(Bids(str(tmp_path)))] == [
        ("good", ()),
        ("bad", ()),
    ]


def test_bcmi(tmp_path):
    rows = [f"{(code - 1) * 0.4:.1f},0.4,{n}" for code in range(1, 10) for n in (code, 200 - code)]
    write_run(tmp_path, "01", 1, task="run1", events=events(*rows))
    dataset = Bcmi(str(tmp_path / "sub-01/eeg"))
    trials = first_passed(dataset).trials
    assert trials["label"].tolist() == TARGETS
    assert trials["stimulus"].tolist() == [str(code) for code in range(199, 190, -1)]
    np.testing.assert_allclose(trials["onset"], np.arange(9) * 0.4)

    def classes(*arguments, **settings):
        labelling = Target(*arguments, **settings).assign(trials, dataset)
        return " ".join(labelling.classes[code] if code >= 0 else "-" for code in labelling.codes)

    assert classes("valence") == " ".join(["low neutral high"] * 3)
    assert classes("arousal", ties="drop") == "low low low - - - high high high"
    assert classes("quadrant") == "LALV - LAHV - - - HALV - HAHV"


def test_bcmi_from_its_real_text_files(tmp_path, real_data):
    root = shutil.copytree(
        real_data / "openneuro/ds002722", tmp_path / "ds", copy_function=shutil.copyfile
    )
    stem = root / "sub-02/eeg/sub-02_task-run3"
    stem.parent.chmod(0o755)
    names = pd.read_csv(f"{stem}_channels.tsv", sep="\t")["name"]
    table = pd.read_csv(f"{stem}_events.tsv", sep="\t")
    signal = microvolts(len(names), 50 * 950)
    write_recording(stem.with_name(f"{stem.name}_eeg.edf"), signal, names, sfreq=50)
    trials = all_trials(Bcmi(str(root)))
    described = json.loads(stem.with_name(f"{stem.name}_events.json").read_text())
    expected = [described[str(code)]["LongName"] for code in table["trial_type"][::2]]
    assert [trial.labels["label"] for trial in trials] == expected
    assert [int(trial.stimulus) for trial in trials] == table["trial_type"][1::2].tolist()
    start = round(table["onset"][2] * 50)
    np.testing.assert_allclose(trials[1].signal, signal[:32, start : start + 21 * 50], atol=0.01)
