"""Node weights as tables, in the user's units."""

from __future__ import annotations

import numpy as np

from ...network.messages import tr
from ...network.model import E, H
from ...network.table import Figure, Table
from ...network.units import ARCSECOND, MM
from ...planning.node_lines import Quantity
from ...planning.node_weights import NodeWeights

# Method → the fields of its weight and its ratio, and the same for azimuths.
FIELDS = {
    "kotov": ("kotov", "r_kotov", "az_kotov", "az_r_kotov"),
    "equivalent": ("equivalent", "r_equiv", "az_equiv", "az_r_equiv"),
    "kozlov": ("kozlov", "r_kozlov", "az_kozlov", "az_r_kozl"),
    "successive": ("successive", "r_success", "az_success", "az_r_succ"),
}


def method_names() -> dict[str, str]:
    return dict(zip(FIELDS, (tr("Kotov"), tr("Equivalent replacement"), tr("Kozlov"), tr("Successive approximations"))))


def title_of(quantity: Quantity) -> str:
    return {"height": tr("Height"), "position": tr("Position"), "azimuth": tr("Azimuth")}[quantity.name]


def unit_of(quantity: Quantity) -> tuple[str, float]:
    return ("″", ARCSECOND) if quantity.name == "azimuth" else ("mm", MM)


def nodes_table(result: NodeWeights) -> Table:
    """A row per point at which a line ends. Exact control has no weight."""
    network, rows = result.network, result.on_lines
    places = network.points.rough[rows, :H] / network.unit
    table = Table(geometry="point", shapes=[None if np.isnan(place[E]) else [place] for place in places])
    graph = network.quantities[0].graph
    table.add("id", str, tr("Point"), network.points.names(rows))
    roles = np.select([graph.control > 0, graph.tied], ["control", "node"], "untied")
    table.add("role", str, tr("Control, node or untied"), roles[rows])
    for order, weights in enumerate(result.weights):
        title, (unit, size) = title_of(weights.quantity), unit_of(weights.quantity)
        rigorous = np.where(np.isinf(weights.rigorous), np.nan, weights.rigorous)
        table.add(("rigorous", "az_rigor")[order], float, tr("{what}: rigorous weight", what=title), rigorous[rows])
        alias = tr("{what}: standard error ({unit})", what=title, unit=unit)
        table.add(("sd", "az_sd")[order], Figure(unit, 2), alias, weights.sd[rows] / size)
        for method, name in method_names().items():
            own, ratio = FIELDS[method][2 * order : 2 * order + 2]
            table.add(own, float, f"{title}: {name}", weights.shortcuts[method][rows])
            alias = tr("{what}: {method} ÷ rigorous", what=title, method=name)
            table.add(ratio, float, alias, weights.ratio(method)[rows])
    return table


def lines_table(result: NodeWeights) -> Table:
    network = result.network
    graph = network.quantities[0].graph
    table = Table(geometry="line", shapes=network.shapes)
    table.add("row", int, tr("Row in the lines"), network.rows)
    table.add("station", str, tr("Station"), network.points.names(graph.ends[:, 0]))
    table.add("target", str, tr("Target"), network.points.names(graph.ends[:, 1]))
    for prefix, quantity in zip(("", "az_"), network.quantities):
        title, (unit, size) = title_of(quantity), unit_of(quantity)
        table.add(f"{prefix}weight", float, tr("{what}: weight", what=title), quantity.graph.weights)
        alias = tr("{what}: standard error ({unit})", what=title, unit=unit)
        table.add(f"{prefix}sd", Figure(unit, 2), alias, quantity.unit_sd / np.sqrt(quantity.graph.weights) / size)
    table.add("tied", bool, tr("Tied to control"), graph.tied[graph.ends[:, 0]])
    return table


def worksheet_table(result: NodeWeights, most_nodes: int | None = None) -> Table:
    """A row per node and order, the weakest node first."""
    ids, rows = result.network.points.ids, []
    for weights in result.weights:
        for node, sheet in list(weights.worksheets.items())[:most_nodes]:
            sums = zip(sheet.to_control.tolist(), sheet.between.tolist(), sheet.partial.tolist())
            totals = sheet.control_sum, sheet.total
            for order, (points, count, figures) in enumerate(zip(sheet.named(), sheet.counts.tolist(), sums), 1):
                names = ", ".join(ids[point] for point in points.tolist()) + (" …" if count > len(points) else "")
                rows.append((ids[node], weights.quantity.name, order, count, names, *figures, *totals))
    columns = [
        ("id", str, tr("Node")),
        ("quantity", str, tr("Quantity")),
        ("order", int, tr("Order")),
        ("n_points", int, tr("Number of points")),
        ("points", str, tr("Points")),
        ("p0_sum", float, tr("[p₀], to control")),
        ("p_sum", float, tr("[p], between nodes")),
        ("fraction", float, tr("Fraction from this order outwards")),
        ("check_sum", float, tr("Control sum of all orders")),
        ("total", float, tr("Weight of all lines reached")),
    ]
    return Table.of_columns(columns, rows)
