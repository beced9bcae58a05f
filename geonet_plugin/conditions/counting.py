"""The textbook's counts of conditions, to stand beside those found. Only the rank is always right."""

from __future__ import annotations

from dataclasses import dataclass

from ..network.graphs import Parts
from ..network.kinds import Kind
from ..network.messages import tr
from .condition import Condition, Unit
from .elements import NORTH, Elements
from .finding import ConditionSet

_ANGULAR = ("figure", "horizon", "sum", "azimuth", "central", "quadrilateral")


def is_angular(condition: Condition) -> bool:
    return condition.kind in _ANGULAR or (condition.kind == "repeat" and condition.unit == Unit.ANGLE)


@dataclass(frozen=True)
class Count:
    key: str
    meaning: str
    formula: str
    expected: int
    found: int


@dataclass(frozen=True)
class Makeup:
    """What a plane network is made of."""

    angles: int
    directions: int
    rounds: int
    distances: int
    points: int
    new_points: int
    fixed_groups: int
    sides: int
    two_way_sides: int
    two_way_points: int
    two_way_pieces: int


def _pieces(pairs: list[tuple[int, int]]) -> tuple[int, int]:
    """How many points these lines have, and how many connected pieces they form."""
    parts, points = Parts(), {point for pair in pairs for point in pair}
    return len(points), len(points) - sum(parts.join(*pair) for pair in pairs)


def makeup_of(elements: Elements) -> Makeup:
    values = elements.setting.network.observations
    sides = [ends for line, ends in enumerate(elements.ends) if line not in elements.distant]
    two_way = [elements.ends[line] for line, bundles in elements.bundles.items() if len(bundles) == 2]
    points = {point for ends in sides for point in ends}
    control = [(point, point) for point in points & elements.control.keys()]
    directions = values.are(Kind.DIRECTION)
    return Makeup(
        int(values.are(Kind.ANGLE).sum()),
        int(directions.sum()),
        len(set(values.setup[directions].tolist())),
        int(values.are(Kind.DISTANCE).sum()),
        len(points),
        len(points) - len(control),
        _pieces(control + [elements.ends[line] for line in elements.fixed])[1],
        len(sides),
        len(two_way),
        *_pieces(two_way),
    )


def counts_of(found: ConditionSet) -> list[Count]:
    """The formulas that apply to this kind of network."""
    setting, elements, conditions = found.setting, found.triangles.elements, found.conditions
    made, problem = makeup_of(elements), setting.problem

    def of(*kinds: str) -> int:
        return sum(condition.kind in kinds for condition in conditions)

    rank = len(problem.unknowns) - problem.datum.defect
    counts = [
        Count(
            "all",
            tr("All conditions"),
            tr("observations − rank = {n} − {rank}", n=setting.dof + rank, rank=rank),
            setting.dof,
            len(conditions),
        )
    ]
    if made.angles or made.directions:
        oriented = elements.bundles.keys() | elements.bearings.keys()
        adrift = len({elements.sheaves.of(line) for line in oriented} - {elements.sheaves.of(NORTH)})
        given = made.angles + made.directions - made.rounds + sum(map(len, elements.bearings.values()))
        angular, to_orient = sum(map(is_angular, conditions)), len(oriented) - adrift
        formula = tr("angular elements − sides to be oriented = {given} − {sides}", given=given, sides=to_orient)
        counts.append(Count("angular", tr("Angular"), formula, given - to_orient, angular))
        formula = tr("all − angular = {all} − {angular}", all=setting.dof, angular=given - to_orient)
        counts.append(
            Count("linear", tr("Linear"), formula, setting.dof - given + to_orient, len(conditions) - angular)
        )
        figures = (made.two_way_sides, made.two_way_points, made.two_way_pieces)
        formula = tr("two-way sides − their points + pieces = {a} − {b} + {c}", **dict(zip("abc", figures)))
        polygons = sum(c.angle_sum is not None and c.centre is None for c in conditions)
        counts.append(
            Count("figure", tr("Figure, with closed loops"), formula, figures[0] - figures[1] + figures[2], polygons)
        )
    if made.sides and not (made.distances and (made.angles or made.directions)):
        braces = made.sides - 2 * made.points + 3
        formula = tr("sides − 2 × points + 3 = {sides} − 2 × {points} + 3", sides=made.sides, points=made.points)
        if made.distances:
            counts.append(
                Count("central", tr("Central and quadrilateral"), formula, braces, of("central", "quadrilateral"))
            )
        else:
            counts.append(Count("pole", tr("Pole"), formula, braces, of("pole")))
            if elements.lengths:
                formula = tr("known sides − 1 = {count} − 1", count=len(elements.lengths))
                counts.append(Count("base", tr("Base"), formula, len(elements.lengths) - 1, of("base", "side")))
        if elements.bearings:
            known = sum(map(len, elements.bearings.values()))
            counts.append(
                Count(
                    "azimuth",
                    tr("Azimuth"),
                    tr("known bearings − 1 = {count} − 1", count=known),
                    known - 1,
                    of("azimuth"),
                )
            )
        if elements.fixed:
            formula = tr("2 × (groups of fixed points − 1) = 2 × ({count} − 1)", count=made.fixed_groups)
            counts.append(Count("coordinate", tr("Coordinate"), formula, 2 * (made.fixed_groups - 1), of("coordinate")))
    return counts
