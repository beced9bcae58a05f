"""Reader of Trimble JobXML. Its values are in metres and decimal degrees, whatever the controller displayed."""

from __future__ import annotations

import re

from ..network.messages import Log, tr
from ..network.units import AngleUnit
from .book.field_book import FieldBook, ImportOptions, Point, Reading
from .parsing.occupations import Backsight, Occupations
from .parsing.text import angle_at, first_lines
from .parsing.xml_tree import Element, parse_xml

NAME = "Trimble JobXML"
_DIRECT = ("", "DirectReading", "AverageMeasurements", "AngleOnly", "AnglesOnly", "HorizontalAngleOnly")
_COUNTED_ELSEWHERE = ("TargetRecord", "AtmosphereRecord", "BackBearingRecord")


def recognises(content: bytes) -> bool:
    return any(re.search(r"<(?:\w+:)?JOBFile\b", line) for line in first_lines(content, 30))


def read(content: bytes, options: ImportOptions, log: Log) -> FieldBook:
    root = parse_xml(content)
    records = [record for part in root.all("FieldBook") for record in part.children]
    reader = _Reader(records)
    book = reader.book
    for record in records:
        log.progress()
        if _text(record, "Deleted").lower() in ("true", "1"):
            book.skip(tr("deleted records"), record.line)
        elif record.tag == "PointRecord":
            reader.point_record(record)
        elif record.tag == "StationRecord":
            book.count(tr("stations"))
        elif record.tag in _COUNTED_ELSEWHERE:
            book.count(tr("backsights") if record.tag == "BackBearingRecord" else tr("settings"))
        else:
            book.skip(tr("notes"), record.line)
    reader.place_sights()
    listed = {point.name for point in book.points}
    for point in (point for part in root.all("Reductions") for point in part.all("Point")):
        grid = _child(point, "Grid")
        if grid is not None and _text(point, "Name") not in listed:
            reader.job.point(_point(point, grid, computed=True))
    _check_axes(root, reader.job)
    return reader.job.finish(log)


def _child(element: Element, tag: str) -> Element | None:
    return next(element.all(tag), None)


def _text(element: Element | None, tag: str) -> str:
    child = None if element is None else _child(element, tag)
    return "" if child is None else child.text.strip()


def _number(element: Element | None, tag: str) -> float | None:
    child = None if element is None else _child(element, tag)
    return child.as_number(tag, child.text) if child is not None and child.text.strip() else None


def _angle(element: Element, tag: str) -> float | None:
    child = _child(element, tag)
    return None if child is None else angle_at(child.line, tag, child.text, AngleUnit.DEGREES)


def _point(record: Element, grid: Element, computed: bool) -> Point:
    e, n, h = (_number(grid, tag) for tag in ("East", "North", "Elevation"))
    return Point(_text(record, "Name"), record.line, e, n, h, computed=computed)


def _check_axes(element: Element, job: Occupations) -> None:
    if element.tag == "GridOrientation" and element.text.strip() not in ("", "IncreasingNorthEast"):
        text = tr("the grid does not increase to the north and east. Check the signs of the imported coordinates.")
        job.cautions.add(element.line, text)
    for child in element.children:
        _check_axes(child, job)


class _Reader:
    def __init__(self, records: list[Element]) -> None:
        self.book = FieldBook()
        self.book.state_angles(AngleUnit.DEGREES)
        self.book.state_lengths(1.0)
        self.job = Occupations(self.book)
        self.by_id = {(record.tag, record.get("ID")): record for record in records}
        self.sets: dict[tuple[str, str], list[tuple[Element, Reading]]] = {}

    def linked(self, record: Element, link: str, tag: str) -> Element | None:
        name = _text(record, link)
        if name and (tag, name) not in self.by_id:
            raise record.bad_value(link, name, tr("no {tag} has that ID", tag=tag))
        return self.by_id[tag, name] if name else None

    def point_record(self, record: Element) -> None:
        circle, grid, method = _child(record, "Circle"), _child(record, "Grid"), _text(record, "Method")
        if _child(record, "MTA") is not None or method == "MeanTurnedAngle":
            self.book.skip(tr("means of the collector"), record.line)
        elif circle is not None and method in _DIRECT:
            key = _text(record, "StationID"), _text(record, "BackBearingID")
            self.sets.setdefault(key, []).append((record, self.reading(record, circle)))
        elif grid is not None and circle is None:
            entered = method in ("", "Coordinates", "CopiedPoint") or _text(record, "Classification") == "Control"
            self.job.point(_point(record, grid, computed=not entered))
        else:
            text = tr(
                "points fixed by the method “{method}” have no plain sight, so their measurements are not used.",
                method=method[:40],
            )
            self.job.cautions.skip(record.line, tr("records of other kinds"), text)

    def station(self, record: Element) -> Element:
        station = self.linked(record, "StationID", "StationRecord")
        if station is None:
            raise record.error(tr("the sight has no StationID."))
        return station

    def reading(self, record: Element, circle: Element) -> Reading:
        target = self.linked(record, "TargetID", "TargetRecord")
        air = self.linked(self.station(record), "AtmosphereID", "AtmosphereRecord")
        reading = Reading(_text(record, "Name"), record.line, ht=_number(target, "TargetHeight"))
        reading.direction, reading.zenith = _angle(circle, "HorizontalCircle"), _angle(circle, "VerticalCircle")
        if reading.zenith is None and _text(circle, "Face") == "Face2":
            reading.face = 2
        raw = _number(circle, "EDMDistance")
        if raw:
            ppm = 0.0 if _text(air, "ApplyPPMToRawDistances").lower() in ("false", "0") else _number(air, "PPM")
            constant = _number(target, "PrismConstant")
            if constant is None:
                self.job.cautions.add(record.line, tr("the sight has no prism constant, so 0 is used. Check it."))
            reading.slope_dist = raw * (1 + (ppm or 0.0) * 1e-6) + (constant or 0.0)
            self.book.state(tr("distances corrected by the file's ppm and prism constants"))
        return reading

    def place_sights(self) -> None:
        """The circle may have been set again at each back bearing record."""
        occupied = None
        for sights in self.sets.values():
            station = self.station(sights[0][0])
            if station is not occupied:
                self.job.occupy(_text(station, "StationName"), station.line, _number(station, "TheodoliteHeight"))
            occupied = station
            back = self.linked(sights[0][0], "BackBearingID", "BackBearingRecord")
            name = _text(back, "BackSight")
            self.job.orient(Backsight(name, back.line, _angle(back, "Face1HorizontalCircle")) if back else None)
            for _, reading in sights:
                self.job.add(reading, opens_round=reading.target == name)
