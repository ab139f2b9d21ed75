"""What the SEED datasets share. SEED and SEED-IV store one MATLAB variable per clip."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import ClassVar

import numpy as np

from emobench.datasets.base import Listing, Source, Trial, named
from emobench.datasets.finding import matching_files
from emobench.datasets.gated import as_signal, numeric
from emobench.datasets.provided import BANDS, FeatureChoice, WithFeatures
from emobench.errors import DamagedFileError, EmobenchError, listing
from emobench.formats.matlab import load_matlab
from emobench.montage.names import canonical_names
from emobench.records.notes import Note

SFREQ = 200.0
CHANNELS = canonical_names(
    (
        *("FP1", "FPZ", "FP2", "AF3", "AF4"),
        *("F7", "F5", "F3", "F1", "FZ", "F2", "F4", "F6", "F8"),
        *("FT7", "FC5", "FC3", "FC1", "FCZ", "FC2", "FC4", "FC6", "FT8"),
        *("T7", "C5", "C3", "C1", "CZ", "C2", "C4", "C6", "T8"),
        *("TP7", "CP5", "CP3", "CP1", "CPZ", "CP2", "CP4", "CP6", "TP8"),
        *("P7", "P5", "P3", "P1", "PZ", "P2", "P4", "P6", "P8"),
        *("PO7", "PO5", "PO3", "POZ", "PO4", "PO6", "PO8"),
        *("CB1", "O1", "OZ", "O2", "CB2"),
    )
)
NUMBERED_FILE = r"([0-9]+)_([0-9]{8})\.mat"
LOOKALIKES = {
    r"[0-9]+_[123]_[0-9]{8}.*\.cnt|[0-9]+_123\.npz": "part of SEED-V (dataset=seed_v)",
    r".*\.cnt": "a raw recording, which is not read",
}
SMOOTHINGS = ("LDS", "movingAve")

_FEATURE_FOLDER = re.compile(r"ExtractedFeatures.*|(eeg|eye)_feature_smooth", re.IGNORECASE)
_READER_BY_CLIPS = {15: "seed", 24: "seed_iv"}


@dataclass
class InSessions(WithFeatures):
    """A dataset of three sessions. `sessions` lists those to use, and None is all."""

    sessions: Sequence[str | int] | str | int | None = field(default=None, kw_only=True)

    usual_target = "label"
    clips_per_session: ClassVar[int]

    def find(self) -> Listing:
        found = super().find()
        if self.sessions is None:
            return found
        there = sorted({source.details["session"] for source in found.sources})
        wanted = named(self.sessions, there, "dataset.sessions", "session")
        kept = [source for source in found.sources if source.details["session"] in wanted]
        return Listing(kept, found.notes, (len(found.sources) - len(kept)) * self.clips_per_session)


def folders_of(path: Path) -> str:
    """Name the two folders above a file, which say what it holds, in lower case."""
    return "/".join(path.parts[-3:-1]).lower()


def recordings(root: Path, pattern: str) -> list[tuple[Path, re.Match[str]]]:
    """Find files by name, except the precomputed features that bear the same names."""
    return [
        (path, match)
        for path, match in matching_files(root, pattern)
        if not any(_FEATURE_FOLDER.fullmatch(folder) for folder in path.parts[-3:-1])
    ]


def clip_trials(
    source: Source, labels: Sequence[str], stimulus_prefix: str = "", notes: Sequence[Note] = ()
) -> Iterator[Trial]:
    """Read one session's file. `labels` has the class of each clip, in order."""
    file = source.files[0]
    clips = _load_clips(file, len(labels))
    if missing := [clip for clip in range(1, len(labels) + 1) if clip not in clips]:
        notes = [
            *notes,
            Note("clips_missing", "exclusion", f"{file.name} lacks clips {listing(missing)}."),
        ]
    for clip in sorted(clips):
        yield Trial(
            subject=source.subject,
            session=source.details["session"],
            trial=str(clip),
            signal=as_signal(numeric(clips[clip], (62, "samples"), f"clip {clip}", file)),
            channels=CHANNELS,
            sfreq=SFREQ,
            stimulus=f"{stimulus_prefix}{clip}",
            labels={"label": labels[clip - 1]},
            notes=tuple(notes),
        )


def feature_trials(
    source: Source,
    choice: FeatureChoice,
    labels: Sequence[str],
    stimulus_prefix: str = "",
    notes: Sequence[Note] = (),
) -> Iterator[Trial]:
    """Read one feature of a session's file, whose variables are named like `de_LDS1`."""
    file = source.files[0]
    clips = _load_features(file, choice, len(labels))
    if missing := [clip for clip in range(1, len(labels) + 1) if clip not in clips]:
        notes = [
            *notes,
            Note("clips_missing", "exclusion", f"{file.name} lacks clips {listing(missing)}."),
        ]
    of_electrodes = choice.kind in ("de", "psd")
    if not of_electrodes:
        notes = [
            *notes,
            Note(
                "pairs_numbered",
                "data",
                f"The files do not name the pairs of {choice.kind}, so they are numbered.",
            ),
        ]
    for clip, content in sorted(clips.items()):
        if isinstance(content, np.ndarray) and content.ndim == 2:
            content = content[:, None]  # a single window is loaded without its axis
        shape = (len(CHANNELS) if of_electrodes else "pairs", "windows", len(BANDS))
        values = numeric(content, shape, f"{choice.name}{clip}", file)
        yield choice.trial(
            values,
            subject=source.subject,
            session=source.details["session"],
            trial=str(clip),
            channels=CHANNELS if of_electrodes else _pairs(len(values)),
            stimulus=f"{stimulus_prefix}{clip}",
            labels={"label": labels[clip - 1]},
            notes=tuple(notes),
        )


def _pairs(count: int) -> tuple[str, ...]:
    return tuple(f"pair{number}" for number in range(1, count + 1))


def _load_features(file: Path, choice: FeatureChoice, n_clips: int) -> Mapping[int, object]:
    """Load these variables alone, which are a twelfth of a file of SEED."""
    numbers = {f"{choice.name}{clip}": clip for clip in range(max(_READER_BY_CLIPS) + 2)}
    variables = load_matlab(file, list(numbers))
    clips = {numbers[name]: value for name, value in variables.items() if name in numbers}
    if not clips:
        names = [name for name in load_matlab(file) if not name.startswith("__")]
        if any(re.fullmatch(r".*_eeg[0-9]+", name) for name in names):
            raise EmobenchError(
                f"{file} holds recordings, not the publisher's features. Download those, or "
                "choose another feature, such as feature=differential_entropy."
            )
        held = dict.fromkeys(name.rstrip("0123456789") for name in names)
        raise EmobenchError(
            f"{file} holds no {choice.name}, but {listing(held, 12) or 'nothing'}. Change "
            "feature.kind or feature.smoothing, or use the publisher's file."
        )
    _check_clips(sorted(clips), n_clips, file, choice.name)
    return clips


def _load_clips(file: Path, n_clips: int) -> dict[int, object]:
    variables = load_matlab(file)
    if any(re.fullmatch(r"[a-z]+_(LDS|movingAve)[0-9]+", name) for name in variables):
        raise EmobenchError(
            f"{file} holds precomputed features. Add feature=provided, or set dataset.path to "
            "SEED's Preprocessed_EEG or SEED-IV's eeg_raw_data."
        )
    found = [match for name in variables if (match := re.fullmatch(r".*_eeg([0-9]+)", name))]
    _check_clips(sorted(int(match[1]) for match in found), n_clips, file, "djc_eeg")
    return {int(match[1]): variables[match[0]] for match in found}


def _check_clips(numbers: Sequence[int], n_clips: int, file: Path, stem: str) -> None:
    other_reader = len(numbers) != n_clips and _READER_BY_CLIPS.get(len(numbers))
    if other_reader and numbers[-1] == len(numbers):
        raise EmobenchError(
            f"{file} holds {len(numbers)} clips, not {n_clips}. Use dataset={other_reader} for it."
        )
    if not numbers or len(set(numbers) & set(range(1, n_clips + 1))) != len(numbers):
        raise DamagedFileError(
            f"{file} should hold one variable per clip, named like {stem}1 to {stem}{n_clips}, "
            f"but has clips {listing(numbers, most=30) or 'under no such name'}. "
            "Use the publisher's file."
        )
