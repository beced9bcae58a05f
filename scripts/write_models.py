"""Write models/*.model3. Run it after changing a parameter that a model offers."""

from __future__ import annotations

from dataclasses import dataclass, field

from checkout import ROOT, run_with_plugin
from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildDependency,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source
from qgis.PyQt.QtCore import QPointF, QSizeF

FINDINGS = {"report": "OUTPUT_REPORT", "verdict": "VERDICT"}
JUDGED = {**FINDINGS, "status": "STATUS"}
NETWORK_RESULTS = {
    "points": "OUTPUT_POINTS",
    "ellipses": "OUTPUT_ELLIPSES",
    "observations": "OUTPUT_OBSERVATIONS",
    **JUDGED,
    "passed": "PASSED",
}


@dataclass
class Step:
    algorithm: str
    inputs: str  # the model's inputs that it takes
    outputs: dict[str, str] = field(default_factory=dict)  # the model's name → the algorithm's
    links: dict[str, Source] = field(default_factory=dict)
    after: str = ""


def field_steps() -> list[Step]:
    layers = {
        n: Source.fromChildOutput("importsurvey", f"OUTPUT_{n}") for n in ("POINTS", "OBSERVATIONS", "CORRELATIONS")
    }
    shared = (
        "SD_DIRECTION SD_DIST_MM SD_DIST_PPM SD_LEVELLING REDUCTIONS SD_ZENITH SD_CENTRING_STATION SD_CENTRING_TARGET "
        "GEOID_HEIGHT SITE_HEIGHT"
    )
    return [
        Step("importsurvey", "INPUT MORE_FILES CRS CONTROL ANGLE_UNIT LENGTH_UNIT AXIS_ORDER"),
        Step("conditions", shared, {"lines": "OUTPUT_CONDITIONS", **JUDGED}, layers),
        Step("adjust", f"{shared} BLUNDERS", NETWORK_RESULTS, layers, "conditions"),
    ]


def traverse_steps() -> list[Step]:
    network, meter = "POINTS OBSERVATIONS ANGLE_UNIT LENGTH_UNIT", "SD_DIST_MM SD_DIST_PPM"
    found = {"TRAVERSES": Source.fromChildOutput("findtraverses", "OUTPUT")}
    drawn = {**found, "SD_ANGLE": Source.fromExpression("sqrt(2) * @SD_DIRECTION")}
    results = {"lines": "OUTPUT", **FINDINGS}
    closures = {"lines": "OUTPUT", "sheet": "OUTPUT_POINTS", "levelling": "OUTPUT_LEVELLING", **JUDGED}
    reductions = "REDUCTIONS GEOID_HEIGHT SITE_HEIGHT"
    return [
        Step("findtraverses", network),
        Step("closure", f"{network} CLASS LEVEL_CLASS {reductions} SD_DIRECTION {meter}", closures, found),
        Step("bendiness", meter, results, drawn, "closure"),
        Step("traverseaccuracy", f"{meter} TOLERANCE_RATIO", results, drawn, "bendiness"),
    ]


def plan_steps() -> list[Step]:
    inputs = (
        "POINTS OBSERVATIONS MEASURED ENDS SD_DIRECTION SD_DIST_MM SD_DIST_PPM SD_LEVELLING REQUIRED_MM "
        "REQUIRED_HEIGHT_MM SD_ZENITH SD_CENTRING_STATION SD_CENTRING_TARGET SNAP"
    )
    return [Step("preanalysis", inputs, NETWORK_RESULTS)]


ROW = 50  # of the modeler's canvas, which has the inputs on the left, the steps in the middle and the results right


def place(component: object, x: float, row: float, width: float) -> None:
    component.setPosition(QPointF(x, 50 + ROW * row))
    component.setSize(QSizeF(width, 30))


def build(shown: QgsProcessingModelAlgorithm, steps: list[Step]) -> QgsProcessingModelAlgorithm:
    from geonet.algorithms.gis.compat import ADVANCED

    model = QgsProcessingModelAlgorithm(shown.displayName(), "GeoNet")
    model.setHelpContent({"ALG_DESC": shown.shortHelpString()})
    inputs = list(dict.fromkeys(name for step in steps for name in step.inputs.split()))
    for order, step in enumerate(steps):
        algorithm = QgsApplication.processingRegistry().algorithmById(f"geonet:{step.algorithm}")
        child = QgsProcessingModelChildAlgorithm(algorithm.id())
        child.setChildId(step.algorithm)
        child.setDescription(algorithm.displayName())
        row = len(inputs) * (order + 0.5) / len(steps) - 0.5
        place(child, 980 if order else 700, row, 280)
        for parameter in algorithm.parameterDefinitions():  # the modeler paints a step red if a value is left out
            if parameter.defaultValue() is not None and not parameter.isDestination():
                child.addParameterSources(parameter.name(), [Source.fromStaticValue(parameter.defaultValue())])
        for name in step.inputs.split():
            child.addParameterSources(name, [Source.fromModelParameter(name)])
            if model.parameterDefinition(name) is None:
                box = QgsProcessingModelParameter(name)
                place(box, 210, inputs.index(name), 380)
                parameter = algorithm.parameterDefinition(name).clone()
                if name in (
                    "SD_DIRECTION",
                    "SD_DIST_MM",
                    "SD_DIST_PPM",
                ):  # advanced in closure, but later steps need them
                    parameter.setFlags(parameter.flags() & ~ADVANCED)
                model.addModelParameter(parameter, box)
        for name, source in step.links.items():
            child.addParameterSources(name, [source])
        if step.after:
            child.setDependencies([QgsProcessingModelChildDependency(step.after)])
        outputs = {}
        for index, (name, key) in enumerate(step.outputs.items()):
            outputs[name] = QgsProcessingModelOutput(name, algorithm.outputDefinition(key).description())
            outputs[name].setChildId(step.algorithm)
            outputs[name].setChildOutputName(key)
            place(outputs[name], 1340 if len(steps) > 1 else 1060, row + 0.8 * (index + 0.5), 220)
        child.setModelOutputs(outputs)
        model.addChildAlgorithm(child)
    model.setParameterOrder(inputs)
    model.updateDestinationParameters()
    return model


def write_models() -> None:
    from geonet.algorithms.models import MODELS

    for shown, steps in zip(MODELS, (field_steps, traverse_steps, plan_steps)):
        build(shown(), steps()).toFile(str(ROOT / "models" / f"{shown.ID}.model3"))


if __name__ == "__main__":
    run_with_plugin(write_models)
