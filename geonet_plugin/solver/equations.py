"""Observation equations: each kind's value computed from coordinates, and its partial derivatives."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np
from scipy import sparse

from ..network.arrays import Floats, Indices, Sparse, wrap
from ..network.kinds import ANGULAR, POSITIONS, VECTORS, Kind
from ..network.model import NONE, E, H, N, Observations

Partials = list[tuple[Indices, Floats]]  # a slot and a derivative per value; the slot NONE is skipped
TINY = 1e-12  # keeps a sight of no length from dividing by zero


@dataclass(frozen=True)
class Estimate:
    """Every quantity that may be unknown, in one vector of slots: e, n, h of each point, then the angles."""

    slots: Floats
    point_count: int

    @classmethod
    def of(cls, position: Floats, angles: Floats) -> Estimate:
        return cls(np.concatenate([position.ravel(), angles]), len(position))

    @property
    def position(self) -> Floats:
        return self.slots[: 3 * self.point_count].reshape(-1, 3)

    @property
    def angles(self) -> Floats:
        """Orientations of direction sets, and bearings to distant marks."""
        return self.slots[3 * self.point_count :]

    def angle_slot(self, angle: Indices) -> Indices:
        return np.where(angle == NONE, NONE, 3 * self.point_count + angle)


@dataclass(frozen=True)
class Equations:
    computed: Floats
    misclosure: Floats  # computed − observed
    jacobian: Sparse  # values × slots; a derivative that happens to be 0 keeps its place


def linearize(values: Observations, estimate: Estimate) -> Equations:
    computed = np.zeros(len(values))
    rows, slots, derivatives = [np.zeros(0, np.int64)], [np.zeros(0, np.int64)], [np.zeros(0)]
    for kind, which in values.by_kind():
        computed[which], partials = _EQUATIONS[kind](values[which], estimate)
        for slot, derivative in partials:
            used = slot != NONE
            rows.append(which[used])
            slots.append(slot[used])
            derivatives.append(derivative[used])
    jacobian = sparse.csr_matrix(
        (np.concatenate(derivatives), (np.concatenate(rows), np.concatenate(slots))),
        shape=(len(values), len(estimate.slots)),
    )
    misclosure = computed - values.value
    return Equations(computed, np.where(values.are(*ANGULAR), wrap(misclosure), misclosure), jacobian)


def partials(jacobian: Sparse, value: Indices, point: Indices, *axes: int) -> Floats:
    """Of each value by these coordinates of its point."""
    if not len(value):
        return np.zeros((0, len(axes)))
    return np.column_stack([np.asarray(jacobian[value, 3 * point + axis]).ravel() for axis in axes])


def _between(station: Indices, target: Indices, gradient: dict[int, Floats]) -> Partials:
    """Partials of a function of target − station, given its gradient by axis."""
    return [
        (np.where(point == NONE, NONE, 3 * point + axis), sign * derivative)
        for axis, derivative in gradient.items()
        for point, sign in ((target, 1), (station, -1))
    ]


def _bearing(station: Indices, target: Indices, mark: Indices, estimate: Estimate) -> tuple[Floats, Partials]:
    """t = atan2(Δe, Δn), or the line's own unknown if it runs to a distant mark."""
    distant = mark != NONE
    east, north = np.where(distant, 1.0, (estimate.position[target, :H] - estimate.position[station, :H]).T)
    squared = np.maximum(east**2 + north**2, TINY)
    slot = estimate.angle_slot(mark)
    bearing = np.where(distant, estimate.slots[slot] + np.pi * (station > target), np.arctan2(east, north))
    ends = (np.where(distant, NONE, station), np.where(distant, NONE, target))
    return bearing, [*_between(*ends, {E: north / squared, N: -east / squared}), (slot, np.ones(len(slot)))]


def _azimuth(values: Observations, estimate: Estimate) -> tuple[Floats, Partials]:
    bearing, partials = _bearing(values.station, values.target, values.mark, estimate)
    return bearing % (2 * np.pi), partials


def _direction(values: Observations, estimate: Estimate) -> tuple[Floats, Partials]:
    """r = t − orientation"""
    bearing, partials = _azimuth(values, estimate)
    orientation = estimate.angle_slot(values.setup)
    return (bearing - estimate.slots[orientation]) % (2 * np.pi), [*partials, (orientation, -np.ones(len(values)))]


def _angle(values: Observations, estimate: Estimate) -> tuple[Floats, Partials]:
    """β = t(target) − t(backsight)"""
    forward, partials = _azimuth(values, estimate)
    back, back_partials = _bearing(values.station, values.backsight, values.back_mark, estimate)
    return (forward - back) % (2 * np.pi), partials + [(slot, -derivative) for slot, derivative in back_partials]


def _distance(values: Observations, estimate: Estimate) -> tuple[Floats, Partials]:
    """s = √(Δe² + Δn²)"""
    east, north = (estimate.position[values.target, :H] - estimate.position[values.station, :H]).T
    length = np.maximum(np.hypot(east, north), TINY)
    return length, _between(values.station, values.target, {E: east / length, N: north / length})


def _line_of_sight(values: Observations, estimate: Estimate) -> tuple[Floats, Floats, Floats]:
    east, north, rise = (estimate.position[values.target] - estimate.position[values.station]).T
    return east, north, rise + values.ht - values.hi


def _slope_distance(values: Observations, estimate: Estimate) -> tuple[Floats, Partials]:
    """d = √(Δe² + Δn² + (Δh + ht − hi)²)"""
    east, north, rise = _line_of_sight(values, estimate)
    length = np.maximum(np.sqrt(east**2 + north**2 + rise**2), TINY)
    return length, _between(values.station, values.target, {E: east / length, N: north / length, H: rise / length})


def _zenith(values: Observations, estimate: Estimate) -> tuple[Floats, Partials]:
    """z = atan2(s, Δh + ht − hi), or a full circle less that for a reading in face two."""
    east, north, rise = _line_of_sight(values, estimate)
    level = np.maximum(np.hypot(east, north), TINY)
    face = np.where(wrap(values.value) < 0, -1.0, 1.0)
    squared = face * (level**2 + rise**2)
    gradient = {E: rise * east / (level * squared), N: rise * north / (level * squared), H: -level / squared}
    return face * np.arctan2(level, rise) % (2 * np.pi), _between(values.station, values.target, gradient)


Equation = Callable[[Observations, Estimate], tuple[Floats, Partials]]


def _difference(axis: int) -> Equation:
    def equation(values: Observations, estimate: Estimate) -> tuple[Floats, Partials]:
        difference = estimate.position[values.target, axis] - estimate.position[values.station, axis]
        return difference, _between(values.station, values.target, {axis: np.ones(len(values))})

    return equation


def _coordinate(axis: int) -> Equation:
    def equation(values: Observations, estimate: Estimate) -> tuple[Floats, Partials]:
        return estimate.position[values.station, axis], [(3 * values.station + axis, np.ones(len(values)))]

    return equation


_EQUATIONS: dict[Kind, Equation] = {
    Kind.DIRECTION: _direction,
    Kind.ANGLE: _angle,
    Kind.AZIMUTH: _azimuth,
    Kind.DISTANCE: _distance,
    Kind.DH: _difference(H),
    Kind.ZENITH: _zenith,
    Kind.SLOPE_DIST: _slope_distance,
    **{kind: _difference(axis) for axis, kind in enumerate(VECTORS)},
    **{kind: _coordinate(axis) for axis, kind in enumerate(POSITIONS)},
}
