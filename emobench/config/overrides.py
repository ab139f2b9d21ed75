"""Overrides as people type them."""

import re
from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache

from hydra.core.override_parser.overrides_parser import OverridesParser
from hydra.core.override_parser.types import Quote, QuotedString
from hydra.errors import HydraException

from emobench.errors import EmobenchError
from emobench.records.labels import key_of as key_of

_HARDWARE = ("accelerator", "precision", "threads", "checkpoint_seconds", "device", "n_jobs")


def is_about_hardware(key: str) -> bool:
    """Tell whether a key of a step says where and on what it runs, and not what it computes."""
    step, _, name = key.partition(".")
    return step in ("selector", "encoder", "model") and name in _HARDWARE


def require_list(overrides: Sequence[str]) -> None:
    """Refuse one override where a list of them belongs."""
    if isinstance(overrides, str):
        raise EmobenchError(f"overrides is a list: write overrides=[{overrides!r}].")


def quoted(text: str) -> str:
    """Return `text` as a value that Hydra reads back unchanged, in quotes only if it needs them."""
    with suppress(HydraException):
        [plain] = OverridesParser.create().parse_overrides([f"key={text}"])
        if not plain.is_sweep_override() and plain.value() == text:
            return text
    return QuotedString(text, Quote.single).with_quotes()


@lru_cache(maxsize=1024)
def readable(override: str) -> str:
    """Quote a value that is plain text but not in Hydra's grammar, such as a path with accents."""
    key, _, value = override.partition("=")
    candidates = [override]
    # A pattern of file names, such as {label}/*.csv, begins like a dict.
    if value and not re.match(r"""[\['"]|\{(?!\w+\})|(range|choice|glob|interval)\(""", value):
        candidates.append(f"{key}={quoted(value)}")
    for candidate in candidates:
        try:
            OverridesParser.create().parse_overrides([candidate])
        except HydraException:
            continue
        return candidate
    raise EmobenchError(
        f"{override} cannot be read as an override. Write key=value, or 'key=[a,b]' for a list."
    )
