"""The parameters that mean the same in several algorithms."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import replace

from qgis.core import QgsProcessingParameterCrs, QgsProcessingParameterField

from ...geonet_plugin.network.instrument import FIGURES, Instrument
from ...geonet_plugin.network.messages import tr
from ...geonet_plugin.network.units import ARCSECOND, FOOT, US_FOOT
from ..run.base import GeoNetAlgorithm
from ..run.job import Job


def angle_units() -> list[str]:
    """In the order of `AngleUnit`."""
    return [tr("Decimal degrees"), tr("Packed D.MMSS"), tr("Gon")]


def declare_length_unit(algorithm: GeoNetAlgorithm, label: str, unstated: str = "", explanation: str = "") -> None:
    units = [unstated or tr("Not stated: metres"), tr("Metres"), tr("International feet"), tr("US survey feet")]
    algorithm.declare_choice("LENGTH_UNIT", label, units, True, explanation)


def read_length_unit(job: Job) -> float | None:
    """Metres per unit; None if the user has not chosen one."""
    return (None, 1.0, FOOT, US_FOOT)[job.choice("LENGTH_UNIT")]


def declare_figure(algorithm: GeoNetAlgorithm, name: str, advanced: bool = False, explanation: str = "") -> None:
    """One of the instrument's FIGURES."""
    label, limits = {
        "SD_DIRECTION": (tr("SD of a direction (″)"), (0.0, 1e5)),
        "SD_DIST_MM": (tr("SD of a distance: constant part (mm)"), (0.0, 1e5)),
        "SD_DIST_PPM": (tr("SD of a distance: proportional part (ppm)"), (0.0, 1e5)),
        "SD_LEVELLING": (tr("SD of levelling (mm/√km)"), (0.0, 1e5)),
        "SD_ZENITH": (tr("SD of a zenith angle (″)"), (0.0, 1e5)),
        "SD_CENTRING_STATION": (tr("SD of centring the instrument (mm)"), (0.0, 1e5)),
        "SD_CENTRING_TARGET": (tr("SD of centring the target (mm)"), (0.0, 1e5)),
        "SETUPS_PER_KM": (tr("Level setups per km, where only setups are given"), (0.01, 1000)),
    }[name]
    algorithm.declare_number(name, label, Instrument().figure(name), limits, advanced, explanation)


def declare_angle_and_edm(algorithm: GeoNetAlgorithm) -> None:
    """The instrument, for the methods that are stated in angles."""
    explanation = tr("An angle has √2 times the SD of a direction, which data sheets give. Allow for centring.")
    usual = round(math.sqrt(2) * Instrument().direction / ARCSECOND, 2)
    algorithm.declare_number("SD_ANGLE", tr("SD of an angle (″)"), usual, (0.0, 3600), explanation=explanation)
    declare_figure(algorithm, "SD_DIST_MM")
    declare_figure(algorithm, "SD_DIST_PPM")


def read_instrument(job: Job) -> Instrument:
    """From those figures that the algorithm has."""
    figures = {name: job.number(name) for name in FIGURES if job.algorithm.parameterDefinition(name)}
    if "SD_DIRECTION" not in figures:
        figures["SD_DIRECTION"] = job.number("SD_ANGLE") / math.sqrt(2)
    alone = job.algorithm.parameterDefinition("CENTRING") and job.choice("CENTRING")
    return replace(Instrument.from_figures(figures), shared_centring=not alone)


def declare_confidence(algorithm: GeoNetAlgorithm, label: str, advanced: bool = True) -> None:
    algorithm.declare_number("CONFIDENCE", label, 0.95, (0.5, 0.999999), advanced, decimals=4)


def declare_ellipse_scale(algorithm: GeoNetAlgorithm) -> None:
    label = tr("Magnification of the ellipses (0: automatic)")
    algorithm.declare_number("ELLIPSE_SCALE", label, 0.0, advanced=True, decimals=0)


def declare_relative_limit(algorithm: GeoNetAlgorithm) -> None:
    explanation = tr("For the relative confidence ellipse of each sight, the limit is mm + ppm × length.")
    for name, label in (
        ("RELATIVE_MM", tr("Required relative accuracy: constant part (mm)")),
        ("RELATIVE_PPM", tr("Required relative accuracy: proportional part (ppm)")),
    ):
        algorithm.declare_number(name, label, None, advanced=True, explanation=explanation)


def declare_tolerance_factor(algorithm: GeoNetAlgorithm, explanation: str, default: float | None = 2) -> None:
    label = tr("Tolerance in standard deviations")
    algorithm.declare_number("TOLERANCE_FACTOR", label, default, (0.1, 100), True, explanation)


def declare_snap(algorithm: GeoNetAlgorithm, explanation: str = "") -> None:
    explanation = explanation or tr("An unnamed line end takes the name of a point within this distance.")
    algorithm.declare_number("SNAP", tr("Snapping distance (CRS units)"), 0.01, (0.0, 1e9), True, explanation, 4)


def declare_crs(algorithm: GeoNetAlgorithm) -> None:
    algorithm.declare(QgsProcessingParameterCrs("CRS", tr("CRS of points that have none"), optional=True), True)


def declare_fields(algorithm: GeoNetAlgorithm, layer: str, names: Iterable[str]) -> None:
    for name in names:
        label = tr("Field for “{name}”", name=name)
        parameter = QgsProcessingParameterField(f"{name.upper()}_FIELD", label, None, layer, optional=True)
        algorithm.declare(parameter, True, tr("Leave empty to find the field by its name."))


def chosen_fields(job: Job, layer: str) -> dict[str, str]:
    """Our name → the user's column, for the fields of this layer that the user has chosen."""
    return {
        definition.name().removesuffix("_FIELD").lower(): job.text(definition.name())
        for definition in job.algorithm.parameterDefinitions()
        if definition.type() == "field" and definition.parentLayerParameterName() == layer
        if job.given(definition.name())
    }
