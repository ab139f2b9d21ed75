"""`emobench data`."""

import shlex
from argparse import ArgumentParser
from pathlib import Path

from emobench.cli.terminal import console, print_note, progress_bar, stopping_on_signals
from emobench.errors import counted


def main(arguments: list[str]) -> int:
    """Write a job's windows, labels and folds, and a table for their predictions."""
    parser = ArgumentParser(
        "emobench data",
        description="Write windows or features, labels and folds for your own code, and a table "
        "in which emobench check takes its predictions back.",
        epilog="Example: emobench data dataset=synthetic feature=raw protocol=loso --out data.mat",
    )
    parser.add_argument("overrides", nargs="*", metavar="key=value", help="as for a single run")
    parser.add_argument("--out", type=Path, required=True, metavar="FILE", help=".npz or .mat")
    flags = parser.parse_intermixed_args(arguments)
    from emobench.outside.data import data_of
    from emobench.outside.data_files import require_free, table_path, write_data

    require_free(out := flags.out.expanduser())
    with stopping_on_signals():
        data = data_of(flags.overrides, progress_bar)
        for note in data.index.attrs["notes"]:
            print_note(note)
        table = write_data(data, out)
    rows = "the rows whose part is test" if "part" in table else "each row, in the order of X"
    lines = [
        f"{data.index['dataset'].iloc[0]}: X has the shape {data.X.shape}, with "
        f"{counted(len(data.folds), 'fold')}.",
        f"Data: {out}",
        f"Table: {table_path(out)}",
        f"Fill in its column predicted for {rows}. Then run: "
        + shlex.join(["emobench", "check", str(table_path(out))]),
    ]
    console().print("\n".join(lines), soft_wrap=True)
    return 0
