"""The parameters of every algorithm that reads a network, and the reading itself."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...geonet_plugin.network.instrument import FIGURES
from ...geonet_plugin.network.messages import InputError, tr
from ...geonet_plugin.network.units import AngleUnit
from ..gis.compat import SOURCE_TYPES
from ..gis.crs import checked_site, crs_of, metres_per_unit
from ..gis.table_files import TableParameter
from ..run.base import GeoNetAlgorithm
from ..run.job import Job
from . import suggested_layers as suggested
from .common_inputs import (
    angle_units,
    chosen_fields,
    declare_crs,
    declare_fields,
    declare_figure,
    declare_length_unit,
    declare_snap,
    read_instrument,
    read_length_unit,
)
from .layers import open_source, read_table

if TYPE_CHECKING:
    from ...geonet_plugin.network.model import Network
    from ...geonet_plugin.network.programme import Programme

_CHOOSABLE = {
    "POINTS": ("id", "e", "n", "h", "control"),
    "OBSERVATIONS": ("station", "backsight", "target", "setup", "direction", "angle", "azimuth", "distance", "dh"),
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
    suggested.suggest(algorithm, "POINTS", suggested.control)
    suggested.suggest(algorithm, "OBSERVATIONS", *[suggested.drawn_lines] * planned, suggested.measured)
    algorithm.declare_choice(
        "ANGLE_UNIT",
        tr("Unit of angles"),
        angle_units(),
        advanced=planned,
        explanation=tr("For bare numbers. Text such as 12°55′51.7″, and a row's ang_unit, override it."),
    )
    explanation = tr("Used for observations whose row gives no standard deviation.")
    for order, name in enumerate(FIGURES):
        declare_figure(algorithm, name, order > 3 or not weighs, explanation * name.startswith("SD_"))
    models = [tr("Shared by the sights of a set-up"), tr("Added to each observation alone")]
    explanation = tr("A tripod is centred once, so its error does not average away. STAR*NET adds it to each alone.")
    algorithm.declare_choice("CENTRING", tr("Centring errors"), models, True, explanation)


def declare_reading(algorithm: GeoNetAlgorithm) -> None:
    """The advanced parameters that say how to read the layers."""
    algorithm.declare(
        TableParameter("CORRELATIONS", tr("Correlations"), [SOURCE_TYPES[None]], optional=True),
        advanced=True,
    )
    declare_length_unit(algorithm, tr("Unit of measured lengths"), tr("That of the CRS, else metres"))
    declare_snap(algorithm)
    declare_crs(algorithm)
    for layer, names in _CHOOSABLE.items():
        declare_fields(algorithm, layer, names)


def read_network(job: Job, programme: Programme | None = None) -> Network:
    """Read the layers, and set `job.crs` to the CRS of the computation. With a `programme` they are a plan."""
    from ...geonet_plugin.geodesy.site import centre_of
    from ...geonet_plugin.library import warn_before_computing
    from ...geonet_plugin.tables.build import Reading, build_network

    points, observations, correlations = (open_source(job, name) for name in ("POINTS", "OBSERVATIONS", "CORRELATIONS"))
    if observations is None:
        raise InputError(tr("Choose the layer of observations."))
    job.use_crs(crs_of(points), job.chosen_crs(), crs_of(observations))
    if observations.is_selection:
        text = tr(
            "{title}: only the selected features are used, so rows are numbered as under “Show Selected Features” in "
            "the attribute table.",
            title=tr("Observations"),
        )
        job.log.warn(text)
    reading = Reading(
        angle_unit=AngleUnit(job.choice("ANGLE_UNIT")),
        length_unit=read_length_unit(job),
        crs_unit=metres_per_unit(job.crs),
        snap=job.number("SNAP"),
        instrument=read_instrument(job),
        point_fields=chosen_fields(job, "POINTS"),
        observation_fields=chosen_fields(job, "OBSERVATIONS"),
        programme=programme,
    )
    network = build_network(
        None if points is None else read_table(job, points, tr("Points"), "point", job.crs),
        # A measured value is traced by its place in the table.
        read_table(job, observations, tr("Observations"), "line", job.crs, keep_empty_rows=True),
        None if correlations is None else read_table(job, correlations, tr("Correlations"), None, job.crs),
        reading,
        job.log,
    )
    reduced = not job.algorithm.parameterDefinition("REDUCTIONS") or bool(job.choice("REDUCTIONS"))
    job.site = checked_site(job.crs, centre_of(network))
    warn_before_computing(network, job.log, reduced, job.site)
    job.log.progress(0.1)
    return network
