"""Choosing the CRS to compute in, and measuring it at the site."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsDistanceArea,
    QgsPointXY,
    QgsProcessingFeatureSource,
    QgsUnitTypes,
)

from ...geonet_plugin.network.messages import InputError, tr
from ...geonet_plugin.network.units import LENGTH_UNITS
from .compat import METRES, WKB_TYPES

if TYPE_CHECKING:
    from ...geonet_plugin.geodesy.site import Site

STEP = 10.0  # metres


def crs_of(source: QgsProcessingFeatureSource | None) -> QgsCoordinateReferenceSystem:
    """A layer's CRS. A GeoPackage stores "no CRS" as an undefined one, which QGIS may take for a real CRS."""
    if source is None or source.wkbType() == WKB_TYPES[None]:
        return QgsCoordinateReferenceSystem()
    name = source.sourceCrs().toWkt().split('",')[0]
    return QgsCoordinateReferenceSystem() if "undefined" in name.lower() else source.sourceCrs()


def _settings(crs: QgsCoordinateReferenceSystem) -> dict[str, str]:
    return dict(item.partition("=")[::2] for item in crs.toProj().split())


def metres_per_unit(crs: QgsCoordinateReferenceSystem) -> float | None:
    """None without a CRS. Raises InputError for a CRS that is not a map grid."""
    if not crs.isValid():
        return None
    settings = _settings(crs)
    if crs.isGeographic() or settings.get("+proj") == "geocent":
        text = tr(
            "{crs} is not a map grid, so nothing can be computed in it. Reproject the layer to a projected CRS, "
            "such as its UTM zone. If it is in a local grid, remove the layer's CRS.",
            crs=name_of(crs),
        )
        raise InputError(text)
    # QGIS 3.22 takes every kind of foot for the international one, which is 2 ppm short of the US foot.
    if "+to_meter" in settings:
        return float(settings["+to_meter"])
    return LENGTH_UNITS.get(settings.get("+units", "")) or float(
        QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), METRES)
    )


def name_of(crs: QgsCoordinateReferenceSystem) -> str:
    return f"{crs.authid()} {crs.description()}".strip() or tr("the layer's CRS")


def datum_of(crs: QgsCoordinateReferenceSystem) -> tuple[str, str]:
    """For comparing. A user's own CRS may have no more than an ellipsoid."""
    return _settings(crs).get("+datum") or crs.geographicCrsAuthId(), crs.ellipsoidAcronym()


def checked_site(
    crs: QgsCoordinateReferenceSystem, centre: tuple[float, float] | None, context: QgsCoordinateTransformContext
) -> Site | None:
    """The grid's behaviour at the survey, or None on a local plane. Raises InputError if it is unfit."""
    from ...geonet_plugin.geodesy.site import Site

    if centre is None or not crs.isValid() or not crs.ellipsoidAcronym():
        return None
    ruler = QgsDistanceArea()
    ruler.setSourceCrs(crs, context)
    ruler.setEllipsoid(crs.ellipsoidAcronym())
    here, step = QgsPointXY(*centre), STEP / (metres_per_unit(crs) or 1.0)
    ends = [QgsPointXY(here.x() + step, here.y()), QgsPointXY(here.x(), here.y() + step)]
    # On the grid's own ellipsoid: the way to WGS 84 may need a datum grid that is not installed, or cannot be fetched.
    axes = f"+a={ruler.ellipsoidSemiMajor()} +b={ruler.ellipsoidSemiMinor()}"
    ellipsoid = QgsCoordinateReferenceSystem.fromProj(f"+proj=longlat {axes} +no_defs")
    try:
        latitude = QgsCoordinateTransform(crs, ellipsoid, context).transform(here).y()
        lengths = [ruler.measureLine(here, end) / STEP for end in ends]
        site = Site.from_sights(name_of(crs), lengths, [ruler.bearing(here, end) for end in ends], latitude)
    except QgsCsException:
        site = Site.from_sights(name_of(crs), [0.0, 0.0], [0.0, 0.0], 0.0)
    site.check()
    return site
