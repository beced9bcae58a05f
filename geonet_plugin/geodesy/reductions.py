"""Reducing measurements from the ground to the map grid.

Each value is computed twice from approximate coordinates: as the instrument sees it on the ellipsoid, and as the
flat observation equations take it. The difference is its reduction, so no series for any one projection is needed.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable, NamedTuple

import numpy as np

from ..network.arrays import Floats, wrap
from ..network.kinds import LENGTHS, SPATIAL, Kind
from ..network.messages import InputError, tr
from ..network.model import NONE, E, H, Network, Observations
from .site import EARTH_RADIUS

STEP = 10.0  # metres along grid north, to find the meridian convergence


@dataclass(frozen=True)
class Projection:
    """`geographic` takes rows of east and north in metres to rows of latitude and longitude in radians."""

    geographic: Callable[[Floats], Floats]
    semi_major: float
    flattening: float

    def frames(self, plan: Floats) -> tuple[Floats, Floats]:
        """Each place on the ellipsoid in geocentric coordinates, and its unit vectors east, north and up."""
        latitude, longitude = self.geographic(plan).T
        up = np.column_stack(
            [np.cos(latitude) * np.cos(longitude), np.cos(latitude) * np.sin(longitude), np.sin(latitude)]
        )
        east = np.column_stack([-np.sin(longitude), np.cos(longitude), np.zeros(len(plan))])
        squared = self.flattening * (2 - self.flattening)
        normal = self.semi_major / np.sqrt(1 - squared * up[:, 2] ** 2)
        return up * normal[:, None] * [1, 1, 1 - squared], np.stack([east, np.cross(up, east), up], axis=1)


class Corrections(NamedTuple):
    """What is added to each value, in metres or radians."""

    curvature: Floats  # with refraction
    ellipsoid: Floats
    scale: Floats
    chord: Floats  # arc to chord

    @property
    def total(self) -> Floats:
        return self.curvature + self.ellipsoid + self.scale + self.chord


@dataclass(frozen=True)
class Reductions:
    """Without a projection, only zenith angles are reduced, for curvature and refraction."""

    projection: Projection | None = None
    refraction: float = 0.13
    geoid_height: float = 0.0  # metres above the ellipsoid
    site_height: float | None = None  # metres, for points that have none

    def applied(self, network: Network, position: Floats) -> Network:
        values = network.observations
        return replace(network, observations=values.corrected(self.corrections(values, position).total))

    def corrections(self, values: Observations, position: Floats) -> Corrections:
        result = Corrections(*np.zeros((4, len(values))))
        placed = np.append(~np.isnan(position[:, E]), False)
        station, target, backsight = values.plan_ends().T
        rows = np.flatnonzero(values.are(*LENGTHS, *SPATIAL) & ~values.held & placed[station] & placed[target])
        sights = values[rows]
        lifts = np.where(sights.are(*SPATIAL), [sights.hi, sights.ht], 0.0)
        heights = position[[sights.station, sights.target], H] + lifts + self.geoid_height
        on_grid = np.hypot(*(position[sights.target, :H] - position[sights.station, :H]).T)
        face = np.where(wrap(sights.value) < 0, -1.0, 1.0) * sights.are(Kind.ZENITH)
        if self.projection is None:
            result.curvature[rows] = -face * (1 - self.refraction) * on_grid / (2 * EARTH_RADIUS)
            return result
        earth = _Earth(self.projection, position)
        ray = earth.ray(sights.station, sights.target, heights)
        chord = np.linalg.norm(earth.ray(sights.station, sights.target, 0 * heights), axis=1)
        on_ellipsoid = chord * (1 + chord**2 / (24 * EARTH_RADIUS**2))
        # A horizontal distance lies at the mean height of its ends.
        level = np.linalg.norm(earth.ray(sights.station, sights.target, 0 * heights + heights.mean(axis=0)), axis=1)
        level *= 1 + chord**2 / (24 * EARTH_RADIUS**2)
        rise = (heights[1] - heights[0]) * sights.are(*SPATIAL)
        zenith = np.arctan2(np.hypot(ray[:, 0], ray[:, 1]), ray[:, 2]) - self.refraction * level / (2 * EARTH_RADIUS)
        seen = np.select([face != 0, sights.are(Kind.SLOPE_DIST)], [face * zenith, np.linalg.norm(ray, axis=1)], level)
        flat = [
            np.where(face != 0, face * np.arctan2(length, rise), np.hypot(length, rise))
            for length in (level, on_ellipsoid, on_grid)
        ]
        # As a share of the measured length, so that a poor approximate position does little harm.
        share = np.where(face != 0, 1.0, sights.value / np.maximum(np.abs(seen), 1e-9))
        result.curvature[rows], result.ellipsoid[rows], result.scale[rows] = np.diff([seen, *flat], axis=0) * share
        turned = values.are(Kind.DIRECTION, Kind.ANGLE) & placed[station]
        for end, sign in ((target, 1), (backsight, -1)):
            rows = np.flatnonzero(turned & (end != NONE) & placed[end])
            result.chord[rows] += sign * earth.arc_to_chord(station[rows], end[rows], self.geoid_height)
        return result


class _Earth:
    def __init__(self, projection: Projection, position: Floats) -> None:
        self.position = position
        placed = ~np.isnan(position[:, E])
        self.feet, self.axes, ahead = (
            np.zeros((len(position), 3)),
            np.zeros((len(position), 3, 3)),
            np.zeros((len(position), 3)),
        )
        self.feet[placed], self.axes[placed] = projection.frames(position[placed, :H])
        ahead[placed] = projection.frames(position[placed, :H] + [0, STEP])[0]
        if not np.isfinite(self.feet + ahead).all():
            raise InputError(
                tr("Some points lie outside the area of the CRS, so nothing can be reduced. Check their coordinates.")
            )
        self.convergence = np.arctan2(*np.einsum("pij,pj->ip", self.axes[:, :2], ahead - self.feet))

    def ray(self, station: Floats, target: Floats, heights: Floats) -> Floats:
        """From station to target at these heights, as east, north and up in the station's horizon."""
        start, end = (
            self.feet[point] + height[:, None] * self.axes[point, 2]
            for point, height in zip((station, target), heights)
        )
        return np.einsum("sij,sj->si", self.axes[station], end - start)

    def arc_to_chord(self, station: Floats, target: Floats, geoid_height: float) -> Floats:
        """t − T: the grid azimuth of the chord, less that of the line of sight as it leaves the station."""
        ray = self.ray(station, target, self.position[[station, target], H] + geoid_height)
        on_grid = np.arctan2(*(self.position[target, :H] - self.position[station, :H]).T)
        return wrap(on_grid - np.arctan2(ray[:, 0], ray[:, 1]) + self.convergence[station])
