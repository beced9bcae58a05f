"""Testing each control point against the free solution, in plan and in height.

Freeing all control would lower vᵀPv to that of the free network. The test asks how much of that drop one point
explains; the worst point is then freed, and the others are tested again.
"""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from scipy import special

from ..network.arrays import Floats, Indices
from ..network.model import H
from ..solver.statistics import TWIN, single_test_level
from .control_shifts import ControlShifts, inverse_root
from .sensitivity import Sensitivity


@dataclass(frozen=True)
class ControlTest:
    point: int
    in_height: bool
    shift: Floats  # east, north and height from the given position to the observed one; NaN where not tested
    statistic: float  # ÷ its critical value, so over 1 fails
    drop: float  # in vᵀPv
    twins: list[int] = field(default_factory=list)  # points that would explain the failure as well

    @property
    def moved(self) -> bool:
        return self.statistic > 1


def check_control(sensitivity: Sensitivity, confidence: float) -> list[ControlTest] | None:
    """The control that the observations check, or None if there is too much of it to test."""
    control = ControlShifts.of(sensitivity)
    if control is None:
        return None
    if not control.groups or not sensitivity.dof:
        return []
    residuals, waiting = sensitivity.residuals(), control.groups
    whole = normal, signal = control.response.T @ control.response, control.response.T @ residuals
    drop, rank, _ = _freed(normal, signal, np.arange(len(signal)))
    free_dof = sensitivity.dof - rank
    variance = max(1.0, (residuals @ residuals - drop) / free_dof) if free_dof > 0 else 1.0
    level = single_test_level(confidence, len(waiting))

    def test_of(own: Indices) -> ControlTest:
        drop, rank, shift = _freed(normal, signal, own)
        limit = special.chdtri(max(rank, 1), level)
        if variance > 2 and rank:
            # Where the free solution itself fits badly, its variance is an estimate, and the test is an F test.
            limit = max(limit, rank * special.fdtri(rank, free_dof, 1 - level) * variance)
        spread = np.full(3, np.nan)
        spread[control.slots[own] % 3] = shift / control.size[own] if rank else np.nan
        return ControlTest(control.point(own), bool(control.slots[own[0]] % 3 == H), spread, drop / limit, drop)

    tests: list[ControlTest] = []
    moved: list[tuple[Indices, ControlTest]] = []
    while waiting:
        sensitivity.normals.problem.log.progress()
        found = list(map(test_of, waiting))
        worst = max(range(len(found)), key=lambda index: (found[index].moved, found[index].drop))
        if not found[worst].moved:
            tests += [test for test in found if not np.isnan(test.shift).all()]
            break
        own = waiting[worst]
        moved.append((own, found[worst]))
        root = inverse_root(normal[np.ix_(own, own)])
        through = normal[:, own] @ root @ root.T
        normal, signal = normal - through @ normal[own], signal - through @ signal[own]
        # A twin is a rival explanation: as good, and with nothing left to explain once the worst point is freed.
        alike = [
            index
            for index, test in enumerate(found)
            if test.moved and test.in_height == found[worst].in_height
            if test.drop > 0.9999 * found[worst].drop - TWIN * variance
            if index == worst or _freed(normal, signal, waiting[index])[0] < test.drop / 2
        ]
        for index in alike:
            found[index].twins.extend(found[other].point for other in alike if other != index)
            tests.append(found[index])
        waiting = [own for index, own in enumerate(waiting) if index not in alike]
    # Each shift was found while the points after it were still held, so all are estimated again together.
    shifts, freed = np.zeros(len(signal)), np.concatenate([np.zeros(0, np.int64), *(own for own, _ in moved)])
    if len(moved) > 1:
        shifts[freed] = _freed(*whole, freed)[2] / control.size[freed]
        for own, test in moved:
            test.shift[control.slots[own] % 3] = shifts[own]
    return tests


def _freed(normal: Floats, signal: Floats, own: Indices) -> tuple[float, int, Floats]:
    """The drop in vᵀPv from freeing these coordinates, its degrees of freedom, and their shift."""
    root = inverse_root(normal[np.ix_(own, own)])
    seen = root.T @ signal[own]
    return float(seen @ seen), int(root.any(axis=0).sum()), -root @ seen
