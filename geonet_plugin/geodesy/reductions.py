"""Reducing measurements from the ground to the map grid.

Each value is computed twice from approximate coordinates: as the instrument sees it on the ellipsoid, and as the
flat observation equations take it. The difference is its reduction, so no series for any one projection is needed.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable, NamedTuple

import numpy as np

from ..network.arrays import Flags, Floats, Indices, wrap
from ..network.kinds import POSITIONS, VECTORS, Kind
from ..network.messages import InputError, tr
from ..network.model import NONE, E, H, Network, Observations
from .earth import EARTH_RADIUS, REFRACTION
from .projection import STEP, Projection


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
    """Without a projection the grid is a local plane, at the site's height or else at the mean height of the points."""

    projection: Projection | None = None
    refraction: float = REFRACTION
    geoid_height: float = 0.0  # metres above the ellipsoid
    site_height: float | None = None  # metres, for points that have none

    def applied(self, network: Network, position: Floats) -> Network:
        values = network.observations
        return replace(network, observations=values.corrected(self.corrections(values, position).total))

    def corrections(self, values: Observations, position: Floats) -> Corrections:
        result, placed = np.zeros((4, len(values))), position[~np.isnan(position[:, E])]
        if not len(placed):
            return Corrections(*result)
        if self.projection is None:
            level = float(placed[:, H].mean()) if self.site_height is None else self.site_height
            plane = Projection.of_plane(np.median(placed[:, :H], axis=0), EARTH_RADIUS + level)
            return replace(self, projection=plane, geoid_height=-level).corrections(values, position)
        earth = _Earth(self.projection, position)
        for kind, rows in values.by_kind():
            result[:, rows] = _REDUCTIONS[kind](values[rows], _Scene(self, position, earth))
        return Corrections(*result)


class _Scene(NamedTuple):
    reductions: Reductions
    position: Floats
    earth: _Earth

    def placed(self, points: Indices) -> Flags:
        return (points != NONE) & ~np.isnan(self.position[points, E])


class _Sights:
    """The values whose ends have positions, as they lie in space. A held value is meant on the grid."""

    def __init__(self, values: Observations, scene: _Scene, sloping: bool) -> None:
        station, target, _ = values.plan_ends().T
        self.usable = ~values.held & scene.placed(station) & scene.placed(target)
        self.values = values = values[self.usable]
        self.on_grid = np.hypot(*(scene.position[values.target, :H] - scene.position[values.station, :H]).T)
        ends = values.station, values.target
        heights = scene.position[list(ends), H] + scene.reductions.geoid_height
        heights += [values.hi, values.ht] if sloping else 0.0
        self.rise = heights[1] - heights[0]
        self.ray = scene.earth.ray(*ends, heights)
        chord = np.linalg.norm(scene.earth.ray(*ends, 0 * heights), axis=1)
        arc = 1 + chord**2 / (24 * EARTH_RADIUS**2)
        # A horizontal distance lies at the mean height of its ends.
        self.level = arc * np.linalg.norm(scene.earth.ray(*ends, 0 * heights + heights.mean(axis=0)), axis=1)
        self.lengths = np.array([self.level, arc * chord, self.on_grid])  # of the three steps to the grid

    def steps(self, seen: Floats, flat: Floats, share: Floats | float = 1.0) -> Floats:
        """From what the instrument sees, through the flat value for each of `lengths`."""
        result = np.zeros((4, len(self.usable)))
        result[:3, self.usable] = np.diff([seen, *flat], axis=0) * share
        return result

    def share(self, seen: Floats) -> Floats:
        """Lengths are reduced by a share of what was measured, so that a poor approximate position does little harm."""
        return self.values.value / np.maximum(seen, 1e-9)


def _of_distance(values: Observations, scene: _Scene) -> Floats:
    sights = _Sights(values, scene, sloping=False)
    return sights.steps(sights.level, sights.lengths, sights.share(sights.level))


def _of_slope_distance(values: Observations, scene: _Scene) -> Floats:
    sights = _Sights(values, scene, sloping=True)
    seen = np.linalg.norm(sights.ray, axis=1)
    return sights.steps(seen, np.hypot(sights.lengths, sights.rise), sights.share(seen))


def _of_zenith(values: Observations, scene: _Scene) -> Floats:
    sights, refraction = _Sights(values, scene, sloping=True), scene.reductions.refraction
    face = np.where(wrap(sights.values.value) < 0, -1.0, 1.0)
    east, north, up = sights.ray.T
    seen = np.arctan2(np.hypot(east, north), up) - refraction * sights.level / (2 * EARTH_RADIUS)
    return sights.steps(seen, np.arctan2(sights.lengths, sights.rise), face)


def _of_turning(values: Observations, scene: _Scene) -> Floats:
    """Arc to chord, on each arm."""
    result = _as_it_is(values, scene)
    station, target, backsight = values.plan_ends().T
    for end, sign in ((target, 1), (backsight, -1)):
        own = scene.placed(station) & scene.placed(end)
        result[3, own] += sign * scene.earth.arc_to_chord(station[own], end[own], scene.reductions.geoid_height)
    return result


def _as_it_is(values: Observations, scene: _Scene) -> Floats:
    return np.zeros((4, len(values)))


_REDUCTIONS: dict[Kind, Callable[[Observations, _Scene], Floats]] = {
    Kind.DIRECTION: _of_turning,
    Kind.ANGLE: _of_turning,
    Kind.DISTANCE: _of_distance,
    Kind.SLOPE_DIST: _of_slope_distance,
    Kind.ZENITH: _of_zenith,
    Kind.DH: _as_it_is,  # levelling follows the earth's curve
    **dict.fromkeys((Kind.AZIMUTH, *VECTORS, *POSITIONS), _as_it_is),  # these are given on the grid
}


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
