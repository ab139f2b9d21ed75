"""Two datasets as one: the first to train on, the second to test on."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace

import pandas as pd

from emobench.datasets.base import Dataset, Listing, Source, Trial
from emobench.datasets.first_pass import FirstPass

TRAINING = "training "  # before a name, as subject 1 or clip 1 of the two are not the same


@dataclass
class Pair(Dataset):
    """Reads each source with its own dataset's reader."""

    readers: tuple[Dataset, ...] = field(default=())

    name = "pair"

    @property
    def numbered_as_recorded(self) -> bool:  # type: ignore[override]
        """Whether both datasets are."""
        return all(reader.numbered_as_recorded for reader in self.readers)

    def find(self) -> Listing:
        return Listing([])

    def read(self, source: Source) -> Iterable[Trial]:
        return self.readers[source.details["held_out"]].read(source)


def joined(training: FirstPass, test: FirstPass) -> FirstPass:
    """Join both first passes. The trials say in `held_out` whether they are the test's."""
    renamed = training.trials.assign(
        subject=TRAINING + training.trials["subject"],
        stimulus=training.trials["stimulus"].map(lambda name: name and TRAINING + name),
    )
    moved = test.trials.assign(source=test.trials["source"] + len(training.sources))
    sources = [
        replace(source, details={**source.details, "held_out": first_pass is test})
        for first_pass in (training, test)
        for source in first_pass.sources
    ]
    return FirstPass(
        Pair(readers=(training.dataset, test.dataset)),
        sources,
        pd.concat([renamed.assign(held_out=False), moved.assign(held_out=True)], ignore_index=True),
        [*training.damaged, *test.damaged],
        [*training.notes, *(note.reworded(f"In the test dataset: {note}") for note in test.notes)],
        [*(TRAINING + subject for subject in training.excluded), *test.excluded],
    )
