"""QGIS and GDAL without a run: versions, CRSs, files, places and styles."""
