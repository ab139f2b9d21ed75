"""Explaining one job from start to end."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import numpy as np

from emobench.config.job import Job
from emobench.errors import EmobenchError, require_number
from emobench.explain.donors import where_to_permute
from emobench.explain.drops import drops_of
from emobench.explain.files import write_explanation
from emobench.explain.folds import ExplainedEvaluation, Permutations
from emobench.explain.parts import parts_of
from emobench.explain.records import EXPLANATION_FORMAT, Explanation
from emobench.explain.stability import stability_of
from emobench.explain.wording import cautions_on, doubts_on
from emobench.jobs.execute import execute, get_ready
from emobench.jobs.outcome import Outcome
from emobench.parallel import Progress, Workers, gpus_for, no_progress
from emobench.preparation.pipeline import Prepared, prepare
from emobench.protocols.folds import Fold
from emobench.records.notes import Note
from emobench.storage.arrays import is_sound, open_array
from emobench.storage.results import FoldStore


@dataclass(frozen=True)
class _Explained(Prepared):
    """A job whose folds are permuted as they are run, so that none is fitted twice."""

    permutations: Permutations

    def evaluation(self, job: Job, workspace: Path) -> ExplainedEvaluation:
        plain = super().evaluation(job, workspace)
        return ExplainedEvaluation(**vars(plain), permutations=self.permutations)


def explain(
    job: Job,
    folder: Path,
    repeats: int,
    shuffles: int,
    progress: Progress = no_progress,
    warn: Callable[[str], None] = lambda note: None,
) -> tuple[Explanation, Outcome]:
    """Run a job as usual, and write its explanation beside its result."""
    _check(job, repeats, shuffles)
    workers = Workers(job.settings["n_jobs"], progress)
    plain = prepare(job, workers)
    samples, folds = plain.samples, plain.folds
    parts, notes = parts_of(plain.features[0])
    scope, on_donors = where_to_permute(samples.index, samples.y, folds)
    tested = np.unique(np.concatenate([fold.test for fold in folds]))
    plan = Permutations(tuple(parts), scope, repeats, tested)
    prepared = _Explained(**vars(plain), permutations=plan)
    outcome = execute(job, folder, progress, warn, prepared)
    result, store = outcome.result, FoldStore.of(job.home, prepared.fingerprint)
    assert result is not None
    if result.score is None:
        raise EmobenchError(
            f"The run's {result.task.primary.title} is undefined, so it cannot drop. Use a "
            "protocol that tests on every class."
        )

    method = prepared.components.method
    workers = replace(workers, gpus=gpus_for(method.model, method.encoder))
    with store.held(partial(warn, "Another command is computing this run. Waiting for it.")):
        paths = [plan.path(store.folder, fold) for fold in folds]
        # A run stores its folds' answers, and not their models.
        if missing := [number for number, path in enumerate(paths) if not is_sound(path)]:
            get_ready(job, prepared, missing, workers, warn)
            refit = partial(_refit, prepared.evaluation(job, store.folder))
            workers.map(refit, [folds[number] for number in missing], "Folds")
            store.drop_checkpoints()
        answers = [open_array(path) for path in paths]
        stored = [fold.answers.predicted for n in range(len(folds)) if (fold := store.read(n))]
        if stored != [own[0].tolist() for own in answers]:
            text = (
                "The stored run was fitted again, and some answers changed, as on a GPU or with an "
                "unseeded model. The drops are those of the new fits. force=true renews both."
            )
            notes.append(Note("refit_differs", "method", text))
        drops = drops_of(samples, folds, answers, plan, job.settings["seed"])
        stability, on_stability = stability_of(job, plain, result, shuffles, store.folder, workers)

    explanation = Explanation(
        format=EXPLANATION_FORMAT,
        name=result.name,
        synthetic=result.data.synthetic,
        standing=result.standing,
        leaks=list(result.leaks),
        metric=result.task.primary.name,
        repeats=repeats,
        scope=scope,
        drops=drops,
        stability=stability,
    ).with_notes([*doubts_on(result), *notes, *on_donors, *on_stability, *cautions_on(result)])
    write_explanation(folder, explanation, result)
    return explanation, outcome


def _refit(evaluation: ExplainedEvaluation, fold: Fold) -> None:
    evaluation.run_fold(fold)


def _check(job: Job, repeats: int, shuffles: int) -> None:
    require_number("--repeats", repeats, least=1, whole=True)
    require_number("--shuffles", shuffles, least=0, whole=True)
    settings = job.settings
    if settings["fold"] is not None:
        raise EmobenchError("fold: an explanation needs every fold. Remove it.")
    if job.choices["experiment"] and settings["row"] is None and settings["column"] is None:
        raise EmobenchError(
            "experiment: explain examines one config. Name a cell with row= and column=, "
            "or use paper=NAME."
        )
