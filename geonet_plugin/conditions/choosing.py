"""Keeping those candidate conditions that raise the rank.

Gradients are taken at values computed from coordinates: at measured ones, misclosures make dependent conditions
look independent.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from functools import cached_property

import numpy as np
from scipy import sparse

from ..network.arrays import Floats, Sparse
from .condition import Condition
from .elements import NORTH, Elements
from .figures import Group
from .system import ConditionNormals, matrix_of, ordering_of

FRESH = 0.02  # the share of a condition that must rest on elements which no other uses
INDEPENDENT = 1e-4  # the sine of the angle between a condition and those already chosen
MOST_PROBES = 128


class Chooser:
    """Starts from the plain sums. A further condition is kept if it passes either of two tests.

    The quick test: turning or stretching one line keeps every plain sum, so a condition that notices such a change,
    which no other condition notices, is independent. The full test uses `Probes`.
    """

    def __init__(self, elements: Elements, sums: list[Condition]) -> None:
        self.elements = elements
        self.setting = elements.setting
        self.chosen = sums
        self.passed_over: list[Condition] = []
        self._used: set[int] = set()
        self._probes: Probes | None = None

    @property
    def missing(self) -> int:
        return self.setting.dof - len(self.chosen)

    @cached_property
    def _changes(self) -> dict[int, list[tuple[int, float]]]:
        """Value → its change per metre of each free element. 2·line turns that line; 2·line + 1 stretches it."""
        elements = self.elements
        changes: dict[int, list[tuple[int, float]]] = {}
        turns = {
            line: 1 / (abs(elements.span(line)) or 1.0)
            for line in range(len(elements.ends))
            if line not in elements.fixed
            and line not in elements.distant
            and all(b.gradient for b in elements.bearings.get(line, ()))
        }
        for value, arms in elements.arms.items():
            changes[value] = [
                (2 * line, sign * turns[line]) for sign, line in zip((-1, 1), arms) if line > NORTH and line in turns
            ]
        for line in turns.keys() & elements.bearings.keys():
            changes.update(
                {value: [(2 * line, turns[line])] for source in elements.bearings[line] for value in source.gradient}
            )
        for line, sources in elements.lengths.items():
            if line not in elements.fixed and all(source.gradient for source in sources):
                changes.update({value: [(2 * line + 1, 1.0)] for source in sources for value in source.gradient})
        return changes

    @cached_property
    def _free(self) -> set[int]:
        return {element for changes in self._changes.values() for element, _ in changes}

    def has_room(self, line: int) -> bool:
        """Whether the line has an element that no condition uses yet."""
        return any(element in self._free and element not in self._used for element in (2 * line, 2 * line + 1))

    def offer(self, group: Group) -> None:
        """The quick test, for one or two conditions of one figure. Those that fail are kept for `fill`."""
        earlier: dict[int, float] = {}
        touched: list[int] = []
        for condition in group:
            effect: dict[int, float] = {}
            for value, coefficient in condition.misclosure.gradient.items():
                for element, change in self._changes.get(value, ()):
                    effect[element] = effect.get(element, 0.0) + coefficient * change
            size = math.hypot(*effect.values())
            fresh = {element: part for element, part in effect.items() if element not in self._used}
            own = (
                math.hypot(*fresh.values()) ** 2
                - sum(part * fresh.get(element, 0.0) for element, part in earlier.items()) ** 2
            )
            if size > self._noise(condition) and own > (FRESH * size) ** 2:
                self.chosen.append(condition)
                self._probes = None
                touched += [element for element, part in effect.items() if abs(part) > 1e-9 * size]
                norm = math.hypot(*fresh.values())
                earlier = {element: part / norm for element, part in fresh.items()}
            else:
                self.passed_over.append(condition)
        self._used.update(touched)

    @staticmethod
    def _noise(condition: Condition) -> float:
        """A condition that is an identity has a gradient of mere rounding errors: far below 1 mm or 1″ per km."""
        return 1e-7 * condition.unit.size

    def fill(self, candidates: Iterable[Condition]) -> None:
        """The full test, in the order given. After it, the quick test may not be used again."""
        waiting = list(candidates) if self.missing else []
        if not waiting:
            return
        rows = self.scaled([condition.misclosure.gradient for condition in waiting])
        size = np.sqrt(np.asarray(rows.multiply(rows).sum(axis=1)).ravel())
        left = np.flatnonzero(size > [self._noise(condition) for condition in waiting])
        while self.missing and len(left):
            probes = self.probes()
            signals = probes.signals(rows[left]) / size[left, None]
            done = np.linalg.norm(signals, axis=1) < INDEPENDENT
            for at in np.flatnonzero(~done):
                if probes.spent or not self.missing:
                    break
                done[at] = True
                if probes.take(signals[at]):
                    self.chosen.append(waiting[left[at]])
            left = left[~done]

    def scaled(self, gradients: list[dict[int, float]]) -> Sparse:
        """Gradients as rows, per metre of each value."""
        return matrix_of(gradients, len(self.setting.lever)) @ sparse.diags(self.setting.lever)

    def probes(self) -> Probes:
        if self._probes is None or self._probes.spent:
            self._probes = Probes(self, min(self.missing, MOST_PROBES))
        return self._probes


class Probes:
    """Random errors that every chosen condition misses. A new condition is independent if it notices them."""

    def __init__(self, chooser: Chooser, room: int) -> None:
        setting, count = chooser.setting, room + 16
        self.room = room
        self.errors = np.random.default_rng(len(chooser.chosen)).standard_normal(
            (len(setting.lever), count)
        ) / math.sqrt(count)
        self.errors[setting.network.observations.held] = 0
        if chooser.chosen:
            rows = chooser.scaled([condition.misclosure.gradient for condition in chooser.chosen])
            identity = sparse.identity(rows.shape[1], format="csr")
            normals = ConditionNormals(rows, identity, ordering_of(chooser.chosen, rows, identity), setting.log)
            self.errors -= rows.T @ normals.solve(rows @ self.errors)
        self._taken = np.zeros((0, count))

    @property
    def spent(self) -> bool:
        return len(self._taken) == self.room

    def signals(self, rows: Sparse) -> Floats:
        return self.unexplained(rows @ self.errors)

    def unexplained(self, signals: Floats) -> Floats:
        """Less what the conditions taken since notice too."""
        return signals - signals @ self._taken.T @ self._taken

    def take(self, signal: Floats, least: float = INDEPENDENT) -> bool:
        """Count the condition with this signal as chosen, if it is independent. Its row has unit length."""
        signal = self.unexplained(self.unexplained(signal))
        size = np.linalg.norm(signal)
        if size >= least:
            self._taken = np.vstack([self._taken, signal / size])
        return bool(size >= least)
