"""Pairs of points from the rows of a table: by their names, or by the ends of a line."""

from __future__ import annotations

import numpy as np

from ..network.arrays import Floats, Indices
from ..network.messages import Log, tr
from ..network.model import H, Points
from ..network.table import Table
from .cells import Cells
from .fields import observation_fields, only


def read_pairs(table: Table, points: Points, adjusted: Floats, snap: float, unit: float, log: Log) -> Indices:
    """A line may end on a point's given, drawn or `adjusted` position. `unit` is metres per coordinate unit."""
    ids, known = points.ids, ~np.isnan(adjusted).all(axis=1)
    places = np.stack([adjusted[:, :H], points.rough[:, :H] / unit])
    fields = only(observation_fields(), "station", "target")
    cells, index = (
        Cells(table, fields, {}, tr("Pairs"), log),
        {name: point for point, name in enumerate(ids) if known[point]},
    )
    pairs = np.zeros((cells.count, 2), np.int64)
    for end, field in enumerate(("station", "target")):
        for row, (name, shape) in enumerate(zip(cells.texts(field), cells.shapes)):
            if not name and shape is not None:
                gaps = np.where(
                    known,
                    np.nan_to_num(np.linalg.norm(places - shape[-end][:2], axis=2), nan=np.inf).min(axis=0),
                    np.inf,
                )
                name = ids[gaps.argmin()] if gaps.min() <= snap else ""
            if name not in index:
                text = tr(
                    "its {field} is no adjusted or control point. Name one in the field “{field}”, "
                    "or end the line on one.",
                    field=field,
                )
                raise cells.error(row, text)
            pairs[row, end] = index[name]
    return pairs
