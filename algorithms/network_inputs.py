"""The parameters of every algorithm that reads a network, and the reading itself."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterCrs, QgsProcessingParameterField

from ..geonet_plugin.network.fields import observation_fields, point_fields
from ..geonet_plugin.network.instrument import Instrument
from ..geonet_plugin.network.messages import InputError, tr
from ..geonet_plugin.network.units import ARCSECOND, FOOT, MM, US_FOOT, AngleUnit
from .base import GeoNetAlgorithm
from .compat import SOURCE_TYPES
from .crs import checked_site, crs_of, metres_per_unit
from .job import Job
from .layers import open_source, read_table
from .suggested_layers import suggest_network
from .table_files import TableParameter

if TYPE_CHECKING:
    from ..geonet_plugin.network.model import Network
    from ..geonet_plugin.network.programme import Programme

_CHOOSABLE = {
    "POINTS": ("id", "e", "n", "h", "control"),
    "OBSERVATIONS": ("station", "backsight", "target", "setup", "direction", "angle", "azimuth", "distance", "dh"),
}
# Parameter → the instrument's attribute, and the size of the parameter's unit.
_INSTRUMENT = {
    "SD_DIRECTION": ("direction", ARCSECOND),
    "SD_DIST_MM": ("distance", MM),
    "SD_DIST_PPM": ("distance_ppm", 1.0),
    "SD_LEVELLING": ("levelling", MM),
    "SD_ZENITH": ("zenith", ARCSECOND),
    "SD_CENTRING_STATION": ("centring_station", MM),
    "SD_CENTRING_TARGET": ("centring_target", MM),
}


def declare_network(algorithm: GeoNetAlgorithm, weighs: bool = True, planned: bool = False) -> None:
    """The layers, the angle unit and the instrument. What hardly bears on the algorithm's result is advanced."""
    any_layer = [SOURCE_TYPES[None]]
    algorithm.declare(
        TableParameter("POINTS", tr("Points"), any_layer, optional=True),
        explanation=tr("Control points, and rough positions if you have any: a point layer, or a table with e and n."),
    )
    algorithm.declare(
        TableParameter("OBSERVATIONS", tr("Observations"), any_layer),
        explanation=tr("A line or a table row per sight, or a polyline per traverse."),
    )
    suggest_network(algorithm)
    algorithm.declare_choice(
        "ANGLE_UNIT",
        tr("Unit of angles"),
        [tr("Decimal degrees"), tr("Packed D.MMSS"), tr("Gon")],
        advanced=planned,
        explanation=tr("For bare numbers. Text such as 12°55′51.7″, and a row's ang_unit, override it."),
    )
    labels = [
        tr("SD of a direction (″)"),
        tr("SD of a distance: constant part (mm)"),
        tr("SD of a distance: proportional part (ppm)"),
        tr("SD of levelling (mm/√km)"),
        tr("SD of a zenith angle (″)"),
        tr("SD of centring the instrument (mm)"),
        tr("SD of centring the target (mm)"),
    ]
    for order, ((name, (attribute, unit)), label) in enumerate(zip(_INSTRUMENT.items(), labels)):
        default = round(getattr(Instrument(), attribute) / unit, 9)
        explanation = tr("Used for values whose row gives no standard deviation.")
        algorithm.declare_number(name, label, default, advanced=order > 3 or not weighs, explanation=explanation)
    algorithm.declare_number(
        "SETUPS_PER_KM",
        tr("Level setups per km, where only setups are given"),
        Instrument().setups_per_km,
        (0.01, 1000),
        True,
    )


def declare_reading(algorithm: GeoNetAlgorithm) -> None:
    """The advanced parameters that say how to read the layers."""
    algorithm.declare(
        TableParameter("CORRELATIONS", tr("Correlations"), [SOURCE_TYPES[None]], optional=True),
        advanced=True,
    )
    units = [tr("That of the CRS, else metres"), tr("Metres"), tr("International feet"), tr("US survey feet")]
    algorithm.declare_choice("LENGTH_UNIT", tr("Unit of measured lengths"), units, advanced=True)
    algorithm.declare_number(
        "SNAP",
        tr("Snapping distance (CRS units)"),
        0.01,
        advanced=True,
        explanation=tr("An unnamed line end takes the name of a point within this distance."),
    )
    algorithm.declare(
        QgsProcessingParameterCrs("CRS", tr("CRS of points that have none"), optional=True), advanced=True
    )
    for layer, fields in (("POINTS", point_fields()), ("OBSERVATIONS", observation_fields())):
        for field in fields:
            if field.name in _CHOOSABLE[layer]:
                label = tr("Field for “{name}”", name=field.name)
                parameter = QgsProcessingParameterField(
                    f"{field.name.upper()}_FIELD", label, None, layer, optional=True
                )
                algorithm.declare(parameter, True, tr("Leave empty to find the field by its name."))


def read_network(job: Job, programme: Programme | None = None) -> Network:
    """Read the layers, and set `job.crs` to the CRS of the computation. With a `programme` they are a plan."""
    from ..geonet_plugin.adjustment.weights import standard_deviations
    from ..geonet_plugin.network.build import Reading, build_network
    from ..geonet_plugin.network.site import centre_of

    points, observations, correlations = (open_source(job, name) for name in ("POINTS", "OBSERVATIONS", "CORRELATIONS"))
    if observations is None:
        raise InputError(tr("Choose the layer of observations."))
    job.crs = next((crs for crs in (crs_of(points), job.chosen_crs(), crs_of(observations)) if crs.isValid()), job.crs)
    chosen = {
        layer: {name: job.text(f"{name.upper()}_FIELD") for name in names if job.given(f"{name.upper()}_FIELD")}
        for layer, names in _CHOOSABLE.items()
    }
    figures = {attribute: job.number(name) * unit for name, (attribute, unit) in _INSTRUMENT.items()}
    reading = Reading(
        angle_unit=AngleUnit(job.choice("ANGLE_UNIT")),
        length_unit=(None, 1.0, FOOT, US_FOOT)[job.choice("LENGTH_UNIT")],
        crs_unit=metres_per_unit(job.crs),
        snap=job.number("SNAP"),
        instrument=Instrument(**figures, setups_per_km=job.number("SETUPS_PER_KM")),
        point_fields=chosen["POINTS"],
        observation_fields=chosen["OBSERVATIONS"],
        programme=programme,
    )
    network = build_network(
        None if points is None else read_table(job, points, tr("Points"), "point", job.crs),
        read_table(job, observations, tr("Observations"), "line", job.crs),
        None if correlations is None else read_table(job, correlations, tr("Correlations"), None, job.crs),
        reading,
        job.log,
    )
    site = checked_site(job.crs, centre_of(network), job.context.transformContext())
    if site is not None and job.algorithm.parameterDefinition("REDUCTIONS") and not job.choice("REDUCTIONS"):
        site.warn_of_reductions(network, standard_deviations(network), job.log)
    job.log.progress(0.1)
    return network
