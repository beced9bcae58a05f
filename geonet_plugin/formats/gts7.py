"""Reader of Topcon GTS-7."""

from __future__ import annotations

import re

from ..network.messages import Log, tr
from ..network.units import AngleUnit
from .book.field_book import SOME_FOOT, FieldBook, ImportOptions, Point, Reading, line_error
from .parsing.coordinate_order import settle_order
from .parsing.occupations import Backsight, CollectorReader
from .parsing.text import check_end, cut_short, first_lines, lines_of, number_at, setting_at

NAME = "Topcon GTS-7"
_RECORD = re.compile(
    r"\s*(?:UNITS\s+[MF],\s*[DG]|STN\s+[^,]+,\s*[\d.-]+(?:,|\s*$)|(?:SD|HV|HD)\s+-?\d+\.\d+,\s*-?\d+\.)"
)
_NOTES = ("JOB", "NAME", "INST", "DATE", "TEMP", "ATMOS", "NOTE", "CTL", "CODE", "ATTR")


def recognises(content: bytes) -> bool:
    return len({line.split()[0] for line in first_lines(content) if _RECORD.match(line[:500])}) > 1


def read(content: bytes, options: ImportOptions, log: Log) -> FieldBook:
    reader = _Reader(options)
    lines = lines_of(content, options.encoding, log)
    for index, (line, text) in enumerate(lines):
        log.progress()
        keyword, *rest = text.split(None, 1)
        fields = [field.strip() for field in "".join(rest).split(",")]
        if not reader.take(line, keyword.upper(), fields):
            if index == 0 or keyword.upper() in _NOTES:  # the first line names the program
                reader.book.skip(tr("notes"), line)
            else:
                reader.cautions.unread(line, keyword)
    check_end(content, lines, log)
    reader.close_sight()
    book = reader.job.finish(log)
    if reader.unordered and not reader.ordered:
        settle_order(book, reader.east_first, options, log)
    return book


class _Reader(CollectorReader):
    def __init__(self, options: ImportOptions) -> None:
        super().__init__(options)
        self.east_first = options.east_first is not False
        self.ordered = self.unordered = False
        self.named = ""  # the point of the latest record, which coordinates refer to
        self.target: tuple[str, Reading] | None = None  # the keyword, name and height that await a measurement
        self.measured: list[Reading] = []  # held back, as an offset may follow
        self.located = False

    def take(self, line: int, keyword: str, fields: list[str]) -> bool:
        """False for a keyword that is not read."""
        first, second, third = [*fields, "", ""][:3]
        if keyword in ("STN", "BKB", "BS", "FS", "SS"):
            self.close_sight()
            self.named = first
        if keyword == "UNITS":
            self.units.metres = setting_at(line, keyword, first, {"m": 1.0, "f": SOME_FOOT})
            self.units.angles = setting_at(line, keyword, second, {"d": AngleUnit.PACKED, "g": AngleUnit.GON})
            self.book.count(tr("settings"))
        elif keyword == "SCALE":
            for text in (first, second):
                self.cautions.scale(line, number_at(line, keyword, text) or None)
            self.book.count(tr("settings"))
        elif keyword == "STN":
            self.job.occupy(first, line, self.units.length(line, tr("the instrument height"), second))
            self.book.count(tr("stations"))
        elif keyword == "BKB":
            azimuth = self.units.angle(line, tr("the backsight's azimuth"), second)
            circle = self.units.angle(line, tr("the backsight's circle reading"), third)
            self.job.orient(Backsight(first, line, circle, azimuth))
            self.book.count(tr("backsights"))
        elif keyword in ("BS", "FS", "SS"):
            self.target = keyword, Reading(first, line, ht=self.units.length(line, tr("the target height"), second))
        elif keyword in ("SD", "HV", "HD"):
            self.measurement(line, keyword, fields)
        elif keyword in ("XYZ", "NEZ", "ENZ"):
            self.point(line, keyword, [first, second, third])
        elif keyword == "OFFSET":
            self.offset(line, fields)
        else:
            return False
        return True

    def measurement(self, line: int, keyword: str, fields: list[str]) -> None:
        if self.target is None:
            raise line_error(line, tr("no BS, FS or SS record names the target of this measurement. Add one."))
        if len(fields) < (2 if keyword == "HV" else 3):
            raise cut_short(line)
        reading = Reading(self.target[1].target, line, ht=self.target[1].ht)
        reading.direction = self.units.angle(line, tr("the horizontal angle"), fields[0])
        if keyword == "HD":
            reading.distance = self.units.length(line, tr("the distance"), fields[1])
            reading.rise = self.units.length(line, tr("the height difference"), fields[2])
        else:
            reading.zenith = self.units.angle(line, tr("the vertical angle"), fields[1])
        if keyword == "SD":
            reading.slope_dist = self.units.length(line, tr("the slope distance"), fields[2])
        self.measured.append(reading)

    def offset(self, line: int, fields: list[str]) -> None:
        self.book.skip(tr("prism offsets"), line)
        if self.measured and any(number_at(line, "OFFSET", text) for text in fields):
            text = tr("the sight is to a prism beside the point (OFFSET), so it is not used. Reduce it by hand.")
            for reading in self.measured:
                self.cautions.skip(reading.line, tr("sights with an offset"), text)
            self.measured, self.target = [], None

    def point(self, line: int, keyword: str, fields: list[str]) -> None:
        first, second, h = (self.units.length(line, tr("a coordinate"), text) for text in fields)
        e, n = (first, second) if keyword == "ENZ" or (keyword == "XYZ" and self.east_first) else (second, first)
        self.ordered |= keyword != "XYZ"
        self.unordered |= keyword == "XYZ"
        sighted = bool(self.measured) or (self.target is not None and self.target[0] != "BS")
        self.job.point(Point(self.named, line, e, n, h, computed=sighted))
        self.located = True

    def close_sight(self) -> None:
        if self.target is not None:
            keyword, named = self.target
            back = self.job.backsight
            for reading in self.measured:
                if keyword == "BS" and back and not reading.target:
                    reading.target = back.name
                self.job.add(reading, opens_round=keyword == "BS" and back is not None and reading.target == back.name)
            if not self.measured and not self.located:
                text = tr("no measurement follows the target's record. The file may be damaged or cut short.")
                self.cautions.skip(named.line, tr("sights without a value"), text)
        self.target, self.measured, self.located = None, [], False
