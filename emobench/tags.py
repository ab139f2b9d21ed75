"""What a component declares about itself, read in one place.

Components share no base class. They declare by having an attribute or a method, or by naming an
argument of `fit`, so that a class from scikit-learn or from the user plugs in unchanged.
"""

from dataclasses import dataclass
from typing import Any

from emobench._utils.needs import asks_for
from emobench.features.base import Layout


@dataclass(frozen=True, kw_only=True)
class Tags:
    """A component's declarations. None, which stands for a step that is left out, has none."""

    layouts: tuple[Layout, ...]  # that it takes
    takes_flat_table: bool  # it declares no layout, so it gets a row's values in one line
    learns: bool  # from the rows that it is fitted on
    transforms: bool
    picks_channels: bool  # and not single columns
    needs_whole_channels: bool
    needs_validation: bool  # it asks for validation rows, and would act on them
    needs_inner_folds: bool
    needs_unlabelled: bool  # rows of the test subjects, in our way or in skada's
    needs_units: tuple[str, ...]  # those of subject, session, trial and stimulus, for each row
    scores_the_method: bool  # as a wrapper does
    gives_probabilities: bool
    is_fitted_network: bool  # of our own estimator, which takes each image as one example
    # The ways to adapt to a new subject.
    aligns: bool  # it moves each subject's features, by means that it can update row by row
    aims_at_training: bool  # an aligner that moves new subjects only
    calibrates: bool  # it takes labelled trials
    wraps_model: bool
    adapts_in_turn: bool  # a fitted model that takes one subject after another
    weighs_rows: bool
    # A splitter's.
    unit: str | None
    scope: str
    refit: bool


def tags_of(component: Any) -> Tags:
    """Read a component's declarations."""

    def has(*names: str) -> bool:
        return all(hasattr(component, name) for name in names)

    def declared(name: str, default: Any) -> Any:
        return getattr(component, name, default)

    asks_unlabelled = _fit_takes(component, "unlabelled") and declared("uses_unlabelled", True)
    return Tags(
        layouts=tuple(declared("accepts", ("table",))),
        takes_flat_table=not has("accepts"),
        learns=declared("learns", True),
        transforms=has("transform"),
        picks_channels=declared("picks", "columns") != "columns",
        needs_whole_channels=declared("needs_whole_channels", False),
        needs_validation=_fit_takes(component, "validation") and declared("uses_validation", True),
        needs_inner_folds=_fit_takes(component, "split"),
        needs_unlabelled=asks_unlabelled or _takes_domains(component),
        needs_units=declared("uses_units", ()) if _fit_takes(component, "row_units") else (),
        scores_the_method=_fit_takes(component, "score_method"),
        gives_probabilities=has("predict_proba"),
        is_fitted_network=has("network_", "built_with_"),
        aligns=has("sums", "align"),  # a transformer may have a helper called `align`
        aims_at_training=has("aim_at"),
        calibrates=has("labelled_rows"),
        wraps_model=has("around"),
        adapts_in_turn=declared("adapts_in_turn", False) is True,
        weighs_rows=has("compute_weights"),
        unit=declared("unit", None),
        scope=declared("scope", "pooled"),
        refit=declared("refit", True),
    )


def tasks_of(component: Any, predicts: bool = True) -> tuple[str, ...] | None:
    """Return the tasks that a step is made for, or None for any.

    Unless it `predicts`, a regressor is a transformer too, as PLS is, which may be given classes.
    """
    if hasattr(component, "tasks"):
        return component.tasks
    kind = _estimator_type(component)
    marks = "predict_proba", "decision_function", "labelled_rows"
    if kind == "classifier" or _tests_classes(component):
        return ("classification",)
    if kind == "regressor":
        return ("regression",) if predicts else None
    return ("classification",) if any(hasattr(component, name) for name in marks) else None


def _estimator_type(component: Any) -> str | None:
    try:
        return component.__sklearn_tags__().estimator_type
    except (AttributeError, TypeError):  # it is not scikit-learn's, or holds a step that is not
        return getattr(component, "_estimator_type", None)


def _tests_classes(component: Any) -> bool:
    """Tell whether it ranks columns by a test that would take each number for a class."""
    function = getattr(component, "score_func", None)
    name = getattr(getattr(function, "func", function), "__name__", None)
    is_test = name in ("f_classif", "mutual_info_classif", "chi2")
    return is_test or any(map(_tests_classes, _pipeline_steps(component)))


def _pipeline_steps(component: Any) -> list[Any]:
    is_pipeline = any(kind.__module__ == "sklearn.pipeline" for kind in type(component).__mro__)
    return [part for _, part in getattr(component, "steps", ())] if is_pipeline else []


def _fit_takes(component: Any, name: str) -> bool:
    return callable(fit := getattr(component, "fit", None)) and asks_for(fit, name)


def _takes_domains(component: Any) -> bool:
    if type(component).__module__.startswith("skada.") or _fit_takes(component, "sample_domain"):
        return True
    return any(map(_takes_domains, _pipeline_steps(component)))
