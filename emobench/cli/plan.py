"""`emobench plan`."""

import math
import time
from argparse import ArgumentParser
from collections.abc import Sequence
from dataclasses import astuple, replace

from rich import box
from rich.filesize import decimal
from rich.table import Column, Table
from rich.text import Text

from emobench.cli.terminal import console, print_error, print_note, progress_bar
from emobench.config._hydra.sweeps import jobs_of
from emobench.config.job import Job
from emobench.config.overrides import readable
from emobench.errors import EmobenchError, without_credentials
from emobench.parallel import Workers, no_progress
from emobench.planning.planner import Plan, Planner
from emobench.planning.timing import Stopwatch, duration_text
from emobench.preparation.pipeline import prepare


def main(arguments: list[str]) -> int:
    """Print what each job has left to do, and the total."""
    parser = ArgumentParser(
        "emobench plan", description="Estimate a run, a sweep or an experiment from a short timing."
    )
    parser.add_argument("overrides", nargs="*", metavar="key=value")
    parser.add_argument("-m", "--multirun", action="store_true", help="allowed, as in the run")
    typed = [readable(override) for override in parser.parse_intermixed_args(arguments).overrides]
    sweep = jobs_of(typed, print_note)
    starting = time.process_time()
    planner = Planner(Stopwatch(patience=max(0.3 / math.sqrt(len(sweep)), 0.1)))

    plans: list[tuple[str, Plan | None]] = []
    errors = []
    probing, reading = (progress_bar, no_progress) if sweep[1:] else (no_progress, progress_bar)
    for overrides in probing(sweep, "Probing", len(sweep)):
        name = without_credentials(" ".join(overrides))
        try:
            job = Job.compose(overrides)
            name = job.name
            workers = Workers(job.settings["n_jobs"], reading)
            plans.append((name, planner.plan(job, prepare(job, workers))))
        except ValueError as error:
            if len(sweep) == 1:
                raise EmobenchError(str(error)) from None
            plans.append((name, None))
            errors.append(f"{name}: {error}")
    _print(plans, starting + planner.seconds_once)
    for message in errors:
        print_error(message)
    return int(bool(errors))


def _print(plans: Sequence[tuple[str, Plan | None]], seconds_once: float) -> None:
    titles = ("Folds", "To do", "Fits", "Cache", "Results", "Time")
    numbers = (Column(title, justify="right", no_wrap=True) for title in titles)
    table = Table(Column("Run", overflow="fold"), *numbers, box=box.SIMPLE_HEAD)
    for name, plan in plans:
        table.add_row(name, *(_cells(plan) if plan else [Text("fails", "bold red")]))
    columns = zip(*(astuple(plan) for _, plan in plans if plan), astuple(Plan(0, 0)), strict=True)
    total = Plan(*map(sum, columns))
    total = replace(total, seconds=total.seconds + seconds_once)
    table.add_row("Total, with starting up", *_cells(total), style="bold")
    screen = console()
    screen.print(table)
    screen.print("Estimated for this machine, one job after another. Stored work counts as free.")
    if (most := total.most_seconds + seconds_once) > 1.1 * total.seconds:
        screen.print(f"If no training stops early: {duration_text(most)}.")


def _cells(plan: Plan) -> list[str]:
    counts = [f"{count:,}" for count in (plan.n_folds, plan.folds_left, plan.fits)]
    sizes = [decimal(plan.cache_bytes), decimal(plan.result_bytes)]
    return [*counts, *sizes, duration_text(plan.seconds)]
