"""Reading a user's table cell by cell, with errors that name the row and the field."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from contextlib import suppress
from typing import Any, TypeVar

import numpy as np

from ..network.arrays import Flags, Floats
from ..network.findings import Finding
from ..network.kinds import Kind
from ..network.messages import InputError, Log, listing, tr
from ..network.table import Table
from ..network.units import ANGLE_UNITS, FOOT, LENGTH_UNITS, US_FOOT, AngleUnit, quadrant_of
from . import words
from .angle_columns import NO_QUADRANT, joined_angles, part_of
from .field_matching import is_called, match_fields, report_fields, stated_unit
from .fields import Field, only
from .headers import ANGLE_FIELDS, ANGLES, LENGTH_FIELDS, METRES, scale_of, split_header, units_for
from .heading import NumberedTable
from .values import GROUPED, LARGEST, NUMBER, angle_of, azimuth_of, decimal_mark, is_bare, number_of, text_of, ungrouped

T = TypeVar("T")
YES = frozenset(("yes", "y", "true", "t", "1"))
NO = frozenset(("no", "n", "false", "f", "0", "none", "-", ""))
_AZIMUTHS = ("azimuth", "az_start", "az_end")
_NAMES = ("id", "station", "target", "backsight", "foresight")
_COORDINATES = frozenset(("e", "n", "h", "x", "y", "obs_e", "obs_n", "obs_h"))
_LARGE = _COORDINATES | {"distance", "distances", "slope_dist", "vec_e", "vec_n"}  # these may pass a thousand
_PLAIN_NUMBERS = re.compile(r"[\d.+\- ]*")


class Cells:
    """A table whose columns have been matched to our fields. A missing field reads as empty cells."""

    def __init__(self, table: Table, fields: list[Field], chosen: Mapping[str, str], title: str, log: Log) -> None:
        self.table = table
        self.title = title
        self.log = log
        self.count = len(table)
        self.row_numbers = table.numbers if isinstance(table, NumberedTable) else range(1, self.count + 1)
        self.shapes = table.shapes or [None] * self.count
        columns = joined_angles(table.columns, fields, title)
        chosen = {name: _joined_name(column, table, columns) for name, column in chosen.items()}
        if only(fields, "dh") and any(is_called(column, words.FALL) for column in columns):
            fields = [*fields, Field("fall", float, "", " ".join(words.FALL))]
        self.matched = match_fields(columns, fields, chosen, title, drawn=any(self.shapes))
        report_fields(columns, fields, self.matched, title, log)
        self._cells = {name: _spelt_alike(name, columns[column]) for name, column in self.matched.items()}
        self._texts: dict[str, list[str]] = {}
        self._marks: dict[str, set[str]] = {}
        units = {name: stated_unit(column) for name, column in self.matched.items()}
        if self.has("fall") and self.has("dh"):
            units.update(dh=units["dh"] or units["fall"], fall=units["fall"] or units["dh"])
        # The unit that each header states. Lengths are brought to one, which then serves as the rows' len_unit.
        self.stated = {name: unit for name, unit in units.items() if unit in units_for(name)}
        lengths = [METRES[unit] for name, unit in self.stated.items() if name in LENGTH_FIELDS]
        self._length = next((size for size in lengths if size in (FOOT, US_FOOT)), 1.0) if lengths else None
        self._scales = {
            name: scale_of(name, unit, self._length or 1.0)
            for name, unit in self.stated.items()
            if name not in ANGLE_FIELDS
        }
        self._rhumbs = is_called(self.matched.get("azimuth", ""), words.RHUMB)
        if self.has("fall"):
            self._join_falls()

    def _join_falls(self) -> None:
        """A fall is a negative dh, whether or not it is written with its sign."""
        rises, falls = self.numbers("dh"), -np.abs(self.numbers("fall"))
        both = (np.abs(rises) > 0) & (falls < 0) & ~np.isclose(rises, falls, rtol=0, atol=1e-9)
        self.refuse(both, tr("it has both a rise and a fall. Delete one of them."))
        joined = np.where(np.isnan(rises) | (falls < 0), falls, rises)
        self._cells["dh"] = [None if math.isnan(dh) else dh for dh in joined.tolist()]
        self.matched.setdefault("dh", self.matched["fall"])
        self._scales.pop("dh", None)

    def has(self, name: str) -> bool:
        return name in self.matched

    def rename(self, name: str, other: str) -> None:
        """Let the column of one field serve as another, which is of the same quantity."""
        known: list[dict[str, Any]] = [self.matched, self._cells, self._texts, self.stated, self._scales]
        for mapping in known:
            if name in mapping:
                mapping[other] = mapping.pop(name)

    def raw(self, name: str) -> list[Any]:
        return self._cells[name] if self.has(name) else [None] * self.count

    def texts(self, name: str, ditto: bool = False) -> list[str]:
        """`ditto` lets ditto marks pass, for a caller that resolves them."""
        if not self.has(name):
            return [""] * self.count
        if name not in self._texts:
            self.log.progress()
            self._texts[name] = self._checked_texts(name, ditto)
        return list(self._texts[name])

    def _checked_texts(self, name: str, ditto: bool) -> list[str]:
        cells = self.raw(name)
        # Names and units repeat. Numbers are not looked up, since 1 and True would share an entry.
        known = {cell: text_of(cell) for cell in {cell for cell in cells if type(cell) is str or cell is None}}
        texts = [known[cell] if type(cell) is str or cell is None else text_of(cell) for cell in cells]
        if name in _NAMES and not ditto and not words.DITTO.isdisjoint(texts):
            text = tr("field {field} holds a ditto mark. Write the name out.", field=self.matched[name])
            if name == "station":
                text += " " + tr("If the station above is meant, read the table with Import survey.")
            self.refuse(np.array([text in words.DITTO for text in texts]), text)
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
        self.log.progress()
        cells = self.raw(name)
        values = _plain_numbers(cells)
        if values is not None:
            if all(GROUPED.fullmatch(cell.strip()) for cell in cells if isinstance(cell, str) and "." in cell):
                self.check_separators(name, [(row, cell) for row, cell in enumerate(cells) if isinstance(cell, str)])
            return values * self._scales.get(name, 1.0)
        values = np.array([self.number(row, name, cell) for row, cell in enumerate(cells)], dtype=float)
        self.check_separators(name, list(enumerate(cells)))
        return values

    def check_separators(self, name: str, cells: list[tuple[int, Any]]) -> None:
        """Among numbers with a decimal point, 1,234 is likely to be a thousand and more. `cells` pairs row and cell."""
        texts = [(row, cell.strip()) for row, cell in cells if isinstance(cell, str)]
        doubtful = [(row, text) for row, text in texts if GROUPED.fullmatch(text)]
        own = {decimal_mark(text) for _, text in texts}
        if doubtful and own >= {",", "."}:
            reason = tr("the field has both commas and points, so its mark may separate thousands")
            raise self.bad_cell(doubtful[0][0], name, doubtful[0][1], reason)
        if doubtful and name in _LARGE and not self._decimal_marks(name):
            self._check_against_others(name, *doubtful[0])

    def _check_against_others(self, name: str, row: int, text: str) -> None:
        """A field in which every mark may separate thousands is judged by the table's other numbers."""
        mark = decimal_mark(text)
        # Packed angles are typed with a point whatever the custom, so angles do not count.
        marks = {other: self._decimal_marks(other) for other in self.matched if other in LENGTH_FIELDS | _LARGE}
        against = [self.matched[other] for other, own in marks.items() if own]
        if against and not any(mark in own for own in marks.values()):
            reason = tr("the field {field} has another decimal mark, so this may separate thousands", field=against[0])
            if name in _COORDINATES:
                raise self.bad_cell(row, name, text, reason)
            self.warn([row], tr("{cell} is read as a decimal number, but {reason}.", cell=text, reason=reason))

    def _decimal_marks(self, name: str) -> set[str]:
        """Those of a field's numbers that can be nothing else."""
        if name not in self._marks:
            texts = {item.strip() for cell in self.raw(name) if isinstance(cell, str) for item in cell.split(";")}
            numbers = (text for text in texts if NUMBER.fullmatch(ungrouped(text).replace(",", ".")))
            self._marks[name] = {decimal_mark(ungrouped(text)) for text in numbers if not GROUPED.fullmatch(text)} - {
                ""
            }
        return self._marks[name]

    def count_values(self) -> int:
        """How many measured values the rows hold, without reading them."""
        single = [self.raw(kind.field) for kind in Kind if self.has(kind.field)]
        listed = [self.texts(name) for name in ("angles", "distances") if self.has(name)]
        count = sum(len(cells) - cells.count(None) - cells.count("") for cells in single)
        return count + sum(text.count(";") + 1 for texts in listed for text in texts if text)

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
        cells = self.raw(name) if self.has(name) else []
        plain = (
            set(map(type, cells)) <= {float, type(None)} and len(set(units)) == 1 and AngleUnit.PACKED not in units[:1]
        )
        if plain and cells and name not in self.stated and name not in _AZIMUTHS:
            values = np.array(cells, float) * angle_of(1.0, units[0])
            cells = cells if (np.abs(values) > 4 * np.pi).any() else []  # read singly only to name the row
        for row, cell in enumerate(cells):
            if cell is not None:
                values[row] = self.angle(row, name, cell, units[row])
        if name == "zenith" and is_called(self.matched.get(name, ""), words.VERTICAL):
            text = tr(
                "{field} is far from 90°, so it may be counted from the horizon. Give zenith angles, in a field "
                "named “zenith”.",
                field=self.matched[name],
            )
            self.refuse(np.abs(np.sin(values)) < math.sqrt(0.5), text)
        return values

    def number(self, row: int, name: str, cell: Any) -> float:
        try:
            return number_of(self._bare(name, cell) if isinstance(cell, str) else cell) * self._scales.get(name, 1.0)
        except ValueError as error:
            raise self.bad_cell(row, name, cell, str(error)) from None

    def _bare(self, name: str, cell: str) -> str:
        """Without thousands separators, or a unit that repeats the header's. A dash is an empty cell."""
        text = cell.strip()
        if text[-1:].isalpha() and " " in text:
            number, unit = text.rsplit(" ", 1)
            text = number if split_header(unit) == ((), self.stated.get(name)) else text
        return "" if text in words.DASHES else ungrouped(text)

    def angle(self, row: int, name: str, cell: Any, unit: AngleUnit) -> float:
        if isinstance(cell, str) and cell.strip() in words.DASHES:
            return math.nan
        if name in self.stated:
            unit = _stated_angle(self.stated[name], unit)
        text = text_of(cell) if name == "azimuth" else ""
        if text and (self._rhumbs or text.startswith(f"{NO_QUADRANT}:")) and not quadrant_of(text):
            raise self.bad_cell(row, name, cell, tr("it names no quadrant, as NE 45°30′ does"))
        try:
            return azimuth_of(cell, unit) if name in _AZIMUTHS else angle_of(cell, unit)
        except ValueError as error:
            reason = tr("{reason} (angles may be written 12.5, 12-55-51.7 or 12°55′51.7″)", reason=error)
            raise self.bad_cell(row, name, cell, reason) from None

    def warn_of_angle_unit(self, cells: list[Any]) -> None:
        """Warn if cells that are taken for decimal degrees look like gon or packed D.MMSS."""
        texts = (text_of(cell).replace(",", ".") for cell in cells)
        numbers = np.unique([abs(float(text)) for text in texts if NUMBER.fullmatch(text)])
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
            spellings = {cell.strip() for cell in self.raw(name) if isinstance(cell, str)}
            twins = sorted(f"{text_of(cell)} / {cell}" for cell in spellings if cell != text_of(cell) in spellings)
            if twins:
                self.log.warn(
                    tr("{title}: these are taken as one point: {names}.", title=self.title, names=listing(twins))
                )

    def angle_units(self, default: AngleUnit) -> list[AngleUnit]:
        """Each row's unit: its ang_unit; else the one that the headers state; else `default`."""
        stated = {unit for name, unit in self.stated.items() if name in ANGLE_FIELDS}
        shared = _stated_angle(min(stated), default) if len(stated) == 1 else default
        if shared != default:
            bare = frozenset(name for name in ANGLE_FIELDS if any(map(is_bare, self.texts(name))))
            # Text that explains itself is often headed °′″, which says nothing of the other columns.
            if stated == {"dms"} and not any(map(self._is_packed, bare & self.stated.keys())):
                shared = default
            self._warn_of_unstated(bare | {"angles"}, shared != default)
        units = self._units("ang_unit", ANGLE_UNITS, shared, "deg, dms, gon")
        if stated and self.has("ang_unit"):
            gon = {unit == "gon" for unit in stated}
            self._refuse_other_unit("ang_unit", [(unit == AngleUnit.GON) not in gon for unit in units])
        return units

    def _is_packed(self, name: str) -> bool:
        return any(is_bare(text) and not text.isdigit() for text in self.texts(name))

    def length_units(self, default: float, chosen: float | None = None) -> Floats:
        """Metres per unit in each row: its len_unit; else the unit that the headers state; else `default`."""
        # A header's "ft" is the foot that is in use, or that the user has `chosen`.
        shared = US_FOOT if self._length == FOOT and US_FOOT in (default, chosen) else self._length or default
        self._warn_of_unstated(LENGTH_FIELDS, self._length is not None and (default or chosen or shared) != shared)
        units = np.array(self._units("len_unit", LENGTH_UNITS, shared, "m, ft, usft"), dtype=float)
        if self._length is not None:
            self._refuse_other_unit("len_unit", np.abs(units - shared) > 1e-3)
        return units

    def _warn_of_unstated(self, names: frozenset[str], differs: bool) -> None:
        unstated = [column for name, column in self.matched.items() if name in names and name not in self.stated]
        if differs and unstated:
            text = tr(
                "{title}: no unit is stated for {fields}, so that of the other headers is used.",
                title=self.title,
                fields=listing(unstated),
            )
            self.log.warn(text)

    def _refuse_other_unit(self, name: str, rows: Any) -> None:
        self.refuse(rows, tr("{field} contradicts the unit in the header. Correct one of them.", field=name))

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
            tr("{title}, row {row}{label}: {text}", title=self.title, row=self.row_numbers[row], label=label, text=text)
        )

    def refuse(self, rows: Flags, text: str) -> None:
        """Raise an error for the first of these rows, if there is one."""
        for row in np.flatnonzero(rows):
            raise self.error(row, text)

    def bad_cell(self, row: int, name: str, cell: Any, reason: str) -> InputError:
        text = tr(
            "field {field} holds “{cell}”, but {reason}. Correct it or leave it empty.",
            field=self.matched.get(name, name),
            cell=(cell.strip() if isinstance(cell, str) else text_of(cell))[:60],
            reason=reason,
        )
        return self.error(row, text)

    def warn(self, rows: Any, text: str) -> None:
        if len(rows):
            numbers = listing(self.row_numbers[row] for row in rows)
            text = tr("{title}, row {rows}: {text}", title=self.title, rows=numbers, text=text)
            names = self.raw("id" if self.has("id") else "station")
            points = filter(None, (text_of(names[row]) for row in rows))
            # The rows of a finding are those of the observations. A table of points has its names.
            own = () if self.has("id") else (self.row_numbers[row] for row in rows)
            self.log.warn(Finding("data", "warning", text, "", points, own))


def _plain_numbers(cells: list[Any]) -> Floats | None:
    """The whole column at once, if it holds nothing but numbers, or nothing but digits with a decimal point."""
    kinds = set(map(type, cells)) - {type(None)}
    if kinds <= {float, int} or (kinds == {str} and _PLAIN_NUMBERS.fullmatch("".join(filter(None, cells)))):
        with suppress(ValueError, OverflowError):
            values = np.array([math.nan if cell is None or cell == "" else float(cell) for cell in cells], dtype=float)
            return None if (np.abs(values) > LARGEST).any() else values
    return None


def _stated_angle(stated: str, otherwise: AngleUnit) -> AngleUnit:
    """Packed D.MMSS are degrees too, so a header's "°" does not overrule that choice."""
    return otherwise if stated == "deg" and otherwise == AngleUnit.PACKED else ANGLES[stated]


def _spelt_alike(name: str, cells: list[Any]) -> list[Any]:
    if name == "stations":
        return [";".join(map(text_of, cell.split(";"))) if isinstance(cell, str) else cell for cell in cells]
    known = words.CELL_WORDS.get(name)
    if known is None:
        return cells
    english = {cell: known.get(words.plain(cell), cell) for cell in set(cells) if isinstance(cell, str)}
    return [english.get(cell, cell) for cell in cells]


def _joined_name(column: str, table: Table, columns: Mapping[str, Any]) -> str:
    """A column of degrees has another name once its minutes and seconds are joined to it."""
    joined = f"{part_of(column)[0]} °′″"
    return joined if column in table.columns and column not in columns and joined in columns else column
