"""SEED-V: 16 people watch 15 film clips in each of three sessions (Liu et al., 2021)."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from emobench.datasets.base import Listing, NoTrialsError, Source, Trial
from emobench.datasets.finding import matching_files, one_copy_each
from emobench.datasets.gated import Download, numeric, remember_last
from emobench.datasets.provided import BANDS, FeatureChoice
from emobench.datasets.seed_files import CHANNELS, NUMBERED_FILE, InSessions
from emobench.errors import DamagedFileError, EmobenchError, listing
from emobench.formats.pickles import load_packed_arrays
from emobench.records.notes import Note

CLASSES = ("disgust", "fear", "sad", "neutral", "happy")
N_CLIPS = 15
SESSION_CODES = {
    "1": (4, 1, 3, 2, 0, 4, 1, 3, 2, 0, 4, 1, 3, 2, 0),
    "2": (2, 1, 3, 0, 4, 4, 0, 3, 2, 1, 3, 4, 1, 2, 0),
    "3": (2, 1, 3, 0, 4, 4, 0, 3, 2, 1, 3, 4, 1, 2, 0),
}
CLIP_STARTS = {  # seconds into a session's recording
    "1": (30, 132, 287, 555, 773, 982, 1271, 1628, 1730, 2025, 2227, 2435, 2667, 2932, 3204),
    "2": (30, 299, 548, 646, 836, 1000, 1091, 1392, 1657, 1809, 1966, 2186, 2333, 2490, 2741),
    "3": (30, 353, 478, 674, 825, 908, 1200, 1346, 1451, 1711, 2055, 2307, 2457, 2726, 2888),
}
CLIP_ENDS = {
    "1": (102, 228, 524, 742, 920, 1240, 1568, 1697, 1994, 2166, 2401, 2607, 2901, 3172, 3359),
    "2": (267, 488, 614, 773, 967, 1059, 1331, 1622, 1777, 1908, 2153, 2302, 2428, 2709, 2817),
    "3": (321, 418, 643, 764, 877, 1147, 1284, 1418, 1679, 1996, 2275, 2425, 2664, 2857, 3066),
}

_RECORDING = r"([0-9]+)_([123])_[0-9]{8}(_repaired)?\.cnt"
_FEATURE_FILE = r"([0-9]+)_123\.npz"
_OTHERS = {NUMBERED_FILE: "part of SEED or SEED-IV (dataset=seed, dataset=seed_iv)"}
DOWNLOAD = Download(
    url="https://bcmi.sjtu.edu.cn/home/seed/seed-v.html",
    layout="EEG_raw, with files such as 1_1_20180804.cnt",
    lookalikes={_FEATURE_FILE: "a file of precomputed features (add feature=provided)", **_OTHERS},
)
FEATURES = Download(
    url=DOWNLOAD.url,
    layout="EEG_DE_features, with files such as 1_123.npz",
    lookalikes={
        _RECORDING: "a recording, which needs another feature than provided",
        _FEATURE_FILE: "a file of eye movements",
        **_OTHERS,
    },
)


@dataclass
class SeedV(InSessions):
    """`EEG_raw` or `EEG_DE_features`. A recording's name gives its session, whatever its date."""

    name = "seed_v"
    class_order = CLASSES
    clips_per_session = N_CLIPS
    complete_trials = 16 * 3 * N_CLIPS
    recorded_sfreq = 1000.0
    feature_kinds = ("de",)

    def find_recordings(self) -> Listing:
        root = DOWNLOAD.root(self.path)
        if not (found := matching_files(root, _RECORDING)):
            raise DOWNLOAD.not_found(root)
        files, notes = one_copy_each(found, lambda _, match: _identity(match))
        for path, match in found:
            if (kept := files[_identity(match)]).name.lower() != path.name.lower():
                raise EmobenchError(
                    f"{kept} and {path} claim the same subject and session. "
                    "Remove the one that does not belong there."
                )
        versions: dict[tuple[int, str], list[Path]] = {}
        for (subject, session, _), file in sorted(files.items()):
            versions.setdefault((subject, session), []).append(file)
        sources = [
            Source(str(subject), tuple(own), {"session": session})
            for (subject, session), own in versions.items()
        ]
        return Listing(sources, notes)

    def read_recordings(self, source: Source) -> Iterator[Trial]:
        file, raw, notes = _opened(*source.files)
        session, sfreq = source.details["session"], float(raw.info["sfreq"])
        rows = {name.casefold(): row for row, name in enumerate(raw.ch_names)}
        channels = tuple(name for name in CHANNELS if name.casefold() in rows)
        picks = [rows[name.casefold()] for name in channels]
        spans = np.column_stack([CLIP_STARTS[session], CLIP_ENDS[session]])
        n_held = int(np.sum(spans[:, 1] * sfreq <= raw.n_times))
        if not channels or not n_held:
            raise DamagedFileError(
                f"{file} holds no clip of SEED-V: it has {len(channels)} of the 62 electrodes, "
                f"and lasts {raw.n_times / sfreq:.0f} s. Use the publisher's file."
            )
        if lacking := [name for name in CHANNELS if name not in channels]:
            notes.append(
                Note("channels_missing", "exclusion", f"{file.name} lacks {listing(lacking)}.")
            )
        if n_held < N_CLIPS:
            notes.append(
                Note(
                    "clips_missing",
                    "exclusion",
                    f"{file.name} ends early, and lacks the clips after number {n_held}.",
                )
            )
        for clip, (start, end) in enumerate(spans[:n_held].tolist(), start=1):
            samples = raw.get_data(picks, start=round(start * sfreq), stop=round(end * sfreq))
            yield Trial(
                signal=(samples * 1e6).astype(np.float32),
                channels=channels,
                sfreq=sfreq,
                onset=float(start),
                left_out=tuple(name for row, name in enumerate(raw.ch_names) if row not in picks),
                notes=tuple(notes),
                **_clip(source, clip, SESSION_CODES[session][clip - 1]),
            )

    def feature_seconds(self) -> list[float]:
        return [4]

    def find_features(self, choice: FeatureChoice) -> Listing:
        root = FEATURES.root(self.path)
        found = [
            (path, match)
            for path, match in matching_files(root, _FEATURE_FILE)
            if not path.parent.name.lower().startswith("eye")  # their files bear the same names
        ]
        if not found:
            raise FEATURES.not_found(root)
        files, notes = one_copy_each(found, lambda _, match: int(match[1]))
        sources = [
            Source(str(subject), (file,), {"session": session})
            for subject, file in sorted(files.items())
            for session in SESSION_CODES
        ]
        return Listing(sources, notes)

    def read_features(self, source: Source, choice: FeatureChoice) -> Iterator[Trial]:
        file, session = source.files[0], source.details["session"]
        data, labels = _feature_tables(file)
        first = (int(session) - 1) * N_CLIPS
        clips = [clip for clip in range(1, N_CLIPS + 1) if first + clip - 1 in data]
        notes = []
        if missing := sorted(set(range(1, N_CLIPS + 1)) - set(clips)):
            notes.append(
                Note(
                    "clips_missing",
                    "exclusion",
                    f"{file.name} lacks clips {listing(missing)} of session {session}.",
                )
            )
        if not clips:
            raise NoTrialsError(f"{file.name} lacks session {session}.")
        codes = {clip: _code(labels, first + clip - 1, file) for clip in clips}
        if any(code != SESSION_CODES[session][clip - 1] for clip, code in codes.items()):
            notes.append(
                Note(
                    "labels_differ",
                    "data",
                    f"The labels in {file.name} were used, but are not the published ones.",
                )
            )
        for clip, code in codes.items():
            key, width = first + clip - 1, len(CHANNELS) * len(BANDS)
            table = numeric(data[key], ("windows", width), f"entry {key} of `data`", file)
            yield choice.trial(
                table.reshape(-1, len(CHANNELS), len(BANDS)).swapaxes(0, 1),
                channels=CHANNELS,
                notes=tuple(notes),
                **_clip(source, clip, code),
            )


def _identity(match: re.Match[str]) -> tuple[int, str, bool]:
    return int(match[1]), match[2], bool(match[3])


def _clip(source: Source, clip: int, code: int) -> dict[str, Any]:
    session = source.details["session"]
    return {
        "subject": source.subject,
        "session": session,
        "trial": str(clip),
        "stimulus": f"{session}-{clip}",
        "labels": {"label": CLASSES[code]},
    }


def _opened(file: Path, twin: Path | None = None) -> tuple[Path, Any, list[Note]]:
    """Prefer the original to its repaired twin, which is said to lack an electrode."""
    from emobench.formats.binary.opening import open_with_mne  # MNE is slow to import

    try:
        raw, _ = open_with_mne(file, cnt_bits=32)
    except DamagedFileError:
        if twin is None:
            raise
        return (
            twin,
            _opened(twin)[1],
            [
                Note(
                    "original_unreadable",
                    "exclusion",
                    f"{file.name} cannot be read, so {twin.name} was.",
                )
            ],
        )
    return (
        file,
        raw,
        [Note("twin_left_aside", "exclusion", f"Read {file.name}, and left aside {twin.name}.")]
        if twin
        else [],
    )


@remember_last
def _feature_tables(file: Path) -> list[dict[int, np.ndarray]]:
    tables = load_packed_arrays(file, ("data", "label"))
    if not set(tables[0]) <= set(range(3 * N_CLIPS)):
        raise DamagedFileError(
            f"{file} should number its trials from 0 to 44. Use the publisher's file."
        )
    return tables


def _code(labels: dict[int, np.ndarray], key: int, file: Path) -> int:
    codes = np.unique(labels.get(key, ())).tolist()
    if len(codes) != 1 or codes[0] not in range(len(CLASSES)):
        raise DamagedFileError(
            f"{file}: entry {key} of `label` should hold one class from 0 to 4, but holds "
            f"{listing(codes) or 'none'}. Use the publisher's file."
        )
    return int(codes[0])
