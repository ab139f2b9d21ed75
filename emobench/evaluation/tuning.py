"""Running a search inside a fold."""

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any

import numpy as np

from emobench._utils.files import digest
from emobench._utils.watching import curves_named, listening
from emobench.evaluation.fitting import Fitter, Preparation
from emobench.evaluation.method import Method
from emobench.protocols.units import Split
from emobench.records.folds import SearchRecord

if TYPE_CHECKING:
    from emobench.search.study import Search


def tune(
    search: "Search", method: Method, fitter: Fitter, validation: np.ndarray | None
) -> SearchRecord:
    """Search on inner folds of the training rows, or on `validation`; return the study's record."""
    train, y = fitter.ledger.fold.train, fitter.samples.y
    rows = fitter.rows_for(method.fit_on.get("search"), train)
    splits: list[Split] = (
        fitter.divide(rows, search.n_folds) if validation is None else [(train, validation)]
    )
    # Recorded here, as a resumed study may never call the objective.
    used = np.unique(np.concatenate([part for split in splits for part in split]))
    fitter.ledger.record("search", "tuned", used)
    inner = fitter.for_inner_work()
    held_out = np.concatenate([held for _, held in splits])
    prepared: dict[str, list[Preparation]] = {}

    def objective(params: Mapping[str, Any], report: Callable[[int, float], None]) -> float:
        candidate = method.tuned_to(params)
        key = digest(candidate.tuning_before_model())
        if key not in prepared:
            prepared.clear()
            with listening(None):  # these serve several trials
                prepared[key] = [inner.prepare(candidate, fit) for fit, _ in splits]
        results = []
        for number, (fit, held) in enumerate(splits):
            preparation = prepared[key][number]
            with curves_named(f"inner{number + 1}_{{}}"):
                on_epoch = None if number else report
                model = inner.fit_model(candidate, preparation, fit, held, on_epoch)
            results.append(inner.answers(candidate, preparation, model, fit, held))
        predicted, scores = map(np.concatenate, zip(*results, strict=True))
        if score := fitter.samples.task.inner_scores.get(search.metric):
            return score(y[held_out], predicted)
        return float(-np.log(scores[np.arange(len(scores)), y[held_out]].clip(1e-15)).mean())

    name = fitter.key_for(np.concatenate([held_out, used]))
    return search.run(objective, fitter.workspace / "studies", name, fitter.seed_for(used))
