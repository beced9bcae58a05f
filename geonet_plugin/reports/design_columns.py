"""What the layers and reports on drawn traverses share."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from ..network.messages import listing, names_by_text, tr
from ..network.table import Geometry, Table
from ..traverses.shape_lines import Lines
from .page import Markup, cut_note, grid, markup, number

Column = tuple[str, type, str, Callable[[Any], Any]]  # name, type, alias, and its value for one result
MOST_LISTED, MOST_DRAWN, MOST_STATIONS = 200, 8, 500  # in a report: lines listed, lines drawn, stations of a drawn one


def add_columns(table: Table, results: Sequence[Any], columns: Iterable[Column]) -> Table:
    """A row for each result, with empty cells where it is None."""
    for name, kind, alias, value in columns:
        table.add(name, kind, alias, [None if result is None else value(result) for result in results])
    return table


def table_of_parts(lines: Lines, rows: Sequence[int], geometry: Geometry, shapes: list[Any]) -> Table:
    """Features that belong to these rows of the input, with their attributes."""
    table = Table(geometry=geometry, shapes=shapes, kept=lines.kept and lines.kept.take(rows))
    table.add("line_no", int, tr("Row of the input layer"), [row + 1 for row in rows])
    return table


def cell(value: Any, decimals: int = 1) -> str:
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    return value if isinstance(value, str) else number(value, decimals)


def listed(
    table: Table, names: list[str], rows: list[int], columns: list[tuple[str, str, int]], flagged: set[int]
) -> Markup:
    """These rows of an output layer. A column is its field, its heading and its decimals."""
    cells = [[names[row], *(cell(table.columns[name][row], places) for name, _, places in columns)] for row in rows]
    text = [0, *(index + 1 for index, column in enumerate(columns) if table.types[column[0]] in (str, bool))]
    return grid([tr("Traverse"), *(column[1] for column in columns)], cells, text, [row in flagged for row in rows])


def notes_grid(names: list[str], notes: list[str]) -> Markup:
    """The lines that share each note."""
    rows = [[listing(group), text] for text, group in names_by_text(names, notes).items()]
    return markup([grid([tr("Traverse"), tr("Note")], rows[:MOST_LISTED], (0, 1)), cut_note(MOST_LISTED, len(rows))])
