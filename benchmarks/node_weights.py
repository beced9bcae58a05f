"""Node weights on simulated levelling grids: node_weights.py [NODES ...]"""

from __future__ import annotations

import math
import sys

import numpy as np
from harness import heading, peak_megabytes, row, seconds
from scipy import sparse
from scipy.sparse.linalg import splu

from geonet.geonet_plugin.network.messages import Log
from geonet.geonet_plugin.network.table import Table
from geonet.geonet_plugin.planning.node_graph import NodeGraph, rigorous_weights
from geonet.geonet_plugin.planning.node_lines import NodeReading, read_nodes
from geonet.geonet_plugin.planning.node_weights import node_weights


def drawn_grid(side: int) -> tuple[Table, Table]:
    """Bare lines about 1 km long, and a spur to a benchmark at each corner."""
    places = (np.indices((side, side)).T + np.random.default_rng(0).uniform(-0.3, 0.3, (side, side, 2))) * 1000
    corners = places[:: side - 1, :: side - 1].reshape(-1, 2)
    pairs = ((places[1:], places[:-1]), (places[:, 1:], places[:, :-1]), (corners, corners - 250))
    lines = np.vstack([np.stack(pair, axis=-2).reshape(-1, 2, 2) for pair in pairs])
    marks = [{"id": f"BM{number}", "shape": [place]} for number, place in enumerate((corners - 250).tolist())]
    return Table.from_rows(marks, "point"), Table(geometry="line", shapes=lines.tolist())


def departure(graph: NodeGraph, weights: np.ndarray) -> float:
    """The largest relative difference from SuperLU, on twenty nodes."""
    nodes = np.flatnonzero(graph.control == 0)
    between = graph.between.tocsr()[nodes][:, nodes]
    normal = sparse.diags(graph.to_control[nodes] + between @ np.ones(len(nodes))) - between
    sample = np.linspace(0, len(nodes) - 1, 20).astype(int)
    inverse = splu(normal.tocsc()).solve(sparse.identity(len(nodes), format="csc")[:, sample].toarray())
    return float(np.abs(inverse[sample, np.arange(20)] * weights[nodes[sample]] - 1).max())


def measure(count: int) -> list[object]:
    tables = drawn_grid(round(math.sqrt(count)))
    network = read_nodes(*tables, NodeReading(), Log())
    graph = network.quantities[0].graph
    return [
        int((graph.control == 0).sum()),
        len(graph.ends),
        seconds(lambda: read_nodes(*tables, NodeReading(), Log())),
        seconds(lambda: rigorous_weights(graph, Log())),
        seconds(lambda: node_weights(network)),
        round(peak_megabytes()),
        departure(graph, rigorous_weights(graph, Log())),
    ]


if __name__ == "__main__":
    heading("Node weights, in seconds", ["Nodes", "Lines", "Reading", "Rigorous", "All methods", "Peak MB", "Off splu"])
    for size in [int(size) for size in sys.argv[1:]] or [1000, 10_000]:
        row(*measure(size))
