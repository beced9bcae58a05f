"""From a grid of cells to a table: finding the header below a title, and passing over what is not data."""

from __future__ import annotations

import itertools
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ..network.limits import check_table
from ..network.messages import Log, listing, tr
from ..network.table import Figure, Geometry, Kept, Table
from . import words
from .angle_columns import part_of
from .field_matching import all_spellings, is_called
from .fields import Field
from .headers import split_header
from .values import NUMBER, text_of, ungrouped

Grid = Sequence[Sequence[Any]]
SEARCHED_ROWS = 60
_PAST_A_CIRCLE = re.compile(r"(3[6-9]\d|[4-9]\d\d|\d{4})(°|[-: ]\d\d?[-: ])")
_UNIT_IN_TITLE = re.compile(r"\b(gons?|grads?|feet|ft|mm|dms|d+\.mmss|гон\w{0,2}|фут\w{0,2}|мм)\b", re.IGNORECASE)


@dataclass(frozen=True)
class Heading:
    """The header fills the rows from `start` to before `end`. `known` counts the names that we know."""

    names: list[str]
    start: int
    end: int
    known: int
    title: str = ""


@dataclass(init=False)
class NumberedTable(Table):
    """A table without its empty rows. `numbers` has the number by which the user knows each row."""

    numbers: Sequence[int] = ()

    def __init__(
        self,
        columns: dict[str, list[Any]] | None = None,
        types: dict[str, type] | None = None,
        aliases: dict[str, str] | None = None,
        geometry: Geometry | None = None,
        shapes: list[Any] | None = None,
        kept: Kept | None = None,
        numbers: Sequence[int] = (),  # released in this place
        figures: dict[str, Figure] | None = None,
    ) -> None:
        super().__init__(columns or {}, types or {}, aliases or {}, geometry, shapes or [], kept, figures or {})
        self.numbers = numbers

    @classmethod
    def of(cls, table: Table) -> NumberedTable:
        rows = [row for row, cells in enumerate(zip(*table.columns.values())) if any(map(text_of, cells))]
        columns = {name: [cells[row] for row in rows] for name, cells in table.columns.items()}
        return cls(columns, geometry=table.geometry, numbers=[row + 1 for row in rows])


def find_heading(grid: Grid, fields: list[Field]) -> Heading:
    """The one to three rows that name most fields; else the first row that is not empty.

    Points may be called E, H or M, like fields and units. Their rows must not be taken for the header.
    """
    known = all_spellings(fields) | words.X | words.Y | words.LENGTH
    of_text = all_spellings(field for field in fields if field.kind is str)

    def texts(names: list[str]) -> int:
        return sum(is_called(name, of_text) and not split_header(name)[1] for name in names)

    filled = (index for index, row in enumerate(grid) if any(map(text_of, row)))
    rows = {
        index: [" ".join(text_of(cell).split()) for cell in grid[index]]
        for index in itertools.islice(filled, SEARCHED_ROWS)
    }
    first = next(iter(rows), 0)
    names, start, end = rows.get(first, []), first, first + 1
    best = max(_score(names, known), (1, len(names) + 1))
    for top, row in rows.items():
        stacked = row
        for below in range(top + 1, top + 4):
            units_again = (start, end) == (top, below - 1) and _only_units(rows[below - 1])
            score = _score(stacked, known)
            if score > best or (units_again and score[0] >= best[0] > 1):
                # More rows of the same header keep all its columns of text. A header below a title has at least one.
                wanted = texts(names) if top == start else min(texts(names), 1)
                is_data = best[0] > 1 and texts(stacked) < wanted
                if not is_data:
                    names, start, end, best = stacked, top, below, score
            if below not in rows or sum(map(bool, row)) < 2 or any(re.match(r"[-+]?\d", cell) for cell in rows[below]):
                break
            stacked = _stacked(stacked, rows[below], known)
    title = " ".join(cell for index, row in rows.items() if index < start for cell in row if cell)
    return Heading(names, start, end, _score(names, known)[0], title)


def _only_units(row: list[str]) -> bool:
    return not any(split_header(cell)[0] for cell in row)


def _is_known(name: str, known: frozenset[str]) -> bool:
    stem, part = part_of(name)
    return is_called(name, known) or (part in ("deg", "min", "sec") and is_called(stem, known))


def _score(names: list[str], known: frozenset[str]) -> tuple[int, int]:
    """How many different names are known, and how many of them state a unit."""
    found = {name for name in names if name and _is_known(name, known)}
    return len(found), sum(bool(split_header(name)[1]) for name in found)


def _stacked(upper: list[str], lower: list[str], known: frozenset[str]) -> list[str]:
    """Two rows of a header as one. A merged cell has its text in the first of its columns."""
    names, group = [], ""
    for top, low in itertools.zip_longest(upper, lower, fillvalue=""):
        low = "" if low in words.DASHES else low
        group = top or (group if low else "")
        name, unit = split_header(group)
        own_name, own_unit = split_header(low)
        both = " ".join(filter(None, (*name, *own_name, own_unit or unit)))
        if not low:
            names.append(top)
        elif top and unit and own_unit not in ("", unit, "deg"):
            names.append(f"{top} / {low}")
        elif _is_known(both, known) or not own_name or not is_called(low, known) or _qualifies(name):
            names.append(both)
        else:
            names.append(low if own_unit or not unit else f"{low} {unit}")
    return names


def _qualifies(group: tuple[str, ...]) -> bool:
    """Under "Increments" or "Corrected", X and Angle are not the values themselves."""
    stems = ("incr", "delta", "corr", "adjus", "resid", "sd", "sigma", "std", "прир", "попр", "випр", "испр", "ск")
    return any(word.startswith(stems) or words.SIDES.get(words.plain(word)) == "right" for word in group)


def table_under(heading: Heading, grid: Grid, title: str, log: Log) -> Table:
    """A row for each row of the grid, so that row numbers hold. Those that are not data are empty."""
    width = max(map(len, grid), default=0)
    check_table(title, len(grid), width)
    idle = _idle_rows(heading, grid)
    rows = [() if index < heading.end or index in idle else row for index, row in enumerate(grid)]
    columns: dict[str, list[Any]] = {}
    for name, cells in itertools.zip_longest(heading.names, itertools.zip_longest(*rows)):
        name = name or ""
        # Blanks keep equal names apart, so that they can be refused as doubtful.
        while name in columns:
            name += " "
        columns[name] = [None if cell == "" else cell for cell in cells or [None] * len(rows)]
    if idle:
        text = tr(
            "{title}: totals, column numbers or a repeated header are passed over in row {rows}.",
            title=title,
            rows=listing(index + 1 for index in sorted(idle)),
        )
        log.note(text)
    unit = _UNIT_IN_TITLE.search(heading.title)
    if unit and not any(split_header(name)[1] for name in heading.names):
        text = tr(
            "{title}: the text above the header mentions “{unit}”, but units are not read from there. State them in "
            "the header, as in “Distance (ft)”, or in the parameters.",
            title=title,
            unit=unit[0],
        )
        log.warn(text)
    return Table(columns)


def headed(columns: dict[str, list[Any]], fields: list[Field], title: str, log: Log) -> dict[str, list[Any]]:
    """A layer's columns, named anew if the layer took a title for its header, or a row of units for data."""
    if any(isinstance(cell, float) for cells in columns.values() for cell in cells[:SEARCHED_ROWS]):
        return columns  # under a title, every column is text
    names = ["" if re.fullmatch(r"field_?\d+", name, re.IGNORECASE) else name for name in columns]
    heading = find_heading([names, *itertools.islice(zip(*columns.values()), SEARCHED_ROWS)], fields)
    if heading.end == 1 or heading.known < 2:
        return columns
    log.note(tr("{title}: the header ends in row {row} of the layer.", title=title, row=heading.end - 1))
    table = table_under(heading, [names, *map(list, zip(*columns.values()))], title, log)
    return {name: cells[1:] for name, cells in table.columns.items()}


def is_total(grid: Grid, index: int) -> bool:
    """Whether this row holds sums. That of a point called Sum is filled like the others, and adds nothing up."""
    texts = list(map(text_of, grid[index]))
    label = next((column for column, text in enumerate(texts) if text), 0)
    if not texts or not (texts[label].startswith(("Σ", "∑")) or words.plain(texts[label]) in words.TOTALS):
        return False
    if not any(texts[label + 1 :]) or texts[label].startswith(("Σ", "∑")) or any(map(_PAST_A_CIRCLE.match, texts)):
        return True
    rows = [row for row in (list(map(text_of, row)) for row in grid[:index]) if any(row)]
    columns = list(itertools.zip_longest(*rows, fillvalue=""))
    beside = [column for column in columns[label + 1 : label + 2] if not texts[label + 1]]
    totals = [(total, _numbers(column)) for text, column in zip(texts, columns) for total in _numbers([text])]
    sums = [len(parts) > 1 and total != 0 and math.isclose(total, sum(parts), rel_tol=1e-3) for total, parts in totals]
    return any(map(all, beside)) or 2 * sum(sums) >= max(len(sums), 1)


def _numbers(texts: Sequence[str]) -> list[float]:
    return [float(text) for text in (ungrouped(text).replace(",", ".") for text in texts) if NUMBER.fullmatch(text)]


def _idle_rows(heading: Heading, grid: Grid) -> set[int]:
    header = [list(row) for row in grid[heading.start : heading.end]]
    idle = {index for index in range(heading.end, len(grid)) if grid[index] in header and any(grid[index])}
    for row in grid[heading.end : heading.end + 1]:
        numbers = [text for text in map(text_of, row) if text]
        if len(numbers) > 3 and numbers == [str(number + 1) for number in range(len(numbers))]:
            idle.add(heading.end)
    data = grid[heading.end :]
    for index in range(max(heading.end, len(grid) - SEARCHED_ROWS), len(grid)):
        texts = [text for text in map(text_of, grid[index]) if text]
        # A point may be called Sum, but then it is named more than once or has a name beside it.
        alone = texts and not any(text[0].isalpha() for text in texts[1:])
        if alone and is_total(data, index - heading.end) and sum(texts[0] in row for row in grid) < 2:
            idle.add(index)
    return idle
