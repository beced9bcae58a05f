"""The instrument model: the standard deviation of a value whose row gives none."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from .units import ARCSECOND, MM


@dataclass(frozen=True)
class Instrument:
    """In metres and radians. The defaults describe an ordinary total station and level."""

    direction: float = 3 * ARCSECOND
    zenith: float = 5 * ARCSECOND
    distance: float = 2 * MM
    distance_ppm: float = 2.0
    centring_station: float = 0.0
    centring_target: float = 0.0
    levelling: float = 2 * MM  # over one kilometre
    setups_per_km: float = 10.0
    shared_centring: bool = True  # else each value has a centring error of its own, as in STAR*NET

    @classmethod
    def from_figures(cls, figures: Mapping[str, float]) -> Instrument:
        """From any of FIGURES, in the user's units."""
        given: dict[str, Any] = {FIGURES[name][0]: figure * FIGURES[name][1] for name, figure in figures.items()}
        return cls(**given)

    @property
    def has_centring(self) -> bool:
        return bool(self.centring_station or self.centring_target)

    def figure(self, name: str) -> float:
        """One of FIGURES, in the user's unit."""
        attribute, unit = FIGURES[name]
        return round(float(getattr(self, attribute)) / unit, 9)


# The figures as users give them: the parameter's name → the attribute, and the size of the parameter's unit.
FIGURES = {
    "SD_DIRECTION": ("direction", ARCSECOND),
    "SD_DIST_MM": ("distance", MM),
    "SD_DIST_PPM": ("distance_ppm", 1.0),
    "SD_LEVELLING": ("levelling", MM),
    "SD_ZENITH": ("zenith", ARCSECOND),
    "SD_CENTRING_STATION": ("centring_station", MM),
    "SD_CENTRING_TARGET": ("centring_target", MM),
    "SETUPS_PER_KM": ("setups_per_km", 1.0),
}
