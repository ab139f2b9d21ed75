"""`emobench ui`."""

import os
import signal
import socket
import subprocess
import sys
import time
import webbrowser
from argparse import ArgumentParser
from contextlib import suppress
from pathlib import Path
from typing import Any

from emobench.config.job import Job
from emobench.errors import EmobenchError, require_number, without_credentials
from emobench.records.runs import RunRecord
from emobench.tracking.contents import view_tags
from emobench.tracking.mlflow_store import ENVIRONMENT, open_client, require_runs, tracking_uri
from emobench.tracking.reading import content_of
from emobench.tracking.views import RATINGS_VIEW, VIEW, add_views

_HOST = "127.0.0.1"


def main(arguments: list[str]) -> int:
    """Serve the MLflow UI on loopback until interrupted."""
    parser = ArgumentParser("emobench ui", description="Open the MLflow UI on the tracked runs.")
    parser.add_argument("overrides", nargs="*", metavar="home=FOLDER")
    parser.add_argument("--port", type=int, default=5000)
    parser.add_argument("--no-browser", action="store_true", help="only print the address")
    flags = parser.parse_intermixed_args(arguments)
    require_number("--port", flags.port, least=1, most=65535)
    home = Job.compose(flags.overrides).home
    uri = tracking_uri(home)
    require_runs(home)
    page = _runs_page(home)
    if uri.startswith("http"):
        _show(without_credentials(uri).replace("***@", "").rstrip("/") + page, flags.no_browser)
        return 0
    if _answers(flags.port):
        raise EmobenchError(f"Port {flags.port} is in use. Choose another with --port.")

    # The address goes through the environment, where other users cannot read a password in it.
    settings = {"MLFLOW_BACKEND_STORE_URI": uri, "MLFLOW_SERVER_ENABLE_JOB_EXECUTION": "false"}
    command = [sys.executable, "-m", "mlflow", "server", "--workers", "1"]
    command += ["--host", _HOST, "--port", str(flags.port)]
    log = home / "ui.log"
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with log.open("wb") as output:
        environment = ENVIRONMENT | dict(os.environ) | settings
        server = subprocess.Popen(command, cwd=home, env=environment, stdout=output, stderr=output)
    try:
        while server.poll() is None and not _answers(flags.port):
            time.sleep(0.2)
        if server.poll() is None:
            _show(f"http://{_HOST}:{flags.port}{page}", flags.no_browser)
            print("Ctrl-C stops the server.", flush=True)
            server.wait()
        raise EmobenchError(f"The MLflow server stopped. {log} says why.")
    except KeyboardInterrupt:
        return 0
    finally:
        server.terminate()
        server.wait()


def _runs_page(home: Path) -> str:
    """Return the page of the latest experiment's whole runs, in our view."""
    with open_client(home) as client:
        experiments = client.search_experiments()
        keys = [experiment.experiment_id for experiment in experiments]
        latest = client.search_runs(keys, "tags.kind = 'run'", max_results=1)
        if not latest:
            return "/"
        for experiment in experiments:
            if "mlflow.sharedViewState.scores" in experiment.tags:
                _bring_into_view(client, experiment, home)
    key = RATINGS_VIEW if latest[0].data.tags.get("task") == "regression" else VIEW
    view = f"viewStateShareKey={key}&workflowType=machine_learning"
    return f"/#/experiments/{latest[0].info.experiment_id}/runs?{view}"


def _bring_into_view(client: Any, experiment: Any, home: Path) -> None:
    """Add the views to an experiment of the first release, and their tags to its runs."""
    from mlflow.exceptions import MlflowException

    with suppress(MlflowException):  # a store that is read-only can still be looked at
        add_views(client, experiment)
        finished = "tags.kind = 'run' and attributes.status = 'FINISHED'"
        for run in client.search_runs([experiment.experiment_id], finished, max_results=50_000):
            if "order" in run.data.tags:
                continue
            if isinstance(result := content_of(client.tracking_uri, home, run), RunRecord):
                for key, value in view_tags(result).items():
                    client.set_tag(run.info.run_id, key, value)


def _show(address: str, no_browser: bool) -> None:
    print(f"MLflow: {address}", flush=True)
    if not no_browser:
        webbrowser.open(address)


def _answers(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex((_HOST, port)) == 0
