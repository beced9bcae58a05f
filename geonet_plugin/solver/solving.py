"""From a network to its least-squares solution, choosing between starts by how well each result fits."""

from __future__ import annotations

from contextlib import suppress

import numpy as np

from ..network.arrays import Flags, Floats
from ..network.kinds import HORIZONTAL_ANGLES, LENGTHS
from ..network.messages import ConvergenceError, Log, MisfitError, NetworkError, listing, tr
from ..network.model import NONE, E, H, Network
from .datum import Motion, named_motions
from .equations import linearize
from .iteration import Solution, iterate
from .normals import Normals
from .pruning import determined, refuse_coincident
from .screening import screened, with_distant_marks
from .start.estimates import Starts, computed_start, given_start, oriented
from .start.mirrors import MirrorError, chosen
from .start.search import search
from .statistics import GlobalTest

CLOSE_START = 0.01  # radians, or a share of a distance
STRAY = 0.1
TIE = 10.0  # in vᵀPv at unit variance: odds of about 150 to 1
BLUNDERED = 100.0  # a variance factor that comes from a blunder, not from optimistic sigmas
SHAKE = 1.0  # metres
FEWEST_HITS, MANY_HITS = 2, 6  # guesses that must agree on a solution that fits, and on one that does not


def solve(network: Network, log: Log) -> Solution:
    """Start from the given positions if they serve, and else from computed ones."""
    network = screened(network)
    refuse_coincident(network)
    log.progress(0.15)
    start = given_start(network)
    if start is None:
        return _from_computed(network, log)
    try:
        given = _from(network, start, log)
    except NetworkError as error:
        if not isinstance(error, ConvergenceError) and _fits(network, start.positions[0]):
            raise
        try:
            return _from_computed(network, log)
        except ConvergenceError:
            raise error from None
    complete = len(given.normals.problem.network.observations) == len(network.observations)
    if not _strayed(given) and ((complete and not _implausible(given)) or _fits(network, start.positions[0])):
        return given
    # Poor rough positions can lead to a false minimum or to either mirror, or be in line where the true ones are not.
    try:
        computed = _from_computed(network, log)
    except MirrorError:
        raise
    except NetworkError:
        return given
    more = len(computed.normals.sd) - len(given.normals.sd)
    return computed if more > 0 or (more == 0 and computed.chi_square < given.chi_square - TIE) else given


def _fits(network: Network, position: Floats) -> bool:
    values = network.observations
    misclosure = np.abs(linearize(values, oriented(network, position)).misclosure)
    allowed = np.select([values.are(*HORIZONTAL_ANGLES), values.are(*LENGTHS)], [1.0, values.value], np.inf)
    return bool((misclosure < CLOSE_START * allowed).all())


def _strayed(solution: Solution) -> bool:
    """Whether the iteration changed some line by a good part of its length."""
    problem = solution.normals.problem
    station, target, _ = problem.network.observations.plan_ends().T
    before, after = (
        (position[target, :H] - position[station, :H])[target != NONE]
        for position in (problem.start.position, solution.estimate.position)
    )
    return bool((np.hypot(*(after - before).T) > STRAY * np.hypot(*after.T)).any())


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
    # What follows from a guess may fall exactly in line by chance. Shaken, it shows what is undetermined anywhere.
    shake = np.random.default_rng(0).normal(0, SHAKE, start.guessed.shape) * (start.guessed & ~network.points.held)
    first = determined(network, start.positions[0] + shake, log)
    network = first.problem.network
    guessed = (start.guessed & network.observed()).any(axis=1)
    if not guessed.any():
        best = _best(first, start.positions)
        if start.doubt != NONE:
            _judge_doubtful(best, network.points.ids[start.doubt], log)
        return best
    found = search(network, start, log)
    if found.hits >= FEWEST_HITS:
        with suppress(ConvergenceError):
            best = _best(determined(network, found.positions[0], log), found.positions)
            if found.hits >= MANY_HITS or not _implausible(best):
                return best
    raise MisfitError(_no_start(network.points.names(guessed)))


def _best(first: Normals, positions: list[Floats]) -> Solution:
    """The best solution from several starts; `first` is at the first. Raises NetworkError if another fits as well."""
    problem, network = first.problem, first.problem.network
    in_use = network.observed()
    rivals = [position for position in positions[1:] if (position != positions[0])[in_use].any()]
    if Motion.ROTATION in named_motions(problem.datum.freedoms):
        rivals = [position for position in rivals if not _only_turned(positions[0], position, in_use)]
    solutions, failure = [], None
    for position in [None, *rivals]:
        try:
            solutions.append(
                iterate(problem, first.estimate, first)
                if position is None
                else iterate(problem, oriented(network, position))
            )
        except ConvergenceError as error:
            failure = failure or error
    if not solutions:
        raise failure or ConvergenceError()
    best = min(solutions, key=lambda solution: solution.chi_square)
    margin = TIE * float(np.clip(best.chi_square / max(best.dof, 1), 1.0, BLUNDERED))
    tied = [solution for solution in solutions if solution.chi_square - best.chi_square < margin]
    return tied[chosen(network, [solution.estimate.position for solution in tied])]


def _only_turned(first: Floats, second: Floats, in_use: Flags) -> bool:
    """Whether two starts are one shape, shifted and turned in plan. Where the datum turns it, that is no rival."""
    one, other = (position[in_use[:, E], :H] @ [1, 1j] for position in (first, second))
    one, other = one - one.mean(), other - other.mean()
    turned = one * np.exp(1j * np.angle(one.conj() @ other))
    level = np.abs(first - second)[in_use[:, H], H].max(initial=0) < SHAKE
    return bool(level and np.abs(turned - other).max() < 1e-3 * np.abs(one).max())


def _judge_doubtful(best: Solution, point: str, log: Log) -> None:
    """With more mirror solutions than were followed, only a good fit shows that the right one was among them."""
    if _implausible(best):
        text = tr(
            "No starting positions were found that fit the observations around {point}. Either one of them is grossly "
            "wrong, or distances alone leave too many mirror solutions. Look for a blunder, or add the new points to "
            "the points layer with rough positions and “control” set to no.",
            point=point,
        )
        raise MisfitError(text)
    network = best.normals.problem.network
    if np.isnan(network.points.rough[network.observed()[:, E], E]).any():
        text = tr(
            "Around {point} there are more mirror solutions than could be tried. The one taken fits the observations; "
            "compare its plot with the field sketch, or give the new points rough positions.",
            point=point,
        )
        log.warn(text)


def _no_start(names: list[str]) -> str:
    return tr(
        "No reliable starting position could be computed for {points}. Check the observations to these points: their "
        "sights must not be in line or on one circle. Or add them to the points layer with rough positions and "
        "“control” set to no.",
        points=listing(names),
    )
