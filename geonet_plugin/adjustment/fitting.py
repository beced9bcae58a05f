"""From the network as measured to its final solution: reductions, the distance meter's unknowns, and blunders."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ..geodesy.reductions import Reductions
from ..network.arrays import Floats
from ..network.messages import ConvergenceError, Log, MisfitError, NetworkError, listing, tr
from ..network.model import H, Network
from ..solver.cholesky import NotPositiveError
from ..solver.iteration import Solution, iterate
from ..solver.normals import Normals
from ..solver.pruning import determined
from ..solver.screening import screened, without_lone_sets
from ..solver.solving import solve
from ..solver.start.estimates import computed_start
from ..solver.statistics import critical_value
from .flattening import flattened, in_plan_only
from .robust import rejected, robust_fit
from .sensitivity import Meter, Sensitivity, with_meter
from .settings import Blunders, Settings
from .site_heights import with_site_heights
from .snooping import Blunder, Snooper

GROSS = 300  # a residual of this many standard deviations bends the network, and may hide its cause


@dataclass(frozen=True)
class Fit:
    measured: Network  # as it was given, with each value's place as its serial
    prepared: Network  # reduced, with every value
    solution: Solution
    meter: Floats  # the distance meter's unknowns, which the solution's distances already contain
    blunders: list[Blunder]
    reduced_at: Floats | None  # the positions from which the reductions were computed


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
    if reductions is not None:
        network = reductions.applied(network, approximate(network, reductions, log))
    return flattened(network)


def prepared(network: Network, settings: Settings, position: Floats | None) -> Network:
    if settings.reductions is not None and position is not None:
        network = settings.reductions.applied(network, position)
    return in_plan_only(flattened(network)) if settings.plan_only else network


def fit(network: Network, settings: Settings, log: Log) -> Fit:
    network = network.numbered()
    position = None if settings.reductions is None else settled(network, settings.reductions, settings, log)
    reduced = prepared(network, settings, position)
    return Fit(network, reduced, *_fit(reduced, settings, log), position)


def _fit(network: Network, settings: Settings, log: Log) -> tuple[Solution, Floats, list[Blunder]]:
    if settings.blunders == Blunders.FLAG:
        return *_calibrated(_with_every_value(network, log), settings), []
    solution, blunders = _without_blunders(_where_most_agree(network, settings, log), settings)
    return *_calibrated(solution, settings), blunders


def _with_every_value(network: Network, log: Log) -> Solution:
    try:
        return solve(network, log)
    except MisfitError as error:
        return _despite_blunders(_robust_or(error, network, log), error)


def _where_most_agree(network: Network, settings: Settings, log: Log) -> Normals:
    """The equations in which to look for blunders: those of least squares, unless a gross one has bent them."""
    try:
        solution = solve(network, log)
    except MisfitError as error:
        return _robust_or(error, network, log)
    gross = np.abs(solution.equations.misclosure / solution.normals.sd).max() > GROSS
    if gross or settings.blunders == Blunders.ROBUST:
        return _robust_or(ConvergenceError(_no_majority()), network, log, solution.estimate.position)
    return solution.normals


def _robust_or(error: NetworkError, network: Network, log: Log, known: Floats | None = None) -> Normals:
    """The robust fit. After a failure it counts only if it points to a gross blunder, which would explain that."""
    with suppress(NetworkError, NotPositiveError):
        normals = robust_fit(network, log, known)
        sizes = np.abs(normals.equations.misclosure / normals.sd)
        if known is not None or (sizes.max() > GROSS and (sizes > 10).sum() <= normals.dof / 2):
            return normals
    raise error


def _no_majority() -> str:
    return tr("No solution was found that most values agree with. Check the angle unit, the names and the control.")


def _despite_blunders(robust: Normals, error: NetworkError) -> Solution:
    """Least squares from the robust start. If even that fails, the message can name the blunders."""
    with suppress(ConvergenceError):
        return iterate(robust.problem, robust.estimate)
    sizes, network = np.abs(robust.equations.misclosure / robust.sd), robust.problem.network
    text = tr(
        "The adjustment does not converge, because of gross blunders. All values but these agree: {values}. Correct "
        "or exclude them, or let the adjustment remove blunders.",
        values=listing((network.describe(value) for value in np.argsort(-sizes)[: (sizes > GROSS).sum()]), 5),
    )
    raise ConvergenceError(text) from error


def _without_blunders(normals: Normals, settings: Settings) -> tuple[Solution, list[Blunder]]:
    """Linearised where the good values agree, so that even a gross blunder is a plain error in one equation."""
    log, values = normals.problem.log, normals.problem.network.observations
    condemned = values.serial[:0]
    if settings.blunders == Blunders.ROBUST:
        condemned = values.serial[rejected(normals, settings.meter, critical_value(settings.confidence, len(values)))]
    reason = (
        tr("it was given no weight, as a blunder")
        if settings.blunders == Blunders.ROBUST
        else tr("it was removed as a blunder")
    )
    blunders: list[Blunder] = []
    while True:
        network, before = normals.problem.network, len(blunders)
        snooper = Snooper(Sensitivity(normals, settings.meter), settings)
        blunders += snooper.blunders(np.isin(network.observations.serial, condemned))
        if len(blunders) == before:
            return iterate(normals.problem, normals.estimate, normals), blunders
        removed = np.isin(network.observations.serial, [blunder.serial for blunder in blunders])
        normals = _restarted(normals, without_lone_sets(network.without(removed, reason, expected=True)))
        if np.abs(normals.equations.misclosure / normals.sd).max() < GROSS:
            normals = iterate(normals.problem, normals.estimate, normals).normals
        log.progress()


def _restarted(normals: Normals, network: Network) -> Normals:
    """The equations of a changed network, at the same coordinates and on the same datum."""
    fresh = determined(network, normals.estimate.position, normals.problem.log)
    fresh.problem.datum.reference = normals.problem.datum.reference
    return fresh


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
