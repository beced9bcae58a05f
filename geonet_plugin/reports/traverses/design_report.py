"""Design tables: the layer, and the report with its look-up tables and charts."""

from __future__ import annotations

from ...network.messages import Log, tr
from ...network.table import IN_DEGREES, IN_METRES, IN_MM, Table
from ...network.units import DEGREE, MM
from ...traverses.design.design_grid import Design
from ..chart import COLOURS, Axis, Series, line_chart, side_by_side
from ..page import Markup, grid, note, number, section, tag
from ..run import Run, report
from ..verdict import Verdict
from .design_columns import Column, add_columns


def design_table(designs: list[Design]) -> Table:
    columns: list[Column] = [
        ("n_sides", int, tr("Sides"), lambda d: d.sides),
        ("side", IN_METRES, tr("Side (m)"), lambda d: d.side),
        ("length", IN_METRES, tr("Length (m)"), lambda d: d.sides * d.side),
        ("t", IN_MM, tr("Misclosure along by formula, t (mm)"), lambda d: d.shifts.along / MM),
        ("u", IN_MM, tr("Misclosure across by formula, u (mm)"), lambda d: d.shifts.across / MM),
        ("m", IN_MM, tr("Misclosure by formula, M (mm)"), lambda d: d.shifts.total / MM),
        ("relative", float, tr("Relative error by formula, 1 : N"), lambda d: d.sides * d.side / d.shifts.total),
        ("mis_u", IN_MM, tr("Rigorous misclosure across (mm)"), lambda d: d.misclosure / MM),
        ("weak_u", IN_MM, tr("Weakest adjusted point, across (mm)"), lambda d: d.middle / MM if d.sides > 1 else None),
        ("open_u", IN_MM, tr("Open end, across (mm)"), lambda d: d.open_end / MM),
        ("q", float, tr("Q: error across ÷ along"), lambda d: d.q),
        ("eta_lim", IN_METRES, tr("Allowed, η₀ (m)"), lambda d: d.limits.eta),
        ("alpha_lim", IN_DEGREES, tr("Allowed, α₀ (°)"), lambda d: d.limits.alpha / DEGREE),
    ]
    return add_columns(Table(), designs, columns)


def design_verdict(designs: list[Design]) -> Verdict:
    by_angles = sum(design.shifts.ratio > 1 for design in designs)
    headline = tr(
        "With this instrument the angles limit the accuracy in {angles} of the {total} designs, and the distances in "
        "{distances}.",
        angles=by_angles,
        distances=len(designs) - by_angles,
        total=len(designs),
    )
    basis = tr(
        "Each design is a straight traverse of equal sides between error-free control, with a bearing at both ends. "
        "t and u are standard errors of its misclosure, not of its adjusted points."
    )
    return Verdict("good", headline, [basis])


def design_report(designs: list[Design], log: Log, run: Run) -> str:
    table = design_table(designs)
    rows = {(row["n_sides"], row["side"]): row for row in table.rows()}
    counts, sides = sorted(set(table.columns["n_sides"])), sorted(set(table.columns["side"]))
    by_side = Axis(tr("Side (m)"), logarithmic=True)
    by_count, error = Axis(tr("Number of sides")), Axis(tr("Standard error (mm)"), logarithmic=True)

    def curve(label: str, field: str, count: int) -> Series:
        return Series(label, sides, [rows[count, side][field] for side in sides])

    def against_side(field: str, logarithmic: bool, title: str, unit: str) -> Markup:
        series = [curve(f"n = {count}", field, count) for count in _spread(counts)]
        return line_chart(title, series, by_side, Axis(unit, logarithmic))

    def against_count(field: str, title: str) -> Markup:
        series = [Series(f"{side:g} m", counts, [rows[n, side][field] for n in counts]) for side in _spread(sides)]
        return line_chart(title, series, by_count, error)

    def look_up(*fields: tuple[str, int]) -> Markup:
        """Tables with a row for each side length and a column for each number of sides."""
        headers = [tr("Side (m)"), *(f"n = {count}" for count in counts)]
        blocks = []
        for field, places in fields:
            body = [[f"{side:g}", *(number(rows[n, side][field], places) for n in counts)] for side in sides]
            content = [tag("p", tag("strong", table.aliases[field])), grid(headers, body, text=())]
            blocks.append(tag("div", content, style="max-width:100%;min-width:46%;break-inside:avoid"))
        return tag("div", blocks, style="display:flex;flex-wrap:wrap;gap:0 2em")

    shifts = [
        line_chart(
            tr("Misclosure, n = {count}", count=count),
            [curve(tr("t, along"), "t", count), curve(tr("u, across"), "u", count)],
            by_side,
            error,
        )
        for count in _spread(counts)
    ]
    if len(counts) > 1:
        shifts += [
            against_count("t", tr("t against the number of sides")),
            against_count("u", tr("u against the number of sides")),
        ]
    limits = [
        against_side("eta_lim", True, tr("Allowed distance from the axis"), tr("η₀ (m)")),
        against_side("alpha_lim", False, tr("Allowed angle to the axis"), tr("α₀ (°)")),
    ]
    sections = [
        section(
            tr("Misclosure along and across"),
            note(tr("n is the number of sides. Where u lies above t, better angles gain more than better distances.")),
            side_by_side(shifts),
            look_up(("t", 1), ("u", 1), ("m", 1), ("relative", 0)),
        ),
        section(
            tr("Errors of points"),
            note(tr("Rigorous values: the middle of the adjusted traverse, and the end of one that is left open.")),
            look_up(("weak_u", 1), ("open_u", 1)),
        ),
        section(
            tr("Allowed bendiness"),
            note(
                tr(
                    "Trevogo's limits on a vertex's distance from the axis and a side's angle to it. They depend a "
                    "little on the shape, so test a line that comes close to them with Bendiness of traverses."
                )
            ),
            side_by_side(limits),
            look_up(("eta_lim", 1), ("alpha_lim", 1)),
        ),
    ]
    return report(tr("Design tables for traverses"), design_verdict(designs), sections, log, run)


def _spread(values: list) -> list:
    """As many as a chart can tell apart, from the first to the last."""
    most = len(COLOURS)
    return values if len(values) <= most else [values[round(i * (len(values) - 1) / (most - 1))] for i in range(most)]
