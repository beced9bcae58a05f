"""geonet:stakeout"""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingParameterFeatureSource,
    QgsVectorLayer,
)

from ..geonet_plugin.network.messages import tr
from ..geonet_plugin.network.units import ARCSECOND, MM, AngleUnit
from .gis.compat import SOURCE_TYPES
from .gis.crs import checked_site, crs_of
from .gis.styles import AMBER, BLUE, GREEN, GREY, RED, WHITE, control_point, line, marker, set_labels, set_rules
from .gis.table_files import TableParameter
from .inputs import suggested_layers as suggested
from .inputs.common_inputs import angle_units, declare_angle_and_edm, declare_snap, declare_tolerance_factor
from .inputs.layers import open_source, read_kept
from .inputs.line_features import read_lines
from .inputs.point_features import coordinate_unit, declare_point_reading, height_unit, read_point_cells, use_grid
from .run.base import GeoNetAlgorithm
from .run.job import Job

if TYPE_CHECKING:
    from ..geonet_plugin.planning.stake_bases import Setups
    from ..geonet_plugin.planning.stake_points import Design
    from ..geonet_plugin.planning.stakeout import StakeSettings


class Stakeout(GeoNetAlgorithm):
    ID = "stakeout"
    GROUP = "plan"

    def displayName(self) -> str:
        return tr("Stake-out elements and accuracy")

    def tags(self) -> list[str]:
        return tr("survey,stake-out,stakeout,setting out,layout,polar,offset,alignment,field sheet,Gozhiy").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Computes how to set out each design point from your base lines, and how accurately it will be marked: "
            "by the <b>polar</b> method, by rectangular <b>offsets</b>, and by <b>alignment</b> for points on a line.\n"
            "Draw a base line between any two control points that see each other. Either end may serve as the "
            "station, with the other as its backsight. Each point gets the best method and station, and a verdict "
            "against the tolerance. The report ends with a <b>field sheet</b>.\n"
            "Centring, marking and control errors are zero until you give them, under the advanced parameters. "
            "Distances are on the grid until you give a scale factor. Obstacles are not considered."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        self.declare(
            TableParameter("DESIGN_POINTS", tr("Design points"), [SOURCE_TYPES[None]]),
            explanation=tr("The points to set out: a point layer, or a table with e and n."),
        )
        self.declare(
            QgsProcessingParameterFeatureSource("BASE_LINES", tr("Base lines"), [SOURCE_TYPES["line"]]),
            explanation=tr("Each vertex is a control point. The fields station and target, or stations, name them."),
        )
        self.declare(
            TableParameter("POINTS", tr("Control points"), [SOURCE_TYPES[None]], optional=True),
            explanation=tr("They give their names and exact positions to the vertices of the base lines."),
        )
        suggested.suggest(self, "DESIGN_POINTS", suggested.plain_points)
        suggested.suggest(self, "BASE_LINES", suggested.base_lines, suggested.drawn_lines)
        suggested.suggest(self, "POINTS", suggested.control)
        self.declare_number("TOLERANCE_MM", tr("Tolerance of a point's position (mm)"), 20, (0.01, 1e6))
        methods = [tr("The best for each point"), tr("Polar"), tr("Rectangular offsets"), tr("Alignment")]
        self.declare_choice("METHOD", tr("Method"), methods)
        declare_angle_and_edm(self)
        self.declare_number(
            "SCALE_FACTOR",
            tr("Combined scale factor, grid ÷ ground"),
            None,
            (0.98, 1.02),
            explanation=tr("Turns the distances into those on the ground. Give 1 if the instrument applies it."),
            decimals=8,
        )
        self.declare_choice(
            "ANGLE_UNIT",
            tr("Unit of angles"),
            angle_units(),
            explanation=tr("Unless it is gon, the layers hold decimal degrees and the field sheet shows ° ′ ″."),
        )
        self._declare_advanced()
        self.declare_layer_output("OUTPUT", tr("Stake-out points"), "point", optional=False)
        self.declare_layer_output("OUTPUT_METHODS", tr("Stake-out lines"), "line")
        self.declare_layer_output("OUTPUT_STATIONS", tr("Stake-out stations"), "point")
        self.declare_report()
        self.declare_result("COUNT", tr("Points computed"))
        self.declare_result("FAILED", tr("Points over the tolerance"))
        self.declare_result("SKIPPED", tr("Points not computed"))
        self.declare_verdict()

    def _declare_advanced(self) -> None:
        sights = [tr("The better end of the base line"), tr("The station"), tr("The backsight"), tr("A distant mark")]
        explanation = tr("Gozhiy's formula holds for a distant mark in line. A nearer sight adds to the error.")
        self.declare_choice("SIGHT", tr("Offsets: turn the right angle from"), sights, True, explanation)
        as_angle, per_axis = tr("Empty: the SD of an angle."), tr("Of each coordinate.")
        for name, label, default, explanation in (
            ("SD_ALIGNMENT", tr("SD of lining in a point (″)"), None, as_angle),
            ("SD_RIGHT_ANGLE", tr("SD of the right angle of an offset (″)"), None, as_angle),
            ("SD_CENTRING_STATION", tr("SD of centring the instrument (mm)"), 0, per_axis),
            ("SD_CENTRING_TARGET", tr("SD of centring the backsight target (mm)"), 0, per_axis),
            ("SD_CONTROL", tr("SD of the control points (mm)"), 0, per_axis),
            ("SD_MARKING", tr("Position error of marking a point (mm)"), 0, tr("Include the plumbing of the pole.")),
            ("ON_LINE_MM", tr("Alignment: largest offset to neglect (mm)"), 1, tr("It counts towards the error.")),
        ):
            self.declare_number(name, label, default, (0.0, 1e4), True, explanation)
        label = tr("Longest distance to lay off (CRS units)")
        self.declare_number("MAX_DISTANCE", label, None, (0.001, 1e9), True, tr("Empty: no limit."))
        explanation = tr("This many position errors must fit within the tolerance.")
        declare_tolerance_factor(self, explanation)
        explanation = tr("A vertex of a base line is the point within this distance.")
        declare_snap(self, explanation)
        declare_point_reading(self, "DESIGN_POINTS")

    def compute(self, job: Job) -> dict[str, Any]:
        from ..geonet_plugin.planning.stake_scale import check_scale
        from ..geonet_plugin.planning.stakeout import plan_stakeout
        from ..geonet_plugin.reports.planning import stakeout_tables as tables
        from ..geonet_plugin.reports.planning.stakeout_report import stakeout_report, stakeout_verdict

        design, setups, unit = _read(job)
        stakeout = plan_stakeout(design, setups, unit, _settings(job, unit), job.log)
        east, north = (setups.places[setups.station].mean(axis=0) / unit).tolist()
        site = checked_site(job.crs, (east, north))
        caution = check_scale(stakeout, site.scale, job.optional("SCALE_FACTOR"), job.log) if site else ""

        angles = AngleUnit(job.choice("ANGLE_UNIT"))
        kept = read_kept(job, job.layers["DESIGN_POINTS"], tr("Design points"), job.crs)
        points = tables.points_table(stakeout, angles, kept)
        job.outputs.layer("OUTPUT", lambda: points, job.crs, style=_points)
        job.outputs.layer("OUTPUT_METHODS", lambda: tables.methods_table(stakeout, angles), job.crs, style=_methods)
        job.outputs.layer("OUTPUT_STATIONS", lambda: tables.stations_table(stakeout), job.crs, style=_stations)
        job.outputs.file(
            "OUTPUT_REPORT", lambda: stakeout_report(stakeout, points, angles, job.log, job.run(), caution)
        )
        job.announce(stakeout_verdict(stakeout, caution))
        count = int(stakeout.chosen.possible.sum())
        return {"COUNT": count, "FAILED": int(stakeout.failed.sum()), "SKIPPED": len(stakeout.names) - count}


def _read(job: Job) -> tuple[Design, Setups, float]:
    """In the CRS of the control, from which the points are set out. The number is metres per coordinate unit."""
    from ..geonet_plugin.planning.stake_bases import base_cells, read_setups
    from ..geonet_plugin.planning.stake_points import read_design
    from ..geonet_plugin.tables.point_rows import read_points

    use_grid(job, *(crs_of(open_source(job, name)) for name in ("POINTS", "BASE_LINES", "DESIGN_POINTS")))
    design = read_point_cells(job, "DESIGN_POINTS", tr("Design points"), design=True)
    known = [read_point_cells(job, "POINTS", tr("Control points"))] if job.given("POINTS") else []
    lines = read_lines(job, "BASE_LINES", tr("Base lines"), job.crs, 1.0)
    bases = base_cells(lines, job.log)
    unit = coordinate_unit(job, *known, bases, design)
    control = read_points(known[0], unit) if known else None
    setups = read_setups(lines, bases, control, unit, job.number("SNAP"))
    return read_design(design, unit, height_unit(job, "DESIGN_POINTS", unit)), setups, unit


def _settings(job: Job, unit: float) -> StakeSettings:
    from ..geonet_plugin.planning.stake_errors import StakeErrors
    from ..geonet_plugin.planning.stakeout import Method, Sight, StakeSettings

    def optional(name: str, otherwise: float) -> float:
        return job.number(name) if job.given(name) else otherwise

    angle = job.number("SD_ANGLE")
    errors = StakeErrors(
        angle=angle * ARCSECOND,
        alignment=optional("SD_ALIGNMENT", angle) * ARCSECOND,
        right_angle=optional("SD_RIGHT_ANGLE", angle) * ARCSECOND,
        distance=job.number("SD_DIST_MM") * MM,
        distance_ppm=job.number("SD_DIST_PPM"),
        centring_station=job.number("SD_CENTRING_STATION") * MM,
        centring_target=job.number("SD_CENTRING_TARGET") * MM,
        marking=job.number("SD_MARKING") * MM,
        control=job.number("SD_CONTROL") * MM,
    )
    return StakeSettings(
        errors,
        tolerance=job.number("TOLERANCE_MM") * MM,
        factor=job.number("TOLERANCE_FACTOR"),
        method=(None, *Method)[job.choice("METHOD")],
        sight=Sight(job.choice("SIGHT")),
        reach=optional("MAX_DISTANCE", math.inf) * unit,
        on_line=job.number("ON_LINE_MM") * MM,
        scale=optional("SCALE_FACTOR", 1.0),
    )


def _points(layer: QgsVectorLayer) -> None:
    set_rules(
        layer,
        [
            (tr("Not computed"), '"passed" IS NULL', marker("square", GREY, 2.2)),
            (tr("Within tolerance"), '"passed"', marker("circle", GREEN, 2.2)),
            (tr("Over the tolerance"), 'NOT "passed"', marker("diamond", RED, 3.4)),
        ],
    )
    set_labels(layer, "\"id\" || coalesce(': ' || format_number(\"sd\", 1) || ' mm', '')")


def _methods(layer: QgsVectorLayer) -> None:
    """Only the chosen method of each point is drawn."""
    looks = (("polar", tr("Polar"), BLUE, 0.25), ("offsets", tr("Offsets"), AMBER, 0.35))
    set_rules(
        layer,
        [
            (label, f'"chosen" AND "method" = \'{method}\'', line(colour, width))
            for method, label, colour, width in (*looks, ("alignment", tr("Alignment"), GREEN, 0.7))
        ],
    )


def _stations(layer: QgsVectorLayer) -> None:
    set_rules(
        layer,
        [
            (tr("Not occupied"), '"n_points" = 0', control_point(WHITE)),
            (tr("Station"), '"n_points" > 0', control_point()),
        ],
    )
    set_labels(layer, '"id"')
