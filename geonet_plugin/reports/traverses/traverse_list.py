"""The traverses that were found, as a table of polylines and a verdict."""

from __future__ import annotations

from collections import Counter

from ...network.messages import listing, tr
from ...network.table import Table, lengths_in
from ...network.units import LENGTH_UNITS, length_name
from ...traverses.closure_check import no_traverse
from ...traverses.finding import Found
from ...traverses.matching import numbered
from ...traverses.placing import Places
from ..verdict import Verdict


def traverse_list(found: Found, places: Places) -> Table:
    means, routes = found.means, found.traverses
    ids, unit = means.network.points.ids, places.unit
    table = Table(geometry="line", shapes=[places.shape(route) for route in routes])
    starts = [means.orientations(*route[:2])[:1] for route in routes]
    ends = [means.orientations(*route[:-3:-1])[:1] for route in routes]
    table.add("name", str, tr("Traverse"), [traverse.name for traverse in numbered(found)])
    table.add("kind", str, tr("Kind"), [found.kind(route) for route in routes])
    table.add("stations", str, tr("Stations"), [";".join(ids[point] for point in route) for route in routes])
    table.add("start_on", str, tr("Starts on"), [found.role(route, 0) for route in routes])
    table.add("end_on", str, tr("Ends on"), [found.role(route, -1) for route in routes])
    table.add("oriented", str, tr("Oriented ends"), [orientation(bool(a), bool(b)) for a, b in zip(starts, ends)])
    table.add("backsight", str, tr("Mark at the start"), [ids[one[0].mark] if one else None for one in starts])
    table.add("foresight", str, tr("Mark at the end"), [ids[one[0].mark] if one else None for one in ends])
    table.add("n_sides", int, tr("Sides"), [len(route) - 1 for route in routes])
    lengths = [sum(means.sides[one][other].value for one, other in zip(route, route[1:])) / unit for route in routes]
    table.add("length", lengths_in(length_name(unit)), tr("Length ({unit})", unit=length_name(unit)), lengths)
    drawn = [
        "none" if shape is None else "compass" if places.firm.issuperset(route) else "approximate"
        for route, shape in zip(routes, table.shapes)
    ]
    table.add("drawn_by", str, tr("Source of the vertices"), drawn)
    table.add("len_unit", str, tr("Unit of length"), [unit_cell(unit)] * len(routes))
    return table


def unit_cell(metres: float) -> str | None:
    """What a field `len_unit` can say of this unit."""
    name = length_name(metres)
    return name if name in LENGTH_UNITS else None


def orientation(start: bool, end: bool) -> str:
    return (("none", "end"), ("start", "both"))[start][end]


def finding_verdict(found: Found, table: Table) -> Verdict:
    if not found.traverses:
        return Verdict("caution", no_traverse(), [])
    kinds = Counter(table.columns["kind"])
    headline = tr(
        "Traverses found: {count} (link {link}, loop {loop}, hanging {hanging}).",
        count=len(table),
        **{kind: kinds[kind] for kind in ("link", "loop", "hanging")},
    )
    undrawn = [name for name, shape in zip(table.columns["name"], table.shapes) if shape is None]
    if not undrawn:
        return Verdict("good", headline, [])
    text = tr(
        "The observations do not fix the position of {names}, so they have no line. Add an orientation, or give "
        "their stations rough positions in the points layer.",
        names=listing(undrawn),
    )
    return Verdict("caution", f"{headline} {text}", [])
