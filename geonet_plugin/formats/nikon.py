"""Reader of Nikon RAW 2.00."""

from __future__ import annotations

import math
import re

from ..network.messages import Log, tr
from ..network.units import FOOT, US_FOOT, AngleUnit
from .book.field_book import SOME_FOOT, FieldBook, ImportOptions, Point, Reading
from .book.rounds import wrapped
from .parsing.occupations import SAME_ZERO, Backsight, CollectorReader, mark_name
from .parsing.text import ENDS_IN_TEXT, check_end, cut_short, first_lines, lines_of, setting_at

NAME = "Nikon RAW"
_HEADER = re.compile(r"\s*CO,\s*(?:.{0,20}RAW data format|Dist Units:|Angle Units:)", re.IGNORECASE)
_STATION = re.compile(r"\s*ST,[^,]+(?:,[^,]*){3}(?:,[\d. -]*){3}$")
_SIGHT = re.compile(r"\s*(?:SS|F1),[^,]*(?:,[\d. -]*){4},\s*\d\d?:\d\d")
_LENGTHS = {
    **dict.fromkeys(("metres", "meters", "metre", "meter"), 1.0),
    **dict.fromkeys(("feetus", "usfeet", "usft"), US_FOOT),
    **dict.fromkeys(("feetint", "feetintl", "intfeet", "intlfeet", "feetinternational", "ift"), FOOT),
    "feet": SOME_FOOT,
}
_ANGLES = {"dddmmss": AngleUnit.PACKED, **dict.fromkeys(("gons", "gon", "grads"), AngleUnit.GON)}
_VERTICALS = {"zenith": "zenith", "horizon": "horizon", "horizontal": "horizon", "compass": "compass"}


def recognises(content: bytes) -> bool:
    lines = first_lines(content)
    return any(map(_HEADER.match, lines)) or (any(map(_STATION.match, lines)) and any(map(_SIGHT.match, lines)))


def read(content: bytes, options: ImportOptions, log: Log) -> FieldBook:
    reader = _Reader(options)
    lines = lines_of(content, options.encoding, log)
    for line, text in lines:
        log.progress()
        kind, *fields = (field.strip() for field in text.split(","))
        if kind == "CO":
            reader.comment(line, ",".join(fields))
        elif kind.startswith("*"):
            reader.book.skip(tr("records that were taken again"), line)
        elif kind in ("UP", "MP", "CC", "RE", "MC"):
            reader.point(line, kind, _at_least(line, fields, 5))
        elif kind == "ST":
            reader.station(line, _at_least(line, fields, 7))
        elif kind in ("F1", "F2", "SS"):
            reader.sight(line, kind, _at_least(line, fields, 6))
        elif kind in ("CP", "SO"):
            reader.sight(line, kind, [*fields[:1], *_at_least(line, fields, 7)[2:]])
        else:
            reader.cautions.unread(line, kind)
    check_end(content, lines, log, rf"^CO|:\d\d|{ENDS_IN_TEXT}")  # a sight's time follows its values
    reader.place_face_sights()
    return reader.job.finish(log)


def _at_least(line: int, fields: list[str], count: int) -> list[str]:
    if len(fields) < count:
        raise cut_short(line)
    return fields


class _Reader(CollectorReader):
    def __init__(self, options: ImportOptions) -> None:
        super().__init__(options)
        self.east_first = bool(options.east_first)
        self.vertical = "zenith"
        self.from_north = True
        self.zero_to_backsight: bool | None = None
        self.ordered = False
        self.hi: float | None = None
        self.opening: list[Reading] | None = None  # the F1 and F2 sights that follow the station record
        self.two_zeros = False

    def comment(self, line: int, text: str) -> None:
        name, _, value = text.partition(":")
        key = name.strip().lower()
        if key == "dist units":
            self.units.metres = setting_at(line, name, value, _LENGTHS)
        elif key == "angle units":
            self.units.angles = setting_at(line, name, value, _ANGLES)
        elif key == "zero va":
            self.vertical = setting_at(line, name, value, _VERTICALS)
        elif key == "zero azimuth":
            self.from_north = setting_at(line, name, value, {"north": True, "south": False})
        elif key == "coord order":
            self.east_first = setting_at(line, name, value, {"nez": False, "enz": True})
            self.ordered = True
        elif key == "ha raw data":
            self.zero_to_backsight = setting_at(line, name, value, {"azimuth": False, "hazerotobs": True})
        else:
            self.book.skip(tr("notes"), line)
            return
        self.book.count(tr("settings"))

    def point(self, line: int, kind: str, fields: list[str]) -> None:
        first, second, h = (self.units.length(line, tr("a coordinate"), text) for text in fields[2:5])
        e, n = (first, second) if self.east_first else (second, first)
        self.book.state_order(self.east_first, self.ordered)
        self.job.point(Point(fields[0], line, e, n, h, computed=kind not in ("UP", "MP")))

    def station(self, line: int, fields: list[str]) -> None:
        self.place_face_sights()
        self.hi = self.units.length(line, tr("the instrument height"), fields[4])
        azimuth = self.units.angle(line, tr("the backsight's azimuth"), fields[5])
        circle = self.units.angle(line, tr("the backsight's circle reading"), fields[6])
        expected = 0.0 if self.zero_to_backsight else azimuth
        if circle is None:
            circle = None if self.zero_to_backsight is None else expected
        elif (
            self.zero_to_backsight is not None and expected is not None and abs(wrapped(circle - expected)) > SAME_ZERO
        ):
            text = tr("the backsight's circle reading contradicts “HA Raw data”. It is used; check the orientation.")
            self.cautions.add(line, text)
        self.job.occupy(fields[0], line, self.hi)
        self.job.orient(Backsight(fields[2], line, circle, azimuth if self.from_north else None))
        self.book.count(tr("stations"))
        self.opening, self.two_zeros = [], False

    def sight(self, line: int, kind: str, fields: list[str]) -> None:
        reading = Reading(fields[0], line, hi=self.hi, ht=self.units.length(line, tr("the target height"), fields[1]))
        reading.slope_dist = self.units.length(line, tr("the slope distance"), fields[2])
        reading.direction = self.units.angle(line, tr("the horizontal angle"), fields[3])
        reading.zenith = self.units.angle(line, tr("the vertical angle"), fields[4])
        if reading.zenith is None:
            reading.face = 2 if kind == "F2" else None
        elif self.vertical != "zenith":
            self.book.state(tr("vertical angles from the horizon"))
            reading.zenith = (math.pi / 2 - reading.zenith) % math.tau
            if self.vertical == "compass" and kind == "F2" and reading.zenith < math.pi:
                reading.zenith = math.tau - reading.zenith
        by_face = kind in ("F1", "F2")
        if by_face and self.opening is not None:
            self.opening.append(reading)
            return
        self.place_face_sights()
        if by_face and self.two_zeros:
            reading.direction = None
            text = tr("the horizontal angle is not used, as F1 and SS records of this station differ in their zero.")
            self.cautions.add(line, text)
        self.job.add(reading)

    def place_face_sights(self) -> None:
        """The sights of a station setup may count from the backsight while the later ones are azimuths."""
        opening, back, self.opening = self.opening or [], self.job.backsight, None
        if not opening or back is None:
            return
        for reading in opening:
            if not reading.target:
                reading.target = back.name = back.name or mark_name(self.job.station, back.line)
        first = next((one for one in opening if one.target == back.name and one.direction is not None), None)
        shift = 0.0
        if first and first.direction is not None and back.circle is not None:
            shift = wrapped(back.circle - first.direction + math.pi * first.in_face_two)
            self.two_zeros = abs(shift) > (SAME_ZERO if first.direction else 0.0)
        elif back.circle:
            # Nothing ties these sights to the circle of the later ones.
            self.job.orient(None)
        for reading in opening:
            if self.two_zeros and reading.direction is not None:
                reading.direction = (reading.direction + shift) % math.tau
            self.job.add(reading)
        if self.job.backsight is None:
            self.job.orient(back)
