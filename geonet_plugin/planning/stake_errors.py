"""Variances of the position of a point set out from a station A with a backsight B.

`along` runs from A towards B, `offset` to the right of that line, and `base` is the length AB: arrays, in metres.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..network.arrays import Floats
from ..network.units import SAME_PLACE


@dataclass(frozen=True)
class StakeErrors:
    """Standard errors in metres and radians. Centring and control are per coordinate; marking is a position error."""

    angle: float
    alignment: float  # mα
    right_angle: float  # mβ
    distance: float
    distance_ppm: float = 0.0
    centring_station: float = 0.0
    centring_target: float = 0.0
    marking: float = 0.0
    control: float = 0.0

    def laying_off(self, length: Floats) -> Floats:
        return (self.distance + self.distance_ppm * 1e-6 * np.abs(length)) ** 2

    @property
    def ends(self) -> tuple[float, float]:
        """The variances of a coordinate of the instrument over A and of the target over B."""
        return self.control**2 + self.centring_station**2, self.control**2 + self.centring_target**2


class OffsetVariances(NamedTuple):
    handbook: Floats  # (1)
    gozhiy: Floats  # (5): the right angle is turned from the true direction of the base
    sight_a: Floats  # turned from a sight on A; NaN if the foot point is A
    sight_b: Floats  # likewise on B


def polar_variance(along: Floats, offset: Floats, base: Floats, errors: StakeErrors) -> Floats:
    """Gozhiy's (3)."""
    return _one_step(along, offset, base, errors.angle, errors)


def alignment_variance(along: Floats, offset: Floats, base: Floats, errors: StakeErrors) -> Floats:
    """Gozhiy's (4). The offset is not laid off, so all of it is error."""
    return _one_step(along, 0 * offset, base, errors.alignment, errors) + offset**2


def _one_step(along: Floats, offset: Floats, base: Floats, angle: float, errors: StakeErrors) -> Floats:
    at_a, at_b = errors.ends
    length = np.hypot(along, offset)
    # A shift of A moves the point; a shift of either end across the base also turns it about the other end.
    from_ends = at_a * (1 + ((base - along) ** 2 + offset**2) / base**2) + at_b * (length / base) ** 2
    return errors.laying_off(length) + (angle * length) ** 2 + from_ends + errors.marking**2


def offset_variances(along: Floats, offset: Floats, base: Floats, errors: StakeErrors) -> OffsetVariances:
    """The foot point C is marked, and the instrument is centred over it. The target on B stays in place."""
    at_foot = errors.marking**2 / 2 + errors.centring_station**2
    foot = _one_step(along, 0 * offset, base, errors.alignment, errors) + 2 * errors.centring_station**2
    both_steps = foot + errors.laying_off(offset) + (errors.right_angle * offset) ** 2 + errors.marking**2
    in_line = (errors.alignment * along) ** 2
    # The variances of the direction from which the right angle is turned.
    share = along / base
    of_base = 2 * (errors.control / base) ** 2
    centring = (errors.centring_station * (1 - share)) ** 2 + errors.centring_target**2 * (1 + share**2)
    to_a = of_base + (in_line + at_foot + centring) / _sight(along) ** 2
    to_b = sum(errors.ends) / base**2 + (in_line + at_foot) / _sight(base - along) ** 2
    gozhiy, sight_a, sight_b = (both_steps + turn * offset**2 for turn in (of_base, to_a, to_b))
    return OffsetVariances(gozhiy - in_line, gozhiy, sight_a, sight_b)


def _sight(length: Floats) -> Floats:
    return np.where(np.abs(length) < SAME_PLACE, np.nan, length)
