"""The parameters of the reductions, and the projection that the engine is handed."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsCoordinateReferenceSystem

from ...geonet_plugin.network.messages import tr
from ..gis.crs import metres_per_unit
from ..run.base import GeoNetAlgorithm
from ..run.job import Job

if TYPE_CHECKING:
    from ...geonet_plugin.geodesy.reductions import Projection, Reductions
    from ...geonet_plugin.network.arrays import Floats
    from ...geonet_plugin.network.model import Network


def declare_reductions(algorithm: GeoNetAlgorithm) -> None:
    algorithm.declare_choice(
        "REDUCTIONS",
        tr("Reductions"),
        [tr("None: the values are on the grid, or in a local plane"), tr("From the ground to the CRS's grid")],
        explanation=tr(
            "Curvature and refraction, height above the ellipsoid, the projection's scale, and arc to chord."
        ),
    )
    algorithm.declare_number("REFRACTION", tr("Coefficient of refraction"), 0.13, (-10, 10), True, decimals=3)
    explanation = tr(
        "Added to the heights for the reductions; include the offset of an assumed datum. Leaving out 6 m makes 1 ppm."
    )
    algorithm.declare_number(
        "GEOID_HEIGHT", tr("Height of the geoid above the ellipsoid (m)"), 0.0, (-12_000, 9000), True, explanation
    )
    explanation = tr("For the reductions, at points that have no height.")
    algorithm.declare_number("SITE_HEIGHT", tr("Height of the site (m)"), None, (-12_000, 9000), True, explanation)


def read_reductions(job: Job) -> Reductions | None:
    """Call after the layers are read, which settles the CRS."""
    from ...geonet_plugin.geodesy.reductions import Reductions

    if not job.choice("REDUCTIONS"):
        return None
    projection = projection_of(job.crs)
    if projection is None:
        job.log.warn(tr("The layers have no map projection, so only curvature and refraction are corrected."))
    site_height = job.optional("SITE_HEIGHT")
    return Reductions(projection, job.number("REFRACTION"), job.number("GEOID_HEIGHT"), site_height)


def reduced_for_checks(job: Job, network: Network) -> Network:
    """On the grid if that is asked for, and with horizontal distances and height differences for sloping sights."""
    from ...geonet_plugin.adjustment.fitting import reduced_and_flattened

    return reduced_and_flattened(network, read_reductions(job), job.log)


def projection_of(crs: QgsCoordinateReferenceSystem) -> Projection | None:
    """The inverse projection onto the CRS's own ellipsoid, so that no change of datum comes into it."""
    import numpy as np
    from osgeo import osr

    from ...geonet_plugin.geodesy.reductions import Projection

    grid = osr.SpatialReference()
    if not crs.isValid() or grid.SetFromUserInput(crs.toProj() + " +type=crs") or not grid.IsProjected():
        return None
    sphere, unit = grid.CloneGeogCS(), metres_per_unit(crs) or 1.0
    for reference in (grid, sphere):
        reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    transform = osr.CoordinateTransformation(grid, sphere)

    def geographic(plan: Floats) -> Floats:
        return (
            np.array(transform.TransformPoints((plan / unit).tolist())).reshape(-1, 3)[:, [1, 0]]
            * sphere.GetAngularUnits()
        )

    return Projection(geographic, grid.GetSemiMajor(), 1 - grid.GetSemiMinor() / grid.GetSemiMajor())
