"""What is done to the rows of a STAR*NET data file once all are read."""

from __future__ import annotations

import math
from collections import defaultdict

from ..network.kinds import Kind
from ..network.messages import tr
from ..network.units import DEGREE
from .book.field_book import FieldBook, line_error
from .book.rounds import GROSS_ANGLE
from .book.survey import Row


def to_face_one(rows: list[Row]) -> None:
    """A face 2 direction is 180° from face 1, unless the program that wrote the file has already turned it."""
    sets = defaultdict(list)
    for row in rows:
        if row.get("direction") is not None:
            sets[row["setup"]].append(row)
    for members in sets.values():
        first: dict[str, float] = {}
        for row in members:
            if (row.get("zenith") or 0) <= 180:
                first.setdefault(row["target"], row["direction"])
        twins = [row for row in members if (row.get("zenith") or 0) > 180 and row["target"] in first]
        turned = bool(twins) and all(_near(row["direction"], first[row["target"]]) for row in twins)
        for row in members:
            if row.get("zenith") is None:
                second_face = _near(row["direction"] + 180, first[row["target"]])
            else:
                second_face = row["zenith"] > 180 and not turned
            row["direction"] = (row["direction"] - 180 * second_face) % 360
    for row in rows:
        if (row.get("zenith") or 0) > 180:
            row["zenith"] = 360 - row["zenith"]


def _near(degrees: float, other: float) -> bool:
    return abs(math.remainder(degrees - other, 360)) < GROSS_ANGLE / DEGREE


def fill_plan(book: FieldBook) -> None:
    """Give each planned value what the coordinates imply, so that the rows say which kinds are to be measured."""
    place: dict[str, dict[str, float]] = defaultdict(dict)
    for point in book.points:
        place[point.name].update({axis: getattr(point, axis) for axis in "enh" if getattr(point, axis) is not None})

    def step(row: Row, end: str, axis: str) -> float:
        for name in (row["station"], row[end]):
            if axis not in place[name]:
                text = tr("the planned sight lacks coordinates or a height of {name}. Add them.", name=name)
                raise line_error(row["line"], text)
        return place[row[end]][axis] - place[row["station"]][axis]

    def azimuth(row: Row, end: str) -> float:
        return math.degrees(math.atan2(step(row, end, "e"), step(row, end, "n"))) % 360

    def value(row: Row, kind: Kind) -> float:
        if kind == Kind.DH:
            return place[row["target"]].get("h", 0.0) - place[row["station"]].get("h", 0.0)
        if kind in (Kind.DIRECTION, Kind.AZIMUTH):
            return azimuth(row, "target")
        if kind == Kind.ANGLE:
            return (azimuth(row, "target") - azimuth(row, "backsight")) % 360
        level = math.hypot(step(row, "target", "e"), step(row, "target", "n"))
        if kind == Kind.DISTANCE:
            return level
        rise = step(row, "target", "h") + (row.get("ht") or 0.0) - (row.get("hi") or 0.0)
        return math.hypot(level, rise) if kind == Kind.SLOPE_DIST else math.degrees(math.atan2(level, rise))

    for row in book.rows:
        row.update({kind.field: value(row, kind) for kind in Kind if kind.field in row})
