"""The first release's files."""

import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

RELEASE = Path(__file__).with_name("v1")
SURFACE = json.loads((RELEASE / "surface.json").read_text(encoding="utf-8"))
TINY = ("dataset.subjects=3", "dataset.n_trials=8", "dataset.seconds=4")


def restored_home(folder):
    shutil.copytree(RELEASE / "home", folder)
    with closing(sqlite3.connect(folder / "mlflow.db")) as store:
        store.execute("PRAGMA synchronous = OFF")
        store.executescript((folder / "mlflow.sql").read_text(encoding="utf-8"))
    return folder
