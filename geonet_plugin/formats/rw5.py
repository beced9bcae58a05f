"""Reader of Carlson and TDS RW5."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass

from ..network.messages import Log, tr
from ..network.units import US_FOOT, AngleUnit
from .book.field_book import SOME_FOOT, FieldBook, ImportOptions, Point, Reading, line_error
from .book.rounds import wrapped
from .parsing.occupations import SAME_ZERO, Backsight, CollectorReader
from .parsing.text import bad_field, bearing_at, check_end, first_lines, lines_of, number_at, setting_at

NAME = "Carlson RW5"
_RECORD = re.compile(r"\s*(?:(?:--)?JB,NM|(?:--)?MO,(?:AD|UN)\d|SP,PN.*,N |(?:OC|BK|SS|TR|BD|FD),OP|LS,H[IR][\d.-])")
_SIGHTS = ("SS", "TR", "OB", "BD", "BR", "FD", "FR")
_HORIZONTAL = ("AR", "AL", "DR", "DL", "AZ", "BR")
_SIGHT_TAGS = frozenset((*_HORIZONTAL, "OP", "FP", "ZE", "VA", "CE", "SD", "HD"))
_NOTES = ("JB", "AT", "FC", "CF", "DE", "SD", "SL", "SR", "DL", "OE")  # job, attributes and stake-out reports
_PACKED = re.compile(r"\d+\.[0-5]\d[0-5]\d+")


def recognises(content: bytes) -> bool:
    return any(_RECORD.match(line) for line in first_lines(content))


def read(content: bytes, options: ImportOptions, log: Log) -> FieldBook:
    lines = [(number, text.strip()) for number, text in lines_of(content, options.encoding, log)]
    live_mode = any(text.startswith("MO,") for _, text in lines)
    reader = _Reader(options)
    for number, text in lines:
        log.progress()
        if text.startswith("--MO,") and not live_mode:
            text = text[2:]
        if text.startswith("--"):
            reader.comment(number, text)
        else:
            reader.take(_Record.of(number, text))
    check_end(content, lines, log, "--")
    return reader.finish(log)


@dataclass
class _Record:
    line: int
    kind: str
    fields: dict[str, str]

    @classmethod
    def of(cls, line: int, text: str) -> _Record:
        kind, *parts = re.split(r",\s*--", text)[0].split(",")
        tagged = [(part.lstrip()[:2].rstrip(), part.lstrip()[2:].strip()) for part in parts if part.strip()]
        record = cls(line, kind.strip().upper(), dict(tagged))
        if len(record.fields) < len(tagged) and record.kind in (*_SIGHTS, "SP", "OC", "BK", "LS"):
            raise line_error(line, tr("a field occurs twice. Two lines may have been joined; correct the file."))
        return record

    def get(self, tag: str) -> str:
        return self.fields.get(tag, "")


class _Reader(CollectorReader):
    def __init__(self, options: ImportOptions) -> None:
        super().__init__(options)
        self.north = 0.0  # the file's azimuth of north
        self.hi: float | None = None
        self.ht: float | None = None
        self.traversed_to = ""
        self.resected = False
        self.given: dict[str, Point] = {}
        self.gon_texts: dict[str, int] = {}

    def length(self, record: _Record, tag: str) -> float | None:
        return self.units.length(record.line, tag, record.get(tag))

    def angle(self, record: _Record, tag: str, text: str | None = None) -> float | None:
        text = record.get(tag) if text is None else text
        if text and self.units.known_angles == AngleUnit.GON:
            self.gon_texts.setdefault(text, record.line)
        return self.units.angle(record.line, tag, text)

    def comment(self, line: int, text: str) -> None:
        if text.startswith("--GS,"):
            self.cautions.unread(line, "--GS")
        else:
            self.book.skip(tr("means of the collector") if text.startswith("--SS,") else tr("notes"), line)

    def take(self, record: _Record) -> None:
        kind = record.kind
        if kind in _SIGHTS:
            self.sight(record)
        elif kind == "MO":
            self.mode(record)
        elif kind == "LS":
            self.hi = self.length(record, "HI") if record.get("HI") else self.hi
            self.ht = self.length(record, "HR") if record.get("HR") else self.ht
            self.book.count(tr("instrument and target heights"))
        elif kind == "OC":
            self.station(record)
        elif kind == "BK":
            self.backsight(record)
        elif kind in ("SP", "AP", "GS"):
            point = self.point(record, "PN")
            point.computed = kind == "AP" or self.resected
            self.job.point(point)
            if not point.computed:
                self.given[point.name] = point
        elif kind in _NOTES:
            self.book.skip(tr("notes"), record.line)
        else:
            self.resected |= kind == "RS"
            self.cautions.unread(record.line, kind)

    def mode(self, record: _Record) -> None:
        line, units = record.line, self.units
        if record.get("UN"):
            units.metres = setting_at(line, "UN", record.get("UN"), {"0": SOME_FOOT, "1": 1.0, "2": US_FOOT})
        if record.get("AU"):
            units.angles = setting_at(line, "AU", record.get("AU"), {"0": AngleUnit.PACKED, "1": AngleUnit.GON})
        self.north = setting_at(line, "AD", record.get("AD"), {"": 0.0, "0": 0.0, "1": math.pi})
        self.cautions.scale(line, number_at(line, "SF", record.get("SF")))
        if number_at(line, "EO", record.get("EO")):
            text = tr("the EDM offset (EO) is not applied. Check whether the recorded distances contain it.")
            self.cautions.add(line, text)
        self.book.count(tr("settings"))

    def point(self, record: _Record, tag: str) -> Point:
        e, n, h = (self.length(record, name) for name in ("E", "N", "EL"))
        return Point(record.get(tag), record.line, e, n, h)

    def station(self, record: _Record) -> None:
        """The record repeats the collector's current coordinates of the point, whatever their origin."""
        point = self.point(record, "OP")
        self.job.occupy(point.name, record.line)
        self.book.count(tr("stations"))
        point.computed = self.resected or point.name in self.job.surveyed
        self.resected = False
        if point.e is None or point.n is None:
            return
        first = self.given.setdefault(point.name, point)
        if first is point:
            self.book.points.append(point)
        elif first.computed or first.e is None or first.n is None:
            return
        elif math.hypot(point.e - first.e, point.n - first.n) > 0.001:
            text = tr(
                "station {name} has other coordinates than in line {first}, which are kept. Check which are right.",
                name=point.name,
                first=first.line,
            )
            self.cautions.add(record.line, text)
        elif point.h is not None and (first.h is None or abs(point.h - first.h) > 0.001):
            text = tr(
                "the height of station {name} replaces that of line {first}. Check it before holding it.",
                name=point.name,
                first=first.line,
            )
            self.cautions.add(record.line, text)
            first.h = point.h

    def backsight(self, record: _Record) -> None:
        if record.get("OP") not in ("", self.job.station):
            self.job.occupy(record.get("OP"), record.line)
        azimuth = self.angle(record, "BS")
        azimuth = None if azimuth is None else azimuth + self.north
        self.job.orient(Backsight(record.get("BP"), record.line, self.angle(record, "BC"), azimuth))
        self.book.count(tr("backsights"))

    def sight(self, record: _Record) -> None:
        job, line = self.job, record.line
        unknown = sorted(record.fields.keys() - _SIGHT_TAGS)
        if unknown:
            self.cautions.add(line, tr("the field “{tag}” of the sight is not read. Check it.", tag=unknown[0]))
        station = record.get("OP") or job.station
        if station != job.station:
            left, back = job.station, job.backsight
            job.occupy(station, line)
            if station == self.traversed_to:  # a traverse shot moves on, and looks back at the station it left
                job.orient(Backsight(left, line, back.circle if back else 0.0))
        self.traversed_to = record.get("FP") if record.kind == "TR" else self.traversed_to
        reading = Reading(record.get("FP"), line, hi=self.hi, ht=self.ht)
        reading.zenith, elevation = self.angle(record, "ZE"), self.angle(record, "VA")
        if reading.zenith is None and elevation is not None:
            reading.zenith = (math.pi / 2 - elevation) % math.tau
        reading.slope_dist = self.length(record, "SD")
        reading.distance = None if reading.slope_dist else self.length(record, "HD")
        self.cautions.height_change(reading, self.length(record, "CE"))
        if reading.zenith is None and record.kind in ("BR", "FR"):
            reading.face = 2
        self.horizontal(record, reading)
        job.add(reading, opens_round=record.kind in ("BD", "BR"))

    def horizontal(self, record: _Record, reading: Reading) -> None:
        tag = next((tag for tag in _HORIZONTAL if record.get(tag)), "AR")
        angle = self.bearing(record) if tag == "BR" else self.angle(record, tag)
        back = self.job.backsight
        circle = (back.circle if back else None) or 0.0
        if angle is None or tag == "AR":
            reading.direction = angle
        elif tag in ("AZ", "BR"):
            azimuth = angle + (self.north if tag == "AZ" else 0.0)
            if back and back.azimuth is not None:
                reading.direction = (azimuth - back.azimuth + circle) % math.tau
            else:
                reading.azimuth = azimuth % math.tau
                self.cautions.azimuth(record.line)
        elif abs(wrapped(circle)) > SAME_ZERO:
            problem = tr("{tag} is ambiguous when the backsight circle is not zero. Give the angle as AR.", tag=tag)
            raise line_error(record.line, problem)
        else:
            turned = {"AL": -angle, "DR": math.pi + angle, "DL": math.pi - angle}[tag]
            reading.direction = (circle + turned) % math.tau

    def bearing(self, record: _Record) -> float:
        match = re.fullmatch(r"([NS])([\d.]+)([EW])", record.get("BR").upper())
        if not match:
            raise bad_field(record.line, "BR", record.get("BR"), tr("it is not a bearing such as N12.3045W"))
        return bearing_at(record.line, "BR", match, self.angle(record, "BR", match[2]) or 0.0)

    def finish(self, log: Log) -> FieldBook:
        # Some instruments write AU1 over degrees. One angle in gon passes for D.MMSS 36 times in 100.
        if len(self.gon_texts) >= 6 and all(_PACKED.fullmatch(text) for text in self.gon_texts):
            text = tr("angles are read as gon, yet all look like degrees, minutes and seconds. If so, set AU0 in MO.")
            self.cautions.add(min(self.gon_texts.values()), text)
        return self.job.finish(log)
