"""A digital level's staff readings, gathered into one section for each setup."""

from __future__ import annotations

from dataclasses import dataclass
from statistics import fmean

from ...network.messages import Log, listing, tr
from ...network.units import MM
from ..book.field_book import FieldBook, Point, Section

_DOUBTFUL = 1.6 * MM  # more than the rounding of readings to whole millimetres explains


@dataclass
class Staff:
    point: str
    line: int
    reading: float
    length: float | None


class LevelRun:
    """Takes the readings in their order. Any method will do: BF, BFFB, BBFF and those that alternate."""

    def __init__(self, book: FieldBook, log: Log) -> None:
        self.book = book
        self.log = log
        self.backs: list[Staff] = []
        self.fores: list[Staff] = []
        self.branches: list[Section] = []
        self.base: list[Staff] = []  # the backsight to which intermediate sights refer
        self.last: Section | None = None
        self.height: float | None = None  # the instrument's running height
        self.names: set[str] = set()
        self.differences: list[tuple[float, int]] = []
        self.unfinished: list[int] = []
        self.contradicted: list[int] = []

    def break_line(self) -> None:
        self.close()
        self._abandon()
        self.base, self.last, self.height = [], None, None

    def start_height(self, point: str, line: int, height: float) -> None:
        # Lines often start at 0 whatever the point's height, so only the first 0 is kept, and none is held.
        if point not in self.names and (height or not self.names):
            self.book.points.append(Point(point, line, h=height, computed=True))
        self.names.add(point)
        self.height = height

    def sight(self, staff: Staff, back: bool, repeats: bool = False) -> None:
        """`repeats` says that this is a setup's first reading of that staff, so that it replaces an earlier one."""
        earlier = self.backs if back else self.fores
        if earlier and earlier[0].point != staff.point:
            self.close()
            self._abandon()
        side = self.backs if back else self.fores
        if repeats and side:
            for old in side:
                self.book.skip(tr("readings that were repeated"), old.line)
            side.clear()
        side.append(staff)
        self.names.add(staff.point)
        if back:
            self.base = list(side)

    def intermediate(self, staff: Staff) -> None:
        if not self.base:
            self.book.skip(tr("intermediate sights without a backsight"), staff.line)
            self.unfinished.append(staff.line)
            return
        self.names.add(staff.point)
        self.book.count(tr("intermediate sights"))
        section = _section(self.base, [staff])
        if self.backs:
            self.branches.append(section)
        elif self.last and self.last.start == section.start:
            self.last.branches.append(section)
        else:
            self.book.sections.append(section)

    def close(self, height: float | None = None) -> None:
        """End the setup, if it has both sights. `height` is what the instrument made of the foresight point."""
        if not (self.backs and self.fores):
            return
        section = _section(self.backs, self.fores)
        section.branches = self.branches
        section.continues = bool(self.last and self.last is self.book.sections[-1] and self.last.end == section.start)
        rises = [back.reading - fore.reading for back, fore in zip(self.backs, self.fores)]
        if len(rises) > 1:
            self.differences.append((max(rises) - min(rises), section.line))
        if height is not None and self.height is not None and abs(height - self.height - section.dh) > _DOUBTFUL:
            self.contradicted.append(section.line)
        self.book.sections.append(section)
        self.book.count(tr("level setups"))
        self.book.count(tr("staff readings in them"), len(self.backs) + len(self.fores))
        self.backs, self.fores, self.branches, self.last, self.height = [], [], [], section, height

    def _abandon(self) -> None:
        """A backsight without a foresight still serves its intermediate sights."""
        for staff in self.fores if self.branches else self.backs + self.fores:
            self.book.skip(tr("readings of unfinished setups"), staff.line)
            self.unfinished.append(staff.line)
        self.book.sections += self.branches
        self.backs, self.fores, self.branches = [], [], []

    def finish(self) -> None:
        self.break_line()
        if self.names:
            self.log.note(tr("The levelling has {count} point names.", count=len(self.names)))
        if self.differences:
            largest, line = max(self.differences)
            text = tr(
                "The two rises of a level setup differ by {mm:.2f} mm at most (line {line}).",
                mm=largest / MM,
                line=line,
            )
            (self.log.warn if largest > _DOUBTFUL else self.log.note)(text)
        if self.unfinished:
            text = tr(
                "The staff readings in lines {lines} lack their backsight or foresight, and are not used.",
                lines=listing(self.unfinished),
            )
            self.log.warn(text)
        if self.contradicted:
            text = tr(
                "The staff readings of the setups at lines {lines} do not give the height that the instrument "
                "recorded. The readings are used: check whether the file was edited.",
                lines=listing(self.contradicted),
            )
            self.log.warn(text)


def _section(backs: list[Staff], fores: list[Staff]) -> Section:
    rise = fmean(staff.reading for staff in backs) - fmean(staff.reading for staff in fores)
    lengths = [[abs(staff.length) for staff in side if staff.length] for side in (backs, fores)]
    length = sum(map(fmean, lengths)) if all(lengths) else None
    return Section(backs[0].point, fores[0].point, fores[0].line, rise, length, 1)
