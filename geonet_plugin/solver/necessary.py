"""Necessary observations: just enough values to fix the unknowns, and the adjustment that takes their corrections
as its unknowns."""

from __future__ import annotations

from functools import partial

import numpy as np
from scipy import linalg, sparse
from scipy.sparse.linalg import SuperLU, splu

from ..network.arrays import Floats, Indices, Sparse
from ..network.messages import InputError, tr
from .equations import Equations, Estimate
from .iteration import Solution, iterate
from .normals import Normals, Problem

PREFERRED = 1e6  # makes the pivoting take held values and the datum's pins first
MOST_UNKNOWNS = 4000  # the equations in the necessary values are dense


class NecessarySet:
    """The rows B₁ of the design matrix that make it square and regular, with the pins of a free datum below them."""

    def __init__(self, problem: Problem, geometry: Sparse, usable_held: Indices) -> None:
        values = problem.network.observations
        self._pins = sparse.identity(len(problem.unknowns), format="csr")[problem.datum.pins]
        weight = np.append(np.where(values.held, 0.0, 1.0), np.full(problem.datum.defect, PREFERRED))
        weight[usable_held] = PREFERRED
        rows = _pivot_rows(sparse.diags(weight) @ sparse.vstack([geometry, self._pins], "csr"), problem)
        self.values = np.sort(rows[rows < len(values)])

    def factorised(self, design: Sparse) -> SuperLU:
        """SuperLU's factors of B₁."""
        return splu(sparse.vstack([design[self.values], self._pins], "csc"))


def _pivot_rows(matrix: Sparse, problem: Problem) -> Indices:
    """Gaussian elimination with row pivoting, front by front. A front passes on only the rows that its border needs."""
    ordering = problem.unknowns.ordering
    matrix = matrix.tocsr()[:, ordering.order]
    matrix.eliminate_zeros()
    matrix.sort_indices()
    filled = np.flatnonzero(np.diff(matrix.indptr))
    filled = filled[np.argsort(matrix.indices[matrix.indptr[filled]], kind="stable")]
    leading = matrix.indices[matrix.indptr[filled]]
    passed: dict[int, tuple[Indices, Floats]] = {}
    pivots = [np.zeros(0, np.int64)]
    for index, front in enumerate(ordering.fronts):
        problem.log.progress()
        own = filled[slice(*np.searchsorted(leading, [front.start, front.stop]))]
        names, blocks = [own], [matrix[own][:, front.rows].toarray()]
        for child in front.children:
            rows, block = passed.pop(child)
            names.append(rows)
            blocks.append(np.zeros((len(rows), len(front.rows))))
            blocks[-1][:, ordering.fronts[child].in_parent] = block
        factors, swaps, _ = linalg.lapack.dgetrf(np.vstack(blocks))
        rows = np.concatenate(names)
        for step, other in enumerate(swaps):
            rows[[step, other]] = rows[[other, step]]
        width, kept = front.width, len(swaps)
        pivots.append(rows[:width])
        rest = factors[width:kept, width:]
        passed[index] = rows[width:kept], (np.tril(rest[:, : kept - width], -1) + np.eye(kept - width)) @ np.triu(rest)
    return np.concatenate(pivots)


class NecessaryNormals(Normals):
    """With v₁ = B₁x + l₁ as the unknowns, v = G v₁ + (l − G l₁), where G = B B₁⁻¹. A held value keeps v₁ = 0."""

    def __init__(self, problem: Problem, estimate: Estimate, equations: Equations, necessary: NecessarySet) -> None:
        super().__init__(problem, estimate, equations)
        self.necessary = necessary

    def pinned_step(self) -> Floats:
        chosen, count = self.necessary.values, len(self.problem.unknowns)
        if not count:
            return np.zeros(0)
        # In standard deviations, so that angles and distances are alike in size.
        first = self.necessary.factorised(sparse.diags(1 / self.sd) @ self.design)
        free = np.flatnonzero(~self.problem.network.observations.held[chosen])
        placed = -first.solve(np.pad(self.equations.misclosure[chosen] / self.sd[chosen], (0, count - len(chosen))))
        if not len(free):
            return placed
        inverse = first.solve(np.eye(count)[:, free])
        misfit = self.whitening @ (self.equations.misclosure + self.design @ placed)
        normal = inverse.T @ ((self.weighted.T @ self.weighted) @ inverse)
        corrections = -linalg.lu_solve(linalg.lu_factor(normal), inverse.T @ (self.weighted.T @ misfit))
        return placed + inverse @ corrections


def by_necessary_values(shape: Solution) -> tuple[Solution, Indices]:
    """The solution and the chosen values, from the same start as `shape`. Raises InputError for a large network."""
    normals, problem = shape.normals, shape.normals.problem
    if len(problem.unknowns) > MOST_UNKNOWNS:
        text = tr(
            "The method of necessary observations takes up to {limit} unknowns, and this network has {count}. "
            "Choose the parametric method, which gives the same result.",
            limit=MOST_UNKNOWNS,
            count=len(problem.unknowns),
        )
        raise InputError(text)
    necessary = NecessarySet(problem, problem.geometry(normals.equations), normals.held)
    return iterate(problem, shape.start, method=partial(NecessaryNormals, necessary=necessary)), necessary.values
