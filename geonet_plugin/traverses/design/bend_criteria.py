"""The formulas of bendiness. Numbers in brackets are those of Trevogo (1972); see docs/traverse-design.md."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...network.units import DEGREE
from .design_errors import ErrorModel
from .shape import Shape

AKULOV_FACTORS = (1.35, 1.24, 1.20, 1.15, 1.04, 1.01)  # for 6–7, 8–9 … 16–17 vertices
ROUNDING = 1e-7  # metres or radians; a value drawn exactly on its limit passes, however the line is turned


@dataclass(frozen=True)
class Limits:
    eta: float
    alpha: float

    def far(self, eta: np.ndarray) -> np.ndarray:
        return np.abs(eta) > self.eta + ROUNDING

    def skew(self, alpha: np.ndarray) -> np.ndarray:
        return alpha > self.alpha + ROUNDING

    def admit(self, eta: float, alpha: float) -> bool:
        return eta <= self.eta + ROUNDING and alpha <= self.alpha + ROUNDING


@dataclass(frozen=True)
class EndErrors:
    """Standard errors along and across the closing line."""

    along: float
    across: float

    @property
    def total(self) -> float:
        return math.hypot(self.along, self.across)

    @property
    def ratio(self) -> float:
        return self.across / self.along


@dataclass(frozen=True)
class Sums:
    """All that the criteria need of a traverse. v is the random variance of a side."""

    sides: int
    length: float  # [S]
    closing: float  # L
    xi2: float  # [ξ²]
    eta2: float  # [η²]
    variance: float  # [v]
    variance_along: float  # [v·cos²α]
    variance_across: float  # [v·sin²α]
    model: ErrorModel

    @classmethod
    def of(cls, shape: Shape, model: ErrorModel) -> Sums:
        variances = model.side_variance(shape.sides)
        return cls(
            len(shape.sides),
            shape.length,
            shape.closing,
            float(shape.xi @ shape.xi),
            float(shape.eta @ shape.eta),
            float(variances.sum()),
            float(variances @ np.cos(shape.turns) ** 2),
            float(variances @ np.sin(shape.turns) ** 2),
            model,
        )

    @property
    def d2(self) -> float:
        return self.xi2 + self.eta2

    def bent(self) -> EndErrors:
        """(1) and (2), which hold for any shape."""
        angle, scale = self.model.angle, self.model.lambda_ * self.closing
        return EndErrors(
            math.sqrt(scale**2 + self.variance_along + angle**2 * self.eta2),
            math.sqrt(angle**2 * self.xi2 + self.variance_across),
        )

    def stretched(self) -> EndErrors:
        """(4) and (3)."""
        along = math.sqrt((self.model.lambda_ * self.closing) ** 2 + self.variance)
        return EndErrors(along, self.model.angle * math.sqrt(self.d2))

    def equal_sided(self) -> EndErrors:
        """Antonyuzhenko's (18) and (19)."""
        n = self.sides
        across = self.model.angle * self.closing * math.sqrt((n + 1) * (n + 2) / (12 * n))
        return EndErrors(math.sqrt(self.variance), across)

    def trevogo(self, k: float) -> Limits:
        """(5) and (6)."""
        errors = self.stretched()
        return Limits(
            errors.along / (k * self.model.angle * math.sqrt(self.sides + 1)),
            math.asin(min(errors.across / (k * math.sqrt(self.variance)), 1.0)),
        )

    def antonyuzhenko(self) -> Limits:
        """(15). Its constants stand for K = 10 %."""
        ratio = self.equal_sided().ratio
        return Limits(0.134 * self.length / ratio, math.asin(min(0.45 * ratio, 1.0)))

    def chebotarev(self) -> Limits:
        """This limit is on the distance from the closing line, not from the axis."""
        return Limits(self.closing / 8, 24 * DEGREE)

    def akulov(self) -> float | None:
        """(21), a shortcut for [D²]."""
        factor = akulov_factor(self.sides + 1)
        return None if factor is None else factor * (self.sides + 1) * (self.length + self.closing) ** 2 / 45


def akulov_factor(vertices: int) -> float | None:
    return AKULOV_FACTORS[(vertices - 6) // 2] if 6 <= vertices <= 17 else None


def negligibility(percent: float) -> float:
    """k from K by (12), to two decimals as the method uses it: 2.21 for 10 % and 3.13 for 5 %."""
    return round(7 / math.sqrt(percent), 2)
