"""The graphical models in models/, as the toolbox shows them: with a fixed id, and in the user's language."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputString,
)
from qgis.PyQt.QtGui import QIcon

from ..geonet_plugin.network.messages import tr
from .run.base import ICONS, explained
from .run.job import unknown_parameter
from .run.overwriting import check_outputs, check_unsaved_edits, input_places, output_places

FOLDER = Path(__file__).resolve().parent.parent / "models"


class GeoNetModel(QgsProcessingModelAlgorithm):
    """A subclass sets ID, which names its file, and ICON. Each input is named as the parameter that it feeds."""

    ID = ""
    ICON = ""

    def __init__(self) -> None:
        super().__init__()
        self.fromFile(str(FOLDER / f"{self.ID}.model3"))
        self._take_words_from_steps()

    def name(self) -> str:
        return self.ID

    def createInstance(self) -> GeoNetModel:
        return type(self)()

    def groupId(self) -> str:
        return "models"

    def group(self) -> str:
        return tr("5 Models: several steps at once")

    def svgIconPath(self) -> str:
        return str(ICONS / f"{self.ICON}.svg")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        # A model offers only some parameters of its steps, and QGIS would drop the others without a word.
        known = {definition.name() for definition in self.parameterDefinitions()}
        for name in sorted(set(parameters) - known) if feedback else ():
            feedback.pushWarning(unknown_parameter(name))
        with explained():  # each step knows only its own inputs and outputs
            check_outputs(self, parameters, context, input_places(self, parameters, context))
            check_unsaved_edits(output_places(self, parameters, context), context)
        return True

    def _take_words_from_steps(self) -> None:
        """The file is in English. The steps have the translations, and know which layers to suggest."""
        worded = set()
        for _, step in sorted(self.childAlgorithms().items(), key=lambda item: item[1].position().y()):
            algorithm = step.algorithm()
            for source in algorithm.parameterDefinitions() if algorithm else ():
                name = source.name()
                if name in step.parameterSources() and name not in worded and self.parameterDefinition(name):
                    worded.add(name)
                    _copy_words(source, self.parameterDefinition(name))
            for name, output in step.modelOutputs().items() if algorithm else ():
                key, source = f"{step.childId()}:{name}", algorithm.outputDefinition(output.childOutputName())
                if self.parameterDefinition(key):
                    self.parameterDefinition(key).setDescription(source.description())
                    self.outputDefinition(key).setDescription(source.description())
                elif not self.outputDefinition(key):
                    kind = QgsProcessingOutputBoolean if source.type() == "outputBoolean" else QgsProcessingOutputString
                    self.addOutput(kind(key, f"{source.description()}: {algorithm.displayName()}"))


def _copy_words(source: Any, target: Any) -> None:
    target.setDescription(source.description())
    target.setHelp(source.help())
    target.setGuiDefaultValueOverride(source.guiDefaultValueOverride())
    if source.type() == "enum":
        target.setOptions(source.options())


class ImportAndAdjust(GeoNetModel):
    ID = "importandadjust"
    ICON = "adjust"

    def displayName(self) -> str:
        return tr("From field file to adjustment")

    def tags(self) -> list[str]:
        return tr("survey,model,workflow,field file,import,condition,adjustment,report").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Imports the field files, checks the conditions, and adjusts the network. Read the report on the "
            "conditions first: the adjustment runs whether or not the field work closes.\n"
            "To edit the observations, or for settings that are not here, run the three steps one by one."
        )


class CheckTraverses(GeoNetModel):
    ID = "checktraverses"
    ICON = "closure"

    def displayName(self) -> str:
        return tr("Check all traverses")

    def tags(self) -> list[str]:
        return tr("survey,model,workflow,traverse,closure,bendiness,accuracy").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Finds the traverses, closes them, tests whether they are stretched, and predicts their accuracy. Each "
            "check has a layer and a report. The layers lie on the same lines, so only the closures are ticked at "
            "first.\n"
            "The tolerance class judges the closures. The allowed relative misclosure judges only the prediction."
        )


class CheckPlan(GeoNetModel):
    ID = "checkplan"
    ICON = "preanalysis"

    def displayName(self) -> str:
        return tr("From plan to expected accuracy")

    def tags(self) -> list[str]:
        return tr("survey,model,workflow,plan,design,preanalysis").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Runs the pre-analysis on a drawn plan, with only the usual settings. <b>Points</b> holds the control, and "
            "<b>Observations</b> the planned sights: lines with a vertex at each station, orientation sights included."
        )


MODELS = (ImportAndAdjust, CheckTraverses, CheckPlan)
