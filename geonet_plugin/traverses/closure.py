"""Closing each traverse, and judging it by a tolerance class."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

from ..network.arrays import wrap
from ..network.messages import Log, NetworkError, listing, tr
from ..network.units import ARCSECOND, MM
from .faults import Fault, likely_faults
from .finding import Found
from .matching import Traverse
from .means import DISCORD, Means
from .placing import Places
from .routing import closing_route
from .sheet import Sheet
from .tolerances import ToleranceClass

MISCLOSURES = ("angular", "relative", "linear")
ROUNDING = 1e-9  # a figure exactly on its limit passes


@dataclass(frozen=True)
class Limit:
    """One test. The value and the limit are in the figure's unit (″, mm, N, km or m)."""

    test: str  # one of MISCLOSURES, or length, sides, shortest or longest
    value: float
    limit: float

    @property
    def broken(self) -> bool:
        if self.test in ("relative", "shortest"):
            return self.value < self.limit * (1 - ROUNDING)
        return abs(self.value) > self.limit * (1 + ROUNDING)


@dataclass
class Closed:
    """The misclosures are those of `sheet`, whose route may reach beyond the traverse. Its layout is its own."""

    traverse: Traverse
    kind: str = ""
    sides: list[float] = field(default_factory=list)
    sheet: Sheet | None = None
    limits: dict[str, Limit] = field(default_factory=dict)
    remarks: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)  # what may be wrong although the traverse closes
    faults: list[Fault] | None = None

    @property
    def broken(self) -> list[str]:
        return [test for test, limit in self.limits.items() if limit.broken]

    @property
    def status(self) -> str:
        """failed, layout (a limit of length or sides is broken), unchecked, partial or passed."""
        broken, tested = self.broken, self.limits.keys() & MISCLOSURES
        if broken:
            return "failed" if set(broken) & set(MISCLOSURES) else "layout"
        if not tested:
            return "unchecked"
        return "passed" if "angular" in tested and len(tested) > 1 and not self.doubts else "partial"

    @property
    def failed(self) -> bool:
        return bool(self.broken)

    @property
    def is_extended(self) -> bool:
        return self.sheet is not None and len(self.sheet.stations) > len(self.traverse.stations)


def close_traverses(
    found: Found, places: Places, traverses: list[Traverse], tolerances: ToleranceClass, log: Log
) -> list[Closed]:
    results = []
    for done, traverse in enumerate(traverses):
        log.progress(0.4 + 0.35 * done / len(traverses))
        result = Closed(traverse, remarks=list(traverse.remarks))
        if traverse.stations:
            _close(result, found, places, tolerances)
        results.append(result)
    sound = {
        side
        for result in results
        if result.sheet and result.status == "passed"
        for side in map(frozenset, zip(result.sheet.stations, result.sheet.stations[1:]))
    }
    for result in results:
        if result.sheet and result.status == "failed":
            result.faults = _not_cleared(result.sheet, sound)
    return results


def _close(result: Closed, found: Found, places: Places, tolerances: ToleranceClass) -> None:
    means, stations = found.means, result.traverse.stations
    result.kind = found.kind(stations)
    pairs = list(zip(stations, stations[1:]))
    if all(other in means.sides[one] for one, other in pairs):
        result.sides = [means.sides[one][other].value for one, other in pairs]
        result.limits = _layout(result.sides, _length_figure(found, stations), tolerances)
    try:
        sheet = result.sheet = Sheet(means, closing_route(found, stations) if result.sides else stations, places.at)
    except NetworkError as error:
        result.remarks.append(str(error))
        return
    result.limits = {**_misclosures(sheet, tolerances), **result.limits}
    result.remarks += _remarks(sheet, means)
    if sheet.linear is not None and not result.limits.keys() & {"relative", "linear"}:
        result.remarks.append(tr("The class sets no limit to the linear misclosure."))
    if sheet.angular is not None and "angular" not in result.limits:
        result.remarks.append(tr("The class sets no limit to the angular misclosure."))
    result.doubts = (
        _discords(sheet, means) + _other_marks(sheet, means, result.limits) + _missed(sheet, means, tolerances)
    )


def _length_figure(found: Found, stations: list[int]) -> str:
    if stations[0] == stations[-1]:
        return "loop_km"
    junctions = [found.role(stations, end) for end in (0, -1)].count("junction")
    return ("length_km", "to_junction_km", "between_junctions_km")[junctions]


def _layout(sides: list[float], length_figure: str, tolerances: ToleranceClass) -> dict[str, Limit]:
    figures = tolerances.figures
    tests = (
        ("length", sum(sides) / 1000, figures.get(length_figure, figures.get("length_km"))),
        ("sides", len(sides), figures.get("sides")),
        ("shortest", min(sides), figures.get("shortest_m")),
        ("longest", max(sides), figures.get("longest_m")),
    )
    return {test: Limit(test, value, limit) for test, value, limit in tests if limit}


def _misclosures(sheet: Sheet, tolerances: ToleranceClass) -> dict[str, Limit]:
    figures, limits = tolerances.figures, []
    counts = {"angular": len(sheet.shared), "angular_sides": len(sheet.sides)}
    allowed = [figures[name] * math.sqrt(count) for name, count in counts.items() if name in figures]
    if sheet.angular is not None and allowed:
        limits.append(Limit("angular", sheet.angular / ARCSECOND, min(allowed)))
    if sheet.relative is not None and "relative" in figures:
        limits.append(Limit("relative", sheet.relative, figures["relative"]))
    if sheet.linear is not None and "linear" in figures:
        limits.append(Limit("linear", abs(sheet.linear) / MM, figures["linear"] * math.sqrt(sheet.length / 1000)))
    return {limit.test: limit for limit in limits}


def _remarks(sheet: Sheet, means: Means) -> list[str]:
    """What this closure leaves unchecked."""
    ids, stations = means.network.points.ids, sheet.stations
    remarks = []
    if sheet.linear is None:
        loose = listing(ids[point] for point in (stations[0], stations[-1]) if point not in means.control)
        remarks.append(
            tr("No linear misclosure: no other route leads from {ends} to control or round a loop.", ends=loose)
        )
    elif sheet.is_fitted:
        remarks.append(
            tr("Neither end is oriented, so only the closing length is checked: a wrong angle may not show.")
        )
    elif sheet.gap is not None:
        text = tr(
            "No angle is measured at {point}. The others supply it, so there is no angular misclosure.",
            point=ids[stations[sheet.gap]],
        )
        remarks.append(text)
    elif sheet.angular is None:
        remarks.append(
            tr("No angle closes the loop, so there is no angular misclosure.")
            if sheet.is_loop
            else tr("There is no angular misclosure: that needs a known direction at each end.")
        )
    if sheet.is_loop:
        remarks.append(tr("A loop checks neither the scale of its distances nor its position and orientation."))
        if not sheet.start and not sheet.end:
            remarks.append(tr("Its first bearing is assumed, and with it the east and north parts of the misclosure."))
    return remarks


def _discords(sheet: Sheet, means: Means) -> list[str]:
    """A mean can hide two blunders, or halve one."""
    names = [means.network.points.ids[point] for point in sheet.stations]
    doubts = [
        tr(
            "The repeats of the side {one} – {other} differ by {size:.0f} mm.",
            one=one,
            other=other,
            size=side.discord / MM,
        )
        for one, other, side in zip(names, names[1:], sheet.sides)
        if side.discord
    ]
    turns = [
        *zip(names, sheet.angles),
        *((names[at], end.azimuth) for at, end in ((0, sheet.start), (-1, sheet.end)) if end),
    ]
    return doubts + [
        tr("The repeated readings at {point} differ by {size:.0f}″.", point=name, size=mean.discord / ARCSECOND)
        for name, mean in turns
        if mean and mean.discord
    ]


def _other_marks(sheet: Sheet, means: Means, limits: dict[str, Limit]) -> list[str]:
    """The sheet takes one mark at each end. Any other must agree with it, within chance or the tolerance."""
    ids, doubts = means.network.points.ids, []
    allowed = limits["angular"].limit * ARCSECOND if "angular" in limits else 0.0
    for station, ahead in (sheet.stations[:2], sheet.stations[:-3:-1]):
        marks = means.orientations(station, ahead)
        for other in marks[1:]:
            apart = abs(wrap(other.bearing - marks[0].bearing))
            variance = sum(mean.variance for mark in (marks[0], other) for mean in mark[1:] if mean)
            if apart > max(DISCORD * math.sqrt(variance), allowed):
                text = tr(
                    "At {point}, the orientation by {other} differs by {size:.0f}″ from that by {mark}.",
                    point=ids[station],
                    other=ids[other.mark],
                    mark=ids[marks[0].mark],
                    size=apart / ARCSECOND,
                )
                doubts.append(text)
    return list(dict.fromkeys(doubts))


def _missed(sheet: Sheet, means: Means, tolerances: ToleranceClass) -> list[str]:
    """Control that a user's line passes through is not held, so the line must come near it by itself."""
    allowed = sheet.length / tolerances.figures.get("relative", math.inf)
    return [
        tr(
            "The control point {point} is not held, and the traverse misses it by {size:.0f} mm. Split the line there.",
            point=means.network.points.ids[point],
            size=abs(place - means.control[point]) / MM,
        )
        for point, place in zip(sheet.stations[1:-1], sheet.places[1:-1])
        if sheet.on_control and point in means.control and abs(place - means.control[point]) > allowed
    ]


def _not_cleared(sheet: Sheet, sound: set[frozenset[int]]) -> list[Fault] | None:
    """Of equally good explanations, drop those that lie on routes which pass."""
    faults, stations = likely_faults(sheet), sheet.stations

    def cleared(fault: Fault) -> bool:
        first = fault.at - (fault.kind == "angle")
        run = stations[max(first, 0) : fault.at + 2]
        return fault.kind != "scale" and all(frozenset(side) in sound for side in zip(run, run[1:]))

    return faults and ([fault for fault in faults if not cleared(fault)] or faults)
