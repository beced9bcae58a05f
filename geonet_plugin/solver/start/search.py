"""Starting positions that no construction reaches, found by descending from many random guesses at once."""

from __future__ import annotations

from dataclasses import fields, replace
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import spsolve

from ...network.arrays import Flags, Floats, Indices
from ...network.kinds import ANGULAR
from ...network.messages import Log
from ...network.model import NONE, Network, Observations, Points
from ..equations import Estimate, linearize
from .estimates import Starts, computed_start, oriented
from .plan import MOST_RIVALS

MOST_TRIALS, FEWEST_TRIALS, TRIAL_VALUES = 80, 8, 15_000
MOST_STEPS = 60
SETTLED = 1e-6  # as a share of the typical sight, like the next
DISTINCT = 1e-4
POOR_FIT = 1e-3  # a sum of squared radians that no error of measurement or of a start explains


class Found(NamedTuple):
    positions: list[Floats]  # the distinct minima that may be right, best first
    hits: int  # how many guesses reached the best fit


def search(network: Network, start: Starts, log: Log) -> Found:
    """Look for all the places where the unsure points fit. The rest of the network stays at its start."""
    part, members = _unsure_part(network, start)
    trials = int(np.clip(TRIAL_VALUES // len(part.observations), FEWEST_TRIALS, MOST_TRIALS))
    guesses = [position for seed in range(trials) for position in computed_start(part, log, seed).positions[:2]]
    values = part.observations
    sights = np.where(part.observed(), guesses[0], 0.0)
    sights = (sights[values.target] - sights[values.station])[values.target != NONE]
    typical = max(float(np.median(np.linalg.norm(sights, axis=1))), 1.0)
    # Constructed guesses favour some solutions, so others are scattered around them.
    movable = start.guessed[members] & np.isnan(part.points.rough)
    scatter = np.random.default_rng(0).normal(0, typical / 2, (trials, *movable.shape)) * movable
    places, misfit = _descend(part, np.concatenate([guesses, guesses[:trials] + scatter]), typical, log)
    best = misfit.min()
    positions: list[Floats] = []
    for trial in np.argsort(misfit, kind="stable"):
        if len(positions) == MOST_RIVALS or not misfit[trial] < 2 * best + POOR_FIT:
            break
        position = start.positions[0].copy()
        position[members] = np.where(part.observed() & ~part.points.held, places[trial], position[members])
        if all(np.nanmax(np.abs(position - other)) > DISTINCT * typical for other in positions):
            positions.append(position)
    return Found(positions, int(np.sum(misfit < 1.01 * best + 1e-10)))


def _unsure_part(network: Network, start: Starts) -> tuple[Network, Indices]:
    """The values that bear on unsure coordinates, as a network that holds all others; and which points it has."""
    values, points = network.observations, network.points
    wanted = network.touching(~start.sure)
    angles = np.column_stack([values.setup, values.mark, values.back_mark])
    for _ in range(2):  # whole direction sets, and then the azimuths of their marks
        wanted |= (np.isin(angles, angles[wanted]) & (angles != NONE)).any(axis=1)
    values = values[wanted]
    members, (station, target, backsight) = _renumbered(values.station, values.target, values.backsight)
    setup, mark, back_mark = _renumbered(values.setup, values.mark, values.back_mark)[1]
    values = replace(
        values, station=station, target=target, backsight=backsight, setup=setup, mark=mark, back_mark=back_mark
    )
    sure = start.sure & network.observed()
    points = replace(
        points,
        position=np.where(sure, start.positions[0], points.position),
        control=sure | points.control,
        sd=np.where(sure, np.nan, points.sd),
    )
    arrays = {f.name: getattr(points, f.name)[members] for f in fields(points) if f.name != "ids"}
    return Network(Points(points.names(members), **arrays), values, network.instrument), members


def _renumbered(*series: Indices) -> tuple[Indices, list[Indices]]:
    """The numbers in use, and each series counted among them."""
    used = np.setdiff1d(np.concatenate(series), [NONE])
    return used, [np.where(numbers == NONE, NONE, np.searchsorted(used, numbers)) for numbers in series]


def _copies(values: Observations, point_count: int, count: int) -> Observations:
    """The same values `count` times, each time among points and orientations of their own."""
    copy = np.repeat(np.arange(count), len(values))
    tiled = values[np.tile(np.arange(len(values)), count)]
    for stride, names in (
        (point_count, ("station", "target", "backsight")),
        (values.angle_count, ("setup", "mark", "back_mark")),
    ):
        for numbers in (getattr(tiled, name) for name in names):
            numbers += (numbers != NONE) * stride * copy
    return tiled


def _descend(part: Network, guesses: Floats, typical: float, log: Log) -> tuple[Floats, Floats]:
    """Levenberg–Marquardt on all guesses in one system, with a damping for each.

    Returns their places and misfits; the misfit is infinite where a guess has not settled. Lengths count in
    typical sights and angles in radians: the true weights would only make the valleys narrower.
    """
    count, point_count = guesses.shape[:2]
    values = _copies(part.observations, point_count, count)
    estimate = oriented(replace(part, observations=values), guesses.reshape(-1, 3))
    free: Flags = np.tile((part.observed() & ~part.points.held).ravel(), count)
    slots = np.flatnonzero(np.append(free, np.ones(len(estimate.angles), bool)))
    trial = np.concatenate([np.repeat(np.arange(count), n) for n in (3 * point_count, part.observations.angle_count)])
    trial, unit = trial[slots], np.where(slots < len(free), typical, 1.0)
    weight = np.where(values.are(*ANGULAR), 1.0, 1 / typical)
    damping, settled = np.full(count, 0.1), np.zeros(count, bool)
    for _ in range(MOST_STEPS):
        log.progress()
        equations = linearize(values, estimate)
        misclosure = weight * equations.misclosure
        misfit = np.square(misclosure).reshape(count, -1).sum(axis=1)
        if settled.all():
            break
        design = sparse.diags(weight) @ equations.jacobian[:, slots] @ sparse.diags(unit)
        normal = design.T @ design
        normal += sparse.diags(damping[trial] + 1e-12 * normal.diagonal())
        step = spsolve(normal.tocsc(), -(design.T @ misclosure))
        moved = Estimate(estimate.slots.copy(), estimate.point_count)
        moved.slots[slots] += unit * step
        better = np.square(weight * linearize(values, moved).misclosure).reshape(count, -1).sum(axis=1) < misfit
        estimate.slots[slots] += unit * step * better[trial]
        settled = np.bincount(trial, step**2, count) < SETTLED**2
        damping = np.clip(damping * np.where(better, 0.2, 6.0), 1e-10, 1e6)
    # A point that falls onto one that it sights fits every angle: that is no solution.
    steepest = abs(design).max(axis=1).toarray().reshape(count, -1).max(axis=1)
    return estimate.position.reshape(guesses.shape), np.where(settled & (steepest < 1 / DISTINCT), misfit, np.inf)
