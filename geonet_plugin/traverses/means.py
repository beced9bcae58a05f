"""The sides, angles and azimuths of a survey, each as the weighted mean of all that measures it."""

from __future__ import annotations

import cmath
import math
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from ..network.arrays import wrap
from ..network.graphs import Parts, nearest
from ..network.kinds import HORIZONTAL_ANGLES, Kind
from ..network.messages import InputError, listing, tr
from ..network.model import E, H, N, Network
from ..solver.weights import standard_deviations

DISCORD = 4.0  # standard deviations of the difference between two repeats
HALF_TURN = math.radians(179)  # repeats so far apart are no repeats
HELD = 1e-6  # the share of its standard deviation that a held value keeps, so that it outweighs any other


class Mean(NamedTuple):
    value: float
    variance: float
    discord: float = 0.0  # the range of the repeats, if chance does not explain it
    parts: int = 1  # an angle may be the sum of several
    values: tuple[int, ...] = ()  # the places in the network's observations of all that it comes from


class Orientation(NamedTuple):
    """A known azimuth from a station to a mark, and the angle from the mark to a side."""

    mark: int
    azimuth: Mean
    angle: Mean | None  # None if the azimuth is that of the side itself

    @property
    def bearing(self) -> float:
        return self.azimuth.value + (self.angle.value if self.angle else 0.0)

    @property
    def values(self) -> tuple[int, ...]:
        return self.azimuth.values + (self.angle.values if self.angle else ())


def mean_of(repeats: Sequence[Mean], angular: bool = False) -> Mean:
    if len(repeats) == 1:
        return repeats[0]
    first = repeats[0].value
    offsets = [(wrap(one.value - first) if angular else one.value - first, one.variance) for one in repeats]
    weight = sum(1 / variance for _, variance in offsets)
    low, high = min(offsets), max(offsets)
    discord = (high[0] - low[0]) * (high[0] - low[0] > DISCORD * math.sqrt(low[1] + high[1]))
    return Mean(
        first + sum(offset / variance for offset, variance in offsets) / weight,
        1 / weight,
        max(discord, *(one.discord for one in repeats)),
        values=tuple(value for one in repeats for value in one.values),
    )


def opposite(angle: Mean) -> Mean:
    return angle._replace(value=-angle.value % math.tau)


class Means:
    """Places are complex, north + i·east, so that a bearing is a phase."""

    def __init__(self, network: Network) -> None:
        self.network = network
        points = network.points
        places = (points.position[:, N] + 1j * points.position[:, E]).tolist()
        known = points.control[:, :H].all(axis=1).tolist()
        self.control: dict[int, complex] = {point: place for point, place in enumerate(places) if known[point]}
        self.sides: list[dict[int, Mean]] = [{} for _ in places]
        self.azimuths: list[dict[int, Mean]] = [{} for _ in places]
        # At each station, the turns between its targets and the zeros of its sets, which are numbered below 0.
        self.turns: list[dict[int, dict[int, Mean]]] = [{} for _ in places]
        self._read()
        self._bundles = [self._bundle(turns) for turns in self.turns]
        self._marks: dict[int, dict[int, Mean]] = {}

    def _read(self) -> None:
        values = self.network.observations
        wanted = values.are(*HORIZONTAL_ANGLES, Kind.DISTANCE)
        variances = (standard_deviations(self.network) * (HELD**values.held))[wanted] ** 2
        values = values[wanted]
        sides, azimuths, turns = (defaultdict(list) for _ in range(3))
        columns = (values.kind, values.station, values.target, values.backsight, values.setup, values.value, variances)
        for index, kind, station, target, back, setup, value, variance in zip(
            wanted.nonzero()[0].tolist(), *(column.tolist() for column in columns)
        ):
            line = (station, target) if station < target else (target, station)
            if kind == Kind.DISTANCE:
                sides[line].append(Mean(value, variance, values=(index,)))
            elif kind == Kind.AZIMUTH:
                azimuths[line].append(Mean(value + math.pi * (station > target), variance, values=(index,)))
            else:
                back = -1 - setup if kind == Kind.DIRECTION else back
                key, value = ((station, back, target), value) if back < target else ((station, target, back), -value)
                turns[key].append(Mean(value % math.tau, variance, values=(index,)))
        for (low, high), repeats in sides.items():
            self.sides[low][high] = self.sides[high][low] = mean_of(repeats)
        for (low, high), repeats in azimuths.items():
            mean = self.azimuths[low][high] = self._mean_angle(repeats)
            self.azimuths[high][low] = mean._replace(value=mean.value + math.pi)
        for (station, low, high), repeats in turns.items():
            mean = self.turns[station].setdefault(low, {})[high] = self._mean_angle(repeats)
            self.turns[station].setdefault(high, {})[low] = opposite(mean)

    def _mean_angle(self, repeats: list[Mean]) -> Mean:
        mean = mean_of(repeats, angular=True)
        if mean.discord > HALF_TURN:
            text = tr(
                "These readings differ by half a circle, as one in face 2 does, so they have no mean: {values}. Add "
                "or subtract 180°, or read the table with Import survey, which turns face 2 by a field “face” or by "
                "the zenith angles.",
                values=listing(map(self.network.describe, mean.values), 4),
            )
            raise InputError(text)
        return mean

    @staticmethod
    def _bundle(turns: dict[int, dict[int, Mean]]) -> dict[int, int]:
        """Label the targets that angles tie together. A target that is alone in its set gets no label."""
        parts = Parts()
        ties = [(node, other) for node, others in turns.items() for other in others if node >= 0 or len(others) > 1]
        ties = [(node, other) for node, other in ties if other >= 0]
        for node, other in ties:
            parts.join(node, other)
        return {target: parts.of(target) for _, target in ties}

    def occupied(self, station: int) -> bool:
        return bool(self._bundles[station])

    def sighted(self, station: int, target: int) -> bool:
        return target in self._bundles[station]

    def tied(self, back: int, station: int, ahead: int) -> bool:
        bundles = self._bundles[station]
        return back in bundles and bundles[back] == bundles.get(ahead)

    def angle(self, back: int, station: int, ahead: int) -> Mean | None:
        """Clockwise from back to ahead: the mean of the angles and sets that hold both, else a sum of the fewest."""
        if not self.tied(back, station, ahead):
            return None
        if direct := self._direct(back, station, ahead):
            return direct
        way = self._way(back, station, ahead)
        parts = [self._direct(one, station, other) for one, other in zip(way, way[1:])]
        return sum_of([part for part in parts if part], len(parts))

    def _direct(self, back: int, station: int, ahead: int) -> Mean | None:
        turns = self.turns[station]
        repeats = [
            sum_of([turns[back][zero], turns[zero][ahead]], 1)
            for zero in turns[back]
            if zero < 0 and ahead in turns[zero]
        ]
        if ahead in turns[back]:
            repeats.append(turns[back][ahead])
        return self._mean_angle(repeats) if repeats else None

    def _way(self, back: int, station: int, ahead: int) -> list[int]:
        """The fewest targets that tie two others. Names settle a draw, so that rows and sense do not."""
        turns, name = self.turns[station], self.network.points.ids.__getitem__
        opened: set[int] = set()

        def moves(target: int) -> list[tuple[int, None]]:
            zeros = {node for node in turns[target] if node < 0} - opened
            opened.update(zeros)
            near = {other for node in (target, *zeros) for other in turns[node] if other >= 0}
            return [(other, None) for other in sorted(near, key=name)]

        first, last = sorted((back, ahead), key=name)
        walk = nearest(first, moves, lambda node: node == last)
        return walk.nodes[:: 1 if first == back else -1] if walk else []

    def orientations(self, station: int, ahead: int) -> list[Orientation]:
        """What gives the bearing of a side at this end: the most direct first, and of those the longest sight."""
        if station not in self._marks:
            self._marks[station] = self.control_azimuths(station)
            azimuths, ids = self.azimuths[station], self.network.points.ids
            for mark in sorted(azimuths, key=lambda mark: (azimuths[mark].variance, ids[mark])):
                self._marks[station].setdefault(mark, azimuths[mark])
        found = [
            Orientation(mark, azimuth, self.angle(mark, station, ahead))
            for mark, azimuth in self._marks[station].items()
            if mark != ahead and self.tied(mark, station, ahead)
        ]
        if ahead in self.azimuths[station]:
            found.append(Orientation(ahead, self.azimuths[station][ahead], None))
        return sorted(found, key=lambda one: one.angle.parts if one.angle else 1)

    def is_oriented(self, station: int, ahead: int) -> bool:
        return bool(self.orientations(station, ahead))

    def control_azimuths(self, station: int) -> dict[int, Mean]:
        """From a control point to those that it sights, the farthest first."""
        here = self.control.get(station)
        spans = {
            mark: self.control[mark] - here
            for mark in self._bundles[station]
            if here is not None and self.control.get(mark, here) != here
        }
        marks = sorted(spans, key=lambda mark: (-abs(spans[mark]), self.network.points.ids[mark]))
        return {mark: Mean(cmath.phase(spans[mark]), 0.0) for mark in marks}


def sum_of(turns: list[Mean], parts: int) -> Mean:
    return Mean(
        sum(turn.value for turn in turns) % math.tau,
        sum(turn.variance for turn in turns),
        max(turn.discord for turn in turns),
        parts,
        tuple(value for turn in turns for value in turn.values),
    )
