"""Levelling lines, loops and double-run sections against k·√L or k·√setups."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..adjustment.weights import standard_deviations
from ..conditions.graphs import circuits
from ..network.arrays import Flags, sweep_rank
from ..network.kinds import Kind
from ..network.messages import Log, listing, tr
from ..network.model import H, Network
from ..network.units import MM
from .closure import ROUNDING
from .finding import chains
from .tolerances import ToleranceClass

TRIGONOMETRIC = "trigonometric"  # the rule for heights from zenith angles
SIGMAS = 3.0


class Run(NamedTuple):
    """A section levelled once, or the mean of its runs. NaN is not known."""

    rise: float
    km: float
    setups: float
    weight: float = 1.0


@dataclass(frozen=True)
class Levelled:
    kind: str  # line, loop, section (levelled more than once) or hanging
    stations: list[int]
    km: float
    setups: float
    misclosure: float = math.nan  # metres
    tolerance: float = math.nan
    rule: str = ""  # the figure that gave the tolerance
    suspects: tuple[tuple[int, ...], ...] = ()

    @property
    def status(self) -> str:
        if math.isnan(self.misclosure) or math.isnan(self.tolerance):
            return "unchecked"
        return "failed" if abs(self.misclosure) > self.tolerance * (1 + ROUNDING) else "passed"


def close_levelling(
    network: Network,
    tolerances: ToleranceClass,
    log: Log,
    places: Mapping[int, complex] | None = None,
) -> list[Levelled]:
    """An independent set of lines and loops."""
    rises = network.observations.are(Kind.DH)
    sighted = rises & np.isnan(network.observations.route_km)
    levelled = _close(network, _runs(network, rises & ~sighted, places or {}, log), tolerances, log)
    # A levelling class says nothing of zenith angles, so their heights close apart, against their own accuracy.
    trigonometric = _close(network, _runs(network, sighted, {}, log), None, log)
    return levelled + [result for result in trigonometric if result.kind != "hanging"]


def _close(
    network: Network, runs: dict[tuple[int, int], list[Run]], tolerances: ToleranceClass | None, log: Log
) -> list[Levelled]:
    results = [_section(list(ends), repeats, tolerances) for ends, repeats in runs.items() if len(repeats) > 1]
    graph: dict[int, dict[int, Run]] = defaultdict(dict)
    for (one, other), repeats in runs.items():
        mean = graph[one][other] = _mean(repeats)
        graph[other][one] = mean._replace(rise=-mean.rise)
    heights = {point: float(network.points.position[point, H]) for point in graph if network.points.control[point, H]}
    links = _swept(chains(graph, heights), len(network.points))
    log.progress()
    walks = circuits([(link[0], link[-1]) for link in links], list(heights))
    closed = []
    for walk in walks:
        stations = walk.nodes[:1]
        for start, edge, _ in walk.steps():
            stations += (links[edge] if links[edge][0] == start else links[edge][::-1])[1:]
        rise, km, setups = _total(graph, stations)
        required = 0.0 if walk.closed else heights[stations[-1]] - heights[stations[0]]
        kind = "loop" if walk.closed else "line"
        variance = sum(1 / graph[one][other].weight for one, other in zip(stations, stations[1:]))
        closed.append(
            Levelled(kind, stations, km, setups, rise - required, *_allowed(km, setups, variance, tolerances))
        )
    sound = {edge for walk, result in zip(walks, closed) if result.status == "passed" for edge in walk.edges}
    for number, (walk, result) in enumerate(zip(walks, closed)):
        if result.status == "failed" and sound.intersection(walk.edges):
            closed[number] = replace(result, suspects=tuple(tuple(links[e]) for e in walk.edges if e not in sound))
    used = {edge for walk in walks for edge in walk.edges}
    hanging = [
        Levelled("hanging", link, *_total(graph, link)[1:]) for edge, link in enumerate(links) if edge not in used
    ]
    return closed + results + hanging


def _runs(
    network: Network, levelled: Flags, places: Mapping[int, complex], log: Log
) -> dict[tuple[int, int], list[Run]]:
    """By section, in the sense in which it was first levelled."""
    values = network.observations[levelled]
    km, setups = np.where(values.route_km == 0, np.nan, values.route_km), values.level_setups
    weights = standard_deviations(network)[levelled] ** -2
    runs: dict[tuple[int, int], list[Run]] = {}
    straight = []
    columns = (values.station, values.target, values.value, km, setups, weights)
    for one, other, rise, length, count, weight in zip(*(column.tolist() for column in columns)):
        if math.isnan(length) and one in places and other in places and places[one] != places[other]:
            length = abs(places[other] - places[one]) / 1000
            straight.append(f"{network.points.ids[one]} – {network.points.ids[other]}")
        ends, rise = ((other, one), -rise) if (other, one) in runs else ((one, other), rise)
        runs.setdefault(ends, []).append(Run(rise, length, count, weight))
    if straight:
        log.note(
            tr("Levelled sections with no length take the straight distance: {sections}.", sections=listing(straight))
        )
    return runs


def _mean(runs: list[Run]) -> Run:
    return Run(
        sum(run.rise * run.weight for run in runs) / sum(run.weight for run in runs),
        sum(run.km for run in runs) / len(runs),
        sum(run.setups for run in runs) / len(runs),
        sum(run.weight for run in runs),
    )


def _total(graph: Mapping[int, Mapping[int, Run]], stations: list[int]) -> tuple[float, float, float]:
    runs = [graph[one][other] for one, other in zip(stations, stations[1:])]
    return sum(run.rise for run in runs), sum(run.km for run in runs), sum(run.setups for run in runs)


def _section(ends: list[int], runs: list[Run], tolerances: ToleranceClass | None) -> Levelled:
    """The two runs that differ most. Without a figure for sections they are a loop, there and back."""
    first, second = (runs[at] for at in sorted(np.argsort([run.rise for run in runs])[[0, -1]]))
    km, setups = first.km + second.km, first.setups + second.setups
    if tolerances and "section_per_km" in tolerances.figures and not math.isnan(km):
        tolerance = tolerances.figures["section_per_km"] * MM * math.sqrt(km / 2)
        return Levelled("section", ends, km / 2, setups / 2, first.rise - second.rise, tolerance, "section_per_km")
    allowed = _allowed(km, setups, 1 / first.weight + 1 / second.weight, tolerances)
    return Levelled("section", ends, km, setups, first.rise - second.rise, *allowed)


def _allowed(km: float, setups: float, variance: float, tolerances: ToleranceClass | None) -> tuple[float, str]:
    if tolerances is None:
        return SIGMAS * math.sqrt(variance), TRIGONOMETRIC
    for rule, amount in (("per_setup", setups), ("per_km", km)):
        if rule in tolerances.figures and not math.isnan(amount):
            return tolerances.figures[rule] * MM * math.sqrt(amount), rule
    return math.nan, ""


def _swept(links: list[list[int]], count: int) -> list[list[int]]:
    """In an order that sweeps across the network, which keeps the loops short."""
    if not links:
        return links
    first, last = np.array([(link[0], link[-1]) for link in links]).T
    rank = sweep_rank(count, first, last)
    order = np.lexsort((np.minimum(rank[first], rank[last]), np.maximum(rank[first], rank[last])))
    return [links[index] for index in order]
