"""A traverse network in the form A V + B X + W = 0, with the junctions' coordinates and azimuths as unknowns.

Each traverse gives an azimuth and two coordinate equations. Their misclosures rest on the junctions' approximate
values, so they test nothing by themselves.
"""

from __future__ import annotations

import cmath
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..network.arrays import Floats, Sparse
from ..network.graphs import Walk
from ..network.messages import tr
from ..network.model import E, N
from . import quantities as q
from .condition import Condition, Unit
from .finding import ConditionSet
from .quantities import Quantity, Recipe
from .routes import coordinate_pair
from .system import covariance_of, matrix_of

MOST_SOLVED = 1500  # equations and unknowns; the solution is dense


@dataclass(frozen=True)
class Unknown:
    name: str
    approximate: float
    unit: Unit


@dataclass(frozen=True)
class JunctionForm:
    equations: list[Condition]
    unknowns: list[Unknown]
    by_values: Sparse  # A
    by_unknowns: Sparse  # B
    misclosure: Floats
    corrections: Floats | None  # X, if these equations are all that the plane network has


class _Builder:
    def __init__(self, found: ConditionSet) -> None:
        self.triangles = found.triangles
        self.elements = elements = found.triangles.elements
        self.names = found.setting.network.points.ids
        self.unknowns: list[Unknown] = []
        self._places: dict[int, Quantity] = dict(elements.control)
        self._bearings = {line: sources[0] for line, sources in elements.bearings.items()}
        sides = [line for line in self.triangles.lines if line in elements.lengths and line not in elements.fixed]
        self.sides: dict[int, list[int]] = {}
        for line in sides:
            for point in elements.ends[line]:
                self.sides.setdefault(point, []).append(line)

    def _unknown(self, name: str, approximate: float, unit: Unit) -> Quantity:
        self.unknowns.append(Unknown(name, approximate, unit))
        return q.measured(len(self.elements.value) + len(self.unknowns) - 1, approximate)

    def _passes_through(self, point: int) -> bool:
        """An ordinary station: two sides, an angle between them, and no sight that orients them."""
        elements, lines = self.elements, self.sides[point]
        if len(lines) != 2 or point in elements.control:
            return False
        shared = [bundle for bundle in elements.bundles.get(lines[0], ()) if lines[1] in bundle.ties]
        return bool(shared) and not (shared[0].ties.keys() - lines) & elements.bearings.keys()

    def traverses(self) -> Iterator[Walk]:
        walked: set[int] = set()
        for start, lines in self.sides.items():
            for line in () if self._passes_through(start) else lines:
                walk = Walk([start], [])
                while line not in walked:
                    walked.add(line)
                    walk.edges.append(line)
                    walk.nodes.append(self.elements.far_end(line, walk.nodes[-1]))
                    if self._passes_through(walk.nodes[-1]):
                        line = sum(self.sides[walk.nodes[-1]]) - line
                # A hanging traverse or a side shot has nothing to close on.
                if walk.edges and all(
                    len(self.sides[end]) > 1 or end in self.elements.control for end in (start, walk.nodes[-1])
                ):
                    yield walk

    def place(self, point: int) -> Quantity:
        if point not in self._places:
            name, place = self.names[point], self.elements.place[point]
            east, north = (
                known[point][0] if point in known else self._unknown(label, round(approximate, 1), Unit.LENGTH)
                for known, label, approximate in (
                    (self.elements.coordinates[E], tr("east of {point}", point=name), place.imag),
                    (self.elements.coordinates[N], tr("north of {point}", point=name), place.real),
                )
            )
            self._places[point] = q.total([(1, north), (1j, east)])
        return self._places[point]

    def bearing(self, line: int, point: int) -> Quantity:
        """Of a side at a traverse's end: from a known bearing at that station, or from the junction's unknown one."""
        elements = self.elements
        sighted = [other for other, bundle in elements.sighted_with(line) if bundle.station == point]
        known = [other for other in (line, *sighted) if other in elements.bearings]
        nodal = known[0] if known else min(other for other in (line, *sighted) if other in self.sides[point])
        if nodal not in self._bearings:
            low, high = (self.names[end] for end in elements.ends[nodal])
            azimuth = round(cmath.phase(elements.span(nodal)) % cmath.tau / Unit.ANGLE.size) * Unit.ANGLE.size
            self._bearings[nodal] = self._unknown(tr("azimuth {a} – {b}", a=low, b=high), azimuth, Unit.ANGLE)
        return q.angle([(1.0, self._bearings[nodal]), (1.0, self.triangles.turn(nodal, line))])

    def equations(self, walk: Walk) -> list[Condition]:
        elements, first, last = self.elements, walk.edges[0], walk.edges[-1]
        start = self.bearing(first, walk.nodes[0])
        angles = [self.triangles.turn(*pair) for pair in zip(walk.edges, walk.edges[1:])]
        azimuth = q.angle(
            [(1.0, start), *((1.0, angle) for angle in angles), (-1.0, self.bearing(last, walk.nodes[-1]))]
        )
        flips = np.diff([0.0, *(elements.flip(line, point) for point, line, _ in walk.steps())]).tolist()
        turns = [q.angle([(1.0, turn)], flip) for turn, flip in zip([start, *angles], flips)]
        run = q.run(turns, [elements.lengths[line][0] for line in walk.edges])
        closing = q.total([(1, self.place(walk.nodes[0])), (1, run), (-1, self.place(walk.nodes[-1]))])
        carried = [Condition("azimuth", azimuth, Unit.ANGLE, walk.nodes)] * any(azimuth.gradient.values())
        return carried + coordinate_pair(closing, walk)


def _is_on_the_spot(condition: Condition) -> bool:
    """A condition of one station or one side, which no traverse equation contains."""
    if condition.kind in ("base", "azimuth"):
        return len(condition.route) <= 3
    return condition.kind in ("horizon", "sum", "repeat")


def junction_form(found: ConditionSet) -> JunctionForm | None:
    """None unless the network has traverses that meet at a junction."""
    builder = _Builder(found)
    walks = list(builder.traverses())
    junctions = {walk.nodes[end] for walk in walks for end in (0, -1)} - builder.elements.control.keys()
    if not junctions or 2 * sum(len(walk.edges) > 1 for walk in walks) < len(walks):
        return None
    equations = [equation for walk in walks for equation in builder.equations(walk)]
    plane = [condition for condition in found.conditions if condition.kind != "levelling" and condition.axis != "h"]
    equations += filter(_is_on_the_spot, plane)
    observed = found.setting.network.observations.value.tolist()
    values, gradients = Recipe([e.misclosure for e in equations]).at(
        observed + [u.approximate for u in builder.unknowns]
    )
    matrix = matrix_of(gradients, len(observed) + len(builder.unknowns))
    by_values, by_unknowns, misclosure = matrix[:, : len(observed)], matrix[:, len(observed) :], np.array(values)
    corrections = None
    if len(equations) - len(builder.unknowns) == len(plane) and len(equations) + len(builder.unknowns) <= MOST_SOLVED:
        corrections = _solved(by_values @ covariance_of(found.setting) @ by_values.T, by_unknowns, misclosure)
    return JunctionForm(equations, builder.unknowns, by_values, by_unknowns, misclosure, corrections)


def _solved(normal: Sparse, by_unknowns: Sparse, misclosure: Floats) -> Floats | None:
    """N K + B X = −W and BᵀK = 0, which gives X = −(BᵀN⁻¹B)⁻¹BᵀN⁻¹W."""
    system = sparse.bmat([[normal, by_unknowns], [by_unknowns.T, None]]).toarray()
    trial = np.random.default_rng(0).uniform(1, 2, len(system))
    right = np.column_stack([-np.pad(misclosure, (0, by_unknowns.shape[1])), system @ trial])
    try:
        solved, recovered = np.linalg.solve(system, right).T
    except np.linalg.LinAlgError:
        return None
    # Rounding can hide that a system is singular, but then it does not give back a known solution.
    return solved[len(misclosure) :] if np.allclose(recovered, trial, rtol=1e-2) else None
