"""Registers the checkout as the package `geonet`, whatever its folder is called, and starts the provider."""

import gc
import importlib.util
import os
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
REFERENCE = ROOT.parent / "shared" / "reference"

pytest.register_assert_rewrite("closure_runs", "printed_networks")

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
# The plugin follows the machine's language, and the tests expect English.
os.environ.update(LANG="C.UTF-8", LANGUAGE="en")
_spec = importlib.util.spec_from_file_location("geonet", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)])
sys.modules["geonet"] = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(sys.modules["geonet"])


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def reference():
    """Other people's networks and results. They are read in place and are not part of the project."""
    if not REFERENCE.is_dir():
        reason = "the reference data are not in ../shared/reference"
        if os.environ.get("CI"):
            pytest.fail(reason)
        pytest.skip(reason)
    return REFERENCE


@pytest.fixture(scope="session")
def plugin(qgis_app, qgis_processing):
    plugin = sys.modules["geonet"].classFactory(None)
    plugin.initProcessing()
    yield plugin
    _abandon_open_layers()


def _abandon_open_layers():
    """QGIS 3.40 keeps the frames of a refused run, and crashes if Python closes their layers after QGIS has exited."""
    from qgis.core import QgsFeatureSource, QgsMapLayer, QgsProcessingContext, QgsProject
    from qgis.PyQt import sip

    gc.collect()
    for item in gc.get_objects():
        if issubclass(type(item), (QgsFeatureSource, QgsMapLayer, QgsProcessingContext, QgsProject)):
            sip.transferto(item, None)


@pytest.fixture
def toolbox(plugin):
    from toolbox import Toolbox

    return Toolbox()
