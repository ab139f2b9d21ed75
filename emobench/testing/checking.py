"""Telling what a component is, and holding it to the contracts of its kind."""

import copy
import inspect
import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from threadpoolctl import threadpool_limits

from emobench._utils.process import process_kept
from emobench.config.build import as_model
from emobench.errors import EmobenchError, library_says, require_choice, require_number
from emobench.evaluation.contracts import layout_of
from emobench.features.base import SHAPES, Layout
from emobench.features.function import Function
from emobench.montage.names import canonical_names
from emobench.tags import tags_of
from emobench.testing.candidate import Candidate
from emobench.testing.features import check_feature
from emobench.testing.noise import CHANNELS, Noise
from emobench.testing.steps import check_step

_KINDS = ("feature", "selector", "encoder", "model")


@dataclass(frozen=True)
class Passed:
    """What a component was taken for, and on which layouts it kept every contract."""

    name: str
    kind: str
    layouts: tuple[Layout, ...]


@process_kept()
def check_component(
    component: Any,
    *,
    kind: str | None = None,
    sfreq: float = 128,
    seconds: float = 2,
    channels: Sequence[str] = CHANNELS,
    layout: Layout | None = None,
    feature: Any = None,
    takes: str | None = None,
    flat: bool = True,
    tolerance: float = 1e-4,
) -> Passed:
    """Try a feature, selector, encoder or model on noise, and say what is wrong with it.

    A feature must give finite values in its layout, leave its input alone, and describe a window
    in the same way whatever else it is given, then or earlier. The other kinds are fitted in a
    real fold, on two classes and on three. They must give a valid mask, table or answers, repeat
    them under a seed, forget an earlier fit, and treat each test row on its own. Every component
    must survive copying and pickling. A network is trained for two epochs at most.

    The component and the global random state are left as they were.

    Parameters
    ----------
    component : object, class or function
        Whatever a config may name: an instance, a scikit-learn estimator or pipeline, a function
        of the signal, or an `nn.Module` class. A class, or a `functools.partial` of one, is built.
    kind : {"feature", "selector", "encoder", "model"}, optional
        By default it is told from the methods. What can both predict and transform, as a linear
        discriminant can, is taken for a model.
    sfreq : float, default 128
        The sampling rate of the noise, in Hz.
    seconds : float, default 2
        The length of a window.
    channels : sequence of str, default 14 electrodes from AF3 to AF4
        The names of the channels.
    layout : str, optional
        What a function returns, by default `table`. For another kind, the one layout to try it on,
        as `accepts` in a model's config. By default each layout that it declares is tried, and for
        a network that declares none, the first that it can take.
    feature : object, optional
        The feature on which to try a selector, encoder or model. By default a simple one serves,
        whose table has five values for each channel.
    takes : {"windows", "window", "channel"}, optional
        What a function is called with, as in its config. By default it gets all windows at once.
    flat : bool, default True
        Whether a feature must also give finite values for a flat channel.
    tolerance : float, default 1e-4
        The share of their size by which two outputs may differ and count as the same.

    Returns
    -------
    Passed
        The component's `name`, its `kind`, and the `layouts` on which it was tried.

    Raises
    ------
    EmobenchError
        At the first broken contract, naming the component, the fault and the fix. If the component
        itself raised an error, that is the `__cause__`.

    Examples
    --------
    >>> from emobench.testing import check_component
    >>> from sklearn.decomposition import PCA
    >>> check_component(PCA(5))
    Passed(name='PCA', kind='encoder', layouts=('table',))
    >>> check_component(lambda signal: signal.std(), takes="channel", sfreq=250).kind
    'feature'
    """
    require_choice("kind", kind or "model", _KINDS)
    require_choice("layout", layout or "table", SHAPES)
    require_number("tolerance", tolerance, least=0, below=1)
    if isinstance(channels, str | int):
        raise EmobenchError('channels is a list of names, as in channels=["F3", "F4"].')
    noise = Noise(sfreq, seconds, tuple(canonical_names(channels)))

    # Little converges on noise, and threads only slow down such small arrays.
    with warnings.catch_warnings(action="ignore"), threadpool_limits(1):
        built = _built(component)
        if _is_function(built):
            built = Function(built, takes or "windows", layout or "table")
            layout = takes = None
        name, kind = _name_of(built), kind or _kind_of(built)
        if kind == "feature":
            unused = {"takes": takes, "layout": layout, "feature": feature}
        else:
            unused = {"takes": takes, "flat": None if flat else flat}
        for key, value in unused.items():
            if value is not None:
                raise EmobenchError(f"{key}= does not apply to the {kind} {name}. Remove it.")

        candidate = Candidate(built, name, kind, noise, tolerance)
        if kind == "feature":
            return Passed(name, kind, (check_feature(candidate, flat),))
        if feature is not None:
            feature = copy.deepcopy(_built(feature))
            feature = Function(feature) if _is_function(feature) else feature
            layout_of(feature)
        return Passed(name, kind, check_step(candidate, layout, feature))


def _built(component: Any) -> Any:
    """Call a class, or a function that makes a component, as a config would."""
    component = as_model(component)
    maker = component.func if isinstance(component, partial) else component
    if not isinstance(maker, type) and not (_is_function(component) and _lacks_nothing(component)):
        return component
    try:
        made = component()
    except Exception as error:  # a constructor may refuse in any way
        raise EmobenchError(
            f"{_name_of(maker)} cannot be built: {library_says(error)}. Pass an instance of it."
        ) from error
    return as_model(made)


def _is_function(component: Any) -> bool:
    return (
        callable(component) and not hasattr(component, "fit") and not tags_of(component).transforms
    )


def _lacks_nothing(function: Any) -> bool:
    try:
        inspect.signature(function).bind()
    except (TypeError, ValueError):
        return False
    return True


def _name_of(component: Any) -> str:
    if isinstance(component, Function):
        return _name_of(component.function)
    if isinstance(component, partial):
        return _name_of(component.func)
    if isinstance(network := getattr(component, "network", None), partial):
        return _name_of(network)
    return getattr(component, "__name__", type(component).__name__)


def _kind_of(component: Any) -> str:
    if hasattr(component, "get_support"):
        return "selector"
    if hasattr(component, "predict"):
        return "model"
    if tags_of(component).transforms:
        is_fitted_first = hasattr(component, "fit") and not hasattr(component, "layout")
        return "encoder" if is_fitted_first else "feature"
    raise EmobenchError(
        f"{_name_of(component)} is no component. A feature needs layout and transform, a selector "
        "fit and get_support, an encoder fit and transform, and a model fit and predict."
    )
