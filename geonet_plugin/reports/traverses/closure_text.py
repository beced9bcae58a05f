"""Closures in plain words."""

from __future__ import annotations

import math

from ...network.messages import listing, tr
from ...network.units import ARCSECOND, CC, MM, AngleUnit, format_angle
from ...traverses.closure import Closed
from ...traverses.closure_check import ClosureCheck
from ...traverses.faults import Fault
from ...traverses.levelling import TRIGONOMETRIC, Levelled
from ...traverses.limits import Limit
from ..page import number

LEAST_HEIGHT = 10 * MM  # a smaller misclosure does not point to a missing hi or ht


def status_names() -> dict[str, str]:
    return {
        "passed": tr("Within tolerance"),
        "partial": tr("Partly checked"),
        "unchecked": tr("Not checked"),
        "layout": tr("Length or sides beyond the limits"),
        "failed": tr("Over the tolerance"),
    }


def kind_names() -> dict[str, str]:
    return {
        "link": tr("link"),
        "loop": tr("loop"),
        "hanging": tr("hanging"),
        "line": tr("line"),
        "section": tr("section"),
    }


def test_names() -> dict[str, str]:
    return {
        "angular": tr("angular misclosure"),
        "relative": tr("relative misclosure"),
        "linear": tr("linear misclosure"),
        "orientation": tr("misclosure of the connecting angles"),
        "control": tr("misclosure at control on the way"),
        "length": tr("length"),
        "sides": tr("number of sides"),
        "shortest": tr("shortest side"),
        "longest": tr("longest side"),
    }


def ratio(denominator: float | None) -> str:
    """Rounded down, so that it never flatters."""
    return "" if denominator is None else f"1 : {math.floor(denominator):,}".replace(",", " ").replace(" ", "\u00a0")


def seconds(check: ClosureCheck, value: float, sign: str = "", decimals: int = 1) -> str:
    """Arcseconds, with cc beside them in a survey in gon."""
    in_cc = f" ({number(value * ARCSECOND / CC, decimals, sign)}\u00a0cc)"
    return number(value, decimals, sign) + "″" + in_cc * (check.network.units.angle == AngleUnit.GON)


def figures_of(check: ClosureCheck, limit: Limit) -> tuple[str, str]:
    """The value and its limit, with their unit."""
    if limit.test == "relative":
        return ratio(limit.value), ratio(limit.limit)
    if limit.test in ("angular", "orientation"):
        return seconds(check, limit.value, "+"), "±" + seconds(check, limit.limit)
    formats = {"linear": (1, " mm"), "control": (1, " mm"), "length": (3, " km"), "sides": (0, "")}
    decimals, unit = formats.get(limit.test, (2, " m"))
    return number(limit.value, decimals) + unit, number(limit.limit, decimals) + unit


def path(check: ClosureCheck, stations: list[int], most: int = 12) -> str:
    names = [check.network.points.ids[point] for point in stations]
    return " – ".join(names if len(names) <= most else [*names[: most - 3], "…", *names[-2:]])


def closed_on(check: ClosureCheck, result: Closed) -> str:
    """What the misclosures are measured against."""
    text, sheet = _closed_on(check, result), result.sheet
    if sheet is None or sheet.whole is sheet:
        return text
    carried = tr(
        "The angular misclosure is that of the route {route}, through control that has no orientation.",
        route=path(check, sheet.whole.stations),
    )
    return f"{text} {carried}"


def _closed_on(check: ClosureCheck, result: Closed) -> str:
    sheet, ids = result.sheet, check.network.points.ids
    if sheet is None or (sheet.linear is None and sheet.angular is None):
        return ""
    first, last = ids[sheet.stations[0]], ids[sheet.stations[-1]]
    if sheet.linear is None:
        return tr("Closed on the azimuths at {first} and {last} only.", first=first, last=last)
    if result.is_extended:
        values = {"route": path(check, sheet.stations), "first": first, "last": last}
        if sheet.is_loop:
            return tr("It has an end off control, so the misclosures are those of the whole loop {route}.", **values)
        return tr(
            "It has an end off control, so the misclosures are those of the whole route {route}, between the "
            "control points {first} and {last}.",
            **values,
        )
    if sheet.is_loop:
        return tr("Closed on its own first station, {first}.", first=first)
    return tr("Closed between the control points {first} and {last}.", first=first, last=last)


def fault_stations(result: Closed, fault: Fault) -> list[int]:
    stations = result.sheet.whole.stations if result.sheet else []
    return stations[fault.at : fault.at + {"angle": 1, "side": 2, "scale": 0}[fault.kind]]


def fault_text(check: ClosureCheck, result: Closed) -> str:
    ids = check.network.points.ids
    if not result.miscloses:
        if result.sheet is None or "orientation" not in result.broken:
            return ""
        point = ids[result.sheet.whole.stations[0]]
        return tr("Check the connecting angles and the marks at {point}: they turn the whole loop.", point=point)
    if result.faults is None:
        text = tr("There are too few conditions to say which observation is at fault.")
    elif result.faults:
        text = _best_fault(check, result, *result.faults)
    else:
        text = tr("No single angle or side explains the misclosures. Check the control, or look for several faults.")
    if result.suspect_control:
        names = listing(ids[point] for point in result.suspect_control)
        text += " " + (
            tr("Wrong coordinates of a control point fit as well: check {names}.", names=names)
            if result.faults
            else tr("Wrong coordinates of a control point would fit: check {names}.", names=names)
        )
    return text


def _best_fault(check: ClosureCheck, result: Closed, best: Fault, *others: Fault) -> str:
    if best.kind == "angle":
        small = abs(best.error) < 600 * ARCSECOND
        error, unit = abs(best.error), check.network.units.angle
        size = seconds(check, error / ARCSECOND, decimals=0) if small else format_angle(error, unit)
    else:
        size = (
            number(abs(best.error) / MM, 0) + " mm"
            if best.kind == "side"
            else number(abs(best.error) * 1e6, 0) + " ppm"
        )
    values = {"value": _fault_name(check, result, best), "size": size}
    texts = [
        tr("Most likely at fault: {value}, too large by {size}.", **values)
        if best.error > 0
        else tr("Most likely at fault: {value}, too small by {size}.", **values)
    ]
    # The first and the last angle of a loop are at one station.
    names = [
        name for name in dict.fromkeys(_fault_name(check, result, one) for one in others) if name != values["value"]
    ]
    if names:
        texts.append(tr("These fit about as well: {values}.", values=listing(names, 4)))
    elif not set(result.traverse.stations).issuperset(fault_stations(result, best)):
        texts.append(tr("That lies on the route, but not on this traverse."))
    return " ".join(texts)


def _fault_name(check: ClosureCheck, result: Closed, fault: Fault) -> str:
    where = path(check, fault_stations(result, fault))
    if fault.kind == "scale":
        return tr("the scale of all distances against the control")
    return tr("the left angle at {point}", point=where) if fault.kind == "angle" else tr("the side {side}", side=where)


def broken_text(check: ClosureCheck, result: Closed) -> str:
    names = test_names()
    return "; ".join(
        tr(
            "{test} {value} against {limit}",
            test=names[test],
            **dict(zip(("value", "limit"), figures_of(check, result.limits[test]))),
        )
        for test in result.broken
    )


def level_remark(check: ClosureCheck, result: Levelled) -> str:
    if result.kind == "hanging":
        return tr("It lies on no loop and on no line between benchmarks.")
    if result.status == "unchecked":
        figures = check.level_class.figures
        if "per_km" in figures:
            return tr("Its length is unknown. Give length_km.")
        return (
            tr("Its setups are unknown. Give n_setups.") if "per_setup" in figures else tr("The class sets no limit.")
        )
    remarks = []
    if result.rule == TRIGONOMETRIC:
        text = tr("From zenith angles: the limit is three standard deviations, or more for the worst of many sights.")
        remarks.append(text)
    if result.total.estimated and result.rule.endswith("per_km"):
        remarks.append(tr("Its length is only estimated, and so is its limit. Give length_km."))
    if result.status == "failed" and result.total.bare and abs(result.misclosure) > LEAST_HEIGHT:
        remarks.append(tr("A missing hi or ht was taken as 0. Give both, or ignore this if you need no heights."))
    explained = abs(result.misclosure) - abs(result.misclosure + result.total.curvature)
    if result.status == "failed" and explained > result.tolerance / 10:
        text = tr(
            "Curvature and refraction are not corrected, and make about {size:.0f} mm of it. Set REDUCTIONS.",
            size=abs(result.total.curvature) / MM,
        )
        remarks.append(text)
    if result.suspects:
        parts = listing((path(check, list(part), 6) for part in result.suspects), 4)
        remarks.append(tr("Look first at the parts that lie on no passing line or loop: {parts}.", parts=parts))
    if result.suspect_benchmarks:
        names = listing(check.network.points.ids[point] for point in result.suspect_benchmarks)
        remarks.append(tr("A wrong height of a benchmark would fit: check {names}.", names=names))
    return " ".join(remarks)
