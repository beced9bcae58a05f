"""The lines of a Trimble or Zeiss M5 file: a kind, a text block and up to three values."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ..network.messages import tr
from ..network.units import AngleUnit
from .book.field_book import MIL, FieldBook, ImportOptions
from .parsing.text import angle_at, bad_field, cut_short, number_at

START = re.compile(r"For[ _]M5\|")
_ANGLE_UNITS = {"dms": AngleUnit.PACKED, "deg": AngleUnit.DEGREES, "gon": AngleUnit.GON, "grd": AngleUnit.GON}


@dataclass
class Record:
    line: int
    kind: str
    text: str
    values: dict[str, str]  # by identifier: the number and its unit
    book: FieldBook
    options: ImportOptions

    @classmethod
    def of(cls, line: int, text: str, book: FieldBook, options: ImportOptions) -> Record:
        blocks = text.split("|")
        if not START.match(text) or len(blocks) != 7 or len(blocks[2]) != 31:
            raise cut_short(line)
        values = {block[:2].strip(): block[2:].strip() for block in blocks[3:6] if block.strip()}
        return cls(line, blocks[2][:3].strip(), blocks[2][4:], values, book, options)

    def _split(self, identifiers: tuple[str, ...]) -> tuple[str, str, str]:
        """The first of these values that the record has: identifier, number and unit."""
        for name in identifiers:
            if name in self.values:
                number, _, unit = self.values[name].rpartition(" ")
                if not number and not unit.isalpha() and unit:
                    raise bad_field(self.line, name, unit, tr("its unit is missing"))
                return name, number.strip(), unit.lower()
        return "", "", ""

    def length(self, *identifiers: str) -> float | None:
        name, number, unit = self._split(identifiers)
        if not number.strip("-"):
            return None
        if unit == "ft":
            return number_at(self.line, name, number, self.book.foot(self.options))
        if unit != "m":
            raise bad_field(self.line, name, self.values[name], tr("its unit must be m or ft"))
        self.book.state_lengths(1.0)
        return number_at(self.line, name, number)

    def angle(self, identifier: str) -> float | None:
        name, number, unit = self._split((identifier,))
        if not number.strip("-"):
            return None
        if unit == "mil":
            self.book.state(tr("angles in mils"))
            return number_at(self.line, name, number, MIL)
        if unit not in _ANGLE_UNITS:
            raise bad_field(self.line, name, self.values[name], tr("its unit must be DMS, deg, gon or mil"))
        self.book.state_angles(_ANGLE_UNITS[unit])
        return angle_at(self.line, name, number, _ANGLE_UNITS[unit])
