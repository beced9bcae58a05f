"""What a pre-analysis comes to, in plain words."""

from __future__ import annotations

import numpy as np

from ...adjustment.diagnosis.unchecked import unchecked_finding
from ...network.findings import Finding
from ...network.messages import listing, tr
from ...network.units import MM
from ...planning.preanalysis import Forecast
from ...planning.requirement import Judgement, Measure
from ..verdict import Tone, Verdict, percent


def preanalysis_verdict(forecast: Forecast) -> Verdict:
    result, judgement = forecast.result, forecast.judgement
    tone: Tone
    points, passed_over = result.network.points, (judgement.no_position | judgement.no_height).any()
    stations = unchecked_finding(result.review.sensitivity, result.unchecked)
    if judgement.undetermined.any():
        names = listing(points.names(judgement.undetermined))
        tone, headline = "bad", tr("The plan does not determine these points: {points}.", points=names)
    elif judgement.failed:
        tone, headline = "bad", tr("The plan does not reach the required accuracy.")
    elif judgement.passed is None and passed_over:
        tone, headline = "caution", tr("The plan reaches the required accuracy only where it can be judged.")
    elif judgement.passed is None:
        tone, headline = (
            "caution" if stations else "good",
            tr("No required accuracy was given, so the plan is not judged."),
        )
    elif not judgement.passed:
        tone, headline = "caution", tr("Not judged: the plan does not measure all that the requirement asks about.")
    elif stations or not result.test.dof:
        tone, headline = "caution", tr("The plan reaches the required accuracy, but some mistakes would not show.")
    elif result.unchecked.any():
        tone, headline = "good", tr("The plan reaches the required accuracy, and every station will be checked.")
    else:
        tone, headline = "good", tr("The plan reaches the required accuracy, and every observation will be checked.")
    details = [*_weakest(forecast), *stations, _unchecked(forecast)]
    unreached = judgement.undetermined & ~result.undetermined.any(axis=1)
    if unreached.any():
        text = tr(
            "No observation in use reaches these new points: {points}. Draw sights to them, or take them out of the "
            "points.",
            points=listing(points.names(unreached)),
        )
        details.insert(0, Finding("undetermined", "error", text, points=points.names(unreached)))
    if judgement.failed:
        over = judgement.positions.failed | judgement.heights.failed
        over[result.precision.lines[judgement.lines.failed]] = True
        text = tr("Over their limit, or at the end of a line that is: {points}.", points=listing(points.names(over)))
        remedy = tr("Add sights or control near the weakest points, or plan a more precise instrument.")
        details.append(Finding("limit", "error", text, remedy, points.names(over)))
    if result.defect:
        details.append(
            tr("The network is free: the errors of points refer to its own datum, not to any outside control.")
        )
    lacking = points.names(judgement.undetermined & ~unreached)
    others = [Finding("undetermined", "error", headline, points=lacking)] if lacking else []
    verdict = Verdict(tone, headline, [text for text in details if text], others)
    for unjudged, what in ((judgement.no_position, tr("position")), (judgement.no_height, tr("height"))):
        if unjudged.any():
            text = tr(
                "The {what} of these new points is not judged: {points}.",
                what=what,
                points=listing(points.names(unjudged)),
            )
            verdict = verdict.with_caveat(Finding("unchecked", "warning", text, points=points.names(unjudged)))
    return verdict


def weakest_lines(judgement: Judgement) -> list[int]:
    """Worst first: by the share of its limit that a line uses, or else by error ÷ length."""
    lines = judgement.lines
    size = lines.share if lines.asked else lines.error / np.where(judgement.lengths > 0, judgement.lengths, np.nan)
    return np.argsort(-np.nan_to_num(size), kind="stable").tolist()


def _weakest(forecast: Forecast) -> list[str]:
    result, judgement = forecast.result, forecast.judgement
    ids, confidence, texts = result.network.points.ids, percent(result.settings.confidence), []
    for measure, what in ((judgement.positions, tr("position")), (judgement.heights, tr("height"))):
        if not np.isnan(measure.error).all():
            point = int(np.nanargmax(measure.error))
            text = tr(
                "The weakest {what} is that of point {point}: {size:.1f} mm at {confidence} confidence.",
                what=what,
                point=ids[point],
                size=measure.error[point] / MM,
                confidence=confidence,
            )
            texts.append(text + _against(measure, point))
        elif measure.asked:
            texts.append(tr("A limit in {what} is given, but the plan determines no {what}.", what=what))
    if len(judgement.lengths):
        line = weakest_lines(judgement)[0]
        text = tr(
            "The weakest line is {line}: {size:.1f} mm between its ends at {confidence} confidence.",
            line=" – ".join(ids[end] for end in result.precision.lines[line]),
            size=judgement.lines.error[line] / MM,
            confidence=confidence,
        )
        texts.append(text + _against(judgement.lines, line))
    elif judgement.lines.asked:
        texts.append(tr("A relative limit is given, but it applies to positions, and the plan has no line in plan."))
    return texts


def _against(measure: Measure, index: int) -> str:
    if not measure.judged[index]:
        return ""
    values = {"limit": measure.limit[index] / MM, "failed": measure.failed.sum(), "count": measure.judged.sum()}
    if measure.failed.any():
        return " " + tr("Its limit is {limit:.1f} mm. Over their limit: {failed} of {count}.", **values)
    return " " + tr("Its limit is {limit:.1f} mm.", **values)


def _unchecked(forecast: Forecast) -> str:
    unchecked, network = np.flatnonzero(forecast.result.unchecked), forecast.result.network
    if not len(unchecked):
        return ""
    return tr(
        "Observations that would have no redundancy: {count}, such as the {value}. Tie their points to another "
        "station.",
        count=len(unchecked),
        value=network.describe(unchecked[0]),
    )
