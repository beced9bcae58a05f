"""The small plans that the tests of the planning algorithms share."""

from drawn_lines import points_of, wkt
from surveys import network_of
from toolbox import memory_layer

from geonet.geonet_plugin.network.programme import MEASURED, Ends, Programme
from geonet.geonet_plugin.planning.preanalysis import preanalyse

RHO = 206264.806

# Pre-analysis: a polar point from a base.
BASE = [{"id": "A", "e": 0, "n": 0, "h": 10}, {"id": "B", "e": -200, "n": 0, "h": 10}]
POLAR = [{"shape": [(0, 0), (-200, 0)]}, {"target": "P", "shape": [(0, 0), (0, 500)]}]
OUTPUTS = {f"OUTPUT_{name}": "memory:" for name in ("POINTS", "RELATIVE", "OBSERVATIONS")}

# Node weights: lines of 1, 2 and 4 km from three benchmarks to one node.
STAR = [[(0, 0), (1000, 0)], [(3000, 0), (1000, 0)], [(1000, 0), (1000, 1000), (1000, 4000)]]
CORNERS = {"A": (0, 0), "B": (3000, 0), "C": (1000, 4000)}

# Stake-out.
BASE_LINE = [(0, 0), (0, 200)]


def forecast_of(points, rows, measured=0, ends=Ends.BOTH, log=None):
    return preanalyse(network_of(points, rows, log=log, programme=Programme(MEASURED[measured], ends)), log=log)


def stake(toolbox, places, *bases, output="OUTPUT", **parameters):
    """The base lines are AB, CD and so on."""
    rows = [
        {"shape": wkt(base), "from": "ACEG"[row], "to": "BDFH"[row]} for row, base in enumerate(bases or [BASE_LINE])
    ]
    layers = {"DESIGN_POINTS": points_of(places), "BASE_LINES": memory_layer("LineString", rows)}
    toolbox.result = toolbox.run("stakeout", **{**layers, "OUTPUT": "memory:", output: "memory:", **parameters})
    return toolbox.by_id(toolbox.result[output]) if output == "OUTPUT" else toolbox.rows(toolbox.result[output])
