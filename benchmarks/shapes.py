"""Seeded, simulated networks of any size, in the shapes that real jobs have."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import harness  # noqa: F401  (registers the package)
import numpy as np

from geonet.geonet_plugin.network.arrays import Floats, Indices
from geonet.geonet_plugin.network.kinds import VECTORS, Kind
from geonet.geonet_plugin.network.model import Network, Observations, Points
from geonet.geonet_plugin.solver.equations import Estimate, linearize
from geonet.geonet_plugin.solver.weights import standard_deviations

SPACING = 200.0
ROUGH = 0.05  # metres by which the given positions of new points are off


def _measured(
    truth: Floats, control: Indices, parts: list[Observations], axes: tuple[bool, ...] = (True, True, False)
) -> Network:
    random = np.random.default_rng(1)
    values = Observations.joined(parts)
    is_control = np.outer(np.isin(np.arange(len(truth)), control), axes)
    given = np.where(
        axes, truth + random.normal(0, ROUGH, truth.shape) * ~is_control.any(axis=1, keepdims=True), np.nan
    )
    empty = np.full(truth.shape, np.nan)
    points = Points(
        [str(point) for point in range(len(truth))], given, is_control, empty, np.zeros_like(is_control), empty[:, :2]
    )
    exact = linearize(values, Estimate.of(truth, random.uniform(0, 6, values.angle_count))).computed
    network = Network(points, replace(values, value=exact, row=np.arange(len(values)) + 1))
    return replace(
        network, observations=replace(network.observations, value=random.normal(exact, standard_deviations(network)))
    )


def _lattice(rows: int, columns: int, steps: list[tuple[int, int]]) -> tuple[Floats, list[Indices]]:
    """Jittered true positions, and for each step the pairs of points that it joins."""
    row, column = np.divmod(np.arange(rows * columns), columns)
    truth = np.column_stack([column * SPACING + 400_000, row * SPACING + 5_000_000, np.full(len(row), 200.0)])
    pairs = []
    for down, across in steps:
        start = np.flatnonzero((row + down < rows) & (column + across >= 0) & (column + across < columns))
        pairs.append(np.column_stack([start, start + down * columns + across]))
    return truth + np.random.default_rng(0).uniform(-40, 40, truth.shape), pairs


def _directions(pairs: Indices) -> Observations:
    station, target = np.vstack([pairs, pairs[:, ::-1]]).T
    return Observations.of(Kind.DIRECTION, station, target=target, setup=station)


def _distances(pairs: Indices) -> Observations:
    return Observations.of(Kind.DISTANCE, pairs[:, 0], target=pairs[:, 1])


def _corners(side: int) -> Indices:
    return np.array([0, side - 1, side * (side - 1), side**2 - 1])


def grid(count: int) -> Network:
    """Directions to eight neighbours and a distance on each line: twelve values a point. The corners are control."""
    side = round(count**0.5)
    truth, pairs = _lattice(side, side, [(0, 1), (1, 0), (1, 1), (1, -1)])
    return _measured(truth, _corners(side), [_directions(np.vstack(pairs)), _distances(np.vstack(pairs))])


def corridor(count: int) -> Network:
    """A chain of braced quadrilaterals, with a control point every 10 km."""
    truth, pairs = _lattice(count // 2, 2, [(0, 1), (1, 0), (1, 1), (1, -1)])
    control = np.append(np.arange(0, len(truth), 100), len(truth) - 1)
    return _measured(truth, control, [_directions(np.vstack(pairs)), _distances(np.vstack(pairs))])


def traverses(count: int) -> Network:
    """Traverses of five sides between the junctions of a square net."""
    side = round((count / 9) ** 0.5)
    junctions, pairs = _lattice(side, side, [(0, 1), (1, 0)])
    junctions[:, :2] *= 4
    ends = np.vstack(pairs)
    share = np.arange(1, 5)[:, None] / 5
    inner = (junctions[ends[:, :1]] * (1 - share) + junctions[ends[:, 1:]] * share).reshape(-1, 3)
    routes = np.column_stack([ends[:, 0], len(junctions) + np.arange(len(inner)).reshape(-1, 4), ends[:, 1]])
    sides = np.column_stack([routes[:, :-1].ravel(), routes[:, 1:].ravel()])
    truth = np.vstack([junctions, inner + np.random.default_rng(2).uniform(-25, 25, inner.shape)])
    return _measured(truth, _corners(side), [_directions(sides), _distances(sides)])


def levelling(count: int) -> Network:
    side = round(count**0.5)
    truth, pairs = _lattice(side, side, [(0, 1), (1, 0)])
    station, target = np.vstack(pairs).T
    return _measured(
        truth, _corners(side), [Observations.of(Kind.DH, station, target=target, route_km=0.2)], (False, False, True)
    )


def side_shots(count: int) -> Network:
    """Five setups that see each other, each with a fifth of the points as side shots."""
    stations, _ = _lattice(1, 5, [])
    stations[::2, 1] += SPACING
    random = np.random.default_rng(3)
    shots = np.column_stack([np.arange(count - 5) % 5, np.arange(5, count)])
    offset = random.uniform(10, 150, len(shots)) * np.exp(2j * np.pi * random.random(len(shots)))
    truth = np.vstack([stations, stations[shots[:, 0]] + np.column_stack([offset.real, offset.imag, 0 * offset.real])])
    between = np.column_stack(np.triu_indices(5, 1))
    detail = Observations.of(Kind.DIRECTION, shots[:, 0], target=shots[:, 1], setup=shots[:, 0])
    return _measured(truth, np.array([0, 4]), [_directions(between), detail, _distances(np.vstack([between, shots]))])


def gnss(count: int) -> Network:
    """Each point has a vector from two of ten hubs."""
    side = round(count**0.5)
    truth, _ = _lattice(side, side, [])
    rover = np.arange(10, len(truth))
    station = np.concatenate([np.arange(9), rover % 10, (rover + 1 + rover // 10 % 9) % 10])
    target = np.concatenate([np.arange(1, 10), rover, rover])
    return _measured(
        truth,
        np.array([0, 9]),
        [Observations.of(kind, station, target=target, sd=0.01) for kind in VECTORS],
        (True,) * 3,
    )


SHAPES: dict[str, Callable[[int], Network]] = {
    "grid": grid,
    "corridor": corridor,
    "traverses": traverses,
    "levelling": levelling,
    "side shots": side_shots,
    "GNSS": gnss,
}


def free(network: Network) -> Network:
    return replace(network, points=replace(network.points, control=np.zeros_like(network.points.control)))


def without_rough_positions(network: Network) -> Network:
    points = network.points
    return replace(network, points=replace(points, position=np.where(points.control, points.position, np.nan)))
