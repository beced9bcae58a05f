"""Reading a layer into a plain table."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import (
    NULL,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFields,
    QgsGeometry,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ...geonet_plugin.network.memory import without_collection
from ...geonet_plugin.network.messages import InputError, tr
from ...geonet_plugin.network.table import Geometry, Kept, Table
from ...geonet_plugin.network.wkb import flat_vertices
from ...geonet_plugin.tables.fields import correlation_fields, observation_fields, point_fields
from ...geonet_plugin.tables.heading import NumberedTable, headed
from ..gis.compat import WKB_TYPES, new_field
from ..gis.crs import crs_of, datum_of, name_of
from ..gis.snapshots import Snapshot
from ..run.job import Job

_PLAIN = (str, float, int, bool, type(None))


def open_source(job: Job, name: str) -> Snapshot | None:
    """The layer of parameter `name`, if it is given."""
    return job.layers.get(name)


@without_collection()
def read_table(
    job: Job,
    source: Snapshot,
    title: str,
    geometry: Geometry | None,
    crs: QgsCoordinateReferenceSystem,
    keep_empty_rows: bool = False,
) -> Table:
    """Attributes as Python values, and vertices in `crs`. A layer without geometry is read as a table."""
    fields = point_fields() if geometry == "point" else observation_fields()
    fields = fields if geometry else fields + correlation_fields()
    if (whole := source.file_table(fields, title, job.log)) is not None:
        table = replace(whole, geometry=geometry)
        _warn_if_empty(job, title, geometry, any(map(any, table.columns.values())))
        return table if keep_empty_rows else NumberedTable.of(table)
    found = QgsWkbTypes.geometryType(source.wkbType())
    other_kinds = [QgsWkbTypes.geometryType(kind) for name, kind in WKB_TYPES.items() if name not in (geometry, None)]
    if geometry and found in other_kinds:
        wanted = tr("a point layer") if geometry == "point" else tr("a line layer")
        raise InputError(
            tr("{title}: this must be {wanted} or a table. Are the layers swapped?", title=title, wanted=wanted)
        )
    transform = _transform(job, source, title, crs)
    shapes = []
    for row, feature in enumerate(source.features(title, job.log)):
        if row % 1000 == 0:
            job.log.progress()
        try:
            shapes.append(vertices_of(feature.geometry(), transform) if geometry and feature.hasGeometry() else None)
        except (QgsCsException, ValueError) as error:
            reason = tr("it cannot be transformed to {crs}. Check the layer's CRS.", crs=crs.authid())
            reason = str(error) if isinstance(error, ValueError) else reason
            raise InputError(
                tr("{title}, row {row}{label}: {text}", title=title, row=row + 1, label="", text=reason)
            ) from None
    _warn_if_empty(job, title, geometry, bool(shapes))
    job.log.progress()
    columns = plain_columns(*source.cells(title, job.log))
    return Table(columns if any(shapes) else headed(columns, fields, title, job.log), geometry=geometry, shapes=shapes)


def _warn_if_empty(job: Job, title: str, geometry: Geometry | None, filled: bool) -> None:
    if not filled and geometry == "point":
        job.log.warn(tr("{title}: the layer has no rows. Check its filter or selection.", title=title))


def read_kept(job: Job, source: Snapshot, title: str, crs: QgsCoordinateReferenceSystem) -> Kept:
    """The features as they are, for `Table.kept`. Geometries are in `crs`; one that cannot be put there is empty."""
    if (whole := source.file_table(point_fields(), title, job.log)) is not None:
        return _kept_text(NumberedTable.of(whole))
    transform = _transform(job, source, title, crs)
    rows, geometries = [], []
    for row, feature in enumerate(source.features(title, job.log)):
        if row % 1000 == 0:
            job.log.progress()
        geometry = feature.geometry()
        try:
            if transform is not None:
                geometry.transform(transform)
        except QgsCsException:
            geometry = QgsGeometry()
            text = tr("{title}: some features cannot be transformed to {crs}.", title=title, crs=name_of(crs))
            job.log.warn(text)
        rows.append(feature.attributes())
        geometries.append(geometry)
    return Kept(source.fields(), rows, source.wkbType(), geometries)


def _kept_text(table: Table) -> Kept:
    """A file's rows must be those that `read_table` gives, and QGIS may see others."""
    fields = QgsFields()
    for number, name in enumerate(table.columns, 1):
        taken = not name.strip() or fields.lookupField(name.strip()) >= 0
        fields.append(new_field(f"{name.strip() or 'field'}_{number}" if taken else name.strip(), str))
    rows = [list(row) for row in zip(*table.columns.values())]
    return Kept(fields, rows, WKB_TYPES[None], [QgsGeometry() for _ in rows])


def plain_columns(names: list[str], rows: list[list[Any]]) -> dict[str, list[Any]]:
    columns = dict(zip(names, map(list, zip(*rows)))) if rows else {name: [] for name in names}
    for cells in columns.values():
        if not set(map(type, cells)) <= set(_PLAIN):
            cells[:] = [cell if type(cell) in _PLAIN else _plain(cell) for cell in cells]
    return columns


def _transform(
    job: Job, source: Snapshot, title: str, crs: QgsCoordinateReferenceSystem
) -> QgsCoordinateTransform | None:
    own = crs_of(source)
    if not own.isValid() or own == crs:
        return None
    job.log.note(tr("{title}: transformed from {own} to {crs}.", title=title, own=name_of(own), crs=name_of(crs)))
    if crs.isValid() and datum_of(own) != datum_of(crs):
        text = tr(
            "{title}: the datum of {own} is not that of {crs}. The transformation may be off by a metre or more, "
            "and no accuracy given here includes that. Where positions matter, give the layer in the second CRS.",
            title=title,
            own=name_of(own),
            crs=name_of(crs),
        )
        job.log.warn(text)
    return QgsCoordinateTransform(own, crs, job.context.transformContext())


def _plain(cell: Any) -> Any:
    if type(cell) is type(NULL):  # comparing with NULL is far slower
        return None
    # A table reader may have taken 12:55:51.7 for a time of day.
    if isinstance(cell, QTime):
        return cell.toString("H:mm:ss.zzz")
    if isinstance(cell, (QDate, QDateTime)):
        return cell.toString(Qt.DateFormat.ISODate)
    return (
        ";".join(str(_plain(item) or "") if item != 0 else "0" for item in cell)
        if isinstance(cell, list)
        else str(cell)
    )


def vertices_of(geometry: QgsGeometry, transform: QgsCoordinateTransform | None) -> list[tuple[float, ...]] | None:
    """East, north and Z (NaN if there is none). The parts of a line must follow on from each other."""
    if geometry.isEmpty():
        return None
    if transform is not None:
        geometry.transform(transform)
    flat = flat_vertices(bytes(geometry.asWkb()))
    if flat is not None:
        return flat
    vertices: list[tuple[float, ...]] = []
    for part in geometry.constParts():
        more = [(vertex.x(), vertex.y(), vertex.z()) for vertex in part.vertices()]
        if vertices and len(more) > 1:
            if more[0][:2] != vertices[-1][:2]:
                raise ValueError(tr("the line has separate parts. Give each part a row of its own."))
            del more[0]
        vertices += more
    if not all(abs(value) < 1e10 for vertex in vertices for value in vertex[:2]):
        raise ValueError(tr("a vertex has no valid coordinates. Draw it again."))
    return vertices or None
