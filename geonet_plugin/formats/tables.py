"""Reader of CSV and xlsx tables: a point list, a field book with a row per sight, a level book or a traverse sheet."""

from __future__ import annotations

from collections.abc import Mapping

from ..network.messages import InputError, Log, listing, tr
from ..tables.angle_columns import part_of
from ..tables.cells import Cells
from ..tables.field_matching import all_spellings, called, is_called
from ..tables.fields import Field, correlation_fields, only
from ..tables.headers import split_header
from ..tables.heading import Grid, Heading, find_heading, table_under
from ..tables.values import NUMBER, text_of
from .book.field_book import FieldBook, ImportOptions
from .parsing.text import first_lines
from .sheets.table_levels import add_level_book, is_level_book, level_fields
from .sheets.table_points import add_points, listed_point_fields
from .sheets.table_sights import add_correlations, add_sights, sight_fields
from .sheets.table_text import first_rows, grid_of
from .sheets.table_traverse import add_traverse, sheet_fields

NAME = "CSV and xlsx tables"


def recognises(content: bytes) -> bool:
    fields = _all_fields()
    rows = first_rows(first_lines(content, 60), fields)
    return find_heading(rows, fields).known > 1 or _is_bare_point_list(rows)


def read(content: bytes, options: ImportOptions, log: Log) -> FieldBook:
    grid, _ = grid_of(content, _all_fields(), options.encoding, tr("Table"), log)
    return read_sheets({"": grid}, options, log)


def read_sheets(sheets: Mapping[str, Grid], options: ImportOptions, log: Log) -> FieldBook:
    book, fields, unknown = FieldBook(), _all_fields(), {}
    for name, grid in sheets.items():
        title = tr("Sheet “{name}”", name=name) if name else tr("Table")
        first = next(other for other, rows in sheets.items() if rows == grid)
        if first != name and grid:
            log.warn(tr("{copy} is the same as {first}, so it is read once.", copy=title, first=f"“{first}”"))
            continue
        heading = find_heading(grid, fields)
        if heading.known < 2 and _is_bare_point_list(grid):
            heading = _assumed_heading(grid, options, title, log)
        if not _add_sheet(book, grid, heading, title, options, log) and heading.names:
            unknown[title] = heading.names
    for title, names in unknown.items():
        text = tr(
            "{title} is not read: its header ({names}) is not that of a point list (id, e, n, h), a field book "
            "(station, target and a direction, angle, distance or dh), a level book (point, BS, FS) or a traverse "
            "sheet (station, angle, distance).",
            title=title,
            names=listing(filter(None, names), 20),
        )
        if sum("dh" in split_header(name)[0] for name in names) > 1:
            text += " " + tr("Give forward and back levelling a row each, under one column “dh”.")
        if not book.records:
            raise InputError(text)
        log.warn(text)
    return book


def _all_fields() -> list[Field]:
    return [*listed_point_fields(), *sight_fields(), *sheet_fields(), *level_fields(), *correlation_fields()]


def _add_sheet(book: FieldBook, grid: Grid, heading: Heading, title: str, options: ImportOptions, log: Log) -> bool:
    """Tell the kind of table from its header, and read it. False if it is of no kind that we know."""
    table = table_under(heading, grid, title, log)

    def named(fields: list[Field], *names: str) -> set[str]:
        return called(table.columns, only(fields, *names))

    sights, sheet = sight_fields(), sheet_fields()
    stations, targets = named(sights, "station"), named(sights, "target", "foresight")
    if named(correlation_fields(), "rho"):
        add_correlations(book, Cells(table, correlation_fields(), {}, title, log))
    elif is_level_book(table):
        add_level_book(book, Cells(table, level_fields(), {}, title, log), options)
    elif (
        (stations and targets)
        or named(sights, "stations", "obs_e", "obs_h")
        or (named(sights, "direction", "zenith", "face1") - called(table.columns, sheet) and targets)
    ):
        return add_sights(book, Cells(table, sights, {}, title, log), options)
    elif named(sheet, "id") and _has_traverse_values(list(table.columns)):
        add_traverse(book, table, heading.title, title, options, log)
    elif named(listed_point_fields(), "id") and named(listed_point_fields(), "e", "n", "h", "x", "y"):
        add_points(book, Cells(table, listed_point_fields(), {}, title, log), options)
    else:
        return False
    return True


def _has_traverse_values(columns: list[str]) -> bool:
    known = all_spellings(only(sheet_fields(), "angle", "azimuth"))
    return any(
        is_called(column, known) or is_called(part_of(column)[0], known) or part_of(column) == ("", "min")
        for column in columns
    )


def _is_bare_point_list(grid: Grid) -> bool:
    """A name and two coordinates with decimals in every row, and no header."""
    rows = [texts for texts in ([text_of(cell) for cell in row[:3]] for row in grid[:60]) if any(texts)]
    numeric = all(len(row) == 3 and all(NUMBER.fullmatch(text.replace(",", ".")) for text in row[1:]) for row in rows)
    cells = [[str(cell) for cell in row[1:3]] for row in grid[:60] if len(row) > 2]
    return bool(rows) and numeric and any(all("." in cell or "," in cell for cell in pair) for pair in cells)


def _assumed_heading(grid: Grid, options: ImportOptions, title: str, log: Log) -> Heading:
    if options.east_first is None:
        text = tr(
            "{title} has no header. If it is a point list, set the order of coordinates; otherwise add a header.",
            title=title,
        )
        raise InputError(text)
    names = ["id", *("en" if options.east_first else "ne")]
    fourth = [text_of(row[3]).replace(",", ".") for row in grid if len(row) > 3]
    # Whole numbers after the coordinates may as well be codes.
    if any(NUMBER.fullmatch(text) for text in fourth) and (
        any(len(row) > 4 or (len(row) > 3 and not str(row[3]).strip().isdigit()) for row in grid)
    ):
        names.append("h")
    log.warn(tr("{title} has no header, so its columns are taken as {names}.", title=title, names=", ".join(names)))
    return Heading(names, 0, 0, len(names))
