"""Testing each control point against the free solution, in plan and in height.

Freeing all control would lower vᵀPv to that of the free network. The test asks how much of that drop one point
explains; the worst point is then freed, and the others are tested again.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse, special

from ..network.arrays import Floats, groups
from ..network.kinds import Kind
from ..network.model import H
from .sensitivity import Sensitivity
from .snooping import TWIN
from .statistics import single_test_level

MOST_ENTRIES = 30_000_000  # values × control coordinates
UNSEEN = 1e-7  # of a coordinate's weight


@dataclass(frozen=True)
class ControlTest:
    point: int
    in_height: bool
    shift: Floats  # east, north and height from the given position to the observed one; NaN where not tested
    statistic: float  # ÷ its critical value, so over 1 fails
    twins: list[int]  # points that would explain the failure as well
    drop: float  # in vᵀPv

    @property
    def moved(self) -> bool:
        return self.statistic > 1


def check_control(sensitivity: Sensitivity, confidence: float) -> list[ControlTest] | None:
    """The control that the observations check, or None if there is too much of it to test."""
    normals, network = sensitivity.normals, sensitivity.normals.problem.network
    values = network.observations
    held = np.flatnonzero((network.points.held & network.observed()).ravel())
    weighted = np.flatnonzero(values.row == 0)
    weighted = weighted[values.kind[weighted] >= Kind.OBS_E]
    slots = np.append(held, 3 * values.station[weighted] + values.kind[weighted] - Kind.OBS_E)
    if len(slots) * len(values) > MOST_ENTRIES:
        return None
    if not len(slots) or not sensitivity.dof:
        return []
    # The change of each misclosure per metre of each control coordinate.
    columns = sparse.hstack(
        [normals.equations.jacobian[:, held], -sparse.identity(len(values), format="csc")[:, weighted]]
    ).toarray()
    size = np.maximum(np.linalg.norm(normals.whitening @ columns, axis=0), 1e-9)
    # One scale for a point's east and north, so that a shift which is only partly seen stays along what is seen.
    waiting = groups(slots // 3 * 2 + (slots % 3 == H))
    for own in waiting:
        size[own] = size[own].max()
    response, residuals = sensitivity.response(columns / size)[2], sensitivity.residuals()
    normal, signal = response.T @ response, response.T @ residuals
    drop, rank, _ = _freed(normal, signal)
    free_dof = sensitivity.dof - rank
    variance = max(1.0, (residuals @ residuals - drop) / free_dof) if free_dof > 0 else 1.0
    level = single_test_level(confidence, len(waiting))
    tests: list[ControlTest] = []
    while waiting:
        normals.problem.log.progress()
        freed = [(own, *_freed(normal[np.ix_(own, own)], signal[own])) for own in waiting]
        found = []
        for own, drop, rank, shift in freed:
            spread = np.full(3, np.nan)
            spread[slots[own] % 3] = shift / size[own]
            # Where the free solution itself fits badly, its variance is an estimate, and the test is an F test.
            limit = (
                rank * special.fdtri(rank, free_dof, 1 - level)
                if variance > 1 and rank
                else special.chdtri(max(rank, 1), level)
            )
            limit = max(special.chdtri(max(rank, 1), level), limit * variance * (variance > 2))
            found.append(
                ControlTest(
                    int(slots[own[0]] // 3),
                    bool(slots[own[0]] % 3 == H),
                    spread,
                    float(drop / limit) * bool(rank),
                    [],
                    drop,
                )
            )
        worst = max(range(len(found)), key=lambda index: (found[index].moved, found[index].drop))
        if not found[worst].moved:
            return tests + [test for test, (_, _, rank, _) in zip(found, freed) if rank]
        alike = [
            index
            for index, test in enumerate(found)
            if test.moved
            and test.in_height == found[worst].in_height
            and test.drop > 0.9999 * found[worst].drop - TWIN * variance
        ]
        own = waiting[worst]
        through = normal[:, own] @ _inverse(normal[np.ix_(own, own)])[0]
        normal, signal = normal - through @ normal[own], signal - through @ signal[own]
        # A twin is a rival explanation: it has nothing left to explain once the worst point is freed.
        alike = [
            i
            for i in alike
            if i == worst or _freed(normal[np.ix_(waiting[i], waiting[i])], signal[waiting[i]])[0] < found[i].drop / 2
        ]
        for index in alike:
            found[index].twins.extend(found[other].point for other in alike if other != index)
            tests.append(found[index])
        waiting = [own for index, own in enumerate(waiting) if index not in alike]
    return tests


def _inverse(normal: Floats) -> tuple[Floats, int]:
    """The pseudo-inverse and the rank. What the observations cannot see of a shift is left out."""
    strength, axes = np.linalg.eigh(normal)
    seen = strength > UNSEEN
    return axes[:, seen] / strength[seen] @ axes[:, seen].T, int(seen.sum())


def _freed(normal: Floats, signal: Floats) -> tuple[float, int, Floats]:
    """The drop in vᵀPv from freeing these coordinates, its degrees of freedom, and their shift."""
    inverse, rank = _inverse(normal)
    return float(signal @ inverse @ signal), rank, -inverse @ signal
