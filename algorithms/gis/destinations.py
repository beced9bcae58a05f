"""Where a layer lives on disk, so that no output lands on an input or on another output."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ...geonet_plugin.network.messages import listing, tr
from .origin import Origin
from .table_files import TableFile


@dataclass(frozen=True)
class Place:
    """A file, and a table in it if only that table is meant."""

    path: Path
    table: str = ""

    @classmethod
    def of_layer(cls, layer: QgsMapLayer) -> Place | None:
        parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
        return cls(Path(parts["path"]).resolve(), parts.get("layerName") or "") if parts.get("path") else None

    @classmethod
    def of_output(cls, destination: str, extension: str, is_layer: bool = True) -> Place | None:
        """None for a temporary layer or a database. QGIS adds `extension` to a file name that has none it knows."""
        if destination.startswith("ogr:"):
            uri = QgsDataSourceUri(destination[4:])
            return (
                cls(Path(uri.database()).resolve(), uri.table())
                if uri.database()
                else cls.of_output(destination[4:], extension)
            )
        if destination == "TEMPORARY_OUTPUT" or re.match(r"\w{3,}:", destination):
            return None
        path = Path(destination).resolve()
        known = path.suffix and (not is_layer or QgsVectorFileWriter.driverForExtension(path.suffix[1:].lower()))
        return cls(path if known else path.with_name(f"{path.name}.{extension}"))

    def overlaps(self, other: Place) -> bool:
        # A shapefile's attributes are in its .dbf, which also opens as a table.
        mine, theirs = (
            path.with_suffix(".dbf") if path.suffix.lower() == ".shp" else path for path in (self.path, other.path)
        )
        same = mine == theirs or (mine.exists() and theirs.exists() and mine.samefile(theirs))
        return same and not (self.table and other.table and self.table.lower() != other.table.lower())

    def remove(self) -> None:
        if self.table:
            from osgeo import ogr

            database = ogr.Open(str(self.path), update=1)
            for index in reversed(range(database.GetLayerCount() if database else 0)):
                if database.GetLayerByIndex(index).GetName() == self.table:
                    database.DeleteLayer(index)
        elif self.path.suffix.lower() == ".shp":
            QgsVectorFileWriter.deleteShapeFile(str(self.path))
        elif self.path.is_file():
            self.path.unlink()


def layers_at(place: Place | None, context: QgsProcessingContext) -> list[QgsMapLayer]:
    """The layers that are open on a file or table: in the project, or from an earlier step of a script."""
    stores = (context.project(), context.temporaryLayerStore()) if place else ()
    layers = [layer for store in stores if store is not None for layer in store.mapLayers().values()]
    return [layer for layer in layers if (own := Place.of_layer(layer)) and place and place.overlaps(own)]


def destination_text(value: Any, context: QgsProcessingContext) -> str:
    """An output parameter's value as text; empty if the output is not wanted."""
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    return str(value) if value else ""


def input_layer(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], name: str, context: QgsProcessingContext
) -> QgsVectorLayer | None:
    value = parameters.get(name)
    plain = value.source if isinstance(value, QgsProcessingFeatureSourceDefinition) else value
    return algorithm.parameterAsVectorLayer({name: plain}, name, context)


def source_of(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], name: str, context: QgsProcessingContext
) -> tuple[str, str]:
    """An input layer in words and for a command. Only files are spelt out: a database's address may hold a password."""
    layer = input_layer(algorithm, parameters, name, context)
    if layer is None:
        file = TableFile.named(parameters.get(name))
        return (file.path.name, file.path.name) if file else ("", "")
    place = Place.of_layer(layer)
    on_disk = place is not None and place.path.exists()
    shown = f"{place.path.name} {place.table}".strip() if place and on_disk else layer.name()
    if origin := Origin.of(layer):
        shown += " " + tr("(from {files})", files=listing(origin.files))
    if layer.subsetString():
        shown += " " + tr("(filter: {text})", text=layer.subsetString())
    if getattr(parameters[name], "selectedFeaturesOnly", False):
        shown += " " + tr("(selected features only)")
    if place is None or not on_disk:
        return shown, layer.name()
    return shown, place.path.name + (f"|layername={place.table}" if place.table else "")
