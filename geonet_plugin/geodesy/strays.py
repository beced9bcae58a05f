"""A given position that lies far beyond the reach of every sight, as after a digit too many."""

from __future__ import annotations

import numpy as np

from ..network.arrays import components, groups
from ..network.findings import Finding
from ..network.kinds import LENGTHS, VECTORS
from ..network.messages import Log, listing, tr
from ..network.model import NONE, E, H, Network

BEYOND_SIGHT = 100_000.0  # metres


def warn_of_strays(network: Network, log: Log) -> None:
    values, places = network.observations, network.points.position[:, :H]
    placed = np.flatnonzero(network.observed()[:, E] & ~np.isnan(places[:, E]))
    if not len(placed) or np.ptp(places[placed], axis=0).max() < BEYOND_SIGHT:
        return
    ends = values.plan_ends()
    value, arm = np.nonzero((ends[:, 1:] != NONE) & (ends[:, :1] != NONE))
    part = components(len(places), ends[value, 0], ends[value, 1 + arm])
    measured = np.abs(np.nan_to_num(values.value)) * values.are(*LENGTHS, *VECTORS)
    reach = np.bincount(part[values.station], measured, minlength=len(places))
    for own in (placed[members] for members in groups(part[placed]) if len(members) > 1):
        away = np.linalg.norm(places[own] - np.median(places[own], axis=0), axis=1)
        # Angles alone can span any distance, so the others must be close together. Of two, either may be wrong.
        usual = 30 * np.median(away) if len(own) > 2 else 0.0 if reach[part[own[0]]] else np.inf
        stray = away > max(BEYOND_SIGHT, 3 * reach[part[own[0]]], usual)
        if stray.any():
            text = tr(
                "{points}: the given position lies {distance:.0f} km from the middle of the survey. Check its "
                "coordinates for a digit too many or too few.",
                points=listing(network.points.names(own[stray])),
                distance=away.max() / 1000,
            )
            log.warn(Finding("far_away", "warning", text, points=network.points.names(own[stray])))
