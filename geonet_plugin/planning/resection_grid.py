"""The cells of a map, in coordinate units. Rows run from north to south."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ..network.limits import MOST_RASTER_CELLS
from ..network.messages import InputError, tr

if TYPE_CHECKING:
    from ..network.arrays import Floats

Extent = tuple[float, float, float, float]  # west, south, east, north
USUAL_SIDE = 600  # cells along the longer side, unless the user gives their size
MARGIN = 0.6  # round the control points, as a share of their spread


@dataclass(frozen=True)
class Grid:
    west: float
    north: float
    cell: float
    columns: int
    rows: int

    @classmethod
    def over(cls, extent: Extent, cell: float | None = None) -> Grid:
        """From the north-west corner. Raises InputError past MOST_RASTER_CELLS."""
        west, south, east, north = extent
        width, height = east - west, north - south
        if not (0 < width < 1e10 and 0 < height < 1e10):
            raise InputError(tr("The extent has no area. Give it as west, east, south, north, or leave it empty."))
        cell = cell or float(f"{max(width, height) / USUAL_SIDE:.1g}")
        columns, rows = (max(math.ceil(side / cell - 1e-6), 1) for side in (width, height))
        if columns * rows > MOST_RASTER_CELLS:
            text = tr(
                "The map would have {columns} × {rows} cells, and the limit is {limit} million. Choose a smaller "
                "extent, or cells of at least {size:.2g}.",
                columns=columns,
                rows=rows,
                limit=MOST_RASTER_CELLS // 10**6,
                size=1.06 * max(math.sqrt(width * height / MOST_RASTER_CELLS), (width + height) / MOST_RASTER_CELLS),
            )
            raise InputError(text)
        return cls(west, north, cell, columns, rows)

    @property
    def extent(self) -> Extent:
        return self.west, self.north - self.rows * self.cell, self.west + self.columns * self.cell, self.north

    def at(self, rows: Floats, columns: Floats) -> Floats:
        """East + i·north for each row and column. Whole numbers are the cells' north-west corners."""
        return (self.west + columns * self.cell) + 1j * (self.north - rows[:, None] * self.cell)


def extent_around(places: Floats) -> Extent:
    """`places` are east + i·north."""
    margin = MARGIN * max(np.ptp(places.real), np.ptp(places.imag))
    west, south = places.real.min() - margin, places.imag.min() - margin
    return float(west), float(south), float(places.real.max() + margin), float(places.imag.max() + margin)
