"""The accuracy that a plan must reach, and how far it does."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..adjustment.result import Adjustment
from ..network.arrays import Flags, Floats
from ..network.model import H
from ..solver.screening import distant_marks
from ..solver.statistics import critical_value


@dataclass(frozen=True)
class Requirement:
    """In metres, at the confidence of the run. Zero asks for nothing."""

    position: float = 0.0
    height: float = 0.0
    relative: float = 0.0
    relative_ppm: float = 0.0


@dataclass(frozen=True)
class Measure:
    """Expected errors at the confidence of the run, and their limits. NaN where there is none."""

    error: Floats
    limit: Floats
    asked: bool

    @property
    def share(self) -> Floats:
        """Above 1, the limit is missed."""
        return self.error / self.limit

    @property
    def judged(self) -> Flags:
        return ~np.isnan(self.share)

    @property
    def failed(self) -> Flags:
        return np.nan_to_num(self.share) > 1


@dataclass(frozen=True)
class Judgement:
    positions: Measure  # per point: the semi-major axis of the confidence ellipse
    heights: Measure  # per point: half the confidence interval
    lines: Measure  # per line of `Precision.lines`: the semi-major axis of the relative confidence ellipse
    lengths: Floats
    undetermined: Flags  # the points that were left out, and the new ones that no value in use reaches
    no_position: Flags  # the other new points that a limit in position, or a relative one, does not cover
    no_height: Flags  # likewise for a limit in height

    @property
    def measures(self) -> tuple[Measure, Measure, Measure]:
        return self.positions, self.heights, self.lines

    @property
    def failed(self) -> int:
        """Points and lines that miss a limit."""
        return int((self.positions.failed | self.heights.failed).sum() + self.lines.failed.sum())

    @property
    def passed(self) -> bool | None:
        """None without a requirement, or if it passes over some new points. One with nothing to judge is not met."""
        asked = [measure for measure in self.measures if measure.asked]
        if self.undetermined.any() or self.failed or not all(measure.judged.any() for measure in asked):
            return False
        return True if asked and not (self.no_position | self.no_height).any() else None


def judged(result: Adjustment, requirement: Requirement, listed: Flags) -> Judgement:
    """`listed` are the points to which the points layer gives a position."""
    precision, factor = result.precision, result.ellipse_factor
    lengths = result.line_lengths
    # Weighted control is judged too: it is adjusted like any other point.
    positions = np.where(result.in_plan, factor * precision.ellipses.a, np.nan)
    heights = np.where(
        result.adjusted[:, H], critical_value(result.settings.confidence, 1) * precision.sd[:, H], np.nan
    )

    def measure(error: Floats, limit: Floats | float, asked: float) -> Measure:
        return Measure(error, np.where(~np.isnan(error) & (np.asarray(limit) > 0), limit, np.nan), asked > 0)

    allowed = requirement.relative + 1e-6 * requirement.relative_ppm * lengths
    lines = measure(factor * precision.relative.a, allowed, requirement.relative + requirement.relative_ppm)
    new, marks = _new_points(result, listed), distant_marks(result.network)
    undetermined = result.undetermined.any(axis=1) | (new & ~marks & ~result.adjusted.any(axis=1))
    determined, on_lines = new & ~undetermined, np.isin(np.arange(len(new)), precision.lines)
    return Judgement(
        measure(positions, requirement.position, requirement.position),
        measure(heights, requirement.height, requirement.height),
        lines,
        lengths,
        undetermined,
        determined & ((~result.in_plan & (requirement.position > 0)) | (~on_lines & lines.asked)),
        determined & ~result.adjusted[:, H] & (requirement.height > 0),
    )


def _new_points(result: Adjustment, listed: Flags) -> Flags:
    """No control, and wanted: unless it is listed, a point is not if it only orients, or its lines are excluded."""
    network = result.network
    excluded = np.zeros(len(listed) + 1, bool)  # the extra entry takes NONE
    for values in (part.values for part in network.left_out if part.expected):
        excluded[np.concatenate([values.station, values.target, values.backsight])] = True
    unwanted = (excluded[:-1] | distant_marks(network)) & ~result.adjusted.any(axis=1)
    return ~network.points.control.any(axis=1) & (listed | ~unwanted)
