"""Level setups joined into sections, across the turning points whose names mean nothing."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import replace

from ...network.messages import Log, listing, tr
from .field_book import Section

SAME_POINT = 0.02  # metres: a loop that misses by more does not return to the same point
_NUMBERED = re.compile(r"(|.*\D)(\d{1,9})")


def reused_names(sections: list[Section], kept: set[str], log: Log) -> set[str]:
    """Counted names (1, 2, 3 or TP1, TP2) that recur, if most of the loops that they would close fail."""
    visits = Counter(section.end for section in sections)
    visits.update(section.start for section in sections if not section.continues)
    passed = {section.start for section in sections if section.continues} - kept
    family = {}
    for section in sections:
        start, end = _NUMBERED.fullmatch(section.start), _NUMBERED.fullmatch(section.end)
        if start and end and start[1] == end[1] and abs(int(start[2]) - int(end[2])) == 1:
            family.update({start[0]: start[1], end[0]: end[1]})
    family = {name: prefix for name, prefix in family.items() if visits[name] > 1 and name in passed}
    loops: Counter[tuple[str, bool]] = Counter()
    heights = _Heights()
    for section in sections:
        miss = heights.join(section)
        if miss is not None:
            loops.update(
                {(family[name], abs(miss) > SAME_POINT) for name in (section.start, section.end) if name in family}
            )
    reused = {name for name, prefix in family.items() if loops[prefix, True] > loops[prefix, False]}
    if reused:
        text = tr(
            "The names {names} recur at different heights, so they are taken as turning points, and the sections run "
            "through them. If one is a benchmark, give it a name of its own or list it as control.",
            names=listing(name for name in visits if name in reused),
        )
        log.warn(text)
    bare = [name for name, prefix in family.items() if not prefix and name not in reused]
    if bare:
        text = tr(
            "The levelling passes {names} more than once, and each name is taken as one point. If the numbers were "
            "merely reused, list them as turning points.",
            names=listing(bare),
        )
        (log.note if loops["", False] else log.warn)(text)
    return reused


def joined(sections: list[Section], turning: set[str]) -> list[Section]:
    """The sections between the other points, followed each by its intermediate sights."""
    # A name given to both ends of a setup, or no name at all, is never a point.
    turning = turning | {""} | {section.end for section in sections if section.start == section.end and section.setups}
    runs: list[Section] = []
    for section in sections:
        if not (section.continues and section.start in turning):
            runs.append(replace(section))
        elif section.branches or (section.end == runs[-1].start and section.end not in turning):
            # An intermediate sight hangs on this turning point, or a loop needs a second point.
            runs[-1].end = name = f"{section.start}@{section.line}"
            runs.append(replace(section, start=name, branches=[replace(side, start=name) for side in section.branches]))
        else:
            run = runs[-1]
            run.end = section.end
            run.dh += section.dh
            run.length = run.length + section.length if run.length and section.length else None
            run.setups = (run.setups or 1) + (section.setups or 1)
    return [section for run in runs for section in (run, *run.branches)]


class _Heights:
    """Disjoint sets of points, each with its height above its parent."""

    def __init__(self) -> None:
        self.parents: dict[str, tuple[str, float]] = {}

    def _root(self, name: str) -> tuple[str, float]:
        path = []
        while name in self.parents:
            path.append(name)
            name = self.parents[name][0]
        height = 0.0
        for point in reversed(path):
            height += self.parents[point][1]
            self.parents[point] = name, height
        return name, height

    def join(self, section: Section) -> float | None:
        """The misclosure, if the section closes a loop."""
        (start, low), (end, high) = self._root(section.start), self._root(section.end)
        if start == end:
            return low + section.dh - high
        self.parents[end] = start, low + section.dh - high
        return None
