"""What all GeoNet algorithms share: identity, declaring parameters, errors, and all-or-nothing outputs."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
)
from qgis.PyQt.QtGui import QIcon

from ...geonet_plugin.network.messages import GeoNetError, tr
from ...geonet_plugin.network.table import Geometry
from ..gis.compat import ADVANCED, DOUBLE, INTEGER, SOURCE_TYPES
from .job import Inputs, Job
from .libraries import missing_library
from .overwriting import check_unsaved_edits, output_places

ICONS = Path(__file__).resolve().parents[2] / "icons"


@contextmanager
def explained() -> Iterator[None]:
    """What the user can mend ends the run with its message, and no traceback."""
    try:
        yield
    except GeoNetError as error:
        raise QgsProcessingException(str(error)) from None
    except ImportError as error:
        message = missing_library(error)
        if message is None:
            raise
        raise QgsProcessingException(message) from None
    except MemoryError:
        raise QgsProcessingException(tr("There is not enough memory for this job. Split it.")) from None


class GeoNetAlgorithm(QgsProcessingAlgorithm):
    """A subclass sets ID and GROUP, declares its parameters and implements `compute`.

    It imports the engine inside `compute`, so that starting QGIS does not load scipy.
    """

    ID = ""
    GROUP = ""

    def name(self) -> str:
        return self.ID

    def createInstance(self) -> GeoNetAlgorithm:
        return type(self)()

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return {
            "data": tr("1 Bring in data"),
            "check": tr("2 Check the field work"),
            "adjust": tr("3 Adjust"),
            "plan": tr("4 Plan"),
        }[self.GROUP]

    def svgIconPath(self) -> str:
        return str(ICONS / f"{self.ID}.svg")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def declare(self, parameter: Any, advanced: bool = False, explanation: str = "") -> None:
        if advanced:
            parameter.setFlags(parameter.flags() | ADVANCED)
        parameter.setHelp(explanation)
        self.addParameter(parameter)

    def declare_number(
        self,
        name: str,
        label: str,
        default: float | None,
        limits: tuple[float, float] = (0.0, 1e9),
        advanced: bool = False,
        explanation: str = "",
        decimals: int = 2,
    ) -> None:
        """Without a default the number is optional. `decimals` are those of the dialog's box."""
        parameter = QgsProcessingParameterNumber(name, label, DOUBLE, default, default is None, *limits)
        parameter.setMetadata({"widget_wrapper": {"decimals": decimals}})
        self.declare(parameter, advanced, explanation)

    def declare_count(self, name: str, label: str, default: int, least: int, explanation: str) -> None:
        self.declare(QgsProcessingParameterNumber(name, label, INTEGER, default, False, least), True, explanation)

    def declare_choice(
        self, name: str, label: str, options: list[str], advanced: bool = False, explanation: str = ""
    ) -> None:
        self.declare(QgsProcessingParameterEnum(name, label, options, defaultValue=0), advanced, explanation)

    def declare_layer_output(
        self, name: str, label: str, geometry: Geometry | None, optional: bool = True, by_default: bool = True
    ) -> None:
        self.declare(QgsProcessingParameterFeatureSink(name, label, SOURCE_TYPES[geometry], None, optional, by_default))

    def declare_report(self) -> None:
        html = tr("HTML files (*.html)")
        label = tr("Report: {algorithm}", algorithm=self.displayName())  # the Results Viewer lists it under this
        self.declare(QgsProcessingParameterFileDestination("OUTPUT_REPORT", label, html, optional=True))

    def declare_result(self, name: str, label: str, kind: type = float) -> None:
        """A value for models. `compute` returns it."""
        kinds = {float: QgsProcessingOutputNumber, bool: QgsProcessingOutputBoolean, str: QgsProcessingOutputString}
        self.addOutput(kinds[kind](name, label))

    def declare_verdict(self) -> None:
        """The headline that `compute` gives to `job.announce`."""
        self.declare_result("VERDICT", tr("Verdict"), str)

    def declare_findings(self) -> None:
        """For an algorithm that judges data. Both come from what `compute` gives to `job.announce`."""
        self.declare_layer_output("OUTPUT_FINDINGS", tr("Findings"), "point")
        self.declare_result("STATUS", tr("Status: passed, caution or failed"), str)

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        with explained():
            self._inputs: Inputs | None = Inputs.of(self, parameters, context)
            check_unsaved_edits(output_places(self, parameters, context), context)
        return True

    def compute(self, job: Job) -> dict[str, Any]:
        """Do the work, hand the outputs to `job.outputs`, and return the numbers for models."""
        raise NotImplementedError

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        # A snapshot may hold a file open, so it must not outlive the run.
        inputs, self._inputs = getattr(self, "_inputs", None), None
        with explained():
            job = Job(self, parameters, context, feedback or QgsProcessingFeedback(), inputs)
            try:
                job.outputs.check_destinations()
                numbers = self.compute(job)
            finally:
                job.layers.clear()
            results = {**job.outputs.write(), **numbers, **job.announced}
        self._finishes = job.outputs.finishes
        return results

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        # This runs in the thread that owns the context, where layers may be styled.
        for finish in getattr(self, "_finishes", []):
            finish.apply(context)
        return {}
