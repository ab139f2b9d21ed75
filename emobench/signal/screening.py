"""Deciding from the first pass, before any signal is processed, which trials to use and how."""

import math
from dataclasses import dataclass
from typing import Any

import pandas as pd

from emobench.datasets.base import Dataset
from emobench.datasets.first_pass import FirstPass, refuse_copies, trial_names, with_files
from emobench.errors import EmobenchError, counted, listing
from emobench.montage.names import canonical, locate
from emobench.records.notes import Note
from emobench.signal.preprocess import EACH_SECOND, Preprocess
from emobench.signal.windows import Segmenter, Window


@dataclass(frozen=True)
class Screening:
    """The usable trials, each with the `placement` of its windows."""

    segmenter: Segmenter
    trials: pd.DataFrame
    notes: list[Note]


def screen(first_pass: FirstPass, preprocess: Preprocess, window: Window) -> Screening:
    """Refuse data that must not reach a model, unless `preprocess.leave_out` names its fault."""
    trials = with_files(first_pass)
    channels, sfreq = common_channels(trials, preprocess), common_rate(trials, preprocess)
    segmenter = Segmenter(preprocess, window, channels, sfreq)
    trials = placed(trials, segmenter)
    found = faults(trials, segmenter)
    if found["short"][0].all():
        longest = (trials["n_samples"] / trials["sfreq"]).max()
        raise EmobenchError(
            f"No trial holds a window: the longest lasts {longest:g} s before cropping. "
            "Lower window.seconds, or widen preprocess.crop."
        )

    problems = {fault: problem for fault, (rows, problem) in found.items() if rows.any()}
    if first_pass.damaged:
        damage = " ".join(first_pass.damaged[:3])
        if len(first_pass.damaged) > 3:
            damage += " emobench inspect names more damaged files."
        problems = {"truncated": damage} | problems
    if refused := [fault for fault in problems if fault not in preprocess.leave_out]:
        raise EmobenchError(
            f"{' '.join(problems[fault] for fault in refused)} To leave that data out, add "
            f"'preprocess.leave_out=[{','.join([*preprocess.leave_out, *refused])}]'."
        )
    marked = marks_notes(trials, segmenter)
    has_windows = trials["placement"].map(lambda placement: len(placement.starts) > 0)
    if not has_windows.any():
        raise EmobenchError(
            "Every window touches a span that is marked as bad. Lower window.seconds, or set "
            "dataset.bad_spans=keep."
        )
    unused = _dropped_channels(trials, preprocess)
    trials = trials[~found["non_finite"][0] & has_windows].reset_index(drop=True)
    if trials.empty:
        raise EmobenchError("preprocess.leave_out leaves no trial. emobench inspect shows why.")
    refuse_copies(trials)
    notes = [
        Note(f"left_out_{fault}", "exclusion", f"Left out: {problem}")
        for fault, problem in problems.items()
    ]
    notes += marked + doubts(trials, segmenter)
    trials["cap"] = trials["channels"]
    # Fingerprints read this column, and the trial that marks a channel may be among those left out.
    trials["channels"] = trials["channels"].map(lambda cap: _without(cap, unused))
    return Screening(segmenter, trials, notes)


def placed(trials: pd.DataFrame, segmenter: Segmenter) -> pd.DataFrame:
    """Add the `placement` of each trial's windows."""
    segmenter.window.validate(segmenter.sfreq)
    sizes = trials[["n_samples", "n_baseline", "sfreq", "bad_spans"]].itertuples(index=False)
    return trials.assign(placement=[segmenter.place(*size) for size in sizes])


def faults(trials: pd.DataFrame, segmenter: Segmenter) -> dict[str, tuple[pd.Series, str]]:
    """Return, for each fault, which of the placed trials have it and a sentence naming them."""
    used = _used_channels(trials, segmenter)
    if segmenter.preprocess.mixes_channels:
        good = trials["channels"].map(set).combine(trials["bad_channels"], set.difference)
        if segmenter.preprocess.reference not in (None, "average"):
            good = trials["channels"].map(set)  # a bad channel may be the named reference
        used = used.combine(good, set.union)
    spoilt = used.combine(trials["non_finite"], set.intersection)
    names = listing(sorted(set().union(*spoilt)))
    spoilt = spoilt.map(bool)
    short = trials["placement"].map(lambda placement: not (placement.starts or placement.n_bad))
    return {
        "non_finite": (
            spoilt,
            f"NaN or infinite samples ({names}) are in {_named(trials[spoilt])}.",
        ),
        "short": (short, f"Too short for a window: {_named(trials[short])}."),
    }


def doubts(trials: pd.DataFrame, segmenter: Segmenter) -> list[Note]:
    """Return notes on placed trials that can be used, but may not be what the user expects."""
    notes = _baseline_notes(trials, segmenter) + _crop_notes(trials, segmenter)
    flat = _used_channels(trials, segmenter).combine(trials["flat"], set.intersection)
    if names := sorted(set().union(*flat)):
        notes.append(
            Note(
                "flat_channels",
                "data",
                f"Flat channels ({listing(names)}) are in {_named(trials[flat.map(bool)])}.",
            )
        )
    return notes


def marks_notes(trials: pd.DataFrame, segmenter: Segmenter) -> list[Note]:
    """Count what is left out of placed trials because it is marked as bad."""
    notes = []
    lost = trials["placement"].map(lambda placement: placement.n_bad)
    if lost.any():
        kept = trials["placement"].map(lambda placement: len(placement.starts))
        notes.append(
            Note(
                "bad_windows",
                "exclusion",
                f"Left out {lost.sum()} of {lost.sum() + kept.sum()} windows that touch a span "
                f"marked as bad, in {_named(trials[lost > 0])}.",
            )
        )
        if (emptied := (lost > 0) & (kept == 0)).any():
            notes.append(
                Note(
                    "bad_trials",
                    "exclusion",
                    f"Bad spans leave no window of {_named(trials[emptied])}.",
                )
            )
    if dropped := _dropped_channels(trials, segmenter.preprocess):
        notes.append(
            Note(
                "bad_channels",
                "exclusion",
                f"Left out {counted(len(dropped), 'channel')} of all trials "
                f"({listing(sorted(dropped), 16)}), marked as bad in "
                f"{_named(trials[trials['bad_channels'].map(bool)])}. "
                "dataset.bad_channels=interpolate repairs them instead.",
            )
        )
    asked = _used_channels(trials, segmenter).combine(trials["bad_channels"], set.intersection)
    if names := sorted(set().union(*asked)):
        notes.append(
            Note(
                "bad_channels_used",
                "data",
                f"preprocess.channels asks for {listing(names)}, marked as bad in "
                f"{_named(trials[asked.map(bool)])}. dataset.bad_channels=interpolate repairs "
                "them.",
            )
        )
    return notes


def bands_beyond(feature: Any, dataset: Dataset, preprocess: Preprocess) -> list[Note]:
    """Warn of each of a feature's bands that lies mostly outside what the filters have left."""
    bands = getattr(feature, "bands", {})
    filters = {**dataset.filters(), "preprocess.band": preprocess.band}
    notes = []
    for who, kept in filters.items():
        lowest, highest = (kept[0] or 0, kept[1] or math.inf) if kept else (0, math.inf)
        notes += [
            Note(
                "band_filtered_out",
                "settings",
                f"The band {name} ({low:g}-{high:g} Hz) holds little or nothing: {who} kept only "
                f"{lowest:g}-{highest:g} Hz.",
            )
            for name, (low, high) in bands.items()
            if min(high, highest) - max(low, lowest) < (high - low) / 2
        ]
    return notes


def _named(trials: pd.DataFrame) -> str:
    return f"{counted(len(trials), 'trial')}: {trial_names(trials)}"


def _dropped_channels(trials: pd.DataFrame, preprocess: Preprocess) -> set[str]:
    """Return the channels that any trial marks as bad. As in MNE, a pick by name overrules that."""
    return set().union(*trials["bad_channels"]) if preprocess.channels is None else set()


def _without(cap: tuple[str, ...], names: set[str]) -> tuple[str, ...]:
    return tuple(name for name in cap if name not in names)


def _used_channels(trials: pd.DataFrame, segmenter: Segmenter) -> pd.Series:
    """Return the set of channels in use of each trial, under the trial's own names."""

    def used(cap: tuple[str, ...]) -> set[str]:
        try:
            return {cap[row] for row in locate(segmenter.channels, cap, "preprocess.channels")}
        except EmobenchError:  # inspect goes on past caps that differ
            return set(cap) & set(segmenter.channels)

    by_cap = {cap: used(cap) for cap in set(trials["channels"])}
    return trials["channels"].map(lambda cap: by_cap[cap])


def common_channels(trials: pd.DataFrame, preprocess: Preprocess) -> tuple[str, ...]:
    """Return the channels to use, which every trial must have."""
    bad = _dropped_channels(trials, preprocess)
    caps = trials.assign(channels=trials["channels"].map(lambda cap: _without(cap, bad)))
    caps = caps.drop_duplicates("channels")
    first = caps["channels"].iloc[0]
    if not first:
        raise EmobenchError(
            "Every channel is marked as bad in some recording. "
            "Set dataset.bad_channels to interpolate or keep."
        )
    if preprocess.channels is not None:
        for position, cap in enumerate(caps["channels"]):
            try:
                locate(preprocess.channels, cap, "preprocess.channels")
            except EmobenchError as error:
                where = f"In {trial_names(caps.iloc[[position]])}: " if len(caps) > 1 else ""
                raise EmobenchError(f"{where}{error}") from None
        rows = locate(preprocess.channels, first, "preprocess.channels")
        asked = [canonical(str(name)) for name in preprocess.channels]
        # F3-Pz, picked as F3, goes on as F3: the next file may have another reference.
        return tuple(
            first[row] if canonical(first[row]).casefold() == name.casefold() else name
            for name, row in zip(asked, rows, strict=True)
        )
    differs = caps["channels"].map(lambda cap: set(cap) != set(first))
    if differs.any():
        common = [name for name in first if all(name in cap for cap in caps["channels"])]
        mend = f"Add 'preprocess.channels=[{','.join(common)}]'." if common else "They share none."
        raise EmobenchError(
            f"The channels of {trial_names(caps[differs])} differ from those of "
            f"{trial_names(caps.iloc[:1])}. {mend}"
        )
    return first


def common_rate(trials: pd.DataFrame, preprocess: Preprocess) -> float:
    """Return the rate that every trial has, or is resampled to."""
    preprocess.validate(trials["sfreq"].min())
    rates = trials.drop_duplicates("sfreq")
    if preprocess.resample is None and len(rates) > 1:
        examples = (
            f"{rate:g} Hz in {trial_names(rates.iloc[[position]])}"
            for position, rate in enumerate(rates["sfreq"])
        )
        mend = f"Add preprocess.resample={rates['sfreq'].min():g}."
        if rates["sfreq"].max() < 1.1 * rates["sfreq"].min():
            mend = (
                "If one device made these files, their timestamps mislead: set dataset.sfreq to "
                "its rate. Only if the rates truly differ, set preprocess.resample."
            )
        raise EmobenchError(f"The sampling rates differ: {listing(examples, most=3)}. {mend}")
    return float(preprocess.resample or rates["sfreq"].iloc[0])


def _baseline_notes(trials: pd.DataFrame, segmenter: Segmenter) -> list[Note]:
    preprocess = segmenter.preprocess
    lacking = trials["n_baseline"] == 0
    if preprocess.baseline == "include" and lacking.any():
        return [Note("no_baseline", "data", f"{lacking.sum()} trials have no baseline to include.")]
    if preprocess.baseline == EACH_SECOND:
        count = sum(map(preprocess.lacks_baseline, trials["n_baseline"], trials["sfreq"]))
        text = f"{count} trials have no second of baseline, so their first second serves as one."
        return [Note("first_second_as_baseline", "exclusion", text)] if count else []
    if preprocess.baseline != "subtract":
        return []
    notes = []
    if lacking.any():
        if segmenter.window.seconds is None:
            raise EmobenchError(
                "preprocess.baseline=subtract needs windows, since trials without a baseline use "
                "their first window as one. Set window.seconds."
            )
        notes.append(
            Note(
                "first_window_as_baseline",
                "exclusion",
                f"{lacking.sum()} trials have no baseline, so their first window serves as one.",
            )
        )
    brief = [
        trial.n_baseline / trial.sfreq
        for trial in trials[~lacking].itertuples()
        if preprocess.resampled_length(trial.n_baseline, trial.sfreq) < trial.placement.length
    ]
    if brief:
        notes.append(
            Note(
                "short_baseline",
                "data",
                f"A window is longer than the baseline of {min(brief):g} s in {len(brief)} "
                "trials, so each channel's mean over the baseline is subtracted there. With "
                f"window.seconds at most {min(brief):g}, the baseline is subtracted sample by "
                "sample.",
            )
        )
    return notes


def _crop_notes(trials: pd.DataFrame, segmenter: Segmenter) -> list[Note]:
    preprocess = segmenter.preprocess
    edges = [*(preprocess.crop or ()), preprocess.middle]
    wanted = max((abs(edge) for edge in edges if edge is not None), default=0)
    included = trials["n_baseline"] if preprocess.baseline == "include" else 0
    brief = (trials["n_samples"] + included + 1) / trials["sfreq"] < wanted
    if not brief.any():
        return []
    return [
        Note("crop_past_end", "data", f"The crop reaches past the end of {_named(trials[brief])}.")
    ]
