"""Adjustment by correlates: K = −N⁻¹W and V = Σ Aᵀ K, iterated."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..network.arrays import Floats
from ..network.memory import without_collection
from ..network.messages import ConvergenceError, tr
from ..solver.cholesky import NotPositiveError
from ..solver.equations import linearize
from ..solver.iteration import MOST_ITERATIONS, Solution, iterate
from ..solver.normals import Normals, Problem
from ..solver.setting import Setting
from .condition import Condition
from .finding import find_conditions
from .quantities import Recipe
from .system import ConditionNormals, covariance_of, matrix_of, ordering_of

SETTLED = 1e-7  # metres
CLOSES = 1e-5  # metres


@dataclass(frozen=True)
class Correlates:
    conditions: list[Condition]
    misclosures: Floats  # of the measured values
    correlates: Floats


@without_collection()
def by_correlates(setting: Setting) -> tuple[Solution, Correlates]:
    """The corrections come from the conditions alone. Coordinates then follow from the corrected values."""
    conditions = find_conditions(setting).conditions
    network, observed = setting.network, setting.network.observations.value
    corrections, correlates, iterations = np.zeros(len(observed)), Correlates([], np.zeros(0), np.zeros(0)), 1
    if conditions:
        corrections, correlates, iterations = _corrections(setting, conditions)
    # Every way through the corrected values must give the same coordinates, which also proves the set complete.
    corrected = replace(network, observations=replace(network.observations, value=observed + corrections))
    problem = Problem(corrected, setting.estimate, setting.log)
    problem.datum.reference = setting.problem.datum.reference
    placed = iterate(problem, setting.estimate)
    if (np.abs(placed.equations.misclosure / setting.lever)[setting.usable] > CLOSES).any():
        raise ConvergenceError(_failure())
    equations = linearize(network.observations, placed.estimate)
    equations = replace(equations, misclosure=np.where(setting.usable, corrections, equations.misclosure))
    normals = Normals(setting.problem, placed.estimate, equations)
    return Solution(placed.estimate, equations, normals, iterations, setting.estimate), correlates


def _corrections(setting: Setting, conditions: list[Condition]) -> tuple[Floats, Correlates, int]:
    observed, covariance = setting.network.observations.value, covariance_of(setting)
    recipe = Recipe([condition.misclosure for condition in conditions])
    corrections = np.zeros(len(observed))
    for iteration in range(1, MOST_ITERATIONS + 1):
        setting.log.progress()
        values, gradients = recipe.at((observed + corrections).tolist())
        matrix = matrix_of(gradients, len(observed))
        if iteration == 1:
            misclosures, ordering = np.array(values), ordering_of(conditions, matrix, covariance)
        if not np.isfinite(values).all():
            break
        try:
            # Linearised again at the corrected values, so W = Φ(l + V) − A V.
            correlates = -ConditionNormals(matrix, covariance, ordering, setting.log).solve(
                values - matrix @ corrections
            )
        except NotPositiveError:
            break
        before, corrections = corrections, covariance @ (matrix.T @ correlates)
        if np.abs((corrections - before) / setting.lever).max() < SETTLED:
            return corrections, Correlates(conditions, misclosures, correlates), iteration
    raise ConvergenceError(_failure())


def _failure() -> str:
    return tr(
        "The adjustment by correlates does not converge, which points to a gross blunder. Find it with “Condition "
        "equations”, or choose the parametric method."
    )
