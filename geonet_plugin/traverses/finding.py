"""Splitting the measured sides into traverses between control points and junctions."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass

from ..network.kinds import Kind
from ..network.messages import Log, listing, tr
from .means import Means

Graph = dict[int, dict[int, None]]  # station → its neighbours, in the order of the field book


@dataclass(frozen=True)
class Found:
    means: Means
    traverses: list[list[int]]  # stations in order; a loop repeats its first
    core: Graph  # the sides that lie on a loop, or between loops and control points
    side_shots: list[int]
    check_sights: list[tuple[int, int]]

    def role(self, stations: list[int], end: int) -> str:
        """What the first (0) or last (−1) station is: control, junction, or the free end of a hanging traverse."""
        point = stations[end]
        if point in self.means.control:
            return "control"
        if stations[0] == stations[-1]:
            return "junction" if len(self.core.get(point, ())) > 2 else "free"
        stations_near = sum(
            self.means.occupied(other) or other in self.means.control for other in self.means.sides[point]
        )
        return "junction" if point in self.core or stations_near > 1 else "free"

    def kind(self, stations: list[int]) -> str:
        if stations[0] == stations[-1]:
            return "loop"
        return "hanging" if "free" in (self.role(stations, 0), self.role(stations, -1)) else "link"


def find_traverses(means: Means, log: Log) -> Found:
    control = means.control
    slopes = int(means.network.observations.are(Kind.SLOPE_DIST).sum())
    if slopes:
        text = tr(
            "Slope distances with no zenith angle or rise to reduce them are not used for traverses: {count}.",
            count=slopes,
        )
        log.warn(text)
    stations = {
        point for point, sides in enumerate(means.sides) if sides and (point in control or means.occupied(point))
    }
    graph = _graph(means, stations)
    stations |= _meeting_points(means, graph)
    graph = _graph(means, stations)
    log.progress()
    check_sights = _check_sights(means, graph)
    core = _core(graph, control)
    branches = {
        point: {o: None for o in others if point not in core or o not in core} for point, others in graph.items()
    }
    closed = [_from_oriented_end(means, chain) for chain in chains(core, control)]
    hanging = [_hanging(means, graph, core, chain) for chain in chains(branches, core.keys() | control.keys())]
    traverses = closed + hanging
    used = {point for traverse in traverses for point in traverse}
    shots = [point for point, sides in enumerate(means.sides) if sides and point not in used and point not in control]
    ids = means.network.points.ids
    if shots:
        text = tr("Side shots and other points on no traverse: {names}.", names=listing(ids[point] for point in shots))
        log.note(text)
    if check_sights:
        text = tr(
            "Check sights, which belong to no traverse and are tested by Condition equations: {sights}.",
            sights=listing(f"{ids[one]} – {ids[other]}" for one, other in check_sights),
        )
        log.note(text)
    return Found(means, traverses, core, shots, check_sights)


def chains(graph: Mapping[int, Collection[int]], stops: Collection[int]) -> list[list[int]]:
    """Cover each edge once, by paths between stops and nodes that have not two neighbours, and then by rings."""
    ends = {node for node, others in graph.items() if node in stops or len(others) != 2}
    walked: set[tuple[int, int]] = set()
    found = []
    for start in sorted(graph, key=lambda node: (node not in stops, node not in ends)):
        for ahead in graph[start]:
            if (start, ahead) not in walked:
                chain = _follow(graph, [start, ahead], ends)
                walked.update(zip(chain, chain[1:]), zip(chain[1:], chain))
                found.append(chain)
    return found


def _follow(graph: Mapping[int, Collection[int]], chain: list[int], stops: Collection[int]) -> list[int]:
    while chain[-1] not in stops and chain[-1] != chain[0] and len(graph[chain[-1]]) == 2:
        chain.append(sum(graph[chain[-1]]) - chain[-2])
    return chain


def _graph(means: Means, stations: Iterable[int]) -> Graph:
    graph: Graph = {point: {} for point in sorted(stations)}
    for point, others in graph.items():
        others.update((other, None) for other in means.sides[point] if other in graph)
    return graph


def _meeting_points(means: Means, graph: Graph) -> set[int]:
    """Points with no angle at which a traverse, otherwise hanging, meets another. Any other such is a side shot."""
    found = set()
    for point, sides in enumerate(means.sides):
        near = [other for other in sides if other in graph] if point not in graph else []
        tips = [other for other in near if other not in means.control and len(graph[other]) < 2]
        if any(other != tip and other not in graph[tip] for tip in tips for other in near):
            found.add(point)
    return found


def _check_sights(means: Means, graph: Graph) -> list[tuple[int, int]]:
    """Remove the sides between control points, and the one-way sights that skip stations of a traverse."""
    control, removed = means.control, []
    for point, others in graph.items():
        for far in list(others):
            skips = (
                len(others) > 2
                and not means.sighted(far, point)
                and any(_follow(graph, [point, other], control)[-1] == far for other in others if other != far)
            )
            if skips or (point in control and far in control):
                del others[far], graph[far][point]
                removed.append((point, far))
    return removed


def _core(graph: Graph, control: Collection[int]) -> Graph:
    """Peel off the hanging branches, so that they do not split the traverse they leave from."""
    core = {point: dict(others) for point, others in graph.items()}
    loose = [point for point, others in core.items() if len(others) < 2 and point not in control]
    while loose:
        point = loose.pop()
        for other in core.pop(point):
            del core[other][point]
            if len(core[other]) == 1 and other not in control:
                loose.append(other)
    return core


def _from_oriented_end(means: Means, chain: list[int]) -> list[int]:
    def merit(end: int, ahead: int) -> tuple[bool, bool]:
        return end in means.control, means.is_oriented(end, ahead)

    return chain[::-1] if merit(chain[-1], chain[-2]) > merit(chain[0], chain[1]) else chain


def _hanging(means: Means, graph: Graph, core: Graph, chain: list[int]) -> list[int]:
    """Run outwards, and on to the last point: the only one that the last station measures to."""
    if chain[0] not in core and len(graph[chain[0]]) == 1 and len(graph[chain[-1]]) > 1:
        chain = chain[::-1]
    for _ in range(2):
        ahead = [other for other in means.sides[chain[-1]] if other != chain[-2]]
        if chain[-1] not in core and len(ahead) == 1 and ahead[0] not in graph:
            chain = chain + ahead * means.tied(chain[-2], chain[-1], ahead[0])
        chain = chain[::-1]
    return chain
