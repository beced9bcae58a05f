"""Which slots of the estimate are unknown, and how the equations tie them together."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ..network.arrays import Floats, Indices, Sparse
from ..network.kinds import Kind
from ..network.model import NONE, H, Network
from .ordering import Ordering, order_unknowns
from .weights import correlated_blocks

ANGLE = 3  # the "axis" of an orientation or a bearing
SETUPS_IN_NODE = 4


class Unknowns:
    """An unknown is a slot that some equation uses and that is not held. Arrays have an entry per unknown."""

    def __init__(self, network: Network, jacobian: Sparse) -> None:
        values, coordinates = network.observations, 3 * len(network.points)
        free = np.zeros(jacobian.shape[1], bool)
        free[jacobian.indices] = True
        free[:coordinates] &= ~network.points.held.ravel()
        # A held azimuth to a distant mark simply is that line's bearing.
        free[coordinates + values.mark[values.held & values.are(Kind.AZIMUTH) & (values.mark != NONE)]] = False
        self.slot = np.flatnonzero(free)
        self.column = np.where(free, np.cumsum(free) - 1, NONE)
        self.is_coordinate = self.slot < coordinates
        self.axis = np.where(self.is_coordinate, self.slot % 3, ANGLE)
        self.point = np.where(self.is_coordinate, self.slot // 3, NONE)
        self.point_count = len(network.points)
        self.node = self._nodes(network)
        used = self.design(jacobian).tocoo()
        self.node_count = int(self.node.max(initial=NONE)) + 1
        places = (correlated_blocks(network)[used.row], self.node[used.col])
        incidence = sparse.csr_matrix((np.ones(used.nnz, bool), places), shape=(len(values), self.node_count))
        self.graph = (incidence.T @ incidence).tocsr()

    def __len__(self) -> int:
        return len(self.slot)

    def design(self, jacobian: Sparse) -> Sparse:
        """The Jacobian's columns for the unknowns."""
        column = self.column[jacobian.indices]
        used = column != NONE
        limits = np.append(0, np.cumsum(used))[jacobian.indptr]
        return sparse.csr_matrix((jacobian.data[used], column[used], limits), shape=(jacobian.shape[0], len(self)))

    def selector(self, axis: int) -> Sparse:
        """Points × unknowns, picking one coordinate of each point. The row of a held coordinate is empty."""
        columns = np.flatnonzero(self.axis == axis)
        places = (self.point[columns], columns)
        return sparse.csr_matrix((np.ones(len(columns)), places), shape=(self.point_count, len(self)))

    def by_point(self, per_unknown: Floats) -> Floats:
        """Spread a vector over points × axes, with zero for what is not an unknown."""
        spread = np.zeros((self.point_count, 3), per_unknown.dtype)
        spread.ravel()[self.slot[self.is_coordinate]] = per_unknown[self.is_coordinate]
        return spread

    @cached_property
    def ordering(self) -> Ordering:
        return order_unknowns(self.graph, self.node)

    @cached_property
    def part(self) -> Indices:
        """Labels the parts of the network that share no unknown."""
        return connected_components(self.graph, directed=False)[1][self.node]

    def _nodes(self, network: Network) -> Indices:
        """A node per plan position and per height. An orientation joins its station, unless that has many."""
        values, count = network.observations, len(network.points)
        key = np.where(self.is_coordinate, 2 * self.point + (self.axis == H), self.slot)
        sets = np.flatnonzero((values.setup != NONE) & (values.mark == NONE))
        setups, first = np.unique(values.setup[sets], return_index=True)
        station = values.station[sets[first]]
        joins = (np.bincount(station, minlength=count)[station] <= SETUPS_IN_NODE) & (self.column[3 * station] != NONE)
        key[self.column[3 * count + setups[joins]]] = 2 * station[joins]
        return np.unique(key, return_inverse=True)[1]


def row_levers(jacobian: Sparse, point_count: int) -> Floats:
    """How much each value changes when its points move by a metre."""
    by_coordinates = jacobian[:, : 3 * point_count]
    norm = np.sqrt(np.asarray(by_coordinates.multiply(by_coordinates).sum(axis=1)).ravel())
    # Angles between distant marks move no point: take them at 100 m.
    return np.where(norm > 0, norm, 0.01)


def unit_rows(jacobian: Sparse, point_count: int) -> Sparse:
    """Scale each equation to metres of movement, so that geometry can be judged apart from the weights."""
    scaled = jacobian.copy()
    scaled.data /= np.repeat(row_levers(jacobian, point_count), np.diff(jacobian.indptr))
    return scaled
