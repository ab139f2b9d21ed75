"""Cleaning one trial. Nothing here looks at a second trial, so nothing can leak between them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from emobench.datasets.base import Trial
from emobench.errors import EmobenchError, require_choice, require_number
from emobench.montage.names import locate

FAULTS = ("non_finite", "truncated", "short")
EACH_SECOND = "subtract_each_second"
_BASELINES = ("none", "subtract", EACH_SECOND, "include")


@dataclass
class Preprocess:
    """The settings under `preprocess`; conf/config.yaml describes each."""

    channels: Sequence[str] | None = None
    crop: Sequence[float | None] | None = None
    middle: float | None = None
    band: Sequence[float | None] | None = None
    resample: float | None = None
    reference: str | Sequence[str] | None = None
    ica: bool = False
    baseline: str = "none"
    average_by_class: bool = False
    leave_out: Sequence[str] = ()
    notch: float | None = None

    @property
    def mixes_channels(self) -> bool:
        """Whether a kept channel depends on channels that are not kept."""
        return self.ica or self.reference is not None

    def lacks_baseline(self, n_baseline: int, sfreq: float) -> bool:
        """Tell whether a trial's beginning must stand in for the baseline that is subtracted."""
        if self.baseline == EACH_SECOND:
            return n_baseline < round(sfreq)
        return self.baseline == "subtract" and not n_baseline

    def validate(self, sfreq: float) -> None:
        """Refuse settings that cannot be applied to data recorded at `sfreq`."""
        require_choice("preprocess.baseline", self.baseline, _BASELINES)
        require_choice("preprocess.ica", self.ica, (False, True))
        require_choice("preprocess.average_by_class", self.average_by_class, (False, True))
        if not isinstance(self.leave_out, list | tuple):
            raise EmobenchError("preprocess.leave_out must be a list, as in [non_finite,short].")
        for fault in self.leave_out:
            require_choice("preprocess.leave_out", fault, FAULTS)
        for key, value in {"middle": self.middle, "resample": self.resample}.items():
            if value is not None:
                require_number(f"preprocess.{key}", value, above=0)
        _require_range("preprocess.crop", self.crop, "[0,60]")
        _require_range("preprocess.band", self.band, "[4,45]")
        for edge in self.band or ():
            if edge is not None:
                nyquist = min(sfreq, self.resample or sfreq) / 2
                require_number("preprocess.band", edge, above=0, below=nyquist)
        if self.notch is not None:  # the filter needs about 1 Hz on either side
            require_number("preprocess.notch", self.notch, above=1, below=sfreq / 2 - 1)

    def span(self, n_samples: int, sfreq: float) -> tuple[int, int]:
        """Return the first and the past-the-last sample that `crop` and `middle` keep."""
        edges = [
            None if edge is None else round(edge * sfreq) for edge in self.crop or (None, None)
        ]
        start, stop, _ = slice(*edges).indices(n_samples)
        if self.middle is not None and (spare := stop - start - round(self.middle * sfreq)) > 0:
            start, stop = start + spare // 2, stop - (spare - spare // 2)
        return start, max(start, stop)

    def resampled_length(self, n_samples: int, sfreq: float) -> int:
        """Return how many samples `clean` makes of so many."""
        return round(n_samples * (self.resample or sfreq) / sfreq)

    def clean(self, trial: Trial, channels: Sequence[str]) -> Trial:
        """Filter, re-reference, remove artefacts, keep `channels` in that order, and resample."""
        if self.mixes_channels and trial.bad_channels:
            trial = self._without_bad_channels(trial, channels)
        if self.baseline == "include" and trial.baseline is not None:
            trial = replace(trial, signal=np.hstack([trial.baseline, trial.signal]))
        if self.baseline == EACH_SECOND and trial.baseline is not None:
            second = mean_stretch(trial.baseline, round(trial.sfreq))
            places = np.arange(trial.signal.shape[1]) % second.shape[1]
            trial = replace(trial, signal=trial.signal - second[:, places])
        parts = [trial.signal]
        if self.baseline == "subtract" and trial.baseline is not None and trial.baseline.size:
            parts.append(trial.baseline)
        rows: slice | list[int] = slice(None)
        if tuple(channels) != trial.channels:
            rows = locate(channels, trial.channels, "preprocess.channels")
        if not self.mixes_channels:
            parts = [part[rows] for part in parts]

        if self.band or self.notch or self.resample or self.mixes_channels:
            from emobench.signal import cleaning  # MNE is slow to import

            if self.band:
                parts = [cleaning.band_pass(part, trial.sfreq, *self.band) for part in parts]
            if self.notch:
                parts = [cleaning.notch(part, trial.sfreq, self.notch) for part in parts]
            if self.reference is not None:
                good = [name for name in trial.channels if name not in trial.bad_channels]
                is_partial = self.reference == "average" and trial.bad_channels and good
                reference = good if is_partial else self.reference
                parts = [cleaning.rereference(part, trial, reference) for part in parts]
            if self.ica:
                parts = cleaning.remove_artefacts(parts, trial)
            if self.mixes_channels:
                parts = [part[rows] for part in parts]
            if self.resample and self.resample != trial.sfreq:
                parts = [self._resampled(part, trial.sfreq) for part in parts]

        signal, *baseline = (part.astype(np.float32, copy=False) for part in parts)
        return replace(
            trial,
            signal=signal,
            baseline=baseline[0] if baseline else None,
            channels=tuple(channels),
            sfreq=float(self.resample or trial.sfreq),
        )

    def _without_bad_channels(self, trial: Trial, channels: Sequence[str]) -> Trial:
        """Keep bad channels out of the reference and the ICA, unless they are asked for by name."""
        asked = set(locate(channels, trial.channels, "preprocess.channels"))
        if self.reference not in (None, "average"):
            named = [self.reference] if isinstance(self.reference, str) else self.reference or ()
            asked |= set(locate(named, trial.channels, "preprocess.reference"))
        rows = [
            row
            for row, name in enumerate(trial.channels)
            if row in asked or name not in trial.bad_channels
        ]
        return replace(
            trial,
            signal=trial.signal[rows],
            baseline=None if trial.baseline is None else trial.baseline[rows],
            channels=tuple(trial.channels[row] for row in rows),
        )

    def _resampled(self, signal: np.ndarray, sfreq: float) -> np.ndarray:
        from emobench.signal.cleaning import resample

        length = self.resampled_length(signal.shape[1], sfreq)
        return resample(signal, sfreq, self.resample or sfreq, length)


def mean_stretch(baseline: np.ndarray, length: int) -> np.ndarray:
    """Average the stretches of `length` that fit at the baseline's end, or else its samples."""
    count = baseline.shape[-1] // length
    if not count:
        return baseline.mean(axis=-1, keepdims=True, dtype=np.float64).astype(np.float32)
    stretches = baseline[..., -count * length :].reshape(*baseline.shape[:-1], count, length)
    return stretches.mean(axis=-2)


def _require_range(key: str, edges: Sequence[float | None] | None, example: str) -> None:
    if edges is None:
        return
    if not isinstance(edges, list | tuple) or len(edges) != 2:
        raise EmobenchError(f"{key}={edges} must be a pair. Write '{key}={example}'.")
    for edge in edges:
        if edge is not None:
            require_number(key, edge)
    low, high = edges
    if low is not None and high is not None and low >= high and not high < 0 <= low:
        raise EmobenchError(f"{key}={list(edges)} ends before it starts. Write '{key}={example}'.")
