"""A result in words: its data, its protocol, and a methods paragraph."""

import re
import shlex
from collections.abc import Iterator, Mapping
from typing import Any

from emobench.config.overrides import key_of
from emobench.errors import listing
from emobench.evaluation.method import STEPS
from emobench.leaks.verdict import Verdict
from emobench.report.findings import PUBLISHED
from emobench.scoring.predictions import sd_over_subjects
from emobench.scoring.wording import interval_text, score_text, tests_text

Result = Mapping[str, Any]

_DECIDE_LEAKS = (".fit_on", "protocol.unit", ".validate_on", ".average_by_class")
_NOT_PARAMETERS = ("space", "fit_on", "accelerator", "threads", "checkpoint_seconds")
_PREPROCESSING = {
    "band": "filtered to {} Hz",
    "reference": "re-referenced to {}",
    "ica": "cleaned of eye and muscle components by ICA",
    "resample": "resampled to {} Hz",
    "crop": "cropped to {} s",
    "middle": "cut to their middle {} s",
    "average_by_class": "averaged by class within each subject",
}


def typed_overrides(result: Result) -> list[str]:
    """Return the overrides in a result's command."""
    return shlex.split(result["command"])[1:]


def is_control(result: Result) -> bool:
    """Tell whether the labels were shuffled."""
    return result["settings"]["control"] != "none"


def is_altered(result: Result) -> bool:
    """Tell whether a paper's published config ran with another evaluation, as after a mend."""
    keys = map(key_of, typed_overrides(result))
    published = (result["choices"]["paper"] or "").endswith(PUBLISHED)
    return published and any(key.endswith(_DECIDE_LEAKS) for key in keys)


def run_name(result: Result) -> str:
    """Return the run's name without what the dataset's heading or the row's section says."""
    main, *details = result["name"].split(" | ")
    main = main.removesuffix(f" on {result['choices']['dataset']}")
    for override in typed_overrides(result):
        if key_of(override).startswith("dataset.") or key_of(override) == "control":
            details = [own.replace(override.lstrip("+"), "") for own in details]
    main += " (altered, not as published)" * is_altered(result)
    return " | ".join(filter(None, [main, *(" ".join(own.split()) for own in details)]))


def dataset_name(name: str, synthetic: bool) -> str:
    """Name a dataset so that generated data is never taken for recordings."""
    return f"{name} (synthetic)" if synthetic and "synthetic" not in name else name


def dataset_of(result: Result) -> str:
    """Name a result's dataset."""
    return dataset_name(result["choices"]["dataset"], result["data"]["synthetic"])


def protocol_text(result: Result) -> str:
    """Describe how the data was split."""
    protocol = result["settings"]["protocol"]
    kind = re.sub(r"^emobench\.protocols\.\w+\.", "", protocol["_target_"])
    unit, gap = protocol.get("unit"), f"{protocol.get('gap')} s apart"
    other = result["choices"].get("test_dataset")
    known = {
        "LeaveOneSubjectOut": "leave-one-subject-out cross-validation",
        "CrossSession": "leave-one-session-out cross-validation",
        "KFold": f"{protocol.get('n_splits')}-fold cross-validation by {unit}",
        "RandomSplit": f"one random split by {unit} (test share {protocol.get('test_size')})",
        "TimeBlocks": f"{protocol.get('n_splits')} contiguous parts in time, {gap}",
        "Chronological": f"a chronological split (test share {protocol.get('test_size')}, {gap})",
        "SubjectAndStimulus": "cross-validation that holds out subjects and stimuli together",
        "CrossDataset": f"training on this dataset and testing on {other}",
    }
    within = " within each subject" if protocol.get("scope") == "per_subject" else ""
    if ratio := (result["settings"].get("adapt") or {}).get("class_ratio"):
        within += f", with the test classes thinned to {ratio} to 1"
    return known.get(kind, f"the splitter {kind}") + within


def methods_paragraph(result: Result) -> str:
    """Say what was done and what came out, to paste into a paper."""
    return " ".join([*_data(result), *_method(result), *_outcome(result)])


def _data(result: Result) -> Iterator[str]:
    data, settings = result["data"], result["settings"]
    name = result["choices"]["dataset"]
    if not settings["dataset"]:  # arrays from `evaluate`, of whose making we know nothing
        yield (
            f"We used {data['n_windows']} samples that were cut beforehand (subjects: "
            f"{data['n_subjects']}; trials: {data['n_trials']}) to classify "
            f"{', '.join(data['classes'])}{', with shuffled labels' * is_control(result)}."
        )
        return
    yield (
        f"We used {'synthetic EEG' if data['synthetic'] else f'the {name} dataset'} (subjects: "
        f"{data['n_subjects']}; trials: {data['n_trials']}; channels: {len(data['channels'])}, at "
        f"{data['sfreq']:g} Hz) to classify {data['target']} ({', '.join(data['classes'])})."
    )
    if (threshold := settings["target"].get("threshold")) is not None:
        yield f"Ratings were divided at {threshold} (ties: {settings['target'].get('ties')})."
    if is_control(result):
        between = data.get("shuffled_between", "the trials of each subject")
        yield f"As a control, labels were shuffled between {between}."
    preprocess, window = settings["preprocess"], settings["window"]
    steps = [
        text.format(preprocess[key]) for key, text in _PREPROCESSING.items() if preprocess[key]
    ]
    cut = f"divided into {window['seconds']} s windows with {window['overlap']:.0%} overlap"
    steps.append(cut if window["seconds"] else "used whole")
    yield f"Trials were {', then '.join(steps)}, which gave {data['n_windows']} samples."
    if preprocess["baseline"] == "subtract":
        yield "Each trial's baseline was subtracted from its windows."
    elif preprocess["baseline"] == "include":
        yield "Each trial's baseline was included in front of it."


def _method(result: Result) -> Iterator[str]:
    settings, tuned = result["settings"], result["folds"][0]["params"]

    def named(step: str) -> str:
        if step == "model" and not settings["dataset"]:
            return settings[step]["estimator"]
        values = ", ".join(_parameters(settings[step], step, tuned))
        target = (settings[step].get("network") or settings[step]).get("_target_", "")
        return target.rpartition(".")[2] + (values and f" ({values})")

    steps = [named(step) for step in ("smoothing", *STEPS[:-1]) if settings.get(step)]
    yield (
        f"Features came from {named('feature') if settings['feature'] else 'our own table'}"
        + (f", and passed through {', then '.join(steps)}" if steps else "")
        + f". The classifier was {named('model')}."
    )
    if settings["search"]:
        yield f"In each fold, {named('search')} chose {listing(tuned, most=20)}."
    yield f"We evaluated with {protocol_text(result)}."
    verdict = Verdict(result)
    if verdict.leaks:
        yield "This evaluation leaks."
    yield from verdict.sentences()
    if blind := verdict.blind_text():
        yield f"Baselines that see no EEG had these balanced accuracies: {blind}."
    if result["shared"]:
        yield f"Training and test data had these in common: {listing(result['shared'])}."


def _outcome(result: Result) -> Iterator[str]:
    metrics, chance = result["metrics"], result["chance"]
    form = "pooled over windows" if result["headline"] == "pooled" else "averaged over subjects"
    balanced, plain = (
        f"{score_text(metrics[name])} {interval_text(result['intervals'][name])}"
        for name in ("balanced_accuracy", "accuracy")
    )
    yield (
        f"Balanced accuracy, {form}, was {balanced} (chance {chance['level']:.3f}), and accuracy "
        f"was {plain} (majority baseline {score_text(metrics['majority_accuracy'])})."
    )
    if (spread := sd_over_subjects(result["subjects"])["balanced_accuracy_sd"]) is not None:
        yield f"The standard deviation of balanced accuracy over subjects was {spread:.3f}."
    yield f"Brackets hold 95% intervals from {chance['method']} (n = {chance['n_units']})."
    yield f"In two-sided tests, {', and '.join(tests_text(chance))}."
    yield (
        f"We ran emobench {result['versions']['emobench']} with seed {result['settings']['seed']} "
        f"and the {result['choices']['budget']} budget."
    )
    if citation := (result["paper"] or {}).get("citation"):
        yield f"The method is based on {citation}"


def _parameters(settings: Result, path: str, tuned: Result) -> Iterator[str]:
    for key, value in settings.items():
        hidden = key.startswith("_") or key in _NOT_PARAMETERS or f"{path}.{key}" in tuned
        if hidden or value is None:
            continue
        if isinstance(value, Mapping):
            yield from _parameters(value, f"{path}.{key}", tuned)
        else:
            yield f"{key} = {value}".replace("'", "")
