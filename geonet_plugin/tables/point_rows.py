"""Points from the rows of a table."""

from __future__ import annotations

import re

import numpy as np

from ..network.arrays import Flags, Floats
from ..network.messages import InputError, listing, tr
from ..network.model import E, H, N, Points
from ..network.units import MM
from . import words
from .cells import NO, YES, Cells
from .field_matching import is_called
from .values import LARGEST

SAME_POSITION = 0.0001  # metres
NO_DATA = (-999, -9999, -32767, -32768, -99999, -999999, 32767, 65535)  # the usual ones of elevation models


def read_points(cells: Cells, unit: float, all_control_note: bool = True) -> Points:
    """Read every point; `unit` is metres per coordinate unit. Rows that repeat a point are merged."""
    if cells.count and not cells.has("id"):
        raise InputError(
            tr(
                "{title}: no field holds the point names. Name that field “id”, or choose it in the advanced "
                "parameters. The fields are: {fields}.",
                title=cells.title,
                fields=listing(cells.table.columns, 40) or tr("none"),
            )
        )
    position, flat = _positions(cells, unit)
    if cells.has("control"):
        control = _components(cells, "control", position, flat)
    else:
        control = ~np.isnan(position) & ~flat
        if cells.count and np.isnan(position).all():
            text = tr(
                "{title}: no point has coordinates. Give them as geometry, or in fields named e, n and h. The fields "
                "are: {fields}.",
                title=cells.title,
                fields=listing(cells.table.columns, 40),
            )
            raise InputError(text)
        if cells.count and all_control_note:
            cells.log.note(tr("{title}: there is no field “control”, so every point is control.", title=cells.title))
        _warn_of_roles(cells)
    datum = _components(cells, "datum", position, flat)
    _check_heights(cells, position, unit, control[:, H] | datum[:, H])
    position[flat & ~control & ~datum] = np.nan
    sd = np.full(position.shape, np.nan)
    for axis, name in enumerate(("sd_e", "sd_n", "sd_h")):
        # Our own output writes 0 for a held component, so 0 draws no warning here.
        values = cells.numbers(name)
        for row in np.flatnonzero(values < 0):
            raise cells.bad_cell(row, name, values[row], tr("a standard deviation cannot be negative"))
        sd[:, axis] = np.where(control[:, axis] & (values > 0), values * MM, np.nan)
    if "ell_a" in cells.table.columns:
        text = tr(
            "this weighted control comes from an adjustment. With the same observations they count twice, and the "
            "accuracies come out too good: use the original control."
        )
        cells.warn(np.flatnonzero(~np.isnan(sd).all(axis=1)), text)
    return _merged(cells, position, control, sd, datum)


def _check_heights(cells: Cells, position: Floats, unit: float, relied_on: Flags) -> None:
    """A height taken from a raster may be its value for no data. Where it is only a rough one, it is dropped."""
    height = position[:, H]
    absurd = np.abs(height) > LARGEST
    cells.refuse(absurd & relied_on, tr("the geometry's Z is no height, but a mark for no data. Give the true height."))
    cells.warn(np.flatnonzero(absurd), tr("the geometry's Z is no height, but a mark for no data. It is not used."))
    height[absurd] = np.nan
    text = tr("the height is a number that often stands for no data. If it does here, delete it.")
    cells.warn(np.flatnonzero(np.isin(np.round(height / unit, 3), NO_DATA)), text)


def _warn_of_roles(cells: Cells) -> None:
    for column, values in cells.table.columns.items():
        roles = {words.ROLES.get(words.plain(cell)) for cell in values[:1000] if isinstance(cell, str)}
        if {"yes", "no"} <= roles:
            text = tr(
                "{title}: the field “{column}” seems to tell control from new points, but every point is held. "
                "Name that field “control”.",
                title=cells.title,
                column=column,
            )
            cells.log.warn(text)


def _positions(cells: Cells, unit: float) -> tuple[Floats, Flags]:
    """East, north and height in metres, and which heights are only a geometry's Z of 0."""
    # A row's unit holds for its fields, which stay as they were when the layer is reprojected.
    written = np.column_stack([cells.numbers(name) for name in "enh"]) * cells.length_units(unit)[:, None]
    mapped = np.full(written.shape, np.nan)
    for row, shape in enumerate(cells.shapes):
        if shape is not None:
            if len(shape) != 1:
                raise cells.error(row, tr("the geometry has several points. Give each point a row of its own."))
            mapped[row, : len(shape[0])] = shape[0]
    mapped *= unit
    for row in np.flatnonzero(np.isnan(mapped[:, E]) & (np.isnan(written[:, E]) != np.isnan(written[:, N]))):
        raise cells.error(row, tr("only one of east and north is given. Give both, or neither."))
    apart = np.abs(mapped - written)[:, :H]
    moved = np.flatnonzero((apart > 10 * SAME_POSITION).any(axis=1))
    cells.warn(moved, tr("the fields e and n differ from the geometry. The geometry is used."))
    if cells.count and np.isnan(mapped).all() and np.isnan(written[:, E]).all():
        axes = [name for name in cells.table.columns if is_called(name, words.X | words.Y)]
        if len(axes) == 2:
            raise InputError(
                tr(
                    "{title}: x and y are not read, since x is north in some countries and east in others. "
                    "Rename them to e and n, or choose them in the advanced parameters.",
                    title=cells.title,
                )
            )
    position = np.where(np.isnan(mapped), written, mapped)
    flat = np.zeros(position.shape, bool)
    if cells.has("h"):
        position[:, H] = written[:, H]
    else:
        flat[:, H] = position[:, H] == 0
    return position, flat


def _components(cells: Cells, name: str, position: Floats, flat: Flags) -> Flags:
    """Read letters such as "en" or "h", or yes and no."""
    texts = [re.sub(r"[\s,;+]", "", text.lower()) for text in cells.texts(name)]
    # A lone n is "north" among other letter codes, and "no" in a column of y and n.
    lettered = "y" not in texts and any(text not in YES | NO for text in texts)
    if lettered and "n" in texts:
        rows = [row for row, text in enumerate(texts) if text == "n"]
        cells.warn(rows, tr("{field} is “n”, which is read as north. Write “no” if you mean no.", field=name))
    marked = np.zeros(position.shape, bool)
    for row, text in enumerate(texts):
        if text in YES:
            marked[row] = ~np.isnan(position[row]) & ~flat[row]
            if not marked[row].any():
                raise cells.error(row, tr("{field} is set, but the point has no coordinates.", field=name))
        elif text not in NO or (text == "n" and lettered):
            letters = text.replace("xy", "en").replace("z", "h")
            if not set(letters) <= set("enh") or len(set(letters)) < len(letters):
                raise cells.bad_cell(row, name, text, tr("it must be en, h, enh, yes or no"))
            marked[row] = [letter in letters for letter in "enh"]
    for row, axis in np.argwhere(marked & np.isnan(position)):
        missing = tr("height") if axis == H else tr("position")
        text = tr("{field} is “{text}”, but the point has no {missing}.", field=name, text=texts[row], missing=missing)
        raise cells.error(row, text + " " + tr("Give the value, or change {field}.", field=name))
    return marked


def _merged(cells: Cells, position: Floats, control: Flags, sd: Floats, datum: Flags) -> Points:
    first_row: dict[str, int] = {}
    for row, name in enumerate(cells.texts("id")):
        if not name:
            if not np.isnan(position[row]).all():
                raise cells.error(row, tr("the point has no name. Fill in its id."))
            continue
        first = first_row.setdefault(name, row)
        if first == row:
            continue
        if (np.abs(position[row] - position[first]) > SAME_POSITION).any():
            text = tr(
                "row {row} gives this point another position. Delete or rename one of them.",
                row=cells.row_numbers[first],
            )
            raise cells.error(row, text)
        if (control[row] & control[first] & (np.nan_to_num(sd[row]) != np.nan_to_num(sd[first]))).any():
            text = tr(
                "row {row} gives this point another standard deviation. Delete one of them.",
                row=cells.row_numbers[first],
            )
            raise cells.error(row, text)
        taken = np.isnan(position[first]) | (control[row] & ~control[first])
        position[first, taken], sd[first, taken] = position[row, taken], sd[row, taken]
        control[first] |= control[row]
        datum[first] |= datum[row]
    rows = list(first_row.values())
    return Points(
        list(first_row), position[rows], control[rows], sd[rows], datum[rows], np.full((len(rows), 2), np.nan)
    )
