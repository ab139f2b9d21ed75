"""The index table: one row per window, which follows the windows everywhere."""

import re
from collections.abc import Sequence

import numpy as np
import pandas as pd

from emobench.datasets.first_pass import FirstPass
from emobench.errors import counted
from emobench.records.notes import Note
from emobench.signal.windows import Placement


def placed_in_time(trials: pd.DataFrame, first_pass: FirstPass) -> pd.DataFrame:
    """Add each trial's `recording`, its `onset` in that, and its `order` among its subject's.

    A trial that was not cut from a longer file is a recording of its own. An unknown order is -1.
    """
    sources = [first_pass.sources[position] for position in trials["source"]]
    onsets = trials["onset"].astype(float)
    files = [
        row if np.isnan(onset) else str(source.files[0].resolve())
        for row, (source, onset) in enumerate(zip(sources, onsets, strict=True))
    ]
    trials = trials.assign(recording=pd.factorize(pd.Series(files))[0], onset=onsets.fillna(0))

    # Trials come sorted by name. That is their order where names differ in their numbers alone.
    names = [
        str(source.files[0]) if source.details.get("numbered_by_file") else name
        for source, name in zip(sources, trials["trial"], strict=True)
    ]
    stems = [re.sub("[0-9]+", "", name) for name in names]
    sessions = trials.assign(stem=stems).groupby(["subject", "session"], sort=False)
    in_one_file = sessions["recording"].transform("nunique") == 1
    numbered = (
        sessions["stem"].transform("nunique") == 1
    ) & first_pass.dataset.numbered_as_recorded
    if not (in_one_file | numbered).all():
        return trials.assign(order=-1)
    in_time = np.lexsort((trials["onset"], trials["recording"], sessions.ngroup()))
    return trials.assign(order=trials.iloc[in_time].groupby("subject").cumcount())


def average_by_class(trials: pd.DataFrame, classes: Sequence[str]) -> pd.DataFrame:
    """Replace the trials of each subject, session and class `y` by one, made of those `members`."""
    return pd.DataFrame(
        {
            "subject": subject,
            "session": session,
            "trial": f"mean of {classes[y]}",
            "stimulus": "",
            "recording": group.index[0],
            "onset": 0.0,
            "order": -1,
            "block": group["block"].iloc[0],
            "y": y,
            "selector_y": y,
            "averaged": True,
            "members": tuple(group.index),
            "placement": _shortest(group["placement"].tolist()),
        }
        for (subject, session, y), group in trials.groupby(["subject", "session", "y"], sort=False)
    )


def averaging_notes(trials: pd.DataFrame, means: pd.DataFrame) -> list[Note]:
    """Count the trials that are longer than the mean which they are `members` of."""
    longer = sum(
        (len(own.starts), own.length) != (len(mean.starts), mean.length)
        for members, mean in zip(means["members"], means["placement"], strict=True)
        for own in trials.loc[list(members), "placement"]
    )
    if not longer:
        return []
    return [
        Note(
            "averaged_to_shortest",
            "exclusion",
            f"Left out the end of {counted(longer, 'trial')}: preprocess.average_by_class goes "
            "only as far as the shortest trial of a class.",
        )
    ]


def index_table(trials: pd.DataFrame, sfreq: float) -> tuple[pd.DataFrame, np.ndarray]:
    """Return the index of all windows of `trials`, and the position of each window's trial.

    A window lasts `seconds`, and begins at `start` in its trial and at `time` in its recording.
    """
    starts = [np.array(placement.starts) for placement in trials["placement"]]
    owners = np.repeat(np.arange(len(trials)), [len(own) for own in starts])
    index = trials[["subject", "session", "trial", "stimulus"]].iloc[owners].reset_index(drop=True)
    index["window"] = np.concatenate([np.arange(len(own)) for own in starts])
    index["start"] = np.concatenate(starts) / sfreq
    index["tag"] = trials["tag"].fillna("").to_numpy()[owners] if "tag" in trials else ""
    index["recording"] = trials["recording"].to_numpy()[owners]
    index["time"] = trials["onset"].to_numpy()[owners] + index["start"]
    index["seconds"] = np.array([own.length for own in trials["placement"]])[owners] / sfreq
    index[["order", "block"]] = trials[["order", "block"]].to_numpy()[owners]
    return index, owners


def _shortest(placements: list[Placement]) -> Placement:
    return min(placements, key=lambda placement: (len(placement.starts), placement.length))
