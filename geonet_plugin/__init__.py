"""The geodesy of GeoNet. It needs numpy, scipy and shapely, and never imports QGIS or Qt."""

from .moved import serve_old_paths

__version__ = "0.1.0"

serve_old_paths()
