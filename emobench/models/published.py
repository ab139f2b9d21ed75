"""Checkpoints as the authors of LaBraM and BIOT save them: their names, and the input they expect.

A network that starts from one prepares its own input from microvolts, by a hook. The buffer `MARK`
records that among its weights, so it holds in a kept model and in whatever starts from that.
"""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import torch
from torch import Tensor, nn
from torch.nn import functional

from emobench.errors import EmobenchError, listing
from emobench.models.optional import names_braindecode
from emobench.montage.names import canonical, site_of

MARK = "takes_microvolts"
SCALING = ("Labram", "BIOT")  # the classes that may do so

_LABRAM_NAMES = {
    r"pos_embed$": "position_embedding",
    r"time_embed$": "temporal_embedding",
    r"patch_embed\.": "patch_embed.temporal_conv.",
    r"mlp\.fc1\.": "mlp.0.",
    r"mlp\.fc2\.": "mlp.2.",
    r"head\.": "final_layer.",
}
_BIOT_NAMES = {
    r"biot\.": "encoder.",
    r"classifier\.clshead\.1\.": "final_layer.classification_head.",
}
_TOKENS = "channel_tokens.weight"
_BIOT_MONTAGES = (16, 18)  # pairs
_MEAN_POOLING = "+model.network.use_mean_pooling=true"


@dataclass(frozen=True)
class Translated:
    """A checkpoint under the network's names. The authors too start the tensors `fresh` anew."""

    tensors: dict[str, Any]
    notes: list[str] = field(default_factory=list)
    fresh: tuple[str, ...] = ()


def family_of(network_class: Any) -> str | None:
    """Return the name of a class of braindecode's own."""
    is_theirs = names_braindecode(getattr(network_class, "__module__", None))
    return getattr(network_class, "__name__", None) if is_theirs else None


def takes_microvolts(network_class: Any, given: Mapping[str, Any]) -> bool:
    """Tell whether a network that starts from these tensors prepares its input itself."""
    family = family_of(network_class)
    if family not in SCALING:
        return False
    if _find(given, MARK):
        return True
    if family == "Labram":
        return _find(given, "time_embed") is not None
    return _has_biots_names(given) and _n_tokens(given) in _BIOT_MONTAGES


def translate(network: nn.Module, given: dict[str, Any]) -> Translated:
    """Rename the authors' tensors, and make `network` prepare its input as they did."""
    family = family_of(type(network))
    notes = []
    if takes_microvolts(type(network), given):
        notes.append(_prepare_input(network, given))
    elif family in ("Labram", "CBraMod") and not any("final_layer." in name for name in given):
        notes.append(
            f"The published weights of {family} expect signals in units of 100 µV. If "
            "model.weights holds those, the run needs scaler=hundred_microvolts."
        )
    if family == "Labram" and _find(given, "time_embed"):
        return _from_labram(network, given, notes)
    if family == "BIOT" and _has_biots_names(given):
        return Translated(_from_biot(given), ["model.weights has BIOT's own names.", *notes])
    return Translated(given, notes)


def follow_mark(network: nn.Module, state: Mapping[str, Any], prefix: str, *_: Any) -> None:
    """Before a state dict is loaded, make `network` prepare its input if the saved one did."""
    if prefix + MARK in state and not hasattr(network, MARK):
        _prepare_input(network, state)


def _from_labram(network: Any, given: Mapping[str, Any], notes: list[str]) -> Translated:
    tensors = _renamed(given, _LABRAM_NAMES)
    own = network.temporal_embedding.detach()
    for name, value in tensors.items():
        # One row for each second. braindecode has one more, which it never reads.
        is_time = name.endswith("temporal_embedding") and isinstance(value, Tensor)
        if is_time and value.shape[::2] == own.shape[::2] and value.shape[1] >= own.shape[1] - 1:
            tensors[name] = torch.cat([value.to(own), own], dim=1)[:, : own.shape[1]]
    notes = ["model.weights has LaBraM's own names.", *notes]
    pools, pooled = network.fc_norm is not None, _find(given, "fc_norm.weight") is not None
    if pooled and not pools:
        raise EmobenchError(
            "model.weights holds a LaBraM that was tuned with mean pooling, and this network "
            f"reads the class token. Add {_MEAN_POOLING}."
        )
    if not pools:
        notes.append(
            "This network reads the class token. LaBraM's authors tune with mean pooling, which "
            f"is {_MEAN_POOLING}."
        )
    return Translated(tensors, notes, () if pooled else ("fc_norm.weight", "fc_norm.bias"))


def _from_biot(given: Mapping[str, Any]) -> dict[str, Any]:
    before = str(_find(given, _TOKENS)).removesuffix(_TOKENS)
    given = {name: own for name, own in given.items() if name != f"{before}index"}  # 0, 1, 2, ...
    if f".{before}".endswith(".biot."):  # within one of their classifiers
        return _renamed(given, _BIOT_NAMES)
    return {re.sub(f"^{re.escape(before)}", "encoder.", n): own for n, own in given.items()}


def _prepare_input(network: Any, given: Mapping[str, Any]) -> str:
    """Add the hook and the mark, and say what the hook does."""
    if family_of(type(network)) == "Labram":
        network.register_forward_pre_hook(_in_hundreds)
        note = "As for LaBraM's authors, the network divides its input by 100 µV."
    else:
        note = _read_pairs(network, _n_tokens(given))
    network.register_buffer(MARK, torch.tensor(1))
    return note


def _read_pairs(network: Any, n_pairs: int) -> str:
    """Give BIOT a token for each of the authors' pairs, and feed it those that the cap has."""
    from braindecode.models.biot import BIOT_CHANNEL_ORDER

    try:
        channels = [channel["ch_name"] for channel in network.chs_info]
    except ValueError:
        raise EmobenchError("BIOT's weights are for pairs of electrodes. Pass channels.") from None
    pairs = BIOT_CHANNEL_ORDER[:n_pairs]
    found = {pair: rows for pair in pairs if (rows := _rows_of(pair, channels))}
    if not found:
        raise EmobenchError(
            f"model.weights holds a BIOT for pairs of electrodes such as {listing(pairs, most=4)}, "
            f"and {listing(channels)} form none of them. Keep such electrodes, or use "
            "model=cbramod, which takes any cap."
        )
    encoder = network.encoder
    tokens = encoder.channel_tokens.weight.detach()
    tokens = tokens[torch.arange(n_pairs) % len(tokens)]
    encoder.channel_tokens = nn.Embedding.from_pretrained(tokens, freeze=False)
    encoder.index = torch.tensor([pairs.index(pair) for pair in found])
    first, second = map(list, zip(*found.values(), strict=True))
    network.register_forward_pre_hook(partial(_bipolar, first, second))
    note = (
        f"As for BIOT's authors, the network reads bipolar pairs, here {len(found)} of their "
        f"{n_pairs}, each divided by the 95th percentile of its absolute values in the window."
    )
    if unread := [own for row, own in enumerate(channels) if row not in {*first, *second}]:
        note += f" It does not read {listing(unread, most=len(unread))}."
    return note


def _rows_of(pair: str, channels: Sequence[str]) -> tuple[int, int] | None:
    """Find the two channels whose difference is a pair. The row after the last stands for zero."""
    first, second = (canonical(site).upper() for site in pair.split("-"))
    rows = {(site_of(own).upper(), _reference_of(own)): row for row, own in enumerate(channels)}
    if (first, second) in rows:
        return rows[first, second], len(channels)
    for site, reference in rows:
        if site == first and (second, reference) in rows:
            return rows[first, reference], rows[second, reference]
    return None


def _reference_of(channel: str) -> str:
    return canonical(canonical(channel)[len(site_of(channel)) :].strip(" -:")).upper()


def _in_hundreds(_: nn.Module, inputs: tuple) -> tuple:
    return inputs[0] / 100, *inputs[1:]


def _bipolar(first: list[int], second: list[int], _: nn.Module, inputs: tuple) -> tuple:
    signals = functional.pad(inputs[0].float(), (0, 0, 0, 1))
    pairs = signals[:, first] - signals[:, second]
    scaled = pairs / (pairs.abs().quantile(0.95, dim=-1, keepdim=True) + 1e-8)
    return scaled.to(inputs[0]), *inputs[1:]


def _has_biots_names(given: Mapping[str, Any]) -> bool:
    return _find(given, _TOKENS) is not None and _find(given, f"encoder.{_TOKENS}") is None


def _n_tokens(given: Mapping[str, Any]) -> int:
    tokens = given.get(str(_find(given, _TOKENS)))
    return len(tokens) if isinstance(tokens, Tensor) and tokens.ndim else 0


def _find(given: Mapping[str, Any], name: str) -> str | None:
    """Return a tensor's whole name, whatever a wrapper has put before it."""
    return next((own for own in given if f".{own}".endswith(f".{name}")), None)


def _renamed(given: Mapping[str, Any], names: Mapping[str, str]) -> dict[str, Any]:
    renamed = {}
    for name, value in given.items():
        for theirs, ours in names.items():
            name = re.sub(rf"(?<![^.]){theirs}", ours, name)
        renamed[name] = value
    return renamed
