"""Closures as tables with geometry. Misclosures are in mm and arcseconds, lengths in the coordinates' unit."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial
from typing import Any

from ...network.messages import tr
from ...network.table import IN_ARCSECONDS, IN_MM, Figure, Table, angles_in, lengths_in
from ...network.units import ARCSECOND, MM, length_name
from ...traverses.closure import Closed
from ...traverses.closure_check import ClosureCheck
from ...traverses.sheet import Sheet
from ...traverses.tolerances import figure_names
from .closure_text import closed_on, fault_text, level_remark, status_names
from .traverse_list import orientation, unit_cell

_PASSED = {"passed": True, "partial": True, "unchecked": None, "layout": False, "failed": False}


def _listed(check: ClosureCheck, stations: list[int]) -> str | None:
    return ";".join(check.network.points.ids[point] for point in stations) or None


def _role(check: ClosureCheck, end: int, result: Closed) -> str | None:
    return check.found.role(result.traverse.stations, end) if result.traverse.stations else None


def _oriented(check: ClosureCheck, result: Closed) -> str | None:
    stations, is_oriented = result.traverse.stations, check.found.means.is_oriented
    return orientation(is_oriented(*stations[:2]), is_oriented(*stations[:-3:-1])) if stations else None


def closure_table(check: ClosureCheck) -> Table:
    """A row per traverse. The user's own lines keep their geometry and attributes."""
    results, unit = check.traverses, check.places.unit
    table = Table(geometry="line", kept=None if check.lines is None else check.lines.kept)
    if table.kept is None:
        table.shapes = [check.places.shape(one.traverse.stations) or None for one in results]
    lengths = {"unit": length_name(unit)}

    def own(name: str, kind: type | Figure, alias: str, value: Callable[[Closed], Any]) -> None:
        cells = [value(one) for one in results]
        # The output of Find traverses already holds some of these columns.
        if not (check.lines is not None and table.kept and check.lines.columns.get(name) == cells):
            table.add(name, kind, alias, cells)

    def computed(name: str, kind: type | Figure, alias: str, value: Callable[[Sheet], Any], size: float = MM) -> None:
        cells = [value(one.sheet) if one.sheet else None for one in results]
        table.add(name, kind, alias, [None if cell is None else cell / size for cell in cells])

    def limit(name: str, kind: type | Figure, alias: str, test: str, size: float = 1.0) -> None:
        table.add(name, kind, alias, [one.limits[test].limit / size if test in one.limits else None for one in results])

    own("name", str, tr("Traverse"), lambda one: one.traverse.name)
    own("status", str, tr("Status"), lambda one: one.status)
    own("passed", bool, tr("No limit fails"), lambda one: _PASSED[one.status])
    own("exceeded", str, tr("Limits that fail"), lambda one: " ".join(one.broken) or None)
    own("kind", str, tr("Kind"), lambda one: one.kind or None)
    own("stations", str, tr("Stations"), lambda one: _listed(check, one.traverse.stations))
    for name, alias, end in (("start_on", tr("Starts on"), 0), ("end_on", tr("Ends on"), -1)):
        own(name, str, alias, partial(_role, check, end))
    own("oriented", str, tr("Oriented ends"), partial(_oriented, check))
    own("closed_on", str, tr("Closed against"), lambda one: closed_on(check, one) or None)
    own("route", str, tr("Route of the misclosures"), lambda one: one.sheet and _listed(check, one.sheet.stations))
    own(
        "route_ori",
        str,
        tr("Oriented ends of the route"),
        lambda one: one.sheet and orientation(bool(one.sheet.whole.start), bool(one.sheet.whole.end)),
    )
    computed(
        "route_len",
        lengths_in(lengths["unit"]),
        tr("Length of the route ({unit})", **lengths),
        lambda sheet: sheet.length,
        unit,
    )
    own(
        "n_angles",
        int,
        tr("Angles in the closure"),
        lambda one: len(one.sheet.whole.shared) if one.sheet and one.sheet.angular is not None else None,
    )
    computed("f_angle", IN_ARCSECONDS, tr("Angular misclosure (″)"), lambda sheet: sheet.angular, ARCSECOND)
    limit("tol_angle", IN_ARCSECONDS, tr("Allowed angular misclosure (″)"), "angular")
    computed(
        "f_e", IN_MM, tr("Misclosure east (mm)"), lambda sheet: None if sheet.linear is None else sheet.linear.imag
    )
    computed(
        "f_n", IN_MM, tr("Misclosure north (mm)"), lambda sheet: None if sheet.linear is None else sheet.linear.real
    )
    computed("f_along", IN_MM, tr("Misclosure along (mm)"), lambda sheet: sheet.along)
    computed("f_across", IN_MM, tr("Misclosure across, to the right (mm)"), lambda sheet: sheet.across)
    computed(
        "f_linear",
        IN_MM,
        tr("Linear misclosure (mm)"),
        lambda sheet: None if sheet.linear is None else abs(sheet.linear),
    )
    limit("tol_linear", IN_MM, tr("Allowed linear misclosure (mm)"), "linear")
    computed("relative", float, tr("Relative misclosure (1 : N)"), lambda sheet: sheet.relative, 1.0)
    limit("tol_rel", float, tr("Allowed relative misclosure (1 : N)"), "relative")
    own(
        "length",
        lengths_in(lengths["unit"]),
        tr("Length ({unit})", **lengths),
        lambda one: sum(one.sides) / unit or None,
    )
    limit("tol_length", lengths_in(lengths["unit"]), tr("Allowed length ({unit})", **lengths), "length", unit / 1000)
    own("n_sides", int, tr("Sides"), lambda one: len(one.sides) or None)
    limit("tol_sides", float, tr("Allowed sides"), "sides")
    own(
        "shortest",
        lengths_in(lengths["unit"]),
        tr("Shortest side ({unit})", **lengths),
        lambda one: min(one.sides, default=0) / unit or None,
    )
    limit("tol_short", lengths_in(lengths["unit"]), tr("Allowed shortest side ({unit})", **lengths), "shortest", unit)
    own(
        "longest",
        lengths_in(lengths["unit"]),
        tr("Longest side ({unit})", **lengths),
        lambda one: max(one.sides, default=0) / unit or None,
    )
    limit("tol_long", lengths_in(lengths["unit"]), tr("Allowed longest side ({unit})", **lengths), "longest", unit)
    own("fault", str, tr("Likely fault"), lambda one: fault_text(check, one) or None)
    own("remarks", str, tr("Remarks"), lambda one: " ".join(one.doubts + one.remarks) or None)
    own("tol_class", str, tr("Tolerance class"), lambda one: check.traverse_class.name)
    own("len_unit", str, tr("Unit of length"), lambda one: unit_cell(unit))
    return table


def distinct_sheets(check: ClosureCheck) -> list[list[Closed]]:
    """The traverses that have a sheet, grouped by its route, from whichever end or station it is run."""
    groups: dict[frozenset[frozenset[int]], list[Closed]] = {}
    for result in check.traverses:
        if result.sheet:
            stations = result.sheet.stations
            groups.setdefault(frozenset(map(frozenset, zip(stations, stations[1:]))), []).append(result)
    return list(groups.values())


def sheet_rows(check: ClosureCheck, group: list[Closed]) -> list[dict[str, Any]]:
    """A row per station, with the side that leaves it. Angles are in radians; the rest is as in the layer."""
    sheet, faults, unit = group[0].sheet, group[0].faults or [], check.places.unit
    if sheet is None:
        return []
    oriented = sheet.start or sheet.end or sheet.required or sheet.is_loop
    suspects = {(fault.kind, fault.at - sheet.offset) for fault in faults[:1]}
    worst = max((one.status for one in group), key=list(status_names()).index)
    rows = []
    for at, point in enumerate(sheet.stations):
        angle, place = sheet.angles[at], sheet.places[at] / unit
        row: dict[str, Any] = {
            "traverse": ";".join(one.traverse.name for one in group),
            "seq": at + 1,
            "id": check.network.points.ids[point],
            "role": "control" if at in (0, len(sheet.sides)) and point in check.found.means.control else "new",
            "angle": angle and angle.value,
            "v_angle": sheet.corrections[at] / ARCSECOND if sheet.angular is not None and at in sheet.shared else None,
            "suspect": next((kind for kind in ("angle", "side") if (kind, at) in suspects), None),
            "status": worst,
        }
        if sheet.on_control:
            row.update(e=place.imag, n=place.real)
        if at < len(sheet.sides):
            row["distance"] = sheet.sides[at].value / unit
            if oriented:
                row.update(azimuth=sheet.bearings[at], d_e=sheet.steps[at].imag / unit, d_n=sheet.steps[at].real / unit)
            if sheet.linear is not None:
                row.update(v_e=sheet.shifts[at].imag / MM, v_n=sheet.shifts[at].real / MM)
        rows.append(row)
    return rows


def sheet_table(check: ClosureCheck) -> Table:
    """A station whose sheet does not stand on control has no e and n, and is drawn at its approximate place."""
    rows, shapes, seen = [], [], set()
    for group in distinct_sheets(check):
        for point, row in zip(group[0].sheet.stations if group[0].sheet else [], sheet_rows(check, group)):
            rows.append({**row, "first": point not in seen})
            seen.add(point)
            shapes.append([(row["e"], row["n"])] if "e" in row else check.places.shape([point]))
    angle_name, angle_size = check.network.units.shown_angle
    units = {"unit": length_name(check.places.unit), "angle": angle_name}
    table = Table(geometry="point", shapes=shapes)
    for name, kind, alias in (
        ("traverse", str, tr("Traverse")),
        ("seq", int, tr("Order")),
        ("id", str, tr("Station")),
        ("role", str, tr("Role")),
        ("e", lengths_in(units["unit"]), tr("East by the compass rule ({unit})", **units)),
        ("n", lengths_in(units["unit"]), tr("North by the compass rule ({unit})", **units)),
        ("angle", angles_in(units["angle"]), tr("Left angle ({angle})", **units)),
        ("v_angle", IN_ARCSECONDS, tr("Correction to the angle (″)")),
        ("azimuth", angles_in(units["angle"]), tr("Azimuth to the next station ({angle})", **units)),
        ("distance", lengths_in(units["unit"]), tr("Side to the next station ({unit})", **units)),
        ("d_e", lengths_in(units["unit"]), tr("Δ east ({unit})", **units)),
        ("v_e", IN_MM, tr("Correction east (mm)")),
        ("d_n", lengths_in(units["unit"]), tr("Δ north ({unit})", **units)),
        ("v_n", IN_MM, tr("Correction north (mm)")),
        ("suspect", str, tr("Likely fault here")),
        ("status", str, tr("Worst status of its traverses")),
        ("first", bool, tr("First row of this station")),
    ):
        cells = [row.get(name) for row in rows]
        is_angle = name in ("angle", "azimuth")
        table.add(name, kind, alias, [cell and cell / angle_size for cell in cells] if is_angle else cells)
    return table


def levelling_table(check: ClosureCheck) -> Table:
    results, at = check.levelling, check.places.at
    routes = [[point for point in one.stations if point in at] for one in results]
    table = Table(
        geometry="line", shapes=[check.places.shape(route) if len(set(route)) > 1 else None for route in routes]
    )
    table.add("name", str, tr("Line or loop"), [f"L{number + 1}" for number in range(len(results))])
    table.add("status", str, tr("Status"), [one.status for one in results])
    table.add("passed", bool, tr("Within tolerance"), [_PASSED[one.status] for one in results])
    table.add("kind", str, tr("Kind"), [one.kind for one in results])
    table.add("stations", str, tr("Points"), [_listed(check, one.stations) for one in results])
    table.add("length_km", float, tr("Levelled length (km)"), [one.total.km for one in results])
    table.add("n_setups", float, tr("Setups"), [one.total.setups for one in results])
    table.add("misclosure", IN_MM, tr("Misclosure (mm)"), [one.misclosure / MM for one in results])
    table.add("tolerance", IN_MM, tr("Tolerance (mm)"), [one.tolerance / MM for one in results])
    table.add("figure", str, tr("Figure of the class"), [one.rule or None for one in results])
    per_km = [one.misclosure / MM / math.sqrt(one.total.km) for one in results]
    table.add("mis_per_km", IN_MM, tr("Misclosure ÷ √km (mm)"), per_km)
    table.add("remarks", str, tr("Remarks"), [level_remark(check, one) or None for one in results])
    table.add("tol_class", str, tr("Tolerance class"), [check.level_class.name] * len(results))
    return table


def tolerance_table(check: ClosureCheck) -> Table:
    """The figures that were used."""
    classes = [check.traverse_class] * bool(check.traverses) + [check.level_class] * bool(check.levelling)
    rows = [(one, figure) for one in classes for figure in figure_names(one.group) if figure in one.figures]
    table = Table()
    table.add("tol_class", str, tr("Tolerance class"), [one.name for one, _ in rows])
    table.add("figure", str, tr("Quantity"), [figure for _, figure in rows])
    table.add("meaning", str, tr("Meaning"), [figure_names(one.group)[figure] for one, figure in rows])
    table.add("value", Figure("", 4), tr("Value"), [one.figures[figure] for one, figure in rows])
    table.add("mark", str, tr("Mark"), [one.marks.get(figure) for one, figure in rows])
    sources = [None if one.marks.get(figure) == "own" else one.source or None for one, figure in rows]
    table.add("source", str, tr("Source"), sources)
    return table
