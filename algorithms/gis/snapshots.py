"""An input as it was when the run began. The layer stays in the user's hands, and may change meanwhile."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from ...geonet_plugin.network.limits import check_table
from ...geonet_plugin.network.messages import InputError, Log
from ...geonet_plugin.network.table import Table
from ...geonet_plugin.tables.fields import Field
from .compat import is_unset
from .destinations import input_layer, is_given, source_of
from .origin import Origin
from .table_files import TableFile, as_text


class Snapshot:
    """Make it in the layer's thread. It can then be read in any, and gives the same rows each time.

    If it has a `file`, all of that is meant, and GeoNet reads it better than QGIS does.
    """

    def __init__(
        self, algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], name: str, context: QgsProcessingContext
    ) -> None:
        value, layer = parameters[name], input_layer(algorithm, parameters, name, context)
        self.file = TableFile.named(value) if layer is None else None
        if layer is None and self.file is None:
            raise InputError(algorithm.invalidSourceError(parameters, name))
        self.words = source_of(algorithm, parameters, name, context)
        self.origin = Origin.of(layer)
        self.is_selection = bool(getattr(value, "selectedFeaturesOnly", False))
        layer = QgsVectorLayer("None", "", "memory") if layer is None else layer
        self._fields, self._crs, self._type = layer.fields(), layer.crs(), layer.wkbType()
        self._source = QgsVectorLayerFeatureSource(layer)
        self._request = QgsFeatureRequest().setExpressionContext(context.expressionContext())
        self._selected = set(layer.selectedFeatureIds()) if self.is_selection else None
        self._limit = getattr(value, "featureLimit", -1)
        if expression := getattr(value, "filterExpression", ""):
            self._request.setFilterExpression(expression)
        elif self._selected is not None:
            self._request.setFilterFids(list(self._selected))
        provider = layer.dataProvider()
        self._stored = provider.fields().names()
        self._defaults = {field: provider.defaultValueClause(index) for index, field in enumerate(self._stored)}
        edits = layer.editBuffer().changedAttributeValues() if layer.isModified() else {}
        self._edited = {(row, index) for row, cells in edits.items() for index in cells}
        project = context.project()
        self._behind = TableFile.behind(layer, project is not None and project.mapLayer(layer.id()) is not None, True)
        narrowed = self.is_selection or expression or layer.subsetString() or self._limit >= 0
        if not (narrowed or layer.isModified() or layer.isSpatial() or self._fields.names() != self._stored):
            self.file = self.file or self._behind
        text = as_text(layer)
        self._text = None if text is None else (text.fields().names(), QgsVectorLayerFeatureSource(text))
        self._features: list[QgsFeature] | None = None
        self._table: Table | None = None

    def fields(self) -> QgsFields:
        return self._fields

    def sourceCrs(self) -> Any:
        return self._crs

    def wkbType(self) -> Any:
        return self._type

    def file_table(self, fields: list[Field], title: str, log: Log) -> Table | None:
        if self.file and self._table is None:
            self._table = self.file.read(fields, title, log)
        return self._table

    def features(self, title: str, log: Log) -> list[QgsFeature]:
        """In the order of the attribute table."""
        if self._features is None:
            self._features = list(self._read(title, log))
            if self.is_selection:
                # A selection comes in no fixed order. Unsaved features count down from −1, and are listed first.
                self._features.sort(key=lambda feature: (feature.id() >= 0, abs(feature.id())))
                self._features = self._features[: self._limit if self._limit >= 0 else None]
        return self._features

    def _read(self, title: str, log: Log) -> Iterator[QgsFeature]:
        request = self._request if self.is_selection else self._request.setLimit(self._limit)
        for row, feature in enumerate(self._source.getFeatures(request)):
            if row % 1000 == 0:
                log.progress()
                check_table(title, row + 1, self._fields.count())
            if feature.id() < 0:
                self._clear_placeholders(feature)
            if self._selected is None or feature.id() in self._selected:
                yield feature

    def _clear_placeholders(self, feature: QgsFeature) -> None:
        """Until a feature is saved, a cell that the database will fill holds a text such as "Autogenerate"."""
        for index, (field, cell) in enumerate(zip(self._fields.names(), feature.attributes())):
            if is_unset(cell) or (isinstance(cell, str) and cell and cell == self._defaults.get(field)):
                feature.setAttribute(index, None)

    def cells(self, title: str, log: Log) -> tuple[list[str], list[list[Any]]]:
        """The names of the fields, and the rows. A text table or workbook gives its cells as they are written there.

        QGIS may have taken the name 007 for the number 7, or an angle for a time of day.
        """
        features = self.features(title, log)
        names, rows = self._fields.names(), [feature.attributes() for feature in features]
        if self._text:
            written = self._text[0], {row.id(): row.attributes() for row in self._text[1].getFeatures()}
        elif self._behind:
            written = self._behind.cells_by_id(self._stored, log)
        else:
            return names, rows
        headers, texts = written
        for column, stored in enumerate(self._stored):
            if stored in names:
                index = names.index(stored)
                for feature, cells in zip(features, rows):
                    if column < len(texts.get(feature.id(), ())) and (feature.id(), index) not in self._edited:
                        cells[index] = texts[feature.id()][column]
                names[index] = headers[column]
        return names, rows


def take_snapshots(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> dict[str, Snapshot]:
    sources = (one.name() for one in algorithm.parameterDefinitions() if one.type() == "source")
    return {name: Snapshot(algorithm, parameters, name, context) for name in sources if is_given(parameters.get(name))}
