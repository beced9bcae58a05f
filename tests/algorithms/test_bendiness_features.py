"""Odd features, CRSs and attributes, in both algorithms that read drawn lines."""

import numpy as np
import pytest
from drawn_lines import layer_of, nearly, rows_of, values_of, wandering, wkt
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QDate
from toolbox import RunError, memory_layer

LINE = np.array([(0, 0), (300, 40), (500, -30), (900, 0)])
PLAIN = "0 0, 300 40, 500 -30, 900 0"
BOTH = pytest.mark.parametrize("algorithm", ["bendiness", "traverseaccuracy"])


def local(geometry, *shapes):
    return memory_layer(geometry, [{"shape": shape} for shape in shapes], crs="")


@BOTH
@pytest.mark.parametrize(
    ("geometry", "shape"),
    [
        ("LineString", "LineString (0 0, 0 0, 300 40, 300.0002 40, 500 -30, 900 0, 900 0)"),
        ("MultiLineString", "MultiLineString ((0 0, 300 40), (300 40, 500 -30, 900 0))"),
        ("CompoundCurve", f"CompoundCurve (({PLAIN}))"),
        ("LineStringZM", "LineStringZM (0 0 5 1, 300 40 90 2, 500 -30 0 3, 900 0 400 4)"),
    ],
)
def test_other_ways_to_draw_the_same_line(toolbox, algorithm, geometry, shape):
    (plain,) = rows_of(toolbox, algorithm, local("LineString", f"LineString ({PLAIN})"))
    layer = local(geometry, shape)
    (row,) = rows_of(toolbox, algorithm, layer)
    assert values_of(row, "note") == values_of(plain, "note")
    assert row["shape"].asWkt() == next(layer.getFeatures()).geometry().asWkt()


@BOTH
def test_bad_features_get_a_reason_and_do_not_stop_the_good_one(toolbox, algorithm, tmp_path):
    shapes = {
        "no geometry": None,
        "separate parts": "MultiCurve ((0 0, 100 0), (200 0, 300 0))",
        "arcs": "MultiCurve (CircularString (0 0, 100 30, 200 0))",
        "no length": "MultiCurve ((5 5, 5 5))",
        "no valid coordinates": "MultiCurve ((0 0, 1e300 5))",
    }
    layer = local("MultiCurve", *shapes.values(), f"MultiCurve (({PLAIN}))")
    outputs = {"OUTPUT": "memory:", "OUTPUT_VERTICES": "memory:", "OUTPUT_REPORT": str(tmp_path / "report.html")}
    result = toolbox.run(algorithm, TRAVERSES=layer, **outputs)
    rows = toolbox.rows(result["OUTPUT"])
    for number, (reason, row) in enumerate(zip(shapes, rows), 1):
        assert reason in row["note"]
        assert row["n_sides"] is None
        assert any(f"row {number}" in text and reason in text for text in toolbox.feedback.warnings)
    assert (rows[-1]["n_sides"], result["COUNT"], result["SKIPPED"], result["FAILED"]) == (3, 1, 5, 0)
    assert toolbox.run(algorithm, TRAVERSES=local("MultiCurve", shapes["arcs"]), **outputs)["COUNT"] == 0


def test_a_loop_is_not_tested_and_a_single_side_is_stretched(toolbox):
    loop, single, doubled = rows_of(
        toolbox, "bendiness", layer_of([*LINE, LINE[0]], LINE[:2], [(0, 0), (9, 0), (4, 0)])
    )
    assert loop["stretched"] is None
    assert "closed loop" in loop["note"]
    assert single["stretched"]
    assert (doubled["stretched"], doubled["alpha_max"]) == (False, 180)


@BOTH
def test_a_crs_in_feet_gives_metres_and_draws_in_feet(toolbox, algorithm):
    origin = np.array([1_000_000.0, 200_000.0])
    feet = memory_layer("LineString", [{"shape": wkt(LINE * 3937 / 1200, origin)}], crs="EPSG:2263")
    (row,), (metric,) = rows_of(toolbox, algorithm, feet), rows_of(toolbox, algorithm, layer_of(LINE))
    assert values_of(row) == nearly(values_of(metric), rel=1e-9)
    (plane,) = rows_of(toolbox, algorithm, local("LineString", wkt(LINE * 3937 / 1200)), LENGTH_UNIT=3)
    assert values_of(plane) == nearly(values_of(metric), rel=1e-9)
    last = rows_of(toolbox, algorithm, feet, "OUTPUT_VERTICES")[-1]["shape"].asPoint()
    assert list(last) == pytest.approx(origin + LINE[-1] * 3937 / 1200, abs=1e-6)


@BOTH
@pytest.mark.parametrize(
    ("crs", "origin", "message"),
    [("EPSG:4326", (24, 49), "not a map grid"), ("EPSG:3857", (2.7e6, 6.4e6), "too far from 1")],
)
def test_an_unfit_crs_is_refused(toolbox, algorithm, crs, origin, message):
    with pytest.raises(RunError, match=message):
        rows_of(toolbox, algorithm, memory_layer("LineString", [{"shape": wkt(LINE / 1e4, origin)}], crs))


def test_a_line_far_outside_the_zone_is_left_out_alone(toolbox):
    stray, good = rows_of(toolbox, "bendiness", layer_of(LINE + np.array([2_000_000, 0]), LINE))
    assert "too far from 1" in stray["note"]
    assert good["n_sides"] == 3


@BOTH
@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_attributes_are_kept_when_their_names_clash(toolbox, algorithm, suffix, tmp_path):
    cells = {"fid": 7, "Note": "mine", "in_note": "too", "geom": 1.5, "surveyed_by_a": "A", "surveyed_by_b": "B"}
    layer = memory_layer("LineString", [{**cells, "shape": wkt(LINE)}] * 2)
    outputs = {name: str(tmp_path / f"{name}.{suffix}") for name in ("OUTPUT", "OUTPUT_VERTICES")}
    toolbox.run(algorithm, TRAVERSES=layer, **outputs)
    rows, vertices = (toolbox.rows(path) for path in outputs.values())
    assert (len(rows), len(vertices)) == (2, 8)
    assert (rows[1]["in_fid"], rows[1]["in_Note2"], rows[1]["in_note"], rows[1]["note"]) == (7, "mine", "too", None)
    assert all(cell in list(values_of(vertices[-1]).values()) for cell in cells.values())


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_attributes_keep_their_types(toolbox, tmp_path, suffix):
    properties = '{"day": "2020-01-02", "big": 12345678901234, "crew": ["Ola", "Jan"], "more": {"a": 1}}'
    geometry = '{"type": "LineString", "coordinates": [[500000, 5500000], [500100, 5500000]]}'
    (tmp_path / "in.geojson").write_text(
        '{"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "EPSG:32635"}}, "features": '
        f'[{{"type": "Feature", "properties": {properties}, "geometry": {geometry}}}]}}'
    )
    layer = QgsVectorLayer(str(tmp_path / "in.geojson"))
    (row,) = toolbox.rows(toolbox.run("bendiness", TRAVERSES=layer, OUTPUT=str(tmp_path / f"out.{suffix}"))["OUTPUT"])
    assert (row["day"], row["big"], row["crew"]) == (QDate(2020, 1, 2), 12345678901234, '["Ola", "Jan"]')


@BOTH
def test_users_text_stays_text_and_stations_keep_their_names(toolbox, algorithm, tmp_path):
    layer = memory_layer("LineString", [{"name": "=1+<b>", "stations": "A; <i>; C; D", "shape": wkt(LINE)}])
    report, sheet = tmp_path / "report.html", tmp_path / "out.csv"
    result = toolbox.run(
        algorithm, TRAVERSES=layer, OUTPUT=str(sheet), OUTPUT_VERTICES="memory:", OUTPUT_REPORT=str(report)
    )
    page = report.read_text(encoding="utf-8")
    assert "=1+&lt;b&gt;" in page
    assert "&lt;i&gt;" in page
    assert "<b>" not in page
    assert "'=1+<b>" in sheet.read_text(encoding="utf-8")
    assert [row["station"] for row in toolbox.rows(result["OUTPUT_VERTICES"])] == ["A", "<i>", "C", "D"]


@BOTH
def test_the_report_stops_growing(toolbox, algorithm, tmp_path):
    sizes = []
    for count in (250, 750):
        report = tmp_path / f"{count}.html"
        rows_of(toolbox, algorithm, layer_of(*[wandering(1)] * count), OUTPUT_REPORT=str(report))
        sizes.append(report.stat().st_size)
    assert sizes[1] < 1.01 * sizes[0] < 300_000


@BOTH
def test_inputs_that_cannot_serve(toolbox, algorithm):
    with pytest.raises(RunError, match="line layer"):
        rows_of(toolbox, algorithm, local("Point", "Point (0 0)"))
    with pytest.raises(RunError, match="angle must be above zero"):
        rows_of(toolbox, algorithm, layer_of(LINE), SD_ANGLE=0)
    with pytest.raises(RunError, match="distance must be above zero"):
        rows_of(toolbox, algorithm, layer_of(LINE), SD_DIST_MM=0, SD_DIST_PPM=0)
