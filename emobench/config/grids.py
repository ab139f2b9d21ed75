"""Grids: named rows and columns, each a list of overrides. A paper's tables are grids too."""

from collections.abc import Mapping
from typing import Any

from omegaconf import DictConfig, OmegaConf

from emobench.config.overrides import quoted
from emobench.errors import EmobenchError, require_choice

_AXES = {"row": "rows", "column": "columns"}


def overrides_of(grid: Mapping[str, Any], row: object, column: object) -> list[str]:
    """Return the overrides of one cell: the grid's `settings`, its row's, then its column's."""
    lists = [grid.get("settings") or []]
    for key, name in {"row": row, "column": column}.items():
        named = {str(label): own for label, own in (grid.get(_AXES[key]) or {}).items()}
        if name is not None and not named:
            raise EmobenchError(f"{key}={name} needs an experiment that has {_AXES[key]}.")
        if name is not None:
            require_choice(key, str(name), named)
            lists.append(named[str(name)] or [])
    if not all(isinstance(own, list) and all("=" in str(o) for o in own) for own in lists):
        raise EmobenchError("grid: settings, each row and each column must be lists of key=value.")
    return [str(override) for own in lists for override in own]


def cell_overrides(config: DictConfig) -> list[str]:
    """Return the overrides of the cell that a config's `row` and `column` name."""
    return overrides_of(_grid(config), config.row, config.column)


def sweep_of(config: DictConfig) -> dict[str, str]:
    """Return the sweep over all cells of a config's grid."""
    grid = _grid(config)
    return {
        key: ",".join(quoted(str(name)) for name in grid[axis])
        for key, axis in _AXES.items()
        if grid.get(axis)
    }


def unclaimed_cells(config: DictConfig) -> list[tuple[str | None, str | None]]:
    """Return the row and column of each job for which a paper's table has no figure."""
    grid = _grid(config)
    percent, columns = grid.get("percent"), list(map(str, grid.get("columns") or ()))
    rows = list(map(str, grid.get("rows") or ()))
    if not isinstance(percent, list) or not percent:
        return []
    if any(not isinstance(line, list) or len(line) != len(columns) for line in percent) or (
        rows and len(rows) != len(percent)
    ):
        return []  # the report says what is wrong with such a table
    # Where the rows are subjects or classes, one job gives a whole column.
    lines: Any = {row: [own] for row, own in zip(rows, percent, strict=False)} or {None: percent}
    return [
        (row, column)
        for row, own in lines.items()
        for place, column in enumerate(columns)
        if all(line[place] is None for line in own)
    ]


def _grid(config: DictConfig) -> Any:
    return {} if config.grid is None else OmegaConf.to_container(config.grid, resolve=True)
