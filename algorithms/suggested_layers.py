"""The layers that a dialog opens with. Scripts and models are not affected: they get only what they are given."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProcessingAlgorithm, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QThread

_MEASURED = {"direction", "angle", "angles", "azimuth", "distance", "distances", "dh", "slope_dist", "vec_e"}
_COMPUTED = {"status", "role"}  # fields of results, which are not to be adjusted again


def suggest_network(algorithm: QgsProcessingAlgorithm, lines: str = "OBSERVATIONS") -> None:
    """The topmost layers with the right fields. QGIS would offer the active layer, whatever it holds."""
    application = QgsApplication.instance()
    if application is None or QThread.currentThread() != application.thread():
        return
    layers = [node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers()]
    fields = {
        layer.id(): {name.lower() for name in layer.fields().names()}
        for layer in layers
        if isinstance(layer, QgsVectorLayer)
    }
    given = {layer: names for layer, names in fields.items() if not names & _COMPUTED}
    points = [layer for layer, names in given.items() if {"id", "control"} <= names]
    observations = [layer for layer, names in given.items() if names & _MEASURED and names & {"station", "stations"}]
    for name, found in (("POINTS", points), (lines, observations)):
        if found:
            algorithm.parameterDefinition(name).setGuiDefaultValueOverride(found[0])
