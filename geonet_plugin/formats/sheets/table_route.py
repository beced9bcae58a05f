"""Which side each length and azimuth of a traverse sheet belongs to, and what in it is given and not computed."""

from __future__ import annotations

import cmath
import itertools
import math
from dataclasses import dataclass, field, replace

from ...network.messages import InputError, tr
from ...tables.cells import NO, Cells
from ...tables.values import mark_name
from ..book.rounds import wrapped


@dataclass
class Side:
    """The azimuth is in the direction of travel. `row` counts from 0."""

    row: int
    distance: float | None = None
    azimuth: float | None = None
    dh: float | None = None
    sd_dist: float | None = None
    sd_az: float | None = None
    sd_dh: float | None = None

    @property
    def filled(self) -> bool:
        return (self.distance, self.azimuth, self.dh) != (None, None, None)


@dataclass
class Station:
    """`place` is north + i·east, so that its phase is an azimuth. `side` holds what stands on the station's row."""

    row: int
    name: str
    angle: float | None = None
    sd: float | None = None
    place: complex | None = None
    h: float | None = None
    control: str = ""
    side: Side = field(default_factory=lambda: Side(0))


@dataclass
class Route:
    """Every angle has a station on either side. `computed` has the rows of azimuths that follow from the angles."""

    stations: list[Station]
    sides: list[Side]
    known: set[str] = field(default_factory=set)
    computed: list[int] = field(default_factory=list)

    @property
    def by_compass(self) -> bool:
        return all(station.angle is None for station in self.stations)

    def closing_side(self) -> bool | None:
        """True if only right angles close the traverse, False if only left ones do, else None."""
        left, right = (self._misfit(sign) for sign in (1, -1))
        if min(left, right) < 0.003 and max(left, right) > 0.03:
            return right < left
        return None

    def _misfit(self, sign: int) -> float:
        """The worst misclosure: in radians, or as a share of the length travelled."""
        places = {s.name: s.place for s in self.stations if s.name in self.known and s.place is not None}
        azimuth, here, length, worst = math.nan, complex(math.nan), 0.0, 0.0
        for start, end, side in zip(self.stations, self.stations[1:], self.sides):
            azimuth += math.nan if start.angle is None else sign * (start.angle - math.pi)
            stated = side.azimuth
            if start.name in places and end.name in places:
                stated = cmath.phase(places[end.name] - places[start.name])
            if stated is not None:
                worst = worst if math.isnan(azimuth) else max(worst, abs(wrapped(azimuth - stated)))
                azimuth = stated
            here = places.get(start.name, here) + cmath.rect(side.distance or math.nan, azimuth)
            length += side.distance or 0
            if end.name in places and not cmath.isnan(here):
                worst = max(worst, abs(here - places[end.name]) / length)
        return worst


def route_of(stations: list[Station], between: dict[int, Side], cells: Cells) -> Route:
    """`between` has the sides on rows of their own, by the number of stations above them."""
    if len(stations) < 2:
        raise InputError(tr("{title}: a traverse needs at least two stations.", title=cells.title))
    for behind, station in zip(stations, stations[1:]):
        if behind.name == station.name:
            raise cells.error(station.row, tr("the station is the same as the one above. Give each station one row."))
    # Gap k lies above station k.
    gaps = [between.get(k, Side(stations[min(k, len(stations) - 1)].row)) for k in range(len(stations) + 1)]
    _place_sides(stations, gaps, cells)
    route = _closed(stations, gaps, cells) or _open(stations, gaps, cells)
    _find_given(route, cells)
    _check_ends(route, cells)
    return route


def _place_sides(stations: list[Station], gaps: list[Side], cells: Cells) -> None:
    """Move the values on the stations' rows into the gaps: below the station, or above it."""
    shift = _shift(stations, gaps, cells)
    for index, station in enumerate(stations):
        for name, sd in (("distance", "sd_dist"), ("dh", "sd_dh"), ("azimuth", "sd_az")):
            if getattr(station.side, name) is None:
                continue
            # Sheets that write a length beside the end of its side differ on where the azimuth goes.
            forward = shift == 1 or (name == "azimuth" and stations[0].side.azimuth is not None)
            if name == "azimuth" and not forward and stations[-1].side.azimuth is None:
                text = tr("it is not clear which side this azimuth belongs to. Put it on a row between its stations.")
                raise cells.error(station.row, text)
            gap = gaps[index + forward]
            if getattr(gap, name) is not None:
                raise cells.error(station.row, tr("this side has two values of {field}. Delete one.", field=name))
            gap.row = station.row
            setattr(gap, name, getattr(station.side, name))
            setattr(gap, sd, getattr(station.side, sd))


def _shift(stations: list[Station], gaps: list[Side], cells: Cells) -> int:
    """1 if a length leads to the next station, 0 if it comes from the one before."""
    measured = [index for index, station in enumerate(stations) if station.side.distance is not None]
    if not measured or measured[0] == 0:
        return 1
    if measured[-1] == len(stations) - 1:
        return 0
    turning = [index for index, station in enumerate(stations) if station.angle is not None] or [0]
    needed = {k for k in range(turning[0] + 1, turning[-1] + 1) if gaps[k].distance is None}
    if (
        stations[-1].place is None
        and not any(s.side.azimuth is not None for s in stations[-2:])
        and gaps[-2].azimuth is None
    ):
        needed.add(len(stations) - 1)
    missing = [len(needed - {index + shift for index in measured}) for shift in (0, 1)]
    if missing[0] == missing[1]:
        text = tr(
            "it is not clear whether a length leads to the next station or comes from the one before. Put the "
            "lengths on rows of their own, between the stations."
        )
        raise cells.error(stations[measured[0]].row, text)
    return int(missing[1] < missing[0])


def _closed(stations: list[Station], gaps: list[Side], cells: Cells) -> Route | None:
    """A ring without a mark, which may or may not list its first station again."""
    first, last = stations[0], stations[-1]
    if first.name != last.name and gaps[-1].distance is not None and last.angle is not None and len(stations) > 2:
        angles = [station.angle for station in stations if station.angle is not None]
        turned = abs(sum(angles) - len(angles) * math.pi)
        if len(angles) < len(stations) or abs(turned - math.tau) > math.radians(2):
            return None
        cells.log.note(tr("{title}: the last side returns to {name}.", title=cells.title, name=first.name))
        last = Station(last.row, first.name)
        stations, gaps = [*stations, last], [*gaps, Side(last.row)]
    if first.name != last.name or len(stations) < 4 or gaps[0].filled or gaps[1].distance is None:
        return None
    if first.angle is not None and last.angle is not None and abs(first.angle - last.angle) > 1e-9:
        text = tr("the ring has two different angles at this station. If one is to a mark, give the mark a row.")
        raise cells.error(last.row, text)
    closing = first if first.angle is not None else last
    if gaps[-1].distance not in (None, gaps[1].distance):
        raise cells.error(gaps[-1].row, tr("this side leads to no station. Add its end, or delete it."))
    if gaps[1].azimuth is None:
        gaps[1].azimuth, gaps[1].sd_az = gaps[-1].azimuth, gaps[-1].sd_az
    elif gaps[-1].azimuth is not None and abs(wrapped(gaps[-1].azimuth - gaps[1].azimuth)) > 0.02:
        raise cells.error(gaps[-1].row, tr("this azimuth leads to a mark. Give the mark a row."))
    end = Station(closing.row, first.name, closing.angle, closing.sd)
    again = Station(stations[1].row, stations[1].name)
    return Route([replace(first, angle=None), *stations[1:-1], end, again], [*gaps[1:-1], Side(last.row)])


def _open(stations: list[Station], gaps: list[Side], cells: Cells) -> Route:
    """An azimuth above the first station or below the last one leads to a mark without a name."""
    stations, sides = list(stations), gaps[1:-1]
    for end in (0, -1):
        station, gap = stations[end], gaps[end]
        if gap.distance is not None or gap.dh is not None or (gap.azimuth is not None and station.angle is None):
            raise cells.error(gap.row, tr("this side leads to no station. Add its end, or delete it."))
        if station.angle is not None and gap.azimuth is None:
            text = tr(
                "the angle at this end of the traverse has only one arm. Add a row for the point that was sighted. "
                "An azimuth runs in the direction of travel, and stands on the row where its side starts."
            )
            raise cells.error(station.row, text)
        if gap.azimuth is not None:
            mark = Station(
                gap.row,
                mark_name(station.name) + ("" if end else " (1)") * (stations[0].name == stations[-1].name),
            )
            stations, sides = ([*stations, mark], [*sides, gap]) if end else ([mark, *stations], [gap, *sides])
    return Route(stations, sides)


def _find_given(route: Route, cells: Cells) -> None:
    """A finished sheet has an azimuth on every side and coordinates at every station. Only its ends were given."""
    stations = route.stations
    measured = [index for index, side in enumerate(route.sides) if side.distance is not None]
    first, last = (measured[0], measured[-1] + 1) if measured else (0, len(stations) - 1)
    inner = route.sides[first:last]
    if not route.by_compass and len(inner) > 1 and all(side.azimuth is not None for side in inner):
        oriented = any(side.azimuth is not None for side in route.sides[:first])
        oriented = oriented or (first > 0 and stations[first - 1].place is not None)
        for side in inner[0 if oriented else 1 :]:
            side.azimuth = None
            route.computed.append(side.row)
    route.known = {station.name for station in stations if station.place is not None or station.h is not None}
    if cells.has("control"):
        route.known = {station.name for station in stations if station.control.lower() not in NO}
    elif last - first > 1 and all(station.place is not None for station in stations[first:last]):
        ends = [*stations[: first + 1], *(stations[last:] if last + 1 < len(stations) else ())]
        route.known &= {station.name for station in ends}
        text = tr(
            "{title}: every station has coordinates, so they are taken as results, and only {names} are held. A "
            "column “control” can say otherwise.",
            title=cells.title,
            names=", ".join(dict.fromkeys(station.name for station in ends if station.name in route.known)),
        )
        cells.log.warn(text)


def _check_ends(route: Route, cells: Cells) -> None:
    names = [station.name for station in route.stations]
    for end in (0, -1):
        mark, side = route.stations[end], route.sides[end]
        if mark.place is None and not side.filled and names.count(mark.name) == 1 and len(route.sides) > 1:
            beside = route.sides[1 if end == 0 else -2]
            if beside.azimuth is not None:
                text = tr(
                    "{mark} has neither coordinates nor an azimuth, so it is not clear which side this azimuth "
                    "belongs to. Put it on a row between its stations, in the direction of travel.",
                    mark=mark.name,
                )
                raise cells.error(beside.row, text)
    # A row without an angle between two rows with one is a gap in the work, or the joint of two traverses.
    if not route.by_compass:
        inner = itertools.islice(route.stations, 1, len(names) - 1)
        bare = [station.row for station in inner if station.angle is None and names.count(station.name) == 1]
        cells.warn(bare, tr("the station has no angle. A sheet holds one traverse."))
