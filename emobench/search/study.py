"""Searches: each is an Optuna study that is stored, resumes, and outlives a failed trial."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

import optuna
from optuna.pruners import BasePruner, MedianPruner, NopPruner
from optuna.samplers import BaseSampler
from optuna.trial import FrozenTrial, TrialState

from emobench._utils.failures import is_machine_failure
from emobench._utils.watching import TrainingEvent, tell, within_trial
from emobench.errors import EmobenchError, require_choice, require_number
from emobench.records.folds import SearchRecord, TrialRecord
from emobench.search.samplers import GridSampler, ResumableTpeSampler, SwarmSampler
from emobench.search.space import Space, parse_space
from emobench.search.storage import open_storage

# Takes settings, and a function to tell each epoch's validation loss to.
Objective = Callable[[Mapping[str, Any], Callable[[int, float], None]], float]

_DIRECTIONS: dict[str, Literal["minimize", "maximize"]] = {
    "balanced_accuracy": "maximize",
    "accuracy": "maximize",
    "log_loss": "minimize",
    "mae": "minimize",
    "rmse": "minimize",
}


@dataclass(kw_only=True)
class Search(ABC):
    """Scores settings from `space` by `metric` on `n_folds` inner folds (1: a validation split)."""

    space: Mapping[str, Any] = field(default_factory=dict)
    metric: str = "balanced_accuracy"
    n_folds: int = 3

    @property
    def distributions(self) -> Space:
        """The space, by dotted key."""
        return parse_space(self.space)

    def validate(self) -> None:
        """Refuse a search that cannot be run."""
        require_choice("search.metric", self.metric, _DIRECTIONS)
        require_number("search.n_folds", self.n_folds, least=1, whole=True)
        if not self.distributions:
            raise EmobenchError(
                "search.space is empty, so there is nothing to search. Use search=none, or name "
                "a setting, as in '+search.space.model.C=[0.1,1,10]'."
            )
        require_number("search.n_trials", self.count_trials(), least=1, whole=True)
        self._sampler(0, 0)

    @abstractmethod
    def count_trials(self) -> int:
        """Return how many trials a study has."""

    def run(self, objective: Objective, folder: Path, name: str, seed: int) -> SearchRecord:
        """Run the trials that the study `name` still lacks, and describe them all."""
        with _quiet_optuna(), open_storage(folder, name) as (storage, study_name):
            study = optuna.create_study(
                storage=storage,
                study_name=study_name,
                direction=_DIRECTIONS[self.metric],
                pruner=self._pruner(),
                load_if_exists=True,
            )
            stored = study.get_trials(deepcopy=False)
            for number in range(self.count_trials()):
                if number < len(stored) and stored[number].state.is_finished():
                    continue
                study.sampler = self._sampler(seed, number)
                if number < len(stored):  # cut off by a crash; it keeps the values it had drawn
                    self._run_trial(study, optuna.Trial(study, stored[number]._trial_id), objective)
                else:
                    self._run_trial(study, study.ask(), objective)
            return self._describe(study)

    @abstractmethod
    def _sampler(self, seed: int, number: int) -> BaseSampler:
        """Return the sampler for one trial."""

    def _pruner(self) -> BasePruner:
        return NopPruner()

    def _run_trial(self, study: optuna.Study, trial: optuna.Trial, objective: Objective) -> None:
        sign = 1 if _DIRECTIONS[self.metric] == "minimize" else -1

        def report(epoch: int, loss: float) -> None:
            trial.report(sign * loss, epoch)
            if trial.should_prune():
                raise optuna.TrialPruned

        params = {key: trial._suggest(key, values) for key, values in self.distributions.items()}
        begun = TrialRecord(number=trial.number, state="running", params=params)
        tell(TrainingEvent(trial=begun))
        try:
            with within_trial(begun):
                value = objective(params, report)
            if not math.isfinite(value):
                raise EmobenchError(f"Its {self.metric} was {value}.")
        except optuna.TrialPruned:
            ended = study.tell(trial, state=TrialState.PRUNED)
        except (ValueError, ArithmeticError, RuntimeError, MemoryError) as error:
            if is_machine_failure(error):  # the trial stays unfinished, so a repeat runs it again
                raise _stopped(begun, error) from error
            trial.set_user_attr("error", str(error))
            ended = study.tell(trial, state=TrialState.FAIL)
        else:
            ended = study.tell(trial, value)
        tell(TrainingEvent(trial=self._described(ended)))

    def _described(self, trial: FrozenTrial) -> TrialRecord:
        return TrialRecord(
            number=trial.number,
            state=trial.state.name.lower(),
            params={key: trial.params[key] for key in self.distributions},
            value=trial.value if trial.state == TrialState.COMPLETE else None,
            error=trial.user_attrs.get("error"),
        )

    def _describe(self, study: optuna.Study) -> SearchRecord:
        trials = [self._described(trial) for trial in study.get_trials(deepcopy=False)]
        values = {trial.number: trial.value for trial in trials if trial.value is not None}
        if not values:
            raise EmobenchError(f"Every trial of the search failed. The first: {trials[0].error}")
        direction = _DIRECTIONS[self.metric]
        better = min if direction == "minimize" else max
        best = trials[better(values, key=values.__getitem__)]
        best_so_far = [
            better((value for own, value in values.items() if own <= number), default=None)
            for number in range(len(trials))
        ]
        return SearchRecord(
            metric=self.metric,
            direction=direction,
            best_params=best.params,
            best_so_far=best_so_far,
            trials=trials,
        )


@dataclass(kw_only=True)
class GridSearch(Search):
    """Tries every combination."""

    def count_trials(self) -> int:
        return len(GridSampler(self.distributions).points)

    def _sampler(self, seed: int, number: int) -> BaseSampler:
        return GridSampler(self.distributions)


@dataclass(kw_only=True)
class TpeSearch(Search):
    """Tree-structured Parzen estimators. With `prune`, a network behind the median is stopped."""

    n_trials: int = 30
    prune: bool = True

    def count_trials(self) -> int:
        return self.n_trials

    @property
    def _n_random_trials(self) -> int:
        return min(max(self.n_trials // 3, 2), 10)

    def _sampler(self, seed: int, number: int) -> BaseSampler:
        return ResumableTpeSampler((seed + number) % 2**32, self._n_random_trials)

    def _pruner(self) -> BasePruner:
        return MedianPruner(self._n_random_trials, n_warmup_steps=2) if self.prune else NopPruner()


@dataclass(kw_only=True)
class SwarmSearch(Search):
    """A particle swarm that moves `n_trials / n_particles` times."""

    n_trials: int = 150
    n_particles: int = 15
    inertia: float = 0.2
    cognitive: float = 0.3
    social: float = 0.5

    def count_trials(self) -> int:
        return self.n_trials

    def _sampler(self, seed: int, number: int) -> BaseSampler:
        require_number("search.n_particles", self.n_particles, least=2, whole=True)
        pulls = {"inertia": self.inertia, "cognitive": self.cognitive, "social": self.social}
        for name, pull in pulls.items():
            require_number(f"search.{name}", pull, least=0)
        return SwarmSampler(self.distributions, seed, self.n_particles, **pulls)


def _stopped(trial: TrialRecord, error: BaseException) -> EmobenchError:
    # One of our messages may have blamed a setting for it.
    while isinstance(error, EmobenchError) and error.__context__ is not None:
        error = error.__context__
    cause = str(error).strip().partition("\n")[0][:200].rstrip(". ") or type(error).__name__
    settings = " ".join(f"{key}={value}" for key, value in trial.params.items())
    return EmobenchError(
        f"The machine failed in trial {trial.number} of the search ({settings}): {cause}. Finished "
        "trials are kept: repeat the command to try this one again. If these settings need more "
        "memory than there is, narrow the search's space."
    )


@contextmanager
def _quiet_optuna() -> Iterator[None]:
    verbosity = optuna.logging.get_verbosity()
    optuna.logging.set_verbosity(optuna.logging.ERROR)
    try:
        yield
    finally:
        optuna.logging.set_verbosity(verbosity)
