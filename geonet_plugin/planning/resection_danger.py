"""The curves on which a resection has no solution. Places are complex: east + i·north, in coordinate units."""

from __future__ import annotations

import itertools
from dataclasses import dataclass
from typing import Literal

import numpy as np
from shapely.ops import linemerge

from ..network.arrays import Floats
from .resection import Resection
from .resection_grid import Extent, Grid

ON_CIRCLE, NEAR_CIRCLE = 0.001, 0.05  # a target's distance from the circle, as a share of the targets' spread
MOST_FOR_TRIPLES = 5  # with more targets, the circles through each three would only hide the map
CIRCLE_SIDES = 720
WIDEST = 3.0  # a circle whose radius is more than this many map widths is drawn only on the map


@dataclass(frozen=True)
class Danger:
    """Where the two circles of position touch or coincide, so that the gradients of the angles are parallel.

    circle: through all targets. curve: of two angles with no common target. near: all targets are close to it.
    triple: through three of more targets; it matters only if the others cannot be sighted.
    """

    kind: Literal["circle", "curve", "near", "triple"]
    names: list[str]
    through: Floats  # three targets, or the four of a curve

    @property
    def fatal(self) -> bool:
        return self.kind in ("circle", "curve")

    def side(self, places: Floats) -> Floats:
        """Changes sign on the curve: g₁ × g₂ without its positive denominator."""
        if self.kind == "curve":
            a, b, c, d = self.through
            return ((a - b) * (c - places) * (d - places) * np.conj((c - d) * (a - places) * (b - places))).imag
        a, b, c = self.through
        return ((a - b) * (c - places) * np.conj((b - c) * (a - places))).imag

    @property
    def circle(self) -> tuple[complex, float] | None:
        """The centre and radius; None for a curve, and for three targets in a straight line."""
        a, b, c = self.through[:3]
        b, c = b - a, c - a
        twice_area = (np.conj(b) * c).imag
        if self.kind == "curve" or abs(twice_area) < 1e-9 * abs(b * c):
            return None
        centre = (abs(b) ** 2 * c - abs(c) ** 2 * b) / (2j * twice_area)
        return complex(a + centre), float(abs(centre))

    def lines(self, extent: Extent) -> list[Floats]:
        """East and north of a whole circle, or else of the parts inside `extent`."""
        circle = self.circle
        if circle and circle[1] < WIDEST * max(extent[2] - extent[0], extent[3] - extent[1]):
            ring = circle[0] + circle[1] * np.exp(2j * np.pi * (np.arange(CIRCLE_SIDES + 1) / CIRCLE_SIDES % 1))
            return [np.column_stack([ring.real, ring.imag])]
        grid = Grid.over(extent)
        corners = grid.at(np.arange(grid.rows + 1), np.arange(grid.columns + 1))
        return _zero_lines(corners, self.side(corners))


def dangers_of(resection: Resection) -> list[Danger]:
    names, targets = resection.names, resection.targets
    if len(resection.angles) == 2 and len(names) == 4:
        order = [end for angle in resection.angles for end in angle]
        return [Danger("curve", [names[end] for end in order], targets[order])]
    gaps = np.abs(targets[:, None] - targets)
    first, last = np.unravel_index(gaps.argmax(), gaps.shape)
    # Three targets far apart fix the circle best.
    through = targets[[first, np.minimum(gaps[first], gaps[last]).argmax(), last]]
    common = Danger("circle", names, through)
    if common.circle:
        departure = np.abs(np.abs(targets - common.circle[0]) - common.circle[1]).max() / gaps.max()
    else:
        departure = np.abs(((targets - through[0]) / (through[2] - through[0])).imag).max()
    if departure <= ON_CIRCLE:
        return [common]
    if departure <= NEAR_CIRCLE:
        return [Danger("near", names, through)]
    triples = itertools.combinations(range(len(names)), 3) if len(names) <= MOST_FOR_TRIPLES else ()
    return [Danger("triple", [names[end] for end in triple], targets[list(triple)]) for triple in triples]


def crossed_cells(values: Floats) -> Floats:
    """From values at the corners: the cells in which they change sign."""
    above = values > 0
    first = above[:-1, :-1]
    return (first != above[:-1, 1:]) | (first != above[1:, :-1]) | (first != above[1:, 1:])


def _zero_lines(corners: Floats, values: Floats) -> list[Floats]:
    """Marching squares. Two cells compute their common edge alike, so that the pieces join exactly."""
    pieces = []
    for row, column in np.argwhere(crossed_cells(values)).tolist():
        nw, ne, sw, se = itertools.product((row, row + 1), (column, column + 1))
        cuts = [
            corners[a] + (corners[b] - corners[a]) * values[a] / (values[a] - values[b])
            for a, b in ((nw, ne), (ne, se), (sw, se), (nw, sw))
            if (values[a] > 0) != (values[b] > 0)
        ]
        pieces += [((a.real, a.imag), (b.real, b.imag)) for a, b in zip(cuts[::2], cuts[1::2]) if a != b]
    if not pieces:
        return []
    merged = linemerge(pieces)
    return [np.array(line.coords) for line in getattr(merged, "geoms", [merged])]
