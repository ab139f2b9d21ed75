"""Small tables of predictions, and a quick way to check them."""

import numpy as np
import pandas as pd

import emobench


def study(n_subjects=8, n_trials=12, n_windows=5, right=0.8, seed=0):
    """Shuffled labels, and predictions that are `right` so often. Each subject is a fold."""
    rng = np.random.default_rng(seed)
    subject, trial, _ = np.indices((n_subjects, n_trials, n_windows)).reshape(3, -1)
    labels = rng.permuted(np.tile(np.arange(n_trials) % 2, (n_subjects, 1)), axis=1)
    y = labels[subject, trial]
    predicted = np.where(rng.random(len(y)) < right, y, 1 - y)
    names = np.array(["calm", "tense"])
    columns = {"subject": subject + 1, "trial": trial + 1, "fold": subject + 1}
    return pd.DataFrame(columns).assign(label=names[y], predicted=names[predicted])


def by_window(table, n_folds=5):
    return table.assign(fold=np.random.default_rng(1).permutation(len(table)) % n_folds)


def listed(table):
    """List each fold in full."""
    parts = [
        table.assign(part=np.where(table["fold"] == fold, "test", "train"), fold=fold)
        for fold in table["fold"].unique()
    ]
    whole = pd.concat(parts, ignore_index=True)
    return whole.assign(predicted=whole["predicted"].where(whole["part"] == "test"))


def checker(home):
    def check(table, *overrides, **options):
        return emobench.check(
            table, overrides=[f"home={home}", "track=false", *overrides], **options
        )

    return check


def status(result):
    return {own.check: own.status for own in result.findings}


def has_note(result, code):
    return any(own["code"] == code for own in result.record["note_kinds"])
