"""The coordinate and height records of a STAR*NET data file."""

from __future__ import annotations

import re

from ..network.messages import tr
from ..network.units import MM
from .book.field_book import Point
from .parsing.text import bad_field, cut_short
from .starnet_options import Conventions, Record

MARKS = ("!", "*", "&")  # held, free, default standard error


def marks_apart(fields: list[str]) -> list[str]:
    """Marks may be written together, as in !!*."""
    return [part for field in fields for part in (field if re.fullmatch(r"[!*&]+", field) else [field])]


class Stations:
    def __init__(self, conventions: Conventions) -> None:
        self.conventions, self.book = conventions, conventions.book
        self.ordered = self.unordered = False

    def read(self, record: Record) -> None:
        conventions, line = self.conventions, record.line
        fields = marks_apart(record.fields[1:])
        if record.code.startswith("E"):
            axes = "h"
        else:
            stated = conventions.east_first is not None
            east_first = conventions.east_first if stated else conventions.options.east_first
            # Two coordinates come with no standard errors or with two.
            has_height = len(fields) in (3, 5, 6) and fields[2] not in MARKS
            axes = ("en" if east_first else "ne") + "h" * has_height
            self.ordered, self.unordered = self.ordered or stated, self.unordered or not stated
            if stated:
                self.book.state_order(bool(east_first))
        if len(fields) < len(axes):
            raise cut_short(line)
        if len(fields) > 2 * len(axes):
            raise record.error(tr("the record has more fields than its code allows. Correct the file."))
        point, known = Point(record.fields[0], line), ""
        for axis, text in zip(axes, fields):
            setattr(point, axis, conventions.length(line, tr("a coordinate"), text))
        for axis, text in zip(axes, fields[len(axes) :]):
            known += axis * (text != "*")
            if text not in ("!", "*"):
                sd = conventions.length(line, tr("the standard error"), text) / MM
                if sd <= 0:
                    raise bad_field(line, tr("the standard error"), text, tr("it must be above zero"))
                setattr(point, f"sd_{axis}", round(sd, 9))
        if ("e" in known) != ("n" in known):
            raise record.error(tr("only one of north and east is held or weighted. Mark both, or neither."))
        point.control = "en" * ("e" in known) + "h" * ("h" in known) or "no"
        if record.code.endswith("H"):
            conventions.cautions.add(line, tr("the height is above the ellipsoid, and is imported as it stands."))
        self.book.points.append(point)
        self.book.count(tr("points"))
