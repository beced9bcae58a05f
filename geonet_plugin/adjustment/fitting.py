"""From the network as measured to its final solution: reductions, the distance meter's unknowns, and blunders."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..geodesy.reductions import Reductions
from ..network.arrays import Floats
from ..network.findings import Finding
from ..network.kinds import HORIZONTAL_ANGLES, LENGTHS, SPATIAL, VECTORS, Kind
from ..network.messages import ConvergenceError, DatumError, Log, MisfitError, NetworkError, tr
from ..network.model import H, Network, Observations
from ..solver.centring import shares_centring, with_shared_centring
from ..solver.cholesky import NotPositiveError
from ..solver.equations import Estimate
from ..solver.iteration import Solution, iterate
from ..solver.normals import Normals
from ..solver.pruning import determined
from ..solver.screening import screened, without_lone_sets
from ..solver.solving import solve
from ..solver.start.estimates import computed_start
from ..solver.statistics import critical_value
from .diagnosis.causes import Examination, examine, normals_at
from .diagnosis.rejection import Blunder, Rejection, misnamed_values, rejections_of
from .diagnosis.search import Diagnosis, diagnose, ranked
from .flattening import flattened, in_height_only, in_plan_only
from .plumb import with_plumb_sights
from .robust import rejected, robust_fit
from .sensitivity import Meter, Sensitivity, with_meter
from .settings import Blunders, Settings
from .site_heights import with_site_heights

GROSS = 300  # only for old scripts, which may import it
MOST_SAID = 6  # causes in a refusal


@dataclass(frozen=True)
class Fit:
    measured: Network  # as it was given, with each value's place as its serial
    prepared: Network  # reduced, with every value
    solution: Solution
    meter: Floats  # the distance meter's unknowns, which the solution's distances already contain
    blunders: list[Blunder]
    reduced_at: Floats | None  # the positions from which the reductions were computed
    rejections: Sequence[Rejection] = ()
    diagnosis: Diagnosis | None = None  # of the solution, if it was needed on the way


def approximate(network: Network, reductions: Reductions, log: Log) -> Floats:
    """Positions and heights from which to reduce, without an adjustment."""
    start = computed_start(screened(network), log).positions[0]
    return with_site_heights(network, reductions, start, np.zeros(len(start), bool), log)


def settled(network: Network, reductions: Reductions, settings: Settings, log: Log) -> Floats:
    """The same from a first adjustment. The reductions hardly depend on them, so that settles them below 0.01 mm."""
    position = approximate(network, reductions, log.muted())
    first = _fit(prepared(network, settings, position), settings, log)[0]
    solved = first.normals.problem.network.observed()
    position = np.where(solved, first.estimate.position, position)
    return with_site_heights(network, reductions, position, solved[:, H], log)


def reduced_and_flattened(network: Network, reductions: Reductions | None, log: Log) -> Network:
    """For the checks of field work, which take horizontal distances and height differences."""
    if reductions is not None or shares_centring(network):
        position = approximate(network, reductions or Reductions(), log)
        network = prepared(network, Settings(reductions=reductions), position)
    return flattened(network)


def prepared(network: Network, settings: Settings, position: Floats | None) -> Network:
    if position is not None:
        network = with_shared_centring(network, position)
        network = network if settings.reductions is None else settings.reductions.applied(network, position)
    if settings.heights_only:
        return in_height_only(flattened(network))
    return in_plan_only(flattened(network)) if settings.plan_only else network


def fit(network: Network, settings: Settings, log: Log) -> Fit:
    """Sloping sights tie plan and heights together. Where only one of the two can be had, that one is adjusted."""
    network = with_plumb_sights(network, log).numbered()
    values, points = network.observations, network.points
    if settings.plan_only or settings.heights_only or not values.are(*SPATIAL).any():
        return _fitted(network, settings, log)
    try:
        return _with_lost_rises(_fitted(network, settings, log), settings, log)
    except NetworkError as error:
        if not values.are(*HORIZONTAL_ANGLES, *VECTORS).any() and points.control[:, H].any():
            narrowed = replace(settings, heights_only=True)
            text = tr("Nothing gives the points a position, so only trigonometric heights are adjusted.")
        elif isinstance(error, DatumError) and not points.control[:, H].any() and not values.are(Kind.DH).any():
            narrowed = replace(settings, plan_only=True)
            text = tr("The control has no height, so the network is adjusted in plan only. For heights, give it one.")
        else:
            raise
        with suppress(NetworkError):
            fitted = _fitted(network, narrowed, log)
            log.warn(text)
            return fitted
        raise


def _fitted(network: Network, settings: Settings, log: Log) -> Fit:
    position = None
    if settings.reductions is not None or shares_centring(network):
        position = settled(network, settings.reductions or Reductions(), settings, log)
    return _fit_of(network, prepared(network, settings, position), position, settings, log)


def _fit_of(network: Network, reduced: Network, position: Floats | None, settings: Settings, log: Log) -> Fit:
    solution, rejections, diagnosis = _fit(reduced, settings, log)
    blunders = [blunder for rejection in rejections for blunder in rejection.blunders]
    return Fit(network, reduced, *_calibrated(solution, settings), blunders, position, rejections, diagnosis)


def _with_lost_rises(fitted: Fit, settings: Settings, log: Log) -> Fit:
    """A point without a position can still have a height, from the sloping sights that were left out with it."""
    parts = [part.values for part in fitted.solution.normals.problem.network.left_out if not part.expected]
    lost, reduced = Observations.joined(parts), fitted.prepared
    if lost.are(Kind.ZENITH).any() and lost.are(*LENGTHS).any():
        flat = flattened(reduced, np.isin(reduced.observations.serial, lost.serial))
        with suppress(NetworkError):
            other = _fit_of(fitted.measured, flat, fitted.reduced_at, settings, log)
            if len(other.solution.normals.sd) > len(fitted.solution.normals.sd):
                return other
    return fitted


class _Solved(NamedTuple):
    solution: Solution
    rejections: list[Rejection]
    diagnosis: Diagnosis | None  # of the solution, if it was needed on the way


def _fit(network: Network, settings: Settings, log: Log) -> _Solved:
    try:
        solution, failure = solve(network, log), None
    except MisfitError as error:
        solution, failure = None, error
    if solution and settings.blunders == Blunders.FLAG:
        return _Solved(solution, [], None)
    diagnosis = _diagnosed(network, solution, settings, log)
    examination, rejections = diagnosis.explained, []
    if not examination or not (solution or examination.convinces):
        if solution:
            return _Solved(solution, [], diagnosis)
        raise _with_causes(failure, [diagnosis.slips] if diagnosis.slips else [], network.points.rough)
    if diagnosis.renamings and settings.blunders == Blunders.FLAG:
        raise _with_causes(failure, diagnosis.findings, examination.estimate.position)
    while settings.blunders != Blunders.FLAG:
        more = misnamed_values(diagnosis.renamings, examination, network) or rejections_of(examination)
        if not more:
            break
        try:
            rest = _without(network, examination, more, settings)
        except DatumError:  # such as one of two weighted control points: the fault stays in the result, and fails it
            break
        rejections += more
        examination = examine(Sensitivity(rest, settings.meter), settings)
        diagnosis, solution = Diagnosis(examination), None
    try:
        return _Solved(solution or _least_squares(examination), rejections, diagnosis)
    except MisfitError as error:
        causes = [*diagnosis.findings, *(one.findings for one in rejections)]
        raise _with_causes(error, causes, examination.estimate.position) from None


def _diagnosed(network: Network, solution: Solution | None, settings: Settings, log: Log) -> Diagnosis:
    normals = solution.normals if solution else None
    condemned: list[int] = []
    if settings.blunders == Blunders.ROBUST:
        with suppress(NetworkError, NotPositiveError):
            normals = robust_fit(network, log, solution.estimate.position if solution else None, search=False)
            critical = critical_value(settings.confidence, len(normals.sd))
            condemned = np.flatnonzero(rejected(normals, settings.meter, critical)).tolist()
    return diagnose(network, Sensitivity(normals, settings.meter) if normals else None, settings, log, condemned)


def _with_causes(error: MisfitError | None, causes: Sequence[Sequence[Finding]], position: Floats) -> MisfitError:
    if error is None or causes:
        findings, text = ranked(causes), tr("The adjustment does not converge, because of a gross mistake.")
        error = ConvergenceError(" ".join([text, *findings[:MOST_SAID]]))
        error.findings, error.places = findings, position[:, :H]
    return error


def _without(given: Network, examination: Examination, rejections: list[Rejection], settings: Settings) -> Normals:
    if settings.blunders == Blunders.ROBUST:
        reason = tr("it was given no weight, as a blunder")
    else:
        reason = tr("it was rejected as a blunder")
    network, normals = examination.network, examination.normals
    values = network.observations
    own = given.observations[np.searchsorted(given.observations.serial, values.serial)]
    network = replace(network, observations=replace(values, station=own.station, target=own.target))
    spoilt = np.isin(network.observations.serial, [one.serial for own in rejections for one in own.blunders])
    network = without_lone_sets(network.without(spoilt, reason, expected=True))
    return _restarted(normals, network, examination.estimate.position)


def _least_squares(examination: Examination) -> Solution:
    """From where most values agree, with the control as it was given."""
    normals, points = examination.normals, examination.network.points
    if not examination.faults and np.array_equal(normals.estimate.position[points.held], points.position[points.held]):
        return iterate(normals.problem, normals.estimate, normals)
    position = np.where(points.held, points.position, examination.estimate.position)
    return iterate(normals.problem, Estimate.of(position, examination.estimate.angles))


def _restarted(normals: Normals, network: Network, position: Floats | None = None) -> Normals:
    """The equations of a changed network, on the same datum."""
    fresh = determined(network, normals.estimate.position if position is None else position, normals.problem.log)
    fresh.problem.datum.reference = normals.problem.datum.reference
    held = network.points.held
    is_moved = (fresh.estimate.position[held] != network.points.position[held]).any()
    return normals_at(fresh, fresh.estimate) if is_moved else fresh


def _calibrated(solution: Solution, settings: Settings) -> tuple[Solution, Floats]:
    """Estimate the meter's unknowns, correct the distances by them, and adjust again."""
    if settings.meter == Meter():
        return solution, np.zeros(0)
    first = Sensitivity(solution.normals, settings.meter)
    network, meter = solution.normals.problem.network, np.zeros(first.meter_columns.shape[1])
    values = network.observations
    for _ in range(10):
        change = Sensitivity(solution.normals, settings.meter).response(solution.equations.misclosure[:, None])[1][:, 0]
        if np.abs(first.meter_columns @ change).max() < 1e-7:
            break
        meter = meter + change
        corrected = with_meter(values, settings.meter, meter)
        normals = _restarted(solution.normals, replace(network, observations=corrected))
        solution = iterate(normals.problem, normals.estimate, normals)
    return solution, meter
