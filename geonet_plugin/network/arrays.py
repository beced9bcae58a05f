"""Array types, and the graph and angle arithmetic that every part shares."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components, reverse_cuthill_mckee

Floats = np.ndarray
Indices = np.ndarray
Flags = np.ndarray
Sparse = Any


def wrap(angle: Any) -> Any:
    """Reduce radians to [−π, π)."""
    with np.errstate(invalid="ignore"):  # numpy 1.20 warns of NaN here
        return (angle + np.pi) % (2 * np.pi) - np.pi


def components(count: int, first: Indices, second: Indices) -> Indices:
    """Label each of `count` nodes with the number of its connected part."""
    links = sparse.coo_matrix((np.ones(len(first), bool), (first, second)), shape=(count, count))
    return connected_components(links, directed=False)[1].astype(np.int64)


def sweep_rank(count: int, first: Indices, second: Indices) -> Indices:
    """Number the nodes front by front across the graph (Cuthill–McKee), for a network without positions."""
    graph = sparse.csr_matrix((np.ones(len(first)), (first, second)), shape=(count, count))
    return np.argsort(reverse_cuthill_mckee(graph + graph.T, True)[::-1])


def groups(labels: Indices) -> list[Indices]:
    """The positions of each distinct label, in the labels' order."""
    order = np.argsort(labels, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(labels[order])) + 1) if len(order) else []


def sums(labels: Indices, values: Floats, count: int) -> Floats:
    """Add up the rows of `values` by label."""
    rows = np.arange(len(labels))
    return sparse.csr_matrix((np.ones(len(labels)), (labels, rows)), shape=(count, len(labels))) @ values


def ordered_key(first: Indices | int, second: Indices) -> Indices:
    """One integer for two indices, which sorts by the first and then the second.

    Every key is made here: scipy's indices have 32 bits, and on Windows so has numpy 1.x's default integer.
    """
    return (np.asarray(first, np.int64) << 32) + np.asarray(second, np.int64)


def key_parts(keys: Indices) -> tuple[Indices, Indices]:
    """The two indices of each key, if the second was not negative."""
    return keys >> 32, keys & 0xFFFFFFFF


def pair_key(first: Indices, second: Indices) -> Indices:
    """One integer for a line, whichever end comes first."""
    return ordered_key(np.minimum(first, second), np.maximum(first, second))


def side_lengths(vertices: Any) -> Floats:
    """The length in plan of each side of a polyline."""
    return np.hypot(*np.diff(np.asarray(vertices, float)[:, :2], axis=0).T)
