"""The HTML report of an adjustment. Its numbers are read from the output tables."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..network.arrays import Indices
from ..network.messages import Log, tr
from ..network.model import NONE, H
from ..network.table import Table
from ..network.units import ARCSECOND, CC, DEGREE, AngleUnit, format_angle
from . import adjustment_tables as tables
from . import review_sections as sections_of
from .drawing import Drawing
from .method_tables import method_section
from .network_plan import MOST_POINTS, network_plan, weakest_chart
from .page import MOST_ROWS, Markup, cut_note, grid, markup, note, number, page, section
from .plot import ELLIPSE, INK, SUSPECT, Plot
from .review_tables import Pairs, pairs_table
from .run import Run, run_sections, warnings_section
from .verdict import Verdict, adjustment_verdict

WORST_SHOWN = 10


def adjustment_report(drawing: Drawing, log: Log, run: Run | None = None, pairs: Pairs | None = None) -> str:
    result = drawing.result
    points, values = drawing.table(tables.points_table), drawing.table(tables.observations_table)
    ranked = np.argsort(-np.abs(np.nan_to_num(result.checks.w)), kind="stable")
    testable = int(np.isfinite(result.checks.w).sum())
    worst = ranked[: min(max(WORST_SHOWN, int(result.checks.outlier.sum())), 100, testable)]
    listed = np.sort(ranked[:MOST_ROWS])
    explanation = tr(
        "A residual is adjusted minus observed. r is the share of an error that shows in the residual, w the "
        "standardised residual, and MDB the smallest blunder that the test would find four times in five. Its "
        "effect is the largest shift of a point that it would cause."
    )
    sections = [
        warnings_section(log),
        section(tr("Network"), _plan(drawing, values), _height_chart(drawing)),
        sections_of.blunder_section(drawing),
        section(tr("Worst observations"), [_values(values, worst), note(explanation)] if len(worst) else None),
        section(tr("Coordinates"), _coordinates(points)),
        section(tr("Weakest lines"), _lines(drawing.table(tables.relative_table))),
        sections_of.pair_section(drawing, pairs or Pairs()),
        sections_of.control_section(drawing),
        sections_of.component_section(drawing),
        sections_of.reduction_section(drawing, values),
        section(tr("Statistics"), _statistics(drawing.table(tables.summary_table))),
        method_section(result),
        section(tr("Left out"), _left_out(drawing.table(tables.left_out_table))),
        section(tr("All observations"), _values(values, listed), cut_note(len(listed), len(ranked))),
        *run_sections(run or Run(), log),
    ]
    return page(
        tr("Network adjustment"), run.subtitle if run else "", verdict_with_pairs(drawing, pairs or Pairs()), sections
    )


def verdict_with_pairs(drawing: Drawing, pairs: Pairs) -> Verdict:
    verdict = adjustment_verdict(drawing.result)
    if not pairs.has_limit:
        return verdict
    passed = pairs_table(drawing, pairs).columns["passed"]
    text = tr(
        "Pairs of points that miss the required precision: {failed} of {count}.",
        failed=passed.count(False),
        count=len(passed) - passed.count(None),
    )
    if False in passed:
        return Verdict("bad", f"{text} {verdict.headline}", verdict.details)
    return Verdict(verdict.tone, verdict.headline, [*verdict.details, text])


def _plan(drawing: Drawing, values: Table) -> Markup:
    result, observations = drawing.result, drawing.result.network.observations
    adjusted = np.flatnonzero(result.in_plan)
    sample = adjusted[:: len(adjusted) // MOST_POINTS + 1]
    rings = drawing.outlines(result.precision.ellipses, drawing.places)[sample, :: 1 if len(sample) < 300 else 4]
    to_marks = observations[(observations.mark != NONE) | (observations.back_mark != NONE)]

    def overlay(plot: Plot, weight: float) -> None:
        plot.lines((shape for shape in drawing.sights(to_marks) if shape is not None), tr("to a mark"), INK, weight / 2)
        suspects = [values.shapes[value] for value in np.flatnonzero(values.columns["outlier"])[:MOST_ROWS]]
        plot.alerts([shape for shape in suspects if shape is not None], tr("suspect"), SUSPECT, weight)
        plot.lines(rings, tr("ellipse {caption}", caption=drawing.caption), ELLIPSE, 1.2 * weight, ELLIPSE)

    margin = float(np.percentile(np.ptp(rings, axis=1).max(axis=1), 90)) / 2 if len(rings) else 0.0
    return network_plan(result.network, drawing.places, overlay, margin, drawing.magnification * bool(len(rings)))


def _height_chart(drawing: Drawing) -> Markup:
    """A levelling network has no ellipses to show."""
    result = drawing.result
    if result.in_plan.any():
        return Markup()
    return weakest_chart(result.network, result.precision.sd[:, H], tr("Standard deviations of the weakest heights"))


def _measured(row: dict[str, Any], name: str) -> str:
    if row[name] is None:
        return ""
    if row["value_unit"] == "deg":
        return format_angle(row[name] * DEGREE, AngleUnit.DEGREES)
    return f"{number(row[name], 5 if row['value_unit'] == 'gon' else 4)} {row['value_unit']}"


def _small(row: dict[str, Any], name: str, sign: str = "") -> str:
    if row[name] is None:
        return ""
    if row["unit"] == "mm":
        return number(row[name], 1, sign) + " mm"
    in_cc = f" ({number(row[name] * ARCSECOND / CC, 1, sign)} cc)" if row["value_unit"] == "gon" else ""
    return number(row[name], 1, sign) + "″" + in_cc


def _values(table: Table, which: Indices) -> Markup:
    headers = [tr("Row"), tr("Kind"), tr("Station"), tr("Backsight"), tr("Target"), tr("Observed"), tr("Residual")]
    headers += [tr("SD a priori"), "r", "w", tr("MDB"), tr("Its effect"), tr("Remark")]
    remarks = {"held": tr("held"), "suspect": tr("suspect"), "unchecked": tr("unchecked")}
    rows = table.rows(which)
    cells = [
        [
            *(row[name] for name in ("row", "kind", "station", "backsight", "target")),
            _measured(row, "observed"),
            _small(row, "residual", "+"),
            _small(row, "sd"),
            number(row["redundancy"], 2),
            number(row["w"], 2, "+"),
            _small(row, "mdb"),
            row["ext_shift"] and f"{number(row['ext_shift'], 1)} mm",
            remarks.get(row["status"]),
        ]
        for row in rows
    ]
    return grid(headers, cells, (1, 2, 3, 4, 12), [row["outlier"] for row in rows])


def _coordinates(table: Table) -> Markup:
    size = [max(a or 0.0, h or 0.0) for a, h in zip(table.columns["ell_a"], table.columns["sd_h"])]
    which = np.sort(np.argsort(np.negative(size), kind="stable")[:MOST_ROWS])
    headers = [table.aliases[name] for name in ("id", "e", "n", "h", "sd_e", "sd_n", "sd_h")]
    headers += ["a (mm)", "b (mm)", tr("Azimuth of a (°)"), tr("Control"), tr("Datum")]
    cells = [
        [
            row["id"],
            *(number(row[name], 4) for name in "enh"),
            *(
                tr("held")
                if axis in row["control"].replace("no", "") and not row[f"sd_{axis}"]
                else number(row[f"sd_{axis}"], 1)
                for axis in "enh"
            ),
            *(number(row[name], 1) for name in ("ell_a", "ell_b", "ell_az")),
            row["control"].replace("no", ""),
            row["datum"],
        ]
        for row in table.rows(which)
    ]
    text = tr("Standard deviations are at one sigma.")
    if any(table.columns["ell_a"]):
        text += " " + tr("So are a and b, the semi-axes of the error ellipse.")
    return markup([grid(headers, cells, (0, 10, 11)), note(text), cut_note(len(cells), len(table))])


def _lines(table: Table) -> Markup:
    which = np.argsort([-(ppm or 0.0) for ppm in table.columns["ppm"]], kind="stable")[:WORST_SHOWN]
    decimals = {"length": 3, "sd_along": 1, "sd_across": 1, "conf_a": 1, "ppm": 1}
    cells = [
        [row["station"], row["target"], *(number(row[name], places) for name, places in decimals.items())]
        for row in table.rows(which)
    ]
    return grid([table.aliases[name] for name in ("station", "target", *decimals)], cells, (0, 1))


def _statistics(table: Table) -> Markup:
    cells = [
        [row["meaning"], number(row["value"], 0 if row["value"].is_integer() else 3)]
        for row in table.rows()
        if row["value"] is not None
    ]
    return grid([tr("Quantity"), tr("Value")], cells)


def _left_out(table: Table) -> Markup:
    names = ("row", "kind", "station", "backsight", "target")
    rows = table.rows(range(min(len(table), MOST_ROWS)))
    cells = [[*(row[name] for name in names), _measured(row, "observed"), row["reason"]] for row in rows]
    headers = [tr("Row"), *(table.aliases[name] for name in (*names[1:], "observed", "reason"))]
    return markup([grid(headers, cells, (1, 2, 3, 4, 6)), cut_note(len(cells), len(table))])
