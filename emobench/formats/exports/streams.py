"""Logs in which each line names its stream, as those of OSC messages do."""

import re
from collections import Counter
from itertools import pairwise
from pathlib import Path

from emobench.errors import EmobenchError, listing
from emobench.records.notes import Note

_TOP_LINES = 400
# A stream's name comes first or after the time, and numbers follow it.
_LINE = re.compile(
    r"""(?:"?\d[\d.:T /-]*"?[,;\t ] *)?"""
    r""""?(/?[A-Za-z][\w/]*(?: \d+/[\w/]+)?)"?[,;\t ] *"?[-+]?\.?\d"""
)
_SENSOR = re.compile(r"(^|[_/])(acc(el\w*)?|gyro\w*|ppg|eeg|elements)($|[_/])", re.IGNORECASE)
_EEG = re.compile(r"(.*/)?(raw_?)?eeg(_?raw|_data)?", re.IGNORECASE)


def only_eeg_stream(text: str, path: Path) -> tuple[str, list[Note]]:
    """Blank the lines of a log's other streams. Any other text is returned as it is."""
    top = [line for line in text.split("\n", _TOP_LINES)[:_TOP_LINES] if line.strip()]
    tags = list(filter(None, map(_stream, top)))
    if not _is_log(tags, len(top)):
        return text, []
    lines = text.split("\n")
    streams = list(map(_stream, lines))
    counts = Counter(filter(None, streams))
    eeg = [name for name in counts if _EEG.fullmatch(name)]
    if not eeg:
        raise EmobenchError(
            f"{path} holds no raw EEG: it is a log of {listing(counts)}. Record the raw EEG too."
        )
    if len(eeg) > 1:
        raise EmobenchError(f"{path} logs several streams of EEG: {listing(eeg)}. Save each alone.")
    kept = (line if stream == eeg[0] else "" for line, stream in zip(lines, streams, strict=True))
    others = listing([name for name in counts if name != eeg[0]], 4)
    note = Note("streams_not_picked", "exclusion", f"Left out {others} of {path.name}.")
    return "\n".join(kept), [note] if others else []


def _stream(line: str) -> str | None:
    found = _LINE.match(line)
    return found[1] if found else None


def _is_log(tags: list[str], n_lines: int) -> bool:
    """Tell streams from a column of labels, or from rows that are channels."""
    if len(tags) < max(0.8 * n_lines, 5 * len(set(tags))) or not any(map(_SENSOR.search, tags)):
        return False
    changes = sum(a != b for a, b in pairwise(tags))
    has_eeg = any("eeg" in tag.lower() for tag in tags)
    return changes > 2 or not has_eeg or any("/" in tag for tag in tags)
