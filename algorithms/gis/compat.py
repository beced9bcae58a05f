"""Everything that differs between QGIS 3.22 and 4."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    Qgis,
    QgsFeatureSink,
    QgsField,
    QgsPalLayerSettings,
    QgsProcessing,
    QgsProcessingFeatureSource,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterNumber,
    QgsProcessingUtils,
    QgsUnitTypes,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt import QtCore

FAST_INSERT = QgsFeatureSink.Flag.FastInsert
RASTER_HINT, VECTOR_HINT = QgsProcessingUtils.LayerHint.Raster, QgsProcessingUtils.LayerHint.Vector
GEOMETRIES = ("point", "line", "polygon", None)

if Qgis.QGIS_VERSION_INT >= 33600:
    _source, _wkb = Qgis.ProcessingSourceType, Qgis.WkbType
    _sources = (_source.VectorPoint, _source.VectorLine, _source.VectorPolygon, _source.Vector)
    ANY_FILE = _source.File
    ADVANCED = Qgis.ProcessingParameterFlag.Advanced
    DOUBLE, INTEGER = Qgis.ProcessingNumberParameterType.Double, Qgis.ProcessingNumberParameterType.Integer
    SKIP_VALIDITY = Qgis.ProcessingFeatureSourceFlag.SkipGeometryValidityChecks
    METRES = Qgis.DistanceUnit.Meters
    AROUND_POINT = Qgis.LabelPlacement.OrderedPositionsAroundPoint
else:
    _source, _wkb = QgsProcessing.SourceType, QgsWkbTypes.Type
    _sources = (_source.TypeVectorPoint, _source.TypeVectorLine, _source.TypeVectorPolygon, _source.TypeVector)
    ANY_FILE = _source.TypeFile
    ADVANCED = QgsProcessingParameterDefinition.Flag.FlagAdvanced
    DOUBLE, INTEGER = QgsProcessingParameterNumber.Type.Double, QgsProcessingParameterNumber.Type.Integer
    SKIP_VALIDITY = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    METRES = QgsUnitTypes.DistanceUnit.DistanceMeters
    AROUND_POINT = QgsPalLayerSettings.Placement.OrderedPositionsAroundPoint

SOURCE_TYPES = dict(zip(GEOMETRIES, _sources))
WKB_TYPES = dict(zip(GEOMETRIES, (_wkb.Point, _wkb.LineString, _wkb.Polygon, _wkb.NoGeometry)))


def _field_types() -> dict[type, Any]:
    if Qgis.QGIS_VERSION_INT >= 33800:
        meta = QtCore.QMetaType.Type
        return {str: meta.QString, float: meta.Double, int: meta.Int, bool: meta.Bool}
    variant = QtCore.QVariant
    return {str: variant.String, float: variant.Double, int: variant.Int, bool: variant.Bool}


def new_field(name: str, kind: type) -> QgsField:
    return QgsField(name, _field_types()[kind])


def field_kind(field: QgsField) -> type | None:
    """What `new_field` takes; None for any other type."""
    return next((kind for kind, own in _field_types().items() if own == field.type()), None)


def is_unset(cell: Any) -> bool:
    """From QGIS 3.42, a cell that the database will fill in has a type of its own."""
    return type(cell).__name__ == "QgsUnsetAttributeValue"


def dialog_classes() -> tuple[Any, ...]:
    """Of an algorithm's dialog. From QGIS 4.2 it is a widget, which may be docked."""
    from qgis import gui

    names = ("QgsProcessingAlgorithmDialogBase", "QgsProcessingAlgorithmWidgetBase")
    return tuple(getattr(gui, name) for name in names if hasattr(gui, name))


def is_compound(field: QgsField) -> bool:
    """Whether the field holds lists, maps or bytes."""
    if Qgis.QGIS_VERSION_INT >= 33800:
        meta = QtCore.QMetaType.Type
        return field.type() in (meta.QVariantList, meta.QStringList, meta.QVariantMap, meta.QByteArray)
    variant = QtCore.QVariant
    return field.type() in (variant.List, variant.StringList, variant.Map, variant.ByteArray)


def save_default_style(layer: QgsVectorLayer, name: str, description: str) -> None:
    """The newer call belongs to QGIS 4, and came to 3.44 in a point release."""
    save = layer.saveStyleToDatabaseV2 if hasattr(layer, "saveStyleToDatabaseV2") else layer.saveStyleToDatabase
    save(name, description, True, "")
