"""Time `emobench report` on a store that holds many copies of one 32-subject synthetic run.

Ten of them stand for the five papers, as published and leak-free, whose claims are then matched.

python benchmarks/report_speed.py [--runs 1000]
"""

import tempfile
import time
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

import numpy as np

from emobench._utils.files import write_json
from emobench.cli import report
from emobench.config.catalog import options
from emobench.config.job import Job
from emobench.jobs.execute import execute
from emobench.records.base import as_json
from emobench.tracking.mlflow_store import open_client, tracking_uri
from emobench.tracking.tracker import experiment_id

DATA = ("dataset.subjects=32", "dataset.n_trials=8", "dataset.seconds=4")


def fill(home: Path, n_runs: int) -> None:
    """Log the copies over ten leaderboards, with scores jittered so that each pair is tested."""
    result = as_json(execute(Job.compose([f"home={home}", "track=false", *DATA]), home).result)
    scores, rng = np.array(result["unit_scores"]), np.random.default_rng(0)
    published = [name for name in options("paper") if name.endswith("_published")]
    papers = [*published, *(name.removesuffix("_published") for name in published)]
    with open_client(home) as client:
        experiment = experiment_id(client, "emobench", home)
        for number in range(n_runs):
            result["unit_scores"] = (scores * rng.uniform(0.8, 1, len(scores))).tolist()
            result["metrics"]["balanced_accuracy"] = np.mean(result["unit_scores"])
            result["data"]["labels_digest"] = str(number % 10)
            copy = _as_run_of(papers[number], result) if number < len(papers) else result
            write_json(home / "result.json", copy)
            tags = {"kind": "run", "format": str(result["format"]), "identity": str(number)}
            run_id = client.create_run(experiment, tags=tags).info.run_id
            client.log_artifact(run_id, str(home / "result.json"))
            client.set_terminated(run_id)


def _as_run_of(paper: str, result: dict[str, Any]) -> dict[str, Any]:
    """Relabel a copy as a paper's full run on its complete dataset, so that claims are matched."""
    job = Job.compose([f"paper={paper}", "budget=full"])
    return result | {
        "settings": {**job.datasets, **job.decisive_settings},
        "choices": dict(job.choices),
        "paper": job.settings["paper"],
        "data": result["data"] | {"complete": True},
    }


def main() -> None:
    parser = ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--runs", type=int, default=1000)
    n_runs = parser.parse_args().runs
    with tempfile.TemporaryDirectory() as folder:
        home = Path(folder).resolve()
        if home.as_posix() not in tracking_uri(home):
            parser.error("unset MLFLOW_TRACKING_URI, or the copies would go to that store")
        fill(home, n_runs)
        wall, cpu = time.perf_counter(), time.process_time()
        report.main([f"home={home}"])
        wall, cpu = time.perf_counter() - wall, time.process_time() - cpu
        size = (home / "report.html").stat().st_size / 1e6
    print(f"{n_runs} runs: {wall:.0f} s, {cpu:.0f} s of CPU time, a page of {size:.1f} MB")


if __name__ == "__main__":
    main()
