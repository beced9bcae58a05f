"""For each design point, the best setup by each method of setting out, and the best method."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..network.arrays import Flags, Floats, Indices
from ..network.messages import InputError, Log, tr
from ..network.model import NONE
from ..network.units import MM, SAME_PLACE
from .stake_bases import Setups
from .stake_errors import OffsetVariances, StakeErrors, alignment_variance, offset_variances, polar_variance
from .stake_points import Design

BLOCK = 100_000  # pairs of a point and a setup that are worked on at once
TIE = 1e-6  # variances that differ by less than this share are equal


class Method(IntEnum):
    """The order is that of the METHOD parameter, after "the best"."""

    POLAR = 0
    OFFSETS = 1
    ALIGNMENT = 2


class Sight(IntEnum):
    """What the right angle is turned from. The order is that of the SIGHT parameter."""

    BETTER_END = 0
    STATION = 1
    BACKSIGHT = 2
    DISTANT = 3


@dataclass(frozen=True)
class StakeSettings:
    errors: StakeErrors
    tolerance: float = 20 * MM
    factor: float = 2.0  # this many position errors must fit within the tolerance
    method: Method | None = None  # None: the best
    sight: Sight = Sight.BETTER_END
    reach: float = np.inf  # the longest distance that can be laid off
    on_line: float = 1 * MM  # the largest offset that alignment may neglect
    scale: float = 1.0  # grid length ÷ ground length


@dataclass(frozen=True)
class Option:
    """One way of setting out each point, in metres on the ground. Where there is none, NONE and NaN."""

    method: Indices
    setup: Indices
    along: Floats
    offset: Floats
    base: Floats
    sd: Floats

    @property
    def possible(self) -> Flags:
        return self.setup != NONE

    @property
    def distance(self) -> Floats:
        return np.hypot(self.along, self.offset)

    @property
    def angle(self) -> Floats:
        """Clockwise from the backsight."""
        return np.arctan2(self.offset, self.along) % (2 * np.pi)

    @property
    def check(self) -> Floats:
        """The distance from the backsight."""
        return np.hypot(self.base - self.along, self.offset)


@dataclass(frozen=True)
class Stakeout:
    """Arrays have an entry for each row of the design points."""

    names: list[str]
    places: Floats
    heights: Floats
    unit: float  # metres per coordinate unit
    setups: Setups
    settings: StakeSettings
    options: list[Option]  # by Method
    chosen: Option

    def passes(self, option: Option) -> Flags:
        return self.settings.factor * option.sd <= self.settings.tolerance

    @property
    def failed(self) -> Flags:
        return self.chosen.possible & ~self.passes(self.chosen)

    @property
    def offset_variances(self) -> OffsetVariances:
        """At the best setup for offsets."""
        option = self.options[Method.OFFSETS]
        return offset_variances(option.along, option.offset, option.base, self.settings.errors)

    @property
    def sighted(self) -> Indices:
        """The station or backsight from which each right angle is turned; NONE for a distant mark."""
        setup, sight, variances = self.options[Method.OFFSETS].setup, self.settings.sight, self.offset_variances
        if sight == Sight.DISTANT:
            return np.full(len(setup), NONE, np.int64)
        on_station = _offsets(variances, sight) == variances.sight_a
        if sight != Sight.STATION:
            # On the line itself both ends give one error, and the farther is the one to sight.
            option = self.options[Method.OFFSETS]
            farther = (sight == Sight.BETTER_END) & (np.abs(option.along) > np.abs(option.base - option.along))
            on_station &= (variances.sight_a != variances.sight_b) | farther
        return np.where(on_station, self.setups.station[setup], self.setups.backsight[setup])


def plan_stakeout(
    design: Design, setups: Setups, unit: float, settings: StakeSettings, log: Log | None = None
) -> Stakeout:
    log = log or Log()
    if settings.tolerance <= 0:
        raise InputError(tr("The tolerance must be greater than zero."))
    # With north real and east imaginary, an argument is a clockwise bearing.
    points, ends = design.places @ [1j, 1] / settings.scale, setups.places @ [1j, 1] / settings.scale
    station, line = ends[setups.station], ends[setups.backsight] - ends[setups.station]
    base = np.abs(line)
    best = np.empty((len(Method), len(points)), np.int64)
    variance = np.empty(best.shape)
    step = max(BLOCK // len(setups), 1)
    for start in range(0, len(points), step):
        log.progress(0.2 + 0.5 * start / len(points))
        rows = slice(start, start + step)
        local = (points[rows, None] - station) * base / line
        every = _variances(local.real, local.imag, base, settings)
        variance[:, rows] = every.min(axis=2)
        # Of equal setups, the one with the longest base is the least hurt by centring.
        best[:, rows] = np.where(every <= variance[:, rows, None] * (1 + TIE), base, 0.0).argmax(axis=2)

    def option(method: Indices) -> Option:
        least, setup = (values[method, np.arange(len(points))] for values in (variance, best))
        blank = np.where(np.isfinite(least), 1.0, np.nan)
        local = (points - station[setup]) * base[setup] / line[setup] * blank
        found = np.where(np.isfinite(least), setup, NONE)
        return Option(method, found, local.real, local.imag, base[setup] * blank, np.sqrt(least) * blank)

    options = [option(np.full(len(points), method)) for method in Method]
    chosen = option(_best_method(variance)) if settings.method is None else options[settings.method]
    return Stakeout(design.names, design.places, design.heights, unit, setups, settings, options, chosen)


def _variances(along: Floats, offset: Floats, base: Floats, settings: StakeSettings) -> Floats:
    """By method, point and setup. Infinite where the method cannot be used."""
    distance, errors = np.hypot(along, offset), settings.errors
    in_reach = distance <= settings.reach
    offsets = _offsets(offset_variances(along, offset, base, errors), settings.sight)
    by_method = [
        np.where(in_reach, polar_variance(along, offset, base, errors), np.inf),
        np.where(np.maximum(np.abs(along), np.abs(offset)) <= settings.reach, offsets, np.inf),
        np.where(
            in_reach & (np.abs(offset) <= settings.on_line), alignment_variance(along, offset, base, errors), np.inf
        ),
    ]
    return np.where(np.isnan(by_method) | (distance < SAME_PLACE), np.inf, by_method)


def _offsets(variances: OffsetVariances, sight: Sight) -> Floats:
    return (np.fmin(variances.sight_a, variances.sight_b), variances.sight_a, variances.sight_b, variances.gozhiy)[
        sight
    ]


def _best_method(variance: Floats) -> Indices:
    """Of equal methods, the one with the least field work."""
    simplest_first = np.array([Method.ALIGNMENT, Method.POLAR, Method.OFFSETS])
    return simplest_first[(variance[simplest_first] <= variance.min(axis=0) * (1 + TIE)).argmax(axis=0)]
