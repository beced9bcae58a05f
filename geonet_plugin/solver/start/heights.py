"""Starting heights, carried along the measured rises."""

from __future__ import annotations

import numpy as np

from ...network.arrays import Flags, Floats, components, wrap
from ...network.kinds import SPATIAL, Kind
from ...network.model import H, Network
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
    values = values[values.are(Kind.DH, Kind.VEC_H, Kind.ZENITH)]
    zenith = np.clip(np.abs(wrap(values.value)), 1e-3, np.pi - 1e-3)
    level = np.hypot(*(plan[values.target] - plan[values.station]).T)
    rise = np.where(
        values.are(Kind.ZENITH), level / np.tan(zenith) + bend * level**2 + values.hi - values.ht, values.value
    )
    return values.station, values.target, rise
