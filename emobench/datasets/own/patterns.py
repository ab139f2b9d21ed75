"""A folder whose file names say what a manifest would, as in `{label}/{subject}_*.csv`."""

import re
from pathlib import Path

import pandas as pd

from emobench.datasets.base import ALL_RATINGS, natural_key
from emobench.datasets.finding import matching_files
from emobench.errors import EmobenchError, listing, suggestion
from emobench.formats.exports.reading import WORKBOOK_SUFFIXES
from emobench.formats.recordings import FOLDER_SUFFIXES, is_recording
from emobench.records.notes import Note

FIELDS = ("subject", "label", "session", "trial", "stimulus", *ALL_RATINGS)

_WILDCARDS = {"**/": "(?:[^/]+/)*", "*": "[^/]*?", "?": "[^/]"}


def table_of_pattern(folder: Path, pattern: str) -> pd.DataFrame:
    """Return the manifest that a pattern stands for, with notes in `attrs["notes"]`."""
    expression = compiled(pattern)
    matches = {name: expression.fullmatch(name) for name in files_in(folder)}
    matched = {name: match.groupdict() for name, match in matches.items() if match}
    # Beside other recordings, a workbook is more likely paperwork.
    files = [name for name in matched if _is_main_file(name, pattern)]
    rows = [{"file": name, **matched[name]} for name in files or filter(is_workbook_name, matched)]
    others = [
        n for n, match in matches.items() if not match and is_recording(Path(n), or_archive=True)
    ]
    if not rows:
        raise EmobenchError(
            f"dataset.pattern={pattern} matches no file in {folder}, which holds "
            f"{listing(others, 3) or 'no recording'}. emobench inspect FOLDER proposes a pattern."
        )
    table = pd.DataFrame(rows, dtype=str)
    notes: list[Note] = []
    if others:
        notes.append(
            Note(
                "files_unmatched",
                "exclusion",
                f"Left aside {len(others)} files that dataset.pattern does not match: "
                f"{listing(others, 3)}.",
            )
        )
    if "subject" not in table:
        table["subject"] = "1"
        notes.append(
            Note(
                "one_subject_assumed",
                "data",
                "dataset.pattern has no {subject}, so all files are read as one person's.",
            )
        )
    table.attrs["notes"] = notes
    return table


def files_in(folder: Path) -> list[str]:
    """Return the paths of the files below a folder, from there, without hidden and lock files."""
    names = set()
    for path, _ in matching_files(folder, ".*"):
        parts = path.relative_to(folder).parts
        whole = (at for at, part in enumerate(parts, 1) if part.lower().endswith(FOLDER_SUFFIXES))
        if not any(part.startswith((".", "~$")) for part in parts):
            names.add("/".join(parts[: next(whole, None)]))
    return sorted(names, key=natural_key)


def compiled(pattern: str) -> re.Pattern[str]:
    """Turn a pattern into a regular expression. A field takes as few characters as it can."""
    pieces, seen = [], set()
    for token in re.split(r"(\{\w*\}|\*\*/|\*+|\?)", pattern.replace("\\", "/").removeprefix("./")):
        field = token[1:-1] if re.fullmatch(r"\{\w*\}", token) else None
        if field is None:
            pieces.append(_WILDCARDS.get(re.sub(r"^\*+$", "*", token), re.escape(token)))
        elif field not in FIELDS:
            raise EmobenchError(
                f"dataset.pattern has no field {token}. {suggestion(field, FIELDS)}"
            )
        else:
            pieces.append(f"(?P={field})" if field in seen else f"(?P<{field}>[^/]+?)")
            seen.add(field)
    return re.compile("".join(pieces), re.IGNORECASE)


def is_workbook_name(name: str) -> bool:
    """Tell a workbook by its name."""
    return name.lower().endswith(WORKBOOK_SUFFIXES)


def _is_main_file(name: str, pattern: str) -> bool:
    """A pattern that leaves the ending open also matches READMEs and the parts of recordings."""
    is_open = not re.search(r"\.\w+$", pattern)
    return (
        not is_open or is_recording(Path(name), or_archive=True) or name.endswith(FOLDER_SUFFIXES)
    )
