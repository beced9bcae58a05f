"""The order of elimination, and the tree of dense fronts that it gives.

A node is a few unknowns that go together, such as a point's east, north and orientation.
"""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import spilu

from ..network.arrays import Indices, Sparse
from ..network.memory import without_collection

SMALL_FRONT = 24  # nodes; below this, numpy's overhead costs more than the zeros that merging adds
ZEROS_ALLOWED = 0.15
HUB = 500  # neighbours; minimum degree is quadratic in them, and would put such a node last anyway


@dataclass
class Front:
    """The unknowns `start:stop` of the elimination order, and the later ones that they are coupled to."""

    start: int
    stop: int
    rows: Indices  # start:stop, then the border, ascending
    children: list[int]
    in_parent: Indices = field(
        default_factory=lambda: np.zeros(0, np.int64)
    )  # where the border lies in the parent's rows

    @property
    def width(self) -> int:
        return self.stop - self.start

    @property
    def border(self) -> Indices:
        return self.rows[self.width :]


@dataclass(frozen=True)
class Ordering:
    order: Indices  # the unknown eliminated at each step
    step: Indices  # the step of each unknown
    fronts: list[Front]  # children before their parent


def order_unknowns(graph: Sparse, node: Indices) -> Ordering:
    """`graph` links the nodes that share an equation, and `node` gives each unknown's node."""
    count = graph.shape[0]
    sequence = _minimum_degree(graph)
    members = [sequence[nodes] for nodes in _merge_into_fronts(sparse.triu(graph[sequence][:, sequence], 1, "csr"))]
    sequence = np.concatenate([np.zeros(0, np.int64), *members])
    rank = np.argsort(sequence)
    order = np.argsort(rank[node], kind="stable")
    first_step = np.searchsorted(rank[node][order], np.arange(count + 1))
    of_node = sparse.csr_matrix((np.ones(len(node), bool), np.arange(len(node)), first_step), shape=(count, len(node)))
    coupled = graph[sequence][:, sequence].astype(bool) @ of_node
    limits = np.cumsum([0, *map(len, members)])
    stops = first_step[limits[1:]]
    fronts: list[Front] = []
    children: list[list[int]] = [[] for _ in members]
    for index, (low, high) in enumerate(zip(limits, limits[1:])):
        start, stop = int(first_step[low]), int(first_step[high])
        own = coupled.indices[coupled.indptr[low] : coupled.indptr[high]]
        border = np.unique(np.concatenate([own, *(fronts[child].border for child in children[index])]))
        rows = np.concatenate([np.arange(start, stop), border[border >= stop]])
        for child in children[index]:
            fronts[child].in_parent = np.searchsorted(rows, fronts[child].border)
        fronts.append(Front(start, stop, rows, children[index]))
        if len(rows) > stop - start:
            children[np.searchsorted(stops, rows[stop - start], side="right")].append(index)
    return Ordering(order, np.argsort(order), fronts)


def _minimum_degree(graph: Sparse) -> Indices:
    hub = np.diff(graph.indptr) > HUB
    ordinary = np.flatnonzero(~hub)
    if len(ordinary) > SMALL_FRONT:
        links = graph[ordinary][:, ordinary].astype(bool).astype(float)
        dominant = (links + sparse.identity(len(ordinary)) * 2 * HUB).tocsc()
        # scipy offers SuperLU's ordering only with a factorisation; one that drops every entry costs little.
        options = {"SymmetricMode": True}
        factor = spilu(dominant, 1.0, 1.0, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0.0, options=options)
        ordinary = ordinary[np.argsort(factor.perm_c)]
    return np.concatenate([ordinary, np.flatnonzero(hub)])


@dataclass
class _Cluster:
    """Nodes that will form one front."""

    nodes: list[int]
    border: int
    zeros: int = 0


@without_collection()
def _merge_into_fronts(later: Sparse) -> list[list[int]]:
    """Walk up the elimination tree, merging a child into its parent where that stores few zeros."""
    count = later.shape[0]
    neighbours, limits = later.indices.tolist(), later.indptr.tolist()
    borders: dict[int, list[set[int]]] = {}
    waiting: dict[int, list[_Cluster]] = {}
    fronts: list[list[int]] = []
    for node in range(count):
        below = sorted(borders.pop(node, []), key=len)
        border = below.pop() if below else set()
        border.update(neighbours[limits[node] : limits[node + 1]], *below)
        border.discard(node)
        cluster = _Cluster([node], len(border))
        apart = []
        for child in sorted(waiting.pop(node, []), key=lambda child: -child.border):
            width = len(child.nodes) + len(cluster.nodes)
            zeros = (
                child.zeros + cluster.zeros + len(child.nodes) * (len(cluster.nodes) + cluster.border - child.border)
            )
            if width <= SMALL_FRONT or zeros <= ZEROS_ALLOWED * width * (width / 2 + cluster.border):
                cluster = _Cluster(child.nodes + cluster.nodes, cluster.border, zeros)
            else:
                apart.append(child)
        fronts += _bundled(apart)
        parent = min(border, default=count)
        borders.setdefault(parent, []).append(border)
        waiting.setdefault(parent, []).append(cluster)
    return fronts + _bundled(waiting.get(count, []))


def _bundled(siblings: list[_Cluster]) -> list[list[int]]:
    """Put small siblings, such as the side shots of one station, into common fronts."""
    bundles: list[list[int]] = []
    for sibling in sorted(siblings, key=lambda cluster: len(cluster.nodes)):
        if bundles and len(bundles[-1]) + len(sibling.nodes) <= SMALL_FRONT:
            bundles[-1] += sibling.nodes
        else:
            bundles.append(sibling.nodes)
    return bundles
