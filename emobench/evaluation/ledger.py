"""The record of which rows each step saw, and the leaks that follow from it."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import pandas as pd

from emobench.protocols.folds import Fold
from emobench.protocols.sides import Sides
from emobench.records.findings import LEAKS, Access
from emobench.records.folds import LedgerEntry, Use

_LEAK_OF_USE = {
    "built": "label_averaging",
    "fitted": "fitted_on_test",
    "tuned": "tuned_on_test",
    "tied": "trial_shared",
}


@dataclass
class Ledger:
    """One fold's record. Nothing in it comes from a setting: only from the rows handed out."""

    index: pd.DataFrame
    fold: Fold
    seen: dict[tuple[str, Use], np.ndarray] = field(default_factory=dict)

    def record(self, step: str, use: Use, rows: np.ndarray) -> None:
        """Note that `step` used these rows."""
        self.seen.setdefault((step, use), np.zeros(len(self.index), bool))[rows] = True

    def entries(self) -> list[LedgerEntry]:
        """List each step's use of rows, and how many of them were test rows."""
        test = self.fold.test
        return [
            LedgerEntry(
                step=step, use=use, n_rows=int(seen.sum()), n_test_rows=int(seen[test].sum())
            )
            for (step, use), seen in self.seen.items()
        ]

    def leaks(self) -> list[str]:
        """Return the codes of the leaks in this fold."""
        found = {_LEAK_OF_USE.get(entry.use) for entry in self.entries() if entry.n_test_rows}
        if self._sides.on_both(self.fold, "trial").any():
            found.add("trial_shared")
        return [code for code in LEAKS if code in found]

    def access(self) -> Access:
        """Return what of the test subjects was used. Rows to adapt to never come with labels."""
        fold = self.fold
        if any(seen[fold.calibration].any() for seen in self.seen.values()):
            return "labelled"
        adapted = [seen for (_, use), seen in self.seen.items() if use == "adapted"]
        theirs = np.r_[fold.test, fold.unscored]
        return "unlabelled" if any(seen[theirs].any() for seen in adapted) else "none"

    def shared(self) -> list[str]:
        """Return which of subject, session and stimulus occur on both sides of the split."""
        return self._sides.shared(self.fold)

    @cached_property
    def _sides(self) -> Sides:
        return Sides(self.index)
