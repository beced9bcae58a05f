"""Short paths, and a short independent set of loops and lines, in a graph of numbered edges."""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Callable, Collection, Iterable, Sequence
from typing import Any, NamedTuple

Moves = Callable[[Any], Iterable[tuple[Any, Any]]]  # node → its neighbours, each with the way there
Neighbours = dict[int, dict[int, int]]  # node → neighbour → edge


class Walk(NamedTuple):
    """`edges[i]` leads from `nodes[i]` to `nodes[i + 1]`."""

    nodes: list[Any]
    edges: list[Any]

    @property
    def closed(self) -> bool:
        return bool(self.nodes[0] == self.nodes[-1])

    def reversed(self) -> Walk:
        return Walk(self.nodes[::-1], self.edges[::-1])

    def steps(self) -> Iterable[tuple[Any, Any, Any]]:
        """Start, edge and end of each step."""
        return zip(self.nodes, self.edges, self.nodes[1:])


class Parts:
    """Which nodes are connected so far (union–find)."""

    def __init__(self) -> None:
        self._parent: dict[Any, Any] = {}

    def of(self, node: Any) -> Any:
        root = node
        while root in self._parent:
            root = self._parent[root]
        while node != root:
            self._parent[node], node = root, self._parent[node]
        return root

    def join(self, first: Any, second: Any) -> bool:
        """False if they were connected already."""
        first, second = self.of(first), self.of(second)
        if first != second:
            self._parent[second] = first
        return bool(first != second)


def _back(reached: dict[Any, Any], node: Any) -> Walk:
    """From a node back to where its search began."""
    walk = Walk([node], [])
    while reached[node] is not None:
        node, edge = reached[node]
        walk.nodes.append(node)
        walk.edges.append(edge)
    return walk


def _bridged(one: dict[Any, Any], near: Any, edge: Any, other: dict[Any, Any], far: Any) -> Walk:
    start, end = _back(one, near).reversed(), _back(other, far)
    return Walk(start.nodes + end.nodes, [*start.edges, edge, *end.edges])


def nearest(start: Any, moves: Moves, is_goal: Callable[[Any], bool]) -> Walk | None:
    """The walk with the fewest steps to a goal."""
    reached: dict[Any, Any] = {start: None}
    queue = deque([start])
    if is_goal(start):
        return Walk([start], [])
    while queue:
        node = queue.popleft()
        for other, edge in moves(node):
            if other not in reached:
                reached[other] = (node, edge)
                if is_goal(other):
                    return _back(reached, other).reversed()
                queue.append(other)
    return None


def shortest(neighbours: Neighbours, start: int, end: int, avoid: int | None = None) -> Walk | None:
    """Searching from both ends, so that a node with very many neighbours is seldom opened."""
    if start == end:
        return Walk([start], [])
    reached: list[dict[Any, Any]] = [{start: None}, {end: None}]
    fronts = [[start], [end]]
    while fronts[0] and fronts[1]:
        if len(fronts[0]) == len(fronts[1]) == 1 and (hop := _hop(neighbours, fronts[0][0], fronts[1][0], avoid)):
            before, after = _back(reached[0], fronts[0][0]).reversed(), _back(reached[1], fronts[1][0])
            return Walk(before.nodes + hop.nodes[1:-1] + after.nodes, before.edges + hop.edges + after.edges)
        work = [sum(map(len, map(neighbours.__getitem__, front))) for front in fronts]
        side = int(work[1] < work[0])
        own, facing, front = reached[side], reached[1 - side], []
        for node in fronts[side]:
            for other, edge in neighbours[node].items():
                if edge == avoid or other in own:
                    continue
                if other in facing:
                    walk = _bridged(own, node, edge, facing, other)
                    return walk.reversed() if side else walk
                own[other] = (node, edge)
                front.append(other)
        fronts[side] = front
    return None


def _hop(neighbours: Neighbours, start: int, end: int, avoid: int | None) -> Walk | None:
    """A walk of one or two steps, found without listing all the neighbours of two hubs."""
    here, there = neighbours[start], neighbours[end]
    if here.get(end, avoid) != avoid:
        return Walk([start, end], [here[end]])
    for between in min(here, there, key=len):
        if here.get(between, avoid) != avoid and there.get(between, avoid) != avoid:
            return Walk([start, between, end], [here[between], there[between]])
    return None


def bridges(terminals: Iterable[Any], moves: Moves) -> list[Walk]:
    """Every shortest walk between the territories of two terminals, shortest first, each from the earlier one."""
    reached: dict[Any, Any] = dict.fromkeys(terminals)
    owner = {terminal: order for order, terminal in enumerate(reached)}
    queue, opened, found = deque(reached), set(), []
    while queue:
        node = queue.popleft()
        opened.add(node)
        for other, edge in moves(node):
            if other not in reached:
                reached[other], owner[other] = (node, edge), owner[node]
                queue.append(other)
            elif other not in opened and owner[other] != owner[node]:
                walk = _bridged(reached, node, edge, reached, other)
                found.append(walk if owner[node] < owner[other] else walk.reversed())
    return sorted(found, key=lambda walk: len(walk.edges))


def links(terminals: Iterable[Any], moves: Moves) -> list[Walk]:
    """The short walks that join the terminals into a tree."""
    parts = Parts()
    return [walk for walk in bridges(terminals, moves) if parts.join(walk.nodes[0], walk.nodes[-1])]


def circuits(
    edges: Sequence[tuple[int, int]], terminals: Collection[int] = (), halves: Collection[int] = ()
) -> list[Walk]:
    """A complete, independent set of loops and of lines between terminals: triangles first, then the shortest.

    Edges should come in an order that sweeps across the network. Those in `halves` count as half a step.
    """

    def size(walk: Walk) -> float:
        return len(walk.edges) - sum(edge in halves for edge in walk.edges) / 2 if halves else len(walk.edges)

    neighbours: Neighbours = defaultdict(dict)
    parts, found = Parts(), []
    for edge, (first, second) in enumerate(edges):
        if not parts.join(first, second):
            found.append(_loop(neighbours, first, edge, second))
        if first != second and second not in neighbours[first]:
            neighbours[first][second] = neighbours[second][first] = edge
    # Each loop so far ends in an edge of its own, so they are independent. A long one may have a better rival.
    rivals = bridges((node for node in terminals if node in neighbours), lambda node: neighbours[node].items())
    doubtful = {edge for walk in found if size(walk) > 3 for edge in walk.edges}
    for edge in sorted(doubtful):
        first, second = edges[edge]
        if len(neighbours[first]) > 2 or len(neighbours[second]) > 2:
            rivals.append(_loop(neighbours, first, edge, second))
    if not rivals:
        return found
    return _independent(
        sorted(found + rivals, key=lambda walk: (size(walk) > 3 or not walk.closed, size(walk))), len(found)
    )


def _loop(neighbours: Neighbours, first: int, edge: int, second: int) -> Walk:
    path = shortest(neighbours, first, second, avoid=edge) or Walk([first], [])
    return Walk([*path.nodes, first], [*path.edges, edge])


def _independent(walks: list[Walk], loops: int) -> list[Walk]:
    """Gaussian elimination on the sets of edges, modulo 2, which is exact. The graph has so many `loops`."""
    reduced: dict[int, set[int]] = {}
    kept, terminals = [], Parts()
    for walk in walks:
        # A walk that links new terminals is independent, and once the loops are spanned no other is.
        links_terminals = terminals.join(walk.nodes[0], walk.nodes[-1])
        edges = set(walk.edges) if loops else set()
        while edges and (last := max(edges)) in reduced:
            edges ^= reduced[last]
        if edges:
            reduced[last] = edges
            loops -= not links_terminals
        if edges or links_terminals:
            kept.append(walk)
    return kept
