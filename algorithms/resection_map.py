"""geonet:resectionmap"""

from __future__ import annotations

import math
from functools import partial
from typing import Any

from qgis.core import (
    QgsProcessingParameterExtent,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterString,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ..geonet_plugin.network.instrument import Instrument
from ..geonet_plugin.network.limits import MOST_RASTER_CELLS
from ..geonet_plugin.network.messages import InputError, tr
from ..geonet_plugin.network.units import ARCSECOND
from .gis.compat import SOURCE_TYPES
from .gis.crs import checked_site, crs_of
from .gis.raster_output import Raster, set_classes
from .gis.styles import GREY, INK, line, set_rules
from .gis.table_files import TableParameter
from .inputs import suggested_layers as suggested
from .inputs.common_inputs import declare_crs, declare_tolerance_factor
from .inputs.layers import open_source
from .inputs.point_features import coordinate_unit, declare_point_reading, read_point_cells, use_grid
from .run.base import GeoNetAlgorithm
from .run.job import Job

BY_ANGLES = 1
# Upper limits as shares of the largest error that meets the tolerance: blue meets it, and the rest does not.
CLASSES = {0.25: "#2166ac", 0.5: "#4393c3", 0.75: "#92c5de", 1: "#d1e5f0", 2: "#fee0b6", 4: "#fdae61", 10: "#e8694a"}
BEYOND = "#b2182b"


class ResectionMap(GeoNetAlgorithm):
    ID = "resectionmap"
    GROUP = "plan"

    def displayName(self) -> str:
        return tr("Resection accuracy map")

    def tags(self) -> list[str]:
        return tr("survey,resection,free station,danger circle,accuracy,error,raster,three-point,Snellius").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Shows where to stand for a resection: each cell holds the standard position error, in mm, of a point "
            "fixed there by <b>directions</b> or <b>angles</b> to three or more control points. Blue cells meet the "
            "tolerance.\n"
            "For two non-adjacent angles on four points, choose angles and list them as <code>A,B; C,D</code>.\n"
            "The <b>danger circle</b> is a layer of its own, and cells where the solution breaks down have no data. "
            "Control is taken as error-free, and distances are not used: for those, run the pre-analysis.\n"
            "The map is a GeoTIFF of at most {limit} million cells.",
            limit=MOST_RASTER_CELLS // 10**6,
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        self.declare(
            TableParameter("POINTS", tr("Control points"), [SOURCE_TYPES[None]]),
            explanation=tr("The points to be sighted: a point layer or its selection, or a table with e and n."),
        )
        suggested.suggest(self, "POINTS", suggested.control)
        self.declare(
            QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True),
            explanation=tr("Empty: the control points with a wide margin."),
        )
        explanation = tr("Empty: about 600 cells along the longer side.")
        self.declare_number(
            "CELL_SIZE", tr("Cell size (CRS units)"), None, (1e-6, 1e9), explanation=explanation, decimals=3
        )
        self.declare_choice("METHOD", tr("Measured"), [tr("One round of directions"), tr("Independent angles")])
        self.declare(
            QgsProcessingParameterString("ANGLES", tr("Angles, as A,B; C,D"), optional=True),
            explanation=tr("Each angle by its two targets. Empty: from each row of the layer to the next."),
        )
        usual = Instrument().figure("SD_DIRECTION")
        self.declare_number("SD_DIRECTION", tr("SD of a direction (″)"), usual, (0.001, 3600))
        explanation = tr("For independent angles. Empty: √2 times the SD of a direction.")
        self.declare_number("SD_ANGLE", tr("SD of an angle (″)"), None, (0.001, 3600), explanation=explanation)
        self.declare_number("TOLERANCE_MM", tr("Tolerance of the position (mm)"), 50, (0.01, 1e6))
        explanation = tr("This many position errors must fit within the tolerance.")
        declare_tolerance_factor(self, explanation)
        declare_crs(self)
        declare_point_reading(self, "POINTS")
        self.declare(QgsProcessingParameterRasterDestination("OUTPUT", tr("Resection error (mm)")))
        self.declare_layer_output("OUTPUT_CIRCLES", tr("Danger circles"), "line")
        self.declare_result("BEST_MM", tr("Least position error (mm)"))
        self.declare_result("WITHIN_PERCENT", tr("Share of the map within tolerance (%)"))
        self.declare_result("NO_DATA", tr("Cells where the solution breaks down"))
        self.declare_verdict()

    def compute(self, job: Job) -> dict[str, Any]:
        from ..geonet_plugin.planning.resection import plan_resection
        from ..geonet_plugin.planning.resection_grid import Grid, extent_around
        from ..geonet_plugin.planning.resection_map import map_errors
        from ..geonet_plugin.reports.planning.resection_results import circles_table, resection_verdict
        from ..geonet_plugin.tables.point_rows import read_points

        use_grid(job, crs_of(open_source(job, "POINTS")), job.chosen_crs())
        control = read_point_cells(job, "POINTS", tr("Control points"))
        unit = coordinate_unit(job, control)
        resection = plan_resection(read_points(control, unit), unit, *_measured(job), job.log)
        centre = complex(resection.targets.mean())
        checked_site(job.crs, (centre.real, centre.imag))
        extent = _extent(job) if job.given("EXTENT") else extent_around(resection.targets)
        grid = Grid.over(extent, job.optional("CELL_SIZE"))
        result = map_errors(resection, grid, job.log)

        tolerance, factor = job.number("TOLERANCE_MM"), job.number("TOLERANCE_FACTOR")
        style = partial(_errors, limit=tolerance / factor)
        job.outputs.raster("OUTPUT", Raster(grid, result.errors, "mm", job.crs, tr("Resection error (mm)"), style))
        job.outputs.layer("OUTPUT_CIRCLES", partial(circles_table, result), job.crs, style=_circles)
        job.announce(resection_verdict(result, tolerance, factor))
        best = result.best
        return {
            "BEST_MM": best[0] if best else None,
            "WITHIN_PERCENT": result.percent_within(tolerance / factor),
            "NO_DATA": result.broken,
        }


def _measured(job: Job) -> tuple[str | None, float]:
    """The angles, or None for directions, and their standard deviation."""
    direction = job.number("SD_DIRECTION") * ARCSECOND
    if job.choice("METHOD") == BY_ANGLES:
        return job.text("ANGLES"), job.number("SD_ANGLE") * ARCSECOND or math.sqrt(2) * direction
    for name in filter(job.given, ("ANGLES", "SD_ANGLE")):
        text = tr("{name} is for independent angles. Choose those (METHOD=1), or leave it empty.", name=name)
        raise InputError(text)
    return None, direction


def _extent(job: Job) -> tuple[float, float, float, float]:
    box = job.algorithm.parameterAsExtent(job.parameters, "EXTENT", job.context, job.crs)
    return box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()


def _errors(layer: QgsRasterLayer, limit: float) -> None:
    classes, low = [], 0.0
    for share, colour in CLASSES.items():
        label = f"{low:.4g} – {share * limit:.4g} mm"
        classes.append((share * limit, colour, tr("{range}: within tolerance", range=label) if share <= 1 else label))
        low = share * limit
    set_classes(layer, [*classes, (math.inf, BEYOND, tr("over {low:.4g} mm", low=low))], 0.8)


def _circles(layer: QgsVectorLayer) -> None:
    rules = {
        "triple": (tr("If only three are sighted"), line(GREY, 0.25, "dash")),
        "near": (tr("Nearly a danger circle"), line(INK, 0.4, "dash")),
        "curve": (tr("Danger curve"), line(INK, 0.4)),
        "circle": (tr("Danger circle"), line(INK, 0.4)),
    }
    found = layer.uniqueValues(layer.fields().indexOf("kind"))
    set_rules(layer, [(text, f"\"kind\" = '{kind}'", look) for kind, (text, look) in rules.items() if kind in found])
