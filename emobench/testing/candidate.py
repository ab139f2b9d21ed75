"""The component that is being checked, and how its faults are worded."""

import copy
import pickle
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import cloudpickle
import numpy as np

from emobench.errors import EmobenchError, library_says
from emobench.testing.noise import Noise


@dataclass(frozen=True)
class Candidate:
    """A component, with what it is tried on. `component` is the user's own, so use a `copy`."""

    component: Any
    name: str
    kind: str
    noise: Noise
    tolerance: float

    def fault(self, sentences: str) -> EmobenchError:
        """Return the error for what the component does wrong."""
        return EmobenchError(f"The {self.kind} {self.name} {sentences}")

    @contextmanager
    def trying(self, failure: str, fix: str) -> Iterator[None]:
        """Word whatever the component raises, and keep that as the cause."""
        try:
            yield
        except (MemoryError, OSError):
            raise  # the machine's trouble is not the component's
        except Exception as error:
            said = library_says(error, most=500).removeprefix(f"{self.kind}: ")
            if not isinstance(error, EmobenchError):
                said = f"{type(error).__name__}: {said}"
            raise self.fault(f"{failure}: {said}. {fix}".rstrip()) from error

    def copy(self) -> Any:
        """Return a copy that has not been used."""
        return copy.deepcopy(self.component)

    def require_portable(self) -> None:
        """Refuse a component that could not be sent to a worker process."""
        fix = "Keep settings in it, and open files, locks and connections only where they are used."
        with self.trying("cannot be copied and pickled, as folds and workers need", fix):
            self.copy()
            cloudpickle.dumps(self.component)
            try:
                pickled = pickle.dumps(self.component)
            except (pickle.PicklingError, AttributeError):
                # Workers get a lambda or a local class by value. Loading that here would replace
                # the methods of the user's class.
                return
            pickle.loads(pickled)

    def same(self, first: np.ndarray, second: np.ndarray) -> bool:
        """Tell whether two outputs differ by no more than rounding."""
        if first.shape != second.shape:
            return False
        if not self.tolerance or first.dtype == bool:
            return np.array_equal(first, second)
        gaps = np.abs(first.astype(float) - second)
        if first.dtype == np.uint8:
            return bool(gaps.max() <= max(1, 255 * self.tolerance))
        # Each column has its own scale, unless it holds little but rounding errors.
        sizes = np.abs(first).reshape(-1, first.shape[-1]).max(axis=0)
        return bool(np.all(gaps <= self.tolerance * np.maximum(sizes, sizes.max() / 100)))
