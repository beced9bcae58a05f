"""Which rows of a field book share one orientation of the circle."""

from __future__ import annotations

import bisect
from collections import Counter

from ...network.messages import Log, tr
from ...tables.cells import YES, Cells
from ..book.field_book import Reading, Setup
from ..book.rounds import rounds_of
from ..book.survey import Row

READING = ("direction", "zenith", "slope_dist", "distance", "hi", "ht")


def by_setup(sights: list[Row], cells: Cells) -> list[list[Row]]:
    """A return to a station, or another instrument height, starts a setup. Under one name in `setup` it takes both."""
    groups: list[list[Row]] = []
    latest: dict[tuple[str, str | None], list[Row]] = {}
    heights: dict[tuple[str, str | None], float | None] = {}
    again, occupied = [], None
    for sight in sights:
        key = sight["station"], sight.get("setup")
        hi, before = sight.get("hi"), heights.get(key)
        signs = sight["station"] != occupied, None not in (hi, before) and hi != before
        turned = "direction" in sight
        if key not in latest or (turned and (any(signs) if key[1] is None else all(signs))):
            groups.append([])
            again += [(latest[key], groups[-1])] if key in latest else []
            latest[key], heights[key] = groups[-1], None
        latest[key].append(sight)
        if turned:
            occupied, heights[key] = sight["station"], heights[key] if hi is None else hi
    lone = [later[0]["line"] - 1 for earlier, later in again if 1 in (_targets(earlier), _targets(later))]
    text = tr(
        "a return to the station, or another instrument height, starts a new setup here, and leaves a direction "
        "with no other to form an angle. If the instrument did not move, name the setup in a column “setup”."
    )
    cells.warn(lone, text)
    return groups


def _targets(sights: list[Row]) -> int:
    return len({sight["target"] for sight in sights if "direction" in sight})


def setup_of(sights: list[Row], values: tuple[str, ...] = READING) -> Setup:
    readings = [
        Reading(sight["target"], sight["line"], **{name: sight.get(name) for name in (*values, "face")})
        for sight in sights
    ]
    return Setup(sights[0]["station"], sights[0]["line"], readings=readings)


def number_setups(groups: list[list[Row]], log: Log) -> None:
    """Write `setup` and `face` into rows that are not averaged. Each setting of the circle is a setup."""
    counts: Counter[tuple[str, str]] = Counter()
    for sights in groups:
        # A direction that is left out may be a blunder, and so is no evidence.
        sound = [sight for sight in sights if not _is_left_out(sight)] or sights
        rounds = rounds_of(setup_of(sound, ("direction", "zenith")), log)
        for sight, reading in zip(sound, (reading for part in rounds for reading in part)):
            sight["face"] = reading.face
        starts = [part[0].line for part in rounds[1:]]
        name = sights[0].get("setup", "")
        key = sights[0]["station"], name
        for sight in sights:
            number = counts[key] + 1 + bisect.bisect_right(starts, sight["line"])
            sight["setup"] = name if name and number == 1 else f"{name}/{number}".lstrip("/")
        counts[key] += len(rounds)


def _is_left_out(sight: Row) -> bool:
    text = sight.get("exclude", "").lower()
    return text in YES or "direction" in text
