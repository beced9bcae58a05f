"""The errors of a traverse's angles and sides, as assumed before it is measured."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ...network.messages import InputError, tr
from ...network.units import ARCSECOND, MM


@dataclass(frozen=True)
class ErrorModel:
    """In metres and radians. An EDM has `constant` and `ppm`; a tape has `mu` (√m) and the scale error `lambda_`."""

    angle: float
    constant: float = 0.0
    ppm: float = 0.0
    mu: float = 0.0
    lambda_: float = 0.0

    def __post_init__(self) -> None:
        if not self.angle > 0:
            raise InputError(tr("The standard deviation of an angle must be above zero."))
        if not (self.constant > 0 or self.ppm > 0 or self.mu > 0):
            raise InputError(tr("The standard deviation of a distance must be above zero."))

    def side_variance(self, side: Any) -> Any:
        """The random part, (a + b·S)² or μ²·S."""
        return (self.constant + 1e-6 * self.ppm * side) ** 2 + self.mu**2 * side

    def describe(self) -> str:
        angle = tr("Angles {angle:g}″", angle=self.angle / ARCSECOND)
        if self.mu:
            return f"{angle} · " + tr("tape μ = {mu:g} √m, λ = {ppm:g} ppm", mu=self.mu, ppm=self.lambda_ * 1e6)
        return f"{angle} · " + tr("EDM {mm:g} mm + {ppm:g} ppm", mm=self.constant / MM, ppm=self.ppm)
