"""Whether today's output still holds a release's, on a processor that may round otherwise."""

import math
import re

import numpy as np

ROUNDING = 1e-4
SOLVER = 1e-2  # an iterative solver stops near its optimum, at a point that rounding decides

# These must still be written, but their values belong to one execution or one version.
_PASSING = re.compile(r".*\.(fingerprint|code_digest|run_id|versions\.[^.]+|folds\.\d+\.seconds)")
# These are sentences for people, and now say more of what was checked.
_VERDICTS = re.compile(
    r"\.finding|.*(run|evaluate)\.verdict|\.load_results\.table\.verdict\.\d+"
    r"|\.cross_validation\.(verdict|explanation)"
)


def differences(old, new, passing=(), at=""):
    """List what `new` has lost or changed of `old`. It may have more keys, at any depth."""
    if _PASSING.fullmatch(at) or at in passing:
        return []
    if _VERDICTS.fullmatch(at) and isinstance(new, str) and new:
        return []
    if at.endswith(".command") and isinstance(new, str):
        new = new.replace(" checks=thorough", "")  # which an audit adds
    if isinstance(old, dict) and isinstance(new, dict):
        found = [f"{at}.{key} is missing" for key in old if key not in new]
        pairs = [(key, old[key], new[key]) for key in old if key in new]
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        found, pairs = [], zip(range(len(old)), old, new, strict=True)
    else:
        tolerance = SOLVER if ".score_" in at else ROUNDING
        return [] if _same(old, new, tolerance) else [f"{at} was {old!r}, and is {new!r}"]
    return found + [
        line for key, *values in pairs for line in differences(*values, passing, f"{at}.{key}")
    ]


def _same(old, new, tolerance):
    if isinstance(old, float) and isinstance(new, float):
        return math.isclose(old, new, abs_tol=tolerance)
    return old == new and isinstance(old, bool) == isinstance(new, bool)


def result_differences(old, new):
    """Compare two results. Synthetic signal is computed, so its digest varies with rounding."""
    return differences(old, new, [".data.recordings_digest"] * old["data"]["synthetic"])


def assert_same_predictions(old, new, tolerance=SOLVER, ties_may_turn=False):
    """Hold the scores to `tolerance`, and the other columns exactly.

    With `ties_may_turn`, the class is free where the tolerance lets the two best scores swap.
    """
    scores = [name for name in old if name.startswith("score_")]
    exact = [name for name in old if name not in (*scores, "predicted")]
    assert new[exact].to_dict("list") == old[exact].to_dict("list")
    np.testing.assert_allclose(new[scores], old[scores], rtol=0, atol=tolerance)
    second, best = np.sort(old[scores].to_numpy())[:, -2:].T
    held = (best - second > 2 * tolerance) | (not ties_may_turn)
    assert held.mean() > 0.75
    assert list(new["predicted"][held]) == list(old["predicted"][held])
