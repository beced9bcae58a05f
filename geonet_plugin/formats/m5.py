"""Reader of Trimble and Zeiss M5 files, from total stations and DiNi levels."""

from __future__ import annotations

import math
import re

from ..network.messages import Log, tr
from . import dini
from .book.field_book import FieldBook, ImportOptions, Point, Reading, Setup, line_error
from .m5_records import START, Record
from .parsing.cautions import Cautions
from .parsing.text import cut_short, first_lines, lines_of

NAME = "Trimble/Zeiss M5"
_STATIONING = re.compile(r"\b(KN|UN)\s*STAT\b", re.IGNORECASE)
# Where the point lies from the prism: further along the sight, and to the right of it.
_OFFSETS = {"Tv": (1, 0), "Th": (-1, 0), "Tl": (0, 1), "Tr": (0, -1)}


def recognises(content: bytes) -> bool:
    return any(START.match(line) for line in first_lines(content, 5))


def read(content: bytes, options: ImportOptions, log: Log) -> FieldBook:
    book = FieldBook()
    lines = [(line, text) for line, text in lines_of(content, options.encoding, log) if text.strip() != "END"]
    records = [Record.of(line, text, book, options) for line, text in lines]
    log.progress()
    staffs = {*dini.BACK, *dini.FORE, *dini.INTERMEDIATE}
    if any(record.kind.startswith("KD") for record in records) and (
        any(record.values.keys() & staffs for record in records) or not any("Hz" in record.values for record in records)
    ):
        dini.read_levelling(records, book, log)
        return book
    reader = _Reader(book, options, log)
    for record in records:
        if record.kind.startswith("T"):
            reader.settings(record)
        else:
            reader.point_record(record)
    reader.cautions.report(log)
    return book


class _Reader:
    def __init__(self, book: FieldBook, options: ImportOptions, log: Log) -> None:
        self.book = book
        self.options = options
        self.log = log
        self.code_at, self.name_at = 10, 15
        self.other_axes = False
        self.hi: float | None = None
        self.ht: float | None = None
        self.stationing = False  # from KN STAT or UN STAT until the next program
        self.free = False
        self.unoriented: list[Reading] = []
        self.backsights: list[Reading] = []  # waiting for the instrument height
        self.offsets: dict[str, Record] = {}
        self.sighted: set[str] = set()
        self.latest = ""  # the target of the record before, if that was a sight
        self.cautions = Cautions(book)

    def settings(self, record: Record) -> None:
        values, title = record.values, record.text.strip().upper()
        if _STATIONING.search(title):
            self.book.setups.append(Setup("", record.line))
            self.stationing, self.free = True, title.startswith("UN")
            self.unoriented, self.backsights = [], []
        elif title.startswith(("POLAR", "S-O", "START")):
            self.stationing = False
        self.heights(record)
        if values.get("21", "").isdecimal() and values.get("22", "").isdecimal():
            self.code_at, self.name_at = (max(int(values[key]) - 1, 0) for key in ("21", "22"))
        if "05" in values:
            self.other_axes = values["05"] == "2"
        if values.get("m", "1").rstrip("0").rstrip(".") != "1":
            text = tr("Line {line} sets a scale, which is not applied to the slope distances.", line=record.line)
            self.log.warn(text)
        if values.keys() & {"ih", "th", "Om", "21", "05"} or _STATIONING.search(title):
            self.book.count(tr("settings"))
        else:
            self.book.skip(tr("notes"), record.line)

    def heights(self, record: Record) -> None:
        """Heights and the orientation may stand in any record."""
        if "th" in record.values:
            self.ht = record.length("th")
        if "ih" in record.values:
            self.hi = record.length("ih")
            for reading in self.backsights:
                reading.hi = self.hi
        turn = record.angle("Om")
        if turn is not None and (self.stationing or self.unoriented):
            for reading in self.unoriented:
                reading.direction = (reading.direction or 0.0) + turn
            self.unoriented = []
        elif turn is not None and self.book.setups:
            self.resume(record.line)

    def resume(self, line: int) -> None:
        self.book.setups.append(Setup(self.book.setups[-1].station, line, resumes=True))

    def point_record(self, record: Record) -> None:
        name, code = record.text[self.name_at :][:12].strip(), record.text[self.code_at :][:5].strip()
        name = name or record.text.strip()
        values, latest, self.latest = record.values, self.latest, ""
        self.heights(record)
        if "#####" in record.text:
            self.book.skip(tr("cancelled records"), record.line)
        elif values.keys() & {"V2", "V3", "V4"}:
            text = tr("the vertical angle is not a zenith angle (V1). Set the instrument to zenith, and export again.")
            raise line_error(record.line, text)
        elif "Hz" in values:
            self.sight(record, name)
        elif values.keys() & {*_OFFSETS, "Ts"}:
            self.offsets[name] = record
            self.book.count(tr("target offsets"))
        elif values.keys() & {"X", "Y", "Z", "N", "E", "n", "e"}:
            is_station = self.stationing and code == "S"
            self.coordinates(record, name, name in self.sighted or name == latest or (is_station and self.free))
            if is_station:
                self.book.setups[-1].station = name
            self.book.count(tr("stations") if is_station else tr("coordinate records"))
        else:
            self.book.skip(tr("computed results"), record.line)

    def coordinates(self, record: Record, name: str, computed: bool) -> None:
        e, n = record.length("Y", "E", "e"), record.length("X", "N", "n")
        if (e is None) != (n is None):
            raise cut_short(record.line)
        if self.other_axes and "X" in record.values:
            if self.options.east_first is None:
                text = tr("the instrument's axes are not the usual X north, Y east. Set the order of coordinates.")
                raise line_error(record.line, text)
            e, n = (n, e) if self.options.east_first else (e, n)
        self.book.points.append(Point(name, record.line, e, n, record.length("Z"), computed=computed))

    def sight(self, record: Record, name: str) -> None:
        reading = Reading(name, record.line, record.angle("Hz"), record.angle("V1"), record.length("SD"))
        reading.distance, reading.hi, reading.ht = record.length("HD"), self.hi, self.ht
        if name in self.offsets:
            _move(reading, self.offsets.pop(name))
        if "h" in record.values and reading.zenith is None:
            self.cautions.lone_rise(record.line)
        measured = reading.slope_dist or reading.distance
        if not self.book.setups:
            self.book.setups.append(Setup("", record.line))
        if self.stationing and not self.book.setups[-1].station:
            self.unoriented += [reading] * (reading.direction is not None)
            self.backsights.append(reading)
            if not measured:  # no target height is asked for a mere orientation
                reading.keep_face_only()
        else:
            if self.unoriented:
                self.resume(record.line)
            self.unoriented, self.backsights = [], []
        self.book.setups[-1].readings.append(reading)
        self.latest = name
        if measured:
            self.sighted.add(name)
        self.book.count(tr("sights"))


def _move(reading: Reading, offset: Record) -> None:
    """Turn a sight to an eccentric prism into the sight to its point, which lies at the prism's height."""
    slope, zenith = reading.slope_dist, reading.zenith
    if not slope or zenith is None or reading.direction is None:
        raise line_error(offset.line, tr("this offset needs a sight with SD, Hz and V1. Export those values."))
    slope += offset.length("Ts") or 0.0
    along, across = abs(slope * math.sin(zenith)), 0.0
    for name, (forward, right) in _OFFSETS.items():
        along += forward * (offset.length(name) or 0.0)
        across += right * (offset.length(name) or 0.0)
    reach, rise = math.hypot(along, across), slope * math.cos(zenith)
    reading.direction += math.atan2(across, along)
    reading.slope_dist = math.hypot(reach, rise)
    reading.zenith = math.atan2(math.copysign(reach, math.sin(zenith)), rise) % math.tau
