"""Taking out the worst value, one after the other, without adjusting again each time."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np

from ..adjustment.diagnosis.rejection import Blunder
from ..adjustment.sensitivity import Sensitivity
from ..adjustment.settings import Settings
from ..network.arrays import Flags, Floats
from ..solver.statistics import TWIN, UNTESTABLE, GlobalTest, outlier_limit
from .control_shifts import ControlRivals, ControlShifts

BATCH = 100  # values taken out before the network is adjusted again
BETTER = 12.0  # in vᵀPv: what a control point must explain beyond the worst value, to be blamed in its place


class Snooper:
    """With g = P v and M = P Qᵥ P, taking out the value i is g ← g − Mᵢ gᵢ ÷ Mᵢᵢ and M ← M − Mᵢ Mᵢᵀ ÷ Mᵢᵢ.

    The control coordinates extend g and M. A point that explains clearly more than the worst value is freed in its
    place, here only, so that the good sights to it stay and the test of the control can name it.
    """

    def __init__(self, sensitivity: Sensitivity, settings: Settings) -> None:
        self.sensitivity = sensitivity
        self.settings = settings
        self.normals = sensitivity.normals
        self.values = self.normals.problem.network.observations
        self._residuals = residuals = sensitivity.residuals()
        self.signal = self.normals.whitening.T @ residuals
        self.weight = sensitivity.blunder_weights()
        self.test = GlobalTest(float(residuals @ residuals), sensitivity.dof, settings.confidence)
        self._taken = np.zeros((BATCH + 1, len(self.values)))  # the last step may free two coordinates
        self._taken_control: list[Floats] = []

    @cached_property
    def _rivals(self) -> ControlRivals | None:
        control = ControlShifts.of(self.sensitivity)
        return ControlRivals(control, self._residuals) if control and control.groups else None

    @property
    def testable(self) -> Flags:
        return self.weight * self.normals.sd**2 > UNTESTABLE

    def sizes(self) -> Floats:
        """|w| a priori."""
        return np.abs(self.signal) / np.sqrt(np.where(self.testable, self.weight, np.inf))

    def blunders(self, condemned: Flags) -> list[Blunder]:
        """Take out a batch: first the values already `condemned`, and then those that fail their test."""
        found = []
        while (value := self._worst(condemned)) is not None:
            self.normals.problem.log.progress()
            rivals, explained = self._rivals, self.signal[value] ** 2 / self.weight[value]
            drops = rivals.drops() if rivals else np.zeros(0)
            if rivals and drops.max() > explained + BETTER * self._variance(drops.max()):
                self._free(rivals, int(drops.argmax()))
                condemned = np.zeros_like(condemned)  # they were judged with that point held
                continue
            alike = np.flatnonzero(drops > explained - TWIN * self._variance(explained))
            points = [rivals.control.point(rivals.control.groups[group]) for group in alike] if rivals else []
            found.append(self._take_out(value, [] if self.values.is_control[value] else points))
        return found

    def twins(self, value: int, column: Floats | None = None) -> list[int]:
        column = self._columns(value)[0] if column is None else column
        sizes = self.sizes()
        likeness = np.abs(column) / np.sqrt(np.where(self.testable, self.weight, np.inf) * self.weight[value])
        close = sizes[value] ** 2 - sizes**2 < TWIN * self._variance(sizes[value] ** 2)
        alike = (likeness > 0.9999) | ((likeness > 0.7) & close)
        alike[value] = False
        return self.values.serial[alike].tolist()

    def _variance(self, explained: float) -> float:
        """The variance factor of what would remain, within reason."""
        return min(max((self.test.chi_square - explained) / max(self.test.dof - 1, 1), 1.0), 25.0)

    def _worst(self, condemned: Flags) -> int | None:
        if self.test.dof < 1 or len(self._taken_control) >= BATCH:
            return None
        sizes = self.sizes()
        if (sizes * condemned).any():
            return int((sizes * condemned).argmax())
        limit, divisor = outlier_limit(self.test, int(self.testable.sum()), self.settings.sigma0_in_use(self.test))
        return int(sizes.argmax()) if sizes.max() / (divisor or 1.0) > limit else None

    def _columns(self, value: int) -> tuple[Floats, Floats, Floats]:
        """M's column for a value, the response that gives it, and its share in each earlier step."""
        error = np.zeros((len(self.values), 1))
        error[value] = 1.0
        response, taken = self.sensitivity.response(error)[2][:, 0], self._taken[: len(self._taken_control)]
        return self.normals.whitening.T @ response - taken[:, value] @ taken, response, taken[:, value]

    def _take_out(self, value: int, control: list[int]) -> Blunder:
        (column, response, shares), before = self._columns(value), self.test
        twins, root = self.twins(value, column), math.sqrt(self.weight[value])
        w = float(self.signal[value] / root)
        self._step(column / root, response / root, shares / root, w)
        self.weight[value] = 0.0
        return Blunder(int(self.values.serial[value]), w, twins, before.sigma0, self.test.sigma0, control)

    def _free(self, rivals: ControlRivals, group: int) -> None:
        for mix, w in rivals.mixes(group):
            response, shares = rivals.control.response @ mix, np.array([step @ mix for step in self._taken_control])
            self._step(self.normals.whitening.T @ response - shares @ self._taken[: len(shares)], response, shares, w)

    def _step(self, column: Floats, response: Floats, shares: Floats, w: float) -> None:
        """One degree of freedom less. The arguments are scaled to unit weight."""
        on_control = np.zeros(0)
        if self._rivals:
            earlier = np.reshape(self._taken_control, (len(shares), len(self._rivals.control.slots)))
            on_control = self._rivals.control.response.T @ response - shares @ earlier
            self._rivals.update(on_control, w)
        self._taken[len(self._taken_control)] = column
        self._taken_control.append(on_control)
        self.signal, self.weight = self.signal - column * w, self.weight - column**2
        self.test = GlobalTest(max(self.test.chi_square - w**2, 0.0), self.test.dof - 1, self.test.confidence)
