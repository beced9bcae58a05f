"""The CRS, unit and scale in which the planning algorithms compute."""

import math

import numpy as np
import pytest
from drawn_lines import point_row, points_of, wkt
from plans import BASE_LINE, CORNERS, STAR, stake
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCoordinateTransformContext, QgsGeometry
from toolbox import RunError, memory_layer

UTM, US_FOOT, ORIGIN = "EPSG:32635", 1200 / 3937, np.zeros(2)
ENDS = dict(zip("AB", BASE_LINE))


def in_crs(crs, geometry, rows):
    """A layer of rows that are drawn in UTM."""
    systems = map(QgsCoordinateReferenceSystem, (UTM, crs))
    transform = QgsCoordinateTransform(*systems, QgsCoordinateTransformContext())
    shapes = [QgsGeometry.fromWkt(row["shape"]) for row in rows]
    for shape in shapes:
        shape.transform(transform)
    return memory_layer(geometry, [{**row, "shape": shape.asWkt()} for row, shape in zip(rows, shapes)], crs)


def points_in(crs, places, **fields):
    return in_crs(crs, "Point", [point_row(name, place, **fields) for name, place in places.items()])


def lines_in(crs, lines):
    return in_crs(crs, "LineString", [{"shape": wkt(line)} for line in lines])


def local_lines(lines, **fields):
    return memory_layer("LineString", [{"shape": wkt(line, ORIGIN), **fields} for line in lines], "")


@pytest.mark.parametrize(
    ("known", "bases", "design"),
    [
        (UTM, UTM, "EPSG:32636"),
        (UTM, "EPSG:32636", "EPSG:4326"),
        (None, UTM, "EPSG:32636"),
        ("EPSG:4326", UTM, "EPSG:32636"),
        ("EPSG:4326", "EPSG:4326", UTM),
    ],
)
def test_stakeout_computes_on_the_grid_of_the_control(toolbox, known, bases, design):
    layers = {"DESIGN_POINTS": points_in(design, {"P": (60, 80)}), "BASE_LINES": lines_in(bases, [BASE_LINE])}
    row = stake(toolbox, {}, **layers, POINTS=known and points_in(known, ENDS))["P"]
    assert (row["distance"], row["azimuth"]) == pytest.approx((100, math.degrees(math.atan(3 / 4))), abs=1e-5)
    assert toolbox.layer(toolbox.result["OUTPUT"]).crs().authid() == UTM


def test_stakeout_needs_some_map_grid(toolbox):
    layers = {
        "DESIGN_POINTS": points_in("EPSG:4326", {"P": (60, 80)}),
        "BASE_LINES": lines_in("EPSG:4326", [BASE_LINE]),
    }
    with pytest.raises(RunError, match="not a map grid"):
        stake(toolbox, {}, **layers)


@pytest.mark.parametrize(("known", "lines"), [(UTM, "EPSG:32636"), (UTM, "EPSG:4326"), ("EPSG:4326", UTM)])
def test_node_weights_are_computed_on_the_first_map_grid(toolbox, known, lines):
    result = toolbox.run("nodeweights", POINTS=points_in(known, CORNERS), LINES=lines_in(lines, STAR), OUTPUT="memory:")
    assert result["WEAKEST_SD"] == pytest.approx(2 / math.sqrt(1 + 1 / 2 + 1 / 4))


def test_a_resection_map_of_geographic_control_takes_the_chosen_grid(toolbox, tmp_path):
    best = [
        toolbox.run(
            "resectionmap",
            POINTS=points_in(crs, CORNERS),
            CRS=UTM,
            CELL_SIZE=97,
            OUTPUT=str(tmp_path / f"{crs[5:]}.tif"),
        )["BEST_MM"]
        for crs in (UTM, "EPSG:4326")
    ]
    assert best[1] == pytest.approx(best[0], rel=1e-5)


@pytest.mark.parametrize(("known", "lines"), [({"len_unit": "usft"}, {}), ({}, {"len_unit": "usft"})])
def test_node_weights_take_the_stated_unit(toolbox, known, lines):
    layers = {"POINTS": points_of(CORNERS, "", ORIGIN, **known), "LINES": local_lines(STAR, **lines)}
    result = toolbox.run("nodeweights", **layers, LENGTH_UNIT=1, OUTPUT="memory:")
    assert result["WEAKEST_SD"] == pytest.approx(2 * math.sqrt(US_FOOT / 1.75))
    assert not toolbox.feedback.warnings


def local_stakeout(toolbox, **units):
    fields = {name: {"len_unit": units[name]} if name in units else {} for name in ("known", "bases", "design")}
    layers = {
        "POINTS": points_of(ENDS, "", ORIGIN, **fields["known"]),
        "BASE_LINES": local_lines([BASE_LINE], **fields["bases"]),
        "DESIGN_POINTS": points_of({"P": (60, 80)}, "", ORIGIN, **fields["design"]),
    }
    return stake(toolbox, {}, **layers, SD_DIST_MM=0, SD_DIST_PPM=0, SD_ANGLE=10)["P"]


@pytest.mark.parametrize("layer", ["known", "bases", "design"])
def test_stakeout_takes_the_unit_that_any_layer_states(toolbox, layer):
    row = local_stakeout(toolbox, **{layer: "usft"})
    assert (row["distance"], row["len_unit"]) == (pytest.approx(100), "usft")
    assert row["sd"] == pytest.approx(100 * US_FOOT * 10 / 206.264806)
    assert not toolbox.feedback.warnings


def test_layers_that_state_different_units_are_refused(toolbox):
    with pytest.raises(RunError, match=r"different units \(Control points: usft; Design points: m\)"):
        local_stakeout(toolbox, known="usft", design="m")


# On the central meridian at 1,500 m the factor is 0.9996 × 6371 ÷ 6372.5 = 0.999365, which makes 64 mm in 100 m.
@pytest.mark.parametrize(
    "layers",
    [
        lambda: {"POINTS": points_of(ENDS, h=1500.0), "DESIGN_POINTS": points_of({"P": (60, 80)}, h=3.2)},
        lambda: {"DESIGN_POINTS": points_of({"P": (60, 80)}, elevation=1500.0)},
        lambda: {
            "DESIGN_POINTS": points_in("PROJ:+proj=utm +zone=35 +datum=WGS84 +units=ft", {"P": (60, 80)}, h=4921.26)
        },
        lambda: {"DESIGN_POINTS": memory_layer("PointZ", [{"shape": "PointZ (500060 5500080 1500)"}])},
    ],
)
def test_the_warning_of_scale_counts_the_height(toolbox, layers):
    stake(toolbox, {}, **layers())
    warning = toolbox.feedback.warnings[0]
    assert "at a height of 1500 m, they differ by up to 64 mm. Give the combined scale factor, 0.999365" in warning
    assert "scale must still be applied" in toolbox.result["VERDICT"]


def test_a_factor_that_leaves_out_the_height_is_warned_of(toolbox):
    known = points_of(ENDS, h=1500.0)
    stake(toolbox, {"P": (60, 80)}, POINTS=known, SCALE_FACTOR=0.9996)
    assert "height of 1500 m it is 0.999365" in toolbox.feedback.warnings[0]
    assert toolbox.result["VERDICT"].endswith("Check the scale factor.")
    for factor in (0.999365, 1):
        stake(toolbox, {"P": (60, 80)}, POINTS=known, SCALE_FACTOR=factor)
        assert not toolbox.feedback.warnings


def test_a_design_field_that_holds_no_heights_does_not_stop_the_run(toolbox):
    row = stake(toolbox, {}, DESIGN_POINTS=points_of({"P": (60, 80)}, level="ground floor"))["P"]
    assert (row["distance"], row["level"]) == (pytest.approx(100), "ground floor")
