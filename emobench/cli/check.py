"""`emobench check`."""

from argparse import ArgumentParser, RawDescriptionHelpFormatter
from pathlib import Path

from emobench.cli.terminal import console, print_note, stopping_on_signals
from emobench.errors import EmobenchError

SET_APART = 3  # the exit code under --strict

_ABOUT = """\
Score predictions that were made elsewhere, and check their split.

FILE (CSV, TSV, Excel or Parquet) has a row for each tested window, with the columns
subject, trial, label and predicted, and optionally fold, session, stimulus, time and
score_CLASS. With a column part (train, validation, test) it lists each fold in full.
Without predicted, only the split is checked."""
_KEYS = """\
keys:
  name=NAME            the result's name in MLflow and in reports
  dataset=NAME         the name of its dataset there
  scope=per_subject    each subject had models of their own; or per_session
  columns.label=NAME   which column is the label, and so for the others; null reads none
  target.classes=[a,b] the classes in order; of two, the second is the positive one
  sheet=N              which sheet of a workbook to read
  home, track, force, checks and hydra.run.dir are as for a run

Example: emobench check predictions.csv name=my_cnn columns.label=valence"""


def main(arguments: list[str]) -> int:
    """Print the verdict on a table."""
    parser = ArgumentParser(
        "emobench check",
        description=_ABOUT,
        epilog=_KEYS,
        formatter_class=RawDescriptionHelpFormatter,
    )
    parser.add_argument("words", nargs="+", metavar="FILE|key=value", help="the table, and keys")
    parser.add_argument(
        "--strict", action="store_true", help=f"exit with {SET_APART} if it is leaky or confounded"
    )
    flags = parser.parse_intermixed_args(arguments)
    files = [word for word in flags.words if "=" not in word or Path(word).is_file()]
    if len(files) != 1:
        raise EmobenchError(
            f"check takes one table, and was given {len(files)}. Put all folds into one file, "
            "with a column fold."
        )
    from emobench.cli.closing import print_outcomes
    from emobench.outside.checking import check_table
    from emobench.outside.request import Request

    path = Path(files[0])
    request = Request.of([word for word in flags.words if word not in files]).for_file(path)
    with stopping_on_signals():
        outcome = check_table(path, request, warn=print_note)
    console(stderr=True).print(outcome.name, style="bold", soft_wrap=True)
    print_outcomes([outcome])
    assert outcome.result is not None
    if flags.strict and not outcome.result.is_ranked:
        return SET_APART
    return int(bool(outcome.error))
