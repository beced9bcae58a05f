"""Reading a user's table cell by cell, with errors that name the row and the field."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Mapping
from typing import Any, TypeVar

import numpy as np

from .arrays import Flags, Floats
from .fields import Field, match_fields
from .messages import InputError, Log, listing, tr
from .table import Table
from .units import ANGLE_UNITS, LENGTH_UNITS, AngleUnit, angle_from_number, angle_from_text

T = TypeVar("T")
YES = frozenset(("yes", "y", "true", "t", "1"))
NO = frozenset(("no", "n", "false", "f", "0", "none", "-", ""))
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?")
_GUARD = re.compile(r"^'(?=[=+\-@]|of:=)")
_GROUPED = re.compile(r"[+\-−]?[1-9]\d{0,2}[.,]\d{3}")  # 1,234 may be a thousand times 1.234
_PADDING = re.compile("[\0\u200b\ufeff]")
_LARGEST = 1e10  # beyond any coordinate, and still safe to square


def text_of(cell: Any) -> str:
    """A cell as trimmed text, so that 7, 7.0 and "7 " are one name."""
    if isinstance(cell, str):
        if not cell.isascii() or "\0" in cell:
            cell = unicodedata.normalize("NFC", _PADDING.sub("", cell))
        return _GUARD.sub("", cell.strip()) if cell[:1] == "'" else cell.strip()
    if cell is None or cell != cell:
        return ""
    return str(int(cell)) if isinstance(cell, float) and cell.is_integer() else str(cell)


def guarded(text: str) -> str:
    """Text that a spreadsheet will not run as a formula. `text_of` takes the guard off again."""
    return "'" + text if _GUARD.match("'" + text) else text


def number_of(cell: Any) -> float:
    """A cell as a number, NaN if it is empty. Raises ValueError with the reason."""
    if isinstance(cell, bool) or not isinstance(cell, (int, float)):
        text = text_of(cell).replace("−", "-").replace(",", ".")
        if not text:
            return math.nan
        if not _NUMBER.fullmatch(text):
            raise ValueError(tr("it is not a number"))
        cell = float(text)
    if abs(cell) > _LARGEST:
        raise ValueError(tr("it is too large"))
    return float(cell)


def angle_of(cell: Any, unit: AngleUnit) -> float:
    """A cell as radians, NaN if it is empty. Raises ValueError with the reason."""
    angle = angle_from_text(text_of(cell)) if isinstance(cell, str) else None
    if angle is None:
        number = number_of(cell)
        angle = number if math.isnan(number) else angle_from_number(number, unit)
    if abs(angle) > 4 * math.pi:
        raise ValueError(tr("it is more than two full circles"))
    return angle


class Cells:
    """A table whose columns have been matched to our fields. A missing field reads as empty cells."""

    def __init__(self, table: Table, fields: list[Field], chosen: Mapping[str, str], title: str, log: Log) -> None:
        self.table = table
        self.title = title
        self.log = log
        self.count = len(table)
        self.matched = match_fields(table, fields, chosen, title, log)
        self.shapes = table.shapes or [None] * self.count

    def has(self, name: str) -> bool:
        return name in self.matched

    def raw(self, name: str) -> list[Any]:
        return self.table.columns[self.matched[name]] if self.has(name) else [None] * self.count

    def texts(self, name: str) -> list[str]:
        if not self.has(name):
            return [""] * self.count
        texts = [text_of(cell) for cell in self.raw(name)]
        # Letters lost in decoding would make two names one, or one name two.
        for row in (row for row, text in enumerate(texts) if "\ufffd" in text):
            text = tr(
                "field {field} has letters that cannot be read. Save the file as UTF-8, or set the layer's encoding.",
                field=self.matched[name],
            )
            raise self.error(row, text)
        return texts

    def numbers(self, name: str) -> Floats:
        if not self.has(name):
            return np.full(self.count, np.nan)
        cells = self.raw(name)
        if set(map(type, cells)) <= {float, int, type(None)}:
            values = np.array(cells, dtype=float)
            if not (np.abs(values) > _LARGEST).any():
                return values
        values = np.array([self.number(row, name, cell) for row, cell in enumerate(cells)], dtype=float)
        self.check_separators(name, list(enumerate(cells)))
        return values

    def check_separators(self, name: str, cells: list[tuple[int, Any]]) -> None:
        """Among numbers with a decimal point, 1,234 is likely to be a thousand and more. `cells` pairs row and cell."""
        texts = [(row, cell.strip()) for row, cell in cells if isinstance(cell, str)]
        commas, points = ([(row, text) for row, text in texts if mark in text] for mark in ",.")
        if commas and points:
            for row, text in commas + points:
                if _GROUPED.fullmatch(text):
                    reason = tr("the field has both commas and points, so its mark may separate thousands")
                    raise self.bad_cell(row, name, text, reason)

    def positives(self, name: str) -> Floats:
        values = self.numbers(name)
        for row in np.flatnonzero(values <= 0):
            raise self.bad_cell(row, name, values[row], tr("it must be greater than zero"))
        return values

    def deviations(self, name: str) -> Floats:
        """Standard deviations as written. Zero counts as empty."""
        values = self.numbers(name)
        for row in np.flatnonzero(values < 0):
            raise self.bad_cell(row, name, values[row], tr("a standard deviation cannot be negative"))
        if (values == 0).any():
            self.warn(np.flatnonzero(values == 0), tr("{field} is 0, which counts as empty.", field=self.matched[name]))
        return np.where(values == 0, np.nan, values)

    def angles(self, name: str, units: list[AngleUnit]) -> Floats:
        values = np.full(self.count, np.nan)
        for row, cell in enumerate(self.raw(name) if self.has(name) else []):
            if cell is not None:
                values[row] = self.angle(row, name, cell, units[row])
        return values

    def number(self, row: int, name: str, cell: Any) -> float:
        try:
            return number_of(cell)
        except ValueError as error:
            raise self.bad_cell(row, name, cell, str(error)) from None

    def angle(self, row: int, name: str, cell: Any, unit: AngleUnit) -> float:
        try:
            return angle_of(cell, unit)
        except ValueError as error:
            reason = tr("{reason} (angles may be written 12.5, 12-55-51.7 or 12°55′51.7″)", reason=error)
            raise self.bad_cell(row, name, cell, reason) from None

    def warn_of_angle_unit(self, cells: list[Any]) -> None:
        """Warn if cells that are taken for decimal degrees look like gon or packed D.MMSS."""
        texts = (text_of(cell).replace(",", ".") for cell in cells)
        numbers = np.unique([abs(float(text)) for text in texts if _NUMBER.fullmatch(text)])
        digits = np.round(numbers % 1 * 1e8)
        digits = digits[digits % 1e6 > 0]
        if ((numbers > 360.1) & (numbers <= 400)).any():
            guess = tr("some pass 360, as gon do")
        # One decimal angle in three looks packed, so ten in a row are no accident.
        elif len(np.unique(digits)) >= 10 and (digits < 60e6).all() and (digits % 1e6 < 60e4).all():
            guess = tr("all of them look like packed D.MMSS")
        else:
            return
        text = tr("{title}: angles are read as decimal degrees, but {guess}.", title=self.title, guess=guess)
        self.log.warn(text + " " + tr("Check the unit of angles."))

    def warn_of_numeric_names(self, *names: str) -> None:
        for name in filter(self.has, names):
            rows = [row for row, cell in enumerate(self.raw(name)) if isinstance(cell, float) and cell % 1 > 0]
            text = tr(
                "{field} holds decimal numbers, so names such as 1.1 and 1.10 are one point. Load it as text.",
                field=self.matched[name],
            )
            self.warn(rows[:1], text)

    def angle_units(self, default: AngleUnit) -> list[AngleUnit]:
        return self._units("ang_unit", ANGLE_UNITS, default, "deg, dms, gon")

    def length_units(self, default: float) -> Floats:
        return np.array(self._units("len_unit", LENGTH_UNITS, default, "m, ft, usft"), dtype=float)

    def _units(self, name: str, known: Mapping[str, T], default: T, usual: str) -> list[T]:
        texts = [text.lower() for text in self.texts(name)]
        for row, text in enumerate(texts):
            if text and text not in known:
                raise self.bad_cell(row, name, text, tr("the known units are {units}", units=usual))
        return [known.get(text, default) for text in texts]

    def error(self, row: int, text: str) -> InputError:
        names = [text_of(self.raw(name)[row]) for name in ("id", "station", "target") if self.has(name)]
        label = f" ({' – '.join(filter(None, names))})" if any(names) else ""
        return InputError(
            tr("{title}, row {row}{label}: {text}", title=self.title, row=row + 1, label=label, text=text)
        )

    def refuse(self, rows: Flags, text: str) -> None:
        """Raise an error for the first of these rows, if there is one."""
        for row in np.flatnonzero(rows):
            raise self.error(row, text)

    def bad_cell(self, row: int, name: str, cell: Any, reason: str) -> InputError:
        text = tr(
            "field {field} holds “{cell}”, but {reason}. Correct it or leave it empty.",
            field=self.matched.get(name, name),
            cell=text_of(cell)[:60],
            reason=reason,
        )
        return self.error(row, text)

    def warn(self, rows: Any, text: str) -> None:
        if len(rows):
            numbers = listing(row + 1 for row in rows)
            self.log.warn(tr("{title}, row {rows}: {text}", title=self.title, rows=numbers, text=text))
