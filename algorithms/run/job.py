"""One run of an algorithm: its parameter values, its log and its outputs."""

from __future__ import annotations

import math
import shlex
from datetime import datetime
from typing import TYPE_CHECKING, Any

from qgis.core import (
    NULL,
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
)

from ...geonet_plugin.network.messages import InputError, Log, tr
from ..gis.crs import name_of
from ..gis.destinations import input_layer, source_of
from ..gis.origin import Origin
from .outputs import Outputs

if TYPE_CHECKING:
    from ...geonet_plugin.reports.run import Run
    from ...geonet_plugin.reports.verdict import Verdict


class FeedbackLog(Log):
    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        super().__init__()
        self.feedback = feedback

    def show(self, text: str, warning: bool) -> None:
        (self.feedback.pushWarning if warning else self.feedback.pushInfo)(text)

    def advance(self, fraction: float) -> None:
        self.feedback.setProgress(max(100 * fraction, self.feedback.progress()))

    def cancelled(self) -> bool:
        return bool(self.feedback.isCanceled())


class Job:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm = algorithm
        self.parameters = parameters
        self.context = context
        self.log = FeedbackLog(feedback)
        self.outputs = Outputs(algorithm, parameters, context, self.log)
        self.crs = QgsCoordinateReferenceSystem()  # of the computation, once the layers are read
        self.announced: dict[str, str] = {}
        for name in parameters:
            if name not in (definition.name() for definition in algorithm.parameterDefinitions()):
                self.log.warn(unknown_parameter(name))

    def given(self, name: str) -> bool:
        value = self.parameters.get(name)
        return not (value is None or value == NULL or value == "")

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

    def announce(self, verdict: Verdict) -> None:
        self.announced["VERDICT"] = verdict.headline
        self.log.show(verdict.headline, warning=verdict.tone != "good")
        for text in verdict.details:
            self.log.show(text, warning=False)

    def run(self) -> Run:
        """The settings in words, and as a command that repeats the run."""
        from ...geonet_plugin.reports.run import Run

        settings, words = [], ["qgis_process", "run", f"geonet:{self.algorithm.name()}", "--"]
        for definition in self.algorithm.parameterDefinitions():
            if not definition.isDestination() and (
                self.given(definition.name()) or definition.defaultValue() is not None
            ):
                shown, written = self._setting(definition)
                if written:
                    settings.append((definition.description(), shown))
                    words.append(f"{definition.name()}={written}")
        words += [
            f"{name}={name.lower()}.{'html' if name == 'OUTPUT_REPORT' else 'gpkg'}" for name in self.outputs.wanted
        ]
        crs = name_of(self.crs) if self.crs.isValid() else tr("local plane")
        settings += [(tr("CRS of the computation"), crs), ("QGIS", Qgis.QGIS_VERSION)]
        sources = [item for item in self.algorithm.parameterDefinitions() if item.type() == "source"]
        layers = [self._setting(source)[0] for source in sources if self.given(source.name())]
        subtitle = " · ".join([*layers, crs, f"{datetime.now():%Y-%m-%d %H:%M}"])
        origins = (Origin.of(input_layer(self.algorithm, self.parameters, s.name(), self.context)) for s in sources)
        earlier = dict.fromkeys(text for origin in origins if origin for text in origin.warnings)
        return Run(subtitle, settings, shlex.join(words), [tr("On import: {text}", text=text) for text in earlier])

    def _setting(self, definition: Any) -> tuple[str, str]:
        name, kind = definition.name(), definition.type()
        if kind == "enum":
            return definition.options()[self.choice(name)], str(self.choice(name))
        if kind == "source":
            return source_of(self.algorithm, self.parameters, name, self.context)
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
