"""The algorithms as the toolbox and the modeller run them."""

import subprocess
import sys

import pytest
from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
)
from survey_files import SURVEY
from toolbox import RunError


@pytest.mark.parametrize(("example", "clean"), [(0, True), (2, False), (3, True)])
def test_examples_adjust_and_stay_unchanged(toolbox, example, clean):
    inputs = toolbox.example(example)
    before = [str(toolbox.rows(layer)) for layer in inputs.values()]
    assert (toolbox.run("adjust", **inputs, OUTPUT_POINTS="memory:")["OUTLIERS"] == 0) == clean
    assert [str(toolbox.rows(layer)) for layer in inputs.values()] == before


def test_layers_load_named_styled_and_labelled(toolbox):
    outputs = {
        name: QgsProcessingOutputLayerDefinition("memory:", QgsProject.instance())
        for name in ("OUTPUT_POINTS", "OUTPUT_ELLIPSES")
    }
    result = toolbox.run("adjust", **toolbox.example(), **outputs, ELLIPSE_SCALE=500)
    assert "×500" in toolbox.context.layerToLoadOnCompletionDetails(result["OUTPUT_ELLIPSES"]).name
    points = toolbox.layer(result["OUTPUT_POINTS"])
    assert [rule.label() for rule in points.renderer().rootRule().children()] == ["New point", "Control point"]
    assert points.labelsEnabled()
    assert points.fields().field("sd_e").alias() == "SD east (mm)"


def test_layers_that_cannot_serve(toolbox, tmp_path):
    inputs = toolbox.example()
    with pytest.raises(RunError, match="swapped"):
        toolbox.run("adjust", POINTS=inputs["OBSERVATIONS"], OBSERVATIONS=inputs["POINTS"], OUTPUT_POINTS="memory:")
    toolbox.run(
        "adjust", POINTS=toolbox.example(1)["POINTS"], OBSERVATIONS=inputs["OBSERVATIONS"], OUTPUT_POINTS="memory:"
    )
    assert "no rows" in toolbox.feedback.warnings[0]
    (tmp_path / "wide.csv").write_text("from,to,dh\nA,B,1,5\n", encoding="utf-16")
    with pytest.raises(RunError, match=r"Line 2.*decimal comma"):
        toolbox.run("adjust", OBSERVATIONS=str(tmp_path / "wide.csv"), OUTPUT_POINTS="memory:")


def test_a_model_imports_and_adjusts(toolbox, tmp_path):
    (tmp_path / "survey.gkf").write_text(SURVEY, encoding="utf-8")
    source, model = QgsProcessingModelChildParameterSource, QgsProcessingModelAlgorithm()
    read, adjust = (QgsProcessingModelChildAlgorithm(f"geonet:{name}") for name in ("importsurvey", "adjust"))
    read.setChildId("read")
    read.addParameterSources("INPUT", [source.fromStaticValue(str(tmp_path / "survey.gkf"))])
    adjust.setChildId("adjust")
    for name in ("POINTS", "OBSERVATIONS", "CORRELATIONS"):
        adjust.addParameterSources(name, [source.fromChildOutput("read", f"OUTPUT_{name}")])
    output = QgsProcessingModelOutput("points")
    output.setChildId("adjust")
    output.setChildOutputName("OUTPUT_POINTS")
    adjust.setModelOutputs({"points": output})
    model.addChildAlgorithm(read)
    model.addChildAlgorithm(adjust)
    model.updateDestinationParameters()
    results, succeeded = model.run({"adjust:points": "memory:"}, toolbox.context, toolbox.feedback)
    assert succeeded, toolbox.feedback.errors
    assert "no parameter" not in " ".join(toolbox.feedback.warnings)
    assert toolbox.by_id(results["adjust:points"])["=1+1"]["n"] == pytest.approx(2300)


def test_loading_the_plugin_does_not_import_scipy(root):
    script = (
        "import sys, qgis.core; app = qgis.core.QgsApplication([], False); before = set(sys.modules); "
        "import conftest; "
        "plugin = sys.modules['geonet'].classFactory(None); plugin.initProcessing(); "
        "print(len(plugin.provider.algorithms()) > 2, "
        "bool({'scipy', 'numpy'} & sys.modules.keys() - before), flush=True)"
    )
    run = subprocess.run([sys.executable, "-c", script], cwd=root / "tests", capture_output=True, text=True, timeout=60)
    assert run.stdout.split() == ["True", "False"], run.stderr
