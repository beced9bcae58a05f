"""A network as arrays: its points, and one entry per measured value."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, fields, replace
from functools import cached_property
from typing import Any

import numpy as np

from .arrays import Flags, Floats, Indices, Sparse
from .instrument import Instrument
from .kinds import IN_HEIGHT, IN_PLAN, POSITIONS, Kind
from .messages import tr
from .units import Units

E, N, H = 0, 1, 2
NONE = -1


@dataclass(frozen=True)
class Points:
    """Arrays have a row per point and the columns east, north and height. NaN means not given."""

    ids: list[str]
    position: Floats
    control: Flags
    sd: Floats  # of weighted control
    datum: Flags
    drawn: Floats  # east and north at which a line's drawing ends

    def __len__(self) -> int:
        return len(self.ids)

    @property
    def held(self) -> Flags:
        return self.control & np.isnan(self.sd)

    @property
    def rough(self) -> Floats:
        """The given position, else the drawn one."""
        rough = self.position.copy()
        rough[:, :H] = np.where(np.isnan(rough[:, :H]), self.drawn, rough[:, :H])
        return rough

    def names(self, which: Indices | Flags) -> list[str]:
        return [self.ids[point] for point in np.arange(len(self))[which]]


@dataclass(frozen=True)
class Observations:
    """Parallel arrays with an entry per value. Points are indices into `Points`, or NONE.

    `setup`, `mark` and `back_mark` number the angular unknowns in one series: the orientation of a direction
    set, and the bearing of a line to a distant mark (from its lower-numbered point to its higher).
    """

    kind: Indices
    station: Indices
    target: Indices
    backsight: Indices
    value: Floats
    sd: Floats  # NaN: from the instrument model
    held: Flags
    row: Indices  # in the user's table, from 1; 0 for weighted control
    setup: Indices
    mark: Indices
    back_mark: Indices
    hi: Floats
    ht: Floats
    route_km: Floats  # what weights a levelled rise: NaN for a trigonometric one, and 0 if its length is unknown
    level_km: Floats  # of a levelled rise, if its row states, measures or draws it
    level_setups: Floats  # of a levelled rise, if its row states them
    reduction: Floats  # what `value` has gained since it was measured
    serial: Indices  # tells the values apart while some are left out

    @classmethod
    def of(cls, kind: Any, station: Any, **given: Any) -> Observations:
        """Build from arrays or single values; what is not given is empty."""
        station = np.asarray(station, dtype=np.int64)
        blank: dict[str, Any] = {
            **dict.fromkeys(("kind", "target", "backsight", "setup", "mark", "back_mark", "serial"), np.int64(NONE)),
            **dict.fromkeys(("value", "sd", "route_km", "level_km", "level_setups"), np.nan),
            "held": False,
            "row": np.int64(0),
            "hi": 0.0,
            "ht": 0.0,
            "reduction": 0.0,
        }
        given["kind"] = kind
        arrays = {name: np.full(len(station), empty) for name, empty in blank.items()}
        for name, values in given.items():
            arrays[name][:] = values
        return cls(station=station, **arrays)

    @classmethod
    def joined(cls, parts: list[Observations]) -> Observations:
        parts = parts or [cls.of(NONE, [])]
        return cls(**{f.name: np.concatenate([getattr(part, f.name) for part in parts]) for f in fields(cls)})

    def __len__(self) -> int:
        return len(self.kind)

    def __getitem__(self, which: Indices | Flags) -> Observations:
        return Observations(**{f.name: getattr(self, f.name)[which] for f in fields(self)})

    def corrected(self, change: Floats) -> Observations:
        return replace(self, value=self.value + change, reduction=self.reduction + change)

    def by_kind(self) -> Iterator[tuple[Kind, Indices]]:
        """Each kind that occurs, with the places of its values."""
        for kind in np.flatnonzero(np.bincount(self.kind)):
            yield Kind(kind), np.flatnonzero(self.kind == kind)

    def are(self, *kinds: Kind) -> Flags:
        wanted = np.zeros(len(Kind), bool)
        wanted[list(kinds)] = True
        return wanted[self.kind]

    @property
    def is_control(self) -> Flags:
        """The values that are coordinates of weighted control."""
        return (self.row == 0) & self.are(*POSITIONS)

    @property
    def small_units(self) -> Floats:
        """`Kind.small_unit` of each value."""
        return np.array([kind.small_unit for kind in Kind])[self.kind]

    @property
    def angle_count(self) -> int:
        """How many angular unknowns are numbered."""
        return 1 + max(int(series.max(initial=NONE)) for series in (self.setup, self.mark, self.back_mark))

    def plan_ends(self) -> Indices:
        """Station, target and backsight of each value, or NONE where it does not depend on that plan position."""
        target = np.where(self.mark == NONE, self.target, NONE)
        backsight = np.where(self.back_mark == NONE, self.backsight, NONE)
        station = np.where((self.mark == NONE) | (backsight != NONE), self.station, NONE)
        return np.where(self.are(*IN_PLAN)[:, None], np.column_stack([station, target, backsight]), NONE)

    def height_ends(self) -> Indices:
        """Station and target of each value, or NONE where it does not depend on that height."""
        return np.where(self.are(*IN_HEIGHT)[:, None], np.column_stack([self.station, self.target]), NONE)


@dataclass(frozen=True)
class LeftOut:
    """Values that take no part, and why."""

    values: Observations
    reason: str
    expected: bool = False  # the user asked for it, so it needs no warning


@dataclass(frozen=True)
class Network:
    points: Points
    observations: Observations
    instrument: Instrument = field(default_factory=Instrument)
    units: Units = field(default_factory=Units)
    correlations: Sparse | None = None  # symmetric, with an empty diagonal
    left_out: tuple[LeftOut, ...] = ()
    sources: tuple[str, ...] = ()  # the field file of each row, if the rows name several

    def without(self, unwanted: Flags, reason: str, expected: bool = False) -> Network:
        """Move values to `left_out`."""
        if not unwanted.any():
            return self
        kept = np.flatnonzero(~unwanted)
        return replace(
            self,
            observations=self.observations[kept],
            correlations=None if self.correlations is None else self.correlations[kept][:, kept],
            left_out=(*self.left_out, LeftOut(self.observations[unwanted], reason, expected)),
        )

    def numbered(self) -> Network:
        """With each value's place as its serial."""
        serial = np.arange(len(self.observations), dtype=np.int64)
        return replace(self, observations=replace(self.observations, serial=serial))

    def observed(self) -> Flags:
        """The coordinates on which some value depends, as east, north and height of each point."""
        return self._observed.copy()

    @cached_property
    def _observed(self) -> Flags:
        observed = np.zeros((len(self.points) + 1, 3), bool)  # the extra row takes NONE
        observed[self.observations.plan_ends(), :H] = True
        observed[self.observations.height_ends(), H] = True
        return observed[:-1]

    def touching(self, coordinates: Flags) -> Flags:
        """The values that depend on any of these coordinates."""
        plan, height = np.append(coordinates[:, :H].any(axis=1), False), np.append(coordinates[:, H], False)
        return plan[self.observations.plan_ends()].any(axis=1) | height[self.observations.height_ends()].any(axis=1)

    def describe(self, index: int) -> str:
        """Name one value for a message: "angle A – B – C (row 7)"."""
        values = self.observations
        ends = (values.backsight[index], values.station[index], values.target[index])
        text = Kind(values.kind[index]).field + " " + " – ".join(self.points.ids[end] for end in ends if end != NONE)
        return tr("{value} (row {row})", value=text, row=values.row[index]) if values.row[index] else text
