"""One pass over a dataset that learns what each trial holds, without keeping any signal."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import compress
from typing import Any

import numpy as np
import pandas as pd
import xxhash

from emobench.datasets.base import Dataset, NoTrialsError, Source, Trial, natural_key
from emobench.datasets.notes import once_each
from emobench.errors import DamagedFileError, EmobenchError, listing
from emobench.formats.units import typical_amplitude

TRIAL_KEY = ["subject", "session", "trial"]


@dataclass(frozen=True)
class FirstPass:
    """What a dataset holds.

    `trials` has a row per trial: its names, ratings and labels, `source` (a position in
    `sources`), `onset`, `channels`, `sfreq`, `n_samples`, `n_baseline`, `amplitude`,
    `bad_spans`, the `non_finite`, `flat` and `bad_channels`, the signals `left_out`, a `digest` of
    its samples and marks, and an `unmarked_digest` of its samples alone.
    """

    dataset: Dataset
    sources: Sequence[Source]
    trials: pd.DataFrame
    damaged: list[str]  # why the unreadable sources are so
    notes: list[str]
    excluded: Sequence[str] = ()  # the subjects that were left out by name
    n_set_aside: int = 0  # trials that are on disk, in sessions that were not asked for

    @property
    def complete(self) -> bool:
        """Whether this is all of a published dataset, or all of the sessions asked for."""
        expected = self.dataset.complete_trials
        if expected is None or self.excluded:
            return False
        return len(self.trials) + self.n_set_aside >= expected


def describe_source(
    dataset: Dataset, source: Source, on_trial: Callable[[Trial], None] = lambda trial: None
) -> dict[str, Any]:
    """Read one source, and describe it in JSON values. `on_trial` sees each trial in passing."""
    trials = []
    try:
        for trial in dataset.read(source):
            trials.append(_describe(trial))
            on_trial(trial)
    except DamagedFileError as error:
        return {"trials": [], "damaged": str(error)}
    except NoTrialsError as error:
        return {"trials": [], "empty": str(error)}
    return {"trials": trials}


def combine(
    dataset: Dataset,
    sources: Sequence[Source],
    findings: Sequence[dict],
    notes: Sequence[str],
    excluded: Sequence[str] = (),
    n_set_aside: int = 0,
) -> FirstPass:
    """Join the findings of `describe_source` into one table, and check it as a whole."""
    rows = [
        row | {"source": position}
        for position, finding in enumerate(findings)
        for row in finding["trials"]
    ]
    files = [source.files[0] if source.files else None for source in sources]
    damaged, empty = (
        once_each((file, f[key]) for file, f in zip(files, findings, strict=True) if key in f)
        for key in ("damaged", "empty")
    )
    if not rows:
        raise EmobenchError(
            " ".join([*damaged[:3], *empty[:3], "The dataset holds no readable trial.", *notes])
        )
    rows.sort(key=lambda row: [natural_key(row[column]) for column in TRIAL_KEY])
    trials = pd.DataFrame(rows)
    for column in ("channels", "non_finite", "flat", "bad_channels", "left_out"):
        trials[column] = trials[column].map(tuple)
    trials["bad_spans"] = trials["bad_spans"].map(lambda spans: tuple(map(tuple, spans)))
    if (repeated := trials.duplicated(TRIAL_KEY)).any():
        raise EmobenchError(
            f"Two trials share one name: {trial_names(trials[repeated])}. Give each its own."
        )
    dataset.check(trials)

    on_trials = once_each((files[row["source"]], note) for row in rows for note in row["notes"])
    all_notes = [*notes, *empty, *on_trials]
    expected, n_found = dataset.complete_trials, len(trials) + n_set_aside
    if expected and dataset.subjects is None and not excluded and n_found < expected:
        all_notes.append(f"Partial download: found {n_found} of {expected} trials.")
    trials = trials.drop(columns="notes")
    return FirstPass(dataset, sources, trials, damaged, all_notes, excluded, n_set_aside)


def refuse_copies(trials: pd.DataFrame) -> None:
    """Refuse trials that hold the same samples."""
    digests = trials["unmarked_digest" if "unmarked_digest" in trials else "digest"]
    copies = digests[digests.duplicated(keep=False) & (trials["n_samples"] > 0)]
    if not copies.empty:
        first = trials[digests == copies.iloc[0]]
        raise EmobenchError(
            f"The same recording appears more than once: {trial_names(first)}. "
            "A split could put it on both sides. Keep one."
        )


def trial_names(trials: pd.DataFrame) -> str:
    """Name some trials for a message, with their files where the table has them."""
    several_sessions = (trials["session"] != "1").any()
    return listing(
        (
            f"subject {row.subject}"
            + (f" session {row.session}" if several_sessions else "")
            + f" trial {row.trial}"
            + (f" ({row.file})" if getattr(row, "file", "") else "")
            for row in trials.itertuples()
        ),
        most=4,
    )


def with_files(first_pass: FirstPass) -> pd.DataFrame:
    """Return the trials with a `file` column, for messages."""
    names = [source.files[0].name if source.files else "" for source in first_pass.sources]
    return first_pass.trials.assign(
        file=[names[position] for position in first_pass.trials["source"]]
    )


def samples_digest(trial: Trial) -> str:
    """Hash a trial's signal and baseline, and what is marked as bad in them."""
    return _with_marks(_unmarked_digest(trial), trial)


def _unmarked_digest(trial: Trial) -> str:
    hasher = xxhash.xxh3_128()
    for part in (trial.signal, trial.baseline):
        if part is not None:
            hasher.update(np.ascontiguousarray(part, np.float32).data)
    return hasher.hexdigest()


def _with_marks(digest: str, trial: Trial) -> str:
    if not (trial.bad_spans or trial.bad_channels):
        return digest
    marks = trial.bad_spans, [name in trial.bad_channels for name in trial.channels]
    return xxhash.xxh3_128_hexdigest(f"{digest} {marks}".encode())


def faulty_channels(signal: np.ndarray, channels: Sequence[str]) -> tuple[list[str], list[str]]:
    """Return the channels that hold NaN or infinite samples, and those that are flat."""
    lowest, highest = signal.min(axis=1, initial=np.inf), signal.max(axis=1, initial=-np.inf)
    non_finite = ~(np.isfinite(lowest) & np.isfinite(highest)) & (signal.size > 0)
    return list(compress(channels, non_finite)), list(compress(channels, lowest == highest))


def _describe(trial: Trial) -> dict[str, Any]:
    non_finite, flat = faulty_channels(trial.signal, trial.channels)
    if trial.baseline is not None:
        non_finite = sorted({*non_finite, *faulty_channels(trial.baseline, trial.channels)[0]})
    unmarked = _unmarked_digest(trial)
    return {
        "subject": trial.subject,
        "session": trial.session,
        "trial": trial.trial,
        "stimulus": trial.stimulus,
        **{name: float(rating) for name, rating in trial.ratings.items()},
        **trial.labels,
        "onset": trial.onset,
        "channels": trial.channels,
        "sfreq": float(trial.sfreq),
        "n_samples": trial.signal.shape[1],
        "n_baseline": 0 if trial.baseline is None else trial.baseline.shape[1],
        "non_finite": non_finite,
        "flat": flat,
        "amplitude": typical_amplitude(trial.signal, trial.sfreq),
        "bad_spans": trial.bad_spans,
        "bad_channels": trial.bad_channels,
        "left_out": trial.left_out,
        "digest": _with_marks(unmarked, trial),
        "unmarked_digest": unmarked,
        "notes": trial.notes,
    }
