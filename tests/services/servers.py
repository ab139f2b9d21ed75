"""Real servers on loopback, started and stopped by the tests."""

import os
import secrets
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
from contextlib import contextmanager, suppress
from pathlib import Path

from emobench.tracking.mlflow_store import ENVIRONMENT
from tests.faults.lab import wait_until


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def answers(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


class Postgres:
    def __init__(self, folder):
        self.folder, self.port, self.secret = folder, free_port(), secrets.token_hex(8)
        found = shutil.which("initdb") or max(
            Path("/usr/lib/postgresql").glob("*/bin/initdb"), default=None
        )
        assert found, "PostgreSQL's server is not installed (Debian: postgresql)"
        self.programs = Path(found).resolve().parent
        self.user = "postgres" if os.geteuid() == 0 else None  # it refuses to run as root
        if self.user:
            shutil.chown(folder, self.user)
        (folder / "password").write_text(f"{self.secret}@%", encoding="utf-8")
        self._call("initdb", "-U", "lab", "--pwfile=password", "-A", "scram-sha-256", "--no-sync")

    def start(self):
        options = f"-h 127.0.0.1 -p {self.port} -k '' -c fsync=off"
        self._call("pg_ctl", "start", "--wait", "-l", "log", "-o", options)

    def stop(self):
        self._call("pg_ctl", "stop", "--wait", "-m", "fast")

    def new_database(self):
        name = f"db{secrets.token_hex(4)}"
        self.query(self.uri("postgres"), f"CREATE DATABASE {name}")
        return self.uri(name)

    def uri(self, database):
        return f"postgresql+psycopg://lab:{self.secret}%40%25@127.0.0.1:{self.port}/{database}"

    def query(self, uri, statement):
        import psycopg

        with psycopg.connect(uri.replace("+psycopg", ""), autocommit=True) as connection:
            cursor = connection.execute(statement)
            return cursor.description and cursor.fetchall()

    def _call(self, program, *arguments):
        command = [self.programs / program, *arguments, "-D", "data"]
        subprocess.run(
            command, cwd=self.folder, user=self.user, check=True, stdout=subprocess.DEVNULL
        )


@contextmanager
def running_postgres():
    # Not pytest's folder, which another user may not enter.
    with tempfile.TemporaryDirectory() as folder:
        server = Postgres(Path(folder))
        server.start()
        try:
            yield server
        finally:
            server.stop()


@contextmanager
def running_mlflow(store, folder, port):
    command = [sys.executable, "-m", "mlflow", "server", "--workers", "1"]
    command += ["--host", "127.0.0.1", "--port", str(port), "--artifacts-destination", folder]
    settings = {"MLFLOW_BACKEND_STORE_URI": store, "MLFLOW_SERVER_ENABLE_JOB_EXECUTION": "false"}
    folder.mkdir(exist_ok=True)
    with (folder / "server.log").open("ab") as log:
        options = {"cwd": folder, "stdout": log, "stderr": log, "start_new_session": True}
        server = subprocess.Popen(command, env=os.environ | ENVIRONMENT | settings, **options)
    try:
        wait_until(lambda: answers(port) or server.poll() is not None, "the MLflow server")
        assert server.poll() is None, (folder / "server.log").read_text(encoding="utf-8")
        yield
    finally:
        with suppress(ProcessLookupError):
            os.killpg(server.pid, signal.SIGKILL)
        server.wait()
        wait_until(lambda: not answers(port), "the MLflow server's end")
