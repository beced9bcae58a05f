"""Hand methods for the weight of a node: Kotov's continued fraction (1969) and three older ones."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse.csgraph import breadth_first_order

from ..network.arrays import Floats, Indices
from .node_graph import NodeGraph

SETTLED = 1e-10
MOST_ROUNDS = 1000
NAMED = 8  # points kept for each order of a worksheet


@dataclass(frozen=True)
class Worksheet:
    """Arrays have an entry per order, from order 1, which holds the node alone."""

    counts: Indices  # of points
    points: Indices  # the first few of each order, in a row
    to_control: Floats  # [p₀]
    between: Floats  # [p]
    partial: Floats  # the fraction from this order outwards; NaN beyond a truncation
    total: float  # of all the lines reached, summed apart from the orders

    @property
    def weight(self) -> float:
        return float(self.partial[0])

    @property
    def control_sum(self) -> float:
        """Equals `total` if every line was counted once."""
        return float(self.to_control.sum() + self.between.sum())

    def named(self) -> list[Indices]:
        return np.split(self.points, np.cumsum(np.minimum(self.counts, NAMED))[:-1])


def continued_fraction(to_control: Floats, between: Floats, truncation: int = 0) -> Floats:
    """Rₖ = [p₀]ₖ + [p]ₖ·Rₖ₊₁ ÷ ([p]ₖ + Rₖ₊₁), inwards. A truncation takes the points beyond that order as fixed."""
    partial = np.full(len(to_control), np.nan)
    truncated = 0 < truncation < len(partial)
    last = (truncation if truncated else len(partial)) - 1
    rest = partial[last] = float(to_control[last] + truncated * between[last])
    for order, tie, line in reversed(list(zip(range(last), to_control.tolist(), between.tolist()))):
        rest = partial[order] = tie + (line * rest / (line + rest) if line and rest else 0.0)
    return partial


class Kotov:
    def __init__(self, graph: NodeGraph, truncation: int = 0) -> None:
        self.truncation, self.to_control = truncation, graph.to_control
        lines = graph.between
        once = lines.row < lines.col
        self.links, self.first, self.second, self.weights = (
            lines.tocsr(),
            lines.row[once],
            lines.col[once],
            lines.data[once],
        )
        self.own = graph.to_control + _at_nodes(graph, lines.data) / 2

    def worksheet(self, node: int) -> Worksheet:
        """A line belongs to the order of its nearer end. The search never passes through control."""
        reached, depths = self._depths(node)
        counts = np.bincount(depths)
        depth = np.full(len(self.own), len(counts))  # what is not reached falls into a last, unused order
        depth[reached] = depths
        ties = np.bincount(depths, self.to_control[reached])
        lines = np.bincount(np.minimum(depth[self.first], depth[self.second]), self.weights, len(counts) + 1)[:-1]
        rank = np.arange(len(reached)) - (np.cumsum(counts) - counts)[depths]
        partial = continued_fraction(ties, lines, self.truncation)
        return Worksheet(counts, reached[rank < NAMED], ties, lines, partial, float(self.own[reached].sum()))

    def _depths(self, node: int) -> tuple[Indices, Indices]:
        """The nodes in breadth-first order, and the fewest lines to each."""
        reached, before = breadth_first_order(self.links, node)
        place = np.zeros(len(before), np.int64)
        place[reached] = np.arange(len(reached))
        ancestor = np.append(0, place[before[reached[1:]]])
        depths = np.minimum(np.arange(len(reached)), 1)
        # Each round doubles the steps that a node has counted towards the start.
        while ancestor[-1]:
            depths, ancestor = depths + depths[ancestor], ancestor[ancestor]
        return reached, depths


def equivalent_replacement(graph: NodeGraph) -> Floats:
    """P = g + Σ pⱼ·gⱼ ÷ (pⱼ + gⱼ). Exact if the neighbours' other lines all end on control, and else too low."""
    return _through_neighbours(graph, graph.to_control)


def kozlov(graph: NodeGraph) -> Floats:
    """Pᵢ = Nᵢ − Σ pᵢⱼ² ÷ Nⱼ"""
    lines, whole = graph.between, _whole(graph)
    return whole - _at_nodes(graph, lines.data**2 / whole[lines.col])


def successive(graph: NodeGraph) -> Floats:
    """Pᵢ = gᵢ + Σ pᵢⱼ·Pⱼ ÷ (pᵢⱼ + Pⱼ), repeated from Pᵢ = Nᵢ."""
    weights = _whole(graph) * graph.tied
    for _ in range(MOST_ROUNDS):
        before, weights = weights, _through_neighbours(graph, weights)
        if (before - weights <= SETTLED * weights).all():
            break
    return weights


def _at_nodes(graph: NodeGraph, terms: Floats) -> Floats:
    return np.bincount(graph.between.row, terms, len(graph))


def _whole(graph: NodeGraph) -> Floats:
    """Nᵢ: the weight of all the lines at each node."""
    return graph.to_control + _at_nodes(graph, graph.between.data)


def _through_neighbours(graph: NodeGraph, weights: Floats) -> Floats:
    line, beyond = graph.between.data, weights[graph.between.col]
    return graph.to_control + _at_nodes(graph, line * beyond / (line + beyond))
