"""`emobench predict`."""

from argparse import ArgumentParser
from pathlib import Path

from emobench.cli.terminal import console, print_note
from emobench.errors import EmobenchError, require_choice


def main(arguments: list[str]) -> int:
    """Write a kept model's prediction for each window of some recordings."""
    parser = ArgumentParser(
        "emobench predict",
        description="Predict for each window of one person's recordings, with a kept model.",
        epilog="Example: emobench predict my_model new.edf --out new.csv --plot new.png",
    )
    parser.add_argument("model", type=Path, metavar="DIR", help="a folder from emobench fit")
    parser.add_argument(
        "what", nargs="+", metavar="FILE|key=value", help="recordings, and keys as for inspect"
    )
    parser.add_argument("--out", type=Path, required=True, metavar="CSV")
    parser.add_argument("--plot", type=Path, metavar="FILE", help="a timeline: png, pdf or svg")
    parser.add_argument(
        "--trust-code", action="store_true", help="let the model name components of its own"
    )
    flags = parser.parse_intermixed_args(arguments)
    files = [word for word in flags.what if "=" not in word or Path(word).exists()]
    overrides = [word for word in flags.what if word not in files]
    out, plot = flags.out.expanduser(), flags.plot and flags.plot.expanduser()
    _check_outputs(out, plot, files)
    from emobench.kept.model import KeptModel
    from emobench.kept.predict import predictions_of
    from emobench.storage.csv_files import write_csv

    model = KeptModel.load(flags.model.expanduser(), flags.trust_code)
    table = predictions_of(model, files, overrides)
    for note in table.attrs["notes"]:
        print_note(note)
    write_csv(out, table)
    predicted, data = table["predicted"], model.record.data
    if data.classes:
        summary = ", ".join(f"{name} {n}" for name, n in predicted.value_counts().items())
    else:
        span = f"from {predicted.min():.3g} to {predicted.max():.3g}"
        summary = f"{data.target} {predicted.mean():.3g} on average, {span}"
    console().print(f"{len(table)} windows: {summary}\nPredictions: {out}", soft_wrap=True)
    if plot:
        from emobench.report.figures.timeline import save_timeline

        save_timeline(table, data, plot)
        console().print(f"Timeline: {plot}", soft_wrap=True)
    return 0


def _check_outputs(out: Path, plot: Path | None, files: list[str]) -> None:
    taken = {Path(file).expanduser().resolve() for file in files}
    for flag, path in {"--out": out, "--plot": plot}.items():
        if path and (path.is_dir() or path.resolve() in taken):
            raise EmobenchError(f"{flag} {path} is a folder, or a file in use. Name a new file.")
        taken.add((path or out).resolve())
    if plot:
        require_choice("--plot's ending", plot.suffix.lower(), (".png", ".pdf", ".svg"))
