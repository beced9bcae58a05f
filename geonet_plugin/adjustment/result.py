"""The result of an adjustment."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..conditions.correlates import Correlates
from ..network.arrays import Flags, Floats, Indices
from ..network.model import H, Network
from ..solver.datum import Motion
from ..solver.statistics import UNCHECKED, GlobalTest, ValueTests, ellipse_factor
from .precision import Precision
from .review import Review
from .settings import Settings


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
    freedoms: list[Motion]
    defect: int
    unknown_count: int
    iterations: int
    test: GlobalTest
    a_posteriori: bool
    precision: Precision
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

    @property
    def in_plan(self) -> Flags:
        """The points whose east or north was adjusted."""
        return self.adjusted[:, :H].any(axis=1)

    @property
    def line_lengths(self) -> Floats:
        """In plan, of `precision.lines`."""
        return np.linalg.norm(np.diff(self.position[self.precision.lines, :H], axis=1)[:, 0], axis=1)

    @property
    def unchecked(self) -> Flags:
        """The values in which a mistake would not show."""
        return (np.abs(self.checks.redundancy) < UNCHECKED) & ~self.network.observations.held
