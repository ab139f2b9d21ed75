"""Telling a network's constructor what it asks to know of the data."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import Any

import numpy as np
from torch import nn

from emobench._utils.needs import asks_for, call_with_needs
from emobench.errors import EmobenchError
from emobench.features.base import Layout
from emobench.models.learning.blame import place_of
from emobench.models.learning.parts import keywords_of
from emobench.montage.names import site_of


def sizes_of(
    shape: tuple[int, ...],
    layout: Layout,
    channels: Sequence[str] | None,
    sfreq: float | None,
    n_outputs: int,
) -> dict[str, Any]:
    """Describe inputs of this shape, in JSON values."""
    sizes: dict[Layout, dict[str, int]] = {
        "table": {"n_features": shape[-1]},
        "sequence": {"n_times": shape[1], "n_features": shape[-1]},
        "signal": {"n_chans": shape[1], "n_times": shape[-1]},
        "covariance": {"n_chans": shape[1]},
        "filter_bank": {"n_chans": shape[1]},
        "image": {"image_size": shape[-1]},
    }
    known: dict[str, Any] = {}
    if channels is not None:
        known |= {"channels": list(map(str, channels)), "n_chans": len(channels)}
    if sfreq is not None:
        known["sfreq"] = np.asarray(sfreq).item()
        if layout == "signal":
            known["input_window_seconds"] = shape[-1] / known["sfreq"]
    return known | {name: int(n) for name, n in sizes[layout].items()} | {"n_outputs": n_outputs}


def build_network(network: Callable[..., nn.Module], sizes: Mapping[str, Any]) -> nn.Module:
    """Call `network` with those of `sizes` that it names, and with `chs_info` if it names that."""
    offers = dict(sizes)
    if "channels" in offers:
        offers["channels"] = tuple(offers["channels"])
        if asks_for(network, "chs_info"):
            offers["chs_info"] = _chs_info(offers["channels"])
    for name in {"chs_info", "input_window_seconds"} & set(keywords_of(network)):
        offers.pop(name, None)  # the user's own positions, say
    try:
        return call_with_needs(network, **offers)
    except TypeError as error:
        raise EmobenchError(
            f"model.network cannot be built{place_of(error)}: {error}. With these features it is "
            f"given what it names of {', '.join(offers)}; set any other argument under "
            "model.network."
        ) from None


def unplaced(channels: Sequence[str]) -> list[str]:
    """Return the channels whose names are no position of the 10-05 system."""
    return [name for name in channels if site_of(name).casefold() not in _places()]


def _chs_info(channels: Sequence[str]) -> list[dict[str, Any]]:
    """Return MNE's `info["chs"]`. As there, an unknown position is NaN."""
    from mne import create_info

    described = create_info(list(channels), 1.0, "eeg")["chs"]
    for channel in described:
        channel["loc"][:6] = _places().get(site_of(channel["ch_name"]).casefold(), np.nan)
    return described


@cache
def _places() -> dict[str, np.ndarray]:
    from mne import create_info
    from mne.channels import make_standard_montage

    montage = make_standard_montage("colin27_1005")
    info = create_info(montage.ch_names, 1.0, "eeg").set_montage(montage)
    return {channel["ch_name"].casefold(): channel["loc"][:6] for channel in info["chs"]}
