"""A polyline measured against its axis: the line through the mean of its vertices, parallel to its closing line."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...network.arrays import Floats
from ...network.units import SAME_PLACE


@dataclass(frozen=True)
class Shape:
    """In metres and radians. A closed loop has no closing line, and its ξ axis simply points east."""

    centre: Floats
    axes: Floats  # rows: the unit vectors along the closing line and to its left
    xi: Floats  # each vertex along the axis
    eta: Floats  # and to the left of it
    sides: Floats
    turns: Floats  # from the axis to each side, anticlockwise
    length: float
    closing: float

    @classmethod
    def of(cls, vertices: Floats) -> Shape:
        centre, chord = vertices.mean(axis=0), vertices[-1] - vertices[0]
        closing = float(np.hypot(*chord))
        closing = closing if closing >= SAME_PLACE else 0.0
        east, north = chord / closing if closing else (1.0, 0.0)
        axes = np.array([[east, north], [-north, east]])
        xi, eta = axes @ (vertices - centre).T
        along, across = xi[1:] - xi[:-1], eta[1:] - eta[:-1]
        sides = np.hypot(along, across)
        return cls(centre, axes, xi, eta, sides, np.arctan2(across, along), float(sides.sum()), closing)

    @property
    def is_loop(self) -> bool:
        return not self.closing

    @property
    def alpha(self) -> Floats:
        """Each side's angle with the closing line, from 0 to π."""
        return np.abs(self.turns)

    def place(self, offsets: list[tuple[float, float]]) -> Floats:
        """East and north from ξ and η."""
        return self.centre + np.array(offsets) @ self.axes
