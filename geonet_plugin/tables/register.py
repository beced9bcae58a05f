"""The growing list of points while observations are read: by name, or by where a line ends."""

from __future__ import annotations

import itertools
import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ..network.arrays import side_lengths
from ..network.messages import listing, tr
from ..network.model import NONE, H, Points
from .cells import Cells

STRAY = 0.05  # of a sight: a named vertex may be drawn this far from its point


class Register:
    def __init__(self, given: Points, snap: float, unit: float, reserved: set[str]) -> None:
        """`snap` is in metres and `unit` in metres per coordinate unit. Generated names avoid `reserved`."""
        self.given = given
        self.snap = max(snap, 1e-6)
        self.unit = unit
        self.index = {name: point for point, name in enumerate(given.ids)}
        self.ids = list(given.ids)
        self.generated: list[str] = []
        self._reserved = reserved
        self._counter = itertools.count(1)
        self._places: dict[int, tuple[float, float]] = {}  # in metres: as given, else as first drawn
        self._cells: dict[tuple[int, int], list[tuple[int, float, float]]] = defaultdict(list)
        for point, (east, north) in enumerate(given.position[:, :H].tolist()):
            if not math.isnan(east):
                self._place(point, east, north)

    def named(self, name: str, vertex: Sequence[float] | None = None) -> int:
        """The point of this name, new if need be. A vertex gives a rough position to a point that has none."""
        point = self.index.get(name)
        if point is None:
            point = self.index[name] = len(self.ids)
            self.ids.append(name)
        if vertex is not None and point not in self._places:
            self._place(point, vertex[0] * self.unit, vertex[1] * self.unit)
        return point

    def at(self, vertex: Sequence[float], cells: Cells, row: int) -> int:
        """The point within the snapping distance, or a new one. The row is refused if two are equally likely."""
        near = self._near(vertex[0] * self.unit, vertex[1] * self.unit)
        if len(near) > 1 and near[1][0] <= 2 * near[0][0]:
            names = listing(self.ids[point] for _, point in near)
            raise cells.error(row, tr("a vertex lies on several points ({names}). Name the one you mean.", names=names))
        if near:
            return near[0][1]
        name = self.unused_name(f"N{number}" for number in self._counter)
        self.generated.append(name)
        return self.named(name, vertex)

    def routes(
        self, names: Sequence[Sequence[str]], vertices: Sequence[Sequence[Any]], cells: Cells
    ) -> list[list[int]]:
        """Each row's points, by name or else by vertex. Names are settled first, so that vertices can snap to them."""
        rows = [list(zip(*row)) for row in zip(names, vertices)]
        for name, vertex in itertools.chain.from_iterable(rows):
            if name:
                self.named(name, vertex)
        return [
            [self.index[name] if name else self.at(vertex, cells, row) for name, vertex in stations]
            for row, stations in enumerate(rows)
        ]

    def gap(self, point: int, vertex: Sequence[float]) -> float:
        """Metres from a point that has a position to a vertex."""
        return math.dist(self._places[point], (vertex[0] * self.unit, vertex[1] * self.unit))

    def warn_of_strays(self, routes: Mapping[int, Sequence[int]], cells: Cells) -> None:
        """Warn of vertices far from the points they name. A route has a point for each vertex, or for both ends."""
        rows, strays = [], []
        for row, route in routes.items():
            shape = cells.shapes[row]
            vertices = shape if len(route) == len(shape) else (shape[0], shape[-1])
            for index, (point, vertex) in enumerate(zip(route, vertices)):
                gap = 0.0 if point == NONE else self.gap(point, vertex)
                if gap > self.snap:
                    sides = side_lengths(shape[max(index - 1, 0) : index + 2] if vertices is shape else shape)
                    if gap > STRAY * self.unit * (sides.mean() if vertices is shape else sides.sum()):
                        rows.append(row)
                        strays.append(f"{self.ids[point]} ({gap:.1f} m)")
        text = tr(
            "the line is drawn far from a point that it names: {points}. The name counts, so correct it or the vertex.",
            points=listing(strays),
        )
        cells.warn(sorted(set(rows)), text)

    def near_misses(self) -> list[tuple[str, str]]:
        """The first few generated points that lie within a metre of another point, with that point."""
        if not self.generated:
            return []
        places = self.points().rough[:, :H]
        placed = np.flatnonzero(~np.isnan(places[:, 0]))
        made = [self.index[name] for name in self.generated]
        gaps, nearest = cKDTree(places[placed]).query(places[made], k=2, distance_upper_bound=1.0)
        close = np.flatnonzero(np.isfinite(gaps[:, 1]))[:10]
        return [(self.generated[point], self.ids[placed[nearest[point, 1]]]) for point in close]

    def unused_name(self, candidates: Iterable[str]) -> str:
        return next(name for name in candidates if name not in self.index and name not in self._reserved)

    def points(self) -> Points:
        added = ((0, len(self.ids) - len(self.given)), (0, 0))
        position = np.pad(self.given.position, added, constant_values=np.nan)
        drawn = np.full((len(self.ids), 2), np.nan)
        for point in np.flatnonzero(np.isnan(position[:, 0])).tolist():
            drawn[point] = self._places.get(point, np.nan)
        return Points(
            ids=list(self.ids),
            position=position,
            control=np.pad(self.given.control, added),
            sd=np.pad(self.given.sd, added, constant_values=np.nan),
            datum=np.pad(self.given.datum, added),
            drawn=drawn,
        )

    def _place(self, point: int, east: float, north: float) -> None:
        self._places[point] = (east, north)
        self._cells[int(east // self.snap), int(north // self.snap)].append((point, east, north))

    def _near(self, east: float, north: float) -> list[tuple[float, int]]:
        column, row = int(east // self.snap), int(north // self.snap)
        found = [
            (math.hypot(east - e, north - n), point)
            for cell in itertools.product(range(column - 1, column + 2), range(row - 1, row + 2))
            for point, e, n in self._cells.get(cell, ())
        ]
        return sorted(entry for entry in found if entry[0] <= self.snap)
