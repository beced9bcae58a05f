"""How errors accumulate in drawn traverses: by Kostetska's formulas, and rigorously for the real shape."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ...network.arrays import Floats
from ...network.messages import Log, tr
from ..shape_lines import Lines, warn_of_skipped
from .accuracy_formulas import Tolerance, most_sides, shifts
from .accuracy_rigorous import Propagation, propagate
from .bend_criteria import EndErrors
from .design_errors import ErrorModel
from .shape import Shape


@dataclass(frozen=True)
class Accuracy:
    """One traverse. In a closed loop only the totals of the errors have a meaning."""

    vertices: Floats
    shape: Shape
    propagation: Propagation
    formula: EndErrors | None  # t and u; None for a loop
    misclosure: EndErrors
    open_end: EndErrors
    weakest_vertex: int | None  # None if there is no new point
    weakest: EndErrors | None
    weakest_unoriented: EndErrors | None
    expected: float  # the misclosure times the tolerance's factor
    allowed: float
    most_sides: int | None  # of the same mean length, in a straight line
    angles_limit: bool | None  # whether u exceeds t in that longest traverse

    @property
    def sides(self) -> int:
        return len(self.shape.sides)

    @property
    def mean_side(self) -> float:
        return self.shape.length / self.sides

    @property
    def passed(self) -> bool:
        return self.expected <= self.allowed


@dataclass(frozen=True)
class Forecast:
    """`accuracies` and `notes` have an item for each line."""

    lines: Lines
    model: ErrorModel
    tolerance: Tolerance
    accuracies: list[Accuracy | None]
    notes: list[str]
    loose: list[int]  # the rows whose own fields deny that both ends are oriented control

    @property
    def computed(self) -> dict[int, Accuracy]:
        return {row: accuracy for row, accuracy in enumerate(self.accuracies) if accuracy}

    @property
    def failed(self) -> list[int]:
        return [row for row, accuracy in self.computed.items() if not accuracy.passed]


def errors_of(covariance: Floats) -> EndErrors:
    return EndErrors(math.sqrt(max(covariance[0, 0], 0.0)), math.sqrt(max(covariance[1, 1], 0.0)))


def weakest_of(covariances: Floats | None) -> tuple[int | None, EndErrors | None]:
    """The new point with the largest position error; the first of them, if symmetry makes two equal."""
    if covariances is None or len(covariances) < 3:
        return None, None
    variances = covariances[:, 0, 0] + covariances[:, 1, 1]
    vertex = int((variances >= variances.max() * (1 - 1e-9)).argmax())
    return vertex, errors_of(covariances[vertex])


def accuracy_of(vertices: Floats, model: ErrorModel, tolerance: Tolerance) -> Accuracy:
    shape = Shape.of(vertices)
    propagation = propagate(shape, model)
    sides, side = len(shape.sides), shape.length / len(shape.sides)
    formula = longest = angles_limit = None
    if not shape.is_loop:
        formula, longest = shifts(sides, side, model), most_sides(side, model, tolerance)
        angles_limit = shifts(longest or sides, side, model).ratio > 1
    misclosure = errors_of(propagation.misclosure)
    vertex, weakest = weakest_of(propagation.adjusted)
    return Accuracy(
        vertices,
        shape,
        propagation,
        formula=formula,
        misclosure=misclosure,
        open_end=errors_of(propagation.open_end),
        weakest_vertex=vertex,
        weakest=weakest,
        weakest_unoriented=weakest_of(propagation.unoriented)[1],
        expected=tolerance.factor * misclosure.total,
        allowed=tolerance.allowed(shape.length),
        most_sides=longest,
        angles_limit=angles_limit,
    )


def forecast_accuracy(lines: Lines, model: ErrorModel, tolerance: Tolerance, log: Log) -> Forecast:
    accuracies, notes, loose = [], [], []
    for row, (vertices, note) in enumerate(zip(lines.vertices, lines.notes)):
        if row % 200 == 0:
            log.progress(0.2 + 0.5 * row / len(lines))
        accuracy = None if vertices is None else accuracy_of(vertices, model, tolerance)
        if accuracy and accuracy.shape.is_loop:
            note += " " + tr("A closed loop has no closing line, so it has total errors but no t and u.")
        elif accuracy and accuracy.sides == 1:
            note += " " + tr("A single side has no new point to adjust.")
        if accuracy and _is_loose(lines, row):
            loose.append(row)
            note += " " + tr("It lacks control or a bearing at an end, so the verdict and weakest point are too kind.")
        accuracies.append(accuracy)
        notes.append(note.strip())
    warn_of_skipped(lines.names, ["" if found else note for found, note in zip(accuracies, notes)], log)
    return Forecast(lines, model, tolerance, accuracies, notes, loose)


def _is_loose(lines: Lines, row: int) -> bool:
    """By the fields that Find traverses and closure write."""
    return lines.text("oriented", row) in ("none", "start", "end") or any(loose_ends(lines, row))


def loose_ends(lines: Lines, row: int) -> list[bool]:
    """Whether the first and the last vertex are known not to be control."""
    return [lines.text(field, row) in ("free", "junction") for field in ("start_on", "end_on")]
