"""A frame: points placed relative to each other, grown one point at a time.

Where a point has a mirror solution the frame keeps both versions, until later points tell them apart.
"""

from __future__ import annotations

import cmath
import heapq
import itertools
import math
from collections import defaultdict
from dataclasses import dataclass, field

from ...network.messages import Log
from ...network.model import NONE
from .loci import Arc, Circle, Fix, Locus, Ray, fixes
from .sketch import Line, Sketch, middle_angle

MOST_VERSIONS = 256
NEARER = 1.2  # a rough position chooses only if it is this many times nearer to one solution
HOPELESS = 7.0  # in cost, behind the best version


@dataclass
class Version:
    place: dict[int, complex] = field(default_factory=dict)
    blur: dict[int, float] = field(default_factory=dict)
    turn: dict[int, tuple[float, float]] = field(default_factory=dict)  # sheaf → its rotation here, and the sd of that
    cost: float = 0.0
    folds: int = 0  # triangles laid over their neighbour: legal, but rare in a survey
    defied: int = 0  # choices made against a rough position

    def copy(self) -> Version:
        return Version(dict(self.place), dict(self.blur), dict(self.turn), self.cost, self.folds, self.defied)


class Frame:
    """All versions hold the same points. `rough` positions choose where the observations do not."""

    def __init__(self, sketch: Sketch, log: Log, scaled: bool = True, rough: dict[int, complex] | None = None) -> None:
        self.sketch = sketch
        self.log = log
        self.scaled = scaled
        self.rough = rough or {}
        self.versions = [Version()]
        self.doubt = NONE  # the point at which there were too many versions to keep
        self._support: dict[int, int] = defaultdict(int)
        self._queue: list[tuple[int, int, int]] = []
        self._put_off: dict[int, bool] = {}  # point → whether its loci cross well
        self._ticket = itertools.count()

    @property
    def placed(self) -> dict[int, complex]:
        return self.versions[0].place

    def put(self, point: int, place: complex, blur: float) -> None:
        """Place a point alike in every version. Call `settle` afterwards."""
        for version in self.versions:
            version.place[point], version.blur[point] = place, blur

    def settle(self, points: list[int]) -> None:
        """Orient the sheaves that these new points allow, and queue the points that they may fix."""
        placed, oriented = self.placed, self.versions[0].turn
        closed: dict[int, list[Line]] = defaultdict(list)
        for point in points:
            for other, line in self.sketch.neighbours[point].items():
                if other not in placed:
                    self.support(other, line)
                elif line.sheaf != NONE and line.sheaf not in oriented:
                    closed[line.sheaf].append(line)
        for sheaf, lines in closed.items():
            for version in self.versions:
                _orient(version, sheaf, lines)
            self.wake(sheaf)

    def support(self, point: int, line: Line) -> None:
        """Count a line that ties the point to a placed one."""
        self._support[point] += (line.sheaf != NONE) + (self.scaled and line.length > 0)
        self._enqueue(point)

    def wake(self, sheaf: int) -> None:
        """Try again the points on the lines of a sheaf that has just been oriented."""
        for line in self.sketch.sheaves[sheaf]:
            if (line.low in self.placed) != (line.high in self.placed):
                self._enqueue(line.high if line.low in self.placed else line.low)

    def grow(self) -> None:
        """Place the best-supported point next, leaving weak and mirrored ones until nothing else is left."""
        while self._queue or self._put_off:
            forced = not self._queue
            if forced:
                point = max(self._put_off, key=lambda point: (self._put_off[point], self._support[point]))
            else:
                point = heapq.heappop(self._queue)[2]
            self._put_off.pop(point, None)
            if point in self.placed:
                continue
            self.log.progress()
            options = [fixes(*self.loci(version, point)) for version in self.versions]
            firm = not any(fix.weak for found in options for fix in found)
            if not forced and (not firm or any(len(found) > 1 for found in options)):
                self._put_off[point] = firm
            elif any(options):
                self._branch(point, options)
                self.settle([point])

    def keep(self, versions: list[Version], point: int) -> None:
        """Go on with the versions that may still be right."""
        best = min(version.cost for version in versions)
        hopeful = [version for version in versions if version.cost <= best + HOPELESS]
        hopeful.sort(key=lambda version: version.cost + version.folds + 2 * version.defied)
        if self.doubt == NONE and any(version.defied <= hopeful[0].defied for version in hopeful[MOST_VERSIONS:]):
            self.doubt = point
        self.versions = hopeful[:MOST_VERSIONS]

    def finalists(self) -> list[Version]:
        """The versions, less those that defy rough positions without fitting any better."""
        return [
            version
            for version in self.versions
            if not any(other.defied < version.defied and other.cost < version.cost + 1 for other in self.versions)
        ]

    def loci(self, version: Version, point: int) -> tuple[list[Locus], list[complex]]:
        """The point's lines of position, and the places that a polar sight or a free station gives directly."""
        loci: list[Locus] = []
        direct = []
        unoriented: dict[int, list[tuple[int, Line]]] = defaultdict(list)
        for other, line in self.sketch.neighbours[point].items():
            origin = version.place.get(other)
            if origin is None:
                continue
            blur, length = version.blur[other], line.length * self.scaled
            if length:
                loci.append(Circle(origin, length, line.length_sd / length, blur))
            if line.sheaf in version.turn:
                turn, turn_sd = version.turn[line.sheaf]
                loci.append(Ray(origin, line.bearing_from(other) + turn, math.hypot(line.bearing_sd, turn_sd), blur))
                if length:
                    direct.append(origin + cmath.rect(length, line.bearing_from(other) + turn))
            elif line.sheaf != NONE:
                unoriented[line.sheaf].append((other, line))
        for sights in unoriented.values():
            for (first, to_first), (second, to_second) in zip(sights, sights[1:] + sights[: len(sights) > 2]):
                ends = version.place[first], version.place[second]
                angle = to_second.bearing_from(point) - to_first.bearing_from(point)
                blur = math.hypot(version.blur[first], version.blur[second])
                if ends[0] == ends[1]:
                    continue
                loci.append(Arc(*ends, angle, math.hypot(to_first.bearing_sd, to_second.bearing_sd), blur))
                chord = cmath.rect(to_second.length, angle) - to_first.length
                if self.scaled and to_first.length and to_second.length and chord:
                    direct.append(ends[0] - to_first.length * (ends[1] - ends[0]) / chord)
        return loci, direct

    def _enqueue(self, point: int) -> None:
        if self._support[point] > 1:
            heapq.heappush(self._queue, (-self._support[point], next(self._ticket), point))

    def _branch(self, point: int, options: list[list[Fix]]) -> None:
        versions = []
        for version, found in zip(self.versions, options):
            away = [abs(fix.place - self.rough.get(point, fix.place)) for fix in found]
            for fix, gap, branch in zip(found, away, [version, *(version.copy() for _ in found[1:])]):
                branch.defied += gap > NEARER * min(away)
                branch.folds += len(found) > 1 and point not in self.rough and self._folds(branch, point, fix.place)
                branch.place[point], branch.blur[point] = fix.place, fix.blur
                branch.cost += fix.cost
                versions.append(branch)
        self.keep(versions, point)

    def _folds(self, version: Version, point: int, place: complex) -> bool:
        """Whether the point would lie on the same side of its base as the triangle that is already there."""
        neighbours = self.sketch.neighbours
        anchors = [other for other in neighbours[point] if other in version.place]
        first, second = anchors[0], anchors[-1]
        base = (version.place[second] - version.place[first]).conjugate()
        return any(
            ((place - version.place[first]) * base).imag * ((version.place[apex] - version.place[first]) * base).imag
            > 0
            for apex in neighbours[first].keys() & neighbours[second].keys() & version.place.keys()
        )


def _orient(version: Version, sheaf: int, lines: list[Line]) -> None:
    spans = sorted(
        ((version.place[line.high] - version.place[line.low], line) for line in lines), key=lambda span: -abs(span[0])
    )
    longest, line = spans[0]
    sd = math.hypot(version.blur[line.low], version.blur[line.high]) / max(abs(longest), 1e-3)
    version.turn[sheaf] = middle_angle([cmath.phase(span) - line.bearing for span, line in spans]), sd
