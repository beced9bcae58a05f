"""Reader of the points and raw observations of LandXML."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator

from ..network.messages import Log, tr
from ..network.units import US_FOOT, AngleUnit
from .book.field_book import SOME_FOOT, FieldBook, ImportOptions, Point, Reading
from .book.rounds import wrapped
from .parsing.coordinate_order import settle_order
from .parsing.file_units import FileUnits
from .parsing.occupations import SAME_ZERO, Backsight, Occupations
from .parsing.text import angle_at, first_lines
from .parsing.xml_tree import Element, parse_xml

NAME = "LandXML"
_LENGTHS = {"millimeter": 0.001, "centimeter": 0.01, "meter": 1.0, "foot": SOME_FOOT, "ussurveyfoot": US_FOOT}
_ANGLES = {
    "radians": None,
    "grads": AngleUnit.GON,
    "decimal degrees": AngleUnit.DEGREES,
    "decimal dd.mm.ss": AngleUnit.PACKED,
}
_UNREAD = ("ReducedObservation", "ReducedArcObservation", "GPSVector", "GPSPosition", "RedHorizontalPosition")


def recognises(content: bytes) -> bool:
    return any(re.search(r"<(?:\w+:)?LandXML\b", line) for line in first_lines(content, 30))


def read(content: bytes, options: ImportOptions, log: Log) -> FieldBook:
    elements = list(_walk(parse_xml(content), ""))
    reader = _Reader([element for element, _ in elements], options)
    at_setup: dict[str, list[Element]] = {}
    for element, setup in elements:
        if element.tag == "RawObservation" and element.get("status") == "deleted":
            reader.book.skip(tr("deleted records"), element.line)
        elif element.tag in ("RawObservation", "Backsight", "InstrumentSetup"):
            at_setup.setdefault(setup, []).append(element)
        elif element.tag in _UNREAD:
            reader.job.cautions.unread(element.line, element.tag)
    for setup, records in at_setup.items():
        log.progress()
        reader.setup(setup, records)
    reader.job.surveyed.clear()  # the points are a list apart, so their place in the file says nothing
    for element, _ in elements:
        if element.tag == "CgPoint":
            reader.listed_point(element)
    listed = {point.name for point in reader.book.points}
    reader.book.points += [point for name, point in reader.occupied.items() if name not in listed]
    book = reader.job.finish(log)
    settle_order(book, bool(options.east_first), options, log, reader.sighted)
    return book


def _walk(element: Element, setup: str) -> Iterator[tuple[Element, str]]:
    """Each element with the id of the setup that it, or an element around it, names."""
    setup = element.get("id") if element.tag == "InstrumentSetup" else element.get("setupID", setup)
    yield element, setup
    for child in element.children:
        if child.tag != "Surfaces":
            yield from _walk(child, setup)


class _Reader:
    def __init__(self, elements: list[Element], options: ImportOptions) -> None:
        self.book = FieldBook()
        self.job = Occupations(self.book)
        self.east_first = bool(options.east_first)
        self.by_id = {(element.tag, element.get("id")): element for element in elements if element.get("id")}
        self.sighted: list[Point] = []
        self.occupied: dict[str, Point] = {}
        self.computed: dict[str, bool] = {}  # whether a point was a foresight before it served in a setup
        self.units = next((one for one in elements if one.tag in ("Metric", "Imperial")), Element("Units", {}, 1))
        length = self.units.get("linearUnit")
        if length and length.lower() not in _LENGTHS:
            raise self.units.bad_value("linearUnit", length, tr("that setting is not known"))
        lengths = FileUnits(self.book, options)
        lengths.metres = _LENGTHS.get(length.lower())
        self.metres = lengths.factor()

    def length(self, element: Element, name: str) -> float | None:
        number = element.number(name)
        return None if number is None else number * self.metres

    def angle(self, element: Element, name: str, setting: str = "angularUnit") -> float | None:
        if not element.get(name):
            return None
        stated = self.units.get(setting, "radians")
        if stated.lower() not in _ANGLES:
            raise self.units.bad_value(setting, stated, tr("that setting is not known"))
        unit = _ANGLES[stated.lower()]
        if unit is not None:
            self.book.state_angles(unit)
            return angle_at(element.line, name, element.get(name), unit)
        self.book.state(tr("angles in radians"))
        angle = element.as_number(name, element.get(name))
        if abs(angle) > math.tau + 1e-4:
            reason = tr("that is too large for radians, which apply unless {setting} says otherwise", setting=setting)
            raise element.bad_value(name, element.get(name), reason)
        return angle

    def point(self, element: Element, name: str) -> Point:
        numbers = [element.as_number(tr("a coordinate"), text) * self.metres for text in element.text.split()]
        if len(numbers) not in (0, 2, 3):
            raise element.error(tr("a point needs two or three coordinates."))
        first, second, h = [*numbers, None, None, None][:3]
        e, n = (first, second) if self.east_first else (second, first)
        return Point(name, element.line, e, n, h)

    def listed_point(self, element: Element) -> None:
        point = self.point(element, element.get("name") or element.get("oID"))
        role = element.get("role")
        if element.get("pntSurv") != "control" and role not in ("control point", "user entered point"):
            point.computed = role in ("measured", "calculated", "staked out") or self.computed.get(point.name, False)
        self.job.point(point)

    def setup(self, name: str, records: list[Element]) -> None:
        setup = self.by_id.get(("InstrumentSetup", name))
        if setup is None:
            raise records[0].bad_value("setupID", name, tr("no {tag} has that ID", tag="InstrumentSetup"))
        if sum(record.tag == "InstrumentSetup" for record in records) > 1:
            raise setup.bad_value("id", name, tr("another setup has it too"))
        station = setup.get("stationName") or _name(next(setup.all("InstrumentPoint"), setup))
        hi = self.length(setup, "instrumentHeight")
        self.job.occupy(station, setup.line, hi)
        self.book.count(tr("stations"))
        self.computed.setdefault(station, False)
        for place in setup.all("InstrumentPoint"):
            if place.text.strip():
                self.occupied.setdefault(station, self.point(place, station)).computed = self.computed[station]
        unused = None
        for record in records:
            if record.tag == "Backsight":
                unused = self.backsight(record, unused)
            elif record.tag == "RawObservation":
                self.sight(record, hi)
                unused = None

    def backsight(self, element: Element, unused: Backsight | None) -> Backsight:
        """`unused` is the backsight before this one, if no sight came between them."""
        name = _name(next(element.all("BacksightPoint"), Element("", {}, 0)))
        back = Backsight(name, element.line, self.angle(element, "circle"))
        if unused and unused.name == name and abs(wrapped((back.circle or 0.0) - (unused.circle or 0.0))) > SAME_ZERO:
            back.circle = None
            text = tr("the setup has several circle readings on its backsight. Check which sights share a zero.")
            self.job.cautions.add(element.line, text)
        self.computed.setdefault(name, False)
        self.job.orient(back)
        self.book.count(tr("backsights"))
        return back

    def sight(self, element: Element, hi: float | None) -> None:
        place = next(element.all("TargetPoint"), Element("", {}, element.line))
        other = self.by_id.get(("InstrumentSetup", element.get("targetSetupID")))
        reading = Reading(_name(place) or (other.get("stationName") if other else ""), element.line, hi=hi)
        prism = self.by_id.get(("TargetSetup", element.get("targetSetupID")), element)
        reading.ht = self.length(element if element.get("targetHeight") else prism, "targetHeight")
        if prism is not element and prism.number("prismConstant"):
            text = tr("the prism constant is taken as already contained in the distances. Check that it is.")
            self.job.cautions.add(prism.line, text)
        reading.direction, reading.zenith = self.angle(element, "horizAngle"), self.angle(element, "zenithAngle")
        if reading.direction is None and element.get("azimuth"):
            reading.azimuth = self.angle(element, "azimuth", "directionUnit")
            self.job.cautions.azimuth(element.line)
        reading.slope_dist = self.length(element, "slopeDistance")
        if not reading.slope_dist or reading.zenith is None:
            reading.distance = self.length(element, "horizDistance")
            reading.slope_dist = None if reading.distance else reading.slope_dist
        self.job.cautions.height_change(reading, self.length(element, "vertDistance"))
        if reading.zenith is None and element.get("directFace") in ("false", "0"):
            reading.face = 2
        back = self.job.backsight
        self.computed.setdefault(reading.target, element.get("purpose") not in ("backsight", "resection"))
        self.sighted.append(self.point(place, reading.target))
        self.job.add(reading, opens_round=back is not None and reading.target == back.name)


def _name(place: Element) -> str:
    return place.get("pntRef") or place.get("name") or place.get("desc")
