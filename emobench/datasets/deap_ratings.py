"""DEAP's metadata tables, and the widespread copy whose ratings are stored as 9 - x.

In that copy, valence and arousal are both flipped wherever both exceed 5. The flipped trials fall
among the truly low ones, so only the `participant_ratings` table can restore them.
"""

from pathlib import Path

import numpy as np
import pandas as pd

from emobench.datasets.base import RATINGS
from emobench.datasets.gated import remember_last
from emobench.errors import EmobenchError, listing
from emobench.formats.tables import numbers, read_table
from emobench.records.notes import Note

SCALE = (1.0, 9.0)
# A third of all true ratings are high on both scales, yet one or two people might give none.
TRIALS_TO_ACCUSE = 120

_ROUNDING = 0.011  # ratings have two decimals
_FLIPPED_COPY = "the widespread DEAP copy that stores high valence and arousal as 9 - x"
_MEND = "Set dataset.ratings to participant_ratings.csv or .xls, which holds the true ratings."


def true_ratings(
    stored: np.ndarray, participant: int, file: Path, sheet: Path | None
) -> tuple[np.ndarray, list[Note]]:
    """Return a participant's (trials, 4) ratings, and notes on where they came from."""
    if sheet is None:
        return stored, _doubts(stored, file)
    listed = _listed_ratings(sheet, participant, len(stored))
    agrees = np.isclose(stored, listed, rtol=0, atol=_ROUNDING)
    if not agrees[:, 2:].all():
        raise EmobenchError(
            f"{file} and {sheet} disagree on dominance or liking for Experiment_id "
            f"{listing(np.flatnonzero(~agrees[:, 2:].all(axis=1)) + 1)}, so one was altered or "
            "reordered. Use the publisher's files; dataset.ratings names another table."
        )
    if agrees.all():
        return stored, []
    flipped = np.isclose(stored, 9 - listed, rtol=0, atol=_ROUNDING)
    fault = f"are {_FLIPPED_COPY}" if (agrees | flipped).all() else "hold altered ratings"
    return listed, [
        Note(
            "ratings_restored",
            "data",
            f"The data files {fault}. The ratings were taken from {sheet.name} instead.",
        )
    ]


def refuse_flipped(trials: pd.DataFrame) -> None:
    """Refuse many trials of which none is high on both valence and arousal."""
    rated = trials.reindex(columns=["valence", "arousal"]).dropna().to_numpy()
    if len(rated) >= TRIALS_TO_ACCUSE and not _any_high(rated):
        raise EmobenchError(
            f"None of the {len(rated)} trials in dataset.path has both valence and arousal "
            f"above 5, the mark of {_FLIPPED_COPY}. {_MEND}"
        )


@remember_last
def lastfm_tags(sheet: Path) -> dict[int, str]:
    """Return the tag of each video that was shown and has one, by Experiment_id."""
    table = read_table(sheet, required=("experiment_id", "lastfm_tag"))
    tagged = zip(numbers(table, "experiment_id", sheet), table["lastfm_tag"], strict=True)
    return {int(video): tag for video, tag in tagged if tag and np.isfinite(video)}


def _doubts(stored: np.ndarray, file: Path) -> list[Note]:
    """Judge ratings with no table to compare them to."""
    if _any_high(stored):
        return []
    if (stored[:, :2] < SCALE[0]).any() and not (stored[:, 2:] < SCALE[0]).any():
        raise EmobenchError(f"{file} has ratings under 1, the mark of {_FLIPPED_COPY}. {_MEND}")
    return [
        Note(
            "ratings_doubtful",
            "data",
            f"{file.name} has no trial with both valence and arousal above 5. That may be true, "
            f"or it may come from {_FLIPPED_COPY}. {_MEND}",
        )
    ]


def _any_high(ratings: np.ndarray) -> bool:
    return bool((ratings[:, :2] > 5).all(axis=1).any())


def _listed_ratings(sheet: Path, participant: int, n_videos: int) -> np.ndarray:
    table = _ratings_table(sheet)
    rows = table[table["participant_id"] == participant]
    counts = rows["experiment_id"].value_counts()
    videos = range(1, n_videos + 1)
    if unclear := [video for video in videos if counts.get(video) != 1]:
        raise EmobenchError(
            f"{sheet} needs exactly one row for participant {participant} and each of "
            f"Experiment_id {listing(unclear)}. Set dataset.ratings to the publisher's table."
        )
    ratings = rows.set_index("experiment_id").loc[list(videos), list(RATINGS)].to_numpy()
    if not ((ratings >= SCALE[0]) & (ratings <= SCALE[1])).all():
        raise EmobenchError(
            f"{sheet} has ratings of participant {participant} that are empty or outside 1 to 9. "
            "Set dataset.ratings to the publisher's table."
        )
    return ratings


@remember_last
def _ratings_table(sheet: Path) -> pd.DataFrame:
    columns = ("participant_id", "experiment_id", *RATINGS)
    table = read_table(sheet, required=columns)
    return pd.DataFrame({column: numbers(table, column, sheet) for column in columns})
