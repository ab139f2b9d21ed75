"""SEED: 15 people watch 15 film clips in each of three sessions (Zheng and Lu, 2015)."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path

from emobench.datasets.base import Dataset, Listing, Source, Trial, natural_key
from emobench.datasets.finding import one_copy_each
from emobench.datasets.gated import Download, numeric
from emobench.datasets.seed_files import LOOKALIKES, NUMBERED_FILE, clip_trials, recordings
from emobench.errors import EmobenchError, listing
from emobench.formats.matlab import load_matlab

CLASSES = {-1: "negative", 0: "neutral", 1: "positive"}
CLIP_CODES = (1, 0, -1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 0, 1, -1)
N_SESSIONS = 3
DOWNLOAD = Download(
    url="https://bcmi.sjtu.edu.cn/home/seed/",
    layout="Preprocessed_EEG, with files such as 1_20131027.mat",
    lookalikes={
        NUMBERED_FILE: "a file of precomputed features, which are not read, or part of SEED-IV "
        "(dataset=seed_iv)",
        **LOOKALIKES,
    },
)

_NAMED_FILE = r"([a-z]+)_([0-9]{8})\.mat"  # older downloads name the person


@dataclass
class Seed(Dataset):
    """The `Preprocessed_EEG` files. A subject's sessions are numbered by date."""

    name = "seed"
    usual_target = "label"
    class_order = tuple(CLASSES.values())
    complete_trials = 15 * N_SESSIONS * len(CLIP_CODES)

    def find(self) -> Listing:
        root = DOWNLOAD.root(self.path)
        found = _outside_seed_iv(root, NUMBERED_FILE) or _outside_seed_iv(root, _NAMED_FILE)
        if not found:
            raise DOWNLOAD.not_found(root)
        files, notes = one_copy_each(found, lambda _, match: (_subject(match[1]), match[2]))
        sources, incomplete = [], []
        ordered = sorted(files, key=lambda key: (natural_key(key[0]), key[1]))
        for subject, keys in groupby(ordered, key=lambda key: key[0]):
            sessions = [files[key] for key in keys]
            if len(sessions) > N_SESSIONS:
                raise EmobenchError(
                    f"Subject {subject} has more than SEED's three sessions: {listing(sessions)}. "
                    "Set dataset.path to Preprocessed_EEG alone."
                )
            if len(sessions) < N_SESSIONS:
                incomplete.append(subject)
            for session, file in enumerate(sessions, start=1):
                labels = [path for path in [file.with_name("label.mat")] if path.is_file()]
                sources.append(Source(subject, (file, *labels), {"session": str(session)}))
        if incomplete:
            notes.append(
                f"Subjects with fewer than three sessions: {listing(incomplete)}. Their sessions "
                "are numbered by date among those found, which may not be the publisher's numbers."
            )
        return Listing(sources, notes)

    def read(self, source: Source) -> Iterator[Trial]:
        codes = _clip_codes(source.files[1]) if source.files[1:] else CLIP_CODES
        notes = [] if codes == CLIP_CODES else ["label.mat was used, but is not the published one."]
        return clip_trials(source, [CLASSES[code] for code in codes], notes=notes)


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
