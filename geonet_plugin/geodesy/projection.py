"""A map projection, as far as the engine needs to know it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..network.arrays import Floats

STEP = 10.0  # metres along a grid axis, to find its true length and direction


@dataclass(frozen=True)
class Projection:
    """`geographic` takes rows of east and north in metres to rows of latitude and longitude in radians."""

    geographic: Callable[[Floats], Floats]
    semi_major: float
    flattening: float

    @classmethod
    def of_plane(cls, centre: Floats, radius: float) -> Projection:
        """A local plane that touches a sphere at `centre`, with its north there. It is stereographic, so conformal."""

        def geographic(plan: Floats) -> Floats:
            east, north = (plan - centre).T / (2 * radius)
            outward = 1 - east**2 - north**2
            return np.column_stack([np.arctan2(2 * north, np.hypot(outward, 2 * east)), np.arctan2(2 * east, outward)])

        return cls(geographic, radius, 0.0)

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
