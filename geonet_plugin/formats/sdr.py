"""Reader of Sokkia SDR33 and SDR2x."""

from __future__ import annotations

import math
import re
from typing import Optional

from ..network.messages import Log, listing, tr
from ..network.units import DEGREE, GON, MM, US_FOOT, AngleUnit
from .book.field_book import MIL, FieldBook, ImportOptions, Point, Reading, Setup, line_error
from .parsing.cautions import Cautions
from .parsing.occupations import Backsight
from .parsing.text import bad_field, cut_short, ends_abruptly, first_lines, lines_of, number_at, warn_of_cut

NAME = "Sokkia SDR"
_RECORD = re.compile(r"\d\d[A-Z][A-Z\d]")
# The names and the numbers with which each type of record starts.
_LAYOUT = {"02": (1, 4), "03": (0, 1), "05": (0, 2), "07": (2, 2), "08": (1, 3), "09": (2, 3), "11": (2, 3)}
_NOTABLE_PPM = 3.0
Numbers = list[Optional[float]]


def recognises(content: bytes) -> bool:
    lines = first_lines(content, 20)
    return any(re.match(r"00[A-Z]{2}SDR", line) for line in lines) or (
        len(lines) > 2 and all(map(_RECORD.match, lines)) and any(line.startswith("09F") for line in lines)
    )


def read(content: bytes, options: ImportOptions, log: Log) -> FieldBook:
    lines = lines_of(content, options.encoding, log)
    reader = _Reader(options, log, [text for _, text in lines])
    for line, text in lines:
        if not line % 1000:
            log.progress()
        reader.line, reader.text = line, text
        reader.record()
    if lines and ends_abruptly(content):
        reader.check_last([len(text) for _, text in lines[:-1] if text[:2] == reader.text[:2]])
    return reader.finish()


class _Reader:
    def __init__(self, options: ImportOptions, log: Log, texts: list[str]) -> None:
        self.options = options
        self.log = log
        self.texts = texts
        self.book = FieldBook()
        self.cautions = Cautions(self.book)
        self.line, self.text = 0, ""
        self.widths = (0, 0)  # of a name and of a number
        self.radians = self.metres = 1.0
        self.east_first = self.from_horizon = self.weather = self.by_nikon = False
        self.weather_units = "33"
        self.prism = 0.0
        self.ht: float | None = None
        self.bad_sights = 0
        self.occupation: list[Setup] = []
        self.backsights: list[tuple[Setup, Backsight]] = []
        self.reduced: list[Reading] = []
        self.sighted: set[str] = set()
        self.ppm: list[tuple[float, int]] = []

    def fields(self) -> tuple[list[str], Numbers]:
        (names, numbers), (name_width, width) = _LAYOUT[self.text[:2]], self.widths
        start = 4 + names * name_width
        texts = [self.text[4 + index * name_width :][:name_width].strip() for index in range(names)]
        if not all(texts):
            raise cut_short(self.line)
        cells = [self.text[start + index * width :][:width] for index in range(numbers)]
        if any(" " in cell.strip() for cell in cells):
            raise cut_short(self.line)
        return texts, [number_at(self.line, tr("a field"), cell) for cell in cells]

    def length(self, value: float | None) -> float | None:
        return None if value is None else value * self.metres

    def angle(self, value: float | None) -> float | None:
        if value is not None and abs(value * self.radians) > math.tau + 1e-6:
            raise bad_field(self.line, tr("an angle"), f"{value:g}", tr("it is more than a full circle"))
        return None if value is None else value * self.radians

    def record(self) -> None:
        kind = self.text[:2]
        actions = {
            "01": self.instrument,
            "02": self.station,
            "03": self.target,
            "05": self.atmosphere,
            "07": self.backsight,
            "08": self.point,
            "09": self.sight,
            "10": self.job,
            "11": self.reduced_sight,
            "12": self.set_of_rounds,
        }
        if re.fullmatch(r"\d{1,5}\s*", self.text):
            self.book.skip(tr("checksums"), self.line)
        elif not _RECORD.match(self.text):
            raise cut_short(self.line)
        elif kind == "00":
            self.header()
        elif kind == "13":
            self.book.skip(tr("notes"), self.line)
        elif not self.widths[0]:
            raise line_error(self.line, tr("the header (00NMSDR…) with the units is missing. Download the job again."))
        elif kind in actions:
            actions[kind]()
        elif kind == "06":
            self.book.skip(tr("scale factors"), self.line)
            self.cautions.scale(self.line, number_at(self.line, tr("the scale"), self.text[4 : 4 + self.widths[1]]))
        else:
            self.book.skip(tr("records of type {kind}", kind=kind), self.line)

    def header(self) -> None:
        flags = self.text.rstrip()[-6:] if len(self.text.rstrip()) < 46 else self.text[40:46]
        if not re.fullmatch(r"[1-4][1-3]\d\d[12]\d", flags):
            raise bad_field(self.line, tr("the header's list of units"), flags, tr("it must be six digits like 113111"))
        if flags[5] == "2":
            raise line_error(self.line, tr("the angles run anticlockwise, which is not read. Export them clockwise."))
        self.widths = (4, 10) if self.text[4:8] == "SDR2" else (16, 16)
        # Nikon instruments write 4 for mils. Elsewhere it only sets how degrees are shown.
        if flags[0] == "3" or (flags[0] == "4" and any(text.startswith("01KI1") for text in self.texts)):
            self.radians = MIL
            self.book.state(tr("angles in mils"))
        else:
            self.radians = GON if flags[0] == "2" else DEGREE
            self.book.state_angles(AngleUnit.GON if flags[0] == "2" else AngleUnit.DEGREES)
        if flags[1] == "2" and not any(text.startswith("13DU3") for text in self.texts):
            self.metres = self.book.foot(self.options)
        else:
            self.metres = 1.0 if flags[1] == "1" else US_FOOT
            self.book.state_lengths(self.metres)
        self.east_first, self.weather_units = flags[4] == "2", flags[2:4]
        self.book.state_order(self.east_first)
        self.book.count(tr("settings"))

    def job(self) -> None:
        self.weather = self.text[22:23] == "2"
        self.book.count(tr("settings"))

    def instrument(self) -> None:
        self.by_nikon = self.text.startswith("01KI1")
        self.from_horizon = self.text[50:51] == "2"
        if self.from_horizon:
            self.book.state(tr("vertical angles from the horizon"))
        width = self.widths[1]
        self.prism = number_at(self.line, tr("the prism constant"), self.text[51 + 2 * width :][:width], MM) or 0.0
        if self.prism:
            text = tr(
                "The prism constant of {mm:g} mm is added to the raw distances. If the instrument had already applied "
                "it, set it to 0 in the file's 01 records.",
                mm=self.prism / MM,
            )
            self.log.warn(text)
        self.book.count(tr("settings"))

    def atmosphere(self) -> None:
        _, (pressure, temperature) = self.fields()
        self.book.skip(tr("atmospheric records"), self.line)
        if self.weather and pressure and temperature is not None:
            hpa = pressure * {"1": 1.33322, "2": 33.8639}.get(self.weather_units[0], 1.0)
            celsius = (temperature - 32) / 1.8 if self.weather_units[1] == "2" else temperature
            # Sokkia's first velocity correction, only to tell whether it matters.
            self.ppm.append((abs(278.96 - 0.2904 * hpa / max(1 + 0.003661 * celsius, 0.5)), self.line))

    def target(self) -> None:
        self.ht = self.length(self.fields()[1][0])
        self.book.count(tr("target heights"))

    def place(self, name: str, numbers: Numbers, computed: bool) -> None:
        first, second, h = map(self.length, numbers[:3])
        if (first is None) != (second is None):
            raise cut_short(self.line)
        e, n = (first, second) if self.east_first else (second, first)
        self.book.points.append(Point(name, self.line, e, n, h, computed=computed))
        if computed:
            self.sighted.add(name)

    def point(self) -> None:
        (name,), numbers = self.fields()
        typed = self.text[2:4] in ("KI", "CO", "NM")
        self.place(name, numbers, computed=not typed or name in self.sighted)
        self.book.count(tr("points"))

    def station(self) -> None:
        (name,), numbers = self.fields()
        self.place(name, numbers, computed=name in self.sighted or self.text[2:4] == "RS")
        self.occupy(name, self.length(numbers[3]))
        self.book.count(tr("stations"))

    def occupy(self, station: str, hi: float | None) -> None:
        self.leave()
        self.occupation = [Setup(station, self.line, hi)]

    def setup_at(self, station: str) -> Setup:
        if not self.occupation or self.occupation[0].station != station:
            self.occupy(station, None)
        return self.occupation[-1]

    def next_round(self, station: str) -> Setup:
        """The circle may be set again for each backsight record and each set."""
        setup = self.setup_at(station)
        if setup.readings:
            self.occupation.append(Setup(station, self.line, setup.hi, resumes=True))
        return self.occupation[-1]

    def backsight(self) -> None:
        (station, target), (azimuth, circle) = self.fields()
        setup = self.next_round(station)
        if self.backsights and self.backsights[-1][0] is setup:
            self.backsights.pop()
        self.backsights.append((setup, Backsight(target, self.line, self.angle(circle), self.angle(azimuth))))
        self.book.count(tr("backsight records"))

    def set_of_rounds(self) -> None:
        start = 4 + self.widths[0]
        self.book.count(tr("sets"))
        if self.text[start + 6 : start + 7] == "2":
            self.bad_sights = int(number_at(self.line, tr("the count"), self.text[start : start + 3]) or 0)
            self.log.warn(tr("The set in line {line} is marked as bad, and is not used.", line=self.line))
        else:
            self.bad_sights = 0

    def sight(self) -> None:
        (station, target), (slope, vertical, circle) = self.fields()
        setup, derivation = self.setup_at(station), self.text[2:4]
        if self.bad_sights > 0 and derivation != "MC":
            self.bad_sights -= 1
            self.book.skip(tr("sights of bad sets"), self.line)
            return
        reading = Reading(target, self.line, self.angle(circle), self.angle(vertical), self.length(slope), ht=self.ht)
        if reading.slope_dist:
            self.sighted.add(target)
        if derivation == "MC" and not self.by_nikon:
            reading.hi = reading.ht = 0.0  # from mark to mark
            self.reduced.append(reading)
            return
        if reading.zenith is None:
            reading.face = 2 if derivation == "F2" else 1
        elif self.from_horizon:
            reading.zenith = (math.pi / 2 - reading.zenith) % math.tau
        if reading.slope_dist:
            reading.slope_dist += self.prism
        setup.readings.append(reading)
        self.book.count(tr("sights"))

    def reduced_sight(self) -> None:
        (station, target), (azimuth, distance, rise) = self.fields()
        if not distance:
            self.book.skip(tr("azimuths that only orient the circle"), self.line)
            if azimuth or (azimuth is not None and self.text[2:4] == "KI"):  # an instrument fills in 0 for none
                text = tr(
                    "The azimuth from {station} to {target} in line {line} is not imported, as it may be assumed. If "
                    "it is known, add it to the observations.",
                    station=station,
                    target=target,
                    line=self.line,
                )
                self.log.warn(text)
            return
        self.setup_at(station)
        reading = Reading(target, self.line, self.angle(azimuth), distance=self.length(distance), hi=0.0, ht=0.0)
        reading.rise = self.length(rise)
        if self.text[2:4] in ("IN", "KI"):
            self.book.skip(tr("computed or typed lines"), self.line)
        else:
            self.reduced.append(reading)

    def leave(self) -> None:
        """Hand over the station's rounds, and those of its reduced sights that repeat no raw one."""
        for setup, back in self.backsights:
            back.stand_in(setup)
        self.book.setups += self.occupation
        raw = {reading.target for setup in self.occupation for reading in setup.readings}
        own = [reading for reading in self.reduced if reading.target not in raw]
        for reading in self.reduced:
            if reading.target in raw:
                self.book.skip(tr("means of sights already read"), reading.line)
        if own:
            self.book.count(tr("reduced sights"), len(own))
            self.log.warn(tr("The reduced sights (09MC, 11) are read as running from mark to mark, without heights."))
            for _, back in self.backsights[-1:]:
                if back.azimuth is not None and all(reading.target != back.name for reading in own):
                    own.insert(0, Reading(back.name, back.line, back.azimuth))
            self.book.setups.append(Setup(self.occupation[0].station, own[0].line, 0.0, own))
        self.occupation, self.backsights, self.reduced = [], [], []

    def check_last(self, lengths: list[int]) -> None:
        """A number that lost its last digits would still read as a number."""
        names, numbers = _LAYOUT.get(self.text[:2], (0, 0))
        if len(self.text) < 4 + names * self.widths[0] + numbers * self.widths[1]:
            if not lengths or len(self.text) < min(lengths):
                raise cut_short(self.line)
            warn_of_cut(self.line, self.log)

    def finish(self) -> FieldBook:
        self.leave()
        self.cautions.report(self.log)
        notable = [line for ppm, line in self.ppm if ppm > _NOTABLE_PPM]
        if notable:
            text = tr(
                "The atmospheric (ppm) correction in lines {lines} would change the distances by up to {ppm:.0f} "
                "ppm. They are read as recorded: check that the instrument applied the correction.",
                lines=listing(notable),
                ppm=max(self.ppm)[0],
            )
            self.log.warn(text)
        return self.book
