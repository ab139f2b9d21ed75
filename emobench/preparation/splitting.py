"""A job's folds, refused before any work if they cannot be trained, divided or scored."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np
import pandas as pd

from emobench.config.build import Components
from emobench.errors import EmobenchError, listing
from emobench.evaluation.contracts import needs_inner_folds
from emobench.evaluation.method import seeded_clone
from emobench.evaluation.samples import Samples
from emobench.protocols.folds import Fold, InnerFolds
from emobench.tags import tags_of


def checked_folds(parts: Components, samples: Samples, seed: int) -> tuple[list[Fold], InnerFolds]:
    """Split the rows, and refuse a fold that could not be divided again where it must be."""
    index, y = samples.index, samples.strata
    protocol = replace(parts.protocol, splitter=seeded_clone(parts.protocol.splitter, seed))
    folds = protocol.folds(index, y, samples.task.classes)
    allowance, step = parts.method.allowance, parts.method.adapt
    adapted = partial(allowance.applied, step=step, tied=samples.tied)
    inner = replace(protocol.inner_folds(index, folds), adapted=adapted)
    folds = [adapted(allowance.unbalanced(fold, index, y), index, y) for fold in folds]
    _require_rows_left(folds, index, allowance.using)
    if tags_of(step).calibrates and step.k and not any(len(f.calibration) for f in folds):
        raise EmobenchError(
            "adapt=calibrate needs test subjects who are not trained on, and who have two trials "
            "or more of a class. Use protocol=loso, on data with several trials per class."
        )
    searches_inside = parts.search is not None and protocol.validate_on == "train"
    sets_aside = not inner.refit and protocol.validate_on == "train"
    if searches_inside or sets_aside or needs_inner_folds(parts.method, protocol.validate_on):
        for fold in folds:
            rows = fold.train[~np.isin(fold.train, fold.calibration)]
            try:
                inner.split(index.iloc[rows], y[rows], 1, seed)
            except EmobenchError as error:
                raise EmobenchError(f"In {fold.name}: {error}") from None
    return folds, inner


def _require_rows_left(folds: Sequence[Fold], index: pd.DataFrame, using: object) -> None:
    subjects, key = index["subject"], "test_dataset" if "held_out" in index else "dataset"
    for fold in (fold for fold in folds if len(fold.unscored)):
        if lost := set(subjects.iloc[fold.unscored]) - set(subjects.iloc[fold.test]):
            raise EmobenchError(
                f"adapt.using={using} takes all of the signal of subject {listing(sorted(lost))}, "
                f"and leaves none to score. Lower it, or add them to {key}.exclude."
            )
