"""The choices that an adjustment takes."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import IntEnum

from ..geodesy.reductions import Reductions
from ..solver.statistics import GlobalTest
from .sensitivity import Meter


class Scale(IntEnum):
    """What the standard deviations of the result rest on. The order is that of the SCALE parameter."""

    AUTOMATIC = 0
    A_PRIORI = 1
    A_POSTERIORI = 2


class Method(IntEnum):
    """The order is that of the METHOD parameter. All give the same result."""

    PARAMETRIC = 0
    CORRELATES = 1
    NECESSARY = 2


class Blunders(IntEnum):
    """The order is that of the BLUNDERS parameter."""

    FLAG = 0
    REMOVE = 1
    ROBUST = 2


@dataclass(frozen=True)
class Settings:
    confidence: float = 0.95
    scale: Scale = Scale.AUTOMATIC
    method: Method = Method.PARAMETRIC
    blunders: Blunders = Blunders.FLAG
    reductions: Reductions | None = None
    plan_only: bool = False
    meter: Meter = field(default_factory=Meter)
    heights_only: bool = False
    convergence: float | None = None  # of the meridian at the site, in radians, if there is a map grid

    def wants_a_posteriori(self, test: GlobalTest) -> bool:
        return test.too_high if self.scale == Scale.AUTOMATIC else self.scale == Scale.A_POSTERIORI

    def sigma0_in_use(self, test: GlobalTest) -> float | None:
        """The a posteriori sigma0, if it is to scale the accuracies and tests."""
        return test.sigma0 if self.wants_a_posteriori(test) else None
