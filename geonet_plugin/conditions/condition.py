"""One condition: a quantity that must be zero, and where it lies."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum

from ..network.units import ARCSECOND, MM
from .quantities import Quantity

KINDS = (
    *("repeat", "figure", "horizon", "sum", "azimuth", "pole", "side", "base", "central", "quadrilateral"),
    *("coordinate", "closing_line", "levelling", "general"),
)


class Unit(Enum):
    """The unit in which a misclosure is shown, and its size in radians, metres or as a ratio."""

    ANGLE = ("arcsec", ARCSECOND)
    LENGTH = ("mm", MM)
    RATIO = ("ppm", 1e-6)

    def __init__(self, label: str, size: float) -> None:
        self.label = label
        self.size = size


Corner = tuple[int, int, int]  # an angle by its points, the vertex in the middle


@dataclass(frozen=True)
class Sines:
    """A sine-rule condition as it is written: s₁ · Π sin a ÷ (s₂ · Π sin b) = 1. A pole condition has no sides."""

    above: list[Corner]
    below: list[Corner]
    sides: Sequence[tuple[int, int]] = ()


@dataclass(eq=False)
class Condition:
    kind: str
    misclosure: Quantity  # computed − required
    unit: Unit
    route: list[int]  # the points, in the order in which they are drawn
    centre: int | None = None  # the station or pole
    axis: str = ""  # "e" or "n" of a coordinate condition; "length" or "angle" of a closing line
    sines: Sines | None = None
    checks: int | None = None  # the redundant value of an intersection, a resection or a general condition
    angle_sum: int | None = None  # in degrees: what the angles of a polygon or a station must add up to
    fitted_at: int | None = None  # the control point on the way, which gives a route its orientation and scale
