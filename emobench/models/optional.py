"""Importing braindecode, which is an extra, or saying what keeps it from being imported."""

import sys
import traceback
import warnings
from importlib import import_module
from typing import Any

from emobench.errors import EmobenchError, library_says


def names_braindecode(target: object) -> bool:
    """Tell whether a dotted name lies in braindecode."""
    return str(target).partition(".")[0] == "braindecode"


def require_braindecode(target: object) -> None:
    """Refuse a `_target_` in braindecode that cannot be imported, or that would download."""
    if not names_braindecode(target):
        return
    if str(target).endswith(".from_pretrained"):
        raise EmobenchError(
            f"{target} would contact a model hub, which no model may. Name the class alone, "
            "download the checkpoint yourself, and set model.weights=FILE."
        )
    try:
        with warnings.catch_warnings(action="ignore"):  # of its dependencies' deprecations
            import_module("braindecode.models")
    except (ImportError, OSError, RuntimeError) as error:
        raise EmobenchError(f"{target} {_why_not(error)}") from None


def _why_not(error: Exception) -> str:
    frames = traceback.walk_tb(error.__traceback__)
    modules = [getattr(error, "name", None), *(own.f_globals.get("__name__") for own, _ in frames)]
    if "torchaudio" in {str(name).partition(".")[0] for name in modules}:
        return (
            f"needs torchaudio, which fails to import ({library_says(error)}). Install the build "
            "that matches your torch; beside a CPU build, that is: pip install --force-reinstall "
            "--no-deps torchaudio --index-url https://download.pytorch.org/whl/cpu"
        )
    absent = isinstance(error, ModuleNotFoundError) and names_braindecode(error.name)
    cause = "is not installed" if absent else f"fails to import ({library_says(error)})"
    return (
        f"needs the extra braindecode, which {cause}. In emobench's folder, run: "
        "pip install '.[braindecode]'"
    )


def is_network(model: Any) -> bool:
    """Tell whether a model is a `NetworkEstimator`."""
    module = sys.modules.get("emobench.models.network_estimator")  # else torch need not load
    return module is not None and isinstance(model, module.NetworkEstimator)
