"""Conditions of triangles: side, base and pole; and in trilateration, central system, quadrilateral and azimuth."""

from __future__ import annotations

import cmath
import itertools
from collections.abc import Iterator, Sequence

from ..network.graphs import Walk, links, nearest
from . import quantities as q
from .condition import Condition, Sines, Unit
from .elements import NORTH
from .sums import is_clockwise
from .triangles import Triangle, Triangles, Way

Group = list[Condition]  # conditions of one figure, which are tested together


def local_figures(triangles: Triangles, line: int) -> Iterator[Group]:
    """The small figures that this line closes, the simplest first."""
    closed = triangles.closed_by(line)
    for triangle in closed:
        yield _sides(triangles, triangle)
    for by_angles in (True, False):
        rings = [
            ring
            for triangle in closed
            if (triangle.by_angles if by_angles else triangle.by_sides)
            for pole in (triangle.points if len(closed) > 1 else triangle.points[2:])
            if (ring := _ring(triangles, triangle, pole, by_angles))
        ]
        for pole, walk in sorted(rings, key=lambda ring: len(ring[1].edges)):
            yield [_pole(triangles, pole, walk) if by_angles else _central(triangles, pole, walk)]


def _sides(triangles: Triangles, triangle: Triangle) -> Group:
    """Sides against angles in one triangle: by the sine rule if its shape is measured, else by the cosine rule."""
    if triangle.by_angles:
        known = [line for line in triangle.lines if line in triangles.elements.lengths]
        known.sort(key=lambda line: -abs(triangles.elements.span(line)))
        return [chain_condition(triangles, Walk([known[0], other], [triangle])) for other in known[1:]]
    for first, second in itertools.combinations(triangle.lines, 2):
        if triangles.sheaf[first] == triangles.sheaf[second]:
            terms, offset = triangles.along(Walk([second, first], [triangle]))
            misclosure = q.angle([(1.0, triangles.turn(first, second)), *terms], offset)
            vertex = triangle.corner_opposite(triangle.third(first, second))[1]
            return [Condition("side", misclosure, Unit.ANGLE, [*triangle.points, triangle.points[0]], vertex)]
    return []


def chain_condition(triangles: Triangles, walk: Walk) -> Condition:
    """One known side carried to another through triangles: ln(s₁ · Π sin a ÷ sin b ÷ s₂) = 0."""
    elements = triangles.elements
    sides = walk.nodes[0], walk.nodes[-1]
    misclosure = q.total(
        [(1.0, triangles.log_length(sides[0])), (-1.0, triangles.log_length(sides[1])), *triangles.ratio(walk)]
    )
    is_base = all(line in elements.fixed or not elements.lengths[line][0].gradient for line in sides)
    sines = sines_of(walk, [elements.ends[line] for line in sides])
    return Condition("base" if is_base else "side", misclosure, Unit.RATIO, _outline(triangles, walk), sines=sines)


def sines_of(walk: Walk, sides: Sequence[tuple[int, int]] = ()) -> Sines:
    above = [triangle.corner_opposite(end) for _, triangle, end in walk.steps()]
    return Sines(above, [triangle.corner_opposite(start) for start, triangle, _ in walk.steps()], sides)


def _outline(triangles: Triangles, walk: Walk) -> list[int]:
    """Round a chain of lines, each of which shares a point with the next."""
    ends = triangles.elements.ends
    left, right = ([point] for point in ends[walk.nodes[0]])
    for line in walk.nodes[1:]:
        kept, moved = (left, right) if left[-1] in ends[line] else (right, left)
        moved.append(triangles.elements.far_end(line, kept[-1]))
    return [*left, *right[::-1], left[0]]


def _ring(triangles: Triangles, closing: Triangle, pole: int, by_angles: bool) -> tuple[int, Walk] | None:
    """The fewest triangles about a pole that close with this one, as a clockwise walk over the radial lines."""
    elements, last = triangles.elements, triangles.step[closing.lines[2]]
    first, second = (line for point, line in zip(closing.points, closing.lines) if point != pole)

    def moves(line: int) -> Iterator[tuple[int, Triangle]]:
        far = elements.far_end(line, pole)
        for triangle in triangles.on[line]:
            if triangles.step[triangle.lines[2]] > last:
                break
            if triangle is not closing and (triangle.by_angles if by_angles else triangle.by_sides):
                yield triangle.lines[triangle.points.index(far)], triangle

    path = nearest(first, moves, lambda line: line == second)
    if path is None:
        return None
    walk = Walk([*path.nodes, first], [*path.edges, closing])
    return pole, walk if is_clockwise(
        [elements.place[elements.far_end(line, pole)] for line in walk.nodes]
    ) else walk.reversed()


def _braced(triangles: Triangles, pole: int, walk: Walk, by_angles: bool) -> tuple[list[int], list[Triangle]] | None:
    """If the ring is a convex braced quadrilateral: its corners clockwise, and the triangle at each corner."""
    if len(walk.edges) != 3:
        return None
    place = triangles.elements.place
    rim = {triangles.elements.far_end(line, pole) for line in walk.nodes}
    outer = walk.edges[0].lines[walk.edges[0].points.index(pole)]
    fourth = [t for t in triangles.on[outer] if set(t.points) == rim and (t.by_angles if by_angles else t.by_sides)]
    centre = sum(place[point] for point in (pole, *rim)) / 4
    corners = sorted((pole, *rim), key=lambda point: cmath.phase(place[point] - centre))
    threes = [[corners[at - 1], corners[at], corners[at - 3]] for at in range(4)]
    if not fourth or not all(is_clockwise([place[point] for point in three]) for three in threes):
        return None
    by_points = {frozenset(triangle.points): triangle for triangle in (*walk.edges, fourth[0])}
    return corners, [by_points[frozenset(three)] for three in threes]


def _pole(triangles: Triangles, pole: int, walk: Walk) -> Condition:
    """Π sin a ÷ sin b = 1. In a braced quadrilateral the pole is the crossing of the diagonals."""
    elements = triangles.elements
    braced = _braced(triangles, pole, walk, by_angles=True)
    if braced is None:
        rim = [elements.far_end(line, pole) for line in walk.nodes]
        return Condition("pole", q.total(triangles.ratio(walk)), Unit.RATIO, rim, pole, sines=sines_of(walk))
    corners = braced[0]
    above = [(corners[at - 3], corners[at], corners[at - 2]) for at in range(4)]
    below = [(corners[at - 2], corners[at], corners[at - 1]) for at in range(4)]
    terms = [
        (sign, triangles.log_sine(elements.lines[vertex][back], elements.lines[vertex][ahead]))
        for sign, angles in ((1.0, above), (-1.0, below))
        for back, vertex, ahead in angles
    ]
    terms += [term for at in range(4) for term in triangles.parting(above[at - 1], below[at])]
    return Condition("pole", q.total(terms), Unit.RATIO, [*corners, corners[0]], sines=Sines(above, below))


def _central(triangles: Triangles, pole: int, walk: Walk) -> Condition:
    """Angles computed from sides add up to 360°: at the centre, or at the corners of a braced quadrilateral."""
    elements = triangles.elements
    braced = _braced(triangles, pole, walk, by_angles=False)
    if braced is None:
        rim = [elements.far_end(line, pole) for line in walk.nodes]
        return Condition("central", q.angle(*triangles.along(walk)), Unit.ANGLE, rim, pole)
    corners, at_corners = braced
    terms = [
        (1.0, triangles.computed_angle(triangle, triangle.lines[triangle.points.index(corner)]))
        for corner, triangle in zip(corners, at_corners)
    ]
    return Condition("quadrilateral", q.angle(terms), Unit.ANGLE, [*corners, corners[0]])


def base_chains(triangles: Triangles) -> Iterator[Group]:
    """Between known sides that are more than one triangle apart."""
    elements = triangles.elements
    if all(line in elements.lengths for line in triangles.on):
        return
    for walk in links(elements.lengths, triangles.across):
        if len(walk.edges) > 1:
            yield [chain_condition(triangles, walk)]


def azimuth_chains(triangles: Triangles) -> Iterator[Group]:
    """Between known bearings, where the way leads through angles computed from sides."""

    def moves(line: int) -> Iterator[tuple[int, Way]]:
        return ((other, way) for other, way in triangles.all_moves(line) if other != NORTH)

    if all(triangle.by_angles for on_line in triangles.on.values() for triangle in on_line):
        return
    bearings = triangles.elements.bearings
    for walk in links(bearings, moves):
        if any(isinstance(way, Triangle) for way in walk.edges):
            terms, offset = triangles.along(walk)
            terms += [(1.0, bearings[walk.nodes[0]][0]), (-1.0, bearings[walk.nodes[-1]][0])]
            yield [Condition("azimuth", q.angle(terms, offset), Unit.ANGLE, _outline(triangles, walk))]
