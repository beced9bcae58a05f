"""The HTML report of a pre-analysis. Its numbers are read from the output tables."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

import numpy as np

from ..network.messages import Log, tr
from ..network.model import NONE
from ..network.table import Table
from ..planning.preanalysis import Forecast
from . import preanalysis_tables as tables
from .drawing import Drawing
from .network_plan import MOST_POINTS, network_plan, weakest_chart
from .page import MOST_ROWS, Markup, cut_note, grid, markup, note, number, page, section
from .plot import AMBER, ELLIPSE, INK, SUSPECT, Plot
from .preanalysis_verdict import preanalysis_verdict, weakest_lines
from .run import Run, run_sections, warnings_section
from .verdict import percent

WORST_SHOWN = 10
TEXT = None  # in place of a column's decimals
_VALUE = dict.fromkeys(("row", "kind", "station", "backsight", "target"), TEXT)
_CHECKS = {**_VALUE, "unit": TEXT, "sd": 1, "redundancy": 2, "mdb": 1, "ext_shift": 1, "ext_point": TEXT}
_POINT = {"id": TEXT, "sd_e": 1, "sd_n": 1, "sd_h": 1, "conf_a": 1, "limit": 1, "conf_h": 1, "limit_h": 1}
_LINE = {"station": TEXT, "target": TEXT, "length": 1, "sd_along": 1, "sd_across": 1, "ppm": 1, "conf_a": 1, "limit": 1}


def preanalysis_report(forecast: Forecast, drawing: Drawing, log: Log, run: Run | None = None) -> str:
    result, judgement = forecast.result, forecast.judgement
    points, values = tables.points_table(forecast, drawing), tables.observations_table(forecast, drawing)
    left_out = tables.left_out_table(forecast, drawing)
    size = np.nan_to_num(np.array([points.columns["conf_a"], points.columns["conf_h"]], float)).max(axis=0)
    size[[passed is False for passed in points.columns["passed"]]] += size.max()
    weakest = np.argsort(-size, kind="stable")[: np.count_nonzero(size)]
    lines = weakest_lines(judgement)[: max(WORST_SHOWN, int(judgement.lines.failed.sum()))]
    checked = np.flatnonzero(~forecast.result.unchecked & ~result.network.observations.held)
    least = checked[np.argsort(result.checks.redundancy[checked], kind="stable")[:WORST_SHOWN]]
    explanation = tr(
        "The redundancy number is the share of a mistake that would show in the residual. The minimal detectable "
        "bias (MDB) is the smallest mistake that the test would find four times in five. A value that is measured "
        "twice checks its reading, but not a wrong target or a badly centred tripod."
    )
    figures = [
        [row["meaning"], number(row["value"], 0 if row["value"].is_integer() else 3)]
        for row in tables.summary_table(forecast, drawing).rows()
        if row["value"] is not None
    ]
    sections = [
        warnings_section(log),
        section(tr("Network"), _plan(forecast, drawing, values), _height_chart(forecast)),
        section(tr("Points, the weakest first"), listed(points, weakest, _POINT)),
        section(tr("Weakest lines"), listed(tables.relative_table(forecast, drawing), lines, _LINE)),
        section(
            tr("Values that nothing would check"),
            listed(values, np.flatnonzero(forecast.result.unchecked), {**_VALUE, "unit": TEXT, "sd": 1}),
        ),
        section(
            tr("Least checked values"), [listed(values, least, _CHECKS), note(explanation)] if len(least) else None
        ),
        section(tr("Statistics"), grid([tr("Quantity"), tr("Value")], figures)),
        section(tr("Left out"), listed(left_out, range(len(left_out)), {**_VALUE, "reason": TEXT})),
        section(tr("All planned values"), listed(values, range(len(values)), _CHECKS)),
        *run_sections(run or Run(), log),
    ]
    return page(tr("Pre-analysis"), run.subtitle if run else "", preanalysis_verdict(forecast), sections)


def listed(table: Table, which: Iterable[int], decimals: Mapping[str, int | None]) -> Markup:
    """Some rows and columns of a table under their aliases. Rows that did not pass stand out."""
    which, columns = list(which), table.columns
    shown = which[:MOST_ROWS]
    cells = [
        [
            columns[name][row] if places is TEXT else number(columns[name][row], places)
            for name, places in decimals.items()
        ]
        for row in shown
    ]
    text = [column for column, places in enumerate(decimals.values()) if places is TEXT]
    flagged = ["passed" in columns and columns["passed"][row] is False for row in shown]
    aliases = {**table.aliases, "row": tr("Row")}
    headers = [aliases[name] for name in decimals]
    return markup([grid(headers, cells, text, flagged), cut_note(len(shown), len(which))])


def _plan(forecast: Forecast, drawing: Drawing, values: Table) -> Markup:
    result, judgement, planned = forecast.result, forecast.judgement, forecast.result.network.observations
    adjusted = np.flatnonzero(result.in_plan)
    sample = adjusted[:: len(adjusted) // MOST_POINTS + 1]
    rings = drawing.outlines(result.precision.ellipses, drawing.places)[sample, :: 1 if len(sample) < 300 else 4]
    failed = judgement.positions.failed[sample]

    def overlay(plot: Plot, weight: float) -> None:
        plot.legend = [(sample, tr("planned sight")) for sample, _ in plot.legend]
        for flags, label, colour, width in (
            ((planned.mark != NONE) | (planned.back_mark != NONE), tr("to a mark"), INK, 0.5),
            (forecast.result.unchecked, tr("unchecked"), AMBER, 4.5),
        ):
            shapes = (values.shapes[value] for value in np.flatnonzero(flags)[:MOST_ROWS])
            plot.lines((shape for shape in shapes if shape is not None), label, colour, width * weight)
        weak = drawing.places[result.precision.lines[judgement.lines.failed][:MOST_ROWS]]
        plot.lines(weak, tr("line over its limit"), SUSPECT, 1.2 * weight)
        caption = tr("ellipse {caption}", caption=drawing.caption)
        plot.lines(rings[~failed], caption, ELLIPSE, 1.2 * weight, ELLIPSE)
        plot.lines(rings[failed], caption if failed.all() else tr("over the limit"), SUSPECT, 1.2 * weight, SUSPECT)

    margin = float(np.ptp(rings, axis=1).max()) / 2 if len(rings) else 0.0
    return network_plan(result.network, drawing.places, overlay, margin, drawing.magnification * bool(len(rings)))


def _height_chart(forecast: Forecast) -> Markup:
    title = tr(
        "The weakest heights, at {confidence} confidence", confidence=percent(forecast.result.settings.confidence)
    )
    return weakest_chart(forecast.result.network, forecast.judgement.heights.error, title)
