"""Least-squares adjustment of a network, with its statistics."""

from __future__ import annotations

import numpy as np

from ..conditions.correlates import by_correlates
from ..network.kinds import Kind
from ..network.messages import InputError, Log, NetworkError, tr
from ..network.model import Network
from ..solver.datum import named_motions
from ..solver.iteration import Solution
from ..solver.necessary import by_necessary_values
from ..solver.pruning import too_uneven
from ..solver.screening import distant_marks, with_distant_marks
from ..solver.setting import Setting
from ..solver.statistics import GlobalTest, check_values
from .fitting import fit
from .precision import precision_of
from .remarks import remark_on
from .result import Adjustment
from .review import Review
from .sensitivity import Sensitivity
from .settings import Method, Scale, Settings


def adjust(network: Network, settings: Settings | None = None, log: Log | None = None) -> Adjustment:
    """Adjust what the observations determine. Raises a GeoNetError that says what to mend."""
    settings, log = settings or Settings(), log or Log()
    if not 0 < settings.confidence < 1:
        raise InputError(tr("The confidence must lie between 0 and 1, such as 0.95."))
    fitted = fit(network, settings, log)
    solution, network = fitted.solution, fitted.prepared
    _check_held_values(solution)
    correlates = necessary = None
    # The other methods take only the shape of the network from this solution, and find their own corrections.
    if settings.method == Method.CORRELATES:
        solution, correlates = by_correlates(Setting.of(solution.normals))
    elif settings.method == Method.NECESSARY:
        solution, necessary = by_necessary_values(solution)
    normals, problem = solution.normals, solution.normals.problem
    used, unknowns, datum = problem.network, problem.unknowns, problem.datum
    sensitivity = Sensitivity(normals, settings.meter)
    test = GlobalTest(solution.chi_square, sensitivity.dof, settings.confidence)
    scale = settings.sigma0_in_use(test)
    if settings.wants_a_posteriori(test) and scale is None:
        log.warn(tr("Without redundancy there is no a posteriori σ₀, so the standard deviations are a priori."))
    log.progress(0.7)
    cofactors = sensitivity.cofactors
    log.progress(0.75)
    residuals = solution.equations.misclosure
    pope = settings.scale == Scale.A_POSTERIORI
    checks = check_values(
        sensitivity.design, normals.whitening, cofactors, residuals, used.observations.held, test, scale, pope
    )
    # The redundancy numbers must add up to the degrees of freedom; if not, rounding has spoilt the inverse.
    if abs(checks.redundancy.sum() - test.dof) > 0.05:
        raise NetworkError(too_uneven(problem))
    log.progress(0.8)
    review = Review(fitted, sensitivity, settings, checks, 1.0 if scale is None else scale, test).with_suspects()
    adjusted = unknowns.by_point(np.ones(len(unknowns), bool))
    result = Adjustment(
        network=used,
        settings=settings,
        position=np.where(
            adjusted, solution.estimate.position, np.where(used.points.control, used.points.position, np.nan)
        ),
        angles=solution.estimate.angles,
        adjusted=adjusted,
        undetermined=with_distant_marks(network).observed()
        & ~used.observed()
        & ~used.points.control
        & ~distant_marks(used)[:, None],
        datum=unknowns.by_point(datum.carries),
        freedoms=named_motions(datum.freedoms),
        defect=datum.defect,
        unknown_count=len(unknowns) + len(fitted.meter),
        iterations=solution.iterations,
        test=test,
        a_posteriori=scale is not None,
        precision=precision_of(used, unknowns, cofactors, 1.0 if scale is None else scale),
        residuals=residuals,
        sd=normals.sd,
        checks=review.checks,
        review=review,
        correlates=correlates,
        necessary=necessary,
    )
    remark_on(result, datum, log)
    log.progress(0.85)
    return result


def _check_held_values(solution: Solution) -> None:
    """A held value that the control and other held values already fix must agree with them."""
    normals, network = solution.normals, solution.normals.problem.network
    implied = network.observations.held.copy()
    implied[normals.held] = False
    for value in np.flatnonzero(implied):
        miss = solution.equations.misclosure[value]
        shown = Kind(network.observations.kind[value]).small_text(abs(miss))
        if abs(miss) > normals.sd[value]:
            text = tr(
                "The {value} is held, but the control and the other held observations already fix it, {miss} away. "
                "Correct it, or let it be adjusted: clear “hold” and give it a standard deviation.",
                value=network.describe(value),
                miss=shown,
            )
            raise NetworkError(text)
        if abs(miss) > 0.02 * normals.sd[value]:
            text = tr(
                "The held {value} adds nothing: the control and the other held observations already fix it, {miss} "
                "away.",
                value=network.describe(value),
                miss=shown,
            )
            normals.problem.log.warn(text)
