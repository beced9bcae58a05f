"""geonet:adjust"""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsProcessingOutputBoolean, QgsProcessingOutputNumber, QgsProcessingOutputString

from ..geonet_plugin.network.messages import tr
from . import styles
from .base import GeoNetAlgorithm
from .job import Job
from .network_inputs import declare_network, declare_reading, read_network


class Adjust(GeoNetAlgorithm):
    ID = "adjust"
    GROUP = "adjust"

    def displayName(self) -> str:
        return tr("Adjust network")

    def tags(self) -> list[str]:
        return tr("survey,least squares,adjustment,control,traverse,levelling,error ellipse,residual").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Adjusts directions, angles, azimuths, distances and height differences by least squares, and returns "
            "coordinates, error ellipses, residuals and a report.\n"
            "<b>Points</b> has the fields id, h and control (en, h, enh or no). Without control, every point in it is "
            "held. New points need not be listed.\n"
            "<b>Observations</b> has a row per sight: station, target, and any of direction, angle with backsight, "
            "azimuth, distance and dh. Or draw a traverse as one line, and list its values in the fields angles and "
            "distances.\n"
            "Distances must be reduced to the grid. A suspect value is flagged, never dropped: to leave it out, "
            "write its kind in the field exclude."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        declare_network(self)
        self.declare_number("CONFIDENCE", tr("Confidence of tests and ellipses"), 0.95, (0.5, 0.999999), True)
        methods = [tr("Parametric"), tr("Correlates (condition equations)"), tr("Necessary observations")]
        explanation = tr("All three give the same result. The parametric method is the fastest.")
        self.declare_choice("METHOD", tr("Method"), methods, True, explanation)
        scales = [tr("A priori, unless the global test fails high"), tr("A priori"), tr("A posteriori")]
        self.declare_choice("SCALE", tr("Scale of the accuracies"), scales, advanced=True)
        self.declare_number("ELLIPSE_SCALE", tr("Magnification of the ellipses (0: automatic)"), 0.0, advanced=True)
        declare_reading(self)
        self.declare_layer_output("OUTPUT_POINTS", tr("Adjusted points"), "point", optional=False)
        self.declare_layer_output("OUTPUT_ELLIPSES", tr("Error ellipses"), "polygon")
        self.declare_layer_output("OUTPUT_RELATIVE", tr("Relative ellipses"), "polygon", by_default=False)
        self.declare_layer_output("OUTPUT_OBSERVATIONS", tr("Adjusted observations"), "line")
        self.declare_layer_output("OUTPUT_LEFT_OUT", tr("Points and values left out"), None, by_default=False)
        self.declare_layer_output("OUTPUT_SUMMARY", tr("Statistics"), None, by_default=False)
        self.declare_layer_output("OUTPUT_METHOD", tr("Correlates or necessary observations"), None, by_default=False)
        self.declare_report()
        self.addOutput(QgsProcessingOutputNumber("DOF", tr("Degrees of freedom")))
        self.addOutput(QgsProcessingOutputNumber("SIGMA0", tr("Sigma0 (a posteriori ÷ a priori)")))
        self.addOutput(QgsProcessingOutputBoolean("PASSED", tr("Global test passed")))
        self.addOutput(QgsProcessingOutputNumber("OUTLIERS", tr("Suspect values")))
        self.addOutput(QgsProcessingOutputNumber("UNDETERMINED", tr("Points left out")))
        self.addOutput(QgsProcessingOutputString("VERDICT", tr("Verdict")))

    def compute(self, job: Job) -> dict[str, Any]:
        from ..geonet_plugin.adjustment.adjust import adjust
        from ..geonet_plugin.adjustment.result import Method, Scale, Settings
        from ..geonet_plugin.reports import adjustment_tables as tables
        from ..geonet_plugin.reports.adjustment_report import adjustment_report
        from ..geonet_plugin.reports.drawing import Drawing
        from ..geonet_plugin.reports.method_tables import method_table
        from ..geonet_plugin.reports.verdict import adjustment_verdict

        settings = Settings(job.number("CONFIDENCE"), Scale(job.choice("SCALE")), Method(job.choice("METHOD")))
        result = adjust(read_network(job), settings, job.log)
        drawing = Drawing(result, job.number("ELLIPSE_SCALE"))
        caption = drawing.caption
        for key, table, name, style in (
            ("OUTPUT_POINTS", tables.points_table, "", styles.adjusted_points),
            (
                "OUTPUT_ELLIPSES",
                tables.ellipses_table,
                tr("Ellipses {caption}", caption=caption),
                partial(styles.ellipses, caption=caption),
            ),
            (
                "OUTPUT_RELATIVE",
                tables.relative_table,
                tr("Relative ellipses {caption}", caption=caption),
                partial(styles.ellipses, caption=caption, relative=True),
            ),
            ("OUTPUT_OBSERVATIONS", tables.observations_table, "", styles.adjusted_values),
            ("OUTPUT_LEFT_OUT", tables.left_out_table, "", None),
            ("OUTPUT_SUMMARY", tables.summary_table, "", None),
        ):
            job.outputs.layer(key, partial(table, drawing), job.crs, name, style)
        job.outputs.layer("OUTPUT_METHOD", partial(method_table, result), job.crs)
        job.outputs.file("OUTPUT_REPORT", lambda: adjustment_report(drawing, job.log, job.run()))
        verdict = adjustment_verdict(result)
        job.announce(verdict)
        return {
            "DOF": result.test.dof,
            "SIGMA0": result.test.sigma0,
            "PASSED": result.test.passed,
            "OUTLIERS": int(result.checks.outlier.sum()),
            "UNDETERMINED": int(result.undetermined.any(axis=1).sum()),
            "VERDICT": verdict.headline,
        }
