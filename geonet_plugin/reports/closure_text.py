"""Closures in plain words."""

from __future__ import annotations

import math

from ..network.messages import listing, tr
from ..network.units import ARCSECOND, MM, format_angle
from ..traverses.closure import Closed, Limit
from ..traverses.closure_check import ClosureCheck
from ..traverses.faults import Fault
from ..traverses.levelling import TRIGONOMETRIC, Levelled
from .page import number
from .verdict import Tone, Verdict

MOST_NAMED = 5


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
        "length": tr("length"),
        "sides": tr("number of sides"),
        "shortest": tr("shortest side"),
        "longest": tr("longest side"),
    }


def ratio(denominator: float | None) -> str:
    """Rounded down, so that it never flatters."""
    return "" if denominator is None else f"1 : {math.floor(denominator):,}".replace(",", " ").replace(" ", "\u00a0")


def figures_of(limit: Limit) -> tuple[str, str]:
    """The value and its limit, with their unit."""
    if limit.test == "relative":
        return ratio(limit.value), ratio(limit.limit)
    if limit.test == "angular":
        return number(limit.value, 1, "+") + "″", "±" + number(limit.limit, 1) + "″"
    decimals, unit = {"linear": (1, " mm"), "length": (3, " km"), "sides": (0, "")}.get(limit.test, (2, " m"))
    return number(limit.value, decimals) + unit, number(limit.limit, decimals) + unit


def path(check: ClosureCheck, stations: list[int], most: int = 12) -> str:
    names = [check.network.points.ids[point] for point in stations]
    return " – ".join(names if len(names) <= most else [*names[: most - 3], "…", *names[-2:]])


def closed_on(check: ClosureCheck, result: Closed) -> str:
    """What the misclosures are measured against."""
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
    stations = result.sheet.stations if result.sheet else []
    return stations[fault.at : fault.at + {"angle": 1, "side": 2, "scale": 0}[fault.kind]]


def fault_text(check: ClosureCheck, result: Closed) -> str:
    if result.status != "failed":
        return ""
    if result.faults is None:
        return tr("There are too few conditions to say which value is at fault.")
    if not result.faults:
        return tr("No single angle or side explains the misclosures. Check the control, or look for several faults.")
    best, *others = result.faults
    if best.kind == "angle":
        small = abs(best.error) < 600 * ARCSECOND
        size = number(abs(best.error) / ARCSECOND, 0) + "″" if small else format_angle(abs(best.error))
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
    if others:
        names = listing((_fault_name(check, result, other) for other in others), 4)
        texts.append(tr("These fit about as well: {values}.", values=names))
    elif not set(result.traverse.stations).issuperset(fault_stations(result, best)):
        texts.append(tr("That lies on the route, but not on this traverse."))
    return " ".join(texts)


def _fault_name(check: ClosureCheck, result: Closed, fault: Fault) -> str:
    where = path(check, fault_stations(result, fault))
    if fault.kind == "scale":
        return tr("the scale of all distances against the control")
    return tr("the left angle at {point}", point=where) if fault.kind == "angle" else tr("the side {side}", side=where)


def broken_text(result: Closed) -> str:
    names = test_names()
    return "; ".join(
        tr(
            "{test} {value} against {limit}",
            test=names[test],
            **dict(zip(("value", "limit"), figures_of(result.limits[test]))),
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
    remarks = [tr("From zenith angles: the limit is three standard deviations.")] * (result.rule == TRIGONOMETRIC)
    if result.suspects:
        parts = listing((path(check, list(part), 6) for part in result.suspects), 4)
        remarks.append(tr("Look first at the parts that lie on no passing line or loop: {parts}.", parts=parts))
    return " ".join(remarks)


def closure_verdict(check: ClosureCheck) -> Verdict:
    statuses = [one.status for one in check.traverses]
    levels = [one.status for one in check.levelling]
    parts = []
    if statuses:
        parts.append(tr("Traverses: {counts}.", counts=_counts(statuses)))
    if levels:
        parts.append(tr("Levelling: {counts}.", counts=_counts(levels)))
    tone: Tone
    if "failed" in statuses + levels:
        tone, lead = "bad", tr("The field work does not close.")
    elif check.failed:
        tone, lead = "bad", tr("No misclosure is over the tolerance, but the layout breaks the limits.")
    elif set(statuses + levels) == {"passed"}:
        tone, lead = "good", tr("The field work closes.")
    elif set(statuses + levels) == {"unchecked"}:
        tone, lead = "caution", tr("Nothing could be checked.")
    else:
        tone, lead = "caution", tr("No limit is broken, but not everything is checked.")
    details = [*_findings(check), *_common_scale(check), *_class_notes(check)]
    return Verdict(tone, " ".join([lead, *parts]), details)


def _counts(statuses: list[str]) -> str:
    names = status_names()
    return ", ".join(f"{statuses.count(one)} {names[one].lower()}" for one in reversed(names) if one in statuses)


def _findings(check: ClosureCheck) -> list[str]:
    """The worst first. Traverses with the same finding share a sentence."""
    named: dict[str, list[str]] = {}
    order = list(reversed(status_names()))
    for result in sorted(check.traverses, key=lambda one: order.index(one.status)):
        if result.failed:
            texts = [broken_text(result) + ".", fault_text(check, result), *result.doubts]
        else:
            texts = result.doubts or (result.remarks if result.status != "passed" else [])
        if texts:
            named.setdefault(" ".join(filter(None, texts)), []).append(result.traverse.name)
    findings = [f"{listing(names, 6)}: {text}" for text, names in list(named.items())[:MOST_NAMED]]
    for level in [one for one in check.levelling if one.status == "failed"][:MOST_NAMED]:
        text = tr(
            "Levelling {route}: {value} mm against ±{limit} mm.",
            route=path(check, level.stations, 8),
            value=number(level.misclosure / MM, 1, "+"),
            limit=number(level.tolerance / MM, 1),
        )
        findings.append(f"{text} {level_remark(check, level)}".strip())
    if untied := check.untied_control():
        names = listing(check.network.points.ids[point] for point in untied)
        findings.append(tr("Only loops stand on {names}, so that control and the scale are not checked.", names=names))
    return findings


def _common_scale(check: ClosureCheck) -> list[str]:
    """Links that are all too long, or all too short, by much the same share point to the scale, not to blunders."""
    links = [one for one in check.traverses if one.sheet and one.sheet.required and not one.is_extended]
    ppm = [1e6 * (one.sheet.along or 0.0) / abs(one.sheet.required or 1.0) for one in links if one.sheet]
    if len(links) < 2 or not any(one.status == "failed" for one in links):
        return []
    if min(ppm) * max(ppm) <= 0 or max(map(abs, ppm)) > 2 * min(map(abs, ppm)):
        return []
    text = tr(
        "Every link differs from its control by {low} to {high} ppm along its closing line. Check that the distances "
        "are reduced to the grid, and the scale of the control.",
        low=number(min(ppm), 0, "+"),
        high=number(max(ppm), 0, "+"),
    )
    return [text]


def _class_notes(check: ClosureCheck) -> list[str]:
    used = [
        one
        for one, results in ((check.traverse_class, check.traverses), (check.level_class, check.levelling))
        if results
    ]
    notes = [tr("Tolerances: {names}.", names="; ".join(one.name for one in used))]
    if any(one.unconfirmed for one in used):
        notes.append(
            tr("Some of these figures are not confirmed from the standard itself: compare them with your copy.")
        )
    return [" ".join([*notes, tr("This is no statement of compliance with a standard.")])]
