"""Where `report`, `table` and `figure` take their runs from, and the flags that narrow them."""

from argparse import ArgumentParser, Namespace
from collections import Counter
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from emobench.cli.terminal import print_note
from emobench.config.overrides import key_of
from emobench.errors import EmobenchError, listing, require_choice

if TYPE_CHECKING:
    from emobench.records.tracked import Store


def add_source_flags(parser: ArgumentParser) -> None:
    """Add the source of the runs, and the filters. Parse with `parse_intermixed_args`."""
    where = "where the runs are: a home, or a bundle"
    parser.add_argument("source", nargs="*", metavar="home=FOLDER|FILE.zip", help=where)
    add_filter_flags(parser)


def add_filter_flags(parser: ArgumentParser) -> None:
    """Add the flags that choose runs."""
    for flag, value, purpose in (
        ("--experiment", "NAME", "only this experiment"),
        ("--dataset", "NAME", "only this dataset"),
        ("--where", "KEY=VALUE", "only runs with this setting, as in model=svm,knn"),
    ):
        parser.add_argument(flag, action="append", default=[], metavar=value, help=purpose)


def names_a_source(word: str) -> bool:
    """Tell whether an argument is a home or a bundle."""
    return word.startswith("home=") or word.lower().endswith(".zip")


def home_of(flags: Namespace) -> Path:
    """Return the folder that holds the runs, or for a bundle one beside it for what is written."""
    from emobench.config.job import Job

    if bundle := _bundle_in(flags):
        return bundle.with_name(f"{bundle.stem}_report")
    for word in flags.source:
        if "=" not in word and Path(word).is_dir():
            raise EmobenchError(f"{word} is a folder. If it holds your runs, write home={word}.")
        if key_of(word) != "home":
            raise EmobenchError(
                f"{word}: of the settings, this command takes only home=FOLDER. Choose runs with "
                "--experiment NAME, --dataset NAME or --where KEY=VALUE."
            )
    return Job.compose(flags.source).home


def open_source(flags: Namespace) -> "Store":
    """Return the runs and audits that pass the filters, and say what had to be left out."""
    return narrowed(read_source(flags), flags)


def read_source(flags: Namespace) -> "Store":
    """Return the runs and audits of the chosen experiments."""
    from emobench.tracking.reading import read_store

    if bundle := _bundle_in(flags):
        return _read_bundle(bundle, flags)
    store = read_store(home_of(flags), flags.experiment)
    for reason, count in Counter(run.reason for run in store.left_out if not run.twin).items():
        print_note(f"Left out {count} run(s): {reason}.")
    if not store.runs:
        advice = "".join(store.deleted) or "Run emobench first."
        raise EmobenchError(f"The store holds no finished run to report. {advice}")
    return store


def narrowed(store: "Store", flags: Namespace) -> "Store":
    """Return what passes --dataset and --where."""
    store = replace(store)
    if flags.dataset:
        _keep_datasets(store, flags.dataset)
    if flags.where:
        _keep_matching(store, flags.where)
    return store


def _bundle_in(flags: Namespace) -> Path | None:
    words = [own for own in flags.source if not own.startswith("home=")]
    bundles = [own for own in words if own.lower().endswith(".zip")]
    if bundles and len(flags.source) > 1:
        raise EmobenchError(f"{listing(flags.source)}: name one bundle, or one home.")
    return Path(bundles[0]).expanduser().resolve() if bundles else None


def _read_bundle(path: Path, flags: Namespace) -> "Store":
    from emobench.bundles.archive import read_bundle

    if (out := getattr(flags, "out", None)) and out.expanduser().resolve() == path:
        raise EmobenchError(f"--out {out} is the bundle itself. Name another file.")
    store, wanted = read_bundle(path), set(flags.experiment)
    for name in flags.experiment:
        known = {own for run in store.runs for own in run.experiments}
        require_choice("--experiment", name, sorted(known))
    if wanted:
        store.runs = [run for run in store.runs if wanted & set(run.experiments)]
        store.audits = [audit for audit in store.audits if wanted & set(audit.experiments)]
    return store


def _keep_datasets(store: "Store", names: list[str]) -> None:
    from emobench.scoring.design import placed

    # A result from outside also counts under the dataset of the runs that it stands beside.
    runs = [*store.runs, *placed(store.runs)]
    named = [(run.run_id, str(run.content.choices["dataset"])) for run in runs]
    for name in names:
        require_choice("--dataset", name, sorted({dataset for _, dataset in named}))
    kept = {run_id for run_id, dataset in named if dataset in names}
    store.runs = [run for run in store.runs if run.run_id in kept]
    store.audits = [audit for audit in store.audits if audit.content.dataset in names]


def _keep_matching(store: "Store", conditions: list[str]) -> None:
    from emobench.report.results.settings import matching

    store.runs = matching(store.runs, conditions)
    kept = {run.run_id for run in store.runs}
    store.audits = [
        audit
        for audit in store.audits
        if any(arm and arm.run_id in kept for arm in audit.content.arms.values())
    ]
