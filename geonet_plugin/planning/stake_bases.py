"""Base lines as setups: a station, and the backsight that orients it."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..network.arrays import Floats, Indices, side_lengths
from ..network.cells import Cells
from ..network.fields import observation_fields, only
from ..network.messages import Log, listing, tr
from ..network.model import H, Points
from ..network.register import Register
from ..network.table import Table
from ..network.units import SAME_PLACE
from ..network.values import names_in
from ..traverses.shape_lines import Lines


@dataclass(frozen=True)
class Setups:
    """Each side of a base line gives two setups, one at either end."""

    names: list[str]
    places: Floats  # east and north in metres
    station: Indices
    backsight: Indices

    def __len__(self) -> int:
        return len(self.station)


def read_setups(lines: Lines, control: Points | None, snap: float, log: Log) -> Setups:
    """A vertex is named by its row, else by the control point within `snap` metres, whose position it then takes."""
    fields = only(observation_fields(), "station", "target", "stations")
    cells = Cells(Table(lines.columns, shapes=[None] * len(lines)), fields, {}, tr("Base lines"), log)
    labels = _labels(lines, cells)
    nothing = np.empty((0, 3))
    given = control or Points([], nothing, nothing > 0, nothing, nothing > 0, nothing[:, :H])
    register = Register(given, snap, 1.0, {name for names in labels for name in names})
    drawn = [[] if vertices is None else vertices.tolist() for vertices in lines.vertices]
    for names, vertices in zip(labels, drawn):
        for name, vertex in zip(names, vertices):
            if name:
                register.named(name, vertex)
    routes = [
        [register.named(name) if name else register.at(at, cells, row) for name, at in zip(names, vertices)]
        for row, (names, vertices) in enumerate(zip(labels, drawn))
    ]
    points = register.points()
    places = points.rough[:, :H]
    for row, (route, vertices) in enumerate(zip(routes, drawn)):
        for point, vertex in zip(route, vertices):
            gap = math.dist(places[point], vertex)
            if gap > register.snap:
                text = tr(
                    "{name} is drawn {gap:.3f} m from its position in another row or in the control points. Correct "
                    "the name or the vertex, or raise the snapping distance.",
                    name=points.ids[point],
                    gap=gap,
                )
                raise cells.error(row, text)
        if (side_lengths(places[route]) < SAME_PLACE).any():
            raise cells.error(row, tr("a side begins and ends at one point. Draw it again."))
    sides = dict.fromkeys(side for route in routes for a, b in zip(route, route[1:]) for side in ((a, b), (b, a)))
    station, backsight = np.array(list(sides)).T
    _report_stations(register, points, np.unique(station), control is not None, log)
    return Setups(points.ids, places, station, backsight)


def _labels(lines: Lines, cells: Cells) -> list[list[str]]:
    """The name of each vertex, or an empty text."""
    labels = []
    for row, (first, last, listed) in enumerate(zip(*map(cells.texts, ("station", "target", "stations")))):
        vertices = lines.vertices[row]
        if vertices is None:
            raise cells.error(row, lines.notes[row])
        names = names_in(listed) or [first, *[""] * (len(vertices) - 2), last]
        if len(names) != len(vertices):
            text = tr("“stations” has {names} names for {count} vertices.", names=len(names), count=len(vertices))
            raise cells.error(row, text)
        labels.append(names)
    return labels


def _report_stations(register: Register, points: Points, used: Indices, has_control: bool, log: Log) -> None:
    if register.generated:
        log.note(tr("Unnamed ends of base lines are called {names}.", names=listing(register.generated)))
    loose = used[np.isnan(points.position[used, :H]).any(axis=1)]
    if has_control and len(loose):
        text = tr(
            "These ends of base lines are not among the control points, so the drawing gives their positions: {names}.",
            names=listing(points.names(loose)),
        )
        log.warn(text)
    new = np.setdiff1d(used[~points.control[used, :H].all(axis=1)], loose)
    if len(new):
        text = tr(
            "These stations are not marked as control: {names}. Make sure that their positions are final.",
            names=listing(points.names(new)),
        )
        log.warn(text)
    weighted = used[~np.isnan(points.sd[used, :H]).all(axis=1)]
    if len(weighted):
        text = tr(
            "The fields sd_e and sd_n of {names} are not used. The SD of the control points is a parameter.",
            names=listing(points.names(weighted)),
        )
        log.warn(text)
    for name, neighbour in register.near_misses():
        text = tr(
            "The end {name} of a base line is very close to {neighbour}. If they are one point, move the vertex or "
            "raise the snapping distance.",
            name=name,
            neighbour=neighbour,
        )
        log.warn(text)
