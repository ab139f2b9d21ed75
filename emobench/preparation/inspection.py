"""What is read from a file, a folder or a dataset, and all that a run would stumble on."""

import csv
import io
import os
import shlex
from collections import Counter
from collections.abc import Callable, Mapping
from itertools import compress
from pathlib import Path
from typing import Any

import pandas as pd

from emobench.config.build import Components, build_components
from emobench.config.job import Job
from emobench.datasets.first_pass import FirstPass, faulty_channels, refuse_copies, with_files
from emobench.datasets.manifest import Manifest
from emobench.datasets.own.cuts import Cut
from emobench.datasets.own.proposal import propose
from emobench.datasets.provided import BANDS
from emobench.errors import EmobenchError, listing
from emobench.formats.signals import Recording
from emobench.formats.units import typical_amplitude
from emobench.parallel import Progress, Workers
from emobench.preparation.provided import on_feature_files, provided_features, provided_notes
from emobench.records.base import as_json
from emobench.signal import screening
from emobench.signal.windows import Segmenter
from emobench.storage.feature_store import probe
from emobench.storage.first_passes import cached_first_pass


def inspect_file(path: Path, settings: Mapping[str, Any]) -> dict[str, Any]:
    """Describe one recording. `settings` are those of `dataset=manifest` to read it with."""
    dataset = Manifest(**settings)
    recording = dataset.recording(path)
    good = [name not in recording.bad_channels for name in recording.channels]
    channels = list(compress(recording.channels, good))
    signal = recording.signal if all(good) else recording.signal[good]
    non_finite, flat = faulty_channels(signal, channels)
    faults = {
        "Channels with NaN or infinite samples": non_finite,
        "Flat channels": flat,
        f"Left out {good.count(False)} of the channels, marked as bad": recording.bad_channels,
    }
    warnings = [
        *recording.notes,
        *(f"{fault}: {listing(names)}." for fault, names in faults.items() if names),
    ]
    bad = [event for event in recording.events if event.bad]
    if bad:
        warnings.append(
            f"Spans marked as bad: {len(bad)}, of {sum(event.duration for event in bad):.3g} s "
            "in all. The windows that touch them are left out."
        )
    found = {
        "file": str(path),
        "channels": channels,
        "sfreq": recording.sfreq,
        "n_samples": recording.signal.shape[1],
        "amplitude": typical_amplitude(signal, recording.sfreq),
        "left_out": list(recording.left_out),
        "bad_channels": list(recording.bad_channels),
        "bad_spans": [[event.onset, event.onset + event.duration] for event in bad],
        "markers": dict(Counter(event.name for event in recording.events if not event.bad)),
        "epochs": len(recording.epochs),
    }
    return found | _trials_inside(dataset, recording, path.name, warnings) | {"warnings": warnings}


def _trials_inside(
    dataset: Manifest, recording: Recording, name: str, warnings: list[str]
) -> dict[str, Any]:
    """Count the trials of a file that holds its own labels."""
    asked = dataset.label_column is not None or dataset.events is not None
    if not (asked or recording.epochs or recording.columns):
        return {}
    whole = Cut(name, trial="1", session="1", stimulus="", start=0, end=None, ratings={}, labels={})
    try:
        cuts, notes = dataset.splitter.split([whole], recording, name)
    except EmobenchError as error:
        if asked:
            raise
        warnings.append(str(error))
        return {}
    warnings += notes
    return {"trials": len(cuts), "classes": dict(Counter(c.labels.get("label", "") for c in cuts))}


def inspect_folder(folder: Path) -> dict[str, Any]:
    """Propose how to read a folder, from the names in it."""
    proposal = propose(folder)
    overrides = [f"{key}={value}" for key, value in proposal.overrides.items()]
    warnings = []
    if proposal.values and "label" not in proposal.values:
        warnings.append(
            "The names show no class. If the labels are inside the files, add "
            "dataset.label_column or dataset.events; if not, write a manifest."
        )
    if proposal.values and "subject" not in proposal.values:
        warnings.append(
            "The names show no subject, so all files would be read as one person's. "
            "If they are of several, put {subject} in the pattern or write a manifest."
        )
    manifest = io.StringIO()
    csv.writer(manifest, lineterminator="\n").writerows(proposal.manifest)
    return {
        "folder": str(folder),
        "recordings": list(proposal.recordings),
        "pattern": proposal.overrides.get("dataset.pattern"),
        "fields": proposal.values,
        "overrides": overrides,
        "command": shlex.join(["emobench", "inspect", *overrides]) if overrides else None,
        "manifest": manifest.getvalue() or None,
        "warnings": warnings,
    }


def inspect_dataset(job: Job, progress: Progress) -> dict[str, Any]:
    """Describe a job's dataset, and its classes under the job's target."""
    parts = on_feature_files(build_components(job))
    features, recorded_sfreq = provided_features(parts)
    provided = {"sfreq": recorded_sfreq, "provided": as_json(features)} if features else {}
    workers = Workers(job.settings["n_jobs"], progress)
    first_pass = cached_first_pass(
        parts.dataset, job.settings["dataset"], job.home / "cache", workers
    )
    trials = with_files(first_pass)
    warnings = [*first_pass.notes, *first_pass.damaged, *provided_notes(parts, job)]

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
    warnings += attempt(_signal_warnings, first_pass, segmenter, parts) or []
    length = round((parts.window.seconds or 60) * lowest)
    if not provided:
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
    if provided:  # features have neither samples nor an amplitude
        n_windows = int(trials["n_samples"].sum()) // len(BANDS)
        provided |= {"n_samples": None, "amplitudes": {}, "n_windows": n_windows, "bands": BANDS}
    return {
        "dataset": job.choices["dataset"],
        "channels": caps,
        "sfreq": rates[0] if len(rates) == 1 else rates,
        "n_samples": int(trials["n_samples"].sum()),
        "amplitudes": _amplitudes(first_pass),
        "left_out": list(dict.fromkeys(name for names in trials["left_out"] for name in names)),
        "bad_channels": sorted(set().union(*trials["bad_channels"])),
        "subjects": balance.index.tolist(),
        "trials": len(trials),
        "trial_seconds": [seconds.min(), seconds.max()],
        "target": labelling and labelling.name,
        "classes": {name: int(count) for name, count in balance.sum().items()},
        "class_balance": balance.to_dict("index"),
        "warnings": list(dict.fromkeys(warnings)),
        **provided,
    }


def _amplitudes(first_pass: FirstPass) -> dict[str, float | None]:
    """Return the median over each file's trials, by the file's path from their common folder."""
    paths = [source.files[0].absolute() for source in first_pass.sources if source.files]
    top = Path(os.path.commonpath([path.parent for path in paths])) if paths else Path()
    names = [
        source.files[0].absolute().relative_to(top).as_posix() if source.files else source.subject
        for source in first_pass.sources
    ]
    by_file = (
        first_pass.trials["amplitude"]
        .astype(float)
        .groupby([names[at] for at in first_pass.trials["source"]], sort=False)
    )
    return {name: None if pd.isna(value) else value for name, value in by_file.median().items()}


def _signal_warnings(first_pass: FirstPass, segmenter: Segmenter, parts: Components) -> list[str]:
    trials = screening.placed(with_files(first_pass), segmenter)
    faults = screening.faults(trials, segmenter).values()
    return [
        *(problem for rows, problem in faults if rows.any()),
        *screening.marks_notes(trials, segmenter),
        *screening.doubts(trials, segmenter),
        *screening.bands_beyond(parts.feature, parts.dataset, parts.preprocess),
    ]
