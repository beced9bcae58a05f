"""What conditions are found on: the determined network, with approximate coordinates."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..network.arrays import Flags, Floats, Sparse
from ..network.kinds import LENGTHS
from ..network.messages import Log, NetworkError
from ..network.model import NONE, E, H, Network
from .equations import Estimate, linearize
from .normals import Normals, Problem
from .pruning import determined, refuse_coincident
from .screening import screened
from .solving import solve
from .start.estimates import computed_start, given_start, oriented
from .start.mirrors import MirrorError
from .start.search import search
from .unknowns import row_levers

DISTORTING = 1000  # a residual of this many standard deviations


@dataclass(frozen=True)
class Setting:
    """The coordinates decide the rank, and on which side a triangle lies. No misclosure depends on them."""

    normals: Normals  # of the observation equations, at the coordinates
    estimate: Estimate
    model: Floats  # the values computed from the coordinates, which meet every condition
    sd: Floats  # 0 for a held value
    geometry: Sparse  # the design matrix, with each row scaled to metres
    lever: Floats  # the change of each value per metre
    usable: Flags  # all but the held values that control and other held values already fix
    dof: int

    @classmethod
    def of(cls, normals: Normals) -> Setting:
        problem, values = normals.problem, normals.problem.network.observations
        usable = ~values.held
        usable[normals.held] = True
        to_marks = np.flatnonzero(values.held & (values.mark != NONE))
        usable[to_marks[np.unique(values.mark[to_marks], return_index=True)[1]]] = True
        jacobian = normals.equations.jacobian
        return cls(
            normals,
            normals.estimate,
            values.value + normals.equations.misclosure,
            np.where(values.held, 0.0, normals.sd),
            problem.geometry(normals.equations),
            row_levers(jacobian, len(problem.network.points)),
            usable,
            normals.dof,
        )

    @property
    def problem(self) -> Problem:
        return self.normals.problem

    @property
    def network(self) -> Network:
        return self.problem.network

    @property
    def places(self) -> Floats:
        """East and north: as computed, else as given or drawn; NaN for a point that has none."""
        network = self.network
        return np.where(network.observed()[:, [E]], self.estimate.position, network.points.rough)[:, :H]

    @property
    def log(self) -> Log:
        return self.problem.log


def setting_for_checks(network: Network, log: Log) -> Setting:
    """Conditions need no datum, and must be listed even where a blunder or a mirror solution stops an adjustment."""
    network = replace(network, points=replace(network.points, datum=np.ones_like(network.points.datum)))
    shapes, mirrored = [], False
    try:
        normals = solve(network, log).normals
    except NetworkError as error:
        mirrored = isinstance(error, MirrorError)
    else:
        if np.abs(normals.equations.misclosure / normals.sd).max() < DISTORTING:
            return Setting.of(normals)
        shapes.append(normals.estimate.position)
    # Least squares spreads a gross blunder, and may fold triangles over. Take the shape that most values agree with.
    network = screened(network)
    refuse_coincident(network)
    computed = computed_start(network, log)
    shapes += [start.positions[0] for start in (given_start(network), computed) if start] + computed.positions[1:]
    normals = determined(network, min(shapes, key=partial(_disagreement, network)), log)
    if mirrored and computed.guessed.any():
        # Positions that fit do exist, and either mirror image serves.
        part = normals.problem.network
        shapes = [normals.estimate.position, *search(part, computed, log).positions]
        normals = determined(part, min(shapes, key=partial(_disagreement, part)), log)
    return Setting.of(normals)


def _disagreement(network: Network, position: Floats) -> float:
    """Cauchy's loss, at a width that forgives the errors of rough positions."""
    if np.isnan(position[network.observed()]).any():
        return np.inf
    values = network.observations
    misclosure = linearize(values, oriented(network, position)).misclosure
    return float(np.log1p((misclosure / np.where(values.are(*LENGTHS), values.value, 1.0) / 0.01) ** 2).sum())
