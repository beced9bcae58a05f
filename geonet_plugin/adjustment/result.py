"""The settings of an adjustment, and its result."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

from ..conditions.correlates import Correlates
from ..network.arrays import Flags, Floats, Indices
from ..network.model import Network
from .precision import Precision
from .statistics import GlobalTest, ValueTests, ellipse_factor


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


@dataclass(frozen=True)
class Settings:
    confidence: float = 0.95
    scale: Scale = Scale.AUTOMATIC
    method: Method = Method.PARAMETRIC


@dataclass(frozen=True)
class Adjustment:
    """In metres and radians. Point arrays have the columns east, north and height."""

    network: Network  # the values that took part; `left_out` holds the others
    settings: Settings
    position: Floats  # NaN where neither control nor adjusted
    angles: Floats  # orientations, and bearings to distant marks
    adjusted: Flags
    undetermined: Flags  # observed, but left out
    datum: Flags  # the coordinates that carry a free datum
    freedoms: list[str]
    defect: int
    unknown_count: int
    iterations: int
    test: GlobalTest
    a_posteriori: bool
    precision: Precision
    computed: Floats  # the adjusted values
    residuals: Floats  # adjusted − observed
    sd: Floats  # of the values, a priori
    checks: ValueTests
    correlates: Correlates | None = None
    necessary: Indices | None = None  # the values whose corrections were the unknowns

    @property
    def ellipse_factor(self) -> float:
        """From the standard ellipse to the confidence ellipse."""
        return ellipse_factor(self.settings.confidence, self.test.dof if self.a_posteriori else None)
