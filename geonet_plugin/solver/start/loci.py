"""Lines of position of a new point, and the places where they meet.

Rays give polar points and forward intersections, circles give distance intersections, and arcs give resections.
"""

from __future__ import annotations

import cmath
import itertools
import math
from dataclasses import dataclass
from typing import NamedTuple, Union

from ...network.arrays import wrap

DECISIVE = 3.3  # in cost: as much as one locus missed by five sigmas
MOST_CROSSED = 6
GRAZING = 0.1  # sine of the angle between two loci
STRAIGHT = 1e-7  # sine of an angle taken as zero


class Straight(NamedTuple):
    origin: complex
    along: complex


class Round(NamedTuple):
    centre: complex
    radius: float


@dataclass
class Ray:
    """The point lies at this bearing from a placed one. `blur` is that one's uncertainty, in metres."""

    origin: complex
    bearing: float
    sd: float
    blur: float

    def shape(self) -> Straight | Round:
        return Straight(self.origin, cmath.rect(1, self.bearing))

    def miss(self, place: complex) -> float:
        return wrap(cmath.phase(place - self.origin) - self.bearing)

    def reach(self, place: complex) -> float:
        return abs(place - self.origin)


@dataclass
class Circle:
    centre: complex
    radius: float
    sd: float  # as a share of the radius
    blur: float

    def shape(self) -> Straight | Round:
        return Round(self.centre, self.radius)

    def miss(self, place: complex) -> float:
        return abs(place - self.centre) / self.radius - 1

    def reach(self, place: complex) -> float:
        return self.radius


@dataclass
class Arc:
    """From the point, `second` is seen at this angle clockwise from `first`."""

    first: complex
    second: complex
    angle: float
    sd: float
    blur: float

    def shape(self) -> Straight | Round:
        if abs(math.sin(self.angle)) < 1e-4:
            return Straight(self.first, cmath.rect(1, cmath.phase(self.second - self.first)))
        # The chord subtends twice the angle at the centre.
        double = cmath.rect(1, 2 * self.angle)
        centre = self.first + (self.first - self.second) / (double - 1)
        return Round(centre, abs(self.first - centre))

    def miss(self, place: complex) -> float:
        return wrap(cmath.phase(self.second - place) - cmath.phase(self.first - place) - self.angle)

    def reach(self, place: complex) -> float:
        return min(abs(place - self.first), abs(place - self.second))


Locus = Union[Ray, Circle, Arc]


class Fix(NamedTuple):
    place: complex
    cost: float
    blur: float
    weak: bool  # its loci only graze each other


def width(locus: Locus, place: complex) -> float:
    """How wide the locus is at this place, in metres."""
    return math.hypot(locus.sd * locus.reach(place), locus.blur) or 1e-9


def cost(loci: list[Locus], place: complex) -> float:
    """Cauchy's loss, under which a blunder weighs little more than a plain miss."""
    return sum(
        math.log1p((locus.miss(place) * max(locus.reach(place), locus.blur) / width(locus, place)) ** 2)
        for locus in loci
    )


def fixes(loci: list[Locus], direct: list[complex]) -> list[Fix]:
    """The distinct places that fit about equally well, best first. `direct` are places that need no crossing."""
    places = direct[:MOST_CROSSED] or [
        place
        for pair in itertools.combinations(loci[:MOST_CROSSED], 2)
        for place in _crossings(pair[0].shape(), pair[1].shape())
        # A ray is half its line and an arc a part of its circle, and no point lies on one that it sights.
        if all(abs(locus.miss(place)) < 1 and locus.reach(place) > 1e-3 for locus in pair)
    ]
    found: list[Fix] = []
    for misfit, _, place in sorted((cost(loci, place), order, place) for order, place in enumerate(places)):
        if found and (direct or misfit > found[0].cost + DECISIVE):
            break
        # Two places are one solution unless a ridge of misfit lies between them.
        if all(cost(loci, (place + fix.place) / 2) > misfit + DECISIVE / 2 for fix in found):
            place = _polished(loci, place) if len(loci) > 2 else place
            widths = sorted(width(locus, place) for locus in loci)
            # Neighbours share most of their error, so the blur is capped at a share of the sight.
            blur = min(widths[1], 0.001 * min(locus.reach(place) for locus in loci) + 0.001)
            slide = 0.0 if direct else _slide(loci, place, widths[1])
            found.append(Fix(place, min(misfit, cost(loci, place)), max(blur, slide), slide > 0))
    return found


def _slide(loci: list[Locus], place: complex, width: float) -> float:
    """How far the place may slide along loci that only graze each other; 0 if two of them cross well."""
    normals = [_normal(locus.shape(), place) for locus in loci[:MOST_CROSSED]]
    sine = max(abs((normal / normals[0]).imag) for normal in normals)
    if sine > GRAZING:
        return 0.0
    # Circles of radius S that touch stay within w of each other for about √(w·S).
    return min(width / max(sine, STRAIGHT), math.sqrt(width * min(locus.reach(place) for locus in loci)))


def _normal(shape: Straight | Round, place: complex) -> complex:
    return 1j * shape.along if isinstance(shape, Straight) else cmath.rect(1, cmath.phase(place - shape.centre))


def _polished(loci: list[Locus], place: complex) -> complex:
    """One robust least-squares step, so that errors do not build up from point to point."""
    step = 1e-4
    nn = ne = ee = right_n = right_e = 0.0
    for locus in loci:
        miss, scale = locus.miss(place), locus.reach(place) / width(locus, place)
        by_n, by_e = (wrap(locus.miss(place + move) - miss) / step for move in (step, 1j * step))
        weight = scale**2 / (1 + (miss * scale / 10) ** 2)
        nn, ne, ee = nn + weight * by_n**2, ne + weight * by_n * by_e, ee + weight * by_e**2
        right_n, right_e = right_n - weight * by_n * miss, right_e - weight * by_e * miss
    determinant = nn * ee - ne**2
    if determinant <= 1e-6 * (nn + ee) ** 2:
        return place
    return place + complex(ee * right_n - ne * right_e, nn * right_e - ne * right_n) / determinant


def _crossings(first: Straight | Round, second: Straight | Round) -> list[complex]:
    """Where two shapes cross; where they just miss, the nearest place."""
    if isinstance(first, Straight):
        if isinstance(second, Straight):
            sine = (first.along.conjugate() * second.along).imag
            if abs(sine) < STRAIGHT:
                return []
            return [
                first.origin + first.along * ((second.origin - first.origin).conjugate() * second.along).imag / sine
            ]
        centre = (second.centre - first.origin) / first.along
        half = math.sqrt(max(second.radius**2 - centre.imag**2, 0))
        return [first.origin + first.along * (centre.real + side * half) for side in (1, -1)]
    if isinstance(second, Straight):
        return _crossings(second, first)
    base = second.centre - first.centre
    if abs(base) < STRAIGHT * first.radius:
        return []
    along = (first.radius**2 - second.radius**2 + abs(base) ** 2) / (2 * abs(base))
    across = math.sqrt(max(first.radius**2 - along**2, 0))
    return [first.centre + base / abs(base) * complex(along, side * across) for side in (1, -1)]
