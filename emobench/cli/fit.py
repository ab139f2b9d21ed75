"""`emobench fit`."""

from argparse import ArgumentParser
from pathlib import Path

from emobench.cli.terminal import (
    console,
    print_error,
    print_note,
    progress_bar,
    stopping_on_signals,
)


def main(arguments: list[str]) -> int:
    """Fit a method on all the chosen rows, and keep it."""
    parser = ArgumentParser(
        "emobench fit",
        description="Fit the whole method on all the chosen data, and keep it in a folder.",
        epilog="Example: emobench fit model=svm dataset=synthetic --out my_model",
    )
    parser.add_argument("overrides", nargs="*", metavar="key=value", help="as for a single run")
    parser.add_argument("--out", type=Path, required=True, metavar="DIR", help="a new folder")
    parser.add_argument(
        "--unlabelled",
        type=Path,
        action="append",
        default=[],
        metavar="FILE",
        help="a recording of the new person, for a method that trains on it; can be repeated",
    )
    flags = parser.parse_intermixed_args(arguments)
    from emobench.config.job import Job
    from emobench.kept.card import score_sentence
    from emobench.kept.fit import fit_and_keep
    from emobench.report.text.wording import data_text

    out = flags.out.expanduser().resolve()
    with stopping_on_signals():
        job = Job.compose(flags.overrides)
        kept = fit_and_keep(job, out, flags.unlabelled, progress_bar, print_note)
    lines = [job.name, f"{data_text(kept.record.data)}.", score_sentence(kept.record)]
    lines.append(f"Model: {out}")
    if kept.run_id:
        lines.append(f"In MLflow: runs:/{kept.run_id}/model")
    console().print("\n".join(lines), soft_wrap=True)
    if kept.error:
        print_error(kept.error)
    return int(bool(kept.error))
