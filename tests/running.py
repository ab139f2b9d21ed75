"""Running jobs in tests."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

import pandas as pd

from emobench.audit.auditor import Audit
from emobench.config.job import Job
from emobench.jobs.execute import execute
from emobench.records.base import as_json

SMALL = ("dataset=synthetic", "dataset.subjects=4", "dataset.n_trials=16", "dataset.seconds=8")


def outcome_of(home, *overrides, track=False):
    """Run a job in this process."""
    job = Job.compose([f"home={home}", f"track={track}", *overrides])
    Path(home).mkdir(parents=True, exist_ok=True)
    return execute(job, Path(tempfile.mkdtemp(dir=home)))


def run(home, *overrides, track=False):
    """Run a job in this process, and return its result as result.json holds it."""
    return as_json(outcome_of(home, *overrides, track=track).result)


def record(home, *overrides):
    """Run a job in this process, and return its record."""
    return outcome_of(home, *overrides).result


def audited(overrides, **options):
    """Run an audit in this process, and return it as audit.json holds it, with that file."""
    audit, path = Audit(overrides, **options).run()
    return as_json(audit), path


def predictions(home, *overrides):
    """Run a job in this process, and return its predictions.csv."""
    return read_predictions(outcome_of(home, *overrides).folder)


def read_predictions(folder):
    text = dict.fromkeys(["subject", "session", "trial", "label", "predicted", "majority"], str)
    return pd.read_csv(folder / "predictions.csv", dtype=text, keep_default_na=False)


def start(home, *arguments, cwd=None, env=(), **options):
    """Start the command in a process of its own."""
    environment = {k: v for k, v in os.environ.items() if not k.startswith("MLFLOW")}
    return subprocess.Popen(
        [sys.executable, "-m", "emobench", *map(str, arguments)],
        env=environment | {"EMOBENCH_HOME": str(home), "PYTHONUTF8": "1"} | dict(env),
        cwd=cwd,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        **options,
    )


def command(home, *arguments, **options):
    """Run the command in a process of its own, and return its exit code and all it printed."""
    process = start(home, *arguments, **options)
    printed, _ = process.communicate(timeout=600)
    return process.returncode, printed
