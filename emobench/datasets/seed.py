"""SEED: 15 people watch 15 film clips in each of three sessions (Zheng and Lu, 2015)."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path

from emobench.datasets.base import Listing, Source, Trial, natural_key
from emobench.datasets.finding import matching_files, one_copy_each
from emobench.datasets.gated import Download, numeric
from emobench.datasets.placebo_mark import placebo_notes
from emobench.datasets.provided import BANDS, FeatureChoice
from emobench.datasets.seed_files import (
    LOOKALIKES,
    NUMBERED_FILE,
    SFREQ,
    SMOOTHINGS,
    InSessions,
    clip_trials,
    feature_trials,
    folders_of,
    recordings,
)
from emobench.errors import EmobenchError, listing
from emobench.formats.matlab import load_matlab
from emobench.records.notes import Note

CLASSES = {-1: "negative", 0: "neutral", 1: "positive"}
CLIP_CODES = (1, 0, -1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 0, 1, -1)
CLIP_SECONDS = (235, 233, 206, 238, 185, 195, 237, 216, 265, 237, 235, 233, 235, 238, 206)
N_SESSIONS = 3
DOWNLOAD = Download(
    url="https://bcmi.sjtu.edu.cn/home/seed/",
    layout="Preprocessed_EEG, with files such as 1_20131027.mat",
    lookalikes={
        NUMBERED_FILE: "a file of precomputed features (add feature=provided), or part of SEED-IV "
        "(dataset=seed_iv)",
        **LOOKALIKES,
    },
)
FEATURES = Download(
    url=DOWNLOAD.url,
    layout="ExtractedFeatures, with files such as 1_20131027.mat",
    lookalikes={
        NUMBERED_FILE: "a recording, which needs another feature than provided, or part of "
        "SEED-IV (dataset=seed_iv)",
        **LOOKALIKES,
    },
)

_NAMED_FILE = r"([a-z]+)_([0-9]{8})\.mat"  # older downloads name the person
_OTHER_FOLDERS = re.compile("preprocessed_eeg|(eeg|eye)_(raw_data|feature_smooth)")


@dataclass
class Seed(InSessions):
    """`Preprocessed_EEG` or `ExtractedFeatures`. A subject's sessions are numbered by date."""

    name = "seed"
    class_order = tuple(CLASSES.values())
    clips_per_session = len(CLIP_CODES)
    complete_trials = 15 * N_SESSIONS * len(CLIP_CODES)
    recorded_sfreq = SFREQ
    feature_kinds = ("de", "psd", "dasm", "rasm", "asm", "dcau")
    feature_smoothings = SMOOTHINGS

    def find_recordings(self) -> Listing:
        root = DOWNLOAD.root(self.path)
        found = _outside_seed_iv(root, NUMBERED_FILE) or _outside_seed_iv(root, _NAMED_FILE)
        if not found:
            raise DOWNLOAD.not_found(root)
        return _by_date(found, "Preprocessed_EEG")

    def read_recordings(self, source: Source) -> Iterator[Trial]:
        labels, notes = _labels(source)
        return clip_trials(source, labels, notes=notes)

    def feature_seconds(self) -> list[float]:
        return sorted({_seconds_by_folder(path) for path, _ in self._feature_files()})

    def find_features(self, choice: FeatureChoice) -> Listing:
        found = [
            own for own in self._feature_files() if _seconds_by_folder(own[0]) == choice.seconds
        ]
        return _by_date(found, "ExtractedFeatures")

    def read_features(self, source: Source, choice: FeatureChoice) -> list[Trial]:
        labels, notes = _labels(source)
        trials = list(feature_trials(source, choice, labels, notes=notes))
        other = 1 if choice.seconds == 4 else 4
        if all(
            abs(trial.signal.shape[1] / len(BANDS) - CLIP_SECONDS[int(trial.trial) - 1] / other)
            <= 1
            for trial in trials
        ):
            raise EmobenchError(
                f"{source.files[0]} has a window for every {other} s of its clips, but its folder "
                f"stands for {choice.seconds:g} s. Name the folder ExtractedFeatures_{other}s."
            )
        return trials

    def _feature_files(self) -> list[tuple[Path, re.Match[str]]]:
        """Prefer the publisher's folders. Others may be renamed ones, and are judged on reading."""
        root = FEATURES.root(self.path)
        found = matching_files(root, NUMBERED_FILE) or matching_files(root, _NAMED_FILE)
        in_place = [own for own in found if "extractedfeatures" in folders_of(own[0])]
        elsewhere = [own for own in found if not _OTHER_FOLDERS.search(folders_of(own[0]))]
        if not (in_place or elsewhere):
            raise FEATURES.not_found(root)
        return in_place or elsewhere


def _by_date(found: list[tuple[Path, re.Match[str]]], folder: str) -> Listing:
    files, notes = one_copy_each(found, lambda _, match: (_subject(match[1]), match[2]))
    notes = [*placebo_notes(path for path, _ in found), *notes]
    sources, incomplete = [], []
    ordered = sorted(files, key=lambda key: (natural_key(key[0]), key[1]))
    for subject, keys in groupby(ordered, key=lambda key: key[0]):
        sessions = [files[key] for key in keys]
        if len(sessions) > N_SESSIONS:
            raise EmobenchError(
                f"Subject {subject} has more than SEED's three sessions: {listing(sessions)}. "
                f"Set dataset.path to {folder} alone."
            )
        if len(sessions) < N_SESSIONS:
            incomplete.append(subject)
        for session, file in enumerate(sessions, start=1):
            labels = [path for path in [file.with_name("label.mat")] if path.is_file()]
            sources.append(Source(subject, (file, *labels), {"session": str(session)}))
    if incomplete:
        notes.append(
            Note(
                "sessions_missing",
                "exclusion",
                f"Subjects with fewer than three sessions: {listing(incomplete)}. Their sessions "
                "are numbered by date among those found, which may not be the publisher's numbers.",
            )
        )
    return Listing(sources, notes)


def _labels(source: Source) -> tuple[list[str], list[Note]]:
    codes = _clip_codes(source.files[1]) if source.files[1:] else CLIP_CODES
    notes = (
        []
        if codes == CLIP_CODES
        else [Note("labels_differ", "data", "label.mat was used, but is not the published one.")]
    )
    return [CLASSES[code] for code in codes], notes


def _seconds_by_folder(path: Path) -> float:
    return 4 if re.search(r"(?<![a-z0-9])4s(?![a-z0-9])", folders_of(path)) else 1


def _outside_seed_iv(root: Path, pattern: str) -> list[tuple[Path, re.Match[str]]]:
    found = recordings(root, pattern)
    return [pair for pair in found if pair[0].parent.parent.name.lower() != "eeg_raw_data"]


def _subject(name: str) -> str:
    return str(int(name)) if name.isdigit() else name.lower()


def _clip_codes(file: Path) -> tuple[int, ...]:
    codes = numeric(load_matlab(file).get("label"), (len(CLIP_CODES),), "`label`", file).tolist()
    if not set(codes) <= set(CLASSES):
        raise EmobenchError(
            f"{file} holds labels other than -1, 0 and 1. Remove it to use the published ones."
        )
    return tuple(map(int, codes))
