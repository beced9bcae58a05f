"""The engine on every shape and size, against one sparse LU factorisation. Usage: engine.py [POINTS ...]"""

from __future__ import annotations

import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import TypeVar

from harness import heading, peak_megabytes, row, seconds
from scipy.sparse.linalg import splu
from shapes import SHAPES, free, without_rough_positions

from geonet.geonet_plugin.adjustment.adjust import adjust
from geonet.geonet_plugin.conditions.checking import check_conditions
from geonet.geonet_plugin.exports.gama import export_gama
from geonet.geonet_plugin.network.messages import Log
from geonet.geonet_plugin.solver.solving import solve

T = TypeVar("T")
# The progress at which each stage has ended.
STAGES = {"start": 0.25, "iteration": 0.7, "inverse": 0.75, "tests": 0.8, "ellipses": 0.85}


class Stopwatch(Log):
    """Times the stages, and the longest wait for an answer to Cancel."""

    def __init__(self) -> None:
        super().__init__()
        self.began = self.last = time.perf_counter()
        self.reached: dict[float, float] = {}
        self.longest_wait = 0.0

    def advance(self, fraction: float) -> None:
        self.reached.setdefault(fraction, time.perf_counter())

    def cancelled(self) -> bool:
        before, self.last = self.last, time.perf_counter()
        self.longest_wait = max(self.longest_wait, self.last - before)
        return False

    def stages(self) -> list[float]:
        ends = [self.began, *(self.reached[fraction] for fraction in STAGES.values())]
        return [end - start for start, end in zip(ends, ends[1:])]


def apart(work: Callable[..., T], *arguments: object) -> T:
    """In a process of its own, so that its peak memory is its own."""
    with ProcessPoolExecutor(1) as pool:
        return pool.submit(work, *arguments).result()


def adjustment(shape: str, count: int) -> tuple[float, list[object]]:
    network = SHAPES[shape](count)
    adjust(SHAPES[shape](100))  # loads what is loaded on first use
    watch = Stopwatch()
    adjust(network, log=watch)
    total, memory = sum(watch.stages()), round(peak_megabytes())
    total = min(total, seconds(lambda: adjust(network), 3 if total < 5 else 1))
    return total, [len(network.observations), *watch.stages(), total, memory, watch.longest_wait]


def comparisons(shape: str, count: int, fixed: float) -> list[object]:
    network = SHAPES[shape](count)
    weighted = solve(network, Log()).normals.weighted
    normal = (weighted.T @ weighted).tocsc()
    options = {"permc_spec": "MMD_AT_PLUS_A", "diag_pivot_thresh": 0.0, "options": {"SymmetricMode": True}}
    baseline = seconds(lambda: splu(normal, **options))
    others = (seconds(lambda other=other: adjust(other)) for other in (free(network), without_rough_positions(network)))
    return [baseline, fixed / baseline, *(other / fixed for other in others)]


def conditions(shape: str, count: int) -> list[object]:
    network = SHAPES[shape](count)
    listed = len(check_conditions(network).conditions)
    memory = round(peak_megabytes())
    total = seconds(lambda: check_conditions(network).suspects, repeats=3 if count < 5000 else 1)
    return [listed, total, total / seconds(lambda: adjust(network)), memory]


def against_gama(count: int, ours: float) -> None:
    with tempfile.TemporaryDirectory() as folder:
        survey = Path(folder) / "grid.gkf"
        survey.write_text(export_gama(SHAPES["grid"](count), None, Log()), encoding="utf-8")
        command = ["gama-local", str(survey), "--algorithm", "envelope", "--text", str(survey.with_suffix(".txt"))]
        theirs = seconds(lambda: subprocess.run(command, check=True, capture_output=True), 1)
    heading("GNU Gama on the same grid, with reading and writing its files", ["Points", "Seconds", "÷ GeoNet's engine"])
    row(count, theirs, theirs / ours)


def main(sizes: list[int]) -> None:
    times: dict[tuple[str, int], float] = {}
    heading("Adjustment, in seconds", ["Shape", "Points", "Values", *STAGES, "Total", "Peak MB", "Cancel", "× smaller"])
    for shape in SHAPES:
        for smaller, count in zip([0, *sizes], sizes):
            times[shape, count], cells = apart(adjustment, shape, count)
            row(shape, count, *cells, times[shape, count] / times[shape, smaller] if smaller else "")
    usual = [(shape, count) for shape, count in times if count <= 10_000]
    heading("Comparisons", ["Shape", "Points", "splu (s)", "÷ splu", "Free ÷ fixed", "No rough positions ÷ given"])
    for key in usual:
        row(*key, *apart(comparisons, *key, times[key]))
    heading("Conditions, listed and ranked", ["Shape", "Points", "Conditions", "Seconds", "÷ adjustment", "Peak MB"])
    for key in usual:
        row(*key, *apart(conditions, *key))
    if shutil.which("gama-local") and sizes[0] <= 2500:
        against_gama(sizes[0], times["grid", sizes[0]])


if __name__ == "__main__":
    main([int(size) for size in sys.argv[1:]] or [1000, 10_000, 100_000])
