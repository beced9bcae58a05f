"""The layers that a dialog opens with. Scripts and models are not affected: they get only what they are given."""

from __future__ import annotations

from typing import Callable

from qgis.core import QgsApplication, QgsProcessingAlgorithm, QgsProject, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtCore import QThread

from ..gis.compat import WKB_TYPES

Fits = Callable[[QgsVectorLayer, "set[str]"], bool]  # from a layer and its fields' names

_MEASURED = {"direction", "angle", "angles", "azimuth", "distance", "distances", "dh", "slope_dist", "vec_e"}
_COMPUTED = {"status", "role", "passed", "line_no", "eta_lim", "tied", "radius", "rank"}  # fields of results


def _has(layer: QgsVectorLayer, geometry: str) -> bool:
    return bool(layer.geometryType() == QgsWkbTypes.geometryType(WKB_TYPES[geometry]))


def control(layer: QgsVectorLayer, fields: set[str]) -> bool:
    return {"id", "control"} <= fields


def measured(layer: QgsVectorLayer, fields: set[str]) -> bool:
    return bool(fields & _MEASURED and fields & {"station", "stations"})


def found_traverses(layer: QgsVectorLayer, fields: set[str]) -> bool:
    return "drawn_by" in fields


def drawn_lines(layer: QgsVectorLayer, fields: set[str]) -> bool:
    return _has(layer, "line") and not fields & {*_MEASURED, "drawn_by"}


def base_lines(layer: QgsVectorLayer, fields: set[str]) -> bool:
    return drawn_lines(layer, fields) and {"station", "target"} <= fields


def plain_points(layer: QgsVectorLayer, fields: set[str]) -> bool:
    return _has(layer, "point") and not fields & {"control", "n_points", "moved"}


def suggest(algorithm: QgsProcessingAlgorithm, name: str, *choices: Fits) -> None:
    """The topmost layer that fits the first choice, else the next. QGIS would offer the active one, whatever it is."""
    application = QgsApplication.instance()
    if application is None or QThread.currentThread() != application.thread():
        return
    layers = [node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers()]
    described = [
        (layer, {field.lower() for field in layer.fields().names()})
        for layer in layers
        if isinstance(layer, QgsVectorLayer)
    ]
    for fits in choices:
        for layer, fields in described:
            if fits(layer, fields) and not fields & _COMPUTED:
                algorithm.parameterDefinition(name).setGuiDefaultValueOverride(layer.id())
                return
