"""The report's sections on blunders, control, variance components, reductions and chosen pairs."""

from __future__ import annotations

import numpy as np

from ...adjustment.settings import Blunders
from ...network.kinds import ANGULAR, Kind
from ...network.messages import tr
from ...network.table import Table
from ..page import MOST_LISTED, Markup, grid, note, number, section
from ..table_view import VALUE_NAMES, listed, not_passed
from . import review_tables as tables
from .adjustment_tables import reduction_names
from .drawing import Drawing


def blunder_section(drawing: Drawing) -> Markup:
    if not drawing.result.review.fit.blunders:
        return Markup()
    columns = {"step": None, **VALUE_NAMES, "error": 1, "unit": None, "s0_before": 2, "s0_after": 2, "same_as": None}
    robust = drawing.result.settings.blunders == Blunders.ROBUST
    return section(
        tr("Observations given no weight") if robust else tr("Observations rejected"),
        listed(tables.blunders_table(drawing), columns, most=MOST_LISTED),
    )


def control_section(drawing: Drawing) -> Markup:
    title = tr("Control against the free solution")
    if drawing.result.review.control is None:
        return section(title, note(tr("Not tested: the network has too many control points for its size.")))
    table = tables.control_table(drawing)
    columns = {"id": None, "component": None, "shift_e": 1, "shift_n": 1, "shift_h": 1, "ratio": 2, "same_as": None}
    text = tr(
        "The shift leads from the given position to where the observations and the other control "
        "put the point. Over 1, it has moved."
    )
    return section(
        title,
        [listed(table, columns, flagged=table.columns["moved"], most=MOST_LISTED), note(text)] if len(table) else None,
    )


def component_section(drawing: Drawing) -> Markup:
    review = drawing.result.review
    if not any(part.factor for part in review.components):
        return Markup()
    columns = {
        "kind": None,
        "count": None,
        "redundancy": 1,
        "factor": 2,
        "sd_factor": 2,
        "sd_stated": 2,
        "sd_est": 2,
        "unit": None,
        "suggests": None,
    }
    remarks = [tr("What the residuals say of each type's standard deviations. Nothing here is applied.")]
    if review.checks.outlier.any():
        remarks.append(tr("Correct the suspect observations first: they inflate these figures."))
    if not review.components_iterated:
        remarks.append(
            tr("In a network this large these are first estimates; enter them and run again to refine them.")
        )
    return section(
        tr("Variance components"), listed(tables.components_table(drawing), columns), note(" ".join(remarks))
    )


def reduction_section(drawing: Drawing, values: Table) -> Markup:
    """The largest correction of each part, by kind."""
    parts = {name: heading for name, heading in reduction_names().items() if name in values.columns}
    kinds, rows = np.array(values.columns["kind"]), []
    for kind in (kind for kind in Kind if parts and kind.field in kinds):
        own = [np.nan_to_num(np.array(values.columns[name], float)[kinds == kind.field]) for name in parts]
        largest = [float(column[np.abs(column).argmax()]) for column in own]
        if any(largest):
            rows.append(
                [
                    kind.field,
                    *(number(size, 2, "+") + ("″" if kind in ANGULAR else " mm") if size else "" for size in largest),
                ]
            )
    headers = [tr("Type"), *parts.values()]
    text = tr("The largest of each correction. The layer of observations holds them all.")
    return section(tr("Reductions"), [grid(headers, rows), note(text)] if rows else None)


def pair_section(drawing: Drawing, pairs: tables.Pairs) -> Markup:
    if pairs.points is None and not pairs.has_limit:
        return Markup()
    table = tables.pairs_table(drawing, pairs)
    strain = [-(size or 0.0) / (limit or 1.0) for size, limit in zip(table.columns["conf_a"], table.columns["limit"])]
    columns = {
        "station": None,
        "target": None,
        "length": 3,
        "sd_along": 1,
        "sd_across": 1,
        "sd_dh": 1,
        "conf_a": 1,
        "limit": 1,
    }
    return section(
        tr("Relative precision"),
        listed(table, columns, np.argsort(strain, kind="stable"), not_passed(table), most=MOST_LISTED),
    )
