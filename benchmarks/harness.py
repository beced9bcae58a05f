"""What the benchmarks share: the checkout as the package `geonet`, timing, and printing a table."""

from __future__ import annotations

import importlib
import resource
import sys
import time
from collections.abc import Callable, Sequence
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

sys.path += [str(ROOT / "scripts"), str(ROOT / "tests" / "support")]
importlib.import_module("checkout").as_package()
run_with_plugin = sys.modules["checkout"].run_with_plugin


def seconds(work: Callable[[], object], repeats: int = 3) -> float:
    """The shortest of a few runs, which is the least disturbed. Long work runs once."""
    times: list[float] = []
    while len(times) < repeats and sum(times) < 10:
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def peak_megabytes() -> float:
    """Of this process so far."""
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


def row(*cells: object) -> None:
    print(
        "| " + " | ".join(f"{cell:.3g}" if isinstance(cell, float) else str(cell) for cell in cells) + " |", flush=True
    )


def heading(title: str, columns: Sequence[str]) -> None:
    """Start a Markdown table."""
    print(f"\n{title}\n")
    row(*columns)
    row(*["---"] * len(columns))
