"""What is read from a file or a dataset, with a warning for all that a run would stumble on."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from emobench.config.build import Components, build_components
from emobench.config.job import Job
from emobench.datasets.survey import Survey, faulty_channels, refuse_copies, with_files
from emobench.errors import EmobenchError, listing
from emobench.formats.recordings import read_recording
from emobench.parallel import Progress, Workers
from emobench.signal import screening
from emobench.signal.windows import Segmenter
from emobench.storage.feature_store import probe
from emobench.storage.surveys import cached_survey


def inspect_file(path: Path, settings: Mapping[str, Any]) -> dict[str, Any]:
    """Describe one recording. `settings` are the `sfreq`, `channels` and `unit` to read it with."""
    recording = read_recording(path, **settings)
    non_finite, flat = faulty_channels(recording.signal, recording.channels)
    faults = {"Channels with NaN or infinite samples": non_finite, "Flat channels": flat}
    return {
        "file": str(path),
        "channels": list(recording.channels),
        "sfreq": recording.sfreq,
        "n_samples": recording.signal.shape[1],
        "left_out": list(recording.left_out),
        "warnings": [
            *recording.notes,
            *(f"{fault}: {listing(names)}." for fault, names in faults.items() if names),
        ],
    }


def inspect_dataset(job: Job, progress: Progress) -> dict[str, Any]:
    """Describe a job's dataset, and its classes under the job's target."""
    parts = build_components(job)
    workers = Workers(job.settings["n_jobs"], progress)
    survey = cached_survey(parts.dataset, job.settings["dataset"], job.home / "cache", workers)
    trials = with_files(survey)
    warnings = [*survey.notes, *survey.damaged]

    def attempt(step: Callable[..., Any], *arguments: Any) -> Any:
        try:
            return step(*arguments)
        except EmobenchError as error:
            warnings.append(str(error))
            return None

    channels = attempt(screening.common_channels, trials, parts.preprocess)
    sfreq = attempt(screening.common_rate, trials, parts.preprocess)
    attempt(refuse_copies, trials)
    caps = list(dict.fromkeys(name for cap in trials["channels"] for name in cap))
    lowest = sfreq or trials["sfreq"].min()
    segmenter = Segmenter(parts.preprocess, parts.window, channels or tuple(caps), lowest)
    warnings += attempt(_signal_warnings, survey, segmenter, parts) or []
    length = round((parts.window.seconds or 60) * lowest)
    attempt(probe, parts.feature, len(segmenter.channels), length, lowest)

    balance = pd.DataFrame(index=trials["subject"].unique())
    if labelling := attempt(parts.target.assign, trials, parts.dataset):
        for code, name in enumerate(labelling.classes):
            balance[name] = trials.assign(own=labelling.codes == code).groupby("subject").own.sum()
        warnings += labelling.notes
        if len(lacking := balance.index[(balance == 0).any(axis=1)]):
            warnings.append(f"These subjects lack a class: {listing(lacking)}.")
    rates = sorted(trials["sfreq"].unique().tolist())
    seconds = trials["n_samples"] / trials["sfreq"]
    return {
        "dataset": job.choices["dataset"],
        "channels": caps,
        "sfreq": rates[0] if len(rates) == 1 else rates,
        "n_samples": int(trials["n_samples"].sum()),
        "subjects": balance.index.tolist(),
        "trials": len(trials),
        "trial_seconds": [seconds.min(), seconds.max()],
        "target": labelling and labelling.name,
        "classes": {name: int(count) for name, count in balance.sum().items()},
        "class_balance": balance.to_dict("index"),
        "warnings": list(dict.fromkeys(warnings)),
    }


def _signal_warnings(survey: Survey, segmenter: Segmenter, parts: Components) -> list[str]:
    trials = screening.placed(with_files(survey), segmenter)
    faults = screening.faults(trials, segmenter).values()
    return [
        *(problem for rows, problem in faults if rows.any()),
        *screening.doubts(trials, segmenter),
        *screening.bands_beyond(parts.feature, parts.dataset, parts.preprocess),
    ]
