"""Reading what is known of a network's starting weights."""

from collections.abc import Iterator
from pathlib import Path

from emobench._utils.files import digest, file_digest
from emobench.checks.pretraining import Pretraining
from emobench.config.build import Components
from emobench.models.optional import is_network
from emobench.models.weights import weights_file
from emobench.records.base import as_json
from emobench.storage.kept_models import LANDMARKS, RECORD, WEIGHTS, read_record


def starting_weights(parts: Components) -> Pretraining:
    """Return the weights that a method starts from, which may be none."""
    files = [weights_file(path) for path in dict.fromkeys(_weights_in(parts))]
    kept = [
        file.parent
        for file in files
        if file.name == WEIGHTS["model"] and (file.parent / RECORD).is_file()
    ]
    models = list(map(read_record, kept))
    hashes = [*map(file_digest, files), *(digest(as_json(own.trained_on)) for own in models)]
    landmarks = [folder / LANDMARKS for folder in kept]
    return Pretraining(hashes, models, landmarks, all_kept=len(kept) == len(files))


def _weights_in(parts: Components) -> Iterator[str | Path]:
    """Yield the weights of each network in the model, and those that a search may choose."""
    model = parts.method.model
    within = model.get_params().values() if hasattr(model, "get_params") else ()
    networks = [own for own in (model, *within) if is_network(own)]
    named = [network.weights for network in networks]
    for key, values in parts.search.distributions.items() if parts.search and networks else ():
        named += getattr(values, "choices", ()) if key.endswith((".weights", "__weights")) else ()
    yield from (path for path in named if path is not None)
