"""geonet:nodeweights"""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingParameterField,
    QgsVectorLayer,
)

from ..geonet_plugin.network.messages import InputError, tr
from ..geonet_plugin.network.units import MM
from .gis import styles
from .gis.compat import SOURCE_TYPES
from .gis.crs import checked_site, crs_of, metres_per_unit
from .gis.table_files import TableParameter
from .inputs import suggested_layers as suggested
from .inputs.common_inputs import (
    declare_angle_and_edm,
    declare_figure,
    declare_length_unit,
    declare_snap,
    read_instrument,
    read_length_unit,
)
from .inputs.layers import open_source, read_table
from .inputs.point_features import use_grid
from .run.base import GeoNetAlgorithm
from .run.job import Job

if TYPE_CHECKING:
    from ..geonet_plugin.planning.node_lines import NodeNetwork


class NodeWeights(GeoNetAlgorithm):
    ID = "nodeweights"
    GROUP = "plan"

    def displayName(self) -> str:
        return tr("Weights of nodes")

    def tags(self) -> list[str]:
        return tr("survey,plan,design,node,junction,weight,levelling,traverse,Kotov,Kozlov,accuracy").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Gives the weight and standard error that each junction (node) of a levelling or traverse network will "
            "have after adjustment. It needs only the layout.\n"
            "Draw a line for each route. Lines are joined where their ends meet, and to the <b>Control points</b> on "
            "which they end. A traverse has a vertex at each station. The fields length_km, n_setups and n_angles "
            "override the drawing. Control with sd_h, or sd_e, sd_n and sd_az, is imperfect.\n"
            "Use the rigorous weight. Kotov's continued fraction, Kozlov's formula and successive approximations are "
            "hand methods, given for comparison, and they are optimistic. For traverses, even the rigorous position "
            "error leaves out the errors of the nodes' azimuths: confirm the design with the pre-analysis."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        any_layer = [SOURCE_TYPES[None]]
        self.declare(
            TableParameter("POINTS", tr("Control points"), any_layer),
            explanation=tr("A point whose field control is no only gives a node its name."),
        )
        self.declare(
            TableParameter("LINES", tr("Lines"), any_layer),
            explanation=tr("A line from junction to junction for each route, or a table with station and target."),
        )
        suggested.suggest(self, "POINTS", suggested.control)
        suggested.suggest(self, "LINES", suggested.found_traverses, suggested.measured, suggested.drawn_lines)
        networks = [tr("Levelling, weighted by length"), tr("Levelling, weighted by setups"), tr("Traverses")]
        self.declare_choice("NETWORK", tr("Network"), networks)
        self.declare(
            QgsProcessingParameterField("WEIGHT_FIELD", tr("Field with the weights"), None, "LINES", optional=True),
            explanation=tr("Replaces the weights of rises or positions. Azimuths are weighted by number of angles."),
        )
        declare_figure(self, "SD_LEVELLING")
        declare_angle_and_edm(self)
        explanation = tr("If empty: the SD of levelling, or 1 mm for traverses.")
        self.declare_number("SD_UNIT", tr("SD of weight 1 in the field (mm)"), None, (0, 1e6), True, explanation)
        declare_figure(self, "SETUPS_PER_KM", advanced=True)
        explanation = tr("Points beyond this order count as fixed, which is still more optimistic.")
        self.declare_count("TRUNCATE", tr("Last order of Kotov's fraction (0: all)"), 0, 0, explanation)
        explanation = tr("The weakest come first. The other methods always cover every node.")
        self.declare_count("KOTOV_NODES", tr("Most nodes for Kotov's fraction"), 1000, 1, explanation)
        declare_snap(self)
        declare_length_unit(self, tr("Unit of lines that have no CRS"))
        self.declare_layer_output("OUTPUT", tr("Node weights"), "point", optional=False)
        self.declare_layer_output("OUTPUT_LINES", tr("Line weights"), "line")
        self.declare_report()
        self.declare_layer_output("OUTPUT_WORKSHEET", tr("Kotov's worksheet"), None, by_default=False)
        self.declare_result("NODES", tr("Nodes tied to control"))
        self.declare_result("UNTIED", tr("Nodes tied to no control"))
        self.declare_result("WEAKEST", tr("Weakest node"), str)
        self.declare_result("WEAKEST_SD", tr("Its standard error (mm)"))
        self.declare_verdict()

    def compute(self, job: Job) -> dict[str, Any]:
        from ..geonet_plugin.planning.node_weights import node_weights
        from ..geonet_plugin.reports.planning import node_weight_tables as tables
        from ..geonet_plugin.reports.planning.node_weight_report import node_report, node_verdict

        result = node_weights(_read(job), job.count("TRUNCATE"), job.count("KOTOV_NODES"), job.log)
        job.outputs.layer("OUTPUT", partial(tables.nodes_table, result), job.crs, style=_nodes)
        job.outputs.layer("OUTPUT_LINES", partial(tables.lines_table, result), job.crs, style=_lines)
        job.outputs.layer("OUTPUT_WORKSHEET", partial(tables.worksheet_table, result), job.crs)
        job.outputs.file("OUTPUT_REPORT", lambda: node_report(result, job.log, job.run()))
        job.announce(node_verdict(result))
        main = result.weights[0]
        return {
            "NODES": len(main.ranked),
            "UNTIED": len(result.untied),
            "WEAKEST": result.network.points.ids[main.ranked[0]],
            "WEAKEST_SD": float(main.sd[main.ranked[0]] / MM),
        }


def _read(job: Job) -> NodeNetwork:
    from ..geonet_plugin.planning.node_lines import NodeReading, Weighting, read_nodes

    points, lines = open_source(job, "POINTS"), open_source(job, "LINES")
    if points is None or lines is None:
        raise InputError(tr("Choose the control points and the lines."))
    use_grid(job, crs_of(points), crs_of(lines))
    if job.given("SD_UNIT") and not job.given("WEIGHT_FIELD"):
        job.log.warn(tr("SD_UNIT is not used without a field of weights."))
    reading = NodeReading(
        weighting=Weighting(job.choice("NETWORK")),
        instrument=read_instrument(job),
        weight_field=job.text("WEIGHT_FIELD") if job.given("WEIGHT_FIELD") else "",
        unit_sd=job.number("SD_UNIT") * MM,
        crs_unit=metres_per_unit(job.crs),
        length_unit=read_length_unit(job),
        snap=job.number("SNAP"),
    )
    control = read_table(job, points, tr("Points"), "point", job.crs)
    routes = read_table(job, lines, tr("Lines"), "line", job.crs)
    centre = next(((shape[0][0], shape[0][1]) for shape in routes.shapes if shape), None)
    checked_site(job.crs, centre)
    return read_nodes(control, routes, reading, job.log)


def _nodes(layer: QgsVectorLayer) -> None:
    rules = [
        (tr("Node, with its standard error"), "\"role\" = 'node'", styles.marker("circle", styles.BLUE, 2.6)),
        (tr("Control point"), "\"role\" = 'control'", styles.control_point()),
        (tr("Not tied to control"), "\"role\" = 'untied'", styles.marker("circle", styles.RED, 2.6)),
    ]
    styles.set_rules(layer, rules)
    styles.set_labels(layer, "\"id\" || if(\"sd\" > 0, ' ±' || format_number(\"sd\", 1) || ' mm', '')")


def _lines(layer: QgsVectorLayer) -> None:
    untied = (tr("Not tied to control"), 'NOT "tied"', styles.line(styles.RED, 0.6))
    styles.set_rules(layer, [(tr("Line"), "ELSE", styles.line(styles.GREY, 0.4)), untied])
