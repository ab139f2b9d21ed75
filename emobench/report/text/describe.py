"""A result in words: its data, its protocol, and a methods paragraph."""

import re
from collections.abc import Collection, Iterator, Mapping
from typing import Any

from emobench.errors import listing
from emobench.evaluation import STEPS
from emobench.records.base import Settings
from emobench.records.runs import RunRecord
from emobench.report.text.outside import origin_sentences, split_text
from emobench.report.text.verdict import Verdict
from emobench.report.text.wording import (
    NO_PREDICTIONS,
    cut_sentence,
    form_text,
    score_text,
    scored_text,
    statistics_sentences,
)
from emobench.tasks.predictions import sd_over_subjects

_NOT_PARAMETERS = ("space", "fit_on", "accelerator", "threads", "checkpoint_seconds")
_SCOPES = {"per_subject": " within each subject", "per_session": " within each session"}
_PREPROCESSING = {
    "band": "filtered to {} Hz",
    "notch": "notch-filtered at {} Hz",
    "reference": "re-referenced to {}",
    "ica": "cleaned of eye and muscle components by ICA",
    "resample": "resampled to {} Hz",
    "crop": "cropped to {} s",
    "middle": "cut to their middle {} s",
    "average_by_class": "averaged by class within each subject",
}


def run_name(result: RunRecord, omit: Collection[str] = ()) -> str:
    """Return the run's name without what the dataset's heading or the row's section says."""
    remark = "altered, not as published" if result.is_altered else ""
    return result.label.text({"dataset", "control", *omit}, remark)


def protocol_text(result: RunRecord) -> str:
    """Describe how the data was split."""
    protocol = result.settings["protocol"]
    if result.outside and "_target_" not in protocol:  # else it stands beside a run with its folds
        return split_text(result)
    kind = re.sub(r"^emobench\.protocols\.\w+\.", "", protocol["_target_"])
    unit, gap = protocol.get("unit"), f"{protocol.get('gap')} s apart"
    other = result.choices.get("test_dataset")
    known = {
        "LeaveOneSubjectOut": "leave-one-subject-out cross-validation",
        "CrossSession": "leave-one-session-out cross-validation",
        "KFold": f"{protocol.get('n_splits')}-fold cross-validation by {unit}",
        "RandomSplit": f"one random split by {unit} (test share {protocol.get('test_size')})",
        "TimeBlocks": f"{protocol.get('n_splits')} contiguous parts in time, {gap}",
        "Chronological": f"a chronological split (test share {protocol.get('test_size')}, {gap})",
        "SubjectAndStimulus": "cross-validation that holds out subjects and stimuli together",
        "CrossDataset": f"training on this dataset and testing on {other}",
        "FixedSplit": f"a fixed split that tests on {_named_for_test(protocol)}",
    }
    within = _SCOPES.get(protocol.get("scope"), "")
    if count := protocol.get("train_subjects"):
        within += f", training on {count} of each fold's training subjects"
    if ratio := result.adapt.get("class_ratio"):
        thinned = "one for each subject" if isinstance(ratio, str) else f"{ratio} to 1"
        within += f", with the test classes thinned to {thinned}"
    return known.get(kind, f"the splitter {kind}") + within


def _named_for_test(protocol: Settings) -> str:
    lists = {unit: protocol.get(f"test_{unit}") for unit in ("trials", "sessions", "subjects")}
    return " of ".join(
        f"{unit} {names_text(own)}" for unit, own in lists.items() if own is not None
    )


def names_text(names: Any) -> str:
    """List a setting that is one name or several."""
    return ", ".join(map(str, names)) if isinstance(names, list) else str(names)


def recipe_sentence(result: RunRecord) -> str:
    """Say which recipe a run followed, and where it did not."""
    if not (name := result.choices.get("recipe")):
        return ""
    if (departures := (result.recipe or {}).get("departures")) is None:
        return f"The evaluation is based on the recipe {name}."
    if departures:
        return f"The evaluation departs from the recipe {name}: {'; '.join(departures)}."
    return f"The evaluation follows the recipe {name}."


def methods_paragraph(result: RunRecord) -> str:
    """Say what was done and what came out, to paste into a paper."""
    if result.outside:
        how = [*origin_sentences(result), f"The evaluation had {split_text(result)}."]
    else:
        how = [*_data(result), *_method(result)]
    return " ".join([*how, *_checks(result), *_outcome(result)])


def _data(result: RunRecord) -> Iterator[str]:
    data, settings = result.data, result.settings
    name = result.choices["dataset"]
    if not settings["dataset"]:  # arrays from `evaluate`, of whose processing we know nothing
        aim = f"classify {', '.join(data.classes)}" if data.classes else "predict a number"
        yield (
            f"We used {data.n_windows} samples that were cut beforehand (subjects: "
            f"{data.n_subjects}; trials: {data.n_trials}) to {aim}"
            f"{', with shuffled labels' if result.is_control else ''}."
        )
        yield from _cut(settings["target"])
        return
    source = "synthetic EEG (" if data.synthetic else f"the {name} dataset ("
    if other := result.choices.get("test_dataset"):
        source = f"the {name} dataset for training and {other} for testing (in both together, "
    aim = f"predict {data.target} as a number"
    if data.classes:
        aim = f"classify {data.target} ({', '.join(data.classes)})"
    yield (
        f"We used {source}subjects: "
        f"{data.n_subjects}; trials: {data.n_trials}; channels: {len(data.channels)}, at "
        f"{data.sfreq:g} Hz) to {aim}."
    )
    if isinstance(merged := settings["target"].get("classes"), Mapping):
        for own in filter(data.classes.__contains__, merged):
            yield f"The class {own} stands for {names_text(merged[own])}."
    if sessions := settings["dataset"].get("sessions"):
        yield f"Of the sessions we used {names_text(sessions)}."
    if excluded := data.excluded:
        yield f"We left out these subjects: {names_text(excluded)}."
    yield from _cut(settings["target"])
    if result.is_control:
        yield f"As a control, labels were shuffled between {data.shuffled_between}."
    yield from (own for own in result.coded_notes if own.code in ("from_nemar", "read_unprocessed"))
    preprocess, window = settings["preprocess"], settings["window"]
    steps = [
        text.format(preprocess[key]) for key, text in _PREPROCESSING.items() if preprocess.get(key)
    ]
    cut = f"divided into {window['seconds']} s windows with {window['overlap']:.0%} overlap"
    if provided := data.provided:
        cut = f"taken in the publisher's {provided.seconds:g} s windows"
    steps.append(cut if window["seconds"] else "used whole")
    yield f"Trials were {', then '.join(steps)}, which gave {data.n_windows} samples."
    if preprocess["baseline"] == "subtract":
        yield "Each trial's baseline was subtracted from its windows."
    elif preprocess["baseline"] == "subtract_each_second":
        yield "First, the mean second of each trial's baseline was subtracted from every second."
    elif preprocess["baseline"] == "include":
        yield "Each trial's baseline was included in front of it."


def _cut(target: Settings) -> list[str]:
    return [] if target.get("threshold") is None else [cut_sentence(target)]


def _method(result: RunRecord) -> Iterator[str]:
    settings, tuned = result.settings, result.folds[0].params

    def named(step: str) -> str:
        if step == "model" and not settings["dataset"]:
            return settings[step]["estimator"]
        values = ", ".join(_parameters(settings[step], step, tuned))
        target = (settings[step].get("network") or settings[step]).get("_target_", "")
        return target.rpartition(".")[2] + (values and f" ({values})")

    used = [step for step in ("smoothing", *STEPS[:-1]) if settings.get(step)]
    scales = any(entry.step == "scaler" for entry in result.folds[0].ledger)
    steps = [named(step) for step in used if step != "scaler" or scales]
    origin = named("feature") if settings["feature"] else "our own table"
    if provided := result.data.provided:
        origin = f"the publisher's files ({provided.name}), whose processing we could not check"
    yield (
        f"Features came from {origin}"
        + (f", and passed through {', then '.join(steps)}" if steps else "")
        + f". The {'classifier' if result.data.classes else 'model'} was {named('model')}."
    )
    if settings["search"]:
        yield f"In each fold, {named('search')} chose {listing(tuned, most=20)}."
    yield f"We evaluated with {protocol_text(result)}."
    if recipe := recipe_sentence(result):
        yield recipe


def _checks(result: RunRecord) -> Iterator[str]:
    verdict = Verdict(result)
    if result.leaks:
        yield "This evaluation leaks."
    yield verdict.text()
    if blind := verdict.blind_text():
        scores = "balanced accuracies" if result.data.classes else "errors"
        yield f"Baselines that see no EEG had these {scores}: {blind}."
    if result.shared:
        yield f"Training and test data had these in common: {listing(result.shared)}."


def _outcome(result: RunRecord) -> Iterator[str]:
    if not result.has_predictions:
        yield NO_PREDICTIONS
        return
    task, primary = result.task, result.task.primary
    scores = [
        f"{primary.heading}, {form_text(result)}, was {scored_text(result, primary)} "
        f"(chance {result.chance.level:.3f})"
    ]
    for metric in task.metrics[1:]:
        guess = score_text(result.metrics[f"{task.baseline}_{metric.name}"])
        scores.append(
            f"{metric.title} was {scored_text(result, metric)} ({task.baseline} baseline {guess})"
        )
    yield f"{', '.join(scores[:-1])}, and {scores[-1]}." if scores[1:] else f"{scores[0]}."
    if (spread := sd_over_subjects(result.subjects, primary.name)) is not None:
        yield f"The standard deviation of {primary.title} over subjects was {spread:.3f}."
    yield from statistics_sentences(result)
    if result.outside:
        return
    yield (
        f"We ran emobench {result.versions['emobench']} with seed {result.settings['seed']} "
        f"and the {result.choices['budget']} budget."
    )
    if citation := (result.paper or {}).get("citation"):
        yield f"The method is based on {citation}"
    if citation := (result.recipe or {}).get("citation"):
        yield f"The recipe is that of {citation}"


def _parameters(settings: Settings, path: str, tuned: Settings) -> Iterator[str]:
    for key, value in settings.items():
        hidden = key.startswith("_") or key in _NOT_PARAMETERS or f"{path}.{key}" in tuned
        if hidden or value is None:
            continue
        if isinstance(value, Mapping):
            yield from _parameters(value, f"{path}.{key}", tuned)
        else:
            yield f"{key} = {value}".replace("'", "")
