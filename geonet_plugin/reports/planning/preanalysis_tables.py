"""A pre-analysis as tables: those of an adjustment, less what needs measurements, with the requirement beside them."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...network.arrays import Flags
from ...network.messages import tr
from ...network.table import IN_MM, Table
from ...network.units import MM
from ...planning.preanalysis import Forecast
from ..adjustment import adjustment_tables as adjusted
from ..adjustment.drawing import Drawing

_VALUE = ("kind", "station", "backsight", "target", "row")
_CHECKS = ("unit", "sd", "sd_adj", "redundancy", "mdb", "status", "ext_bnr", "ext_shift", "ext_point")
_FIGURES = ("values", "unknowns", "defect", "dof", "critical", "ell_factor")


def points_table(forecast: Forecast, drawing: Drawing) -> Table:
    table, judgement = adjusted.points_table(drawing), forecast.judgement
    index = {name: point for point, name in enumerate(forecast.result.network.points.ids)}
    rows = np.array([index[name] for name in table.columns["id"]], np.int64)
    table.columns["h"] = [None if blank else h for h, blank in zip(table.columns["h"], forecast.assumed_height[rows])]
    positions, heights = judgement.positions, judgement.heights
    table.add("conf_a", IN_MM, tr("Semi-major axis, confidence (mm)"), positions.error[rows] / MM)
    table.add("limit", IN_MM, tr("Limit in position (mm)"), positions.limit[rows] / MM)
    table.add("conf_h", IN_MM, tr("Height error, confidence (mm)"), heights.error[rows] / MM)
    table.add("limit_h", IN_MM, tr("Limit in height (mm)"), heights.limit[rows] / MM)
    _add_passed(table, (positions.judged | heights.judged)[rows], (positions.failed | heights.failed)[rows])
    return table


def ellipses_table(forecast: Forecast, drawing: Drawing) -> Table:
    table, positions = adjusted.ellipses_table(drawing), forecast.judgement.positions
    rows = forecast.result.in_plan
    table.add("limit", IN_MM, tr("Limit in position (mm)"), positions.limit[rows] / MM)
    _add_passed(table, positions.judged[rows], positions.failed[rows])
    return table


def relative_table(forecast: Forecast, drawing: Drawing) -> Table:
    table, lines = adjusted.relative_table(drawing), forecast.judgement.lines
    table.add("limit", IN_MM, tr("Limit (mm)"), lines.limit / MM)
    _add_passed(table, lines.judged, lines.failed)
    return table


def observations_table(forecast: Forecast, drawing: Drawing) -> Table:
    table = _only(adjusted.observations_table(drawing), *_VALUE, *_CHECKS)
    table.aliases["unit"] = tr("Unit")
    return table


def left_out_table(forecast: Forecast, drawing: Drawing) -> Table:
    return _only(adjusted.left_out_table(drawing), *_VALUE, "reason")


def summary_table(forecast: Forecast, drawing: Drawing) -> Table:
    result = forecast.result
    rows = [row for row in adjusted.summary_table(drawing).rows() if row["figure"] in _FIGURES]
    measured = int((~result.network.observations.held).sum())
    figures = [
        *((row["figure"], row["meaning"], row["value"]) for row in rows),
        ("mean_r", tr("Mean redundancy number"), result.test.dof / measured if measured else None),
        ("unchecked", tr("Observations that would have no redundancy"), forecast.result.unchecked.sum()),
        ("failed", tr("Points and lines that miss the requirement"), forecast.judgement.failed),
    ]
    return adjusted.figures_table(figures)


def _only(table: Table, *names: str) -> Table:
    return replace(table, columns={name: table.columns[name] for name in names})


def _add_passed(table: Table, judged: Flags, failed: Flags) -> None:
    table.add("passed", bool, tr("Meets the requirement"), np.where(judged, ~failed, np.array(None)))
