"""Plans are held against real runs, on a clock that only a model's own work moves."""

import re
from types import SimpleNamespace

import pytest
from sklearn.dummy import DummyClassifier

from emobench.cli.main import main
from emobench.config.job import Job
from emobench.jobs.execute import execute
from emobench.parallel import Workers
from emobench.planning.planner import Planner
from emobench.planning.timing import duration_text, extrapolate
from emobench.preparation.pipeline import prepare
from tests.running import SMALL, run

CLOCK = SimpleNamespace(seconds=0.0, fits=0)
WRAPPER = ("selector=best_single", "selector.scorer=method", "selector.k=2")
WRAPPER += ("preprocess.channels=[F3,F4,O1,O2]",)


class Slow(DummyClassifier):
    """Takes `rate` seconds for each row to the `power`, in each epoch."""

    def __init__(self, rate=1.0, power=1, epochs=None, patience=None):
        super().__init__()
        self.rate, self.power, self.epochs, self.patience = rate, power, epochs, patience

    def fit(self, X, y):
        CLOCK.seconds += self.rate * len(X) ** self.power * (self.epochs or 1)
        CLOCK.fits += 1
        return super().fit(X, y)


def slow(**settings):
    own = {"_target_": f"{__name__}.Slow", **settings}
    return (*SMALL, "model=majority", *(f"++model.{key}={value}" for key, value in own.items()))


@pytest.fixture
def clock(monkeypatch):
    fake = SimpleNamespace(perf_counter=lambda: CLOCK.seconds, process_time=lambda: CLOCK.seconds)
    monkeypatch.setattr("emobench.planning.timing.time", fake)
    return CLOCK


def plan(home, *overrides, planner=None):
    job = Job.compose([f"home={home}", "track=false", *overrides])
    return (planner or Planner()).plan(job, prepare(job, Workers()))


@pytest.mark.slow
@pytest.mark.parametrize(
    "overrides",
    [
        slow(rate=1e-4, power=2),
        slow(rate=1e-2, epochs=200),
        (*slow(rate=1), "search=grid", "+search.space.model.rate=[0.01,0.02,0.06]"),
        (*slow(rate=1e-2), *WRAPPER),
        (*slow(rate=1e-2), *WRAPPER, "selector.fit_on=all"),
    ],
    ids=["quadratic", "epochs", "search", "wrapper", "shared wrapper"],
)
def test_fits_and_time_are_those_of_the_run(tmp_path, clock, overrides):
    planned = plan(tmp_path, *overrides)
    clock.seconds = clock.fits = 0
    run(tmp_path, *overrides)
    assert planned.fits == clock.fits
    assert planned.seconds == pytest.approx(clock.seconds, rel=0.25)


def test_the_probe_is_a_sliver_of_the_run_and_stores_nothing_of_it(tmp_path, clock):
    clock.seconds = 0
    planned = plan(tmp_path, *slow(rate=1e-3, epochs=1000))
    assert clock.seconds < planned.seconds / 100
    assert [path.name for path in tmp_path.glob("*/*")] == ["surveys"]


def test_early_stopping_gives_a_range(tmp_path, clock):
    planned = plan(tmp_path, *slow(rate=1, epochs=100, patience=3))
    assert planned.most_seconds == pytest.approx(4 * 192 * 100)
    assert 4 * 192 * 4 < planned.seconds < planned.most_seconds / 2


def test_what_is_stored_is_free(tmp_path, clock):
    whole = plan(tmp_path, *slow())
    run(tmp_path, *slow(), "fold=1")
    cached = sum(path.stat().st_size for path in tmp_path.glob("cache/features/*.npy"))
    assert whole.cache_bytes == pytest.approx(cached, rel=0.01)
    rest = plan(tmp_path, *slow())
    assert (rest.n_folds, rest.folds_left, rest.cache_bytes) == (4, 3, 0)
    assert rest.seconds == pytest.approx(whole.seconds * 3 / 4)
    assert plan(tmp_path, *slow(), "force=true").folds_left == 4


def test_what_an_earlier_job_computes_is_free(tmp_path, clock):
    planner = Planner()
    first, other, same = (plan(tmp_path, *slow(rate=r), planner=planner) for r in (1, 2, 1))
    assert first.cache_bytes > other.cache_bytes == 0
    assert other.seconds == pytest.approx(2 * first.seconds)
    assert (same.folds_left, same.seconds) == (0, 0)


@pytest.mark.parametrize(("n_jobs", "rounds"), [(1, 4), (2, 2), (3, 2), (64, 2)])
def test_workers_count_up_to_the_cores(tmp_path, clock, monkeypatch, n_jobs, rounds):
    monkeypatch.setattr("emobench.planning.planner.cpu_count", lambda: 3)
    assert plan(tmp_path, *slow(), f"n_jobs={n_jobs}").seconds == pytest.approx(rounds * 192)


@pytest.mark.slow
def test_images_are_planned_for_the_selected_channels_alone(tmp_path):
    images = ("feature=scalogram", "model=simplified_cnn", "selector=pr_relief", "selector.k=2")
    planned = plan(tmp_path, *SMALL, *images, "model.epochs=2")
    assert planned.cache_bytes == 256 * (2 * 32 * 32 + 32 * 4 * 9)  # and nine float32 ratios
    assert not (tmp_path / "cache/features").exists()


@pytest.mark.parametrize(("rate", "warned"), [(1e-3, True), (1e-7, False)])
def test_a_run_of_days_is_warned_of_before_its_first_fold(tmp_path, clock, rate, warned):
    job = Job.compose([f"home={tmp_path}", "track=false", *slow(rate=rate, epochs=10**6)])
    notes = []

    def warn(note):
        notes.append((note, len(list(tmp_path.glob("results/*/folds-*/*.json")))))

    execute(job, tmp_path, warn=warn)
    assert any("about 8.9 days" in note and not stored for note, stored in notes) == warned
    assert any("will take" in note for note, _ in notes) == warned


def test_a_small_run_is_not_probed(tmp_path, clock):
    clock.fits = 0
    run(tmp_path, *slow())
    assert clock.fits == 4


@pytest.mark.slow
def test_the_command_plans_an_experiment(tmp_path, capsys):
    assert (
        main(
            [
                "plan",
                "experiment=george2019/table5",
                *SMALL,
                "protocol.n_splits=2",
                f"home={tmp_path}",
            ]
        )
        == 0
    )
    printed = capsys.readouterr().out
    assert printed.count("george2019") == 4 and re.search(r"Total, with starting up +8 ", printed)


def test_a_job_that_cannot_run_is_named_and_the_rest_are_planned(tmp_path, capsys):
    assert main(["plan", *SMALL, "window.seconds=99,2", f"home={tmp_path}"]) == 1
    printed = capsys.readouterr()
    assert "window.seconds=99" in printed.err and re.search(r"seconds=2 +4 +4 +4 ", printed.out)


def test_extrapolation():
    assert extrapolate([(10, 1.0), (30, 9.0)], 300, linear=False) == pytest.approx(900)
    assert extrapolate([(10, 6.0), (30, 8.0)], 300, linear=False) == pytest.approx(35)
    assert extrapolate([(10, 2.0)], 300, linear=True) == pytest.approx(60)


def test_durations():
    texts = [duration_text(seconds) for seconds in (0.2, 150, 7200, 86_400 * 20, 1e8)]
    assert texts == ["1 s", "2.5 min", "2.0 h", "20 days", "3.2 years"]
