"""The Processing provider `geonet`."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..geonet_plugin import __version__
from .adjust import Adjust
from .base import ICONS
from .conditions import Conditions
from .example import Example
from .import_survey import ImportSurvey

ALGORITHMS = (Example, ImportSurvey, Conditions, Adjust)


class GeoNetProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "geonet"

    def name(self) -> str:
        return "GeoNet"

    def versionInfo(self) -> str:
        return __version__

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(ICONS / "geonet.svg")

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
