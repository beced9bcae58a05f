"""The result of an adjustment."""

from __future__ import annotations

from dataclasses import dataclass

from ..conditions.correlates import Correlates
from ..network.arrays import Flags, Floats, Indices
from ..network.model import Network
from .precision import Precision
from .review import Review
from .settings import Blunders, Method, Scale, Settings
from .statistics import GlobalTest, ValueTests, ellipse_factor

__all__ = ["Adjustment", "Blunders", "Method", "Scale", "Settings"]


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
    review: Review
    correlates: Correlates | None = None
    necessary: Indices | None = None  # the values whose corrections were the unknowns

    @property
    def ellipse_factor(self) -> float:
        """From the standard ellipse to the confidence ellipse."""
        return ellipse_factor(self.settings.confidence, self.test.dof if self.a_posteriori else None)
