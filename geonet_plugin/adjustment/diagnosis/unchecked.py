"""Where a mistake would not show: stations that nothing checks, and a point that is another under a wrong name."""

from __future__ import annotations

from difflib import SequenceMatcher

import numpy as np
from scipy.spatial import cKDTree

from ...network.arrays import Flags, Floats, Indices, key_parts, pair_key
from ...network.findings import Finding
from ...network.kinds import LENGTHS, VECTORS, Kind
from ...network.messages import listing, tr
from ...network.model import NONE, E, H, Network
from ..sensitivity import Sensitivity
from .misnamed import plan_control
from .wording import length_text

SAME_MARK = 0.03  # metres
MOST_NAMED = 10


def side_shots(network: Network) -> tuple[Flags, Flags]:
    """The points that only receive their position, and those that only receive their height. Nothing hangs on them."""
    values, points = network.observations, network.points
    plan, height = values.plan_ends(), values.height_ends()
    occupied = np.isin(
        np.arange(len(points)), values.station[(plan[:, 1] != NONE) & ~values.are(Kind.AZIMUTH, Kind.VEC_E, Kind.VEC_N)]
    )
    rays = np.bincount(plan[~values.are(Kind.ZENITH)].ravel() + 1, minlength=len(points) + 1)[1:]
    in_plan = (_neighbours(np.vstack([plan[:, :2], plan[:, ::2]]), len(points)) <= 1) | (rays <= 2)
    return (
        in_plan & ~occupied & ~points.control[:, E],
        (_neighbours(height, len(points)) <= 1) & ~occupied & ~points.control[:, H],
    )


def _neighbours(lines: Indices, count: int) -> Indices:
    lines = lines[(lines != NONE).all(axis=1)]
    return np.bincount(np.concatenate(key_parts(np.unique(pair_key(*lines.T)))), minlength=count)


def unchecked_stations(sensitivity: Sensitivity, unchecked: Flags) -> tuple[Flags, Flags]:
    """The stations that a mistake in an `unchecked` value would move, and those values. Side shots do not count."""
    normals = sensitivity.normals
    network = normals.problem.network
    values, (in_plan, in_height) = network.observations, side_shots(network)
    to_shot = np.append(in_plan, False)[values.plan_ends()].any(axis=1) | np.append(in_height, False)[
        values.height_ends()
    ].any(axis=1)
    # A backsight that orients only side shots is one of them.
    oriented = np.bincount(values.setup[~to_shot] + 1, minlength=values.angle_count + 1)[values.setup + 1]
    weak = unchecked & ~to_shot & ((values.setup == NONE) | (oriented > 1))
    if not weak.any():
        return np.zeros(len(network.points), bool), weak
    errors = np.random.default_rng(0).normal(0, 1, (len(values), 2)) * (normals.sd * weak)[:, None]
    shifts = normals.on_datum(sensitivity.response(errors)[0])
    moves = normals.problem.unknowns.by_point(np.abs(shifts).max(axis=1, initial=0.0))
    moves[in_plan, :H] = moves[in_height, H] = 0.0
    return moves.max(axis=1) > max(0.01 * moves.max(), 1e-5), weak


def unchecked_finding(sensitivity: Sensitivity, unchecked: Flags) -> list[Finding]:
    stations, weak = unchecked_stations(sensitivity, unchecked)
    if not stations.any():
        return []
    network = sensitivity.normals.problem.network
    names, which = network.points.names(stations), np.flatnonzero(weak)
    text = tr(
        "These stations are unchecked: {points}. A mistake in these observations would not show: {values}.",
        points=listing(names),
        values=listing(map(network.describe, which), 4, len(which)),
    )
    remedy = tr("Close the traverse or the levelling on control, or add a sight across.")
    return [Finding("unchecked", "warning", text, remedy, names, network.observations.row[which])]


def unchecked_scale(network: Network) -> list[Finding]:
    """A loop on one control point closes as well in feet, or as its mirror image."""
    values = network.observations
    if len(plan_control(network)) != 1 or not values.are(*LENGTHS).any() or values.are(*VECTORS).any():
        return []
    text = tr("The network hangs on one control point, so a wrong unit, scale or orientation would not show.")
    remedy = tr("Tie it to a second control point.")
    return [Finding("unchecked", "note", text, remedy, network.points.names(plan_control(network)))]


def doubled_points(network: Network, position: Floats) -> list[Finding]:
    """A mistyped target becomes a new side shot, which fits perfectly and lands on the point that was meant."""
    shots = side_shots(network)[0] & network.observed()[:, E]
    placed = np.flatnonzero(~np.isnan(position[:, E]) & ~shots)
    shots = np.flatnonzero(shots & ~np.isnan(position[:, E]))
    if not len(shots) or not len(placed):
        return []
    apart, nearest = cKDTree(position[placed, :H]).query(position[shots, :H], distance_upper_bound=SAME_MARK)
    values, ids, found = network.observations, network.points.ids, []
    for at in np.flatnonzero(np.isfinite(apart))[:MOST_NAMED].tolist():
        point, other = shots[at], placed[nearest[at]]
        if not abs(position[point, H] - position[other, H]) > 3 * SAME_MARK:
            own, names = values.target == point, {"point": ids[point], "other": ids[other]}
            text = tr("The side shot {point} lies {size} from {other}.", size=length_text(apart[at]), **names)
            remedy = tr("If they are one point, change the target to {other}, so that the sight checks it.", **names)
            alike = SequenceMatcher(None, *names.values()).ratio() >= 0.5
            points = [*network.points.names(values.station[own][:1]), *names.values()]
            found.append(Finding("target_name", "warning" if alike else "note", text, remedy, points, values.row[own]))
    return found
