"""Carrying a traverse that ends at a junction on to control, or round a loop, so that there is something to close on.

No junction is ever given coordinates to close against: they would come from the very values under test.
"""

from __future__ import annotations

import heapq
import math
from collections.abc import Callable, Collection

from .finding import Found

FAR, NEAR = 5000, 500  # stations searched for a route that checks more, before a plainer one is taken

Goal = Callable[[int, int], bool]  # a station, and the one before it


def closing_route(found: Found, stations: list[int]) -> list[int]:
    """The shortest route that holds these stations in order and can be closed; the stations alone if there is none."""
    control = found.means.control
    if stations[0] == stations[-1] or (stations[0] in control and stations[-1] in control):
        return stations
    if stations[-1] in control or (stations[0] not in control and _runs_backwards(found, stations)):
        return closing_route(found, stations[::-1])[::-1]
    if not {stations[0], stations[-1]} <= found.core.keys():
        return stations

    oriented = found.means.is_oriented

    def anyhow(point: int, before: int) -> bool:
        return True

    # A loop checks neither scale nor control, so a traverse from control first tries to reach other control.
    if stations[0] in control:
        for fit in (oriented, anyhow) if oriented(*stations[:2]) else (oriented,):
            route = _onward(found, stations, (), fit, FAR, True)
            if route:
                return route
    for fit, limit, by_angles in ((oriented, NEAR, True), (anyhow, math.inf, True), (anyhow, math.inf, False)):
        route = _onward(found, stations, stations[:1], fit, limit, by_angles)
        if route and (route[0] in control or route[0] == route[-1]):
            return route
        route = route and _onward(found, route[::-1], set(route[len(stations) - 1 :]), fit, limit, by_angles)
        if route:
            route.reverse()
            return route[: route.index(route[0], 1) + 1] if route[0] in route[1:] else route
    return stations


def carried_route(found: Found, link: list[int]) -> list[int] | None:
    """A link, continued through control that has no orientation until both ends have one, or round a ring."""
    if _runs_backwards(found, link):
        backwards = carried_route(found, link[::-1])
        return backwards and backwards[::-1]
    route: list[int] | None = link
    oriented = found.means.is_oriented
    for _ in range(2):
        if route and route[0] != route[-1] and not oriented(route[-1], route[-2]):
            route = _onward(found, route, route[:1], oriented, NEAR, True, through=True)
        route = route and route[::-1]
    return route


def _runs_backwards(found: Found, stations: list[int]) -> bool:
    """The end that is continued first has the first choice of ways. Names settle which, and never rows."""
    ids = found.means.network.points.ids
    return ids[stations[0]] > ids[stations[-1]]


def _onward(
    found: Found,
    route: list[int],
    rejoin: Collection[int],
    fit: Goal,
    limit: float,
    by_angles: bool,
    through: bool = False,
) -> list[int] | None:
    """The route, continued by the shortest way to control that is `fit`, or to one of its own stations in `rejoin`.

    Other control bars the way, unless the route may go `through` it.
    """
    means, start = found.means, route[-1]
    own, ids = set(route), means.network.points.ids
    came: dict[int, int] = {}
    queue = [(0.0, "", "", start, route[-2])]
    while queue and len(came) < limit:
        length, _, _, point, before = heapq.heappop(queue)
        if point in came:
            continue
        if point != start and (point in rejoin or (point in means.control and fit(point, before))):
            way = [point, before]
            while way[-1] != start:
                way.append(came[way[-1]])
            return route + way[-2::-1]
        if point != start and point in means.control and not through:
            continue
        came[point] = before
        for ahead in found.core[point]:
            is_open = ahead != before and ahead not in came and (ahead not in own or ahead in rejoin)
            if is_open and (not by_angles or means.tied(before, point, ahead)):
                heapq.heappush(queue, (length + means.sides[point][ahead].value, ids[ahead], ids[point], ahead, point))
    return None
