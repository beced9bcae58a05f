"""geonet:adjust"""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any, Callable

from ..geonet_plugin.network.messages import MisfitError, tr
from ..geonet_plugin.network.table import Table
from ..geonet_plugin.network.units import MM
from .gis import styles
from .gis.compat import SOURCE_TYPES
from .gis.finishes import Style
from .gis.table_files import TableParameter
from .inputs.common_inputs import declare_confidence, declare_ellipse_scale, declare_relative_limit
from .inputs.layers import open_source, read_table
from .inputs.network_inputs import declare_network, declare_reading, read_network
from .inputs.reduction_inputs import declare_reductions, read_reductions
from .run.base import GeoNetAlgorithm
from .run.job import Job

if TYPE_CHECKING:
    from ..geonet_plugin.adjustment.settings import Settings
    from ..geonet_plugin.reports.adjustment.drawing import Drawing
    from ..geonet_plugin.reports.adjustment.review_tables import Pairs


class Adjust(GeoNetAlgorithm):
    ID = "adjust"
    GROUP = "adjust"

    def displayName(self) -> str:
        return tr("Adjust network")

    def tags(self) -> list[str]:
        return tr("survey,least squares,adjustment,control,traverse,levelling,error ellipse,residual").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Adjusts angles, distances, levelling, zenith angles and GNSS vectors by least squares, and returns "
            "coordinates, error ellipses, residuals and a report.\n<b>Points</b> has the fields id, h and control "
            "(en, h, enh or no). Without the field control, every point is held. New points need not be listed.\n"
            "<b>Observations</b> has a row per sight: station, target, and any of direction, angle with backsight, "
            "azimuth, distance, dh, zenith and slope_dist. Or draw a traverse as one line, and list its values in "
            "the fields angles and distances.\nTurn on <b>Reductions</b> for distances measured on the ground. A "
            "suspect observation is only flagged, unless you ask for more under <b>Blunders</b>; to exclude one "
            "yourself, write its type in the field exclude."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        declare_network(self)
        declare_reductions(self)
        self.declare_choice(
            "BLUNDERS", tr("Blunders"), [tr("Flag them"), tr("Reject them one by one"), tr("Reweight robustly")]
        )
        explanation = tr("In plan only, slope distances are reduced to the horizontal and heights are not adjusted.")
        self.declare_choice(
            "DIMENSIONS", tr("Adjust"), [tr("All that was measured"), tr("In plan only")], True, explanation
        )
        unknowns = [tr("None"), tr("Scale"), tr("Additive constant"), tr("Scale and additive constant")]
        self.declare_choice("METER", tr("Unknowns of the EDM"), unknowns, True)
        self.declare(
            TableParameter("PAIRS", tr("Pairs of points"), [SOURCE_TYPES[None]], optional=True),
            True,
            tr(
                "Lines, or a table with station and target, whose relative precision you want. "
                "Empty: the observed lines."
            ),
        )
        declare_relative_limit(self)
        declare_confidence(self, tr("Confidence of tests and ellipses"))
        methods = [tr("Parametric"), tr("Correlates (condition equations)"), tr("Necessary observations")]
        explanation = tr("All three give the same result. The parametric method is the fastest.")
        self.declare_choice("METHOD", tr("Method"), methods, True, explanation)
        scales = [tr("A priori, unless the chi-square test fails high"), tr("A priori"), tr("A posteriori")]
        self.declare_choice("SCALE", tr("Scale of the accuracies"), scales, advanced=True)
        declare_ellipse_scale(self)
        declare_reading(self)
        self.declare_layer_output("OUTPUT_POINTS", tr("Adjusted points"), "point", optional=False)
        self.declare_layer_output("OUTPUT_ELLIPSES", tr("Error ellipses"), "polygon")
        self.declare_layer_output("OUTPUT_OBSERVATIONS", tr("Adjusted observations"), "line")
        self.declare_report()
        self.declare_layer_output("OUTPUT_RELATIVE", tr("Relative ellipses"), "polygon", by_default=False)
        self.declare_layer_output("OUTPUT_LEFT_OUT", tr("Points and observations not used"), None, by_default=False)
        self.declare_layer_output("OUTPUT_SUMMARY", tr("Statistics"), None, by_default=False)
        self.declare_layer_output("OUTPUT_METHOD", tr("Correlates or necessary observations"), None, by_default=False)
        self.declare_layer_output("OUTPUT_BLUNDERS", tr("Rejected blunders"), "line", by_default=False)
        self.declare_layer_output("OUTPUT_CONTROL", tr("Test of the control"), "point", by_default=False)
        self.declare_layer_output("OUTPUT_COMPONENTS", tr("Variance components"), None, by_default=False)
        self.declare_layer_output("OUTPUT_PAIRS", tr("Relative precision of pairs"), "line", by_default=False)
        self.declare_result("DOF", tr("Degrees of freedom"))
        self.declare_result("SIGMA0", tr("Standard error of unit weight (σ₀)"))
        self.declare_result("PASSED", tr("Chi-square test passed"), bool)
        self.declare_result("OUTLIERS", tr("Suspect observations"))
        self.declare_result("REMOVED", tr("Observations rejected as blunders"))
        self.declare_result("MOVED", tr("Control points that seem to have moved"))
        self.declare_result("UNDETERMINED", tr("Points not determined"))
        self.declare_verdict()
        self.declare_findings()

    def compute(self, job: Job) -> dict[str, Any]:
        from ..geonet_plugin.adjustment.adjust import adjust
        from ..geonet_plugin.reports.adjustment.adjustment_report import adjustment_report
        from ..geonet_plugin.reports.adjustment.adjustment_verdict import refusal_verdict, verdict_with_pairs
        from ..geonet_plugin.reports.adjustment.drawing import Drawing

        network = read_network(job)
        try:
            result = adjust(network, _settings(job), job.log)
        except MisfitError as error:
            if not error.findings or "OUTPUT_FINDINGS" not in job.outputs.wanted:
                raise
            job.announce(
                refusal_verdict(error.findings), zip(network.points.ids, error.places / network.units.coordinate)
            )
            return {"PASSED": False}
        drawing = Drawing(result, job.number("ELLIPSE_SCALE"))
        pairs = _pairs(job, drawing)
        _add_layers(job, drawing, pairs)
        job.outputs.leads = True
        job.outputs.file("OUTPUT_REPORT", lambda: adjustment_report(drawing, job.log, job.run(), pairs))
        job.announce(verdict_with_pairs(drawing, pairs), zip(network.points.ids, drawing.places))
        removed = len(result.review.fit.blunders)
        return {
            "DOF": result.test.dof,
            "SIGMA0": result.test.sigma0,
            "PASSED": result.test.passed,
            "OUTLIERS": int(result.checks.outlier.sum()) + removed,
            "REMOVED": removed,
            "MOVED": len({test.point for test in result.review.control or () if test.moved}),
            "UNDETERMINED": int(result.undetermined.any(axis=1).sum()),
        }


def _settings(job: Job) -> Settings:
    from ..geonet_plugin.adjustment.sensitivity import Meter
    from ..geonet_plugin.adjustment.settings import Blunders, Method, Scale, Settings

    return Settings(
        confidence=job.number("CONFIDENCE"),
        scale=Scale(job.choice("SCALE")),
        method=Method(job.choice("METHOD")),
        blunders=Blunders(job.choice("BLUNDERS")),
        reductions=read_reductions(job),
        plan_only=job.choice("DIMENSIONS") == 1,
        meter=Meter(scale=job.choice("METER") in (1, 3), constant=job.choice("METER") in (2, 3)),
        convergence=job.site.convergence if job.site else None,
    )


def _pairs(job: Job, drawing: Drawing) -> Pairs:
    from ..geonet_plugin.reports.adjustment.review_tables import Pairs
    from ..geonet_plugin.tables.pair_rows import read_pairs

    source, chosen = open_source(job, "PAIRS"), None
    if source is not None:
        table = read_table(job, source, tr("Pairs"), "line", job.crs)
        chosen = read_pairs(
            table,
            drawing.result.network.points,
            drawing.result.position / drawing.unit,
            job.number("SNAP"),
            drawing.unit,
            job.log,
        )
    return Pairs(chosen, job.number("RELATIVE_MM") * MM, job.number("RELATIVE_PPM"))


def _add_layers(job: Job, drawing: Drawing, pairs: Pairs) -> None:
    from ..geonet_plugin.reports.adjustment import adjustment_tables as tables
    from ..geonet_plugin.reports.adjustment import review_tables as review
    from ..geonet_plugin.reports.adjustment.method_tables import method_table

    caption = drawing.caption
    names = {
        "OUTPUT_ELLIPSES": tr("Ellipses {caption}", caption=caption),
        "OUTPUT_RELATIVE": tr("Relative ellipses {caption}", caption=caption),
    }
    layers: dict[str, tuple[Callable[[Drawing], Table], Style | None]] = {
        "OUTPUT_POINTS": (tables.points_table, styles.adjusted_points),
        "OUTPUT_ELLIPSES": (tables.ellipses_table, partial(styles.ellipses, caption=caption)),
        "OUTPUT_RELATIVE": (tables.relative_table, partial(styles.ellipses, caption=caption, relative=True)),
        "OUTPUT_OBSERVATIONS": (tables.observations_table, styles.adjusted_values),
        "OUTPUT_LEFT_OUT": (tables.left_out_table, None),
        "OUTPUT_SUMMARY": (tables.summary_table, None),
        "OUTPUT_METHOD": (lambda drawing: method_table(drawing.result), None),
        "OUTPUT_BLUNDERS": (review.blunders_table, styles.blunders),
        "OUTPUT_CONTROL": (review.control_table, styles.control_tests),
        "OUTPUT_COMPONENTS": (review.components_table, None),
        "OUTPUT_PAIRS": (partial(review.pairs_table, pairs=pairs), styles.pairs),
    }
    for key, (table, style) in layers.items():
        job.outputs.layer(key, partial(drawing.table, table), job.crs, names.get(key, ""), style)
