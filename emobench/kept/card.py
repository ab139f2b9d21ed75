"""The model card, and the files by which MLflow knows the folder as a model."""

from pathlib import Path

import yaml

from emobench._utils.files import write_text
from emobench.records.models import CrossValidation, ModelRecord
from emobench.records.runs import RunRecord
from emobench.report.text.describe import protocol_text
from emobench.report.text.verdict import Verdict
from emobench.report.text.wording import (
    against_bar_text,
    code_span,
    interval_text,
    markdown_text,
    score_text,
    size_text,
)
from emobench.storage.kept_models import CARD, MLMODEL, REQUIREMENTS


def cross_validation_of(result: RunRecord) -> CrossValidation:
    """Return what a model keeps of the run with the same settings and data."""
    return CrossValidation(
        run_id=result.run_id,
        protocol=protocol_text(result),
        balanced_accuracy=result.metrics.get("balanced_accuracy"),
        metric=None if result.data.classes else result.task.primary,
        score=None if result.data.classes else result.score,
        interval=result.interval,
        against_chance=against_bar_text(result.chance),
        verdict=Verdict(result).label,
        explanation=" ".join(Verdict(result).sentences()),
    )


def score_sentence(record: ModelRecord) -> str:
    """Say how well the same settings did on data that they were not fitted on."""
    if (own := record.cross_validation) is None:
        return (
            "These settings have not been cross-validated on this data, so how well the model "
            "works is unknown. Run the same overrides without fit, then fit again."
        )
    title, score = "balanced accuracy", own.balanced_accuracy
    if own.metric:
        title, score = own.metric.title, own.score
    return (
        f"Under {own.protocol}, the same settings have a {title} of "
        f"{score_text(score)} {interval_text(own.interval)}, which is "
        f"{own.against_chance}. Verdict: {own.verdict}."
    )


def card_of(record: ModelRecord) -> str:
    """Describe a kept model in Markdown."""
    data, settings, fit = record.data, record.settings, record.fit
    counts = zip(data.classes, data.windows_per_class, strict=True)
    classes = ", ".join(f"{name} ({n} windows)" for name, n in counts)
    seconds, resample = settings["window"]["seconds"], settings["preprocess"]["resample"]
    channels = " ".join(record.channels_needed)
    needs = [
        f"It needs the channels {channels}, at "
        + ("any rate." if resample else f"{data.sfreq:g} Hz."),
        f"It predicts for each {f'window of {seconds} s' if seconds else 'whole trial'}.",
    ]
    flag = " --trust-code" if fit.needs_trust else ""
    use = code_span(f"emobench predict FOLDER RECORDING --out predictions.csv{flag}")
    if provided := data.provided:
        needs = [f"It takes the publisher's {provided.name} of the channels {channels}."]
        use = (
            "It cannot predict from recordings. A network can be tuned further, as `model.weights`."
        )
    elif record.adapt.get("by") == "session":
        needs.append("It adapts to each session, so give it one session's recordings at a time.")
    facts = [
        f"It was fitted on {record.dataset}: {size_text(data)}.",
        f"Classes of {data.target}: {classes}."
        if classes
        else f"It predicts {data.target} as a number.",
        *(["The labels were shuffled, so the model is a control."] if record.is_control else []),
        *needs,
        *(f"The search chose {key}={value}." for key, value in fit.params.items()),
        *(f"It was adapted to the unlabelled signal in {name}." for name in fit.adapted_to),
    ]
    score = [score_sentence(record)]
    if record.cross_validation:
        score.append(record.cross_validation.explanation)
    versions = ", ".join(f"{name} {version}" for name, version in record.versions.items())
    sections = {
        "Data": _bullets(facts),
        "Score": markdown_text(" ".join(score)),
        "Notes": _bullets(record.notes),
        "Use": use,
        "How it was made": f"{code_span(record.command)}\n\n{markdown_text(versions)}.",
    }
    parts = (f"## {title}\n\n{text}\n" for title, text in sections.items() if text)
    return "\n".join([f"# {markdown_text(record.name)}\n", *parts])


def write_descriptions(folder: Path, record: ModelRecord) -> None:
    """Write the card, and what `mlflow.pyfunc.load_model` reads."""
    versions = dict(record.versions)
    python = versions.pop("python")
    flavour = {"loader_module": "emobench.pyfunc", "python_version": python}
    write_text(folder / CARD, card_of(record))
    write_text(folder / MLMODEL, yaml.safe_dump({"flavors": {"python_function": flavour}}))
    write_text(folder / REQUIREMENTS, "".join(f"{k}=={v}\n" for k, v in versions.items()))


def _bullets(sentences: list[str]) -> str:
    return "\n".join(f"- {markdown_text(sentence)}" for sentence in sentences)
