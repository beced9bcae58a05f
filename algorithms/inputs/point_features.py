"""Reading the point layers of the planning algorithms that have no observations."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsCoordinateReferenceSystem

from ...geonet_plugin.network.messages import InputError, tr
from ..gis.crs import crs_of, metres_per_unit
from ..run.base import GeoNetAlgorithm
from ..run.job import Job
from .common_inputs import chosen_fields, declare_fields, declare_length_unit, read_length_unit
from .layers import open_source, read_table

if TYPE_CHECKING:
    from ...geonet_plugin.planning.stake_points import PointCells
    from ...geonet_plugin.tables.cells import Cells


def declare_point_reading(algorithm: GeoNetAlgorithm, layer: str) -> None:
    declare_length_unit(algorithm, tr("Unit of coordinates that have no CRS"))
    declare_fields(algorithm, layer, ("id", "e", "n"))


def use_grid(job: Job, *candidates: QgsCoordinateReferenceSystem) -> None:
    """Compute in the first map grid. A geographic CRS is taken, and then refused, only if there is no other."""
    job.use_crs(*sorted(candidates, key=lambda crs: crs.isGeographic()))


def read_point_cells(job: Job, name: str, title: str, design: bool = False) -> PointCells:
    """The layer of parameter `name`, in `job.crs`."""
    from ...geonet_plugin.planning.stake_points import PointCells

    source = open_source(job, name)
    if source is None:
        raise InputError(tr("{title}: choose the layer.", title=title))
    return PointCells(
        read_table(job, source, title, "point", job.crs), chosen_fields(job, name), title, job.log, design
    )


def coordinate_unit(job: Job, *layers: Cells) -> float:
    """Metres per unit: that of `job.crs`; else as the layers state it; else LENGTH_UNIT; else metres."""
    from ...geonet_plugin.tables.local_unit import stated_unit_of

    return metres_per_unit(job.crs) or stated_unit_of(list(layers), read_length_unit(job)) or 1.0


def height_unit(job: Job, name: str, unit: float) -> float:
    """Metres per unit of a layer's heights, which a transformation leaves as they are."""
    crs = crs_of(open_source(job, name))
    return 1.0 if crs.isGeographic() else metres_per_unit(crs) or unit
