"""The units in force at the current line of a text file: those that it has stated, else the user's."""

from __future__ import annotations

from ...network.units import AngleUnit
from ..book.field_book import SOME_FOOT, FieldBook, ImportOptions
from .text import angle_at, number_at


class FileUnits:
    """A reader sets `metres` and `angles` when the file states them. Each unit is noted for the log once it is used."""

    def __init__(self, book: FieldBook, options: ImportOptions) -> None:
        self.book, self.options = book, options
        self.metres: float | None = None  # per unit, or SOME_FOOT
        self.angles: AngleUnit | None = None

    @property
    def known_angles(self) -> AngleUnit | None:
        return self.options.angle_unit if self.angles is None else self.angles

    def factor(self) -> float:
        """Metres per unit of length."""
        if self.metres == SOME_FOOT:
            return self.book.foot(self.options)
        metres = self.metres or self.options.metres
        self.book.state_lengths(metres, self.metres is not None)
        return metres

    def length(self, line: int, name: str, text: str) -> float | None:
        return number_at(line, name, text, self.factor()) if text else None

    def angle(self, line: int, name: str, text: str) -> float | None:
        """Data collectors write D.MMSS unless they say otherwise."""
        unit = AngleUnit.PACKED if self.known_angles is None else self.known_angles
        if text:
            self.book.state_angles(unit, self.angles is not None)
        return angle_at(line, name, text, unit)
