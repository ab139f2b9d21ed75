"""A column of labels inside a recording is read as a manifest's is."""

import unicodedata

import numpy as np
import pytest

from emobench.datasets.first_pass import combine, describe_source
from emobench.datasets.manifest import Manifest
from emobench.datasets.own.proposal import propose
from emobench.errors import EmobenchError
from tests.formats.own_files import all_trials, microvolts, write_columns


def write(path, labels, encoding="utf-8", heading="label", seed=0):
    signal = microvolts(1, 128 * len(labels), seed)
    write_columns(path, f"Cz,{heading}", *signal, np.repeat(labels, 128))
    path.write_bytes(path.read_text("utf-8").encode(encoding))
    return str(path)


def labels_of(path, **settings):
    trials = all_trials(Manifest(path, sfreq=128, **{"label_column": "label", **settings}))
    return [trial.labels["label"] for trial in trials], {note.code for note in trials[0].notes}


def test_spellings_of_one_label_are_one_class(tmp_path):
    decomposed = unicodedata.normalize("NFD", "gêné")
    path = write(tmp_path / "a.csv", ["calm", "gêné", "Calm", "calm", decomposed])
    assert labels_of(path) == (["calm", "gêné", "calm", "gêné"], {"spellings_merged"})
    assert labels_of(path, events=["CALM"])[0] == ["CALM", "CALM"]


def test_spellings_are_merged_across_files(tmp_path):
    write(tmp_path / "a.csv", ["calm", "tense", "calm"])
    write(tmp_path / "b.csv", ["Calm", "tense"], seed=1)
    dataset = Manifest(str(tmp_path), pattern="{subject}.csv", sfreq=128)
    sources = dataset.find().sources
    found = combine(dataset, sources, [describe_source(dataset, own) for own in sources], [])
    assert found.trials["label"].tolist() == ["calm", "tense", "calm", "calm", "tense"]
    assert "'calm' and 'Calm' are read as one" in found.notes[0]


def test_labels_in_a_code_page(tmp_path):
    words = ["покой", "страх"]
    path = write(tmp_path / "a.csv", words, "cp1251", heading="Метка")
    assert labels_of(path, encoding="cp1251", label_column="метка") == (words, set())
    path = write(tmp_path / "a.csv", words, "cp1251")
    with pytest.raises(EmobenchError, match=r"a\.csv, line 2.*dataset\.encoding"):
        labels_of(path)
    with pytest.raises(EmobenchError, match="encoding=cp9 is not known"):
        labels_of(path, encoding="cp9")
    (tmp_path / "study.csv").write_text("file,subject,label\na.csv,p1,rest")
    assert labels_of(str(tmp_path / "study.csv"), label_column=None)[0] == ["rest"]
    path = write(tmp_path / "a.csv", ["gêné", "cœur"], "cp1252")
    assert labels_of(path) == (["gêné", "cœur"], {"encoding_assumed"})


@pytest.mark.parametrize("name", ["trial_{0}_{1}.csv", "p{2}_{0}0{0}0{0}_x{0}_{1}.csv"])
def test_a_proposed_label_takes_in_no_other_word(tmp_path, name):
    for at, label in enumerate(["calm", "tense"] * 2):
        write(tmp_path / name.format(at, label, at // 2), ["a"])
    assert sorted(propose(tmp_path).values["label"]) == ["calm", "tense"]
