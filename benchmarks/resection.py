"""Time of the resection map against its cells, and of stake-out against its points: resection.py [LONGEST_SIDE]"""

from __future__ import annotations

import sys
import tempfile
from functools import partial
from pathlib import Path

import numpy as np
from harness import heading, peak_megabytes, row, run_with_plugin, seconds
from toolbox import Toolbox, memory_layer

from geonet.geonet_plugin.planning.resection import Resection
from geonet.geonet_plugin.planning.resection_grid import Grid
from geonet.geonet_plugin.planning.resection_map import map_errors

WIDTH = 5000.0


def simulated(count: int) -> list[dict[str, float]]:
    return [{"e": e, "n": n} for e, n in np.random.default_rng(count).uniform(0, WIDTH, (count, 2)).tolist()]


def measure_map(side: int, count: int, folder: Path) -> None:
    control = simulated(count)
    targets = np.array([point["e"] + 1j * point["n"] for point in control])
    resection = Resection([str(name) for name in range(count)], targets, [], 1.5e-5)
    arrays = seconds(partial(map_errors, resection, Grid.over((0, 0, WIDTH, WIDTH), WIDTH / side)))
    inputs = {"POINTS": memory_layer("None", control), "EXTENT": f"0,{WIDTH},0,{WIDTH}", "CELL_SIZE": WIDTH / side}
    outputs = {"OUTPUT": str(folder / f"{side}-{count}.tif"), "OUTPUT_CIRCLES": "memory:"}
    whole = seconds(lambda: Toolbox().run("resectionmap", **inputs, **outputs))
    row(f"{side**2:,}", count, arrays, whole, round(peak_megabytes()))


def measure_stakeout(count: int, folder: Path) -> None:
    vertices = ", ".join("{e} {n}".format(**point) for point in simulated(51))
    bases = memory_layer("LineString", [{"shape": f"LineString ({vertices})"}], "")
    inputs = {"DESIGN_POINTS": memory_layer("None", simulated(count)), "BASE_LINES": bases}
    outputs = {"OUTPUT": "memory:", "OUTPUT_METHODS": "memory:", "OUTPUT_REPORT": str(folder / "report.html")}
    row(f"{count:,}", seconds(lambda: Toolbox().run("stakeout", **inputs, **outputs), 1))


def main(longest_side: int = 5000) -> None:
    with tempfile.TemporaryDirectory() as folder:
        columns = ["Cells", "Control points", "Arrays (s)", "Whole run (s)", "Peak (MB)"]
        heading("Resection map (simulated control)", columns)
        for side, count in ((1000, 3), (1000, 8), (longest_side, 3)):
            measure_map(side, count, Path(folder))
        heading("Stake-out from 50 base lines (simulated), with the report", ["Design points", "Whole run (s)"])
        for count in (1000, 10_000):
            measure_stakeout(count, Path(folder))


if __name__ == "__main__":
    run_with_plugin(lambda: main(*map(int, sys.argv[1:])))
