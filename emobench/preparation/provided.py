"""Fitting a job to the publisher's feature files, and refusing what cannot apply to them."""

from dataclasses import fields, replace
from typing import Any

from emobench.config.build import Components
from emobench.config.job import Job
from emobench.datasets.provided import FeatureChoice, WithFeatures
from emobench.errors import EmobenchError, listing
from emobench.evaluation.contracts import check_method
from emobench.features.provided import Provided
from emobench.preparation.across import keyed_as
from emobench.records.notes import Note
from emobench.records.runs import ProvidedFeatures
from emobench.signal.preprocess import Preprocess
from emobench.signal.windows import Window

AS_IN_THE_FILES = "provided"  # a value of window.seconds

_NEEDS_NO_SIGNAL = ("channels", "crop", "leave_out")
_OR_COMPUTE = "or compute features from the recordings, as with feature=differential_entropy"


def on_feature_files(parts: Components) -> Components:
    """Under `feature=provided`, return parts whose datasets read the features in their windows."""
    if not isinstance(feature := parts.feature, Provided):
        if isinstance(parts.selector_feature, Provided):
            raise EmobenchError("selector.feature can be the publisher's only if feature=provided.")
        return parts
    check_method(parts.method, feature)  # a selector gets these features too, in place of its own
    readers = {
        key: _reader(key, getattr(parts, key))
        for key in ("dataset", "test_dataset")
        if getattr(parts, key) is not None
    }
    names = {key: feature.named_in(reader) for key, reader in readers.items()}
    seconds = _window_seconds(parts.window, readers)
    _check_preprocess(parts.preprocess, seconds)
    if parts.method.allowance.using == "past":
        raise EmobenchError(
            "adapt.using=past rules out looking ahead within a trial, which the publisher's "
            f"smoothing may do. Remove it, {_OR_COMPUTE}."
        )
    changed: dict[str, Any] = {
        key: reader.reading(FeatureChoice(*names[key], seconds)) for key, reader in readers.items()
    }
    return replace(parts, window=Window(seconds), selector_feature=None, **changed)


def provided_features(parts: Components) -> tuple[ProvidedFeatures | None, float | None]:
    """Return the publisher's feature that these parts read, and the rate of its recordings."""
    if not isinstance(dataset := parts.dataset, WithFeatures) or dataset.features is None:
        return None, None
    choice = dataset.features
    return ProvidedFeatures(name=choice.name, **vars(choice)), dataset.recorded_sfreq


def provided_notes(parts: Components, job: Job) -> list[Note]:
    """Say what the checks cannot see, and which settings work otherwise than usual."""
    if (choice := provided_features(parts)[0]) is None:
        return []
    tied = (
        "Their smoothing ties the windows of a trial together."
        if choice.smoothing
        else "They may be smoothed, so the windows of a trial count as tied together."
    )
    notes = [
        f"The features are the publisher's {choice.name}, in windows of {choice.seconds:g} s. The "
        "publisher's processing is outside the ledger, which cannot tell whether it mixed trials. "
        + tied
    ]
    if choice.smoothing and parts.smoothing is not None:
        notes.append(
            "smoothing is applied on top of the publisher's. smoothing=none leaves it out."
        )
    if (job.settings["selector"] or {}).get("feature"):
        notes.append(
            "No recording is read, so the selector judges the publisher's features, and not "
            "those of selector.feature."
        )
    return [Note("provided_features", "data", text) for text in notes]


def _reader(key: str, dataset: object) -> WithFeatures:
    if not isinstance(dataset, WithFeatures):
        raise EmobenchError(
            f"feature=provided: this {key} has no feature files. Set {key} to seed, seed_iv, "
            f"seed_v or faced, {_OR_COMPUTE}."
        )
    return dataset


def _window_seconds(window: Window, readers: dict[str, WithFeatures]) -> float:
    if window.overlap:
        raise EmobenchError(
            f"window.overlap={window.overlap}: the publisher's windows do not overlap. "
            f"Set it to 0, {_OR_COMPUTE}."
        )
    offered = []
    for key, reader in readers.items():
        with keyed_as(key):
            offered.append(reader.feature_seconds())
    found = " and ".join(
        f"{' or '.join(f'{seconds:g}' for seconds in own)} s in {reader.name}"
        for reader, own in zip(readers.values(), offered, strict=True)
    )
    common = [seconds for seconds in offered[0] if seconds in offered[-1]]
    if not common:
        raise EmobenchError(
            f"feature=provided: the windows of the feature files last {found}. Use files of one "
            f"length, {_OR_COMPUTE}."
        )
    if window.seconds == AS_IN_THE_FILES:
        return common[0]
    if window.seconds not in common:
        asked = "null" if window.seconds is None else window.seconds
        raise EmobenchError(
            f"window.seconds={asked}: the windows of the feature files that were found last "
            f"{found}. Set window.seconds={common[0]:g}, {_OR_COMPUTE}."
        )
    return common[common.index(window.seconds)]


def _check_preprocess(preprocess: Preprocess, seconds: float) -> None:
    neutral = {
        own.name: own.default
        for own in fields(Preprocess)
        if own.name not in _NEEDS_NO_SIGNAL and getattr(preprocess, own.name) != own.default
    }
    if neutral:
        fixes = (f"preprocess.{key}={_typed(value)}" for key, value in neutral.items())
        raise EmobenchError(
            f"feature=provided reads no signal, so {listing(f'preprocess.{k}' for k in neutral)} "
            f"cannot apply. Set {' '.join(fixes)}, {_OR_COMPUTE}."
        )
    preprocess.validate(1)
    if any(edge % seconds for edge in preprocess.crop or () if edge is not None):
        raise EmobenchError(
            f"preprocess.crop={preprocess.crop} would cut through the publisher's windows. "
            f"Use multiples of {seconds:g} s."
        )


def _typed(value: object) -> str:
    return "null" if value is None else str(value).lower()
