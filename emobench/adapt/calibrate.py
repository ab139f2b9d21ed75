"""A few labelled trials of the new subject, as a calibration session would give."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from emobench.errors import require_number
from emobench.protocols.blocks import in_time
from emobench.protocols.units import unit_numbers


@dataclass
class Calibrate:
    """Moves each new subject's first `k` trials of every class into the training rows."""

    k: int = 1

    def labelled_rows(self, index: pd.DataFrame, y: np.ndarray) -> np.ndarray:
        """Mark those trials among new subjects' rows. One of each class stays to be tested."""
        require_number("adapt.k", self.k, least=0, whole=True)
        order = in_time(index)
        rows = index.iloc[order]
        trials = pd.Series(unit_numbers(rows, "trial")).groupby([rows["subject"].array, y[order]])
        rank, count = trials.rank(method="dense"), trials.transform("nunique")
        chosen = np.empty(len(y), bool)
        chosen[order] = (rank <= self.k) & (rank < count)
        return chosen
