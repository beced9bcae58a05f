"""The cofactor matrix Q of the unknowns, never formed: only products with the rows that are asked for."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable, Protocol

import numpy as np

from ..network.arrays import Floats, Sparse
from .cholesky import SelectedInverse

CHUNK = 400_000  # array elements handled at a time


class Cofactors(Protocol):
    def between(self, left: Sparse, right: Sparse) -> Floats:
        """aᵢ Q bᵢᵀ for each row aᵢ of `left` and bᵢ of `right`. Their unknowns must share an equation."""


@dataclass(frozen=True)
class SparseCofactors:
    """Q = Z − U Vᵀ: the selected inverse, less a few dense columns for held values and a free datum."""

    inverse: SelectedInverse
    first: Floats
    second: Floats
    tick: Callable[[], None]

    def between(self, left: Sparse, right: Sparse) -> Floats:
        same, left, right = left is right, left.tocsr(), right.tocsr()
        work = np.cumsum(np.diff(left.indptr).astype(np.int64) * np.diff(right.indptr) + self.first.shape[1] + 1)
        limits = np.unique([0, *np.searchsorted(work, np.arange(CHUNK, work.max(initial=0), CHUNK)), len(work)])
        chunks = [self._chunk(left[low:high], right[low:high], same) for low, high in zip(limits, limits[1:])]
        return np.concatenate([np.zeros(0), *chunks])

    def _chunk(self, left: Sparse, right: Sparse, same: bool) -> Floats:
        self.tick()
        # Pair each entry of a left row with each of the same right row; by symmetry, with the later ones of itself.
        row = np.repeat(np.arange(left.shape[0]), np.diff(left.indptr))
        start = np.arange(1, left.nnz + 1) if same else right.indptr[row]
        partners = right.indptr[row + 1] - start
        on_left = np.repeat(np.arange(left.nnz), partners)
        on_right = np.arange(len(on_left)) + (start - np.cumsum(partners) + partners)[on_left]
        terms = self.inverse.entries(left.indices[on_left], right.indices[on_right])
        selected = np.bincount(row[on_left], terms * left.data[on_left] * right.data[on_right], left.shape[0])
        if same:
            selected = 2 * selected + np.bincount(
                row, left.data**2 * self.inverse.diagonal[left.indices], len(selected)
            )
        return selected - np.einsum("ij,ij->i", left @ self.first, right @ self.second)
