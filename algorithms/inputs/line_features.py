"""Reading a line layer feature by feature, so that one bad feature does not stop the others."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsWkbTypes

from ...geonet_plugin.network.messages import InputError, tr
from ..gis.compat import WKB_TYPES
from ..gis.crs import checked_site, crs_of, metres_per_unit
from ..run.job import Job
from .layers import open_source, plain_columns, read_kept, vertices_of

if TYPE_CHECKING:
    from ...geonet_plugin.network.arrays import Floats
    from ...geonet_plugin.traverses.shape_lines import Lines

NAME_FIELDS = ("name", "traverse", "id", "label")
SITE = 20_000.0  # metres; the CRS is tested once in each square of this size


def read_lines(
    job: Job,
    name: str,
    title: str,
    crs: QgsCoordinateReferenceSystem | None = None,
    unit: float | None = None,
    may_be_empty: bool = False,
) -> Lines:
    """Read the layer of parameter `name`. Put `Lines.kept` in an output's `Table.kept` to keep its attributes.

    Without `crs` the layer's own is used and becomes `job.crs`. `unit` is the metres per unit of a local plane.
    The field `len_unit` wins over it, unless `crs` is given: the lines then lie in the plane of another layer.
    """
    from ...geonet_plugin.traverses.shape_lines import Lines, no_rows, stated_unit

    source = open_source(job, name)
    if source is None or not (_is_line(source.wkbType()) or _is_mixed(source.wkbType())):
        raise InputError(tr("{title}: this must be a line layer.", title=title))
    is_settled = crs is not None and unit is not None
    if crs is None:
        crs = job.crs = crs_of(source)
    kept = read_kept(job, source, title, crs if crs.isValid() else crs_of(source))
    if not kept.rows and not may_be_empty:
        raise InputError(no_rows(title))
    columns = plain_columns(*source.cells(title, job.log))
    unit = metres_per_unit(crs) or (unit if is_settled else stated_unit(columns, title) or unit)
    if unit is None:
        job.log.note(tr("{title}: the layer has no CRS, so its coordinates are taken as metres.", title=title))
        unit = 1.0
    if QgsWkbTypes.hasZ(source.wkbType()) or QgsWkbTypes.hasM(source.wkbType()):
        job.log.note(tr("{title}: Z and M values are not used. Lengths are horizontal.", title=title))
    vertices, notes = [], []
    sites: dict[tuple[float, ...], str] = {}
    for row, geometry in enumerate(kept.geometries):
        if row % 500 == 0:
            job.log.progress(0.2 * row / len(kept.rows))
        places, note = _stations(geometry, unit)
        if places is not None:
            square = tuple((places[0] // SITE).tolist())
            if square not in sites:
                sites[square] = _site_fault(job, crs, places[0] / unit)
            if sites[square]:
                places, note = None, sites[square]
        vertices.append(places)
        notes.append(note)
    if sites and all(sites.values()):
        raise InputError(next(iter(sites.values())))
    return Lines(_names(columns, len(notes)), vertices, notes, unit, columns, kept)


def _is_line(kind: Any) -> bool:
    return bool(QgsWkbTypes.geometryType(kind) == QgsWkbTypes.geometryType(WKB_TYPES["line"]))


def _is_mixed(kind: Any) -> bool:
    return QgsWkbTypes.geometryType(kind) not in map(QgsWkbTypes.geometryType, WKB_TYPES.values())


def _stations(geometry: QgsGeometry, unit: float) -> tuple[Floats | None, str]:
    from ...geonet_plugin.traverses.shape_lines import stations

    if geometry.isEmpty():
        return None, tr("The feature has no geometry. Draw its line.")
    if not _is_line(geometry.wkbType()):
        return None, tr("The feature is not a line.")
    if geometry.constGet().hasCurvedSegments():
        return None, tr("The line has arcs. Draw it with a straight side from each station to the next.")
    try:
        drawn = vertices_of(geometry, None) or []
    except ValueError as error:
        return None, str(error)[:1].upper() + str(error)[1:]
    places = stations(drawn, unit)
    if len(places) < 2:
        return None, tr("The line has no length. Draw it again.")
    repeats = len(drawn) - len(places)
    return places, tr("Repeated vertices not used: {count}.", count=repeats) if repeats else ""


def _site_fault(job: Job, crs: QgsCoordinateReferenceSystem, place: Floats) -> str:
    try:
        checked_site(crs, (float(place[0]), float(place[1])))
    except InputError as error:
        return str(error)
    return ""


def _names(columns: dict[str, list[Any]], count: int) -> list[str]:
    by_name = {name.lower(): cells for name, cells in columns.items()}
    cells = next((by_name[name] for name in NAME_FIELDS if name in by_name), [None] * count)
    return [tr("row {row}", row=row + 1) if cell in (None, "") else str(cell) for row, cell in enumerate(cells)]
