"""Writing files so that a crash never leaves half of one, and noticing when one is damaged."""

import json
import os
import uuid
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

import xxhash
from filelock import FileLock


def digest(*parts: Any) -> str:
    """Hash JSON values. Mappings count in their order, as it can decide the order of columns."""
    return xxhash.xxh3_128_hexdigest(json.dumps(parts).encode())


def file_digest(path: Path) -> str:
    """Hash a file's content."""
    hasher = xxhash.xxh3_128()
    with path.open("rb") as file:
        while block := file.read(1 << 20):
            hasher.update(block)
    return hasher.hexdigest()


def lock_for(path: Path) -> FileLock:
    """Return the lock that guards `path`. The system frees it when its holder dies."""
    path.parent.mkdir(parents=True, exist_ok=True)
    return FileLock(path.with_name(path.name + ".lock"))


@contextmanager
def atomic_write(path: Path) -> Iterator[IO[bytes]]:
    """Open a file that takes the name `path` only once it is whole."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f"{path.name}.{uuid.uuid4().hex[:8]}.partial")
    try:
        with partial.open("wb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        partial.replace(path)
    except OSError as error:
        error.filename = error.filename or str(path)  # a failed write does not name its file
        raise
    except RuntimeError as error:
        # torch.save hides a full disk or Ctrl-C behind this, which a search blames on its trial.
        if (hidden := error.__context__) is not None:
            raise hidden from None
        raise
    finally:
        partial.unlink(missing_ok=True)


def write_text(path: Path, text: str) -> None:
    """Write UTF-8 text atomically."""
    with atomic_write(path) as file:
        file.write(text.encode())


def write_json(path: Path, value: Any) -> None:
    """Write strict JSON for people and other programs to read."""
    write_text(path, json.dumps(value, indent=1, ensure_ascii=False, allow_nan=False) + "\n")


def write_record(path: Path, value: Any) -> None:
    """Store a JSON value with its checksum."""
    write_text(path, json.dumps({"checksum": digest(value), "value": value}))


def read_record(path: Path) -> Any:
    """Return what `write_record` stored, or None if the file is missing or damaged."""
    try:
        record = json.loads(path.read_bytes())
        return record["value"] if record["checksum"] == digest(record["value"]) else None
    except (FileNotFoundError, ValueError, KeyError, TypeError):
        return None


def remembered(path: Path, compute: Callable[[], Any]) -> Any:
    """Return the record at `path`. If there is none, one process computes it while others wait."""
    if (value := read_record(path)) is not None:
        return value
    with lock_for(path):
        if (value := read_record(path)) is None:
            write_record(path, compute())
            value = read_record(path)
    return value
