"""The parameters of the reductions, and the projection that the engine is handed."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...geonet_plugin.geodesy.earth import REFRACTION
from ...geonet_plugin.network.messages import tr
from ..gis.crs import projection_of
from ..run.base import GeoNetAlgorithm
from ..run.job import Job

if TYPE_CHECKING:
    from ...geonet_plugin.geodesy.reductions import Reductions
    from ...geonet_plugin.network.model import Network


def declare_reductions(algorithm: GeoNetAlgorithm) -> None:
    algorithm.declare_choice(
        "REDUCTIONS",
        tr("Reductions"),
        [tr("None: the observations are on the grid, or in a local plane"), tr("From the ground to the CRS's grid")],
        explanation=tr(
            "Curvature and refraction, height above the ellipsoid, the projection's scale, and arc to chord."
        ),
    )
    algorithm.declare_number("REFRACTION", tr("Coefficient of refraction"), REFRACTION, (-10, 10), True, decimals=3)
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
        job.log.warn(
            tr(
                "The layers have no map projection, so the observations are reduced to a local plane at the "
                "site's height."
            )
        )
    site_height = job.optional("SITE_HEIGHT")
    return Reductions(projection, job.number("REFRACTION"), job.number("GEOID_HEIGHT"), site_height)


def reduced_for_checks(job: Job, network: Network) -> Network:
    """On the grid if that is asked for, and with horizontal distances and height differences for sloping sights."""
    from ...geonet_plugin.adjustment.fitting import reduced_and_flattened

    return reduced_and_flattened(network, read_reductions(job), job.log)
