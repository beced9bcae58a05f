"""Adds the provider to Processing, on the desktop and in qgis_process."""

from __future__ import annotations

from qgis.core import QgsApplication

from .provider import GeoNetProvider


class GeoNetPlugin:
    def __init__(self) -> None:
        self.provider: GeoNetProvider | None = None

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = GeoNetProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider("geonet")
            self.provider = None
