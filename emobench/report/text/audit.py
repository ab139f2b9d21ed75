"""What an audit's scores show, in plain sentences."""

from emobench.records.audits import AuditedRun, AuditRecord, Fix
from emobench.report.text.verdict import Verdict
from emobench.report.text.wording import against_bar_text, interval_text, score_text, verdict_text


def arm_titles(audit: AuditRecord) -> dict[str, str]:
    """Name the arms of an audit, in the order in which they are shown."""
    leaky = "As published" if audit.published else "As given"
    clean = f"Leak-free, {audit.question}" if audit.question else "Leak-free"
    return {
        "leaky": leaky,
        "leaky_shuffled": f"{leaky}, shuffled labels",
        "same_question": "Leaks removed, nothing more",
        "clean": clean,
        "clean_shuffled": "Leak-free, shuffled labels",
        "unbalanced": "Leak-free, test classes 4 to 1",
        "one_class": "Leak-free, one class per test subject",
    }


def finding(audit: AuditRecord) -> str:
    """Say what an audit's arms show. It claims only what their tests support."""
    arms, titles = audit.arms, arm_titles(audit)
    leaky, clean = arms.get("leaky"), arms.get("clean")
    sentences = []
    if leaky:
        sentences.append(f"{titles['leaky']}, {audit.metric.title} is {_score(leaky)}.")
        if not leaky.leaks:
            sentences += Verdict(leaky).found()
        if control := arms.get("leaky_shuffled"):
            chance, is_error = control.chance, not audit.metric.higher_is_better
            judged = verdict_text(chance.against_level, "chance", chance.unit, is_error)
            if _beats_chance(control) and not _beats_chance(arms.get("clean_shuffled")):
                judged += ": this evaluation scores well on labels that mean nothing"
            sentences.append(f"On shuffled labels it is {_score(control)}, {judged}.")
    if clean:
        opening = f"{titles['clean']}, it" if leaky else audit.metric.heading
        sentences.append(f"{opening} is {_score(clean)}, {against_bar_text(clean.chance)}.")
    if leaky and clean:
        sentences += _gap(audit, leaky, clean)
    if clean:
        verdict = Verdict(clean)
        sentences += [
            f"{'Its verdict' if leaky else 'Verdict'}: {verdict.label}.",
            *verdict.sentences(),
        ]
    if unbalanced := arms.get("unbalanced"):
        sentences.append(
            "Adapting to all of a subject's windows relies on their classes being balanced. With "
            f"them at four to one, the score is {_score(unbalanced)}."
        )
    if one_class := arms.get("one_class"):
        sentences.append(f"When each test subject brings one class, it is {_score(one_class)}.")
    if _beats_chance(arms.get("clean_shuffled")):
        side = "above" if audit.metric.higher_is_better else "better than"
        sentences.append(
            f"The leak-free config is {side} chance on shuffled labels too. Luck does that once in "
            "40, so try another seed."
        )
    return " ".join(filter(None, sentences))


def fix_lines(audit: AuditRecord) -> list[tuple[str, Fix, str]]:
    """Name each leak that was removed alone, and say what that did."""
    if (leaky := audit.arms.get("leaky")) is None:
        return []
    return [(Verdict(leaky).leak_name(own.leak), own, _effect(own, leaky)) for own in audit.mends]


def _effect(fix: Fix, leaky: AuditedRun) -> str:
    if not fix.overrides:
        return "no setting removes it"
    if fix.arm is None:
        return "the run failed" if fix.possible else "not possible on this data"
    if not fix.removed:
        return "not removed: the ledger still shows it"
    if fix.arm.score is None or leaky.score is None:
        return "removed"
    change = round(fix.arm.score - leaky.score, 3)
    if not change:
        return f"removed; the {_noun(leaky)} stays"
    return f"removed; the {_noun(leaky)} {'rises' if change > 0 else 'falls'} by {abs(change):.3f}"


def _gap(audit: AuditRecord, leaky: AuditedRun, clean: AuditedRun) -> list[str]:
    if leaky.score is None or clean.score is None or not (leaky.interval and clean.interval):
        return []
    gap = leaky.score - clean.score
    lower, higher = sorted((leaky.interval, clean.interval))
    overlap = ", though the intervals overlap" if lower[1] >= higher[0] else ""
    noun = _noun(leaky)
    found = f"The leak-free {noun} is {abs(gap):.3f} {'lower' if gap > 0 else 'higher'}{overlap}."
    if not round(gap, 3):
        found = "The two scores are the same."
    if not audit.question:
        return [found]
    asked = f"Testing on {audit.question} also asks another question"
    if not (between := audit.arms.get("same_question")) or between.score is None:
        return [found, f"{asked}, so the difference is not that of a leak alone."]
    first, second = between.score - leaky.score, clean.score - between.score
    return [
        found,
        f"{asked}: removing the leaks alone changes the {noun} by {first:+.3f}, and the new "
        f"question by a further {second:+.3f}.",
    ]


def _score(arm: AuditedRun) -> str:
    return f"{score_text(arm.score)} {interval_text(arm.interval)}"


def _noun(arm: AuditedRun) -> str:
    return "error" if arm.chance.lower_is_better else "score"


def _beats_chance(arm: AuditedRun | None) -> bool:
    return arm is not None and arm.chance.is_better(arm.chance.against_level)
