"""Nodes joined by weighted lines, and their rigorous weights."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from ..network.arrays import Flags, Floats, Indices, Sparse, components
from ..network.kinds import Kind
from ..network.messages import Log, NetworkError, tr
from ..network.model import H, Network, Observations, Points
from ..solver.cholesky import NotPositiveError
from ..solver.equations import Estimate
from ..solver.normals import Normals, Problem


@dataclass(frozen=True)
class NodeGraph:
    """Each line carries one measured quantity, such as a rise."""

    ends: Indices  # lines × 2 points
    weights: Floats  # of the lines
    control: Floats  # per point: 0 for a node, infinity for exact control, else the weight of its known value

    def __len__(self) -> int:
        return len(self.control)

    @cached_property
    def tied(self) -> Flags:
        """The points that some route joins to control."""
        part = components(len(self), *self.ends.T)
        return np.isin(part, part[self.control > 0])

    @cached_property
    def _merged(self) -> Sparse:
        """Symmetric, with parallel lines added, and without the lines from a point to itself."""
        apart = self.ends[:, 0] != self.ends[:, 1]
        one_way = sparse.csr_matrix((self.weights[apart], tuple(self.ends[apart].T)), shape=(len(self), len(self)))
        return (one_way + one_way.T).tocoo()

    @cached_property
    def between(self) -> Sparse:
        """pᵢⱼ: the weights of the lines between nodes, as a symmetric matrix."""
        lines = self._merged
        inner = (self.control[lines.row] == 0) & (self.control[lines.col] == 0)
        return sparse.coo_matrix((lines.data[inner], (lines.row[inner], lines.col[inner])), shape=lines.shape)

    @cached_property
    def to_control(self) -> Floats:
        """gᵢ: the weight of each node's lines to control. Imperfect control stands in series with its line."""
        lines = self._merged
        ties = (self.control[lines.row] == 0) & (self.control[lines.col] > 0)
        in_series = 1 / (1 / lines.data[ties] + 1 / self.control[lines.col[ties]])
        return np.bincount(lines.row[ties], in_series, len(self)).astype(float)


def rigorous_weights(graph: NodeGraph, log: Log) -> Floats:
    """1 ÷ (N⁻¹)ᵢᵢ from the equations of a levelling network. Zero for a node that is not tied to control."""
    network = _as_levelling(graph)
    weights = np.where(np.isinf(graph.control), np.inf, 0.0)
    if not len(network.observations):
        return weights
    problem = Problem(network, Estimate.of(network.points.position, np.zeros(0)), log)
    uneven = NetworkError(tr("The weights of the lines differ too much to compute with. Check the largest ones."))
    try:
        normals = Normals(problem, problem.start, problem.start_equations)
    except NotPositiveError:
        raise uneven from None
    cofactors, heights = normals.cofactors(), problem.unknowns.selector(H)
    # The trace of Q·N is the number of unknowns, unless rounding has spoilt the inverse.
    if abs(cofactors.between(normals.weighted, normals.weighted).sum() - len(problem.unknowns)) > 1e-3:
        raise uneven
    solved = problem.unknowns.point
    weights[solved] = 1 / cofactors.between(heights, heights)[solved]
    return weights


def _as_levelling(graph: NodeGraph) -> Network:
    """Imperfect control is an unknown with an observed value, so that its lines share its error."""
    first, second = graph.ends.T
    exact = np.isinf(graph.control)
    used = graph.tied[first] & (first != second) & ~(exact[first] & exact[second])
    imperfect = np.flatnonzero((graph.control > 0) & ~exact)
    values = [
        Observations.of(Kind.DH, first[used], target=second[used], value=0.0, sd=graph.weights[used] ** -0.5),
        Observations.of(Kind.OBS_H, imperfect, value=0.0, sd=graph.control[imperfect] ** -0.5),
    ]
    shape = (len(graph), 3)
    points = Points(
        ids=[""] * len(graph),
        position=np.zeros(shape),
        control=np.outer(exact, [False, False, True]),
        sd=np.full(shape, np.nan),
        datum=np.zeros(shape, bool),
        drawn=np.zeros((len(graph), 2)),
    )
    return Network(points, Observations.joined(values))
