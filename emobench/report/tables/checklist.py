"""The reporting checklist: what a reviewer asks of an evaluation, answered from `result.json`."""

from collections.abc import Collection, Iterable, Iterator
from pathlib import Path

from emobench._utils.files import write_text
from emobench.errors import counted
from emobench.records.findings import (
    BASELINES,
    CLASS_BALANCE,
    EARLIER_PROCESSING,
    LEAKS,
    STANDARD_CHECKS,
    UNDECLARED_ACCESS,
)
from emobench.records.outside import NOT_IN_A_TABLE
from emobench.records.runs import RunRecord
from emobench.report.tables.table import Row, Table
from emobench.report.text.describe import names_text, protocol_text, recipe_sentence
from emobench.report.text.outside import origin_sentences, split_text
from emobench.report.text.verdict import Verdict
from emobench.report.text.wording import (
    NO_PREDICTIONS,
    cut_sentence,
    form_text,
    joined,
    score_text,
    scored_text,
    statistics_sentences,
)

_USES = {
    "fitted": "was fitted on",
    "tuned": "made its choices on",
    "adapted": "adapted, without labels, to",
    "built": "used the labels of",
    "tied": "tied the training windows to",
}


def checklist(result: RunRecord) -> Table:
    """Return the checklist of one run."""
    answers: dict[str, Iterable[str]] = {
        "Verdict": [f"{Verdict(result).label}."],
        "Data": _data(result),
        "Unit of the split": _split(result),
        "Fitted on": _fitted(result),
        "Tuned on": _tuned(result),
        "Leaks": _leaks(result),
        "Access to test subjects": _access(result),
        "Signal-blind baselines": _blind(result),
        "Other checks": _other_checks(result),
        "Class balance": _balance(result),
        "Score": _score(result),
        "Seeds": _seeds(result),
        "Exclusions": _exclusions(result),
        "Other notes": [str(n) for n in result.coded_notes if n.topic != "exclusion"] or ["None."],
        "Versions": [", ".join(f"{name} {own}" for name, own in result.versions.items()) + "."],
        "Command": [result.command],
    }
    if result.outside:
        answers |= _from_outside(result)
    texts = {item: " ".join(filter(None, sentences)) for item, sentences in answers.items()}
    rows = [Row([item, text]) for item, text in texts.items() if text]
    caption = (
        f"{result.name}. emobench filled this in from the run's "
        "record. It cannot see what was done to the data beforehand, or which other settings were "
        "tried."
    )
    return Table("Reporting checklist", caption, ("Item", "This run"), rows)


def write_checklist(folder: Path, result: RunRecord) -> Path:
    """Write `checklist.md` into a run's folder, and return its path."""
    path = folder / "checklist.md"
    write_text(path, checklist(result).markdown())
    return path


def _from_outside(result: RunRecord) -> dict[str, Iterable[str]]:
    """Return the answers that a table gives otherwise than a run's ledger and settings."""
    status = {own.check: own.status for own in result.findings}
    unseen = "Not checked: ask the authors, or read their code."
    on_test = {
        code: f"Test rows, as {reason}. " if status[code] == "failed" else ""
        for code, reason in (
            ("fitted_on_test", "the training part lists them"),
            ("tuned_on_test", "the validation part holds tested trials"),
        )
    }
    answers: dict[str, Iterable[str]] = {
        "Data": origin_sentences(result),
        "Fitted on": [on_test["fitted_on_test"] or unseen],
        "Tuned on": [on_test["tuned_on_test"] or unseen],
        "Access to test subjects": [unseen],
        "Seeds": [unseen],
        "Exclusions": ["What was left out before the table was made was not checked."],
    }
    if status["trial_shared"] == "not_checked":
        answers["Unit of the split"] = _not_checked(result, ["trial_shared"])
    return answers


def _data(result: RunRecord) -> Iterator[str]:
    data, other = result.data, result.choices.get("test_dataset")
    name = result.dataset if result.settings["dataset"] else "Arrays that were cut beforehand"
    yield (
        f"{name}{f', tested on {other}' if other else ''}: {data.n_subjects} subjects, "
        f"{data.n_trials} trials and {data.n_windows} windows."
    )
    if data.synthetic:
        yield "The signals are synthetic, and say nothing of real EEG."
    if provided := data.provided:
        yield f"The features are the publisher's {provided.name}."
    if result.is_control:
        yield "The labels were shuffled, as a control."


def _split(result: RunRecord) -> Iterator[str]:
    shared, n_folds = result.shared, len(result.folds)
    # What the folds kept apart, which a setting may only have promised.
    unit = next((own for own in ("subject", "session") if own not in shared), "trial")
    if result.settings["protocol"].get("unit") == "stimulus" and "stimulus" not in shared:
        unit = "stimulus"
    if "trial_shared" in result.leaks:
        yield "Window: trials are on both sides of the split."
    else:
        yield f"{unit.capitalize()}: no {unit} is on both sides of a split."
    if result.outside:
        yield f"The evaluation had {split_text(result)}."
    else:
        yield f"We evaluated by {protocol_text(result)}, in {counted(n_folds, 'fold')}."
    if shared:
        yield f"Training and test data have in common: {joined(shared)}."
    yield recipe_sentence(result)


def _uses(result: RunRecord, *uses: str) -> Iterator[str]:
    """Say of each step whether the ledger shows test windows among those that it used."""
    counts: dict[tuple[str, str], list[int]] = {}
    for fold in result.folds:
        for entry in fold.ledger:
            if entry.use in uses:
                counts.setdefault((entry.step, entry.use), []).append(entry.n_test_rows)
    for (step, use), n_test_rows in counts.items():
        subject = "adaptation" if step == "adapt" else step
        if n_folds := sum(map(bool, n_test_rows)):
            share = f"{n_folds} of {len(result.folds)} folds"
            yield f"The {subject} {_USES[use]} test windows in {share}."
        elif use == "tied":
            yield "Smoothing mixes the windows of a trial, and no smoothed trial is divided."
        elif use == "adapted":
            yield f"The {subject} {_USES[use]} windows that were not scored."
        else:
            yield f"The {subject} {_USES[use]} training windows only."


def _fitted(result: RunRecord) -> Iterator[str]:
    yield from _uses(result, "built", "tied", "adapted", "fitted")
    shares = [
        entry.n_rows / fold.n_train
        for fold in result.folds
        for entry in fold.ledger
        if (entry.step, entry.use) == ("model", "fitted")
    ]
    if shares and min(shares) < 1:
        aside = 1 - sum(shares) / len(shares)
        yield f"Of its training windows, {aside:.0%} were set aside for validation."
    if pretraining := result.data.pretraining:
        known = "were checked against the test data" if pretraining == "checked" else "are unknown"
        yield f"The network started from weights whose training data {known}."


def _tuned(result: RunRecord) -> Iterator[str]:
    if not (uses := list(_uses(result, "tuned"))):
        yield "There was no search and no early stopping."
        yield "A step that chooses settings by itself has only the windows that it is fitted on."
        return
    yield from uses
    if names := list(dict.fromkeys(name for fold in result.folds for name in fold.params)):
        yield f"The search chose {joined(names)}."
    protocol = result.settings["protocol"]
    if (unit := protocol.get("inner_unit")) and protocol.get("validate_on") != "test":
        yield f"Validation divided the training part by {unit}."


def _leaks(result: RunRecord) -> Iterator[str]:
    yield from Verdict(result).leak_sentences() or [
        "None was found in what could be checked." if result.outside else "None was found."
    ]
    yield from _not_checked(result, [*LEAKS, EARLIER_PROCESSING])


def _access(result: RunRecord) -> Iterator[str]:
    doubts = _not_checked(result, [UNDECLARED_ACCESS])
    if result.access != "none":
        yield f"{result.access.capitalize()}. {Verdict(result).access_sentence()}"
    elif doubts:
        yield "None was asked for."
    elif "subject" in result.shared:
        yield "None."
        yield "Nothing was set aside for adaptation, but the test subjects are also trained on."
    else:
        yield "None. No step was given any signal of theirs to adapt to."
    yield from [*doubts, *_not_checked(result, [CLASS_BALANCE])]


def _blind(result: RunRecord) -> Iterator[str]:
    verdict, unknown = Verdict(result), result.blind_unknown
    lacking = [own for own in result.findings if own.withholds_pass and own.check in BASELINES]
    yield from dict.fromkeys(own.message for own in lacking)
    if result.confounds is None:
        return
    if scores := verdict.blind_text():
        yield f"{result.task.primary.heading} without the EEG: {scores}."
    inapplicable = [own.check for own in result.findings if own.status == "not_applicable"]
    if idle := [name for name in BASELINES if name in inapplicable and name not in unknown]:
        yield f"The split gives no basis for a guess from {joined(idle)}."
    if unknown:
        yield f"Not checked, as the data does not tell: {joined(unknown)}."
    yield verdict.confound_sentence() or "No confound was found."
    yield verdict.limits_sentence()
    yield from verdict.further_scores()


def _other_checks(result: RunRecord) -> Iterator[str]:
    if result.outside:
        yield NOT_IN_A_TABLE["signal"]
    elif "artefacts" not in result.checks:
        yield "Artefacts were not checked; checks=thorough does that."
    for own in result.findings:
        if own.check not in STANDARD_CHECKS:
            yield f"{own.check}, {own.status.replace('_', ' ')}: {own.message}"


def _not_checked(result: RunRecord, codes: Collection[str]) -> list[str]:
    lacking = (own for own in result.findings if own.check in codes and own.status == "not_checked")
    return list(dict.fromkeys(own.message for own in lacking))


def _balance(result: RunRecord) -> Iterator[str]:
    data, target = result.data, result.settings["target"] or {}
    if not data.classes:
        return
    counts = zip(data.classes, data.windows_per_class, strict=True)
    shares = ", ".join(f"{name} {n} ({n / data.n_windows:.1%})" for name, n in counts)
    yield f"Windows by {data.target}: {shares}."
    if data.target not in ("label", "stimulus_quadrant") or target.get("threshold") is not None:
        yield cut_sentence(target)
    majority = score_text(result.metrics["majority_accuracy"])
    yield f"Always predicting the majority training class has an accuracy of {majority}."


def _score(result: RunRecord) -> Iterator[str]:
    if not result.has_predictions:
        yield NO_PREDICTIONS
        return
    primary, *others = result.task.metrics
    yield (
        f"{primary.heading}, {form_text(result)}, was {scored_text(result, primary)}, where chance "
        f"is {result.chance.level:.3f}."
    )
    yield from (f"{metric.heading} was {scored_text(result, metric)}." for metric in others)
    yield from statistics_sentences(result)


def _seeds(result: RunRecord) -> Iterator[str]:
    settings = result.settings
    yield f"One run with seed {settings['seed']}, which drives the split and the model."
    if result.data.synthetic and (seed := settings["dataset"].get("seed")) is not None:
        yield f"The data was generated with seed {seed}."
    yield f"The budget was {result.choices['budget']}."


def _exclusions(result: RunRecord) -> list[str]:
    settings, found = result.settings, []
    for key in ("dataset", "test_dataset"):
        own = settings.get(key) or {}
        subjects = own.get("subjects")
        if subjects is not None and not str(own.get("_target_")).endswith(".Synthetic"):
            first = isinstance(subjects, int)
            chosen = (
                f"the first {subjects} subjects" if first else f"subjects {names_text(subjects)}"
            )
            found.append(f"Of the {key.replace('_', ' ')}, only {chosen} were chosen.")
        found += [
            f"{key}.{name} limited the data to: {names_text(own[name])}."
            for name in ("sessions", "videos", "task", "events")
            if own.get(name) not in (None, "all")
        ]
    if (settings["target"] or {}).get("classes"):
        found.append(f"Only the classes {joined(result.data.classes)} were kept.")
    for key, what in {"channels": "Channels", "crop": "Seconds of each trial"}.items():
        if kept := (settings.get("preprocess") or {}).get(key):
            found.append(
                f"{what} were limited to {str(kept).replace('None', 'null')}.".replace("'", "")
            )
    if middle := (settings.get("preprocess") or {}).get("middle"):
        found.append(f"Only the middle {middle} s of each trial were kept.")
    adapt = result.adapt
    if ratio := adapt.get("class_ratio"):
        until = "had one class" if isinstance(ratio, str) else f"had classes at {ratio} to 1"
        found.append(f"Test windows were dropped until each subject {until}.")
    if not isinstance(using := adapt.get("using", "all"), str) and result.access != "none":
        whole = any(entry.use == "tied" for entry in result.folds[0].ledger)
        opening = f"first {using} s of each new {adapt.get('by', 'subject')}"
        found.append(f"The {'trials that hold the ' if whole else ''}{opening} were not scored.")
    topics = {note: note.topic for note in result.coded_notes}
    found += [note for note, topic in topics.items() if topic == "exclusion"]
    if "unknown" in topics.values():
        found.append("Some of the other notes do not say whether they concern an exclusion.")
    if not settings["dataset"]:
        found.append("What was left out before the arrays were made was not checked.")
    return found or ["Nothing that was read was left out."]
