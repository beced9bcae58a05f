"""Sparse Cholesky factorisation front by front, and the selected inverse by Takahashi's recurrence."""

from __future__ import annotations

from typing import Callable

import numpy as np
from scipy.linalg import lapack

from ..network.arrays import Floats, Indices, Sparse, ordered_key
from .ordering import Ordering

FRONTS_PER_TICK = 64


class NotPositiveError(ArithmeticError):
    """The matrix is singular as far as double precision can tell."""


class Cholesky:
    """N = L Lᵀ. Each front keeps the inverse of its diagonal block L₁₁, and the block L₂₁ below it."""

    def __init__(self, normal: Sparse, ordering: Ordering, tick: Callable[[], None] = lambda: None) -> None:
        """`tick` is called every so often, and may raise to stop the work."""
        self.ordering = ordering
        self.tick = tick
        self.blocks: list[tuple[Floats, Floats]] = []
        matrix = normal.tocsr()[ordering.order]
        row = np.repeat(np.arange(matrix.shape[0]), np.diff(matrix.indptr))
        column = ordering.step[matrix.indices]
        upper = column >= row
        row, column, entries = row[upper], column[upper], matrix.data[upper]
        del matrix, upper
        limits = np.searchsorted(row, np.arange(normal.shape[0] + 1))
        local = np.zeros(normal.shape[0], np.int64)
        updates: dict[int, Floats] = {}
        for index, front in enumerate(ordering.fronts):
            if index % FRONTS_PER_TICK == 0:
                tick()
            size, width = len(front.rows), front.width
            local[front.rows] = np.arange(size)
            own = slice(limits[front.start], limits[front.stop])
            dense = np.zeros((size, size))  # only its lower triangle is read
            dense[local[column[own]], row[own] - front.start] = entries[own]
            for child in front.children:
                dense.ravel()[_square(ordering.fronts[child].in_parent, size)] += updates.pop(child).ravel()
            diagonal, failed = lapack.dpotrf(dense[:width, :width], lower=True, clean=True)
            if failed or not np.isfinite(diagonal[-1, -1]):
                raise NotPositiveError
            inverse = lapack.dtrtri(diagonal, lower=True, overwrite_c=True)[0]
            below = dense[width:, :width] @ inverse.T
            updates[index] = dense[width:, width:] - below @ below.T
            self.blocks.append((inverse, below))

    def solve(self, right: Floats) -> Floats:
        """N⁻¹ times a vector, or times the columns of a matrix."""
        work = right[self.ordering.order].astype(float)
        steps = list(zip(self.ordering.fronts, self.blocks))
        for front, (inverse, below) in steps:
            own = work[front.start : front.stop] = inverse @ work[front.start : front.stop]
            work[front.border] -= below @ own
        for front, (inverse, below) in reversed(steps):
            work[front.start : front.stop] = inverse.T @ (work[front.start : front.stop] - below.T @ work[front.border])
        return work[self.ordering.step]


class SelectedInverse:
    """The entries of Z = N⁻¹ that lie in the factor's pattern, which holds every pair that shares an equation.

    With T = L₂₁ L₁₁⁻¹, from the root down: Z₂₁ = −Z₂₂ T and Z₁₁ = L₁₁⁻ᵀ L₁₁⁻¹ − Tᵀ Z₂₁.
    """

    def __init__(self, factor: Cholesky) -> None:
        fronts = factor.ordering.fronts
        self._step = factor.ordering.step
        widths = np.array([front.width for front in fronts], np.int64)
        heights = np.array([len(front.rows) for front in fronts], np.int64)
        self._front = np.repeat(np.arange(len(fronts)), widths)
        self._column = np.arange(len(self._step)) - np.repeat(np.cumsum(widths) - widths, widths)
        # A front's panel is stored row by row; a row is found by the key of its front and step.
        self._keys = np.concatenate([np.zeros(0, np.int64), *(ordered_key(i, f.rows) for i, f in enumerate(fronts))])
        self._row_start = np.cumsum(np.repeat(widths, heights)) - np.repeat(widths, heights)
        self._entries = np.empty(widths @ heights)
        stop = len(self._entries)
        known: dict[int, Floats] = {}
        for index in reversed(range(len(fronts))):
            if index % FRONTS_PER_TICK == 0:
                factor.tick()
            front, (inverse, below) = fronts[index], factor.blocks[index]
            size, width = len(front.rows), front.width
            dense = np.empty((size, size))
            dense[width:, width:] = outer = known.pop(index, np.zeros((0, 0)))
            reduced = below @ inverse
            dense[width:, :width] = side = -outer @ reduced
            dense[:width, width:] = side.T
            dense[:width, :width] = inverse.T @ inverse - reduced.T @ side
            for child in front.children:
                rows = fronts[child].in_parent
                known[child] = dense[rows][:, rows]
            self._entries[stop - size * width : stop] = dense[:, :width].ravel()
            stop -= size * width
        self.diagonal = self.entries(*[np.arange(len(self._step))] * 2)

    def entries(self, first: Indices, second: Indices) -> Floats:
        """Z[first, second], pair by pair."""
        first, second = self._step[first], self._step[second]
        early, late = np.minimum(first, second), np.maximum(first, second)
        keys = ordered_key(self._front[early], late)
        row = np.minimum(np.searchsorted(self._keys, keys), len(self._keys) - 1)
        if (self._keys[row] != keys).any():
            raise IndexError("an entry outside the factor's pattern was asked for")
        return self._entries[self._row_start[row] + self._column[early]]


def _square(rows: Indices, size: int) -> Indices:
    """The flat positions of the block rows × rows in a square matrix."""
    return (rows[:, None].astype(np.int64, copy=False) * size + rows).ravel()
