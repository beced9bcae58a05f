"""One row for each point of a job, from all the coordinates that its files give."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable
from fnmatch import fnmatchcase

from ..network.messages import InputError, Log, listing, tr
from .field_book import Point
from .survey import Row

SAME_POSITION = 0.0011  # metres: instruments round to the millimetre
NO_CONTROL = "-"
Entry = tuple[Point, str]  # with its file


def matching(patterns: Iterable[str], names: Iterable[str]) -> dict[str, list[str]]:
    """The names that each pattern stands for. Only * is special."""
    names = list(names)
    return {
        pattern: [name for name in names if fnmatchcase(name, pattern.replace("[", "[[]").replace("?", "[?]"))]
        for pattern in patterns
    }


def point_rows(entries: list[Entry], observed: Iterable[str], control: tuple[str, ...], log: Log) -> list[Row]:
    """`control` names the points to hold. If it is empty, those are held whose coordinates were given, not measured."""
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
    rows, assumed, conflicts = [], [], []
    for name, given in by_name.items():
        row: Row = {"id": name, "control": ""}
        for axes in ("en", "h"):
            ranked = sorted(
                (entry for entry in given if getattr(entry[0], axes[0]) is not None),
                key=lambda entry: _rank(entry[0], axes),
            )
            if not ranked:
                continue
            best = ranked[0][0]
            for field in (*axes, *(f"sd_{axis}" for axis in axes)):
                row[field] = getattr(best, field)
            rival = next((entry for entry in ranked[1:] if _contradicts(entry[0], best, axes)), None)
            if rival:
                conflicts.append(f"{name} ({ranked[0][1]}:{best.line}, {rival[1]}:{rival[0].line})")
            if name in chosen:
                row["control"] += axes
            elif best.control is not None and not rival:
                row["control"] += "".join(axis for axis in axes if axis in _held(best))
            elif not (best.computed or control or rival):
                row["control"] += axes
                assumed.append(name)
        if name in control and not row["control"]:
            text = tr("The control point {name} has no coordinates. Add a point list to the job.", name=name)
            raise InputError(text)
        row["control"] = row["control"] or "no"
        row["datum"] = next((point.datum for point, _ in given if point.datum), None)
        rows.append(row)
    _report(rows, assumed, conflicts, log)
    return rows


def _held(point: Point) -> str:
    return "" if point.control in (None, "no") else str(point.control)


def _rank(point: Point, axes: str) -> int:
    """Held coordinates come first, then given ones, then approximate and computed ones."""
    if set(axes) & set(_held(point)):
        return 0
    return 1 if point.control is None and not point.computed else 2


def _contradicts(point: Point, best: Point, axes: str) -> bool:
    places = ([getattr(each, axis) or 0.0 for axis in axes] for each in (point, best))
    return _rank(point, axes) == _rank(best, axes) < 2 and math.dist(*places) > SAME_POSITION


def _report(rows: list[Row], assumed: list[str], conflicts: list[str], log: Log) -> None:
    if conflicts:
        text = tr(
            "These points are given twice, with different coordinates: {points}. The first are kept, and are held "
            "only if you name the point as control.",
            points=listing(conflicts),
        )
        log.warn(text)
    if assumed:
        text = tr(
            "Taken as control, since their coordinates are given and not measured: {names}. If that is wrong, name "
            "the control points, or edit the field “control”.",
            names=listing(assumed, 30),
        )
        log.note(text)
    if all(row["control"] == "no" and not row["datum"] for row in rows):
        text = tr(
            "The job has no control, so it adjusts as a free network. To hold points, add a point list, or fill in "
            "their coordinates and the field “control”."
        )
        log.note(text)
