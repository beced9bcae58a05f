"""What the other two methods of adjustment add: the correlates, or the necessary values."""

from __future__ import annotations

import numpy as np

from ...adjustment.result import Adjustment
from ...network.messages import tr
from ...network.table import Table
from ..conditions.condition_tables import add_conditions
from ..page import Markup, note, section
from ..table_view import VALUE_NAMES, listed
from ..value_columns import add_values


def method_table(result: Adjustment) -> Table:
    """A row per condition or per necessary value; no rows for the parametric method."""
    table, network = Table(), result.network
    if result.correlates is None:
        add_values(
            table,
            network,
            network.observations[np.zeros(0, np.int64) if result.necessary is None else result.necessary],
        )
        return table
    size = add_conditions(table, result.correlates.conditions, result.correlates.misclosures, network.points.ids)
    table.add("correlate", float, tr("Correlate (per unit)"), result.correlates.correlates * size)
    return table


def method_section(result: Adjustment) -> Markup:
    table = method_table(result)
    if result.correlates is None:
        title, columns = tr("Necessary observations"), VALUE_NAMES
        text = tr("These observations alone fix the points and orientations. Their corrections were the unknowns.")
    else:
        title, columns = tr("Correlates"), {**dict.fromkeys(table.columns), "misclosure": 2, "correlate": 5}
        text = tr("K = −N⁻¹W with N = AΣAᵀ, and the corrections are V = ΣAᵀK.")
    return section(title, [note(text), listed(table, columns)] if len(table) else None)
