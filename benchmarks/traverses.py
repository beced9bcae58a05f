"""Time of the traverse algorithms against the number of traverses, through Processing: traverses.py [LARGEST]"""

from __future__ import annotations

import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
from harness import heading, row, run_with_plugin, seconds
from surveys import Survey
from toolbox import Toolbox, table_layers

SIDES, SPACING = 5, 1000.0


def simulated(count: int, junctions: bool) -> Survey:
    """Traverses of five sides on a square net. Every node is control, or only one in a hundred."""
    side = round((count / 2) ** 0.5 + 0.5)
    random = np.random.default_rng(0)
    nodes = {f"{i}/{j}": np.array([i, j]) * SPACING for i in range(side) for j in range(side)}
    truth, routes = dict(nodes), []
    for i, j, down in np.ndindex(side, side, 2):
        first, last = f"{i}/{j}", f"{i + down}/{j + 1 - down}"
        if last in nodes:
            inner = [f"{first}/{down}/{step}" for step in range(1, SIDES)]
            places = np.linspace(nodes[first], nodes[last], SIDES + 1)[1:-1] + random.uniform(-30, 30, (SIDES - 1, 2))
            truth.update(zip(inner, places))
            routes.append([first, *inner, last])
    survey = Survey(truth, seed=1)
    step = 10 if junctions else 1
    survey.control(*(f"{i}/{j}" for i in range(0, side, step) for j in range(0, side, step)))
    sights: dict[str, list[str]] = {}
    for route in routes:
        survey.traverse(*route)
        sights.setdefault(route[0], []).append(route[1])
        sights.setdefault(route[-1], []).append(route[-2])
    for node, targets in sights.items():
        survey.directions(node, *targets, *([] if junctions else ["0/1" if node == "0/0" else "0/0"]))
    return survey


def measure(count: int, junctions: bool, folder: Path) -> None:
    survey, toolbox = simulated(count, junctions), Toolbox()
    layers = table_layers(survey.points, survey.rows)
    found: dict[str, object] = {}
    times = [seconds(lambda: found.update(toolbox.run("findtraverses", **layers, OUTPUT="memory:")), 1)]
    run: Callable[..., object] = partial(toolbox.run, OUTPUT="memory:", OUTPUT_REPORT=str(folder / "report.html"))
    times.append(seconds(partial(run, "closure", **layers, OUTPUT_POINTS="memory:"), 1))
    times += [seconds(partial(run, name, TRAVERSES=found["OUTPUT"]), 1) for name in ("bendiness", "traverseaccuracy")]
    row(found["COUNT"], *(f"{time:.1f} ({1000 * time / found['COUNT']:.2f})" for time in times))


def main(largest: int = 10_000) -> None:
    with tempfile.TemporaryDirectory() as folder:
        for junctions, title in ((False, "Traverses between control points"), (True, "Traverses between junctions")):
            columns = ["Traverses", "findtraverses", "closure", "bendiness", "traverseaccuracy"]
            heading(f"{title} (simulated): seconds, and ms a traverse", columns)
            for count in (largest // 30, largest // 10, largest // 3, largest):
                measure(count, junctions, Path(folder))


if __name__ == "__main__":
    run_with_plugin(lambda: main(*map(int, sys.argv[1:])))
