"""What a user of the desktop meets: the example project, the dialogs' first choices, and the legend."""

import shutil
from pathlib import Path

import pytest
from qgis import gui, utils
from qgis.core import QgsApplication, QgsProcessingOutputLayerDefinition, QgsProject
from qgis.PyQt.QtWidgets import QWidget
from toolbox import Feedback, RunError


@pytest.fixture
def project(root, tmp_path, toolbox):
    shutil.copytree(root / "examples", tmp_path / "moved")
    project = QgsProject.instance()
    assert project.read(str(tmp_path / "moved" / "town.qgs"))
    toolbox.context.setProject(project)
    yield project
    project.clear()


def suggested(name, keys=("POINTS", "OBSERVATIONS")):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"geonet:{name}")
    return {key: algorithm.parameterDefinition(key).defaultValueForGui() for key in keys}


def test_the_example_opens_ready_to_run_and_results_stack_in_order(project, toolbox, tmp_path, monkeypatch):
    assert all(str(tmp_path) in layer.source() for layer in project.mapLayers().values())
    layers = suggested("adjust")
    assert [project.mapLayer(key).name() for key in layers.values()] == [
        "Points (simulated)",
        "Observations (simulated)",
    ]
    outputs = {
        f"OUTPUT_{name}": QgsProcessingOutputLayerDefinition("memory:", project)
        for name in ("POINTS", "ELLIPSES", "OBSERVATIONS")
    }
    results = toolbox.run("adjust", **layers, **outputs)
    assert results["PASSED"]
    load_results(toolbox, "adjust", monkeypatch)
    order = [key for key in project.layerTreeRoot().findLayerIds() if key in results.values()]
    assert order == [results[f"OUTPUT_{name}"] for name in ("POINTS", "OBSERVATIONS", "ELLIPSES")]
    project.layerTreeRoot().insertLayer(0, project.mapLayer(results["OUTPUT_POINTS"]))
    assert suggested("adjust") == suggested("checktraverses") == layers  # never the results


def load_results(toolbox, name, monkeypatch):
    from processing.gui.Postprocessing import handleAlgorithmResults

    monkeypatch.setattr("processing.gui.Postprocessing.iface", None, raising=False)  # the stand-in has no legend
    assert handleAlgorithmResults(QgsApplication.processingRegistry().algorithmById(f"geonet:{name}"), toolbox.context)
    toolbox.context.setLayersToLoadOnCompletion({})


@pytest.mark.parametrize(
    ("name", "layers"),
    [
        ("checkplan", {"OBSERVATIONS": "Planned sights"}),
        ("stakeout", {"DESIGN_POINTS": "Design points (simulated)", "BASE_LINES": "Base line"}),
        ("resectionmap", {"POINTS": "Points (simulated)"}),
    ],
)
def test_the_planning_dialogs_open_with_their_layers(project, name, layers):
    assert {key: project.mapLayer(layer).name() for key, layer in suggested(name, layers).items()} == layers


def test_the_checks_of_lines_open_with_the_found_traverses(project, toolbox, monkeypatch):
    output = QgsProcessingOutputLayerDefinition("memory:", project)
    found = toolbox.run("findtraverses", **suggested("adjust"), OUTPUT=output)["OUTPUT"]
    load_results(toolbox, "findtraverses", monkeypatch)
    for name in ("bendiness", "traverseaccuracy"):
        assert suggested(name, ["TRAVERSES"]) == {"TRAVERSES": found}


@pytest.mark.parametrize("file", [None, "bends.gpkg", "bends.shp"])
def test_kept_fields_keep_their_aliases_without_a_warning_from_qgis(toolbox, tmp_path, file):
    found = toolbox.run("findtraverses", **toolbox.example(), OUTPUT="memory:")["OUTPUT"]
    toolbox.context.setFeedback(of_qgis := Feedback())
    output = toolbox.run("bendiness", TRAVERSES=found, OUTPUT=str(tmp_path / file) if file else "memory:")["OUTPUT"]
    toolbox.context.setFeedback(None)
    assert of_qgis.warnings == []
    aliases = [toolbox.layer(layer).fields().field("start_on").alias() for layer in (found, output)]
    assert aliases[0] == aliases[1] != ""


def test_running_again_onto_a_loaded_file_updates_its_layer(project, toolbox, tmp_path, monkeypatch):
    path = str(tmp_path / "adjusted.gpkg")
    inputs = {**suggested("adjust"), "SCALE": 1, "OUTPUT_POINTS": QgsProcessingOutputLayerDefinition(path, project)}
    toolbox.run("adjust", **inputs)
    load_results(toolbox, "adjust", monkeypatch)
    (layer,) = project.mapLayersByName("Adjusted points [adjusted]")
    before = toolbox.by_id(layer.id())["4"]["sd_e"]

    toolbox.run("adjust", **inputs, SD_DIRECTION=6, SD_DIST_MM=4, SD_DIST_PPM=4)

    assert toolbox.by_id(layer.id())["4"]["sd_e"] == pytest.approx(2 * before)
    layer.startEditing()
    layer.changeAttributeValue(1, layer.fields().indexOf("control"), "no")
    with pytest.raises(RunError, match="unsaved edits"):
        toolbox.run("adjust", **inputs)
    layer.rollBack()


def test_running_again_onto_a_loaded_raster_updates_it(project, toolbox, tmp_path, monkeypatch):
    output = QgsProcessingOutputLayerDefinition(str(tmp_path / "map.tif"), project)
    inputs = {**suggested("adjust", ["POINTS"]), "OUTPUT": output}
    toolbox.run("resectionmap", **inputs, SD_DIRECTION=3)
    load_results(toolbox, "resectionmap", monkeypatch)
    (layer,) = project.mapLayersByName("Resection error (mm) [map]")
    before = layer.dataProvider().sample(layer.extent().center(), 1)[0]

    toolbox.run("resectionmap", **inputs, SD_DIRECTION=6)

    assert layer.dataProvider().sample(layer.extent().center(), 1)[0] == pytest.approx(2 * before)


def test_of_a_models_layers_only_the_adjustment_is_ticked(project, toolbox, root, monkeypatch):
    outputs = {
        key: QgsProcessingOutputLayerDefinition("memory:", project)
        for key in ("conditions:lines", "adjust:points", "adjust:observations")
    }
    files = {
        "INPUT": str(root / "examples/simulated.gsi"),
        "MORE_FILES": [str(root / "examples/simulated-control.csv")],
    }
    results = toolbox.run("importandadjust", **files, **outputs)
    load_results(toolbox, "importandadjust", monkeypatch)

    nodes = [node for node in project.layerTreeRoot().findLayers() if node.layerId() in map(results.get, outputs)]
    assert [(node.name(), node.itemVisibilityChecked()) for node in nodes] == [
        ("Adjusted points", True),
        ("Adjusted observations", True),
        ("Conditions", False),
    ]


def test_every_number_of_a_result_is_shown_rounded(toolbox):
    results = toolbox.run("adjust", **toolbox.example(), OUTPUT_POINTS="memory:", OUTPUT_OBSERVATIONS="memory:")
    layer = toolbox.layer(results["OUTPUT_OBSERVATIONS"])

    shown = {
        field.name(): layer.editorWidgetSetup(index).config()["Precision"]
        for index, field in enumerate(layer.fields())
        if field.typeName() == "double"
    }

    assert (shown["observed"], shown["residual"], shown["redundancy"]) == (6, 2, 4)


def test_every_algorithm_has_help_tags_and_an_icon(plugin):
    for algorithm in plugin.provider.algorithms():
        assert len(algorithm.shortHelpString()) > 100
        assert len(algorithm.tags()) > 3
        assert Path(algorithm.svgIconPath()).is_file()


def test_the_provider_comes_back_whole_after_unloading(plugin):
    registry = QgsApplication.processingRegistry()
    before = sorted(algorithm.id() for algorithm in plugin.provider.algorithms())
    plugin.unload()
    assert registry.providerById("geonet") is None
    plugin.initProcessing()
    assert sorted(algorithm.id() for algorithm in plugin.provider.algorithms()) == before
    plugin.provider.refreshAlgorithms()
    assert sorted(algorithm.id() for algorithm in plugin.provider.algorithms()) == before


@pytest.mark.parametrize("successor", [False, True])
def test_unloading_on_qgis_4_2_whose_dialogs_are_widgets(plugin, monkeypatch, successor):
    class Docked(QWidget):
        def algorithm(self):
            return plugin.provider.algorithm("adjust")

    window = QWidget()
    dialog = Docked(window)
    window.show()
    monkeypatch.setattr(utils, "iface", object())
    monkeypatch.delattr(gui, "QgsProcessingAlgorithmDialogBase")
    if successor:
        monkeypatch.setattr(gui, "QgsProcessingAlgorithmWidgetBase", Docked, raising=False)
    plugin.unload()
    provider = QgsApplication.processingRegistry().providerById("geonet")
    plugin.initProcessing()
    assert (provider, dialog.isVisible()) == (None, not successor)
    window.close()
