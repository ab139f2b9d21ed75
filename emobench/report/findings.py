"""What an audit's scores show, in plain sentences."""

from collections.abc import Mapping
from typing import Any

from emobench.scoring.wording import interval_text, score_text, verdict_text

PUBLISHED = "_published"  # ends the name of a config that follows a paper's own evaluation

Arm = Mapping[str, Any]


def paper_of(config: str | None) -> str | None:
    """Return the paper that a config belongs to."""
    return config and config.removesuffix(PUBLISHED)


def arm_of(result: Mapping[str, Any]) -> dict[str, Any]:
    """Return what an audit keeps of a result."""
    return {
        "score": result["metrics"]["balanced_accuracy"],
        "interval": result["intervals"]["balanced_accuracy"],
        **{key: result[key] for key in ("chance", "leaks", "headline", "command", "run_id")},
    }


def arm_titles(published: bool) -> dict[str, str]:
    """Name the four arms of an audit."""
    leaky = "As published" if published else "As given"
    return {
        "leaky": leaky,
        "leaky_shuffled": f"{leaky}, shuffled labels",
        "clean": "Leak-free",
        "clean_shuffled": "Leak-free, shuffled labels",
    }


def finding(arms: Mapping[str, Arm | None], published: bool) -> str:
    """Say what the arms show. It claims only what their tests support."""
    leaky, clean = arms.get("leaky"), arms.get("clean")
    sentences = []
    if leaky:
        opening = f"{arm_titles(published)['leaky']}, balanced accuracy is {_score(leaky)}"
        sentences.append(opening + ("." if leaky["leaks"] else ", and no leak was found."))
        if control := arms.get("leaky_shuffled"):
            meaning = ": this evaluation scores well on labels that mean nothing"
            inflated = _above(control) and not _above(arms.get("clean_shuffled"))
            sentences.append(
                f"On shuffled labels it is {_judged(control)}{meaning if inflated else ''}."
            )
    if clean:
        opening = "Leak-free, it" if leaky else "No leak was found. Balanced accuracy"
        sentences.append(f"{opening} is {_judged(clean)}.")
    if leaky and clean and leaky["interval"] and clean["interval"]:
        sentences.append(_gap(leaky, clean))
    if _above(arms.get("clean_shuffled")):
        sentences.append(
            "The leak-free config is above chance on shuffled labels too. Luck does that once in "
            "40; so does a model that knows each subject's commonest class. Try another seed, and "
            "protocol=loso."
        )
    return " ".join(sentences)


def mend_text(mend: Mapping[str, Any], leaky: Arm) -> str:
    """Say what mending one leak alone did."""
    if not mend["overrides"]:
        return "no setting mends it"
    if mend["arm"] is None:
        return "the run failed"
    if not mend["removed"]:
        return "not removed: the ledger still shows it"
    if mend["arm"]["score"] is None or leaky["score"] is None:
        return "removed"
    change = round(mend["arm"]["score"] - leaky["score"], 3)
    if not change:
        return "removed; the score stays"
    return f"removed; the score {'rises' if change > 0 else 'falls'} by {abs(change):.3f}"


def _gap(leaky: Arm, clean: Arm) -> str:
    gap = leaky["score"] - clean["score"]
    if not round(gap, 3):
        return "The two scores are the same."
    lower, higher = sorted((leaky["interval"], clean["interval"]))
    overlap = ", though the intervals overlap" if lower[1] >= higher[0] else ""
    return f"The leak-free score is {abs(gap):.3f} {'lower' if gap > 0 else 'higher'}{overlap}."


def _score(arm: Arm) -> str:
    return f"{score_text(arm['score'])} {interval_text(arm['interval'])}"


def _judged(arm: Arm) -> str:
    chance = arm["chance"]
    return f"{_score(arm)}, {verdict_text(chance['against_chance'], 'chance', chance['unit'])}"


def _above(arm: Arm | None) -> bool:
    test = arm and arm["chance"]["against_chance"]
    return bool(test and test["verdict"] == "above")
