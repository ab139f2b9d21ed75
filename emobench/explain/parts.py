"""The channels and bands of a feature, and where each lies among its values."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from emobench.errors import listing
from emobench.explain.records import Kind
from emobench.features.bands import EEG_BANDS
from emobench.features.images import PowerImage
from emobench.features.wavelets import WaveletStats
from emobench.records.notes import Note
from emobench.storage.feature_store import StoredFeatures

USUAL_BANDS = {"delta": (1, 4), **EEG_BANDS}

_Places = dict[str, list[int]]


@dataclass(frozen=True)
class Part:
    """What is permuted as one.

    `places` has a channel's number. For a band it has the columns of a table or a sequence, the
    matrix of a filter bank, the cosine coefficients of a signal, or the rows of an image.
    """

    kind: Kind
    name: str
    places: tuple[int, ...]


def parts_of(features: StoredFeatures) -> tuple[list[Part], list[Note]]:
    """Return every channel and band, and say what of the bands cannot be had."""
    channels = [Part("channel", name, (at,)) for at, name in enumerate(features.channels)]
    places, remarks = _bands(features)
    bands = [Part("band", name, tuple(own)) for name, own in places.items() if own]
    if bands and (empty := [name for name, own in places.items() if not own]):
        remarks.append(f"The feature holds nothing of {listing(empty)}, so that has no drop.")
    if not bands:
        remarks = [f"No band can be permuted: {_why_no_bands(features)}"]
    return [*channels, *bands], [Note("on_the_bands", "method", text) for text in remarks]


def _bands(features: StoredFeatures) -> tuple[_Places, list[str]]:
    feature, sfreq = features.feature, features.sfreq
    own_bands = list(getattr(feature, "bands", None) or ())
    if features.layout == "signal":
        n_samples = features.shape[-1]
        return _by_frequency(np.arange(n_samples) * sfreq / (2 * n_samples))
    if isinstance(feature, PowerImage):
        low, high = feature._band(sfreq)
        return _by_frequency(high - (high - low) * (np.arange(feature.size) + 0.5) / feature.size)
    if features.layout == "filter_bank" and len(own_bands) == features.shape[-1]:
        return {str(name): [at] for at, name in enumerate(own_bands)}, []
    if isinstance(feature, WaveletStats):
        levels = _by_name(features.names, [name.partition(".")[0] for name in features.names])[0]
        return {_level_name(level, sfreq): own for level, own in levels.items()}, []
    if own_bands and features.names:
        return _by_name(features.names, list(map(str, own_bands)))
    places, remarks = _by_name(features.names, list(USUAL_BANDS))
    return {name: own for name, own in places.items() if own}, remarks


def _by_frequency(hertz: np.ndarray) -> tuple[_Places, list[str]]:
    places = {
        name: np.flatnonzero((hertz >= low) & (hertz < high)).tolist()
        for name, (low, high) in USUAL_BANDS.items()
    }
    edges = ", ".join(f"{name} {low}-{high}" for name, (low, high) in USUAL_BANDS.items())
    return places, [f"The bands are {edges} Hz. Other frequencies stay in place."]


def _by_name(names: Sequence[str], bands: Sequence[str]) -> tuple[_Places, list[str]]:
    """Find `alpha` in `alpha.mean` and `alpha/beta`, but not in `low_alpha` if that is a band."""
    places: _Places = {band: [] for band in bands}
    longest_first = sorted(places, key=len, reverse=True)
    pattern = rf"(?<![a-z0-9])({'|'.join(map(re.escape, longest_first))})(?![a-z0-9])"
    spelled = {band.casefold(): band for band in places}
    apart: list[str] = []
    mixed: list[str] = []
    for column, name in enumerate(names):
        found = {spelled[own.casefold()] for own in re.findall(pattern, name, re.IGNORECASE)}
        for band in found:
            places[band].append(column)
        if len(found) != 1:
            (mixed if found else apart).append(name)
    remarks = []
    if mixed:
        remarks.append(f"These values are permuted with each of their bands: {listing(mixed, 3)}.")
    if apart:
        remarks.append(
            f"These values belong to no band, and can stand in for one: {listing(apart, 3)}."
        )
    return places, remarks


def _level_name(level: str, sfreq: float) -> str:
    high = sfreq / 2 ** int(level[1:])
    return f"{level} ({high / 2:g}-{high:g} Hz)"


def _why_no_bands(features: StoredFeatures) -> str:
    if features.layout == "covariance":
        return "a covariance mixes all frequencies. feature=filter_bank keeps them apart."
    if features.layout == "image":
        return "it is unknown which pixels of these images show which band."
    if features.layout == "filter_bank":
        return "the feature needs `bands`, with a name for each matrix."
    return "none of the feature's values is named after one, as in alpha or alpha.mean."
