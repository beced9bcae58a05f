"""The kinds of measured value, and the fields that hold them."""

from __future__ import annotations

from enum import IntEnum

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
        short = {"direction": "dir", "azimuth": "az", "distance": "dist", "slope_dist": "slope"}
        return "sd_" + short.get(self.field, self.field)


HORIZONTAL_ANGLES = (Kind.DIRECTION, Kind.ANGLE, Kind.AZIMUTH)
ANGULAR = (*HORIZONTAL_ANGLES, Kind.ZENITH)
LENGTHS = (Kind.DISTANCE, Kind.SLOPE_DIST)
SPATIAL = (Kind.ZENITH, Kind.SLOPE_DIST)
VECTORS = (Kind.VEC_E, Kind.VEC_N, Kind.VEC_H)
POSITIONS = (Kind.OBS_E, Kind.OBS_N, Kind.OBS_H)
BETWEEN_POINTS = tuple(kind for kind in Kind if kind not in POSITIONS)
IN_PLAN = (*HORIZONTAL_ANGLES, Kind.DISTANCE, *SPATIAL, *VECTORS[:2], *POSITIONS[:2])
IN_HEIGHT = (Kind.DH, *SPATIAL, Kind.VEC_H, Kind.OBS_H)
BY_FIELD = {kind.field: kind for kind in Kind}
