"""`emobench cache`."""

import re
from argparse import ArgumentParser
from contextlib import suppress
from pathlib import Path

from rich import box
from rich.filesize import decimal
from rich.table import Column, Table

from emobench.cli.terminal import console
from emobench.config.job import Job
from emobench.errors import require_choice
from emobench.storage.origins import Orphan, orphans

_KINDS = {
    "surveys": "the summary of one recording, from the first pass over the files",
    "features": "one feature set of one subject",
}
# A digest, an image's channel, and the endings of whole files, locks and cut-off writes.
_OWN_NAME = re.compile(r"[0-9a-f]{32}(\.\d+)?(\.json|\.npy|\.lock|\.[0-9a-f]{8}\.partial)+")
_WHOLE = (".json", ".npy")


def main(arguments: list[str]) -> int:
    """Show what the cache holds, clear it, or prune orphaned folds."""
    parser = ArgumentParser(
        "emobench cache",
        usage="emobench cache [clear | prune] [home=FOLDER]",
        description="Show the cache and the orphaned folds. clear empties the cache, and prune "
        "removes the orphaned folds of unfinished jobs. Finished results are never touched.",
    )
    parser.add_argument("words", nargs="*", metavar="clear, prune, home=FOLDER")
    words = parser.parse_args(arguments).words
    actions = [word for word in words if "=" not in word]
    for action in actions:
        require_choice("cache", action, ("show", "clear", "prune"))
    home = Job.compose([word for word in words if "=" in word]).home
    cache = home / "cache"
    found = {kind: _own_files(cache / kind) for kind in _KINDS}

    screen = console()
    if "prune" in actions:
        _prune(orphans(home))
    if "clear" in actions:
        for files in found.values():
            for path in files:
                path.unlink(missing_ok=True)
        freed = sum(sum(files.values()) for files in found.values())
        screen.print(f"Freed {decimal(freed)} in {cache}. Results are kept.", soft_wrap=True)
    if {"clear", "prune"} & set(actions):
        return 0
    numbers = (Column(title, justify="right") for title in ("Entries", "Size"))
    table = Table("Cache", *numbers, "An entry is", box=box.SIMPLE_HEAD)
    for kind, files in found.items():
        entries = {path.name.partition(".")[0] for path in files if path.suffix in _WHOLE}
        table.add_row(kind, str(len(entries)), decimal(sum(files.values())), _KINDS[kind])
    screen.print(table)
    screen.print(f"Folder: {cache}", soft_wrap=True)
    _show_orphans(orphans(home))
    return 0


def _show_orphans(found: list[Orphan]) -> None:
    screen = console()
    if not found:
        screen.print("No stored folds are orphaned.")
        return
    size = Column("Size", justify="right")
    table = Table("Orphaned folds of", "Job", size, "No longer used, as", box=box.SIMPLE_HEAD)
    for orphan in found:
        table.add_row(
            orphan.origin.command or f"results/{orphan.store.folder.name}",
            "finished" if orphan.origin.finished else "unfinished",
            decimal(orphan.store.size()),
            orphan.reason,
        )
    screen.print(table)
    screen.print("emobench cache prune removes those of unfinished jobs. Finished ones are kept.")


def _prune(found: list[Orphan]) -> None:
    sizes = {orphan.store: orphan.store.size() for orphan in found if not orphan.origin.finished}
    freed = [size for store, size in sizes.items() if store.prune()]
    n_busy = len(sizes) - len(freed)
    busy = f" {n_busy} are in use or protected, and were kept." if n_busy else ""
    console().print(
        f"Pruned the orphaned folds of {len(freed)} unfinished job(s), and freed "
        f"{decimal(sum(freed))}.{busy} Finished results are kept.",
        soft_wrap=True,
    )


def _own_files(folder: Path) -> dict[Path, int]:
    """Return the size of each file that emobench put into `folder`."""
    sizes = {}
    for path in folder.glob("*"):
        if _OWN_NAME.fullmatch(path.name):
            with suppress(FileNotFoundError):  # a run has just renamed it
                sizes[path] = path.lstat().st_size
    return sizes
