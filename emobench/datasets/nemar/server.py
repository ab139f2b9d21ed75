"""NEMAR's server, through its own client. That is slow to import, so only a download does."""

import json
import os
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from emobench.errors import EmobenchError, library_says, listing

URL_VARIABLE = "EMOBENCH_NEMAR_URL"

_DESCRIPTION = "dataset_description.json"
_RETRIES = 2  # for the list of files, so that a machine without a network is told soon
_BY_HAND = "download the files yourself and set dataset.path to their folder"


@dataclass(frozen=True)
class Entry:
    """A file as the server lists it."""

    path: str
    size: int | None
    algorithm: str | None  # sha256, git_sha1 or md5
    checksum: str | None


@dataclass(frozen=True)
class Server:
    """One version of one dataset, on an open connection."""

    version: str
    files: dict[str, Any]  # the client's description of each file, by its path
    connection: Any

    def entries(self) -> list[Entry]:
        """List the files."""
        entries = []
        for file in self.files.values():
            kind = next((own for own in ("sha256", "git_sha1", "md5") if getattr(file, own)), None)
            entries.append(Entry(file.path, file.size, kind, kind and getattr(file, kind).lower()))
        return entries

    def licence(self) -> str | None:
        """Return the licence that the dataset's description names."""
        if _DESCRIPTION in self.files:
            with tempfile.TemporaryDirectory() as folder:
                self.download(_DESCRIPTION, Path(folder))
                description = Path(folder, _DESCRIPTION).read_bytes()
            with suppress(ValueError, LookupError, TypeError):
                return " ".join(str(json.loads(description)["License"] or "").split()) or None
        return None

    def download(self, path: str, folder: Path) -> None:
        """Fetch a file, going on from the part of it that is there, and verify it."""
        import nemar

        outcome = nemar.download_one(self.files[path], folder / path, client=self.connection)
        if outcome.value != "ok":
            (folder / path).unlink(missing_ok=True)
            raise EmobenchError(
                f"{path} arrived damaged ({outcome.value.replace('_', ' ')}), and was deleted. "
                f"Run again to fetch it anew, or {_BY_HAND}."
            )


@contextmanager
def connected(url: str | None, dataset: str, version: str | None) -> Iterator[Server]:
    """Ask for a version, or else the latest, and word all that goes wrong on the way."""
    url = url or os.environ.get(URL_VARIABLE)
    if url and not str(url).startswith("https://"):
        raise EmobenchError(
            f"{url} is no server of NEMAR's files: dataset.url, or else {URL_VARIABLE}, must "
            f"begin with https://. Fix that, or {_BY_HAND}."
        )
    import httpx
    import nemar

    address: dict[str, Any] = {"data_url": url} if url else {}
    try:
        with (
            redirect_stdout(sys.stderr),  # the client prints its retries
            nemar.NEMARClient(max_retries=_RETRIES, **address) as client,
            httpx.Client() as connection,
        ):
            index = client.fetch_index(dataset)
            versions = {own.version.removeprefix("v"): own for own in index.versions}
            version = version or index.resolve_version().version.removeprefix("v")
            if version not in versions:
                raise EmobenchError(
                    f"NEMAR has no version {version} of {dataset}, only "
                    f"{listing(versions) or 'none'}. Choose one with dataset.nemar_version."
                )
            manifest = client.fetch_manifest(index, versions[version])
            yield Server(version, {file.path: file for file in manifest}, connection)
    except (nemar.NemarError, httpx.HTTPError, httpx.InvalidURL) as error:
        if "index" in str(error) and "HTTP 404" in str(error):
            raise EmobenchError(
                f"{url or 'NEMAR'} has no dataset {dataset}. Check dataset.nemar and dataset.url."
            ) from error
        raise EmobenchError(
            f"The download of {dataset} from {url or 'NEMAR'} failed: {library_says(error)}. "
            f"Run again to resume it, or {_BY_HAND}."
        ) from error
