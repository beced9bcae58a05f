"""Point layers for planning, in which a point need not have a name."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..network.arrays import Floats
from ..network.messages import InputError, Log, listing, tr
from ..network.model import H
from ..network.table import Table
from ..tables.cells import Cells
from ..tables.fields import only, point_fields
from ..tables.point_rows import read_points


@dataclass(frozen=True)
class Design:
    """The points to set out, by row and in metres."""

    names: list[str]
    places: Floats
    heights: Floats  # NaN where there is none


class PointCells(Cells):
    """A point without a name is called after its row. Of `design` points only the position is read."""

    def __init__(self, table: Table, chosen: Mapping[str, str], title: str, log: Log, design: bool = False) -> None:
        if not len(table):
            raise InputError(tr("{title}: the layer has no rows. Check its filter or selection.", title=title))
        self._supplied: dict[str, list[str]] = {}
        fields = only(point_fields(), "id", "e", "n", "len_unit") if design else point_fields()
        super().__init__(table, fields, chosen, title, log)
        self.warn_of_numeric_names("id")
        names = [name or tr("row {row}", row=row) for row, name in zip(self.row_numbers, self.texts("id"))]
        self._supplied = {"id": names, **({"control": ["no"] * len(names)} if design else {})}

    def has(self, name: str) -> bool:
        return name in self._supplied or super().has(name)

    def raw(self, name: str) -> list[Any]:
        return self._supplied.get(name) or super().raw(name)

    def texts(self, name: str, ditto: bool = False) -> list[str]:
        return self._supplied.get(name) or super().texts(name, ditto)


def read_design(cells: PointCells, unit: float, height_unit: float) -> Design:
    """`height_unit` is that of the layer's own CRS: heights stay in it when the layer is transformed."""
    points, names = read_points(cells, unit), cells.texts("id")
    index = {name: point for point, name in enumerate(points.ids)}
    position = points.position[[index[name] for name in names]]
    missing = np.flatnonzero(np.isnan(position[:, :H]).any(axis=1))
    if len(missing):
        text = tr(
            "Design points: no position for {names}. Give it as geometry, or in fields named e and n.",
            names=listing(names[row] for row in missing),
        )
        raise InputError(text)
    heights = position[:, H] * height_unit / unit
    # Heights only serve to check the scale, so a field such as level = "ground floor" must not stop the run.
    with suppress(InputError):
        written = Cells(cells.table, only(point_fields(), "h", "len_unit"), {}, cells.title, cells.log.muted())
        if written.has("h"):
            heights = written.numbers("h") * written.length_units(height_unit)
    return Design(names, position[:, :H], heights)
