"""What the layers and reports on drawn traverses share."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import Any, Union

import numpy as np

from ...network.messages import listing, names_by_text, tr
from ...network.table import Figure, Geometry, Table
from ...traverses.shape_lines import Lines
from ..page import MOST_LISTED, Markup, cut_note, grid, markup, note, section
from ..table_view import listed

Column = tuple[str, Union[type, Figure], str, Callable[[Any], Any]]  # name, type, alias, and its value for one result
MOST_DRAWN, MOST_STATIONS = 8, 500  # in a report: lines drawn, and the stations of a drawn one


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


def lines_section(
    table: Table,
    names: list[str],
    rows: list[int],
    failed: list[int],
    title: str,
    text: str,
    columns: list[tuple[str, str, int]],
) -> Markup:
    """These rows of the layer of traverses, under their names. A column is its field, heading and decimals."""
    named = replace(table, columns={**table.columns, "name": names}, types={**table.types, "name": str})
    decimals = {"name": None, **{field: places for field, _, places in columns}}
    headings = {"name": tr("Traverse"), **{field: heading for field, heading, _ in columns}}
    flagged = np.isin(np.arange(len(names)), failed).tolist()
    return section(title, [note(text), listed(named, decimals, rows, flagged, headings, MOST_LISTED)] if rows else None)


def notes_grid(names: list[str], notes: list[str]) -> Markup:
    """The lines that share each note."""
    rows = [[listing(group), text] for text, group in names_by_text(names, notes).items()]
    return markup([grid([tr("Traverse"), tr("Note")], rows[:MOST_LISTED], (0, 1)), cut_note(MOST_LISTED, len(rows))])
