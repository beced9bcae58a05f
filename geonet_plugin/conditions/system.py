"""A set of conditions as the linear system A V + W = 0, and its normal equations N = A Σ Aᵀ."""

from __future__ import annotations

import itertools
from collections.abc import Sequence

import numpy as np
from scipy import sparse

from ..network.arrays import Floats, Sparse
from ..network.messages import Log
from ..solver.cholesky import Cholesky, SelectedInverse
from ..solver.cofactors import SparseCofactors
from ..solver.ordering import Ordering, order_unknowns
from ..solver.setting import Setting
from .condition import Condition
from .quantities import Gradient

LOCAL = 8  # points; a larger condition is a node of its own in the ordering


def matrix_of(gradients: Sequence[Gradient], width: int) -> Sparse:
    limits = np.cumsum([0, *map(len, gradients)])
    columns = np.fromiter(itertools.chain.from_iterable(gradients), np.int64, limits[-1])
    entries = np.fromiter(itertools.chain.from_iterable(row.values() for row in gradients), float, limits[-1])
    return sparse.csr_matrix((entries, columns, limits), shape=(len(gradients), width))


def covariance_of(setting: Setting) -> Sparse:
    """Σ, in which held values have no variance."""
    sd = sparse.diags(setting.sd, format="csr")
    correlations = setting.network.correlations
    return sd @ sd if correlations is None else (sd @ sd + sd @ correlations @ sd).tocsr()


def ordering_of(conditions: Sequence[Condition], matrix: Sparse, covariance: Sparse) -> Ordering:
    """Conditions at one point are eliminated together."""
    keys = [max(c.route) if len(c.route) <= LOCAL else -1 - index for index, c in enumerate(conditions)]
    node = np.unique(keys, return_inverse=True)[1]
    entries = matrix.tocoo()
    incidence = sparse.csr_matrix(
        (np.ones(entries.nnz, bool), (node[entries.row], entries.col)), (node.max() + 1, matrix.shape[1])
    )
    return order_unknowns((incidence @ covariance.astype(bool) @ incidence.T).tocsr(), node)


class ConditionNormals:
    """N, factorised with each condition scaled to unit variance. Raises NotPositiveError if they are dependent."""

    def __init__(self, matrix: Sparse, covariance: Sparse, ordering: Ordering, log: Log) -> None:
        self.log = log
        normal = matrix @ covariance @ matrix.T
        self.sd = np.sqrt(normal.diagonal())
        self._scaling = sparse.diags(1 / np.maximum(self.sd, 1e-300), format="csr")
        self._matrix = self._scaling @ matrix
        self._normal = self._scaling @ normal @ self._scaling
        self._factor = Cholesky(self._normal, ordering, log.progress)

    def solve(self, right: Floats) -> Floats:
        """N⁻¹ times a vector or columns, refined once."""
        right = self._scaling @ right
        solution = self._factor.solve(right)
        return self._scaling @ (solution + self._factor.solve(right - self._normal @ solution))

    def detectability(self) -> Floats:
        """aᵀN⁻¹a for the column a of each value: the weight with which the conditions estimate a blunder in it."""
        none = np.zeros((len(self.sd), 0))
        columns = self._matrix.T.tocsr()
        return SparseCofactors(SelectedInverse(self._factor), none, none, self.log.progress).between(columns, columns)
