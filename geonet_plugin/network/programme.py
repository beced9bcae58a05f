"""What will be measured on the lines of a plan that hold no values."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

from .kinds import LENGTHS, Kind

# The order is that of the MEASURED parameter.
MEASURED = (
    (Kind.DIRECTION, Kind.DISTANCE),
    (Kind.DIRECTION,),
    (Kind.DISTANCE,),
    (Kind.DH,),
    (Kind.DIRECTION, Kind.DISTANCE, Kind.DH),
    (Kind.DIRECTION, Kind.SLOPE_DIST, Kind.ZENITH),
)


class Ends(IntEnum):
    """From which ends a line is measured. The order is that of the ENDS parameter."""

    BOTH = 0
    BOTH_FOR_ANGLES = 1
    FIRST = 2


@dataclass(frozen=True)
class Programme:
    kinds: tuple[Kind, ...] = MEASURED[0]
    ends: Ends = Ends.BOTH

    @property
    def reciprocal(self) -> tuple[Kind, ...]:
        """The kinds that are also measured from the far end."""
        angular = (Kind.DIRECTION, Kind.ZENITH)
        return ((*angular, *LENGTHS, Kind.DH), angular, ())[self.ends]
