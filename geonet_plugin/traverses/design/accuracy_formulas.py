"""Kostetska's formulas for a straight traverse of equal sides, and the longest one that a tolerance allows."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ...network.messages import InputError, tr
from .bend_criteria import EndErrors
from .design_errors import ErrorModel

MOST_SIDES = 1_000_000


@dataclass(frozen=True)
class Tolerance:
    """`factor` standard errors of the misclosure may reach `metres`, and 1 : `ratio` of the length. 0 is no limit."""

    ratio: float
    metres: float = 0.0
    factor: float = 2.0

    def __post_init__(self) -> None:
        if not (self.ratio or self.metres):
            raise InputError(tr("Give an allowed misclosure: as 1 : N, in millimetres, or both."))

    def allowed(self, length: float) -> float:
        return min(self.metres or math.inf, length / self.ratio if self.ratio else math.inf)


def shifts(sides: int, side: float, model: ErrorModel) -> EndErrors:
    """t = m_s·√n and u = mβ·L·√((n+3)/12). A tape's scale error adds λ·L to t."""
    length = sides * side
    along = math.sqrt(sides * model.side_variance(side) + (model.lambda_ * length) ** 2)
    return EndErrors(along, model.angle * length * math.sqrt((sides + 3) / 12))


def shift_with_common_scale(sides: int, side: float, model: ErrorModel) -> float:
    """t if the EDM's proportional part is one scale error, the same on all sides."""
    return math.sqrt(sides * model.constant**2 + (1e-6 * model.ppm * sides * side) ** 2)


def balanced_side(sides: int, model: ErrorModel) -> float | None:
    """The EDM side at which u = t. None if one of them is the larger at every length."""
    gain = shifts(sides, 1.0, model).across - 1e-6 * model.ppm * math.sqrt(sides)
    return model.constant * math.sqrt(sides) / gain if gain > 0 and model.constant else None


def most_sides(side: float, model: ErrorModel, tolerance: Tolerance) -> int:
    """The most sides of this length within the tolerance; 0 if no number of them is."""

    def fits(sides: int) -> bool:
        return tolerance.factor * shifts(sides, side, model).total <= tolerance.allowed(sides * side)

    # M/L falls with n while the distances rule, and rises after n = √12·m_s/(mβ·S); M itself only rises.
    best = math.sqrt(12 * model.side_variance(side)) / (model.angle * side)
    if tolerance.metres:
        best = min(best, tolerance.metres * tolerance.ratio / side)  # where the limit in metres takes over
    starts = [sides for sides in (max(math.floor(best), 1), math.floor(best) + 1) if fits(sides)]
    if not starts:
        return 0
    low, high = starts[-1], MOST_SIDES + 1
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (middle, high) if fits(middle) else (low, middle)
    return low


def longest_with_sides(sides: int, model: ErrorModel, tolerance: Tolerance) -> float | None:
    """The longest EDM traverse of this many sides; 0 if none fits. None if only 1 : N is asked, which sets no end."""
    if not tolerance.metres:
        return None
    # n·(a + b·S)² + g²·S² = M², where g is u for sides of one metre.
    a, b, gain = model.constant, 1e-6 * model.ppm, shifts(sides, 1.0, model).across
    square, linear = sides * b**2 + gain**2, sides * a * b
    spare = (tolerance.metres / tolerance.factor) ** 2 - sides * a**2
    if spare <= 0:
        return 0.0
    length = sides * (math.sqrt(linear**2 + square * spare) - linear) / square
    return length if length >= tolerance.metres * tolerance.ratio else 0.0
