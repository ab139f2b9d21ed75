"""The values that a search chose, in the place of the defaults that it did not use."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from emobench.records.runs import RunRecord

_MOST_VALUES = 5


def chosen_texts(runs: Sequence[RunRecord]) -> dict[str, str]:
    """Word, for each searched setting, what the folds of these runs chose."""
    chosen = defaultdict(list)
    for fold in (fold for run in runs for fold in run.folds):
        for key, value in fold.params.items():
            chosen[key].append(value)
    return {key: f"chosen: {_summary(values)}" for key, values in chosen.items()}


def _summary(values: Sequence[object]) -> str:
    counts = Counter(f"{own:g}" if isinstance(own, float) else str(own) for own in values)
    numbers = [own for own in values if isinstance(own, int | float)]
    if len(counts) > _MOST_VALUES and len(numbers) == len(values):
        return f"{min(numbers):g} to {max(numbers):g} in {len(values)} folds"
    listed = ", ".join(f"{text} in {count}" for text, count in counts.most_common())
    return f"{listed} of {len(values)} folds"
