"""Generated files in DEAP's layout, with short trials."""

import numpy as np
import pandas as pd
import xlwt

from tests.datasets.gated_files import counting, touch
from tests.formats.python2 import python2_pickle

DATA = counting(40, 40, 384 + 16)


def ratings_of(participant):
    return np.random.default_rng(participant).uniform(1, 9, (40, 4)).round(2)


def flipped(ratings):
    """Ratings as the corrupt copy stores them."""
    stored = ratings.copy()
    high = (ratings[:, :2] > 5).all(axis=1)
    stored[high, :2] = 9 - ratings[high, :2]
    return stored


def write_dat(folder, participant, ratings=None, data=DATA):
    labels = ratings_of(participant) if ratings is None else ratings
    stream = python2_pickle({"labels": labels, "data": data})
    return touch(folder / f"s{participant:02}.dat", stream)


def ratings_table(participants):
    """`participant_ratings`, whose rows are in each person's order of viewing."""
    rows = [
        (participant, trial, video + 1, 1000 * trial, *ratings_of(participant)[video], "")
        for participant in participants
        for trial, video in enumerate(np.random.default_rng(participant).permutation(40), start=1)
    ]
    header = "Participant_id Trial Experiment_id Start_time Valence Arousal Dominance Liking"
    return pd.DataFrame(rows, columns=[*header.split(), "Familiarity"])


def write_sheet(path, table):
    touch(path)
    if path.suffix == ".csv":
        table.to_csv(path, index=False)
        return path
    book = xlwt.Workbook()
    sheet = book.add_sheet("Sheet1")
    for row, values in enumerate([table.columns, *table.to_numpy().tolist()]):
        for column, value in enumerate(values):
            sheet.write(row, column, value)
    book.save(path)
    return path
