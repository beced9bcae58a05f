"""The mistakes that spoil several values at once, each as the change of every value for one unit of it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy import sparse

from ...network.arrays import Flags, Floats, Indices, Sparse, ordered_key
from ...network.kinds import LENGTHS, SPATIAL, Kind
from ...network.model import NONE, E, H, N, Network
from ...network.occupations import occupations
from ...solver.equations import partials
from ...solver.normals import Normals

MOST_SPLITS = 40  # a longer direction set is tried only where its residuals jump most

# Beyond these sizes, in metres or as a ratio, an explanation would only be absorbing the errors of something else.
LARGEST = {"centring": 3.0, "instrument_height": 20.0, "target_height": 20.0, "constant": 2.0, "scale": 0.02}


class Family(NamedTuple):
    code: str  # as in the findings
    scope: str  # setup, point, sight, plan, height, file, all or held


OBSERVATION, HELD = Family("observation", "one"), Family("observation", "held")
CONTROL_PLAN, CONTROL_HEIGHT = Family("control", "plan"), Family("control", "height")


class _Entries(NamedTuple):
    """Of one family. Entries with one key make one explanation."""

    family: Family
    key: Indices
    value: Indices
    change: Floats  # a column, or two
    point: Indices


@dataclass(frozen=True)
class Explanations:
    """Explanation i has the columns 2i and 2i + 1, of which the second may be empty.

    A column is the change of the misclosures if the book's figure is too small by one unit.
    """

    families: list[Family]
    family: Indices
    point: Indices
    columns: Sparse  # values × 2 explanations

    def __len__(self) -> int:
        return len(self.family)

    def are(self, *families: Family) -> Flags:
        return np.array([family in families for family in self.families], bool)[self.family]

    @cached_property
    def largest(self) -> Floats:
        return np.array([LARGEST.get(family.code, np.inf) for family in self.families])[self.family]

    def of(self, which: Indices) -> Floats:
        """Their columns, dense."""
        return self.columns[:, (2 * np.asarray(which, np.int64)[:, None] + [0, 1]).ravel()].toarray()


def explanations_of(normals: Normals) -> Explanations:
    network, jacobian = normals.problem.network, normals.equations.jacobian
    parts = [
        *_of_control(network, jacobian),
        *_of_tripods(network, jacobian),
        *_of_distances(network),
        *_of_azimuths(network, jacobian),
        _of_circles(normals),
    ]
    families, family, point, rows, columns, entries = [part.family for part in parts], [], [], [], [], []
    count = 0
    for number, part in enumerate(parts):
        change = part.change.reshape(len(part.value), -1) if len(part.value) else np.zeros((0, 1))
        _, first, label, sizes = np.unique(part.key, return_index=True, return_inverse=True, return_counts=True)
        # One that touches a single value is that value's own explanation. Control and held values have no other.
        wanted = (sizes > 1) | (part.family.code == "control" or part.family == HELD)
        kept, label = wanted[label], count + np.cumsum(wanted, dtype=np.int64)[label] - 1
        for side, column in enumerate(change.T):
            rows.append(part.value[kept])
            columns.append(2 * label[kept] + side)
            entries.append(column[kept])
        family.append(np.full(wanted.sum(), number, np.int64))
        point.append(part.point[first[wanted]])
        count += int(wanted.sum())
    places = (np.concatenate(rows), np.concatenate(columns))
    matrix = sparse.csc_matrix((np.concatenate(entries), places), shape=(len(network.observations), 2 * count))
    return Explanations(families, np.concatenate(family), np.concatenate(point), matrix)


def _of_control(network: Network, jacobian: Sparse) -> Iterator[_Entries]:
    values, held = network.observations, network.points.held
    for family, ends, axes in ((CONTROL_PLAN, values.plan_ends(), [E, N]), (CONTROL_HEIGHT, values.height_ends(), [H])):
        value, end = np.nonzero((ends != NONE) & held[ends][:, :, axes].any(axis=2))
        point = ends[value, end]
        change = partials(jacobian, value, point, *axes) * held[point][:, axes]
        # Weighted control is an observed position, whose misclosure falls as the given coordinate grows.
        weighted = np.flatnonzero(values.is_control & (ends[:, 0] != NONE))
        own = -1.0 * ((values.kind[weighted] - Kind.OBS_E)[:, None] == axes)
        point = np.append(point, values.station[weighted])
        yield _Entries(family, point, np.append(value, weighted), np.vstack([change, own]), point)


def _of_tripods(network: Network, jacobian: Sparse) -> Iterator[_Entries]:
    values = network.observations
    standing = occupations(values)
    sloping = np.flatnonzero(values.are(*SPATIAL))
    station, target = values.station[sloping], values.target[sloping]
    by_height = partials(jacobian, sloping, target, H)
    booked = np.unique(values.hi[sloping], return_inverse=True)[1]
    yield _Entries(
        Family("instrument_height", "setup"), ordered_key(standing[sloping], booked), sloping, -by_height, station
    )
    sight = ordered_key(standing[sloping], target)
    yield _Entries(Family("target_height", "sight"), sight, sloping, by_height, target)
    several = _from_several(target, standing[sloping])
    yield _Entries(
        Family("target_height", "point"), target[several], sloping[several], by_height[several], target[several]
    )

    ends = np.where((standing != NONE)[:, None] & ~values.held[:, None], values.plan_ends(), NONE)
    value = np.flatnonzero(ends[:, 0] != NONE)
    station = ends[value, 0]
    yield _Entries(
        Family("centring", "setup"), standing[value], value, partials(jacobian, value, station, E, N), station
    )
    value, arm = np.nonzero(ends[:, 1:] != NONE)
    target = ends[value, 1 + arm]
    # A point that is never occupied simply is where its target stood.
    occupied = np.isin(target, values.station)
    value, target = value[occupied], target[occupied]
    yield _Entries(Family("centring", "point"), target, value, partials(jacobian, value, target, E, N), target)


def _from_several(point: Indices, standing: Indices) -> Flags:
    first = np.unique(ordered_key(point, standing), return_index=True)[1]
    return np.bincount(point[first])[point] > 1 if len(point) else np.zeros(0, bool)


def _of_distances(network: Network) -> Iterator[_Entries]:
    values = network.observations
    value = np.flatnonzero(values.are(*LENGTHS) & ~values.held)
    none = np.full(len(value), NONE, np.int64)
    scopes = {"all": none}
    if network.sources:
        source = np.unique(network.sources, return_inverse=True)[1][values.row[value] - 1]
        if len(set(source.tolist())) > 1:
            scopes["file"] = source
    for scope, key in scopes.items():
        yield _Entries(Family("constant", scope), key, value, -np.ones(len(value)), none)
        yield _Entries(Family("scale", scope), key, value, -values.value[value], none)


def _of_azimuths(network: Network, jacobian: Sparse) -> Iterator[_Entries]:
    """All azimuths together, and each held value. One to a distant mark acts through the angles to that mark."""
    values = network.observations
    own = np.flatnonzero(values.held | values.are(Kind.AZIMUTH))
    direct = -sparse.identity(len(values), format="csc")[:, own]
    to_mark = values.held[own] & (values.mark[own] != NONE)
    through = jacobian[:, 3 * len(network.points) + np.where(to_mark, values.mark[own], NONE)] @ sparse.diags(
        1.0 * to_mark
    )
    columns = (direct + through).tocoo()
    source, value, change = own[columns.col], columns.row.astype(np.int64), columns.data
    held = values.held[source]
    # The held value stays among the entries, with no change, so that it can be named.
    named = own[values.held[own]]
    key = np.append(source[held], named)
    yield _Entries(
        HELD, key, np.append(value[held], named), np.append(change[held], np.zeros(len(named))), values.station[key]
    )
    turned = values.are(Kind.AZIMUTH)[source] & (values.are(Kind.AZIMUTH).sum() > 1)
    none = np.full(turned.sum(), NONE, np.int64)
    yield _Entries(Family("azimuth_offset", "all"), none, value[turned], change[turned], none)


def _of_circles(normals: Normals) -> _Entries:
    """A set's directions from some row on. Both parts have two or more, since one alone is a wrong reading."""
    values, misclosure = normals.problem.network.observations, normals.equations.misclosure
    own = np.flatnonzero(values.setup != NONE)
    own = own[np.lexsort((values.row[own], values.setup[own]))]
    _, start, label, size = np.unique(values.setup[own], return_index=True, return_inverse=True, return_counts=True)
    place, stop = np.arange(len(own)) - start[label], (start + size)[label]
    split = np.flatnonzero((place >= 2) & (place <= size[label] - 2))
    # The sum of the residuals so far peaks at a jump.
    running = np.append(0.0, np.cumsum(misclosure[own]))
    jump = np.abs(running[split] - running[start[label[split]]])
    split = split[np.lexsort((-jump, label[split]))]
    split = split[np.arange(len(split)) - np.searchsorted(label[split], label[split]) < MOST_SPLITS]
    lengths = stop[split] - split
    key = np.repeat(split, lengths)
    value = own[key + np.arange(len(key)) - np.repeat(np.cumsum(lengths) - lengths, lengths)]
    return _Entries(Family("orientation", "setup"), key, value, -np.ones(len(value)), values.station[value])
