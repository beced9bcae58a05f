"""Starting heights, carried along the measured rises."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ...network.arrays import Flags, Floats, components, wrap
from ...network.kinds import HORIZONTAL_ANGLES, POSITIONS, SPATIAL, Kind
from ...network.model import H, Network, Observations
from .trees import carried


def starting_heights(network: Network, plan: Floats, seed: int = 0) -> tuple[Floats, Flags]:
    """A height for each point that needs one, and which of them are guesses that matter."""
    values, count = network.observations, len(network.points)
    needed = network.observed()[:, H]
    height = network.points.position[:, H].copy()
    observed = values.are(Kind.OBS_H) & np.isnan(height[values.station])
    height[values.station[observed]] = values.value[observed]
    if not np.isnan(height[needed]).any():
        return height, np.zeros(count, bool)
    station, target, rise = measured_rises(network, plan)
    part = components(count, station, target)
    adrift = needed & ~np.isin(part, part[~np.isnan(height)])
    roots = np.flatnonzero(adrift)[np.unique(part[adrift], return_index=True)[1]]
    known = height[needed & ~np.isnan(height)]
    # Slope distances alone leave a point above or below its neighbours, so there the guess decides.
    sloped = values.are(*SPATIAL) & (part[values.station] != part[values.target])
    guessed = adrift & np.isin(part, part[np.append(values.station[sloped], values.target[sloped])])
    spread = 0.3 * np.median(np.abs(values.value[sloped])) if sloped.any() else 0.0
    jitter = np.random.default_rng(seed).normal(0, spread, len(roots)) * guessed[roots]
    height[roots] = (known.mean() if len(known) else 0.0) + jitter
    return carried(height, station, target, rise), guessed


def measured_rises(network: Network, plan: Floats, bend: float = 0.0) -> tuple[Floats, Floats, Floats]:
    """Station, target and rise of each value that gives one. Curvature and refraction add `bend` × S²."""
    values = network.observations
    values = values[values.are(*(kind for kind in Kind if _RISES[kind]))]
    level, rise = np.hypot(*(plan[values.target] - plan[values.station]).T), np.zeros(len(values))
    for kind, rows in values.by_kind():
        if rise_of := _RISES[kind]:
            rise[rows] = rise_of(values[rows], level[rows], bend)
    return values.station, values.target, rise


def _as_measured(values: Observations, level: Floats, bend: float) -> Floats:
    return values.value


def _trigonometric(values: Observations, level: Floats, bend: float) -> Floats:
    zenith = np.clip(np.abs(wrap(values.value)), 1e-3, np.pi - 1e-3)
    return level / np.tan(zenith) + bend * level**2 + values.hi - values.ht


_RISES: dict[Kind, Callable[[Observations, Floats, float], Floats] | None] = {
    Kind.DH: _as_measured,
    Kind.VEC_H: _as_measured,
    Kind.ZENITH: _trigonometric,
    Kind.SLOPE_DIST: None,  # it does not tell up from down
    **dict.fromkeys((*HORIZONTAL_ANGLES, Kind.DISTANCE, Kind.VEC_E, Kind.VEC_N, *POSITIONS)),
}
