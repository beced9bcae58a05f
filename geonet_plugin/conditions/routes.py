"""Conditions along routes: coordinates, closing lines, and the polygon conditions of a ring."""

from __future__ import annotations

import cmath
from collections import defaultdict
from collections.abc import Iterator

from ..network.graphs import Neighbours, Walk, circuits, links, nearest, shortest
from ..network.model import E, N
from . import quantities as q
from .condition import Condition, Unit
from .elements import NORTH
from .figures import Group, sines_of
from .quantities import Quantity, Terms
from .sums import left_angle_sum
from .triangles import Triangles


class Body:
    """Lines whose bearings and lengths are all known relative to each other: the network's shape along them."""

    def __init__(self, triangles: Triangles, lines: list[int]) -> None:
        self.triangles = triangles
        self.elements = elements = triangles.elements
        self.lines = lines
        self.oriented = triangles.oriented_with.of(lines[0]) == triangles.oriented_with.of(NORTH)
        self.scaled = triangles.scaled_with.of(lines[0]) == triangles.scaled_with.of(NORTH)
        self.neighbours: Neighbours = defaultdict(dict)
        for line in lines:
            low, high = elements.ends[line]
            self.neighbours[low][high] = self.neighbours[high][low] = line
        control = [point for point in elements.control if point in self.neighbours]
        found = circuits([elements.ends[line] for line in lines], control)
        walks = [self._as_measured(Walk(walk.nodes, [lines[edge] for edge in walk.edges])) for walk in found]
        # A triangle that the sine or cosine rule has solved closes by itself.
        self.loops = [walk for walk in walks if walk.closed and not self._is_solved(walk)]
        self.routes = [walk for walk in walks if not walk.closed]

    def _as_measured(self, walk: Walk) -> Walk:
        """Turned so as to run with most of its distances, from station to target."""
        lengths, station = self.elements.lengths, self.elements.station
        sources = [(start, lengths[line][0].source) for start, line, _ in walk.steps() if line in lengths]
        forward = sum(1 if station[source] == start else -1 for start, source in sources if source is not None)
        return walk.reversed() if forward < 0 else walk

    def _is_solved(self, loop: Walk) -> bool:
        return len(loop.edges) == 3 and any(
            set(t.lines) == set(loop.edges) for t in self.triangles.on.get(loop.edges[0], ())
        )

    def run(self, walk: Walk, base: int) -> Quantity:
        """From the first point to the last. The line `base` has the bearing and length that the coordinates give it,
        where nothing measured does; if it is NORTH, the azimuths are true."""
        triangles, elements = self.triangles, self.elements
        beside = (
            {}
            if self.scaled
            else {line: q.constant(abs(elements.span(line))) for line in [walk.edges[0] if base == NORTH else base]}
        )
        offset = 0.0 if base == NORTH else -cmath.phase(elements.span(base))
        turns, lengths, before = [], [], base
        for start, line, _ in walk.steps():
            turns.append(q.angle([(1.0, triangles.turn(before, line))], elements.flip(line, start) - offset))
            lengths.append(triangles.length(line, beside))
            beside[line], before, offset = lengths[-1], line, elements.flip(line, start)
        return q.run(turns, lengths)

    def chord(self, walk: Walk) -> Quantity:
        control = self.elements.control
        return q.total([(1, control[walk.nodes[-1]]), (-1, control[walk.nodes[0]])])

    def coordinates(self) -> Iterator[Group]:
        """Loops, then routes between control, in an order that gives each a line of its own where it can."""
        step = self.triangles.step
        for walk in sorted(
            self.loops + self.routes * (self.oriented and self.scaled),
            key=lambda walk: max(map(step.__getitem__, walk.edges)),
        ):
            if walk.closed:
                yield coordinate_pair(self.run(walk, walk.edges[0]), walk)
            elif not self.elements.fixed.issuperset(walk.edges):
                yield self.route(walk)
        if self.routes and not (self.oriented and self.scaled):
            yield from self._fitted_routes()

    def single_coordinates(self) -> Iterator[Group]:
        """Routes to control of which only the east or only the north is known."""
        elements = self.elements
        for axis, name, part in ((E, "e", q.east), (N, "n", q.north)) if self.oriented and self.scaled else ():
            known = {point: at[0] for point, at in elements.coordinates[axis].items() if point in self.neighbours}
            if known.keys() <= elements.control.keys():
                continue
            for walk in map(self._as_measured, links(known, lambda point: self.neighbours[point].items())):
                first, last = walk.nodes[0], walk.nodes[-1]
                if not {first, last} <= elements.control.keys():
                    misclosure = q.total([(1.0, known[first]), (1.0, part(self.run(walk, NORTH))), (-1.0, known[last])])
                    yield [Condition("coordinate", misclosure, Unit.LENGTH, walk.nodes, axis=name)]

    def route(self, walk: Walk) -> Group:
        """x₁ + Σ s cos α − xₙ = 0, and likewise y."""
        return coordinate_pair(q.total([(1, self.run(walk, NORTH)), (-1, self.chord(walk))]), walk)

    def _fitted_routes(self) -> Iterator[Group]:
        """A route's neighbour gives it the orientation or scale that the body lacks. The first is a closing line."""
        place = self.elements.place
        routes = sorted(self.routes, key=lambda walk: -abs(place[walk.nodes[-1]] - place[walk.nodes[0]]))
        first = routes[0]
        if self.scaled:
            yield [self._closing_length(first, q.exp(q.north(q.log(self.chord(first)))))]
        elif self.oriented:
            yield [self._closing_angle(first, NORTH, [(-1.0, q.east(q.log(self.chord(first))))], 0.0)]
        waiting = defaultdict(list)
        for walk in routes[1:]:
            waiting[walk.nodes[0]].append(walk)
            waiting[walk.nodes[-1]].append(walk)
        done, seen = [first], {id(first)}
        for before in done:
            for walk in waiting.pop(before.nodes[0], []) + waiting.pop(before.nodes[-1], []):
                if id(walk) not in seen:
                    seen.add(id(walk))
                    done.append(walk)
                    yield self._fitted(walk, before)

    def _fitted(self, walk: Walk, before: Walk) -> Group:
        joint = before.nodes[0] if before.nodes[0] in (walk.nodes[0], walk.nodes[-1]) else before.nodes[-1]
        before = before.reversed() if before.nodes[0] == joint else before
        walk = walk if walk.nodes[0] == joint else walk.reversed()
        base = before.edges[-1]
        similarity = [(1, q.log(self.chord(before))), (-1, q.log(self.run(before, base)))]
        fitted = q.exp(q.total([*similarity, (1, q.log(self.run(walk, base)))]))
        whole = Walk(before.nodes + walk.nodes[1:], before.edges + walk.edges)
        return coordinate_pair(q.total([(1, fitted), (-1, self.chord(walk))]), whole, joint)

    def closing_lines(self, others: list[int]) -> Iterator[Group]:
        """A line between two points of the body, of which only the bearing or only the length belongs to it."""
        triangles, elements = self.triangles, self.elements
        for line in others:
            with_angle = triangles.oriented_with.of(line) == triangles.oriented_with.of(self.lines[0])
            with_length = self.scaled and triangles.scaled_with.of(line) == triangles.scaled_with.of(NORTH)
            walk = shortest(self.neighbours, *elements.ends[line]) if with_angle or with_length else None
            if walk and with_length:
                yield [self._closing_length(walk, triangles.length(line, {}))]
            elif walk:
                base = walk.edges[0]
                own = cmath.phase(elements.span(base))
                yield [self._closing_angle(walk, base, [(-1.0, triangles.turn(base, line))], -own)]

    def _closing_length(self, walk: Walk, length: Quantity) -> Condition:
        computed = q.exp(q.north(q.log(self.run(walk, walk.edges[0]))))
        misclosure = q.total([(1.0, computed), (-1.0, length)])
        return Condition("closing_line", misclosure, Unit.LENGTH, [*walk.nodes, walk.nodes[0]], axis="length")

    def _closing_angle(self, walk: Walk, base: int, bearing: Terms, offset: float) -> Condition:
        """Σ s sin(α − α_closing) = 0, written as the angle between the route's chord and the closing line."""
        misclosure = q.angle([(1.0, q.east(q.log(self.run(walk, base)))), *bearing], offset)
        return Condition("closing_line", misclosure, Unit.ANGLE, [*walk.nodes, walk.nodes[0]], axis="angle")

    def rings(self) -> Iterator[Group]:
        """Carry a bearing and a length once round each loop, through the triangles beside it."""
        triangles = self.triangles
        for loop in self.loops:
            pairs = list(zip(loop.edges, loop.edges[1:] + loop.edges[:1]))
            turns: Terms = [(1.0, triangles.turn(*pair)) for pair in pairs]
            total = left_angle_sum([self.elements.place[point] for point in loop.nodes])
            group = [Condition("azimuth", q.angle(turns), Unit.ANGLE, loop.nodes, angle_sum=total)]
            chains = [self._chain(*pair) for pair in pairs]
            if all(chains):
                ring = Walk([loop.edges[0]], [])
                for chain in filter(None, chains):
                    ring.nodes.extend(chain.nodes[1:])
                    ring.edges.extend(chain.edges)
                group.append(
                    Condition("base", q.total(triangles.ratio(ring)), Unit.RATIO, loop.nodes, sines=sines_of(ring))
                )
            yield group

    def _chain(self, first: int, second: int) -> Walk | None:
        return nearest(first, self.triangles.across, lambda line: line == second)


def coordinate_pair(misclosure: Quantity, walk: Walk, fitted_at: int | None = None) -> Group:
    parts = (("e", q.east(misclosure)), ("n", q.north(misclosure)))
    return [
        Condition("coordinate", part, Unit.LENGTH, walk.nodes, axis=axis, fitted_at=fitted_at) for axis, part in parts
    ]


def bodies_of(triangles: Triangles) -> list[Body]:
    members = defaultdict(list)
    for line in triangles.lines:
        members[triangles.oriented_with.of(line), triangles.scaled_with.of(line)].append(line)
    return [Body(triangles, lines) for lines in members.values() if len(lines) > 1]


def closing_lines(triangles: Triangles, bodies: list[Body]) -> Iterator[Group]:
    lines = triangles.elements.lines
    for body in bodies:
        own = set(body.lines)
        others = {line for point in body.neighbours for other, line in lines[point].items() if other in body.neighbours}
        yield from body.closing_lines(sorted(others - own - triangles.elements.distant - triangles.elements.fixed))
