"""Output tables shown in a report, so that its numbers are those of the layers."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from ..network.messages import tr
from ..network.table import Table
from .page import MOST_ROWS, Markup, cut_note, grid, markup, number

Columns = Mapping[str, "int | None"]  # field → its decimals, or None to show it as it is

VALUE_NAMES: Columns = dict.fromkeys(("row", "kind", "station", "backsight", "target"))


def listed(
    table: Table,
    columns: Columns,
    rows: Iterable[int] | None = None,
    flagged: Sequence[Any] = (),
    headings: Mapping[str, str] | None = None,
    most: int = MOST_ROWS,
) -> Markup:
    """Columns stand under their aliases, unless given shorter `headings`. `flagged` has an entry per table row."""
    wanted = list(range(len(table)) if rows is None else rows)
    shown, titles = wanted[:most], {**table.aliases, "row": tr("Row"), **(headings or {})}
    cells = [[_cell(table.columns[name][row], decimals) for name, decimals in columns.items()] for row in shown]
    text = [column for column, name in enumerate(columns) if table.types[name] in (str, bool)]
    flags = [bool(flagged[row]) for row in shown] if len(flagged) else ()
    return markup([grid([titles[name] for name in columns], cells, text, flags), cut_note(len(shown), len(wanted))])


def _cell(value: Any, decimals: int | None) -> Any:
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    return value if decimals is None or isinstance(value, str) else number(value, decimals)


def not_passed(table: Table) -> list[bool]:
    """A row that was not judged is not among them."""
    return [passed is False for passed in table.columns["passed"]]


def figures_grid(table: Table) -> Markup:
    """A table of statistics, as `figures_table` makes it."""
    cells = [
        [row["meaning"], number(row["value"], 0 if row["value"].is_integer() else 3)]
        for row in table.rows()
        if row["value"] is not None
    ]
    return grid([tr("Quantity"), tr("Value")], cells)
