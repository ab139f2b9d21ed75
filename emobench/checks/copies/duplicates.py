"""Whether a split puts the same samples on both sides."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from emobench.errors import listing
from emobench.protocols.folds import Fold
from emobench.records.notes import Note


@dataclass(frozen=True)
class Duplicates:
    """Pairs of pieces with the same samples, and for each of the two its rows as (first, past)."""

    pieces: np.ndarray  # (pairs, 2)
    rows: np.ndarray  # (pairs, 2, 2)
    name: Callable[[int], str]  # of a piece
    recordings: np.ndarray  # of each row
    subjects: np.ndarray  # of each row

    @classmethod
    def among(
        cls,
        repeats: pd.DataFrame,
        piece_of_row: np.ndarray,
        name: Callable[[int], str],
        index: pd.DataFrame,
        spans: np.ndarray | None = None,
    ) -> "Duplicates":
        """Place repeats among rows, which are in the order of their pieces.

        `spans` says from when to when each row lies in its piece; without it a row is all of it.
        """
        pieces = repeats[["a", "b"]].to_numpy(int)
        rows = np.stack([np.searchsorted(piece_of_row, pieces, s) for s in ("left", "right")], 2)
        if spans is not None and len(pieces):
            times = repeats[["a_from", "a_to", "b_from", "b_to"]].to_numpy(float).reshape(-1, 2, 2)
            apart = 2 * max(np.abs(spans).max(), times.max()) + 1  # lays the pieces end to end
            starts, ends = (spans + apart * piece_of_row[:, None]).T
            times = times + apart * pieces[..., None]
            first = np.searchsorted(ends, times[..., 0], "right")
            rows = np.stack([first, np.searchsorted(starts, times[..., 1], "right")], 2)
        used = (rows[..., 1] > rows[..., 0]).all(axis=1)
        recordings, subjects = index["recording"].to_numpy(), index["subject"].to_numpy()
        return cls(pieces[used], rows[used], name, recordings, subjects)

    def divided_by(self, folds: Sequence[Fold]) -> str | None:
        """Name the pairs that some fold has on both sides, if there are any."""
        divided = np.zeros(len(self.pieces), bool)
        for fold in folds if len(self.pieces) else ():
            trained, tested = self._among(fold.train), self._among(fold.test)
            divided |= (trained & tested[:, ::-1]).any(axis=1)
        return self._named(divided) if divided.any() else None

    def notes(self, folds: Sequence[Fold]) -> list[Note]:
        """Tell of copies that are no leak."""
        if not len(self.pieces) or self.divided_by(folds):
            return []
        named = self._named(np.ones(len(self.pieces), bool))
        harmless = "No fold has them on both sides, but they count twice."
        return [Note("harmless_copies", "data", f"{named}. {harmless}")]

    def _among(self, rows: np.ndarray) -> np.ndarray:
        before = np.r_[0, np.bincount(rows, minlength=len(self.recordings)).cumsum()]
        return before[self.rows[..., 1]] > before[self.rows[..., 0]]

    def twins(self) -> dict[tuple[str, str], np.ndarray]:
        """Return the subjects who have most of their rows in common, with their pairs' places."""
        codes, names = pd.factorize(self.subjects)
        owners = codes[self.rows[..., 0]]
        sizes, twins = np.bincount(codes), {}
        by_pair = pd.DataFrame(np.sort(owners, axis=1)).groupby([0, 1]).indices
        for (first, second), places in sorted(by_pair.items()):
            starts, ends = self.rows[places].reshape(-1, 2).T
            covered = np.unique(np.concatenate(list(map(np.arange, starts, ends))))
            shares = np.bincount(codes[covered], minlength=len(sizes)) / sizes
            if first != second and shares[[first, second]].min() > 0.5:
                twins[names[first], names[second]] = places
        return twins

    def _named(self, chosen: np.ndarray) -> str:
        """Name repeated subjects with one example, and then a pair from each two recordings."""
        twins = {names: places for names, places in self.twins().items() if chosen[places].any()}
        examples = chosen.copy()
        for places in twins.values():
            examples[places] = False
        examples[chosen.argmax()] = True
        recordings = self.recordings[self.rows[examples, :, 0]]
        firsts = np.unique(recordings, axis=0, return_index=True)[1]
        names = [f"{self.name(a)} and {self.name(b)}" for a, b in self.pieces[examples][firsts[:6]]]
        others = len(np.unique(self.pieces[chosen], axis=0)) - len(names)
        more = f"; and in {others} more pairs" if others else ""
        named = f"The same samples are in {'; in '.join(names)}{more}"
        if not twins:
            return named
        pairs = listing([f"{first} and {second}" for first, second in twins], most=64)
        return f"Subjects repeat each other: {pairs}. {named}"
