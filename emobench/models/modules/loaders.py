"""DataLoaders over a fold's rows. They fetch a whole batch at once, and never row by row."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np
import torch
from torch.utils.data import DataLoader, Dataset

from emobench.models.learning.feed import Feed


def loader_of(feed: Feed, epoch: Callable[[], int] | None = None) -> DataLoader:
    """Return a loader of `(inputs, targets)`, with a dict of any extras as a third part."""
    # Lightning builds a loader for prediction anew, which it can do only with torch's samplers.
    plain: dict[str, Any] = {"batch_size": feed.batch_size}
    return DataLoader(
        _Rows(feed),
        **plain if epoch is None else {"batch_sampler": _Batches(feed, epoch)},
        collate_fn=lambda batch: batch,
        generator=torch.Generator(),  # or each pass would draw from the training's generator
    )


class _Rows(Dataset):
    def __init__(self, feed: Feed) -> None:
        self._feed = feed

    def __len__(self) -> int:
        return len(self._feed.examples)

    def __getitem__(self, number: int) -> tuple:
        inputs, targets, *extras = self.__getitems__([number])
        return inputs[0], targets[0], *({k: v[0] for k, v in own.items()} for own in extras)

    def __getitems__(self, numbers: Sequence[int]) -> tuple:
        feed, rows = self._feed, np.asarray(numbers)
        return (*feed.batch(rows), feed.extras_of(rows)) if feed.extras else feed.batch(rows)


class _Batches:
    def __init__(self, feed: Feed, epoch: Callable[[], int]) -> None:
        self._feed, self._epoch, self.batch_size = feed, epoch, feed.batch_size

    def __len__(self) -> int:
        return len(self._feed.batches(self._epoch()))

    def __iter__(self) -> Iterator[list[int]]:
        for numbers in self._feed.batches(self._epoch()):
            yield numbers.tolist()
