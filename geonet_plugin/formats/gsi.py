"""Reader of Leica GSI-8 and GSI-16, from total stations and digital levels."""

from __future__ import annotations

import math
import re

from ..network.messages import Log, listing, tr
from ..network.units import DEGREE, GON, MM, AngleUnit
from .book.field_book import MIL, SOME_FOOT, FieldBook, ImportOptions, Point, Reading, Setup
from .parsing.cautions import Cautions
from .parsing.file_units import FileUnits
from .parsing.staff_readings import LevelRun, Staff
from .parsing.text import angle_at, bad_field, cut_short, ends_abruptly, first_lines, lines_of, number_at

NAME = "Leica GSI"
MOVED, SAME_STATION = 0.1, 0.02  # metres between the station positions that two sights imply
_START = re.compile(r"\*?\d\d[\d.]{4}[+-](.{8}|.{16})( \d\d[\d.]{4}[+-]|\s*$)")
_WORD = re.compile(r"\d\d[\d. ]{4}[+-]")
_DECIMALS = {"0": 3, "1": 3, "6": 4, "7": 4, "8": 5}
_STAFF = ("331", "332", "333", "334", "335", "336")
Words = dict[str, str]  # whole words by their index


def recognises(content: bytes) -> bool:
    lines = first_lines(content, 20)
    return 2 * sum(bool(_START.match(line)) for line in lines) >= len(lines) > 0


def read(content: bytes, options: ImportOptions, log: Log) -> FieldBook:
    lines = lines_of(content, options.encoding, log)
    records = [(line, _words(line, text)) for line, text in lines]
    reader = _Reader(options, log, records)
    for line, words in records:
        if not line % 1000:
            log.progress()
        reader.line, reader.words = line, words
        reader.record()
    if len(records) > 1 and ends_abruptly(content) and records[-1][1].keys() < records[-2][1].keys():
        log.warn(tr("Line {line} has fewer words than the one before. The file may be cut short.", line=reader.line))
    return reader.finish()


def _words(line: int, text: str) -> Words:
    """Cut by width, since text may hold blanks."""
    width = 23 if text.startswith("*") or text[15:16].strip() else 15
    text = text.removeprefix("*")
    words = {}
    for start in range(0, len(text.rstrip()), width + 1):
        word = text[start : start + width]
        if len(word) < width or not _WORD.match(word) or text[start + width : start + width + 1].strip():
            raise cut_short(line)
        # In a record's first word, the digits after 11 or 41 count the lines.
        counted = start == 0 and word[:2] in ("11", "41")
        index = word[:3] if word[2].isdigit() and not counted else word[:2]
        if index in words and index in ("11", "21", "22", "31", "32", *_STAFF):
            raise cut_short(line)
        words[index] = word
    return words


class _Reader:
    def __init__(self, options: ImportOptions, log: Log, records: list[tuple[int, Words]]) -> None:
        self.log = log
        self.book = FieldBook()
        self.cautions = Cautions(self.book)
        self.level = LevelRun(self.book, log)
        self.line = 0
        self.words: Words = {}
        units = {words[index][5] for _, words in records for index in ("31", "32", "81") if index in words}
        self.units = FileUnits(self.book, options)
        self.usual = SOME_FOOT if units & {"1", "7"} else 1.0 if units & _DECIMALS.keys() else None
        self.is_level = any(index in words for _, words in records for index in (*_STAFF, "330", "574"))
        self.opens_line = False
        self.ht: float | None = None
        self.place: tuple[float, float] | None = None  # of the station, as the sights' coordinates imply it
        self.stray: tuple[float, float] | None = None  # another place, implied by the latest sight alone
        self.unplaced = 0  # the latest sights without coordinates
        self.sighted: set[str] = set()
        self.doubts: dict[str, list[int]] = {"resection": [], "moved": []}

    def text(self, index: str) -> str:
        data = self.words[index][7:].strip() if index in self.words else ""
        return data.lstrip("0").strip() or data[:1]

    def digits(self, index: str) -> str | None:
        """Sign and digits, or None if the word is missing or holds dashes."""
        word = self.words.get(index)
        if word is None or re.fullmatch(r"[0 ]*[-.]+ *| +", word[7:]):
            return None
        if not re.fullmatch(r" *[0-9]+", word[7:]):
            raise bad_field(self.line, tr("word {index}", index=index), word, tr("it is not a number"))
        return word[6] + word[7:].replace(" ", "0")

    def length(self, index: str) -> float | None:
        digits = self.digits(index)
        if digits is None:
            return None
        name, unit = tr("word {index}", index=index), self.words[index][5]
        if unit not in _DECIMALS and unit != ".":
            raise bad_field(self.line, name, self.words[index], tr("its unit is not one of length"))
        decimals = _DECIMALS.get(unit, 3)
        return number_at(self.line, name, f"{digits[:-decimals]}.{digits[-decimals:]}", self.metres(unit))

    def metres(self, unit: str) -> float:
        """A word without a unit takes that of the file's distances."""
        self.units.metres = self.usual if unit == "." else SOME_FOOT if unit in "17" else 1.0
        return self.units.factor()

    def angle(self, index: str) -> float | None:
        digits = self.digits(index)
        if digits is None:
            return None
        name, word = tr("word {index}", index=index), self.words[index]
        if word[5] == "4":
            self.book.state_angles(AngleUnit.PACKED)
            return angle_at(self.line, name, f"{digits[:-5]}.{digits[-5:]}", AngleUnit.PACKED)
        if word[5] == "5":
            self.book.state(tr("angles in mils"))
            angle = int(digits) * 1e-4 * MIL
        elif word[5] in "23":
            self.book.state_angles(AngleUnit.GON if word[5] == "2" else AngleUnit.DEGREES)
            angle = int(digits) * 1e-5 * (GON if word[5] == "2" else DEGREE)
        else:
            raise bad_field(self.line, name, word, tr("its unit is not one of angles"))
        if abs(angle) > math.tau + 1e-9:
            raise bad_field(self.line, name, word, tr("it is more than a full circle"))
        return angle

    def coded_height(self, index: str) -> float | None:
        """A height typed into a code block: in thousandths, unless it has a decimal point."""
        text = self.text(index)
        if not text.strip("-."):
            return None
        factor = self.metres(".") * (1.0 if "." in text or "," in text else MM)
        return number_at(self.line, tr("word {index}", index=index), self.words[index][6] + text, factor)

    def record(self) -> None:
        words = self.words
        if "41" in words and "11" not in words:
            self.code()
        elif "11" not in words:
            self.book.skip(tr("summaries and settings"), self.line)
        elif self.is_level and "21" not in words and "22" not in words:
            self.levelled()
        elif "22" in words or "31" in words or "32" in words or ("21" in words and "84" not in words):
            self.sight()
        elif "84" in words or "86" in words or ("88" in words and "81" not in words):
            self.station()
        elif "81" in words or "83" in words:
            self.point(("81", "82", "83"), self.text("11") in self.sighted and not self.typed("81"))
            self.book.count(tr("points"))
        else:
            self.book.skip(tr("records without a measurement"), self.line)

    def typed(self, index: str) -> bool:
        return self.words.get(index, "")[4:5] == "1"

    def code(self) -> None:
        code = self.text("41")
        if code.startswith("?"):
            self.level.break_line()
            self.opens_line = True
            self.book.count(tr("line starts"))
        elif code in ("2", "21") and self.text("42").strip("-.") and not self.is_level:
            self.open(self.text("42"), self.coded_height("43"))
            self.book.count(tr("stations"))
        elif code == "3" and "42" in self.words and re.fullmatch(r"[\d.,]+", self.text("42")) and not self.is_level:
            self.ht = self.coded_height("42")
            self.book.count(tr("target heights"))
        else:
            self.book.skip(tr("code blocks"), self.line)

    def open(self, station: str, hi: float | None) -> Setup:
        self.book.setups.append(Setup(station, self.line, hi))
        self.place, self.stray, self.unplaced = None, None, 0
        return self.book.setups[-1]

    def point(self, indices: tuple[str, str, str], computed: bool) -> None:
        e, n, h = map(self.length, indices)
        if (e is None) != (n is None):
            raise cut_short(self.line)
        self.book.points.append(Point(self.text("11"), self.line, e, n, h, computed=computed))

    def station(self) -> None:
        name, resected = self.text("11"), self.words.get("84", "")[4:5] == "4"
        self.book.count(tr("stations"))
        self.point(("84", "85", "86"), resected or name in self.sighted)
        self.ht = self.length("87") if "87" in self.words else self.ht
        before = self.book.setups[-1] if self.book.setups else None
        if before and before.station == name and all(reading.line < before.line for reading in before.readings):
            before.hi = self.length("88") if "88" in self.words else before.hi
            return
        count, placed = self.unplaced, self.place is not None
        setup = self.open(name, self.length("88"))
        if not (resected and before and count):
            return
        # A free station's own sights come before its record, without coordinates. Word 25 orients them.
        if not placed and before.station not in ("", name):
            self.doubts["resection"].append(self.line)
            return
        sights = before.readings[-count:]
        del before.readings[-count:]
        turn = self.angle("25")
        for reading in sights:
            reading.hi = None if setup.hi is not None else reading.hi
            if reading.direction is not None:
                reading.direction += turn or 0.0
        setup.readings = sights
        if turn is None:
            self.open(name, setup.hi).resumes = True
        text = tr(
            "The sights in lines {lines} are taken as the resection of {station}, whose record follows them.",
            lines=listing(reading.line for reading in sights),
            station=name,
        )
        self.log.warn(text)

    def sight(self) -> None:
        self.ht = self.length("87") if "87" in self.words else self.ht
        hi = self.length("88")
        reading = Reading(self.text("11"), self.line, self.angle("21"), self.angle("22"), self.length("31"), hi=hi)
        reading.ht = self.ht
        if not (reading.slope_dist and reading.zenith):
            reading.distance = self.length("32")
            reading.slope_dist = None if reading.distance else reading.slope_dist
        if reading.zenith is None and self.length("33"):
            self.cautions.lone_rise(self.line)
        place = self.implied_station(reading)
        setup = self.setup_for(place, hi)
        setup.readings.append(reading)
        setup.hi = hi if setup.hi is None else setup.hi
        self.place = self.place or place
        self.unplaced = 0 if place else self.unplaced + 1
        if "81" in self.words and (reading.slope_dist or reading.distance):
            self.point(("81", "82", "83"), computed=True)
        if reading.slope_dist or reading.distance:
            self.sighted.add(reading.target)
        self.book.count(tr("sights"))

    def setup_for(self, place: tuple[float, float] | None, hi: float | None) -> Setup:
        """Where a station record is missing, only the coordinates or the instrument height show the move."""
        setup = self.book.setups[-1] if self.book.setups else self.open("", hi)
        stray, self.stray = self.stray, None
        if place and self.place and math.dist(place, self.place) > MOVED:
            if not stray or math.dist(place, stray) > SAME_STATION:
                self.stray = place
                self.doubts["moved"].append(self.line)
                return setup
            # Two sights in a row agree on another station, so the first of them was no mere offset.
            first = setup.readings.pop()
            self.doubts["moved"].pop()
            setup = self.open("", hi)
            setup.line, setup.readings = first.line, [first]
        elif hi is not None and setup.hi is not None and hi != setup.hi and setup.readings:
            if not setup.station:
                return self.open("", hi)
            if hi != setup.readings[-1].hi:
                self.doubts["moved"].append(self.line)
        return setup

    def implied_station(self, reading: Reading) -> tuple[float, float] | None:
        e, n = self.length("84"), self.length("85")
        if e is not None and n is not None:
            return e, n
        e, n = self.length("81"), self.length("82")
        zenith = reading.zenith or math.pi / 2
        reach = (reading.slope_dist or 0.0) * math.sin(zenith) or math.copysign(
            reading.distance or 0.0, math.sin(zenith)
        )
        if e is None or n is None or reading.direction is None or not reach:
            return None
        return e - reach * math.sin(reading.direction), n - reach * math.cos(reading.direction)

    def levelled(self) -> None:
        name, opens, self.opens_line = self.text("11"), self.opens_line, False
        readings = [(index, value) for index in _STAFF for value in [self.length(index)] if value is not None]
        for index, value in readings:
            staff = Staff(name, self.line, value, self.length("32"))
            if index in ("333", "334"):
                self.level.intermediate(staff)
            else:
                self.level.sight(staff, back=index in ("331", "335"), repeats=index in ("331", "332"))
        height = self.length("83")
        if "573" in self.words or "574" in self.words:
            self.level.close(height)
        if readings:
            return
        if opens and height is not None:
            self.level.start_height(name, self.line, height)
            self.book.count(tr("starting heights"))
        else:
            self.book.skip(tr("single readings") if "330" in self.words else tr("computed heights"), self.line)

    def finish(self) -> FieldBook:
        self.level.finish()
        self.cautions.report(self.log)
        texts = {
            "resection": tr(
                "The free stations in lines {lines} may have been resected with the sights just before them, which "
                "are read as part of the setup before. If so, move the station's line above those sights.",
                lines=listing(self.doubts["resection"]),
            ),
            "moved": tr(
                "The coordinates or the instrument height in lines {lines} do not fit the sights before them. A "
                "station record may be missing, or the target may have an offset, which is not read.",
                lines=listing(self.doubts["moved"]),
            ),
        }
        for doubt, lines in self.doubts.items():
            if lines:
                self.log.warn(texts[doubt])
        return self.book
