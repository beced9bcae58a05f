"""What an adjustment comes to, in plain words."""

from __future__ import annotations

import numpy as np

from ...adjustment.control_check import ControlTest
from ...adjustment.result import Adjustment
from ...network.kinds import Kind
from ...network.messages import listing, tr
from ...network.model import H, Observations
from ...network.units import MM
from ...solver.statistics import TWIN
from ..verdict import Tone, Verdict, percent
from .drawing import Drawing
from .review_tables import Pairs, pairs_table


def adjustment_verdict(result: Adjustment) -> Verdict:
    test, suspects = result.test, int(result.checks.outlier.sum())
    left_out = int(result.undetermined.any(axis=1).sum())
    tone: Tone
    moved = [check for check in result.review.control or () if check.moved]
    blunders = result.review.fit.blunders
    if any(blunder.twins for blunder in blunders):
        tone, headline = "bad", tr("Measure again: a blunder was taken out that cannot be told from other values.")
    elif not test.dof:
        tone, headline = "caution", tr("Not checked: the network has no redundancy, so no mistake can show.")
    elif test.too_high:
        tone, headline = "bad", tr("Failed: the observations disagree more than their standard deviations allow.")
    elif suspects:
        tone, headline = "bad", tr("Check the suspect values before you use these coordinates.")
    elif moved:
        tone, headline = "bad", tr("Check the control before you use these coordinates.")
    elif not test.passed:
        tone, headline = "caution", tr("The observations agree better than their standard deviations predict.")
    else:
        tone, headline = "good", tr("Passed: the observations agree with their stated accuracy, and none is suspect.")
    details = [
        *result.review.slips,
        _global_test(result),
        _moved(result, moved),
        _removed(result),
        _suspects(result),
        _derived(result),
        _meter(result),
        _accuracy(result),
        _unchecked(result),
    ]
    verdict = Verdict(tone, headline, [text for text in details if text])
    if left_out:
        verdict = verdict.with_caveat(tr("Points left out: {count}.", count=left_out))
    if blunders:
        verdict = verdict.with_caveat(tr("Values taken out as blunders: {count}.", count=len(blunders)))
    return verdict


def verdict_with_pairs(drawing: Drawing, pairs: Pairs) -> Verdict:
    verdict = adjustment_verdict(drawing.result)
    if not pairs.has_limit:
        return verdict
    passed = pairs_table(drawing, pairs).columns["passed"]
    text = tr(
        "Pairs of points that miss the required precision: {failed} of {count}.",
        failed=passed.count(False),
        count=len(passed) - passed.count(None),
    )
    if False in passed:
        return Verdict("bad", f"{text} {verdict.headline}", verdict.details)
    return Verdict(verdict.tone, verdict.headline, [*verdict.details, text])


def _global_test(result: Adjustment) -> str:
    test = result.test
    if not test.dof:
        return tr("Add a closing sight or repeat some values to check the work.")
    text = tr(
        "Sigma0 is {sigma0:.3f} with {dof} degrees of freedom; the global test passes from {low:.3f} to {high:.3f} "
        "at {confidence} confidence.",
        sigma0=test.sigma0,
        dof=test.dof,
        low=test.limits[0],
        high=test.limits[1],
        confidence=percent(test.confidence),
    )
    if test.too_high:
        text += " " + tr("Look for a blunder, a wrong control point, a wrong unit or standard deviations set too low.")
    elif not test.passed:
        text += " " + tr("The test fails low: the standard deviations are set too high, which can hide small blunders.")
    return text


def _suspects(result: Adjustment) -> str:
    checks, network = result.checks, result.network
    if not checks.outlier.any():
        return ""
    size = np.abs(np.nan_to_num(checks.w))
    worst = int(size.argmax())
    text = tr(
        "Suspect values: {count}. The worst is the {value}, with residual {residual} and |w| = {w:.2f} against "
        "{critical:.2f}. One blunder can make its neighbours look suspect, so mend the worst first and run again.",
        count=checks.outlier.sum(),
        value=network.describe(worst),
        residual=Kind(network.observations.kind[worst]).small_text(result.residuals[worst], "+"),
        w=size[worst],
        critical=checks.critical,
    )
    twins = list(map(result.review.describe, result.review.twins.get(int(network.observations.serial[worst]), [])[:50]))
    if twins:
        text += " " + tr("The test cannot tell it from: {values}.", values=listing(twins, 4))
    return text


def _moved(result: Adjustment, moved: list[ControlTest]) -> str:
    if not moved:
        return ""
    ids, worst = result.network.points.ids, max(moved, key=lambda check: check.drop)
    size = np.linalg.norm(np.nan_to_num(worst.shift)) / MM
    if worst.twins:
        names = listing(sorted(ids[point] for point in (worst.point, *worst.twins)))
        text = tr(
            "The control points {points} disagree by {size:.0f} mm; the observations cannot tell which is wrong.",
            points=names,
            size=size,
        )
    else:
        text = tr(
            "Control point {point} has moved, or its {what} is wrong: the observations put it {size:.0f} mm away. "
            "Set its “control” to no and run again.",
            point=ids[worst.point],
            what=tr("height") if worst.in_height else tr("position"),
            size=size,
        )
    others = [ids[check.point] for check in moved if check.point not in (worst.point, *worst.twins)]
    if others:
        text += " " + tr("Also suspect: {points}.", points=listing(others))
    largest = np.abs(np.nan_to_num(result.checks.w)).max() * (result.review.scale if result.checks.pope else 1.0)
    if largest**2 > worst.drop - TWIN:
        text += " " + tr("A blunder in the worst value would explain this as well.")
    return text


def _removed(result: Adjustment) -> str:
    review = result.review
    if not review.fit.blunders:
        return ""
    text = tr(
        "Taken out: {values}.", values=listing((review.describe(blunder.serial) for blunder in review.fit.blunders), 5)
    )
    for blunder in [blunder for blunder in review.fit.blunders if blunder.twins][:3]:
        text += " " + tr(
            "The fault may lie not in the {value} but in: {others}. The coordinates would then be wrong.",
            value=review.describe(blunder.serial),
            others=listing(map(review.describe, blunder.twins[:50]), 4),
        )
    for blunder in [blunder for blunder in review.fit.blunders if blunder.control][:3]:
        text += " " + tr(
            "Wrong coordinates of {points} would explain the {value} as well.",
            points=listing((result.network.points.ids[point] for point in blunder.control), 4),
            value=review.describe(blunder.serial),
        )
    return text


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
        parts.append(tr("Accuracies are a posteriori: scaled by sigma0."))
    else:
        parts.append(tr("Accuracies are a priori: they follow from the stated standard deviations."))
    return " ".join(parts)


def _unchecked(result: Adjustment) -> str:
    unchecked = result.unchecked
    if not (result.test.dof and unchecked.any()):
        return ""
    return tr(
        "Values that nothing checks: {count}, such as the {value}. A mistake in them would not show.",
        count=unchecked.sum(),
        value=result.network.describe(int(unchecked.argmax())),
    )
