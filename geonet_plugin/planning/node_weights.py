"""The weights of a network's nodes: rigorous, and by the hand methods beside it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..network.arrays import Floats, Indices
from ..network.messages import Log, NetworkError, listing, tr
from .node_graph import rigorous_weights
from .node_lines import NodeNetwork, Quantity
from .node_shortcuts import Kotov, Worksheet, equivalent_replacement, kozlov, successive

KOTOV_NODES = 1000  # each takes a search through the whole network


@dataclass(frozen=True)
class Weights:
    """Arrays have an entry per point. NaN where a method does not apply."""

    quantity: Quantity
    rigorous: Floats  # 0 for a node that is not tied to control
    shortcuts: dict[str, Floats]
    worksheets: dict[int, Worksheet]  # the weakest node first

    @property
    def sd(self) -> Floats:
        return self.quantity.unit_sd / np.sqrt(np.where(self.rigorous > 0, self.rigorous, np.nan))

    def ratio(self, method: str) -> Floats:
        return self.shortcuts[method] / np.where(self.rigorous > 0, self.rigorous, np.nan)

    @property
    def ranked(self) -> Indices:
        """The nodes that are tied to control, the weakest first."""
        nodes = np.flatnonzero((self.quantity.graph.control == 0) & (self.rigorous > 0))
        return nodes[np.argsort(self.rigorous[nodes], kind="stable")]


@dataclass(frozen=True)
class NodeWeights:
    network: NodeNetwork
    weights: list[Weights]  # per quantity
    on_lines: Indices  # the points at which a line ends
    untied: Indices
    truncation: int


def node_weights(
    network: NodeNetwork, truncation: int = 0, kotov_nodes: int = KOTOV_NODES, log: Log | None = None
) -> NodeWeights:
    """Kotov's fraction is worked for the `kotov_nodes` weakest nodes, and cut after order `truncation` unless 0."""
    log, graph = log or Log(), network.quantities[0].graph
    on_lines = np.unique(graph.ends)
    untied = on_lines[~graph.tied[on_lines]]
    tied = int((graph.tied & (graph.control == 0)).sum())
    if not tied:
        text = tr(
            "No line joins a node to control. Split the lines at the junctions, and set “control” to no for the "
            "points that are nodes."
        )
        raise NetworkError(text)
    if len(untied):
        text = tr(
            "These nodes are tied to no control point, so their weight is 0: {nodes}. Join them to the network.",
            nodes=listing(network.points.names(untied), 50),
        )
        log.warn(text)
    if tied > kotov_nodes:
        text = tr(
            "Kotov's fraction is worked for the {count} weakest of {nodes} nodes. Raise KOTOV_NODES for more.",
            count=kotov_nodes,
            nodes=tied,
        )
        log.warn(text)
    weights = []
    for done, quantity in enumerate(network.quantities):
        graph = quantity.graph
        nodes = graph.tied & (graph.control == 0)
        methods = {"equivalent": equivalent_replacement, "kozlov": kozlov, "successive": successive}
        shortcuts = {"kotov": np.full(len(graph), np.nan)}
        shortcuts.update({name: np.where(nodes, method(graph), np.nan) for name, method in methods.items()})
        found = Weights(quantity, rigorous_weights(graph, log), shortcuts, {})
        kotov, chosen = Kotov(graph, truncation), found.ranked[:kotov_nodes].tolist()
        for count, node in enumerate(chosen):
            log.progress(0.2 + 0.6 * (done + count / len(chosen)) / len(network.quantities))
            found.worksheets[node] = kotov.worksheet(node)
            shortcuts["kotov"][node] = found.worksheets[node].weight
        weights.append(found)
    return NodeWeights(network, weights, on_lines, untied, truncation)
