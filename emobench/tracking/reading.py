"""Reading results and audits back from any MLflow store."""

import json
import tempfile
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from emobench.errors import library_says, require_choice, without_credentials
from emobench.records.audits import AUDIT_FORMAT, AuditRecord
from emobench.records.reading import UnreadableError, read_audit, read_run
from emobench.records.runs import RESULT_FORMAT, RunRecord
from emobench.records.tracked import LeftOut, Store, Tracked
from emobench.tracking.mlflow_store import TrackingError, open_client, require_runs, restore_advice

if TYPE_CHECKING:
    from mlflow import MlflowClient

# Each kind of run: the file that holds it, its newest format, and its reader.
_KINDS: dict[str, tuple[str, int, Callable[[Any], RunRecord | AuditRecord]]] = {
    "run": ("result.json", RESULT_FORMAT, read_run),
    "audit": ("audit.json", AUDIT_FORMAT, read_audit),
}
_DOWNLOADS_AT_ONCE = 8


def read_store(home: Path, experiments: Sequence[str] = ()) -> Store:
    """Read the named experiments, or all. Of runs with one identity, the newest counts."""
    require_runs(home)
    with open_client(home) as client, ThreadPoolExecutor(_DOWNLOADS_AT_ONCE) as pool:
        from mlflow.entities import ViewType

        found = list(_pages(partial(client.search_experiments, ViewType.ALL)))
        names = {one.experiment_id: one.name for one in found if one.lifecycle_stage == "active"}
        deleted = {one.name: one for one in found if one.experiment_id not in names}
        for name in experiments:
            if name in deleted:
                raise TrackingError(restore_advice(client, deleted[name]))
            require_choice("--experiment", name, names.values())
        chosen = [key for key, name in names.items() if not experiments or name in experiments]
        runs = sorted(_whole_runs(client, chosen), key=lambda run: -(run.info.end_time or 0))
        contents = list(pool.map(partial(content_of, client.tracking_uri, home), runs))

    store = Store(deleted=[restore_advice(client, one) for one in deleted.values()])
    newest: dict[str, Tracked[Any]] = {}
    for run, content in zip(runs, contents, strict=True):
        info, tags = run.info, run.data.tags
        experiment = names[info.experiment_id]
        if isinstance(content, str):
            store.left_out.append(LeftOut(info.run_id, info.run_name, experiment, content))
        elif twin := newest.get(tags["identity"]):
            twin.experiments.extend({experiment}.difference(twin.experiments))
            reason = f"replaced by its rerun {twin.run_id[:8]}"
            store.left_out.append(LeftOut(info.run_id, info.run_name, experiment, reason, True))
        else:
            tracked: Tracked[Any] = Tracked(
                info.run_id, info.end_time / 1000, [experiment], content
            )
            newest[tags["identity"]] = tracked
            (store.runs if tags["kind"] == "run" else store.audits).append(tracked)
    return store


def copy_artifacts(home: Path, folders: Mapping[str, Path], names: Collection[str]) -> None:
    """Copy into each run's folder those of the named files that the run has."""
    if not folders:
        return
    with open_client(home, tidy=False) as client, ThreadPoolExecutor(_DOWNLOADS_AT_ONCE) as pool:
        from mlflow.store.artifact.artifact_repository_registry import get_artifact_repository

        def copy(run: Any) -> None:
            info, uri = run.info, client.tracking_uri
            if (beside := _beside(home, run)).is_dir():
                held = [path.name for path in beside.iterdir()]
            else:
                repository = get_artifact_repository(info.artifact_uri, tracking_uri=uri)
                held = [own.path for own in repository.list_artifacts(None)]
            for name in set(held) & set(names):
                (folders[info.run_id] / name).write_bytes(_artifact(uri, home, run, name))

        list(pool.map(copy, [client.get_run(run_id) for run_id in folders]))


def _pages(search: Any) -> Iterator[Any]:
    token = None
    while True:
        page = search(max_results=1000, page_token=token)
        yield from page
        if not (token := page.token):
            return


def _whole_runs(client: "MlflowClient", experiments: list[str]) -> list[Any]:
    """Return all runs but kept models, and folds and trials, which are far more."""
    from mlflow.exceptions import MlflowException

    def matching(condition: str) -> list[Any]:
        return list(_pages(partial(client.search_runs, experiments, condition)))

    if not experiments:
        return []
    ours = matching("tags.kind != 'fold' and tags.kind != 'trial' and tags.kind != 'model'")
    try:
        return ours + matching("tags.kind IS NULL")
    except MlflowException:  # servers up to 3.10 cannot ask for a missing tag
        return ours + [run for run in matching("") if "kind" not in run.data.tags]


def content_of(uri: str, home: Path, run: Any) -> RunRecord | AuditRecord | str:
    """Return a run's file, or the reason why it cannot be used."""
    tags = run.data.tags
    if tags.get("kind") not in _KINDS or "identity" not in tags:
        return "not made by emobench"
    name, newest, read = _KINDS[tags["kind"]]
    if tags.get("format") not in map(str, range(1, newest + 1)):
        return f"its format {tags.get('format')} is newer than this emobench reads; upgrade it"
    if run.info.status != "FINISHED":
        return f"unfinished ({run.info.status.lower()}); repeat its command"
    try:
        content = json.loads(_artifact(uri, home, run, name))
    except Exception as error:  # each kind of artifact store has errors of its own
        cause = without_credentials(library_says(error))
        return f"its {name} cannot be read: {cause}"
    try:
        return read(content)
    except UnreadableError:
        return f"its {name} is incomplete; repeat its command with force=true"


def _beside(home: Path, run: Any) -> Path:
    """The store records absolute paths, which no longer hold once `home` has been moved."""
    return home / "artifacts" / run.info.run_id / "artifacts"


def _artifact(uri: str, home: Path, run: Any, name: str) -> bytes:
    if (beside := _beside(home, run) / name).is_file():
        return beside.read_bytes()
    from mlflow.store.artifact.artifact_repository_registry import get_artifact_repository

    with tempfile.TemporaryDirectory() as folder:
        repository = get_artifact_repository(run.info.artifact_uri, tracking_uri=uri)
        return Path(repository.download_artifacts(name, folder)).read_bytes()
