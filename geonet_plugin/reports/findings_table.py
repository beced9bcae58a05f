"""Findings as a layer, each drawn where it lies."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence

from ..network.findings import Finding, as_finding
from ..network.messages import tr
from ..network.table import Figure, Table

Places = Mapping[str, Sequence[float]]  # east and north in map units, by name
SEVERITIES = ("error", "warning", "note")


def in_order(findings: Iterable[str]) -> list[Finding]:
    """The causes by rank, and then the rest by severity."""
    found = map(as_finding, dict.fromkeys(findings))
    return sorted(found, key=lambda one: (one.rank or math.inf, SEVERITIES.index(one.severity)))


def findings_table(findings: Iterable[str], places: Places) -> Table:
    rows = in_order(findings)
    table = Table(geometry="point", shapes=[_place(one, places) for one in rows])
    table.add("code", str, tr("Code"), [one.code for one in rows])
    table.add("severity", str, tr("Severity"), [one.severity for one in rows])
    table.add("rank", int, tr("Rank of the cause"), [one.rank for one in rows])
    table.add("points", str, tr("Points"), [";".join(one.points) or None for one in rows])
    table.add("rows", str, tr("Rows of the input"), [";".join(map(str, one.rows)) or None for one in rows])
    table.add("size", Figure("", 1), tr("Size of the mistake"), [one.size for one in rows])
    table.add("unit", str, tr("Unit"), [one.unit or None for one in rows])
    table.add("text", str, tr("Finding"), [one.text for one in rows])
    table.add("remedy", str, tr("Remedy"), [one.remedy or None for one in rows])
    return table


def _place(finding: Finding, places: Places) -> list[tuple[float, float]] | None:
    """On its first point; that of a single sight a third of the way along it, so that it shows which."""
    if finding.place:
        return [finding.place]
    known = [places[name] for name in finding.points if name in places and not math.isnan(places[name][0])]
    if not known:
        return None
    (east, north), (to_east, to_north) = known[0][:2], known[len(known) == 2 and len(finding.rows) == 1][:2]
    return [(float(east + (to_east - east) / 3), float(north + (to_north - north) / 3))]
