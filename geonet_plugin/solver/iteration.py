"""Gauss–Newton iteration to the least-squares solution."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..network.arrays import Floats
from ..network.kinds import ANGULAR
from ..network.messages import ConvergenceError, listing, tr
from ..network.units import DEGREE
from .cholesky import NotPositiveError
from .equations import Equations, Estimate, linearize
from .normals import Normals, Problem

Linearisation = Callable[[Problem, Estimate, Equations], Normals]

SETTLED = 1e-6  # metres
MOST_ITERATIONS = 100
MOST_HALVINGS = 12
LINEAR_STEP = 1e-4  # metres; a step this short needs no check


@dataclass(frozen=True)
class Solution:
    estimate: Estimate
    equations: Equations  # at the estimate, so the misclosures are the residuals
    normals: Normals  # of the last step
    iterations: int
    start: Estimate

    @property
    def chi_square(self) -> float:
        """vᵀP v"""
        weighted = (self.normals.whitening @ self.equations.misclosure)[~self.normals.problem.network.observations.held]
        return float(weighted @ weighted)

    @property
    def dof(self) -> int:
        return self.normals.dof


def iterate(
    problem: Problem, start: Estimate, normals: Normals | None = None, method: Linearisation = Normals
) -> Solution:
    """Raises ConvergenceError, naming the points that will not settle. `normals` at the start may be passed in."""
    values, unknowns = problem.network.observations, problem.unknowns
    estimate = start
    equations = first = normals.equations if normals else linearize(values, estimate)
    step, previous = np.zeros(len(unknowns)), 0.0
    sizes: list[float] = []
    for iteration in range(1, MOST_ITERATIONS + 1):
        problem.log.progress(0.65 - 0.35 / iteration)
        try:
            normals = normals if normals and iteration == 1 else method(problem, estimate, equations)
            step = normals.step()
        except NotPositiveError:
            break
        # A turn of 1 rad counts as 1 km.
        size = np.abs(np.where(unknowns.is_coordinate, step, 1000 * step)).max(initial=0)
        if not size < 1e9:
            break
        estimate, equations = _advance(normals, step, size)
        # The next step would shrink at least as this one did, so a further factorisation may be spared.
        unchanged = np.abs(normals.weighted @ step).max(initial=0) < 0.01
        if size < SETTLED or (unchanged and size < 100 * LINEAR_STEP and size**2 < SETTLED / 2 * previous):
            return Solution(estimate, equations, normals, iteration, start)
        sizes.append(size)
        if _is_hopeless(sizes):
            break
        previous = size
        normals.release()
    raise ConvergenceError(_advice(problem, first, step))


def _is_hopeless(sizes: list[float]) -> bool:
    """Whether, at the rate of the last ten, the steps would not settle in twice the iterations that are allowed."""
    if len(sizes) < 20:
        return False
    rate = min(min(sizes[-3:]) / max(sizes[-13:-10]), 1.0)
    return sizes[-1] * rate ** ((2 * MOST_ITERATIONS - len(sizes)) / 10) > SETTLED


def _advance(normals: Normals, step: Floats, size: float) -> tuple[Estimate, Equations]:
    """Take the step, halved as often as it makes the fit worse."""

    def misfit(misclosure: Floats) -> float:
        return float(np.square(normals.whitening @ misclosure).sum())

    problem, before = normals.problem, normals.equations.misclosure
    limit = misfit(before) * (1 + 1e-9)
    if len(normals.held) or problem.datum.freedoms:
        # Meeting a held value, or turning onto the datum, may rightly cost some fit.
        limit = max(limit, 2 * misfit(before + normals.design @ step) + 1)
    for halvings in range(MOST_HALVINGS):
        slots = normals.estimate.slots.copy()
        slots[problem.unknowns.slot] += step / 2**halvings
        estimate = Estimate(slots, normals.estimate.point_count)
        equations = linearize(problem.network.observations, estimate)
        if size / 2**halvings < LINEAR_STEP or misfit(equations.misclosure) <= limit:
            break
    return estimate, equations


def _advice(problem: Problem, start: Equations, step: Floats) -> str:
    network, values = problem.network, problem.network.observations
    movement = np.nan_to_num(np.abs(problem.unknowns.by_point(step)).max(axis=1))
    restless = np.argsort(-movement, kind="stable")[: min(3, int(np.count_nonzero(movement)))]
    angular = values.are(*ANGULAR)
    relative = np.abs(start.misclosure) / np.where(angular, 1.0, np.maximum(np.abs(values.value), 10.0))
    worst = [
        network.describe(value)
        + ": "
        + (f"{start.misclosure[value] / DEGREE:.3f}°" if angular[value] else f"{start.misclosure[value]:.3f} m")
        for value in np.argsort(-relative)[:3]
    ]
    return tr(
        "The adjustment does not converge; it is least settled at {points}. The observations that fit the starting "
        "positions worst are: {values}. Run “Condition equations” to find a blunder, and check the point names, the "
        "angle unit, and the control's east and north. If the sights to these points are nearly in line, add one "
        "across them.",
        points=listing(network.points.names(restless)) or tr("the start"),
        values="; ".join(worst),
    )
