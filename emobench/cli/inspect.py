"""`emobench inspect`."""

import json
from argparse import ArgumentParser, Namespace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from rich import box
from rich.table import Column, Table
from rich.text import Text

from emobench.cli.terminal import console, progress_bar
from emobench.config.job import Job
from emobench.config.overrides import key_of
from emobench.errors import EmobenchError, listing, require_choice
from emobench.records.base import as_json

if TYPE_CHECKING:
    from emobench.preparation.inspection import DatasetReport, FileReport, FolderReport

_MOST_FILES = 40  # whose amplitudes are printed one by one


def main(arguments: list[str]) -> int:
    """Print what is read from a file or a dataset."""
    parser = ArgumentParser("emobench inspect", description="Show what is read, with warnings.")
    parser.add_argument(
        "what",
        nargs="+",
        metavar="FILE|FOLDER|key=value",
        help="a recording, a folder, or overrides",
    )
    parser.add_argument("--json", action="store_true", help="print JSON")
    parser.add_argument("--images", type=Path, metavar="FILE", help="draw the feature's images")
    parser.add_argument("--channel", help="the channel to draw; by default the first")
    parser.add_argument("--trials", help="the trials to draw, as in 11,24; by default one a class")
    flags = parser.parse_intermixed_args(arguments)
    if flags.images:
        return _draw_images(flags)
    if flags.channel or flags.trials:
        raise EmobenchError("--channel and --trials choose what is drawn. Add --images FILE.")
    from emobench.datasets.manifest import READING_KEYS
    from emobench.formats.recordings import FOLDER_SUFFIXES
    from emobench.preparation import inspection

    files = [Path(word) for word in flags.what if "=" not in word or Path(word).is_file()]
    overrides = [word for word in flags.what if Path(word) not in files]
    if len(files) > 1:
        raise EmobenchError(
            f"inspect takes one recording or one folder, and {files[-1]} is a second. For a "
            "dataset, write: emobench inspect dataset=NAME dataset.path=FOLDER"
        )
    path = files[0].expanduser() if files else None
    found: FolderReport | FileReport | DatasetReport
    if path and path.is_dir() and path.suffix.lower() not in FOLDER_SUFFIXES:
        if overrides:
            raise EmobenchError(
                f"inspect FOLDER only proposes how to read it, and takes no {overrides[0]}. To "
                f"read it, write: emobench inspect dataset=NAME dataset.path={path} KEY=VALUE"
            )
        found = inspection.inspect_folder(path)
    elif path:
        for override in overrides:
            require_choice("key", key_of(override), [f"dataset.{key}" for key in READING_KEYS])
        settings = Job.compose(["dataset=manifest", *overrides]).settings["dataset"]
        found = inspection.inspect_file(path, {key: settings[key] for key in READING_KEYS})
    else:
        found = inspection.inspect_dataset(Job.compose(overrides), progress_bar)
    if flags.json:
        print(json.dumps(as_json(found), indent=1))
        return 0
    if isinstance(found, inspection.FolderReport):
        _print_proposal(found)
    elif isinstance(found, inspection.FileReport):
        _print_file(found)
    else:
        _print_dataset(found)
    for warning in found.warnings:
        console().print(Text.assemble(("Warning: ", "yellow"), warning), soft_wrap=True)
    return 0


def _draw_images(flags: Namespace) -> int:
    from emobench.config.build import build_components
    from emobench.datasets.nemar.choosing import fetch_datasets
    from emobench.parallel import Workers
    from emobench.preparation.pipeline import prepare
    from emobench.records.runs import dataset_name
    from emobench.report.figures.images import save_example_images

    if flags.json or not all("=" in word for word in flags.what):
        raise EmobenchError(
            "--images takes overrides only, and no --json. Write, for example: emobench inspect "
            "paper=farokhah2023 dataset=synthetic --images examples.png"
        )
    job = Job.compose(flags.what)
    workers = Workers(job.settings["n_jobs"], progress_bar)
    parts = build_components(job)
    fetch_datasets([parts.dataset, parts.test_dataset], only_to_look=True)
    prepared = prepare(job, workers, parts)
    data, path = prepared.about.data, flags.images.expanduser()
    dataset = dataset_name(job.label.dataset, data.synthetic)
    caption = f"{job.label.method} on {dataset}; the classes are of {data.target}"
    if job.settings["control"] != "none":
        caption += ", shuffled"
    trials = flags.trials.split(",") if flags.trials else []
    save = partial(
        save_example_images, path=path, channel=flags.channel, trials=trials, caption=caption
    )
    workers.map(save, [prepared.samples], "Images")  # with as many threads as read the trials
    console().print(Text(f"Wrote {path}"), soft_wrap=True)
    return 0


def _print_proposal(found: "FolderReport") -> None:
    count = len(found.recordings)
    held = f"{count} recordings" if count else "the files of a dataset that emobench knows"
    lines = [f"{found.folder} holds {held}."]
    if found.pattern:
        lines.append(f"Their names fit the pattern {found.pattern}, which gives:")
        lines += [f"  {name}: {listing(values, 12)}" for name, values in found.fields.items()]
    if found.command:
        lines += ["Check what is read with:", "", f"  {found.command}", ""]
    else:
        lines += [
            "Their names fit no pattern. Save the lines below as study.csv in that folder, fill "
            "them in, and run: emobench inspect dataset=manifest dataset.path=FOLDER/study.csv",
            "",
            found.manifest or "",
        ]
    console().print(Text("\n".join(lines)), soft_wrap=True)


def _print_file(found: "FileReport") -> None:
    table = _overview(found)
    table.add_row("Samples", f"{found.n_samples} ({found.n_samples / found.sfreq:.1f} s)")
    table.add_row("Amplitude", _microvolts(found.amplitude))
    if found.epochs:
        table.add_row("Epochs", f"{found.epochs}, of {found.n_samples // found.epochs} samples")
    if found.markers:
        table.add_row("Markers", _counts(found.markers))
    if found.classes is not None:
        table.add_row("Trials", Text.assemble(f"{found.trials}: ", _counts(found.classes)))
    console().print(table)


def _print_dataset(found: "DatasetReport") -> None:
    table = _overview(found)
    lengths = " to ".join(dict.fromkeys(f"{seconds:.1f}" for seconds in found.trial_seconds))
    if found.provided:
        table.add_row("Features", f"{found.provided.name} of {', '.join(found.bands or ())}")
        table.add_row("Windows", f"{found.n_windows}, of {found.provided.seconds:g} s")
    else:
        table.add_row("Samples", str(found.n_samples))
        table.add_row("Amplitude", _amplitudes(found.amplitudes))
    table.add_row("Subjects", str(len(found.subjects)))
    table.add_row("Trials", f"{found.trials}, of {lengths} s")
    console().print(table)
    if found.classes:
        classes = (Column(name, str(n), justify="right") for name, n in found.classes.items())
        balance = Table(Column("Subject", "All"), *classes, box=box.SIMPLE, show_footer=True)
        for subject, counts in found.class_balance.items():
            balance.add_row(subject, *map(str, counts.values()))
        console().print(f"\n Trials by {found.target}", balance)


def _overview(found: "FileReport | DatasetReport") -> Table:
    table = Table(
        Column(style="bold", no_wrap=True), Column(overflow="fold"), box=None, show_header=False
    )
    rates = found.sfreq if isinstance(found.sfreq, list) else [found.sfreq]
    table.add_row("Channels", f"{len(found.channels)}: {' '.join(found.channels)}")
    if found.bad_channels:
        table.add_row("Marked bad", " ".join(found.bad_channels))
    if found.left_out:
        table.add_row("Not EEG", Text(", ".join(found.left_out)))
    table.add_row("Rate", f"{', '.join(f'{rate:g}' for rate in rates)} Hz")
    return table


def _counts(counts: dict[str, int]) -> Text:
    return Text(listing((f"{name} ({count})" for name, count in counts.items()), most=20))


def _microvolts(amplitude: float | None) -> str:
    from emobench.formats.units import shown

    return "flat" if amplitude is None else f"{shown(amplitude)} µV"


def _amplitudes(by_file: dict[str, float | None]) -> Text:
    """List each file's amplitude, or of very many the extremes and the median."""
    if len(by_file) <= _MOST_FILES:
        return Text(", ".join(f"{name} {_microvolts(value)}" for name, value in by_file.items()))
    ranked = sorted(by_file, key=lambda name: by_file[name] or 0)
    low, middle, high = (_microvolts(by_file[ranked[at]]) for at in (0, len(ranked) // 2, -1))
    return Text(
        f"median {middle}, from {low} ({ranked[0]}) to {high} ({ranked[-1]}); --json lists all "
        f"{len(ranked)} files"
    )
