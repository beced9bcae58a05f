"""Directions in both faces, in a layer. Each row stays a value of its own, so nothing is averaged."""

from __future__ import annotations

import numpy as np

from ..network.arrays import Flags, Floats, ordered_key, wrap
from ..network.messages import listing, tr
from ..network.model import Observations
from ..network.units import DEGREE
from .book_rules import face_fields, face_named, is_face_two
from .cells import Cells
from .field_matching import all_spellings, is_called

ALIKE = DEGREE  # two pointings at one target, collimation and all


def in_one_face(directions: Observations, zenith: Floats, cells: Cells) -> Floats:
    """The directions, with those of face 2 turned in each set that has a target in both faces. `zenith` is by row."""
    rows, setup = directions.row - 1, directions.setup
    texts = cells.texts("face")
    named = {text: face_named(text) or 1 for text in set(texts)}
    second = is_face_two(zenith, np.array([named[text] for text in texts], np.int64))[rows]
    _, first, sight = np.unique(ordered_key(setup, directions.target), return_index=True, return_inverse=True)
    first = first[sight]  # of each direction, the first of its set to the same target
    _, start, own = np.unique(setup, return_index=True, return_inverse=True)
    has_angle = np.isin(setup, setup[directions.target != directions.target[start[own]]])

    def opposite(value: Floats) -> Flags:
        return np.abs(wrap(value - value[first] + np.pi)) < ALIKE

    # A layer may hold directions that are already turned beside raw zenith angles, so the set itself must show it.
    turned = second & np.isin(setup, setup[opposite(directions.value) & (second != second[first])])
    text = tr(
        "the direction is in face 2, and is turned by half a circle. The faces are not averaged, so the instrument's "
        "collimation stays in the residuals: Import survey removes it."
    )
    cells.warn(rows[turned], text)
    value = np.where(turned, (directions.value + np.pi) % (2 * np.pi), directions.value)
    text = tr(
        "the direction is half a circle from an earlier one to the same target. If it is in face 2, say so in a field "
        "“face”, or read the table with Import survey."
    )
    cells.warn(rows[opposite(value) & has_angle], text)
    return value


def warn_of_face_columns(cells: Cells) -> None:
    spellings = all_spellings(face_fields()[1:])
    unread = [column for column in cells.table.columns if column not in cells.matched.values()]
    if by_face := [column for column in unread if is_called(column, spellings)]:
        text = tr(
            "{title}: only Import survey reads a column for each face: {fields}.",
            title=cells.title,
            fields=listing(by_face),
        )
        cells.log.warn(text)
