"""Slope distances and zenith angles as horizontal distances and trigonometric height differences."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Callable

import numpy as np
from scipy import sparse

from ..network.arrays import Flags
from ..network.kinds import HORIZONTAL_ANGLES, IN_HEIGHT, IN_PLAN, LENGTHS, POSITIONS, SPATIAL, VECTORS, Kind
from ..network.messages import tr
from ..network.model import H, Network
from ..solver.weights import correlations_of, standard_deviations

Derived = tuple[float, dict[int, float]]  # a value, and its derivatives by measured values


def flattened(network: Network, only: Flags | None = None) -> Network:
    """Each value is replaced by one other, with its variance and correlations carried over, so nothing is lost.

    A slope distance with no zenith angle, rise or control heights to go with it stays as it is, and so does a zenith
    angle with no distance. `only` narrows it to these values.
    """
    values = network.observations
    if not values.are(*SPATIAL).any():
        return network
    derived = _Sights(network, values.value.tolist()).derived()
    derived = derived if only is None else {row: own for row, own in derived.items() if only[row]}
    unreduced = (
        _Sights(network, (values.value - values.reduction).tolist()).derived() if values.reduction.any() else derived
    )
    rows = np.array(list(derived), np.int64)
    changed = np.isin(np.arange(len(values)), rows)
    entries = [
        (row, source, derivative) for row, (_, gradient) in derived.items() for source, derivative in gradient.items()
    ]
    entries += [(row, row, 1.0) for row in np.flatnonzero(~changed).tolist()]
    row, source, derivative = zip(*entries)
    sd = standard_deviations(network) * ~values.held
    spread = sparse.csr_matrix((derivative * sd[list(source)], (row, source)), shape=(len(values),) * 2)
    covariance = spread @ spread.T + (0 if network.correlations is None else spread @ network.correlations @ spread.T)
    new = values[np.arange(len(values))]
    new.kind[rows] = np.array([_FLATTENED[kind][0] for kind in Kind])[values.kind[rows]]
    new.value[rows] = [value for value, _ in derived.values()]
    new.reduction[rows] = [value - unreduced.get(row, (value,))[0] for row, (value, _) in derived.items()]
    new.sd[rows], new.hi[rows], new.ht[rows] = np.sqrt(covariance.diagonal()[rows]), 0.0, 0.0
    new.route_km[rows] = np.nan  # nothing was levelled
    return replace(network, observations=new, correlations=correlations_of(covariance))


def in_plan_only(network: Network) -> Network:
    """Of a flattened network, the values that depend on no height."""
    values = network.observations
    network = network.without(values.are(*SPATIAL), tr("it cannot be reduced to the horizontal"))
    heights = network.observations.are(*(kind for kind in IN_HEIGHT if kind not in IN_PLAN))
    return network.without(heights, tr("heights are not adjusted"), expected=True)


def in_height_only(network: Network) -> Network:
    """Of a flattened network, the values that depend on no position."""
    return network.without(network.observations.are(*IN_PLAN), tr("positions are not adjusted"), expected=True)


class _Sights:
    def __init__(self, network: Network, measured: list[float]) -> None:
        values = network.observations
        self.measured = measured
        self.control = np.where(network.points.control[:, H], network.points.position[:, H], np.nan).tolist()
        self.station, self.target, self.row = values.station.tolist(), values.target.tolist(), values.row.tolist()
        self.lift = (values.ht - values.hi).tolist()  # line of sight's rise − the ground's
        self.kind = values.kind.tolist()
        self.on_line: dict[tuple[int, frozenset[int]], list[int]] = {}
        for value in np.flatnonzero(values.are(*LENGTHS, Kind.ZENITH, Kind.DH)).tolist():
            self.on_line.setdefault((self.kind[value], self._line(value)), []).append(value)

    def _line(self, value: int) -> frozenset[int]:
        return frozenset((self.station[value], self.target[value]))

    def _partner(self, value: int, kind: Kind) -> int | None:
        """The value of this kind on the same line: from the same row, else the same station, else the nearest row."""
        found = self.on_line.get((kind, self._line(value)), [])
        return min(
            found,
            key=lambda other: (self.station[other] != self.station[value], abs(self.row[other] - self.row[value])),
            default=None,
        )

    def derived(self) -> dict[int, Derived]:
        derived: dict[int, Derived] = {}
        for kind, (_, derive) in _FLATTENED.items():
            for value in (value for value, own in enumerate(self.kind) if own == kind):
                if derive and (result := derive(self, value, derived)):
                    derived[value] = result
        return derived

    def _sense(self, value: int, other: int) -> int:
        return 1 if self.station[value] == self.station[other] else -1

    def _level(self, slope: int, _: dict[int, Derived]) -> Derived | None:
        """s² + (s·cot z + c)² = d², where c is how much more the distance's line rises than the zenith angle's."""
        length, zenith, levelled = (
            self.measured[slope],
            self._partner(slope, Kind.ZENITH),
            self._partner(slope, Kind.DH),
        )
        if zenith is not None:
            angle = self.measured[zenith]
            sine, cosine = abs(math.sin(angle)), math.cos(angle)
            extra = self._sense(slope, zenith) * self.lift[slope] - self.lift[zenith]
            squared = length**2 - (extra * sine) ** 2
            if squared <= 0 or sine < 1e-3:
                return None
            root = math.sqrt(squared)
            along = root - extra * cosine
            by_angle = cosine * along + sine * (extra * sine - extra**2 * sine * cosine / root)
            return sine * along, {slope: sine * length / root, zenith: by_angle * math.copysign(1, math.sin(angle))}
        ground = self.control[self.target[slope]] - self.control[self.station[slope]]
        rise = self.lift[slope] + (
            ground if levelled is None else self._sense(slope, levelled) * self.measured[levelled]
        )
        if not abs(rise) < 0.999 * length:
            return None
        level = math.sqrt(length**2 - rise**2)
        gradient = {} if levelled is None else {levelled: -self._sense(slope, levelled) * rise / level}
        return level, {slope: length / level, **gradient}

    def _rise(self, zenith: int, derived: dict[int, Derived]) -> Derived | None:
        """Δh = s·cot z + hi − ht"""
        slope, flat = self._partner(zenith, Kind.SLOPE_DIST), self._partner(zenith, Kind.DISTANCE)
        sine, cosine = math.sin(self.measured[zenith]), math.cos(self.measured[zenith])
        if abs(sine) < 1e-3 or (slope not in derived and flat is None):
            return None
        level, gradient = derived[slope] if slope in derived else (self.measured[flat or 0], {flat or 0: 1.0})
        chained = {source: derivative * cosine / abs(sine) for source, derivative in gradient.items()}
        chained[zenith] = chained.get(zenith, 0.0) - level / (sine * abs(sine))
        return level * cosine / abs(sine) - self.lift[zenith], chained


# What each kind becomes, and how. A rise needs its horizontal distance, so that comes first.
_FLATTENED: dict[Kind, tuple[Kind, Callable[[_Sights, int, dict[int, Derived]], Derived | None] | None]] = {
    Kind.SLOPE_DIST: (Kind.DISTANCE, _Sights._level),
    Kind.ZENITH: (Kind.DH, _Sights._rise),
    **{kind: (kind, None) for kind in (*HORIZONTAL_ANGLES, Kind.DISTANCE, Kind.DH, *VECTORS, *POSITIONS)},
}
