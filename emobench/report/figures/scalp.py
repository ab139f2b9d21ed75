"""A value per electrode, drawn on a head."""

from collections.abc import Collection, Mapping

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Circle

from emobench.errors import listing
from emobench.montage.positions import flat_positions
from emobench.report.figures.style import BLUE, GREY, new_figure

_HEAD = 1.25


def scalp_map(
    values: Mapping[str, float],
    label: str,
    reach: float | None = None,
    marked: Collection[str] = (),
) -> Figure:
    """Shade each electrode by its value. Nothing is interpolated, as nothing lies between them.

    The values are shares, or with `reach` lie that far on either side of 0.
    """
    places = flat_positions(values)
    least, most, colours = (0.0, 1.0, "Blues") if reach is None else (-reach, reach, "RdBu")
    starred = {name: f"{name}*" if name in marked else name for name in values}
    if len(places) < len(values) / 2:
        figure, axes = new_figure(np.clip(2 + 0.2 * len(values), 5, 16), 3)
        axes.bar(list(starred.values()), list(values.values()), color=BLUE)
        axes.tick_params("x", rotation=90)
        axes.set(title=label, ylim=(least, most))
        return figure
    figure, axes = new_figure(4.8, 4.2)
    axes.add_patch(Circle((0, 0), _HEAD, fill=False, color=GREY))
    axes.plot([-0.14, 0, 0.14], [_HEAD - 0.01, _HEAD + 0.14, _HEAD - 0.01], color=GREY, lw=1)
    size, font = (300, 6.5) if len(places) <= 36 else (170, 5)
    x, y = np.array(list(places.values())).T
    shades = [values[name] for name in places]
    dots = axes.scatter(x, y, size, shades, cmap=colours, vmin=least, vmax=most, zorder=3)
    dots.set_edgecolor(["black" if name in marked else GREY for name in places])
    dots.set_linewidth([2.5 if name in marked else 1 for name in places])
    for name, (across, up) in places.items():
        colour = "white" if abs(values[name]) > 0.6 * most else "black"
        axes.text(across, up, name, ha="center", va="center", fontsize=font, color=colour)
    if unplaced := [f"{starred[name]} {values[name]:.2f}" for name in values if name not in places]:
        axes.text(0, -1.42, f"No position: {listing(unplaced, 4)}", ha="center", fontsize=7)
    axes.set(aspect="equal", xlim=(-1.45, 1.45), ylim=(-1.45, 1.45))
    axes.set_axis_off()
    figure.colorbar(dots, label=label, shrink=0.7)
    return figure
