"""Starting a network from a checkpoint, and training all of it or only its final layer."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import torch
from torch import Tensor, nn

from emobench.errors import EmobenchError, listing
from emobench.models.examples import linear_calls, logits_of
from emobench.models.published import MARK, translate
from emobench.models.weights import read_weights

_COUNTER = "num_batches_tracked"  # batch norm's, which older checkpoints lack
_LEAST_SHARE = 0.5  # of the parameters before the final layer


def final_layers(network: nn.Module, batch: Tensor) -> list[nn.Module]:
    """Return the linear layer or convolution that gives the logits, if one does.

    Some of braindecode's models average several, which then all lie in their `final_layer`.
    """
    with linear_calls(network) as calls, torch.no_grad():
        n_outputs = logits_of(network.eval()(batch))[0].numel()
    called = [layer for layer, _ in calls]
    declared = getattr(network, "final_layer", None)
    within = set(declared.modules()) if isinstance(declared, nn.Module) else set()
    last = [layer for layer in dict.fromkeys(called) if layer in within] or called[-1:]
    return [layer for layer in last if len(layer.weight) == n_outputs]  # type: ignore[arg-type]


def load_weights(
    network: nn.Module,
    path: str | Path,
    head: Sequence[nn.Module],
    *,
    probe: bool,
    partial: bool = False,
) -> list[str]:
    """Copy into `network` what fits of a checkpoint, and return notes on all that does not.

    Only with `partial` may most of the network stay random.
    """
    given, notes = read_weights(path)
    translated = translate(network, given)
    given, notes = translated.tensors, notes + translated.notes
    if hasattr(network, MARK):  # which is no weight
        given = {name: value for name, value in given.items() if name.rpartition(".")[2] != MARK}
    state = network.state_dict(keep_vars=True)
    own = {n: t for n, t in state.items() if isinstance(t, Tensor) and n != MARK}
    if prefix := _prefix(given, own, path):
        notes.append(f"The names in model.weights are read without their prefix {prefix[:-1]}.")
        outside = {name: value for name, value in given.items() if not name.startswith(prefix)}
        given = {n.removeprefix(prefix): t for n, t in given.items() if n not in outside}
    else:
        outside = {}
    fitting = {name: value for name, value in given.items() if _fits(value, own.get(name))}

    # By identity, as tied weights have several names and a file may keep only one.
    loaded = {id(own[name]) for name in fitting}
    in_head = {id(t) for layer in head for t in layer.state_dict(keep_vars=True).values()}
    left = [n for n, t in own.items() if id(t) not in loaded and not n.endswith(_COUNTER)]
    learned = {id(weights) for weights in network.parameters()}
    if not loaded & (learned - in_head or learned):
        raise EmobenchError(
            f"model.weights={path} fits nothing in the body of this network. It holds "
            f"{_shapes(given)}, and the network {_shapes(own)}. Use the model, the budget and "
            "the sizes under model.network that it was saved with."
        )
    if broken := [name for name, value in fitting.items() if value.isnan().any()] or [
        name for name, value in fitting.items() if id(own[name]) in learned and value.isinf().any()
    ]:
        raise EmobenchError(
            f"model.weights={path} has values that are not finite in {listing(broken)}. "
            "Use another checkpoint."
        )
    random = [n for n in left if id(own[n]) not in in_head and n not in translated.fresh]
    if probe:
        _require_probe(random, head, path)
    body = [weights for weights in network.parameters() if id(weights) not in in_head]
    n_body = sum(weights.numel() for weights in body)
    n_fitting = sum(weights.numel() for weights in body if id(weights) in loaded)
    if n_fitting < _LEAST_SHARE * n_body:
        share = f"{n_fitting:,} of the {n_body:,} parameters before the final layer"
        if not partial:
            raise EmobenchError(
                f"model.weights={path} fits only {share}, so most would stay random: "
                f"{listing(_grouped(random, own), most=4)}. Use the model, the budget and the "
                "sizes under model.network that it was saved with, or set "
                "model.partial_weights=true."
            )
        notes.append(f"Most of the network starts at random: model.weights fits {share}.")
    with torch.no_grad():
        for name, value in fitting.items():
            own[name].copy_(value)

    reshaped = [f"{n} is {_shape(given[n])}, not {_shape(own[n])}" for n in left if n in given]
    missing = _grouped([name for name in left if name not in given], own)
    unexpected = [*_grouped([n for n in given if n not in own], given), *_grouped(outside, outside)]
    unfit = {
        "have another shape in model.weights, and start as in a new network": reshaped,
        "are missing from model.weights, and start as in a new network": missing,
        "of model.weights have no place in the network, and are not used": unexpected,
    }
    n_loaded = sum(id(tensor) in loaded for tensor in own.values())
    return [
        f"The network starts from {n_loaded} of its {len(own)} tensors in model.weights, and "
        f"{'only its final layer' if probe else 'all of it'} is trained.",
        *notes,
        *(f"These tensors {what}: {'; '.join(names)}." for what, names in unfit.items() if names),
    ]


@contextmanager
def frozen_but(network: nn.Module, head: Sequence[nn.Module]) -> Iterator[None]:
    """Let only `head` learn. Batch norm and dropout act as they do in prediction."""
    spared = {id(weights) for layer in head for weights in layer.parameters()}
    frozen = [w for w in network.parameters() if w.requires_grad and id(w) not in spared]
    for weights in frozen:
        weights.requires_grad_(False)
    hook = network.register_forward_pre_hook(_leave_training_mode)  # which a trainer sets anew
    try:
        yield
    finally:
        hook.remove()
        for weights in frozen:
            weights.requires_grad_(True)


def _leave_training_mode(network: nn.Module, _: Any) -> None:
    if network.training:
        network.eval()


def _require_probe(still_random: list[str], head: Sequence[nn.Module], path: str | Path) -> None:
    if not head:
        raise EmobenchError(
            "model.tune=probe needs a network that ends in a linear layer or a convolution, with "
            "an output for each class. Use model.tune=full."
        )
    if still_random:
        raise EmobenchError(
            f"model.tune=probe would freeze tensors that are still random, as model.weights={path} "
            f"lacks them or has another shape: {listing(still_random)}. Use the channels, window "
            "and sizes under model.network that it was saved with, or model.tune=full."
        )


def _fits(value: Any, place: Tensor | None) -> bool:
    return isinstance(value, Tensor) and place is not None and value.shape == place.shape


def _prefix(given: Mapping[str, Any], own: Mapping[str, Tensor], path: str | Path) -> str:
    """Find what a wrapper such as DataParallel put before the names: that by which most fit."""
    counts = Counter(
        name[:cut]
        for name, value in given.items()
        for cut in (0, *(place + 1 for place, letter in enumerate(name) if letter == "."))
        if _fits(value, own.get(name[cut:]))
    )
    most = max(counts.values(), default=0)
    best = [prefix for prefix, count in counts.items() if count == most]
    if counts[""] == most:
        return ""
    if len(best) > 1:
        raise EmobenchError(
            f"model.weights={path} holds several networks that fit equally well, under "
            f"{listing(prefix[:-1] for prefix in best)}. Save the one that you mean as a file of "
            "its own."
        )
    return best[0]


def _grouped(names: Collection[str], among: Collection[str]) -> list[str]:
    """Write `blocks.3.*` where `names` has all that `among` has of that module."""

    def modules(name: str) -> list[str]:
        return [name[: place + 1] for place, letter in enumerate(name) if letter == "."]

    mixed = {module for name in set(among) - set(names) for module in modules(name)}
    groups: dict[str, list[str]] = {}
    for name in names:
        whole = next((f"{module}*" for module in modules(name) if module not in mixed), name)
        groups.setdefault(whole, []).append(name)
    return [whole if len(members) > 1 else members[0] for whole, members in groups.items()]


def _shape(value: Any) -> str:
    return str(list(value.shape)) if isinstance(value, Tensor) else type(value).__name__


def _shapes(tensors: Mapping[str, Any]) -> str:
    return listing((f"{name} {_shape(value)}" for name, value in tensors.items()), most=3)
