"""The settings of a STAR*NET data file: its inline options, and what stands in for the project file."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass

from ..network.messages import InputError, tr
from ..network.units import ARCSECOND, DEGREE, FOOT, GON, US_FOOT, AngleUnit
from .book.field_book import SOME_FOOT, ImportOptions, line_error
from .parsing.cautions import Cautions
from .parsing.file_units import FileUnits
from .parsing.text import angle_at, bad_field, bearing_at, number_at

DASHED = re.compile(r"[+-]?\d+-\d+-\d+(?:\.\d*)?")
BEARING = re.compile(r"([NS])(\d+-\d+-\d+(?:\.\d*)?|\d+\.\d+)([EW])", re.IGNORECASE)
_LENGTHS = {"METERS": 1.0, "METRES": 1.0, "FEETUS": US_FOOT, "FEETINT": FOOT, "FEET": SOME_FOOT}
_READ = ("2D", "3D", "UNITS", "ORDER", "DELTA", "DATA", "SEPARATOR", "LWEIGHT", "MULTIPLIER", "SCALE")
_LISTING_ONLY = ("RELATIVE", "PTOLERANCE", "LONGITUDE", "NORMALIZE", "LOSTSTATIONS", "REDUCE", "COPYINPUT")
_ADJUSTMENT = ("INSTRUMENT", "ADDCENTERING", "EDM", "REFRACTION", "CURVE", "VLEVEL", "GPS", "ELEVATION")


@dataclass(frozen=True)
class Record:
    line: int
    code: str  # in capitals
    fields: list[str]

    def error(self, text: str) -> InputError:
        return line_error(self.line, text)


def spelt_out(word: str, choices: Iterable[str]) -> str:
    """The keyword that `word` is short for, or "" if that is not clear."""
    word = word.upper()
    found = [choice for choice in choices if word and choice.startswith(word)]
    return word if word in found else found[0] if len(found) == 1 else ""


class Conventions:
    """What holds at the current line. None means that the file has not said."""

    def __init__(self, options: ImportOptions, cautions: Cautions) -> None:
        self.options, self.cautions, self.book = options, cautions, cautions.book
        self.units = FileUnits(self.book, options)
        self.multiplier = 1.0
        self.east_first: bool | None = None
        self.at_first: bool | None = None
        self.three_d: bool | None = None
        self.delta: bool | None = None
        self.turns: bool | None = None
        self.separator = "-"
        self.reading = True

    def length(self, line: int, name: str, text: str) -> float:
        return (self.units.length(line, name, text) or 0.0) * self.multiplier

    def degrees(self, line: int, name: str, text: str) -> float:
        unit = AngleUnit.PACKED if DASHED.fullmatch(text) else self.units.known_angles
        if not DASHED.fullmatch(text):
            number = number_at(line, name, text)
            if not number:
                return 0.0
        if unit is None:
            raise line_error(line, tr("the angle {text} may be in gon or D.MMSS. Set the unit of angles.", text=text))
        self.book.state_angles(unit, self.units.angles is not None or bool(DASHED.fullmatch(text)))
        return (angle_at(line, name, text, unit) or 0.0) / DEGREE

    def azimuth(self, line: int, text: str) -> float:
        match = BEARING.fullmatch(text)
        angle = self.degrees(line, tr("the azimuth"), match[2] if match else text)
        return bearing_at(line, tr("the azimuth"), match, angle * DEGREE) / DEGREE if match else angle % 360

    def seconds(self, line: int, text: str) -> float:
        """An angle's standard error, which is in milligon where angles are in gon."""
        factor = GON / 1000 / ARCSECOND if self.units.known_angles == AngleUnit.GON else 1.0
        return number_at(line, tr("the standard error"), text, factor) or 0.0

    def apply(self, record: Record) -> None:
        name = spelt_out(record.code[1:], (*_READ, *_LISTING_ONLY, *_ADJUSTMENT, "INCLUDE"))
        line, first = record.line, "".join(record.fields[:1])
        if name == "DATA":
            self.reading = self._choice(record, first, ("ON", "OFF")) == "ON" if first else not self.reading
        elif not self.reading:
            return
        elif name in ("2D", "3D"):
            self.three_d = name == "3D"
        elif name == "UNITS":
            self._units(record)
        elif name == "ORDER":
            self._order(record)
        elif name == "DELTA":
            self.delta = self._choice(record, first, ("ON", "OFF")) == "ON"
        elif name == "LWEIGHT":
            self.turns = self._choice(record, first, ("TURNS", "LENGTH", "DISTANCE")) == "TURNS" if first else None
        elif name == "SEPARATOR":
            self.separator = first[:1] or "-"
        elif name == "MULTIPLIER":
            self.multiplier = number_at(line, record.code, first) or 1.0
            if self.multiplier < 0:
                raise bad_field(line, record.code, first, tr("it must be above zero"))
        elif name == "SCALE":
            self.cautions.scale(line, number_at(line, record.code, first))
        elif name == "INCLUDE":
            self.cautions.add(line, tr("the included file is not read. Import it together with this one."))
        elif name in _ADJUSTMENT:
            text = tr("the option .{name} is not applied. Set its equivalent when adjusting.", name=name)
            self.cautions.add(line, text)
        elif name not in _LISTING_ONLY and first.upper() != "OFF":
            text = tr(
                "the option {name} is not read, and may change what follows. Apply it to the values, and delete it.",
                name=record.code[:30],
            )
            raise record.error(text)
        self.book.count(tr("settings"))

    def _choice(self, record: Record, word: str, choices: Iterable[str]) -> str:
        choice = spelt_out(word, choices)
        if not choice:
            raise bad_field(record.line, record.code, word, tr("that setting is not known"))
        return choice

    def _units(self, record: Record) -> None:
        if not record.fields:
            self.units.metres = self.units.angles = None
        for word in record.fields:
            short = "METERS" if "METERS".startswith(word.upper()) else word
            choice = self._choice(record, short, (*_LENGTHS, "DMS", "GONS"))
            if choice in _LENGTHS:
                self.units.metres = _LENGTHS[choice]
            else:
                self.units.angles = AngleUnit.PACKED if choice == "DMS" else AngleUnit.GON

    def _order(self, record: Record) -> None:
        if not record.fields:
            self.east_first = self.at_first = None
        for word in record.fields:
            choice = self._choice(record, word.replace("-", ""), ("NE", "EN", "ATFROMTO", "FROMATTO"))
            if choice in ("NE", "EN"):
                self.east_first = choice == "EN"
            else:
                self.at_first = choice == "ATFROMTO"
