"""Holding out more than subjects: their stimuli too, or their whole dataset."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from emobench.errors import EmobenchError, require_number
from emobench.protocols.splitters import Splitter
from emobench.protocols.units import Split, Units


@dataclass
class SubjectAndStimulus(Splitter):
    """Tests each group of subjects on each group of stimuli, having trained on neither."""

    unit: str = "subject"
    n_splits: int | None = None  # groups of subjects; None is five, or fewer if they are
    n_stimulus_splits: int = 3

    units = ("subject",)

    def _divide(self, index: pd.DataFrame, y: np.ndarray, who: str) -> list[Split]:
        if (index["stimulus"] == "").any():
            raise EmobenchError(
                "protocol=subject_and_stimulus: the data does not say which stimulus each trial "
                "had. Name them in a manifest's column stimulus, or use protocol=loso."
            )
        rng = np.random.default_rng(self.random_state or 0)
        subjects, stimuli = (Units.of(index, y, unit, rng) for unit in ("subject", "stimulus"))
        if stimuli.pure and np.bincount(stimuli.classes).min() < 2:
            raise EmobenchError(
                "protocol=subject_and_stimulus: a class has a single stimulus, so no split can "
                "tell the class from the stimulus. Use protocol=loso."
            )
        n_splits = self.n_splits if self.n_splits is not None else max(min(5, len(subjects)), 2)
        require_number("protocol.n_splits", n_splits, least=2, most=len(subjects), whole=True)
        n_groups = self.n_stimulus_splits
        require_number(
            "protocol.n_stimulus_splits", n_groups, least=2, most=len(stimuli), whole=True
        )
        splits = [
            (np.intersect1d(others, other_clips, True), np.intersect1d(held, held_clips, True))
            for others, held in subjects.folds(n_splits)
            for other_clips, held_clips in stimuli.folds(n_groups)
        ]
        return [(train, test) for train, test in splits if len(test)]


@dataclass
class CrossDataset(Splitter):
    """Trains on all of one dataset, and tests on all of another."""

    unit: str = "subject"

    units = ("subject",)

    def _divide(self, index: pd.DataFrame, y: np.ndarray, who: str) -> list[Split]:
        if "held_out" not in index:
            raise EmobenchError(
                "protocol=cross_dataset needs a second dataset. Add test_dataset=NAME and "
                "test_dataset.path=FOLDER."
            )
        held_out = index["held_out"].to_numpy(bool)
        return [(np.flatnonzero(~held_out), np.flatnonzero(held_out))]
