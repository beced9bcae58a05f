"""Whether north or east comes first. Swapping them mirrors the points, which the measured angles reveal."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator

from ...network.messages import Log, tr
from ...network.units import DEGREE
from ..book.field_book import FieldBook, ImportOptions, Point, order_name
from ..book.rounds import wrapped

CLEAR = DEGREE / 6  # an angle nearer than this to its mirror image says nothing
Angle = tuple[str, str, str, float]  # station, backsight, target, radians


def settle_order(
    book: FieldBook, east_first: bool, options: ImportOptions, log: Log, sighted: Iterable[Point] = ()
) -> bool:
    """For points read with `east_first` from a file that does not state it. True if the angles decided.

    `sighted` are further coordinates in the same order, which serve only as evidence.
    """
    place = {p.name: (p.e, p.n) for p in (*sighted, *book.points) if p.e is not None and p.n is not None}
    if not place:
        return True
    fitting = mirrored = 0
    for station, back, target, measured in _angles(book):
        if place.keys() >= {station, back, target} and place[station] not in (place[back], place[target]):
            (e, n), ends = place[station], (place[back], place[target])
            first, second = (math.atan2(east - e, north - n) for east, north in ends)
            straight, mirror = abs(wrapped(measured - second + first)), abs(wrapped(measured + second - first))
            fitting += mirror > max(CLEAR, 10 * straight)
            mirrored += straight > max(CLEAR, 10 * mirror)
    swapped = mirrored > 3 * fitting
    if swapped and options.east_first is None:
        east_first = not east_first
        for point in book.points:
            point.e, point.n, point.sd_e, point.sd_n = point.n, point.e, point.sd_n, point.sd_e
    order = order_name(east_first)
    if swapped and options.east_first is None:
        log.warn(tr("The coordinates are read with {order}, as only that order fits the angles.", order=order))
    elif swapped:
        log.warn(tr("With {order}, the coordinates mirror the measured angles. Check the order.", order=order))
    book.state_order(east_first, stated=False)
    return swapped or fitting > 3 * mirrored


def _angles(book: FieldBook) -> Iterator[Angle]:
    sets: dict[tuple[str, object], list[tuple[str, float]]] = {}
    for number, setup in enumerate(book.setups):
        sets[setup.station, number] = [
            (one.target, one.direction) for one in setup.readings if one.direction is not None and not one.in_face_two
        ]
    for row in book.rows:
        if row.get("angle") is not None:
            yield row["station"], row["backsight"], row["target"], row["angle"] * DEGREE
        if row.get("direction") is not None:
            sets.setdefault((row["station"], row["setup"]), []).append((row["target"], row["direction"] * DEGREE))
    for (station, _), sights in sets.items():
        for (back, first), (target, second) in zip(sights, sights[1:]):
            yield station, back, target, second - first
