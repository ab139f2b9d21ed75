"""Working out from the names in a folder how it could be read. The user checks the proposal."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from emobench.datasets.faced_design import RECORDING as FACED_RECORDING
from emobench.datasets.finding import matching_files
from emobench.datasets.own.patterns import compiled, files_in, is_workbook_name
from emobench.errors import EmobenchError
from emobench.formats.exports.workbooks import has_column
from emobench.formats.recordings import FOLDER_SUFFIXES, TEXT_SUFFIXES, is_recording

# A file that gives a published dataset away.
_SIGNS = {
    "bids": r"sub-[^_]+_.*task-.+_(eeg\.\w+|events\.tsv)",
    "sam40": r"(Relax|Arithmetic|Stroop|Mirror_image)_sub_\d+_trial\d\.mat",
    "eegmat": r"Subject\d\d_[12]\.edf",
    "gameemo": r"S\d+G[1-4]All(Raw)?Channels\.(csv|mat)",
    "dasps": r"Raw data\.mat/S\d\d\.mat",
    "deap": r"data_preprocessed_\w+/s\d\d\.(dat|mat)",
    "dreamer": r"DREAMER\.mat",
    "amigos": r"Data_Preprocessed_P\d\d\.mat",
    "faced": r"(?<!/DE/)(?<!/PSD/)sub\d{3}\.pkl",
    "mahnob": r"Part_\d+_S_Trial\d+_emotion\.bdf",
    "seed_iv": r"eeg_raw_data/[123]/\d+_\d{8}\.mat",
    "seed": r"Preprocessed_EEG/\w+_\d{8}\.mat",
    "seed_v": r"EEG_raw/\d+_[123]_\d{8}\.cnt",
}
_SIGNS_OF_FEATURES = {
    "faced": r"(DE|PSD)/sub\d{3}(\.pkl)+",
    "seed_iv": r"eeg_feature_smooth/[123]/\d+_\d{8}\.mat",
    "seed": r"ExtractedFeatures\w*/\w+_\d{8}\.mat",
    "seed_v": r"\d+_123\.npz",
}
_PREFIXES = {
    "subject": r"(subject|subj|sub|participant|person|patient|user|pp|id|s|p)",
    "session": r"(session|sess|ses|day|visit)",
    "trial": r"(trial|run|take|rec|recording|block|rep|t)",
}
_STATES = re.compile(
    r"happy|sad|calm|tense|neutral|positive|negative|relax|stress|rest|fear|ang(er|ry)|joy|disgust"
    r"|surprise|bor(ed|ing)|focus|concentrat|baseline|task|open|closed|high|low",
    re.IGNORECASE,
)
# `sub-01` and `trial_2` are one word each.
_WORD = re.compile(
    rf"((?<![^\W_])(?:{'|'.join(_PREFIXES.values())})[-_ ]\d+(?![^\W_])|[^\W_]+)", re.I
)


@dataclass(frozen=True)
class Proposal:
    """The overrides that would read a folder, or else the rows of a manifest to fill in."""

    recordings: Sequence[str]  # not listed for a published dataset, whose reader finds them
    overrides: dict[str, str] = field(default_factory=dict)
    values: dict[str, list[str]] = field(default_factory=dict)  # that each field of a pattern takes
    manifest: Sequence[Sequence[str]] = ()


def propose(folder: Path) -> Proposal:
    """Look for a published dataset, then a manifest, then a pattern in the recordings' names."""
    names = files_in(folder)
    workbooks = [name for name in names if is_workbook_name(name)]
    tables = [n for n in names if n.lower().endswith(TEXT_SUFFIXES)] + workbooks
    manifests = [n for n in tables if (folder / n).is_file() and _is_manifest(folder / n)]
    recordings = [
        name
        for name in names
        if is_recording(Path(name), or_archive=True) or name.endswith(FOLDER_SUFFIXES)
        if name not in manifests
    ] or [name for name in workbooks if name not in manifests]
    for signs, more in ((_SIGNS, {}), (_SIGNS_OF_FEATURES, {"feature": "provided"})):
        if dataset := _published(folder, signs):
            return Proposal([], {"dataset": dataset, "dataset.path": str(folder), **more})
    if manifests:
        nearest = min(manifests, key=lambda name: name.count("/"))
        return Proposal(recordings, {"dataset": "manifest", "dataset.path": str(folder / nearest)})
    if not recordings:
        raise EmobenchError(f"{folder} holds no recording of a known kind. Check the path.")
    if pattern := _pattern(recordings):
        matches = list(filter(None, map(compiled(pattern).fullmatch, recordings)))
        values = {
            key: list(dict.fromkeys(m[key] for m in matches)) for key in matches[0].groupdict()
        }
        overrides = {"dataset": "manifest", "dataset.path": str(folder), "dataset.pattern": pattern}
        return Proposal(recordings, overrides, values)
    rows = [("file", "subject", "label"), *((name, "", "") for name in recordings)]
    return Proposal(recordings, manifest=rows)


def _is_manifest(path: Path) -> bool:
    return has_column(path, "file") and has_column(path, "subject")


def _published(folder: Path, patterns: dict[str, str]) -> str | None:
    paths = [path.absolute().as_posix() for path, _ in matching_files(folder, ".*")]
    signs = ((name, re.compile(f"/{sign}$")) for name, sign in patterns.items())
    found = next((name for name, sign in signs if any(map(sign.search, paths))), None)
    if found == "bids" and any(re.search(f"/{FACED_RECORDING}$", path) for path in paths):
        return "faced"
    return "bcmi" if found == "bids" and _is_bcmi(folder.absolute()) else found


def _is_bcmi(folder: Path) -> bool:
    """Its sister studies name their files alike, so only the description tells."""
    above = (parent / "dataset_description.json" for parent in (folder, *folder.parents[:2]))
    described = filter(Path.is_file, (*above, *folder.glob("*/dataset_description.json")))
    return any(b"ds002722" in file.read_bytes() for file in described)


def _pattern(recordings: Sequence[str]) -> str | None:
    """Line up the words of the names that are built alike, and say what each place holds."""
    split = [_words(name) for name in recordings]
    frame, count = Counter(frame for frame, _ in split).most_common(1)[0]
    if count < max(0.8 * len(recordings), 2):
        return _by_folders(recordings)
    places = list(zip(*(words for own, words in split if own == frame), strict=True))
    roles = _roles(places)
    if not {"subject", "label"} & set(roles.values()):
        return None
    words = [f"{{{roles[place]}}}" if place in roles else _any_of(place) for place in places]
    pattern = "".join(gap + word for gap, word in zip(frame, [*words, ""], strict=True))
    # Before a field, each word needs its own star, or the field would take in the others.
    return re.sub(r"\*([-_ .]\*)+(?![^/]*\{)", "*", pattern)


def _any_of(words: Sequence[str]) -> str:
    """Return the pattern of a place that no field takes: `trial_*` for `trial_1` and `trial_2`."""
    if len(set(words)) == 1:
        return words[0]
    prefixes = {re.sub(r"[^\W_]+$", "", word) for word in words}
    return f"{prefixes.pop()}*" if len(prefixes) == 1 else "*"


def _by_folders(recordings: Sequence[str]) -> str | None:
    """Where the file names differ freely, only the folders can tell anything."""
    paths = [Path(name) for name in recordings]
    if len({len(path.parts) for path in paths}) > 1:
        return None
    places = list(zip(*(path.parts[:-1] for path in paths), strict=True))
    first = tuple(_words(path.name)[1][0] if _words(path.name)[1] else "" for path in paths)
    gaps = {_words(path.name)[0][1:2] for path in paths}
    is_subject = len(gaps) == 1 and _numbered(first, "subject")
    roles = _roles([*places, first] if is_subject else [*places])
    if not roles:
        return None
    folders = [
        f"{{{roles[p]}}}" if p in roles else "*" if len(set(p)) > 1 else p[0] for p in places
    ]
    start = f"{{subject}}{gaps.pop()[0]}" if first in roles and first not in places else ""
    suffixes = {path.suffix for path in paths}
    return "/".join([*folders, f"{start}*{suffixes.pop() if len(suffixes) == 1 else ''}"])


def _words(name: str) -> tuple[tuple[str, ...], list[str]]:
    """Split a path into its words and the frame around them, which ends in the suffix."""
    suffix = Path(name).suffix
    stem = name.removesuffix(suffix)
    words = list(_WORD.finditer(stem))
    edges = [0, *(edge for word in words for edge in word.span()), len(stem)]
    gaps = [stem[a:b] for a, b in zip(edges[::2], edges[1::2], strict=True)]
    return (*gaps[:-1], gaps[-1] + suffix), [word[0] for word in words]


def _roles(places: Sequence[tuple[str, ...]]) -> dict[tuple[str, ...], str]:
    """Give each field to at most one place. Places that always agree count as one."""
    varying = [place for place in dict.fromkeys(places) if len(set(place)) > 1]
    roles: dict[tuple[str, ...], str] = {}

    def give(role: str, candidates: Sequence[tuple[str, ...]]) -> None:
        free = [place for place in candidates if place not in roles]
        if free and role not in roles.values():
            roles[free[0]] = role

    for role in _PREFIXES:
        give(role, [place for place in varying if _numbered(place, role)])
    words = [place for place in varying if not any(re.search(r"\d", word) for word in place)]
    words.sort(key=lambda place: len(set(place)))
    give("label", [place for place in words if any(map(_STATES.match, place))])
    if "subject" in roles.values() or len(words) > 1:
        give("label", [place for place in words if len(set(place)) < len(place)])
    give("subject", words[::-1])
    # A bare number is a subject only if it comes back, as it does in each class.
    give("subject", [p for p in varying if len(set(p)) < len(p) and max(map(len, p)) <= 4])
    return {place: role for place, role in roles.items() if role != "trial"}


def _numbered(place: Sequence[str], role: str) -> bool:
    return all(re.fullmatch(rf"{_PREFIXES[role]}[-_ ]?\d+", word, re.IGNORECASE) for word in place)
