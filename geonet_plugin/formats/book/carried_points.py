"""Coordinates that a collector computed in one field file, and carried into the next as if they were given."""

from __future__ import annotations

from collections import defaultdict

from ...network.messages import Log, listing, tr
from .field_book import FieldBook


class _Day:
    """One field file. `measured` are the points that it fixes without having been given them."""

    def __init__(self, file: str, book: FieldBook) -> None:
        self.file = file
        self.given = [point for point in book.points if point.control is None and not (point.computed or point.listed)]
        self.known = {point.name for point in self.given if point.e is not None}
        setups = [setup for setup in book.setups if setup.readings]
        self.start = setups[0].station if setups else ""
        # A backsight without a distance only orients the circle.
        sighted = {
            reading.target
            for setup in setups
            for reading in setup.readings
            if reading.slope_dist or reading.distance or reading.target != setup.readings[0].target
        }
        computed = {point.name for point in book.points if point.computed and point.e is not None}
        self.measured = (sighted | computed) - {point.name for point in self.given}

    def leads_to(self, other: _Day) -> bool:
        """Whether the other file starts on a point that this one has the control to compute."""
        return other.start in self.measured and len(self.known) > 1


def mark_carried(books: dict[str, FieldBook], log: Log) -> None:
    """Mark as computed what an earlier file measured. The files count in their order, unless one leads to another."""
    days = [_Day(file, book) for file, book in books.items()]
    listed = {point.name for book in books.values() for point in book.points if point.listed}
    measuring = defaultdict(list)
    for index, day in enumerate(days):
        for name in day.measured:
            measuring[name].append(index)
    carried, doubtful = [], []
    for index, day in enumerate(days):
        for point in day.given:
            for other, at in ((days[at], at) for at in measuring.get(point.name, ())):
                told = other.leads_to(day) != day.leads_to(other)
                if other.leads_to(day) if told else at < index:
                    point.computed = True
                    carried.append((point.name, f"{point.name} ({other.file} → {day.file})"))
                    break
                if not told:
                    doubtful.append((point, f"{point.name} ({day.file}, {other.file})"))
    settled = listed | {point.name for day in days for point in day.given if not point.computed}
    names = listing(text for name, text in carried if name not in settled)
    if names:
        text = tr(
            "Not taken as control, since one file measures them before another gives their coordinates: {names}. If "
            "they are known, name the control points.",
            names=names,
        )
        log.note(text)
    names = listing(text for point, text in doubtful if not point.computed and point.name not in listed)
    if names:
        text = tr(
            "These points are given in one file and measured in another, and count as given only because that file "
            "comes first: {names}. Give the files in the order of the work, or name the control points.",
            names=names,
        )
        log.warn(text)
