"""Every file and table that a layer draws on, so that no output replaces one of them."""

from __future__ import annotations

import re
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing, suppress
from dataclasses import replace
from pathlib import Path

from qgis.core import (
    QgsException,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProviderConnectionException,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsVirtualLayerDefinition,
)
from qgis.PyQt.QtCore import QUrl

from ...geonet_plugin.exports.saving import is_database
from .destinations import Place
from .origin import recall, remember

SOURCES = "geonet/sources"
_NAME = r"""(?:"[^"]+"|'[^']+'|`[^`]+`|\[[^\]]+\]|\w+)"""
_TABLE = re.compile(rf"(?:\bfrom\b|\bjoin\b|,)[\s(]*(?:{_NAME}\.)?({_NAME})(?![\w.(])", re.IGNORECASE)


def mark_sources(layer: QgsMapLayer, places: Iterable[Place]) -> None:
    """Let a result stand for the inputs that it was made from, as it does between the steps of a model."""
    remember(layer, SOURCES, {"places": [{**vars(place), "path": str(place.path)} for place in places]})


def places_behind(layer: QgsMapLayer, context: QgsProcessingContext) -> list[Place]:
    """Its own place, and those of its joins, views, queries and expressions. Call in the layer's thread."""
    layers, places = [layer], []
    for one in layers:  # the list grows
        places += [Place(**{**own, "path": Path(own["path"])}) for own in recall(one, SOURCES).get("places", ())]
        places += _places_of(one.providerType(), one.source(), one)
        if isinstance(one, QgsVectorLayer):
            layers += [other for other in _layers_used(one, context) if other not in layers]
    return list(dict.fromkeys(places))


def _layers_used(layer: QgsVectorLayer, context: QgsProcessingContext) -> list[QgsMapLayer]:
    used = [join.joinLayer() for join in layer.vectorJoins() if join.joinLayer() is not None]
    expressions = " ".join(layer.expressionField(index) for index in range(layer.fields().count()))
    names = set(re.findall(r"'([^']+)'", expressions))
    if layer.providerType() == "virtual":
        definition = _virtual(layer.source())
        names |= {source.reference() for source in definition.sourceLayers()} | _tables_in(definition.query())
    stores = (store for store in (context.project(), context.temporaryLayerStore()) if store is not None and names)
    return used + [
        other for store in stores for other in store.mapLayers().values() if {other.id(), other.name()} & names
    ]


def _virtual(source: str) -> QgsVirtualLayerDefinition:
    return QgsVirtualLayerDefinition.fromUrl(QUrl.fromEncoded(source.encode()))


def _places_of(provider: str, source: str, layer: QgsMapLayer) -> Iterator[Place]:
    if provider == "virtual":
        for embedded in _virtual(source).sourceLayers():
            if not embedded.isReferenced():
                yield from _places_of(embedded.provider(), embedded.source(), layer)
    place = Place.of_source(provider, source)
    if place is None:
        return
    yield place
    if place.path.suffix.lower() == ".vrt":
        yield from _files_of(place.path)
    elif place.table and (place.on_server or is_database(place.path)):
        subset = layer.subsetString() if isinstance(layer, QgsVectorLayer) else ""
        tables = [place.table, *_tables_in(place.table), *_tables_in(subset)]
        for table in tables:  # the list grows
            tables += _tables_in(_view(place, source, table)) - set(tables)
        yield from (replace(place, table=table, schema="") for table in tables[1:])


def _tables_in(query: str) -> set[str]:
    """The names that follow FROM, JOIN or a comma, after the first FROM."""
    start = re.search(r"\bfrom\b", query, re.IGNORECASE)
    return {name.strip("\"'`[]") for name in _TABLE.findall(query[start.start() :])} if start else set()


def _view(place: Place, source: str, name: str) -> str:
    """The query of the view of this name; empty for a table."""
    if not place.on_server:
        with suppress(sqlite3.Error), closing(sqlite3.connect(place.path)) as database:
            query = "select sql from sqlite_master where type = 'view' and name = ? collate nocase"
            return " ".join(sql for (sql,) in database.execute(query, [name]))
    elif place.provider == "postgres":
        with suppress(QgsProviderConnectionException, QgsException):
            connection = QgsProviderRegistry.instance().providerMetadata("postgres").createConnection(source, {})
            views = connection.executeSql(
                "select viewname, definition from pg_views where schemaname <> 'pg_catalog' "
                "union all select matviewname, definition from pg_matviews"
            )
            return " ".join(sql for view, sql in views if view == name)
    return ""


def _files_of(path: Path) -> list[Place]:
    from osgeo import gdal

    with suppress(RuntimeError):
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        if dataset is not None:
            return [Place(Path(name).resolve()) for name in dataset.GetFileList() or ()]
    return []
