"""Planned sights: each segment of a line is one. Their values stay empty."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import replace

import numpy as np

from ..network.arrays import Flags, Floats, Indices, ordered_key, side_lengths
from ..network.kinds import ANGULAR, LENGTHS, Kind
from ..network.messages import listing, tr
from ..network.model import NONE, H, Observations, Points
from ..network.programme import Programme
from .register import Register
from .sight_rows import SightRows
from .traverse_rows import TraverseRow
from .values import LARGEST, text_of

Sight = tuple[int, int, int, int, int, float]  # row, kind, station, target, backsight, km levelled


class PlannedLine(TraverseRow):
    """The stations of one row, and what orients its ends."""

    def _named_stations(self) -> list[int]:
        if self.shape is None and not self._text("stations"):
            return [self.register.named(self.sights.names[end][self.row]) for end in ("station", "target")]
        return super()._named_stations()

    def settle(self, ends: Indices) -> None:
        """Snap the vertices, and write the first and last station to `ends`."""
        self._snap()
        ends[self.row, :2] = self.stations[0], self.stations[-1]

    def orientation(self, end: int) -> tuple[int, list[Observations]]:
        """The point or mark sighted from this end for orientation, and the known azimuth to it."""
        sight, azimuth = ("foresight", "az_end") if end else ("backsight", "az_start")
        names_target = bool(end) and self._text(sight) == self.register.ids[self.stations[end]]
        if not self._text(azimuth) and (names_target or not self._text(sight)):
            return NONE, []
        mark, known = self._orientation(sight, azimuth, end)
        return mark, [known]


class PlannedRows:
    """Takes from `sights` the rows without values, and the single angles and distances on lines of several sides."""

    def __init__(self, sights: SightRows, programme: Programme) -> None:
        self.sights, self.cells, self.programme = sights, sights.cells, programme
        vertices = np.array([0 if shape is None else len(shape) for shape in self.cells.shapes], np.int64)
        named = np.array([bool(a and b) for a, b in zip(sights.names["station"], sights.names["target"])], bool)
        self.bare = (named | (vertices > 1)) & ~sights.filled(*Kind) & ~sights.is_traverse
        self.kinds = np.zeros((self.cells.count, len(Kind)), bool)
        for kind in sights.values.keys() & {*ANGULAR, *LENGTHS}:
            self.kinds[:, kind] = sights.filled(kind) & (vertices > 2) & ~sights.is_traverse
            sights.values[kind][self.kinds[:, kind]] = np.nan
        self.kinds[self.bare] = np.isin(list(Kind), programme.kinds) | sights.held[self.bare]
        if self.bare.any():
            text = tr(
                "Planned on the rows without values ({rows}): {kinds}.",
                kinds=listing(kind.field for kind in programme.kinds),
                rows=listing(np.flatnonzero(self.bare) + 1),
            )
            self.cells.log.note(text)
        self.taken = self.kinds.any(axis=1)
        self.listed = np.flatnonzero(sights.is_traverse & (vertices > 0)).tolist()
        sights.is_traverse |= self.taken
        sights.is_planned = True
        self.lines: list[PlannedLine] = []
        self._warn_of_blanks(vertices == 0)

    def name(self, register: Register) -> None:
        """Names are settled first, so that drawn vertices can snap to them."""
        self.lines = [PlannedLine(self.sights, row, register) for row in np.flatnonzero(self.taken).tolist()]

    def observations(self, ends: Indices, register: Register, setups_per_km: float) -> Observations:
        for line in self.lines:
            line.settle(ends)
        self.sights.snap(ends, register)
        listed = {row: TraverseRow(self.sights, row, register).stations for row in self.listed}
        register.warn_of_strays({**self._drawn_routes(ends), **listed}, self.cells)
        places = register.points().rough[:, :H]
        self.sights.mapped_km = self._mapped_km(ends, places)
        levelled = self.kinds[:, Kind.DH]
        route = self.sights.routes(setups_per_km, levelled) if levelled.any() else self.sights.mapped_km
        planned: list[Sight] = []
        to_marks: list[Sight] = []
        azimuths: list[Observations] = []
        for count, line in enumerate(self.lines):
            if count % 1000 == 0:
                self.cells.log.progress()
            planned += self._along(line, places, route[line.row])
            (back, start), (forward, end) = line.orientation(0), line.orientation(-1)
            azimuths += start + end
            planned += self._angles(line, back, forward)
            for station, mark in ((line.stations[0], back), (line.stations[-1], forward)):
                if mark != NONE and self.kinds[line.row, Kind.DIRECTION]:
                    to_marks.append((line.row, Kind.DIRECTION, station, mark, NONE, math.nan))
        self._warn_of_repeats()
        values, orienting = self._values(planned), self._values(to_marks)
        # A set reads its backsight once, however many rows name it.
        sighted = ordered_key(np.append(values.setup, orienting.setup), np.append(values.target, orienting.target))
        first = np.unique(sighted, return_index=True)[1] - len(values)
        return Observations.joined([values, orienting[np.sort(first[first >= 0])], *azimuths])

    def with_heights(self, points: Points, ends: Indices) -> Points:
        """A vertex's Z gives a rough height to a point that has none."""
        position = points.position.copy()
        for row, route in self._drawn_routes(ends).items():
            shape = self.cells.shapes[row]
            if len(shape[0]) > H:
                for point, vertex in zip(route, shape if len(route) == len(shape) else (shape[0], shape[-1])):
                    if point != NONE and 0 < abs(vertex[H]) <= LARGEST and math.isnan(position[point, H]):
                        position[point, H] = vertex[H] * self.sights.units.coordinate
        return replace(points, position=position)

    def _drawn_routes(self, ends: Indices) -> dict[int, list[int]]:
        """By drawn row: the point at each vertex of a planned line, and at both ends of any other."""
        routes = {**dict(enumerate(ends[:, :2].tolist())), **{line.row: line.stations for line in self.lines}}
        return {row: route for row, route in routes.items() if self.cells.shapes[row] is not None}

    def _mapped_km(self, ends: Indices, places: Floats) -> Floats:
        """The length of each levelled row: as drawn, else straight from point to point."""
        stations = {line.row: line.stations for line in self.lines}
        mapped = np.full(self.cells.count, np.nan)
        for row in np.flatnonzero(self.kinds[:, Kind.DH] | self.sights.filled(Kind.DH)).tolist():
            shape = self.cells.shapes[row]
            if shape is None:
                route = places[stations.get(row, ends[row, :2])]
            else:
                route = np.array(shape)[:, :H] * self.sights.units.coordinate
            mapped[row] = side_lengths(route).sum() / 1000 or np.nan
        return mapped

    def _along(self, line: PlannedLine, places: Floats, km: float) -> list[Sight]:
        row, stations = line.row, line.stations
        shares = np.ones(len(stations) - 1)
        if self.kinds[row, Kind.DH]:
            lengths = side_lengths(places[stations])
            shares = lengths if (lengths > 0).all() else shares
        kinds = [kind for kind in np.flatnonzero(self.kinds[row]).tolist() if kind != Kind.ANGLE]
        back = [kind for kind in self.programme.reciprocal if kind in kinds and not self.sights.held[row, kind]]
        sights: list[Sight] = []
        for station, target, levelled in zip(stations, stations[1:], (km * shares / shares.sum()).tolist()):
            sights += [(row, kind, station, target, NONE, levelled) for kind in kinds]
            sights += [(row, kind, target, station, NONE, levelled) for kind in back]
        return sights

    def _angles(self, line: PlannedLine, back: int, forward: int) -> list[Sight]:
        if not self.kinds[line.row, Kind.ANGLE]:
            return []
        corners = line.corners(back, forward)
        return [(line.row, Kind.ANGLE, at, after, before, math.nan) for before, at, after in corners if before != after]

    def _values(self, planned: list[Sight]) -> Observations:
        sights, columns = self.sights, np.array(planned, float).reshape(-1, 6).T
        row, kind, station, target, backsight = columns[:5].astype(np.int64)
        sd = np.column_stack([sights.sd[kind] for kind in Kind])
        # An angle is the difference of two directions.
        from_angle = self.bare & np.isnan(sd[:, Kind.DIRECTION])
        sd[from_angle, Kind.DIRECTION] = sd[from_angle, Kind.ANGLE] / math.sqrt(2)
        values = Observations.of(
            kind,
            station,
            target=target,
            backsight=backsight,
            sd=sd[row, kind],
            held=sights.held[row, kind],
            row=row + 1,
            route_km=np.where(kind == Kind.DH, columns[5], np.nan),
        )
        directions = kind == Kind.DIRECTION
        values.setup[directions] = sights.setups(row[directions], station[directions])
        return values

    def _warn_of_blanks(self, undrawn: Flags) -> None:
        """Among lines, a feature without one is a slip. In a table, so is any such row that is not quite empty."""
        sights, columns = self.sights, self.cells.table.columns.values()
        named = np.array([any(names) for names in zip(*sights.names.values())], bool)
        blank = undrawn & ~named & ~sights.is_traverse & ~sights.filled(*Kind) & ~sights.excluded.all(axis=1)
        among_lines = not undrawn.all()
        rows = [row for row in np.flatnonzero(blank) if among_lines or any(text_of(cells[row]) for cells in columns)]
        self.cells.warn(rows, tr("the row has no line and no names, so it plans nothing. Draw it, or delete it."))

    def _warn_of_repeats(self) -> None:
        """A side drawn twice counts twice, which flatters the plan."""
        rows, both_ways = defaultdict(list), set(self.programme.reciprocal) & set(self.programme.kinds)
        for line in (line for line in self.lines if self.bare[line.row] and not self.sights.excluded[line.row].all()):
            for side in zip(line.stations, line.stations[1:]):
                rows[tuple(sorted(side)) if both_ways else side].append(line.row)
        repeated = sorted({row for sharing in rows.values() if len(sharing) > 1 for row in sharing})
        text = tr("a sight is drawn more than once, and counts each time. Delete the copy unless you will repeat it.")
        self.cells.warn(repeated, text)
