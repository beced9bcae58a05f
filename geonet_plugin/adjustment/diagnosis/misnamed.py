"""Gross faults that are a wrong name: of a target, of two that were swapped, or of the station."""

from __future__ import annotations

from dataclasses import replace
from itertools import combinations
from typing import NamedTuple

import numpy as np

from ...network.arrays import Flags, Floats, Indices, groups, ordered_key, wrap
from ...network.findings import Finding
from ...network.kinds import LENGTHS
from ...network.messages import tr
from ...network.model import NONE, E, H, Network, Observations
from ...network.occupations import occupations
from ...solver.equations import Estimate, linearize
from ...solver.start.estimates import oriented
from ...solver.weights import standard_deviations
from ..slips import FITS, MOST_ROWS

GROSS = 10 * FITS  # standard deviations
MOST_STATIONS = 50  # that are tried in place of one
SAME_SHAPE = 0.2  # metres
MOST_CONTROL = 30  # points, among which every exchange is tried


class Renaming(NamedTuple):
    finding: Finding
    values: Flags  # those that it changes


def renamed(network: Network, position: Floats) -> tuple[Network, list[Renaming]]:
    """With the names under which the sights that miss grossly would fit. The others must agree with `position`."""
    values, sd = network.observations, standard_deviations(network, position)
    estimate, is_oriented = _by_majority(network, position, sd)
    usable = (values.setup == NONE) | is_oriented[values.setup]
    gross = usable & (np.abs(linearize(values, estimate).misclosure) > GROSS * sd)
    return _other_station(network, position, sd, gross) or _other_targets(network, estimate, sd, gross, usable)


def _by_majority(network: Network, position: Floats, sd: Floats) -> tuple[Estimate, Flags]:
    """Each set oriented by most of its directions, apart from those whose distance misses. Also which sets are."""
    values, estimate = network.observations, oriented(network, position)
    misclosure = linearize(values, estimate).misclosure
    gross = np.abs(misclosure) > GROSS * sd
    sight = ordered_key(values.row, values.target)
    sound = (values.setup != NONE) & ~np.isin(sight, sight[gross & values.are(*LENGTHS)])
    is_oriented = np.isin(np.arange(values.angle_count + 1), values.setup[sound])
    for setup in np.unique(values.setup[gross & sound])[: 3 * MOST_ROWS].tolist():
        own = np.flatnonzero(sound & (values.setup == setup))[:200]
        votes = (np.abs(wrap(misclosure[own, None] - misclosure[own])) < GROSS * sd[own]).sum(axis=1)
        estimate.angles[setup] += misclosure[own[votes.argmax()]]
    return estimate, is_oriented


def _other_station(
    network: Network, position: Floats, sd: Floats, gross: Flags
) -> tuple[Network, list[Renaming]] | None:
    values, standing = network.observations, occupations(network.observations)
    own = standing == np.bincount(standing + 1, gross)[1:].argmax() if (standing != NONE).any() else gross & False
    sights = values[own]
    if len(sights) < 4 or not sights.are(*LENGTHS).any() or gross[own].sum() < 2:
        return None
    first = sights[np.flatnonzero(sights.are(*LENGTHS))[:1]]
    reach = np.linalg.norm(position[:, :H] - position[first.target, :H], axis=1) / first.value
    others = np.setdiff1d(np.flatnonzero((reach > 0.7) & (reach < 1.01)), [*sights.target, *sights.backsight])
    for other in others[np.argsort(-reach[others])][:MOST_STATIONS].tolist():
        moved = Network(network.points, replace(sights, station=np.full_like(sights.station, other)))
        if (np.abs(linearize(moved.observations, oriented(moved, position)).misclosure) < FITS * sd[own]).all():
            names = {"named": network.points.ids[sights.station[0]], "other": network.points.ids[other]}
            text = tr("The sights from {named} fit point {other}: the station's name may be wrong.", **names)
            remedy = tr("Check the field book, and change the station to {other}.", other=names["other"])
            finding = Finding("target_name", "error", text, remedy, names.values(), sights.row)
            changed = replace(values, station=np.where(own, other, values.station))
            return replace(network, observations=changed), [Renaming(finding, own)]
    return None


def _other_targets(
    network: Network, estimate: Estimate, sd: Floats, gross: Flags, usable: Flags
) -> tuple[Network, list[Renaming]]:
    values = network.observations
    sight, target = ordered_key(values.row, values.target), values.target.copy()
    suspects = np.unique(sight[gross])
    for key in suspects if len(suspects) <= 2 * MOST_ROWS else ():
        own = sight == key
        if (other := _fitting(values[own & usable], sd[own & usable], estimate)) != NONE:
            target[own] = other
    changed = np.flatnonzero(target != values.target)
    # The rounds to one target, and two that were swapped, are one mistake.
    ends = np.sort(np.column_stack([values.target, target])[changed], axis=1)
    labels = (
        np.unique(np.column_stack([values.station[changed], ends]), axis=0, return_inverse=True)[1].ravel()
        if len(changed)
        else changed
    )
    found = [
        Renaming(_finding(network, changed[own], target), np.isin(np.arange(len(values)), changed[own]))
        for own in groups(labels)
    ]
    return replace(network, observations=replace(values, target=target)), found


def _fitting(sight: Observations, sd: Floats, estimate: Estimate) -> int:
    """The one other point that every value of the sight fits, or NONE."""
    if sight.target[0] == NONE or (sight.mark != NONE).any():
        return NONE
    taken = [*sight.station, *sight.target, *sight.backsight]
    others = np.setdiff1d(np.flatnonzero(~np.isnan(estimate.position).all(axis=1)), taken)
    trial = replace(sight[np.tile(np.arange(len(sight)), len(others))], target=np.repeat(others, len(sight)))
    misses = np.abs(linearize(trial, estimate).misclosure).reshape(len(others), len(sight)) / sd
    misses = np.nan_to_num(misses, nan=np.inf).max(axis=1)
    fitting = others[(misses < FITS) & (misses < misses.min(initial=np.inf) + 3)]
    return int(fitting[0]) if len(fitting) == 1 else NONE


def _finding(network: Network, own: Indices, target: Indices) -> Finding:
    values, first = network.observations, own[0]
    ends = (values.station[first], values.target[first], target[first])
    names = dict(zip(("station", "named", "other"), (network.points.ids[end] for end in ends)))
    if len(set(target[own].tolist())) > 1:
        text = tr("At {station}, the sights to {named} and {other} each fit the other point.", **names)
        remedy = tr("Check the field book, and swap their names.")
    else:
        text = tr(
            "The sight {station} – {named} (row {row}) fits point {other}: the target's name may be wrong.",
            row=values.row[first],
            **names,
        )
        remedy = tr("Check the field book, and change the target to {other}.", other=names["other"])
    return Finding("target_name", "error", text, remedy, names.values(), values.row[own])


def plan_control(network: Network) -> Indices:
    return np.flatnonzero(network.points.control[:, :H].all(axis=1) & network.observed()[:, E])


def swapped_control(network: Network, position: Floats) -> Finding | None:
    """Two control points whose exchange makes the list fit the measured shape, which `position` has."""
    control = plan_control(network)
    have, listed = (own[control, :H] @ [1, 1j] for own in (position, network.points.position))
    if not 2 < len(control) <= MOST_CONTROL or np.abs(have - listed).max() < 10 * SAME_SHAPE:
        return None
    have, listed = have - have.mean(), listed - listed.mean()
    for first, second in combinations(range(len(control)), 2):
        want = listed.copy()
        want[[first, second]] = listed[[second, first]]
        if np.abs(have * np.exp(1j * np.angle(have.conj() @ want)) - want).max() < SAME_SHAPE:
            point, other = network.points.names(control[[first, second]])
            text = tr("The control fits if {point} and {other} change places.", point=point, other=other)
            remedy = tr("Their names may be swapped, in the field book or in the list of control.")
            return Finding("target_name", "error", text, remedy, (point, other))
    return None
