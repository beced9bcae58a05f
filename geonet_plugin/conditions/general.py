"""Conditions without a name: a redundant value against the one computed from necessary values nearby."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from scipy import linalg, sparse
from scipy.sparse.linalg import splu

from ..network.arrays import Floats, Indices, Sparse
from ..network.kinds import ANGULAR, HORIZONTAL_ANGLES, POSITIONS, Kind
from ..network.model import NONE
from ..solver.cholesky import Cholesky
from ..solver.equations import Estimate, linearize
from ..solver.necessary import NecessarySet
from ..solver.setting import Setting
from .choosing import Chooser, Probes
from .condition import Condition, Unit
from .quantities import Quantity

NEARBY = 300  # values
DENSE = 80  # values; up to here a dense solution is the quicker
PATIENCE = 3  # neighbourhoods without a new condition, before looking at the whole network
Circuit = tuple[int, Indices, Floats]  # a redundant value, necessary ones, and their coefficients per metre


class _Computed:
    """The formula of a general condition: place the points from the necessary values, and compute the redundant one."""

    def __init__(self, setting: Setting, rows: Indices) -> None:
        """The redundant value is the last of `rows`."""
        self.setting = setting
        self.values = setting.network.observations[rows]
        self.lever = setting.lever[rows]
        slots = np.unique(linearize(self.values, setting.estimate).jacobian.indices)
        self.slots = slots[setting.problem.unknowns.column[slots] != NONE]

    def __call__(self, measured: Sequence[float]) -> tuple[float, Sequence[float]]:
        values = replace(self.values, value=np.array(measured))
        estimate = Estimate(self.setting.estimate.slots.copy(), self.setting.estimate.point_count)
        linearised = None
        for _ in range(20):
            equations = linearize(values, estimate)
            misclosure = equations.misclosure / self.lever
            try:
                step, coefficients = _least_movement(equations.jacobian, self.slots, self.lever, misclosure)
            except (RuntimeError, np.linalg.LinAlgError):
                break
            result = (
                float(-coefficients @ misclosure * self.lever[-1]),
                (coefficients * self.lever[-1] / self.lever).tolist(),
            )
            linearised = linearised or result
            if np.abs(step).max(initial=0) < 1e-7:
                return result
            if not np.abs(step).max() < 1e7:
                break
            estimate.slots[self.slots] += step
        # After a gross blunder the necessary values may fit no positions; the first step still shows its size.
        return linearised or (float("inf"), [0.0] * len(values))


def _least_movement(jacobian: Sparse, slots: Indices, lever: Floats, misclosure: Floats) -> tuple[Floats, Floats]:
    """The smallest step that meets all rows but the last, and how the last row depends on the others."""
    count = len(slots)
    right = np.zeros((count + len(lever) - 1, 2))
    right[count:, 0] = -misclosure[:-1]
    if len(lever) <= DENSE:
        design = jacobian.toarray()[:, slots] / lever[:, None]
        right[:count, 1] = design[-1]
        bordered = np.zeros((len(right), len(right)))
        bordered[:count] = np.hstack([np.eye(count), design[:-1].T])
        bordered[count:, :count] = design[:-1]
        solved = np.linalg.solve(bordered, right)
    else:
        rows = sparse.diags(1 / lever) @ jacobian[:, slots]
        right[:count, 1] = rows[-1].toarray()
        solved = splu(sparse.bmat([[sparse.identity(count), rows[:-1].T], [rows[:-1], None]], "csc")).solve(right)
    return solved[:count, 0], np.append(solved[count:, 1], -1.0)


class Completion:
    """Adds general conditions until the set is complete."""

    def __init__(self, chooser: Chooser) -> None:
        self.chooser = chooser
        self.setting = setting = chooser.setting
        values, problem = setting.network.observations, setting.problem
        self.ends = np.column_stack([values.station, values.target, values.backsight])
        self.ends = np.where(self.ends == NONE, self.ends[:, :1], self.ends)
        self.held = values.held
        self.weighted = sparse.diags(np.where(values.held, 1e3, 1.0) * setting.usable) @ setting.geometry
        normal = self.weighted.T @ self.weighted
        pins = np.isin(np.arange(normal.shape[0]), problem.datum.pins) * (1 + normal.diagonal())
        self.factor = Cholesky(normal + sparse.diags(pins + 1e-12 * normal.diagonal()), problem.unknowns.ordering)

    def complete(self) -> None:
        chooser, failures = self.chooser, 0
        tried = np.zeros(len(self.held), bool)
        while chooser.missing and failures < PATIENCE and not tried.all():
            probes = chooser.probes()
            # What no movement of the points explains is largest where a condition is missing.
            strain = probes.errors - self.weighted @ self.factor.solve(self.weighted.T @ probes.errors)
            while not probes.spent and failures < PATIENCE and not tried.all():
                self.setting.log.progress()
                seed = int(np.where(tried, -1.0, np.linalg.norm(probes.unexplained(strain), axis=1)).argmax())
                before = chooser.missing
                for rows in self._neighbourhoods(seed):
                    self._offer(self._local_circuits(rows), probes)
                    if chooser.missing < before:
                        break
                else:
                    failures += 1
                    tried |= np.isin(self.ends, self.ends[seed]).any(axis=1)
        if chooser.missing:
            self._from_the_whole_network()

    def _neighbourhoods(self, seed: int) -> Iterator[Indices]:
        """Ever wider sets of values round one, each with the nearest first."""
        inside = np.zeros(len(self.setting.network.points), bool)
        inside[self.ends[seed]] = True
        rows = np.zeros(0, np.int64)
        for reach in range(NEARBY):
            more = np.setdiff1d(np.flatnonzero(inside[self.ends].all(axis=1) & self.setting.usable), rows)
            if reach and not len(more):
                break
            rows = np.append(rows, more)[:NEARBY]
            if reach in (0, 1, 2, 4, 8) and len(rows) < NEARBY:
                yield rows
            if len(rows) == NEARBY:
                break
            inside[self.ends[inside[self.ends].any(axis=1)]] = True
        yield rows

    def _local_circuits(self, rows: Indices) -> list[Circuit]:
        design = self.setting.geometry[rows]
        dense = design[:, np.unique(design.indices)].toarray()
        preference = np.where(self.held[rows], 1e3, 1 / (1 + np.arange(len(rows)) / 10))
        if not dense.size:
            return [(row, rows[:0], np.zeros(0)) for row in rows]
        upper, order = linalg.qr(dense.T * preference, mode="r", pivoting=True)
        rank = int((np.abs(np.diag(upper)) > 1e-9).sum())
        shares = (
            linalg.solve_triangular(upper[:rank, :rank], upper[:rank, rank:])
            * preference[order[:rank], None]
            / preference[order[rank:]]
        )
        circuits = [_circuit(row, rows[order[:rank]], share) for row, share in zip(rows[order[rank:]], shares.T)]
        return sorted(circuits, key=lambda circuit: len(circuit[1]))

    def _from_the_whole_network(self) -> None:
        setting, chooser = self.setting, self.chooser
        geometry = setting.geometry
        necessary = NecessarySet(setting.problem, geometry, np.flatnonzero(self.held & setting.usable))
        first, padding = necessary.factorised(geometry), geometry.shape[1] - len(necessary.values)
        while chooser.missing:
            probes = chooser.probes()
            placed = first.solve(np.pad(probes.errors[necessary.values], ((0, padding), (0, 0))))
            signals = (probes.errors - geometry @ placed) * ~self.held[:, None]
            while not probes.spent:
                setting.log.progress()
                row = int(np.linalg.norm(probes.unexplained(signals), axis=1).argmax())
                shares = first.solve(geometry[row].toarray().ravel(), "T")[: len(necessary.values)]
                if not self._offer([_circuit(row, necessary.values, shares)], probes, least=1e-8):
                    return

    def _offer(self, circuits: list[Circuit], probes: Probes, least: float = 1e-3) -> bool:
        before = self.chooser.missing
        for row, necessary, shares in circuits:
            signal = (shares @ probes.errors[necessary] - probes.errors[row]) / np.sqrt(1 + shares @ shares)
            if not probes.spent and probes.take(signal, least):
                self.chooser.chosen.append(self._condition(row, necessary))
        return self.chooser.missing < before

    def _condition(self, row: int, necessary: Indices) -> Condition:
        rows = np.append(necessary, row)
        misclosure = Quantity(_Computed(self.setting, rows), [self.chooser.elements.value[index] for index in rows])
        angular = self.setting.network.observations.kind[row] in ANGULAR
        route = _tour([(ends[0], end) for ends in self.ends[rows[::-1]].tolist() for end in ends[1:]])
        unit = Unit.ANGLE if angular else Unit.LENGTH
        figure = self._figure(rows)
        # Sights that must meet in one point make a pole condition; with a distance among them, a side condition.
        kind = "side" if self.setting.network.observations[rows].are(Kind.DISTANCE).any() else "pole"
        return Condition(kind if figure else "general", misclosure, unit, route, axis=figure, checks=int(row))

    def _figure(self, rows: Indices) -> str:
        """One new point with a sight to spare is an intersection, or a resection if the angles were measured there."""
        values = self.setting.network.observations[rows]
        sights = values[~values.are(*POSITIONS)]
        ends = np.concatenate(
            [sights.station, sights.target[sights.mark == NONE], sights.backsight[sights.back_mark == NONE]]
        )
        new = set(ends.tolist()) - {NONE} - self.chooser.elements.control.keys()
        if len(new) != 1 or len(sights) < 3 or not sights.are(*HORIZONTAL_ANGLES, Kind.DISTANCE).all():
            return ""
        angles = sights[sights.are(Kind.DIRECTION, Kind.ANGLE)]
        return "resection" if set(angles.station.tolist()) == new else "intersection"


def _circuit(row: int, necessary: Indices, shares: Floats) -> Circuit:
    used = np.abs(shares) > 1e-10 * np.abs(shares).max(initial=1.0)
    return row, necessary[used], shares[used]


def _tour(sights: list[tuple[int, int]]) -> list[int]:
    """One line that runs along every sight, going back where it must."""
    unwalked: dict[int, dict[int, None]] = {}
    for first, second in sights:
        unwalked.setdefault(first, {})[second] = unwalked.setdefault(second, {})[first] = None
    tour: list[int] = []
    for start in unwalked:
        stack, length = [start] if unwalked[start] else [], len(tour)
        tour += stack
        while stack:
            if unwalked[stack[-1]]:
                other = next(iter(unwalked[stack[-1]]))
                del unwalked[stack[-1]][other]
                unwalked[other].pop(stack[-1], None)
                stack.append(other)
                tour.append(other)
                length = len(tour)
            else:
                stack.pop()
                tour += stack[-1:]
        del tour[length:]
    return tour
