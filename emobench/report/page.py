"""The report: one HTML page that needs no other file, and its tables and pictures beside it."""

import base64
import io
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from functools import partial
from importlib import metadata
from itertools import chain, islice, zip_longest
from operator import call
from pathlib import Path
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from matplotlib.figure import Figure

from emobench._utils.files import write_text
from emobench.parallel import AUTO, Workers
from emobench.records.cells import Reason, Score
from emobench.records.findings import BASELINES, LEAKS
from emobench.records.tracked import Store, TrackedRun
from emobench.report.figures.boxes import averaging_boxes
from emobench.report.figures.gaps import gap_figure
from emobench.report.figures.paper.curve import TRAIN_SUBJECTS, curve_figure, varied
from emobench.report.figures.paper.methods import scores_figure
from emobench.report.figures.paper.sheet import Drawn
from emobench.report.figures.runs import figures_of
from emobench.report.figures.style import drawing, save
from emobench.report.results.grid import Grid
from emobench.report.results.settings import settings_of
from emobench.report.tables.checklist import checklist
from emobench.report.tables.claims import papers, runs_by
from emobench.report.tables.gaps import Gap, gaps
from emobench.report.tables.leaderboard import boards_of
from emobench.report.tables.paper import PaperTable
from emobench.report.tables.recipes import recipes
from emobench.report.tables.table import Table
from emobench.report.text import describe
from emobench.report.text.verdict import Verdict

_GAPS_IN_A_PICTURE, _MOST_PICTURES = 8, 12
_MOST_COLUMNS, _MOST_METHODS, _WIDTH = 12, 30, 4.6
_WITHIN_A_FIGURE = re.compile(r"(?<=\b[pd]) (?=[=<] )|(?<=\b[pd] [=<]) |(?<=\d,) (?=-?\d)")
_OURS = r"(table|figure)-\d+-[\w-]*\.(csv|md|tex|png|pdf)|checklist-[0-9a-f]{32}\.md"
_MEDIA = {".csv": "text/csv", ".md": "text/markdown", ".tex": "application/x-tex"}


def write_report(
    store: Store,
    path: Path,
    n_illustrated: int,
    asked: Table | None = None,
    wanted: Sequence[TrackedRun] = (),
) -> None:
    """Write the page. Only `wanted` and `n_illustrated` more runs get figures, which are slow."""
    files = _Files(path.with_name(f"{path.stem}_files"))
    files.clear()
    grid = Grid.of(store.runs)
    found, boards, overview = gaps(store), boards_of(grid), _overview(grid)
    audited = [arm.run_id for gap in found for key, _, arm in gap.arms if "shuffled" not in key]
    by_place = [
        row.run_id for rows in zip_longest(*(b.rows for b in boards)) for row in rows if row
    ]
    runs = {run.run_id: run for run in store.runs}
    leading = [key for key in dict.fromkeys([*audited, *by_place]) if key and key in runs]
    with drawing():
        pictures = [files.picture(shown) for shown in _batches(found)[:_MOST_PICTURES]]
        curves = [files.drawn(own, "curve") for own in _curves(store.runs)]
        side_by_side = [
            (own.entries, files.drawn(scores_figure(own, _WIDTH), next(iter(own.columns)).title))
            for own in _contests(grid)[:n_illustrated]
        ]
        boxes = {
            name: _address(figure)
            for name, own in runs_by("paper", store.runs).items()
            if (figure := averaging_boxes([run.content for run in own]))
        }
    illustrated = dict.fromkeys([*(run.run_id for run in wanted), *leading[:n_illustrated]])
    of_papers, of_recipes, drawn = _side_by_side(
        [partial(papers, own) for own in runs_by("paper", store.runs).values()],
        [partial(recipes, own) for own in runs_by("recipe", store.runs).values()],
        [partial(_drawn, runs[key]) for key in illustrated],
    )
    figures = dict(zip(illustrated, drawn, strict=True))
    page = _template().render(
        store=store,
        runs={key: runs[key] for key in [*figures, *leading, *runs]},
        gaps=found,
        pictures=pictures,
        boards=boards,
        curves=curves,
        overview=overview,
        side_by_side=side_by_side,
        boxes=boxes,
        asked=asked,
        papers=list(chain(*of_papers)),
        recipes=list(chain(*of_recipes)),
        checklist=files.checklist,
        figures=figures,
        downloads=files.table,
        files=files.folder.name,
        experiments=sorted({name for run in store.runs for name in run.experiments}),
        datasets=sorted({run.content.dataset for run in store.runs}),
        now=datetime.now(UTC).timestamp(),
        version=metadata.version("emobench"),
    )
    write_text(path, page)


@dataclass(frozen=True)
class _Picture:
    gaps: list[Gap]
    address: str


@dataclass
class _Files:
    """The numbered files beside the page."""

    folder: Path
    stems_: list[Path] = field(default_factory=list, init=False)

    def clear(self) -> None:
        """Remove an earlier report's files, so that none is taken for part of this one."""
        self.folder.mkdir(parents=True, exist_ok=True)
        for path in self.folder.iterdir():
            if re.fullmatch(_OURS, path.name):
                path.unlink()

    def table(self, table: Table) -> list[tuple[str, str]]:
        """Save a table, and return each file's name and its content as an address."""
        paths = table.save(self._stem("table", table.title))
        return [(path.name, _data_uri(_MEDIA[path.suffix], path.read_bytes())) for path in paths]

    def checklist(self, run: TrackedRun) -> tuple[Table, str, str]:
        """Save a run's checklist as Markdown, and return it with its file's name and address."""
        table, name = (
            checklist(run.content),
            f"checklist-{re.sub(r'[^0-9A-Za-z]', '', run.run_id)}.md",
        )
        content = table.markdown().encode()
        (self.folder / name).write_bytes(content)
        return table, name, _data_uri(_MEDIA[".md"], content)

    def picture(self, shown: list[Gap]) -> _Picture:
        """Save a picture of gaps for print and for the screen, and return it for the page."""
        return _Picture(shown, self._saved(gap_figure(shown), f"leak gap {shown[0].dataset}"))

    def drawn(self, drawn: Drawn, title: str) -> tuple[str, str]:
        """Save a figure over runs likewise, and return its address and its caption."""
        return self._saved(drawn.figure, title), drawn.caption

    def _saved(self, figure: Figure, title: str) -> str:
        stem = self._stem("figure", title)
        for suffix in (".png", ".pdf"):
            save(figure, stem.with_suffix(suffix))
        return _address(figure)

    def _stem(self, kind: str, title: str) -> Path:
        number = 1 + sum(stem.name.startswith(kind) for stem in self.stems_)
        words = re.sub(r"[^a-z0-9]+", "-", title.lower())[:60].strip("-")
        self.stems_.append(self.folder / f"{kind}-{number:02}-{words}")
        return self.stems_[-1]


def _overview(grid: Grid) -> Table | None:
    """Return the table across datasets, if a method spans two of them and it can be taken in."""
    if len(grid.columns) > _MOST_COLUMNS or len(grid.methods) > _MOST_METHODS:
        return None
    scored = replace(grid, entries=[own for own in grid.entries if own.result.has_predictions])
    return PaperTable(scored).table() if len(scored.entries) > len(scored.methods) else None


def _contests(grid: Grid) -> list[Grid]:
    """Return each column in which a few methods have a score."""
    found = ([e for e in own if e.result.has_predictions] for own in grid.columns.values())
    return [replace(grid, entries=own) for own in found if 1 < len(own) <= _MOST_METHODS]


def _curves(runs: Sequence[TrackedRun]) -> Iterator[Drawn]:
    """Draw the calibration curves and the learning curves."""
    for key in ("adapt.k", TRAIN_SUBJECTS):
        having = [run for run in runs if key in settings_of(run.content)]
        if len({settings_of(run.content)[key] for run in having}) > 1:
            lines = varied(Grid.of(having, along=key))
            for entries in list(lines.columns.values())[:_MOST_PICTURES]:
                yield curve_figure(replace(lines, entries=entries), _WIDTH)


def _side_by_side(*kinds: Sequence[Callable[[], Any]]) -> list[list[Any]]:
    """Make the slow parts of the page on idle cores too, and return each kind's in order."""
    made = iter(Workers(AUTO).map(call, list(chain(*kinds)), "Report"))
    return [list(islice(made, len(kind))) for kind in kinds]


def _drawn(run: TrackedRun) -> list[tuple[str, str]]:
    with drawing():
        return [(name, _address(figure)) for name, figure in figures_of(run.content)]


def _batches(found: Iterable[Gap]) -> list[list[Gap]]:
    """Group gaps so that a filter shows or hides a picture whole."""
    groups: dict[Any, list[Gap]] = {}
    for gap in found:
        groups.setdefault((gap.dataset, *gap.experiments), []).append(gap)
    size = _GAPS_IN_A_PICTURE
    return [own[at : at + size] for own in groups.values() for at in range(0, len(own), size)]


def _address(figure: Figure) -> str:
    content = io.BytesIO()
    figure.savefig(content, format="svg")
    return _data_uri("image/svg+xml", content.getvalue())


def _data_uri(media: str, content: bytes) -> str:
    return f"data:{media};base64,{base64.b64encode(content).decode()}"


def _template() -> Any:
    environment = Environment(
        loader=PackageLoader("emobench.report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(
        describe=describe, leaks=LEAKS, baselines=BASELINES, verdict_of=Verdict
    )
    environment.tests.update(
        score=lambda cell: isinstance(cell, Score), reason=lambda cell: isinstance(cell, Reason)
    )
    environment.filters["unbroken"] = partial(_WITHIN_A_FIGURE.sub, "\N{NO-BREAK SPACE}")
    environment.filters["date"] = lambda at: f"{datetime.fromtimestamp(at, UTC):%Y-%m-%d %H:%M} UTC"
    return environment.get_template("page.html")
