"""The network as lines: the lengths that are known, and the turns from one line to another."""

from __future__ import annotations

import cmath
import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from ..network.arrays import sweep_rank
from ..network.graphs import Neighbours, Parts, shortest
from ..network.kinds import HORIZONTAL_ANGLES, POSITIONS, Kind
from ..network.model import NONE, E, N
from ..solver.setting import Setting
from . import quantities as q
from .quantities import Quantity, Terms

NORTH = -1  # a line of bearing zero
WIDEST = math.radians(135)  # beyond this, two control points lie on opposite sides and make no useful triangle


@dataclass(eq=False)
class Bundle:
    """The lines at one station that its angles and direction sets tie together.

    Nodes are lines, and sets numbered below NORTH; an edge is the index of a value.
    """

    station: int
    ties: Neighbours = field(default_factory=lambda: defaultdict(dict))
    values: list[int] = field(default_factory=list)


class Elements:
    """A line's bearing runs from its lower-numbered point. Of several sources of one element, the best is first."""

    def __init__(self, setting: Setting) -> None:
        self.setting = setting
        values = setting.network.observations
        self.kind, self.station, self.target = values.kind.tolist(), values.station.tolist(), values.target.tolist()
        self.value = list(map(q.measured, range(len(values)), setting.model.tolist(), values.held.tolist()))
        position = setting.estimate.position
        self.place: list[complex] = (position[:, N] + 1j * position[:, E]).tolist()
        self.ends: list[tuple[int, int]] = []
        self.lines: list[dict[int, int]] = [{} for _ in self.place]  # point → other point → line
        self.distant: set[int] = set()  # lines to marks
        self.coordinates: list[dict[int, list[Quantity]]] = [defaultdict(list) for _ in range(3)]
        self.lengths: dict[int, list[Quantity]] = defaultdict(list)
        self.bearings: dict[int, list[Quantity]] = defaultdict(list)
        self.arms: dict[int, tuple[int, int]] = {}  # angular value → the nodes that it runs from and to
        self._read()
        self.control = {
            point: q.total([(1, self.coordinates[N][point][0]), (1j, self.coordinates[E][point][0])])
            for point in self.coordinates[E]
            if point in self.coordinates[N]
        }
        self.fixed = self._lines_between_control()
        self.lengths, self.bearings = dict(self.lengths), dict(self.bearings)
        self.bundles: dict[int, list[Bundle]] = defaultdict(list)  # by line
        self.all_bundles = self._bundle()
        self.sheaves = Parts()  # lines whose bearings the measured angles tie together
        for bundle in self.all_bundles:
            first = next(iter(bundle.ties))
            for other in bundle.ties:
                self.sheaves.join(first, other)
        for line in self.bearings:
            self.sheaves.join(NORTH, line)
        self.rank = self._sweep()

    def line(self, first: int, second: int) -> int:
        line = self.lines[first].get(second)
        if line is None:
            line = self.lines[first][second] = self.lines[second][first] = len(self.ends)
            self.ends.append((min(first, second), max(first, second)))
        return line

    def far_end(self, line: int, point: int) -> int:
        return sum(self.ends[line]) - point

    def flip(self, line: int, start: int) -> float:
        """What to add to the line's bearing to leave from `start`."""
        return math.pi if start == self.ends[line][1] else 0.0

    def span(self, line: int) -> complex:
        low, high = self.ends[line]
        return self.place[high] - self.place[low]

    def within(self, bundle: Bundle, first: int, second: int) -> tuple[Terms, float]:
        """bearing(second) − bearing(first), from the fewest values of one station, as terms and an offset."""
        ties = bundle.ties
        if second in ties[first]:
            steps = [(first, ties[first][second])]
        elif shared := ties[first].keys() & ties[second].keys():
            between = min(shared)
            steps = [(first, ties[first][between]), (between, ties[between][second])] if first != second else []
        else:
            walk = shortest(ties, first, second)
            steps = list(zip(walk.nodes, walk.edges)) if walk else []
        terms: Terms = [(1.0 if self.arms[value][0] == start else -1.0, self.value[value]) for start, value in steps]
        return terms, self.flip(first, bundle.station) - self.flip(second, bundle.station)

    def sighted_with(self, line: int) -> Iterator[tuple[int, Bundle]]:
        """The lines that share a bundle with this one."""
        for bundle in self.bundles.get(line, ()):
            for other in bundle.ties:
                if other > NORTH:
                    yield other, bundle

    def _read(self) -> None:
        network = self.setting.network
        values, points = network.observations, network.points
        for point, axis in np.argwhere(points.held & network.observed()).tolist():
            self.coordinates[axis][point].append(q.constant(float(points.position[point, axis])))
        usable = self.setting.usable & values.are(*HORIZONTAL_ANGLES, Kind.DISTANCE, *POSITIONS)
        order = np.flatnonzero(usable)[np.argsort(~values.held[usable], kind="stable")]
        columns = (
            values.kind,
            values.station,
            values.target,
            values.backsight,
            values.setup,
            values.mark,
            values.back_mark,
        )
        for index, kind, station, target, backsight, setup, mark, back_mark in zip(
            order.tolist(), *(c[order].tolist() for c in columns)
        ):
            if target == NONE:
                self.coordinates[kind - Kind.OBS_E][station].append(self.value[index])
                continue
            line = self.line(station, target)
            if mark != NONE:
                self.distant.add(line)
            if kind == Kind.DIRECTION:
                self.arms[index] = (NORTH - 1 - setup, line)
            elif kind == Kind.DISTANCE:
                self.lengths[line].append(self.value[index])
            elif kind == Kind.AZIMUTH:
                self.bearings[line].append(q.angle([(1.0, self.value[index])], self.flip(line, station)))
            else:
                self.arms[index] = (self.line(station, backsight), line)
                if back_mark != NONE:
                    self.distant.add(self.arms[index][0])

    def _lines_between_control(self) -> set[int]:
        """Give these their length and bearing, and add the unobserved ones that close a triangle with a new point."""
        # A side with both its length and an angle is closed as a traverse instead.
        traversed = self.lengths.keys() & {line for arms in self.arms.values() for line in arms}
        for point, others in enumerate(self.lines):
            around = [other for other, line in others.items() if line not in self.distant]
            if point in self.control or len(self.control.keys() & around) < 2:
                continue
            azimuth = {other: cmath.phase(self.place[other] - self.place[point]) for other in around}
            around.sort(key=azimuth.__getitem__)
            for first, second in zip(around, around[1:] + around[:1]):
                apart = (azimuth[second] - azimuth[first]) % math.tau
                if (
                    {first, second} <= self.control.keys()
                    and 0 < apart < WIDEST
                    and not {others[first], others[second]} <= traversed
                ):
                    self.line(first, second)
        fixed = {line for line, (low, high) in enumerate(self.ends) if low in self.control and high in self.control}
        for line in fixed:
            low, high = self.ends[line]
            side = q.log(q.total([(1, self.control[high]), (-1, self.control[low])]))
            self.lengths[line].insert(0, q.exp(q.north(side)))
            self.bearings[line].insert(0, q.east(side))
        return fixed

    def _bundle(self) -> list[Bundle]:
        parts = Parts()
        for value, (start, end) in self.arms.items():
            parts.join((self.station[value], start), (self.station[value], end))
        bundles: dict[object, Bundle] = {}
        for value, (start, end) in self.arms.items():
            key = parts.of((self.station[value], start))
            bundle = bundles.get(key) or bundles.setdefault(key, Bundle(self.station[value]))
            bundle.values.append(value)
            bundle.ties[start].setdefault(end, value)
            bundle.ties[end].setdefault(start, value)
        for bundle in bundles.values():
            for line in bundle.ties:
                if line > NORTH:
                    self.bundles[line].append(bundle)
        return list(bundles.values())

    def _sweep(self) -> list[int]:
        """Number the points across the network, so that each figure is closed by a line of its own."""
        network = self.setting.network
        values = network.observations[network.observations.target != NONE]
        places = self.setting.places
        if not np.isnan(places[network.observed().any(axis=1)]).any():
            # A slant keeps the rows of a regular grid from tying.
            return np.argsort(np.argsort(places @ [1.0, 0.0137])).tolist()
        return sweep_rank(len(places), values.station, values.target).tolist()

    def swept(self, pairs: list[tuple[int, int]]) -> list[int]:
        """The indices of these pairs of points in sweep order. At each point, lines that close a triangle go first."""
        arriving: dict[int, list[tuple[int, int]]] = defaultdict(list)
        for index, (first, second) in enumerate(pairs):
            late, early = (first, second) if self.rank[first] > self.rank[second] else (second, first)
            arriving[late].append((early, index))
        joined: dict[int, set[int]] = defaultdict(set)
        order = []
        for point in sorted(arriving, key=self.rank.__getitem__):
            waiting = sorted(arriving[point], key=lambda entry: -self.rank[entry[0]])
            while waiting:
                closing = (
                    at for at, (other, _) in enumerate(waiting[:12]) if not joined[other].isdisjoint(joined[point])
                )
                other, index = waiting.pop(next(closing, 0))
                joined[point].add(other)
                joined[other].add(point)
                order.append(index)
        return order
