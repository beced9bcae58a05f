"""How the residuals answer to a shift of each control point, in plan and in height."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..adjustment.diagnosis.trial import UNSEEN, inverse_root  # noqa: F401
from ..adjustment.sensitivity import Sensitivity
from ..network.arrays import Floats, Indices, groups
from ..network.kinds import Kind
from ..network.model import H

MOST_ENTRIES = 30_000_000  # values × control coordinates


@dataclass(frozen=True)
class ControlShifts:
    """Arrays have an entry, or a column, for each held or weighted coordinate."""

    slots: Indices  # 3 × point + axis
    groups: list[Indices]  # what shifts together: a point's east and north, or its height
    size: Floats  # a column is the response to a shift of 1 ÷ size metres
    response: Floats  # of the whitened residuals

    @classmethod
    def of(cls, sensitivity: Sensitivity) -> ControlShifts | None:
        """None if there is too much control to test."""
        normals, network = sensitivity.normals, sensitivity.normals.problem.network
        values = network.observations
        held = np.flatnonzero((network.points.held & network.observed()).ravel())
        weighted = np.flatnonzero(values.is_control)
        slots = np.append(held, 3 * values.station[weighted] + values.kind[weighted] - Kind.OBS_E)
        if len(slots) * len(values) > MOST_ENTRIES:
            return None
        # The change of each misclosure per metre of each control coordinate.
        columns = sparse.hstack(
            [normals.equations.jacobian[:, held], -sparse.identity(len(values), format="csc")[:, weighted]]
        ).toarray()
        size = np.maximum(np.linalg.norm(normals.whitening @ columns, axis=0), 1e-9)
        # One scale for a point's east and north, so that a shift which is only partly seen stays along what is seen.
        together = groups(slots // 3 * 2 + (slots % 3 == H))
        for own in together:
            size[own] = size[own].max()
        return cls(slots, together, size, sensitivity.response(columns / size)[2])

    def point(self, own: Indices) -> int:
        return int(self.slots[own[0]] // 3)


class ControlRivals:
    """Control points as rivals to the suspect values: a point that has moved spoils every sight to it.

    This is the share of the control coordinates in a `Snooper`'s g and M. Each group is padded to two coordinates.
    """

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
