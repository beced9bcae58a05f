"""Ranking the measured values by how well an error in each, alone, explains the misclosures."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import sparse

from ..network.arrays import Flags, Floats, Indices, Sparse, wrap
from ..network.kinds import HORIZONTAL_ANGLES, LENGTHS
from ..network.messages import NetworkError
from ..solver.cholesky import NotPositiveError
from ..solver.setting import Setting
from ..solver.statistics import UNTESTABLE, GlobalTest, blunder_weights, critical_value
from .finding import ConditionSet, too_weak
from .quantities import Recipe
from .system import ConditionNormals, covariance_of, ordering_of

GROSS = 100  # in w: beyond this the linearised conditions may blame the wrong value
RETRIED = 15
FAR = 0.01  # radians, or a share of a distance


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


class _Blame(NamedTuple):
    values: Indices
    error: Floats
    misfit: Floats
    chi_square: float


def rank_suspects(
    found: ConditionSet, matrix: Sparse, misclosure: Floats, sd: Floats, failed: Flags, confidence: float
) -> Suspects:
    """For the column a of each value: error = aᵀN⁻¹W ÷ aᵀN⁻¹a, and w = aᵀN⁻¹W ÷ √(aᵀN⁻¹a)."""
    # Where two terms of a condition cancel, rounding leaves a trace.
    member = (
        (sparse.diags(1 / sd) @ abs(matrix) @ sparse.diags(found.setting.sd) > 1e-9).T.tocsr().astype(np.int64)
        if len(sd)
        else matrix.T.tocsr()
    )
    blame = _by_residuals(found.setting)
    if blame.chi_square - blame.misfit.min(initial=math.inf) > GROSS**2:
        blame = _by_conditions(found, matrix, misclosure, member)
    order = np.argsort(blame.misfit, kind="stable")
    values, error, misfit = blame.values[order], blame.error[order], blame.misfit[order]
    w = np.sign(error) * np.sqrt(np.maximum(blame.chi_square - misfit, 0))
    in_failed, in_all = member[values] @ failed.astype(np.int64), np.diff(member.indptr)[values]
    test = GlobalTest(blame.chi_square, len(sd), confidence)
    return Suspects(values, w, error, misfit, in_failed, in_all, critical_value(confidence, len(values)), test)


def _by_residuals(setting: Setting) -> _Blame:
    """AᵀN⁻¹W = −P V and AᵀN⁻¹A = P Qᵥ P, and the observation equations stay sparse round a hub, where N does not."""
    normals, measured = setting.normals, ~setting.network.observations.held
    weighted = normals.whitening @ ((normals.equations.misclosure + normals.design @ normals.step()) * measured)
    weight = blunder_weights(normals.design, normals.whitening, normals.cofactors())
    values = np.flatnonzero(measured & (weight * setting.sd**2 > UNTESTABLE) & (setting.dof > 0))
    error = -(normals.whitening.T @ weighted)[values] / weight[values]
    chi_square = float(weighted @ weighted)
    return _Blame(values, error, np.maximum(chi_square - error**2 * weight[values], 0), chi_square)


def _by_conditions(found: ConditionSet, matrix: Sparse, misclosure: Floats, member: Sparse) -> _Blame:
    """A gross blunder bends the coordinates, but only the conditions that hold it. Try the likeliest values exactly."""
    setting, covariance = found.setting, covariance_of(found.setting)
    try:
        normals = ConditionNormals(matrix, covariance, ordering_of(found.conditions, matrix, covariance), setting.log)
    except NotPositiveError:
        raise NetworkError(too_weak()) from None
    weighted, weight = normals.solve(misclosure), normals.detectability()
    values = np.flatnonzero(weight * setting.sd**2 > UNTESTABLE)
    error, chi_square, member = (
        (matrix.T @ weighted)[values] / weight[values],
        float(misclosure @ weighted),
        member[values],
    )
    misfit = chi_square - error**2 * weight[values]
    in_worst = member @ (np.abs(misclosure / normals.sd) > GROSS / 10) * 2 - np.diff(member.indptr)
    retried = np.union1d(np.argsort(misfit)[:RETRIED], np.lexsort((misfit, -in_worst))[:RETRIED])
    remaining = np.tile(misclosure, (len(retried), 1))
    for at, row in zip(retried, remaining):
        setting.log.progress()
        error[at], row[member[at].indices] = _fitted(found, values[at], member[at].indices, normals.sd)
    exact = np.einsum("ij,ji->i", remaining, normals.solve(remaining.T))
    misfit = np.maximum(misfit, exact.min() * 1.02 + 2)  # a value not retried cannot rank first
    misfit[retried] = exact
    return _Blame(values, error, misfit, chi_square)


def _fitted(found: ConditionSet, value: int, rows: Indices, sd: Floats) -> tuple[float, Floats]:
    """The error in one value that best closes its conditions, not linearised, and their misclosures without it."""
    observations = found.setting.network.observations
    recipe = Recipe([found.conditions[row].misclosure for row in rows])
    trial, kind = observations.value.tolist(), observations.kind[value]

    def misfit(change: float) -> float:
        changed = [*trial[:value], trial[value] + change, *trial[value + 1 :]]
        return float(np.linalg.norm(recipe.at(changed)[0] / sd[rows]))

    gap = float(found.setting.model[value] - trial[value])
    if abs(gap) > FAR * (trial[value] if kind in LENGTHS else 1.0):
        # Sines repeat, so start in the right part of the circle: where the coordinates point, or in the other face.
        trial[value] += min([0.0, gap] + [math.pi] * (kind in HORIZONTAL_ANGLES), key=misfit)
    for _ in range(20):
        misclosures, gradients = recipe.at(trial)
        slope = np.array([gradient.get(value, 0.0) for gradient in gradients]) / sd[rows]
        step = float(slope @ (misclosures / sd[rows]) / (slope @ slope or 1.0))
        if not abs(step) > 0.01 * found.setting.sd[value]:
            break
        trial[value] -= min(step, trial[value] * 0.9) if kind in LENGTHS else step
    error = float(observations.value[value] - trial[value])
    return wrap(error) if kind in HORIZONTAL_ANGLES else error, np.array(misclosures)
