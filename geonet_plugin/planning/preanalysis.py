"""Pre-analysis: the adjustment of error-free values, computed from the planned positions."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ..adjustment.adjust import adjust
from ..adjustment.result import Adjustment
from ..adjustment.settings import Scale, Settings
from ..network.arrays import Flags, Floats
from ..network.kinds import SPATIAL, Kind
from ..network.messages import InputError, Log, NetworkError, listing, tr
from ..network.model import NONE, E, H, Network
from ..solver.equations import linearize
from ..solver.pruning import refuse_coincident
from ..solver.screening import distant_marks, with_distant_marks, without_lone_sets
from ..solver.start.estimates import oriented
from .requirement import Judgement, Requirement, judged


@dataclass(frozen=True)
class Forecast:
    result: Adjustment  # its residuals are zero, and its accuracies a priori
    assumed_height: Flags  # the points whose height in `result` is only a stand-in
    judgement: Judgement


def preanalyse(
    network: Network, requirement: Requirement | None = None, confidence: float = 0.95, log: Log | None = None
) -> Forecast:
    """Whatever values the network holds are replaced. Raises a GeoNetError that says what to mend."""
    log = log or Log()
    network = replace(
        network, observations=replace(network.observations, value=np.nan_to_num(network.observations.value))
    )
    listed, one_way = ~np.isnan(network.points.position[:, E]), _one_way_fault(network)
    network = without_lone_sets(network)
    marked = with_distant_marks(network)
    position = network.points.rough
    _check_places(marked, position)
    _check_height_control(marked)
    assumed = marked.observed()[:, H] & np.isnan(position[:, H])
    position[assumed, H] = _stand_in_heights(marked, position, assumed, log)
    exact = linearize(marked.observations, oriented(marked, position)).computed
    position[distant_marks(marked), :H] = network.points.position[distant_marks(marked), :H]
    network = replace(
        network,
        points=replace(network.points, position=position),
        observations=replace(network.observations, value=exact),
    )
    try:
        result = adjust(network, Settings(confidence, Scale.A_PRIORI), log)
    except NetworkError as error:
        if not one_way:
            raise
        # While some sets remain, the control may be at fault too.
        raise NetworkError(
            f"{one_way} {error}" if network.observations.are(Kind.DIRECTION).any() else one_way
        ) from None
    judgement = judged(result, requirement or Requirement(), listed)
    if one_way and judgement.undetermined.any():
        log.warn(one_way)
    return Forecast(result, assumed, judgement)


def _one_way_fault(network: Network) -> str:
    """What to say of stations that lose their only direction, though another point sights them; else ""."""
    values, kept = network.observations, without_lone_sets(network).observations
    directions = values[values.are(Kind.DIRECTION)]
    lone = directions[~np.isin(directions.setup, kept.setup)]
    ahead = np.full(len(network.points), NONE, np.int64)
    ahead[lone.station] = lone.target
    behind = (ahead[directions.target] != NONE) & (ahead[directions.target] != directions.station)
    if not behind.any():
        return ""
    return tr(
        "No angle is planned at {points}: each direction set there has only one target, and is not used. Measure "
        "from both ends (ENDS 0 or 1), or draw the sight back from each station, with the same “setup”.",
        points=listing(network.points.names(np.unique(directions.target[behind]))),
    )


def _check_places(network: Network, position: Floats) -> None:
    points = network.points
    unplaced = network.observed()[:, E] & np.isnan(position[:, E])
    if unplaced.any():
        text = tr(
            "A plan needs a position for every point, and these have none: {points}. Draw their sights as lines, or "
            "add them to the points with rough positions and “control” set to no. Check also the spelling.",
            points=listing(points.names(unplaced)),
        )
        raise InputError(text)
    refuse_coincident(network, position)


def _check_height_control(network: Network) -> None:
    """Control drawn on a map often lacks heights, and then holds none."""
    points = network.points
    held = (points.control | points.datum)[:, H].any() or network.observations.are(Kind.OBS_H).any()
    if network.observed()[:, H].any() and points.control.any() and not held:
        text = tr(
            "Heights are planned, but no control point has a known height. Give the benchmarks a height in the field "
            "“h” (a rough one will do), and add h to “control” if the layer has that field."
        )
        raise InputError(text)


def _stand_in_heights(network: Network, position: Floats, assumed: Flags, log: Log) -> Floats:
    """The height of the nearest point that has one. Only sloping sights depend on it."""
    values = network.observations
    sloping = np.isin(np.arange(len(position)), values.height_ends()[values.are(*SPATIAL)])
    if (assumed & sloping).any():
        text = tr(
            "These points have no height, so each is put level with the nearest point that has one: {points}. "
            "On steep ground, give rough heights in the field “h” or as the Z of the lines.",
            points=listing(network.points.names(assumed & sloping)),
        )
        log.warn(text)
    known = position[~np.isnan(position).any(axis=1)]
    if not len(known):
        return np.zeros(assumed.sum())
    return known[cKDTree(known[:, :H]).query(np.nan_to_num(position[assumed, :H]))[1], H]
