"""What a user of the desktop meets: the example project, the dialogs' first choices, and the legend."""

import shutil
from pathlib import Path

import pytest
from qgis.core import QgsApplication, QgsProcessingOutputLayerDefinition, QgsProject


@pytest.fixture
def project(root, tmp_path, toolbox):
    shutil.copytree(root / "examples", tmp_path / "moved")
    project = QgsProject.instance()
    assert project.read(str(tmp_path / "moved" / "town.qgs"))
    toolbox.context.setProject(project)
    yield project
    project.clear()


def suggested(name):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"geonet:{name}")
    return {key: algorithm.parameterDefinition(key).defaultValueForGui() for key in ("POINTS", "OBSERVATIONS")}


def test_the_example_opens_ready_to_run_and_results_stack_in_order(project, toolbox, tmp_path, monkeypatch):
    from processing.gui.Postprocessing import handleAlgorithmResults

    monkeypatch.setattr("processing.gui.Postprocessing.iface", None, raising=False)  # the stand-in has no legend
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
    assert handleAlgorithmResults(QgsApplication.processingRegistry().algorithmById("geonet:adjust"), toolbox.context)
    order = [key for key in project.layerTreeRoot().findLayerIds() if key in results.values()]
    assert order == [results[f"OUTPUT_{name}"] for name in ("POINTS", "OBSERVATIONS", "ELLIPSES")]
    project.layerTreeRoot().insertLayer(0, project.mapLayer(results["OUTPUT_POINTS"]))
    assert suggested("adjust") == suggested("checktraverses") == layers  # never the results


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
