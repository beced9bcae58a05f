"""The QGIS side: declare parameters, read layers, call the engine, write and style the results."""
