"""Base lines as setups: a station, and the backsight that orients it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..network.arrays import Floats, Indices, side_lengths
from ..network.messages import Log, listing, tr
from ..network.model import H, Points
from ..network.table import Table
from ..network.units import SAME_PLACE
from ..tables.cells import Cells
from ..tables.fields import observation_fields, only
from ..tables.register import Register
from ..tables.traverse_rows import vertex_names
from ..traverses.shape_lines import Lines


@dataclass(frozen=True)
class Setups:
    """Each side of a base line gives two setups, one at either end."""

    names: list[str]
    places: Floats  # east and north in metres
    heights: Floats  # NaN where there is none
    station: Indices
    backsight: Indices

    def __len__(self) -> int:
        return len(self.station)


def base_cells(lines: Lines, log: Log) -> Cells:
    fields = only(observation_fields(), "station", "target", "stations", "len_unit")
    return Cells(Table(lines.columns, shapes=[None] * len(lines)), fields, {}, tr("Base lines"), log)


def read_setups(lines: Lines, cells: Cells, control: Points | None, unit: float, snap: float) -> Setups:
    """A vertex is named by its row, else by the control point within `snap` units, whose position it then takes."""
    drawn = []
    for row, vertices in enumerate(lines.vertices):
        if vertices is None:
            raise cells.error(row, lines.notes[row])
        drawn.append((vertices / lines.unit).tolist())
    labels = [vertex_names(cells, row, len(vertices)) for row, vertices in enumerate(drawn)]
    nothing = np.empty((0, 3))
    given = control or Points([], nothing, nothing > 0, nothing, nothing > 0, nothing[:, :H])
    register = Register(given, snap * unit, unit, {name for names in labels for name in names})
    routes = register.routes(labels, drawn, cells)
    points = register.points()
    places = points.rough[:, :H]
    for row, (route, shape) in enumerate(zip(routes, drawn)):
        for point, vertex in zip(route, shape):
            gap = register.gap(point, vertex)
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
    _report_stations(register, points, np.unique(station), control is not None, cells.log)
    return Setups(points.ids, places, points.position[:, H], station, backsight)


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
