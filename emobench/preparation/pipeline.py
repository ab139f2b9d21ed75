"""From any source to labelled rows and their folds. All refusals come before any slow work."""

import uuid
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pandas as pd

from emobench._utils.files import digest
from emobench._utils.own_code import code_names, own_files
from emobench.config.build import Components, build_components
from emobench.config.job import Job
from emobench.datasets.pair import Pair
from emobench.errors import EmobenchError
from emobench.evaluation.fold_loop import Evaluation
from emobench.evaluation.samples import Samples
from emobench.evaluation.smoothed import SMOOTHED_LAYOUTS, Smoothed
from emobench.parallel import Workers
from emobench.preparation.across import on_common_classes
from emobench.preparation.control import shuffled
from emobench.preparation.description import Description, describe
from emobench.preparation.from_files import Files
from emobench.preparation.resetting import unfitted
from emobench.preparation.source import Rows, Source
from emobench.preparation.splitting import checked_folds
from emobench.preparation.weights import starting_weights
from emobench.protocols.blocks import block_numbers
from emobench.protocols.folds import Fold, InnerFolds
from emobench.storage.feature_store import StoredFeatures
from emobench.storage.fingerprint import fingerprint, stage_code
from emobench.storage.origins import Origin
from emobench.targets import Labelling, Target


@dataclass(frozen=True)
class SplitRows:
    """A source's rows under one labelling, and their folds."""

    source: Source
    labellings: tuple[Labelling, Labelling]  # the model's and the selector's
    trials: pd.DataFrame
    shuffled_between: str | None
    rows: Rows
    samples: Samples
    folds: list[Fold]
    inner: InnerFolds

    def evaluation(self, job: Job, workspace: Path) -> Evaluation:
        """Return what each fold needs."""
        parts, seed = self.source.parts, job.settings["seed"]
        validate_on = parts.protocol.validate_on
        return Evaluation(
            self.samples, parts.method, parts.search, self.inner, validate_on, seed, workspace
        )


@dataclass(frozen=True)
class Prepared(SplitRows):
    """A job that is known to be able to run."""

    fingerprint: str
    origin: Origin
    about: Description

    @property
    def components(self) -> Components:
        """The job's parts, unfitted."""
        return self.source.parts

    @property
    def features(self) -> list[StoredFeatures]:
        """Those that are to be computed before the first fold."""
        return self.rows.stored


def prepare(job: Job, workers: Workers, parts: Components | None = None) -> Prepared:
    """Prepare a job on the files of its dataset."""
    return prepare_from(lambda own: Files(job, own, workers), job, parts or build_components(job))


def prepare_from(read: Callable[[Components], Source], job: Job, parts: Components) -> Prepared:
    """Read a source, label its trials, cut them into rows and split those."""
    method, resets = unfitted(parts.method)
    source = read(replace(parts, method=method))
    split = split_rows(source, job, shuffle=None if job.settings["control"] == "none" else 0)
    trials, rows, folds, classes = split.trials, split.rows, split.folds, split.samples.task.classes
    weights = starting_weights(source.parts)

    kinds = [{"_target_": own.get("_target_")} for own in job.datasets.values()]
    decisive = job.decisive_settings, kinds
    if (content := source.content(trials, rows)) is None:
        key = uuid.uuid4().hex
        origin = Origin(job.command, key, code=stage_code("fitting"))
    else:
        labels = [trials[name].tolist() for name in ("y", "selector_y", "answer", "block")]
        data = digest(content, labels, classes, weights.hashes)
        key = fingerprint("fitting", *decisive, data)
        origin = Origin(
            job.command,
            digest(job.decisive_settings, job.datasets),
            data,
            stage_code("fitting"),
            own_files(code_names(decisive)),
            (folds[0].name, len(folds[0].train), len(folds[0].test)),
        )
    about = describe(
        source,
        trials,
        rows,
        split.samples,
        folds,
        labellings=split.labellings,
        shuffled_between=split.shuffled_between,
        resets=resets,
        weights=weights,
    )
    return Prepared(**vars(split), fingerprint=key, origin=origin, about=about)


def split_rows(source: Source, job: Job, shuffle: int | None) -> SplitRows:
    """Label, cut and split. Shuffle 0 is the control's, and the others are a permutation test's."""
    seed, labellings = job.settings["seed"], _labellings(source)
    trials, shuffled_between = _labelled(source.trials, *labellings, seed, shuffle)
    rows = source.rows(trials, labellings[0].classes)
    samples = _smoothed(_samples(rows, labellings[0], source), source.parts)
    folds, inner = checked_folds(source.parts, samples, seed)
    return SplitRows(source, labellings, trials, shuffled_between, rows, samples, folds, inner)


def _labellings(source: Source) -> tuple[Labelling, Labelling]:
    """Return the labels of the model and of the selector."""
    parts = source.parts

    def assigned(target: Target) -> Labelling:
        if isinstance(source.dataset, Pair):
            return on_common_classes(target, source.trials, source.dataset)
        return parts.task.labels(target, source.trials, source.dataset)

    labelling = assigned(parts.target)
    if parts.selector_target is None:
        return labelling, labelling
    if parts.preprocess.average_by_class:
        raise EmobenchError(
            "selector.target has no meaning for trials averaged by another target's classes. "
            "Set selector.target=null."
        )
    return labelling, assigned(parts.selector_target)


def _labelled(
    trials: pd.DataFrame,
    labelling: Labelling,
    for_selector: Labelling,
    seed: int,
    shuffle: int | None,
) -> tuple[pd.DataFrame, str | None]:
    """Add the labels. Shuffle them before they are used, if asked, and say between what."""
    codes = labelling.codes
    used = np.flatnonzero(codes >= 0)
    blocks = np.full(len(trials), -1)  # as before any shuffle, so that the control keeps the design
    blocks[used] = block_numbers(trials.iloc[used], codes[used])
    donors, shuffled_between = np.arange(len(trials)), None
    if shuffle is not None:
        # By the ratings themselves, as a block of one stratum holds several, none to be lost.
        values = np.unique(labelling.y[used], return_inverse=True)[1]
        order, shuffled_between = shuffled(trials.iloc[used], values, seed, shuffle)
        donors[used] = used[order]
    labels = {"y": codes, "selector_y": for_selector.codes, "answer": labelling.y}
    labels = {name: values[donors] for name, values in labels.items()}
    return trials.assign(block=blocks, averaged=False, **labels), shuffled_between


def _samples(rows: Rows, labelling: Labelling, source: Source) -> Samples:
    def of_rows(column: str) -> np.ndarray:
        return rows.groups[column].to_numpy()[rows.owners]

    return Samples(
        rows.index,
        of_rows("y" if labelling.classes else "answer"),
        source.parts.task.on(labelling),
        features=rows.features[0],
        selector_features=rows.features[-1],
        selector_y=of_rows("selector_y"),
        labels_used=of_rows("averaged"),
        tied=source.provided is not None,
    )


def _smoothed(samples: Samples, parts: Components) -> Samples:
    """Smooth the features within each trial, if the run asks for that."""
    if (smoother := parts.smoothing) is None:
        return samples
    if samples.features.layout not in SMOOTHED_LAYOUTS:
        raise EmobenchError(
            f"smoothing does not fit a feature of the layout {samples.features.layout}. "
            "Use one such as differential_entropy, or smoothing=none."
        )
    if parts.method.allowance.using == "past":
        raise EmobenchError(
            "smoothing looks ahead within a trial, which adapt.using=past rules out. Remove one."
        )
    smoother.smooth(np.zeros((2, 1)))  # refuses bad settings before any work
    features = Smoothed(samples.features, smoother, samples.index)
    same = samples.selector_features is samples.features
    for_selector = features if same else samples.selector_features
    return replace(samples, features=features, selector_features=for_selector, tied=True)
