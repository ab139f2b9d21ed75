"""Opening MLflow: the server in MLFLOW_TRACKING_URI, or else SQLite under `home`."""

import logging
import os
import re
import shlex
import uuid
import warnings
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from emobench._utils.files import lock_for
from emobench.errors import EmobenchError, library_says, without_credentials
from emobench.tracking.liveness import end_abandoned_runs

if TYPE_CHECKING:
    from mlflow import MlflowClient
    from mlflow.entities import Experiment

# Used where the user has set nothing. MLflow alone would retry a dead server for minutes.
ENVIRONMENT = {
    "MLFLOW_DISABLE_TELEMETRY": "true",
    "MLFLOW_HTTP_REQUEST_MAX_RETRIES": "2",
    "MLFLOW_ENABLE_ARTIFACTS_PROGRESS_BAR": "false",
    "MLFLOW_SUPPRESS_PRINTING_URL_TO_STDOUT": "true",
}
_DATABASE_SERVERS = ("postgresql", "mysql", "mssql")


class TrackingError(EmobenchError):
    """The MLflow store cannot be reached, or refuses. The message ends its line."""


def require_runs(home: Path) -> None:
    """Refuse to read an embedded store that no run has made yet."""
    if not os.environ.get("MLFLOW_TRACKING_URI") and not (home / "mlflow.db").exists():
        raise EmobenchError(
            f"{home} holds no tracked runs. Run emobench first, or name the store with "
            "EMOBENCH_HOME or MLFLOW_TRACKING_URI."
        )


def tracking_uri(home: Path) -> str:
    """Return the address of the store, in a form that holds in any working folder."""
    uri = os.environ.get("MLFLOW_TRACKING_URI") or _sqlite_uri(home / "mlflow.db")
    if not uri.startswith("sqlite:///"):
        return uri
    from sqlalchemy import make_url

    url = make_url(uri)
    if not url.database or url.database.startswith((":memory:", "file:")):
        return uri
    return url.set(database=Path(url.database).resolve().as_posix()).render_as_string()


def restore_advice(client: "MlflowClient", experiment: "Experiment") -> str:
    """Say how to get a deleted experiment back. MLflow's command must be told of the store."""
    store = f"MLFLOW_TRACKING_URI={shlex.quote(without_credentials(client.tracking_uri))}"
    return (
        f"The MLflow experiment {experiment.name} is deleted, and its name is still taken. Restore "
        f"it with:\n  {store} mlflow experiments restore -x {experiment.experiment_id}\n"
    )


@contextmanager
def open_client(home: Path, tidy: bool = True) -> Iterator["MlflowClient"]:
    """Give one process of this `home` at a time a client, and keep MLflow quiet meanwhile.

    With `tidy`, it first follows a home that has moved, and ends runs whose process is gone.
    """
    uri = tracking_uri(home)
    with ExitStack() as stack:
        stack.enter_context(_quiet_mlflow())
        from mlflow import MlflowClient
        from mlflow.exceptions import MlflowException
        from sqlalchemy.exc import SQLAlchemyError

        from emobench.tracking.moved_homes import follow_home

        stack.enter_context(lock_for(home / "mlflow.db"))
        embedded = uri == _sqlite_uri((home / "mlflow.db").resolve())
        try:
            if embedded and not (home / "mlflow.db").exists():
                _create_store(home)
            elif uri.startswith(_DATABASE_SERVERS):
                _knock(uri)
            client = MlflowClient(uri)
            if tidy and uri.startswith(("sqlite", *_DATABASE_SERVERS)):
                follow_home(uri, home, embedded)
            if tidy:
                end_abandoned_runs(client)
            yield client
        except (MlflowException, SQLAlchemyError, OSError, ImportError) as error:
            raise TrackingError(_explained(error, without_credentials(uri))) from None


def import_mlflow() -> None:
    """Import what opening a store needs, which takes seconds."""
    with _quiet_mlflow():
        import_module("mlflow")
        if not os.environ.get("MLFLOW_TRACKING_URI", "").startswith("http"):
            import_module("mlflow.store.tracking.sqlalchemy_store")


def _explained(error: Exception, store: str) -> str:
    cause = without_credentials(" ".join(str(error).split()))
    if not (outdated := re.search(r"out-of-date database schema \(found version (\w+)", cause)):
        return f"MLflow at {store} failed: {without_credentials(library_says(error))}\n"
    import mlflow

    # MLflow calls a schema out of date also when it is ahead, and cannot upgrade that one.
    migrations = Path(mlflow.__file__).parent / "store/db_migrations/versions"
    if any(outdated[1] in path.read_text("utf-8") for path in migrations.glob("*.py")):
        return (
            f"The store {store} was made by an MLflow older than {mlflow.__version__}. Make a copy "
            f"of it, then run:\n  mlflow db upgrade {shlex.quote(store)}\n"
        )
    return (
        f"The store {store} was made by an MLflow newer than {mlflow.__version__}. Install that "
        "one here too:\n  pip install --upgrade mlflow\n"
    )


def _knock(uri: str) -> None:
    """Fail at once on a database that is down, which MLflow would retry for minutes."""
    from sqlalchemy import NullPool, create_engine

    try:
        create_engine(uri, poolclass=NullPool).connect().close()
    except ValueError:  # its text may be a piece of the password
        raise OSError("the address cannot be read. Percent-encode its password.") from None


def _sqlite_uri(path: Path) -> str:
    from sqlalchemy import URL

    return URL.create("sqlite", database=path.as_posix()).render_as_string()


def _create_store(home: Path) -> None:
    """Build the schema under another name: a store whose migration was cut off never opens."""
    from mlflow.store.tracking.sqlalchemy_store import SqlAlchemyStore

    for leftover in home.glob("mlflow.db.*.partial*"):
        leftover.unlink()
    partial = home / f"mlflow.db.{uuid.uuid4().hex[:8]}.partial"
    SqlAlchemyStore(_sqlite_uri(partial), (home / "artifacts").as_uri()).engine.dispose()
    partial.replace(home / "mlflow.db")


@contextmanager
def _quiet_mlflow() -> Iterator[None]:
    unset = {name: value for name, value in ENVIRONMENT.items() if name not in os.environ}
    disabled = logging.root.manager.disable
    os.environ.update(unset)
    logging.disable(logging.WARNING)
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    finally:
        logging.disable(disabled)
        for name in unset:
            os.environ.pop(name, None)
