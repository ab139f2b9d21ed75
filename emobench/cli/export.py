"""`emobench export`."""

import hashlib
import os
from argparse import ArgumentParser, Namespace
from collections import Counter
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from emobench.cli.sources import add_filter_flags, home_of, narrowed, read_source
from emobench.cli.terminal import console, print_note
from emobench.errors import EmobenchError, counted, listing

if TYPE_CHECKING:
    from emobench.bundles.choosing import Chosen
    from emobench.bundles.packing import Packed


def main(arguments: list[str]) -> int:
    """Write the bundle, and list what it holds."""
    flags = _parse(arguments)
    from emobench.bundles.packing import pack

    out = flags.out.expanduser().resolve()
    _require_free(out)
    chosen = _chosen(flags)
    _print_contents(pack(chosen, home_of(flags), out), chosen)
    with out.open("rb") as file:
        checksum = hashlib.file_digest(file, "sha256").hexdigest()
    size = _size(out.stat().st_size)
    console().print(f"\nBundle: {out} ({size})\nSHA-256: {checksum}", soft_wrap=True)
    return 0


def _parse(arguments: list[str]) -> Namespace:
    parser = ArgumentParser(
        "emobench export",
        description="Pack what a reviewer needs of some runs, and no recording.",
        epilog="RUN is the start of a run's id, or the folder of a run, a multirun or an audit. "
        "Without any, it packs the tracked runs that pass the filters. home=FOLDER says where "
        "those are.",
    )
    parser.add_argument("runs", nargs="*", metavar="RUN")
    parser.add_argument("--out", type=Path, required=True, metavar="FILE.zip")
    add_filter_flags(parser)
    flags = parser.parse_intermixed_args(arguments)
    flags.source = [own for own in flags.runs if "=" in own and not _path(own).exists()]
    flags.runs = [own for own in flags.runs if own not in flags.source]
    if flags.runs and (flags.experiment or flags.dataset or flags.where):
        raise EmobenchError("Name the runs, or choose them with filters, but not both.")
    return flags


def _path(name: str) -> Path:
    return Path(os.path.expanduser(name))  # noqa: PTH111 (pathlib raises on an unknown user)


def _require_free(out: Path) -> None:
    """Only an earlier bundle is written over."""
    from emobench.bundles.archive import opened

    if out.suffix.lower() != ".zip" or out.is_dir():
        raise EmobenchError(f"--out {out} must name a zip file, such as study.zip.")
    if out.exists():
        with suppress(EmobenchError), opened(out):
            return
        raise EmobenchError(f"--out {out} exists, and is no bundle. Name another file.")


def _chosen(flags: Namespace) -> "Chosen":
    from emobench.bundles.choosing import Chosen
    from emobench.cli.naming import tracked_run
    from emobench.records.tracked import Store
    from emobench.tracking.reading import read_store

    chosen, home = Chosen(), home_of(flags)
    ids = [own for own in flags.runs if not _path(own).exists()]
    for name in (own for own in flags.runs if own not in ids):
        chosen.add_folder(_path(name))
    has_store = os.environ.get("MLFLOW_TRACKING_URI") or (home / "mlflow.db").exists()
    if not flags.runs:
        store = read_source(flags)
        chosen.runs = {run.run_id: run for run in narrowed(store, flags).runs}
    elif ids or (has_store and any(run.content.run_id for run in chosen.runs.values())):
        store = read_store(home)
        chosen.runs |= {run.run_id: run for run in (tracked_run(own, store.runs) for own in ids)}
    else:
        store = Store()
    if n_added := chosen.add_audits(store):
        print_note(f"Added {counted(n_added, 'run')} on which the audits of these runs rest.")
    return chosen


def _print_contents(packed: "Packed", chosen: "Chosen") -> None:
    from emobench.bundles.packing import must_have_rows

    manifest, sizes = packed.manifest, Counter[str]()
    lines = [f"Packed {counted(len(manifest.runs), 'run')}:"]
    lines += [f"  {own.run_id[:8]}  {own.name}" for own in manifest.runs]
    if manifest.audits:
        lines.append(f"and {counted(len(manifest.audits), 'audit')}:")
        audits = (chosen.audits[own.run_id] for own in manifest.audits)
        lines += [f"  {own.run_id[:8]}  {own.content.name}" for own in audits]
    kinds = {name: name.split("/", 2)[-1] for name in packed.sizes}
    for name, size in packed.sizes.items():
        sizes[kinds[name]] += size
    lines.append(f"in {counted(len(kinds), 'file')}, none of them a recording:")
    width = max(map(len, sizes))
    for kind, count in sorted(Counter(kinds.values()).items(), key=lambda own: "/" in own[0]):
        lines.append(f"  {count:>4} x {kind:<{width}}  {_size(sizes[kind]):>9}")
    console().print("\n".join(lines), soft_wrap=True)

    if older := [key[:8] for key, run in chosen.runs.items() if not must_have_rows(run.content)]:
        print_note(
            f"An earlier release made {listing(older)}, and kept neither the rows of their folds "
            "nor your own files. Their scores can be verified, but not their intervals, tests or "
            "split checks. Repeat their commands to get those."
        )
    if changed := sorted({name for own in manifest.runs for name in own.changed}):
        print_note(
            f"Paths or credentials were hidden in {listing(changed)}. A rerun may need them."
        )
    if lacking := sorted({name for own in manifest.runs for name in own.not_kept}):
        print_note(f"Left out, as not text or over 1 MB: {listing(lacking)}. A rerun needs them.")


def _size(n_bytes: int) -> str:
    return f"{n_bytes / 1e6:.1f} MB" if n_bytes >= 1e6 else f"{n_bytes / 1e3:.1f} kB"
