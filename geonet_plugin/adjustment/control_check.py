"""The test of each control point, in plan and in height, as the diagnosis leaves it."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..network.arrays import Floats
from .diagnosis.causes import Examination, Fault
from .diagnosis.explanations import CONTROL_HEIGHT
from .sensitivity import Sensitivity
from .settings import Settings


@dataclass(frozen=True)
class ControlTest:
    point: int
    in_height: bool
    shift: Floats  # east, north and height from the given position to the observed one; NaN where not tested
    statistic: float  # ÷ its critical value, so over 1 fails
    drop: float  # in vᵀPv
    twins: list[int] = field(default_factory=list)  # points that would explain the failure as well

    @property
    def moved(self) -> bool:
        return self.statistic > 1


def check_control(sensitivity: Sensitivity, confidence: float) -> list[ControlTest] | None:
    return control_tests(Examination(sensitivity, Settings(confidence)))


def control_tests(examination: Examination) -> list[ControlTest] | None:
    """Of the control that the observations check. None if there is too much of it to test it all, and none fails.

    A point that has not moved is tested with the faults in the model, so one bad angle is not also four moved points.
    """
    trial, rest = examination.trial, examination.rest
    tests = [test for fault in examination.faults for test in moved_by(fault)]
    listed = {(test.point, test.in_height) for test in tests}
    standing = trial.standing[trial.is_control[trial.standing]]
    if trial.is_control.any() and not len(standing):
        return tests or None
    scores = trial.scores(rest)
    for candidate in (trial.count + standing).tolist():
        point, in_height = (
            int(trial.explanations.point[candidate - trial.count]),
            trial.family(candidate) == CONTROL_HEIGHT,
        )
        if scores.freedom[candidate] and (point, in_height) not in listed:
            drop, limit = scores.gain[candidate], trial.limits[scores.freedom[candidate]] * examination.outcome.variance
            # What the diagnosis has weighed and passed over does not fail here.
            tests.append(
                ControlTest(
                    point, in_height, _spread(trial.size(candidate, rest), in_height), min(drop / limit, 1.0), drop
                )
            )
    return tests


def moved_by(fault: Fault) -> list[ControlTest]:
    """Its control points, unless a plainer cause explains it as well."""
    if fault.causes[0].family.code not in ("control", "centring", "instrument_height", "target_height"):
        return []
    causes = [cause for cause in fault.causes if cause.family.code == "control"]
    return [
        ControlTest(
            cause.point,
            cause.family == CONTROL_HEIGHT,
            _spread(cause.size, cause.family == CONTROL_HEIGHT),
            max(cause.ratio, 1 + 1e-9),
            cause.gain,
            [other.point for other in causes if other is not cause],
        )
        for cause in causes
    ]


def _spread(size: Floats, in_height: bool) -> Floats:
    return np.array([np.nan, np.nan, size[0]] if in_height else [*size, np.nan])
