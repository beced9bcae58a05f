"""A whole check of closures: the traverses, found or given, and the levelling."""

from __future__ import annotations

from dataclasses import dataclass

from ..network.messages import Log, NetworkError, tr
from ..network.model import Network
from .closure import Closed, close_traverses
from .finding import Found, find_traverses
from .levelling import Levelled, close_levelling
from .matching import matched, numbered
from .means import Means
from .placing import Places, place_stations
from .shape_lines import Lines
from .tolerances import ToleranceClass


@dataclass(frozen=True)
class ClosureCheck:
    found: Found
    places: Places
    traverses: list[Closed]
    levelling: list[Levelled]
    traverse_class: ToleranceClass
    level_class: ToleranceClass
    lines: Lines | None = None

    @property
    def network(self) -> Network:
        return self.found.means.network

    @property
    def failed(self) -> int:
        return sum(one.failed for one in self.traverses) + sum(one.status == "failed" for one in self.levelling)

    @property
    def unchecked(self) -> int:
        return sum(one.status == "unchecked" for one in self.traverses) + sum(
            one.status == "unchecked" for one in self.levelling
        )

    def untied_control(self) -> list[int]:
        """Control points on traverses that no linear misclosure compares with another control point."""
        control = self.found.means.control
        routes = [one.sheet for one in self.traverses if one.sheet and one.sheet.linear is not None]
        tied = {sheet.stations[end] for sheet in routes if not sheet.is_loop for end in (0, -1)}
        return list(
            dict.fromkeys(s.stations[0] for s in routes if s.stations[0] in control and s.stations[0] not in tied)
        )


def check_closures(
    network: Network,
    traverse_class: ToleranceClass,
    level_class: ToleranceClass,
    log: Log,
    lines: Lines | None = None,
) -> ClosureCheck:
    """Without `lines` the traverses are found."""
    found = find_traverses(Means(network), log)
    log.progress(0.25)
    places = place_stations(found, log)
    traverses = numbered(found) if lines is None else matched(found, places, lines)
    closed = close_traverses(found, places, traverses, traverse_class, log)
    levelling = close_levelling(network, level_class, log, places.at)
    if not closed and not levelling:
        raise NetworkError(
            no_traverse() + " " + tr("There is no levelling either. Condition equations checks any network.")
        )
    return ClosureCheck(found, places, closed, levelling, traverse_class, level_class, lines)


def no_traverse() -> str:
    return tr(
        "No traverse was found: that needs horizontal distances, and angles or directions at the stations between them."
    )
