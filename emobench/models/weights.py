"""Finding and reading a checkpoint, without running code from it."""

import errno
import warnings
from collections.abc import Mapping
from pathlib import Path
from pickle import UnpicklingError
from typing import Any

from emobench._utils.failures import is_machine_failure
from emobench.errors import EmobenchError, library_says, listing

NETWORK_FILE = "network.safetensors"  # in a folder written by `emobench fit`
_WRAPPERS = ("state_dict", "model_state_dict", "model_state", "model", "module", "network", "net")
_DEEPEST = 5  # wrappers within wrappers; a pickled mapping can even hold itself
# What training scripts save beside the weights: their arguments, and the optimiser's numbers.
_BESIDE_WEIGHTS = (
    *("argparse.Namespace", "types.SimpleNamespace", "numpy.dtype", "numpy.ndarray"),
    *("numpy.core.multiarray.scalar", "numpy.core.multiarray._reconstruct"),
    *("numpy._core.multiarray.scalar", "numpy._core.multiarray._reconstruct"),
    *("pathlib.PosixPath", "pathlib.WindowsPath"),
    *("pathlib._local.PosixPath", "pathlib._local.WindowsPath"),
)


class _Unread:
    """Takes the place of each of those, so that not even their own constructors run."""

    def __init__(self, *_: object) -> None:
        pass

    def __setstate__(self, _: object) -> None:
        pass


def weights_file(path: str | Path) -> Path:
    """Return the file that `model.weights` names: itself, or the network in a fitted folder."""
    if not isinstance(path, str | Path) or not str(path).strip():
        raise EmobenchError(f"model.weights={path} is not a path. Name a file, or use null.")
    found = Path(path).expanduser()
    if found.is_dir():
        if not (found / NETWORK_FILE).is_file():
            raise EmobenchError(
                f"model.weights={path} is a folder without {NETWORK_FILE}. Name the checkpoint "
                "itself, or a folder in which emobench fit saved a network."
            )
        return found / NETWORK_FILE
    if not found.is_file():
        raise EmobenchError(
            f"model.weights={path} does not exist. Name a file on this computer; nothing is "
            "downloaded."
        )
    return found


def read_weights(path: str | Path) -> tuple[dict[str, Any], list[str]]:
    """Return the state dict in a checkpoint, and a note on each wrapper that holds more."""
    content = _content(weights_file(path))
    notes: list[str] = []
    for _ in range(_DEEPEST):
        if not isinstance(content, Mapping):
            break
        nested = [key for key, value in content.items() if _holds_tensors(value)]
        usual = [key for key in _WRAPPERS if key in nested]
        if not usual and any(map(_is_tensor, content.values())):
            return {str(name): value for name, value in content.items()}, notes
        if not nested:
            break
        if not usual and len(nested) > 1:
            raise EmobenchError(
                f"model.weights={path} holds several sets of weights: {listing(nested)}. "
                "Save the one that you mean as a file of its own."
            )
        chosen = (usual or nested)[0]
        if others := [key for key in content if key != chosen]:
            notes.append(
                f"The weights are the entry {chosen} of model.weights; its other entries are not "
                f"used: {listing(others, most=len(others))}."
            )
        content = content[chosen]
    raise EmobenchError(
        f"model.weights={path} holds no named tensors. Save the network's state_dict()."
    )


def _content(file: Path) -> Any:
    import torch
    from safetensors.torch import load_file

    try:
        with file.open("rb") as stream:
            if stream.read(9)[8:] == b"{":  # safetensors: a length, then JSON
                return load_file(file)
            stream.seek(0)
            unread = torch.serialization.safe_globals([(_Unread, own) for own in _BESIDE_WEIGHTS])
            with unread, warnings.catch_warnings(action="ignore"):
                return torch.load(stream, map_location="cpu", weights_only=True)
    except PermissionError as error:
        raise EmobenchError(f"model.weights: {file} cannot be opened: {error.strerror}.") from None
    except Exception as error:  # a damaged pickle can raise nearly anything
        cut_short = isinstance(error, OSError) and error.errno == errno.EINVAL  # a seek outside it
        if is_machine_failure(error) and not cut_short and not isinstance(error, UnpicklingError):
            raise
        refused = isinstance(error, UnpicklingError) and "GLOBAL" in str(error)
        if refused or "TorchScript" in str(error):
            raise EmobenchError(
                f"model.weights: {file} holds objects besides tensors, and loading those could "
                "run code. Where you trust it, save only its state_dict(), and name that file."
            ) from None
        cause = "" if isinstance(error, UnpicklingError) else f" ({library_says(error, 0)})"
        raise EmobenchError(
            f"model.weights: {file} is not a whole safetensors or torch file{cause}. "
            "Check the path, or download it again."
        ) from None


def _is_tensor(value: Any) -> bool:
    import torch

    return isinstance(value, torch.Tensor)


def _holds_tensors(value: Any, depth: int = _DEEPEST) -> bool:
    return (
        depth > 0
        and isinstance(value, Mapping)
        and "param_groups" not in value  # an optimiser's state
        and any(_is_tensor(own) or _holds_tensors(own, depth - 1) for own in value.values())
    )
