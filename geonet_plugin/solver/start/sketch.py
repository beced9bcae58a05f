"""What the values say about each line in plan: its length, and its bearing relative to other lines.

A position is the complex number north + i·east, so that its phase is an azimuth.
"""

from __future__ import annotations

import math
from collections import defaultdict, deque
from dataclasses import dataclass, field
from enum import Enum, auto

import numpy as np

from ...network.arrays import Flags, Floats, wrap
from ...network.kinds import IN_PLAN, POSITIONS, Kind
from ...network.model import NONE, H, Network, Observations

NORTH = 0  # the sheaf whose bearings are azimuths
Node = object  # a line, a direction set or NORTH


class Clue(Enum):
    """What a value tells of its line in plan."""

    FROM_SETUP = auto()  # its bearing, counted from the zero of a direction set
    FROM_BACKSIGHT = auto()
    FROM_NORTH = auto()
    LENGTH = auto()
    SLOPE = auto()  # its length, once the zenith angle or the heights are known
    COMPONENT = auto()  # with the other one, its bearing and length
    NOTHING = auto()


CLUES = {
    Kind.DIRECTION: Clue.FROM_SETUP,
    Kind.ANGLE: Clue.FROM_BACKSIGHT,
    Kind.AZIMUTH: Clue.FROM_NORTH,
    Kind.DISTANCE: Clue.LENGTH,
    Kind.SLOPE_DIST: Clue.SLOPE,
    Kind.VEC_E: Clue.COMPONENT,
    Kind.VEC_N: Clue.COMPONENT,
    **dict.fromkeys((Kind.ZENITH, Kind.DH, Kind.VEC_H, *POSITIONS), Clue.NOTHING),
}


def telling(values: Observations, *clues: Clue) -> Flags:
    return values.are(*(kind for kind in Kind if CLUES[kind] in clues))


@dataclass(eq=False)
class Line:
    """Between the points `low` < `high`. A sheaf is all lines whose bearings the angles tie together."""

    low: int
    high: int
    lengths: list[float] = field(default_factory=list)
    length: float = 0.0  # 0 if not measured
    length_sd: float = 0.0
    sheaf: int = NONE
    bearing: float = 0.0  # from low to high, within the sheaf
    bearing_sd: float = 0.0

    def bearing_from(self, point: int) -> float:
        return self.bearing if point == self.low else self.bearing + math.pi


class Sketch:
    def __init__(self, network: Network, sd: Floats) -> None:
        self._lines: dict[tuple[int, int], Line] = {}
        self._ties: dict[Node, list[tuple[Node, float, float]]] = defaultdict(list)
        self._read(network, sd)
        placeable = network.observed()[:, 0].tolist()
        marks = network.observations.mark != NONE
        distant = set(
            map(self._line, network.observations.station[marks].tolist(), network.observations.target[marks].tolist())
        )
        self.lines = [
            line
            for line in self._lines.values()
            if placeable[line.low] and placeable[line.high] and line not in distant
        ]
        self.neighbours: list[dict[int, Line]] = [{} for _ in placeable]
        self.sheaves: dict[int, list[Line]] = defaultdict(list)
        self._tie_sheaves()
        for line in self.lines:
            self.neighbours[line.low][line.high] = self.neighbours[line.high][line.low] = line
            if line.lengths:
                line.length = sorted(line.lengths)[len(line.lengths) // 2]
            if line.sheaf != NONE:
                self.sheaves[line.sheaf].append(line)

    def _line(self, first: int, second: int) -> Line:
        key = (first, second) if first < second else (second, first)
        line = self._lines.get(key)
        if line is None:
            line = self._lines[key] = Line(*key)
        return line

    def _tie(self, first: Node, second: Node, turn: float, sd: float) -> None:
        """bearing(second) = bearing(first) + turn"""
        self._ties[first].append((second, turn, sd))
        self._ties[second].append((first, -turn, sd))

    def _read(self, network: Network, sd: Floats) -> None:
        values = network.observations
        rows = np.flatnonzero(values.are(*IN_PLAN) & (values.target != NONE))
        level, level_sd = level_lengths(network, sd)
        columns = (
            values.kind,
            values.station,
            values.target,
            values.backsight,
            values.setup,
            values.value,
            sd,
            level,
            level_sd,
        )
        vectors: dict[tuple[int, int], dict[int, float]] = defaultdict(dict)
        for kind, station, target, backsight, setup, value, error, length, length_sd in zip(
            *(c[rows].tolist() for c in columns)
        ):
            line = self._line(station, target)
            turn = value + math.pi * (station > target)
            clue = CLUES[kind]
            if clue is Clue.FROM_SETUP:
                self._tie(setup + 1, line, turn, error)
            elif clue is Clue.FROM_BACKSIGHT:
                self._tie(self._line(station, backsight), line, turn + math.pi * (station > backsight), error)
            elif clue is Clue.FROM_NORTH:
                self._tie(NORTH, line, turn, error)
            elif clue is Clue.COMPONENT:
                vector = vectors[station, target]
                vector[kind] = value
                if len(vector) == 2:
                    length, length_sd = math.hypot(*vector.values()), error
                    turn = math.atan2(vector[Kind.VEC_E], vector[Kind.VEC_N]) + math.pi * (station > target)
                    self._tie(NORTH, line, turn, error / max(length, error))
            if length > 0:
                line.lengths.append(length)
                line.length_sd = max(line.length_sd, length_sd)

    def _tie_sheaves(self) -> None:
        """Spread bearings outwards. Each takes the median of what its settled neighbours say, which outvotes a slip."""
        settled: dict[Node, tuple[float, float]] = {}
        for sheaf, root in enumerate([NORTH, *self._ties]):
            if root in settled:
                continue
            queue, seen = deque([root]), {root}
            while queue:
                node = queue.popleft()
                votes = []
                for other, turn, sd in self._ties[node]:
                    if other in settled:
                        votes.append((settled[other][0] - turn, math.hypot(settled[other][1], sd)))
                    elif other not in seen:
                        seen.add(other)
                        queue.append(other)
                bearing = middle_angle([vote for vote, _ in votes]) if votes else 0.0
                settled[node] = (bearing, min((sd for _, sd in votes), default=0.0))
                if isinstance(node, Line):
                    node.sheaf, node.bearing = sheaf, bearing
                    node.bearing_sd = max(settled[node][1], self._ties[node][0][2])


def middle_angle(angles: list[float]) -> float:
    """A median on the circle."""
    if len(angles) < 3:
        return angles[0]
    mean = math.atan2(sum(map(math.sin, angles)), sum(map(math.cos, angles)))
    return mean + sorted(wrap(angle - mean) for angle in angles)[len(angles) // 2]


def level_lengths(network: Network, sd: Floats) -> tuple[Floats, Floats]:
    """The horizontal length that each distance gives, roughly, and its standard deviation; 0 for other kinds."""
    values = network.observations
    length, length_sd = np.where(telling(values, Clue.LENGTH), values.value, 0.0), sd.copy()
    slopes, zeniths = (np.flatnonzero(own).tolist() for own in (telling(values, Clue.SLOPE), values.are(Kind.ZENITH)))
    zenith_of = {(values.target[z], values.station[z]): z for z in zeniths}
    zenith_of.update({(values.station[z], values.target[z]): z for z in zeniths})
    height = network.points.position[:, H]
    for slope in slopes:
        station, target, measured = values.station[slope], values.target[slope], values.value[slope]
        rise = height[target] + values.ht[slope] - height[station] - values.hi[slope]
        if (station, target) in zenith_of:
            length[slope] = measured * abs(math.sin(values.value[zenith_of[station, target]]))
        elif abs(rise) < measured:
            length[slope], length_sd[slope] = math.sqrt(measured**2 - rise**2), sd[slope] + 0.01 * abs(rise)
        else:
            length[slope], length_sd[slope] = measured, 0.05 * measured
    return length, length_sd
