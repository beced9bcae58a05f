"""The whole Processing run into a GeoPackage, import, and removing blunders. Usage: processing_run.py [POINTS]"""

from __future__ import annotations

import sys
import tempfile
import time
from dataclasses import replace
from pathlib import Path

import numpy as np
from harness import heading, peak_megabytes, row, run_with_plugin, seconds
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback
from shapes import grid

from geonet.algorithms.run.job import FeedbackLog
from geonet.geonet_plugin.adjustment.adjust import adjust
from geonet.geonet_plugin.adjustment.settings import Blunders, Settings
from geonet.geonet_plugin.exports.gama import export_gama
from geonet.geonet_plugin.network.messages import Log

LAYERS = ("POINTS", "ELLIPSES", "RELATIVE", "OBSERVATIONS")
BLUNDERS = 100


def run(algorithm: str, **parameters: object) -> float:
    """Seconds for one run."""
    instance, began = QgsApplication.processingRegistry().createAlgorithmById(algorithm), time.perf_counter()
    context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
    if not instance.run(parameters, context, feedback)[1]:
        sys.exit(feedback.textLog())
    return time.perf_counter() - began


def imported(count: int, folder: Path) -> float:
    (folder / "grid.gkf").write_text(export_gama(grid(count), None, Log()), encoding="utf-8")
    outputs = {f"OUTPUT_{name}": str(folder / f"{name}.gpkg") for name in ("POINTS", "OBSERVATIONS")}
    return run("geonet:importsurvey", INPUT=str(folder / "grid.gkf"), **outputs)


def whole_run(count: int, folder: Path) -> None:
    asked: list[float] = []
    answer = FeedbackLog.cancelled
    FeedbackLog.cancelled = lambda log: asked.append(time.perf_counter()) or answer(log)
    inputs = {name: str(folder / f"{name}.gpkg") for name in ("POINTS", "OBSERVATIONS")}
    outputs = {f"OUTPUT_{name}": f"ogr:dbname='{folder}/out.gpkg' table=\"{name}\" (geom)" for name in LAYERS}
    total = run("geonet:adjust", **inputs, **outputs, OUTPUT_REPORT=str(folder / "report.html"))
    FeedbackLog.cancelled, memory, network = answer, round(peak_megabytes()), grid(count)
    engine = seconds(lambda: adjust(network))
    copy = sum(
        run("native:savefeatures", INPUT=f"{folder}/out.gpkg|layername={name}", OUTPUT=f"{folder}/copy_{name}.gpkg")
        for name in LAYERS
    )
    columns = [
        "Run (s)",
        "Engine (s)",
        "savefeatures (s)",
        "Run ÷ their sum",
        "Peak MB",
        "Report MB",
        "Longest wait to cancel (s)",
    ]
    heading(f"geonet:adjust on a grid of {count} points, into a GeoPackage with a report", columns)
    row(
        total,
        engine,
        copy,
        total / (engine + copy),
        memory,
        (folder / "report.html").stat().st_size / 1e6,
        float(np.diff(asked).max()),
    )


def removal(count: int) -> None:
    network, random = grid(count), np.random.default_rng(0)
    clean = adjust(network)
    wrong, observed = random.choice(len(clean.sd), BLUNDERS, replace=False), network.observations.value.copy()
    observed[wrong] += clean.sd[wrong] * random.uniform(20, 100, BLUNDERS) * random.choice([-1, 1], BLUNDERS)
    spoilt, found = replace(network, observations=replace(network.observations, value=observed)), []
    one = seconds(lambda: adjust(network))
    total = seconds(
        lambda: found.append(adjust(spoilt, Settings(blunders=Blunders.REMOVE)).review.removed[0].serial), 1
    )
    heading(f"Removing {BLUNDERS} blunders one by one", ["Removed", "Of them planted", "Seconds", "÷ adjustment"])
    row(len(found[0]), int(np.isin(found[0], wrong).sum()), total, total / one)


def main(count: int = 10_000) -> None:
    with tempfile.TemporaryDirectory() as name:
        heading("geonet:importsurvey, from gama-local XML", ["Points", "Seconds", "ms a point"])
        for size in (count // 10, count):
            took = imported(size, Path(name))
            row(size, took, 1000 * took / size)
        whole_run(count, Path(name))
    removal(count)


if __name__ == "__main__":
    run_with_plugin(lambda: main(*map(int, sys.argv[1:])))
