"""Replacing tables in a database that holds other things too."""

from __future__ import annotations

import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from qgis.core import QgsDataSourceUri, QgsException, QgsProviderConnectionException, QgsProviderRegistry

from ...geonet_plugin.exports.saving import unwritable
from ...geonet_plugin.network.messages import InputError, tr
from .destinations import provider_and_address
from .gdal_errors import gdal_failures, gdal_writing

DATABASE_ERRORS = (QgsProviderConnectionException, QgsException)


@contextmanager
def tables_copied(draft: Path, path: Path) -> Iterator[None]:
    """Put the tables of one GeoPackage into another, in a transaction that is committed when the block ends well."""
    from osgeo import gdal

    database, source, committed = None, None, False
    try:
        with gdal_writing(path):
            database = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE)
            if database is None or database.StartTransaction():
                raise RuntimeError(tr("the database is locked"))
            source = gdal.OpenEx(str(draft), gdal.OF_VECTOR)
            for index in range(source.GetLayerCount()):
                _copy_table(source.GetLayer(index), database)
        yield
        with gdal_failures() as failures:
            committed = not database.CommitTransaction()
        if not committed:
            raise unwritable(path, " ".join(failures))
    finally:
        with gdal_failures():
            if database is not None and not committed:
                database.RollbackTransaction()
        with gdal_failures():
            database = source = None  # closes the files


def _copy_table(table: Any, database: Any) -> None:
    """Not by VectorTranslate or CopyLayer: some versions of them end the caller's transaction."""
    names = {"FID": table.GetFIDColumn(), "GEOMETRY_NAME": table.GetGeometryColumn()}
    options = ["OVERWRITE=YES", *(f"{option}={name}" for option, name in names.items() if name)]
    copy = database.CreateLayer(table.GetName(), table.GetSpatialRef(), table.GetGeomType(), options)
    if copy is None or any(map(copy.CreateField, table.schema)) or any(map(copy.CreateFeature, table)):
        raise RuntimeError(table.GetName())
    copy.SyncToDisk()  # builds the spatial index, which may be what fills the drive


def renamed(destination: str, file: Path | None = None, table: str = "") -> str:
    """A destination in a database, with another file or another table."""
    provider, address = provider_and_address(destination)
    uri = QgsDataSourceUri(address)
    if file:
        uri.setDatabase(str(file))
    if table:
        uri.setDataSource(uri.schema(), table, uri.geometryColumn(), uri.sql(), uri.keyColumn())
    return f"ogr:{uri.uri(False)}" if provider == "ogr" else f"{provider}://{uri.uri(False)}"


def connection_to(provider: str, address: str) -> Any:
    """Its calls raise one of DATABASE_ERRORS."""
    return QgsProviderRegistry.instance().providerMetadata(provider).createConnection(address, {})


def sql_name(uri: QgsDataSourceUri) -> str:
    """Of a table, with its schema if it names one."""
    return ".".join('"' + name.replace('"', '""') + '"' for name in (uri.schema(), uri.table()) if name)


def check_replaceable(destination: str) -> None:
    """PostgreSQL drops no table that a view rests on. That must show before any other table is replaced."""
    provider, address = provider_and_address(destination)
    if provider == "postgres":
        uri, quote = QgsDataSourceUri(address), f"$q{uuid.uuid4().hex}$"
        # The exception undoes the drop.
        trial = (
            f"drop table if exists {sql_name(uri)}; raise sqlstate 'GN000'; exception when sqlstate 'GN000' then null;"
        )
        try:
            connection_to(provider, address).executeSql(f"do {quote} begin {trial} end {quote}")
        except DATABASE_ERRORS as error:
            text = tr(
                "The table {table} cannot be replaced. Choose another. The database says: {reason}",
                table=uri.table(),
                reason=str(error).rpartition(quote)[2].strip(": "),
            )
            raise InputError(text) from None


def drop_table(destination: str) -> None:
    """If it is there."""
    provider, address = provider_and_address(destination)
    uri = QgsDataSourceUri(address)
    with suppress(*DATABASE_ERRORS):
        connection, schema = connection_to(provider, address), uri.schema()
        if provider == "postgres" and not schema:
            schema = connection.executeSql("select current_schema()")[0][0]
        connection.dropVectorTable(schema, uri.table())
