"""Warnings for a run without reductions, where they would have mattered."""

from __future__ import annotations

import numpy as np

from ..network.arrays import Floats, pair_key
from ..network.kinds import LENGTHS, Kind
from ..network.messages import Log, tr
from ..network.model import H, Network
from ..network.units import MM
from .earth import EARTH_RADIUS, bend, combined_scale


def warn_of_scale(network: Network, sd: Floats, log: Log, crs_name: str, scale: float) -> None:
    """Warn if the grid and the height would change a distance by more than its standard deviation."""
    values = network.observations
    heights = network.points.position[network.observed().any(axis=1), H]
    height = float(np.nanmean(heights)) if np.isfinite(heights).any() else 0.0
    ratio = combined_scale(scale, height) - 1
    lengths = values.are(*LENGTHS)
    if (abs(ratio) * values.value[lengths] > sd[lengths]).any():
        text = tr(
            "Here a distance on the grid of {crs} differs from that on the ground by {ppm:+.0f} ppm (scale "
            "{scale:+.0f}, height {height:+.0f}), which is more than its standard deviation. Turn on the "
            "reductions, unless your distances are already reduced to the grid.",
            crs=crs_name,
            ppm=ratio * 1e6,
            scale=(scale - 1) * 1e6,
            height=-height / EARTH_RADIUS * 1e6,
        )
        log.warn(text)


def warn_of_curvature(network: Network, sd: Floats, log: Log, remedy: str = "") -> None:
    """Warn if the earth would bend a zenith angle by more than its standard deviation."""
    values = network.observations
    zenith, lengths = values.are(Kind.ZENITH), values.are(*LENGTHS)
    if not zenith.any():
        return
    offsets = np.diff(network.points.rough[values.height_ends()[zenith], :H], axis=1)[:, 0]
    sighted = np.isin(pair_key(values.station, values.target), pair_key(values.station, values.target)[zenith])
    longest = np.nanmax([0.0, *np.hypot(*offsets.T), *values.value[lengths & sighted]])
    if bend() * longest > sd[zenith].min(initial=np.inf):
        text = tr(
            "On a sight of {length:.0f} m, curvature and refraction make {error:.0f} mm of height. Turn on the "
            "reductions, unless your zenith angles are already corrected.",
            length=longest,
            error=bend() * longest**2 / MM,
        )
        log.warn(f"{text} {remedy}".strip())
