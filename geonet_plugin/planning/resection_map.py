"""The position error of a resection at the centre of every cell of a map."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..network.arrays import Floats
from ..network.messages import Log
from ..network.units import MM
from .resection import Resection
from .resection_danger import Danger, crossed_cells, dangers_of
from .resection_grid import Grid

TILE = 128  # cells a side; this many are worked on at once, and stay in the processor's cache
LARGEST_SHARE = 0.01  # of the mean sight: a greater error is no longer linear in the angles


@dataclass(frozen=True)
class ErrorMap:
    resection: Resection
    grid: Grid
    errors: Floats  # mm, by row and column; NaN where the solution breaks down
    dangers: list[Danger]

    @property
    def broken(self) -> int:
        return int(np.isnan(self.errors).sum())

    @property
    def best(self) -> tuple[float, complex] | None:
        """The least error in mm, and the centre of its cell."""
        if self.broken == self.errors.size:
            return None
        row, column = divmod(int(np.nanargmin(self.errors)), self.grid.columns)
        return float(self.errors[row, column]), self.grid.at(np.array([row + 0.5]), np.array([column + 0.5])).item()

    def percent_within(self, limit: float) -> float:
        """Of all cells, those with an error of at most `limit` mm."""
        return 100 * float(np.count_nonzero(self.errors <= limit)) / self.errors.size


def map_errors(resection: Resection, grid: Grid, log: Log | None = None) -> ErrorMap:
    log, dangers = log or Log(), dangers_of(resection)
    errors = np.empty((grid.rows, grid.columns), np.float32)
    height = min(TILE, grid.rows) if grid.columns >= TILE else TILE**2 // grid.columns
    width = TILE**2 // height
    for top in range(0, grid.rows, height):
        for left in range(0, grid.columns, width):
            log.progress(0.05 + 0.75 * top / grid.rows)
            tile = errors[top : top + height, left : left + width]
            rows, columns = top + np.arange(tile.shape[0] + 1), left + np.arange(tile.shape[1] + 1)
            centres = grid.at(rows[:-1] + 0.5, columns[:-1] + 0.5)
            error = resection.position_error(centres)
            mean_sight = sum(np.abs(centres - target) for target in resection.targets) / len(resection.targets)
            broken = error > LARGEST_SHARE * mean_sight * resection.unit
            for danger in dangers:
                if danger.fatal:
                    broken |= crossed_cells(danger.side(grid.at(rows, columns)))
            tile[:] = np.where(broken, np.nan, error / MM)
    for target in resection.targets:
        row, column = (grid.north - target.imag) // grid.cell, (target.real - grid.west) // grid.cell
        if 0 <= row < grid.rows and 0 <= column < grid.columns:
            errors[int(row), int(column)] = np.nan
    return ErrorMap(resection, grid, errors, dangers)
