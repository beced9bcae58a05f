"""Standard deviations and error ellipses of points, and of the lines between them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..network.arrays import Floats, Indices, Sparse, pair_key
from ..network.model import NONE, E, H, N, Network
from ..solver.cofactors import Cofactors
from ..solver.unknowns import Unknowns


@dataclass(frozen=True)
class Ellipses:
    """Standard (one sigma) ellipses, from the variances and covariance of east and north."""

    ee: Floats
    nn: Floats
    en: Floats

    @classmethod
    def of(cls, east: Sparse, north: Sparse, cofactors: Cofactors, scale: float) -> Ellipses:
        pairs = ((east, east), (north, north), (east, north))
        ee, nn, en = (scale**2 * cofactors.between(*pair) for pair in pairs)
        return cls(np.maximum(ee, 0), np.maximum(nn, 0), en)

    @property
    def a(self) -> Floats:
        return np.sqrt((self.ee + self.nn) / 2 + np.hypot((self.nn - self.ee) / 2, self.en))

    @property
    def b(self) -> Floats:
        return np.sqrt(np.maximum(self.ee + self.nn - self.a**2, 0))

    @property
    def azimuth(self) -> Floats:
        """Of the major axis, from 0 up to π."""
        return np.arctan2(2 * self.en, self.nn - self.ee) / 2 % np.pi % np.pi

    def along(self, azimuth: Floats) -> Floats:
        """The standard deviation in a given direction."""
        sine, cosine = np.sin(azimuth), np.cos(azimuth)
        return np.sqrt(np.maximum(self.ee * sine**2 + self.nn * cosine**2 + 2 * self.en * sine * cosine, 0))


@dataclass(frozen=True)
class Precision:
    """Held coordinates, and those that take no part, have zero here."""

    sd: Floats  # points × east, north, height
    ellipses: Ellipses
    lines: Indices  # the observed lines that have an adjusted end, as pairs of points
    relative: Ellipses


def precision_of(network: Network, unknowns: Unknowns, cofactors: Cofactors, scale: float) -> Precision:
    east, north, height = (unknowns.selector(axis) for axis in (E, N, H))
    ellipses = Ellipses.of(east, north, cofactors, scale)
    variance = np.column_stack([ellipses.ee, ellipses.nn, scale**2 * np.maximum(cofactors.between(height, height), 0)])
    lines = observed_lines(network)
    adjusted = np.diff((east + north).indptr) > 0
    lines = lines[adjusted[lines].any(axis=1)]
    first, second = lines.T
    relative = Ellipses.of(east[second] - east[first], north[second] - north[first], cofactors, scale)
    return Precision(np.sqrt(variance), ellipses, lines, relative)


def observed_lines(network: Network) -> Indices:
    """Each pair of points joined by a sight in plan, once, in the order of the rows."""
    sights = network.observations.plan_ends()[:, [0, 2, 0, 1]].reshape(-1, 2)
    sights = sights[(sights != NONE).all(axis=1)]
    return sights[np.sort(np.unique(pair_key(*sights.T), return_index=True)[1])]
