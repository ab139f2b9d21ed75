"""The file format that SEED and SEED-IV share: one variable per clip, `<initials>_eeg<clip>`."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from emobench.channels import canonical_names
from emobench.datasets.base import Source, Trial
from emobench.datasets.finding import matching_files
from emobench.datasets.gated import as_signal, numeric
from emobench.errors import DamagedFileError, EmobenchError, listing
from emobench.formats.matlab import load_matlab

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
    r"[0-9]+_[123]_[0-9]{8}.*\.cnt|[0-9]+_123\.npz": "part of SEED-V, which is not read",
    r".*\.cnt": "a raw recording, which is not read",
}

_FEATURE_FOLDER = re.compile(r"ExtractedFeatures.*|(eeg|eye)_feature_smooth", re.IGNORECASE)
_READER_BY_CLIPS = {15: "seed", 24: "seed_iv"}


def recordings(root: Path, pattern: str) -> list[tuple[Path, re.Match[str]]]:
    """Find files by name, except the precomputed features that bear the same names."""
    return [
        (path, match)
        for path, match in matching_files(root, pattern)
        if not any(_FEATURE_FOLDER.fullmatch(folder) for folder in path.parts[-3:-1])
    ]


def clip_trials(
    source: Source, labels: Sequence[str], stimulus_prefix: str = "", notes: Sequence[str] = ()
) -> Iterator[Trial]:
    """Read one session's file. `labels` has the class of each clip, in order."""
    file = source.files[0]
    clips = _load_clips(file, len(labels))
    if missing := [clip for clip in range(1, len(labels) + 1) if clip not in clips]:
        notes = [*notes, f"{file.name} lacks clips {listing(missing)}."]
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


def _load_clips(file: Path, n_clips: int) -> dict[int, object]:
    variables = load_matlab(file)
    if any(re.fullmatch(r"[a-z]+_(LDS|movingAve)[0-9]+", name) for name in variables):
        raise EmobenchError(
            f"{file} holds precomputed features, which are not read. Set dataset.path to "
            "SEED's Preprocessed_EEG or SEED-IV's eeg_raw_data."
        )
    named = [match for name in variables if (match := re.fullmatch(r".*_eeg([0-9]+)", name))]
    numbers = sorted(int(match[1]) for match in named)
    other_reader = len(numbers) != n_clips and _READER_BY_CLIPS.get(len(numbers))
    if other_reader and numbers[-1] == len(numbers):
        raise EmobenchError(
            f"{file} holds {len(numbers)} clips, not {n_clips}. Use dataset={other_reader} for it."
        )
    if not numbers or len(set(numbers) & set(range(1, n_clips + 1))) != len(numbers):
        raise DamagedFileError(
            f"{file} should hold one variable per clip, named like djc_eeg1 to djc_eeg{n_clips}, "
            f"but has clips {listing(numbers, most=30) or 'under no such name'}. "
            "Use the publisher's file."
        )
    return {int(match[1]): variables[match[0]] for match in named}
