"""`emobench placebo`."""

import re
from argparse import ArgumentParser
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from rich import box
from rich.table import Column, Table

from emobench.cli.terminal import (
    console,
    print_error,
    print_note,
    progress_bar,
    stopping_on_signals,
)
from emobench.errors import EmobenchError, suggestion

if TYPE_CHECKING:
    from emobench.placebo.base import Placebo
    from emobench.placebo.chance import Chance, ChanceRow

_OF_THE_PLACEBO = ("subjects", "only", "seed")
_OF_THE_REAL_DEAP = ("dataset.path", "dataset.ratings")
_HOW_TO_READ = (
    "Point the script at this folder, and change nothing else. A score well above its range proves "
    "a leak. One just above it may be luck, most of all for the best of many subjects: repeat with "
    "another seed=. One below it is no leak, and one within it does not prove that there is none."
)


def main(arguments: list[str]) -> int:
    """Write a placebo, and print the scores that chance allows on it."""
    parser = ArgumentParser(
        "emobench placebo",
        description="Write a dataset in its publisher's layout whose signal holds nothing about "
        "the labels. A script that scores well above chance on it has a leak.",
        epilog="Example: emobench placebo deap --out placebo subjects=4",
    )
    parser.add_argument("dataset", choices=["deap", "seed"])
    parser.add_argument(
        "settings",
        nargs="*",
        metavar="key=value",
        help="subjects=N writes the first N; only=python or matlab (deap), only=recordings or "
        "features (seed) writes one folder; seed=N draws another placebo; dataset.path=DIR keeps "
        "the real DEAP's signal and shuffles its ratings, with dataset.ratings as for a run",
    )
    parser.add_argument("--out", type=Path, required=True, metavar="DIR", help="a new folder")
    flags = parser.parse_intermixed_args(arguments)
    from emobench.placebo.base import CHANCE_FILE, write_placebo

    placebo = _placebo(flags.dataset, flags.settings)
    out, screen = flags.out.expanduser().resolve(), console()
    try:
        with stopping_on_signals():
            rows = write_placebo(
                placebo, out, progress_bar, lambda line: screen.print(line, soft_wrap=True)
            )
    except KeyboardInterrupt:
        print_error("Interrupted. Nothing was kept: repeat the command to start again.")
        return 130
    screen.print("\nThe scores that chance allows, with 95% or more in each range:")
    screen.print(_chance_table(rows))
    screen.print(_HOW_TO_READ, soft_wrap=True)
    if len({row.chance for row in rows if row.target == rows[0].target and not row.is_printed}) > 1:
        more = "The range for one subject is the widest. Each subject's own is in"
        screen.print(f"{more} {out / CHANCE_FILE}.", soft_wrap=True)
    for caution in placebo.cautions():
        print_note(caution)
    return 0


def _placebo(dataset: str, settings: Sequence[str]) -> "Placebo":
    from emobench.datasets.deap import Deap
    from emobench.placebo.deap import DeapPlacebo, ShuffledDeap
    from emobench.placebo.seed import SeedPlacebo

    own: dict[str, Any] = {}
    real: dict[str, Any] = {}
    for setting in settings:
        key, _, value = setting.partition("=")
        if key not in (known := (*_OF_THE_PLACEBO, *_OF_THE_REAL_DEAP)):
            hint = suggestion(key.removeprefix("dataset."), known)
            raise EmobenchError(f"{key} is not a setting of a placebo. {hint}")
        if not value:
            raise EmobenchError(f"{key} has no value. Write {key}=VALUE, or leave it out.")
        if key in _OF_THE_REAL_DEAP:  # a run needs quotes around some paths
            real[key.removeprefix("dataset.")] = re.sub(r"^(['\"])(.*)\1$", r"\2", value)
        else:
            own[key] = int(value) if re.fullmatch("-?[0-9]+", value) else value
    if not real:
        return DeapPlacebo(**own) if dataset == "deap" else SeedPlacebo(**own)
    if dataset == "seed":
        raise EmobenchError(
            f"dataset.{next(iter(real))} is for DEAP alone. SEED's scripts often hold the clips' "
            "labels themselves, so shuffling label.mat would not reach them. Leave it out."
        )
    if "path" not in real:
        raise EmobenchError("dataset.ratings needs the real DEAP. Set dataset.path too.")
    return ShuffledDeap(real=Deap(**real), **own)


def _chance_table(rows: "Sequence[ChanceRow]") -> Table:
    """Targets with the same ranges share their lines."""
    by_target: dict[str, list[tuple[str, Chance]]] = {}
    for row in rows:
        if row.is_printed:
            by_target.setdefault(row.target, []).append((row.scored, row.chance))
    alike: dict[tuple[tuple[str, Chance], ...], list[str]] = {}
    for target, lines in by_target.items():
        alike.setdefault(tuple(lines), []).append(target)
    titles = (
        f"{tested}\n{score}"
        for tested in ("All trials\ntested:", "A fifth\ntested:")
        for score in ("accuracy", "balanced")
    )
    numbers = (Column(title, no_wrap=True) for title in titles)
    table = Table("Target", "Score of", *numbers, box=box.SIMPLE_HEAD, collapse_padding=True)
    for shared, targets in alike.items():
        for place, (scored, chance) in enumerate(shared):
            ranges = (f"{low:.2f}-{high:.2f}" for low, high in vars(chance).values())
            table.add_row("" if place else ", ".join(targets), scored, *ranges)
    return table
