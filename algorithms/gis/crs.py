"""Choosing the CRS to compute in, and measuring it at the site."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsProcessingFeatureSource,
    QgsUnitTypes,
)

from ...geonet_plugin.network.messages import InputError, tr
from ...geonet_plugin.network.units import LENGTH_UNITS
from .compat import METRES, WKB_TYPES
from .gdal_errors import gdal_failures

if TYPE_CHECKING:
    from ...geonet_plugin.geodesy.projection import Projection
    from ...geonet_plugin.geodesy.site import Site
    from ...geonet_plugin.network.arrays import Floats

STEP = 10.0  # released; the one in use is in geodesy/projection.py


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


def projection_of(crs: QgsCoordinateReferenceSystem) -> Projection | None:
    """The inverse projection onto the CRS's own ellipsoid. None for a local plane.

    The way to WGS 84 is left out: it may need a datum grid that is not installed, or cannot be fetched.
    """
    import numpy as np
    from osgeo import osr

    from ...geonet_plugin.geodesy.projection import Projection

    grid, whole = osr.SpatialReference(), osr.SpatialReference()
    own = [item for item in crs.toProj().split() if not item.startswith(("+towgs84", "+nadgrids", "+geoid"))]
    with gdal_failures() as failures:
        grid.SetFromUserInput(" ".join([*own, "+type=crs"]))
        # Web Mercator's formulas use a sphere, so the ellipsoid must come from the full definition.
        whole.SetFromUserInput(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL))
    if failures or not grid.IsProjected():
        return None
    sphere, unit = grid.CloneGeogCS(), metres_per_unit(crs) or 1.0
    for reference in (grid, sphere):
        reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)

    def geographic(plan: Floats) -> Floats:
        """Infinite outside the projection's area."""
        found = np.full((len(plan), 3), np.inf)
        with gdal_failures():
            found[:] = np.reshape(
                osr.CoordinateTransformation(grid, sphere).TransformPoints((plan / unit).tolist()), (-1, 3)
            )
        return found[:, [1, 0]] * sphere.GetAngularUnits()

    return Projection(geographic, whole.GetSemiMajor(), 1 - whole.GetSemiMinor() / whole.GetSemiMajor())


def checked_site(
    crs: QgsCoordinateReferenceSystem,
    centre: tuple[float, float] | None,
    context: QgsCoordinateTransformContext | None = None,
) -> Site | None:
    """The grid's behaviour at the survey, or None on a local plane. Raises InputError if it is unfit."""
    import numpy as np

    from ...geonet_plugin.geodesy.site import Site

    projection = projection_of(crs) if centre is not None and crs.isValid() else None
    if projection is None:
        return None
    site = Site.at(name_of(crs), projection, np.array(centre) * (metres_per_unit(crs) or 1.0))
    site.check()
    return site
