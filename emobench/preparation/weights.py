"""Reading what is known of a network's starting weights."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from emobench._utils.files import digest, file_digest
from emobench.checks.pretraining import Pretraining
from emobench.config.build import Components
from emobench.errors import EmobenchError
from emobench.models.optional import is_network
from emobench.models.weights import read_weights, weights_file
from emobench.records.base import as_json
from emobench.storage.kept_models import LANDMARKS, RECORD, WEIGHTS, read_record


def starting_weights(parts: Components) -> Pretraining:
    """Return the weights that a method starts from, which may be none."""
    named = list(_weights_in(parts))
    files = [weights_file(path) for path in dict.fromkeys(path for _, path in named)]
    for network, path in named:
        _refuse_other_units(parts, network, path)
    kept = [
        file.parent
        for file in files
        if file.name == WEIGHTS["model"] and (file.parent / RECORD).is_file()
    ]
    models = list(map(read_record, kept))
    hashes = [*map(file_digest, files), *(digest(as_json(own.trained_on)) for own in models)]
    landmarks = [folder / LANDMARKS for folder in kept]
    return Pretraining(hashes, models, landmarks, all_kept=len(kept) == len(files))


def _refuse_other_units(parts: Components, network: Any, path: str | Path) -> None:
    """A network that scales microvolts itself must not get a signal that is scaled already."""
    from emobench.models.published import SCALING, family_of, takes_microvolts  # imports torch

    in_use = {"scaler": parts.method.scaler is not None, "adapt": parts.method.adapts_features}
    fixes = [f"{step}=none" for step, is_used in in_use.items() if is_used]
    kind = getattr(network.network, "func", network.network)
    if fixes and family_of(kind) in SCALING and takes_microvolts(kind, read_weights(path)[0]):
        raise EmobenchError(
            f"model.weights={path} needs the signal in microvolts, which the network then scales "
            f"as its authors did. This run would rescale it first. Set {' '.join(fixes)}."
        )


def _weights_in(parts: Components) -> Iterator[tuple[Any, str | Path]]:
    """Yield each network in the model with its weights, and with those that a search may choose."""
    model = parts.method.model
    within = model.get_params().values() if hasattr(model, "get_params") else ()
    networks = [own for own in (model, *within) if is_network(own)]
    named = [(network, network.weights) for network in networks]
    for key, values in parts.search.distributions.items() if parts.search and networks else ():
        if key.endswith((".weights", "__weights")):
            named += [(own, path) for own in networks for path in getattr(values, "choices", ())]
    yield from ((network, path) for network, path in named if path is not None)
