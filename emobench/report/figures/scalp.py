"""A value per electrode, drawn on a head."""

from collections.abc import Mapping

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Circle

from emobench.errors import listing
from emobench.montage.positions import flat_positions
from emobench.report.figures.style import BLUE, GREY, new_figure

_HEAD = 1.25


def scalp_map(shares: Mapping[str, float], label: str) -> Figure:
    """Shade each electrode by its share. Nothing is interpolated, as nothing lies between them."""
    places = flat_positions(shares)
    if len(places) < len(shares) / 2:
        figure, axes = new_figure(np.clip(2 + 0.2 * len(shares), 5, 16), 3)
        axes.bar(list(shares), list(shares.values()), color=BLUE)
        axes.tick_params("x", rotation=90)
        axes.set(title=label, ylim=(0, 1))
        return figure
    figure, axes = new_figure(4.8, 4.2)
    axes.add_patch(Circle((0, 0), _HEAD, fill=False, color=GREY))
    axes.plot([-0.14, 0, 0.14], [_HEAD - 0.01, _HEAD + 0.14, _HEAD - 0.01], color=GREY, lw=1)
    size, font = (300, 6.5) if len(places) <= 36 else (170, 5)
    x, y = np.array(list(places.values())).T
    values = [shares[name] for name in places]
    dots = axes.scatter(x, y, size, values, cmap="Blues", vmin=0, vmax=1, edgecolors=GREY, zorder=3)
    for name, (across, up) in places.items():
        colour = "white" if shares[name] > 0.6 else "black"
        axes.text(across, up, name, ha="center", va="center", fontsize=font, color=colour)
    if unplaced := [f"{name} {shares[name]:.2f}" for name in shares if name not in places]:
        axes.text(0, -1.42, f"No position: {listing(unplaced, 4)}", ha="center", fontsize=7)
    axes.set(aspect="equal", xlim=(-1.45, 1.45), ylim=(-1.45, 1.45))
    axes.set_axis_off()
    figure.colorbar(dots, label=label, shrink=0.7)
    return figure
