"""Which of the overrides typed for a whole grid one of its cells does not take."""

from collections.abc import Callable, Collection, Sequence

from omegaconf import DictConfig, OmegaConf

from emobench.config.overrides import is_about_hardware, key_of

_ABSENT = object()


def not_for_cell(
    typed: Sequence[str],
    cell: Sequence[str],
    alternatives: Collection[str],
    compose: Callable[[Sequence[str]], DictConfig],
) -> dict[str, str]:
    """Return the typed overrides that the cell goes without, each with the reason.

    A paper's alternative must not turn a table's rival into the method itself, and a setting of a
    step must not fail the cells that lack that step.
    """
    own = {key_of(override): override for override in cell}
    left_out = {
        override: f"it is defined by {own[key_of(override)]}"
        for override in typed
        if override in alternatives and own.get(key_of(override), override) != override
    }
    kept = [override for override in typed if override not in left_out]
    latest = own | {key_of(override): override for override in kept}

    def may_be_absent(override: str) -> bool:
        group, dot, _ = key_of(override).partition(".")
        switched_off = own.get(group) == latest.get(group) == f"{group}=none"
        optional = switched_off or override in alternatives or is_about_hardware(key_of(override))
        return bool(dot) and optional and override[0] not in "+~"

    if doubtful := list(filter(may_be_absent, kept)):
        config = compose([*cell, *(override for override in kept if override not in doubtful)])
        for override in doubtful:
            key = key_of(override)
            if OmegaConf.select(config, key, default=_ABSENT) is _ABSENT:
                left_out[override] = f"its {key.partition('.')[0]} has no such setting"
    return left_out
