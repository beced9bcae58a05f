"""One position for each station, to draw the traverses with."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ..conditions.setting import setting_for_checks
from ..network.arrays import Flags, components, groups
from ..network.kinds import IN_PLAN, SPATIAL
from ..network.messages import Log, NetworkError
from ..network.model import NONE, E, H, N, Network
from .finding import Found
from .sheet import Sheet

MOST_RETRIES = 200


@dataclass(frozen=True)
class Places:
    at: dict[int, complex]  # north + i·east
    firm: set[int]  # control, and the stations computed from it by the compass rule
    unit: float

    def shape(self, stations: list[int]) -> list[tuple[float, float]] | None:
        """East and north in coordinate units; None unless every station has a place."""
        if not all(point in self.at for point in stations):
            return None
        return [(self.at[point].imag / self.unit, self.at[point].real / self.unit) for point in stations]


class _Quiet(Log):
    """An adjustment that only serves the drawing says nothing, but can be cancelled."""

    def __init__(self, log: Log) -> None:
        super().__init__()
        self.log = log

    def cancelled(self) -> bool:
        return self.log.cancelled()


def place_stations(found: Found, log: Log) -> Places:
    """By the compass rule where a traverse stands on control; else by an adjustment; else as given or drawn."""
    means, network = found.means, found.means.network
    firm = dict(means.control)
    for stations in found.traverses:
        log.progress()
        if stations[0] in means.control and (stations[-1] in means.control or found.role(stations, -1) == "free"):
            with suppress(NetworkError):
                sheet = Sheet(means, stations, {})
                if sheet.on_control:
                    firm.update((point, place) for point, place in zip(stations, sheet.places) if point not in firm)
    wanted = np.zeros(len(network.points), bool)
    wanted[
        [
            point
            for stations in found.traverses
            if not _swings(found, stations)
            for point in stations
            if point not in firm
        ]
    ] = True
    adjusted = _adjusted(_standing_on(network, firm), wanted, _Quiet(log)) if wanted.any() else {}
    rough = network.points.rough
    given = {point: place for point, place in enumerate((rough[:, N] + 1j * rough[:, E]).tolist()) if place == place}
    return Places({**given, **adjusted, **firm}, set(firm), network.units.coordinate)


def _swings(found: Found, stations: list[int]) -> bool:
    """A hanging traverse with no angle at its root may point anywhere, so no adjustment need try."""
    means = found.means
    oriented = means.sighted(*stations[:2]) or any(means.azimuths[point] for point in stations)
    return not oriented and (found.role(stations, 0), found.role(stations, -1)) == ("control", "free")


def _standing_on(network: Network, firm: dict[int, complex]) -> Network:
    points, rows, places = network.points, list(firm), np.array(list(firm.values()), complex)
    position, control = points.position.copy(), points.control.copy()
    position[rows, E], position[rows, N], control[rows, :H] = places.imag, places.real, True
    points = replace(points, position=position, control=control, sd=np.full_like(points.sd, np.nan))
    values = network.observations
    values = values[values.are(*IN_PLAN) & ~values.are(*SPATIAL) & (values.target != NONE)]
    return Network(points, values, network.instrument, network.units)


def _adjusted(network: Network, wanted: Flags, log: Log) -> dict[int, complex]:
    """All at once, or else piece by piece, so that a piece that cannot be computed does not stop the others."""
    with suppress(NetworkError):
        return _positions(network, wanted, log)
    values, places = network.observations, {}
    inside = wanted[values.station] & wanted[values.target]
    points = np.flatnonzero(wanted)
    pieces = groups(components(len(wanted), values.station[inside], values.target[inside])[points])
    for piece in sorted(pieces, key=len, reverse=True)[:MOST_RETRIES] if len(pieces) > 1 else ():
        with suppress(NetworkError):
            places.update(_positions(network, np.isin(np.arange(len(wanted)), points[piece]), log))
    return places


def _positions(network: Network, wanted: Flags, log: Log) -> dict[int, complex]:
    """From the values measured at the wanted points and at the stations that sight them."""
    values = network.observations
    wanted = np.append(wanted, False)  # the extra entry takes NONE
    near = wanted.copy()
    near[values.station[wanted[values.target] | wanted[values.backsight]]] = True
    network = replace(network, observations=values[near[values.station]])
    setting = setting_for_checks(network, log)
    points = np.flatnonzero(setting.network.observed()[:, E] & wanted[:-1])
    position = setting.estimate.position[points]
    return dict(zip(points.tolist(), (position[:, N] + 1j * position[:, E]).tolist()))
