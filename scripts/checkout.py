"""This checkout as the package `geonet` and as a plugin, for the scripts and the benchmarks."""

from __future__ import annotations

import importlib.util
import os
import sys
from pathlib import Path
from typing import Callable

ROOT = Path(__file__).resolve().parent.parent
os.environ["QT_HASH_SEED"] = "0"  # before Qt is loaded; else XML attributes come in another order each time


def as_package() -> None:
    """Make this checkout importable as `geonet`, whatever its folder is called."""
    if "geonet" not in sys.modules:
        spec = importlib.util.spec_from_file_location(
            "geonet", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
        )
        sys.modules["geonet"] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules["geonet"])


def run_with_plugin(work: Callable[[], None]) -> None:
    """Run `work` in a QGIS without a window, and end the process."""
    from qgis.analysis import QgsNativeAlgorithms
    from qgis.core import QgsApplication

    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    application = QgsApplication([], False)
    application.initQgis()
    as_package()

    from geonet.algorithms.provider import GeoNetProvider

    providers = [GeoNetProvider(), QgsNativeAlgorithms()]  # without the translator, so that the files are in English
    for provider in providers:
        application.processingRegistry().addProvider(provider)
    work()
    sys.stdout.flush()
    os._exit(0)  # QGIS can crash while it tears down
