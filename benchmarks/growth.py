"""How the cost grows with the data."""

import tempfile
import time
import tracemalloc
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np
from sklearn.model_selection import KFold

from benchmarks.generated import labelled_table, write_study
from benchmarks.measuring import Figure, cpu_seconds, duration
from emobench.config.job import Job
from emobench.models.svm import SVC
from emobench.parallel import Workers
from emobench.preparation.pipeline import prepare
from emobench.selectors.discriminant import DiscriminantScorer

_DEAP_ROWS = 31 * 40 * 30  # the 2 s windows that a leave-one-subject-out fold trains on


def subjects() -> Iterator[Figure]:
    """Time and memory are taken in passes of their own, as tracing memory is slow."""
    seconds, peaks = [], []
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        studies = [write_study(folder / str(count), count) for count in (2, 32, 320)]
        _load_and_describe(studies[0], "imports")
        for study in studies[1:]:
            started = time.process_time()
            _load_and_describe(study, "timed")
            seconds.append(time.process_time() - started)
            tracemalloc.start()
            _load_and_describe(study, "traced")
            peaks.append(tracemalloc.get_traced_memory()[1] / 1e6)
            tracemalloc.stop()
    for what, (few, many), text in [
        ("time", seconds, duration),
        ("memory", peaks, "{:.0f} MB".format),
    ]:
        measured = f"{many / few:.1f}× ({text(few)} to {text(many)})"
        work = f"{what} of loading and features, from 32 to 320 subjects"
        yield Figure(work, measured)


def slow_methods() -> Iterator[Figure]:
    """The cost of one leave-one-subject-out fold at DEAP's size."""
    X, y = labelled_table(_DEAP_ROWS, 128)
    SVC().fit(X[: SVC.fewest_rows], y[: SVC.fewest_rows])  # compiles
    svm = cpu_seconds(partial(SVC().fit, X, y))
    yield Figure("a DEAP-sized fold of `model=svm`", duration(svm))

    folds = list(KFold(3).split(X))
    all_but_one = ~np.eye(33, 32, dtype=bool).repeat(4, axis=1)
    fast = cpu_seconds(lambda: DiscriminantScorer(X, y, folds)(all_but_one))
    yield Figure("the first pass of `selector=backward_elimination` in that fold", duration(fast))
    wrapped = len(all_but_one) * len(folds) * svm * (2 / 3) ** 2
    yield Figure(
        "the same, `selector.scorer=method` and an SVM", f"{duration(wrapped)}, extrapolated"
    )

    score = DiscriminantScorer(X, y, folds)
    masks = np.random.default_rng(0).random((30, 128)) > 0.5
    swarm = duration(100 * cpu_seconds(partial(score, masks)))
    yield Figure("100 rounds of 30 particles in that fold", f"{swarm}, extrapolated from one round")


def _load_and_describe(study: Path, home: str) -> None:
    data = "dataset=manifest", f"dataset.path={study}", f"home={study.with_name(home)}"
    prepared = prepare(Job.compose([*data, "protocol=random_split"]), Workers())
    for features in prepared.features:
        features.compute(Workers())
