"""Fetching the files of an open dataset from a web folder."""

import sys
from collections.abc import Sequence
from pathlib import Path

import pooch

from emobench.errors import EmobenchError, library_says
from emobench.records.notes import Note

_CHECKSUMS = "SHA256SUMS.txt"
_TIMEOUT = 30  # seconds of silence


def fetch(url: str, names: Sequence[str], folder: Path) -> list[Note]:
    """Download those of `names` that `folder` lacks, and return notes for the user."""
    missing = [name for name in names if not (folder / name).is_file()]
    if not missing:
        return []
    logger = pooch.get_logger()
    was_disabled, logger.disabled = logger.disabled, True
    try:
        checksums = _checksums(url, folder)
        for name in missing:
            _retrieve(url, name, folder, checksums.get(name))
    except (OSError, ValueError) as error:
        raise EmobenchError(
            f"The download from {url} into {folder} failed: {library_says(error)}.\nRun again to "
            "resume it, or download the files yourself and set dataset.path to their folder."
        ) from error
    finally:
        logger.disabled = was_disabled
    notes = [
        Note("downloaded", "data", f"Downloaded {len(missing)} files from {url} into {folder}.")
    ]
    if unchecked := set(missing) - set(checksums):
        notes.append(
            Note(
                "no_checksum",
                "data",
                f"The server gives no checksum for {len(unchecked)} of the files.",
            )
        )
    return notes


def _checksums(url: str, folder: Path) -> dict[str, str]:
    """Return the server's own checksums by file name, if it publishes any."""
    try:
        listed = _retrieve(url, _CHECKSUMS, folder, None).read_text("utf-8", errors="replace")
    except OSError as error:
        if getattr(getattr(error, "response", None), "status_code", None) == 404:
            return {}
        raise
    pairs = (line.split() for line in listed.splitlines())
    return {pair[1].lstrip("*"): pair[0] for pair in pairs if len(pair) == 2}


def _retrieve(url: str, name: str, folder: Path, checksum: str | None) -> Path:
    downloader = pooch.HTTPDownloader(progressbar=sys.stderr.isatty(), timeout=_TIMEOUT)
    address = f"{url.rstrip('/')}/{name}"
    return Path(pooch.retrieve(address, checksum, fname=name, path=folder, downloader=downloader))
