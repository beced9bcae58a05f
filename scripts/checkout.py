"""Starts QGIS without a window, with this checkout as the plugin, for the scripts that write generated files."""

from __future__ import annotations

import importlib.util
import os
import sys
from pathlib import Path
from typing import Callable

ROOT = Path(__file__).resolve().parent.parent
os.environ["QT_HASH_SEED"] = "0"  # before Qt is loaded; else XML attributes come in another order each time


def run_with_plugin(work: Callable[[], None]) -> None:
    from qgis.core import QgsApplication

    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    application = QgsApplication([], False)
    application.initQgis()
    spec = importlib.util.spec_from_file_location(
        "geonet", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
    )
    sys.modules["geonet"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["geonet"])

    from geonet.algorithms.provider import GeoNetProvider

    provider = GeoNetProvider()  # without the plugin's translator, so that the files are in English
    application.processingRegistry().addProvider(provider)
    work()
    sys.stdout.flush()
    os._exit(0)  # QGIS can crash while it tears down
