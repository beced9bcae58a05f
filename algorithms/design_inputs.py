"""The parameters that the algorithms on drawn traverses share."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterFeatureSource

from ..geonet_plugin.network.instrument import Instrument
from ..geonet_plugin.network.messages import tr
from ..geonet_plugin.network.units import ARCSECOND, FOOT, MM, US_FOOT
from ..geonet_plugin.traverses.design_errors import ErrorModel
from .base import GeoNetAlgorithm
from .compat import SOURCE_TYPES
from .job import Job
from .line_features import read_lines

if TYPE_CHECKING:
    from ..geonet_plugin.traverses.shape_lines import Lines

TAPE = 1


def declare_traverses(algorithm: GeoNetAlgorithm) -> None:
    algorithm.declare(
        QgsProcessingParameterFeatureSource("TRAVERSES", tr("Traverses"), [SOURCE_TYPES["line"]]),
        explanation=tr("A line for each traverse, with a vertex at each station. Leave out the orientation sights."),
    )
    units = [tr("Not stated: metres"), tr("Metres"), tr("International feet"), tr("US survey feet")]
    algorithm.declare_choice("LENGTH_UNIT", tr("Unit of lines that have no CRS"), units, advanced=True)


def read_traverses(job: Job) -> Lines:
    return read_lines(job, "TRAVERSES", tr("Traverses"), unit=(None, 1.0, FOOT, US_FOOT)[job.choice("LENGTH_UNIT")])


def declare_instrument(algorithm: GeoNetAlgorithm) -> None:
    usual = Instrument()
    algorithm.declare_number(
        "SD_ANGLE",
        tr("SD of an angle (″)"),
        round(math.sqrt(2) * usual.direction / ARCSECOND, 2),
        (0.0, 3600),
        explanation=tr("An angle has √2 times the SD of a direction, which data sheets give. Allow for centring."),
    )
    algorithm.declare_number("SD_DIST_MM", tr("SD of a distance: constant part (mm)"), usual.distance / MM, (0.0, 1e4))
    algorithm.declare_number(
        "SD_DIST_PPM", tr("SD of a distance: proportional part (ppm)"), usual.distance_ppm, (0.0, 1e5)
    )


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
    algorithm.declare_number("MU", tr("Tape: random error μ (√m)"), 0.00123, (0.0, 1), True)
    algorithm.declare_number("LAMBDA", tr("Tape: systematic error λ (m per m)"), 0.000022, (0.0, 1), True)
    for name in ("MU", "LAMBDA"):
        algorithm.parameterDefinition(name).setMetadata({"widget_wrapper": {"decimals": 7}})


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
