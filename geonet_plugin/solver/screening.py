"""Sorting the values before any arithmetic: distant marks, and sets that say nothing."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..network.arrays import Flags, Indices, key_parts, ordered_key, pair_key, sums
from ..network.kinds import HORIZONTAL_ANGLES, LENGTHS, Kind
from ..network.messages import tr
from ..network.model import NONE, E, H, Network

PARALLEL = 0.01  # radians


def screened(network: Network) -> Network:
    """Ready for its equations: without the lone sets, and with bearings for the distant marks."""
    return with_distant_marks(without_lone_sets(network))


def without_lone_sets(network: Network) -> Network:
    """Leave out direction sets with only one target: the orientation would absorb the reading."""
    values = network.observations
    directions = values.are(Kind.DIRECTION)
    sights = np.unique(ordered_key(values.setup[directions], values.target[directions]))
    targets = np.bincount(key_parts(sights)[0], minlength=values.angle_count + 1)
    return network.without(directions & (targets[values.setup] < 2), tr("its direction set has only one target"))


def with_distant_marks(network: Network, unplaced: Flags | None = None) -> Network:
    """Give each line to a distant mark an unknown bearing in place of the mark's coordinates.

    A mark is a point that is only sighted, where every station ties it to something: by an azimuth and
    another reading or, from a single station, by two angles or sets. Seen from several it is intersected
    instead, unless an azimuth to it is held, its azimuths are nearly parallel, or it is among the `unplaced`.
    """
    values, points = network.observations, network.points
    count = len(points)
    station, target, backsight = values.plan_ends().T
    azimuth, angular = values.are(Kind.AZIMUTH), values.are(*HORIZONTAL_ANGLES)
    possible = np.append(~points.control[:, :H].any(axis=1), False)
    # A total station records a zenith angle with every pointing. It fixes nothing unless the height is known.
    idle = values.are(Kind.ZENITH) & ~points.control[values.target, H]
    possible[np.concatenate([station[~azimuth], target[~angular & ~idle]])] = False
    # Every sight to a possible mark. An azimuth may also be written from the mark to the station.
    arms = [(target, station), (backsight, station), (np.where(azimuth, station, NONE), target)]
    sights = [np.flatnonzero(possible[far] & ~possible[near] & angular) for far, near in arms]
    value = np.concatenate(sights)
    if not len(value):
        return network
    far, near = (np.concatenate([arm[end][which] for arm, which in zip(arms, sights)]) for end in (0, 1))
    _, first, line = np.unique(pair_key(far, near), return_index=True, return_inverse=True)

    def per_mark(flags: Flags, marks: Indices = far) -> Indices:
        return np.bincount(marks[flags], minlength=count + 1)

    lines = per_mark(first, far)
    with_azimuth = np.bincount(line, azimuth[value]) > 0
    setups = np.bincount(np.unique(np.column_stack([line, values.setup[value]]), axis=0)[:, 0])
    with_angle = np.bincount(line, values.kind[value] == Kind.ANGLE) > 0
    tied = (np.bincount(line) > 1) & (with_azimuth | with_angle | (setups > 1))
    unintersected = per_mark(values.held[value]) > 0
    # The mean of exp(2i·azimuth) has the length cos δ for two lines that cross at δ, whichever way they are written.
    doubled = np.exp(2j * np.nan_to_num(values.value[value])) * azimuth[value]
    unintersected |= np.abs(sums(far, doubled, count + 1)) > np.cos(PARALLEL) * per_mark(azimuth[value])
    if unplaced is not None:
        unintersected[:count] |= unplaced
    unintersected[:count] &= np.isnan(points.position[:, E])
    oriented = per_mark(tied & with_azimuth, far[first]) == lines
    is_mark = ((lines == 1) & (per_mark(tied, far[first]) == 1)) | ((lines > 1) & oriented & unintersected)
    both = possible[station] & possible[target]
    is_mark[station[both]] = is_mark[target[both]] = False
    bearing = np.where(is_mark[far[first]], values.angle_count + np.cumsum(is_mark[far[first]]) - 1, NONE)[line]
    mark, back_mark = values.mark.copy(), values.back_mark.copy()
    for series, which, numbers in zip(
        (mark, back_mark, mark), sights, np.split(bearing, np.cumsum([len(s) for s in sights]))
    ):
        series[which] = numbers
    marked = replace(network, observations=replace(values, mark=mark, back_mark=back_mark))
    return marked.without(idle & is_mark[target], tr("a zenith angle to a distant mark determines nothing"))


def with_bearings_to(network: Network, loose: Flags) -> Network:
    """Give an unknown bearing to each line at a loose point along which several angles are measured."""
    values = network.observations
    arms = np.concatenate([values.target, values.backsight])
    station, marks = np.tile(values.station, 2), np.concatenate([values.mark, values.back_mark])
    angular = np.tile(values.are(*HORIZONTAL_ANGLES), 2) & (arms != NONE) & (marks == NONE)
    sights = np.flatnonzero(angular & (loose[arms] | loose[station]))
    _, line, count = np.unique(pair_key(station[sights], arms[sights]), return_inverse=True, return_counts=True)
    marks[sights] = np.where(count > 1, values.angle_count + np.cumsum(count > 1) - 1, NONE)[line]
    return replace(network, observations=replace(values, mark=marks[: len(values)], back_mark=marks[len(values) :]))


def distant_marks(network: Network) -> Flags:
    """The points that serve only as distant marks. One that was occupied or ranged to was meant to get a position."""
    values = network.observations
    sighted = np.zeros(len(network.points), bool)
    for ends, mark in (
        (values.station, values.mark),
        (values.target, values.mark),
        (values.backsight, values.back_mark),
    ):
        sighted[ends[mark != NONE]] = True
    sighted[values.station[values.are(Kind.DIRECTION, Kind.ANGLE)]] = False
    for part in (part for part in network.left_out if not part.expected):
        sighted[np.column_stack([part.values.station, part.values.target])[part.values.are(*LENGTHS)]] = False
    return sighted & ~network.observed()[:, E] & ~network.points.control[:, E]
