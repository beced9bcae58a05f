"""Reading the point layers of the planning algorithms that have no observations."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterField

from ..geonet_plugin.network.messages import InputError, tr
from ..geonet_plugin.network.units import FOOT, US_FOOT
from .base import GeoNetAlgorithm
from .crs import metres_per_unit
from .job import Job
from .layers import open_source, read_table

if TYPE_CHECKING:
    from ..geonet_plugin.planning.stake_points import PointRows

CHOOSABLE = ("id", "e", "n")


def declare_point_reading(algorithm: GeoNetAlgorithm, layer: str) -> None:
    units = [tr("Not stated: metres"), tr("Metres"), tr("International feet"), tr("US survey feet")]
    algorithm.declare_choice("LENGTH_UNIT", tr("Unit of coordinates that have no CRS"), units, advanced=True)
    for name in CHOOSABLE:
        label = tr("Field for “{name}”", name=name)
        parameter = QgsProcessingParameterField(f"{name.upper()}_FIELD", label, None, layer, optional=True)
        algorithm.declare(parameter, True, tr("Leave empty to find the field by its name."))


def read_point_features(job: Job, name: str, title: str, design: bool = False, unit: float | None = None) -> PointRows:
    """The layer of parameter `name`, in `job.crs`. `unit` is that of a local plane, if another layer has set it."""
    from ..geonet_plugin.planning.stake_points import read_point_rows

    source = open_source(job, name)
    if source is None:
        raise InputError(tr("{title}: choose the layer.", title=title))
    crs_unit = metres_per_unit(job.crs) or unit
    chosen = {
        field: job.text(key)
        for field, key in ((field, f"{field.upper()}_FIELD") for field in CHOOSABLE)
        if job.given(key) and job.algorithm.parameterDefinition(key).parentLayerParameterName() == name
    }
    usual = (1.0, 1.0, FOOT, US_FOOT)[job.choice("LENGTH_UNIT")]
    table = read_table(job, source, title, "point", job.crs)
    return read_point_rows(table, title, chosen, crs_unit, usual, job.log, design)
