"""The QGIS side: declare parameters, read layers, call the engine, write and style the results."""

from .. import geonet_plugin  # noqa: F401 (it serves the old import paths of this package too)
