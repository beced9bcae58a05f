"""Conditions that are plain sums: repeats, station rounds, figures, azimuths and levelling.

They are the loops of a few graphs, so their independence is exact and needs no numerical test.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator

import numpy as np

from ..network.arrays import wrap
from ..network.graphs import Walk, circuits
from ..network.kinds import SPATIAL, Kind
from ..network.model import E, H, N
from . import quantities as q
from .condition import Condition, Unit
from .elements import NORTH, Bundle, Elements
from .quantities import Quantity, Terms


def sum_conditions(elements: Elements) -> list[Condition]:
    found = [*_repeats(elements), *_sight_repeats(elements)]
    for bundle in elements.all_bundles:
        found += station_conditions(elements, bundle)
    found += _figures_and_azimuths(elements)
    for axis, kinds in ((E, [Kind.VEC_E]), (N, [Kind.VEC_N]), (H, [Kind.DH, Kind.VEC_H])):
        found += _differences(elements, axis, kinds)
    return found


def is_clockwise(places: list[complex]) -> bool:
    """Of a ring of places, by its signed area."""
    offsets = [place - places[0] for place in places]
    return sum((one.conjugate() * other).imag for one, other in zip(offsets, offsets[1:])) > 0


def left_angle_sum(ring: list[complex]) -> int:
    """In degrees. It is 180°(m − 2) anticlockwise round a polygon whose sides do not cross."""
    bearings = [cmath.phase(ahead - here) for here, ahead in zip(ring, ring[1:])]
    # Where the ring doubles back, the angle is 0° and not 360°.
    angles = ((out - into + math.pi + 1e-3) % math.tau for into, out in zip(bearings, bearings[1:] + bearings[:1]))
    return 180 * round((sum(angles) - 1e-3 * len(bearings)) / math.pi)


def _repeats(elements: Elements) -> Iterator[Condition]:
    """Each further source of an element against the best one."""

    def against(sources: list[Quantity]) -> Iterator[Terms]:
        sign = -1.0 if sources[0].source is not None and sources[0].gradient else 1.0  # first − later, or − fixed
        return ([(sign, other), (-sign, sources[0])] for other in sources[1:])

    for line, sources in elements.lengths.items():
        kind = "base" if line in elements.fixed or not sources[0].gradient else "repeat"
        yield from (
            Condition(kind, q.total(terms), Unit.LENGTH, list(elements.ends[line])) for terms in against(sources)
        )
    for line, sources in elements.bearings.items():
        kind = "azimuth" if line in elements.fixed or not sources[0].gradient else "repeat"
        yield from (
            Condition(kind, q.angle(terms), Unit.ANGLE, list(elements.ends[line])) for terms in against(sources)
        )
    for axis, known in zip("enh", elements.coordinates):
        for point, sources in known.items():
            yield from (
                Condition("repeat", q.total(terms), Unit.LENGTH, [point], axis=axis) for terms in against(sources)
            )


def _sight_repeats(elements: Elements) -> Iterator[Condition]:
    """Slope distances and zenith angles measured again with the same heights."""
    values = elements.setting.network.observations
    first: dict[tuple[object, ...], int] = {}
    for index in np.flatnonzero(values.are(*SPATIAL)).tolist():
        kind, route = elements.kind[index], [elements.station[index], elements.target[index]]
        earlier = first.setdefault((kind, *route, values.hi[index], values.ht[index]), index)
        if earlier != index and kind == Kind.SLOPE_DIST:
            yield Condition(
                "repeat", q.total([(1.0, elements.value[index]), (-1.0, elements.value[earlier])]), Unit.LENGTH, route
            )
        elif earlier != index:
            face, other_face = np.where(wrap(values.value[[index, earlier]]) < 0, -1.0, 1.0).tolist()
            yield Condition(
                "repeat",
                q.angle([(face, elements.value[index]), (-other_face, elements.value[earlier])]),
                Unit.ANGLE,
                route,
            )


def station_conditions(elements: Elements, bundle: Bundle) -> Iterator[Condition]:
    """Horizon, angle sum, and angles or sets measured again."""
    if len(bundle.values) < len(bundle.ties):
        return
    for walk in circuits([elements.arms[value] for value in bundle.values]):
        values = [bundle.values[edge] for edge in walk.edges]
        signs = [1.0 if elements.arms[value][0] == start else -1.0 for value, start in zip(values, walk.nodes)]
        sense = 1.0 if sum(signs) > 0 else -1.0
        route = [bundle.station]
        for line in (node for node in walk.nodes[1:] if node > NORTH):
            route += [elements.far_end(line, bundle.station), bundle.station]
        if len(route) > 5:
            kind = "horizon" if abs(sum(signs)) == len(signs) else "sum"
        else:
            kind = "horizon" if signs == [sense] * 2 else "repeat"
        terms: Terms = [(sense * sign, elements.value[value]) for sign, value in zip(signs, values)]
        turns = round(sum(sign * (value.value % math.tau) for sign, value in terms) / math.tau)
        one_whole = min(walk.nodes) > NORTH and abs(sum(signs)) == len(signs) - 2 and turns == 0
        total = 360 * turns if kind == "horizon" or (kind == "sum" and one_whole) else None
        yield Condition(kind, q.angle(terms), Unit.ANGLE, route[1:-1], bundle.station, angle_sum=total)


def _figures_and_azimuths(elements: Elements) -> Iterator[Condition]:
    """Loops of stations joined by lines sighted from both ends, and routes between lines of known bearing.

    Nodes are the bundles; a line of known bearing is a node too, numbered below zero.
    """
    bundles = elements.all_bundles
    node = {bundle: number for number, bundle in enumerate(bundles)}
    tying = [line for line, at in elements.bundles.items() if len(at) == 2 or line in elements.bearings]
    edges: list[tuple[int, int]] = []
    lines: list[int] = []
    for line in (tying[index] for index in elements.swept([elements.ends[line] for line in tying])):
        ends = [node[bundle] for bundle in elements.bundles[line]]
        edges += [(end, -1 - line) for end in ends] if line in elements.bearings else [(ends[0], ends[1])]
        lines += [line] * (len(edges) - len(lines))
    halves = {edge for edge, (_, end) in enumerate(edges) if end < 0}
    walks = circuits(edges, sorted({edges[edge][1] for edge in halves}, reverse=True), halves)
    polygons = [{lines[edge] for edge in walk.edges} for walk in walks if walk.closed]
    # A loop traverse, or a ring of triangles, carries a bearing round. Any other polygon is a figure.
    carrying = set(elements.lengths).union(*(sides for sides in polygons if len(sides) == 3))
    for walk in walks:
        stations = [bundles[at].station for at in walk.nodes if at >= 0]
        if walk.closed and is_clockwise([elements.place[station] for station in stations]):
            # Anticlockwise, the angles on the left are the interior ones.
            walk, stations = walk.reversed(), stations[::-1]
        elif not walk.closed and sum(sign for sign, _ in _turns(elements, walk, [lines[e] for e in walk.edges])[0]) < 0:
            walk, stations = walk.reversed(), stations[::-1]  # the way in which its angles lie on the left
        crossed = [lines[edge] for edge in walk.edges]
        terms, offset = _turns(elements, walk, crossed)
        if walk.closed:
            ring = stations if stations[0] == stations[-1] else [*stations, stations[0]]
            kind = "azimuth" if len(ring) > 4 and carrying.issuperset(crossed) else "figure"
            total = left_angle_sum([elements.place[point] for point in ring]) if len(ring) > 4 else 180
            yield Condition(kind, q.angle(terms, offset), Unit.ANGLE, ring, angle_sum=total)
        else:
            terms += [(1.0, elements.bearings[crossed[0]][0]), (-1.0, elements.bearings[crossed[-1]][0])]
            route = [elements.far_end(crossed[0], stations[0]), *stations, elements.far_end(crossed[-1], stations[-1])]
            yield Condition("azimuth", q.angle(terms, offset), Unit.ANGLE, route)


def _turns(elements: Elements, walk: Walk, crossed: list[int]) -> tuple[Terms, float]:
    """Add up the angle at each station of a walk, from the line that arrives to the one that leaves."""
    terms: Terms = []
    offset = 0.0
    for at, arriving, leaving in zip(walk.nodes[1:], crossed, crossed[1:] + crossed[:1]):
        if at >= 0:
            more, half_turns = elements.within(elements.all_bundles[at], arriving, leaving)
            terms += more
            offset += half_turns
    return terms, offset


def _differences(elements: Elements, axis: int, kinds: list[Kind]) -> Iterator[Condition]:
    """Loops, and lines between known points, of height differences or of one component of vectors."""
    rows = np.flatnonzero(elements.setting.network.observations.are(*kinds)).tolist()
    rows = [rows[index] for index in elements.swept([(elements.station[row], elements.target[row]) for row in rows])]
    known = elements.coordinates[axis]
    for walk in circuits([(elements.station[row], elements.target[row]) for row in rows], list(known)):
        if 2 * sum(elements.station[rows[edge]] == start for start, edge, _ in walk.steps()) < len(walk.edges):
            walk = walk.reversed()  # the way in which it was levelled
        terms: Terms = [
            (1.0 if elements.station[rows[edge]] == start else -1.0, elements.value[rows[edge]])
            for start, edge, _ in walk.steps()
        ]
        if not walk.closed:
            terms += [(1.0, known[walk.nodes[0]][0]), (-1.0, known[walk.nodes[-1]][0])]
        kind = "repeat" if walk.closed and len(walk.edges) == 2 else "levelling" if axis == H else "coordinate"
        yield Condition(kind, q.total(terms), Unit.LENGTH, walk.nodes, axis="enh"[axis])
