"""The geodesy of GeoNet. It needs numpy, scipy and shapely, and never imports QGIS or Qt."""

__version__ = "0.1.0"
