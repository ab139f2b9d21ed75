"""What is read from a file, a folder or a dataset, and all that a run would stumble on."""

import csv
import io
import os
import shlex
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from itertools import compress
from pathlib import Path
from typing import Any

import pandas as pd

from emobench.config.build import Components, build_components
from emobench.config.job import Job
from emobench.datasets.first_pass import FirstPass, faulty_channels, refuse_copies, with_files
from emobench.datasets.manifest import Manifest
from emobench.datasets.nemar.choosing import fetch_datasets
from emobench.datasets.own.cuts import Cut
from emobench.datasets.own.proposal import propose
from emobench.datasets.provided import BANDS
from emobench.errors import EmobenchError, listing
from emobench.formats.signals import Recording, excerpts
from emobench.formats.units import typical_amplitude
from emobench.parallel import Progress, Workers
from emobench.preparation.provided import on_feature_files, provided_features, provided_notes
from emobench.records.base import Settings, omitted, record
from emobench.records.runs import ProvidedFeatures
from emobench.signal import screening
from emobench.signal.windows import Segmenter
from emobench.storage.feature_store import probe
from emobench.storage.first_passes import cached_first_pass


@record
class FileReport:
    """What one recording holds. Here and below, the fields are the keys of `--json`."""

    file: str
    channels: list[str]
    sfreq: float
    n_samples: int
    amplitude: float | None
    left_out: list[str]
    bad_channels: list[str]
    bad_spans: list[list[float]]
    markers: dict[str, int]
    epochs: int
    trials: int | None = omitted(default=None)  # if the file holds its own labels
    classes: dict[str, int] | None = omitted(default=None)
    warnings: list[str]


@record
class FolderReport:
    """How a folder could be read."""

    folder: str
    recordings: list[str]
    pattern: str | None
    fields: Mapping[str, Sequence[str]]
    overrides: list[str]
    command: str | None
    manifest: str | None
    warnings: list[str]


@record
class DatasetReport:
    """What a dataset holds. The last three fields are those of a publisher's features."""

    dataset: str | None
    channels: list[str]
    sfreq: float | list[float] | None
    n_samples: int | None
    amplitudes: dict[str, float | None]
    left_out: list[str]
    bad_channels: list[str]
    subjects: list[str]
    trials: int
    trial_seconds: list[float]
    target: str | None
    classes: dict[str, int]
    class_balance: dict[str, dict[str, int]]
    warnings: list[str]
    provided: ProvidedFeatures | None = omitted(default=None)
    n_windows: int | None = omitted(default=None)
    bands: Sequence[str] | None = omitted(default=None)


def inspect_file(path: Path, settings: Settings) -> FileReport:
    """Describe one recording. `settings` are those of `dataset=manifest` to read it with."""
    dataset = Manifest(**settings)
    recording = dataset.recording(path)
    good = [name not in recording.bad_channels for name in recording.channels]
    channels = list(compress(recording.channels, good))
    rows = list(compress(range(len(good)), good))
    signal = recording.signal if all(good) else recording.signal[rows]
    non_finite, flat = faulty_channels(signal, channels)
    faults = {
        "Channels with NaN or infinite samples": non_finite,
        "Flat channels": flat,
        f"Left out {good.count(False)} of the channels, marked as bad": recording.bad_channels,
    }
    warnings: list[str] = [
        *recording.notes,
        *(f"{fault}: {listing(names)}." for fault, names in faults.items() if names),
    ]
    bad = [event for event in recording.events if event.bad]
    if bad:
        warnings.append(
            f"Spans marked as bad: {len(bad)}, of {sum(event.duration for event in bad):.3g} s "
            "in all. The windows that touch them are left out."
        )
    classes = _classes_inside(dataset, recording, path.name, warnings)
    return FileReport(
        file=str(path),
        channels=channels,
        sfreq=recording.sfreq,
        n_samples=recording.signal.shape[1],
        amplitude=typical_amplitude(excerpts(signal, recording.sfreq), recording.sfreq),
        left_out=list(recording.left_out),
        bad_channels=list(recording.bad_channels),
        bad_spans=[[event.onset, event.onset + event.duration] for event in bad],
        markers=dict(Counter(event.name for event in recording.events if not event.bad)),
        epochs=len(recording.epochs),
        trials=None if classes is None else classes.total(),
        classes=classes,
        warnings=warnings,
    )


def _classes_inside(
    dataset: Manifest, recording: Recording, name: str, warnings: list[str]
) -> Counter[str] | None:
    """Count the trials of each class, in a file that holds its own labels."""
    asked = dataset.label_column is not None or dataset.events is not None
    if not (asked or recording.epochs or recording.columns):
        return None
    whole = Cut(name, trial="1", session="1", stimulus="", start=0, end=None, ratings={}, labels={})
    try:
        cuts, notes = dataset.splitter.split([whole], recording, name)
    except EmobenchError as error:
        if asked:
            raise
        warnings.append(str(error))
        return None
    warnings += notes
    return Counter(cut.labels.get("label", "") for cut in cuts)


def inspect_folder(folder: Path) -> FolderReport:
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
    return FolderReport(
        folder=str(folder),
        recordings=list(proposal.recordings),
        pattern=proposal.overrides.get("dataset.pattern"),
        fields=proposal.values,
        overrides=overrides,
        command=shlex.join(["emobench", "inspect", *overrides]) if overrides else None,
        manifest=manifest.getvalue() or None,
        warnings=warnings,
    )


def inspect_dataset(job: Job, progress: Progress) -> DatasetReport:
    """Describe a job's dataset, and its classes under the job's target."""
    parts = on_feature_files(build_components(job))
    features, recorded_sfreq = provided_features(parts)
    workers = Workers(job.settings["n_jobs"], progress)
    fetch_datasets([parts.dataset], only_to_look=True)
    first_pass = cached_first_pass(
        parts.dataset, job.settings["dataset"], job.home / "cache", workers
    )
    trials = with_files(first_pass)
    warnings: list[str] = [*first_pass.notes, *first_pass.damaged, *provided_notes(parts, job)]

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
    if not features:
        attempt(probe, parts.feature, len(segmenter.channels), length, lowest)

    balance = pd.DataFrame(index=trials["subject"].unique())
    if labelling := attempt(parts.task.labels, parts.target, trials, parts.dataset):
        for code, name in enumerate(labelling.classes):
            balance[name] = trials.assign(own=labelling.codes == code).groupby("subject").own.sum()
        warnings += labelling.notes
        if len(lacking := balance.index[(balance == 0).any(axis=1)]):
            warnings.append(f"These subjects lack a class: {listing(lacking)}.")
    rates = sorted(trials["sfreq"].unique().tolist())
    seconds = trials["n_samples"] / trials["sfreq"]
    n_samples = int(trials["n_samples"].sum())
    report = DatasetReport(
        dataset=job.choices["dataset"],
        channels=caps,
        sfreq=rates[0] if len(rates) == 1 else rates,
        n_samples=n_samples,
        amplitudes=_amplitudes(first_pass),
        left_out=list(dict.fromkeys(name for names in trials["left_out"] for name in names)),
        bad_channels=sorted(set().union(*trials["bad_channels"])),
        subjects=balance.index.tolist(),
        trials=len(trials),
        trial_seconds=[seconds.min(), seconds.max()],
        target=labelling and labelling.name,
        classes={name: int(count) for name, count in balance.sum().items()},
        class_balance=balance.to_dict("index"),
        warnings=list(dict.fromkeys(warnings)),
    )
    if not features:
        return report
    # Features have neither samples nor an amplitude.
    report = replace(report, sfreq=recorded_sfreq, n_samples=None, amplitudes={})
    return replace(report, provided=features, n_windows=n_samples // len(BANDS), bands=BANDS)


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
