"""TSception (Ding et al. 2023, doi:10.1109/TAFFC.2022.3169001)."""

from collections.abc import Sequence

import torch
from torch import Tensor, nn

from emobench.errors import EmobenchError, listing
from emobench.models.networks.settings import require_dropouts, require_sizes
from emobench.montage.names import canonical_names, is_scalp_site

_KERNEL_SECONDS = (0.5, 0.25, 0.125)
_SPATIAL_POOL, _FUSION_POOL = 2, 4


def hemisphere_pairs(channels: Sequence[str]) -> list[tuple[int, int]]:
    """Return the positions of each left electrode and of its mirror image, as F3 and F4."""
    names = canonical_names(channels)
    pairs = []
    for left, name in enumerate(names):
        if is_scalp_site(name) and name[-1] in "13579":
            mirror = f"{name[:-1]}{int(name[-1]) + 1}"
            if mirror in names:
                pairs.append((left, names.index(mirror)))
    return pairs


class TSception(nn.Module):
    """Temporal filters of three lengths, then spatial ones for the scalp and for each hemisphere.

    As in the paper, only electrodes with a mirror image are read. The kernels and the first pooling
    keep their length in seconds, so the later layers see about 16 Hz whatever the sampling rate.
    """

    accepts = ("signal",)

    def __init__(
        self,
        channels: Sequence[str],
        n_times: int,
        n_outputs: int,
        sfreq: float,
        temporal_filters: int = 15,
        spatial_filters: int = 15,
        dense_units: int = 32,
        dropout: float = 0.5,
    ) -> None:
        super().__init__()
        require_sizes(temporal_filters=temporal_filters, spatial_filters=spatial_filters)
        require_sizes(dense_units=dense_units)
        require_dropouts(dropout=dropout)
        if not (pairs := hemisphere_pairs(channels)):
            raise EmobenchError(
                "model=tsception needs a left electrode and its mirror image, such as F3 and F4, "
                f"but has {listing(channels)}. Keep more channels, or use model=eegnet."
            )
        lengths = [max(round(seconds * sfreq), 1) for seconds in _KERNEL_SECONDS]
        pool = max(round(sfreq / 16), 1)
        steps = [(n_times - length + 1) // pool for length in lengths]
        if min(steps) < 1 or sum(steps) < 2 * _SPATIAL_POOL * _FUSION_POOL:
            raise EmobenchError("model=tsception needs longer windows. Raise window.seconds to 1.")
        self.left_then_right = [left for left, _ in pairs] + [right for _, right in pairs]
        self.temporal = nn.ModuleList(
            _block(1, temporal_filters, (1, length), pool) for length in lengths
        )
        self.temporal_norm = nn.BatchNorm2d(temporal_filters)
        self.spatial = nn.ModuleList(
            _block(temporal_filters, spatial_filters, (height, 1), _SPATIAL_POOL)
            for height in (2 * len(pairs), len(pairs))
        )
        self.fusion = nn.Sequential(
            nn.BatchNorm2d(spatial_filters),
            _block(spatial_filters, spatial_filters, (3, 1), _FUSION_POOL),
            nn.BatchNorm2d(spatial_filters),
        )
        self.classifier = nn.Sequential(
            nn.Linear(spatial_filters, dense_units),
            nn.ReLU(),
            nn.Dropout(dropout),
            nn.Linear(dense_units, n_outputs),
        )

    def forward(self, signals: Tensor) -> Tensor:
        """Turn (batch, channels, samples) into logits."""
        maps = signals[:, None, self.left_then_right]
        maps = self.temporal_norm(torch.cat([block(maps) for block in self.temporal], dim=3))
        scalp_left_right = torch.cat([block(maps) for block in self.spatial], dim=2)
        return self.classifier(self.fusion(scalp_left_right).mean(dim=(2, 3)))


def _block(n_inputs: int, n_filters: int, kernel: tuple[int, int], pool: int) -> nn.Sequential:
    """The kernel slides along time, and jumps by its own height across electrodes."""
    return nn.Sequential(
        nn.Conv2d(n_inputs, n_filters, kernel, stride=(kernel[0], 1)),
        nn.LeakyReLU(),
        nn.AvgPool2d((1, pool)),
    )
