"""The HTML report of closures, with the classic computation sheet of each traverse."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...network.messages import Log, listing, tr
from ...network.units import ARCSECOND, CC, MM, AngleUnit, format_angle, length_name
from ...traverses.closure import Closed
from ...traverses.closure_check import ClosureCheck
from ...traverses.limits import MISCLOSURES
from ...traverses.means import Orientation
from ...traverses.sheet import Sheet
from ...traverses.tolerances import figure_names
from ..network_plan import network_plan
from ..page import MOST_ROWS, Markup, cut_note, grid, markup, note, number, section, tag
from ..plot import AMBER, ELLIPSE, GREEN, INK, SUSPECT, VIOLET, Plot
from ..run import Run, report
from . import closure_tables as tables
from . import closure_text as words
from .closure_verdict import closure_verdict

MOST_SHEETS, MOST_DRAWN = 200, 5000


def closure_report(check: ClosureCheck, log: Log, run: Run | None = None) -> str:
    order = list(reversed(words.status_names()))
    results = check.traverses
    if len(results) > MOST_ROWS:
        results = sorted(results, key=lambda one: order.index(one.status))[:MOST_ROWS]
    groups = tables.distinct_sheets(check)
    shown = sorted(groups, key=lambda group: not any(one.failed for one in group))[:MOST_SHEETS]
    sections = [
        section(tr("Plan"), _plan(check) if results else None),
        section(tr("Traverses"), _overview(check, results), cut_note(MOST_ROWS, len(check.traverses))),
        section(tr("Levelling"), _levelling(check), cut_note(MOST_ROWS, len(check.levelling))),
        section(tr("Tolerances used"), _tolerances(check)),
        section(
            tr("Computation sheets"),
            _conventions() if shown else None,
            [_sheet(check, group) for group in shown],
            cut_note(MOST_SHEETS, len(groups)),
        ),
    ]
    return report(tr("Traverse and levelling closure"), closure_verdict(check), sections, log, run)


def _plan(check: ClosureCheck) -> Markup:
    places = np.full((len(check.network.points), 2), np.nan)
    places[list(check.places.at)] = np.reshape(check.places.shape(list(check.places.at)) or [], (-1, 2))
    colours = {"passed": GREEN, "partial": ELLIPSE, "unchecked": VIOLET, "layout": AMBER, "failed": SUSPECT}

    def overlay(plot: Plot, weight: float) -> None:
        for status, label in words.status_names().items():
            shapes = [check.places.shape(one.traverse.stations) for one in check.traverses if one.status == status]
            drawn = [np.array(shape) for shape in shapes if shape][:MOST_DRAWN]
            plot.lines(drawn, label.lower(), colours[status], 2.2 * weight)
        faults = [words.fault_stations(one, one.faults[0]) for one in check.traverses if one.faults]
        marked = [np.array(shape * 2) for shape in map(check.places.shape, faults[:MOST_DRAWN]) if shape]
        plot.alerts(marked, tr("likely fault"), INK, 1.6 * weight)

    return network_plan(check.network, places, overlay)


def _overview(check: ClosureCheck, results: list[Closed]) -> Markup:
    unit, statuses, kinds = check.places.unit, words.status_names(), words.kind_names()
    rows = []
    for result in results:
        sheet, stations, angular = result.sheet, result.traverse.stations, result.limits.get("angular")
        rows.append(
            [
                result.traverse.name + (" *" if result.is_extended else ""),
                words.path(check, [stations[0], stations[-1]]).replace(" ", "\u00a0") if stations else "",
                kinds.get(result.kind),
                len(result.sides) or "",
                number(sum(result.sides) / unit or None, 1),
                _scaled(sheet.angular if sheet else None, ARCSECOND),
                number(angular.limit if angular else None, 1),
                _scaled(sheet.along if sheet else None, MM),
                _scaled(sheet.across if sheet else None, MM),
                number(abs(sheet.linear) / MM if sheet and sheet.linear is not None else None, 1),
                words.ratio(sheet.relative if sheet else None),
                statuses[result.status] + ("" if sheet else ". " + " ".join(result.remarks)),
            ]
        )
    headers = [
        tr("Traverse"),
        tr("Ends"),
        tr("Kind"),
        tr("Sides"),
        tr("Length ({unit})", unit=length_name(unit)),
        tr("Angular (″)"),
        tr("Allowed (″)"),
        tr("Along (mm)"),
        tr("Across (mm)"),
        tr("Linear (mm)"),
        tr("Relative"),
        tr("Verdict"),
    ]
    footnote = tr(
        "* Has an end off control, such as a junction. The misclosures are those of a whole route through it, to "
        "control or round a loop, which its sheet shows. A fault anywhere on that route makes it fail. "
        "Signs follow each traverse's own direction, which may oppose that of a shared sheet."
    )
    table = grid(headers, rows, (0, 1, 2, 11), [result.failed for result in results])
    return markup([table, note(footnote) if any(result.is_extended for result in results) else None])


def _scaled(value: float | None, size: float) -> str:
    return number(None if value is None else value / size, 1, "+")


def _levelling(check: ClosureCheck) -> Markup:
    pairs = sorted(
        zip(tables.levelling_table(check).rows(), check.levelling), key=lambda pair: pair[1].status != "failed"
    )
    statuses, kinds = words.status_names(), words.kind_names()
    rows = [
        [
            row["name"],
            kinds[result.kind],
            words.path(check, result.stations),
            number(row["length_km"], 3),
            number(row["n_setups"], 0),
            number(row["misclosure"], 1, "+"),
            number(row["tolerance"], 1),
            ". ".join(filter(None, [statuses[result.status], row["remarks"]])),
        ]
        for row, result in pairs[:MOST_ROWS]
    ]
    headers = [
        tr("No."),
        tr("Kind"),
        tr("Points"),
        tr("Length (km)"),
        tr("Setups"),
        tr("Misclosure (mm)"),
        tr("Allowed (mm)"),
        tr("Verdict"),
    ]
    return grid(headers, rows, (0, 1, 2, 7), [result.status == "failed" for _, result in pairs[:MOST_ROWS]])


def _tolerances(check: ClosureCheck) -> Markup:
    marks = {
        "unconfirmed": tr("unconfirmed: not checked against the standard"),
        "second_hand": tr("unconfirmed: quoted at second hand"),
        "own": tr("your own value"),
    }
    parts = []
    for one, results in ((check.traverse_class, check.traverses), (check.level_class, check.levelling)):
        if results:
            names = figure_names(one.group)
            rows = [
                [names[name], f"{one.figures[name]:.10g}", marks.get(one.marks.get(name, ""))]
                for name in names
                if name in one.figures
            ]
            title = tr("Traverses") if one.group == "traverse" else tr("Levelling")
            parts += [
                tag("p", tag("strong", f"{title}: {one.title}"), f" ({one.source})" if one.source else ""),
                grid([tr("Limit"), tr("Value"), tr("Note")], rows, (0, 2)),
            ]
    return markup(parts)


def _conventions() -> Markup:
    return note(
        tr(
            "Angles lie on the left, and repeats are averaged. A misclosure is computed minus required. The "
            "angular one "
            "is shared equally between the angles; what then remains is shared between the sides by their length "
            "(the compass rule). Each row holds the side that leaves its station. For final coordinates, use Adjust "
            "network."
        )
    )


def _sheet(check: ClosureCheck, group: list[Closed]) -> Markup:
    result, sheet = group[0], group[0].sheet
    if sheet is None:
        return Markup()
    title = f"{listing((one.traverse.name for one in group), 8)}: {words.path(check, sheet.stations, 8)}"
    texts = [words.closed_on(check, result), *dict.fromkeys(text for one in group for text in one.doubts + one.remarks)]
    if not sheet.on_control:
        texts.append(tr("The sheet has no coordinates: they need a control point with an orientation, or two."))
    fault = words.fault_text(check, result)
    return markup(
        [
            tag("h3", title, style="margin:1.6em 0 .2em;break-after:avoid"),
            note(" ".join(filter(None, texts))),
            tag("p", tag("strong", fault), style=f"color:{SUSPECT}") if fault else None,
            _sheet_grid(check, group, sheet),
            tag("p", _closing_figures(check, sheet)),
            _tests(check, group),
        ]
    )


def _sheet_grid(check: ClosureCheck, group: list[Closed], sheet: Sheet) -> Markup:
    ids, unit = check.network.points.ids, check.places.unit
    records, in_gon = tables.sheet_rows(check, group), check.network.units.angle == AngleUnit.GON

    def angle(value: float | None) -> str:
        return "" if value is None else format_angle(value, check.network.units.angle)

    def mark(end: Orientation | None, turn: float) -> list[list[str]]:
        if end is None or end.angle is None:
            return []
        label = tr("from {mark}", mark=ids[end.mark]) if turn else tr("to {mark}", mark=ids[end.mark])
        return [[label, "", *[""] * (1 + in_gon), angle((end.azimuth.value + turn) % math.tau), *[""] * 7]]

    def row(label: str, cells: dict) -> list[str]:
        formats = (
            ("distance", 3, ""),
            ("d_e", 3, "+"),
            ("v_e", 1, "+"),
            ("d_n", 3, "+"),
            ("v_n", 1, "+"),
            ("e", 3, ""),
            ("n", 3, ""),
        )
        numbers = [number(cells.get(name), decimals, sign) for name, decimals, sign in formats]
        return [
            label,
            angle(cells.get("angle")),
            number(cells.get("v_angle"), 1, "+"),
            *[_scaled(cells.get("v_angle"), CC / ARCSECOND)] * in_gon,
            angle(cells.get("azimuth")),
            *numbers,
        ]

    summed = ("v_angle", "distance", "d_e", "v_e", "d_n", "v_n")
    sums = {name: sum(cells) for name in summed if (cells := [r[name] for r in records if r.get(name) is not None])}
    required = {} if sheet.required is None else {"d_e": sheet.required.imag / unit, "d_n": sheet.required.real / unit}
    if sheet.angular is not None and sheet.whole is sheet:
        sums["angle"] = sum(records[at]["angle"] for at in sheet.shared)
        required["angle"] = sums["angle"] - sheet.angular
    before = mark(sheet.start, math.pi)
    body = [row(record["id"], record) for record in records]
    if sheet.is_ring and records[0]["angle"] is not None:
        body[0][1] = f"({body[0][1]})"  # the connecting angle is not in the sum
    totals = [row(tr("Sum"), sums), *[row(tr("Required"), required)] * bool(required)]
    rows: list[Sequence[object]] = [
        *before,
        *body,
        *mark(sheet.end, 0.0),
        *([cell and tag("strong", cell) for cell in one] for one in totals),
    ]
    flagged = [False] * len(before) + [bool(record["suspect"]) for record in records] + [False] * 3
    lengths = {"unit": length_name(unit)}
    headers = [
        tr("Station"),
        tr("Left angle"),
        tr("v (″)"),
        *["v (cc)"] * in_gon,
        tr("Azimuth"),
        tr("Side ({unit})", **lengths),
        tr("ΔE ({unit})", **lengths),
        tr("v (mm)"),
        tr("ΔN ({unit})", **lengths),
        tr("v (mm)"),
        tr("East"),
        tr("North"),
    ]
    return grid(headers, rows, flagged=flagged)


def _closing_figures(check: ClosureCheck, sheet: Sheet) -> str:
    linear = sheet.linear
    figures = [
        (tr("angular"), "" if sheet.angular is None else words.seconds(check, sheet.angular / ARCSECOND, "+"), ""),
        (tr("east"), _scaled(None if linear is None else linear.imag, MM), " mm"),
        (tr("north"), _scaled(None if linear is None else linear.real, MM), " mm"),
        (tr("along"), _scaled(sheet.along, MM), " mm"),
        (tr("across"), _scaled(sheet.across, MM), " mm"),
        (tr("linear"), number(None if linear is None else abs(linear) / MM, 1), " mm"),
        (tr("relative"), words.ratio(sheet.relative), ""),
    ]
    text = ", ".join(f"{name} {value}{unit}" for name, value, unit in figures if value)
    return tr("Misclosures: {figures}.", figures=text) if text else ""


def _tests(check: ClosureCheck, group: list[Closed]) -> Markup:
    """The misclosures once, and the layout of each traverse."""
    names = words.test_names()
    tests = [
        ("" if test in MISCLOSURES or len(group) == 1 else result.traverse.name, limit)
        for result in group
        for test, limit in result.limits.items()
        if result is group[0] or test not in MISCLOSURES
    ]
    rows = [
        [names[limit.test], name, *words.figures_of(check, limit), tr("fails") if limit.broken else tr("passes")]
        for name, limit in tests
    ]
    headers = [tr("Test"), tr("Traverse"), tr("Value"), tr("Limit"), tr("Result")]
    return grid(headers, rows, (0, 1, 4), [limit.broken for _, limit in tests])
