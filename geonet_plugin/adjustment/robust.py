"""Coordinates that most of the values agree with, by iterated reweighting."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from ..conditions.checking import check_conditions
from ..network.arrays import Flags, Floats
from ..network.messages import Log, NetworkError
from ..network.model import Network
from ..solver.cholesky import NotPositiveError
from ..solver.equations import Estimate, linearize
from ..solver.normals import Normals, Problem
from ..solver.pruning import determined
from ..solver.screening import screened
from ..solver.start.estimates import computed_start, given_start
from ..solver.statistics import UNTESTABLE
from .sensitivity import Meter, Sensitivity

WIDTH = 2.5  # of Cauchy's weight function, in standard deviations
NARROWING = 3.0
MOST_STEPS = 60
DOUBTED = 3.0
SEARCHED, TRIED = 5000, 4  # in networks of up to so many values, so many suspects are tried
SUMS = ("repeat", "figure", "horizon", "sum", "azimuth")
SET_ASIDE = 30.0  # a doubted value's standard deviation, in its own misclosures


def robust_fit(network: Network, log: Log, known: Floats | None = None, search: bool = True) -> Normals:
    """The plain normal equations, at the robust estimate. `known` is a further position to start from.

    With `search`, starts without the values that the conditions suspect are tried too.
    """
    network = screened(network)
    fits, failure = [], None
    for position in _starts(network, log, known, search):
        try:
            first = determined(network, position, log)
            with suppress(NotPositiveError):
                estimate = _reweighted(first)
                fits.append(Normals(first.problem, estimate, linearize(first.problem.network.observations, estimate)))
        except NetworkError as error:
            failure = failure or error
        # A false minimum leaves a cluster of large misclosures.
        if fits and (_sizes(fits[-1]) > 10 * DOUBTED).sum() <= max(1, 0.005 * len(fits[-1].sd)):
            break
    if not fits:
        raise failure or NotPositiveError()
    return min(fits, key=lambda normals: (-len(normals.sd), np.log1p((_sizes(normals) / WIDTH) ** 2).sum()))


def _starts(network: Network, log: Log, known: Floats | None, search: bool) -> Iterator[Floats]:
    given = given_start(network)
    if given:
        yield given.positions[0]
    if known is not None and not np.isnan(known[network.observed()]).any():
        yield known
    yield computed_start(network, log).positions[0]
    if not search or len(network.observations) > SEARCHED:
        return
    # A blunder spoils all that is placed after it. The conditions point to it without any coordinates.
    numbered = network.numbered()
    with suppress(NetworkError):
        check = check_conditions(numbered, log=log.muted())
        # Sums of angles hold whatever the shape, so they still vote rightly where the sine conditions are misled.
        sums = np.array([condition.kind in SUMS for condition in check.conditions])
        votes = abs(check.coefficients.sign()).T @ (np.where(check.gross, 1, -1) * sums)
        voted = np.argsort(-votes, kind="stable")[: min(TRIED, int((votes > 0).sum()))]
        for value in check.network.observations.serial[voted]:
            position = computed_start(numbered.without(numbered.observations.serial == value, ""), log).positions[0]
            if not np.isnan(position[network.observed()]).any():
                yield position


def _sizes(normals: Normals) -> Floats:
    return np.abs(normals.equations.misclosure) / normals.sd * ~normals.problem.network.observations.held


def _reweighted(first: Normals) -> Estimate:
    """Weights 1 ÷ (1 + (v ÷ cσ)²). The width c starts wide enough for the errors of the start, and narrows."""
    problem: Problem = first.problem
    estimate, equations, values = first.estimate, first.equations, problem.network.observations
    width = max(float(np.percentile(_sizes(first), 90)), 10 * WIDTH)
    for _ in range(MOST_STEPS):
        sizes = np.abs(equations.misclosure) / first.sd * ~values.held
        step = Normals(problem, estimate, equations, np.sqrt(1 + np.minimum(sizes / width, 1e5) ** 2)).step()
        slots = estimate.slots.copy()
        slots[problem.unknowns.slot] += step
        estimate, before = Estimate(slots, estimate.point_count), equations
        equations = linearize(values, estimate)
        change = np.abs(equations.misclosure - before.misclosure) / first.sd
        if not np.isfinite(change).all():
            raise NotPositiveError
        if width == WIDTH and np.max(change / (1 + sizes / 100)) < 0.3:
            break
        width = max(width / NARROWING, WIDTH)
    return estimate


def rejected(normals: Normals, meter: Meter, critical: float) -> Flags:
    """Of the values that the robust estimate doubts, those that the others, without them all, still contradict."""
    sizes = _sizes(normals)
    doubted = sizes > DOUBTED
    inflated = Normals(
        normals.problem, normals.estimate, normals.equations, np.where(doubted, SET_ASIDE * np.minimum(sizes, 1e4), 1.0)
    )
    sensitivity = Sensitivity(inflated, meter)
    weight = np.maximum(sensitivity.blunder_weights(), UNTESTABLE / inflated.sd**2)
    error = inflated.whitening.T @ sensitivity.residuals() / weight
    # The variance of that error, with the value's true standard deviation in place of the inflated one.
    variance = np.maximum(1 / weight - inflated.sd**2, 0) + normals.sd**2
    return doubted & (np.abs(error) > critical * np.sqrt(variance)) & (weight * inflated.sd**2 > 0.9)
