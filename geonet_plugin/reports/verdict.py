"""What an adjustment comes to, in plain words."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

import numpy as np

from ..adjustment.result import Adjustment
from ..adjustment.statistics import UNCHECKED
from ..network.kinds import ANGULAR
from ..network.messages import listing, tr
from ..network.model import H
from ..network.units import ARCSECOND, MM

Tone = Literal["good", "caution", "bad"]


@dataclass(frozen=True)
class Verdict:
    tone: Tone
    headline: str
    details: list[str]


def percent(confidence: float) -> str:
    return f"{100 * confidence:g} %"


def adjustment_verdict(result: Adjustment) -> Verdict:
    test, suspects = result.test, int(result.checks.outlier.sum())
    left_out = int(result.undetermined.any(axis=1).sum())
    tone: Tone
    if not test.dof:
        tone, headline = "caution", tr("Not checked: the network has no redundancy, so no mistake can show.")
    elif test.too_high:
        tone, headline = "bad", tr("Failed: the observations disagree more than their standard deviations allow.")
    elif suspects:
        tone, headline = "bad", tr("Check the suspect values before you use these coordinates.")
    elif not test.passed:
        tone, headline = "caution", tr("The observations agree better than their standard deviations predict.")
    else:
        tone, headline = "good", tr("Passed: the observations agree with their stated accuracy, and none is suspect.")
    if left_out:
        tone = "caution" if tone == "good" else tone
        headline += " " + tr("Points left out: {count}.", count=left_out)
    details = [_global_test(result), _suspects(result), _accuracy(result), _unchecked(result)]
    return Verdict(tone, headline, [text for text in details if text])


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
    angular = network.observations.kind[worst] in ANGULAR
    size_of_unit, unit = (ARCSECOND, "″") if angular else (MM, " mm")
    text = tr(
        "Suspect values: {count}. The worst is the {value}, with residual {residual} and |w| = {w:.2f} against "
        "{critical:.2f}. One blunder can make its neighbours look suspect, so mend the worst first and run again.",
        count=checks.outlier.sum(),
        value=network.describe(worst),
        residual=f"{result.residuals[worst] / size_of_unit:+.1f}{unit}".replace("-", "−"),
        w=size[worst],
        critical=checks.critical,
    )
    twins = [network.describe(value) for value in np.flatnonzero(size > size[worst] * 0.999)[:50] if value != worst]
    if twins:
        text += " " + tr("The test cannot tell it from: {values}.", values=listing(twins, 4))
    return text


def _accuracy(result: Adjustment) -> str:
    ids, precision, parts = result.network.points.ids, result.precision, []
    if result.adjusted[:, :H].any():
        point = int(np.where(result.adjusted[:, :H].any(axis=1), precision.ellipses.a, -1).argmax())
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
    unchecked = (np.abs(result.checks.redundancy) < UNCHECKED) & ~result.network.observations.held
    if not (result.test.dof and unchecked.any()):
        return ""
    return tr(
        "Values that nothing checks: {count}, such as the {value}. A mistake in them would not show.",
        count=unchecked.sum(),
        value=result.network.describe(int(unchecked.argmax())),
    )
