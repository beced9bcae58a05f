"""One row for each point of a job, from all the coordinates that its files give."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable
from enum import IntEnum
from fnmatch import fnmatchcase

from ...network.messages import InputError, Log, listing, tr
from ...network.units import MM
from .field_book import Point
from .survey import Row

SAME_POSITION = 0.0011  # metres: instruments round to the millimetre
NO_CONTROL = "-"
Entry = tuple[Point, str]  # with its file


class _Rank(IntEnum):
    """Whose coordinates are taken, the best first. An instrument's memory may be older than the point list."""

    LISTED_HELD = 0
    LISTED = 1
    HELD = 2
    LISTED_NEW = 3
    GIVEN = 4
    APPROXIMATE = 5


def matching(patterns: Iterable[str], names: Iterable[str]) -> dict[str, list[str]]:
    """The names that each pattern stands for. Only * is special."""
    names = list(names)
    return {
        pattern: [name for name in names if fnmatchcase(name, pattern.replace("[", "[[]").replace("?", "[?]"))]
        for pattern in patterns
    }


def point_rows(entries: list[Entry], observed: Iterable[str], control: tuple[str, ...], log: Log) -> list[Row]:
    """`control` names the points to hold. If it is empty, those are held that a file holds or gives unmeasured."""
    by_name: dict[str, list[Entry]] = defaultdict(list)
    for entry in entries:
        by_name[entry[0].name].append(entry)
    for name in observed:
        by_name.setdefault(name, [])
    by_name.pop("", None)
    found = matching((pattern for pattern in control if pattern != NO_CONTROL), by_name)
    unknown = [pattern for pattern, names in found.items() if not names]
    if unknown:
        raise InputError(tr("The control points {names} are not in the job. Check the names.", names=listing(unknown)))
    chosen = {name for names in found.values() for name in names}
    rows, choices = [], _Choices()
    for name, given in by_name.items():
        row: Row = {"id": name, "control": ""}
        for axes in ("en", "h"):
            placed = [entry for entry in given if getattr(entry[0], axes[0]) is not None]
            if not placed:
                continue
            best, disputed = choices.best(placed, axes)
            for field in (*axes, *(f"sd_{axis}" for axis in axes)):
                row[field] = getattr(best, field)
            if name in chosen:
                row["control"] += axes
            elif control:
                choices.released += [name] * bool(_held(best, axes))
            elif not disputed and _rank(best, axes) in (_Rank.LISTED, _Rank.GIVEN):
                row["control"] += axes
                choices.assumed.append(name)
            elif not disputed:
                row["control"] += _held(best, axes)
        if name in control and not row["control"]:
            text = tr("The control point {name} has no coordinates. Add a point list to the job.", name=name)
            raise InputError(text)
        row["control"] = row["control"] or "no"
        row["datum"] = next((point.datum for point, _ in given if point.datum), None)
        rows.append(row)
    choices.report(log)
    if all(row["control"] == "no" and not row["datum"] for row in rows):
        text = tr(
            "The job has no control, so it adjusts as a free network. To hold points, add a point list, or fill in "
            "their coordinates and the field “control”."
        )
        log.note(text)
    return rows


def _held(point: Point, axes: str) -> str:
    return "" if point.control in (None, "no") else "".join(axis for axis in axes if axis in str(point.control))


def _rank(point: Point, axes: str) -> _Rank:
    if _held(point, axes):
        return _Rank.LISTED_HELD if point.listed else _Rank.HELD
    if point.computed:
        return _Rank.APPROXIMATE
    if point.control is None:
        return _Rank.LISTED if point.listed else _Rank.GIVEN
    return _Rank.LISTED_NEW if point.listed else _Rank.APPROXIMATE


def _apart(point: Point, other: Point, axes: str) -> float:
    return math.dist(*([getattr(each, axis) or 0.0 for axis in axes] for each in (point, other)))


class _Choices:
    """Chooses between a point's coordinates, and keeps what was decided for the log."""

    def __init__(self) -> None:
        self.disputed: list[str] = []
        self.overruled: list[str] = []
        self.assumed: list[str] = []
        self.released: list[str] = []

    def best(self, entries: list[Entry], axes: str) -> tuple[Point, bool]:
        """The entry to take, and whether one as good contradicts it."""
        (best, file), *others = sorted(entries, key=lambda entry: _rank(entry[0], axes))
        rank = _rank(best, axes)
        claims = [entry for entry in others if _rank(entry[0], axes) not in (_Rank.LISTED_NEW, _Rank.APPROXIMATE)]
        rivals = [entry for entry in claims if _apart(entry[0], best, axes) > SAME_POSITION]
        disputed = bool(rivals) and _rank(rivals[0][0], axes) == rank
        for rival, other_file in rivals[:1]:
            text = tr(
                "{name} by {mm:.0f} mm {axes} ({taken} is taken, not {other})",
                name=best.name,
                mm=_apart(rival, best, axes) / MM,
                axes=tr("in height") if axes == "h" else tr("in plan"),
                taken=f"{file}:{best.line}",
                other=f"{other_file}:{rival.line}",
            )
            (self.disputed if disputed else self.overruled).append(text)
        if rank == _Rank.LISTED and not rivals:
            # A file that holds the same coordinates may also weight them.
            best = next((point for point, _ in claims if _held(point, axes)), best)
        return best, disputed

    def report(self, log: Log) -> None:
        if self.disputed:
            text = tr(
                "These points are given twice, and differ: {points}. They are held only if you name them as control.",
                points=listing(self.disputed),
            )
            log.warn(text)
        if self.overruled:
            text = tr(
                "The files differ on these points: {points}. A point list outranks a field file, and held "
                "coordinates outrank others. Check that the right ones were taken.",
                points=listing(self.overruled),
            )
            log.warn(text)
        if self.assumed:
            text = tr(
                "Taken as control, since their coordinates are given and not measured: {names}. If that is wrong, name "
                "the control points, or edit the field “control”.",
                names=listing(self.assumed, 30),
            )
            log.note(text)
        if self.released:
            text = tr(
                "Released, since they are not among the control points that you named, though a file holds them: "
                "{names}.",
                names=listing(self.released, 30),
            )
            log.note(text)
