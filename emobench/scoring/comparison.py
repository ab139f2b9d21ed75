"""Paired comparisons of two runs' balanced accuracy, from their `result.json`."""

from collections.abc import Mapping, Sequence
from typing import Any

import pandas as pd

from emobench.scoring.statistics import Estimate, holm, verdict

Result = Mapping[str, Any]


def unit_scores(result: Result) -> pd.Series:
    """Return each unit's balanced accuracy, under its name where that is known."""
    scores, names = result["unit_scores"], result.get("unit_names")
    if names is None and result["chance"]["unit"] == "subject":
        names = list(result["subjects"])  # the first release stored them in this order
    return pd.Series(scores, names if names and len(names) == len(scores) else None, float)


def grounds(result: Result) -> dict[str, Any]:
    """Return what two runs must share to be paired, under the reason to give if they do not."""
    data, settings = result["data"], result["settings"]
    # `folds_digest` knows trials only, so it cannot tell two splits of their windows apart.
    cutting = [settings["preprocess"].get(key) for key in ("crop", "middle", "baseline")]
    windows = result["windows_digest"], settings["window"], cutting
    return {
        "the recordings differ": data["recordings_digest"],
        "the labels differ": data["labels_digest"],
        "the folds differ": data["folds_digest"],
        "the folds divide windows, and not the same ones": (
            windows if "trial_shared" in result["leaks"] else None
        ),
        "their scores rest on different subjects": (
            result["headline"],
            sorted(unit_scores(result).dropna().index),
        ),
    }


def compare(first: Result, second: Result) -> dict[str, Any]:
    """Test the first run's lead over the second, or return the reason under `declined`."""
    theirs = grounds(second)
    for reason, own in grounds(first).items():
        if own != theirs[reason]:
            return {"declined": reason}
    differences = (unit_scores(first) - unit_scores(second)).dropna().to_numpy()
    unit = first["chance"]["unit"]
    if len(differences) < 2:
        return {"declined": f"fewer than two {unit}s have a score"}
    lead = first["metrics"]["balanced_accuracy"] - second["metrics"]["balanced_accuracy"]
    factor = max(run["chance"]["variance_factor"] for run in (first, second))
    test = Estimate(lead, differences, factor).against_zero()
    return {"declined": None, "unit": unit, "n_units": len(differences), **test}


def compare_all(
    pairs: Sequence[tuple[Result, Result]], n_tests: int | None = None
) -> list[dict[str, Any]]:
    """Compare each pair, with `p` and `verdict` corrected by Holm's method for the whole family."""
    comparisons = [compare(*pair) for pair in pairs]
    made = [one for one in comparisons if not one["declined"]]
    for one, p in zip(made, holm([one["p"] for one in made], n_tests), strict=True):
        one.update(p=p, verdict=verdict(one["difference"], p, one["n_units"]))
    return comparisons
