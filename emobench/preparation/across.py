"""What two datasets have in common, for training on one and testing on the other."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace

import numpy as np
import pandas as pd

from emobench.datasets.pair import Pair
from emobench.errors import EmobenchError, listing
from emobench.montage.names import canonical
from emobench.records.notes import Note
from emobench.signal.preprocess import Preprocess
from emobench.targets import Labelling, Target

_SIDES = ("the training dataset", "the test dataset")


@contextmanager
def keyed_as(key: str) -> Iterator[None]:
    """Name a reader's keys in its errors as the user types them. It knows only `dataset`."""
    try:
        yield
    except EmobenchError as error:
        raise EmobenchError(re.sub(r"\bdataset(?=\.\w|=)", key, str(error))) from None


def on_common_channels(
    preprocess: Preprocess, trials: pd.DataFrame
) -> tuple[Preprocess, list[Note]]:
    """Keep the channels that both have, unless the user chose some, and say what is left out."""
    if preprocess.channels is not None and preprocess.reference != "average":
        return preprocess, []
    caps = [
        {canonical(name): None for cap in own["channels"].unique() for name in cap}
        for _, own in trials.groupby("held_out")
    ]
    usable = [
        {canonical(name) for name in cap if name not in bad}
        for cap, bad in trials[["channels", "bad_channels"]].drop_duplicates().to_numpy()
    ]
    if not (common := [name for name in caps[0] if all(name in cap for cap in usable)]):
        raise EmobenchError(
            f"The two datasets share no channel: one has {listing(caps[0])}, and the other "
            f"{listing(caps[1])}. Give both their 10-20 names."
        )
    notes = [
        Note(
            "channels_not_shared",
            "exclusion",
            f"Left out {len(lost)} channels of {side} that some recordings lack: "
            f"{listing(lost, 64)}.",
        )
        for side, cap in zip(_SIDES, caps, strict=True)
        if preprocess.channels is None and (lost := [name for name in cap if name not in common])
    ]
    if preprocess.reference == "average" and caps[0].keys() != caps[1].keys():
        preprocess = replace(preprocess, reference=common)  # or each side would have its own
        text = f"The average reference is over the {len(common)} channels that both have."
        notes.append(Note("shared_reference", "data", text))
    return replace(preprocess, channels=preprocess.channels or common), notes


def on_common_classes(target: Target, trials: pd.DataFrame, pair: Pair) -> Labelling:
    """Label each dataset by its own scale, and keep the classes that both have."""
    held_out = trials["held_out"].to_numpy(bool)
    sides = [
        replace(target, classes=None).assign(trials[held_out == side], reader)
        for side, reader in enumerate(pair.readers)
    ]
    if sides[0].name != sides[1].name:
        raise EmobenchError(
            f"The training dataset's target is {sides[0].name}, and the test dataset's is "
            f"{sides[1].name}. Name one that both record, as in target=valence."
        )
    names = np.empty(len(trials), object)
    for side, labelling in enumerate(sides):
        names[held_out == side] = np.array([*labelling.classes, None], object)[labelling.codes]
    present = list(dict.fromkeys([*sides[0].classes, *sides[1].classes]))
    notes = list(dict.fromkeys([*sides[0].notes, *sides[1].notes]))
    names, classes = target.chosen(sides[0].name, names, present, pair, notes)

    have = [set(names[held_out == side]) for side in (0, 1)]
    common = tuple(name for name in classes if all(name in own for own in have))
    if len(common) < 2:
        example = "'target.classes={rest:[rest,relax],task:[task,maths]}'"
        advice = f"Map the names onto each other, as in {example}."
        if isinstance(target.classes, Mapping):
            advice = "Give each class a name from both."
        raise EmobenchError(
            f"The two datasets share fewer than two classes: one has {listing(sides[0].classes)}, "
            f"and the other {listing(sides[1].classes)}. {advice}"
        )
    notes += [
        Note(
            "classes_not_shared",
            "exclusion",
            f"Left out the classes that only {side} has: {listing(lost)}.",
        )
        for side, own in zip(_SIDES, have, strict=True)
        if (lost := [name for name in classes if name in own and name not in common])
    ]
    codes = np.array([common.index(name) if name in common else -1 for name in names])
    return Labelling(sides[0].name, common, codes, notes)
