"""geonet:conditions"""

from __future__ import annotations

from functools import cache, partial
from typing import Any

from qgis.core import QgsVectorLayer

from ..geonet_plugin.network.messages import tr
from .gis.styles import AMBER, GREEN, GREY, RED, line, set_rules
from .inputs.common_inputs import declare_confidence, declare_tolerance_factor
from .inputs.network_inputs import declare_network, declare_reading, read_network
from .inputs.reduction_inputs import declare_reductions, reduced_for_checks
from .run.base import GeoNetAlgorithm
from .run.job import Job


class Conditions(GeoNetAlgorithm):
    ID = "conditions"
    GROUP = "check"

    def displayName(self) -> str:
        return tr("Condition equations")

    def tags(self) -> list[str]:
        return tr("survey,condition,misclosure,closure,triangle,pole,loop,tolerance,blunder,Ferrero").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Shows whether the field work closes, before any adjustment. It finds a complete, independent set of "
            "conditions (triangles, station rounds, poles, traverses, levelling loops and more), and draws each "
            "where it lies, with its misclosure and tolerance.\nIt reads the same layers as <b>Adjust network</b>, "
            "and needs no datum.\nAt 95 % confidence one condition in twenty exceeds its tolerance by chance: those "
            "are amber. Red ones are significant, and the report ranks the observations that best explain them."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        declare_network(self)
        declare_reductions(self)
        declare_confidence(self, tr("Confidence of the tolerances"), advanced=False)
        explanation = tr("Such as the usual 2 or 2.5. Leave empty to take it from the confidence.")
        declare_tolerance_factor(self, explanation, None)
        declare_reading(self)
        self.declare_layer_output("OUTPUT_CONDITIONS", tr("Conditions"), "line", optional=False)
        self.declare_report()
        self.declare_layer_output("OUTPUT_COEFFICIENTS", tr("Coefficients"), None, by_default=False)
        self.declare_layer_output("OUTPUT_SUSPECTS", tr("Observations ranked by suspicion"), "line", by_default=False)
        self.declare_layer_output("OUTPUT_JUNCTIONS", tr("Traverse equations with junctions"), None, by_default=False)
        self.declare_layer_output("OUTPUT_SUMMARY", tr("Counts"), None, by_default=False)
        self.declare_result("COUNT", tr("Conditions"))
        self.declare_result("FAILED", tr("Conditions over the tolerance"))
        self.declare_result("CLOSES", tr("The misclosures are no more than chance explains"), bool)
        self.declare_verdict()
        self.declare_findings()

    def compute(self, job: Job) -> dict[str, Any]:
        from ..geonet_plugin.conditions.checking import check_conditions
        from ..geonet_plugin.conditions.junctions import junction_form
        from ..geonet_plugin.reports.conditions import condition_tables as tables
        from ..geonet_plugin.reports.conditions.condition_report import condition_report, condition_verdict

        factor = job.optional("TOLERANCE_FACTOR")
        check = check_conditions(reduced_for_checks(job, read_network(job)), job.number("CONFIDENCE"), factor, job.log)
        form = cache(partial(junction_form, check.found))
        job.outputs.layer("OUTPUT_CONDITIONS", partial(tables.conditions_table, check), job.crs, style=_by_status)
        job.outputs.layer("OUTPUT_COEFFICIENTS", partial(tables.coefficients_table, check), job.crs)
        job.outputs.layer("OUTPUT_SUSPECTS", partial(tables.suspects_table, check), job.crs, style=_by_suspicion)
        job.outputs.layer("OUTPUT_JUNCTIONS", lambda: tables.junctions_table(check, form()), job.crs)
        job.outputs.layer("OUTPUT_SUMMARY", partial(tables.summary_table, check), job.crs)
        verdict = condition_verdict(check)
        job.outputs.file("OUTPUT_REPORT", lambda: condition_report(check, form(), job.log, job.run(), verdict))
        job.announce(
            verdict, zip(check.network.points.ids, check.found.setting.places / check.network.units.coordinate)
        )
        return {"COUNT": len(check.conditions), "FAILED": int(check.failed.sum()), "CLOSES": check.closes}


def _by_status(layer: QgsVectorLayer) -> None:
    set_rules(
        layer,
        [
            (tr("Within tolerance"), "\"status\" = 'passed'", line(GREEN, 0.25)),
            (tr("Over the tolerance"), "\"status\" = 'failed'", line(AMBER, 0.6)),
            (tr("Significant"), "\"status\" = 'gross'", line(RED, 1.0)),
        ],
    )


def _by_suspicion(layer: QgsVectorLayer) -> None:
    set_rules(
        layer,
        [
            (tr("Not suspect"), 'NOT "outlier"', line(GREY, 0.2)),
            (tr("Suspect"), '"outlier" AND "rank" > 1', line(AMBER, 0.6)),
            (tr("Most suspect"), '"outlier" AND "rank" = 1', line(RED, 1.2)),
        ],
    )
