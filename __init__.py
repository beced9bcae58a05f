"""GeoNet: survey control networks in QGIS Processing."""


def classFactory(iface: object) -> object:
    from .algorithms.plugin import GeoNetPlugin

    return GeoNetPlugin()
