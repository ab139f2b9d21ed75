"""A plain function as a feature."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from emobench._utils.needs import asks_for
from emobench.errors import EmobenchError, library_says, require_choice
from emobench.features.base import SHAPES, Layout

_TAKES = {
    "windows": "(windows, channels, samples)",
    "window": "one window, (channels, samples)",
    "channel": "one channel of one window, (samples,)",
}


@dataclass
class Function:
    """Calls `function` on what it `takes`, and with `sfreq` if it has that parameter."""

    function: Callable[..., Any]
    takes: str = "windows"
    layout: Layout = "table"
    value_names: Sequence[str] | None = None

    def __post_init__(self) -> None:
        require_choice("feature.takes", self.takes, _TAKES)
        require_choice("feature.layout", self.layout, SHAPES)
        if self.value_names is not None:
            self.names = self._names

    def transform(self, windows: np.ndarray, sfreq: float) -> np.ndarray:
        offers = {"sfreq": sfreq} if asks_for(self.function, "sfreq") else {}
        outer = windows.shape[: list(_TAKES).index(self.takes)]
        pieces = np.array(windows).reshape(-1, *windows.shape[len(outer) :])  # it may write to them
        try:
            values = np.array([self.function(piece, **offers) for piece in pieces])
        except (ValueError, TypeError, IndexError) as error:
            raise EmobenchError(
                f"{self._given()}, and failed: {library_says(error)}. {_ADVICE}"
            ) from error
        values = values.reshape(outer + values.shape[1:])
        if values.shape[:2] != windows.shape[:2]:
            raise EmobenchError(
                f"{self._given()}, and {windows.shape} in all became {values.shape}. It must give "
                f"a value or more for each channel of each window. {_ADVICE}"
            )
        return values[..., None] if values.ndim == 2 else values

    def _names(self, sfreq: float) -> list[str]:
        return list(self.value_names or ())

    def _given(self) -> str:
        name = getattr(getattr(self.function, "func", self.function), "__name__", "The function")
        return f"feature: {name} was given {_TAKES[self.takes]}"


_ADVICE = "If it takes one window or one channel, add +feature.takes=window or =channel."
