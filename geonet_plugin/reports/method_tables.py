"""What the other two methods of adjustment add: the correlates, or the necessary values."""

from __future__ import annotations

import numpy as np

from ..adjustment.result import Adjustment
from ..network.messages import tr
from ..network.table import Table
from .adjustment_tables import add_values
from .condition_text import points_of
from .page import MOST_ROWS, Markup, cut_note, grid, markup, note, number, section


def method_table(result: Adjustment) -> Table:
    """A row per condition or per necessary value; no rows for the parametric method."""
    table, network = Table(), result.network
    if result.correlates is None:
        add_values(
            table, network, network.observations[np.zeros(0, int) if result.necessary is None else result.necessary]
        )
        return table
    conditions = result.correlates.conditions
    size = np.array([condition.unit.size for condition in conditions])
    table.add("id", int, tr("Condition"), np.arange(len(conditions)) + 1)
    table.add("kind", str, tr("Kind"), [condition.kind for condition in conditions])
    table.add("component", str, tr("Component"), [condition.axis or None for condition in conditions])
    table.add("points", str, tr("Points"), [points_of(condition, network.points.ids) for condition in conditions])
    table.add("misclosure", float, tr("Misclosure"), result.correlates.misclosures / size)
    table.add("unit", str, tr("Unit"), [condition.unit.label for condition in conditions])
    table.add("correlate", float, tr("Correlate (per unit)"), result.correlates.correlates * size)
    return table


def method_section(result: Adjustment) -> Markup:
    table = method_table(result)
    if result.correlates is None:
        title, names = tr("Necessary observations"), ["row", "kind", "station", "backsight", "target"]
        text = tr("These values alone fix the points and orientations. Their corrections were the unknowns.")
    else:
        title, names = tr("Correlates"), list(table.columns)
        text = tr("K = −N⁻¹W with N = AΣAᵀ, and the corrections are V = ΣAᵀK.")
    decimals = {"misclosure": 2, "correlate": 5}
    columns = [
        [number(cell, decimals[name], "+") if name in decimals else cell for cell in table.columns[name][:MOST_ROWS]]
        for name in names
    ]
    as_text = [column for column, name in enumerate(names) if table.types[name] is str]
    listed = grid([table.aliases[name] for name in names], list(zip(*columns)), as_text)
    return section(title, markup([note(text), listed, cut_note(MOST_ROWS, len(table))]) if len(table) else None)
