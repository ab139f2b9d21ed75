"""What a result says of its data, and what the checks are told of it. No fold depends on this."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from emobench._utils.files import digest
from emobench.checks.base import History
from emobench.checks.copies.duplicates import Duplicates
from emobench.checks.pretraining import Pretraining, Provenance
from emobench.config.build import Components
from emobench.errors import listing
from emobench.evaluation.samples import Samples
from emobench.preparation.resetting import Resetter
from emobench.preparation.source import Rows, Source
from emobench.protocols.folds import Fold
from emobench.protocols.units import unit_numbers
from emobench.records.notes import Note
from emobench.records.runs import DataSummary
from emobench.tags import tags_of
from emobench.targets import Labelling


@dataclass(frozen=True)
class Description:
    """All that is known of a job's data before a fold has run."""

    data: DataSummary
    notes: list[Note]
    duplicates: Duplicates
    history: History
    provenance: Provenance
    weights: Pretraining


def describe(
    source: Source,
    trials: pd.DataFrame,
    rows: Rows,
    samples: Samples,
    folds: Sequence[Fold],
    *,
    labellings: tuple[Labelling, Labelling],
    shuffled_between: str | None,
    resets: Resetter,
    weights: Pretraining,
) -> Description:
    """Describe the rows, and look for what they share with each other and with the weights."""
    index, features, classes = samples.index, samples.features, samples.task.classes
    labelling, for_selector = labellings
    used, trial_of_row = trials[trials["y"] >= 0], unit_numbers(index, "trial")
    # Windows may differ between two runs that test the same trials in the same folds.
    sides = [[np.unique(trial_of_row[own]).tolist() for own in (f.train, f.test)] for f in folds]
    data = DataSummary(
        n_subjects=index["subject"].nunique(),
        n_trials=int(trial_of_row.max()) + 1,
        n_windows=len(index),
        channels=list(features.channels),
        sfreq=source.recorded_sfreq or features.sfreq,
        values_per_channel=len(features.names) or None,
        target=labelling.name,
        classes=list(classes),
        windows_per_class=[int(np.sum(samples.y == code)) for code in range(len(classes))],
        one_trial_per_class=bool(classes) and _one_trial_per_class(used),
        shuffled_between=shuffled_between,
        recordings_digest=digest(used["digest"].tolist(), used["subject"].tolist()),
        labels_digest=digest(used["answer"].tolist(), classes),
        folds_digest=digest(sides),
        synthetic=source.synthetic,
        complete=source.complete,
        excluded=list(source.excluded),
        calibration_trials=_calibration_trials(samples, folds),
        provided=source.provided,
        pretraining=weights.state,
    )
    duplicates, provenance = source.duplicates(trials, rows), source.provenance(trials, rows)
    history = History(
        fitted_steps=list(dict.fromkeys(resets.kept)),
        weights=weights.state,
        weights_met=weights.test_data_met(provenance, folds),
        made_elsewhere=source.made_elsewhere,
    )
    selectors_own = (note for note in for_selector.notes if note not in labelling.notes)
    notes = [
        *source.notes,
        *labelling.notes,
        *_order_notes(source.parts, index),
        *(note.reworded(f"For the selector: {note}") for note in selectors_own),
        *_reset_notes(resets),
        *duplicates.notes(folds),
        *weights.notes(provenance, folds, data, features.names, met=bool(history.weights_met)),
    ]
    return Description(data, notes, duplicates, history, provenance, weights)


def _reset_notes(resets: Resetter) -> list[Note]:
    if not (forgotten := ", ".join(dict.fromkeys(resets.forgotten))):
        return []
    text = f"The estimator had stored state, so it was rebuilt without {forgotten}."
    return [Note("estimator_reset", "method", text)]


def _order_notes(parts: Components, index: pd.DataFrame) -> list[Note]:
    """Say so if adaptation takes the earliest signal, and the data does not tell which that is."""
    allowance = parts.method.allowance
    if allowance.using == "all" and not tags_of(parts.method.adapt).calibrates:
        return []
    if (index["order"] < 0).any():
        text = (
            "The order of recording is unknown, so adaptation takes the trials as they are stored."
        )
        return [Note("order_unknown", "data", text)]
    sessions = index.drop_duplicates(["subject", "session"])
    stems = sessions["session"].astype(str).str.replace("[0-9]+", "", regex=True)
    if allowance.by == "session" or stems.groupby(sessions["subject"]).nunique().max() < 2:
        return []
    text = (
        "The order of the sessions is unknown, so adaptation takes them by name: "
        f"{listing(sessions['session'].unique())}. Number them if they were recorded otherwise."
    )
    return [Note("session_order_unknown", "data", text)]


def _calibration_trials(samples: Samples, folds: Sequence[Fold]) -> list[int] | None:
    """Give the fewest and the most trials of a class that a test subject gave."""
    if not len(rows := np.concatenate([fold.calibration for fold in folds])):
        return None
    given = samples.index.assign(y=samples.y, unit=unit_numbers(samples.index, "trial")).iloc[rows]
    counts = given.groupby(["subject", "y"])["unit"].nunique()
    return [int(counts.min()), int(counts.max())]


def _one_trial_per_class(trials: pd.DataFrame) -> bool:
    """Tell whether most subjects have several classes, and a single trial of each."""
    labels = trials.groupby("subject")["y"]
    return bool(((labels.size() == labels.nunique()) & (labels.size() > 1)).mean() > 0.5)
