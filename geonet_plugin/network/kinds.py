"""The kinds of measured value, and the fields that hold them.

What depends on the kind is looked up in a table that names every kind, so that a new one is never passed over.
"""

from __future__ import annotations

from enum import IntEnum
from typing import NamedTuple

from .units import ARCSECOND, MM


class Kind(IntEnum):
    DIRECTION = 0
    ANGLE = 1
    AZIMUTH = 2
    DISTANCE = 3
    DH = 4
    ZENITH = 5
    SLOPE_DIST = 6
    VEC_E = 7
    VEC_N = 8
    VEC_H = 9
    OBS_E = 10
    OBS_N = 11
    OBS_H = 12

    @property
    def field(self) -> str:
        return self.name.lower()

    @property
    def small_unit(self) -> float:
        """Of standard deviations and residuals: the arcsecond or the millimetre."""
        return ARCSECOND if self in ANGULAR else MM

    def small_text(self, size: float, sign: str = "") -> str:
        """A residual or misclosure for a message, such as −3.1″ or 12.0 mm."""
        return f"{size / self.small_unit:{sign}.1f}".replace("-", "−") + ("″" if self in ANGULAR else " mm")

    @property
    def sd_field(self) -> str:
        return _TRAITS[self].sd_field


class _Traits(NamedTuple):
    sd_field: str
    quantity: str  # angle, length, rise, vector or position
    in_plan: bool  # it depends on east or north
    in_height: bool


_TRAITS = {
    Kind.DIRECTION: _Traits("sd_dir", "angle", True, False),
    Kind.ANGLE: _Traits("sd_angle", "angle", True, False),
    Kind.AZIMUTH: _Traits("sd_az", "angle", True, False),
    Kind.DISTANCE: _Traits("sd_dist", "length", True, False),
    Kind.DH: _Traits("sd_dh", "rise", False, True),
    Kind.ZENITH: _Traits("sd_zenith", "angle", True, True),
    Kind.SLOPE_DIST: _Traits("sd_slope", "length", True, True),
    Kind.VEC_E: _Traits("sd_vec_e", "vector", True, False),
    Kind.VEC_N: _Traits("sd_vec_n", "vector", True, False),
    Kind.VEC_H: _Traits("sd_vec_h", "vector", False, True),
    Kind.OBS_E: _Traits("sd_obs_e", "position", True, False),
    Kind.OBS_N: _Traits("sd_obs_n", "position", True, False),
    Kind.OBS_H: _Traits("sd_obs_h", "position", False, True),
}

ANGULAR, LENGTHS, VECTORS, POSITIONS = (
    tuple(kind for kind in Kind if _TRAITS[kind].quantity == quantity)
    for quantity in ("angle", "length", "vector", "position")
)
IN_PLAN = tuple(kind for kind in Kind if _TRAITS[kind].in_plan)
IN_HEIGHT = tuple(kind for kind in Kind if _TRAITS[kind].in_height)
SPATIAL = tuple(kind for kind in IN_PLAN if kind in IN_HEIGHT)
HORIZONTAL_ANGLES = tuple(kind for kind in ANGULAR if kind not in SPATIAL)
BETWEEN_POINTS = tuple(kind for kind in Kind if kind not in POSITIONS)
BY_FIELD = {kind.field: kind for kind in Kind}
