"""A level book: a row for each staff position, with its backsight, intermediate sight and foresight."""

from __future__ import annotations

import re

from ...network.messages import tr
from ...network.table import Table
from ...tables.cells import Cells
from ...tables.field_matching import called, is_called
from ...tables.fields import Field, observation_fields, only, point_fields
from ...tables.words import plain_set
from ..book.field_book import FieldBook, ImportOptions
from ..parsing.staff_readings import LevelRun, Staff
from .table_points import given, length_units

LONGEST_STAFF = 10.0  # metres
_STAFFS = ("staff_back", "staff_between", "staff_fore")


def level_fields() -> list[Field]:
    return [
        *only(point_fields(), "id", "h", "len_unit"),
        Field("staff_back", float, "BS", "bs backsight"),
        Field("staff_between", float, "IS", "is ifs int inter intermediate intermediate_sight"),
        Field("staff_fore", float, "FS", "fs foresight"),
    ]


def is_level_book(table: Table) -> bool:
    """Beside an angle, BS and FS name points. Here they hold readings, and have no angle beside them."""

    def has_readings(field: Field) -> bool:
        cells = [
            str(cell).strip()
            for column in called(table.columns, [field])
            for cell in table.columns[column]
            if cell is not None
        ]
        return 2 * sum(bool(re.fullmatch(r"-?\d*[.,]?\d+", cell)) for cell in cells) > len(cells)

    angles = only(observation_fields(), "direction", "angle", "azimuth", "zenith")
    if any(is_called(column, plain_set("target to")) for column in table.columns):
        return False  # a row for each section
    return all(map(has_readings, only(level_fields(), "staff_back", "staff_fore"))) and not called(
        table.columns, angles
    )


def add_level_book(book: FieldBook, cells: Cells, options: ImportOptions) -> None:
    """A row's foresight ends one setup, and its backsight starts the next."""
    if not cells.has("id"):
        raise cells.error(0, tr("a level book needs a column “point” with the names of the staff positions."))
    run, unit = LevelRun(book, cells.log), length_units(book, cells, options)
    columns = [list(map(given, cells.numbers(name) * unit)) for name in (*_STAFFS, "h")]
    for row, (name, back, between, fore, height) in enumerate(zip(cells.texts("id"), *columns)):
        if max(abs(reading or 0.0) for reading in (back, between, fore)) > LONGEST_STAFF:
            text = tr("the reading is longer than a staff. State its unit in the header, as in “BS (mm)”.")
            raise cells.error(row, text)
        if between is not None:
            run.intermediate(Staff(name, row + 1, between, None))
        if fore is not None:
            if not run.backs:
                text = tr(
                    "no backsight comes before this foresight. Give each staff position a row, with the foresight "
                    "to it and the next backsight; if this row holds sums, write “Sum”."
                )
                raise cells.error(row, text)
            run.sight(Staff(name, row + 1, fore, None), back=False)
            run.close()
        if back is not None:
            if fore is None and (run.backs or not run.last or run.last.end != name):
                run.break_line()
                if height is not None:
                    run.start_height(name, row + 1, height)
            run.sight(Staff(name, row + 1, back, None), back=True)
    run.finish()
