"""geonet:preanalysis"""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsVectorLayer

from ..geonet_plugin.network.messages import tr
from ..geonet_plugin.network.programme import MEASURED, Ends, Programme
from ..geonet_plugin.network.units import MM
from .gis import styles
from .inputs.common_inputs import declare_confidence, declare_ellipse_scale, declare_relative_limit
from .inputs.network_inputs import declare_network, declare_reading, read_network
from .run.base import GeoNetAlgorithm
from .run.job import Job

FAILED = 'NOT "passed"'


class Preanalysis(GeoNetAlgorithm):
    ID = "preanalysis"
    GROUP = "plan"

    def displayName(self) -> str:
        return tr("Pre-analysis of a planned network")

    def tags(self) -> list[str]:
        return tr("survey,plan,design,simulation,preanalysis,error ellipse,accuracy,redundancy,reliability").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Tells how accurate a network will be before you measure it: error ellipses, relative ellipses, and how "
            "well each observation will be checked.\nDraw the sights as lines, with a vertex at each station, and "
            "choose what will be measured on them. Each segment is a sight. Vertices snap to each other and to the "
            "<b>Points</b>, which hold the control. Draw the orientation sights too.\nA row that has values plans "
            "those types instead, with its own standard deviations. The values themselves are not used, so an old "
            "survey or a 1 in the field will do.\nGive a required accuracy to get a verdict. Limits apply at the "
            "confidence, 95 % unless you change it. For short sights, set the centring errors under the advanced "
            "parameters."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        declare_network(self, planned=True)
        kinds = [
            tr("Directions and distances"),
            tr("Directions"),
            tr("Distances"),
            tr("Levelling"),
            tr("Directions, distances and levelling"),
            tr("Directions, slope distances and zenith angles"),
        ]
        self.declare_choice("MEASURED", tr("To be measured on lines without values"), kinds)
        ends = [tr("Both ends"), tr("Both ends for angles; distances and levelling once"), tr("The first end only")]
        explanation = tr("From both ends, each observation is measured twice, and the two count as independent.")
        self.declare_choice("ENDS", tr("Measured from"), ends, explanation=explanation)
        for name, label, explanation in (
            ("REQUIRED_MM", tr("Required accuracy of positions (mm)"), tr("The confidence ellipse's semi-major axis.")),
            ("REQUIRED_HEIGHT_MM", tr("Required accuracy of heights (mm)"), tr("Half the confidence interval.")),
        ):
            self.declare_number(name, label, None, explanation=explanation)
        declare_relative_limit(self)
        declare_confidence(self, tr("Confidence of limits, tests and ellipses"))
        declare_ellipse_scale(self)
        declare_reading(self)
        self.declare_layer_output("OUTPUT_POINTS", tr("Planned points"), "point", optional=False)
        self.declare_layer_output("OUTPUT_ELLIPSES", tr("Expected error ellipses"), "polygon")
        self.declare_layer_output("OUTPUT_OBSERVATIONS", tr("Planned observations"), "line")
        self.declare_report()
        self.declare_layer_output("OUTPUT_RELATIVE", tr("Expected relative ellipses"), "polygon", by_default=False)
        self.declare_layer_output("OUTPUT_LEFT_OUT", tr("Points and observations not used"), None, by_default=False)
        self.declare_layer_output("OUTPUT_SUMMARY", tr("Statistics"), None, by_default=False)
        self.declare_result("DOF", tr("Degrees of freedom"))
        self.declare_result("PASSED", tr("Required accuracy reached"), bool)
        self.declare_result("FAILED", tr("Points and lines that miss the requirement"))
        self.declare_result("UNCHECKED", tr("Observations that would have no redundancy"))
        self.declare_result("UNDETERMINED", tr("Points not determined"))
        self.declare_verdict()
        self.declare_findings()

    def compute(self, job: Job) -> dict[str, Any]:
        from ..geonet_plugin.planning.preanalysis import preanalyse
        from ..geonet_plugin.planning.requirement import Requirement
        from ..geonet_plugin.reports.adjustment.drawing import Drawing
        from ..geonet_plugin.reports.planning import preanalysis_tables as tables
        from ..geonet_plugin.reports.planning.preanalysis_report import preanalysis_report
        from ..geonet_plugin.reports.planning.preanalysis_verdict import preanalysis_verdict

        network = read_network(job, Programme(MEASURED[job.choice("MEASURED")], Ends(job.choice("ENDS"))))
        position, height, relative = (job.number(n) * MM for n in ("REQUIRED_MM", "REQUIRED_HEIGHT_MM", "RELATIVE_MM"))
        requirement = Requirement(position, height, relative, job.number("RELATIVE_PPM"))
        forecast = preanalyse(network, requirement, job.number("CONFIDENCE"), job.log)
        drawing = Drawing(forecast.result, job.number("ELLIPSE_SCALE"))
        caption = drawing.caption
        for key, table, name, style in (
            ("OUTPUT_POINTS", tables.points_table, "", _points),
            (
                "OUTPUT_ELLIPSES",
                tables.ellipses_table,
                tr("Expected ellipses {caption}", caption=caption),
                partial(_ellipses, caption, styles.BLUE),
            ),
            (
                "OUTPUT_RELATIVE",
                tables.relative_table,
                tr("Expected relative ellipses {caption}", caption=caption),
                partial(_ellipses, caption, styles.GREEN),
            ),
            ("OUTPUT_OBSERVATIONS", tables.observations_table, "", _sights),
            ("OUTPUT_LEFT_OUT", tables.left_out_table, "", None),
            ("OUTPUT_SUMMARY", tables.summary_table, "", None),
        ):
            job.outputs.layer(key, partial(table, forecast, drawing), job.crs, name, style)
        job.outputs.file("OUTPUT_REPORT", lambda: preanalysis_report(forecast, drawing, job.log, job.run()))
        job.announce(preanalysis_verdict(forecast), zip(forecast.result.network.points.ids, drawing.places))
        return {
            "DOF": forecast.result.test.dof,
            "PASSED": forecast.judgement.passed,
            "FAILED": forecast.judgement.failed,
            "UNCHECKED": int(forecast.result.unchecked.sum()),
            "UNDETERMINED": int(forecast.judgement.undetermined.sum()),
        }


def _points(layer: QgsVectorLayer) -> None:
    rules = [
        (tr("New point"), "ELSE", styles.station()),
        (tr("Control point"), "\"role\" = 'control'", styles.control_point()),
        (tr("Over the limit"), FAILED, styles.marker("circle", styles.RED, 2.2)),
    ]
    styles.set_rules(layer, rules)
    styles.set_labels(layer, '"id"')


def _ellipses(caption: str, colour: str, layer: QgsVectorLayer) -> None:
    over = styles.area(styles.RED if colour == styles.BLUE else styles.AMBER)
    styles.set_rules(layer, [(caption, "ELSE", styles.area(colour)), (tr("Over the limit"), FAILED, over)])


def _sights(layer: QgsVectorLayer) -> None:
    rules = [
        (tr("Will be checked"), "\"status\" = 'ok'", styles.line(styles.GREY, 0.25)),
        (tr("Held"), "\"status\" = 'held'", styles.line(styles.INK, 0.5)),
        (tr("Nothing would check it"), "\"status\" = 'unchecked'", styles.line(styles.AMBER, 0.7)),
    ]
    styles.set_rules(layer, rules)
