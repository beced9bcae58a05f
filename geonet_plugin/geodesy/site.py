"""Whether a map grid is fit to compute in, judged at the site of the survey."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..network.arrays import Floats
from ..network.messages import InputError, Log, tr
from ..network.model import E, H, Network
from .earth import EARTH_RADIUS, combined_scale  # noqa: F401 (released here)
from .projection import STEP, Projection
from .unreduced import warn_of_curvature, warn_of_scale  # noqa: F401 (released here)

LARGEST_SCALE_ERROR = 0.01
LARGEST_DISTORTION = 0.002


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

    @classmethod
    def at(cls, crs_name: str, projection: Projection, place: Floats) -> Site:
        """`place` is east and north in metres."""
        with np.errstate(invalid="ignore"):  # outside the projection's area
            feet, axes = projection.frames(place + np.array([[0, 0], [STEP, 0], [0, STEP]]))
            steps = axes[0, :2] @ (feet[1:] - feet[0]).T / STEP
            return cls(crs_name, steps, float(np.degrees(np.arcsin(axes[0, 2, 2]))))

    @property
    def scale(self) -> float:
        """Grid length ÷ length on the ellipsoid."""
        return 1 / math.sqrt(abs(np.linalg.det(self.steps)))

    @property
    def convergence(self) -> float:
        """True less grid azimuth, in radians."""
        return math.atan2(*self.steps[:, 1])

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
        warn_of_scale(network, sd, log, self.crs_name, self.scale)
