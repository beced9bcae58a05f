"""The faults that the residuals point to, at coordinates which those faults have not bent."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...network.arrays import Flags, Floats, wrap
from ...network.kinds import ANGULAR
from ...network.model import NONE, H, Network, Observations
from ...solver.equations import Equations, Estimate, linearize
from ...solver.normals import Normals
from ...solver.statistics import GlobalTest
from ..sensitivity import Sensitivity
from ..settings import Scale, Settings
from .contest import Contest, Outcome
from .explanations import CONTROL_HEIGHT, CONTROL_PLAN, Family
from .trial import Rest, Trial

MOST_ROUNDS = 12
HOPELESS = 900.0  # a variance factor that is left, and does not fall
LINEAR = 0.5  # standard deviations by which the linear equations may miss
LONGEST_STEP = 0.6  # as a share of any sight
MOST_RIVALS = 30  # of one fault, for which size and effect are worked out


@dataclass(frozen=True)
class Cause:
    """One explanation of a fault."""

    candidate: int
    family: Family
    values: Observations  # those that it touches
    point: int
    size: Floats  # by how much the book's figure is too small: one number, or east and north
    gain: float  # in vᵀPv
    ratio: float  # to its critical value
    moves: Floats  # points × 3: where the points would be under this explanation, less under the fault's first


@dataclass(frozen=True)
class Fault:
    causes: list[Cause]  # that cannot be told apart. The first is the one in the model
    members: Flags  # the values that any of them touches, also those beyond MOST_RIVALS

    @property
    def doubt(self) -> Floats:
        """Points × 3: how far the other causes would move each coordinate. No rows if there is no other."""
        return np.max([np.abs(cause.moves) for cause in self.causes], axis=0)


class Examination:
    """One contest, on equations that are linearised once."""

    def __init__(
        self, sensitivity: Sensitivity, settings: Settings, suggested: Sequence[int] = (), coarse: bool = False
    ) -> None:
        self.trial = Trial(sensitivity, settings.confidence)
        self.normals = sensitivity.normals
        self._contest = Contest(self.trial, settings.scale == Scale.A_POSTERIORI, coarse)
        self.outcome: Outcome = self._contest.outcome(suggested)
        self.is_linear = True  # whether the equations hold as far as `estimate`

    @property
    def network(self) -> Network:
        return self.normals.problem.network

    @property
    def convinces(self) -> bool:
        """What is left fits, with the redundancy to show it."""
        rest = self.outcome.rest
        fits = not GlobalTest(rest.chi_square / 9, rest.dof, 0.999).too_high  # allowing for optimistic figures
        return self.is_linear and fits and len(rest.taken) <= max(rest.dof / 2, 1)

    @cached_property
    def estimate(self) -> Estimate:
        """With the faults corrected, so that a wrong control point is where the observations put it."""
        trial, normals, taken = self.trial, self.normals, self.outcome.rest.taken
        misclosure, points = normals.equations.misclosure.copy(), self.network.points
        estimate = Estimate(normals.estimate.slots.copy(), normals.estimate.point_count)
        estimate.position[points.held] = points.position[points.held]
        for candidate, size in zip(taken, trial.sizes(taken)):
            misclosure += trial.columns(candidate) @ size
            estimate.position[:] += self._control_shift(candidate, size) * points.held
        estimate.slots[normals.problem.unknowns.slot] += trial.sensitivity.response(misclosure[:, None])[0][:, 0]
        return estimate

    @cached_property
    def faults(self) -> list[Fault]:
        """The largest first."""
        taken = list(self.outcome.rest.taken)
        before = self.trial.whole
        faults = []
        for place, candidate in enumerate(taken):
            # With many faults, each is judged only beside the larger ones.
            others = self.trial.taking(before, *taken[place + 1 :]) if len(taken) <= 12 else before
            faults.append(self._fault(candidate, others))
            taken[place] = faults[-1].causes[0].candidate
            before = self.trial.taking(before, taken[place])
        self._rest = before
        return sorted(faults, key=lambda fault: -fault.causes[0].gain)

    @property
    def rest(self) -> Rest:
        """With the first cause of each fault in the model."""
        return self._rest if self.faults else self.trial.whole

    def _fault(self, candidate: int, others: Rest) -> Fault:
        trial, variance = self.trial, self.outcome.variance
        rivals = self._contest.rivals(candidate, others, variance)
        # One wrong value is the plainest cause, so it stands first wherever it is among them.
        rivals.sort(key=lambda one: trial.family(one).code != "observation")
        members = np.zeros(trial.count, bool)
        members[np.concatenate([trial.members(one) for one in rivals])] = True
        rivals = rivals[:MOST_RIVALS]
        trial.prepare(rivals)
        sizes = [trial.size(one, others) for one in rivals]
        moves = self._moves(rivals, sizes)
        causes = []
        for one, size, move in zip(rivals, sizes, moves):
            after = trial.taking(others, one) if one >= trial.count else None
            response = trial.response(one, others) @ size * trial.unit(one)
            gain = float(response @ response)
            limit = trial.critical**2 if after is None else trial.limits[max(others.dof - after.dof, 1)]
            point = NONE if one < trial.count else int(trial.explanations.point[one - trial.count])
            causes.append(
                Cause(
                    one,
                    trial.family(one),
                    trial.values[trial.members(one)],
                    point,
                    size,
                    gain,
                    gain / limit / variance,
                    move,
                )
            )
        return Fault(causes, members)

    def _moves(self, rivals: list[int], sizes: list[Floats]) -> list[Floats]:
        if len(rivals) == 1:
            return [np.zeros((0, 3))]
        errors = np.column_stack([self.trial.columns(one) @ size for one, size in zip(rivals, sizes)])
        shifts = self.normals.on_datum(self.trial.sensitivity.response(errors)[0])
        held, by_point = self.network.points.held, self.normals.problem.unknowns.by_point
        moves = [
            by_point(shift) + held * self._control_shift(one, size) for shift, one, size in zip(shifts.T, rivals, sizes)
        ]
        return [move - moves[0] for move in moves]

    def _control_shift(self, candidate: int, size: Floats) -> Floats:
        shift, family = np.zeros((len(self.network.points), 3)), self.trial.family(candidate)
        if family in (CONTROL_PLAN, CONTROL_HEIGHT):
            point = self.trial.explanations.point[candidate - self.trial.count]
            shift[point] = [*size, 0.0] if family == CONTROL_PLAN else [0.0, 0.0, size[0]]
        return shift


def examine(sensitivity: Sensitivity, settings: Settings, suggested: Sequence[int] = ()) -> Examination:
    """A gross fault bends the network, so the contest is held again where its winner puts the points."""
    left: list[float] = []
    coarse = True
    for _ in range(MOST_ROUNDS):
        examination = Examination(sensitivity, settings, suggested, coarse)
        normals = sensitivity.normals
        estimate = _shortened(normals, examination.estimate)
        values = examination.network.observations
        found = linearize(values, estimate)
        expected = _true_misclosure(normals) + normals.equations.jacobian @ (estimate.slots - normals.estimate.slots)
        miss = found.misclosure - expected
        miss = np.where(values.are(*ANGULAR), wrap(miss), miss)
        if estimate is examination.estimate and (np.abs(miss) < LINEAR * normals.sd).all():
            if not examination.outcome.is_coarse:
                return examination
            coarse = False
        left.append(examination.outcome.rest.chi_square / max(examination.outcome.rest.dof, 1))
        if coarse and len(left) > 3 and min(left[-3:]) > max(HOPELESS, left[-4] / 4):
            break
        # An error near half a circle must keep its sign, so the misclosures go on from where they were.
        misclosure = np.where(np.abs(expected + miss) < 1.2 * np.pi, expected + miss, found.misclosure)
        sensitivity = Sensitivity(normals_at(normals, estimate, replace(found, misclosure=misclosure)), settings.meter)
        suggested = [one for one in examination.outcome.rest.taken if one < len(values)]
    examination.is_linear = False
    return examination


def normals_at(like: Normals, estimate: Estimate, equations: Equations | None = None) -> Normals:
    """Where `estimate` has control away from its given place, the misclosures are carried back there linearly."""
    equations = equations or linearize(like.problem.network.observations, estimate)
    misclosure = equations.misclosure + equations.jacobian @ _to_given(like.problem.network, estimate)
    return Normals(like.problem, estimate, replace(equations, misclosure=misclosure))


def _to_given(network: Network, estimate: Estimate) -> Floats:
    points = network.points
    return Estimate.of(np.where(points.held, points.position - estimate.position, 0.0), 0 * estimate.angles).slots


def _true_misclosure(normals: Normals) -> Floats:
    return normals.equations.misclosure - normals.equations.jacobian @ _to_given(
        normals.problem.network, normals.estimate
    )


def _shortened(normals: Normals, wanted: Estimate) -> Estimate:
    """No further than the linear equations can be trusted to point the right way."""
    station, target, _ = normals.problem.network.observations.plan_ends().T
    before, after = (
        (own.position[target, :H] - own.position[station, :H])[target != NONE] for own in (normals.estimate, wanted)
    )
    change = (np.hypot(*(after - before).T) / np.maximum(np.hypot(*before.T), 1.0)).max(initial=0.0)
    if change <= LONGEST_STEP:
        return wanted
    start = normals.estimate.slots
    return Estimate(start + (wanted.slots - start) * LONGEST_STEP / change, wanted.point_count)
