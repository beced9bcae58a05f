"""The stations of the user's own traverse lines: by name, or by the points that a line is drawn through."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from scipy.spatial import cKDTree

from ..network.arrays import Floats, side_lengths
from ..network.messages import InputError, listing, tr
from ..tables.values import names_in
from .finding import Found
from .placing import Places
from .shape_lines import Lines

REACH = 0.1  # how far a vertex may lie from its station, as a share of the shorter side there


@dataclass(frozen=True)
class Traverse:
    name: str
    stations: list[int]  # empty if they are not known; `remarks` then says why
    remarks: list[str] = field(default_factory=list)


def numbered(found: Found) -> list[Traverse]:
    return [Traverse(f"T{number + 1}", stations) for number, stations in enumerate(found.traverses)]


def matched(found: Found, places: Places, lines: Lines) -> list[Traverse]:
    """One traverse for each feature."""
    finder = _Finder(found, places)
    traverses = []
    for row, (name, vertices, note) in enumerate(zip(lines.names, lines.vertices, lines.notes)):
        try:
            traverses.append(Traverse(name, *finder.stations(lines.text("stations", row), vertices, note)))
        except InputError as error:
            traverses.append(Traverse(name, [], [str(error)]))
    return traverses


class _Finder:
    def __init__(self, found: Found, places: Places) -> None:
        self.ids = found.means.network.points.ids
        self.index = {name: point for point, name in enumerate(self.ids)}
        self.points = [point for point in places.at if found.means.sides[point]]
        at = np.array([places.at[point] for point in self.points], complex)
        self.tree = cKDTree(np.column_stack([at.imag, at.real])) if self.points else None

    def stations(self, text: str, vertices: Floats | None, note: str) -> tuple[list[int], list[str]]:
        """Names win, unless their number is not that of the vertices: a shapefile may have cut the list short."""
        names = names_in(text)
        if names and (vertices is None or len(vertices) == len(names)):
            return self._checked(self._named(names)), []
        if vertices is None:
            raise InputError(note)
        remarks = [note] if note else []
        if names:
            remark = tr(
                "“stations” lists {names} names for {vertices} vertices, so the drawing is used.",
                names=len(names),
                vertices=len(vertices),
            )
            remarks.append(remark)
        try:
            return self._checked(self._drawn(vertices)), remarks
        except InputError as error:
            raise InputError(" ".join([*remarks, str(error)])) from None

    def _named(self, names: list[str]) -> list[int]:
        unknown = [f"“{name}”" for name in names if name not in self.index]
        if unknown:
            raise InputError(tr("The survey has no point named {names}. Correct “stations”.", names=listing(unknown)))
        return [self.index[name] for name in names]

    def _drawn(self, vertices: Floats) -> list[int]:
        sides = side_lengths(vertices)
        reach = REACH * np.minimum(np.append(sides, np.inf), np.insert(sides, 0, np.inf))
        gaps, nearest = self.tree.query(vertices, k=2) if self.tree else np.full((2, len(vertices), 2), np.inf)
        remedy = tr("Move it onto its station, or list the names in a field “stations”.")
        for vertex in np.flatnonzero(gaps[:, 0] > reach):
            raise InputError(tr("Vertex {vertex} lies near no station.", vertex=vertex + 1) + " " + remedy)
        for vertex in np.flatnonzero(gaps[:, 1] <= 2 * gaps[:, 0]):
            names = listing(self.ids[self.points[one]] for one in nearest[vertex])
            raise InputError(
                tr("Vertex {vertex} could be any of {names}.", vertex=vertex + 1, names=names) + " " + remedy
            )
        return [self.points[one] for one in nearest[:, 0].tolist()]

    def _checked(self, stations: list[int]) -> list[int]:
        is_loop = stations[0] == stations[-1]
        if len(stations) < (4 if is_loop else 2):
            raise InputError(tr("A traverse needs two stations, and a loop three."))
        seen: set[int] = set()
        for point in stations[is_loop:]:
            if point in seen:
                text = tr("The line passes {point} twice. Split it there.", point=self.ids[point])
                raise InputError(text)
            seen.add(point)
        return stations
