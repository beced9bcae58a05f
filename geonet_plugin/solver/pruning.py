"""Cutting a network down to what its observations determine, and saying what took no part."""

from __future__ import annotations

from contextlib import suppress

import numpy as np

from ..network.arrays import Flags, Floats
from ..network.findings import Finding
from ..network.messages import Log, NetworkError, listing, tr
from ..network.model import E, Network
from .cholesky import NotPositiveError
from .datum import named_motions
from .determinacy import dangling, has_slack, slack_unknowns
from .normals import Normals, Problem
from .screening import with_bearings_to, without_lone_sets
from .start.estimates import coincident, oriented
from .weights import standard_deviations

PEELINGS = 3
NAMED = 5  # of the values left out for one reason


def determined(network: Network, position: Floats, log: Log) -> Normals:
    """The first normal equations of the part that can be computed. Its network lists what was left out."""
    steps: list[Flags] = []
    try:
        normals = _pruned(network, position, log, steps)
    except NetworkError:
        if other := _rescued(network, position, log, steps, 0):
            return other
        raise
    kept = _new_coordinates(normals.problem.network).sum()
    return (_rescued(network, position, log, steps, kept) if len(steps) > 1 else None) or normals


def _rescued(network: Network, position: Floats, log: Log, steps: list[Flags], kept: int) -> Normals | None:
    """The lines of an undetermined point can still carry a bearing, without which its neighbours would go too."""
    for count in range(1, min(len(steps), PEELINGS) + 1):
        marked = with_bearings_to(network, np.any(steps[:count], axis=0)[:, E])
        if marked.observations.angle_count > network.observations.angle_count:
            with suppress(NetworkError):
                normals = _pruned(marked, position, log, [])
                if _new_coordinates(normals.problem.network).sum() > kept:
                    return normals
    return None


def _pruned(network: Network, position: Floats, log: Log, steps: list[Flags]) -> Normals:
    """`steps` receives the coordinates that each round gives up."""
    whole = network
    while True:
        log.progress()
        before = _new_coordinates(network)
        if not len(network.observations):
            raise NetworkError(_nothing_left(whole))
        problem = Problem(network, oriented(network, position), log)
        if problem.datum.open:
            loose = network.touching(problem.datum.loose_coordinates(network))
            names = listing(named_motions(problem.datum.open))
            # A lone point that is sighted from control lacks a second observation, and more control would not help.
            lone = [own for own in problem.datum.open if problem.datum.is_lone_point(own, network)]
            if lone:
                loose, reason = network.touching(problem.datum.coordinates_of(lone)), _undetermined()
            else:
                reason = tr("no control fixes this part ({freedoms})", freedoms=names)
            network = network.without(loose, reason)
        else:
            try:
                normals = Normals(problem, problem.start, problem.start_equations)
            except NotPositiveError:
                normals = None
            if normals and not (len(problem.unknowns) and has_slack(normals.factor, problem.start_geometry)):
                return normals
            slack = _slack_values(problem, dangling_first=len(network.left_out) < len(whole.left_out) + PEELINGS)
            if not slack.any():
                if normals:
                    return normals
                raise NetworkError(too_uneven(problem))
            network = network.without(slack, _undetermined())
        network = without_lone_sets(network)
        steps.append(before & ~network.observed())


def _new_coordinates(network: Network) -> Flags:
    return network.observed() & ~network.points.control


def _undetermined() -> str:
    return tr("the observations do not determine one of its points")


def refuse_coincident(network: Network, position: Floats | None = None) -> None:
    """Raise NetworkError if a horizontal sight joins two points with one position: the control's, unless given."""
    if position is None:
        position = np.where(network.points.control, network.points.position, np.nan)
    for value, station, target in coincident(network, position):
        text = tr(
            "The points {first} and {second} have the same position, but the {value} joins them. "
            "Correct a name or a position.",
            first=network.points.ids[station],
            second=network.points.ids[target],
            value=network.describe(value),
        )
        raise NetworkError(text)


def _slack_values(problem: Problem, dangling_first: bool) -> Flags:
    network, unknowns = problem.network, problem.unknowns
    # An azimuth to a dangling point hides that the network may turn, which would make all of it seem slack.
    loose = dangling(unknowns, problem.start_geometry)
    if dangling_first and loose.any() and not problem.datum.freedoms:
        return network.touching(loose)
    position = problem.start.position
    slack = slack_unknowns(network, unknowns, problem.datum, problem.start_geometry, position, problem.log)
    if slack[unknowns.is_coordinate].any():
        return network.touching(unknowns.by_point(slack))
    return abs(problem.start_geometry) @ slack > 0


def _nothing_left(network: Network) -> str:
    new = _new_coordinates(network).any(axis=1)
    if not new.any():
        reasons = listing(part.reason for part in network.left_out) or tr("they determine nothing")
        return tr(
            "No observation is left to adjust ({reasons}). Check the rows and the field “exclude”.", reasons=reasons
        )
    return tr(
        "The observations determine none of the points {points}. A point needs two observations that cross, such as "
        "an angle and a distance. Sights in line do not cross, nor do distances that fail to meet, nor the angles of "
        "a resection on the circle through its targets. Check also that names agree between the layers.",
        points=listing(network.points.names(new)),
    )


def too_uneven(problem: Problem) -> str:
    """The message for normal equations that rounding has spoilt."""
    sd = standard_deviations(problem.network, problem.start.position)
    weighted = problem.whitening(sd) @ problem.unknowns.design(problem.start_equations.jacobian)
    heaviest = abs(weighted[:, problem.unknowns.is_coordinate]).max(axis=1).toarray().argmax()
    return tr(
        "The weights differ too much, or the network is too weak, to compute it reliably. The heaviest observation "
        "is the {value}. To keep an observation exact, use the field “hold” in place of a tiny standard deviation. A "
        "traverse of a thousand sides or more needs control along the way.",
        value=problem.network.describe(int(heaviest)),
    )


def remark_on_left_out(network: Network, log: Log) -> None:
    for part in network.left_out:
        if not part.expected:
            aside = Network(network.points, part.values)
            values = listing(map(aside.describe, range(len(part.values))), NAMED, len(part.values))
            text = tr("Not used, because {reason}: {values}.", reason=part.reason, values=values)
            log.warn(
                Finding("not_used", "warning", text, "", network.points.names(part.values.station), part.values.row)
            )
