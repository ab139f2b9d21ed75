import shutil
from collections import Counter

import numpy as np
import pandas as pd
import pytest

from emobench.datasets.base import RATINGS
from emobench.datasets.deap import Deap
from emobench.datasets.first_pass import combine, describe_source
from emobench.errors import DamagedFileError, EmobenchError
from tests.datasets.deap_files import (
    DATA,
    flipped,
    ratings_of,
    ratings_table,
    write_dat,
    write_sheet,
)
from tests.datasets.gated_files import counting, cut_in_half, notes_of, read_all, save_mat, touch


@pytest.fixture
def top(tmp_path):
    return tmp_path / "downloads" / "deap-dataset"


@pytest.fixture
def folder(top):
    return top / "data_preprocessed_python"


def checked(dataset):
    """Read the trials, after the checks that a run makes."""
    sources = dataset.find().sources
    assert not combine(dataset, sources, [describe_source(dataset, s) for s in sources], []).damaged
    return read_all(dataset)


def ratings_in(trials):
    return np.array([[trial.ratings[name] for name in RATINGS] for trial in trials])


@pytest.mark.parametrize("form", ["C", "F", "5", "7.3"])
def test_signal_baseline_and_ratings(folder, form):
    if form in "CF":
        write_dat(folder, 3, data=np.asarray(DATA, order=form))
    else:
        save_mat(folder / "s03.mat", {"data": DATA, "labels": ratings_of(3)}, form)
    trials = checked(Deap(str(folder)))
    assert [(t.subject, t.trial, t.stimulus) for t in trials] == [
        ("3", str(video), str(video)) for video in range(1, 41)
    ]
    np.testing.assert_array_equal([t.baseline for t in trials], DATA[:, :32, :384])
    np.testing.assert_array_equal([t.signal for t in trials], DATA[:, :32, 384:])
    np.testing.assert_array_equal(ratings_in(trials), ratings_of(3))
    assert (trials[0].signal.dtype, trials[0].sfreq, notes_of(trials)) == (np.float32, 128, "")


def test_rows_are_in_geneva_order_not_biosemi_order_and_hold_no_delta(folder):
    channels = read_all(Deap(str(write_dat(folder, 1))))[0].channels
    assert [channels.index(name) for name in ("F3", "F7", "Pz", "Fp2", "O2")] == [2, 3, 15, 16, 31]
    assert Deap.passband == (4, 45)


def test_finding_orders_by_number_and_ignores_strays_and_copies(top, folder):
    for name in ("s10.dat", "s02.dat", "._s01.dat", ".DS_Store", "readme.txt", "again/s02.dat"):
        touch(folder / name)
    touch(top / "data_preprocessed_matlab/s02.mat")
    touch(top / "data_original/s05.bdf")
    listing = Deap(str(top.parent)).find()
    assert [(s.subject, s.files) for s in listing.sources] == [
        ("2", (folder / "s02.dat",)),
        ("10", (folder / "s10.dat",)),
    ]
    assert "2 second copies" in listing.notes[0]


def test_raw_recordings_are_recognised(top):
    touch(top / "data_original/s01.bdf")
    with pytest.raises(EmobenchError, match=r"raw DEAP recording.*data_preprocessed_python"):
        Deap(str(top)).find()


def test_quadrants_and_tags(top, folder):
    write_dat(folder, 1)
    videos = {"Online_id": [1, 2, 3], "Experiment_id": [5, "", 6], "Lastfm_tag": ["fun", "sad", ""]}
    write_sheet(top / "metadata_xls/video_list.xls", pd.DataFrame(videos))
    labels = {int(trial.stimulus): trial.labels for trial in read_all(Deap(str(folder)))}
    quadrants = {video: given.get("stimulus_quadrant") for video, given in labels.items()}
    assert Counter(quadrants.values()) == {"HAHV": 8, "LAHV": 10, "LALV": 10, "HALV": 10, None: 2}
    assert [quadrants[video] for video in (11, 8, 16, 10, 39)] == [
        *("HAHV", "LAHV", "LALV", "HALV", None)
    ]
    assert {video: given["tag"] for video, given in labels.items() if "tag" in given} == {5: "fun"}


def test_an_unreadable_video_list_costs_only_the_tags(folder):
    write_dat(folder, 1)
    touch(folder / "video_list.csv", b"Experiment_id,Title\n1,Song\n")
    assert "tags were not read" in notes_of(read_all(Deap(str(folder))))


@pytest.mark.parametrize("suffix", ["csv", "xls"])
@pytest.mark.parametrize("named", ["..", ".", "s02.dat"])
def test_flipped_copy_is_mended_from_the_sheet(top, folder, suffix, named):
    write_dat(folder, 2, flipped(ratings_of(2)))
    write_sheet(top / f"Metadata/participant_ratings.{suffix}", ratings_table([1, 2]))
    trials = checked(Deap(str(folder / named)))
    np.testing.assert_array_equal(ratings_in(trials), ratings_of(2))
    assert f"9 - x. The ratings were taken from participant_ratings.{suffix}" in notes_of(trials)


def test_a_named_sheet_is_used_and_watched(tmp_path, folder):
    write_dat(folder, 1, flipped(ratings_of(1)).clip(1))
    sheet = write_sheet(tmp_path / "other/true.csv", ratings_table([1]))
    videos = touch(sheet.with_name("video_list.csv"), b"Experiment_id,Lastfm_tag\n1,fun\n")
    dataset = Deap(str(folder), ratings=str(sheet))
    assert dataset.find().sources[0].files[1:] == (sheet, videos)
    trials = checked(dataset)
    np.testing.assert_array_equal(ratings_in(trials), ratings_of(1))
    assert "altered ratings" in notes_of(trials)
    with pytest.raises(EmobenchError, match=r"dataset\.ratings=nowhere is not a file"):
        Deap(str(folder), ratings="nowhere").find()


def test_a_clean_copy_with_its_sheet_raises_no_note(top, folder):
    write_dat(folder, 1)
    write_sheet(top / "participant_ratings.csv", ratings_table([1]))
    assert notes_of(checked(Deap(str(top)))) == ""


def test_flipped_copy_without_a_sheet_is_refused(folder):
    write_dat(folder, 1, flipped(ratings_of(1)))
    with pytest.raises(EmobenchError, match=r"under 1.*9 - x.*dataset\.ratings") as caught:
        read_all(Deap(str(folder)))
    assert not isinstance(caught.value, DamagedFileError)


def test_clipping_the_zeros_does_not_hide_the_fault(folder):
    for participant in (1, 2, 3):
        write_dat(folder, participant, flipped(ratings_of(participant)).clip(1))
    with pytest.raises(EmobenchError, match=r"None of the 120 trials.*9 - x"):
        checked(Deap(str(folder)))


def test_a_small_gloomy_subset_is_doubted_but_not_refused(folder):
    write_dat(folder, 1, ratings_of(1).clip(max=5))
    assert "That may be true" in notes_of(checked(Deap(str(folder))))


@pytest.mark.parametrize(
    ("alter", "cause"),
    [
        (lambda table: table.assign(Experiment_id=table["Trial"]), "disagree on dominance"),
        (lambda table: table.iloc[1:], "exactly one row"),
        (lambda table: pd.concat([table, table]), "exactly one row"),
        (lambda table: table.assign(Valence=0), "outside 1 to 9"),
    ],
)
def test_a_sheet_that_does_not_fit_is_refused(folder, alter, cause):
    write_dat(folder, 1)
    write_sheet(folder / "participant_ratings.csv", alter(ratings_table([1])))
    with pytest.raises(EmobenchError, match=cause):
        read_all(Deap(str(folder)))


@pytest.mark.parametrize(
    ("data", "ratings", "cause"),
    [
        (DATA.transpose(0, 2, 1), ratings_of(1), r"`data` has the shape \(40, 400, 40\)"),
        (DATA, ratings_of(1).T, r"`labels` has the shape \(4, 40\)"),
        (DATA, (ratings_of(1) > 5) * 1.0, "rating of 0, but the scale runs from 1 to 9"),
    ],
)
def test_altered_files_are_refused(folder, data, ratings, cause):
    with pytest.raises(DamagedFileError, match=cause):
        read_all(Deap(str(write_dat(folder, 1, ratings, data))))


def test_a_cut_down_copy_claims_no_videos_and_says_so(folder):
    write_dat(folder, 1, ratings_of(1)[:2], counting(2, 32, 7680))
    trials = read_all(Deap(str(folder)))
    assert [(trial.stimulus, trial.labels) for trial in trials] == [("", {})] * 2
    assert "videos are unknown" in notes_of(trials)
    assert "lack the baseline" in notes_of(trials)


def test_truncated_files(folder):
    cut_in_half(write_dat(folder, 1))
    shutil.copy(folder / "s01.dat", folder / "s02.mat")
    dataset = Deap(str(folder))
    for source in dataset.find().sources:
        with pytest.raises(DamagedFileError, match=f"{source.files[0].name} is truncated"):
            list(dataset.read(source))
