"""Which CRSs are computed in, and in what unit."""

import os
import socket

import pytest
from processes import qgis_process
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsGeometry, QgsProject
from sheets import csv_rows
from toolbox import RunError, memory_layer


def polar(toolbox, crs, place, **fields):
    """The point 1200 units east of `place`."""
    points = memory_layer("Point", [{"id": "A", "shape": "POINT({} {})".format(*place)}], crs)
    sights = memory_layer("None", [{"station": "A", "target": "B", "azimuth": 90.0, "distance": 1200.0, **fields}])
    return toolbox.run("adjust", POINTS=points, OBSERVATIONS=sights, OUTPUT_POINTS="memory:")["OUTPUT_POINTS"]


@pytest.mark.parametrize(
    ("crs", "place", "message"),
    [
        ("EPSG:4326", (15, 50), "not a map grid"),
        ("EPSG:3857", (1.6e6, 6.4e6), "scale"),
        ("EPSG:3857", (1.6e6, 1e4), "distorts angles"),
        ("EPSG:5513", (1043000, 743000), "axes"),
        ("EPSG:2048", (50000, 3750000), "axes"),
    ],
)
def test_unfit(toolbox, crs, place, message):
    with pytest.raises(RunError, match=f"{message}.*Reproject"):
        polar(toolbox, crs, place)


@pytest.mark.parametrize(
    ("crs", "place", "fields", "length"),
    [
        ("EPSG:5514", (-743000, -1043000), {}, 1200),
        ("EPSG:31467", (3.5e6, 5.5e6), {}, 1200),
        ("EPSG:2263", (1e6, 2e5), {}, 1200),
        ("EPSG:2263", (1e6, 2e5), {"len_unit": "m"}, 3937),
        ("", (10, 20), {}, 1200),
    ],
)
def test_fit(toolbox, crs, place, fields, length):
    output = polar(toolbox, crs, place, **fields)
    point = toolbox.by_id(output)["B"]
    assert (point["e"], point["n"]) == pytest.approx((place[0] + length, place[1]), abs=1e-5, rel=0)
    assert toolbox.layer(output).crs().authid() == crs


def test_lines_in_another_crs_snap_to_the_points(toolbox):
    line = QgsGeometry.fromWkt("LINESTRING(500000 5000000, 500100 5000000)")
    systems = map(QgsCoordinateReferenceSystem, ("EPSG:32635", "EPSG:4326"))
    line.transform(QgsCoordinateTransform(*systems, QgsProject.instance()))
    result = toolbox.run(
        "adjust",
        POINTS=memory_layer("Point", [{"id": "A", "shape": "POINT(500000 5000000)"}]),
        OBSERVATIONS=memory_layer("LineString", [{"az": 90.0, "dist": 99.0, "shape": line.asWkt()}], "EPSG:4326"),
        OUTPUT_POINTS="memory:",
    )
    assert toolbox.by_id(result["OUTPUT_POINTS"])["N1"]["e"] == pytest.approx(500099, abs=1e-6)
    assert "transformed from EPSG:4326" in " ".join(toolbox.feedback.notes)
    assert not any("datum" in warning for warning in toolbox.feedback.warnings)


def test_a_grid_needs_no_way_to_wgs84(tmp_path):
    """As on a laptop in the field: PROJ is set to fetch datum grids, and cannot connect."""
    (tmp_path / "points.csv").write_text("id,e,n\nA,1000000,200000\n")
    (tmp_path / "sights.csv").write_text("station,target,azimuth,distance\nA,B,90,1200\n")
    given = {"POINTS": "points.csv", "OBSERVATIONS": "sights.csv", "CRS": "EPSG:2263", "OUTPUT_POINTS": "adjusted.csv"}
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        offline = {"PROJ_NETWORK": "ON", "PROJ_NETWORK_ENDPOINT": "http://{}:{}".format(*deaf.getsockname())}
        qgis_process("adjust", given, cwd=tmp_path, env={**os.environ, **offline})
    eastings = [float(row["e"]) for row in csv_rows(tmp_path / "adjusted.csv")]
    assert eastings == pytest.approx([1000000, 1001200], abs=1e-5, rel=0)


@pytest.mark.parametrize(("crs", "east", "warned"), [("EPSG:5563", 5500000, True), ("EPSG:32635", 500000, False)])
def test_design_points_on_another_datum_draw_a_warning(toolbox, crs, east, warned):
    line = {"shape": f"LINESTRING({east} 5540000, {east + 200} 5540000)"}
    design = memory_layer("Point", [{"id": "K", "shape": "POINT(27.001 50)"}], "EPSG:4326")
    toolbox.run("stakeout", DESIGN_POINTS=design, BASE_LINES=memory_layer("LineString", [line], crs), OUTPUT="memory:")
    assert any("a metre or more" in warning for warning in toolbox.feedback.warnings) == warned
