"""The Processing provider `geonet`."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..geonet_plugin import __version__
from .adjust import Adjust
from .bendiness import Bendiness
from .closure import Closure
from .conditions import Conditions
from .design_tables import DesignTables
from .example import Example
from .export_survey import ExportSurvey
from .find_traverses import FindTraverses
from .import_survey import ImportSurvey
from .models import MODELS
from .node_weights import NodeWeights
from .preanalysis import Preanalysis
from .resection_map import ResectionMap
from .run.base import ICONS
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
        registry = QgsApplication.processingRegistry()
        if registry.providerById(self.id()) is self:
            self._add_models()
        else:
            registry.providerAdded.connect(self._registered)

    def _registered(self, provider_id: str) -> None:
        """A model looks its steps up in the registry, which lists a provider only after loading it."""
        if provider_id == self.id():
            QgsApplication.processingRegistry().providerAdded.disconnect(self._registered)
            self._add_models()
            self.algorithmsLoaded.emit()

    def _add_models(self) -> None:
        for model in MODELS:
            self.addAlgorithm(model())
