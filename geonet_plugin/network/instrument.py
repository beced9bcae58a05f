"""The instrument model: the standard deviation of a value whose row gives none."""

from __future__ import annotations

from dataclasses import dataclass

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
