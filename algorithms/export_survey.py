"""geonet:exportsurvey"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterFileDestination

from ..geonet_plugin.network.messages import tr
from .inputs.network_inputs import declare_network, declare_reading, read_network
from .inputs.reduction_inputs import declare_reductions, read_reductions
from .run.base import GeoNetAlgorithm
from .run.job import Job


class ExportSurvey(GeoNetAlgorithm):
    ID = "exportsurvey"
    GROUP = "data"

    def displayName(self) -> str:
        return tr("Export survey")

    def tags(self) -> list[str]:
        return tr("survey,export,write,gama,gkf,xml").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Writes the network as gama-local XML, for GNU Gama or for another copy of GeoNet.\nEvery observation "
            "gets its standard deviation from its row or the instrument, so the file adjusts to the same result "
            "without these settings. It has x north and y east in metres, and angles in gon. With reductions, the "
            "observations are written as reduced to the grid."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        declare_network(self)
        declare_reductions(self)
        declare_reading(self)
        self.declare(
            QgsProcessingParameterFileDestination("OUTPUT", tr("Survey file"), tr("gama-local XML (*.gkf *.xml)"))
        )

    def compute(self, job: Job) -> dict[str, Any]:
        from ..geonet_plugin.exports.gama import export_gama

        network = read_network(job)
        job.outputs.file("OUTPUT", lambda: export_gama(network, read_reductions(job), job.log))
        return {}
