"""Every note of a shipped reader says what it is about, all the way to the checklist."""

import pickle
from dataclasses import dataclass, replace
from pathlib import Path

import mne
import numpy as np
import pytest

from emobench.datasets.base import Dataset, Listing, Source, Trial
from emobench.datasets.bids import Bids
from emobench.datasets.eegmat import Eegmat
from emobench.datasets.gameemo import Gameemo
from emobench.datasets.manifest import Manifest
from emobench.datasets.notes import once_each
from emobench.datasets.pair import joined
from emobench.datasets.sam40 import Sam40
from emobench.errors import EmobenchError
from emobench.formats.recordings import is_recording, read_recording
from emobench.parallel import Workers, no_progress
from emobench.records.notes import Note
from emobench.signal.preprocess import Preprocess
from emobench.signal.screening import screen
from emobench.signal.windows import Window
from emobench.storage.first_passes import cached_first_pass
from tests.formats.own_files import as_raw, microvolts, write_columns, write_recording, write_xdf
from tests.running import outcome_of

PADDING = "Flat padding at the end of the recordings was cut."


def first_pass(dataset, cache):
    return cached_first_pass(dataset, {}, cache, Workers(1, no_progress))


def topics(notes):
    return {note.code: note.topic for note in notes}


def study(folder, padding=64, seconds=(4, 4, 4, 4)):
    for subject in range(3):
        for trial, length in enumerate(seconds):
            signal = microvolts(3, 128 * length, seed=10 * subject + trial)
            path = folder / f"{subject}_{'ab'[trial % 2]}_{trial}.csv"
            write_columns(path, "Fp1,Cz,O2", *np.pad(signal, ((0, 0), (0, padding))))
    return {"path": str(folder), "pattern": "{subject}_{label}_{trial}.csv", "sfreq": 128}


def checklist_of(home, settings, *overrides):
    keys = (f"dataset.{key}='{value}'" for key, value in settings.items() if key != "sfreq")
    outcome = outcome_of(
        home, "dataset=manifest", "dataset.sfreq=128", "target=label", "n_jobs=1", *keys, *overrides
    )
    lines = (outcome.folder / "checklist.md").read_text("utf-8").splitlines()
    (exclusions,) = [line for line in lines if "Exclusions" in line]
    (others,) = [line for line in lines if "Other notes" in line]
    return exclusions, others


def test_cut_padding_is_an_exclusion_in_the_checklist_also_from_the_cache(tmp_path, monkeypatch):
    settings = study(tmp_path / "data")
    first = checklist_of(tmp_path / "home", settings)
    monkeypatch.setattr(Manifest, "read", lambda *_: pytest.fail("the cache was not used"))
    for exclusions, others in (first, checklist_of(tmp_path / "home", settings, "seed=1")):
        assert PADDING in exclusions and PADDING not in others
        assert "Nothing that was read" not in exclusions and "do not say" not in exclusions


def test_averaging_to_the_shortest_trial_is_an_exclusion(tmp_path):
    settings = study(tmp_path / "data", padding=0, seconds=(4, 4, 6, 4))
    exclusions, _ = checklist_of(tmp_path / "home", settings, "preprocess.average_by_class=true")
    assert "Left out the end of 3 trials" in exclusions


def test_topics_survive_merging_pickling_and_a_test_dataset(tmp_path):
    settings = study(tmp_path / "data")
    (tmp_path / "data/1_a_0.csv").write_text("")
    write_columns(tmp_path / "data/2_a_0.csv", "Fp1,Cz,O2", *microvolts(3, 64))
    write_columns(tmp_path / "data/other.csv", "Fp1", microvolts()[0])
    found = first_pass(Manifest(**settings, exclude=[0], unit="V"), tmp_path)
    expected = dict.fromkeys(("files_unmatched", "subjects_excluded", "padding_cut"), "exclusion")
    expected["probably_in_uV"] = "data"
    assert topics(found.notes) == expected and len(found.notes) == len(expected)
    assert topics(pickle.loads(pickle.dumps(found.notes))) == expected
    assert topics(joined(replace(found, notes=[]), found).notes) == expected
    screened = screen(found, Preprocess(leave_out=["truncated", "short"]), Window())
    assert topics(screened.notes) == dict.fromkeys(
        ("left_out_truncated", "left_out_short"), "exclusion"
    )


@dataclass
class Own(Dataset):
    name = "own"

    def find(self):
        return Listing([Source("1")], ["Found by hand."])

    def read(self, source):
        yield Trial("1", "1", microvolts(1), ("Cz",), 128, notes=("Read by hand.",))


def test_plain_text_from_a_users_reader_is_of_unknown_topic(tmp_path):
    notes = first_pass(Own(), tmp_path).notes
    assert notes == ["Found by hand.", "Read by hand."]
    assert [note.topic for note in notes] == ["unknown", "unknown"]


def test_coded_notes_merge_by_code_unless_they_name_different_things():
    def merged(*notes):
        files = (Path(f"p{at}.csv") for at in range(len(notes)))
        return once_each(
            (file, Note(code, "exclusion", f"{file.name} {words}."))
            for file, (code, words) in zip(files, notes, strict=True)
        )

    (one,) = merged(("footer", "ends in 'Stop'"), ("footer", "ends in 'End'"))
    assert (one.code, one.topic, "stands for 2 files" in one) == ("footer", "exclusion", True)
    assert len(merged(("footer", "lost 3"), ("text_rows", "lost 3"))) == 2
    assert len(merged(("clips_missing", "lacks clips 3"), ("clips_missing", "lacks clips 4"))) == 2
    assert len(merged(("clips_missing", "lacks clips 3"), ("clips_missing", "lacks clips 3"))) == 1


def test_rows_without_any_value_are_not_dropped_silently(tmp_path):
    path = write_columns(tmp_path / "a.csv", "Fp1,Cz,O2", *microvolts())
    lines = path.read_text().splitlines()
    path.write_text("\n".join([*lines[:9], "", *lines[9:], ",,", ""]))
    assert read_recording(path, 128).notes == ()
    path.write_text("\n".join([*lines[:9], "nan,nan,nan", "", ",,", *lines[9:], ""]))
    (note,) = read_recording(path, 128).notes
    assert note.topic == "exclusion" and note.startswith("Left out 2 rows of a.csv")


@pytest.mark.parametrize("suffix", [".csv", "_raw.fif"])
def test_electrodes_that_are_not_picked_are_an_exclusion(tmp_path, suffix):
    path = tmp_path / f"a{suffix}"
    if suffix == ".csv":
        write_columns(path, "Fp1,Cz,ECG", *microvolts())
    else:
        write_recording(path, microvolts(), ("Fp1", "Cz", "ECG"))
    assert read_recording(path, 128, ["Fp1", "Cz"]).notes == ()
    (note,) = read_recording(path, 128, ["Fp1"]).notes
    assert note.topic == "exclusion" and note.startswith(f"Left out Cz of {path.name}")


def test_a_second_stream_of_eeg_is_an_exclusion(tmp_path):
    stream = ("EEG", 128, ["<label>Cz</label>"], np.arange(512) / 128, microvolts(1).T)
    path = write_xdf(tmp_path / "a.xdf", ("left", *stream), ("right", *stream))
    (note,) = read_recording(path, stream="left").notes
    assert note.topic == "exclusion" and note.endswith("a.xdf: right.")


@pytest.mark.parametrize("way", ["whole", "markers", "column", "bids"])
def test_shortening_by_dataset_seconds_is_an_exclusion(tmp_path, way):
    def read(seconds):
        dataset = {
            "whole": Manifest(str(tmp_path), pattern="{label}.csv", sfreq=128, seconds=seconds),
            "markers": Manifest(str(tmp_path / "a_raw.fif"), events="all", seconds=seconds),
            "column": Manifest(str(table), label_column="mood", sfreq=128, seconds=seconds),
            "bids": Bids(str(tmp_path), seconds=seconds),
        }[way]
        return topics(next(iter(dataset.read(dataset.find().sources[0]))).notes)

    table = write_columns(tmp_path / "a.csv", "Cz,mood", microvolts()[0], ["calm"] * 512)
    raw = as_raw(microvolts()).set_annotations(mne.Annotations([0], [4], ["calm"]))
    raw.save(tmp_path / "a_raw.fif", verbose="error")
    edf = write_recording(tmp_path / "sub-1/eeg/sub-1_task-a_eeg.edf", microvolts())
    edf.with_name("sub-1_task-a_events.tsv").write_text("onset\tduration\ttrial_type\n0\t4\tcalm\n")
    assert (read(3), read(4)) == ({"trials_shortened": "exclusion"}, {})


def test_epochs_across_the_end_of_a_row_are_an_exclusion(tmp_path):
    epochs = mne.make_fixed_length_epochs(as_raw(microvolts()), 1, verbose="error")
    epochs.save(tmp_path / "a-epo.fif", verbose="error")
    for end, expected in {2: {}, 2.5: {"parts_across_rows": "exclusion"}}.items():
        (tmp_path / "study.csv").write_text(f"file,subject,label,end\na-epo.fif,1,x,{end}\n")
        found = first_pass(Manifest(str(tmp_path / "study.csv")), tmp_path)
        assert (len(found.trials), topics(found.notes)) == (2, expected)


def test_no_note_on_real_files_is_of_unknown_topic(real_data, tmp_path):
    notes = []
    for path in sorted((real_data / "awkward").iterdir()):
        if is_recording(path, or_archive=True):
            try:
                notes += read_recording(path).notes
            except EmobenchError:  # some are there to be refused
                continue
    for reader in (Eegmat, Gameemo, Sam40):
        notes += first_pass(reader(str(real_data / reader.name), subjects=1), tmp_path).notes
    assert len(topics(notes)) >= 8 and topics(notes)["padding_cut"] == "exclusion"
    assert [note for note in notes if Note.of(note).topic == "unknown"] == []
