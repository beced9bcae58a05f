"""Carrying a bearing or a length from line to line, through stations and triangles."""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Union

import numpy as np

from ..network.graphs import Parts, Walk, nearest
from ..network.kinds import HORIZONTAL_ANGLES
from . import quantities as q
from .condition import Corner
from .elements import NORTH, Bundle, Elements
from .quantities import Quantity, Terms

THIN = 0.0175  # the sine of 1°: in a thinner triangle the sine and cosine rules are too unstable


@dataclass(eq=False)
class Triangle:
    """`lines[i]` lies opposite `points[i]`."""

    points: Corner
    lines: tuple[int, int, int]
    by_angles: bool  # its shape follows from measured angles
    by_sides: bool
    thinness: float  # the smallest sine

    def third(self, first: int, second: int) -> int:
        return sum(self.lines) - first - second

    def corner_opposite(self, line: int) -> Corner:
        at = self.lines.index(line)
        return self.points[at - 1], self.points[at], self.points[at - 2]


Way = Union[Bundle, Triangle, None]  # None: by a known bearing


class Triangles:
    def __init__(self, elements: Elements) -> None:
        self.elements = elements
        self.sheaf = [elements.sheaves.of(line) for line in range(len(elements.ends))]
        real = [
            line for line in range(len(elements.ends)) if line not in elements.distant and line not in elements.fixed
        ]
        self.lines = sorted(elements.fixed) + [
            real[at] for at in elements.swept([elements.ends[line] for line in real])
        ]
        self.step = {line: step for step, line in enumerate(self.lines)}
        self.thin: list[Triangle] = []
        setting = elements.setting
        # Angles that all fit the coordinates cannot make an impossible triangle.
        angular = setting.network.observations.are(*HORIZONTAL_ANGLES)
        self._strained = bool((np.abs(setting.normals.equations.misclosure[angular]) > THIN / 10).any())
        self._closed_by: dict[int, list[Triangle]] = {}
        self._logs: dict[int, Quantity] = {}
        self._turns: dict[tuple[int, int], Quantity] = {}
        self._sines: dict[tuple[int, int], Quantity] = {}
        self._cosines: dict[tuple[Triangle, int], Quantity] = {}
        self.on: dict[int, list[Triangle]] = defaultdict(list)  # by line, in the order of their closing lines
        for line in self.lines:
            elements.setting.log.progress()
            self._closed_by[line] = self._close(line)

    def closed_by(self, line: int) -> list[Triangle]:
        """The triangles whose last line in the sweep is this one, the best-shaped first."""
        return self._closed_by[line]

    def _close(self, line: int) -> list[Triangle]:
        elements, step, lengths = self.elements, self.step, self.elements.lengths
        first, second = elements.ends[line]
        found: list[Triangle] = []
        for apex in elements.lines[first].keys() & elements.lines[second].keys():
            lines = (elements.lines[second][apex], elements.lines[first][apex], line)
            if max(step.get(lines[0], len(step)), step.get(lines[1], len(step))) > step[line]:
                continue
            by_angles = self.sheaf[line] == self.sheaf[lines[0]] == self.sheaf[lines[1]]
            by_sides = line in lengths and lines[0] in lengths and lines[1] in lengths
            if by_angles or by_sides:
                spans = sorted((elements.span(side) for side in lines), key=abs)
                thinness = abs((spans[1].conjugate() * spans[2]).imag) / (abs(spans[1] * spans[2]) or 1.0)
                triangle = Triangle((first, second, apex), lines, by_angles, by_sides, thinness)
                (found if thinness >= THIN else self.thin).append(triangle)
        found.sort(key=lambda triangle: -triangle.thinness)
        for triangle in found:
            for side in triangle.lines:
                self.on[side].append(triangle)
        return found

    @cached_property
    def oriented_with(self) -> Parts:
        """The lines whose bearings are tied together, by measured angles or by angles computed from sides."""
        parts = Parts()
        parts.join(NORTH, self.elements.sheaves.of(NORTH))
        for line in self.lines:
            parts.join(self.sheaf[line], line)
            for triangle in self._closed_by[line]:
                if not triangle.by_angles:
                    parts.join(line, triangle.lines[0])
                    parts.join(line, triangle.lines[1])
        return parts

    @cached_property
    def scaled_with(self) -> Parts:
        """The lines whose lengths are in a known ratio. Those of known length are with NORTH."""
        parts = Parts()
        for line in self.lines:
            if line in self.elements.lengths:
                parts.join(NORTH, line)
            for triangle in self._closed_by[line]:
                if not triangle.by_sides:
                    parts.join(triangle.lines[0], line)
                    parts.join(triangle.lines[1], line)
        return parts

    def across(self, line: int, by_sides: bool = False) -> Iterator[tuple[int, Triangle]]:
        """The other sides of the triangles on a line, whose shape is known by angles or by sides."""
        for triangle in self.on.get(line, ()):
            if triangle.by_sides if by_sides else triangle.by_angles:
                yield from ((other, triangle) for other in triangle.lines if other != line)

    def measured_moves(self, line: int) -> Iterator[tuple[int, Way]]:
        if line == NORTH:
            yield from ((other, None) for other in self.elements.bearings)
            return
        if line in self.elements.bearings:
            yield NORTH, None
        yield from self.elements.sighted_with(line)

    def all_moves(self, line: int) -> Iterator[tuple[int, Way]]:
        return itertools.chain(self.measured_moves(line), self.across(line, by_sides=True))

    def turn(self, first: int, second: int) -> Quantity:
        """bearing(second) − bearing(first): from measured angles if they reach, and else with computed ones."""
        if (first, second) not in self._turns:
            self._turns[first, second] = q.angle(*self._turn_terms(first, second))
        return self._turns[first, second]

    def _turn_terms(self, first: int, second: int) -> tuple[Terms, float]:
        elements = self.elements
        for bundle in elements.bundles.get(first, ()):
            if second in bundle.ties:
                return elements.within(bundle, first, second)
        moves = self.measured_moves if elements.sheaves.of(first) == elements.sheaves.of(second) else self.all_moves
        walk = nearest(second, moves, lambda line: line == first) or Walk([first], [])
        return self.along(walk.reversed())

    def along(self, walk: Walk) -> tuple[Terms, float]:
        """The turn from the first line of a walk to its last, as terms and an offset."""
        elements = self.elements
        terms: Terms = []
        offset = 0.0
        for start, way, end in walk.steps():
            if way is None:
                terms.append(
                    (1.0, elements.bearings[end][0]) if start == NORTH else (-1.0, elements.bearings[start][0])
                )
            elif isinstance(way, Bundle):
                more, half_turns = elements.within(way, start, end)
                terms += more
                offset += half_turns
            else:
                opposite = way.third(start, end)
                vertex = way.corner_opposite(opposite)[1]
                back, ahead = (
                    elements.place[elements.far_end(line, vertex)] - elements.place[vertex] for line in (start, end)
                )
                terms.append((1.0 if (back.conjugate() * ahead).imag > 0 else -1.0, self.computed_angle(way, opposite)))
                offset += elements.flip(start, vertex) - elements.flip(end, vertex)
        return terms, offset

    def computed_angle(self, triangle: Triangle, opposite: int) -> Quantity:
        """The interior angle opposite a side, from the three sides."""
        if (triangle, opposite) not in self._cosines:
            sides = [opposite, *(line for line in triangle.lines if line != opposite)]
            self._cosines[triangle, opposite] = q.cosine_rule(*(self.elements.lengths[line][0] for line in sides))
        return self._cosines[triangle, opposite]

    def log_sine(self, first: int, second: int) -> Quantity:
        """ln sin of the angle between two lines."""
        key = (first, second) if first < second else (second, first)
        if key not in self._sines:
            self._sines[key] = q.log_sine(self._turn_terms(*key)[0])
        return self._sines[key]

    def parting(self, first: Corner, second: Corner) -> Terms:
        """A term that fails a sine rule whose triangle is impossible: ln|sin β| is blind to a sight turned by 180°."""
        return [(1.0, q.parting(self._angle_at(first), self._angle_at(second)))] if self._strained else []

    def _angle_at(self, corner: Corner) -> Quantity:
        elements, vertex = self.elements, corner[1]
        back, ahead = elements.lines[vertex][corner[0]], elements.lines[vertex][corner[2]]
        # The same values as in `log_sine`.
        turn = (1.0, self.turn(back, ahead)) if back < ahead else (-1.0, self.turn(ahead, back))
        return q.angle([turn], elements.flip(ahead, vertex) - elements.flip(back, vertex))

    def log_length(self, line: int) -> Quantity:
        """ln of a known length."""
        if line not in self._logs:
            self._logs[line] = q.log(self.elements.lengths[line][0])
        return self._logs[line]

    def ratio(self, walk: Walk) -> Terms:
        """ln(last side ÷ first side) of a chain of triangles, by the sine rule."""
        terms: Terms = []
        for start, triangle, end in walk.steps():
            third = triangle.third(start, end)
            terms += [(1.0, self.log_sine(start, third)), (-1.0, self.log_sine(end, third))]
            terms += self.parting(triangle.corner_opposite(start), triangle.corner_opposite(end))
        return terms

    def length(self, line: int, beside: dict[int, Quantity]) -> Quantity:
        """As known, or carried from the nearest line whose length is known or is in `beside`."""
        known = self.elements.lengths
        walk = nearest(line, self.across, lambda other: other in known or other in beside) or Walk([line], [])
        source = walk.nodes[-1]
        length = known[source][0] if source in known else beside[source]
        return q.exp(q.total([(1.0, q.log(length)), *self.ratio(walk.reversed())])) if walk.edges else length
