"""`emobench verify`."""

import re
from argparse import ArgumentParser, Namespace
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from emobench.cli.terminal import console, print_error, progress_bar, stopping_on_signals
from emobench.errors import EmobenchError, counted, listing, require_choice

if TYPE_CHECKING:
    from emobench.bundles.archive import Bundle
    from emobench.bundles.verifying import Verification


def main(arguments: list[str]) -> int:
    """Say what agrees, what could not be checked, and what differs."""
    flags = _parse(arguments)
    from emobench.bundles.archive import opened
    from emobench.bundles.verifying import verify

    with opened(flags.bundle.expanduser().absolute()) as bundle:
        done, repeated = verify(bundle), []
        is_intact = not any(_differences(bundle, done))
        if flags.rerun and is_intact:
            repeated = _rerun(bundle, done, flags)
        differences = list(_differences(bundle, done))
        sections = {
            "Verified": _verified(bundle, done, repeated),
            "Not verified": _unverified(done),
            "Differs": differences,
        }
        for title, lines in sections.items():
            if text := "".join(f"\n  - {_printable(line)}" for line in lines):
                console().print(f"{title}:{text}", soft_wrap=True)
        if not differences:
            console().print(f"Nothing differs in {flags.bundle}.", soft_wrap=True)
            return 0
        print_error(_printable(_closing(bundle, flags, is_intact)))
    return 1


def _parse(arguments: list[str]) -> Namespace:
    parser = ArgumentParser(
        "emobench verify",
        description="Check a bundle's hashes, and recompute its scores and split checks. It exits "
        "with 1 if anything differs.",
        epilog="For a study on several datasets, repeat dataset.path. Each run takes the path "
        "whose data has its hashes.",
    )
    parser.add_argument("bundle", type=Path, metavar="FILE.zip")
    parser.add_argument(
        "typed", nargs="*", metavar="KEY=PATH", help="for --rerun: dataset.path=..."
    )
    parser.add_argument("--rerun", action="store_true", help="also run the study again")
    parser.add_argument("--trust-code", action="store_true", help="let it run the authors' code")
    parser.add_argument(
        "--dataset", action="append", default=[], metavar="NAME", help="rerun only on this dataset"
    )
    flags = parser.parse_intermixed_args(arguments)
    given = [
        *flags.typed,
        *["--trust-code"] * flags.trust_code,
        *["--dataset"] * len(flags.dataset),
    ]
    if given and not flags.rerun:
        raise EmobenchError(
            f"{given[0]} is for running the study again. Add --rerun, or remove it."
        )
    flags.places, flags.n_jobs = defaultdict(list), "auto"
    for word in flags.typed:
        key, _, value = word.partition("=")
        if key == "n_jobs" and re.fullmatch("auto|[1-9][0-9]*", value):
            flags.n_jobs = value if value == "auto" else int(value)
        elif value and (path := Path(value.strip("'\"")).expanduser()).exists():
            flags.places[key].append(path.resolve())
        else:
            raise EmobenchError(
                f"{word} names no file or folder. --rerun takes paths, as in "
                "dataset.path=/data/deap, and n_jobs=N; all else stays as the authors had it."
            )
    return flags


def _rerun(bundle: "Bundle", done: "Verification", flags: Namespace) -> list[str]:
    from emobench.bundles.rerunning import Rerun

    def announce(text: str) -> None:
        console(stderr=True).print(_printable(text), style="bold", soft_wrap=True)

    runs = [(own, bundle.result(own).choices["dataset"]) for own in bundle.manifest.runs]
    for name in flags.dataset:
        require_choice("--dataset", name, dict.fromkeys(dataset for _, dataset in runs))
    entries = [own for own, dataset in runs if not flags.dataset or dataset in flags.dataset]
    rerun = Rerun(bundle, flags.places, flags.trust_code, flags.n_jobs, progress_bar, announce)
    with stopping_on_signals():
        rerun.run(entries, done.runs)
    return rerun.repeated


def _verified(bundle: "Bundle", done: "Verification", repeated: Sequence[str]) -> Iterator[str]:
    if not done.files.differences:
        yield f"the hashes of {counted(len(bundle.manifest.files), 'file')}"
    for ids, what in (
        (done.judged, "the scores, intervals, tests, split checks and standing"),
        (done.scored, "the scores"),
    ):
        if sound := [key for key in ids if not done.runs[key].differences]:
            yield f"{what} of {counted(len(sound), 'run')}, recomputed from the predictions"
    if audits := [own for own in done.audits.values() if not (own.differences or own.unverified)]:
        yield f"{counted(len(audits), 'audit')}, against the runs"
    if not (done.pages.differences or done.pages.unverified):
        yield "the report and the checklists, written again from the results"
    if repeated:
        yield f"the data's hashes and the predictions of {counted(len(repeated), 'run')}, run again"


def _unverified(done: "Verification") -> Iterator[str]:
    for kind, parts in (("run", done.runs), ("audit", done.audits)):
        whose = defaultdict(list)
        for key, found in parts.items():
            for text in dict.fromkeys(found.unverified):
                whose[text].append(key[:8])
        for text, ids in whose.items():
            some = f"{counted(len(ids), kind)} ({listing(ids, 4)})"
            yield f"for {f'every {kind}' if len(ids) == len(parts) else some}: {text}"
    yield from dict.fromkeys(done.pages.unverified)


def _differences(bundle: "Bundle", done: "Verification") -> Iterator[str]:
    yield from sorted(done.files.differences)
    for run in bundle.manifest.runs:
        for text in done.runs[run.run_id].differences:
            yield f"run {run.run_id[:8]} ({run.name}): {text}"
    for key, found in done.audits.items():
        yield from (f"audit {key[:8]}: {text}" for text in found.differences)
    yield from done.pages.differences


def _closing(bundle: "Bundle", flags: Namespace, is_intact: bool) -> str:
    from emobench.bundles.pages import made_with

    text, then = f"{flags.bundle} does not verify.", bundle.manifest.made_with
    if flags.rerun and not is_intact:
        text += " Nothing was run again."
    if then.get("code") != made_with()["code"]:
        text += (
            f" Another emobench ({then.get('emobench')}) packed it, which may compute otherwise: "
            "try that one too."
        )
    return text


def _printable(text: str) -> str:
    """A bundle's names must not move the cursor, or add a line of their own."""
    return "".join(own if own.isprintable() else " " for own in text)
