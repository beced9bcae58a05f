"""What the closures of a survey come to."""

from __future__ import annotations

from ...network.messages import listing, tr
from ...network.units import MM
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
        tone, lead = "caution", tr("No limit is broken, but not everything is checked.")
    details = [*_findings(check), *_common_scale(check), *_class_notes(check)]
    return Verdict(tone, " ".join([lead, *parts, *_beyond_sheets(check)]), details)


def _beyond_sheets(check: ClosureCheck) -> list[str]:
    spare, texts = check.spare, []
    if spare.clashes:
        texts.append(tr("Check measurements over the tolerance: {count}.", count=len(spare.clashes)))
    if spare.untested:
        text = tr(
            "Measured values that took no part: {count}, such as {value}. Test them with Condition equations.",
            count=len(spare.untested),
            value=check.network.describe(spare.untested[0]),
        )
        texts.append(text)
    if rings := check.loosely_oriented():
        text = tr(
            "The orientation of {names} is not checked: it rests on one connecting angle or azimuth.",
            names=listing((one.traverse.name for one in rings), 6),
        )
        texts.append(text)
    return texts


def _counts(statuses: list[str]) -> str:
    names = status_names()
    return ", ".join(f"{statuses.count(one)} {names[one].lower()}" for one in reversed(names) if one in statuses)


def _findings(check: ClosureCheck) -> list[str]:
    """The worst first. Traverses with the same finding share a sentence."""
    named: dict[str, list[str]] = {}
    order = list(reversed(status_names()))
    for result in sorted(check.traverses, key=lambda one: order.index(one.status)):
        if result.failed:
            texts = [broken_text(check, result) + ".", fault_text(check, result), *result.doubts]
        else:
            texts = result.doubts or (result.remarks if result.status != "passed" else [])
        if texts:
            named.setdefault(" ".join(filter(None, texts)), []).append(result.traverse.name)
    findings = [f"{listing(names, 6)}: {text}" for text, names in list(named.items())[:MOST_NAMED]]
    said = " ".join(findings)
    findings += [clash.text for clash in check.spare.clashes[:MOST_NAMED] if clash.text not in said]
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
    if untied := check.untied_benchmarks():
        names = listing(check.network.points.ids[point] for point in untied)
        findings.append(tr("Only levelling loops stand on {names}, so the given height is not checked.", names=names))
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
    notes = [tr("Tolerances: {names}.", names="; ".join(one.title for one in used))]
    if any(one.unconfirmed for one in used):
        notes.append(
            tr("Some of these figures are not confirmed from the standard itself: compare them with your copy.")
        )
    return [" ".join([*notes, tr("This is no statement of compliance with a standard.")])]
