"""Checking, before any work, that the steps of a method fit the features and each other."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from emobench.adapt.allowance import Allowance
from emobench.errors import EmobenchError, listing, require_choice, suggestion
from emobench.evaluation import STEPS
from emobench.evaluation.method import Method
from emobench.features.base import SHAPES, Layout
from emobench.models.optional import is_network
from emobench.models.schedule import Schedule
from emobench.selectors.wrappers import Wrapper
from emobench.tags import tags_of, tasks_of
from emobench.tasks.base import Task

if TYPE_CHECKING:
    from emobench.search.study import Search

_REQUIRED = {
    "scaler": ("fit", "transform"),
    "selector": ("fit", "get_support"),
    "encoder": ("fit", "transform"),
    "model": ("fit", "predict"),
}


class LayoutError(EmobenchError):
    """A step does not accept the layout of its features."""

    def __init__(self, step: str, method: Method, given: Layout) -> None:
        self.step, self.accepted, self.given = step, method.accepted_by(step), given
        super().__init__(f"It takes the layout {' or '.join(self.accepted)}, not {given}.")


def layout_for(accepted: Sequence[Layout], layout: Layout) -> Layout | None:
    """Return the layout in which an encoder or model gets such features, if it can at all."""
    if layout in accepted:
        return layout
    return "table" if layout == "sequence" and "table" in accepted else None


def layout_of(feature: Any, key: str = "feature") -> Layout:
    """Return the layout that a feature declares."""
    if getattr(feature, "layout", None) not in SHAPES or not hasattr(feature, "transform"):
        raise EmobenchError(
            f"{key}: {type(feature).__name__} needs a method transform(windows, sfreq) and an "
            f"attribute layout, one of {', '.join(SHAPES)}."
        )
    return feature.layout


def needs_inner_folds(method: Method, validate_on: str) -> bool:
    """Tell whether fitting `method` divides its training rows."""
    selector, model = tags_of(method.selector), tags_of(method.model)
    wrapper = selector.needs_inner_folds or model.needs_inner_folds
    return wrapper or (validate_on == "train" and model.needs_validation)


def check_task(task: Task, method: Method, search: "Search | None") -> None:
    """Refuse a step or a metric that is made for another task."""
    for step in STEPS:
        component = getattr(method, step)
        tasks = tasks_of(component, predicts=step == "model")
        if tasks is not None and not {task.name, task.kind} & set(tasks):
            raise EmobenchError(
                f"{step}: {type(component).__name__} is made for {listing(tasks)}, "
                f"and the task is {task.name}. "
                + (task.advice if step == "model" else f"Choose another {step}.")
            )
    metrics: dict[str, tuple[Any, tuple[str, ...]]] = {"search": (search, task.search_metrics)}
    if isinstance(method.selector, Wrapper):
        metrics["selector"] = method.selector, tuple(task.inner_scores)
    for group, (component, known) in metrics.items():
        if component is not None and component.metric not in known:
            raise EmobenchError(
                f"{group}.metric={component.metric} is not known for {task.name}. "
                + suggestion(component.metric, known)
            )


def check_method(method: Method, feature: Any, selector_feature: Any = None) -> None:
    """Refuse a method that could not be fitted on `feature`."""
    for step, functions in _REQUIRED.items():
        component = getattr(method, step)
        lacking = [name for name in functions if not callable(getattr(component, name, None))]
        if lacking and (component is not None or step == "model"):
            raise EmobenchError(
                f"{step}: {type(component).__name__} has no method {' or '.join(lacking)}. "
                f"A {step} needs {' and '.join(functions)}, as in scikit-learn."
            )
        _check_settings(step, component)
    for step, rows in method.fit_on.items():
        require_choice(f"{step}.fit_on", rows, ("train", "all"))

    for declared in method.accepted_by("model"):
        require_choice("model.accepts", declared, SHAPES)

    layout = layout_of(feature)
    _check_adaptation(method, layout)
    picks_columns = False
    if method.selector is not None:
        picks_columns = not tags_of(method.selector).picks_channels
        read = layout_of(selector_feature, "selector.feature") if selector_feature else layout
        if read not in method.accepted_by("selector"):
            raise LayoutError("selector", method, read)
        if picks_columns and selector_feature is not None:
            raise EmobenchError(
                "selector.feature: this selector picks single columns, which mean nothing in the "
                "model's features. Remove selector.feature, or use a selector of channels."
            )
    if method.encoder is not None:
        if layout_for(method.accepted_by("encoder"), layout) is None:
            raise LayoutError("encoder", method, layout)
        if layout_for(method.accepted_by("model"), "table") is None:
            raise EmobenchError(
                "An encoder gives a table, which this model does not take. "
                "Use encoder=none, or a model such as logreg or svm."
            )
    elif layout_for(method.accepted_by("model"), layout) is None:
        raise LayoutError("model", method, layout)
    whole = tags_of(method.model).needs_whole_channels
    if whole and (picks_columns or method.encoder is not None):
        raise EmobenchError(
            "This model needs every value of each channel. "
            "Use encoder=none, and selector=none or a selector of channels."
        )


def check_search(search: "Search", method: Method) -> None:
    """Refuse a search whose space or metric does not fit the method."""
    search.validate()
    method.tuned_to(dict.fromkeys(search.distributions))
    refuse_idle_keys(method.model, search.distributions, "search.space: ")
    if tags_of(method.adapt).calibrates and "adapt.k" in search.distributions:
        raise EmobenchError(
            "search.space: adapt.k decides which trials are tested, so it cannot be searched. "
            "Compare its values with -m adapt.k=0,1,2."
        )
    if search.metric == "log_loss" and not tags_of(method.model).gives_probabilities:
        raise EmobenchError(
            "search.metric=log_loss needs a model that gives probabilities. "
            "Use search.metric=balanced_accuracy."
        )


def refuse_idle_keys(model: Any, keys: Iterable[str], where: str = "") -> None:
    """Refuse those of these dotted keys that the model says can have no effect."""
    idle = model.idle_keys() if is_network(model) else {}
    for key in keys:
        step, name, *_ = f"{key}.".split(".")
        if step == "model" and name in idle:
            raise EmobenchError(f"{where}{key} would have no effect: {idle[name]}.")


def _check_adaptation(method: Method, layout: Layout) -> None:
    step, allowance = method.adapt, method.allowance
    allowance.validate()
    tags = tags_of(step)
    ours = tags.aligns or tags.wraps_model or tags.calibrates
    if step is not None and not ours and not (hasattr(step, "fit") and tags.transforms):
        raise EmobenchError(
            f"adapt: {type(step).__name__} needs fit and transform, as in scikit-learn. "
            "A classifier that adapts by itself goes under model."
        )
    for group in ("adapt", "encoder"):
        if tags_of(own := getattr(method, group)).weighs_rows:
            raise EmobenchError(
                f"{group}: {type(own).__name__} weighs rows and changes none, so it would have no "
                "effect here. Put it into a skada pipeline, and pass that as model."
            )
    if method.adapts_features and layout_for(method.accepted_by("adapt"), layout) is None:
        raise LayoutError("adapt", method, layout)
    fitted_once = any(tags_of(own).needs_unlabelled for own in (method.encoder, method.classifier))
    if allowance.using == "past" and (fitted_once or not tags.aligns):
        raise EmobenchError(
            "adapt.using=past needs steps that follow the signal window by window, as standardize, "
            "recenter and coral do. Here one is fitted once: give it a number of opening seconds."
        )
    # class_ratio needs no step: it also tests a model that looks at test rows unasked.
    if step is None and not fitted_once and replace(allowance, class_ratio=None) != Allowance():
        raise EmobenchError(
            "adapt has settings, but no step adapts. Choose one, as adapt=recenter."
        )
    if tags.calibrates and allowance.using != "all":
        raise EmobenchError("adapt.using has no effect on adapt=calibrate. Set adapt.k instead.")


def _check_settings(step: str, component: Any) -> None:
    if isinstance(component, Schedule):
        component.validate(step)
    elif hasattr(component, "_parameter_constraints"):  # scikit-learn's own estimators
        try:
            component._validate_params()
        except ValueError as error:
            raise EmobenchError(f"{step}: {error}") from None
