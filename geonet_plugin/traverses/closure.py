"""Closing each traverse, and judging it by a tolerance class."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import combinations

from ..network.arrays import wrap
from ..network.messages import Log, NetworkError, listing, tr
from ..network.units import ARCSECOND, MM
from .faults import Fault, likely_faults
from .finding import Found
from .limits import CLOSURES, MISCLOSURES, Limit, control_misses, layout_limits, misclosure_limits
from .matching import Traverse
from .means import DISCORD, Means
from .placing import Places
from .routing import carried_route, closing_route
from .sheet import Sheet
from .tolerances import ToleranceClass

MOST_PAIRED = 12  # traverses from control that meet at one junction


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
    suspect_control: list[int] = field(default_factory=list)

    @property
    def broken(self) -> list[str]:
        return [test for test, limit in self.limits.items() if limit.broken]

    @property
    def status(self) -> str:
        """failed, layout (a limit of length or sides is broken), unchecked, partial or passed."""
        broken, tested = self.broken, self.limits.keys() & CLOSURES
        if broken:
            return "failed" if set(broken) & set(MISCLOSURES) else "layout"
        if not tested:
            return "unchecked"
        return "passed" if "angular" in tested and len(tested) > 1 and not self.doubts else "partial"

    @property
    def failed(self) -> bool:
        return bool(self.broken)

    @property
    def miscloses(self) -> bool:
        """In its angles or its coordinates, so that a fault can be sought."""
        return any(test in CLOSURES for test in self.broken)

    @property
    def is_extended(self) -> bool:
        return self.sheet is not None and len(self.sheet.stations) > len(self.traverse.stations)


def close_traverses(
    found: Found, places: Places, traverses: list[Traverse], tolerances: ToleranceClass, log: Log
) -> list[Closed]:
    results = []
    for done, traverse in enumerate(traverses):
        log.progress(0.4 + 0.35 * done / len(traverses))
        results.append(_closed(traverse, found, places, tolerances))
    _close_pairs(results, found, places, tolerances)
    passed = [result.sheet for result in results if result.sheet and result.status == "passed"]
    sound = {frozenset(side) for sheet in passed for side in zip(sheet.stations, sheet.stations[1:])}
    cleared = {sheet.stations[end] for sheet in passed if sheet.required for end in (0, -1)}
    sighted = {sight for sheet in passed if sheet.required for sight in _control_sights(sheet.whole).values()}
    for result in results:
        if (sheet := result.sheet) and result.miscloses:
            whole = misclosure_limits(sheet.whole, found.means, tolerances)
            if any(whole[test].broken for test in whole.keys() & CLOSURES):
                sheet = sheet.whole
            faults, result.suspect_control = likely_faults(sheet, found.means.control, cleared)
            result.faults = _not_cleared(faults, sheet.whole.stations, sound)
            # An angle from a mark looks wrong if the mark is.
            angles = {fault.at for fault in result.faults or () if fault.kind == "angle"}
            sights = [sight for at, sight in _control_sights(sheet.whole).items() if at in angles]
            marks = [mark for station, mark in sights if (station, mark) not in sighted and mark not in cleared]
            result.suspect_control = list(dict.fromkeys(result.suspect_control + marks))
    return results


def _control_sights(sheet: Sheet) -> dict[int, tuple[int, int]]:
    """The station and the mark of each end that coordinates orient, by its place on the sheet."""
    ends = {0: sheet.start, len(sheet.sides): sheet.end}
    return {at: (sheet.stations[at], end.mark) for at, end in ends.items() if end and not end.azimuth.values}


def _closed(
    traverse: Traverse, found: Found, places: Places, tolerances: ToleranceClass, route: list[int] | None = None
) -> Closed:
    means, stations = found.means, traverse.stations
    result = Closed(traverse, remarks=list(traverse.remarks))
    if not stations:
        return result
    result.kind = found.kind(stations)
    pairs = list(zip(stations, stations[1:]))
    if all(other in means.sides[one] for one, other in pairs):
        result.sides = [means.sides[one][other].value for one, other in pairs]
        result.limits = layout_limits(result.sides, _length_figure(found, stations), tolerances)
    try:
        sheet = _sheet(found, route or (closing_route(found, stations) if result.sides else stations), places)
    except NetworkError as error:
        result.remarks.append(str(error))
        return result
    if fitted := _without_drift(sheet, means, places, tolerances):
        sheet = fitted
        result.remarks.append(tr("The bearings carried through control are too uncertain here to close on."))
    result.sheet = sheet
    result.limits = {**misclosure_limits(sheet, means, tolerances), **result.limits}
    result.remarks += _remarks(sheet, means)
    if sheet.linear is not None and not result.limits.keys() & {"relative", "linear"}:
        result.remarks.append(tr("The class sets no limit to the linear misclosure."))
    if sheet.angular is not None and "angular" not in result.limits:
        result.remarks.append(tr("The class sets no limit to the angular misclosure."))
    result.doubts = (
        _discords(sheet, means) + _other_marks(sheet.whole, means, result.limits) + _missed(sheet, means, result.limits)
    )
    return result


def _sheet(found: Found, route: list[int], places: Places) -> Sheet:
    """A link with no angular misclosure of its own takes that of a longer route, if there is one."""
    sheet = Sheet(found.means, route, places.at)
    if sheet.required and not (sheet.start and sheet.end) and (longer := carried_route(found, route)):
        with suppress(NetworkError):
            whole = Sheet(found.means, longer, places.at)
            if whole.angular is not None:
                return whole.leg(found.means, route)
    return sheet


def _without_drift(leg: Sheet, means: Means, places: Places, tolerances: ToleranceClass) -> Sheet | None:
    """The link by itself, if it fails only by a turn that the angular tolerance allows its carried bearings.

    After b of n angles, a corrected bearing is as weak as a sum of b·(n − b) / n angles. On a ring that is laid on its
    control, it is as weak as n / 12.
    """

    def broken(sheet: Sheet) -> set[str]:
        return {test for test, limit in misclosure_limits(sheet, means, tolerances).items() if limit.broken}

    whole = leg.whole
    if whole is leg:
        return None
    exceeded = broken(leg)
    if not exceeded or exceeded - {"relative", "linear"}:
        return None
    angles = len(whole.shared)
    before = sum(at < leg.offset for at in whole.shared) + len(leg.shared) / 2
    count = before * (angles - before) / angles if whole.start or whole.end else angles / 12
    turn = (tolerances.angular(count, count) or 0.0) * ARCSECOND
    if abs(leg.across or 0.0) > turn * abs(leg.required or 0j):
        return None
    alone = Sheet(means, leg.stations, places.at)
    return None if broken(alone) else alone


def _close_pairs(results: list[Closed], found: Found, places: Places, tolerances: ToleranceClass) -> None:
    """Two traverses from control may each close with a third at their junction, but not with each other."""
    control, ids = found.means.control, found.means.network.points.ids
    meeting: dict[int, list[tuple[int, list[int]]]] = {}
    for number, result in enumerate(results):
        stations = result.traverse.stations
        if result.is_extended and result.status != "failed" and (stations[0] in control) != (stations[-1] in control):
            inwards = stations if stations[0] in control else stations[::-1]
            meeting.setdefault(inwards[-1], []).append((number, inwards))
    for group in meeting.values():
        group.sort(key=lambda member: [ids[point] for point in member[1]])
        for (one, inwards), (other, onwards) in combinations(group[:MOST_PAIRED], 2):
            route = inwards + onwards[-2::-1]
            overlap = inwards == onwards or not set(inwards[1:]).isdisjoint(onwards[:-1])
            if overlap or not found.means.tied(inwards[-2], *onwards[:-3:-1]):
                continue
            for number, stations in ((one, route), (other, route[::-1])):
                traverse = results[number].traverse
                own_way = stations if traverse.stations[0] in control else stations[::-1]
                paired = _closed(traverse, found, places, tolerances, own_way)
                if paired.miscloses and not results[number].miscloses:
                    results[number] = paired


def _length_figure(found: Found, stations: list[int]) -> str:
    if stations[0] == stations[-1]:
        return "loop_km"
    junctions = [found.role(stations, end) for end in (0, -1)].count("junction")
    return ("length_km", "to_junction_km", "between_junctions_km")[junctions]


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
        if not control_misses(sheet, means):
            remarks.append(tr("A loop checks neither the scale of its distances nor the coordinates of its control."))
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


def _missed(sheet: Sheet, means: Means, limits: dict[str, Limit]) -> list[str]:
    return [
        tr(
            "The control point {point} is not held, and the traverse misses it by {size:.0f} mm. Split the line there.",
            point=means.network.points.ids[point],
            size=miss / MM,
        )
        for point, miss in control_misses(sheet, means).items()
        if "control" in limits and miss / MM > limits["control"].limit
    ]


def _not_cleared(faults: list[Fault] | None, stations: list[int], sound: set[frozenset[int]]) -> list[Fault] | None:
    """Of equally good explanations, drop those that lie on routes which pass."""

    def cleared(fault: Fault) -> bool:
        first = fault.at - (fault.kind == "angle")
        run = stations[max(first, 0) : fault.at + 2]
        return fault.kind != "scale" and all(frozenset(side) in sound for side in zip(run, run[1:]))

    return faults and ([fault for fault in faults if not cleared(fault)] or faults)
