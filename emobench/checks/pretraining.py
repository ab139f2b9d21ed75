"""What a network's starting weights were trained on, and whether a run is tested on that."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Literal

import numpy as np
import pandas as pd

from emobench._utils.files import digest
from emobench.checks.copies.landmarks import LANDMARK, LANDMARK_FORMAT
from emobench.checks.copies.repeats import find_repeats
from emobench.datasets.first_pass import trial_names
from emobench.datasets.pair import TRAINING
from emobench.errors import EmobenchError, listing
from emobench.protocols.folds import Fold
from emobench.records.models import ModelRecord, TrainedOn
from emobench.records.notes import Note
from emobench.records.runs import DataSummary

_TRIAL = ("person", "session", "trial")
_LISTS = ("trials", "people", "names", "stimuli", "adapted_to")


@dataclass(frozen=True)
class Provenance:
    """A run's trials, or its windows, each with `unmarked_digest` and `person`.

    `public` names the dataset of a piece, if its trials have the same names on every disk.
    """

    table: pd.DataFrame
    landmarks: Callable[[], np.ndarray]  # by position in the table
    of_rows: Callable[[np.ndarray], np.ndarray]  # the positions that some rows are made of

    def named_by(self, *columns: str) -> np.ndarray:
        """Name each piece of a public dataset by these columns, and give the others no name."""
        rows = self.table[["public", *columns]].astype(str).to_numpy().tolist()
        rows = [[own.removeprefix(TRAINING) for own in row] for row in rows]
        return np.array([digest(*row) if row[0] and row[-1] else "" for row in rows])


@dataclass(frozen=True)
class Pretraining:
    """The weights that a method starts from."""

    hashes: list[str]
    models: list[ModelRecord]  # the kept models that they come from
    landmarks: list[Path]  # of each of those
    all_kept: bool  # or else some come from a file that says nothing of its data

    def __post_init__(self) -> None:
        for model, path in zip(self.models, self.landmarks, strict=True):
            if model.trained_on.landmark_format > LANDMARK_FORMAT:
                raise EmobenchError(
                    f"model.weights: {path} was written by a newer emobench, so it cannot be "
                    "compared with the test data. Upgrade emobench."
                )

    @cached_property
    def trained_on(self) -> TrainedOn:
        """All that the weights have learned from."""
        records = [model.trained_on for model in self.models]
        lists = {key: [one for own in records for one in getattr(own, key)] for key in _LISTS}
        oldest = min((own.landmark_format for own in records), default=LANDMARK_FORMAT)
        known = self.all_kept and all(own.known for own in records)
        return TrainedOn(known=known, landmark_format=oldest, **lists)

    @property
    def state(self) -> Literal["checked", "unknown"] | None:
        """Whether their data can be compared with the test data; None without weights."""
        if not self.hashes:
            return None
        return "checked" if self.trained_on.known and not self.trained_on.adapted_to else "unknown"

    def notes(
        self,
        pieces: Provenance,
        folds: Sequence[Fold],
        data: DataSummary,
        names: Sequence[str],
        met: bool,
    ) -> list[Note]:
        """Say what is doubtful about the weights. With `met`, they have met the test data."""
        if not self.hashes:
            return []
        texts = [*self._doubts(data, names), *self._stimuli_met(pieces, folds)]
        if self.state == "checked" and not met:
            texts.append("model.weights were trained on none of the test data.")
        return [Note("starting_weights", "method", text) for text in texts]

    def write_with(
        self, pieces: Provenance, rows: np.ndarray, file: Path, adapted_to: Sequence[str]
    ) -> TrainedOn:
        """Store the landmarks of all that a model has learned from, and return its `trained_on`."""
        used, own = pieces.of_rows(rows), pieces.landmarks()
        np.save(file, self._after(own[np.isin(own["piece"], used)], len(pieces.table)))
        table, before = pieces.table.iloc[used], self.trained_on
        new = {
            "trials": table["unmarked_digest"],
            "people": table["person"],
            "names": pieces.named_by(*_TRIAL)[used].tolist(),
            "stimuli": pieces.named_by("stimulus")[used].tolist(),
            "adapted_to": adapted_to,
        }
        lists = {key: sorted({*getattr(before, key), *new[key]} - {""}) for key in _LISTS}
        return TrainedOn(known=before.known, landmark_format=before.landmark_format, **lists)

    def _doubts(self, data: DataSummary, names: Sequence[str]) -> Iterator[str]:
        if not self.trained_on.known:
            yield (
                "emobench cannot see what model.weights were trained on. If that includes test "
                "recordings, the score is too high."
            )
        if self.trained_on.landmark_format < LANDMARK_FORMAT:
            yield (
                "model.weights were kept by an earlier release, so a re-referenced copy of their "
                "training data would not be recognised."
            )
        if files := self.trained_on.adapted_to:
            yield (
                f"model.weights were adapted to the unlabelled signal in {listing(files)}. If that "
                "is a test subject's, the method had unlabelled access, which emobench cannot see."
            )
        for model in self.models:
            own = model.data
            if (own.channels, own.sfreq) != (data.channels, data.sfreq):
                yield (
                    f"model.weights were trained on {listing(own.channels, 64)} at "
                    f"{own.sfreq:g} Hz. This run's channels, their order or its rate differ, so "
                    "weights that fit may mean something else here. Match them with "
                    "preprocess.channels and preprocess.resample."
                )
            if (theirs := model.signal.names) and theirs != list(names):
                yield (
                    f"model.weights were trained on the values {listing(theirs)} of each channel, "
                    f"and this run has {listing(names)}, so weights that fit may mislead."
                )

    def test_data_met(self, pieces: Provenance, folds: Sequence[Fold]) -> str | None:
        """Name the test data that the weights were trained on, if there is any."""
        if not self.hashes:
            return None
        table, people = pieces.table, pieces.table["person"].to_numpy()
        seen, met = self._seen(pieces), np.isin(people, self.trained_on.people)
        met |= np.isin(people, people[seen])
        tested = np.zeros(len(table), bool)
        tested[np.concatenate([pieces.of_rows(fold.test) for fold in folds])] = True
        if (seen & tested).any():
            return f"test data: {trial_names(table[seen & tested])}"
        if (met := met & _tested_as_new(people, pieces, folds)).any():
            subjects = listing(table.loc[met, "subject"].unique())
            return f"other trials of subjects who are tested as new: {subjects}"
        return None

    def _stimuli_met(self, pieces: Provenance, folds: Sequence[Fold]) -> Iterator[str]:
        stimuli = pieces.named_by("stimulus")
        met = np.isin(stimuli, self.trained_on.stimuli)
        if (met & _tested_as_new(stimuli, pieces, folds)).any():
            yield (
                "model.weights were trained on stimuli that the split holds out, so the score does "
                "not show how the method does on new stimuli."
            )

    def _seen(self, pieces: Provenance) -> np.ndarray:
        """Mark the pieces that the weights were trained on, whole or in part, under any name."""
        seen = np.isin(pieces.table["unmarked_digest"], self.trained_on.trials)
        # Another feature file of the same trial has no value in common with it.
        seen |= np.isin(pieces.named_by(*_TRIAL), self.trained_on.names)
        if self.landmarks:
            repeats = find_repeats(self._after(pieces.landmarks(), len(seen)))
            pairs = repeats[["a", "b"]].to_numpy(int)
            seen[pairs[(pairs[:, 0] < len(seen)) & (pairs[:, 1] >= len(seen)), 0]] = True
        return seen

    def _after(self, own: np.ndarray, n_pieces: int) -> np.ndarray:
        """Append the weights' landmarks, as further pieces."""
        found = [own]
        for path in self.landmarks:
            found.append(np.load(path).astype(LANDMARK))
            found[-1]["piece"] += n_pieces
            n_pieces = found[-1]["piece"].max(initial=n_pieces) + 1
        return np.concatenate(found)


def _tested_as_new(names: np.ndarray, pieces: Provenance, folds: Sequence[Fold]) -> np.ndarray:
    """Mark the pieces that a fold tests without training on any of the same name."""
    as_new = np.zeros(len(names), bool)
    for fold in folds:
        test, train = pieces.of_rows(fold.test), pieces.of_rows(fold.train)
        as_new[test[~np.isin(names[test], names[train])]] = True
    return as_new
