"""Saying in which file and line the user's code failed."""

import sysconfig
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from emobench._utils.failures import is_machine_failure
from emobench.errors import EmobenchError, library_says

_NOT_THEIRS = (Path(__file__).parents[2], Path(sysconfig.get_path("stdlib")))


@contextmanager
def blaming(network_class: object, always: bool = False) -> Iterator[None]:
    """Reword an error that passed through the user's code, or with `always` any error."""
    try:
        yield
    except Exception as error:
        place = place_of(error, network_class)
        if is_not_the_codes_fault(error) or not (place or always):
            raise
        name = getattr(network_class, "__name__", "model.network")
        raise EmobenchError(
            f"The training code of {name} failed{place}: {type(error).__name__}: "
            f"{library_says(error)}. Finished folds are kept."
        ) from error


def place_of(error: BaseException, network_class: object = None) -> str:
    """Return the words ` in FILE, line N (FUNCTION)` for the user's last frame, if there is one."""
    installed = getattr(network_class, "__module__", "")
    is_theirs = not installed.startswith(("emobench.", "torch.", "braindecode."))
    for frame, line in reversed(list(traceback.walk_tb(error.__traceback__))):
        file = frame.f_code.co_filename
        if _is_own(file) or (is_theirs and frame.f_globals.get("__name__") == installed):
            return f" in {file}, line {line} ({frame.f_code.co_name})"
    return ""


def is_not_the_codes_fault(error: Exception) -> bool:
    """Tell our own messages, a pruned trial and the machine's failures, which must pass as such."""
    if isinstance(error, OSError):
        return not isinstance(error, FileNotFoundError)
    if isinstance(error, RuntimeError | MemoryError) and is_machine_failure(error):
        return True
    return isinstance(error, EmobenchError) or type(error).__module__.startswith("optuna")


def _is_own(file: str) -> bool:
    path = Path(file)
    if file.startswith("<frozen") or {"site-packages", "dist-packages"} & set(path.parts):
        return False
    return not any(map(path.is_relative_to, _NOT_THEIRS))
