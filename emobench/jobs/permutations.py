"""Fitting a job again on shuffled labels. Each fold is stored, so this resumes as a run does."""

from dataclasses import replace
from functools import partial

from emobench._utils.files import read_record, remembered
from emobench.config.job import Job
from emobench.parallel import Workers
from emobench.parallel.gpus import gpus_for
from emobench.preparation.pipeline import Prepared, split_rows
from emobench.preparation.source import Source
from emobench.storage.results import FoldStore


def permuted_scores(
    job: Job, prepared: Prepared, store: FoldStore, workers: Workers, count: int
) -> list[float | None]:
    """Return the primary score under each of the first `count` shuffles."""
    stores = [store.of_permutation(number) for number in range(1, count + 1)]
    missing = [own for own in enumerate(stores, 1) if read_record(own[1].score_file) is None]
    for features in prepared.features if missing else ():
        features.compute(workers)
    method = prepared.components.method
    workers = replace(workers, gpus=gpus_for(method.model, method.encoder))
    workers.map(partial(_complete, job, prepared.source), missing, "Shuffles")
    return [read_record(own.score_file)["score"] for own in stores]


def _complete(job: Job, source: Source, numbered: tuple[int, FoldStore]) -> None:
    number, store = numbered

    def scored() -> dict[str, float | None]:
        split = split_rows(source, job, shuffle=number)
        for features in split.rows.stored:  # averages by class differ from shuffle to shuffle
            features.compute(Workers())
        evaluation = split.evaluation(job, store.folder)
        answers = [
            store.complete(at, partial(evaluation.run_fold, fold)).answers
            for at, fold in enumerate(split.folds)
        ]
        predictions = split.samples.predictions(split.folds, answers)
        return {"score": predictions.headline.scores[split.samples.task.primary.name]}

    remembered(store.score_file, scored)
    store.forget()  # the predictions of a thousand shuffles would fill a disk
