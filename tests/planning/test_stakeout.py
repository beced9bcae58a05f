"""Stake-out against the table of offsets, hand values and simulated field work."""

import math
import re

import numpy as np
import pytest
from drawn_lines import SITE, points_of, wkt
from plans import BASE_LINE, stake
from surveys import read_table
from toolbox import RunError, memory_layer

from geonet.geonet_plugin.network.units import ARCSECOND, MM, US_FOOT
from geonet.geonet_plugin.planning.stake_errors import StakeErrors, alignment_variance, offset_variances, polar_variance

RUNS = 200_000  # a simulated SD is then good to 0.16 %


@pytest.mark.parametrize("row", read_table("stakeout-offsets"))
def test_table_of_offsets(row):
    dx, dy, m_dx, m_dy, alpha, beta, base, *printed = map(float, row.values())
    per_metre = (m_dx - m_dy) / (dx - dy) if m_dx != m_dy else 0.0
    errors = StakeErrors(0.0, alpha * ARCSECOND, beta * ARCSECOND, (m_dx - per_metre * dx) * MM, 1000 * per_metre)
    assert np.sqrt(offset_variances(dx, dy, base, errors)) / MM == pytest.approx(printed, abs=0.001)


def test_the_layer_holds_the_tabulated_errors(toolbox):
    row = stake(toolbox, {"P": (80, 20)}, METHOD=2, SD_ANGLE=30, SD_DIST_MM=5, SD_DIST_PPM=0)["P"]
    found = [row[name] for name in ("sd_handbk", "sd_gozhiy", "sd_sight_a", "sd_sight_b", "sd")]
    assert found == pytest.approx([13.616, 13.923, 18.145, 13.983, 13.983], abs=0.001)
    assert [row[name] for name in ("method", "station", "sight", "passed")] == ["offsets", "A", "B", False]


class FieldWork:
    """Sets a point out many times by exact geometry. North is real, east imaginary; A is at 0 and B at `base`."""

    def __init__(self, errors, base, seed):
        self.errors, self.random = errors, np.random.default_rng(seed)
        self.a, self.b = self.shift(errors.control), base + self.shift(errors.control)
        self.target = self.b + self.shift(errors.centring_target)

    def shift(self, sd):
        return self.random.normal(0, sd, (RUNS, 2)) @ [1, 1j]

    def over(self, mark):
        return mark + self.shift(self.errors.centring_station)

    def peg(self, instrument, zero, angle, sd_angle, length):
        sd = self.errors.distance + self.errors.distance_ppm * 1e-6 * abs(length)
        laid = self.random.normal(length, sd, RUNS) * np.exp(1j * self.random.normal(angle, sd_angle, RUNS))
        return instrument + laid * zero / abs(zero) + self.shift(self.errors.marking / math.sqrt(2))

    def from_a(self, angle, sd_angle, length):
        instrument = self.over(self.a)
        return self.peg(instrument, self.target - instrument, angle, sd_angle, length)


@pytest.mark.parametrize("seed", range(6))
def test_errors_match_simulated_field_work(seed):
    random = np.random.default_rng(seed)
    base = random.uniform(60, 300)
    along, offset = base * (0.3, 0.8, -0.4, 1.5, 0.1, 0.5)[seed], random.uniform(20, 120) * (-1) ** seed
    optional = random.uniform(1, 6, 4) * MM * (seed > 0)
    errors = StakeErrors(*random.uniform(3, 20, 3) * ARCSECOND, 2 * MM, random.uniform(0, 30), *optional)
    work, design = FieldWork(errors, base, seed), along + 1j * offset

    def check(pegs, variance, wanted=design):
        assert np.sqrt(np.mean(abs(pegs - wanted) ** 2)) == pytest.approx(math.sqrt(variance), rel=0.006)

    check(work.from_a(np.angle(design), errors.angle, abs(design)), polar_variance(along, offset, base, errors))
    foot = work.from_a(0, errors.alignment, along)
    check(foot, alignment_variance(along, 0.004, base, errors), along + 0.004j)
    instrument, predicted = work.over(foot), offset_variances(along, offset, base, errors)
    for zero, variance in (
        (work.b - work.a, predicted.gozhiy),
        ((instrument - work.a - work.shift(errors.centring_target)) / along, predicted.sight_a),
        ((work.target - instrument) / (base - along), predicted.sight_b),
    ):
        check(work.peg(instrument, zero, np.pi / 2, errors.right_angle, offset), variance)


def test_elements_by_hand(toolbox):
    rows = stake(toolbox, {"right": (30, 40), "far": (30, 160), "on": (0, 70), "behind": (0, -10), "at A": (0, 0)})
    names = ("station", "backsight", "method", "angle", "azimuth", "distance", "along", "offset", "check_dist")
    small, check = math.degrees(math.atan(3 / 4)), math.hypot(30, 160)
    expected = {
        "right": ["A", "B", "polar", small, small, 50, 40, 30, check],
        "far": ["B", "A", "polar", 360 - small, 180 - small, 50, 40, -30, check],
        "on": ["A", "B", "alignment", 0, 0, 70, 70, 0, 130],
        "behind": ["A", "B", "alignment", 180, 180, 10, -10, 0, 210],
        "at A": ["B", "A", "alignment", 0, 180, 200, 200, 0, 0],
    }
    for name, values in expected.items():
        assert [rows[name][field] for field in names] == pytest.approx(values, abs=1e-7), name
    assert rows["right"]["sd"] == pytest.approx(math.hypot(2.1, 4.24 * 50 / 206.264806))
    assert rows["right"]["sd_align"] is None


def test_every_method_leads_back_to_the_point(toolbox):
    random = np.random.default_rng(1)
    places = {str(name): place for name, place in enumerate(random.uniform(-300, 300, (40, 2)))}
    ends = dict(zip("ABCDEF", random.uniform(-300, 300, (6, 2))))
    bases = np.reshape(list(ends.values()), (3, 2, 2))
    rows = stake(toolbox, places, *bases, output="OUTPUT_METHODS", ANGLE_UNIT=2)
    assert len(rows) == 80
    for row in rows:
        station, wanted = ends[row["station"]], places[row["id"]]
        east, north = ends[row["backsight"]] - station
        zero = math.atan2(east, north)
        bearing = zero + row["angle"] * math.pi / 200
        assert station + row["distance"] * np.array([math.sin(bearing), math.cos(bearing)]) == pytest.approx(wanted)
        ahead, right = np.array([[math.sin(zero), math.cos(zero)], [math.cos(zero), -math.sin(zero)]])
        assert station + row["along"] * ahead + row["offset"] * right == pytest.approx(wanted)
        assert row["chosen"] == (row["method"] == "polar")
        if row["chosen"]:
            assert row["station"] == min(ends, key=lambda name: math.dist(ends[name], wanted))


def test_a_short_base_loses_once_control_has_errors(toolbox):
    bases = [(50, 0), (50, 5)], [(-20, 0), (-20, 300)]
    assert stake(toolbox, {"P": (30, 40)}, *bases)["P"]["station"] == "B"
    assert stake(toolbox, {"P": (30, 40)}, *bases, SD_CONTROL=3)["P"]["station"] == "C"


def test_offsets_win_with_a_poor_circle(toolbox):
    assert stake(toolbox, {"P": (2, 90)}, SD_ANGLE=60, SD_ALIGNMENT=5)["P"]["method"] == "offsets"


def test_a_foot_point_on_the_backsight_is_turned_from_the_station(toolbox):
    row = stake(toolbox, {"P": (30, 200)}, METHOD=2, SIGHT=1)["P"]
    assert (row["station"], row["sight"], row["sd_sight_b"]) == ("A", "A", None)


def test_points_without_a_result_are_kept_and_named(toolbox):
    rows = stake(toolbox, {"near": (5, 5), "far": (900, 0)}, MAX_DISTANCE=100)
    assert (rows["far"]["sd"], rows["far"]["passed"], rows["far"]["station"]) == (None, None, None)
    assert [toolbox.result[name] for name in ("COUNT", "FAILED", "SKIPPED")] == [1, 0, 1]
    assert any("No result for far" in text for text in toolbox.feedback.notes)
    assert "not on a base line" in stake(toolbox, {"near": (5, 5)}, METHOD=3)["near"]["note"]


def test_grid_scale_is_warned_of_or_applied(toolbox):
    assert stake(toolbox, {"P": (60, 80)})["P"]["distance"] == pytest.approx(100)
    assert "0.999600" in toolbox.feedback.warnings[0]
    assert "scale" in toolbox.result["VERDICT"]
    assert stake(toolbox, {"P": (60, 80)}, SCALE_FACTOR=0.9996)["P"]["distance"] == pytest.approx(100.040016)
    assert not toolbox.feedback.warnings
    stake(toolbox, {"P": (60, 80)}, SCALE_FACTOR=1 / 0.9996)
    assert "grid ÷ ground" in toolbox.feedback.warnings[0]


@pytest.mark.parametrize(
    ("fields", "warning"), [({"control": "no"}, "not marked as control: A, B"), ({"sd_e": 5.0}, "A, B are not used")]
)
def test_doubtful_stations_are_named(toolbox, fields, warning):
    stake(toolbox, {"P": (60, 80)}, POINTS=points_of(dict(zip("AB", BASE_LINE)), **fields))
    assert warning in toolbox.feedback.warnings[0]


def test_feet_give_lengths_in_feet_and_errors_in_mm(toolbox):
    origin = np.array([1_000_000.0, 200_000.0])
    bases = memory_layer("LineString", [{"shape": wkt([(0, 0), (0, 2000)], origin)}], "EPSG:2263")
    design = points_of({"P": (300, 400)}, "EPSG:2263", origin, owner="Ann")
    row = stake(toolbox, {}, DESIGN_POINTS=design, BASE_LINES=bases, SD_DIST_MM=0, SD_DIST_PPM=0, SD_ANGLE=10)["P"]
    assert (row["distance"], row["len_unit"], row["owner"]) == (pytest.approx(500), "usft", "Ann")
    assert row["sd"] == pytest.approx(500 * US_FOOT * 10 / 206.264806)


def test_control_points_name_and_place_the_vertices(toolbox):
    bases = memory_layer("LineString", [{"shape": wkt([(0.3, 0), (0, 200), (150, 200)])}])
    design = memory_layer("None", [{"East": SITE[0].item() + 30, "North": SITE[1].item() + 40}])
    control = points_of({"K1": (0, 0), "K2": (0, 200)})
    row = stake(toolbox, {}, DESIGN_POINTS=design, BASE_LINES=bases, POINTS=control, SNAP=0.5)["row 1"]
    assert (row["station"], row["backsight"], row["distance"]) == ("K1", "K2", pytest.approx(50))
    assert any("not among the control points" in text and "N1" in text for text in toolbox.feedback.warnings)


@pytest.mark.parametrize(
    ("layers", "message"),
    [
        (lambda: {"POINTS": points_of({"A": (1, 0)})}, r"row 1 \(A – B\): A is drawn 1.000 m"),
        (lambda: {"BASE_LINES": memory_layer("LineString", [{"shape": wkt([(0, 0)] * 2)}])}, "row 1.*no length"),
        (
            lambda: {"BASE_LINES": memory_layer("LineString", [{"shape": wkt(BASE_LINE), "stations": "A"}])},
            "1 names, but",
        ),
        (
            lambda: {
                "BASE_LINES": memory_layer("LineString", [{"shape": wkt(BASE_LINE), "stations": "A;B", "to": "C"}])
            },
            "“target” is C, but “stations” has B",
        ),
        (lambda: {"DESIGN_POINTS": memory_layer("Point", [{"id": "lost"}])}, "no position for lost"),
        (lambda: {"DESIGN_POINTS": memory_layer("Point", [])}, "no rows"),
        (lambda: {"DESIGN_POINTS": memory_layer("None", [{"x": 1.0, "y": 2.0}])}, "x and y"),
        (lambda: {"DESIGN_POINTS": memory_layer("LineString", [{"shape": wkt(BASE_LINE)}])}, "swapped"),
        (lambda: {"DESIGN_POINTS": points_of({"P": (0, 0), "P ": (5, 5)})}, "row 2.*another position"),
    ],
)
def test_bad_input_is_named(toolbox, layers, message):
    with pytest.raises(RunError, match=message):
        stake(toolbox, {"P": (30, 40)}, **layers())


def test_the_field_sheet_holds_every_point(toolbox, tmp_path):
    places = {"<b>P": (30, 40), **{f"Q{row}": (-5 - row / 10, 190) for row in range(300)}}
    stake(toolbox, places, OUTPUT_REPORT=str(tmp_path / "report.html"))
    sheet = (tmp_path / "report.html").read_text(encoding="utf-8").split("Field sheet")[1]
    rows = [re.findall(r"<td[^>]*>([^<]*)", row) for row in sheet.split("<tr") if "<td" in row]
    assert len(rows) == 301
    assert rows[0][:3] == ["&lt;b&gt;P", "36°52′11.6″", "50.000"]
    assert re.findall("Station (.), backsight (.)", sheet) == [("A", "B"), ("B", "A")]


def test_the_field_sheet_tells_the_side_of_a_peg_behind_the_station(toolbox, tmp_path):
    stake(toolbox, {"west": (-10, -30), "east": (10, -30)}, METHOD=2, OUTPUT_REPORT=str(tmp_path / "report.html"))
    sheet = (tmp_path / "report.html").read_text(encoding="utf-8").split("Field sheet")[1]
    rows = [re.findall(r"<td[^>]*>([^<]*)", row.replace("−", "-"))[:4] for row in sheet.split("<tr") if "<td" in row]
    assert rows == [["west", "-30.000", "10.000", ""], ["east", "-30.000", "", "10.000"]]
    assert "also for a minus: left is towards azimuth 270°00′00.0″, right towards 90°00′00.0″" in sheet
    assert "the same on the wrong side" in sheet
