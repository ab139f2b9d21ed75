"""Results for the report's tests: one real run, and edited copies of it."""

import copy
import tempfile
from functools import cache

from emobench.records.reading import read_run
from emobench.records.tracked import Tracked
from tests.running import run

TINY = (
    *("dataset=synthetic", "dataset.subjects=6", "dataset.n_trials=8", "dataset.seconds=4"),
    "preprocess.channels=[F3,F4]",
)
HOSTILE = "=<script>window.hacked=1</script> a_b 5% | $x$"


@cache
def _result(*overrides):
    with tempfile.TemporaryDirectory() as home:
        return run(home, *TINY, *overrides)


def result(*overrides):
    return copy.deepcopy(_result(*overrides))


def tracked(run_id, content, experiment="emobench"):
    return Tracked(run_id, 0, [experiment], read_run(content))
