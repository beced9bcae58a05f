"""Ranking the measured values by how well an error in each, alone, explains the misclosures."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..adjustment.cholesky import NotPositiveError
from ..adjustment.statistics import UNTESTABLE, GlobalTest, critical_value
from ..network.arrays import Flags, Floats, Indices, Sparse
from ..network.kinds import LENGTHS
from ..network.messages import NetworkError
from .finding import ConditionSet, too_weak
from .quantities import Recipe
from .system import ConditionNormals, covariance_of, ordering_of

GROSS = 100  # in w: beyond this the linearised conditions may blame the wrong value
RETRIED = 15


@dataclass(frozen=True)
class Suspects:
    """Every value that some condition checks, the most suspect first."""

    values: Indices
    w: Floats
    error: Floats  # by which the value would be too large, if it alone is wrong
    misfit: Floats  # WᵀN⁻¹W that would then remain
    in_failed: Indices
    in_all: Indices
    critical: float
    test: GlobalTest

    @property
    def outlier(self) -> Flags:
        return np.abs(self.w) > self.critical


def rank_suspects(
    found: ConditionSet, matrix: Sparse, misclosure: Floats, failed: Flags, confidence: float
) -> Suspects:
    """For the column a of each value: error = aᵀN⁻¹W ÷ aᵀN⁻¹a, and w = aᵀN⁻¹W ÷ √(aᵀN⁻¹a)."""
    setting, conditions = found.setting, found.conditions
    if not conditions:
        none = np.zeros(0, int)
        return Suspects(none, none, none, none, none, none, math.inf, GlobalTest(0.0, 0, confidence))
    covariance = covariance_of(setting)
    try:
        normals = ConditionNormals(matrix, covariance, ordering_of(conditions, matrix, covariance), setting.log)
    except NotPositiveError:
        raise NetworkError(too_weak()) from None
    weighted, weight = normals.solve(misclosure), normals.detectability()
    test = GlobalTest(float(misclosure @ weighted), len(conditions), confidence)
    values = np.flatnonzero(weight * setting.sd**2 > UNTESTABLE)
    error = (matrix.T @ weighted)[values] / weight[values]
    w = error * np.sqrt(weight[values])
    misfit = np.maximum(test.chi_square - w**2, 0)
    # Where two terms of a condition cancel, rounding leaves a trace.
    member = (abs(matrix).multiply(setting.sd).multiply(1 / normals.sd[:, None]) > 1e-9).T.tocsr()[values].astype(int)
    if np.abs(w).max(initial=0) > GROSS:
        in_worst = member @ (np.abs(misclosure / normals.sd) > GROSS / 10) * 2 - np.diff(member.indptr)
        retried = np.union1d(np.argsort(misfit)[:RETRIED], np.lexsort((misfit, -in_worst))[:RETRIED])
        remaining = np.tile(misclosure, (len(retried), 1))
        for at, row in zip(retried, remaining):
            setting.log.progress()
            error[at], row[member[at].indices] = _fitted(found, values[at], member[at].indices, normals.sd)
        exact = np.einsum("ij,ji->i", remaining, normals.solve(remaining.T))
        misfit = np.maximum(misfit, exact.min() * 1.02 + 2)  # a value not retried cannot rank first
        misfit[retried] = exact
        w = np.sign(error) * np.sqrt(np.maximum(test.chi_square - misfit, 0))
    order = np.argsort(misfit, kind="stable")
    in_failed, in_all = member[order] @ failed.astype(int), np.diff(member.indptr)[order]
    critical = critical_value(confidence, len(values))
    return Suspects(values[order], w[order], error[order], misfit[order], in_failed, in_all, critical, test)


def _fitted(found: ConditionSet, value: int, rows: Indices, sd: Floats) -> tuple[float, Floats]:
    """The error in one value that best closes its conditions, not linearised, and their misclosures without it."""
    observations = found.setting.network.observations
    recipe = Recipe([found.conditions[row].misclosure for row in rows])
    trial = observations.value.tolist()
    for _ in range(20):
        misclosures, gradients = recipe.at(trial)
        slope = np.array([gradient.get(value, 0.0) for gradient in gradients]) / sd[rows]
        step = float(slope @ (misclosures / sd[rows]) / (slope @ slope or 1.0))
        if not abs(step) > 0.01 * found.setting.sd[value]:
            break
        trial[value] -= min(step, trial[value] * 0.9) if observations.kind[value] in LENGTHS else step
    return float(observations.value[value] - trial[value]), np.array(misclosures)
