"""Carrying values along a spanning tree, in arrays. That places a whole network of polar sights at once."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import breadth_first_order

from ...network.arrays import Floats, Indices, key_parts, pair_key, wrap
from ...network.kinds import Kind
from ...network.model import NONE, E, Network
from .sketch import Clue, level_lengths, telling

CLOSES = 0.01  # radians, or a share of a length
DRIFT = 1e-3  # between two branches of the tree, as a share of the way from its root


def carried(known: Floats, first: Indices, second: Indices, step: Floats) -> Floats:
    """Fill in the NaNs of `known` from the nearest known node, by value[second] = value[first] + step."""
    count, sources = len(known), np.flatnonzero(~np.isnan(known))
    # Search from one extra node that is tied to every source.
    ends = (np.append(first, sources), np.append(second, np.full(len(sources), count)))
    graph = sparse.csr_matrix((np.ones(len(ends[0])), ends), shape=(count + 1, count + 1))
    order, parent = breadth_first_order(graph, count, directed=False)
    reached = order[1 + len(sources) :]
    keys, edges = np.unique(pair_key(first, second), return_index=True)
    edge = edges[np.searchsorted(keys, pair_key(reached, parent[reached]))]
    value = np.append(known, 0)
    value[reached] = np.where(second[edge] == reached, step[edge], -step[edge])
    # Each round adds the sum that the ancestor has so far, and so doubles the reach.
    parent = np.where(parent < 0, count, parent)
    while (parent != count).any():
        value, parent = value + value[parent], parent[parent]
    return value[:count]


def polar_plan(network: Network, sd: Floats, anchors: dict[int, complex]) -> Floats | None:
    """East and north, if lines with a bearing and a length reach every point and all of them close. Else None."""
    sides = _sides(network, sd)
    if sides is None or not anchors:
        return None
    low, high, side, oriented = sides
    known = np.full(len(network.points), complex(np.nan, np.nan))
    at, given = np.array(list(anchors)), np.array(list(anchors.values()))
    known[at[0]] = 0
    local = carried(known, low, high, side)
    allowed = CLOSES * abs(side) + DRIFT * abs(local[low])
    if np.isnan(local[network.observed()[:, E]]).any() or (abs(local[high] - local[low] - side) > allowed).any():
        return None
    have, want = local[at] - local[at].mean(), given - given.mean()
    turn = 1.0 if oriented else np.exp(1j * np.angle(have.conj() @ want))
    if not (oriented or have.any()) or abs(have * turn - want).max() > CLOSES * abs(want).max():
        return None
    known[at] = given
    places = carried(known, low, high, side * turn)
    return np.column_stack([places.imag, places.real])


def _sides(network: Network, sd: Floats) -> tuple[Indices, Indices, Floats, bool] | None:
    """The lines as north + i·east from their lower point to their higher, and whether their azimuths are true."""
    values = network.observations
    if (values.mark != NONE).any() or (values.back_mark != NONE).any():
        return None
    keys, line = np.unique(
        pair_key(np.tile(values.station, 2), np.append(values.target, values.backsight)), return_inverse=True
    )
    forward, back = line.reshape(2, -1)
    reversed_ = np.pi * (values.station > values.target)
    from_setup, from_back, from_north = (
        telling(values, clue) for clue in (Clue.FROM_SETUP, Clue.FROM_BACKSIGHT, Clue.FROM_NORTH)
    )
    north, angular = len(keys), np.flatnonzero(from_setup | from_back | from_north)
    start = np.select([from_back, from_north], [back, north], north + 1 + values.setup)[angular]
    turn = (values.value + reversed_ + np.pi * (from_back & (values.station > values.backsight)))[angular]
    oriented = bool(values.are(Kind.VEC_E).any() or from_north.any())
    bearing = np.full(north + 1 + values.angle_count, np.nan)
    bearing[north if oriented or not len(start) else start[0]] = 0.0
    bearing = carried(bearing, start, forward[angular], turn)
    if not (np.abs(wrap(bearing[forward[angular]] - bearing[start] - turn)) < CLOSES).all():
        return None
    length, side = level_lengths(network, sd)[0], np.full(north, complex(np.nan, np.nan))
    measured = np.flatnonzero(length > 0)
    side[forward[measured]] = length[measured] * np.exp(1j * bearing[forward[measured]])
    if (np.abs(np.abs(side[forward[measured]]) - length[measured]) > CLOSES * length[measured]).any():
        return None
    vector = np.full((2, north), np.nan)
    for axis, kind in enumerate((Kind.VEC_N, Kind.VEC_E)):
        own = values.are(kind)
        vector[axis, forward[own]] = (values.value * np.cos(reversed_))[own]
    side = np.where(np.isnan(side), vector[0] + 1j * vector[1], side)
    usable = ~np.isnan(side)
    return *key_parts(keys[usable]), side[usable], oriented
