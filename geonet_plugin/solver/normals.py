"""The least-squares problem of one network, and its normal equations at one estimate."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.linalg import lapack, solve_triangular

from ..network.arrays import Floats, Indices, Sparse
from ..network.messages import Log
from ..network.model import Network
from .cholesky import Cholesky, SelectedInverse
from .cofactors import SparseCofactors
from .datum import Datum, find_freedoms
from .equations import Equations, Estimate, linearize
from .unknowns import Unknowns, unit_rows
from .weights import decorrelation, standard_deviations

DEPENDENT = 1e-11  # of a held value's variance, as a share of its nominal one


class Problem:
    """What stays the same from one iteration to the next."""

    def __init__(self, network: Network, start: Estimate, log: Log) -> None:
        self.network = network
        self.log = log
        self.start = start
        self.start_equations = linearize(network.observations, start)
        self.unknowns = Unknowns(network, self.start_equations.jacobian)
        self.decorrelation = decorrelation(network)
        self.start_geometry = self.geometry(self.start_equations)
        freedoms = find_freedoms(self.unknowns, self.start_geometry, start.position)
        self.datum = Datum(network, self.unknowns, freedoms, start.position)

    def geometry(self, equations: Equations) -> Sparse:
        """The design matrix with its rows scaled to metres."""
        return self.unknowns.design(unit_rows(equations.jacobian, len(self.network.points)))

    def whitening(self, sd: Floats) -> Sparse:
        """W, such that the weight matrix is WᵀW."""
        scaling = sparse.diags(1 / sd, format="csr")
        return scaling if self.decorrelation is None else self.decorrelation @ scaling


class Normals:
    """N = AᵀP A, factorised. Raises NotPositiveError if it is singular.

    Held values C x = w enter N with a nominal weight, which keeps it regular, and are then met exactly:
    with C N⁻¹Cᵀ = R Rᵀ and U = N⁻¹Cᵀ R⁻ᵀ, x = x₀ − U R⁻¹(C x₀ − w) and Q = N⁻¹ − U Uᵀ.
    """

    def __init__(
        self, problem: Problem, estimate: Estimate, equations: Equations, inflation: Floats | float = 1.0
    ) -> None:
        """`inflation` multiplies the standard deviations."""
        self.problem = problem
        self.estimate = estimate
        self.equations = equations
        self.sd = standard_deviations(problem.network, estimate.position) * inflation
        self.whitening = problem.whitening(self.sd)
        self.design = problem.unknowns.design(equations.jacobian)
        self.weighted = self.whitening @ self.design
        self._factor: Cholesky | None = self._factorised()
        self.held, self._root, self._held_columns = self._constraints()

    def _factorised(self) -> Cholesky:
        problem, normal = self.problem, (self.weighted.T @ self.weighted).tocsr()
        if problem.datum.defect:
            pins = np.zeros(normal.shape[0])
            pins[problem.datum.pins] = normal.diagonal()[problem.datum.pins] + 1
            normal = normal + sparse.diags(pins)
        return Cholesky(normal, problem.unknowns.ordering, problem.log.progress)

    @property
    def factor(self) -> Cholesky:
        self._factor = self._factor or self._factorised()
        return self._factor

    def release(self) -> None:
        """Free the factor, which is most of the memory. It is made again if it is needed."""
        self._factor = None

    @property
    def dof(self) -> int:
        measured = int((~self.problem.network.observations.held).sum())
        return measured + len(self.held) - len(self.problem.unknowns) + self.problem.datum.defect

    @cached_property
    def _transformation(self) -> tuple[Floats, Floats]:
        datum = self.problem.datum
        geometry = self.problem.geometry(self.equations) if datum.depends_on_position else None
        return datum.transformation(geometry, self.estimate.position)

    def step(self) -> Floats:
        """The corrections to the unknowns."""
        step, datum = self.pinned_step(), self.problem.datum
        return step - datum.within_parts(*self._transformation, step + datum.shifts(self.estimate.position))

    def pinned_step(self) -> Floats:
        """The corrections with the pins of a free datum held."""
        return self.shift(self.equations.misclosure)

    def shift(self, misclosure: Floats) -> Floats:
        """The same for any misclosures, or columns of them."""
        wanted = -(self.whitening @ misclosure)
        step = self.factor.solve(self.weighted.T @ wanted)
        if len(self.held):
            unmet = self.weighted[self.held] @ step - wanted[self.held]
            step -= self._held_columns @ solve_triangular(self._root, unmet, lower=True)
        return step

    def cofactors_times(self, columns: Floats) -> Floats:
        """Q times columns, for entries that the selected inverse does not hold."""
        basis, weighted = self._transformation
        datum, held = self.problem.datum, self._held_columns
        columns = columns - datum.within_parts(weighted, basis, columns)
        return self.on_datum(self.factor.solve(columns) - held @ (held.T @ columns))

    def on_datum(self, shifts: Floats) -> Floats:
        """Shifts that hold the pins, moved onto the free datum."""
        return shifts - self.problem.datum.within_parts(*self._transformation, shifts)

    def cofactors(self) -> SparseCofactors:
        """With K = Q₀B, the datum's S Q₀Sᵀ is Q₀ − G K̃ᵀ − K̃ Gᵀ, where K̃ = K − ½ G BᵀK."""
        basis, weighted = self._transformation
        held = self._held_columns
        coupling = self.factor.solve(weighted) - held @ (held.T @ weighted) if weighted.size else weighted
        coupling = coupling - self.problem.datum.within_parts(basis, weighted, coupling) / 2
        first, second = np.hstack([held, basis, coupling]), np.hstack([held, coupling, basis])
        return SparseCofactors(SelectedInverse(self.factor), first, second, self.problem.log.progress)

    def _constraints(self) -> tuple[Indices, Floats, Floats]:
        """The held values that are independent of the control and of each other, with R and U."""
        held = np.flatnonzero(self.problem.network.observations.held & (np.diff(self.weighted.indptr) > 0))
        if not len(held):
            return held, np.zeros((0, 0)), np.zeros((self.weighted.shape[1], 0))
        response = self.factor.solve(self.weighted[held].T.toarray())
        coupling = self.weighted[held] @ response
        # Cholesky in the order given, passing over each row that the earlier ones already imply.
        kept = np.arange(len(held))
        while True:
            root, failed = lapack.dpotrf(coupling[np.ix_(kept, kept)], lower=True, clean=True)
            weak = np.flatnonzero(np.diag(root)[: failed - 1 if failed else None] ** 2 < DEPENDENT)
            if not failed and not len(weak):
                break
            kept = np.delete(kept, weak[0] if len(weak) else failed - 1)
            if not len(kept):
                return held[kept], np.zeros((0, 0)), response[:, kept]
        return held[kept], root, solve_triangular(root, response[:, kept].T, lower=True).T
