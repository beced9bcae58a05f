"""Every file and table that a layer draws on, so that no output replaces one of them."""

from __future__ import annotations

import html
import re
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing, suppress
from dataclasses import replace
from pathlib import Path

from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessingContext,
    QgsVectorLayer,
    QgsVirtualLayerDefinition,
)
from qgis.PyQt.QtCore import QUrl

from ...geonet_plugin.exports.saving import is_database
from .database_tables import DATABASE_ERRORS, connection_to, sql_name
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
    if place.provider == "postgres":
        yield from _read_by_postgres(place, source)
    elif place.path.suffix.lower() == ".vrt":
        yield from _named_in_vrt(place.path)
    elif place.table and is_database(place.path):
        subset = layer.subsetString() if isinstance(layer, QgsVectorLayer) else ""
        tables = [place.table, *_tables_in(place.table), *_tables_in(subset)]
        for table in tables:  # the list grows
            tables += _tables_in(_view(place.path, table)) - set(tables)
        yield from (replace(place, table=table) for table in tables[1:])
    elif place.table and place.path.is_dir():  # a folder of shapefiles or CSV files
        yield from (Place(path) for path in place.path.iterdir() if path.stem == place.table)


def _tables_in(query: str) -> set[str]:
    """The names that follow FROM, JOIN or a comma, after the first FROM."""
    start = re.search(r"\bfrom\b", query, re.IGNORECASE)
    return {name.strip("\"'`[]") for name in _TABLE.findall(query[start.start() :])} if start else set()


def _view(path: Path, name: str) -> str:
    """The query of the view of this name; empty for a table."""
    with suppress(sqlite3.Error), closing(sqlite3.connect(path)) as database:
        query = "select sql from sqlite_master where type = 'view' and name = ? collate nocase"
        return " ".join(sql for (sql,) in database.execute(query, [name]))
    return ""


def _read_by_postgres(place: Place, source: str) -> list[Place]:
    """The plan of a query names every table that it reads: through views, inheritance and partitions."""
    uri = QgsDataSourceUri(source.removeprefix("PG:").partition("|layername=")[0])
    uri.setDataSource(place.schema, place.table, "")
    query = place.table if place.table.startswith("(") else f"table {sql_name(uri)}"
    with suppress(*DATABASE_ERRORS):
        plan = connection_to("postgres", uri.uri(False)).executeSql(f"explain (verbose, format xml) {query}")
        found = re.findall(r"<Relation-Name>(.*?)</Relation-Name>\s*<Schema>(.*?)</Schema>", plan[0][0])
        return [replace(place, table=html.unescape(table), schema=html.unescape(schema)) for table, schema in found]
    return []


def _named_in_vrt(path: Path) -> Iterator[Place]:
    text = path.read_text(encoding="utf-8", errors="replace") if path.is_file() else ""
    for head, body in re.findall(r"<OGRVRTLayer\b([^>]*)>(.*?)</OGRVRTLayer>", text, re.DOTALL | re.IGNORECASE):
        parts = {tag.lower(): html.unescape(own.strip()) for tag, own in re.findall(r"<(Src\w+)[^>]*>([^<]*)", body)}
        name = re.search(r"name=[\"']([^\"']*)", head)
        table = "" if "srcsql" in parts else parts.get("srclayer") or (html.unescape(name[1]) if name else "")
        file = parts.get("srcdatasource", "").removeprefix("CSV:")
        for own in {(path.parent / file).resolve(), Path(file).resolve()}:
            yield Place(own, table if is_database(own) else "")
