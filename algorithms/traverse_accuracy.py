"""geonet:traverseaccuracy"""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsVectorLayer

from ..geonet_plugin.network.messages import tr
from ..geonet_plugin.network.units import MM
from ..geonet_plugin.traverses.tolerances import check_ratio
from .gis.styles import AMBER, GREEN, GREY, RED, line, marker, set_labels, set_rules, station
from .inputs.common_inputs import declare_angle_and_edm, declare_tolerance_factor
from .inputs.design_inputs import declare_traverses, read_edm, read_traverses
from .run.base import GeoNetAlgorithm
from .run.job import Job


class TraverseAccuracy(GeoNetAlgorithm):
    ID = "traverseaccuracy"
    GROUP = "plan"

    def displayName(self) -> str:
        return tr("Accuracy of traverses")

    def tags(self) -> list[str]:
        return tr("survey,traverse,accuracy,error,propagation,misclosure,weakest,longest,design,Kostetska").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Predicts how well each traverse will close and how good its points will be. A drawn line is enough, "
            "with a vertex at each station.\n"
            "<b>t</b> and <b>u</b> are Kostetska's standard errors of the <i>misclosure</i>, along and across a "
            "straight traverse. Beside them stand rigorous values for the line as drawn: the end misclosure, the "
            "weakest adjusted point, and the end of an open traverse.\n"
            "It also gives the longest traverse that the tolerance allows, and whether angles or distances limit it. "
            "Take the tolerance from your own specification."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        declare_traverses(self)
        declare_angle_and_edm(self)
        self.declare_number(
            "TOLERANCE_RATIO",
            tr("Allowed relative misclosure, 1 : N"),
            10_000,
            explanation=tr("0 sets no limit."),
            decimals=0,
        )
        self.declare_number(
            "TOLERANCE_MM",
            tr("Allowed misclosure (mm)"),
            None,
            explanation=tr("With both limits, the stricter counts."),
        )
        explanation = tr("This many standard errors of the misclosure must fit within the tolerance.")
        declare_tolerance_factor(self, explanation)
        self.declare_layer_output("OUTPUT", tr("Traverse accuracy"), "line", optional=False)
        self.declare_layer_output("OUTPUT_VERTICES", tr("Errors of the adjusted vertices"), "point")
        self.declare_report()
        self.declare_result("COUNT", tr("Traverses computed"))
        self.declare_result("FAILED", tr("Traverses over the tolerance"))
        self.declare_result("SKIPPED", tr("Lines not computed"))
        self.declare_verdict()

    def compute(self, job: Job) -> dict[str, Any]:
        from ..geonet_plugin.reports.traverses import accuracy_tables as tables
        from ..geonet_plugin.reports.traverses.accuracy_report import accuracy_report, accuracy_verdict
        from ..geonet_plugin.traverses.design.accuracy import forecast_accuracy
        from ..geonet_plugin.traverses.design.accuracy_formulas import Tolerance

        check_ratio(job.number("TOLERANCE_RATIO"), "TOLERANCE_RATIO")
        model = read_edm(job)
        metres = job.number("TOLERANCE_MM") * MM
        tolerance = Tolerance(job.number("TOLERANCE_RATIO"), metres, job.number("TOLERANCE_FACTOR"))
        forecast = forecast_accuracy(read_traverses(job), model, tolerance, job.log)
        traverses = tables.traverses_table(forecast)
        job.outputs.layer("OUTPUT", lambda: traverses, job.crs, style=_traverses)
        job.outputs.layer("OUTPUT_VERTICES", partial(tables.vertices_table, forecast), job.crs, style=_vertices)
        job.outputs.file("OUTPUT_REPORT", lambda: accuracy_report(forecast, traverses, job.log, job.run()))
        job.announce(accuracy_verdict(forecast))
        return {
            "COUNT": len(forecast.computed),
            "FAILED": len(forecast.failed),
            "SKIPPED": forecast.accuracies.count(None),
        }


def _traverses(layer: QgsVectorLayer) -> None:
    set_rules(
        layer,
        [
            (tr("Not computed"), '"passed" IS NULL', line(GREY, 0.4, "dash")),
            (tr("Within tolerance"), '"passed" AND NOT "loose"', line(GREEN, 0.5)),
            (tr("Within tolerance only if tied at both ends"), '"passed" AND "loose"', line(AMBER, 0.5)),
            (tr("Over the tolerance"), 'NOT "passed"', line(RED, 0.8)),
        ],
    )


def _vertices(layer: QgsVectorLayer) -> None:
    set_rules(
        layer,
        [
            (tr("Vertex"), 'NOT "weakest"', station(1.6)),
            (tr("Weakest point"), '"weakest"', marker("diamond", AMBER, 3.6)),
        ],
    )
    set_labels(layer, """CASE WHEN "weakest" THEN if("loose", '≥ ', '') || format_number("sd_m", 1) || ' mm' END""")
