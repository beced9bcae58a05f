"""Layers as they are on the desktop: filtered, selected, edited, and changing while a run reads them."""

import math

import pytest
from drawn_lines import layer_of, point_row, wkt
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsGeometry,
    QgsPoint,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
    QgsVectorLayerUtils,
)
from qgis.PyQt.QtCore import QUrl
from sheets import NAMES, adjusted, sights, text_of, write_job, write_workbook
from toolbox import Feedback, RunError, memory_layer

from geonet.algorithms.gis.compat import new_field

HEADER = ("station", "target", "direction", "distance", "day")


def delimited(path, geometry="geomType=none"):
    address = f"{QUrl.fromLocalFile(str(path)).toString()}?type=csv&detectTypes=yes&{geometry}"
    return QgsVectorLayer(address, "book", "delimitedtext")


def selection(toolbox, layer, ids):
    toolbox.context.temporaryLayerStore().addMapLayer(layer)
    layer.selectByIds(ids)
    return QgsProcessingFeatureSourceDefinition(layer.id(), True)


NUMBERED = {"A": "1", "B": "2", "C": "3", "D": "4"}
BOOK = [("9", "8", 0.5, 1.5, 2), *((NUMBERED.get(a, a), NUMBERED.get(b, b), *rest, 1) for a, b, *rest in sights())]


def typed_text(folder):
    (folder / "days.csv").write_text(text_of([HEADER, *BOOK]))
    return delimited(folder / "days.csv")


def typed_by_csvt(folder):
    (folder / "days.csv").write_text(text_of([HEADER, BOOK[0], (), *BOOK[1:]]))
    (folder / "days.csvt").write_text("Real,Real,Real,Real,Integer\n")
    return QgsVectorLayer(str(folder / "days.csv"))


def typed_workbook(folder):
    shown = {"007": (7, 0), "1.10": (1.1, 1)}
    rows = [(*(shown.get(name, float(name)) for name in row[:2]), *row[2:]) for row in BOOK]
    return QgsVectorLayer(str(write_workbook(folder / "days.xlsx", {"book": [HEADER, *rows]}, ["000", "0.00"])))


@pytest.mark.parametrize("load", [typed_text, typed_by_csvt, typed_workbook])
@pytest.mark.parametrize("narrowing", ["filter", "selection", "filter and virtual field"])
def test_names_stay_as_they_are_written(toolbox, tmp_path, load, narrowing):
    control = tmp_path / "control.csv"
    write_job(tmp_path)
    control.write_text(control.read_text().translate(str.maketrans(NUMBERED)))
    book = load(tmp_path)
    assert book.fields().field("target").isNumeric()
    if "virtual" in narrowing:
        book.addExpressionField("1", new_field("mine", int))
    if narrowing == "selection":
        book = selection(toolbox, book, [row.id() for row in book.getFeatures('"day" = 1')])
    else:
        assert book.setSubsetString('"day" = 1')
    points = toolbox.run("adjust", POINTS=str(control), OBSERVATIONS=book, OUTPUT_POINTS="memory:")["OUTPUT_POINTS"]
    assert set(toolbox.by_id(points)) == {NUMBERED.get(name, name) for name in NAMES}


def test_an_unsaved_cell_comes_before_the_file(toolbox, tmp_path):
    job = write_job(tmp_path)
    book = QgsVectorLayer(job["OBSERVATIONS"])
    book.startEditing()
    book.changeAttributeValue(2, book.fields().indexOf("distance"), "230")
    assert adjusted(toolbox, **job)[0] < 1e-4 < 0.5 < adjusted(toolbox, **{**job, "OBSERVATIONS": book})[0]
    book.rollBack()


def test_the_names_of_drawn_lines_stay_as_they_are_written(toolbox, tmp_path):
    (tmp_path / "bases.csv").write_text('wkt,station,target\n"LINESTRING(0 0, 0 200)",007,1.10\n')
    design = memory_layer("Point", [{"id": "P", "shape": "POINT(10 20)"}], "")
    bases = delimited(tmp_path / "bases.csv", "wktField=wkt")
    (row,) = toolbox.rows(toolbox.run("stakeout", DESIGN_POINTS=design, BASE_LINES=bases, OUTPUT="memory:")["OUTPUT"])
    assert {row["station"], row["backsight"]} == {"007", "1.10"}


def test_selected_rows_are_numbered_in_the_order_of_the_table(toolbox):
    rows = [{"station": "A", "target": f"N{row}", "azimuth": float(row), "distance": 50.0} for row in range(1, 241)]
    chosen = selection(toolbox, memory_layer("None", rows), list(range(2, 241, 2)))
    control = memory_layer("None", [{"id": "A", "e": 0.0, "n": 0.0}])
    results = toolbox.run(
        "adjust", POINTS=control, OBSERVATIONS=chosen, OUTPUT_POINTS="memory:", OUTPUT_OBSERVATIONS="memory:"
    )
    numbered = {row["target"]: row["row"] for row in toolbox.rows(results["OUTPUT_OBSERVATIONS"])}
    assert numbered == {f"N{2 * row}": row for row in range(1, 121)}


@pytest.mark.parametrize("change", ["selection", "rows", "fields", "removal"])
def test_a_run_sees_the_layer_as_it_was_at_the_start(toolbox, change):
    design = memory_layer("Point", [point_row(f"P{k}", (k, 20), remark=f"at P{k}") for k in range(9)])
    parameters = {"DESIGN_POINTS": selection(toolbox, design, [1, 2, 3]), "BASE_LINES": layer_of([(0, 0), (100, 0)])}
    algorithm, feedback = QgsApplication.processingRegistry().createAlgorithmById("geonet:stakeout"), Feedback()
    parameters["OUTPUT"] = "memory:"
    assert algorithm.prepare(parameters, toolbox.context, feedback)
    {
        "selection": lambda: design.selectByIds([4, 5]),
        "rows": lambda: design.dataProvider().deleteFeatures([1]),
        "fields": lambda: design.dataProvider().deleteAttributes([0]) and design.updateFields(),
        "removal": lambda: toolbox.context.temporaryLayerStore().removeMapLayer(design),
    }[change]()
    results = algorithm.runPrepared(parameters, toolbox.context, feedback)
    algorithm.postProcess(toolbox.context, feedback)
    assert [(row["id"], row["remark"]) for row in toolbox.rows(results["OUTPUT"])] == [
        (f"P{k}", f"at P{k}") for k in range(3)
    ]


@pytest.mark.parametrize("output", ["memory:", "out.gpkg", "out.shp"])
def test_a_feature_that_is_not_yet_saved(toolbox, tmp_path, output):
    first = {"type": "LineString", "coordinates": [[500000, 5500000], [500200, 5500020], [500400, 5500000]]}
    given = f'{{"type": "Feature", "properties": {{"name": "T1"}}, "geometry": {first}}}'.replace("'", '"')
    gdal.VectorTranslate(str(tmp_path / "plan.gpkg"), given, format="GPKG", dstSRS="EPSG:32635", reproject=False)
    layer = QgsVectorLayer(str(tmp_path / "plan.gpkg"))
    layer.startEditing()
    drawn = QgsGeometry.fromWkt(wkt([(0, 900), (200, 920), (400, 900)]))
    layer.addFeature(QgsVectorLayerUtils.createFeature(layer, drawn, {layer.fields().lookupField("name"): "T2"}))
    results = toolbox.run("traverseaccuracy", TRAVERSES=layer, OUTPUT=output.replace("out", str(tmp_path / "out")))
    layer.rollBack()
    assert {row["name"]: row["in_fid"] for row in toolbox.rows(results["OUTPUT"])} == {"T1": 1, "T2": None}


def marks(height, control):
    layer = memory_layer("PointZ", [{"id": "BM1", "control": control, "shape": "POINT Z(500000 5500000 1)"}])
    layer.dataProvider().changeGeometryValues({1: QgsGeometry(QgsPoint(500000, 5500000, height))})
    return layer


SIGHT = [{"station": "BM1", "target": "P", "azimuth": 90.0, "distance": 10.0, "dh": 1.0}]


@pytest.mark.parametrize("height", [-3.4028234663852886e38, 1.7976931348623157e308, math.inf])
def test_a_z_that_stands_for_no_data_is_refused_as_control_and_dropped_as_a_rough_height(toolbox, height):
    with pytest.raises(RunError, match=r"row 1 \(BM1\).*no data"):
        toolbox.run("closure", POINTS=marks(height, "enh"), OBSERVATIONS=memory_layer("None", SIGHT), OUTPUT="memory:")
    in_plan = memory_layer("None", [{**SIGHT[0], "dh": None}])
    results = toolbox.run("adjust", POINTS=marks(height, "en"), OBSERVATIONS=in_plan, OUTPUT_POINTS="memory:")
    assert [row["h"] for row in toolbox.rows(results["OUTPUT_POINTS"])] == [None, None]
    assert "no data" in " ".join(toolbox.feedback.warnings)


@pytest.mark.parametrize(("height", "warned"), [(-9999, True), (-32768, True), (-430, False)])
def test_a_height_that_may_stand_for_no_data_draws_a_warning(toolbox, height, warned):
    toolbox.run(
        "adjust", POINTS=marks(height, "enh"), OBSERVATIONS=memory_layer("None", SIGHT), OUTPUT_POINTS="memory:"
    )
    assert ("no data" in " ".join(toolbox.feedback.warnings)) == warned
