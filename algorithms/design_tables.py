"""geonet:designtables"""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsProcessingParameterString

from ..geonet_plugin.network.messages import tr
from .inputs.common_inputs import declare_angle_and_edm
from .inputs.design_inputs import declare_criterion, read_edm_or_tape
from .run.base import GeoNetAlgorithm
from .run.job import Job


class DesignTables(GeoNetAlgorithm):
    ID = "designtables"
    GROUP = "plan"

    def displayName(self) -> str:
        return tr("Design tables for traverses")

    def tags(self) -> list[str]:
        return tr("survey,traverse,design,table,chart,nomogram,instrument,misclosure,Kostetska,Trevogo").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Makes look-up tables and charts for your instrument, with no layer needed. For each side length and "
            "number of sides they give the standard misclosure along (<b>t</b>) and across (<b>u</b>) a straight "
            "traverse, and how far it may bend and still count as stretched (<b>η₀</b> and <b>α₀</b>).\n"
            "Write the values as a list (3, 5, 10), a range (3-15) or a range with a step (100-1000/100)."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        declare_angle_and_edm(self)
        explanation = tr(
            "A list such as 3, 5, 10, or a range with its step such as 100-1000/100. Decimals take a point."
        )
        for name, label, default in (
            ("SIDE_COUNTS", tr("Numbers of sides"), "3, 5, 10, 15"),
            ("SIDE_LENGTHS", tr("Side lengths (m)"), "25, 50, 100-500/100, 750, 1000-3000/500"),
        ):
            self.declare(QgsProcessingParameterString(name, label, default), explanation=explanation)
        declare_criterion(self)
        self.declare_layer_output("OUTPUT", tr("Design table"), None, optional=False)
        self.declare_report()
        self.declare_verdict()

    def compute(self, job: Job) -> dict[str, Any]:
        from ..geonet_plugin.reports.traverses.design_report import design_report, design_table, design_verdict
        from ..geonet_plugin.traverses.design.design_grid import design_grid, side_counts, side_lengths

        counts, lengths = side_counts(job.text("SIDE_COUNTS")), side_lengths(job.text("SIDE_LENGTHS"))
        model = read_edm_or_tape(job)
        designs = design_grid(counts, lengths, model, job.number("K_PERCENT"), job.log)
        job.outputs.layer("OUTPUT", lambda: design_table(designs), job.crs)
        job.outputs.file(
            "OUTPUT_REPORT", lambda: design_report(designs, job.log, replace(job.run(), subtitle=model.describe()))
        )
        job.announce(design_verdict(designs))
        return {}
