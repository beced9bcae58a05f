"""geonet:bendiness"""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsVectorLayer

from ..geonet_plugin.network.messages import tr
from .gis.styles import AMBER, BLUE, GREEN, GREY, RED, area, line, marker, set_rules, station
from .inputs.common_inputs import declare_angle_and_edm
from .inputs.design_inputs import declare_criterion, declare_traverses, read_edm_or_tape, read_traverses
from .run.base import GeoNetAlgorithm
from .run.job import Job


class Bendiness(GeoNetAlgorithm):
    ID = "bendiness"
    GROUP = "check"

    def displayName(self) -> str:
        return tr("Bendiness of traverses")

    def tags(self) -> list[str]:
        return tr("survey,traverse,stretched,bent,straight,corridor,design,Trevogo,Chebotarev,polygonometry").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Tests whether each traverse is straight enough to count as stretched, so that distances alone cause its "
            "error along and angles alone its error across. A drawn line is enough, with a vertex at each station.\n"
            "Trevogo's criterion gives the verdict: every vertex must lie in a corridor round the axis, and no side "
            "may turn too far from it. Chebotarev's and Antonyuzhenko's criteria stand beside it.\n"
            "A closed loop, or a line that cannot be used, gets its reason in the field <b>note</b>."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        declare_traverses(self)
        declare_angle_and_edm(self)
        declare_criterion(self)
        self.declare_layer_output("OUTPUT", tr("Bendiness"), "line", optional=False)
        self.declare_layer_output("OUTPUT_CORRIDOR", tr("Allowed corridors"), "polygon")
        self.declare_layer_output("OUTPUT_AXIS", tr("Axes"), "line")
        self.declare_layer_output("OUTPUT_SIDES", tr("Sides"), "line")
        self.declare_layer_output("OUTPUT_VERTICES", tr("Vertices"), "point")
        self.declare_report()
        self.declare_result("COUNT", tr("Traverses tested"))
        self.declare_result("FAILED", tr("Bent traverses"))
        self.declare_result("SKIPPED", tr("Lines not tested"))
        self.declare_verdict()
        self.declare_findings()

    def compute(self, job: Job) -> dict[str, Any]:
        from ..geonet_plugin.reports.traverses import bendiness_tables as tables
        from ..geonet_plugin.reports.traverses.bendiness_report import bendiness_report, bendiness_verdict
        from ..geonet_plugin.traverses.design.bendiness import check_bendiness

        model = read_edm_or_tape(job)
        check = check_bendiness(read_traverses(job), model, job.number("K_PERCENT"), job.log)
        traverses = tables.traverses_table(check)
        job.outputs.layer("OUTPUT", lambda: traverses, job.crs, style=_traverses)
        job.outputs.layer("OUTPUT_CORRIDOR", partial(tables.corridors_table, check), job.crs, style=_corridors)
        job.outputs.layer("OUTPUT_AXIS", partial(tables.axes_table, check), job.crs, style=_axes)
        job.outputs.layer("OUTPUT_SIDES", partial(tables.sides_table, check), job.crs, style=_sides)
        job.outputs.layer("OUTPUT_VERTICES", partial(tables.vertices_table, check), job.crs, style=_vertices)
        job.outputs.file("OUTPUT_REPORT", lambda: bendiness_report(check, traverses, job.log, job.run()))
        job.announce(bendiness_verdict(check))
        return {"COUNT": len(check.tested), "FAILED": len(check.failed), "SKIPPED": check.bends.count(None)}


def _traverses(layer: QgsVectorLayer) -> None:
    set_rules(
        layer,
        [
            (tr("Not tested"), '"stretched" IS NULL', line(GREY, 0.4, "dash")),
            (tr("Stretched"), '"stretched"', line(GREEN, 0.5)),
            (tr("Bent"), 'NOT "stretched"', line(AMBER, 0.5)),
        ],
    )


def _corridors(layer: QgsVectorLayer) -> None:
    set_rules(layer, [(tr("Allowed corridor"), "", area(BLUE, 25, 0.2))])


def _axes(layer: QgsVectorLayer) -> None:
    set_rules(layer, [(tr("Axis"), "", line(BLUE, 0.25, "dash dot"))])


def _sides(layer: QgsVectorLayer) -> None:
    # The other sides are not drawn, since they would hide the verdict on their traverse.
    set_rules(layer, [(tr("Side too skew"), '"exceeds"', line(RED, 1.1))])


def _vertices(layer: QgsVectorLayer) -> None:
    set_rules(
        layer,
        [
            (tr("Inside the corridor"), 'NOT "exceeds"', station(1.6)),
            (tr("Outside the corridor"), '"exceeds"', marker("diamond", RED, 3.6)),
        ],
    )
