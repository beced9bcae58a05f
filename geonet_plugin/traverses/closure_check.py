"""A whole check of closures: the traverses, found or given, and the levelling."""

from __future__ import annotations

from dataclasses import dataclass

from ..network.kinds import Kind
from ..network.messages import InputError, Log, NetworkError, tr
from ..network.model import H, Network
from .closure import Closed, close_traverses
from .finding import Found, find_traverses
from .levelling import Levelled, close_levelling
from .limits import control_misses
from .matching import matched, numbered
from .means import Means
from .placing import Places, place_stations
from .shape_lines import Lines, no_rows
from .spare_values import SpareValues
from .tolerances import ToleranceClass


@dataclass(frozen=True)
class ClosureCheck:
    found: Found
    places: Places
    traverses: list[Closed]
    levelling: list[Levelled]
    traverse_class: ToleranceClass
    level_class: ToleranceClass
    spare: SpareValues
    lines: Lines | None = None

    @property
    def network(self) -> Network:
        return self.found.means.network

    @property
    def failed(self) -> int:
        levelling = sum(one.status == "failed" for one in self.levelling)
        return sum(one.failed for one in self.traverses) + levelling + len(self.spare.clashes)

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
        tied.update(point for sheet in routes if control_misses(sheet, self.found.means) for point in sheet.stations)
        return list(
            dict.fromkeys(s.stations[0] for s in routes if s.stations[0] in control and s.stations[0] not in tied)
        )

    def untied_benchmarks(self) -> list[int]:
        """Benchmarks on levelling loops that no line compares with another benchmark."""
        held = self.network.points.control[:, H]
        tied = {end for one in self.levelling for end in one.benchmarks}
        looped = dict.fromkeys(point for one in self.levelling if one.kind == "loop" for point in one.stations)
        return [point for point in looped if held[point] and point not in tied]

    def loosely_oriented(self) -> list[Closed]:
        """Loops that one wrong connecting angle or azimuth would turn, with no misclosure to show it."""
        sheets = [one.sheet for one in self.traverses if one.sheet]
        tested = {value for sheet in sheets if sheet.required for value in sheet.whole.values()}

        def is_loose(one: Closed) -> bool:
            sheet = one.sheet
            if not (sheet and sheet.is_loop and sheet.start) or "control" in one.limits:
                return False
            if sheet.end and sheet.end.mark != sheet.start.mark:
                return False
            # The loop leaves and returns by one azimuth, which cancels, however well its angles are checked.
            angle_alone = sheet.is_ring and sheet.on_control and "orientation" not in one.limits
            marks = self.found.means.orientations(*sheet.stations[:2])
            common = set.intersection(*(set(mark.values if angle_alone else mark.azimuth.values) for mark in marks))
            closing = sheet.angles[-1]
            return not tested.issuperset(common.difference(closing.values if closing else ()))

        return list(filter(is_loose, self.traverses))


def check_closures(
    network: Network,
    traverse_class: ToleranceClass,
    level_class: ToleranceClass,
    log: Log,
    lines: Lines | None = None,
    measured: Network | None = None,
) -> ClosureCheck:
    """Without `lines` the traverses are found. `measured` is the network before its sloping sights were reduced."""
    found = find_traverses(Means(network), log)
    if lines is not None and not lines and found.traverses:
        raise InputError(no_rows(tr("Traverses")))
    log.progress(0.25)
    places = place_stations(found, log)
    traverses = numbered(found) if lines is None else matched(found, places, lines)
    closed = close_traverses(found, places, traverses, traverse_class, log)
    values = (measured or network).observations
    bare_rows = set(values.row[values.are(Kind.ZENITH) & ((values.hi == 0) | (values.ht == 0))].tolist())
    levelling = close_levelling(found.means, level_class, log, places.at, bare_rows)
    if not closed and not levelling:
        raise NetworkError(
            no_traverse() + " " + tr("There is no levelling either. Condition equations checks any network.")
        )
    spare = SpareValues(found, [one.sheet for one in closed if one.sheet], traverse_class, log)
    clashes: dict[int, list[str]] = {}
    for clash in spare.clashes:
        for point in clash.points:
            clashes.setdefault(point, []).append(clash.text)
    for one in closed:
        one.doubts += dict.fromkeys(text for point in one.traverse.stations for text in clashes.get(point, ())[:3])
    return ClosureCheck(found, places, closed, levelling, traverse_class, level_class, spare, lines)


def no_traverse() -> str:
    return tr(
        "No traverse was found: that needs horizontal distances, and angles or directions at the stations between them."
    )
