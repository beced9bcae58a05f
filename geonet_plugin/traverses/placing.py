"""One position for each station, to draw the traverses with."""

from __future__ import annotations

import cmath
import math
from collections import deque
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..network.arrays import Flags, components, groups
from ..network.kinds import IN_PLAN, SPATIAL, Kind
from ..network.messages import Log, NetworkError
from ..network.model import NONE, E, H, N, Network
from ..solver.setting import setting_for_checks
from .finding import Found
from .means import Means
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
    rough = network.points.rough
    given = {point: place for point, place in enumerate((rough[:, N] + 1j * rough[:, E]).tolist()) if place == place}
    adjusted = {}
    if wanted.any():
        start = _carried(found, wanted, {**given, **firm})
        adjusted = _adjusted(_standing_on(network, firm, start, wanted), wanted, log.muted())
    return Places({**given, **adjusted, **firm}, set(firm), network.units.coordinate)


def _swings(found: Found, stations: list[int]) -> bool:
    """A hanging traverse with no angle at its root may point anywhere, so no adjustment need try."""
    means = found.means
    oriented = means.sighted(*stations[:2]) or any(means.azimuths[point] for point in stations)
    return not oriented and (found.role(stations, 0), found.role(stations, -1)) == ("control", "free")


def _carried(found: Found, wanted: Flags, known: dict[int, complex]) -> dict[int, complex]:
    """Rough places to start the adjustment from: each rigid part is run out, then laid on the known places in it."""
    places = dict(known)
    stations = {point for traverse in found.traverses for point in traverse}
    for traverse in found.traverses:
        for first, second in zip(traverse, traverse[1:]):
            if any(wanted[point] and point not in places for point in (first, second)):
                part = _run_out(found.means, stations, {first: _Setup(0j, second, 0.0)})
                common = [point for point in part if point in places]
                if common:
                    own, true = np.array([(part[point].place, places[point]) for point in common]).T
                    turn = cmath.phase(np.vdot(own - own.mean(), true - true.mean()))
                    # Once more, from every known place, so that errors do not pile up across a large net.
                    roots = {at: _Setup(places[at], part[at].back, part[at].bearing + turn) for at in common}
                    part = _run_out(found.means, stations, roots)
                places.update((point, setup.place) for point, setup in part.items())
    return places


class _Setup(NamedTuple):
    place: complex
    back: int
    bearing: float  # to the backsight


def _run_out(means: Means, stations: set[int], roots: dict[int, _Setup]) -> dict[int, _Setup]:
    """All the stations that angles and sides tie to these."""
    part, queue = dict(roots), deque(roots)
    while queue:
        point = queue.popleft()
        place, back, bearing = part[point]
        for ahead, side in means.sides[point].items():
            if ahead in stations and ahead not in part and (ahead == back or means.tied(back, point, ahead)):
                angle = None if ahead == back else means.angle(back, point, ahead)
                onward = bearing + (angle.value if angle else 0.0)
                part[ahead] = _Setup(place + cmath.rect(side.value, onward), point, onward + math.pi)
                queue.append(ahead)
    return part


def _standing_on(network: Network, firm: dict[int, complex], start: dict[int, complex], wanted: Flags) -> Network:
    """The plan values between the wanted and the firm points and their distant marks, with the firm ones held."""
    points, values = network.points, network.observations
    position, control = points.position.copy(), np.zeros_like(points.control)
    places = np.array(list(start.values()), complex)
    position[list(start), E], position[list(start), N] = places.imag, places.real
    control[list(firm), :H] = True
    useful = np.append(wanted | control[:, E], True)  # the extra entry takes NONE
    azimuths = values[values.are(Kind.AZIMUTH)]
    useful[azimuths.station] = useful[azimuths.target] = True
    kept = values.are(*IN_PLAN) & ~values.are(*SPATIAL) & (values.target != NONE)
    kept &= useful[values.station] & useful[values.target] & useful[values.backsight]
    points = replace(points, position=position, control=control, sd=np.full_like(points.sd, np.nan))
    return Network(points, values[kept], network.instrument, network.units)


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
