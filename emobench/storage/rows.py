"""`rows.npz`: a run's index table, labels and folds, from which it can be judged again.

A list of rows is stored as its stretches of consecutive rows, and one that folds share only once.
"""

import io
import json
import zipfile
from collections.abc import Sequence
from dataclasses import dataclass
from typing import IO

import numpy as np
import pandas as pd
import xxhash

from emobench.checks.base import Evidence
from emobench.protocols.folds import Fold
from emobench.protocols.sides import RestFold
from emobench.protocols.units import UNIT_COLUMNS, unit_numbers
from emobench.records.reading import NewerFormatError, UnreadableError
from emobench.tasks.predictions import Predictions

ROWS_FORMAT = 1
MOST_WINDOWS, MOST_LISTED_ROWS, MOST_BYTES = 20_000_000, 500_000_000, 2 * 10**9

_ABOUT = "about.json"
_WINDOW = [*UNIT_COLUMNS["trial"], "window"]


@dataclass(frozen=True, kw_only=True)
class KeptRows:
    """All that scoring needs besides the predictions. It holds no signal."""

    index: pd.DataFrame
    y: np.ndarray
    folds: Sequence[Fold]
    guesses: np.ndarray  # each fold's baseline
    answers_digest: str
    image_votes: np.ndarray | None

    @classmethod
    def of(cls, evidence: Evidence) -> "KeptRows":
        """Take them from a run's evidence."""
        scored, folds = evidence.scored, evidence.folds or _as_scored(evidence)
        firsts = np.cumsum([0, *(len(fold.test) for fold in folds[:-1])])
        return cls(
            index=evidence.index.drop(columns="tag", errors="ignore"),
            y=evidence.y,
            folds=folds,
            guesses=scored.rows[evidence.task.baseline_name].to_numpy()[firsts],
            answers_digest=answers_digest(scored),
            image_votes=scored.image_votes,
        )


def answers_digest(predictions: Predictions) -> str:
    """Hash the answers, as some changes to them would leave every score as it is."""
    scores = predictions.scores
    known = scores[:, :0] if np.isnan(scores[0]).any() else scores
    answers = np.column_stack([predictions.rows["predicted"].to_numpy(float), known])
    with np.errstate(over="ignore"):
        return xxhash.xxh3_128_hexdigest(answers.astype("<f4").tobytes())


def write_rows(file: IO[bytes], rows: KeptRows) -> None:
    """Write an archive that `numpy.load` opens."""
    arrays, names = {"y": rows.y, "guesses": rows.guesses, **_packed(rows.folds)}, {}
    for column, values in rows.index.items():
        if pd.api.types.is_numeric_dtype(values):
            arrays[f"index.{column}"] = values.to_numpy()
        else:
            codes, distinct = pd.factorize(values, use_na_sentinel=False)
            arrays[f"index.{column}"] = codes.astype(np.int32)
            names[column] = list(map(str, distinct))
    if rows.image_votes is not None:
        arrays["image_votes"] = rows.image_votes
    about = {
        "format": ROWS_FORMAT,
        "names": names,
        "folds": [fold.name for fold in rows.folds],
        "answers_digest": rows.answers_digest,
    }
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        with archive.open(_ABOUT, "w") as member:
            member.write(json.dumps(about).encode())
        for name, array in arrays.items():
            with archive.open(f"{name}.npy", "w", force_zip64=True) as member:
                np.save(member, array, allow_pickle=False)


def read_rows(content: bytes) -> KeptRows:
    """Read what `write_rows` wrote. Any other content raises, and is never unpickled."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        members = archive.infolist()
        if any(own.compress_type > zipfile.ZIP_DEFLATED for own in members):
            raise UnreadableError("it is not compressed by deflate")
        if sum(own.file_size for own in members) > MOST_BYTES:
            raise UnreadableError(f"it unpacks to more than the limit of {MOST_BYTES // 10**9} GB")
        with archive.open(_ABOUT) as member:
            about = json.loads(member.read(archive.getinfo(_ABOUT).file_size))
        if about["format"] > ROWS_FORMAT:
            raise NewerFormatError(about["format"], ROWS_FORMAT)
        arrays = {
            name.removesuffix(".npy"): np.load(archive.open(name), allow_pickle=False)
            for name in archive.namelist()
            if name != _ABOUT
        }
    if len(arrays["y"]) > MOST_WINDOWS:
        raise UnreadableError(f"it has more than the limit of {MOST_WINDOWS:,} windows")
    index = pd.DataFrame(
        {key.removeprefix("index."): own for key, own in arrays.items() if key.startswith("index.")}
    )
    for column, names in about["names"].items():
        index[column] = pd.Series(names, dtype=str).array.take(index[column].to_numpy())
    return KeptRows(
        index=index,
        y=arrays["y"],
        folds=_unpacked(about["folds"], arrays),
        guesses=arrays["guesses"],
        answers_digest=about["answers_digest"],
        image_votes=arrays.get("image_votes"),
    )


def _as_scored(evidence: Evidence) -> list[Fold]:
    """Return the folds of a table that does not tell its split: each has all rows of its scope."""
    assert evidence.outside is not None
    index, rows, scope = evidence.index, evidence.scored.rows, evidence.outside.scope
    windows = unit_numbers(pd.concat([index[_WINDOW], rows[_WINDOW]], ignore_index=True), "trial")
    places = pd.MultiIndex.from_arrays([windows, np.r_[index["window"], rows["window"]]])
    tested = places[: len(index)].get_indexer(places[len(index) :])
    scopes = np.zeros(len(index), int)
    if scope != "pooled":
        scopes = unit_numbers(index, scope.removeprefix("per_"))
    pools, tests = pd.Series(scopes).groupby(scopes).indices, rows.groupby("fold").indices
    return [
        Fold(name, pools[scopes[tested[tests[name][0]]]], tested[tests[name]])
        for name in rows["fold"].unique()
    ]


def _packed(folds: Sequence[Fold]) -> dict[str, np.ndarray]:
    numbers: dict[int, int] = {}  # of each list, by its identity
    starts, lengths, sides = [], [], []
    for fold in folds:
        trained = fold.pool if isinstance(fold, RestFold) else fold.train
        lists = trained, fold.test, fold.unscored, fold.calibration
        for rows in (own for own in lists if id(own) not in numbers):
            numbers[id(rows)] = len(numbers)
            firsts = np.flatnonzero(np.diff(rows, prepend=-2) != 1)
            starts.append(rows[firsts])
            lengths.append(np.diff(firsts, append=len(rows)))
        sides.append([numbers[id(own)] for own in lists])
    return {
        "starts": np.concatenate(starts).astype(np.int32),
        "lengths": np.concatenate(lengths).astype(np.int32),
        "n_stretches": np.array(list(map(len, starts))),
        "sides": np.array(sides),
        "trains_on_rest": np.array([isinstance(fold, RestFold) for fold in folds]),
    }


def _unpacked(names: Sequence[str], arrays: dict[str, np.ndarray]) -> list[Fold]:
    starts, lengths = (arrays[key].astype(np.int64) for key in ("starts", "lengths"))
    if (starts < 0).any() or (lengths < 1).any() or (starts + lengths > len(arrays["y"])).any():
        raise UnreadableError("a fold lists rows that the index table lacks")
    if lengths.sum() > MOST_LISTED_ROWS:
        raise UnreadableError(f"its folds list more than the limit of {MOST_LISTED_ROWS:,} rows")
    ends = np.cumsum(arrays["n_stretches"])[:-1]
    lists = [
        np.repeat(firsts - np.cumsum(counts) + counts, counts) + np.arange(counts.sum())
        for firsts, counts in zip(np.split(starts, ends), np.split(lengths, ends), strict=True)
    ]
    folds: list[Fold] = []
    for name, sides, is_rest in zip(names, arrays["sides"], arrays["trains_on_rest"], strict=True):
        train, test, *others = (lists[number] for number in sides)
        folds.append(RestFold(name, train, test) if is_rest else Fold(name, train, test, *others))
    return folds
