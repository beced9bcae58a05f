"""Levelling lines, loops and double-run sections against k·√L or k·√setups."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import reduce
from itertools import combinations, islice
from statistics import NormalDist

import numpy as np

from ..network.graphs import Walk, bridges, circuits
from ..network.kinds import Kind
from ..network.messages import Log
from ..network.model import H, Points
from ..network.units import MM
from .level_runs import Link, Run, Section, links_of, sections_of
from .limits import ROUNDING
from .means import Means
from .tolerances import ToleranceClass

TRIGONOMETRIC = "trigonometric"  # the rule for heights from zenith angles
SIGMAS = 3.0
MOST_STEPS = (
    300  # links followed from each benchmark, in search of lines to others; and pairs of links between two points
)


@dataclass(frozen=True)
class Levelled:
    kind: str  # line, loop, section (levelled more than once) or hanging
    stations: list[int]
    total: Run
    misclosure: float = math.nan  # metres
    tolerance: float = math.nan
    rule: str = ""  # the figure that gave the tolerance
    suspects: tuple[tuple[int, ...], ...] = ()
    suspect_benchmarks: tuple[int, ...] = ()  # the ends of a failed line at which no passing line ends

    @property
    def benchmarks(self) -> list[int]:
        """Those whose heights are in the misclosure."""
        return [self.stations[0], self.stations[-1]] if self.kind == "line" else []

    @property
    def status(self) -> str:
        if math.isnan(self.misclosure) or math.isnan(self.tolerance):
            return "unchecked"
        return "failed" if abs(self.misclosure) > self.tolerance * (1 + ROUNDING) else "passed"


def close_levelling(
    means: Means, tolerances: ToleranceClass, log: Log, places: Mapping[int, complex], bare_rows: Collection[int]
) -> list[Levelled]:
    """`bare_rows` are those of the zenith angles that lack an instrument or target height."""
    values, points = means.network.observations, means.network.points
    rises = values.are(Kind.DH)
    sighted = rises & np.isnan(values.route_km)
    levelled = _close(points, sections_of(means, rises & ~sighted, places, (), log), tolerances, log)
    # A levelling class says nothing of zenith angles, so their heights close apart, against their own accuracy.
    trigonometric = _close(points, sections_of(means, sighted, {}, bare_rows, log), None, log)
    return levelled + [result for result in trigonometric if result.kind != "hanging"]


def _close(points: Points, sections: list[Section], tolerances: ToleranceClass | None, log: Log) -> list[Levelled]:
    """An independent set of lines and loops, every direct line, and any other route that alone shows a fault."""
    benchmarks = sorted(np.flatnonzero(points.control[:, H]).tolist(), key=points.ids.__getitem__)
    heights = dict(zip(benchmarks, points.position[benchmarks, H].tolist()))
    links = links_of([one for one in sections if one.start != one.end], heights, points.ids)
    links += [Link([one.start, one.end], one.runs[0]) for one in sections if one.start == one.end]
    net = _Net(links, heights, tolerances)
    log.progress()
    walks = circuits(net.ends, benchmarks)
    listed = {walk.edges[0] for walk in walks if len(walk.edges) == 1}
    walks += [
        Walk(list(ends), [edge])
        for edge, ends in enumerate(net.ends)
        if heights.keys() >= {*ends} and edge not in listed
    ]
    closed = [net.closed(walk) for walk in walks]
    failing = {edge for walk, result in zip(walks, closed) if result.status == "failed" for edge in walk.edges}
    # Among so many lines, chance alone would pass three standard deviations. So only a class judges them.
    for walk in net.failing_routes(log) if tolerances else ():
        if failing.isdisjoint(walk.edges):
            failing.update(walk.edges)
            walks.append(walk)
            closed.append(net.closed(walk))
    sound = {edge for walk, result in zip(walks, closed) if result.status == "passed" for edge in walk.edges}
    cleared = {end for result in closed if result.status == "passed" for end in result.benchmarks}
    for number, (walk, result) in enumerate(zip(walks, closed)):
        if result.status == "failed":
            suspects = tuple(tuple(links[edge].stations) for edge in walk.edges if edge not in sound)
            closed[number] = replace(
                result,
                suspects=suspects if sound.intersection(walk.edges) else (),
                suspect_benchmarks=tuple(end for end in result.benchmarks if end not in cleared),
            )
    used = {edge for walk in walks for edge in walk.edges}
    hanging = [Levelled("hanging", *link) for edge, link in enumerate(links) if edge not in used]
    return closed + [_section(one, tolerances) for one in sections if len(one.runs) > 1] + hanging


class _Net:
    def __init__(self, links: list[Link], heights: dict[int, float], tolerances: ToleranceClass | None) -> None:
        self.links, self.heights, self.tolerances = links, heights, tolerances
        self.ends = [(link.stations[0], link.stations[-1]) for link in links]
        self.moves: dict[int, list[tuple[int, int]]] = {}
        for edge, (first, last) in enumerate(self.ends):
            self.moves.setdefault(first, []).append((last, edge))
            self.moves.setdefault(last, []).append((first, edge))

    def closed(self, walk: Walk) -> Levelled:
        links = [self.links[edge].leaving(start) for start, edge, _ in walk.steps()]
        stations = walk.nodes[:1] + [point for link in links for point in link.stations[1:]]
        total = reduce(Run.plus, (link.total for link in links))
        required = 0.0 if walk.closed else self.heights[stations[-1]] - self.heights[stations[0]]
        kind = "loop" if walk.closed else "line"
        return Levelled(kind, stations, total, total.rise - required, *_allowed(total, self.tolerances))

    def failing_routes(self, log: Log) -> list[Walk]:
        """Lines through junctions and loops of two links, the worst first. Two passes can add up to a failure."""
        benchmarks = [point for point in self.heights if point in self.moves]
        # However far apart they are, neighbouring benchmarks have their shortest line.
        shortest = {(walk.nodes[0], walk.nodes[-1]): walk for walk in bridges(benchmarks, self.moves.__getitem__)[::-1]}
        walks = list(shortest.values())
        parallel: dict[tuple[int, ...], list[int]] = {}
        for edge, ends in enumerate(self.ends):
            parallel.setdefault(tuple(sorted(ends)), []).append(edge)
        for (first, last), edges in parallel.items():
            pairs = islice(combinations(edges, 2), MOST_STEPS if first != last else 0)
            walks += [Walk([first, last, first], list(pair)) for pair in pairs]
        for start in benchmarks:
            log.progress()
            for nodes, edges, total in islice(self._routes(start), MOST_STEPS):
                if nodes[-1] in self.heights:
                    misclosure = total.rise - self.heights[nodes[-1]] + self.heights[start]
                    if abs(misclosure) > _allowed(total, self.tolerances)[0]:
                        walks.append(Walk(nodes, edges))
        failed = [(walk, result) for walk in walks if (result := self.closed(walk)).status == "failed"]
        return [walk for walk, _ in sorted(failed, key=lambda pair: -abs(pair[1].misclosure) / pair[1].tolerance)]

    def _routes(self, start: int) -> Iterator[tuple[list[int], list[int], Run]]:
        """Every route from a benchmark that passes no other, with the fewest links first."""
        queue: deque[tuple[list[int], list[int], Run]] = deque([([start], [], Run())])
        while queue:
            nodes, edges, total = queue.popleft()
            for ahead, edge in self.moves[nodes[-1]]:
                if ahead not in nodes:
                    link = self.links[edge]
                    run = link.total if link.stations[-1] == ahead else link.total.reversed()
                    route = [*nodes, ahead], [*edges, edge], total.plus(run)
                    yield route
                    if ahead not in self.heights:
                        queue.append(route)


def _section(section: Section, tolerances: ToleranceClass | None) -> Levelled:
    """The two runs that differ most. Without a figure for sections they are a loop, there and back."""
    ends, runs = [section.start, section.end], section.runs
    first, second = (runs[at] for at in sorted(np.argsort([run.rise for run in runs])[[0, -1]]))
    total = first.plus(second.reversed())
    if tolerances and "section_per_km" in tolerances.figures and not math.isnan(total.km):
        one_way = total._replace(km=total.km / 2, setups=total.setups / 2)
        tolerance = tolerances.figures["section_per_km"] * MM * math.sqrt(one_way.km)
        return Levelled("section", ends, one_way, total.rise, tolerance, "section_per_km")
    tolerance, rule = _allowed(total, tolerances)
    if rule == TRIGONOMETRIC:
        # The worst of all pairs is tested, so they share the chance of a false alarm that one pair has.
        chance = NormalDist().cdf(-SIGMAS) / math.comb(len(runs), 2)
        tolerance *= -NormalDist().inv_cdf(chance) / SIGMAS
    return Levelled("section", ends, total, total.rise, tolerance, rule)


def _allowed(total: Run, tolerances: ToleranceClass | None) -> tuple[float, str]:
    if tolerances is None:
        return SIGMAS * math.sqrt(total.variance), TRIGONOMETRIC
    for rule, amount in (("per_setup", total.setups), ("per_km", total.km)):
        if rule in tolerances.figures and not math.isnan(amount):
            return tolerances.figures[rule] * MM * math.sqrt(amount), rule
    return math.nan, ""
