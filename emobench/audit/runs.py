"""Running an audit's jobs, each in a folder of its own, and side by side where that is quicker."""

import math
from collections.abc import Callable, Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext, suppress
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from statistics import median
from typing import Self

from emobench._utils.own_code import code_names
from emobench.config.job import Job
from emobench.jobs.execute import execute, get_ready
from emobench.jobs.outcome import Group, Outcome
from emobench.parallel import AUTO, Progress, Workers, gpus_for, helper_ready, most_processes
from emobench.preparation.pipeline import Prepared, prepare
from emobench.storage.results import FoldStore

_WORTH_ONE_QUEUE = 0.85  # of the rounds of folds that the jobs would need in turn
_SLOW_FOLD_SECONDS = 3  # a queued fold prepares and logs its job anew, which takes about one


@dataclass(frozen=True)
class _Coming:
    """A job that is prepared ahead of its turn, and the numbers of the folds that it lacks."""

    step: str
    overrides: tuple[str, ...]
    job: Job
    prepared: Prepared
    missing: list[int]

    @classmethod
    def of(cls, step: str, overrides: Sequence[str], job: Job, workers: Workers) -> Self:
        prepared = prepare(job, workers)
        missing = FoldStore.of(job.home, prepared.fingerprint).missing(len(prepared.folds))
        return cls(step, tuple(overrides), job, prepared, missing)


@dataclass
class Runs:
    """Runs the jobs of one audit."""

    folder: Path
    group: Group
    progress: Progress
    warn: Callable[[str], None]
    announce: Callable[[str], None]
    _n_begun: int = 0
    _fold_seconds: list[float] = field(default_factory=list)
    _ended: dict[tuple[str, ...], Outcome] = field(default_factory=dict)
    _ready: dict[tuple[str, ...], _Coming] = field(default_factory=dict)

    def outcome(self, step: str, overrides: Sequence[str]) -> Outcome:
        """Run a job, unless `run_ahead` has."""
        if not (outcome := self._ended.pop((step, *overrides), None)):
            self.announce(_in_words(step))
            ready = self._ready.pop(tuple(overrides), None)
            job, prepared = (ready.job, ready.prepared) if ready else (Job.compose(overrides), None)
            folder = self._folder_of(step)
            outcome = execute(job, folder, self.progress, self.warn, prepared, self.group)
        if outcome.result:
            self._fold_seconds += [fold.seconds for fold in outcome.result.folds]
        return outcome

    def run_ahead(self, steps: Mapping[str, Sequence[str]]) -> None:
        """Put several jobs' folds in one queue, if they are slow and too few to fill the cores."""
        are_quick = self._fold_seconds and median(self._fold_seconds) < _SLOW_FOLD_SECONDS
        if len(steps) < 2 or are_quick or most_processes(AUTO) == 1:
            return
        with suppress(ValueError):  # `outcome` meets the same error, and words it
            jobs = [Job.compose(overrides) for overrides in steps.values()]
            if any(job.settings["n_jobs"] != AUTO or job.settings["force"] for job in jobs):
                return
            workers = Workers(AUTO, self.progress)
            coming = [
                _Coming.of(step, steps[step], job, workers)
                for step, job in zip(steps, jobs, strict=True)
            ]
            methods = [own.prepared.components.method for own in coming]
            # A job shares out its GPUs itself.
            on_gpus = any(gpus_for(own.model, own.encoder) for own in methods)
            if not on_gpus and _one_queue_is_quicker([len(own.missing) for own in coming]):
                self._run_in_one_queue([own for own in coming if own.missing], workers)
            else:  # the user's files are read anew for each job, as it begins
                self._ready |= {c.overrides: c for c in coming if not c.prepared.origin.own_files}

    def _run_in_one_queue(self, waiting: Sequence[_Coming], workers: Workers) -> None:
        self.announce("; ".join(_in_words(own.step) for own in waiting))
        for own in waiting:  # features first, or each fold would wait for another's
            get_ready(own.job, own.prepared, own.missing, workers, self.warn)
        folders = {own.step: self._folder_of(own.step) for own in waiting}
        # Backwards, as published configs tend to train longest, and short folds fill the gaps.
        folds = [(own, number) for own in reversed(waiting) for number in own.missing]
        tasks = [(own.job, number, folders[own.step]) for own, number in folds]
        ends = workers.map(partial(_one_fold, self.group), tasks, "Folds")
        for (own, _), (outcome, notes) in zip(folds, ends, strict=True):
            for note in notes:
                self.warn(note)
            if outcome and outcome.result:
                self._ended[(own.step, *own.overrides)] = outcome

    def _folder_of(self, step: str) -> Path:
        self._n_begun += 1
        return self.folder / f"{self._n_begun - 1}-{step.replace(',', '').replace(' ', '-')}"


def early_helper(job: Job) -> AbstractContextManager[None]:
    """Let a second process import what an audit's folds need, while this one does so too."""
    if job.settings["n_jobs"] != AUTO or most_processes(AUTO) == 1:
        return nullcontext()
    targets = [name for name in code_names(job.settings) if name.startswith("emobench.")]
    modules = [__name__, *dict.fromkeys(name.rpartition(".")[0] for name in targets)]
    steps = [job.settings[step] for step in ("encoder", "model")]  # not yet checked
    if any(isinstance(own, Mapping) and "accelerator" in own for own in steps):
        modules.append("emobench.models.training")
    return helper_ready(modules)


def _one_queue_is_quicker(n_folds: Sequence[int]) -> bool:
    most = most_processes(AUTO)
    rounds_in_turn = sum(math.ceil(count / most) for count in n_folds)
    return math.ceil(sum(n_folds) / most) < _WORTH_ONE_QUEUE * rounds_in_turn


def _in_words(step: str) -> str:
    """A step's name is also its folder's, which stays as it was released."""
    return step.replace("all mended", "all leaks removed").replace(" mended", " removed")


def _one_fold(group: Group, task: tuple[Job, int, Path]) -> tuple[Outcome | None, list[str]]:
    """The job that stores a run's last fold has its result."""
    job, number, folder = task
    notes: list[str] = []
    with suppress(ValueError):
        job = replace(job, settings={**job.settings, "fold": number})
        return execute(job, folder, warn=notes.append, group=group), notes
    return None, notes
