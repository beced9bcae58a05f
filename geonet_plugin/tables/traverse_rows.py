"""Measured values from rows that each hold a whole traverse."""

from __future__ import annotations

import itertools
import math

import numpy as np

from ..network.arrays import Floats, Indices, wrap
from ..network.kinds import Kind
from ..network.messages import listing, tr
from ..network.model import NONE, Observations
from ..network.table import SHAPEFILE_TEXT
from .cells import Cells
from .register import Register
from .sight_rows import SightRows
from .values import mark_name, text_of


def vertex_names(cells: Cells, row: int, count: int | None) -> list[str]:
    """From `stations`, `station` and `target`: a name or "" for each of `count` vertices, or of a line not drawn."""
    if count is None:
        names = _counted(cells, row, "stations", _text(cells, row, "stations").count(";"))
        if len(names) < 2 or not all(names):
            raise cells.error(row, tr("a traverse that is not drawn needs every name in “stations”."))
    else:
        names = _counted(cells, row, "stations", count) or [""] * count
        if len(names) != count:
            text = tr(
                "“stations” lists {names} names, but the line has {vertices} vertices. Give one name a vertex.",
                names=len(names),
                vertices=count,
            )
            raise cells.error(row, text)
    for end, field in ((0, "station"), (-1, "target")):
        name = _text(cells, row, field)
        if name and names[end] not in ("", name):
            text = tr(
                "“{field}” is {name}, but “stations” has {other} there.", field=field, name=name, other=names[end]
            )
            raise cells.error(row, text + " " + tr("Correct one of them."))
        names[end] = names[end] or name
    return names


def _text(cells: Cells, row: int, name: str) -> str:
    return text_of(cells.raw(name)[row]) if cells.has(name) else ""


def _counted(cells: Cells, row: int, name: str, count: int) -> list[str]:
    """A cell's list, without the empty item that a closing semicolon adds to `count` items."""
    text = _text(cells, row, name)
    if len(text.encode()) == SHAPEFILE_TEXT:
        warning = tr("“{field}” is as long as a shapefile allows. Check that its end is not cut off.", field=name)
        cells.warn([row], warning)
    items = [item.strip() for item in text.split(";")] if text else []
    return items[:-1] if len(items) == count + 1 and items[-1:] == [""] else items


class TraverseRow:
    """One polyline whose vertices are stations, with its angles and distances listed in order."""

    def __init__(self, sights: SightRows, row: int, register: Register) -> None:
        self.sights = sights
        self.cells = sights.cells
        self.row = row
        self.register = register
        self.shape = self.cells.shapes[row]
        self.stations = self._named_stations()

    def observations(self, ends: Indices) -> Observations:
        """The traverse's values. Its first and last station are written to `ends`, for a dh along the route."""
        self._snap()
        ends[self.row, :2] = self.stations[0], self.stations[-1]
        back, start_azimuth = self._orientation("backsight", "az_start", 0)
        forward, end_azimuth = self._orientation("foresight", "az_end", -1)
        angles, distances = self._angles(back, forward), self._distances()
        if not self.sights.is_planned:
            self._check_side(angles)
            for field, azimuth in (("az_start", start_azimuth), ("az_end", end_azimuth)):
                self._check_sense(field, azimuth, angles)
        if len(distances) == len(self.stations) - 1:
            self.sights.traverse_km[self.row] = distances.value.sum() / 1000
        return Observations.joined([angles, distances, start_azimuth, end_azimuth])

    def _text(self, name: str) -> str:
        return _text(self.cells, self.row, name)

    def _named_stations(self) -> list[int]:
        names = vertex_names(self.cells, self.row, None if self.shape is None else len(self.shape))
        vertices = [None] * len(names) if self.shape is None else self.shape
        return [self.register.named(name, vertex) if name else NONE for name, vertex in zip(names, vertices)]

    def _snap(self) -> None:
        self.stations = [
            self.register.at(self.shape[vertex], self.cells, self.row) if point == NONE else point
            for vertex, point in enumerate(self.stations)
        ]
        for vertex in np.flatnonzero(np.diff(self.stations) == 0):
            text = tr(
                "vertices {first} and {second} are the same point. Remove one.", first=vertex + 1, second=vertex + 2
            )
            raise self.cells.error(self.row, text)

    def _orientation(self, sight_field: str, azimuth_field: str, end: int) -> tuple[int, Observations]:
        """The point or distant mark that orients one end, and the known azimuth from that end to it."""
        name, station = self._text(sight_field), self.stations[end]
        azimuth = self.cells.angle(self.row, azimuth_field, self._text(azimuth_field), self.sights.angle_unit[self.row])
        if not name and math.isnan(azimuth):
            return NONE, Observations.joined([])
        stem = mark_name(self.register.ids[station])
        names = itertools.chain([stem], (f"{stem} ({number})" for number in itertools.count(2)))
        mark = self.register.named(name or self.register.unused_name(names))
        if mark == station:
            raise self.cells.error(self.row, tr("“{field}” names the station itself. Correct it.", field=sight_field))
        if math.isnan(azimuth):
            return mark, Observations.joined([])
        sd = self.sights.sd[Kind.AZIMUTH][self.row]
        held = math.isnan(sd) or self.sights.held[self.row, Kind.AZIMUTH]
        return mark, Observations.of(
            Kind.AZIMUTH, [station], target=mark, value=azimuth, sd=sd, held=held, row=self.row + 1
        )

    def _drawn(self, stations: Indices, targets: Indices) -> Floats:
        """The azimuths of these sights as drawn; NaN for a sight to a point that is no vertex."""
        vertices = () if self.shape is None else self.shape
        place = {point: complex(vertex[1], vertex[0]) for point, vertex in zip(self.stations, vertices)}
        return np.angle([place.get(end, np.nan) - place.get(start, np.nan) for start, end in zip(stations, targets)])

    def _check_side(self, angles: Observations) -> None:
        """Angles taken on the wrong side mirror the traverse, and a ring or an open traverse still fits."""
        drawn = self._drawn(angles.station, angles.target) - self._drawn(angles.station, angles.backsight)
        stated, other = (np.nansum(np.abs(wrap(angles.value - sign * drawn))) for sign in (1, -1))
        if stated > 3 * other + math.radians(10):
            text = tr(
                "the angles are read as {side} angles, which mirrors the traverse against its drawing. Check the "
                "field “side”, and the direction in which the line is drawn.",
                side=tr("left") if self._left() else tr("right"),
            )
            self.cells.warn([self.row], text)

    def _check_sense(self, field: str, azimuth: Observations, angles: Observations) -> None:
        """Textbooks differ on which way az_start points, so compare it with the drawing."""
        if not len(azimuth):
            return
        angles = angles[angles.station == azimuth.station[0]]
        angles = angles[(angles.backsight == azimuth.target[0]) | (angles.target == azimuth.target[0])]
        from_mark = angles.backsight == azimuth.target[0]
        measured = azimuth.value[0] + np.where(from_mark, angles.value, -angles.value)
        drawn = self._drawn(angles.station, np.where(from_mark, angles.target, angles.backsight))
        if (np.abs(wrap(measured - drawn)) > math.radians(150)).any():
            text = tr(
                "{field} turns the traverse against its drawing. It must be the azimuth from the station to the "
                "mark; if yours runs from the mark to the station, add 180°.",
                field=field,
            )
            self.cells.warn([self.row], text)

    def _left(self) -> bool:
        side = self._text("side").lower()
        if side not in ("", "left", "l", "right", "r"):
            raise self.cells.bad_cell(self.row, "side", side, tr("it must be left or right"))
        return not side.startswith("r")

    def corners(self, back: int, forward: int) -> list[tuple[int, int, int]]:
        """The point behind, the station and the point ahead, for each angle."""
        stations = self.stations
        route = [point for point in (back, *stations, forward) if point != NONE]
        corners = list(zip(route, route[1:], route[2:]))
        if stations[0] == stations[-1] and back == forward == NONE:
            # A ring has an angle at its first vertex too, and lists it first.
            corners.insert(0, (stations[-2], stations[0], stations[1]))
        return corners

    def _angles(self, back: int, forward: int) -> Observations:
        corners = self.corners(back, forward)
        items = _counted(self.cells, self.row, "angles", len(corners))
        if not items:
            return Observations.joined([])
        if len(items) != len(corners):
            text = tr(
                "“angles” lists {count} values, but the traverse has {corners} angles, at {stations}. An end has an "
                "angle only with backsight or az_start, foresight or az_end. Leave a gap for an unmeasured angle.",
                count=len(items),
                corners=len(corners),
                stations=listing([self.register.ids[corner[1]] for corner in corners]),
            )
            raise self.cells.error(self.row, text)
        values = np.array(
            [self.cells.angle(self.row, "angles", item, self.sights.angle_unit[self.row]) for item in items]
        )
        before, at, after = np.array(corners).T
        for corner in np.flatnonzero((before == after) & ~np.isnan(values)):
            text = tr("the angle at {point} has the same point on both arms.", point=self.register.ids[at[corner]])
            raise self.cells.error(self.row, text + " " + tr("Leave a gap in its place."))
        # A left angle runs clockwise from the station behind to the one ahead; a right angle the other way round.
        backsight, target = (before, after) if self._left() else (after, before)
        sd = self.sights.sd[Kind.ANGLE][self.row]
        angles = Observations.of(
            Kind.ANGLE, at, backsight=backsight, target=target, value=values, sd=sd, row=self.row + 1
        )
        return angles[~np.isnan(values)]

    def _distances(self) -> Observations:
        sides = len(self.stations) - 1
        items = _counted(self.cells, self.row, "distances", sides) or [""] * sides
        if len(items) != sides:
            text = tr(
                "“distances” lists {count} values, but the traverse has {sides} sides. Separate them by semicolons, "
                "and leave a gap for an unmeasured side.",
                count=len(items),
                sides=sides,
            )
            raise self.cells.error(self.row, text)
        values = np.array([self.cells.number(self.row, "distances", item) for item in items])
        self.cells.check_separators("distances", [(self.row, item) for item in items])
        for value in values[values <= 0]:
            raise self.cells.bad_cell(self.row, "distances", value, tr("it must be greater than zero"))
        distances = Observations.of(
            Kind.DISTANCE,
            self.stations[:-1],
            target=self.stations[1:],
            value=values * self.sights.length_unit[self.row],
            sd=self.sights.sd[Kind.DISTANCE][self.row],
            held=self.sights.held[self.row, Kind.DISTANCE],
            row=self.row + 1,
        )
        return distances[~np.isnan(values)]
