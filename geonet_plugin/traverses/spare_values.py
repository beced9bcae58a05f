"""Values between stations and control that lie on no sheet: compared where that is simple, and otherwise counted."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable
from statistics import median
from typing import Any, NamedTuple

from ..network.arrays import wrap
from ..network.graphs import Parts, shortest
from ..network.messages import Log, listing, tr
from ..network.units import ARCSECOND, MM
from .finding import Found
from .means import DISCORD, Mean, opposite, sum_of
from .sheet import Sheet
from .tolerances import ToleranceClass

NORTH = "north"  # a node among a station's targets, from which the azimuths turn

Turn = tuple[Any, Any, Mean]  # clockwise from one target, zero of a set, or north, to another


class Clash(NamedTuple):
    points: tuple[int, ...]
    text: str


class SpareValues:
    """`untested` holds places in the network's observations. Sights to points on no traverse are left alone."""

    def __init__(self, found: Found, sheets: list[Sheet], tolerances: ToleranceClass, log: Log) -> None:
        self.means, self.tolerances = found.means, tolerances
        self.clashes: list[Clash] = []
        unclosed = {point for sheet in sheets if sheet.linear is None for point in sheet.stations[1:-1]}
        self._placed = (found.core.keys() - unclosed) | self.means.control.keys()
        self._used = {value for sheet in sheets for value in self._taking_part(sheet.whole)}
        # Control is allowed the error that a usual route between its points is allowed.
        self._usual_length = median([sheet.length for sheet in sheets] or [0.0])
        # A single azimuth only orients a survey that nothing else does.
        self._has_north = len(self.means.control) > 1 or sum(map(len, self.means.azimuths)) > 2
        self._spare: set[int] = set()
        for station in sorted(self._placed):
            log.progress()
            self._distances(station)
            self._round(station)
        self.untested = sorted(self._spare - self._used)

    def _taking_part(self, sheet: Sheet) -> list[int]:
        """With the second marks at its ends, and what orients a loop that is not drawn from its one control point."""
        stations = sheet.stations
        marks = self.means.orientations(*stations[:2]) + self.means.orientations(*stations[:-3:-1])
        held = [at for at, point in enumerate(stations) if point in self.means.control]
        if sheet.is_loop and len(held) == 1:
            marks += self.means.orientations(*stations[held[0] : held[0] + 2])[:1]
        return sheet.values() + [value for mark in marks for value in mark.values]

    def _slack(self, length: float) -> float | None:
        return self.tolerances.linear(max(length, self._usual_length))

    def _distances(self, station: int) -> None:
        control, ids = self.means.control, self.means.network.points.ids
        for target, side in self.means.sides[station].items():
            if target < station or target not in self._placed or self._used.issuperset(side.values):
                continue
            slack = self._slack(side.value) if station in control and target in control else None
            if slack is None:
                self._spare.update(side.values)
                continue
            apart = side.value - abs(control[target] - control[station])
            allowed = max(slack, DISCORD * math.sqrt(side.variance))
            # The mean may hide repeats that disagree.
            if max(abs(apart), side.discord / 2) > allowed:
                text = tr(
                    "The distance {one} – {other} differs from the control by {size:.0f} mm, against {limit:.0f} mm. "
                    "Check it, and the names and coordinates of both points.",
                    one=ids[station],
                    other=ids[target],
                    size=max(abs(apart), side.discord / 2) / MM,
                    limit=allowed / MM,
                )
                self.clashes.append(Clash((station, target), text))

    def _round(self, station: int) -> None:
        """A spare angle, direction or azimuth is compared if the others at its station already give it."""
        means = self.means
        turns: list[Turn] = [
            (one, other, turn) for one, others in means.turns[station].items() for other, turn in others.items()
        ]
        turns = [turn for turn in turns if turn[0] < turn[1]]
        turns += [(NORTH, target, azimuth) for target, azimuth in means.azimuths[station].items() if self._has_north]
        if all(self._used.issuperset(turn.values) for _, _, turn in turns):
            return
        turns += [(NORTH, mark, azimuth) for mark, azimuth in means.control_azimuths(station).items()]
        parts = Parts()
        tree: dict[Any, dict[Any, Any]] = defaultdict(dict)
        for one, other, turn in sorted(self._pruned(turns), key=lambda it: not self._used.issuperset(it[2].values)):
            self._spare.update(turn.values)
            if parts.join(one, other):
                tree[one][other], tree[other][one] = turn, opposite(turn)
            elif not self._used.issuperset(turn.values) and (walk := shortest(tree, other, one)):
                steps = [(start, end, tree[start][end]) for start, _, end in walk.steps()]
                self._compare(station, [(one, other, turn), *steps])

    def _pruned(self, turns: list[Turn]) -> Iterable[Turn]:
        """Without the turns that lead only to side shots, or from a lone target to the zero of its set."""
        near: dict[Any, set[Any]] = defaultdict(set)
        for one, other, _ in turns:
            near[one].add(other)
            near[other].add(one)
        loose = list(near)
        while loose:
            node = loose.pop()
            if len(near[node]) == 1 and node != NORTH and node not in self._placed:
                other = near[node].pop()
                near[other].remove(node)
                loose.append(other)
        return (turn for turn in turns if turn[1] in near[turn[0]])

    def _compare(self, station: int, turns: list[Turn]) -> None:
        """The turns go once round, so they must add up to nothing."""
        control, network = self.means.control, self.means.network
        total = sum_of([turn for _, _, turn in turns], len(turns))
        allowed = (self.tolerances.angular(len(turns), len(turns)) or 0.0) * ARCSECOND
        allowed = max(allowed, DISCORD * math.sqrt(total.variance))
        for one, other, turn in turns:
            if not turn.values:
                sight = abs(control[other if one == NORTH else one] - control[station])
                allowed += (self._slack(sight) or 0.0) / sight
        self._used.update(total.values)
        size = max(abs(wrap(total.value)), total.discord / 2)
        if size > allowed:
            text = tr(
                "At {point}, these observations disagree with each other or with the control by {size:.0f}″, against "
                "{limit:.0f}″: {values}.",
                values=listing(map(network.describe, total.values), 4),
                size=size / ARCSECOND,
                point=network.points.ids[station],
                limit=allowed / ARCSECOND,
            )
            self.clashes.append(Clash((station,), text))
