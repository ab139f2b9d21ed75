"""What every placebo provides, and writing one from start to end."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import ClassVar

import numpy as np
import pandas as pd

from emobench.datasets.placebo_mark import MARK_FILE, VERSIONED_MARK
from emobench.errors import require_choice, require_number
from emobench.parallel import Progress, no_progress
from emobench.placebo.chance import ChanceRow
from emobench.placebo.folder import Folder, filling, refuse_no_room, refuse_used, size_text

CHANCE_FILE = "chance.csv"


@dataclass(kw_only=True)
class Placebo(ABC):
    """A dataset to be written. `only` names one of its `parts`, and None is all of them."""

    subjects: int | None = None
    only: str | None = None
    seed: int = 0

    most_subjects: ClassVar[int]
    parts: ClassVar[dict[str, int]]  # with the bytes that each takes for one subject

    def __post_init__(self) -> None:
        if self.subjects is not None:
            require_number("subjects", self.subjects, least=1, most=self.most_subjects, whole=True)
        if self.only is not None:
            require_choice("only", self.only, self.parts)
        require_number("seed", self.seed, least=0, whole=True)

    @property
    def numbers(self) -> list[int]:
        """The subjects that are written."""
        return list(range(1, (self.subjects or self.most_subjects) + 1))

    @property
    def n_bytes(self) -> int:
        """The size of all the files."""
        return len(self.numbers) * sum(n for part, n in self.parts.items() if self.writes(part))

    def writes(self, part: str) -> bool:
        """Tell whether a part is asked for."""
        return self.only in (None, part)

    def generator(self, *keys: int) -> np.random.Generator:
        """Return a stream of its own, so that a subject's files do not depend on the others."""
        return np.random.default_rng(np.random.SeedSequence(self.seed, spawn_key=keys))

    def refuse_folder(self, out: Path) -> None:
        """Refuse a folder that must not be written to."""
        refuse_used(out)

    @property
    @abstractmethod
    def title(self) -> str:
        """What is written, in a few words."""

    @abstractmethod
    def write(self, folder: Folder, progress: Progress) -> list[ChanceRow]:
        """Write the publisher's files, and return what chance allows on them."""

    @abstractmethod
    def cautions(self) -> list[str]:
        """Return what must be known, once it is written, to read a score on it."""


def write_placebo(
    placebo: Placebo,
    out: Path,
    progress: Progress = no_progress,
    say: Callable[[str], None] = lambda line: None,
) -> list[ChanceRow]:
    """Say the size, write the files with their mark, and return what chance allows."""
    placebo.refuse_folder(out)
    say(f"Writing {size_text(placebo.n_bytes)} to {out}: {placebo.title}.")
    refuse_no_room(out, placebo.n_bytes)
    with filling(out) as folder:
        rows = placebo.write(folder, progress)
        folder.write_text(CHANCE_FILE, _chance_table(rows).to_csv(index=False, float_format="%.2f"))
        lines = [
            VERSIONED_MARK,
            f"This folder holds {placebo.title} (seed={placebo.seed}). No score on it is a result.",
            f"{CHANCE_FILE} gives the scores that chance allows.",
            *placebo.cautions(),
        ]
        folder.write_text(MARK_FILE, "\n".join(lines) + "\n")
    return rows


def _chance_table(rows: Sequence[ChanceRow]) -> pd.DataFrame:
    lines = [
        (row.target, row.scored, score, *ends)
        for row in rows
        for score, ends in vars(row.chance).items()
    ]
    return pd.DataFrame(lines, columns=["target", "scored", "score", "low", "high"])
