"""A point list, and the units of any imported table."""

from __future__ import annotations

import numpy as np

from ...network.arrays import Floats
from ...network.messages import InputError, tr
from ...network.units import MM, AngleUnit
from ...tables import words
from ...tables.cells import Cells
from ...tables.fields import Field, point_fields
from ...tables.headers import ANGLE_FIELDS, ANGLES, LENGTH_FIELDS
from ...tables.point_rows import read_points
from ...tables.values import is_bare
from ..book.field_book import FieldBook, ImportOptions, Point


def axis_fields() -> list[Field]:
    return [Field("x", float, "X", " ".join(sorted(words.X))), Field("y", float, "Y", " ".join(sorted(words.Y)))]


def listed_point_fields() -> list[Field]:
    return [*point_fields(), *axis_fields()]


def given(value: float) -> float | None:
    return None if value != value else float(value)


def _default_unit(cells: Cells, options: ImportOptions) -> float:
    """Where the user's unit is no foot, a header's "ft" is still that of the CRS."""
    return options.foot if "ft" in cells.stated.values() and options.length_unit else options.metres


def length_units(book: FieldBook, cells: Cells, options: ImportOptions) -> Floats:
    """Metres per unit in each row, noted for the log."""
    units = cells.length_units(_default_unit(cells, options))
    stated = np.array([bool(text) for text in cells.texts("len_unit")], bool) | bool(
        LENGTH_FIELDS & cells.stated.keys()
    )
    if LENGTH_FIELDS & cells.matched.keys():
        for unit in np.unique(units[stated] if stated.any() else units).tolist():
            book.state_lengths(unit, bool(stated.any()))
    return units


def angle_units(book: FieldBook, cells: Cells, options: ImportOptions) -> list[AngleUnit]:
    """Each row's unit, noted for the log."""
    units = cells.angle_units(options.angle_unit or AngleUnit.DEGREES)
    unstated = []
    for name in sorted(ANGLE_FIELDS & cells.matched.keys()):
        for text, unit, own in zip(cells.texts(name), units, cells.texts("ang_unit")):
            if text and name in cells.stated and unit != AngleUnit.PACKED:
                book.state_angles(ANGLES[cells.stated[name]])
            elif is_bare(text):
                book.state_angles(unit, bool(own) or name in cells.stated)
            elif text and name != "angles":
                book.state(tr("angles written with their own unit marks"))
            if unit == AngleUnit.DEGREES and not own and cells.stated.get(name, "deg") == "deg":
                unstated += text.split(";")
    if options.angle_unit is None:
        cells.warn_of_angle_unit(unstated)
    return units


def settle_axes(book: FieldBook, cells: Cells, options: ImportOptions) -> None:
    """Let the columns x and y serve as e and n, if the user has said which is which."""
    if cells.has("e") or cells.has("n") or not (cells.has("x") or cells.has("y")):
        return
    if options.east_first is None:
        text = tr(
            "{title}: x is north in some countries and east in others. Set the order of coordinates (north first if "
            "x is north), or name the columns e and n.",
            title=cells.title,
        )
        raise InputError(text)
    for axis, name in zip("xy", "en" if options.east_first else "ne"):
        cells.rename(axis, name)
    book.state(tr("x is east and y is north") if options.east_first else tr("x is north and y is east"))


def add_points(book: FieldBook, cells: Cells, options: ImportOptions) -> None:
    settle_axes(book, cells, options)
    length_units(book, cells, options)
    cells.warn_of_numeric_names("id")
    names = cells.texts("id")
    if not any(names):
        return
    points = read_points(cells, _default_unit(cells, options), all_control_note=False)
    lines = {name: row for row, name in reversed(list(enumerate(names, 1)))}
    for name, position, control, sd in zip(points.ids, points.position.tolist(), points.control, points.sd / MM):
        if np.isnan(position).all():
            book.skip(tr("points without coordinates"), lines[name])
            continue
        letters = "".join(letter for letter, known in zip("enh", control) if known) or "no"
        e, n, h = map(given, position)
        sd_e, sd_n, sd_h = map(given, sd)
        held = letters if cells.has("control") else None
        book.points.append(Point(name, lines[name], e, n, h, held, sd_e=sd_e, sd_n=sd_n, sd_h=sd_h, listed=True))
        book.count(tr("points"))
    for row, name in enumerate(names, 1):
        if name and lines[name] != row:
            book.skip(tr("repeated points"), row)
    if points.datum.any():
        cells.log.warn(tr("{title}: “datum” is not imported. Give this table directly as Points.", title=cells.title))
