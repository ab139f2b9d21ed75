"""DASPS: anxiety under exposure (Baghdadi et al., arXiv:1901.02942)."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from emobench.datasets.base import Dataset, Listing, Source, Trial
from emobench.datasets.finding import matching_files, one_copy_each
from emobench.datasets.gated import Download, as_signal, numeric, on_scale
from emobench.errors import DamagedFileError, EmobenchError, damaged
from emobench.formats.limits import MOST_LOADED_MEGABYTES, check_unpacked_size
from emobench.formats.matlab import load_matlab
from emobench.montage.names import EMOTIV_14

SCALE = (1.0, 9.0)
DOWNLOAD = Download(
    url="https://doi.org/10.21227/barx-we60",
    layout="S01.mat to S23.mat, which lie in the folder `Raw data.mat`",
    lookalikes={
        r"S\d+preprocessed\.mat": "a preprocessed file, which is not read",
        r"S\d+\.edf": "a whole session without ratings, which is not read",
    },
)

_SFREQ = 128.0
_VARIABLES = ("data", "labels")


@dataclass
class Dasps(Dataset):
    """Each situation is stored as two segments with one rating, and is read as one trial."""

    name = "dasps"
    usual_target = "valence"
    rating_scale = SCALE
    complete_trials = 23 * 6

    def find(self) -> Listing:
        root = DOWNLOAD.root(self.path)
        found = matching_files(root, r"S(\d+)\.mat")
        found = [pair for pair in found if pair[0].parent.name.lower().startswith("raw")] or found
        if not found:
            raise DOWNLOAD.not_found(root)
        files, notes = one_copy_each(found, lambda _, match: int(match[1]))
        return Listing([Source(str(n), (file,)) for n, file in sorted(files.items())], notes)

    def read(self, source: Source) -> Iterator[Trial]:
        file = source.files[0]
        content = _load(file)
        data = numeric(content.get("data"), ("segments", "samples", len(EMOTIV_14)), "`data`", file)
        labels = numeric(content.get("labels"), (2, len(data)), "`labels`", file).astype(float)
        if len(data) % 2 or not np.array_equal(labels[:, ::2], labels[:, 1::2], equal_nan=True):
            raise DamagedFileError(
                f"The segments of {file} are not in pairs with one rating each. "
                "Use the publisher's file."
            )
        for number, (valence, arousal) in enumerate(labels[:, ::2].T):
            yield Trial(
                subject=source.subject,
                trial=str(number + 1),
                signal=as_signal(np.concatenate(data[2 * number : 2 * number + 2]).T),
                channels=EMOTIV_14,
                sfreq=_SFREQ,
                ratings=on_scale({"valence": valence, "arousal": arousal}, SCALE, file),
            )


def _load(file: Path) -> dict[str, Any]:
    """Return the arrays with their axes in the order of HDF5, which is the reverse of MATLAB's."""
    import h5py

    if not h5py.is_hdf5(file):
        return {name: np.transpose(value) for name, value in load_matlab(file, _VARIABLES).items()}
    try:
        with h5py.File(file, "r") as content:
            arrays = {name: content[name] for name in _VARIABLES if name in content}
            check_unpacked_size(sum(a.nbytes for a in arrays.values()), MOST_LOADED_MEGABYTES, file)
            return {name: array[()] for name, array in arrays.items()}
    except EmobenchError:
        raise
    except Exception as error:  # a broken file can raise nearly anything
        raise damaged(file, error) from error
