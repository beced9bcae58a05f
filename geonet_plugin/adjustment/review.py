"""Further questions to a finished adjustment. Each is answered only when it is asked."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..geodesy.reductions import Corrections
from ..network.arrays import Floats, Indices
from ..network.findings import Finding
from ..network.model import NONE, E, H, N, Observations
from ..solver.equations import Estimate, linearize
from ..solver.statistics import GlobalTest, ValueTests
from .components import MOST_ROUNDS, Component, variance_components
from .control_check import ControlTest, control_tests, moved_by
from .diagnosis.datum_points import datum_finding, datum_tests
from .diagnosis.explanations import OBSERVATION
from .diagnosis.search import Diagnosis, diagnose, ranked
from .fitting import Fit
from .precision import Ellipses
from .sensitivity import Sensitivity, with_meter
from .settings import Scale, Settings
from .slips import SLIPS

ITERATED = 20_000  # values; in larger networks the variance components are the first estimate
DENSE = 2000  # values, up to which every value's effect on every point is computed
MOST_TWINNED = 10  # only for old scripts, which may import it
PAIRS_AT_ONCE = 50


@dataclass(frozen=True)
class Review:
    fit: Fit
    sensitivity: Sensitivity
    settings: Settings
    checks: ValueTests
    scale: float  # on all standard deviations
    test: GlobalTest

    @property
    def values(self) -> Observations:
        return self.sensitivity.normals.problem.network.observations

    def describe(self, serial: int) -> str:
        prepared = self.fit.prepared
        return prepared.describe(int(np.searchsorted(prepared.observations.serial, serial)))

    @cached_property
    def diagnosis(self) -> Diagnosis:
        log = self.sensitivity.normals.problem.log
        return self.fit.diagnosis or diagnose(self.fit.prepared, self.sensitivity, self.settings, log)

    def with_suspects(self) -> Review:
        """With only those values suspect that a cause touches, or that still fail once the causes are in the model."""
        checks = self.checks
        if self.settings.scale == Scale.A_POSTERIORI or not (checks.outlier.any() or self.test.too_high):
            return self
        if examination := self.diagnosis.explained:
            # Standard deviations that are too small widen the limit, so that good values do not fail in rows.
            trial = examination.trial
            wider = 1.0 if self.settings.scale == Scale.A_PRIORI else math.sqrt(examination.outcome.variance)
            checks = replace(checks, critical=checks.critical * wider, mdb=checks.mdb * wider)
            touched = np.abs(trial.w(examination.rest)) > checks.critical
            for fault in examination.faults:
                touched |= fault.members
            alone = [one for one in examination.rest.taken if one < trial.count]
            alone += [value for one in self.diagnosis.renamings for value in np.flatnonzero(one.values)]
            among = [np.isin(self.values.serial, trial.values.serial[own]) for own in (touched, alone)]
            checks = replace(checks, suspect=(checks.outlier & among[0]) | among[1])
        return replace(self, fit=replace(self.fit, diagnosis=self.diagnosis), checks=checks)

    @cached_property
    def twins(self) -> dict[int, list[int]]:
        """For the suspect values, by serial, those that the network cannot tell from them."""
        examination = self.diagnosis.explained if self.checks.outlier.any() else None
        twins = {}
        for fault in examination.faults if examination else ():
            serials = [int(cause.values.serial[0]) for cause in fault.causes if cause.family == OBSERVATION]
            twins.update({own: [other for other in serials if other != own] for own in serials})
        return twins

    @cached_property
    def causes(self) -> list[Finding]:
        """Ranked: first the faults that are still in the result, then those whose values were rejected."""
        ids = self.fit.measured.points.ids
        groups = [
            *self.diagnosis.findings,
            *([datum_finding(test, ids[test.point])] for test in self.datum_tests if test.moved),
        ]
        for rejection in self.fit.rejections:
            groups.append(
                [own if rejection.is_control else own.changed(severity="warning") for own in rejection.findings]
            )
        return ranked(groups)

    @cached_property
    def removed(self) -> tuple[Observations, Floats]:
        """The blunders in the order of their removal, and their residuals from the final coordinates."""
        network, estimate = self.sensitivity.normals.problem.network, self.fit.solution.estimate
        aside = Observations.joined([part.values for part in network.left_out])
        place = {serial: index for index, serial in enumerate(aside.serial.tolist())}
        values = aside[np.array([place[blunder.serial] for blunder in self.fit.blunders], np.int64)]
        values = with_meter(values, self.settings.meter, self.fit.meter)
        in_use = np.isin(np.arange(values.angle_count), [self.values.setup, self.values.mark, self.values.back_mark])
        angles = np.where(in_use, np.pad(estimate.angles, (0, len(in_use)))[: len(in_use)], np.nan)
        position = np.where(network.observed() | network.points.control, estimate.position, np.nan)
        with np.errstate(invalid="ignore"):
            return values, linearize(values, Estimate.of(position, angles)).misclosure

    @cached_property
    def slips(self) -> list[str]:
        """The causes that are a wrong unit, name, face or sense, also where their values were rejected."""
        return [finding for finding in self.causes if finding.code in SLIPS]

    @cached_property
    def datum_tests(self) -> list[ControlTest]:
        """A fault among the observations bends the network, and would be taken for a displaced point."""
        if self.diagnosis.findings:
            return []
        return datum_tests(self.sensitivity, self.fit.solution.estimate.position, self.scale, self.settings.confidence)

    @cached_property
    def control(self) -> list[ControlTest] | None:
        """Weighted control that was rejected has failed too. Of a free network, the points marked as its datum."""
        examination = self.diagnosis.explained
        tests = control_tests(examination) if examination else []
        failed = [test for one in self.fit.rejections if one.fault and one.is_control for test in moved_by(one.fault)]
        if tests is None and not failed:
            return None
        listed = {(test.point, test.in_height) for test in failed}
        return [
            *failed,
            *(test for test in tests or () if (test.point, test.in_height) not in listed),
            *self.datum_tests,
        ]

    @property
    def components_iterated(self) -> bool:
        return len(self.values) <= ITERATED

    @cached_property
    def components(self) -> list[Component]:
        rounds = MOST_ROUNDS if self.components_iterated else 1
        measured = self.fit.measured.observations
        return variance_components(self.sensitivity, self.checks.redundancy, self.settings.meter, measured, rounds)

    @property
    def meter(self) -> dict[str, tuple[float, float]]:
        """The distance meter's "scale" and "constant", if they were unknown, each with its standard deviation."""
        names = [name for name in ("scale", "constant") if getattr(self.settings.meter, name)]
        sd = self.scale * np.sqrt(np.diag(self.sensitivity.meter_cofactors))
        return dict(zip(names, zip(self.fit.meter.tolist(), sd.tolist())))

    def corrections(self) -> Corrections | None:
        """The reductions of the values in use, part by part."""
        if self.settings.reductions is None or self.fit.reduced_at is None:
            return None
        parts = self.settings.reductions.corrections(self.values, self.fit.reduced_at)
        # A distance made from a slope distance and a zenith angle also has a share of the angle's curvature.
        rest = self.values.reduction - self.meter_corrections() - parts.total
        return parts._replace(curvature=parts.curvature + np.where(np.abs(rest) > 1e-9, rest, 0.0))

    def meter_corrections(self) -> Floats:
        return -self.sensitivity.meter_columns @ self.fit.meter

    @cached_property
    def effects(self) -> tuple[Floats, Indices]:
        """The largest shift of any point that one undetected MDB in each value causes, and that point."""
        unknowns, count = self.sensitivity.normals.problem.unknowns, len(self.values)
        if not unknowns.is_coordinate.any() or count > DENSE:
            return np.full(count, np.nan), np.full(count, NONE, np.int64)
        pick = [unknowns.selector(axis) for axis in (E, N, H)]
        shift = self.sensitivity.normals.on_datum(self.sensitivity.response(np.eye(count))[0])
        squared = sum((axis @ shift) ** 2 for axis in pick)
        tested = np.isfinite(self.checks.mdb)
        return np.sqrt(np.max(squared, axis=0)) * self.checks.mdb, np.where(tested, np.argmax(squared, axis=0), NONE)

    def between(self, pairs: Indices) -> tuple[Ellipses, Floats]:
        """The relative ellipse and the standard deviation of the height difference of any pairs of points."""
        unknowns = self.sensitivity.normals.problem.unknowns
        pick = [unknowns.selector(axis) for axis in (E, N, H)]
        figures = np.zeros((4, len(pairs)))
        for low in range(0, len(pairs), PAIRS_AT_ONCE):
            self.sensitivity.normals.problem.log.progress()
            first, second = pairs[low : low + PAIRS_AT_ONCE].T
            east, north, height = ((axis[second] - axis[first]).T.toarray() for axis in pick)
            by_east, by_north, by_height = np.hsplit(
                self.sensitivity.covariance_times(np.hstack([east, north, height])), 3
            )
            products = (east * by_east, north * by_north, east * by_north, height * by_height)
            figures[:, low : low + PAIRS_AT_ONCE] = self.scale**2 * np.sum(products, axis=1)
        ee, nn, en, hh = figures
        return Ellipses(np.maximum(ee, 0), np.maximum(nn, 0), en), np.sqrt(np.maximum(hh, 0))
