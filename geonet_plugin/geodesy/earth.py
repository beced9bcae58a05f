"""The earth as a sphere, and the air above it. That serves wherever a correction is small."""

from __future__ import annotations

EARTH_RADIUS = 6_371_000.0
REFRACTION = 0.13  # Gauss's coefficient: the earth's radius ÷ that of a line of sight


def bend(refraction: float = REFRACTION) -> float:
    """(1 − k) ÷ 2R. Over a sight S, curvature and refraction make bend × S of angle, and bend × S² of height."""
    return (1 - refraction) / (2 * EARTH_RADIUS)


def combined_scale(grid_scale: float, height: float) -> float:
    """Grid length ÷ length on the ground at this height."""
    return grid_scale * EARTH_RADIUS / (EARTH_RADIUS + height)
