"""Fitting braindecode's models to a run's data. They stay its own classes, with its own weights.

What they need besides is done by hooks on the input, so a checkpoint's names stay as they are.
"""

import inspect
import warnings
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

import torch
from torch import Tensor, nn

from emobench._utils.failures import is_machine_failure
from emobench._utils.needs import asks_for
from emobench.errors import EmobenchError, library_says, listing
from emobench.models.building import build_network, unplaced
from emobench.models.optional import names_braindecode
from emobench.models.published import follow_mark
from emobench.montage.names import site_of

DOWNLOADING = {"REVE": "electrode positions", "STEEGFormer": "channel names"}
_PRETRAINED, _PRETRAINED_RATE = {"Labram", "CBraMod", "BIOT"}, 200
_ANSWERED = "Labram chs_info does not match"  # a warning that the hook with the names answers


def is_one(network_class: Any) -> bool:
    """Tell whether a class is braindecode's."""
    return isinstance(network_class, type) and names_braindecode(network_class.__module__)


def refuse_downloads(network_class: Any) -> None:
    """Refuse a model whose constructor contacts a hub."""
    for name in sorted(_lineage(network_class) & set(DOWNLOADING)):
        raise EmobenchError(
            f"braindecode's {name} downloads its {DOWNLOADING[name]} from a model hub, which no "
            "model may. Use another, such as model=labram or model=cbramod."
        )


def build(network: Any, sizes: Mapping[str, Any], notes: list[str]) -> nn.Module:
    """Build a model and try it on a batch. `notes` gains what was adjusted for it."""
    import mne  # braindecode has imported it; other networks do without

    network_class = getattr(network, "func", network)
    name, lineage = network_class.__name__, _lineage(network_class)
    needed = {"n_chans", "n_times"} | ({"sfreq"} if lineage & _PRETRAINED else set())
    if lacking := sorted(needed - set(sizes)):
        raise EmobenchError(
            f"{name} needs signals, and is not told their {listing(lacking)}. Use feature=raw; "
            "in Python, pass (windows, channels, samples) and sfreq."
        )
    given, resampled = sizes, bool(lineage & _PRETRAINED) and sizes["sfreq"] != _PRETRAINED_RATE
    if resampled:
        n_times = round(sizes["n_times"] * _PRETRAINED_RATE / sizes["sfreq"])
        given = {**sizes, "n_times": n_times, "sfreq": _PRETRAINED_RATE}
        given["input_window_seconds"] = n_times / _PRETRAINED_RATE
        notes.append(
            f"{name} is made for {_PRETRAINED_RATE} Hz, so each window is resampled to that from "
            f"{sizes['sfreq']:g} Hz as it enters the network."
        )
    if lineage & {"Labram", "CBraMod"}:
        _require_whole_patches(name, network, given["n_times"])
    hooks: list[Callable] = [partial(_resampling, given["n_times"])] if resampled else []
    if "Labram" in lineage and asks_for(network_class.forward, "ch_names"):
        hooks.append(partial(_naming, _labram_names(sizes.get("channels"))))

    with warnings.catch_warnings(record=True, action="always", category=UserWarning) as caught:
        try:
            with mne.use_log_level("warning"):
                model = build_network(network, given)
            for hook in hooks:
                model.register_forward_pre_hook(hook, with_kwargs=True)
            model.register_load_state_dict_pre_hook(follow_mark)
            n_built = len(caught)
            with torch.no_grad():
                tried = model.eval()(torch.randn(2, sizes["n_chans"], sizes["n_times"]))
            if isinstance(tried, Tensor) and not tried.isfinite().all():
                raise ValueError("its output is not finite")
        except Exception as error:  # its models refuse with every kind, assertions among them
            if isinstance(error, EmobenchError) or is_machine_failure(error):
                raise
            raise EmobenchError(_unfit(name, sizes, error)) from None
    warned = [own.message for own in caught[:n_built] if isinstance(own.message, UserWarning)]
    said = map(library_says, warned)
    notes += [f"{name} warns: {text}." for text in dict.fromkeys(said) if _ANSWERED not in text]
    return model


def resample(signals: Tensor, n_times: int) -> Tensor:
    """Resample the last axis by the Fourier method, as `scipy.signal.resample` does."""
    before = signals.shape[-1]
    if before == n_times:
        return signals
    shorter = min(before, n_times)
    spectrum = torch.fft.rfft(signals.float(), norm="forward")[..., : shorter // 2 + 1]
    if shorter % 2 == 0:  # half the lower rate is one bin there, and a pair at the higher rate
        spectrum[..., -1] *= 2 if n_times < before else 0.5
    return torch.fft.irfft(spectrum, n_times, norm="forward").to(signals)


def _resampling(n_times: int, _: nn.Module, inputs: tuple, named: dict) -> tuple[tuple, dict]:
    return (resample(inputs[0], n_times), *inputs[1:]), named


def _naming(channels: list[str], _: nn.Module, inputs: tuple, named: dict) -> tuple[tuple, dict]:
    return inputs, named | {"ch_names": channels}


def _lineage(network_class: Any) -> set[str]:
    return {own.__name__ for own in getattr(network_class, "__mro__", ()) if is_one(own)}


def _require_whole_patches(name: str, network: Any, n_times: int) -> None:
    setting = inspect.signature(network).parameters.get("patch_size")
    size = setting.default if setting else getattr(network, "keywords", {}).get("patch_size", 200)
    if isinstance(size, int) and size > 0 and n_times % size:
        seconds = size / _PRETRAINED_RATE
        raise EmobenchError(
            f"{name} reads patches of {seconds:g} s, which do not fill a window of "
            f"{n_times / _PRETRAINED_RATE:g} s. Set window.seconds to a multiple, such as "
            f"{max(n_times // size, 1) * seconds:g}."
        )


def _labram_names(channels: Sequence[str] | None) -> list[str]:
    from braindecode.models.labram import LABRAM_CHANNEL_ORDER

    if channels is None:
        raise EmobenchError("Labram knows electrodes by their names. Pass channels.")
    known = {name.upper() for name in LABRAM_CHANNEL_ORDER}
    names = [(own if own.upper() in known else site_of(own)).upper() for own in channels]
    if unknown := [own for own, name in zip(channels, names, strict=True) if name not in known]:
        raise EmobenchError(
            f"Labram knows electrodes by their 10-10 names, and not {listing(unknown)}. Keep only "
            "others with preprocess.channels, or use model=cbramod, which takes any cap."
        )
    return names


def _unfit(name: str, sizes: Mapping[str, Any], error: Exception) -> str:
    if sizes["n_chans"] == 1:
        return (
            f"{name} does not work on one channel of {sizes['n_times']} samples "
            f"({library_says(error)}). Keep two or more channels, or use model=eegnet."
        )
    message = (
        f"{name} does not work on {sizes['n_chans']} channels of {sizes['n_times']} samples "
        f"({library_says(error)}). Raise window.seconds, set preprocess.resample to the rate that "
        "it was made for, or check its keys under model.network."
    )
    if lost := unplaced(sizes.get("channels", ())):
        message += f" If it reads positions, none is known for {listing(lost)}."
    return message
