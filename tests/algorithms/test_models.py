"""The shipped models. The tutorial's commands run the field-file model through qgis_process too."""

import html
import math
from pathlib import Path

import pytest
from processes import qgis_process
from qgis.core import QgsApplication, QgsProcessingOutputLayerDefinition, QgsProject

from geonet.algorithms.models import MODELS
from geonet.geonet_plugin.examples.town import true_position


@pytest.fixture
def town(root, tmp_path):
    """A copy, since opening a GeoPackage may write to it."""
    (tmp_path / "town.gpkg").write_bytes((root / "examples" / "town.gpkg").read_bytes())
    return {name: f"{tmp_path}/town.gpkg|layername={name}" for name in ("points", "observations", "plan")}


def numbers(rows):
    """Among them are coordinates, on which the default tolerance of approx would allow five metres."""
    return [cell for row in rows for cell in row.values() if isinstance(cell, float)]


@pytest.mark.parametrize("kind", MODELS)
def test_a_model_is_complete_and_keeps_the_defaults_of_its_steps(plugin, kind):
    model = QgsApplication.processingRegistry().algorithmById(f"geonet:{kind.ID}")
    assert model.destinationParameterDefinitions()
    assert model.validate() == (True, [])
    assert model.childAlgorithms()
    for step in model.childAlgorithms().values():
        for name, (source,) in step.parameterSources().items():
            default = step.algorithm().parameterDefinition(name).defaultValue()
            if source.parameterName():
                assert model.parameterDefinition(name).defaultValue() == default, "run scripts/write_models.py"
            elif not source.expression() and not source.outputName():
                assert source.staticValue() == default, "run scripts/write_models.py"


def test_a_field_file_without_a_crs_stays_local_and_loads_styled(toolbox, root):
    loaded = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", QgsProject.instance())
    results = toolbox.run(
        "importandadjust",
        INPUT=str(root / "examples" / "simulated.gsi"),
        MORE_FILES=[str(root / "examples" / "simulated-control.csv")],
        BLUNDERS=1,
        SD_DIRECTON=1,
        **{"conditions:lines": loaded, "adjust:points": loaded},
    )
    assert "no parameter SD_DIRECTON" in toolbox.feedback.warnings[0]
    points = toolbox.layer(results["adjust:points"])
    assert not points.crs().isValid()
    assert points.renderer().type() == "RuleRenderer"
    assert points.fields().field("sd_e").alias() == "SD east (mm)"
    assert points.editorWidgetSetup(points.fields().indexOf("e")).config()["Precision"] == 4
    assert toolbox.context.layerToLoadOnCompletionDetails(results["adjust:points"]).name == "Adjusted points"
    rows = toolbox.by_id(results["adjust:points"])
    assert len(rows) == 22
    assert (results["adjust:verdict"].split(":")[0], results["adjust:passed"]) == ("Passed", True)
    assert max(math.dist((row["e"], row["n"]), true_position(name)[:2]) for name, row in rows.items()) < 0.01


def test_the_traverse_model_equals_its_steps(toolbox, town, tmp_path):
    layers = {"POINTS": town["points"], "OBSERVATIONS": town["observations"]}
    files = {step: str(tmp_path / f"{step}.gpkg") for step in ("closure", "bendiness", "traverseaccuracy")}
    outputs = {f"{step}:lines": path for step, path in files.items()}
    qgis_process("checktraverses", {**layers, "SD_DIRECTION": 5, "SD_DIST_MM": 3, **outputs})
    found = toolbox.run("findtraverses", **layers, OUTPUT="memory:")["OUTPUT"]
    for step, path in files.items():
        given = {**layers, "SD_DIRECTION": 5} if step == "closure" else {"SD_ANGLE": 5 * 2**0.5}
        alone = toolbox.rows(toolbox.run(step, **given, TRAVERSES=found, SD_DIST_MM=3, OUTPUT="memory:")["OUTPUT"])
        assert len(alone) == 16
        assert numbers(toolbox.rows(path)) == pytest.approx(numbers(alone), rel=1e-10, abs=1e-12)
        assert toolbox.layer(path).listStylesInDatabase()[0] == 1


def test_the_plan_model_equals_the_preanalysis(toolbox, town, tmp_path):
    given = {"POINTS": town["points"], "OBSERVATIONS": town["plan"], "SD_DIRECTION": 5, "REQUIRED_MM": 10}
    qgis_process("checkplan", {**given, "preanalysis:points": tmp_path / "planned.gpkg"})
    alone = toolbox.rows(toolbox.run("preanalysis", **given, OUTPUT_POINTS="memory:")["OUTPUT_POINTS"])
    assert [row["role"] for row in alone].count("new") == 4
    assert numbers(toolbox.rows(str(tmp_path / "planned.gpkg"))) == pytest.approx(numbers(alone), rel=1e-10, abs=1e-12)


def test_the_reports_of_a_field_file_name_it_and_repeat_the_imports_warnings(toolbox, root, tmp_path):
    (tmp_path / "old.csv").write_text("Point,East,North,Height\nA,688880,5500470,268\n")
    reports = {f"{step}:report": str(tmp_path / f"{step}.html") for step in ("conditions", "adjust")}
    layers = {"conditions:lines": "memory:", "adjust:points": "memory:"}

    toolbox.run(
        "importandadjust",
        INPUT=str(root / "examples" / "simulated.gsi"),
        MORE_FILES=[str(root / "examples" / "simulated-control.csv"), str(tmp_path / "old.csv")],
        **layers,
        **reports,
    )

    twice = next(text for text in toolbox.feedback.warnings if "twice" in text)
    for path in reports.values():
        page = html.unescape(Path(path).read_text(encoding="utf-8"))
        assert "(from simulated.gsi, simulated-control.csv, old.csv)" in page
        assert f"On import: {twice}" in page
