"""geonet:importsurvey"""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingParameterCrs, QgsProcessingParameterFile

from ..geonet_plugin.network.messages import tr
from . import styles
from .base import GeoNetAlgorithm
from .crs import metres_per_unit
from .job import Job


class ImportSurvey(GeoNetAlgorithm):
    ID = "importsurvey"
    GROUP = "data"

    def displayName(self) -> str:
        return tr("Import survey")

    def tags(self) -> list[str]:
        return tr("survey,import,read,gama,gkf,xml,field file").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Reads a gama-local XML file into the layers that the other algorithms take.\n"
            "The file's axes are turned to east and north, and its angles become clockwise decimal degrees. The "
            "CRS only labels the coordinates, and sets their unit; leave it empty for a local grid."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        self.declare(QgsProcessingParameterFile("INPUT", tr("Survey file")))
        self.declare(QgsProcessingParameterCrs("CRS", tr("CRS of the file's coordinates"), optional=True))
        self.declare_layer_output("OUTPUT_POINTS", tr("Points"), "point", optional=False)
        self.declare_layer_output("OUTPUT_OBSERVATIONS", tr("Observations"), "line", optional=False)
        self.declare_layer_output("OUTPUT_CORRELATIONS", tr("Correlations"), None, by_default=False)

    def compute(self, job: Job) -> dict[str, Any]:
        from ..geonet_plugin.formats.recognise import read_survey

        crs = job.chosen_crs()
        path = Path(self.parameterAsFile(job.parameters, "INPUT", job.context))
        survey = read_survey(path, job.log, metres_per_unit(crs) or 1.0)
        if len(survey.correlations) and "OUTPUT_CORRELATIONS" not in job.outputs.wanted:
            text = tr(
                "The file's {count} correlations are discarded, which changes the adjustment. To keep them, choose "
                "the output “Correlations” and give it to the next algorithm.",
                count=len(survey.correlations),
            )
            job.log.warn(text)
        job.outputs.layer("OUTPUT_POINTS", lambda: survey.points, crs, style=styles.given_points)
        job.outputs.layer("OUTPUT_OBSERVATIONS", lambda: survey.observations, crs, style=styles.sights)
        job.outputs.layer("OUTPUT_CORRELATIONS", lambda: survey.correlations, crs)
        return {}
