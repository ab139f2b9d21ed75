"""Protocols that keep neighbours in time from standing on both sides of a split."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from emobench.errors import EmobenchError, require_number
from emobench.protocols.splitters import Splitter
from emobench.protocols.units import Split, unit_numbers, untrained_rows


@dataclass
class TimeBlocks(Splitter):
    """Tests on `n_splits` contiguous parts of each recording in turn.

    A part ends only where the class changes, and training keeps `gap` seconds away from it.
    Trials that were not cut from a longer recording count as one recording, in their order.
    """

    unit: str = "block"
    scope: str = "per_subject"
    n_splits: int = 4
    gap: float = 5

    units = ("block",)

    def check(self, index: pd.DataFrame, y: np.ndarray) -> None:
        require_number("protocol.n_splits", self.n_splits, least=2, whole=True)
        require_number("protocol.gap", self.gap, least=0)
        parts = self._parts(index)
        cells = pd.Series(parts).groupby([index["subject"].to_numpy(), y])
        confined = (cells.nunique() == 1).groupby(level=0).any()
        if confined.mean() > 0.5:
            raise EmobenchError(
                f"protocol=time_blocks: in {confined.sum()} of {len(confined)} subjects a class "
                "fills one stretch of time and never recurs, so no split can tell that class from "
                "the time of recording. Use protocol=loso, or record the classes in alternation."
            )
        _require_order(index[~_in_mixed_recording(index)], "time_blocks")

    def _divide(self, index: pd.DataFrame, y: np.ndarray, who: str) -> list[Split]:
        parts = self._parts(index)
        if (found := len(np.unique(parts))) < self.n_splits:
            fewer = f"Set protocol.n_splits={found}" if found > 1 else "Leave that subject out"
            raise EmobenchError(
                f"{who} has {found} block(s) of one class in a recording, too few for "
                f"{self.n_splits} parts. {fewer}, or use protocol=loso."
            )
        return [_apart(index, y, parts == part, self.gap) for part in range(self.n_splits)]

    def _parts(self, index: pd.DataFrame) -> np.ndarray:
        # A recording of one class cannot be divided, so such recordings are lined up as one.
        lines = np.where(_in_mixed_recording(index), index["recording"], -1)
        blocks = index["block"].groupby([index["subject"], lines])
        rank, count = blocks.rank(method="dense") - 1, blocks.transform("nunique")
        return (rank * self.n_splits // count).to_numpy(int)


@dataclass
class Chronological(Splitter):
    """Trains on each subject's earlier trials, and tests on the last share `test_size` of them."""

    scope: str = "per_subject"
    test_size: float = 0.2
    gap: float = 5

    units = ("trial",)

    def check(self, index: pd.DataFrame, y: np.ndarray) -> None:
        require_number("protocol.test_size", self.test_size, above=0, below=1)
        require_number("protocol.gap", self.gap, least=0)
        _require_order(index, "chronological")
        late = self._late(index)
        unseen = untrained_rows(index, y, np.flatnonzero(~late), np.flatnonzero(late))
        if late.all() or np.ptp(y[late]) == 0 or unseen.mean() > 0.5:
            raise EmobenchError(
                f"protocol=chronological: the last {self.test_size:.0%} of the trials do not hold "
                "the classes that come before them, so the classes follow each other in time. "
                "Change protocol.test_size, or use protocol=loso."
            )

    def _divide(self, index: pd.DataFrame, y: np.ndarray, who: str) -> list[Split]:
        if (late := self._late(index)).all():
            raise EmobenchError(f"{who} has one trial, and none before it. Leave that subject out.")
        return [_apart(index, y, late, self.gap)]

    def _late(self, index: pd.DataFrame) -> np.ndarray:
        orders = index["order"].groupby(unit_numbers(index, "subject"))
        n_late = (orders.transform("nunique") * self.test_size).round()
        n_late = n_late.clip(upper=orders.transform("nunique") - 1).clip(lower=1)
        return (orders.rank(method="dense", ascending=False) <= n_late).to_numpy()


def _in_mixed_recording(index: pd.DataFrame) -> np.ndarray:
    return index.groupby("recording")["block"].transform("nunique").to_numpy() > 1


def _require_order(index: pd.DataFrame, protocol: str) -> None:
    if (index["order"] < 0).any():
        raise EmobenchError(
            f"protocol={protocol} needs the order in which the trials were recorded, which this "
            "data does not tell. Number the trials in that order in a manifest's column trial, "
            "give evaluate the times, or use protocol=kfold."
        )


def _apart(index: pd.DataFrame, y: np.ndarray, tested: np.ndarray, gap: float) -> Split:
    """Train on the rows that are not tested, and at least `gap` seconds from all that are."""
    starts = index["time"].to_numpy()
    ends, trained = starts + index["seconds"].to_numpy(), ~tested
    for rows in index.groupby("recording", sort=False).indices.values():
        held, others = rows[tested[rows]], rows[~tested[rows]]
        if len(held) and len(others):
            # Of the tested rows that begin before a row's end, some may not be over at its start.
            begun = np.searchsorted(np.sort(starts[held]), ends[others] + gap - 1e-6)
            over = np.searchsorted(np.sort(ends[held]), starts[others] - gap + 1e-6)
            trained[others[begun > over]] = False
    if len(np.unique(y[trained])) < min(len(np.unique(y[~tested])), 2):
        raise EmobenchError(f"protocol.gap={gap} leaves too little to train on. Lower it.")
    return np.flatnonzero(trained), np.flatnonzero(tested)
