"""Keeping bands, and so a feature's columns, in the order in which they were written.

A merge puts every new name last, so a list of five bands would end with its delta.
"""

from collections.abc import Iterator, Sequence
from typing import Any

from hydra.core.override_parser.overrides_parser import OverridesParser
from omegaconf import DictConfig, OmegaConf, open_dict

from emobench.config.overrides import key_of

_KEYS = ("feature.bands", "selector.feature.bands")

Order = tuple[str, list[Any]]


def written_orders(config: Any) -> Iterator[Order]:
    """Yield the names of the bands that one file lists."""
    for key in _KEYS:
        if (bands := _bands(config, key)) is not None:
            yield key, list(bands)


def typed_orders(overrides: Sequence[str]) -> Iterator[Order]:
    """Yield the names of the bands that each override lists."""
    for override in overrides:
        if (key := key_of(override)) in _KEYS:
            bands = OverridesParser.create().parse_overrides([override])[0].value()
            if isinstance(bands, dict):
                yield key, list(bands)


def put_in_order(config: DictConfig, key: str, names: list[Any]) -> None:
    """Give the bands this order, if it names them all."""
    bands = _bands(config, key)
    if bands is None or list(bands) == names or set(bands) != set(names):
        return
    written: Any = OmegaConf.to_container(bands)
    with open_dict(bands):
        for name in names:
            del bands[name]
            bands[name] = written[name]


def _bands(config: Any, key: str) -> DictConfig | None:
    found = OmegaConf.select(config, key, throw_on_resolution_failure=False)
    return found if isinstance(found, DictConfig) else None
