"""What an adjustment comes to, in plain words."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...adjustment.diagnosis.unchecked import doubled_points, unchecked_finding, unchecked_scale
from ...adjustment.diagnosis.wording import length_text
from ...adjustment.result import Adjustment
from ...adjustment.slips import FITS
from ...network.findings import Finding
from ...network.kinds import Kind
from ...network.messages import listing, tr
from ...network.model import H, Observations
from ...network.units import ARCSECOND, DEGREE, MM
from ..verdict import MOST_SHOWN, Tone, Verdict, percent
from .drawing import Drawing
from .review_tables import Pairs, pairs_table

DIFFERENT = 2.0  # standard deviations between the coordinates under two explanations


def adjustment_verdict(result: Adjustment) -> Verdict:
    test, review = result.test, result.review
    causes = [_with_convergence(cause, result) for cause in review.causes]
    faults = [cause for cause in causes if cause.severity == "error"]
    doubled = doubled_points(result.network, result.position)
    if not causes:  # then it is the one mistake to be seen, though nothing misfits
        doubled = [one.changed(rank=rank) if one.severity == "warning" else one for rank, one in enumerate(doubled, 1)]
    ambiguous = _ambiguous(result)
    unchecked = unchecked_finding(review.sensitivity, result.unchecked)
    tone: Tone
    if test.too_high:
        tone, headline = "bad", tr("Failed: the observations disagree more than their standard deviations allow.")
    elif faults and all(fault.code == "control" for fault in faults):
        tone, headline = "bad", tr("Failed: check the control before you use these coordinates.")
    elif faults or result.checks.outlier.any():
        tone, headline = "bad", tr("Failed: check the suspect observations before you use these coordinates.")
    elif ambiguous:
        tone, headline = "caution", tr("Caution: a rejected blunder cannot be told from other causes. Measure again.")
    elif not test.dof:
        tone, headline = "caution", tr("Not checked: the network has no redundancy, so no mistake can show.")
    elif unchecked:
        tone, headline = "caution", tr("Caution: no test failed, but some stations are unchecked.")
    elif result.undetermined.any():
        tone, headline = "caution", tr("Caution: no test failed, but the result is incomplete.")
    elif any(one.severity == "warning" for one in doubled):
        tone, headline = "caution", tr("Caution: no test failed, but one point may have two names.")
    else:
        tone, headline = "good", tr("Passed: the observations agree with their stated accuracy, and none is suspect.")
    if review.fit.blunders:
        headline += " " + tr("Observations rejected as blunders: {count}.", count=len(review.fit.blunders))
    details = [
        *causes[:MOST_SHOWN],
        *doubled,
        *ambiguous,
        *unchecked,
        *([] if result.defect else unchecked_scale(result.network)),
        _chi_square_test(result, bool(faults)),
        _rejected(result),
        "" if faults else _suspects(result),
        _derived(result),
        _meter(result),
        _accuracy(result),
        "" if unchecked else _side_shots(result),
    ]
    if len(causes) > MOST_SHOWN:
        details.insert(
            MOST_SHOWN, tr("More causes are in the layer of findings: {count}.", count=len(causes) - MOST_SHOWN)
        )
    verdict = Verdict(tone, headline, [text for text in details if text], causes[MOST_SHOWN:])
    if left_out := int(result.undetermined.any(axis=1).sum()):
        return verdict.with_caveat(tr("Points not determined: {count}.", count=left_out))
    return verdict


def verdict_with_pairs(drawing: Drawing, pairs: Pairs) -> Verdict:
    verdict = adjustment_verdict(drawing.result)
    if not pairs.has_limit:
        return verdict
    table = pairs_table(drawing, pairs).columns
    passed = table["passed"]
    text = tr(
        "Pairs of points that miss the required precision: {failed} of {count}.",
        failed=passed.count(False),
        count=len(passed) - passed.count(None),
    )
    if False not in passed:
        return replace(verdict, details=[*verdict.details, text])
    ends = [name for *pair, own in zip(table["station"], table["target"], passed) if own is False for name in pair]
    finding = Finding("limit", "error", text, tr("Add sights between them, or measure more precisely."), ends)
    return Verdict("bad", f"{text} {verdict.headline}", verdict.details, [*verdict.others, finding])


def refusal_verdict(findings: Sequence[Finding]) -> Verdict:
    """Of a job whose mistake is too gross for any coordinates to be given."""
    headline = tr("Failed: the adjustment does not converge, because of a gross mistake. No coordinates were written.")
    return Verdict("bad", headline, list(findings[:MOST_SHOWN]), list(findings[MOST_SHOWN:]))


def _with_convergence(cause: Finding, result: Adjustment) -> Finding:
    convergence = result.settings.convergence
    if cause.code != "azimuth_offset" or not convergence or cause.size is None:
        return cause
    if abs(cause.size * ARCSECOND - convergence) > 0.03 * abs(convergence) + 20 * ARCSECOND:
        return cause
    text = tr("That is the meridian convergence here, so they count from true north.")
    remedy = tr("Subtract the convergence, {angle:+.4f}°, from each.", angle=convergence / DEGREE)
    return cause.changed(text=f"{cause.text} {text}", remedy=remedy)


def _ambiguous(result: Adjustment) -> list[Finding]:
    """Rejections that another explanation would have served as well, with other coordinates."""
    found = []
    allowed = np.where(result.adjusted, DIFFERENT * result.precision.sd, MM)
    for rejection in result.review.fit.rejections:
        rivals = rejection.fault.doubt if rejection.fault else np.zeros((0, 3))
        if len(rivals) and (doubted := (rivals > allowed).any(axis=1)).any():
            names = result.network.points.names(
                np.argsort(-rivals.max(axis=1) * doubted, kind="stable")[: doubted.sum()]
            )
            text = tr(
                "The {value} was rejected, but another cause fits about as well, and would move {points} by up "
                "to {size}.",
                value=result.review.describe(rejection.blunders[0].serial),
                points=listing(names, 5),
                size=length_text(rivals.max()),
            )
            found.append(
                Finding(
                    "ambiguous", "warning", text, tr("Measure these sights again."), names, (), rivals.max() / MM, "mm"
                )
            )
    return found[:MOST_SHOWN]


def _chi_square_test(result: Adjustment, explained: bool) -> str:
    test = result.test
    if not test.dof:
        return Finding(
            "unchecked",
            "warning",
            tr("The network has no redundancy."),
            tr("Add a closing sight or repeat some observations to check the work."),
        )
    text = tr(
        "σ₀ is {sigma0:.3f} with {dof} degrees of freedom; the chi-square test passes from {low:.3f} to {high:.3f} "
        "at {confidence} confidence.",
        sigma0=test.sigma0,
        dof=test.dof,
        low=test.limits[0],
        high=test.limits[1],
        confidence=percent(test.confidence),
    )
    if test.passed:
        return text
    if not test.too_high:
        remedy = tr(
            "The work is better than its standard deviations. If they are set too high, they can hide small blunders."
        )
        return Finding("standard_deviations", "note", text, remedy, size=test.sigma0)
    examination = result.review.diagnosis.explained
    factor = math.sqrt(examination.outcome.variance) if examination else 1.0
    if explained and factor == 1:
        return text
    if not examination or factor > FITS:
        remedy = tr(
            "No single cause was found. Look for several blunders, and check the names, the units and the control."
        )
        return Finding("misfit", "error", text, remedy, size=test.sigma0)
    factor = factor if factor > 1 else test.sigma0 or 1.0
    text += " " + tr(
        "No further mistake stands out: the standard deviations are about {factor:.1f} times too small.", factor=factor
    )
    return Finding(
        "standard_deviations", "error", text, tr("Enter larger ones, as the variance components suggest."), size=factor
    )


def _suspects(result: Adjustment) -> str:
    """Where the diagnosis names no cause, as under Pope's test it may not."""
    checks, network = result.checks, result.network
    if not checks.outlier.any():
        return ""
    size = np.abs(np.nan_to_num(checks.w))
    worst, values = int(size.argmax()), network.observations
    text = tr(
        "Suspect observations: {count}. The worst is the {value}, with residual {residual} and |w| = {w:.2f} against "
        "{critical:.2f}.",
        count=checks.outlier.sum(),
        value=network.describe(worst),
        residual=Kind(values.kind[worst]).small_text(result.residuals[worst], "+"),
        w=size[worst],
        critical=checks.critical,
    )
    remedy = tr("One blunder can make its neighbours look suspect, so correct the worst first and run again.")
    return Finding("misfit", "error", text, remedy, [network.points.ids[values.station[worst]]], [values.row[worst]])


def _rejected(result: Adjustment) -> str:
    review = result.review
    names = (review.describe(blunder.serial) for blunder in review.fit.blunders)
    return tr("Rejected: {values}.", values=listing(names, 5)) if review.fit.blunders else ""


def _derived(result: Adjustment) -> str:
    review = result.review
    doubted = Observations.joined([review.values[result.checks.outlier], review.removed[0]])
    if (review.fit.measured.observations.kind[doubted.serial] == doubted.kind).all():
        return ""
    return tr("In plan only, a distance is computed from its slope distance and zenith angle: either may be at fault.")


def _meter(result: Adjustment) -> str:
    parts = [
        f"{value / size:+.1f} ± {sd / size:.1f} {unit}".replace("-", "−")
        for name, (value, sd) in result.review.meter.items()
        for size, unit in [(1e-6, "ppm") if name == "scale" else (MM, "mm")]
    ]
    return tr("The distances were corrected by {figures}.", figures=tr(" and ").join(parts)) if parts else ""


def _accuracy(result: Adjustment) -> str:
    ids, precision, parts = result.network.points.ids, result.precision, []
    if result.in_plan.any():
        point = int(np.where(result.in_plan, precision.ellipses.a, -1).argmax())
        parts.append(
            tr(
                "The weakest position is that of point {point}: {size:.1f} mm at {confidence} confidence.",
                point=ids[point],
                size=precision.ellipses.a[point] * result.ellipse_factor / MM,
                confidence=percent(result.settings.confidence),
            )
        )
    if result.adjusted[:, H].any():
        point = int(np.where(result.adjusted[:, H], precision.sd[:, H], -1).argmax())
        size = precision.sd[point, H] / MM
        parts.append(
            tr("The weakest height is that of point {point}: {size:.1f} mm at one sigma.", point=ids[point], size=size)
        )
    if result.a_posteriori:
        parts.append(tr("Accuracies are a posteriori: scaled by σ₀."))
    else:
        parts.append(tr("Accuracies are a priori: they follow from the stated standard deviations."))
    return " ".join(parts)


def _side_shots(result: Adjustment) -> str:
    unchecked = result.unchecked
    if not (result.test.dof and unchecked.any()):
        return ""
    return tr(
        "Side shots and other observations without redundancy: {count}, such as the {value}.",
        count=unchecked.sum(),
        value=result.network.describe(int(unchecked.argmax())),
    )
