"""The HTML report of a pre-analysis. Its numbers are read from the output tables."""

from __future__ import annotations

import numpy as np

from ...network.messages import Log, tr
from ...network.table import Table
from ...planning.preanalysis import Forecast
from ..adjustment.drawing import Drawing
from ..adjustment.ellipse_plan import ellipse_plan
from ..network_plan import weakest_chart
from ..page import MOST_ROWS, Markup, note, section
from ..plot import AMBER, SUSPECT, Plot
from ..run import Run, report
from ..table_view import VALUE_NAMES, figures_grid, listed, not_passed
from ..verdict import percent
from . import preanalysis_tables as tables
from .preanalysis_verdict import preanalysis_verdict, weakest_lines

WORST_SHOWN = 10
_CHECKS = {**VALUE_NAMES, "unit": None, "sd": 1, "redundancy": 2, "mdb": 1, "ext_shift": 1, "ext_point": None}
_POINT = {"id": None, "sd_e": 1, "sd_n": 1, "sd_h": 1, "conf_a": 1, "limit": 1, "conf_h": 1, "limit_h": 1}
_LINE = {"station": None, "target": None, "length": 1, "sd_along": 1, "sd_across": 1, "ppm": 1, "conf_a": 1, "limit": 1}


def preanalysis_report(forecast: Forecast, drawing: Drawing, log: Log, run: Run | None = None) -> str:
    result, judgement = forecast.result, forecast.judgement
    points, values = tables.points_table(forecast, drawing), tables.observations_table(forecast, drawing)
    left_out = tables.left_out_table(forecast, drawing)
    size = np.nan_to_num(np.array([points.columns["conf_a"], points.columns["conf_h"]], float)).max(axis=0)
    size[not_passed(points)] += size.max()
    weakest = np.argsort(-size, kind="stable")[: np.count_nonzero(size)]
    lines = weakest_lines(judgement)[: max(WORST_SHOWN, int(judgement.lines.failed.sum()))]
    checked = np.flatnonzero(~forecast.result.unchecked & ~result.network.observations.held)
    least = checked[np.argsort(result.checks.redundancy[checked], kind="stable")[:WORST_SHOWN]]
    explanation = tr(
        "The redundancy number is the share of a mistake that would show in the residual. The minimal detectable "
        "bias (MDB) is the smallest mistake that the test would find four times in five. An observation that is "
        "measured twice checks its reading, but not a wrong target or a badly centred tripod."
    )
    relative = tables.relative_table(forecast, drawing)
    sections = [
        section(tr("Network"), _plan(forecast, drawing, values), _height_chart(forecast)),
        section(tr("Points, the weakest first"), listed(points, _POINT, weakest, not_passed(points))),
        section(tr("Weakest lines"), listed(relative, _LINE, lines, not_passed(relative))),
        section(
            tr("Observations that would have no redundancy"),
            listed(values, {**VALUE_NAMES, "unit": None, "sd": 1}, np.flatnonzero(result.unchecked)),
        ),
        section(
            tr("Least checked observations"),
            [listed(values, _CHECKS, least), note(explanation)] if len(least) else None,
        ),
        section(tr("Statistics"), figures_grid(tables.summary_table(forecast, drawing))),
        section(tr("Not used"), listed(left_out, {**VALUE_NAMES, "reason": None})),
        section(tr("All planned observations"), listed(values, _CHECKS)),
    ]
    return report(tr("Pre-analysis"), preanalysis_verdict(forecast), sections, log, run)


def _plan(forecast: Forecast, drawing: Drawing, values: Table) -> Markup:
    result, judgement = forecast.result, forecast.judgement

    def overlay(plot: Plot, weight: float) -> None:
        shapes = (values.shapes[value] for value in np.flatnonzero(result.unchecked)[:MOST_ROWS])
        plot.lines((shape for shape in shapes if shape is not None), tr("unchecked"), AMBER, 4.5 * weight)
        weak = drawing.places[result.precision.lines[judgement.lines.failed][:MOST_ROWS]]
        plot.lines(weak, tr("line over its limit"), SUSPECT, 1.2 * weight)

    return ellipse_plan(drawing, overlay, tr("planned sight"), judgement.positions.failed)


def _height_chart(forecast: Forecast) -> Markup:
    title = tr(
        "The weakest heights, at {confidence} confidence", confidence=percent(forecast.result.settings.confidence)
    )
    return weakest_chart(forecast.result.network, forecast.judgement.heights.error, title)
