"""Whether a map grid is fit to compute in, judged at the site of the survey."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..network.arrays import Floats, pair_key
from ..network.kinds import LENGTHS, Kind
from ..network.messages import InputError, Log, tr
from ..network.model import E, H, Network

EARTH_RADIUS = 6_371_000.0
LARGEST_SCALE_ERROR = 0.01
LARGEST_DISTORTION = 0.002


def combined_scale(grid_scale: float, height: float) -> float:
    """Grid length ÷ length on the ground at this height."""
    return grid_scale * EARTH_RADIUS / (EARTH_RADIUS + height)


def centre_of(network: Network) -> tuple[float, float] | None:
    """East and north of the middle of the observed points, in coordinate units; None if none has a position."""
    places = network.points.rough[network.observed()[:, E], :H]
    places = places[~np.isnan(places[:, E])]
    if not len(places):
        return None
    east, north = np.median(places, axis=0) / network.units.coordinate
    return float(east), float(north)


@dataclass(frozen=True)
class Site:
    """`steps` holds the metres east and north on the ellipsoid (rows) for a metre along each grid axis (columns)."""

    crs_name: str
    steps: Floats
    latitude: float  # degrees

    @classmethod
    def from_sights(cls, crs_name: str, lengths: list[float], azimuths: list[float], latitude: float) -> Site:
        """From the true length and azimuth of a grid metre along each axis."""
        return cls(crs_name, np.array([np.sin(azimuths), np.cos(azimuths)]) * lengths, latitude)

    @property
    def scale(self) -> float:
        """Grid length ÷ length on the ellipsoid."""
        return 1 / math.sqrt(abs(np.linalg.det(self.steps)))

    def check(self) -> None:
        """Raise InputError unless angles and distances can be used in this grid as they were measured."""
        remedy = tr("Reproject the layers to a conformal grid made for this area, such as its UTM zone.")
        if not np.isfinite(self.steps).all() or not np.linalg.det(self.steps):
            text = tr(
                "The points lie outside the area of {crs}. Check the layer's CRS, and east and north.",
                crs=self.crs_name,
            )
            raise InputError(text)
        longest, shortest = np.linalg.svd(self.steps, compute_uv=False)
        # Near a pole, grid north may point any way.
        if np.linalg.det(self.steps) < 0 or (self.steps[1, 1] < 0 and abs(self.latitude) < 60):
            fault = tr("The axes of {crs} do not point east and north.", crs=self.crs_name)
        elif abs(self.scale - 1) > LARGEST_SCALE_ERROR:
            fault = tr("The scale of {crs} is {scale:.4f} here, too far from 1.", crs=self.crs_name, scale=self.scale)
        elif longest / shortest - 1 > LARGEST_DISTORTION:
            fault = tr("{crs} distorts angles here.", crs=self.crs_name)
        else:
            return
        raise InputError(f"{fault} {remedy}")

    def warn_of_reductions(self, network: Network, sd: Floats, log: Log) -> None:
        """For a run without reductions: warn if they would change a value by more than its standard deviation."""
        values = network.observations
        heights = network.points.position[network.observed().any(axis=1), H]
        height = float(np.nanmean(heights)) if np.isfinite(heights).any() else 0.0
        ratio = combined_scale(self.scale, height) - 1
        lengths = values.are(*LENGTHS)
        if (abs(ratio) * values.value[lengths] > sd[lengths]).any():
            text = tr(
                "Here a distance on the grid of {crs} differs from that on the ground by {ppm:+.0f} ppm (scale "
                "{scale:+.0f}, height {height:+.0f}), which is more than its standard deviation. Turn on the "
                "reductions, unless your distances are already reduced to the grid.",
                crs=self.crs_name,
                ppm=ratio * 1e6,
                scale=(self.scale - 1) * 1e6,
                height=-height / EARTH_RADIUS * 1e6,
            )
            log.warn(text)


def warn_of_curvature(network: Network, sd: Floats, log: Log, remedy: str = "") -> None:
    """For a run without reductions: warn if the earth would bend a zenith angle by more than its standard deviation."""
    values = network.observations
    zenith, lengths = values.are(Kind.ZENITH), values.are(*LENGTHS)
    if not zenith.any():
        return
    offsets = np.diff(network.points.rough[values.height_ends()[zenith], :H], axis=1)[:, 0]
    sighted = np.isin(pair_key(values.station, values.target), pair_key(values.station, values.target)[zenith])
    longest = np.nanmax([0.0, *np.hypot(*offsets.T), *values.value[lengths & sighted]])
    if 0.87 * longest / (2 * EARTH_RADIUS) > sd[zenith].min(initial=np.inf):
        text = tr(
            "On a sight of {length:.0f} m, curvature and refraction make {error:.0f} mm of height. Turn on the "
            "reductions, unless your zenith angles are already corrected.",
            length=longest,
            error=870 * longest**2 / (2 * EARTH_RADIUS),
        )
        log.warn(f"{text} {remedy}".strip())
