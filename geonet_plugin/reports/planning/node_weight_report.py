"""The verdict and the HTML report on node weights."""

from __future__ import annotations

import itertools
import math

import numpy as np

from ...network.messages import Log, listing, tr
from ...network.model import E, H
from ...network.units import length_name
from ...planning.node_weights import NodeWeights, Weights
from ..network_plan import CROWDED, MOST_LINES, MOST_POINTS
from ..page import MOST_ROWS, Markup, cut_note, grid, markup, note, number, section, tag
from ..plot import LINE, SUSPECT, Plot
from ..run import Run, report
from ..verdict import Verdict
from .node_weight_tables import lines_table, method_names, title_of, unit_of, worksheet_table

SHEETS_SHOWN = 3


def node_verdict(result: NodeWeights) -> Verdict:
    points, traverses = result.network.points, len(result.weights) > 1
    headline, *details = (_weakest(weights, points.ids) for weights in result.weights)
    if len(result.untied):
        details.insert(0, headline)
        headline = tr("These nodes are tied to no control: {nodes}.", nodes=listing(points.names(result.untied)))
    highest = {
        method: np.nanmax([weights.ratio(method) for weights in result.weights])
        for method in ("kotov", "kozlov", "successive")
    }
    text = tr(
        "Rely on the rigorous weights. The shortcuts are optimistic: here Kotov's fraction gives up to {kotov:.2f} "
        "times the rigorous weight, Kozlov's formula {kozlov:.2f} times and successive approximations "
        "{successive:.2f} times. Too high a weight understates the error.",
        **highest,
    )
    details.append(text)
    if traverses:
        text = tr(
            "Azimuths and positions are taken as adjusted separately, with a known azimuth at every control point. "
            "The position errors leave out the errors of the nodes' azimuths, so they are too small far from control "
            "and on open traverses. Confirm the design with the pre-analysis."
        )
        details.append(text)
    details.append(tr("A point in the middle of a long line can be weaker than any node."))
    return Verdict("bad" if len(result.untied) else "caution" if traverses else "good", headline, details)


def node_report(result: NodeWeights, log: Log, run: Run | None = None) -> str:
    lines = lines_table(result)
    names = [name for name in lines.columns if name != "tied"]
    cells = [
        [
            number(cell, 1) if name.endswith("sd") else _weight(cell) if name.endswith("weight") else cell
            for name, cell in zip(names, row)
        ]
        for row in itertools.islice(zip(*lines.columns.values()), MOST_ROWS)
    ]
    sections = [
        section(tr("Network"), _plan(result)),
        *(_nodes(weights, result.network.points.ids) for weights in result.weights),
        section(tr("Kotov's worksheets for the weakest nodes"), _worksheets(result)),
        section(
            tr("Lines"), grid([lines.aliases[name] for name in names], cells, (1, 2)), cut_note(len(cells), len(lines))
        ),
    ]
    return report(tr("Weights of nodes"), node_verdict(result), sections, log, run)


def _weight(value: float | None) -> str:
    """To four figures, as weights come in any size."""
    if value is None or math.isnan(value):
        return ""
    return number(value, max(0, 3 - math.floor(math.log10(value)))) if value > 0 else "0"


def _error(weights: Weights, sd: float, decimals: int = 1) -> str:
    unit, size = unit_of(weights.quantity)
    return number(sd / size, decimals) + (" mm" if unit == "mm" else unit)


def _weakest(weights: Weights, ids: list[str]) -> str:
    node = weights.ranked[0]
    return tr(
        "{what}: the weakest node is {node}, with a standard error of {sd} (weight {weight}).",
        what=title_of(weights.quantity),
        node=ids[node],
        sd=_error(weights, weights.sd[node]),
        weight=_weight(weights.rigorous[node]),
    )


def _plan(result: NodeWeights) -> Markup:
    network, main = result.network, result.weights[0]
    graph, places = main.quantity.graph, network.points.rough[:, :H] / network.unit
    shapes = [places[ends] if shape is None else shape for shape, ends in zip(network.shapes, graph.ends)]
    drawn = [row for row, shape in enumerate(shapes) if not np.isnan(shape).any()]
    shown = result.on_lines[~np.isnan(places[result.on_lines, E])]
    if not drawn:
        return Markup()
    plot = Plot(np.vstack([places[shown], *(shapes[row] for row in drawn)]), length_name(network.unit))
    width, tied = 1.0 if len(shown) < CROWDED else 0.4, graph.tied[graph.ends[:, 0]]
    plot.lines((shapes[row] for row in drawn[:: len(drawn) // MOST_LINES + 1] if tied[row]), tr("line"), LINE, width)
    plot.alerts([shapes[row] for row in drawn if not tied[row]][:MOST_ROWS], tr("not tied to control"), SUSPECT, width)
    control, nodes = shown[graph.control[shown] > 0], shown[graph.control[shown] == 0]
    plot.points(places[nodes[:: len(nodes) // MOST_POINTS + 1]], tr("node, with its standard error"), False, width)
    plot.points(places[control[:MOST_POINTS]], tr("control"), True)
    sd, ids = np.nan_to_num(main.sd), network.points.ids
    named = np.append(control, nodes[np.argsort(-sd[nodes], kind="stable")][: None if width == 1 else 1])
    plot.labels(
        places[named], [f"{ids[point]} ±{_error(main, sd[point])}" if sd[point] else ids[point] for point in named]
    )
    return plot.svg(tr("Plan of the network"))


def _nodes(weights: Weights, ids: list[str]) -> Markup:
    quantity, methods, nodes, sd = weights.quantity, method_names(), weights.ranked, weights.sd
    ratios = {method: weights.ratio(method) for method in methods}
    cells = [
        [
            ids[node],
            _error(weights, sd[node]),
            _weight(weights.rigorous[node]),
            *(
                "" if np.isnan(ratio[node]) else f"{_weight(weights.shortcuts[method][node])} (×{ratio[node]:.2f})"
                for method, ratio in ratios.items()
            ),
        ]
        for node in nodes[:MOST_ROWS]
    ]
    text = tr(
        "The weight of a line is {rule}, and weight 1 has a standard error of {sd}. In brackets is the ratio to the "
        "rigorous weight. Equivalent replacement looks only two lines away, so it alone errs on the low side.",
        rule=quantity.rule,
        sd=_error(weights, quantity.unit_sd, 2),
    )
    if ((quantity.graph.control > 0) & np.isfinite(quantity.graph.control)).any():
        text += " " + tr(
            "The shortcuts give each line its own share of a control point's error, so they may fall on either side."
        )
    return section(
        tr("{what}: nodes, the weakest first", what=title_of(quantity)),
        grid([tr("Node"), tr("Standard error"), tr("Rigorous weight"), *methods.values()], cells),
        note(text),
        cut_note(len(cells), len(nodes)),
    )


def _worksheets(result: NodeWeights) -> Markup:
    table, parts = worksheet_table(result, SHEETS_SHOWN), []
    titles = {weights.quantity.name: title_of(weights.quantity) for weights in result.weights}
    sums = ("p0_sum", "p_sum", "fraction")
    for (node, quantity), group in itertools.groupby(table.rows(), lambda row: (row["id"], row["quantity"])):
        rows = list(group)
        cells = [[row["order"], row["points"], *(_weight(row[name]) for name in sums)] for row in rows[:100]]
        text = tr(
            "The weight is {weight}. Control sum: the orders add up to {sum}, and the lines reached to {total}.",
            weight=_weight(rows[0]["fraction"]),
            sum=_weight(rows[0]["check_sum"]),
            total=_weight(rows[0]["total"]),
        )
        if rows[-1]["fraction"] is None:
            text += " " + tr("The points beyond order {order} are taken as fixed.", order=result.truncation)
        headers = [table.aliases[name] for name in ("order", "points", *sums)]
        parts += [tag("h3", f"{node}: {titles[quantity]}"), grid(headers, cells, (1,)), note(text)]
        parts.append(cut_note(len(cells), len(rows)))
    formula = tr("Work from the last order upwards: R = [p₀] + [p]·R′ ÷ ([p] + R′), where R′ is the row below.")
    return markup([note(formula), parts]) if parts else Markup()
