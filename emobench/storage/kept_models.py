"""The folder of a kept model: `model.json`, and the files whose hashes it holds."""

import json
import os
import shutil
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from emobench._utils.files import file_digest, write_json
from emobench.errors import EmobenchError
from emobench.records.base import as_json
from emobench.records.models import ModelRecord
from emobench.records.reading import NewerFormatError, UnreadableError, read_model

RECORD, STEPS, LANDMARKS = "model.json", "steps.skops", "landmarks.npy"
WEIGHTS = {"model": "network.safetensors", "encoder": "encoder.safetensors"}
CARD, MLMODEL, REQUIREMENTS = "README.md", "MLmodel", "requirements.txt"
_CHECKED = (STEPS, LANDMARKS, *WEIGHTS.values())


def require_free(folder: Path, replace: bool) -> None:
    """Refuse a place where a new model would destroy something, unless that is asked for."""
    nearest = next(own for own in (folder.parent, *folder.parent.parents) if own.exists())
    if not (nearest.is_dir() and os.access(nearest, os.W_OK)):
        raise EmobenchError(f"{folder} cannot be made in {nearest}. Name another place.")
    if not folder.exists() or (folder.is_dir() and not any(folder.iterdir())):
        return
    if not (folder / RECORD).is_file():
        raise EmobenchError(f"{folder} exists, and is not an empty folder. Name a new one.")
    if not replace:
        raise EmobenchError(
            f"{folder} holds a model already. Name a new folder, or add force=true to replace it."
        )


@contextmanager
def writing(folder: Path) -> Iterator[Path]:
    """Give a draft folder, whose files go to `folder` only once all are whole."""
    draft = folder.with_name(f"{folder.name}.{uuid.uuid4().hex[:8]}.partial")
    draft.mkdir(parents=True)
    try:
        yield draft
        folder.mkdir(exist_ok=True)
        for name in _CHECKED:
            (folder / name).unlink(missing_ok=True)
        for path in sorted(draft.iterdir(), key=lambda own: own.name == RECORD):
            path.replace(folder / path.name)
    finally:
        shutil.rmtree(draft, ignore_errors=True)


def copy_of(folder: Path, copy: Path) -> Path:
    """Copy a model without the other files that its owner keeps beside it."""
    copy.mkdir(parents=True, exist_ok=True)
    for name in (RECORD, CARD, MLMODEL, REQUIREMENTS, *_CHECKED):
        if (folder / name).exists():
            shutil.copyfile(folder / name, copy / name)
    return copy


def write_record(folder: Path, record: ModelRecord) -> None:
    """Write `model.json`, after the other files."""
    files = {name: file_digest(folder / name) for name in _CHECKED if (folder / name).exists()}
    write_json(folder / RECORD, as_json(record) | {"files": files})


def read_record(folder: Path) -> ModelRecord:
    """Read `model.json`, and refuse a folder that is incomplete or of a newer format."""
    path, again = folder / RECORD, "Copy the folder again, or repeat emobench fit."
    if not path.is_file():
        raise EmobenchError(f"{folder} holds no {RECORD}. Name a folder that emobench fit wrote.")
    try:
        record = read_model(json.loads(path.read_bytes()))
    except NewerFormatError as error:
        raise EmobenchError(f"{path} cannot be read: {error}. Upgrade emobench.") from None
    except UnreadableError as error:
        raise EmobenchError(f"{path} is incomplete: {error}. {again}") from None
    except ValueError:
        raise EmobenchError(f"{path} is damaged. {again}") from None
    for name in _CHECKED:
        found = file_digest(folder / name) if (folder / name).is_file() else None
        if found != record.files.get(name):
            fault = "has been changed or damaged" if found else "is missing"
            raise EmobenchError(f"{folder / name} {fault}. {again}")
    return record
