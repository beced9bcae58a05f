"""Point layers for planning, in which a point need not have a name."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from types import MappingProxyType
from typing import Any

from ..network.cells import Cells
from ..network.fields import point_fields
from ..network.messages import InputError, Log, tr
from ..network.model import Points
from ..network.point_rows import read_points
from ..network.table import Table

POSITION_FIELDS = ("id", "e", "n", "len_unit")


@dataclass(frozen=True)
class PointRows:
    points: Points  # rows that repeat a point are merged
    names: list[str]  # of each row
    unit: float  # metres per coordinate unit


class _CompletedCells(Cells):
    """Cells with some fields supplied by us."""

    supplied: Mapping[str, list[str]] = MappingProxyType({})

    def has(self, name: str) -> bool:
        return name in self.supplied or super().has(name)

    def raw(self, name: str) -> list[Any]:
        return self.supplied.get(name) or super().raw(name)

    def texts(self, name: str, *options: Any, **named: Any) -> list[str]:
        return self.supplied.get(name) or super().texts(name, *options, **named)


def read_point_rows(
    table: Table,
    title: str,
    chosen: Mapping[str, str],
    crs_unit: float | None,
    usual_unit: float,
    log: Log,
    design: bool = False,
) -> PointRows:
    """Without a CRS the unit is the rows' own, else `usual_unit`. Of `design` points only the position is read."""
    if not len(table):
        raise InputError(tr("{title}: the layer has no rows. Check its filter or selection.", title=title))
    fields = [field for field in point_fields() if field.name in POSITION_FIELDS or not design]
    cells = _CompletedCells(table, fields, chosen, title, log)
    cells.warn_of_numeric_names("id")
    stated = set(cells.length_units(0.0).tolist()) - {0.0}
    if crs_unit is None and len(stated) > 1:
        raise InputError(
            tr("{title}: len_unit differs from row to row. Give all coordinates in one unit.", title=title)
        )
    unit = crs_unit or next(iter(stated), usual_unit)
    names = [name or tr("row {row}", row=row + 1) for row, name in enumerate(cells.texts("id"))]
    cells.supplied = {"id": names, **({"control": ["no"] * len(names)} if design else {})}
    return PointRows(read_points(cells, unit), names, unit)
