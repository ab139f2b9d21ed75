"""Building a job's components from its settings."""

import copy
import inspect
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from types import SimpleNamespace
from typing import TYPE_CHECKING, Any

import yaml
from hydra.errors import InstantiationException
from hydra.utils import get_object, instantiate

from emobench._utils.own_code import code_names, importing_afresh
from emobench.adapt.allowance import Allowance
from emobench.checks.base import Check
from emobench.config.added_keys import without_idle_additions
from emobench.config.catalog import options
from emobench.config.checks import build_checks, check_settings
from emobench.config.job import Job
from emobench.config.networks import build_network_model, keys_set_in
from emobench.datasets.base import Dataset
from emobench.errors import EmobenchError, listing, require_choice, require_number
from emobench.evaluation import STEPS
from emobench.evaluation.contracts import (
    LayoutError,
    check_method,
    check_search,
    check_task,
    layout_for,
    refuse_idle_keys,
)
from emobench.evaluation.method import Method
from emobench.features.base import Feature
from emobench.features.function import Function
from emobench.models.optional import names_braindecode, require_braindecode
from emobench.parallel import AUTO
from emobench.protocols.crossed import CrossDataset
from emobench.protocols.folds import Protocol
from emobench.signal.preprocess import Preprocess
from emobench.signal.windows import Window
from emobench.tags import tags_of
from emobench.targets import Target
from emobench.tasks.base import Task
from emobench.tasks.classification import Classification
from emobench.tasks.regression import Regression

if TYPE_CHECKING:
    from emobench.search.study import Search

# Keys that tell the harness how to use a component. Its constructor never sees them.
_PROTOCOL_KEYS = ("validate_on", "validation_size", "inner_unit")
_ADAPT_KEYS = ("using", "by", "class_ratio")
_HARNESS_KEYS = {
    "adapt": (*_ADAPT_KEYS, "space"),
    "target": ("task",),
    "selector.target": ("task",),
    "scaler": ("fit_on",),
    "selector": ("fit_on", "space", "feature", "target"),
    "encoder": ("fit_on", "space"),
    "model": ("space", "accepts"),
    "search": ("fit_on",),
    "protocol": _PROTOCOL_KEYS,
}


@dataclass(frozen=True)
class Components:
    """All parts of a job, unfitted, and known to fit each other."""

    dataset: Dataset
    target: Target
    task: Task
    preprocess: Preprocess
    window: Window
    feature: Feature
    method: Method
    protocol: Protocol
    search: "Search | None"
    selector_feature: Feature | None
    selector_target: Target | None
    smoothing: Any
    test_dataset: Dataset | None
    checks: list[Check]


def build_components(job: Job, **given: Any) -> Components:
    """Build every component that is not `given`, and refuse settings or pairs that cannot work."""
    named = code_names([job.datasets, job.decisive_settings, check_settings(job)])
    with importing_afresh(named):
        return _components(job, given)


def _components(job: Job, given: Mapping[str, Any]) -> Components:
    settings = job.settings
    require_number("seed", settings["seed"], least=0, below=2**32, whole=True)
    require_choice("control", settings["control"], ("none", "shuffled_labels"))
    for switch in ("force", "track"):
        require_choice(switch, settings[switch], (False, True))
    if settings["n_jobs"] not in (AUTO, -1):
        require_number("n_jobs", settings["n_jobs"], least=1, whole=True)

    groups = ("dataset", "target", "preprocess", "window", "feature", "protocol", *STEPS)
    task = task_of(settings)
    built = {own: build(own, settings[own], task.kind) for own in groups if own not in given}
    built |= given
    for group in ("dataset", "target", "feature", "protocol", "model"):
        if built[group] is None:
            raise EmobenchError(
                f"{group} is empty. Choose from {listing(options(group), most=20)}."
            )
    if isinstance(built["target"], Target):
        built["dataset"] = built["target"].reader_for(built["dataset"])
    method = Method(
        **{step: built[step] for step in STEPS},
        allowance=allowance_of(settings),
        model_accepts=settings["model"].get("accepts"),
        fit_on={
            step: settings[step]["fit_on"]
            for step in (*STEPS, "search")
            if "fit_on" in (settings[step] or {})
        },
    )
    selector = settings["selector"] or {}
    protocol = settings["protocol"]
    components = Components(
        **{
            group: built[group]
            for group in ("dataset", "target", "preprocess", "window", "feature")
        },
        task=task,
        method=method,
        protocol=Protocol(
            built["protocol"], **{key: protocol[key] for key in _PROTOCOL_KEYS if key in protocol}
        ),
        search=_build_search(settings),
        selector_feature=build("selector.feature", selector.get("feature")),
        selector_target=build("selector.target", selector.get("target")),
        smoothing=build("smoothing", settings["smoothing"]),
        test_dataset=build("test_dataset", settings["test_dataset"]),
        checks=build_checks(job, build),
    )
    if components.test_dataset and not isinstance(built["protocol"], CrossDataset):
        raise EmobenchError("test_dataset is set, and needs protocol=cross_dataset. Add that.")
    check_task(task, method, components.search)
    _refuse_what_needs_classes(components)
    try:
        check_method(method, components.feature, components.selector_feature)
    except LayoutError as error:
        raise EmobenchError(_mismatch(error, job)) from None
    refuse_idle_keys(method.model, keys_set_in(job))
    if components.search is not None:
        check_search(components.search, method)
    return components


def task_of(settings: Mapping[str, Any]) -> Task:
    """Return what the settings ask to have predicted."""
    named = (settings["target"] or {}).get("task")
    if named is None:
        return Classification(is_assumed=True)
    if not isinstance(named, Mapping):
        tasks = {task.name: task for task in (Classification(), Regression())}
        require_choice("target.task", named, tasks)
        return tasks[named]
    if not isinstance(task := build("target.task", named), Task):
        raise EmobenchError("target.task must name a subclass of emobench.tasks.base.Task.")
    return task


def _refuse_what_needs_classes(parts: Components) -> None:
    in_use = {
        "test_dataset": parts.test_dataset,
        "preprocess.average_by_class": parts.preprocess.average_by_class,
        "adapt.class_ratio": parts.method.allowance.class_ratio,
        "selector.target": parts.selector_target,
    }
    keys = [key for key, value in in_use.items() if value]
    if keys and not isinstance(parts.task, Classification):
        raise EmobenchError(
            f"{listing(keys)} would need classes, which the task {parts.task.name} lacks. "
            "Remove that, or target.task."
        )


def allowance_of(settings: Mapping[str, Any]) -> Allowance:
    """Return what the settings let a method see of a new subject."""
    adapt = settings["adapt"] or {}
    return Allowance(**{key: adapt[key] for key in _ADAPT_KEYS if key in adapt})


def build(key: str, settings: Any, task: str = "classification") -> Any:
    """Build the component that `settings` describe for this kind of task, if there are any."""
    if not settings or (key == "adapt" and set(settings) <= set(_ADAPT_KEYS)):
        return None
    if not isinstance(settings, Mapping) or "_target_" not in settings:
        raise EmobenchError(
            f"{key} has settings but no _target_ to give them to. Choose an option, as emobench "
            "list shows them, or set _target_ to a class."
        )
    arguments = {k: v for k, v in settings.items() if k not in _HARNESS_KEYS.get(key, ())}
    for name in code_names(arguments):
        require_braindecode(name)
    try:
        arguments = without_idle_additions(key, arguments)
        if key == "model" and (network := build_network_model(arguments, task)) is not None:
            return network
        if key.endswith("feature") and _describes_windows(arguments):
            return _function_feature(arguments)
        return _instantiated(arguments)
    except (InstantiationException, ImportError, ValueError, TypeError) as error:
        cause: BaseException = error
        while cause.__cause__ is not None:
            cause = cause.__cause__
        raise EmobenchError(
            f"{key}: {arguments['_target_']} cannot be built: {cause}. Check the _target_ and the "
            f"keys under {key}."
        ) from None


def _instantiated(arguments: Mapping[str, Any]) -> Any:
    """Call a class of ours with plain values directly, which is many times as fast as by Hydra."""
    target, values = arguments["_target_"], {k: v for k, v in arguments.items() if k != "_target_"}
    is_plain = not re.search(r"""['"]_\w+_['"]|\$\{|\?\?\?""", repr(values))
    if is_plain and str(target).startswith("emobench.") and isinstance(get_object(target), type):
        return get_object(target)(**copy.deepcopy(values))
    return instantiate(arguments, _convert_="all")


def _describes_windows(arguments: Mapping[str, Any]) -> bool:
    """Tell a function of the signal from one that makes a feature: it lacks its first argument."""
    target = get_object(arguments["_target_"])
    if isinstance(target, type) or not callable(target) or "_args_" in arguments:
        return False
    first = next(iter(inspect.signature(target).parameters.values()), None)
    if first is None or first.kind in (first.VAR_POSITIONAL, first.VAR_KEYWORD):
        return False
    return first.default is first.empty and first.name not in arguments


def _function_feature(arguments: Mapping[str, Any]) -> Function:
    ours = {"takes": "takes", "layout": "layout", "names": "value_names"}
    theirs = {key: value for key, value in arguments.items() if key not in ours}
    function = instantiate(theirs, _convert_="all", _partial_=True)
    inspect.signature(function.func).bind_partial(**function.keywords)
    return Function(function, **{ours[key]: arguments[key] for key in ours if key in arguments})


def _build_search(settings: Mapping[str, Any]) -> "Search | None":
    search = settings["search"]
    if not search:
        return None
    declared = {step: (settings[step] or {}).get("space") for step in STEPS}
    return build("search", {**search, "space": search.get("space") or declared})


def _mismatch(error: LayoutError, job: Job) -> str:
    """Name the two options that do not fit, and the pairs that would."""
    step, feature = error.step, job.choices["feature"]
    layouts = {
        n: found.layout for n, found in _classes("feature").items() if hasattr(found, "layout")
    }
    features = [name for name, layout in layouts.items() if layout_for(error.accepted, layout)]
    others = [
        n for n, found in _classes(step).items() if layout_for(tags_of(found).layouts, error.given)
    ]
    return (
        f"{step}={job.choices[step]} does not fit feature={feature}. {error} Use it with "
        f"feature={' or '.join(features)}"
        + (f"; or use feature={feature} with {step}={' or '.join(others)}." if others else ".")
    )


def _classes(group: str) -> dict[str, Any]:
    """Return the class that each option's own file names, or its network's."""
    classes = {}
    for name, path in options(group).items():
        # A broken option is no advice; it is reported when it is used.
        with suppress(yaml.YAMLError, ImportError, ValueError, KeyError, AttributeError):
            settings = yaml.safe_load(path.read_bytes())
            target = settings.get("network", settings)["_target_"]
            # braindecode may be absent, and takes seconds to import.
            signals = SimpleNamespace(accepts=("signal",))
            classes[name] = signals if names_braindecode(target) else get_object(target)
    return classes
