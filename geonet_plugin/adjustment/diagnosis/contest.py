"""Choosing the few explanations that account for the residuals, and the rivals of each."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import special

from ...network.arrays import Floats
from ...solver.statistics import GlobalTest
from .trial import Rest, Scores, Trial

INSEPARABLE = 6.0  # in the score: a likelihood ratio of 20
GROSS = 3000.0  # standard deviations
MOST_FAULTS = 100  # at one linearisation
RECONSIDERED = 8  # up to so many faults, each is chosen again with the others in the model
PAIRED = 24  # values, among which every pair is tried
LEAST_DOF = 5  # an estimated variance is trusted at least as far as this


@dataclass(frozen=True)
class Outcome:
    rest: Rest
    variance: float  # by which the tests were scaled: 1, unless the standard deviations are too small
    cost: float  # what is left of vᵀPv, and the limit of each explanation taken
    is_coarse: bool  # smaller faults may have been passed over


class Contest:
    """The score of a candidate is T less its critical value. With `pope` the variance is always estimated.

    A `coarse` contest ends where the faults are no larger than the error of linearising beside the first.
    """

    def __init__(self, trial: Trial, pope: bool = False, coarse: bool = False) -> None:
        self.floor = coarse * 1e-3 * trial.whole.chi_square * (trial.whole.chi_square > GROSS**2)
        self.is_coarse = False
        self.trial = trial
        self.pope = pope

    def outcome(self, suggested: Sequence[int] = ()) -> Outcome:
        """`suggested` are candidates that another method has condemned."""
        trial = self.trial
        path = self._forward([trial.whole])
        # A coordinate of weighted control is no candidate by itself: its point is.
        starts = [[one for one in suggested if not trial.values.is_control[one]][:MOST_FAULTS]]
        if 2 < len(path) <= RECONSIDERED + 1 or (len(path) < 3 and self._fits_badly(path[-1])):
            starts.append(self._best_pair())
        for start in filter(None, starts):
            other = self._forward(self._path(start))
            path = min(path, self._reconsidered(other), key=lambda path: self._cost(path[-1]))
        path = self._standing_out(self._reconsidered(path))
        rest = path[-1]
        variance = rest.chi_square / rest.dof if self._fits_badly(rest) else 1.0
        return Outcome(rest, variance, self._cost(rest), self.is_coarse)

    def rivals(self, candidate: int, others: Rest, variance: float = 1.0) -> list[int]:
        """It and those that the data cannot tell from it, the best first. `others` has the other faults in it."""
        scores = self.trial.scores(others)
        score = self._score(scores, variance)
        if not scores.freedom[candidate]:
            return [candidate]
        close = np.flatnonzero((score > score[candidate] - INSEPARABLE) & self._is_significant(scores, variance))
        return [
            candidate,
            *(one for one in close[np.argsort(-score[close], kind="stable")].tolist() if one != candidate),
        ]

    def _score(self, scores: Scores, variance: float = 1.0) -> Floats:
        score = scores.gain / variance - self.trial.limits[scores.freedom]
        # Of two that fit alike, a single value is the plainer cause.
        score[: self.trial.count] += 1e-3 + 1e-9 * scores.gain[: self.trial.count]
        return score

    def _is_significant(self, scores: Scores, variance: float = 1.0) -> Floats:
        """A single value keeps the limit of its own test, so that a suspect one always has a cause."""
        limit = self.trial.limits[scores.freedom]
        limit[: self.trial.count] = self.trial.critical**2
        return scores.gain > variance * limit

    def _best(self, rest: Rest) -> int | None:
        self.trial.normals.problem.log.progress()
        scores = self.trial.scores(rest)
        if self.pope and rest.dof > 1:
            variance = max(rest.chi_square - scores.gain.max(), 1e-12 * rest.chi_square, 1e-300) / (rest.dof - 1)
        else:
            variance = 1.0
        score = np.where(self._is_significant(scores, variance), self._score(scores, variance), -np.inf)
        if not np.isfinite(score).any() or rest.chi_square < 1e-6:
            return None
        self.is_coarse |= bool(scores.gain.max() < self.floor)
        return int(score.argmax()) if scores.gain.max() >= self.floor else None

    def _forward(self, path: list[Rest]) -> list[Rest]:
        """Take the best into the model, and test again. Beyond half the redundancy nothing could be trusted."""
        most = min(MOST_FAULTS, (path[0].dof + 1) // 2)
        while len(path) <= most and (best := self._best(path[-1])) is not None:
            path.append(self.trial.taking(path[-1], best))
        return path

    def _path(self, candidates: Sequence[int]) -> list[Rest]:
        path = [self.trial.whole]
        self.trial.prepare(list(candidates))
        for candidate in candidates:
            path.append(self.trial.taking(path[-1], candidate))
        return path

    def _reconsidered(self, path: list[Rest]) -> list[Rest]:
        """Two mistakes can make a good value look worst. So each is chosen again, and may turn out to be needless."""
        taken = list(path[-1].taken)
        if not 1 < len(taken) <= RECONSIDERED:
            return path
        for candidate in list(taken):
            others = [one for one in taken if one != candidate]
            best = self._best(self.trial.taking(self.trial.whole, *others))
            taken = [best if one == candidate else one for one in taken] if best is not None else others
        return path if tuple(taken) == path[-1].taken else self._path(taken)

    def _best_pair(self) -> list[int]:
        trial, whole = self.trial, self.trial.whole
        scores = trial.scores(whole)
        tried = np.argsort(-scores.gain[: trial.count], kind="stable")[:PAIRED]
        tried = tried[scores.freedom[tried] > 0].tolist()
        if len(tried) < 2 or whole.dof < 3:
            return []
        trial.prepare(tried)
        responses = np.column_stack([trial.response(one, whole)[:, 0] for one in tried])
        responses /= np.linalg.norm(responses, axis=0)
        w, rho = responses.T @ whole.residuals, responses.T @ responses
        gain = (w[:, None] ** 2 - 2 * rho * np.outer(w, w) + w**2) / np.where(np.abs(rho) < 0.9999, 1 - rho**2, np.inf)
        return [tried[index] for index in np.unravel_index(gain.argmax(), gain.shape)]

    def _cost(self, rest: Rest) -> float:
        limits, extra = self.trial.limits, self.trial.whole.dof - rest.dof - len(rest.taken)
        return rest.chi_square + len(rest.taken) * limits[1] + extra * (limits[2] - limits[1])

    def _fits_badly(self, rest: Rest) -> bool:
        return GlobalTest(rest.chi_square, rest.dof, self.trial.confidence).too_high

    def _standing_out(self, path: list[Rest]) -> list[Rest]:
        """Drop the last steps while they are no larger than standard deviations that are too small would make them.

        This is Rosner's procedure: going backwards, no blunder hides another.
        """
        plausible = 2 + path[0].dof / 20  # so many are believed on the a priori variance alone
        while len(path) > 1:
            before, after = path[-2:]
            if not self.pope and len(path) - 1 <= plausible and not self._is_hopeless(after):
                break
            freedom, level = max(before.dof - after.dof, 1), self.trial.levels[after.taken[-1] >= self.trial.count]
            variance = after.chi_square / after.dof if after.dof else 1.0
            dof = after.dof if self.pope and after.dof else math.inf if self.pope else max(after.dof, LEAST_DOF)
            limit = (
                freedom
                * special.fdtri(freedom, min(dof, 1e6), 1 - level)
                * (variance if self.pope else max(variance, 1.0))
            )
            if before.chi_square - after.chi_square > limit:
                break
            path = path[:-1]
        return path

    def _is_hopeless(self, rest: Rest) -> bool:
        """Stricter than the chi-square test, whose false alarms would otherwise hide one blunder in forty."""
        return GlobalTest(rest.chi_square, rest.dof, 0.998).too_high
