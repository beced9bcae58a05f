"""The Processing provider `geonet`."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..geonet_plugin import __version__
from .adjust import Adjust
from .base import ICONS
from .bendiness import Bendiness
from .closure import Closure
from .conditions import Conditions
from .design_tables import DesignTables
from .example import Example
from .export_survey import ExportSurvey
from .find_traverses import FindTraverses
from .import_survey import ImportSurvey
from .node_weights import NodeWeights
from .preanalysis import Preanalysis
from .resection_map import ResectionMap
from .stakeout import Stakeout
from .traverse_accuracy import TraverseAccuracy

ALGORITHMS = (
    Example,
    ImportSurvey,
    Conditions,
    Adjust,
    FindTraverses,
    Closure,
    Bendiness,
    TraverseAccuracy,
    DesignTables,
    Preanalysis,
    NodeWeights,
    Stakeout,
    ResectionMap,
    ExportSurvey,
)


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

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif"]

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
