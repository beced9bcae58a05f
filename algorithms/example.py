"""geonet:example"""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterCrs

from ..geonet_plugin.network.messages import tr
from .gis import styles
from .run.base import GeoNetAlgorithm
from .run.job import Job

TEMPLATES = 1


class Example(GeoNetAlgorithm):
    ID = "example"
    GROUP = "data"

    def displayName(self) -> str:
        return tr("Example or empty templates")

    def tags(self) -> list[str]:
        return tr("survey,example,sample,demo,template,new,simulated").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Creates a points layer and an observations layer: a simulated survey to try the other algorithms on, "
            "or empty layers with the right fields for your own data.\n"
            "The simulated town is no real place. It was measured with the default instrument."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        examples = [
            tr("Simulated town network"),
            tr("Empty templates"),
            tr("Simulated town network with one blunder"),
            tr("Simulated traverses, a polyline each"),
        ]
        self.declare_choice("EXAMPLE", tr("What to create"), examples)
        self.declare(QgsProcessingParameterCrs("CRS", tr("CRS of the empty templates"), optional=True))
        self.declare_layer_output("OUTPUT_POINTS", tr("Points"), "point", optional=False)
        self.declare_layer_output("OUTPUT_OBSERVATIONS", tr("Observations"), "line", optional=False)

    def compute(self, job: Job) -> dict[str, Any]:
        from ..geonet_plugin.examples import town

        choice = job.choice("EXAMPLE")
        survey = (town.town, town.templates, partial(town.town, blunder=True), town.traverses)[choice]()
        if choice == TEMPLATES:
            crs, names = job.chosen_crs(), ("", "")
        else:
            crs, names = (
                QgsCoordinateReferenceSystem(town.CRS),
                (tr("Points (simulated)"), tr("Observations (simulated)")),
            )
            job.log.note(tr("These data are simulated. They describe no real place."))
        job.outputs.layer("OUTPUT_POINTS", lambda: survey.points, crs, names[0], styles.given_points, editable=True)
        job.outputs.layer(
            "OUTPUT_OBSERVATIONS", lambda: survey.observations, crs, names[1], styles.sights, editable=True
        )
        return {}
