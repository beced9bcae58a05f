"""Whole starting estimates: positions, heights, orientations and bearings."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...network.arrays import Flags, Floats, sums
from ...network.kinds import SPATIAL, Kind
from ...network.memory import without_collection
from ...network.messages import Log
from ...network.model import NONE, E, H, Network
from ..equations import Estimate, linearize
from ..weights import standard_deviations
from .heights import starting_heights
from .plan import Planner, Plans, anchors_of
from .sketch import Sketch
from .trees import polar_plan


@dataclass(frozen=True)
class Starts:
    positions: list[Floats]  # more than one if mirror solutions remain
    guessed: Flags  # points × east, north, height
    sure: Flags  # likewise: what does not depend on a guess or on the choice of a mirror solution
    doubt: int = NONE


def given_start(network: Network) -> Starts | None:
    """The given or drawn positions, if every point has one and no sight is left without length."""
    plan = network.points.rough[:, :H]
    if np.isnan(plan[network.observed()[:, E]]).any() or len(coincident(network, plan)):
        return None
    height, guessed = starting_heights(network, plan)
    sure = _sure(network, np.zeros(len(plan), bool), guessed)
    return Starts([np.column_stack([plan, height])], np.outer(guessed, [False, False, True]), sure)


def computed_start(network: Network, log: Log, seed: int = 0) -> Starts:
    """Positions constructed from the observations. `seed` varies the guesses, if there are any."""
    sd, in_plan = standard_deviations(network), network.observed()[:, E]
    plan = polar_plan(network, sd, anchors_of(network)) if in_plan.any() else np.full((len(in_plan), 2), np.nan)
    if plan is None:
        with without_collection():
            plans = Planner(network, Sketch(network, sd), log, seed).plans()
    else:
        plans = Plans([plan], guessed=np.zeros_like(in_plan), sure=in_plan, doubt=NONE)
    positions = []
    for plan in plans.versions:
        plan = np.where(network.points.held[:, :H], network.points.position[:, :H], plan)
        height, guessed = starting_heights(network, plan, seed)
        positions.append(np.column_stack([plan, height]))
    sure = _sure(network, plans.sure, guessed)
    return Starts(positions, np.column_stack([plans.guessed, plans.guessed, guessed]), sure, plans.doubt)


def _sure(network: Network, in_plan: Flags, guessed_height: Flags) -> Flags:
    """Sloping sights make heights depend on the plan, and a guessed height spoils the plan in turn."""
    in_plan = in_plan & ~guessed_height.any()
    in_height = np.full(len(in_plan), not network.observations.are(*SPATIAL).any())
    return np.column_stack([in_plan, in_plan, in_height]) | network.points.held


def coincident(network: Network, plan: Floats) -> Floats:
    """Rows of value, station and far end, for each horizontal sight whose ends lie within 0.01 mm."""
    values = network.observations
    ends = values.plan_ends()
    close = np.linalg.norm(plan[ends[:, 1:], :H] - plan[ends[:, :1], :H], axis=2) < 1e-5
    level = values.are(Kind.DIRECTION, Kind.ANGLE, Kind.AZIMUTH, Kind.DISTANCE)
    value, arm = np.nonzero(close & (ends[:, 1:] != NONE) & level[:, None])
    return np.column_stack([value, ends[value, 0], ends[value, 1 + arm]])


def oriented(network: Network, position: Floats) -> Estimate:
    """Complete positions with the orientations and mark bearings that fit them."""
    values = network.observations
    estimate = Estimate.of(position, np.zeros(values.angle_count))
    values = values[(values.setup != NONE) | (values.mark != NONE) | (values.back_mark != NONE)]
    equations = linearize(values, estimate)
    signs = equations.jacobian[:, 3 * len(position) :]  # the equations are linear in these, with coefficients ±1
    unset = np.ones(len(estimate.angles))
    # Held azimuths go first, as they fix their bearing exactly. Then each round sets what one equation can.
    eligible = values.held
    while True:
        usable = np.flatnonzero(eligible & (abs(signs) @ unset == 1))
        if not len(usable) and eligible.all():
            return estimate
        terms = signs[usable].multiply(unset).tocoo()
        row, angle, sign = (part[terms.data != 0] for part in (usable[terms.row], terms.col, terms.data))
        if eligible is values.held:
            first = np.unique(angle, return_index=True)[1]
            row, angle, sign = row[first], angle[first], sign[first]
        wanted = -sign * (equations.misclosure + signs @ estimate.angles)[row]
        estimate.angles[angle] = np.angle(sums(angle, np.exp(1j * wanted), len(unset)))[angle]
        unset[angle] = 0
        eligible = np.ones(len(values), bool)
