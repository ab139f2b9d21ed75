"""What a run was scored on: its data, labels and split. Only within that are runs ranked."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from emobench._utils.files import digest
from emobench.records.runs import RunRecord, dataset_name
from emobench.report.results.settings import (
    DATA,
    DATA_GROUPS,
    split_settings,
    telling_keys,
    value_text,
)
from emobench.report.text.describe import protocol_text
from emobench.storage.results import flattened


@dataclass(frozen=True)
class Column:
    """One dataset, target and protocol."""

    dataset: str
    target: str
    split: str  # the protocol's option, if the columns have several protocols
    detail: str  # what else tells it from other columns of this dataset and target
    protocol: str
    source: str  # equal for columns of the same people, which are not independent
    synthetic: bool
    placebo: bool

    def retitled(self, headings: Mapping[str, str]) -> "Column":
        """Give the dataset or the target another name. Generated data still says that it is."""
        dataset = self.dataset
        if dataset in headings:
            dataset = _dataset_title(headings[dataset], self.synthetic, self.placebo)
        return replace(self, dataset=dataset, target=headings.get(self.target, self.target))

    @property
    def heading(self) -> str:
        """The title without the dataset."""
        return ", ".join(filter(None, [self.target, f"{self.split} {self.detail}".strip()]))

    @property
    def title(self) -> str:
        """A name that no other column has."""
        return f"{self.dataset}: {self.heading}"


def columns_of(runs: Sequence[RunRecord], by_settings: bool = False) -> list[Column]:
    """Return each run's column. `by_settings` ignores the content, for a curve over the data."""
    # A control's labels differ from all others, so it joins the runs whose labels it shuffled.
    true_labels = {_task(run): run.data.labels_digest for run in runs if not run.is_control}

    def key_of(run: RunRecord) -> str:
        data, task = run.data, _task(run)
        labels = true_labels.get(task, task) if run.is_control else data.labels_digest
        content = _data_settings(run) if by_settings else [data.recordings_digest, labels]
        scored_by = run.task.name, run.task.primary.name
        return digest(_heading(run), protocol_text(run), split_settings(run), content, scored_by)

    keys = list(map(key_of, runs))
    examples: dict[str, RunRecord] = {}
    for key, run in sorted(zip(keys, runs, strict=True), key=lambda own: bool(own[1].outside)):
        examples.setdefault(key, run)
    several = len({protocol_text(run) for run in examples.values()}) > 1
    details, sources = _details(examples, several), _sources(examples)
    columns = {
        key: Column(
            *_heading(run),
            split=(run.choices.get("protocol") or "") if several else "",
            detail=details[key],
            protocol=protocol_text(run),
            source=sources[key],
            synthetic=run.data.synthetic,
            placebo=_is_placebo(run),
        )
        for key, run in examples.items()
    }
    return [columns[key] for key in keys]


def _heading(run: RunRecord) -> tuple[str, str]:
    names = filter(None, [run.choices["dataset"], run.choices.get("test_dataset")])
    return _dataset_title(" to ".join(names), run.data.synthetic, _is_placebo(run)), run.data.target


def _dataset_title(name: str, synthetic: bool, placebo: bool) -> str:
    return f"{name} (placebo)" if placebo else dataset_name(name, synthetic)


def _is_placebo(run: RunRecord) -> bool:
    return any(kind.code == "placebo" for kind in run.note_kinds)


def _task(run: RunRecord) -> str:
    data, target = run.data, run.settings.get("target") or {}
    merged = target.get("classes")
    division = (
        target.get("threshold"),
        target.get("ties"),
        merged if isinstance(merged, Mapping) else None,
    )
    return digest(data.recordings_digest, data.target, data.classes, division)


def _data_settings(run: RunRecord) -> dict[str, Any]:
    groups = {group: run.settings.get(group) or {} for group in DATA_GROUPS}
    return {key: value for key, value in flattened(groups) if key != "target.name"}


def _details(examples: Mapping[str, RunRecord], several: bool) -> dict[str, str]:
    """Name what tells apart the columns of one dataset, target and kind of protocol."""
    neighbours: dict[object, list[str]] = defaultdict(list)
    for key, run in examples.items():
        neighbours[_heading(run), run.choices.get("protocol") if several else None].append(key)
    details = {}
    for keys in neighbours.values():
        facets = {key: _facets(examples[key], key) for key in keys}
        telling = telling_keys([list(facets.values())])
        for key, own in facets.items():
            words = (f"{name.rpartition('.')[2]}={own[name]}" for name in telling if name in own)
            details[key] = " ".join(words)
    return details


def _facets(run: RunRecord, key: str) -> dict[str, str]:
    found = {
        "task": run.task.name,
        **split_settings(run),
        "adapt.class_ratio": run.adapt.get("class_ratio"),
        "subjects": run.data.n_subjects,
        **{k: v for k, v in _data_settings(run).items() if not k.endswith(".path")},
        **{k: _last_part(v) for k, v in _data_settings(run).items() if k.endswith(".path")},
        DATA: key[:6],
    }
    return {name: value_text(value) for name, value in found.items() if value is not None}


def _last_part(path: object) -> str | None:
    return str(path).replace("\\", "/").rstrip("/").rpartition("/")[2] if path else None


def _sources(examples: Mapping[str, RunRecord]) -> dict[str, str]:
    """Join columns that test on the same recordings, or on parts of one folder."""
    sources = {key: key for key in examples}
    clues: tuple[Callable[[RunRecord], str], ...] = (_origin, lambda r: r.data.recordings_digest)
    for clue in clues:
        first: dict[str, str] = {}
        for key, run in examples.items():
            old, new = sources[key], sources[first.setdefault(clue(run), key)]
            sources = {own: new if source == old else source for own, source in sources.items()}
    return sources


def _origin(run: RunRecord) -> str:
    group = "test_dataset" if run.choices.get("test_dataset") else "dataset"
    if not (settings := run.settings.get(group)):
        return run.data.recordings_digest
    return digest(run.choices[group], [settings.get(key) for key in ("path", "nemar", "seed")])
