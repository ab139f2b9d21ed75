"""The tidy table with its seeds averaged: methods down, and columns across."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from emobench.datasets.base import natural_key
from emobench.errors import EmobenchError, listing, require_choice
from emobench.records.tracked import TrackedRun
from emobench.report.results.columns import Column
from emobench.report.results.entries import Entry, Section
from emobench.report.results.names import facets_of, shared_overrides
from emobench.report.results.rows import result_rows
from emobench.report.results.settings import is_value, lies_under, settings_of


@dataclass(frozen=True)
class Grid:
    """Entries, in the order in which their methods are shown within a section."""

    entries: Sequence[Entry]
    shared: Sequence[str] = ()  # overrides of every method, which the names leave out
    along: str | None = None  # the setting whose values the entries have

    @classmethod
    def of(
        cls, runs: Sequence[TrackedRun], metric: str | None = None, along: str | None = None
    ) -> "Grid":
        """Group runs, which come newest first. Methods are in the order in which they were run."""
        groups = defaultdict(list)
        for row in result_rows(runs, along):
            if not row.superseded:
                groups[row.method, row.column, row.value].append(row.run)
        entries = [
            Entry(method, column, own, metric, value)
            for (method, column, value), own in groups.items()
        ]
        entries.sort(key=lambda own: (own.runs[-1].ended, natural_key(own.method)))
        return cls(entries, shared_overrides([run.content for run in runs], along), along)

    @cached_property
    def sections(self) -> dict[str, Section]:
        """Each method, from top to bottom, with the best section that it has in any column."""
        best: dict[str, Section] = {}
        for entry in self.entries:
            best[entry.method] = min(entry.section, best.get(entry.method, entry.section))
        return dict(sorted(best.items(), key=lambda pair: pair[1]))

    @property
    def methods(self) -> list[str]:
        """The methods' names, from top to bottom."""
        return list(self.sections)

    @cached_property
    def columns(self) -> dict[Column, list[Entry]]:
        """Each column's entries, those of recorded data first."""
        places = {method: place for place, method in enumerate(self.sections)}
        found = defaultdict(list)
        for entry in sorted(self.entries, key=lambda own: places[own.method]):
            found[entry.column].append(entry)
        order = sorted(found, key=lambda own: (own.synthetic, natural_key(own.title)))
        return {column: found[column] for column in order}

    def entry(self, method: str, column: Column) -> Entry | None:
        """Return a cell, if the method was run there."""
        return next((own for own in self.columns[column] if own.method == method), None)

    def is_best(self, entry: Entry) -> bool:
        """Tell whether an entry has rivals in its column and section, and none is better."""
        column = self.columns[entry.column]
        merits = [own.merit for own in column if own.section == entry.section and own.is_ranked]
        return entry.is_ranked and len(merits) > 1 and entry.merit == max(merits)

    def uneven_keys(self, method: str) -> list[str]:
        """Return the settings of a method that are not the same in all of its columns."""
        facets = [facets_of(own.runs[0].content) for own in self.entries if own.method == method]
        keys = dict.fromkeys(
            key for own in facets for key in own if not lies_under(key, self.along)
        )
        return [key for key in keys if len({own.get(key) for own in facets}) > 1]

    def find(self, typed: str) -> str:
        """Return the method with this name, or the only one with these words, settings or run."""
        words = typed.split()
        bare = sorted(word.removeprefix("model=").removeprefix("paper=") for word in words)
        exact = [own for own in self.methods if own == typed]
        exact = exact or [own for own in self.methods if sorted(own.split()) == bare]
        fitting = (own for own in self.entries if words and all(_has(own, w) for w in words))
        found = exact or list(dict.fromkeys(own.method for own in fitting))
        if len(found) != 1:
            names = listing((f"'{own}'" for own in found or self.methods), most=20)
            count = f"{len(found)} methods" if found else "no method"
            raise EmobenchError(f"'{typed}' names {count}, and must name one. Choose from {names}.")
        return found[0]

    def renamed(self, names: Mapping[str, str]) -> "Grid":
        """Give methods other names. Two of one name become one row, unless they share a column."""
        entries = [replace(own, method=names.get(own.method, own.method)) for own in self.entries]
        taken: dict[object, str] = {}
        for old, new in zip(self.entries, entries, strict=True):
            other = taken.setdefault((new.method, new.column, new.value), old.method)
            if other != old.method:
                raise EmobenchError(
                    f"--name: '{other}' and '{old.method}' would both be called '{new.method}' "
                    f"on {new.column.title}. Give them different names."
                )
        return replace(self, entries=entries)

    def retitled(self, headings: Mapping[str, str]) -> "Grid":
        """Give datasets and targets other names."""
        known = dict.fromkeys(name for own in self.columns for name in (own.dataset, own.target))
        for old in headings:
            require_choice("--heading", old, known)
        columns = {own: own.retitled(headings) for own in self.columns}
        if len({own.title for own in columns.values()}) < len(columns):
            raise EmobenchError("--heading would give two columns one name. Choose different ones.")
        return replace(self, entries=[replace(e, column=columns[e.column]) for e in self.entries])

    def only(self, methods: Sequence[str]) -> "Grid":
        """Keep these methods, in this order."""
        kept = [own for own in self.entries if own.method in methods]
        return replace(self, entries=sorted(kept, key=lambda own: methods.index(own.method)))


def _has(entry: Entry, word: str) -> bool:
    key, is_pair, value = word.partition("=")
    if word in entry.method.split():
        return True
    if is_pair:
        settings = settings_of(entry.runs[0].content)
        return key in settings and is_value(settings[key], value)
    return len(word) >= 6 and any(run.run_id.startswith(word) for run in entry.runs)
