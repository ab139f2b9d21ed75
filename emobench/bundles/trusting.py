"""What a bundle's config may ask for, unless the user trusts its authors."""

import re
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

from emobench.bundles.paths import is_absolute, texts_in
from emobench.checks.permutation import Permutation
from emobench.config.catalog import SHIPPED
from emobench.errors import EmobenchError
from emobench.kept.trust import require_known, targets_in
from emobench.models.learning import NAMING_CODE
from emobench.records.base import Settings

_OURS = ("emobench.", "torch.optim.", "https://")


def require_harmless(settings: Settings, where: str) -> None:
    """Allow what a kept model may name, and the readers, splitters and steps of our own configs."""
    ours = _in_shipped_configs()
    named = [*targets_in(settings), *_named_without_target(settings)]
    require_known([own for own in named if own not in ours], where)
    for text in (own for own in texts_in(settings) if own not in ours):
        # A step that is given a place may write there, or fetch from there.
        if is_absolute(text) or re.search(r"://|^[/~]|(^|[/\\])\.\.([/\\]|$)|^[A-Za-z]:", text):
            raise EmobenchError(
                f"{where} names {text[:80]!r}, which lies outside its folder. If you trust it, "
                "add --trust-code."
            )


def _named_without_target(settings: Any) -> Iterator[str]:
    """A network and the parts of its training may be given by their names alone."""
    if isinstance(settings, list):
        for own in settings:
            yield from _named_without_target(own)
    elif isinstance(settings, Mapping):
        for key, own in settings.items():
            if key in ("network", "schedulers", *NAMING_CODE):
                yield from _bare_names(own)
            yield from _named_without_target(own)


def _bare_names(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, list):
        for own in value:
            yield from _bare_names(own)


@cache
def _in_shipped_configs() -> set[str]:
    found = {f"{Permutation.__module__}.{Permutation.__name__}"}
    naming = "|".join(("_target_", "url", "network", *NAMING_CODE))
    for path in (SHIPPED / "conf").rglob("*.yaml"):
        text = re.sub(r"(?m)(^| )#.*", "", path.read_text("utf-8"))
        names = re.findall(rf"\b(?:{naming})(?:: |=)([\w.:/-]+)", text)
        # In a checkout the user's own configs lie among ours.
        found |= {own for own in names if own.startswith(_OURS)}
    return found
