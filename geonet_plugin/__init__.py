"""The geodesy of GeoNet. It needs numpy, scipy and shapely, and never imports QGIS or Qt.

import geonet_plugin as geonet
rows = geonet.points(geonet.adjust(geonet.read_network("job.gsi"))).rows()
"""

from importlib import import_module
from typing import Any

from .moved import serve_old_paths

__version__ = "0.1.0"

# Each is loaded on first use, so that QGIS starts without scipy.
_HOMES = {
    **dict.fromkeys(("adjust", "points", "read_network"), "library"),
    **dict.fromkeys(("Blunders", "Scale", "Settings"), "adjustment.settings"),
    **dict.fromkeys(("GeoNetError", "Log"), "network.messages"),
    "ImportOptions": "formats.book.field_book",
    "Instrument": "network.instrument",
    "Reductions": "geodesy.reductions",
}
__all__ = sorted(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})


serve_old_paths()
