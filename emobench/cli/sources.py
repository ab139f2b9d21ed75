"""Where `report`, `table` and `figure` take their runs from, and the flags that narrow them."""

from argparse import ArgumentParser, Namespace
from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING

from emobench.cli.terminal import print_note
from emobench.config.overrides import key_of
from emobench.errors import EmobenchError, require_choice

if TYPE_CHECKING:
    from emobench.records.tracked import Store


def add_source_flags(parser: ArgumentParser) -> None:
    """Add the source of the runs, and the filters. Parse with `parse_intermixed_args`."""
    parser.add_argument("source", nargs="*", metavar="home=FOLDER", help="where the runs are")
    for flag, value, purpose in (
        ("--experiment", "NAME", "only this experiment"),
        ("--dataset", "NAME", "only this dataset"),
        ("--where", "KEY=VALUE", "only runs with this setting, as in model=svm,knn"),
    ):
        parser.add_argument(flag, action="append", default=[], metavar=value, help=purpose)


def home_of(flags: Namespace) -> Path:
    """Return the folder that holds the runs."""
    from emobench.config.job import Job

    for word in flags.source:
        if key_of(word) != "home":
            raise EmobenchError(
                f"{word}: of the settings, this command takes only home=FOLDER. Choose runs with "
                "--experiment NAME, --dataset NAME or --where KEY=VALUE."
            )
    return Job.compose(flags.source).home


def open_source(flags: Namespace) -> "Store":
    """Return the runs and audits that pass the filters, and say what had to be left out."""
    from emobench.tracking.reading import read_store

    store = read_store(home_of(flags), flags.experiment)
    for reason, count in Counter(run.reason for run in store.left_out if not run.twin).items():
        print_note(f"Left out {count} run(s): {reason}.")
    if not store.runs:
        advice = "".join(store.deleted) or "Run emobench first."
        raise EmobenchError(f"The store holds no finished run to report. {advice}")
    if flags.dataset:
        _keep_datasets(store, flags.dataset)
    if flags.where:
        _keep_matching(store, flags.where)
    return store


def _keep_datasets(store: "Store", names: list[str]) -> None:
    known = sorted({str(run.content.choices["dataset"]) for run in store.runs})
    for name in names:
        require_choice("--dataset", name, known)
    store.runs = [run for run in store.runs if run.content.choices["dataset"] in names]
    store.audits = [audit for audit in store.audits if audit.content.dataset in names]


def _keep_matching(store: "Store", conditions: list[str]) -> None:
    from emobench.report.results.settings import matching

    store.runs = matching(store.runs, conditions)
    kept = {run.run_id for run in store.runs}
    store.audits = [
        audit
        for audit in store.audits
        if any(arm.run_id in kept for arm in audit.content.arms.values())
    ]
