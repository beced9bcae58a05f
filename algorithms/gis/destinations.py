"""Where a layer lives, on disk or in a database, so that no output lands on an input or on another output."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    NULL,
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

from ...geonet_plugin.exports.saving import same_file
from ...geonet_plugin.network.messages import listing, tr
from .origin import Origin
from .table_files import TableFile

DATABASES = ("spatialite", "postgres", "mssql", "oracle", "hana", "DB2")  # QGIS's providers


@dataclass(frozen=True)
class Place:
    """A file, and a table in it if only that table is meant. On a server, `path` is the name of the database."""

    path: Path
    table: str = ""
    provider: str = ""  # of a database that is not reached through GDAL
    schema: str = ""

    @classmethod
    def of_layer(cls, layer: QgsMapLayer) -> Place | None:
        return cls.of_source(layer.providerType(), layer.source())

    @classmethod
    def of_source(cls, provider: str, source: str) -> Place | None:
        if provider in DATABASES:
            uri = QgsDataSourceUri(source)
            path = Path(uri.database())
            return cls(path.resolve() if provider == "spatialite" else path, uri.table(), provider, uri.schema())
        if source.startswith("PG:"):  # PostgreSQL through GDAL
            address, _, name = source[3:].partition("|layername=")
            schema, _, table = name.partition("|")[0].rpartition(".")
            return cls(Path(QgsDataSourceUri(address).database()), table, "postgres", schema)
        parts = QgsProviderRegistry.instance().decodeUri(provider, source)
        return cls(Path(parts["path"]).resolve(), parts.get("layerName") or "") if parts.get("path") else None

    @classmethod
    def of_output(cls, destination: str, extension: str, is_layer: bool = True) -> Place | None:
        """None for a temporary layer. QGIS adds `extension` to a file name that has none it knows."""
        provider, address = provider_and_address(destination)
        if provider in DATABASES:
            return cls.of_source(provider, address)
        if destination == "TEMPORARY_OUTPUT" or provider not in ("", "ogr"):
            return None
        return cls(Path(file_of(destination, extension, is_layer)).resolve(), table_of(destination))

    @property
    def on_server(self) -> bool:
        return self.provider not in ("", "spatialite")

    @property
    def label(self) -> str:
        return f"{self.path.name} ({self.table})" if self.table else self.path.name

    def overlaps(self, other: Place) -> bool:
        if self.on_server or other.on_server:
            # One server has many names, and a service may stand for the database, so the host is not compared.
            same = self.provider == other.provider
            same = same and _may_be_one(self.path.name, other.path.name) and _may_be_one(self.schema, other.schema)
        else:
            same = same_file(*map(_with_attributes, (self.path, other.path)))
        return same and _may_be_one(self.table, other.table)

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


def _may_be_one(name: str, other: str) -> bool:
    return not name or not other or name.lower() == other.lower()


def _with_attributes(path: Path) -> Path:
    """A shapefile's attributes are in its .dbf, which also opens as a table."""
    return path.with_suffix(".dbf") if path.suffix.lower() == ".shp" else path


def provider_and_address(destination: str) -> tuple[str, str]:
    """The provider is empty for a plain file. A drive's letter is too short to be one."""
    match = re.fullmatch(r"(\w{3,}):(?://)?(.*)", destination, re.DOTALL)
    return (match[1].replace("postgis", "postgres"), match[2]) if match else ("", destination)


def table_of(destination: str) -> str:
    provider, address = provider_and_address(destination)
    return QgsDataSourceUri(address).table() if provider else ""


def file_of(destination: str, extension: str, is_layer: bool = True) -> str:
    """The file of a destination that GDAL writes, as the user spelt it."""
    provider, address = provider_and_address(destination)
    if provider and QgsDataSourceUri(address).database():
        return QgsDataSourceUri(address).database()
    suffix = Path(address).suffix[1:].lower()
    known = suffix and (not is_layer or QgsVectorFileWriter.driverForExtension(suffix))
    return address if known else f"{address}.{extension}"


def layers_at(place: Place | None, context: QgsProcessingContext) -> list[QgsMapLayer]:
    """The layers that are open on a file or table: in the project, or from an earlier step of a script."""
    stores = (context.project(), context.temporaryLayerStore()) if place else ()
    layers = [layer for store in stores if store is not None for layer in store.mapLayers().values()]
    return [layer for layer in layers if (own := Place.of_layer(layer)) and place and place.overlaps(own)]


def is_given(value: Any) -> bool:
    return not (value is None or value == NULL or value == "")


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
    on_disk = place is not None and not place.on_server and place.path.exists()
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
