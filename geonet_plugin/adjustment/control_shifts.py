"""How the residuals answer to a shift of each control point, in plan and in height."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..network.arrays import Floats, Indices, groups
from ..network.kinds import Kind
from ..network.model import H
from .sensitivity import Sensitivity

MOST_ENTRIES = 30_000_000  # values × control coordinates
UNSEEN = 1e-7  # of a coordinate's weight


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


def inverse_root(normal: Floats) -> Floats:
    """R, with R Rᵀ the pseudo-inverse, of a matrix or a stack of them. What cannot be seen gets a column of zeros."""
    strength, axes = np.linalg.eigh(normal)
    return axes / np.sqrt(np.where(strength > UNSEEN, strength, np.inf))[..., None, :]
