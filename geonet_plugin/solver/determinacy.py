"""Finding the points that the observations do not determine."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..network.arrays import Flags, Floats, Sparse
from ..network.messages import Log
from ..network.model import NONE, E, H, N, Network
from .cholesky import Cholesky
from .datum import Datum
from .unknowns import Unknowns

# Squared metres of strain per metre of movement. An open traverse of n sides has about 12/n⁴.
SLACK = 1e-17
DAMPING = 1e-13
MOVES = 1e-6
SEEDS = 50


def has_slack(factor: Cholesky, geometry: Sparse) -> bool:
    """Whether the softest movement of the factorised network changes no value. Rounding can hide that in the factor."""
    movement = np.random.default_rng(0).standard_normal(geometry.shape[1])
    for _ in range(2):
        movement = factor.solve(movement)
        movement /= np.abs(movement).max()
    strain = geometry @ movement
    return not strain @ strain > SLACK * (movement @ movement)


def dangling(unknowns: Unknowns, geometry: Sparse) -> Flags:
    """The plan coordinates of new points on which only one value depends."""
    east, north = (unknowns.selector(axis) for axis in (E, N))
    counts = np.diff(((east + north) @ abs(geometry.T)).tocsr().indptr)
    both = (np.diff(east.indptr) > 0) & (np.diff(north.indptr) > 0)
    return np.outer(both & (counts < 2), [True, True, False])


def slack_unknowns(
    network: Network, unknowns: Unknowns, datum: Datum, geometry: Sparse, position: Floats, log: Log
) -> Flags:
    """The unknowns that can move while every value, and the body of the network, stays as it is."""
    slack = np.zeros(len(unknowns), bool)
    if datum.freedoms:
        # A pin on a loose point would make the rest seem to move, so look for the rigid body first.
        movements = _movements(geometry, unknowns, log)
        for freedom in datum.freedoms:
            slack[freedom.columns] = _off_the_body(network, unknowns, freedom.columns, movements, position)
        if slack.any():
            return slack
    pinned = sparse.identity(len(unknowns), format="csr")[datum.pins]
    return np.abs(_movements(sparse.vstack([geometry, pinned], "csr"), unknowns, log)).max(axis=1) > MOVES


def _movements(geometry: Sparse, unknowns: Unknowns, log: Log) -> Floats:
    """Random movements that change no value: x ← x − (N + εI)⁻¹ N x keeps the null space and damps the rest."""
    norm = np.sqrt(np.asarray(geometry.multiply(geometry).sum(axis=0)).ravel())
    design = geometry @ sparse.diags(1 / np.where(unknowns.is_coordinate | (norm == 0), 1.0, norm))
    normal = design.T @ design
    factor = Cholesky(
        normal + sparse.diags(DAMPING * np.maximum(normal.diagonal(), 1)), unknowns.ordering, log.progress
    )
    movements = np.random.default_rng(0).standard_normal((len(unknowns), 3))
    for _ in range(10):
        movements -= factor.solve(design.T @ (design @ movements))
    return movements


def _off_the_body(network: Network, unknowns: Unknowns, columns: Flags, movements: Floats, position: Floats) -> Flags:
    """Which of a free part's unknowns lie outside its largest set of points that keeps its shape in plan."""
    moved = np.column_stack([unknowns.by_point(movement)[:, :H] @ [1, 1j] for movement in movements.T])
    plan = np.nan_to_num(position[:, :H]) @ [1, 1j]
    in_plan = unknowns.axis[columns] < H
    members = np.unique(unknowns.point[columns][in_plan])
    station, target, _ = network.observations.plan_ends().T
    lines = np.flatnonzero(np.isin(station, members) & (target != NONE) & (plan[station] != plan[target]))
    body = np.zeros(len(plan), bool)
    for line in np.random.default_rng(0).permutation(lines)[:SEEDS]:
        first, second = station[line], target[line]
        if not (body[first] and body[second]):
            # Two points fix a similarity; the body is whatever follows it.
            rate = (moved[second] - moved[first]) / (plan[second] - plan[first])
            astray = moved[members] - moved[first] - np.outer(plan[members] - plan[first], rate)
            follows = members[np.abs(astray).max(axis=1) < MOVES]
            if len(follows) > body.sum():
                body = np.isin(np.arange(len(plan)), follows)
    return in_plan & ~body[unknowns.point[columns]] & body.any()
