"""geonet:findtraverses"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsVectorLayer

from ..geonet_plugin.network.messages import tr
from .gis.styles import AMBER, BLUE, GREEN, label_middles, line, set_rules
from .inputs.network_inputs import declare_network, declare_reading, read_network
from .run.base import GeoNetAlgorithm
from .run.job import Job


class FindTraverses(GeoNetAlgorithm):
    ID = "findtraverses"
    GROUP = "check"

    def displayName(self) -> str:
        return tr("Find traverses")

    def tags(self) -> list[str]:
        return tr("survey,traverse,polygonometry,link,loop,hanging,junction,polyline,stations").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Splits the observations into traverses between control points and junctions, and draws each as a "
            "polyline with its station names. Side shots are no traverses, and a hanging branch does not split the "
            "traverse that it leaves.\n"
            "It reads the same layers as <b>Adjust network</b>, and needs horizontal distances with angles or "
            "direction sets. The lines are ready for the checks of closure, bendiness and accuracy."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        declare_network(self, weighs=False)
        declare_reading(self)
        self.declare_layer_output("OUTPUT", tr("Traverses"), "line", optional=False)
        self.declare_result("COUNT", tr("Traverses"))
        self.declare_verdict()

    def compute(self, job: Job) -> dict[str, Any]:
        from ..geonet_plugin.adjustment.flattening import flattened
        from ..geonet_plugin.reports.traverses.traverse_list import finding_verdict, traverse_list
        from ..geonet_plugin.traverses.finding import find_traverses
        from ..geonet_plugin.traverses.means import Means
        from ..geonet_plugin.traverses.placing import place_stations

        found = find_traverses(Means(flattened(read_network(job))), job.log)
        job.log.progress(0.4)
        table = traverse_list(found, place_stations(found, job.log))
        job.outputs.layer("OUTPUT", lambda: table, job.crs, style=_by_kind)
        job.announce(finding_verdict(found, table))
        return {"COUNT": len(found.traverses)}


def _by_kind(layer: QgsVectorLayer) -> None:
    set_rules(
        layer,
        [
            (tr("Link traverse"), "\"kind\" = 'link'", line(BLUE, 0.6)),
            (tr("Loop"), "\"kind\" = 'loop'", line(GREEN, 0.6)),
            (tr("Hanging traverse"), "\"kind\" = 'hanging'", line(AMBER, 0.6, "dash")),
        ],
    )
    label_middles(layer, '"name"')
