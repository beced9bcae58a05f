"""The global test, and the tests and reliability of single values."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import special

from ..network.arrays import Flags, Floats, Sparse
from .cofactors import Cofactors

POWER = 0.8
UNCHECKED = 1e-3  # a redundancy number below this checks nothing in practice
UNTESTABLE = 1e-6  # and below this, w would be rounding noise
TWIN = 4.0  # in vᵀPv: another cause that explains all but this much fits about as well


@dataclass(frozen=True)
class GlobalTest:
    """Two-sided χ² test of the residuals against the stated standard deviations."""

    chi_square: float
    dof: int
    confidence: float

    @property
    def sigma0(self) -> float | None:
        """A posteriori ÷ a priori; None without redundancy."""
        return math.sqrt(self.chi_square / self.dof) if self.dof else None

    @property
    def limits(self) -> tuple[float, float]:
        """The range in which sigma0 passes."""
        tail = (1 - self.confidence) / 2
        low, high = np.sqrt(special.chdtri(self.dof, [1 - tail, tail]) / self.dof)
        return float(low), float(high)

    @property
    def too_high(self) -> bool:
        return self.sigma0 is not None and self.sigma0 > self.limits[1]

    @property
    def passed(self) -> bool:
        return self.sigma0 is not None and self.limits[0] <= self.sigma0 <= self.limits[1]


@dataclass(frozen=True)
class ValueTests:
    """An entry per value. NaN where a value is held, or nothing checks it."""

    redundancy: Floats
    w: Floats
    mdb: Floats
    sd_adjusted: Floats
    critical: float  # of |w|
    pope: bool
    bias_to_noise: Floats  # by how many of its standard deviations one MDB can move any result
    suspect: Flags | None = None  # as the diagnosis leaves them: a blunder makes good neighbours fail their test too

    @property
    def outlier(self) -> Flags:
        if self.suspect is not None:
            return self.suspect
        return np.abs(np.nan_to_num(self.w)) > self.critical


def single_test_level(confidence: float, tests: int) -> float:
    """Šidák: at this level each, the chance of any false alarm among the tests is 1 − confidence."""
    return -math.expm1(math.log(confidence) / max(tests, 1))


def critical_value(confidence: float, tests: int) -> float:
    """Of a normal statistic that is one of so many tests."""
    return -float(special.ndtri(single_test_level(confidence, tests) / 2))


def outlier_limit(test: GlobalTest, tests: int, scale: float | None) -> tuple[float, float | None]:
    """The critical |w|, and the sigma0 by which w is divided if the test is Pope's."""
    # With one degree of freedom every τ is ±1, so Pope's test can tell nothing.
    if not scale or test.dof < 2:
        return critical_value(test.confidence, tests), None
    student = float(special.stdtrit(test.dof - 1, single_test_level(test.confidence, tests) / 2))
    return math.sqrt(test.dof * student**2 / (test.dof - 1 + student**2)), scale


def blunder_weights(design: Sparse, whitening: Sparse, cofactors: Cofactors) -> Floats:
    """(P Qᵥ P)ᵢᵢ: the weight with which the other values estimate a blunder in each one."""
    weights = (whitening.T @ whitening).tocsr()
    weighted = weights @ design
    return weights.diagonal() - cofactors.between(weighted, weighted)


def check_values(
    design: Sparse,
    whitening: Sparse,
    cofactors: Cofactors,
    residuals: Floats,
    held: Flags,
    test: GlobalTest,
    scale: float | None,
    pope: bool = True,
) -> ValueTests:
    """Pope's test if it is wanted and `scale` gives an a posteriori sigma0, and else Baarda's.

    r = 1 − (A Q AᵀP)ᵢᵢ, w = (P v)ᵢ ÷ √(P Qᵥ P)ᵢᵢ and mdb = δ₀ ÷ √(P Qᵥ P)ᵢᵢ, which hold for correlated values too.
    """
    weights = (whitening.T @ whitening).tocsr()
    weight = weights.diagonal()
    adjusted = np.maximum(cofactors.between(design, design), 0)
    if weights.nnz == len(weight):
        redundancy = checked = np.clip(1 - weight * adjusted, 0, 1)
    else:
        redundancy = 1 - cofactors.between(design, weights @ design)
        checked = blunder_weights(design, whitening, cofactors) / weight
    testable = ~held & (checked > UNTESTABLE) & (test.dof > 0)
    spread = np.sqrt(np.where(testable, checked * weight, np.nan))
    tests = int(testable.sum())
    critical, divisor = outlier_limit(test, tests, scale if pope else None)
    shift = critical_value(test.confidence, tests) + float(special.ndtri(POWER))  # δ₀
    if divisor is not None:
        shift = _studentised_shift(test.dof - 1, single_test_level(test.confidence, tests))
    factor = 1.0 if scale is None else scale
    return ValueTests(
        redundancy=np.where(held, 0.0, redundancy),
        w=weights @ residuals / spread / (divisor or 1.0),
        mdb=(factor if pope else 1.0) * shift / spread,
        sd_adjusted=np.where(held, 0.0, factor * np.sqrt(adjusted)),
        critical=critical,
        pope=divisor is not None,
        bias_to_noise=shift * np.sqrt(np.maximum(1 - checked, 0) / np.where(testable, checked, np.nan)),
    )


def _studentised_shift(dof: int, level: float) -> float:
    """δ₀ for Pope's test, in which the other residuals estimate the variance: P(z + δ₀ > t √(χ² ÷ dof)) = POWER."""
    limits = -special.stdtrit(dof, level / 2) * np.sqrt(special.chdtri(dof, (np.arange(500) + 0.5) / 500) / dof)
    low, high = 0.0, float(limits.max()) + 10
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (middle, high) if special.ndtr(middle - limits).mean() < POWER else (low, middle)
    return high


def ellipse_factor(confidence: float, dof: int | None) -> float:
    """From the standard ellipse to the confidence ellipse: √χ²₂, or √(2 F₂,dof) if sigma0 was estimated."""
    if dof is None:
        return math.sqrt(-2 * math.log(1 - confidence))
    return math.sqrt(dof * ((1 - confidence) ** (-2 / dof) - 1))
