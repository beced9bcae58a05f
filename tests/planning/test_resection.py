"""Resection errors against the table, simulation and `adjust`; and the raster as it is written."""

import math

import numpy as np
import pytest
from drawn_lines import SITE, points_of
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingOutputLayerDefinition, QgsProject, QgsRasterLayer
from surveys import Survey, read_table
from toolbox import Feedback, RunError, memory_layer

from geonet.geonet_plugin.adjustment.adjust import adjust
from geonet.geonet_plugin.adjustment.settings import Scale, Settings
from geonet.geonet_plugin.network.units import ARCSECOND, US_FOOT
from geonet.geonet_plugin.planning.resection import Resection

THREE = {"A": (0, 1000), "B": (1000, 1000), "C": (1000, 0)}
FOUR = {**THREE, "D": (1200, -900)}
# The number of targets and the angles; none means a round of directions.
SCHEMES = [
    (3, []),
    (5, []),
    (3, [(0, 1), (1, 2)]),
    (4, [(0, 1), (2, 3)]),
    (5, [(0, 1), (1, 2), (2, 3), (3, 4), (4, 0)]),
]


def extent(west, east, south, north, origin=SITE):
    return ",".join(str(value) for value in np.array([west, east, south, north]) + np.repeat(origin, 2))


class Map:
    def __init__(self, toolbox, folder, control, **parameters):
        layer = points_of(control) if isinstance(control, dict) else control
        outputs = {"OUTPUT": str(folder / "map.tif"), "OUTPUT_CIRCLES": "memory:"}
        self.result = toolbox.run("resectionmap", POINTS=layer, **{**outputs, **parameters})
        self.circles = toolbox.rows(self.result["OUTPUT_CIRCLES"])
        dataset = gdal.Open(self.result["OUTPUT"])
        band = dataset.GetRasterBand(1)
        cells = np.frombuffer(band.ReadRaster(), np.float32).reshape(band.YSize, band.XSize)
        self.errors = np.where(cells == band.GetNoDataValue(), np.nan, cells)
        self.west, self.cell, _, self.north, _, _ = dataset.GetGeoTransform()

    def at(self, east, north):
        east, north = SITE + np.array([east, north])
        return self.errors[int((self.north - north) // self.cell), int((east - self.west) // self.cell)]


@pytest.mark.parametrize("row", read_table("stakeout-resection"))
def test_table_of_resections(toolbox, tmp_path, row):
    control = {name: np.array(row[f"{name}_xy_m"].split(), float)[::-1] for name in "ABCD" if row[f"{name}_xy_m"]}
    east, north = float(row["P_y_m"]), float(row["P_x_m"])
    window = {"EXTENT": extent(east - 301, east + 3, north - 5, north + 401), "CELL_SIZE": 2}
    angles = "A,B; C,D" if "D" in control else ""
    found = Map(toolbox, tmp_path, control, METHOD=1, ANGLES=angles, SD_ANGLE=row["m_beta_arcsec"], **window)
    assert found.at(east, north) == pytest.approx(float(row["M_mm"]), rel=1e-4)


def layout(count, seed):
    """Simulated targets all round the origin, which is the new point, as east + i·north."""
    random = np.random.default_rng(seed)
    turns = (np.arange(count) + random.uniform(-0.3, 0.3, count)) / count
    return random.uniform(200, 1500, count) * np.exp(2j * np.pi * turns)


@pytest.mark.parametrize(("count", "angles"), SCHEMES)
def test_errors_match_simulated_resections(count, angles):
    targets, runs, sd = layout(count, count + len(angles)), 40_000, 5 * ARCSECOND

    def values(unknowns):
        east, north, zero = unknowns.T[:, :, None]
        bearings = np.arctan2(targets.real - east, targets.imag - north)
        return np.column_stack([bearings[:, b] - bearings[:, a] for a, b in angles]) if angles else bearings - zero

    unknowns = np.zeros((runs, 3))
    measured = np.random.default_rng(0).normal(values(unknowns), sd)
    steps = 1e-3 * np.eye(3)[: 2 if angles else 3]
    for _ in range(2):
        slopes = np.stack([(values(unknowns + step) - values(unknowns - step)) / 2e-3 for step in steps], axis=1)
        right = slopes @ (measured - values(unknowns))[:, :, None]
        unknowns[:, : len(steps)] += np.linalg.solve(slopes @ slopes.transpose(0, 2, 1), right)[:, :, 0]
    predicted = Resection([], targets, angles, sd).position_error(np.zeros(1, complex))
    # Of 40,000 runs the SD is good to 0.35 % at worst.
    assert math.sqrt((unknowns[:, :2] ** 2).sum(axis=1).mean()) == pytest.approx(predicted[0], rel=0.012)


@pytest.mark.parametrize(("count", "angles"), SCHEMES)
@pytest.mark.parametrize("place", [0j, 130 - 90j, 2500 + 900j])
def test_errors_equal_those_of_adjust(count, angles, place):
    targets = layout(count, 7)
    truth = {name: (at.real, at.imag) for name, at in [*enumerate(targets), ("P", place)]}
    survey = Survey(truth).control(*range(count)).rough("P")
    for first, second in angles:
        survey.angle(first, "P", second, sd=4.0)
    survey.directions("P", *([] if angles else range(count)), sd=4.0)
    result = adjust(survey.network(), Settings(scale=Scale(1)))
    expected = math.hypot(*result.precision.sd[result.network.points.ids.index("P"), :2])
    found = Resection([], targets, angles, 4 * ARCSECOND).position_error(np.array([place]))
    assert found[0] == pytest.approx(expected, rel=1e-7)


@pytest.mark.parametrize("control", [THREE, {**THREE, "D": (0, 0)}])
@pytest.mark.parametrize("method", [0, 1])
def test_the_danger_circle_is_a_layer_and_has_no_data(toolbox, tmp_path, control, method):
    found = Map(toolbox, tmp_path, control, METHOD=method, CELL_SIZE=23)
    (circle,) = found.circles
    assert (circle["kind"], circle["radius"]) == ("circle", pytest.approx(500 * math.sqrt(2)))
    assert [circle["centre_e"], circle["centre_n"]] - SITE == pytest.approx([500, 500])
    assert circle["shape"].length() == pytest.approx(2 * math.pi * circle["radius"], rel=1e-4)
    ring = 500 + 500j + circle["radius"] * np.exp(1j * np.arange(50))
    assert np.isnan([found.at(at.real, at.imag) for at in ring]).all()
    assert 0 < found.result["NO_DATA"] == np.isnan(found.errors).sum() < 0.04 * found.errors.size
    assert found.result["BEST_MM"] == np.nanmin(found.errors)
    assert found.result["WITHIN_PERCENT"] == pytest.approx(100 * np.mean(found.errors <= 25))


def test_on_the_danger_curve_the_circles_of_position_touch(toolbox, tmp_path):
    found = Map(toolbox, tmp_path, FOUR, METHOD=1, ANGLES="A,B;C,D")
    assert {row["kind"] for row in found.circles} == {"curve"}
    vertices = np.array([(at.x(), at.y()) for row in found.circles for at in row["shape"].asPolyline()]) - SITE
    clear = [at for at in vertices[::10] if min(math.dist(at, target) for target in FOUR.values()) > 100]
    assert len(clear) > 50
    for at in clear:
        # The centres of the circles PAB and PCD, from P.
        arms = np.reshape(list(FOUR.values()), (2, 2, 2)) - at
        (a, b), (c, d) = (np.linalg.solve(2 * pair, (pair**2).sum(axis=1)) for pair in arms)
        assert abs(a * d - b * c) < 1e-3 * math.hypot(a, b) * math.hypot(c, d)
    inner = [at for at in clear if -500 < at[0] < 1500 and -1000 < at[1] < 1500]
    assert inner
    assert np.isnan([found.at(*at) for at in inner]).all()


def test_a_fourth_point_removes_the_danger(toolbox, tmp_path):
    found = Map(toolbox, tmp_path, FOUR, CELL_SIZE=20)
    assert [row["kind"] for row in found.circles] == ["triple"] * 4
    assert found.at(0, 0) < 100
    assert found.result["NO_DATA"] == 4
    near = Map(toolbox, tmp_path, {**THREE, "D": (10, 10)}, CELL_SIZE=20)
    assert [row["kind"] for row in near.circles] == ["near"]


def test_targets_in_line_have_a_danger_line(toolbox, tmp_path):
    found = Map(toolbox, tmp_path, {"A": (0, 0), "B": (300, 100), "C": (900, 300)})
    assert all(row["radius"] is None for row in found.circles)
    assert sum(row["shape"].length() for row in found.circles) == pytest.approx(1980 * math.hypot(1, 1 / 3), rel=0.01)
    assert np.isnan(found.at(601.5, 200.5))
    assert found.at(300, 400) < 100


def test_errors_in_feet_are_still_in_mm(toolbox, tmp_path):
    origin = np.array([1_000_000.0, 200_000.0])
    window = {"EXTENT": extent(399, 401, 399, 401, origin), "CELL_SIZE": 2}
    found = Map(toolbox, tmp_path, points_of(THREE, "EPSG:2263", origin), METHOD=1, SD_ANGLE=5, **window)
    assert found.errors.item() == pytest.approx(22.724 * US_FOOT, rel=1e-4)


def test_the_raster_loads_styled_and_keeps_its_style(toolbox, tmp_path):
    output = QgsProcessingOutputLayerDefinition(str(tmp_path / "styled.tif"), QgsProject.instance())
    path = Map(toolbox, tmp_path, THREE, OUTPUT=output, CELL_SIZE=50, TOLERANCE_MM=40).result["OUTPUT"]
    assert toolbox.context.layerToLoadOnCompletionDetails(path).name == "Resection error (mm) [styled]"
    for layer in (toolbox.layer(path), QgsRasterLayer(path)):
        ramp = layer.renderer().shader().rasterShaderFunction()
        assert ramp.colorRampItemList()[3].label == "15 – 20 mm: within tolerance"
        assert ramp.shade(1e6)[:4] == (True, 178, 24, 43)
        assert layer.crs() == QgsCoordinateReferenceSystem("EPSG:32635")


def test_a_temporary_output_is_a_geotiff(toolbox, tmp_path):
    assert Map(toolbox, tmp_path, THREE, OUTPUT="TEMPORARY_OUTPUT", CELL_SIZE=50).result["OUTPUT"].endswith(".tif")


@pytest.mark.parametrize(
    ("control", "parameters", "message"),
    [
        (THREE, {"CELL_SIZE": 0.001}, "2200000 × 2200000 cells, and the limit is 25 million"),
        (THREE, {"EXTENT": extent(0, 0, 0, 10)}, "no area"),
        ({"A": (0, 0), "B": (1, 1)}, {}, "and 2 are given"),
        ({**THREE, "D": THREE["A"]}, {}, "A and D are at one place"),
        (FOUR, {"METHOD": 1, "ANGLES": "A,B; C,X"}, "“X” is not a control point"),
        (FOUR, {"METHOD": 1, "ANGLES": "A,B; B,A"}, "twice"),
        (FOUR, {"METHOD": 1, "ANGLES": "A-B; C-D"}, "not two points"),
        (FOUR, {"METHOD": 1, "ANGLES": "A,B"}, "at least two"),
        (FOUR, {"ANGLES": "A,B; C,D"}, "METHOD=1"),
    ],
)
def test_bad_input_is_refused_and_leaves_nothing(toolbox, tmp_path, control, parameters, message):
    with pytest.raises(RunError, match=message):
        Map(toolbox, tmp_path, control, **parameters)
    assert not list(tmp_path.iterdir())


def test_unfit_grids_are_refused(toolbox, tmp_path):
    with pytest.raises(RunError, match="too far from 1"):
        Map(toolbox, tmp_path, points_of(THREE, "EPSG:3857"))


def test_new_points_are_not_sighted(toolbox, tmp_path):
    rows = [{"id": name, "e": e, "n": n, "control": "no" if name == "D" else "en"} for name, (e, n) in FOUR.items()]
    found = Map(toolbox, tmp_path, memory_layer("None", rows), CELL_SIZE=50)
    assert [row["points"] for row in found.circles] == ["A;B;C"]
    assert "not sighted: D" in toolbox.feedback.warnings[0]


@pytest.mark.parametrize(
    ("output", "message"),
    [
        ("control.csv", "would overwrite POINTS"),
        ("control.tif", "control.qml"),
        ("map.png", "GeoTIFF"),
        ("map", "GeoTIFF"),
    ],
)
def test_no_input_or_its_style_is_overwritten(toolbox, tmp_path, output, message):
    text = "id,e,n\nA,0,1000\nB,1000,1000\nC,1000,0\n"
    (tmp_path / "control.csv").write_text(text)
    with pytest.raises(RunError, match=message):
        Map(toolbox, tmp_path, str(tmp_path / "control.csv"), OUTPUT=str(tmp_path / output))
    assert [path.read_text() for path in tmp_path.iterdir()] == [text]


def test_a_raster_that_cannot_be_written_is_an_error(toolbox, tmp_path):
    (tmp_path / "map.tif").mkdir()
    with pytest.raises(RunError, match="cannot be written"):
        Map(toolbox, tmp_path, THREE, CELL_SIZE=50)


def test_a_run_cancelled_after_the_raster_leaves_nothing(toolbox, tmp_path):
    feedback, seen = Feedback(), []

    def cancel_late(percent):
        if percent > 87:
            seen.extend(path.name for path in tmp_path.rglob("*") if path.is_file())
            feedback.cancel()

    feedback.progressChanged.connect(cancel_late)
    with pytest.raises(RunError, match="Cancelled"):
        Map(toolbox, tmp_path, THREE, feedback=feedback, CELL_SIZE=50, OUTPUT_CIRCLES=str(tmp_path / "circles.gpkg"))
    assert seen == ["map.tif"]
    assert not list(tmp_path.iterdir())
