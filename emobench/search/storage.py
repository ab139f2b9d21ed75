"""Where studies are kept: a journal file each, or the database in EMOBENCH_STUDY_URI."""

import json
import os
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from optuna.exceptions import StorageInternalError
from optuna.storages import BaseStorage, JournalStorage, RDBStorage
from optuna.storages.journal import JournalFileBackend, JournalFileOpenLock

from emobench._utils.files import lock_for, remembered
from emobench.errors import EmobenchError, without_credentials

STUDY_URI = "EMOBENCH_STUDY_URI"


@contextmanager
def open_storage(folder: Path, name: str) -> Iterator[tuple[BaseStorage, str]]:
    """Give one process at a time the storage of a study, and the study's name in it."""
    journal = folder / f"{name}.log"
    with lock_for(journal):
        if uri := os.environ.get(STUDY_URI):
            # The token dies with the folder, so a forced run starts new studies.
            token = remembered(folder / "token.json", lambda: uuid.uuid4().hex[:12])
            with _database(uri, folder) as storage:
                yield storage, f"{token}-{name}"
        else:
            _drop_torn_lines(journal)
            backend = JournalFileBackend(str(journal), _HeldAlready(str(journal)))
            yield JournalStorage(backend), name


@contextmanager
def _database(uri: str, folder: Path) -> Iterator[RDBStorage]:
    from sqlalchemy.exc import SQLAlchemyError

    try:
        with lock_for(folder.parents[2] / "study-tables"):  # creating them twice at once fails
            storage = RDBStorage(uri)
    except (SQLAlchemyError, StorageInternalError, ImportError, ValueError, RuntimeError) as error:
        raise _unusable(uri, error) from None
    try:
        yield storage
    except (SQLAlchemyError, StorageInternalError) as error:
        raise _unusable(uri, error) from None
    finally:
        storage.engine.dispose()


def _unusable(uri: str, error: Exception) -> EmobenchError:
    cause = str(error.__cause__ or error).partition("\n")[0]
    return EmobenchError(
        without_credentials(
            f"{STUDY_URI}={uri} cannot be used: {cause}. Finished trials are kept. Check the "
            "address, the server and the database driver, then repeat the command."
        )
    )


class _HeldAlready(JournalFileOpenLock):
    """Optuna's own lock is a file that a killed process would leave behind."""

    def acquire(self) -> bool:
        return True

    def release(self) -> None:
        pass


def _drop_torn_lines(journal: Path) -> None:
    """A crash or a full disk can leave half an entry. The trials from there on are run again."""
    if journal.exists():
        sound = 0
        with suppress(ValueError):
            for line in journal.read_bytes().split(b"\n")[:-1]:
                json.loads(line)
                sound += len(line) + 1
        os.truncate(journal, sound)
