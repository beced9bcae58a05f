"""Control points as rivals to the suspect values: a point that has moved spoils every sight to it."""

from __future__ import annotations

import numpy as np

from ..network.arrays import Floats
from .control_shifts import ControlShifts, inverse_root


class ControlRivals:
    """The share of the control coordinates in a `Snooper`'s g and M. Each group is padded to two coordinates."""

    def __init__(self, control: ControlShifts, residuals: Floats) -> None:
        self.control = control
        self._pairs = np.array([(own[0], own[-1]) for own in control.groups], np.int64).reshape(-1, 2)
        self._real = np.array([(True, len(own) > 1) for own in control.groups], bool).reshape(-1, 2)
        first, second = (control.response[:, side] for side in self._pairs.T)
        products = [np.einsum("ij,ij->j", one, other) for one in (first, second) for other in (first, second)]
        self._blocks = np.transpose(products).reshape(-1, 2, 2) * self._real[:, :, None] * self._real[:, None, :]
        self._signal = self._grouped(control.response.T @ residuals)

    def _grouped(self, by_coordinate: Floats) -> Floats:
        return by_coordinate[self._pairs] * self._real

    def drops(self) -> Floats:
        """By how much freeing each group would lower vᵀPv."""
        return np.square(np.einsum("gij,gi->gj", inverse_root(self._blocks), self._signal)).sum(axis=1)

    def mixes(self, group: int) -> list[tuple[Floats, float]]:
        """The independent shifts of a group that can be seen, as weights of all coordinates, each with its w."""
        mixes = np.zeros((2, len(self.control.slots)))
        root, own = inverse_root(self._blocks[group]), self.control.groups[group]
        mixes[:, own] = root[: len(own)].T
        return [(mix, float(w)) for mix, w in zip(mixes, root.T @ self._signal[group]) if mix.any()]

    def update(self, column: Floats, w: float) -> None:
        """After something was taken out, with this scaled column over the coordinates."""
        grouped = self._grouped(column)
        self._signal -= grouped * w
        self._blocks -= grouped[:, :, None] * grouped[:, None, :]
