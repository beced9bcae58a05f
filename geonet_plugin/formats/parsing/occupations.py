"""Setups from a stream of station, backsight and sight records, as data collectors write them."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ...network.messages import Log, listing, tr
from ...network.units import DEGREE
from ..book.field_book import FieldBook, ImportOptions, Point, Reading, Setup, line_error
from ..book.rounds import wrapped
from .cautions import Cautions
from .file_units import FileUnits

SAME_ZERO = DEGREE / 12  # two readings of a backsight further apart than this are on different circles


@dataclass
class Backsight:
    """What the collector was told when the circle was set. It is no sight, but may be the only orientation."""

    name: str
    line: int
    circle: float | None
    azimuth: float | None = None

    def stand_in(self, setup: Setup) -> bool:
        """Make the circle reading a direction of the setup, if that has no sight to the backsight."""
        turned = {reading.target for reading in setup.readings if reading.direction is not None}
        if not turned or self.circle is None or self.name in (*turned, "", setup.station):
            return False
        setup.readings.insert(0, Reading(self.name, self.line, direction=self.circle))
        return True


class Occupations:
    """Fills the book's setups, and tells given coordinates from those that the collector computed."""

    def __init__(self, book: FieldBook) -> None:
        self.book = book
        self.cautions = Cautions(book)
        self.station = ""
        self.backsight: Backsight | None = None
        self.surveyed: set[str] = set()
        self._hi: float | None = None
        self._setup: Setup | None = None
        self._zero: float | None = None  # the face 1 reading of the backsight in the open setup
        self._line = 0
        self._resumes = False
        self._oriented: list[tuple[Setup, Backsight]] = []

    def occupy(self, station: str, line: int, hi: float | None = None) -> None:
        self.station, self._line, self._hi, self._resumes = station, line, hi, False
        self.orient(None)

    def orient(self, backsight: Backsight | None) -> None:
        self.backsight, self._setup = backsight, None
        self._zero = backsight.circle if backsight else None

    def add(self, reading: Reading, opens_round: bool = False) -> None:
        """`opens_round` marks a sight to the backsight, at which the circle may have been moved."""
        if not self._usable(reading):
            return
        if abs((reading.zenith or 0.0) - math.pi / 2) < 1e-9 and not (reading.slope_dist or reading.distance):
            reading.zenith = None
            text = tr("a zenith angle of exactly 90° with no distance is the collector's filler, and is not used.")
            self.cautions.add(reading.line, text)
        if opens_round and reading.direction is not None:
            zero = reading.direction - math.pi * reading.in_face_two
            if self._zero is not None and abs(wrapped(2 * (zero - self._zero))) > 2 * SAME_ZERO:
                self._setup = None
            self._zero = zero
        if self._setup is None:
            self._setup = Setup(self.station, self._line or reading.line, self._hi, resumes=self._resumes)
            self._resumes = True
            self.book.setups.append(self._setup)
            if self.backsight:
                self._oriented.append((self._setup, self.backsight))
        self._setup.readings.append(reading)
        self.book.count(tr("sights"))
        if reading.slope_dist or reading.distance or not (self.backsight and reading.target == self.backsight.name):
            self.surveyed.add(reading.target)

    def point(self, point: Point) -> None:
        """Coordinates that follow a sight to the point may come from that sight."""
        if (point.e is None) != (point.n is None):
            raise line_error(point.line, tr("the point has only one of its two coordinates. Correct the file."))
        if not point.name or (point.e is None and point.h is None):
            self.book.skip(tr("points without a name or coordinates"), point.line)
            return
        point.computed = point.computed or point.name in self.surveyed
        self.book.points.append(point)
        self.book.count(tr("points"))

    def finish(self, log: Log) -> FieldBook:
        self._add_azimuth(log)
        unsighted = []
        for setup, back in self._oriented:
            if back.stand_in(setup):
                unsighted.append(back.line)
        if unsighted:
            text = tr(
                "Where no sight to the backsight is recorded, the circle reading set on it serves as one (lines: "
                "{lines}).",
                lines=listing(unsighted),
            )
            log.note(text)
        self.cautions.report(log)
        return self.book

    def _usable(self, reading: Reading) -> bool:
        lengths = (reading.slope_dist, reading.distance)
        if not 0 <= (reading.zenith or 0.0) <= math.tau or any((length or 0.0) < 0 for length in lengths):
            text = tr("the zenith angle or distance is impossible, so the sight is not used. Check its fields.")
            self.cautions.skip(reading.line, tr("damaged sights"), text)
        elif all(value is None for value in (reading.direction, reading.azimuth, reading.zenith, reading.dh, *lengths)):
            self.book.skip(tr("sights without a value"), reading.line)
        else:
            return True
        return False

    def _add_azimuth(self, log: Log) -> None:
        """Later azimuths are computed from the first, which is needed only if no two points are given."""
        given = {point.name for point in self.book.points if point.e is not None and not point.computed}
        if not self._oriented:
            return
        setup, back = self._oriented[0]
        if back.azimuth is None or back.circle is None or back.name in given or setup.station not in given:
            return
        if len(given) > 1:
            text = tr("the backsight's azimuth is not imported. If it is a known one, add it as an azimuth.")
            self.cautions.add(back.line, text)
            return
        back.name = back.name or mark_name(setup.station, back.line)
        sights = [(one, sight) for one in self.book.setups for sight in one.readings if sight.target == back.name]
        if not any(sight.slope_dist or sight.distance or one.station != setup.station for one, sight in sights):
            for _, sight in sights:  # the mark has no position
                sight.keep_face_only()
        azimuth = back.azimuth / DEGREE % 360
        self.book.rows.append({"line": back.line, "station": setup.station, "target": back.name, "azimuth": azimuth})
        text = tr(
            "Only one point is given, so the azimuth from {station} to {mark} in line {line} orients the job.",
            station=setup.station,
            mark=back.name,
            line=back.line,
        )
        log.note(text)


class CollectorReader:
    """What the reader of a collector's text file starts with."""

    def __init__(self, options: ImportOptions) -> None:
        self.book = FieldBook()
        self.job = Occupations(self.book)
        self.cautions = self.job.cautions
        self.units = FileUnits(self.book, options)


def mark_name(station: str, line: int) -> str:
    """A name for an orientation mark that the file leaves without one."""
    return f"{station}_mark{line}"
