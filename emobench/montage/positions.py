"""Where electrodes lie on the head, seen from above."""

from collections.abc import Iterable
from functools import cache

import numpy as np


def flat_positions(channels: Iterable[str]) -> dict[str, np.ndarray]:
    """Return (x, y) of the 10-05 sites among `channels`: nose up, with Fpz at (0, 1)."""
    known = _all_positions()
    return {name: known[name] for name in channels if name in known}


@cache
def _all_positions() -> dict[str, np.ndarray]:
    from mne.channels import make_standard_montage

    sites = make_standard_montage("spherical_1005").get_positions()["ch_pos"]
    x, y, z = np.array(list(sites.values())).T
    from_top = np.arctan2(np.hypot(x, y), z)
    bearing = np.arctan2(y, x)
    flat = from_top[:, None] * np.column_stack([np.cos(bearing), np.sin(bearing)])
    positions = dict(zip(sites, flat, strict=True))
    return {name: place / np.hypot(*positions["Fpz"]) for name, place in positions.items()}
