"""Levelled and trigonometric rises, gathered into sections and into links between benchmarks and junctions."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ..geodesy.earth import bend
from ..network.arrays import Flags, sweep_rank
from ..network.messages import Log, listing, tr
from ..solver.weights import standard_deviations
from .finding import chains
from .means import Means

# Runs between the same points took different routes if one is longer by both this factor and these kilometres.
OTHER_ROUTE, OTHER_ROUTE_KM = 1.5, 0.2


class Run(NamedTuple):
    """A section levelled once, the mean of its runs, or the sum along a route. NaN is not known."""

    rise: float = 0.0
    km: float = 0.0
    setups: float = 0.0
    variance: float = 0.0
    curvature: float = 0.0  # what the rise would gain by curvature and refraction, if that is not corrected
    estimated: bool = False  # its length
    bare: bool = False  # sighted with an instrument or target height of 0

    def reversed(self) -> Run:
        return self._replace(rise=-self.rise, curvature=-self.curvature)

    def plus(self, other: Run) -> Run:
        return Run(
            self.rise + other.rise,
            self.km + other.km,
            self.setups + other.setups,
            self.variance + other.variance,
            self.curvature + other.curvature,
            self.estimated or other.estimated,
            self.bare or other.bare,
        )


class Section(NamedTuple):
    start: int
    end: int
    runs: list[Run]  # in the sense of the first


class Link(NamedTuple):
    stations: list[int]
    total: Run

    def leaving(self, start: int) -> Link:
        return self if self.stations[0] == start else Link(self.stations[::-1], self.total.reversed())


def sections_of(
    means: Means, rises: Flags, places: Mapping[int, complex], bare_rows: Collection[int], log: Log
) -> list[Section]:
    """A ring is a section of its own, and so is each route between the same two points."""
    values, ids = means.network.observations[rises], means.network.points.ids
    estimated = np.isnan(values.level_km)
    km = np.where(estimated, np.where(values.route_km == 0, np.nan, values.route_km), values.level_km)
    unreduced = np.isnan(values.route_km) & (values.reduction == 0)
    variances = standard_deviations(means.network)[rises] ** 2
    columns = (values.station, values.target, values.value, km, values.level_setups, variances)
    runs: dict[tuple[int, int], list[Run]] = {}
    rings, straight = [], []
    for one, other, rise, length, setups, variance, is_estimate, is_unreduced, row in zip(
        *(column.tolist() for column in (*columns, estimated, unreduced, values.row))
    ):
        if math.isnan(length) and one in places and other in places and places[one] != places[other]:
            length = abs(places[other] - places[one]) / 1000
            straight.append(f"{ids[one]} – {ids[other]}")
        sight = means.sides[one][other].value if is_unreduced and other in means.sides[one] else 0.0
        curvature = bend() * sight**2
        run = Run(rise, length, setups, variance, curvature, is_estimate, row in bare_rows)
        if one == other:
            rings.append(Section(one, one, [run]))
        elif (other, one) in runs:
            runs[other, one].append(run.reversed())
        else:
            runs.setdefault((one, other), []).append(run)
    if straight:
        log.note(
            tr("Levelled sections with no length take the straight distance: {sections}.", sections=listing(straight))
        )
    return [Section(*ends, route) for ends, repeats in runs.items() for route in _by_route(repeats)] + rings


def _by_route(runs: list[Run]) -> list[list[Run]]:
    """From the shortest. A run of unknown length counts to that one."""
    starts: list[float] = []
    for km in sorted(run.km for run in runs if not math.isnan(run.km)):
        if not starts or km > max(OTHER_ROUTE * starts[-1], starts[-1] + OTHER_ROUTE_KM):
            starts.append(km)
    routes: list[list[Run]] = [[] for _ in starts or [0]]
    for run in runs:
        routes[sum(run.km >= start for start in starts[1:])].append(run)
    return routes


def _mean(runs: list[Run]) -> Run:
    if len(runs) == 1:
        return runs[0]
    weight = sum(1 / run.variance for run in runs)
    return Run(
        sum(run.rise / run.variance for run in runs) / weight,
        sum(run.km for run in runs) / len(runs),
        sum(run.setups for run in runs) / len(runs),
        1 / weight,
        sum(run.curvature / run.variance for run in runs) / weight,
        any(run.estimated for run in runs),
        any(run.bare for run in runs),
    )


def links_of(sections: list[Section], benchmarks: Collection[int], ids: Sequence[str]) -> list[Link]:
    """In an order that sweeps across the network, which keeps the loops short. Names settle it, and never rows."""
    if not sections:
        return []
    points = sorted({point for section in sections for point in section[:2]}, key=ids.__getitem__)
    rank = {point: at for at, point in enumerate(points)}
    sections = sorted(sections, key=lambda section: sorted((rank[section.start], rank[section.end])))
    # Each section is a node between its ends, since two points may have several.
    graph: dict[int, list[int]] = {at: [] for at in range(len(points))}
    for node, section in enumerate(sections, len(points)):
        graph[node] = [rank[section.start], rank[section.end]]
        for end in graph[node]:
            graph[end].append(node)
    links = []
    for chain in chains(graph, {rank[point] for point in benchmarks if point in rank}):
        total = Run()
        for start, node in zip(chain[::2], chain[1::2]):
            section = sections[node - len(points)]
            mean = _mean(section.runs)
            total = total.plus(mean if section.start == points[start] else mean.reversed())
        links.append(Link([points[at] for at in chain[::2]], total))
    first, last = np.array([(rank[link.stations[0]], rank[link.stations[-1]]) for link in links]).T
    front = sweep_rank(len(points), first, last)
    order = np.lexsort((np.minimum(front[first], front[last]), np.maximum(front[first], front[last])))
    return [links[index] for index in order]
