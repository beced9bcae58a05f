"""Testing explanations against the residuals, on the factorisation that is already there.

For the columns C of an explanation, g = CᵀP v and M = CᵀP Qᵥ P C. Then T = gᵀM⁻¹g is what vᵀPv would lose.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy import sparse, special
from scipy.linalg.blas import daxpy

from ...network.arrays import Flags, Floats, Indices
from ...solver.statistics import UNTESTABLE, critical_value, single_test_level
from ..sensitivity import Sensitivity
from .explanations import CONTROL_HEIGHT, CONTROL_PLAN, OBSERVATION, Family, explanations_of

MOST_ENTRIES = 30_000_000  # values × columns, of the responses that are kept
ALL_UP_TO = 2_000_000  # the same, up to which every explanation is tested in full
PROBED = 4  # beyond that, so many of the others are at each step
UNSEEN = 1e-7  # of a column's weight


def inverse_root(normal: Floats) -> Floats:
    """R, with R Rᵀ the pseudo-inverse, of a matrix or a stack of them. What cannot be seen gets a column of zeros."""
    strength, axes = np.linalg.eigh(normal)
    return axes / np.sqrt(np.where(strength > UNSEEN, strength, np.inf))[..., None, :]


class Scores(NamedTuple):
    """An entry per candidate."""

    gain: Floats  # T
    freedom: Indices  # the rank of M; 0 for one that cannot be seen, or was not tested


@dataclass(frozen=True)
class Rest:
    """What is left once some explanations have been taken into the model. Vectors are whitened."""

    taken: tuple[int, ...]
    residuals: Floats
    basis: tuple[Floats, ...]  # orthonormal, of the responses to those taken
    weight: Floats  # M of each single value
    blocks: Floats  # M of each standing explanation
    dof: int

    @property
    def chi_square(self) -> float:
        return float(self.residuals @ self.residuals)


class Trial:
    """Candidates are numbered in one series: each single value, and then the `explanations`."""

    def __init__(self, sensitivity: Sensitivity, confidence: float) -> None:
        self.sensitivity = sensitivity
        self.confidence = confidence
        self.normals = normals = sensitivity.normals
        self.values = values = normals.problem.network.observations
        self.count = len(values)
        self.explanations = explanations = explanations_of(normals)
        # Both columns of an explanation get one scale, so that a shift that is only partly seen stays along what is.
        whitened = normals.whitening @ explanations.columns
        norms = np.sqrt(np.asarray(whitened.multiply(whitened).sum(axis=0)).reshape(-1, 2))
        self.scale = np.maximum(norms.max(axis=1, initial=0.0), 1e-12)
        self._whitened = (
            (whitened @ sparse.diags(1 / np.repeat(self.scale, 2))).T.tocsr() if len(explanations) else whitened.T
        )
        self.is_control = explanations.are(CONTROL_PLAN, CONTROL_HEIGHT)
        wide = self.is_control | (explanations.point < 0)
        choices = ((np.ones_like(wide), ALL_UP_TO), (wide, MOST_ENTRIES), (explanations.point < 0, np.inf))
        self.standing = np.flatnonzero(next(own for own, most in choices if 2 * own.sum() * self.count <= most))
        self._responses = self._respond(self.standing)
        self._known: dict[int, Floats] = {}
        weight = sensitivity.blunder_weights()
        self.whole = Rest((), sensitivity.residuals(), (), weight, _gram(self._responses), sensitivity.dof)
        singles = int(self._testable(weight).sum())
        self.critical = critical_value(confidence, singles)
        self.levels = single_test_level(confidence, singles), (1 - confidence) / max(singles + len(explanations), 1)
        self.limits = np.append(np.inf, special.chdtri([1, 2], self.levels[1]))  # by freedom

    def family(self, candidate: int) -> Family:
        explanations = self.explanations
        return (
            OBSERVATION
            if candidate < self.count
            else explanations.families[explanations.family[candidate - self.count]]
        )

    def columns(self, candidate: int) -> Floats:
        """The change of the misclosures for one unit of the mistake."""
        if candidate >= self.count:
            return self.explanations.of(np.array([candidate - self.count]))
        column = np.zeros((self.count, 2))
        column[candidate, 0] = -1.0
        return column

    def members(self, candidate: int) -> Indices:
        if candidate < self.count:
            return np.array([candidate], np.int64)
        columns, at = self.explanations.columns, 2 * (candidate - self.count)
        return np.unique(columns.indices[columns.indptr[at] : columns.indptr[at + 2]]).astype(np.int64)

    def unit(self, candidate: int) -> float:
        """The response is that to 1 ÷ this of the mistake."""
        return self.scale[candidate - self.count] if candidate >= self.count else 1 / self.normals.sd[candidate]

    def prepare(self, candidates: list[int]) -> None:
        """Solve for their responses together, which costs little more than for one."""
        new = [one for one in candidates if one not in self._known and self._place(one) is None]
        if new:
            columns = np.hstack([self.columns(one) / self.unit(one) for one in new])
            used = columns.any(axis=0)
            columns[:, used] = self.sensitivity.response(columns[:, used])[2]
            if len(self._known) * self.count > MOST_ENTRIES / 10:
                self._known = {one: own for one, own in self._known.items() if one in candidates}
            self._known.update({one: columns[:, 2 * at : 2 * at + 2].copy() for at, one in enumerate(new)})

    def response(self, candidate: int, rest: Rest) -> Floats:
        """Of the whitened residuals that are left, as values × 2."""
        self.prepare([candidate])
        place = self._place(candidate)
        response = self._known[candidate] if place is None else self._responses[:, place]
        columns = response.T.copy()
        for column in (column for column in columns if rest.basis and column.any()):
            for axis in rest.basis:
                daxpy(axis, column, a=-(axis @ column))  # in place, as a large job has a hundred long axes
        return columns.T

    def size(self, candidate: int, rest: Rest) -> Floats:
        """−M⁻¹g: by how much the book's figure is too small."""
        response = self.response(candidate, rest)
        root = inverse_root(response.T @ response)
        return -root @ root.T @ (response.T @ rest.residuals) / self.unit(candidate)

    def sizes(self, candidates: Sequence[int]) -> Floats:
        """The same for several together, as a row of two for each."""
        if not candidates:
            return np.zeros((0, 2))
        self.prepare(list(candidates))
        responses = np.hstack([self.response(one, self.whole) for one in candidates])
        root = inverse_root(responses.T @ responses)
        sizes = -root @ root.T @ (responses.T @ self.whole.residuals)
        return sizes.reshape(-1, 2) / np.array([self.unit(one) for one in candidates])[:, None]

    def taking(self, rest: Rest, *candidates: int) -> Rest:
        self.prepare(list(candidates))
        for candidate in candidates:
            response = self.response(candidate, rest)
            root = inverse_root(response.T @ response)
            basis = (response @ root)[:, root.any(axis=0)]
            shares = np.tensordot(basis, self._responses, (0, 0))
            weight = rest.weight - np.square(self.normals.whitening.T @ basis).sum(axis=1)
            rest = replace(
                rest,
                taken=(*rest.taken, candidate),
                residuals=rest.residuals - basis @ (basis.T @ rest.residuals),
                basis=(*rest.basis, *np.ascontiguousarray(basis.T)),
                weight=weight,
                blocks=rest.blocks - np.einsum("bki,bkj->kij", shares, shares),
                dof=rest.dof - basis.shape[1],
            )
        return rest

    def w(self, rest: Rest) -> Floats:
        """Baarda's statistic of each value; 0 where it cannot be tested."""
        return (
            self.normals.whitening.T
            @ rest.residuals
            / np.sqrt(np.where(self._testable(rest.weight), rest.weight, np.inf))
        )

    def scores(self, rest: Rest) -> Scores:
        gain, freedom = (
            np.zeros(self.count + len(self.explanations)),
            np.zeros(self.count + len(self.explanations), np.int64),
        )
        if rest.dof < 1:
            return Scores(gain, freedom)
        # Weighted control is tested point by point, among the explanations.
        single = self._testable(rest.weight) & ~self._is_weighted_control
        gain[: self.count], freedom[: self.count] = self.w(rest) ** 2 * single, single
        signal = (self._whitened @ rest.residuals).reshape(-1, 2)
        tested, blocks = self.standing, rest.blocks
        if len(tested) < len(self.explanations):
            # |g|² is a lower bound of T, and is large where the explanation is right.
            bound = np.square(signal).sum(axis=1)
            bound[tested] = 0.0
            probed = np.argsort(-bound)[:PROBED]
            probed = probed[bound[probed] > max(0.15 * gain.max(), 0.3 * self.limits[1])]
            self.prepare([int(gain.argmax()), *(self.count + probed).tolist()][: len(probed) and None])
            responses = [self.response(self.count + one, rest) for one in probed.tolist()]
            tested = np.append(tested, probed)
            blocks = np.concatenate([blocks, np.reshape([own.T @ own for own in responses], (-1, 2, 2))])
        roots = inverse_root(blocks)
        seen = np.einsum("kij,ki->kj", roots, signal[tested])
        size = np.linalg.norm(np.einsum("kij,kj->ki", roots, seen), axis=1) / self.scale[tested]
        credible = size < self.explanations.largest[tested]
        gain[self.count + tested] = np.square(seen).sum(axis=1) * credible
        freedom[self.count + tested] = roots.any(axis=1).sum(axis=1) * credible
        return Scores(gain, freedom)

    @cached_property
    def _is_weighted_control(self) -> Flags:
        return self.values.is_control

    def _testable(self, weight: Floats) -> Flags:
        return weight * self.normals.sd**2 > UNTESTABLE

    def _place(self, candidate: int) -> int | None:
        place = int(np.searchsorted(self.standing, candidate - self.count))
        return place if place < len(self.standing) and self.standing[place] == candidate - self.count else None

    def _respond(self, which: Indices) -> Floats:
        """Values × explanations × 2."""
        columns = self.explanations.of(which) / np.repeat(self.scale[which], 2)
        used = columns.any(axis=0)
        columns[:, used] = self.sensitivity.response(columns[:, used])[2]
        return np.ascontiguousarray(columns).reshape(self.count, len(which), 2)


def _gram(responses: Floats) -> Floats:
    east, north = responses[:, :, 0], responses[:, :, 1]
    products = [np.einsum("vk,vk->k", *pair) for pair in ((east, east), (east, north), (north, north))]
    return np.column_stack([products[0], products[1], products[1], products[2]]).reshape(-1, 2, 2)
