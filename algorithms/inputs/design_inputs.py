"""The parameters that the algorithms on drawn traverses share."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterFeatureSource

from ...geonet_plugin.network.messages import tr
from ...geonet_plugin.network.units import ARCSECOND, MM
from ...geonet_plugin.traverses.design.design_errors import ErrorModel
from ..gis.compat import SOURCE_TYPES
from ..run.base import GeoNetAlgorithm
from ..run.job import Job
from . import suggested_layers as suggested
from .common_inputs import declare_length_unit, read_length_unit
from .line_features import read_lines

if TYPE_CHECKING:
    from ...geonet_plugin.traverses.shape_lines import Lines

TAPE = 1


def declare_traverses(algorithm: GeoNetAlgorithm) -> None:
    algorithm.declare(
        QgsProcessingParameterFeatureSource("TRAVERSES", tr("Traverses"), [SOURCE_TYPES["line"]]),
        explanation=tr("A line for each traverse, with a vertex at each station. Leave out the orientation sights."),
    )
    suggested.suggest(algorithm, "TRAVERSES", suggested.found_traverses, suggested.drawn_lines)
    declare_length_unit(algorithm, tr("Unit of lines that have no CRS"))


def read_traverses(job: Job) -> Lines:
    return read_lines(job, "TRAVERSES", tr("Traverses"), unit=read_length_unit(job), may_be_empty=True)


def declare_criterion(algorithm: GeoNetAlgorithm) -> None:
    """Trevogo's K, and the choice of a tape in place of the EDM."""
    algorithm.declare_choice(
        "DISTANCE_MODEL",
        tr("Distances measured by"),
        [tr("EDM"), tr("Tape")],
        explanation=tr("A tape takes μ and λ, under the advanced parameters, in place of mm and ppm."),
    )
    explanation = tr("How far the stretched model may understate the errors: 5 is normal, and 10 is the limit.")
    algorithm.declare_number("K_PERCENT", tr("Accepted error of the model, K (%)"), 10, (0.1, 50), False, explanation)
    algorithm.declare_number("MU", tr("Tape: random error μ (√m)"), 0.00123, (0.0, 1), True, decimals=7)
    algorithm.declare_number("LAMBDA", tr("Tape: systematic error λ (m per m)"), 0.000022, (0.0, 1), True, decimals=7)


def read_edm(job: Job) -> ErrorModel:
    return ErrorModel(job.number("SD_ANGLE") * ARCSECOND, job.number("SD_DIST_MM") * MM, job.number("SD_DIST_PPM"))


def read_edm_or_tape(job: Job) -> ErrorModel:
    tape = job.choice("DISTANCE_MODEL") == TAPE
    for name in ("SD_DIST_MM", "SD_DIST_PPM") if tape else ("MU", "LAMBDA"):
        if not math.isclose(job.number(name), job.algorithm.parameterDefinition(name).defaultValue()):
            job.log.warn(tr("{name} is not used with this DISTANCE_MODEL. Check the choice of EDM or tape.", name=name))
    if tape:
        return ErrorModel(job.number("SD_ANGLE") * ARCSECOND, mu=job.number("MU"), lambda_=job.number("LAMBDA"))
    return read_edm(job)
