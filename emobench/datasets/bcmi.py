"""BCMI calibration: music made to induce an emotion (Daly et al., OpenNeuro ds002722)."""

from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from emobench.datasets.bids import Bids
from emobench.errors import EmobenchError
from emobench.formats.tables import numbers

_LEVELS = {"L": "1", "N": "5", "H": "9"}
_TARGETS = {
    code: f"{valence}V{arousal}A"
    for code, (arousal, valence) in enumerate(((a, v) for a in _LEVELS for v in _LEVELS), start=1)
}
_PIECES = range(101, 210)


@dataclass
class Bcmi(Bids):
    """The labels, valence and arousal are what the music aimed at, not what the listener felt."""

    name = "bcmi"
    where_to_get = "Get it from OpenNeuro (https://openneuro.org/datasets/ds002722)."
    usual_target = "label"
    rating_scale = (1.0, 9.0)
    has_neutral = True
    class_order = tuple(_TARGETS.values())
    complete_trials = 19 * 90

    def known_labels(self) -> Collection[str]:
        return self.class_order

    def subject_of(self, path: Path) -> str:
        name = super().subject_of(path)
        return str(int(name)) if name.isdigit() else name

    def trial_rows(self, table: pd.DataFrame, file: Path) -> pd.DataFrame:
        """Keep the rows that name a target, each with the piece that starts at the same time."""
        codes = pd.Series(numbers(table, "trial_type", file), table.index)
        onsets = pd.Series(numbers(table, "onset", file), table.index).round(2)
        is_piece, is_target = codes.isin(_PIECES), codes.isin(_TARGETS)
        if not is_target.any() and len(table):
            raise EmobenchError(
                f"{file} has no trial_type from 1 to 9, as ds002722 has. For other studies, "
                "use dataset=bids."
            )
        pieces = {
            onset: f"{code:.0f}"
            for onset, code in zip(onsets[is_piece], codes[is_piece], strict=True)
        }
        labels = [_TARGETS[int(code)] for code in codes[is_target]]
        return (
            table[is_target]
            .assign(
                trial_type=labels,
                valence=[_LEVELS[label[0]] for label in labels],
                arousal=[_LEVELS[label[2]] for label in labels],
                stim_file=[pieces.get(onset, "") for onset in onsets[is_target]],
            )
            .astype(str)
        )
