"""What the closures of a survey come to."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...network.findings import Finding
from ...network.messages import listing, tr
from ...network.units import MM
from ...traverses.closure import Closed
from ...traverses.closure_check import ClosureCheck
from ..page import number
from ..verdict import Tone, Verdict
from .closure_text import broken_text, fault_text, level_remark, path, status_names

MOST_NAMED = 5


def closure_verdict(check: ClosureCheck) -> Verdict:
    statuses = [one.status for one in check.traverses]
    levels = [one.status for one in check.levelling]
    parts = []
    if statuses:
        parts.append(tr("Traverses: {counts}.", counts=_counts(statuses)))
    if levels:
        parts.append(tr("Levelling: {counts}.", counts=_counts(levels)))
    tone: Tone
    if "failed" in statuses + levels or check.spare.clashes:
        tone, lead = "bad", tr("The field work does not close.")
    elif check.failed:
        tone, lead = "bad", tr("No misclosure is over the tolerance, but the layout breaks the limits.")
    elif set(statuses + levels) == {"passed"} and not check.spare.untested:
        tone, lead = "good", tr("The field work closes.")
    elif set(statuses + levels) == {"unchecked"}:
        tone, lead = "caution", tr("Nothing could be checked.")
    else:
        tone, lead = "caution", tr("No limit fails, but not everything is checked.")
    findings = sorted(_findings(check), key=lambda finding: finding.severity != "error")
    details = [*findings[: 2 * MOST_NAMED], *_untied(check), *_common_scale(check), *_class_notes(check)]
    beyond = _beyond_sheets(check)
    others = [*findings[2 * MOST_NAMED :], *(text for text in beyond if isinstance(text, Finding))]
    return Verdict(tone, " ".join([lead, *parts, *beyond]), details, others)


def _beyond_sheets(check: ClosureCheck) -> list[str]:
    spare = check.spare
    texts: list[str] = []
    if spare.clashes:
        texts.append(tr("Check measurements over the tolerance: {count}.", count=len(spare.clashes)))
    if spare.untested:
        text = tr(
            "Observations that took no part: {count}, such as {value}. Test them with Condition equations.",
            count=len(spare.untested),
            value=check.network.describe(spare.untested[0]),
        )
        values = check.network.observations[np.array(spare.untested, np.int64)]
        texts.append(Finding("unchecked", "warning", text, "", check.network.points.names(values.station), values.row))
    if rings := check.loosely_oriented():
        text = tr(
            "The orientation of {names} is not checked: it rests on one connecting angle or azimuth.",
            names=listing((one.traverse.name for one in rings), 6),
        )
        points = (check.network.points.ids[one.traverse.stations[0]] for one in rings)
        texts.append(Finding("unchecked", "warning", text, points=points))
    return texts


def _counts(statuses: list[str]) -> str:
    names = status_names()
    return ", ".join(f"{statuses.count(one)} {names[one].lower()}" for one in reversed(names) if one in statuses)


def _findings(check: ClosureCheck) -> list[Finding]:
    """The worst first. Traverses with the same finding share one."""
    ids = check.network.points.ids
    named: dict[str, list[Closed]] = {}
    order = list(reversed(status_names()))
    for result in sorted(check.traverses, key=lambda one: order.index(one.status)):
        if result.failed:
            texts = [broken_text(check, result) + ".", fault_text(check, result), *result.doubts]
        else:
            texts = result.doubts or (result.remarks if result.status != "passed" else [])
        if texts:
            named.setdefault(" ".join(filter(None, texts)), []).append(result)
    findings = [_of_traverses(check, text, results) for text, results in named.items()]
    said = " ".join(findings)
    remeasure = tr("Check these observations in the field book, or measure them again.")
    for clash in (clash for clash in check.spare.clashes if clash.text not in said):
        findings.append(Finding("misclosure", "error", clash.text, remeasure, (ids[point] for point in clash.points)))
    for level in (one for one in check.levelling if one.status == "failed"):
        text = tr(
            "Levelling {route}: {value} mm against ±{limit} mm.",
            route=path(check, level.stations, 8),
            value=number(level.misclosure / MM, 1, "+"),
            limit=number(level.tolerance / MM, 1),
        )
        text, points = f"{text} {level_remark(check, level)}".strip(), (ids[point] for point in level.stations)
        findings.append(Finding("misclosure", "error", text, remeasure, points, (), level.misclosure / MM, "mm"))
    return findings


def _of_traverses(check: ClosureCheck, text: str, results: list[Closed]) -> Finding:
    first, ids = results[0], check.network.points.ids
    text = f"{listing((one.traverse.name for one in results), 6)}: {text}"
    stations = [point for one in results for point in one.traverse.stations]
    if not first.failed:
        remedy = tr("Close it on control at both ends, with a backsight at each.")
        return Finding("unchecked", "warning", text, remedy * (not first.doubts), (ids[point] for point in stations))
    if first.status == "layout":
        remedy = tr("Tie it to more control, or choose the class that it was planned for.")
        return Finding("limit", "error", text, remedy, (ids[point] for point in stations))
    size, sheet = None, first.sheet
    if sheet and first.faults and first.faults[0].kind != "scale":
        stations.insert(0, sheet.whole.stations[first.faults[0].at])  # where it is drawn
    if sheet and sheet.linear is not None:
        size = abs(sheet.linear) / MM
    remedy = tr("Check the field book. Adjust network ranks the possible causes.")
    return Finding("misclosure", "error", text, remedy, (ids[point] for point in stations), (), size, "mm" * bool(size))


def _untied(check: ClosureCheck) -> Iterator[Finding]:
    if names := [check.network.points.ids[point] for point in check.untied_control()]:
        text = tr("Only loops stand on {names}, so that control and the scale are not checked.", names=listing(names))
        yield Finding("unchecked", "note", text, points=names)
    if names := [check.network.points.ids[point] for point in check.untied_benchmarks()]:
        text = tr("Only levelling loops stand on {names}, so the given height is not checked.", names=listing(names))
        yield Finding("unchecked", "note", text, points=names)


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
    return [Finding("scale", "error", text, size=sum(ppm) / len(ppm), unit="ppm", rank=1)]


def _class_notes(check: ClosureCheck) -> list[str]:
    used = [
        one
        for one, results in ((check.traverse_class, check.traverses), (check.level_class, check.levelling))
        if results
    ]
    notes = [tr("Tolerances: {names}.", names="; ".join(one.title for one in used))]
    if any(one.unconfirmed for one in used):
        notes.append(
            tr("Some of these figures are not confirmed from the standard itself: compare them with your copy.")
        )
    return [" ".join([*notes, tr("This is no statement of compliance with a standard.")])]
