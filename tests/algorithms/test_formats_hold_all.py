"""An output holds every letter and figure, or the run says what its format cannot hold."""

import locale

import pytest
from disks import sql
from drawn_lines import wkt
from qgis.core import QgsFeature, QgsGeometry, QgsProcessingOutputLayerDefinition, QgsVectorLayer
from toolbox import RunError, memory_layer, spatialite_table, table_layers

LINE = wkt([(0, 0), (200, 20), (400, 0)])


def polar(name):
    return table_layers([{"id": "A", "e": 0.0, "n": 0.0}], [{"station": "A", "target": name, "az": 9.0, "dist": 9.0}])


@pytest.mark.parametrize("suffix", ["shp", "csv", "gpkg", "xlsx", "geojson"])
@pytest.mark.parametrize("encoding", ["windows-1252", "ISO-8859-1", "System"])
def test_names_outside_the_code_page(toolbox, tmp_path, monkeypatch, suffix, encoding):
    monkeypatch.setattr(locale, "getpreferredencoding", lambda _=True: "cp1252")
    toolbox.context.setDefaultEncoding(encoding)
    output = toolbox.run("adjust", **polar("Вежа"), OUTPUT_POINTS=str(tmp_path / f"a.{suffix}"))["OUTPUT_POINTS"]
    assert [row["id"] for row in QgsVectorLayer(output).getFeatures()] == ["A", "Вежа"]


def test_a_chosen_encoding_that_has_the_letters_is_used(toolbox, tmp_path):
    output = QgsProcessingOutputLayerDefinition(str(tmp_path / "a.csv"))
    output.createOptions = {"fileEncoding": "windows-1251"}
    toolbox.run("adjust", **polar("Вежа"), OUTPUT_POINTS=output)
    assert "Вежа".encode("cp1251") in (tmp_path / "a.csv").read_bytes()


@pytest.mark.parametrize("suffix", ["shp", "tab"])
def test_a_text_of_254_bytes_is_whole_and_a_longer_one_is_refused(toolbox, tmp_path, suffix):
    toolbox.context.setDefaultEncoding("UTF-8")
    name = "Ж" * 127 if suffix == "shp" else "x" * 254
    path = str(tmp_path / f"a.{suffix}")
    toolbox.run("adjust", **polar(name), OUTPUT_POINTS=path)
    with pytest.raises(RunError, match=r"row 2.*“id” takes 255 bytes.*254.*GeoPackage"):
        toolbox.run("adjust", **polar(name + "1"), OUTPUT_POINTS=path)
    assert name in toolbox.by_id(path)


def test_the_users_own_fields_in_a_shapefile(toolbox, tmp_path):
    fields = "field=код:string(3)&field=довжина_ходу:double(10,0)&field=довжина_сторони:long"
    lines = QgsVectorLayer(f"LineString?crs=EPSG:32635&{fields}", "lines", "memory")
    feature = QgsFeature(lines.fields())
    feature.setAttributes(["Хід", 400.125, 2**40])
    feature.setGeometry(QgsGeometry.fromWkt(LINE))
    assert lines.dataProvider().addFeature(feature)
    toolbox.context.setDefaultEncoding("UTF-8")
    layer = toolbox.layer(toolbox.run("bendiness", TRAVERSES=lines, OUTPUT=str(tmp_path / "a.shp"))["OUTPUT"])
    assert next(layer.getFeatures()).attributes()[:3] == ["Хід", 400.125, 2**40]
    assert [field.displayName()[:9] for field in layer.fields()][:3] == ["код", "довжина_х", "довжина_с"]


def test_a_long_text_of_the_users_own_is_refused_too(toolbox, tmp_path):
    lines = memory_layer("LineString", [{"shape": LINE, "remark": "Ж" * 200}])
    toolbox.context.setDefaultEncoding("UTF-8")
    with pytest.raises(RunError, match="“remark” takes 400 bytes"):
        toolbox.run("bendiness", TRAVERSES=lines, OUTPUT=str(tmp_path / "a.shp"))


def test_spatialite_takes_yes_and_no_as_1_and_0(toolbox, tmp_path):
    path = tmp_path / "a.sqlite"
    lines = memory_layer("LineString", [{"shape": LINE, "mine": False}, {"shape": LINE}])
    toolbox.run("bendiness", TRAVERSES=lines, OUTPUT=spatialite_table(path, "bends"))
    assert sql(path, "select mine, stretched from bends") == [(0, 1), (None, 1)]
