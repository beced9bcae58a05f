"""Strict propagation of errors through a traverse of any shape, in time linear in its number of sides.

An error in an angle turns the rest of the traverse about its vertex, and an error in a side shifts it. Each is a small
rigid motion (turn, shift along, shift across), so their 3 × 3 covariances just add up along the line. Covariances of
points are 2 × 2, along and across the closing line.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...network.arrays import Floats
from .design_errors import ErrorModel
from .shape import Shape


@dataclass(frozen=True)
class Propagation:
    misclosure: Floats  # at the end, once the angular misclosure is shared out
    open_end: Floats  # of the last vertex, with a bearing at the start and no control at the end
    adjusted: Floats  # of each vertex, with both ends fixed and oriented
    unoriented: Floats | None  # of each vertex, with both ends fixed and no bearing; a loop would be free to turn


def propagate(shape: Shape, model: ErrorModel) -> Propagation:
    count = len(shape.xi)
    effect = np.zeros((count, 2, 3))  # of a motion on each vertex
    effect[:, 0, 0], effect[:, 1, 0], effect[:, 0, 1], effect[:, 1, 2] = -shape.eta, shape.xi, 1.0, 1.0
    turns = np.column_stack([np.ones(count), shape.eta, -shape.xi])
    steps = np.zeros((count, 3))  # the side that arrives at each vertex
    steps[1:, 1], steps[1:, 2] = np.cos(shape.turns), np.sin(shape.turns)
    steps[1:] *= np.sqrt(model.side_variance(shape.sides))[:, None]
    of_angles, of_sides = _outer(model.angle * turns), _outer(steps)

    so_far = np.cumsum(of_angles + of_sides, axis=0)
    whole = so_far[-1]
    # The three closing conditions say that the whole motion is zero.
    adjusted = effect @ so_far @ np.linalg.inv(whole) @ (whole - so_far) @ effect.transpose(0, 2, 1)
    adjusted[[0, -1]] = 0.0
    of_angles[[0, -1]] = 0.0  # without bearings there are no angles at the ends
    unoriented = None if shape.is_loop else _unoriented(shape, effect, np.cumsum(of_angles + of_sides, axis=0))
    # About the mean of the vertices the shift is independent of the turn, which the angular condition takes out.
    return Propagation(whole[1:, 1:], effect[-1] @ whole @ effect[-1].T, adjusted, unoriented)


def _unoriented(shape: Shape, effect: Floats, so_far: Floats) -> Floats:
    """The line is turned about its start until the end is on the closing line; its length is the one condition."""
    whole, (end_along, end_across) = so_far[-1], effect[-1]
    turn_back = ((effect[:, :, 0] - effect[0, :, 0]) / shape.closing)[:, :, None] * end_across
    with_own, with_whole = (effect - turn_back) @ so_far, effect @ so_far - turn_back @ whole
    covariance = with_own @ effect.transpose(0, 2, 1) - with_whole @ turn_back.transpose(0, 2, 1)
    covariance -= _outer(with_whole @ end_along) / (end_along @ whole @ end_along)
    covariance[[0, -1]] = 0.0
    return covariance


def _outer(vectors: Floats) -> Floats:
    return vectors[:, :, None] * vectors[:, None, :]
