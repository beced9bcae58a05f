"""Faults in a drawing of lines and nodes that the map does not show."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry import LineString

from ..network.arrays import Floats, Indices, pair_key
from ..network.messages import listing, tr
from ..network.model import E, H, Points
from ..tables.cells import Cells

NEIGHBOURS = 6  # points that are tested against a side at once


def warn_of_copies(cells: Cells, shapes: dict[int, Floats], ends: Indices, snap: float) -> None:
    """A copy shares its ends, its length and its middle; another route does not. `shapes` are by row, in metres."""
    rows = np.array(list(shapes), np.int64)
    _, pair, counts = np.unique(pair_key(*ends[rows].T), return_inverse=True, return_counts=True)
    rows, pair = rows[counts[pair] > 1], pair[counts[pair] > 1]
    if len(rows):
        lines = [LineString(shapes[row]) for row in rows.tolist()]
        traits = [(line.length, *line.interpolate(0.5, normalized=True).coords[0]) for line in lines]
        apart = np.column_stack([traits, 10 * snap * pair])
        copies = cKDTree(apart).query(apart, k=2)[0][:, 1] <= 3 * snap
        text = tr("a line is drawn more than once, and counts each time. Delete the copy unless you will repeat it.")
        cells.warn(rows[copies], text)


def warn_of_passed_points(cells: Cells, shapes: dict[int, Floats], ends: Indices, points: Points, snap: float) -> None:
    """A line that runs over a node or a control point looks joined on the map, and is not."""
    if not shapes:
        return
    places = points.rough[:, :H]
    placed = np.flatnonzero(~np.isnan(places[:, E]))
    placed = placed[np.isin(placed, ends) | points.control[placed].any(axis=1)]
    rows = np.repeat(list(shapes), [len(shape) - 1 for shape in shapes.values()])
    starts = np.vstack([shape[:-1] for shape in shapes.values()])
    stops = np.vstack([shape[1:] for shape in shapes.values()])
    side, point = _on_sides(places[placed], starts, stops, snap)
    rows, point = rows[side], placed[point]
    passed = (ends[rows] != point[:, None]).all(axis=1)
    text = tr(
        "the line passes {points} without ending there, so it is not joined. Split it at each junction.",
        points=listing(points.names(point[passed])),
    )
    cells.warn(np.unique(rows[passed]), text)


def _on_sides(places: Floats, starts: Floats, stops: Floats, reach: float) -> tuple[Indices, Indices]:
    """Pairs of a side and a place within `reach` of it. A side with many places around it is halved."""
    tree, sides, found = cKDTree(places), np.arange(len(starts)), []
    while len(sides):
        middles, halves = (starts + stops) / 2, (stops - starts) / 2
        radius = np.hypot(*halves.T)
        gaps, near = tree.query(middles, k=NEIGHBOURS)
        piece, order = np.nonzero(gaps <= (radius + reach)[:, None])
        point, half = near[piece, order], halves[piece]
        offset = places[point] - middles[piece]
        along = np.clip((offset * half).sum(axis=1) / np.maximum(radius[piece], reach / 1000) ** 2, -1, 1)
        close = np.hypot(*(offset - along[:, None] * half).T) <= reach
        found.append(np.array([sides[piece[close]], point[close]]))
        crowded = (gaps[:, -1] <= radius + reach) & (radius > reach)
        starts, stops = np.vstack([starts[crowded], middles[crowded]]), np.vstack([middles[crowded], stops[crowded]])
        sides = np.tile(sides[crowded], 2)
    side, point = np.hstack(found)
    return side, point
