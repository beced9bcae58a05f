"""How a solution answers to errors in the values: the common ground of every test that supposes one.

The distance meter's unknown scale and constant live here too, as a border to the normal equations.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from ..network.arrays import Floats, Sparse
from ..network.kinds import LENGTHS
from ..network.messages import NetworkError, tr
from ..network.model import Observations
from ..solver.cofactors import Cofactors
from ..solver.normals import Normals
from ..solver.statistics import blunder_weights


@dataclass(frozen=True)
class Meter:
    """Which errors of the distance meter are unknown: true = measured × (1 + scale) + constant."""

    scale: bool = False
    constant: bool = False


def _meter_columns(values: Observations, meter: Meter) -> Floats:
    """The change of each misclosure per unit of each of the meter's unknowns."""
    distances = values.are(*LENGTHS) & ~values.held
    return -np.column_stack([values.value * distances, distances])[:, [meter.scale, meter.constant]]


def with_meter(values: Observations, meter: Meter, figures: Floats) -> Observations:
    """The distances corrected by these figures of the meter's unknowns."""
    return values.corrected(-_meter_columns(values, meter) @ figures)


class Sensitivity:
    def __init__(self, normals: Normals, meter: Meter) -> None:
        """Raises NetworkError if the network does not determine the meter's unknowns."""
        self.normals = normals
        values = normals.problem.network.observations
        self._measured = sparse.diags(~values.held * 1.0)
        self.meter_columns = _meter_columns(values, meter)
        self._meter_shift, self._meter_residuals = self._response(self.meter_columns)
        normal = self._meter_residuals.T @ self._meter_residuals
        alone = np.linalg.norm(normals.whitening @ self.meter_columns, axis=0)
        if len(normal) and not (alone.all() and np.linalg.eigvalsh(normal / np.outer(alone, alone))[0] > 1e-8):
            raise NetworkError(
                tr(
                    "The network does not determine the EDM's unknowns. A scale needs distances between at least two "
                    "control points, and a constant needs redundant distances of different lengths."
                )
            )
        self.meter_cofactors = np.linalg.inv(normal) if len(normal) else normal

    @property
    def dof(self) -> int:
        return self.normals.dof - self.meter_columns.shape[1]

    def _response(self, errors: Floats) -> tuple[Floats, Floats]:
        normals = self.normals
        shift = normals.shift(errors) if errors.size else np.zeros((normals.design.shape[1], errors.shape[1]))
        return shift, self._measured @ (normals.whitening @ (errors + normals.design @ shift))

    def response(self, errors: Floats) -> tuple[Floats, Floats, Floats]:
        """To columns of misclosures: the shift of the unknowns, of the meter's unknowns, and the whitened residuals."""
        shift, residuals = self._response(errors)
        meter = -self.meter_cofactors @ (self._meter_residuals.T @ residuals)
        return shift + self._meter_shift @ meter, meter, residuals + self._meter_residuals @ meter

    def residuals(self) -> Floats:
        """The whitened least-squares residuals, as far as the equations are linear from here."""
        return self.response(self.normals.equations.misclosure[:, None])[2][:, 0]

    def covariance_times(self, columns: Floats) -> Floats:
        """Q times columns over the unknowns."""
        border = self.normals.on_datum(self._meter_shift)
        return self.normals.cofactors_times(columns) + border @ self.meter_cofactors @ (border.T @ columns)

    @cached_property
    def design(self) -> Sparse:
        """With a column for each of the meter's unknowns."""
        return (
            sparse.hstack([self.normals.design, self.meter_columns], "csr")
            if self.meter_columns.size
            else self.normals.design
        )

    @cached_property
    def cofactors(self) -> Cofactors:
        plain = self.normals.cofactors()
        if not self.meter_columns.size:
            return plain
        border = np.vstack([self.normals.on_datum(self._meter_shift), np.eye(len(self.meter_cofactors))])
        return _Bordered(plain, border @ np.linalg.cholesky(self.meter_cofactors))

    def blunder_weights(self) -> Floats:
        held = self.normals.problem.network.observations.held
        return blunder_weights(self.design, self.normals.whitening, self.cofactors) * ~held


@dataclass(frozen=True)
class _Bordered:
    """Q = Q₀ + R Rᵀ, where R has a row for each unknown and then one for each of the meter's."""

    plain: Cofactors
    root: Floats

    def between(self, left: Sparse, right: Sparse) -> Floats:
        count, root = len(self.root) - self.root.shape[1], self.root[: left.shape[1]]
        return self.plain.between(left[:, :count], right[:, :count]) + np.einsum("ij,ij->i", left @ root, right @ root)
