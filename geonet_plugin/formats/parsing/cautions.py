"""Warnings about the lines of a file."""

from __future__ import annotations

from ...network.messages import Log, listing, tr
from ..book.field_book import FieldBook, Reading, at_line


class Cautions:
    """Gathers the lines that share a warning, so that it is given once."""

    def __init__(self, book: FieldBook) -> None:
        self.book = book
        self.lines: dict[str, list[int]] = {}

    def add(self, line: int, text: str) -> None:
        self.lines.setdefault(text, []).append(line)

    def skip(self, line: int, reason: str, text: str) -> None:
        """Leave out a record that may have mattered."""
        self.book.skip(reason, line)
        self.add(line, text)

    def unread(self, line: int, kind: str) -> None:
        text = tr("“{kind}” records are not read. Enter by hand what the job needs of them.", kind=kind[:30])
        self.skip(line, tr("records of other kinds"), text)

    def scale(self, line: int, factor: float | None) -> None:
        if factor not in (None, 1.0):
            text = tr(
                "the scale factor {factor} is not applied, so distances are as measured. Reduce them when adjusting.",
                factor=factor,
            )
            self.add(line, text)

    def height_change(self, reading: Reading, change: float | None) -> None:
        """For formats that do not say whether it runs from mark to mark or from the axis to the target."""
        if change is None or reading.zenith is not None:
            return
        if (reading.hi or 0.0) == (reading.ht or 0.0):
            reading.dh = change
        else:
            self.lone_rise(reading.line)

    def lone_rise(self, line: int) -> None:
        """For a height difference without a zenith angle, which may or may not run from mark to mark."""
        text = tr(
            "the height difference is not used, as the file does not say whether it allows for the instrument and "
            "target heights. Enter it as dh, from mark to mark."
        )
        self.add(line, text)

    def azimuth(self, line: int) -> None:
        self.add(line, tr("the azimuth is taken as measured. If it was turned from a backsight, make it a direction."))

    def report(self, log: Log) -> None:
        for text, lines in self.lines.items():
            if len(set(lines)) == 1:
                log.warn(at_line(lines[0], text))
            else:
                log.warn(tr("Lines {lines}: {text}", lines=listing(lines), text=text))
