import pytest

from emobench.errors import EmobenchError
from emobench.evaluation.fold_loop import Evaluation
from tests.running import record

TINY = ("dataset.subjects=3", "dataset.n_trials=12", "dataset.seconds=2")
TINY += ("preprocess.channels=[F3,F4]", "model=naive_bayes")


def permuted(home, count, *overrides):
    return record(home, *TINY, f"checks.permutations={count}", *overrides).findings[-1]


@pytest.fixture
def folds_run(monkeypatch):
    names, run_fold = [], Evaluation.run_fold

    def counted(self, fold):
        if len(names) == 10:
            names.append("stopped")
            raise KeyboardInterrupt
        names.append(fold.name)
        return run_fold(self, fold)

    monkeypatch.setattr(Evaluation, "run_fold", counted)
    return names


@pytest.mark.slow
def test_a_planted_signal_beats_every_shuffle_and_no_fold_is_fitted_twice(tmp_path, folds_run):
    with pytest.raises(KeyboardInterrupt):
        permuted(tmp_path, 4, "dataset.effect=3")
    few = permuted(tmp_path, 4, "dataset.effect=3")
    assert (few.p, few.status) == (1 / 5, "not_checked")
    enough = permuted(tmp_path, 19, "dataset.effect=3")
    assert (enough.p, enough.status) == (1 / 20, "passed")
    assert enough.score == pytest.approx(0.5, abs=0.08)
    assert len(folds_run) - 1 == 3 * (1 + 19)


def test_a_constant_guess_ties_with_every_shuffle(tmp_path):
    found = permuted(tmp_path, 3, "model=majority")
    assert (found.p, found.status) == (1, "not_applicable")


@pytest.mark.slow
def test_the_outcome_does_not_depend_on_the_processes(tmp_path):
    one, two = (permuted(tmp_path / str(n), 6, "dataset.effect=0", f"n_jobs={n}") for n in (1, 2))
    assert one == two


@pytest.mark.parametrize("count", [-1, 2.5, "many"])
def test_the_number_must_be_whole(tmp_path, count):
    with pytest.raises(EmobenchError, match=r"checks\.permutations"):
        permuted(tmp_path, count)
