"""The shapes of an adjustment on a map, in coordinate units."""

from __future__ import annotations

from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ...adjustment.precision import Ellipses
from ...adjustment.result import Adjustment
from ...network.arrays import Floats
from ...network.kinds import Kind
from ...network.model import NONE, E, H, Observations
from ...network.table import Table
from ..plot import round_down
from ..verdict import percent

ELLIPSE_VERTICES = 48
ELLIPSE_SHARE = 0.3  # of a typical sight, for the larger ellipses
ARM_SHARE = 0.3  # of its sights, for the arms of an angle


class Drawing:
    def __init__(self, result: Adjustment, magnification: float = 0.0) -> None:
        """A `magnification` of 0 asks for one that suits the network."""
        self.result = result
        self._tables: dict[Callable[[Drawing], Table], Table] = {}
        self.unit = result.network.units.coordinate
        known = result.position[:, :H]
        self.places = np.where(np.isnan(known), result.network.points.rough[:, :H], known) / self.unit
        spans = np.linalg.norm(np.diff(self.places[result.precision.lines], axis=1)[:, 0], axis=1)
        self.typical_sight = float(np.median(spans)) if spans.any() else 100.0
        self.magnification = magnification or self._suitable_magnification()

    def table(self, make: Callable[[Drawing], Table]) -> Table:
        """Made once, for both its layer and the report."""
        if make not in self._tables:
            self._tables[make] = make(self)
        return self._tables[make]

    @property
    def caption(self) -> str:
        """Such as "×5000 (95 %)"."""
        return f"×{self.magnification:.10g} ({percent(self.result.settings.confidence)})"

    def _suitable_magnification(self) -> float:
        adjusted = self.result.in_plan
        axes, places, room = self.result.precision.ellipses.a[adjusted], self.places[adjusted], self.typical_sight
        if len(places) > 2:
            # New points may stand close together and still take long sights to the control.
            gaps = cKDTree(places).query(places, k=2)[0][:, 1]
            room = float(np.clip(2 * np.median(gaps), room / 10, room))
        large = float(np.percentile(axes, 90)) * self.result.ellipse_factor / self.unit if len(axes) else 0.0
        return round_down(min(max(ELLIPSE_SHARE * room / large, 1.0), 1e9)) if large else 1.0

    def outlines(self, ellipses: Ellipses, centres: Floats) -> Floats:
        """Closed rings of the confidence ellipses, magnified. A flat ellipse keeps a hair's width, to stay valid."""
        size = self.result.ellipse_factor * self.magnification / self.unit
        major = np.maximum(ellipses.a * size, 1e-4)
        minor = np.maximum(ellipses.b * size, 1e-3 * major)
        turn = np.arange(ELLIPSE_VERTICES + 1) % ELLIPSE_VERTICES * 2 * np.pi / ELLIPSE_VERTICES
        ring = (np.outer(major, np.cos(turn)) + 1j * np.outer(minor, np.sin(turn))) * np.exp(1j * ellipses.azimuth)[
            :, None
        ]
        return centres[:, None, :] + np.stack([ring.imag, ring.real], axis=2)

    def sights(self, values: Observations) -> list[Floats | None]:
        """A line per value: the sight itself, or the two short arms of an angle. None where an end has no place."""
        station = self.places[values.station]
        ends = []
        for point, mark in ((values.backsight, values.back_mark), (values.target, values.mark)):
            end = np.where((point == NONE)[:, None], np.nan, self.places[point])
            distant = np.flatnonzero(mark != NONE)
            bearing = np.pad(self.result.angles, (0, values.angle_count))[mark[distant]]
            bearing += np.pi * (values.station > point)[distant]
            end[distant] = station[distant] + self.typical_sight * np.column_stack([np.sin(bearing), np.cos(bearing)])
            ends.append(np.where(values.are(Kind.ANGLE)[:, None], station + ARM_SHARE * (end - station), end))
        lines = np.stack([ends[0], station, ends[1]], axis=1)
        first = np.where(values.are(Kind.ANGLE), 0, 1)
        drawn = ~np.isnan(lines[:, 1:, E]).any(axis=1) & ((first == 1) | ~np.isnan(lines[:, 0, E]))
        return [line[start:] if shown else None for line, start, shown in zip(lines, first.tolist(), drawn.tolist())]

    def dots(self, points: Floats) -> list[Floats | None]:
        return [None if np.isnan(place[0, E]) else place for place in self.places[points][:, None, :]]
