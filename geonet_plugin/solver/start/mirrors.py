"""Choosing between solutions that fit the observations equally well."""

from __future__ import annotations

import numpy as np

from ...network.arrays import Flags, Floats
from ...network.kinds import HORIZONTAL_ANGLES
from ...network.messages import NetworkError, listing, tr
from ...network.model import E, Network
from ...network.units import SAME_PLACE
from .frame import NEARER


class MirrorError(NetworkError):
    """Neither the observations nor the rough positions choose between two solutions."""


def chosen(network: Network, positions: list[Floats]) -> int:
    """The solution that the rough positions point to. Raises MirrorError if they leave a choice."""
    in_use = network.observed()
    places = np.where(in_use, positions, 0.0)
    away = np.nan_to_num(np.where(in_use, places - network.points.rough, 0.0))
    best = int(np.square(away).sum(axis=(1, 2)).argmin())
    rivals = []
    for place, gap in zip(places, away):
        differs = _differing(place, places[best])
        if differs.any() and np.linalg.norm(gap[differs]) <= NEARER * np.linalg.norm(away[best][differs]) + SAME_PLACE:
            rivals.append(place)
    if rivals:
        raise MirrorError(_two_solutions(network, places[best], rivals))
    return best


def _differing(first: Floats, second: Floats) -> Flags:
    """The coordinates that jump. A free datum moves all others a little as well."""
    jump = np.abs(first - second)
    return jump > max(SAME_PLACE, 0.1 * jump.max())


def _two_solutions(network: Network, best: Floats, rivals: list[Floats]) -> str:
    point = int(np.abs(rivals[0] - best).max(axis=1).argmax())
    axes = network.observed()[point]
    places = [
        ", ".join(
            f"{axis} {value:.2f}"
            for axis, value, used in zip("enh", position[point] / network.units.coordinate, axes)
            if used
        )
        for position in (best, rivals[0])
    ]
    text = tr(
        "Point {point} has two positions that fit the observations equally well: ({first}) and ({second}). In the "
        "points layer, give it a rough position near the right one, with “control” set to no; or add an "
        "observation that decides.",
        point=network.points.ids[point],
        first=places[0],
        second=places[1],
    )
    unsure = np.any([_differing(rival, best) for rival in rivals], axis=(0, 2))
    unsure[point] = False
    if unsure.any():
        text += " " + tr("Also uncertain: {points}.", points=listing(network.points.names(unsure)))
    placed = network.observed()[:, E] & ~np.isnan(network.points.rough[:, E])
    if placed.sum() < 3 and not network.observations.are(*HORIZONTAL_ANGLES).any():
        text += " " + tr("Distances fit a mirror image too, so at least three points need a position.")
    return text
