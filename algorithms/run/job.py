"""One run of an algorithm: its parameter values, its log and its outputs."""

from __future__ import annotations

import math
from collections.abc import Iterable
from datetime import datetime
from typing import TYPE_CHECKING, Any, NamedTuple

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
)

from ...geonet_plugin.network.findings import Finding
from ...geonet_plugin.network.messages import InputError, Log, tr
from ..gis.crs import name_of
from ..gis.destinations import is_given
from ..gis.snapshots import Snapshot, take_snapshots
from ..gis.styles import by_severity
from .outputs import Outputs
from .overwriting import Used, input_places

if TYPE_CHECKING:
    from ...geonet_plugin.geodesy.site import Site
    from ...geonet_plugin.reports.run import Run
    from ...geonet_plugin.reports.verdict import Verdict


class FeedbackLog(Log):
    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        super().__init__()
        self.feedback = feedback

    def show(self, text: str, warning: bool) -> None:
        (self.feedback.pushWarning if warning else self.feedback.pushInfo)(str(text))

    def advance(self, fraction: float) -> None:
        self.feedback.setProgress(max(100 * fraction, self.feedback.progress()))

    def cancelled(self) -> bool:
        return bool(self.feedback.isCanceled())


class Inputs(NamedTuple):
    """What is read from the project, in its own thread, before the run goes to the background."""

    layers: dict[str, Snapshot]
    places: Used

    @classmethod
    def of(cls, algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext) -> Inputs:
        return cls(take_snapshots(algorithm, parameters, context), input_places(algorithm, parameters, context))


class Job:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        inputs: Inputs | None = None,
    ) -> None:
        inputs = inputs or Inputs.of(algorithm, parameters, context)
        self.layers = inputs.layers
        self.algorithm = algorithm
        self.parameters = parameters
        self.context = context
        self.log = FeedbackLog(feedback)
        self.outputs = Outputs(algorithm, parameters, context, self.log, inputs.places)
        self.crs = QgsCoordinateReferenceSystem()  # of the computation, once the layers are read
        self.site: Site | None = None  # likewise, if that is a map grid
        self.announced: dict[str, str] = {}
        for name in parameters:
            if name not in (definition.name() for definition in algorithm.parameterDefinitions()):
                self.log.warn(unknown_parameter(name))

    def given(self, name: str) -> bool:
        return is_given(self.parameters.get(name))

    def number(self, name: str) -> float:
        value = float(self.algorithm.parameterAsDouble(self.parameters, name, self.context))
        if not math.isfinite(value):
            raise InputError(tr("{name} must be a number.", name=name))
        return value

    def optional(self, name: str) -> float | None:
        return self.number(name) if self.given(name) else None

    def count(self, name: str) -> int:
        # QGIS would cut off the decimals without a word.
        if not self.number(name).is_integer():
            raise InputError(tr("{name} must be a whole number.", name=name))
        return int(self.number(name))

    def choice(self, name: str) -> int:
        return int(self.algorithm.parameterAsEnum(self.parameters, name, self.context))

    def text(self, name: str) -> str:
        return str(self.algorithm.parameterAsString(self.parameters, name, self.context))

    def flag(self, name: str) -> bool:
        # QGIS reads any text but "false" and "0" as true.
        if str(self.parameters.get(name)).lower() in ("no", "off", "n"):
            return False
        return bool(self.algorithm.parameterAsBoolean(self.parameters, name, self.context))

    def chosen_crs(self, name: str = "CRS") -> QgsCoordinateReferenceSystem:
        crs = self.algorithm.parameterAsCrs(self.parameters, name, self.context)
        value = self.parameters.get(name)
        if isinstance(value, str) and value and not crs.isValid():
            raise InputError(tr("The CRS “{crs}” is unknown. Give it as EPSG:32635, for example.", crs=value))
        return crs

    def use_crs(self, *candidates: QgsCoordinateReferenceSystem) -> None:
        """Compute in the first that is valid; else in a local plane."""
        self.crs = next((crs for crs in candidates if crs.isValid()), self.crs)

    def announce(self, verdict: Verdict, places: Iterable[tuple[str, Any]] = ()) -> None:
        """Write it to the log, the results and the findings. `places` pairs points' names with east and north."""
        from ...geonet_plugin.reports.findings_table import findings_table

        results = {"VERDICT": verdict.headline, "STATUS": verdict.status}
        self.announced = {key: text for key, text in results.items() if self.algorithm.outputDefinition(key)}
        findings = [*verdict.findings, *self.log.warnings]
        self.outputs.layer(
            "OUTPUT_FINDINGS", lambda: findings_table(findings, dict(places)), self.crs, style=by_severity
        )
        self.log.show(verdict.headline, warning=verdict.tone != "good")
        for text in verdict.details:
            self.log.show(text, warning=isinstance(text, Finding) and text.severity != "note")

    def run(self) -> Run:
        """The settings in words, and as a command that repeats the run."""
        from ...geonet_plugin.reports.run import Run, command_line

        settings, words = [], ["qgis_process", "run", f"geonet:{self.algorithm.name()}", "--"]
        for definition in self.algorithm.parameterDefinitions():
            if not definition.isDestination() and (
                self.given(definition.name()) or definition.defaultValue() is not None
            ):
                shown, written = self._setting(definition)
                if written:
                    settings.append((definition.description(), shown))
                    words.append(f"{definition.name()}={written}")
        for name in self.outputs.wanted:
            words.append(f"{name}={name.lower()}.{self.algorithm.parameterDefinition(name).defaultFileExtension()}")
        crs = name_of(self.crs) if self.crs.isValid() else tr("local plane")
        settings += [(tr("CRS of the computation"), crs), ("QGIS", Qgis.QGIS_VERSION)]
        layers = [layer.words[0] for layer in self.layers.values()]
        subtitle = " · ".join([*layers, crs, f"{datetime.now():%Y-%m-%d %H:%M}"])
        earlier = dict.fromkeys(
            text for layer in self.layers.values() if layer.origin for text in layer.origin.warnings
        )
        return Run(subtitle, settings, command_line(words), [tr("On import: {text}", text=text) for text in earlier])

    def _setting(self, definition: Any) -> tuple[str, str]:
        name, kind = definition.name(), definition.type()
        if kind == "enum":
            return definition.options()[self.choice(name)], str(self.choice(name))
        if kind == "source":
            return self.layers[name].words
        if kind == "number":
            text = f"{self.number(name):.12g}"
        elif kind == "boolean":
            text = str(self.flag(name)).lower()
        elif kind == "crs":
            text = self.chosen_crs(name).authid() or self.chosen_crs(name).toWkt()
        else:
            text = self.text(name)
        return text, text


def unknown_parameter(name: str) -> str:
    """QGIS ignores a misspelt parameter without a word, and the default would be used in its place."""
    return tr("There is no parameter {name}, so it is ignored. Check its spelling.", name=name)
