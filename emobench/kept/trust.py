"""Which code a kept model may name. Loading one builds known estimators, and runs nothing else."""

import sys
from collections.abc import Iterable, Iterator, Mapping
from importlib import import_module
from importlib.util import find_spec
from typing import Any

from hydra.utils import get_object

from emobench.errors import EmobenchError, listing
from emobench.models.optional import require_braindecode

_OUR_STEPS = (
    *("emobench.signal.preprocess", "emobench.signal.windows", "emobench.features"),
    *("emobench.adapt", "emobench.evaluation.scaling", "emobench.encoders", "emobench.models"),
)
_ESTIMATORS = ("sklearn", "pyriemann", "skada")
_NETWORKS = ("torch.nn.modules", "braindecode.models")
# What fitted estimators hold besides other estimators: data, with no behaviour of its own.
_PARTS = (
    *("sklearn._loss", "sklearn.tree._tree", "sklearn.metrics._dist_metrics"),
    *("sklearn.neighbors._kd_tree", "sklearn.neighbors._ball_tree", "sklearn.utils._bunch"),
    *("sklearn.ensemble._hist_gradient_boosting", "sklearn.gaussian_process.kernels"),
    *("sklearn.calibration", "sklearn.model_selection._split", "sklearn.utils._metadata_requests"),
    *("sklearn.neural_network._stochastic_optimizers", "scipy.sparse._csr", "scipy.sparse._csc"),
)
_PLAIN = (
    *("collections.OrderedDict", "numpy.dtype"),
    *(
        f"sklearn.feature_selection._univariate_selection.{name}"
        for name in ("f_classif", "chi2", "f_regression", "r_regression")
    ),
)


class UntrustedCodeError(EmobenchError):
    """A model names code that is loaded only when the user trusts it."""

    def __init__(self, names: list[str], where: object) -> None:
        self.names = names
        super().__init__(
            f"{where} names code that is not emobench's or a known estimator: {listing(names)}. "
            "Loading it would run that code. If you trust it, add --trust-code "
            "(trust_code=True in Python)."
        )


def require_known(names: Iterable[str], where: object) -> None:
    """Refuse the names of anything but emobench's steps and its dependencies' estimators."""
    if unknown := [name for name in dict.fromkeys(names) if not _is_known(name)]:
        raise UntrustedCodeError(unknown, where)


def targets_in(settings: Any) -> Iterator[str]:
    """Yield all that building these settings may call. An interpolation could make a target."""
    if isinstance(settings, Mapping):
        for key, value in settings.items():
            yield from [str(value)] if key == "_target_" else targets_in(value)
    elif isinstance(settings, list):
        for value in settings:
            yield from targets_in(value)
    elif isinstance(settings, str) and "${" in settings:
        yield settings


def _is_known(name: str) -> bool:
    from sklearn.base import BaseEstimator

    if name in _PLAIN:
        return True
    module, _, attribute = name.rpartition(".")
    libraries = (*_OUR_STEPS, *_ESTIMATORS, *_PARTS, *_NETWORKS, "torch.nn")
    # The name decides first, as importing a module already runs it.
    if not _within(module, libraries) or {"tests", "__main__"} & set(name.split(".")):
        return False
    require_braindecode(name)
    if find_spec(library := name.partition(".")[0]) is None:
        raise EmobenchError(f"The model needs {library}, which is not installed. Install it.")
    try:
        found = getattr(import_module(module), attribute)
    except (ImportError, AttributeError):  # Hydra would also walk through a module's attributes
        return False
    if not isinstance(found, type) or get_object(name) is not found:
        return False
    if _within(found.__module__, _NETWORKS):
        return issubclass(found, sys.modules["torch"].nn.Module)
    is_estimator = _within(found.__module__, _ESTIMATORS) and issubclass(found, BaseEstimator)
    return is_estimator or _within(found.__module__, (*_OUR_STEPS, *_PARTS))


def _within(module: str, packages: Iterable[str]) -> bool:
    return any(f"{module}.".startswith(f"{package}.") for package in packages)
