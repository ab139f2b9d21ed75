"""MLflow records where artifacts lie by absolute path. These follow a `home` that was moved."""

from pathlib import Path
from urllib.parse import urlparse
from urllib.request import url2pathname

from sqlalchemy import Connection, NullPool, create_engine, text


def follow_home(uri: str, home: Path, embedded: bool) -> None:
    """Point a database at this home's artifacts, wherever it names their earlier place.

    A database elsewhere may serve several homes, so it follows only where runs have come along.
    """
    here = home / "artifacts"
    with create_engine(uri, poolclass=NullPool).begin() as store:
        places = store.scalars(text("SELECT DISTINCT artifact_location FROM experiments")).all()
        # The experiment that MLflow makes itself has a folder of its own, named 0.
        roots = {place.removesuffix("/0") for place in places if place} - {here.as_uri()}
        for root in roots:
            if root.startswith("file:") and root.endswith("/artifacts"):
                _follow(store, root, here, embedded)


def _follow(store: Connection, root: str, here: Path, embedded: bool) -> None:
    there = Path(url2pathname(urlparse(root).path))
    runs = store.execute(text("SELECT run_uuid, artifact_uri FROM runs")).all()
    tails = {key: uri[len(root) + 1 :] for key, uri in runs if (uri or "").startswith(f"{root}/")}
    came_along = {key for key, tail in tails.items() if (here / tail).exists()}
    if not (embedded or came_along):
        return
    moves = [
        {"key": key, "new": f"{here.as_uri()}/{tail}"}
        for key, tail in tails.items()
        if key in came_along or not (there / tail).exists()
    ]
    if moves:
        store.execute(text("UPDATE runs SET artifact_uri = :new WHERE run_uuid = :key"), moves)
    models = store.execute(text("SELECT model_id, artifact_location FROM logged_models")).all()
    for key, uri in models:
        if uri.startswith(f"{root}/") and (here / (tail := uri[len(root) + 1 :])).exists():
            statement = "UPDATE logged_models SET artifact_location = :new WHERE model_id = :key"
            store.execute(text(statement), {"key": key, "new": f"{here.as_uri()}/{tail}"})
    store.execute(
        text("UPDATE experiments SET artifact_location = :new WHERE artifact_location = :old"),
        [{"old": root + tail, "new": here.as_uri() + tail} for tail in ("", "/0")],
    )
