"""Leaving the caller's process as it was."""

import random
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager

import numpy as np

from emobench._utils.own_code import unpin


@contextmanager
def process_kept() -> Iterator[None]:
    """Leave a notebook's imports and its random draws as they would have been without the call."""
    with ExitStack() as restore:
        restore.callback(unpin)
        restore.callback(random.setstate, random.getstate())
        restore.callback(np.random.set_state, np.random.get_state())  # noqa: NPY002
        if torch := sys.modules.get("torch"):
            restore.callback(torch.set_rng_state, torch.get_rng_state())
        yield
