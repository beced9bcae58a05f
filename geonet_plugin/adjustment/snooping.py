"""Taking out the worst value, one after the other, without adjusting again each time."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..network.arrays import Flags, Floats
from .sensitivity import Sensitivity
from .settings import Settings
from .statistics import UNTESTABLE, GlobalTest, outlier_limit

BATCH = 100  # values taken out before the network is adjusted again
TWIN = 4.0  # in vᵀPv: another value that explains all but this much fits about as well


@dataclass(frozen=True)
class Blunder:
    """Values are given by their `serial`."""

    serial: int
    w: float
    twins: list[int]  # values that the network cannot tell from it
    sigma0_before: float | None
    sigma0_after: float | None


class Snooper:
    """With g = P v and M = P Qᵥ P, taking out the value i is g ← g − Mᵢ gᵢ ÷ Mᵢᵢ and M ← M − Mᵢ Mᵢᵀ ÷ Mᵢᵢ."""

    def __init__(self, sensitivity: Sensitivity, settings: Settings) -> None:
        self.sensitivity = sensitivity
        self.settings = settings
        self.normals = sensitivity.normals
        self.values = self.normals.problem.network.observations
        residuals = sensitivity.residuals()
        self.signal = self.normals.whitening.T @ residuals
        self.weight = sensitivity.blunder_weights()
        self.test = GlobalTest(float(residuals @ residuals), sensitivity.dof, settings.confidence)
        self._taken = np.zeros((BATCH, len(self.values)))
        self._count = 0

    @property
    def testable(self) -> Flags:
        return self.weight * self.normals.sd**2 > UNTESTABLE

    def sizes(self) -> Floats:
        """|w| a priori."""
        return np.abs(self.signal) / np.sqrt(np.where(self.testable, self.weight, np.inf))

    def worst(self, among: Flags | None = None) -> int | None:
        """The most suspect value, if it fails its test or is `among` those already condemned."""
        if self.test.dof < 1 or self._count == BATCH:
            return None
        sizes = self.sizes()
        if among is not None and (sizes * among).any():
            return int((sizes * among).argmax())
        limit, divisor = outlier_limit(self.test, int(self.testable.sum()), self.settings.sigma0_in_use(self.test))
        return int(sizes.argmax()) if sizes.max() / (divisor or 1.0) > limit else None

    def column(self, value: int) -> Floats:
        error = np.zeros((len(self.values), 1))
        error[value] = 1.0
        taken = self._taken[: self._count]
        return self.normals.whitening.T @ self.sensitivity.response(error)[2][:, 0] - taken[:, value] @ taken

    def twins(self, value: int, column: Floats) -> list[int]:
        sizes = self.sizes()
        likeness = np.abs(column) / np.sqrt(np.where(self.testable, self.weight, np.inf) * self.weight[value])
        rest = max(self.test.chi_square - sizes[value] ** 2, 0) / max(self.test.dof - 1, 1)
        alike = (likeness > 0.9999) | (
            (likeness > 0.7) & (sizes[value] ** 2 - sizes**2 < TWIN * min(max(rest, 1.0), 25.0))
        )
        alike[value] = False
        return self.values.serial[alike].tolist()

    def take_out(self, value: int) -> Blunder:
        self.normals.problem.log.progress()
        column, before = self.column(value), self.test
        twins, root = self.twins(value, column), math.sqrt(self.weight[value])
        w = self.signal[value] / root
        scaled = self._taken[self._count] = column / root
        self._count += 1
        self.signal, self.weight = self.signal - scaled * w, self.weight - scaled**2
        self.weight[value] = 0.0
        self.test = GlobalTest(max(before.chi_square - w**2, 0.0), before.dof - 1, before.confidence)
        return Blunder(int(self.values.serial[value]), float(w), twins, before.sigma0, self.test.sigma0)
