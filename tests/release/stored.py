"""The releases' files."""

import json
import shlex
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pandas as pd

RELEASE, SECOND = RELEASES = [Path(__file__).with_name(name) for name in ("v1", "v2")]
TINY = ("dataset.subjects=3", "dataset.n_trials=8", "dataset.seconds=4")


def read_json(path):
    return json.loads(path.read_bytes())


def read_table(path):
    """Read a table of predictions, with names and classes as text."""
    text = dict.fromkeys(["subject", "session", "trial", "label", "predicted", "majority"], str)
    return pd.read_csv(path, dtype=text, keep_default_na=False)


SURFACES = {release.name: read_json(release / "surface.json") for release in RELEASES}
JOBS = read_json(SECOND / "jobs.json")


def tracked_results(release):
    """Return the result of each finished run, by its id."""
    paths = release.glob("home/artifacts/*/artifacts/result.json")
    return {path.parts[-3]: read_json(path) for path in paths}


def typed_for(record):
    """Return the arguments of the command that wrote a record."""
    return [*shlex.split(record["command"])[1:], "n_jobs=1"]


def restored_home(folder, release=RELEASE):
    shutil.copytree(release / "home", folder)
    with closing(sqlite3.connect(folder / "mlflow.db")) as store:
        store.execute("PRAGMA synchronous = OFF")
        store.executescript((folder / "mlflow.sql").read_text(encoding="utf-8"))
    return folder
