"""Names that differ only as typing and spreadsheets change them."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Sequence

import pandas as pd

from emobench.formats.text import folded
from emobench.records.notes import Note


def one_spelling(
    column: pd.Series, where: str, preferred: Sequence[str] = ()
) -> tuple[pd.Series, list[Note]]:
    """Merge `01`, `1` and `1.0`, or `Calm` and `calm`, into the preferred or the commonest."""
    counts = column.value_counts(sort=False).sort_values(ascending=False, kind="stable")
    tidy = {name: _tidy(name) for name in counts.index}
    spellings = defaultdict(list)
    for name in dict.fromkeys(tidy.values()):
        spellings[_plain(name)].append(name)
    usual = {plain: names[0] for plain, names in spellings.items()}
    usual |= {_plain(name): name for name in preferred}
    notes = [
        Note("spellings_merged", "data", f"{where} {' and '.join(map(repr, own))} are read as one.")
        for own in spellings.values()
        if len(own) > 1
    ]
    return column.map({name: usual[_plain(own)] for name, own in tidy.items()}), notes


def _tidy(name: str) -> str:
    return re.sub(r"^(\d+)[.,]0$", r"\1", unicodedata.normalize("NFC", name))


def _plain(name: str) -> str:
    return re.sub(r"(?<![\d.,])0+(?=\d)|(?<=\w)\.$", "", " ".join(folded(name).split()))
