"""From a network to its least-squares solution, choosing between starts by how well each result fits."""

from __future__ import annotations

import itertools
from collections.abc import Iterable

import numpy as np

from ..network.arrays import Floats
from ..network.kinds import HORIZONTAL_ANGLES, LENGTHS
from ..network.messages import ConvergenceError, Log, NetworkError, listing, tr
from ..network.model import NONE, E, Network
from .equations import linearize
from .iteration import Solution, iterate
from .normals import Normals
from .pruning import determined, refuse_coincident
from .screening import with_distant_marks, without_lone_sets
from .start.estimates import Starts, computed_start, given_start, oriented
from .statistics import GlobalTest

CLOSE_START = 0.01  # radians, or a share of a distance
TIE = 10.0  # in vᵀPv at unit variance: odds of about 150 to 1
SAME_PLACE = 0.001  # metres
MOST_TRIALS, FEWEST_TRIALS, TRIAL_VALUES = 40, 6, 40_000


def solve(network: Network, log: Log) -> Solution:
    """Start from the given positions if they serve, and else from computed ones."""
    network = with_distant_marks(without_lone_sets(network))
    refuse_coincident(network)
    log.progress(0.15)
    start = given_start(network)
    if start is None:
        return _from_computed(network, log)
    try:
        given = _from(network, start, log)
    except NetworkError as error:
        if _fits(network, start.positions[0]):
            raise
        try:
            return _from_computed(network, log)
        except ConvergenceError:
            raise error from None
    complete = len(given.normals.problem.network.observations) == len(network.observations)
    if _fits(network, start.positions[0]) or (complete and not _implausible(given)):
        return given
    # Poor rough positions can lead to a false minimum, or be in line where the true ones are not.
    try:
        computed = _from_computed(network, log)
    except NetworkError:
        return given
    more = len(computed.normals.sd) - len(given.normals.sd)
    return computed if more > 0 or (more == 0 and computed.chi_square < given.chi_square - TIE) else given


def _fits(network: Network, position: Floats) -> bool:
    values = network.observations
    misclosure = np.abs(linearize(values, oriented(network, position)).misclosure)
    allowed = np.select([values.are(*HORIZONTAL_ANGLES), values.are(*LENGTHS)], [1.0, values.value], np.inf)
    return bool((misclosure < CLOSE_START * allowed).all())


def _implausible(solution: Solution) -> bool:
    return GlobalTest(solution.chi_square, solution.dof, 0.999).too_high


def _from_computed(network: Network, log: Log) -> Solution:
    start = computed_start(network, log)
    marked = with_distant_marks(network, start.guessed[:, E])
    if marked.observations.angle_count > network.observations.angle_count:
        network, start = marked, computed_start(marked, log)
    return _from(network, start, log)


def _from(network: Network, start: Starts, log: Log) -> Solution:
    log.progress(0.25)
    first = determined(network, start.positions[0], log)
    network = first.problem.network
    in_use = network.observed()
    guessed = (start.guessed & in_use).any(axis=1)
    rivals: Iterable[Floats] = [
        position for position in start.positions[1:] if (position != start.positions[0])[in_use].any()
    ]
    if guessed.any():
        trials = int(np.clip(TRIAL_VALUES // len(network.observations), FEWEST_TRIALS, MOST_TRIALS))
        tries = (position for seed in range(1, trials) for position in computed_start(network, log, seed).positions[:2])
        rivals = itertools.chain(rivals, tries)
    try:
        best, agreeing = _best(first, rivals)
    except ConvergenceError:
        if guessed.any():
            raise NetworkError(_no_start(network.points.names(guessed))) from None
        raise
    if guessed.any() and (agreeing < 2 or (_implausible(best) and agreeing < FEWEST_TRIALS)):
        raise NetworkError(_no_start(network.points.names(guessed)))
    if start.doubt != NONE and _implausible(best):
        raise NetworkError(_no_start([network.points.ids[start.doubt]]))
    return best


def _best(first: Normals, rivals: Iterable[Floats]) -> tuple[Solution, int]:
    """The best solution from several starts, and how many reached it. Raises NetworkError if another fits as well."""
    problem, network = first.problem, first.problem.network
    best: Solution | None = None
    failure = None
    reached = []
    for position in itertools.chain([None], rivals):
        try:
            solution = (
                iterate(problem, first.estimate, first)
                if position is None
                else iterate(problem, oriented(network, position))
            )
        except ConvergenceError as error:
            failure = failure or error
            continue
        reached.append((solution.chi_square, np.where(network.observed(), solution.estimate.position, 0.0)))
        if best is None or solution.chi_square < best.chi_square:
            best = solution
    if best is None:
        raise failure or ConvergenceError()
    reached.sort(key=lambda result: result[0])
    margin = TIE * max(1.0, best.chi_square / max(best.dof, 1))
    tied = [position for chi_square, position in reached if chi_square < best.chi_square + margin]
    for position in tied:
        if np.abs(position - tied[0]).max() > SAME_PLACE:
            raise NetworkError(_two_solutions(network, tied, position))
    return best, len(tied)


def _two_solutions(network: Network, tied: list[Floats], other: Floats) -> str:
    point = int(np.abs(other - tied[0]).max(axis=1).argmax())
    axes = network.observed()[point]
    places = [
        ", ".join(
            f"{axis} {value:.2f}"
            for axis, value, used in zip("enh", position[point] / network.units.coordinate, axes)
            if used
        )
        for position in (tied[0], other)
    ]
    text = tr(
        "Point {point} has two positions that fit the observations equally well: ({first}) and ({second}). Add it to "
        "the points layer with a rough position and “control” set to no, or add an observation that decides.",
        point=network.points.ids[point],
        first=places[0],
        second=places[1],
    )
    unsure = np.ptp(tied, axis=0).max(axis=1) > SAME_PLACE
    unsure[point] = False
    if unsure.any():
        text += " " + tr("Also uncertain: {points}.", points=listing(network.points.names(unsure)))
    return text


def _no_start(names: list[str]) -> str:
    return tr(
        "No reliable starting position could be computed for {points}. Check the observations to these points, or "
        "add them to the points layer with rough positions and “control” set to no.",
        points=listing(names),
    )
