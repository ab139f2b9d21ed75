"""An explanation in words."""

import numpy as np

from emobench.errors import counted, listing
from emobench.explain.records import Explanation, Kind, Stability
from emobench.records.notes import Note
from emobench.records.runs import RunRecord
from emobench.report.text.verdict import Verdict
from emobench.report.text.wording import p_text
from emobench.scoring.statistics import ALPHA, FEWEST_UNITS


def cautions_on(result: RunRecord) -> list[Note]:
    """Say how the drops must be read."""
    texts = [
        "Correlated channels hide each other, as do correlated bands: a small drop does not show "
        "that one holds nothing. A large one shows what this model uses, which may be an artefact.",
        "Channels or bands chosen from this must not be scored on the same data, as the choice has "
        "seen the test labels. Use new data, or a selector, which chooses within each fold.",
    ]
    if not result.data.classes:
        texts.append(
            "Permuting can scatter the answers, which costs even on noise. Each loss is given "
            "without the part that the same answers also show against shuffled labels."
        )
    return [Note("how_to_read", "score", text) for text in texts]


def doubts_on(result: RunRecord) -> list[Note]:
    """Say so if the score that drops is not one to believe."""
    if result.standing == "leaky":
        text = (
            f"This run is leaky ({listing(result.leaks)}). The drops may show only what carries "
            "the leak, and are no evidence about the labels."
        )
    elif result.standing == "confounded":
        label = Verdict(result).label
        text = f"This run is {label}. The drops may show only what carries the confound."
    elif (test := result.chance.against_level) and test.verdict == "unclear":
        text = "The score is not distinguishable from chance, so there may be nothing to explain."
    else:
        return []
    return [Note("score_in_doubt", "score", text)]


def findings_of(explanation: Explanation, result: RunRecord) -> list[str]:
    """Name what stands out, and say how stable the selection is."""
    if result.chance.too_few:
        lines = [
            f"With fewer than {FEWEST_UNITS} {result.chance.unit}s no drop is tested, and an "
            "interval is a rough guide."
        ]
    else:
        lines = [_standing_out(explanation, "channel"), _standing_out(explanation, "band")]
    if explanation.stability:
        lines.append(_stability_text(explanation.stability))
    return list(filter(None, lines))


def _standing_out(explanation: Explanation, kind: Kind) -> str:
    if not (drops := [own for own in explanation.drops if own.kind == kind]):
        return ""
    allowing = f"allowing for {counted(len(drops), 'test')}"
    if found := [own.name for own in drops if own.stands_out]:
        return f"{kind.capitalize()}s that stand out, {allowing}: {', '.join(found)}."
    text = f"No {kind} stands out, {allowing}."
    if above := [own.name for own in drops if own.low is not None and own.low > 0]:
        text += f" The interval lies above 0 for {listing(above)}, but that may be luck."
    return text


def _stability_text(stability: Stability) -> str:
    text = (
        f"The stability of the chosen {stability.of} is {stability.index:.2f} (Nogueira's index). "
        "Independent random choices give 0, but folds that share training data agree on noise too"
    )
    if stability.p is None:
        return f"{text}, so this is no finding until it is compared with shuffled labels."
    shuffled = stability.shuffled
    text += (
        f": {counted(len(shuffled), 'shuffle')} of the labels gave {np.mean(shuffled):.2f} on "
        f"average, and up to {max(shuffled):.2f}."
    )
    if 1 / (1 + len(shuffled)) >= ALPHA:
        return f"{text} A test takes --shuffles 20 or more."
    more = "more" if stability.p < ALPHA else "not clearly more"
    return f"{text} The choice is {more} stable than chance ({p_text(stability.p)})."
