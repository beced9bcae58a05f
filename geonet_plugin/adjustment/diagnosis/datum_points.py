"""A displaced datum point of a free network. No residual shows it, but it drags all the others along."""

from __future__ import annotations

import numpy as np
from scipy import special

from ...network.arrays import Floats, groups
from ...network.findings import Finding
from ...network.messages import tr
from ...network.model import H
from ...network.units import MM
from ..control_check import ControlTest
from ..sensitivity import Sensitivity
from .trial import inverse_root
from .wording import length_text

MOST_COORDINATES = 600
LEAST_DOF = 3


def datum_tests(sensitivity: Sensitivity, position: Floats, scale: float, confidence: float) -> list[ControlTest]:
    """Each marked point against the others. The given coordinates count as another survey of the same accuracy.

    Where the others disagree more than that, as rough positions do, only a point that stands out from them fails.
    """
    problem = sensitivity.normals.problem
    points, unknowns = problem.network.points, problem.unknowns
    marked = (points.datum & ~np.isnan(points.position)).ravel()
    columns = np.flatnonzero(problem.datum.carries)
    columns = columns[marked[unknowns.slot[columns]]]
    if not 0 < len(columns) <= MOST_COORDINATES:
        return []
    pick = np.zeros((len(unknowns), len(columns)))
    pick[columns, np.arange(len(columns))] = 1.0
    covariance = 2 * scale**2 * sensitivity.covariance_times(pick)[columns]
    unit = float(np.sqrt(max(covariance.diagonal().max(), 1e-18)))
    whitening = inverse_root(covariance / unit**2).T
    slots = unknowns.slot[columns]
    residuals = whitening @ (position - points.position).ravel()[slots] / unit
    waiting, dof = groups(slots // 3 * 2 + (slots % 3 == H)), int(whitening.any(axis=1).sum())
    level = (1 - confidence) / len(waiting)
    tests: list[ControlTest] = []
    while waiting:
        found = []
        for own in waiting:
            root = inverse_root(whitening[:, own].T @ whitening[:, own])
            basis, freedom = whitening[:, own] @ root, int(root.any(axis=0).sum())
            seen, shift = basis.T @ residuals, np.full(3, np.nan)
            shift[slots[own] % 3] = unit * root @ seen
            drop, left = float(seen @ seen), dof - freedom
            rest = max(float(residuals @ residuals) - drop, 0.0)
            limit = special.chdtri(max(freedom, 1), level) if left > 0 and freedom else np.inf
            if left > 0 and rest > special.chdtri(left, 0.01):
                limit = max(freedom, 1) * special.fdtri(max(freedom, 1), max(left, LEAST_DOF), 1 - level) * rest / left
            found.append(
                (
                    ControlTest(int(slots[own[0]] // 3), bool(slots[own[0]] % 3 == H), shift, drop / limit, drop),
                    basis,
                    freedom,
                )
            )
        worst = max(range(len(found)), key=lambda index: (found[index][0].moved, found[index][0].drop))
        test, basis, freedom = found[worst]
        if not test.moved:
            return tests + [test for test, _, freedom in found if freedom and dof > freedom]
        tests.append(test)
        whitening, residuals = whitening - basis @ (basis.T @ whitening), residuals - basis @ (basis.T @ residuals)
        dof -= freedom
        del waiting[worst]
    return tests


def datum_finding(test: ControlTest, name: str) -> Finding:
    size = float(np.linalg.norm(np.nan_to_num(test.shift)))
    text = tr(
        "Datum point {point} lies {size} from its given coordinates, judged by the other datum points. It drags the "
        "whole network along.",
        point=name,
        size=length_text(size),
    )
    return Finding(
        "control", "error", text, tr("Check its coordinates, or clear its “datum”."), [name], (), size / MM, "mm"
    )
