"""The HTML report of an adjustment. Its numbers are read from the output tables."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...network.arrays import Indices
from ...network.messages import Log, tr
from ...network.model import H
from ...network.table import Table
from ...network.units import ARCSECOND, CC, DEGREE, AngleUnit, format_angle
from ..network_plan import weakest_chart
from ..page import MOST_ROWS, Markup, cut_note, grid, markup, note, number, section
from ..plot import SUSPECT, Plot
from ..run import Run, report
from ..table_view import figures_grid, listed
from . import adjustment_tables as tables
from . import review_sections as sections_of
from .adjustment_verdict import verdict_with_pairs
from .drawing import Drawing
from .ellipse_plan import ellipse_plan
from .method_tables import method_section
from .review_tables import Pairs

WORST_SHOWN = 10


def adjustment_report(drawing: Drawing, log: Log, run: Run | None = None, pairs: Pairs | None = None) -> str:
    result = drawing.result
    points, values = drawing.table(tables.points_table), drawing.table(tables.observations_table)
    ranked = np.argsort(-np.abs(np.nan_to_num(result.checks.w)), kind="stable")
    testable = int(np.isfinite(result.checks.w).sum())
    worst = ranked[: min(max(WORST_SHOWN, int(result.checks.outlier.sum())), 100, testable)]
    shown = np.sort(ranked[:MOST_ROWS])
    explanation = tr(
        "A residual is adjusted minus observed. r is the share of an error that shows in the residual, w the "
        "standardised residual, and MDB the smallest blunder that the test would find four times in five. Its "
        "effect is the largest shift of a point that it would cause."
    )
    sections = [
        section(tr("Network"), _plan(drawing, values), _height_chart(drawing)),
        sections_of.blunder_section(drawing),
        section(tr("Worst observations"), [_values(values, worst), note(explanation)] if len(worst) else None),
        section(tr("Coordinates"), _coordinates(points)),
        section(tr("Weakest lines"), _lines(drawing.table(tables.relative_table))),
        sections_of.pair_section(drawing, pairs or Pairs()),
        sections_of.control_section(drawing),
        sections_of.component_section(drawing),
        sections_of.reduction_section(drawing, values),
        section(tr("Statistics"), figures_grid(drawing.table(tables.summary_table))),
        method_section(result),
        section(tr("Not used"), _left_out(drawing.table(tables.left_out_table))),
        section(tr("All observations"), _values(values, shown), cut_note(len(shown), len(ranked))),
    ]
    return report(tr("Network adjustment"), verdict_with_pairs(drawing, pairs or Pairs()), sections, log, run)


def _plan(drawing: Drawing, values: Table) -> Markup:
    def overlay(plot: Plot, weight: float) -> None:
        suspects = [values.shapes[value] for value in np.flatnonzero(values.columns["outlier"])[:MOST_ROWS]]
        plot.alerts([shape for shape in suspects if shape is not None], tr("suspect"), SUSPECT, weight)

    return ellipse_plan(drawing, overlay)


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
    headers = [tr("Row"), tr("Type"), tr("Station"), tr("Backsight"), tr("Target"), tr("Observed"), tr("Residual")]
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
    return listed(table, {"station": None, "target": None, **decimals}, which)


def _left_out(table: Table) -> Markup:
    names = ("row", "kind", "station", "backsight", "target")
    rows = table.rows(range(min(len(table), MOST_ROWS)))
    cells = [[*(row[name] for name in names), _measured(row, "observed"), row["reason"]] for row in rows]
    headers = [tr("Row"), *(table.aliases[name] for name in (*names[1:], "observed", "reason"))]
    return markup([grid(headers, cells, (1, 2, 3, 4, 6)), cut_note(len(cells), len(table))])
