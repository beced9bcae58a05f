"""Misclosures against their tolerances, and the values that best explain the failures."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import special

from ..network.arrays import Flags, Floats, Indices, Sparse
from ..network.kinds import HORIZONTAL_ANGLES, SPATIAL, Kind
from ..network.memory import without_collection
from ..network.messages import Log, listing, tr
from ..network.model import Network
from ..solver.pruning import remark_on_left_out
from ..solver.setting import Setting, setting_for_checks
from ..solver.statistics import critical_value
from .condition import Condition
from .finding import ConditionSet, find_conditions
from .quantities import Recipe
from .suspects import Suspects, rank_suspects
from .system import covariance_of, matrix_of


@dataclass(frozen=True)
class ConditionCheck:
    """A V + W = 0 at the measured values, in metres, radians and ratios."""

    found: ConditionSet
    coefficients: Sparse
    misclosure: Floats
    sd: Floats
    confidence: float
    factor: float  # tolerance ÷ sd

    @property
    def conditions(self) -> list[Condition]:
        return self.found.conditions

    @property
    def network(self) -> Network:
        return self.found.setting.network

    @property
    def ratio(self) -> Floats:
        return self.misclosure / self.sd

    @property
    def failed(self) -> Flags:
        return ~(np.abs(self.ratio) <= self.factor)

    @property
    def expected_failures(self) -> float:
        """How many conditions fail by chance in faultless work."""
        return 2 * float(special.ndtr(-self.factor)) * len(self.conditions)

    @property
    def gross(self) -> Flags:
        """Failures too large to be the chance worst among this many conditions."""
        return self.failed & ~(np.abs(self.ratio) <= critical_value(self.confidence, len(self.conditions)))

    @property
    def triangles(self) -> Indices:
        return np.flatnonzero([c.kind == "figure" and len(c.route) == 4 for c in self.conditions])

    @property
    def ferrero(self) -> float | None:
        """The error of an angle from the triangles' misclosures: m = √(ΣW² ÷ 3n)."""
        misclosures = self.misclosure[self.triangles]
        return math.sqrt(misclosures @ misclosures / (3 * len(misclosures))) if len(misclosures) else None

    @cached_property
    def suspects(self) -> Suspects:
        return rank_suspects(self.found, self.coefficients, self.misclosure, self.sd, self.failed, self.confidence)

    @property
    def closes(self) -> bool:
        """Whether something checks the work, and chance explains the misclosures, singly and together."""
        return bool(self.conditions) and not (
            self.gross.any() or self.suspects.test.too_high or self.suspects.outlier.any()
        )


@without_collection()
def check_conditions(
    network: Network, confidence: float = 0.95, factor: float | None = None, log: Log | None = None
) -> ConditionCheck:
    """Find and evaluate every condition. The tolerance is `factor` × sd, by default the normal quantile."""
    log = log or Log()
    found = find_conditions(setting_for_checks(network, log))
    setting, used = found.setting, found.setting.network
    values, gradients = Recipe([c.misclosure for c in found.conditions]).at(used.observations.value.tolist())
    matrix = matrix_of(gradients, len(used.observations))
    sd = np.sqrt(np.asarray((matrix @ covariance_of(setting)).multiply(matrix).sum(axis=1)).ravel())
    log.progress(0.75)
    remark_on_left_out(used, log)
    _remark(found, log)
    return ConditionCheck(
        found, matrix, np.array(values, float), sd, confidence, factor or critical_value(confidence, 1)
    )


def _is_misshapen(setting: Setting) -> bool:
    """Whether a quarter of the sights, and more than one blunder would spoil, miss the coordinates by 3° or 5 %."""
    values = setting.network.observations
    sights = values.are(*HORIZONTAL_ANGLES, Kind.DISTANCE)
    missed = np.abs(setting.model - values.value) > 0.05 * np.where(values.are(Kind.DISTANCE), values.value, 1.0)
    return bool(missed[sights].sum() > max(sights.sum() / 4, 8))


def _remark(found: ConditionSet, log: Log) -> None:
    network, elements = found.setting.network, found.triangles.elements
    values = network.observations
    observed = values.value.tolist()

    def name(points: tuple[int, ...]) -> str:
        return " – ".join(network.points.ids[point] for point in sorted(points))

    lines = list(elements.lengths)
    lengths = dict(zip(lines, Recipe([elements.lengths[line][0] for line in lines]).at(observed)[0]))
    triangles = found.triangles.thin + [t for line in found.triangles.lines for t in found.triangles.closed_by(line)]
    broken = [
        t for t in triangles if t.by_sides and 2 * max(sides := [lengths[line] for line in t.lines]) > sum(sides) + 1e-6
    ]
    if broken:
        text = tr(
            "In these triangles one side is longer than the other two together: {triangles}. Unless the points are "
            "in line, one of the distances is wrong.",
            triangles=listing(name(triangle.points) for triangle in broken),
        )
        log.warn(text)
    thin = [t for t in found.triangles.thin if not elements.fixed.issuperset(t.lines)]
    if thin:
        text = tr(
            "These triangles are degenerate, with an angle under 1°, so the sine and cosine rules are not used in "
            "them: {triangles}. Other conditions check their observations.",
            triangles=listing(name(triangle.points) for triangle in thin),
        )
        log.warn(text)
    if _is_misshapen(found.setting):
        log.warn(
            tr(
                "No positions were found that fit most of the observations, so the figures may be drawn in the wrong "
                "place, and some may fail for that reason alone. Give the new points rough positions, with "
                "“control” set to no, or correct those given, and rerun."
            )
        )
    spatial = values.are(*SPATIAL)
    if spatial.any():
        text = tr(
            "Slope distances and zenith angles ({count} observations, from row {row} on) are not covered by the "
            "named conditions: only repeats and general conditions check them.",
            count=spatial.sum(),
            row=values.row[spatial].min(),
        )
        log.warn(text)
    for value in np.flatnonzero(~found.setting.usable):
        text = tr(
            "The held {value} is not checked: the control and other held observations already fix it.",
            value=network.describe(value),
        )
        log.note(text)
