"""The classic computation of one traverse: angular misclosure, linear misclosure, and the compass rule.

Places are complex, north + i·east. Angles lie on the left. A misclosure is computed minus required.
"""

from __future__ import annotations

import cmath
import copy
import math
from collections.abc import Mapping
from itertools import accumulate

from ..network.arrays import wrap
from ..network.messages import NetworkError, listing, tr
from .means import Mean, Means, Orientation, opposite, sum_of


class Sheet:
    """Lists have an entry per station, or per side. Raises NetworkError if the route cannot be computed."""

    def __init__(self, means: Means, stations: list[int], places: Mapping[int, complex]) -> None:
        """`places` lends a position and a bearing to a loop that lacks them. No misclosure's size depends on it."""
        self.stations = stations
        self.is_loop = stations[0] == stations[-1]
        self.sides = _sides(means, stations)
        self.length = sum(side.value for side in self.sides)
        self.start: Orientation | None = next(iter(means.orientations(stations[0], stations[1])), None)
        self.end: Orientation | None = next(iter(means.orientations(stations[-1], stations[-2])), None)
        self.is_ring = False  # its angles close on themselves, without the connecting angle
        self.connection: Mean | None = None  # of a ring: its orientation by the last side, less that by the first
        self._carried: Sheet | None = None
        self.offset = 0  # of its first station in `whole`
        self.angles = self._angles(means)
        gaps = [at for at in range(1, len(self.sides)) if self.angles[at] is None]
        closes_in_angle = self.is_ring or bool(self.start and self.end)
        if len(gaps) > closes_in_angle:
            names = listing(means.network.points.ids[stations[at]] for at in gaps)
            raise NetworkError(tr("No angle is measured at {names}.", names=names))
        self.gap = gaps[0] if gaps else None  # an angle that the angular closure has to supply

        turns = [angle.value - math.pi if angle else 0.0 for angle in self.angles[1:-1]]
        raw = list(accumulate(turns, initial=0.0))
        self.shared = [at for at, angle in enumerate(self.angles) if angle and (at or not self.is_ring)]
        self.angular: float | None = None
        self.corrections = [0.0] * len(stations)
        if closes_in_angle:
            self._close_angles(raw[-1])
        if self._starts_by_closing_angle():
            self.corrections[0] = self.corrections[-1]
        turned = [bearing + more for bearing, more in zip(raw, accumulate(self.corrections))]

        first, last = (means.control.get(stations[at]) for at in (0, -1))
        self.required = 0j if self.is_loop else None if first is None or last is None else last - first
        self.is_fitted = bool(not self.start and not self.end and self.required)  # turned onto its closing line
        self.on_control = (first is not None or last is not None) and bool(self.start or self.end or self.is_fitted)
        zero = self._zero(raw, places)
        self.raw_steps = [cmath.rect(side.value, zero + bearing) for side, bearing in zip(self.sides, raw)]
        self.bearings = [(zero + bearing) % math.tau for bearing in turned]
        self._run_out(first, last, places.get(stations[0], 0j))

    def _run_out(self, first: complex | None, last: complex | None, otherwise: complex) -> None:
        """The compass rule, from the control at either end, or else from a lent place."""
        self.steps = [cmath.rect(side.value, bearing) for side, bearing in zip(self.sides, self.bearings)]
        self.linear = None if self.required is None else sum(self.steps) - self.required
        self.shifts = [-(self.linear or 0j) * side.value / self.length for side in self.sides]
        offsets = list(accumulate((step + shift for step, shift in zip(self.steps, self.shifts)), initial=0j))
        origin = first if first is not None else otherwise if last is None else last - offsets[-1]
        self.places: list[complex] = [origin + offset for offset in offsets]

    def leg(self, means: Means, stations: list[int]) -> Sheet:
        """A part between control points. It keeps the angular closure of the whole, and has its own linear one."""
        leg = copy.copy(self)
        start = self.stations.index(stations[0])
        sides, corners = slice(start, start + len(stations) - 1), slice(start, start + len(stations))
        leg._carried, leg.offset, leg.stations = self, start, stations
        leg.is_loop, leg.is_ring, leg.on_control = False, False, True
        leg.start = self.start if start == 0 else None
        leg.end = self.end if corners.stop == len(self.stations) else None
        leg.sides, leg.angles, leg.corrections = self.sides[sides], self.angles[corners], self.corrections[corners]
        leg.length = sum(side.value for side in leg.sides)
        leg.shared = [at - start for at in self.shared if start <= at < corners.stop]
        turn = 0.0 if self.start or self.end else self._turn_onto(means.control)
        leg.bearings = [(bearing + turn) % math.tau for bearing in self.bearings[sides]]
        first, last = means.control[stations[0]], means.control[stations[-1]]
        leg.required = last - first
        leg._run_out(first, last, first)
        leg.raw_steps = leg.steps
        return leg

    def _turn_onto(self, control: Mapping[int, complex]) -> float:
        """What lays a ring with no orientation best on its control points: arg Σ known·conj(computed)."""
        met = [(place, control[point]) for point, place in zip(self.stations[1:], self.places[1:]) if point in control]
        centre = sum(place for place, _ in met) / len(met)
        return cmath.phase(sum((known - met[0][1]) * (place - centre).conjugate() for place, known in met))

    @property
    def whole(self) -> Sheet:
        """The sheet of the angular closure: this one, unless it is a leg."""
        return self._carried or self

    def values(self) -> list[int]:
        """The places in the network's observations of all that takes part."""
        parts = (*self.sides, *self.angles, self.start, self.end, self.connection)
        return [value for part in parts if part for value in part.values]

    def _angles(self, means: Means) -> list[Mean | None]:
        stations = self.stations
        last = opposite(self.end.angle) if self.end and self.end.angle else None
        closing = means.angle(stations[-2], stations[0], stations[1]) if self.is_loop else None
        if closing and (closing.parts == 1 or not (self.start and self.end)):
            self.is_ring, last = True, closing
            if self.start and self.end:
                self.connection = _connection(self.start, self.end, closing)
            self.end = None
        inner = [means.angle(*corner) for corner in zip(stations, stations[1:], stations[2:])]
        return [self.start and self.start.angle, *inner, last]

    def _starts_by_closing_angle(self) -> bool:
        """A ring that is oriented by its last side reaches the first through that angle, with its correction."""
        closing = self.angles[-1]
        if not (self.is_ring and closing and self.start and self.start.angle):
            return False
        return set(closing.values) <= set(self.start.angle.values)

    def _close_angles(self, turn: float) -> None:
        """`turn` is the bearing of the last side minus that of the first."""
        last = self.angles[-1]
        required = self.end.azimuth.value - self.start.bearing if self.start and self.end else 0.0
        misclosure = wrap(turn + math.pi + (last.value if last else 0.0) - required)
        if self.gap is not None:
            self.corrections[self.gap] = -misclosure
        elif self.shared:
            self.angular = misclosure
            for at in self.shared:
                self.corrections[at] = -misclosure / len(self.shared)

    def _zero(self, raw: list[float], places: Mapping[int, complex]) -> float:
        """The bearing of the first side, before any correction."""
        if self.start:
            return self.start.bearing
        if self.end:
            return self.end.bearing + math.pi - raw[-1]
        if self.required:
            reach = sum(cmath.rect(side.value, bearing) for side, bearing in zip(self.sides, raw))
            return cmath.phase(self.required) - cmath.phase(reach)
        first, second = (places.get(point) for point in self.stations[:2])
        return 0.0 if first is None or second is None else cmath.phase(second - first)

    @property
    def along(self) -> float | None:
        """The misclosure along the closing line; positive if the traverse overshoots."""
        return self._on_closing_line().real if self.required else None

    @property
    def across(self) -> float | None:
        """Positive to the right. A traverse with no orientation has none: it is turned until it vanishes."""
        return self._on_closing_line().imag if self.required and not self.is_fitted else None

    @property
    def relative(self) -> float | None:
        """N of 1 : N. A misclosure counts as at least 0.01 mm."""
        return None if self.linear is None else self.length / max(abs(self.linear), 1e-5)

    def _on_closing_line(self) -> complex:
        return (self.linear or 0j) * cmath.rect(1.0, -cmath.phase(self.required or 0j))


def _connection(start: Orientation, end: Orientation, closing: Mean) -> Mean | None:
    """None if the two rest on the same values, as with one set of directions, and so cannot differ."""
    if start.mark == end.mark and not set(start.values) ^ set(end.values) ^ set(closing.values):
        return None
    turns = [end.azimuth, end.angle, closing, *(opposite(turn) for turn in (start.azimuth, start.angle) if turn)]
    total = sum_of([turn for turn in turns if turn], 1)
    return total._replace(value=wrap(total.value))


def _sides(means: Means, stations: list[int]) -> list[Mean]:
    ids = means.network.points.ids
    pairs = list(zip(stations, stations[1:]))
    missing = [f"{ids[one]} – {ids[other]}" for one, other in pairs if other not in means.sides[one]]
    if missing:
        raise NetworkError(tr("No horizontal distance is measured on {sides}.", sides=listing(missing)))
    return [means.sides[one][other] for one, other in pairs]
