"""What the user can say about a file that does not describe itself."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from emobench.errors import EmobenchError, listing, require_choice, require_number
from emobench.formats.limits import MOST_CHANNELS
from emobench.formats.sampling import HIGHEST_RATE
from emobench.formats.text import check_encoding, folded
from emobench.formats.units import scale_of

IN_ROWS, IN_COLUMNS = "channels_in_rows", "channels_in_columns"
AXES = ("epochs", "channels", "samples")


@dataclass(frozen=True)
class Options:
    """All but `keep` are the keys of conf/dataset/manifest.yaml, which describes them."""

    sfreq: float | None = None
    channels: Sequence[str] | None = None
    unit: str | float | None = None
    columns: Sequence[int | str] | int | str | None = None
    names: Sequence[str] | None = None
    orientation: str | Sequence[str] | None = None
    variable: str | None = None
    stream: str | None = None
    encoding: str | None = None
    keep: Sequence[str] = ()  # names or numbers of columns to keep as text, where they exist

    def __post_init__(self) -> None:
        if self.sfreq is not None:
            require_number("dataset.sfreq", self.sfreq, above=0, most=HIGHEST_RATE)
        check_encoding(self.encoding)
        if self.unit is not None:
            scale_of(self.unit)
        if self.columns is not None and self.channels is not None:
            raise EmobenchError("dataset.columns and dataset.channels both pick the EEG. Set one.")
        if self.names is not None and not isinstance(self.names, list | tuple):
            raise EmobenchError(
                f"dataset.names={self.names} is not a list. Write 'dataset.names=[Fp1,Fp2]'."
            )
        if not isinstance(self.orientation, list | tuple):
            if self.orientation is not None:
                require_choice("dataset.orientation", self.orientation, (IN_ROWS, IN_COLUMNS))
        elif sorted(map(str, self.orientation)) != sorted(AXES):
            raise EmobenchError(
                f"dataset.orientation=[{listing(self.orientation)}] must name the three axes of "
                f"an array, as in 'dataset.orientation=[{','.join(AXES)}]'."
            )

    @property
    def picks_eeg(self) -> bool:
        """Whether the user says which signals are EEG."""
        return self.columns is not None or self.channels is not None

    def positions(self, width: int, path: Path) -> list[int]:
        """Return the positions, from 0, that `columns` counts from 1."""
        if self.columns == "all":
            return list(range(width))
        numbers: list[int] = []
        for item in self.columns if isinstance(self.columns, list | tuple) else [self.columns]:
            span = re.fullmatch(r"(\d+)(?:-(\d+))?", str(item))
            first, last = (int(span[1]), int(span[2] or span[1])) if span else (0, 0)
            if not 1 <= first <= last <= width:
                raise EmobenchError(
                    f"dataset.columns: {item} is not among the columns 1 to {width} of {path}. "
                    "Write numbers and ranges, as in 'dataset.columns=[2-5,7]', or all."
                )
            numbers += range(first, last + 1)
        if not numbers or len(set(numbers)) < len(numbers):
            raise EmobenchError("dataset.columns must name each column of EEG once.")
        return [number - 1 for number in numbers]

    def renamed(self, found: Sequence[str], path: Path) -> list[str]:
        """Return the names that the user gives to the EEG channels, or else those `found`."""
        if self.names is not None and len(self.names) != len(found):
            raise EmobenchError(
                f"dataset.names has {len(self.names)} names, but {path} has {len(found)} EEG "
                f"channels: {listing(found, most=32)}. Give one name to each, or pick the "
                "channels with dataset.columns."
            )
        return [str(name) for name in self.names or found]

    def kept(self, names: Sequence[str] | None, width: int) -> dict[str, int]:
        """Return the position of each column of `keep` that there is, by name or by number."""
        known = {folded(name): at for at, name in enumerate(names or ())}
        positions = {}
        for wanted in self.keep:
            number = re.fullmatch(r"(?:ch|[a-z]+ )?(\d+)" if names is None else r"(\d+)", wanted)
            if folded(wanted) in known:
                positions[wanted] = known[folded(wanted)]
            elif number and 1 <= int(number[1]) <= width:
                positions[wanted] = int(number[1]) - 1
        return positions

    def channels_are_rows(self, n_rows: int, n_columns: int, path: Path) -> bool:
        """Tell which way a nameless table lies: only a very long side is surely time."""
        if self.orientation in (IN_ROWS, IN_COLUMNS):
            return self.orientation == IN_ROWS
        if (n_columns <= 64 and n_rows >= n_columns) or (
            n_columns <= 300 and n_rows >= 2 * n_columns
        ):
            return False
        if 1 < n_rows <= 256 < n_columns and n_columns >= 16 * n_rows:
            return True
        limit = ""
        if n_columns > MOST_CHANNELS:
            limit = f" For channels, the limit is {MOST_CHANNELS:,}."
        raise EmobenchError(
            f"{path} has {n_rows:,} rows and {n_columns:,} columns, which does not show where the "
            f"channels are.{limit} Set dataset.orientation={IN_ROWS} or {IN_COLUMNS}."
        )
