"""One look for every figure: quiet, colour-blind safe and good in print."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties, findfont, get_font
from matplotlib.text import Text

from emobench._utils.files import atomic_write

# Okabe and Ito's palette.
BLUE, ORANGE, GREEN, PINK, SKY, RED = (
    "#0072B2",
    "#E69F00",
    "#009E73",
    "#CC79A7",
    "#56B4E9",
    "#D55E00",
)
GREY = "#6b6b6b"
SERIES = (BLUE, ORANGE, GREEN, PINK, SKY, RED, "#F0E442", "#000000", GREY)

STYLE: dict[Any, Any] = {
    "font.size": 9,
    "axes.titlesize": 10,
    "axes.titlelocation": "left",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "legend.frameon": False,
    "pdf.fonttype": 42,  # journals refuse the default Type 3
    "savefig.dpi": 130,
    "text.parse_math": False,  # users' names stay text
}


@contextmanager
def drawing() -> Iterator[None]:
    """Draw and save figures in this style, without Matplotlib's warnings."""
    with matplotlib.rc_context(STYLE), warnings.catch_warnings(action="ignore"):
        yield


def save(figure: Figure, path: Path) -> None:
    """Write the format that the suffix names. PDF and SVG hold no bitmap, and PNG suits print."""
    for artist in figure.findobj(lambda own: own.get_rasterized()):
        artist.set_rasterized(False)
    with atomic_write(path) as file:
        figure.savefig(file, format=path.suffix[1:].lower(), dpi=300)


def missing_glyphs(figure: Figure) -> list[str]:
    """Return the characters of a figure that its font cannot show."""
    known = get_font(findfont(FontProperties())).get_charmap()
    written = dict.fromkeys("".join(own.get_text() for own in figure.findobj(Text)))
    return [own for own in written if ord(own) not in known and not own.isspace()]


def new_figure(width: float, height: float) -> tuple[Figure, Axes]:
    """Make a figure that pyplot, and so a notebook, knows nothing of."""
    figure = Figure(figsize=(width, height), layout="constrained")
    return figure, figure.subplots()
