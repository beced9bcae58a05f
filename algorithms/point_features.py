"""Reading the point layers of the planning algorithms that have no observations."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..geonet_plugin.network.messages import InputError, tr
from .base import GeoNetAlgorithm
from .common_inputs import (
    chosen_fields,
    declare_fields,
    declare_length_unit,
    read_length_unit,
)
from .crs import metres_per_unit
from .job import Job
from .layers import open_source, read_table

if TYPE_CHECKING:
    from ..geonet_plugin.planning.stake_points import PointRows


def declare_point_reading(algorithm: GeoNetAlgorithm, layer: str) -> None:
    declare_length_unit(algorithm, tr("Unit of coordinates that have no CRS"))
    declare_fields(algorithm, layer, ("id", "e", "n"))


def read_point_features(job: Job, name: str, title: str, design: bool = False, unit: float | None = None) -> PointRows:
    """The layer of parameter `name`, in `job.crs`. `unit` is that of a local plane, if another layer has set it."""
    from ..geonet_plugin.planning.stake_points import read_point_rows

    source = open_source(job, name)
    if source is None:
        raise InputError(tr("{title}: choose the layer.", title=title))
    crs_unit = metres_per_unit(job.crs) or unit
    usual = read_length_unit(job) or 1.0
    table = read_table(job, source, title, "point", job.crs)
    return read_point_rows(table, title, chosen_fields(job, name), crs_unit, usual, job.log, design)
