"""Logs in which each line names its stream, as those of OSC messages do."""

import re
from itertools import pairwise
from pathlib import Path

from emobench.errors import EmobenchError, listing
from emobench.formats.options import Options
from emobench.formats.signal_names import count_sites, eeg_positions
from emobench.records.notes import Note

_TOP_LINES = 400
# A stream's name comes first or after the time.
_NAME = re.compile(r'(?:"?\d[\d.:T /-]*"?[,;\t ] *)?"?(/?[^\W\d][\w/]*(?: \d+/[\w/]+)?)"?')
_WITH_NUMBERS = re.compile(rf'{_NAME.pattern}[,;\t ] *"?([-+]?\.?\d|nan\b)', re.IGNORECASE)
_SENSOR = re.compile(r"(^|[_/])(acc(el\w*)?|gyro\w*|ppg|eeg|elements)($|[_/])", re.IGNORECASE)
_EEG = re.compile(r"(.*/)?(raw_?)?eeg(_?raw|_data)?", re.IGNORECASE)


def only_eeg_stream(text: str, path: Path, options: Options) -> tuple[str, list[Note]]:
    """Blank the lines of a log's other streams. Any other text is returned as it is."""
    top = text.split("\n", _TOP_LINES)[:_TOP_LINES]
    tagged = {at: found[1] for at, line in enumerate(top) if (found := _WITH_NUMBERS.match(line))}
    if not _is_log(list(tagged.values()), sum(bool(line.strip()) for line in top)):
        return text, []
    above, lines = top[: min(tagged)], text.split("\n")[min(tagged) :]
    streams = [found[1] if found else None for found in map(_NAME.match, lines)]
    names = list(dict.fromkeys(filter(None, streams)))
    eeg = [name for name in names if _EEG.fullmatch(name)]
    if not eeg and (options.picks_eeg or eeg_positions(re.findall(r"\w+", " ".join(above)))):
        return text, []
    if not eeg and count_sites(names) > len(names) / 2:
        raise EmobenchError(
            f"The rows of {path} take turns among {listing(names)}. Save it with a column for "
            "each channel."
        )
    if not eeg:
        raise EmobenchError(
            f"{path} holds no raw EEG: it is a log of {listing(names)}. Record the raw EEG too."
        )
    if len(eeg) > 1:
        raise EmobenchError(f"{path} logs several streams of EEG: {listing(eeg)}. Save each alone.")
    # Messages of settings, such as /muse/config, are no header.
    header = ["" if (found := _NAME.match(line)) and "/" in found[1] else line for line in above]
    kept = (line if own in (eeg[0], None) else "" for line, own in zip(lines, streams, strict=True))
    others = listing([name for name in names if name != eeg[0]], 4)
    note = Note("streams_not_picked", "exclusion", f"Left out {others} of {path.name}.")
    return "\n".join([*header, *kept]), [note] if others else []


def _is_log(tags: list[str], n_lines: int) -> bool:
    """Tell streams from a column of labels, or from rows that are channels."""
    if len(tags) < max(0.8 * n_lines, 5 * len(set(tags)), 1):
        return False
    if sum(a != b for a, b in pairwise(tags)) > len(tags) / 10:
        return True
    is_address = any("/" in tag for tag in tags)
    has_eeg = any("eeg" in tag.lower() for tag in tags)
    return any(map(_SENSOR.search, tags)) and (is_address or not has_eeg)
