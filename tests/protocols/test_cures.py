import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from benchmarks.simulation import index_of
from emobench.errors import EmobenchError
from emobench.protocols.blocks import block_numbers
from emobench.protocols.crossed import SubjectAndStimulus
from emobench.protocols.folds import Protocol
from emobench.protocols.in_time import Chronological, TimeBlocks
from tests.papers.checks import over_chance
from tests.running import run

scopes, gaps = st.sampled_from(["pooled", "per_subject"]), st.floats(0, 6)


def design(block, n_subjects=3, n_trials=32, n_sessions=1):
    index = index_of(n_subjects, n_trials, 2, n_sessions)
    y = index["order"].to_numpy() // block % 2
    return index.assign(block=block_numbers(index, y)), y


def distances(index, train, test):
    """Seconds from each training window to the nearest test window of its recording."""
    a, b = index.iloc[train], index.iloc[test]
    between = np.abs(a["time"].to_numpy()[:, None] - b["time"].to_numpy()) - 2.5
    return np.where(a["recording"].to_numpy()[:, None] == b["recording"].to_numpy(), between, 1e9)


@given(st.integers(1, 4), st.integers(2, 4), st.integers(1, 2), gaps, scopes)
@pytest.mark.slow
def test_time_blocks_are_contiguous_whole_and_a_gap_apart(block, n_splits, sessions, gap, scope):
    index, y = design(block, n_sessions=sessions, n_trials=32 * sessions)
    splits = list(TimeBlocks(scope=scope, n_splits=n_splits, gap=gap).split(index, y))
    assert sorted(np.concatenate([test for _, test in splits])) == list(range(len(y)))
    for train, test in splits:
        assert distances(index, train, test).min() >= gap - 1e-5
        for rows in index.iloc[test].groupby("recording").groups.values():
            assert np.ptp(rows) + 1 == len(rows)
            assert index["order"][rows[0]] % 32 == 0 or y[rows[0] - 1] != y[rows[0]]
        peers = np.flatnonzero(index["subject"].isin(index["subject"].iloc[test]))
        dropped = np.setdiff1d(peers, np.r_[train, test])
        assert (distances(index, dropped, test).min(axis=1) < gap).all()


@given(st.floats(0.2, 0.7), gaps, scopes)
def test_chronological_trains_on_the_past_only(share, gap, scope):
    index, y = design(2, n_sessions=2)
    for train, test in Chronological(scope=scope, test_size=share, gap=gap).split(index, y):
        assert index["order"].iloc[train].max() < index["order"].iloc[test].min()
        assert index["order"].iloc[test].nunique() == round(32 * share)
        assert distances(index, train, test).min() >= gap - 1e-5


@given(st.integers(2, 7), st.integers(2, 4), st.integers(0, 99))
def test_neither_test_subjects_nor_test_stimuli_are_trained_on(n_subjects, n_groups, seed):
    index, y = design(1, n_subjects, 8)
    splits = list(SubjectAndStimulus(n_stimulus_splits=n_groups, random_state=seed).split(index, y))
    assert sorted(np.concatenate([test for _, test in splits])) == list(range(len(y)))
    for train, test in splits:
        for unit in ("subject", "stimulus"):
            assert set(index[unit].iloc[train]).isdisjoint(index[unit].iloc[test])


@pytest.mark.parametrize(
    ("splitter", "block", "change", "message"),
    [
        (TimeBlocks(), 16, {}, "never recurs"),
        (TimeBlocks(n_splits=5), 8, {}, "Set protocol.n_splits=4"),
        (TimeBlocks(gap=999), 4, {}, "protocol.gap=999"),
        (Chronological(), 16, {}, "follow each other in time"),
        (Chronological(), 2, {"order": -1}, "order in which the trials were recorded"),
        (SubjectAndStimulus(), 1, {"stimulus": ""}, "which stimulus"),
    ],
)
def test_what_the_design_does_not_allow_is_refused(splitter, block, change, message):
    index, y = design(block)
    with pytest.raises(EmobenchError, match=message):
        Protocol(splitter).folds(index.assign(**change), y, "ab")


@pytest.mark.slow
@pytest.mark.parametrize("name", ["time_blocks", "chronological", "subject_and_stimulus"])
def test_each_finds_a_planted_signal_and_none_in_noise(shared_home, name):
    data = "dataset.subjects=4", "dataset.seconds=4", "preprocess.channels=[F3,F4,P3]"
    n_tested = 32 if name == "chronological" else 160
    planted = run(shared_home, *data, f"protocol={name}", "search=grid", "search.n_folds=1")
    assert over_chance(planted, n_tested) > 1 and planted["confounds"] == []
    noise = run(shared_home, *data, f"protocol={name}", "dataset.effect=0")
    assert abs(over_chance(noise, n_tested)) < 1
