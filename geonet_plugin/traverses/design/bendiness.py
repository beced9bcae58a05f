"""Whether drawn traverses are straight enough for the stretched error model."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...network.arrays import Floats
from ...network.messages import Log, tr
from ..shape_lines import Lines, warn_of_skipped
from .bend_criteria import Limits, Sums, negligibility
from .design_errors import ErrorModel
from .shape import Shape

LARGEST_PERCENT = 10


@dataclass(frozen=True)
class Bend:
    """One traverse against Trevogo's limits."""

    vertices: Floats
    shape: Shape
    sums: Sums
    limits: Limits
    eta_max: float
    offset_max: float  # from the closing line
    alpha_max: float

    @property
    def stretched(self) -> bool:
        return self.limits.admit(self.eta_max, self.alpha_max)

    @property
    def load(self) -> float:
        """The larger of the two values, as a share of its limit."""
        return max(self.eta_max / self.limits.eta, self.alpha_max / self.limits.alpha)

    def axis(self) -> Floats:
        return self.shape.place([(self.shape.xi.min(), 0.0), (self.shape.xi.max(), 0.0)])

    def corridor(self) -> Floats:
        first, last, half = self.shape.xi.min(), self.shape.xi.max(), self.limits.eta
        return self.shape.place([(first, -half), (last, -half), (last, half), (first, half), (first, -half)])


@dataclass(frozen=True)
class BendCheck:
    """`bends` and `notes` have an item for each line."""

    lines: Lines
    percent: float
    bends: list[Bend | None]
    notes: list[str]

    @property
    def tested(self) -> dict[int, Bend]:
        return {row: bend for row, bend in enumerate(self.bends) if bend}

    @property
    def failed(self) -> list[int]:
        return [row for row, bend in self.tested.items() if not bend.stretched]


def bend_of(vertices: Floats, model: ErrorModel, percent: float) -> Bend | None:
    """None for a closed loop."""
    shape = Shape.of(vertices)
    if shape.is_loop:
        return None
    sums = Sums.of(shape, model)
    eta_max, offset_max = float(np.abs(shape.eta).max()), float(np.abs(shape.eta - shape.eta[0]).max())
    limits = sums.trevogo(negligibility(percent))
    return Bend(vertices, shape, sums, limits, eta_max, offset_max, float(shape.alpha.max()))


def warn_of_percent(percent: float, log: Log) -> None:
    if percent > LARGEST_PERCENT:
        log.warn(tr("K is {percent:g} %, but Trevogo's criterion is meant for 10 % at most.", percent=percent))


def check_bendiness(lines: Lines, model: ErrorModel, percent: float, log: Log) -> BendCheck:
    warn_of_percent(percent, log)
    bends, notes = [], []
    for row, (vertices, note) in enumerate(zip(lines.vertices, lines.notes)):
        if row % 200 == 0:
            log.progress(0.2 + 0.4 * row / len(lines))
        bend = None if vertices is None else bend_of(vertices, model, percent)
        if vertices is not None and bend is None:
            note = tr("A closed loop has no closing line, so the test does not apply.")
        elif bend and bend.sums.sides == 1:
            note = f"{note} {tr('A single side is always stretched.')}".strip()
        bends.append(bend)
        notes.append(note)
    warn_of_skipped(lines.names, ["" if bend else note for bend, note in zip(bends, notes)], log)
    return BendCheck(lines, percent, bends, notes)
