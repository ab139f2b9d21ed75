"""A run's trials, labels and folds by their names, by which results from outside are paired."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd
import xxhash

from emobench._utils.files import digest
from emobench.protocols.folds import Fold
from emobench.protocols.sides import Sides
from emobench.records.outside import Design
from emobench.records.runs import RunRecord
from emobench.records.tracked import TrackedRun

_OF_THE_HOST = ("target", "synthetic", "recordings_digest", "labels_digest", "folds_digest")


def plain_name(name: str) -> str:
    """Return a name as it comes back from a spreadsheet, which makes 1 of 01."""
    return re.sub(r"^0+(?=[0-9]+$)", "", name)


def design_of(index: pd.DataFrame, y: np.ndarray, folds: Sequence[Fold]) -> Design:
    """Hash what does not depend on the order of rows or folds, or on the names of the classes."""
    sides = Sides(index)
    tally = sides.tally("trial")
    used = np.zeros(tally.n_codes, bool)
    for fold in folds:
        used |= tally.trained(fold) > 0
        used[tally.codes[fold.test]] = True
    firsts = np.unique(tally.codes, return_index=True)[1][used]
    names = _names(index.iloc[firsts]).sort_values(["subject", "session", "trial"])
    trials = np.flatnonzero(used)[names.index]  # in the order of their names
    place = np.zeros(tally.n_codes, np.int64)
    place[trials] = np.arange(len(trials))
    labels = y[firsts[names.index]]
    labels = labels.astype(np.float32) if y.dtype.kind == "f" else pd.factorize(labels)[0]

    def of_fold(fold: Fold) -> str:
        tested = place[tally.codes[fold.test]]
        trained = _hash(np.packbits(tally.trained(fold)[trials] > 0))
        if not sides.on_both(fold, "trial").any():
            return digest(trained, _hash(np.unique(tested)))
        windows = index["window"].to_numpy(np.int64)[fold.test]
        return digest(trained, _hash(np.stack([tested, windows])[:, np.lexsort((windows, tested))]))

    tested = np.concatenate([fold.test for fold in folds])
    return Design(
        trials=digest(*(names[column].tolist() for column in names), _hash(labels)),
        folds=digest(sorted(map(of_fold, folds))),
        order=_hash(pd.unique(place[tally.codes[tested]])),
    )


def placed(runs: Sequence[TrackedRun]) -> list[TrackedRun]:
    """Give each result from outside the dataset, target and protocol of runs with its design.

    A table holds no signal, so it stands beside each set of recordings whose design it has.
    """
    hosts: dict[tuple[str, str], dict[str, RunRecord]] = {}
    for own in (run.content for run in runs):
        if own.design and not own.outside and not own.is_control:
            where = digest(own.data.recordings_digest, own.data.target, own.choices["protocol"])
            hosts.setdefault((own.design.trials, own.design.folds), {}).setdefault(where, own)
    found = []
    for run in runs:
        design = run.content.design if run.content.outside else None
        alike = hosts.get((design.trials, design.folds), {}) if design else {}
        guests = [replace(run, content=_beside(run.content, host)) for host in alike.values()]
        found += guests or [run]
    return found


def _beside(guest: RunRecord, host: RunRecord) -> RunRecord:
    groups = "dataset", "test_dataset", "target", "protocol"
    return replace(
        guest,
        data=replace(guest.data, **{key: vars(host.data)[key] for key in _OF_THE_HOST}),
        choices=guest.choices | {group: host.choices.get(group) for group in groups},
        settings={**guest.settings, **{key: host.settings[key] for key in ("target", "protocol")}},
    )


def _names(trials: pd.DataFrame) -> pd.DataFrame:
    names = trials[["subject", "session", "trial"]].astype(str).reset_index(drop=True)
    if names.groupby("subject")["session"].nunique().max() == 1:
        names["session"] = ""  # a table may well leave it out
    return names.apply(lambda own: own.map({name: plain_name(name) for name in own.unique()}))


def _hash(values: np.ndarray) -> str:
    return xxhash.xxh3_128_hexdigest(values.tobytes())
