"""Finding the run that may stand beside a claim."""

import inspect
import json
from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from hydra.core.override_parser.overrides_parser import OverridesParser
from hydra.errors import HydraException
from hydra.utils import get_object

from emobench.config.catalog import GROUPS, SHIPPED, config_roots, options
from emobench.config.job import Job
from emobench.config.overrides import is_about_hardware, key_of
from emobench.config.recipes import WHERE_AND_HOW_MUCH
from emobench.errors import EmobenchError, listing
from emobench.records.base import Settings
from emobench.records.cells import Reason
from emobench.records.runs import PUBLISHED, RunRecord
from emobench.records.tracked import TrackedRun
from emobench.storage.results import flattened

BUDGET = "full"  # no setting changes this, or a cheap run could stand beside a claim

# `or_label` matters only on another dataset than the paper's.
_NOT_COMPARED = (*WHERE_AND_HOW_MUCH, "target.or_label")
_PRECISIONS = ("model.precision", "encoder.precision")
# Runs that name scikit-learn's own classes solved the same problem as their faster subclasses do.
_SUBCLASSES = {
    "sklearn.svm.SVC": "emobench.models.svm.SVC",
    "sklearn.linear_model.LogisticRegression": "emobench.models.logistic.LogisticRegression",
}


@dataclass(frozen=True)
class Match:
    """A run, and each override by which it departs from the cell, with its footnote."""

    run: TrackedRun
    footnotes: Mapping[str, str]


@dataclass
class Matcher:
    """Matches the runs of one paper or recipe to its cells. Composing is slow, so it comes last."""

    paper: str
    runs: Sequence[TrackedRun]  # newest first
    group: str = "paper"
    jobs_: dict[tuple[str, ...], Job | None] = field(default_factory=dict, init=False)
    swapped_: dict[tuple[str, ...], bool] = field(default_factory=dict, init=False)

    def __post_init__(self) -> None:
        known, names = options(self.group), (self.paper, self.paper + PUBLISHED)
        files = (SHIPPED / "conf" / self.group / f"{name}.yaml" for name in names)
        shipped = list(filter(Path.is_file, files))
        self.is_edited = any(known[path.stem] != path for path in shipped)
        # A user's own conf/budget/full.yaml or conf/model/ must not redefine a shipped paper.
        self.roots = [SHIPPED] if shipped and not self.is_edited else config_roots()

    def details(self) -> Settings | None:
        """Return the `paper` or `recipe` block as its config has it today, if that is found."""
        job = self.job(self.paper + PUBLISHED, []) or self.job(self.paper, [])
        return job.settings[self.group] if job else None

    def find(self, config: str, cell: Sequence[str], leaky: bool = False) -> Match | Reason:
        """Return the newest run with this cell's settings, or the reason why there is none."""
        not_composed = Reason(f"{self.group}={config} cannot be composed here")
        if not (base := self.job(config, [own for own in cell if key_of(own) == "dataset"])):
            return not_composed
        named = (base.settings["paper"] or {}).get("alternatives") or {}
        runs = self.eligible(str(base.choices["dataset"]), named)
        if isinstance(runs, Reason):
            return runs
        still_open = [own for own in named if key_of(own) not in map(key_of, cell)]
        plain = [self._plain_differences(config, cell, run) for run in runs]
        runs = [run for run, keys in zip(runs, plain, strict=True) if not keys]
        nearest = [] if runs else plain
        refusal = None
        for run in runs:
            taken = [own for own in still_open if _ran_with(run.content, own)]
            if not (job := self.job(config, [*cell, *taken])):
                taken, job = [], self.job(config, cell)  # the cell lacks the alternative's step
            if not job:
                return not_composed
            keys = _differences(job, run.content)
            if others := [key for key in keys if key not in _PRECISIONS]:
                nearest.append(others)
            elif not (leaky or config.endswith(PUBLISHED)) and (
                fault := not_leak_free(run.content)
            ):
                refusal = refusal or fault
            else:
                notes = {own: named[own] for own in taken}
                notes |= _unchecked_notes(run.content)
                return Match(run, notes | _precision_notes(run.content, keys))
        if refusal:
            return refusal
        keys = min(nearest, key=len)
        return Reason(f"not run with these settings; the nearest differs in {listing(keys, 2)}")

    def _plain_differences(self, config: str, cell: Sequence[str], run: TrackedRun) -> list[str]:
        """Return what sets a run apart from a cell at a glance, which spares composing the cell."""
        keys, settings = [], _compared(run.content.settings)
        for key, override in {key_of(own): own for own in cell}.items():
            if key in GROUPS:
                if self._has_another(config, override, run):
                    keys.append("target.name" if key == "target" else key)
            elif key in settings and key not in ("target.name", *_PRECISIONS):
                value = _value_of(override)
                if _is_literal(value) and override[0] != "~" and value != settings[key]:
                    keys.append(key)
        return keys

    def _has_another(self, config: str, choice: str, run: TrackedRun) -> bool:
        """Tell whether a run has another component than `choice` picks. Many cells ask this."""
        if (asked := (config, choice, run.run_id)) not in self.swapped_:
            job, key = self.job(config, [choice]), key_of(choice)
            targets = (own for own in _compared(run.content.settings) if "_target_" in own)
            classes = {own.removesuffix("._target_") for own in targets}
            telling = {key, f"{key}.name"} | {c for c in classes if c.startswith(f"{key}.")}
            self.swapped_[asked] = bool(job and telling & set(_differences(job, run.content)))
        return self.swapped_[asked]

    def eligible(
        self, dataset: str, alternatives: Collection[str] = ()
    ) -> list[TrackedRun] | Reason:
        """Return the runs on all of this dataset with the full budget, or why there are none."""
        if not self.runs:
            return Reason("not compared: run on shuffled labels only")
        if not (runs := [r for r in self.runs if r.content.choices["dataset"] == dataset]):
            others = sorted({run.content.dataset for run in self.runs})
            return Reason(f"not compared: run on {listing(others, 3)}, not on {dataset}")
        if not (runs := [run for run in runs if not _is_on_placebo(run.content)]):
            return Reason(f"not compared: run on a placebo, not on {dataset}")
        if not (runs := [run for run in runs if _has_enough_data(run.content, alternatives)]):
            return Reason(f"not run on the complete {dataset} dataset")
        runs = [run for run in runs if run.content.choices["budget"] == BUDGET]
        return runs or Reason(f"not run with budget={BUDGET}")

    def job(self, config: str, overrides: Sequence[str]) -> Job | None:
        """Compose a config with the full budget, if that can be done here."""
        key = (f"{self.group}={config}", f"budget={BUDGET}", *overrides)
        if key not in self.jobs_:
            self.jobs_[key] = None
            with suppress(EmobenchError):
                self.jobs_[key] = Job.compose(key, self.roots)
        return self.jobs_[key]


def not_leak_free(result: RunRecord) -> Reason | None:
    """Say why a run may not fill a leak-free cell."""
    if result.leaks:
        return Reason(f"the run leaks: {listing(result.leaks)}")
    if not result.is_ranked:
        return Reason(f"the run is confounded by {' and '.join(result.confounds or ())}")
    return None


def _is_on_placebo(result: RunRecord) -> bool:
    return any(kind.code == "placebo" for kind in result.note_kinds)


def _has_enough_data(result: RunRecord, alternatives: Collection[str]) -> bool:
    """Tell whether a run has all of its dataset, or the part that a paper says it took."""
    part = f"dataset.subjects={result.data.n_subjects}"
    return result.data.complete or (
        part in alternatives and _ran_with(result, part) and not result.data.excluded
    )


def _unchecked_notes(result: RunRecord) -> dict[str, str]:
    if result.confounds is None:
        return {"not checked for confounds": "Repeat the run to check it."}
    lacking = (own for own in result.findings if own.withholds_pass)
    return {f"not checked for {own.check}": own.message for own in lacking}


@cache
def _value_of(override: str) -> Any:
    with suppress(HydraException):
        return OverridesParser.create().parse_overrides([override])[0].value()
    return None  # composing refuses it


def _is_literal(value: Any) -> bool:
    return isinstance(value, int | float | str) and "${" not in str(value)


def _ran_with(result: RunRecord, override: str) -> bool:
    key = key_of(override)
    if key in result.choices:
        return result.choices[key] == _value_of(override)
    settings = dict(flattened(result.settings))
    return (settings[key] if key in settings else _default(key, settings)) == _value_of(override)


def _precision_notes(result: RunRecord, keys: Sequence[str]) -> dict[str, str]:
    settings = dict(flattened(result.settings))
    note = "The network trained in another number format, which can move a score."
    return {f"{key}={settings.get(key)}": note for key in keys}


def _compared(settings: Settings) -> dict[str, Any]:
    return {
        key: _SUBCLASSES.get(value, value) if key == "model._target_" else value
        for key, value in flattened(settings)
        if key not in _NOT_COMPARED and (key in _PRECISIONS or not is_about_hardware(key))
    }


def _differences(job: Job, result: RunRecord) -> list[str]:
    """Return the keys that differ. Of a swapped component, only its group."""
    settings = {"dataset": job.settings["dataset"], **job.decisive_settings}
    wanted, actual = _compared(json.loads(json.dumps(settings))), _compared(result.settings)
    if wanted.get("target.name") is not None:  # `usual` may have come to the same target
        actual["target.name"] = result.data.target
    keys = [key for key in {**wanted, **actual} if wanted.get(key) != actual.get(key)]
    swapped = tuple(key.removesuffix("_target_") for key in keys if key.endswith("._target_"))
    # A run from before a key existed did what the key's default does.
    keys = [
        key
        for key in keys
        if not key.startswith(swapped) and (key in actual or _default(key, wanted) != wanted[key])
    ]
    return [*(own[:-1] for own in swapped if not own[:-1].startswith(swapped)), *keys]


def _default(key: str, settings: Settings) -> Any:
    """Return the default of an argument of one of our own classes."""
    owner, _, name = key.rpartition(".")
    target = str(settings.get(f"{owner}._target_"))
    if target.startswith("emobench."):  # a stored run must not make us import anything else
        with suppress(ImportError, KeyError, TypeError, ValueError):
            return inspect.signature(get_object(target)).parameters[name].default
    return inspect.Parameter.empty
