"""A sheet's misclosures and a traverse's layout, each beside its limit."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..network.units import ARCSECOND, MM
from .means import DISCORD, Means
from .sheet import Sheet
from .tolerances import ToleranceClass

CLOSURES = ("angular", "relative", "linear")
MISCLOSURES = (*CLOSURES, "orientation", "control")
ROUNDING = 1e-9  # a figure exactly on its limit passes


@dataclass(frozen=True)
class Limit:
    """One test. The value and the limit are in the figure's unit (″, mm, N, km or m)."""

    test: str  # one of MISCLOSURES, or length, sides, shortest or longest
    value: float
    limit: float

    @property
    def broken(self) -> bool:
        if self.test in ("relative", "shortest"):
            return self.value < self.limit * (1 - ROUNDING)
        return abs(self.value) > self.limit * (1 + ROUNDING)


def layout_limits(sides: list[float], length_figure: str, tolerances: ToleranceClass) -> dict[str, Limit]:
    figures = tolerances.figures
    tests = (
        ("length", sum(sides) / 1000, figures.get(length_figure, figures.get("length_km"))),
        ("sides", len(sides), figures.get("sides")),
        ("shortest", min(sides), figures.get("shortest_m")),
        ("longest", max(sides), figures.get("longest_m")),
    )
    return {test: Limit(test, value, limit) for test, value, limit in tests if limit}


def misclosure_limits(sheet: Sheet, means: Means, tolerances: ToleranceClass) -> dict[str, Limit]:
    figures, limits = tolerances.figures, []
    angular = tolerances.angular(len(sheet.whole.shared), len(sheet.whole.sides))
    if sheet.angular is not None and angular:
        limits.append(Limit("angular", sheet.angular / ARCSECOND, angular))
    if sheet.relative is not None and "relative" in figures:
        limits.append(Limit("relative", sheet.relative, figures["relative"]))
    if sheet.linear is not None and "linear" in figures:
        limits.append(Limit("linear", abs(sheet.linear) / MM, figures["linear"] * math.sqrt(sheet.length / 1000)))
    if connection := sheet.whole.connection:
        chance = DISCORD * math.sqrt(connection.variance) / ARCSECOND
        limits.append(Limit("orientation", connection.value / ARCSECOND, max(chance, angular or 0.0)))
    misses, linear = control_misses(sheet, means), tolerances.linear(sheet.length)
    if misses and linear:
        limits.append(Limit("control", max(misses.values()) / MM, linear / MM))
    return {limit.test: limit for limit in limits}


def control_misses(sheet: Sheet, means: Means) -> dict[int, float]:
    """Control that a user's line passes through is not held, so the line must come near it by itself.

    A sheet that does not stand on control can still compare its distance from the first control point.
    """
    met = [
        (point, place, means.control[point])
        for point, place in dict(zip(sheet.stations, sheet.places)).items()
        if point in means.control
    ]
    if sheet.on_control:
        ends = sheet.stations[0], sheet.stations[-1]
        return {point: abs(place - known) for point, place, known in met if point not in ends}
    return {point: abs(abs(place - met[0][1]) - abs(known - met[0][2])) for point, place, known in met[1:]}
