"""What a pre-analysis says of a plan that misses points, or differs from its drawing."""

import pytest
from drawn_lines import layer_of, point_row, points_of, wkt
from plans import BASE, OUTPUTS, POLAR, forecast_of
from toolbox import RunError, memory_layer

from geonet.geonet_plugin.network.messages import Log

KNOWN = {"M": (-300, 200), "A": (0, 0), "B": (800, 0), "K": (900, 400)}
TRAVERSE = [KNOWN["M"], KNOWN["A"], (200, 50), (420, -30), (600, 80), KNOWN["B"], KNOWN["K"]]


def plan(toolbox, rows=(), more_points=(), **parameters):
    """The traverse with further rows, and further points as name, place and control."""
    listed = [*((name, place, "enh") for name, place in KNOWN.items()), *more_points]
    points = [point_row(name, place, h=9.0, control=known) for name, place, known in listed]
    lines = memory_layer("LineString", [{"shape": wkt(TRAVERSE)}, *rows])
    return toolbox.run("preanalysis", POINTS=memory_layer("Point", points), OBSERVATIONS=lines, **OUTPUTS, **parameters)


def levelled(*places):
    return [{"shape": wkt(side), "dh": 1.0} for side in zip(places, places[1:])]


def warnings_of(rows, points=BASE):
    log = Log()
    forecast_of(points, rows, log=log)
    return [text for text in log.warnings if not text.startswith("Not used")]


@pytest.mark.parametrize("rows", [[], [{"shape": wkt([(0, 0), (300, 300)]), "exclude": "yes"}]])
def test_a_new_point_that_no_sight_reaches_is_undetermined(toolbox, rows):
    result = plan(toolbox, rows, [("NEW", (300, 300), "no")], REQUIRED_MM=20)
    assert (result["PASSED"], result["UNDETERMINED"]) == (False, 1)
    assert result["VERDICT"] == "The plan does not determine these points: NEW."


def test_spare_control_benchmarks_marks_and_excluded_lines_do_not_spoil_a_pass(toolbox):
    rows = [
        *levelled(*TRAVERSE[1:5], (50, 500)),
        {"shape": wkt([(0, 0), (300, 300)]), "exclude": "yes"},
        {"shape": wkt(TRAVERSE[1:3]), "az_start": 10.0},
    ]
    points = [("BM", (50, 500), "h"), ("SPARE", (70, 900), "en")]
    result = plan(toolbox, rows, points, REQUIRED_MM=20, REQUIRED_HEIGHT_MM=5)
    assert (result["PASSED"], result["UNDETERMINED"]) == (True, 0)


@pytest.mark.parametrize(
    ("place", "limit", "words"),
    [
        (TRAVERSE[2], {"REQUIRED_HEIGHT_MM": 5}, "The height of these new points is not judged: N2, N3."),
        ((50, 500), {"REQUIRED_MM": 20}, "The position of these new points is not judged: N4."),
        ((50, 500), {"RELATIVE_MM": 20}, "The position of these new points is not judged: N4."),
    ],
)
def test_new_points_that_a_limit_does_not_cover_are_named(toolbox, place, limit, words):
    result = plan(toolbox, levelled(KNOWN["A"], place, KNOWN["B"]), **limit)
    assert (result["PASSED"], result["UNDETERMINED"], result["FAILED"]) == (None, 0, 0)
    assert result["VERDICT"].endswith(words)


def test_heights_need_not_be_planned_if_none_is_required(toolbox):
    assert plan(toolbox, levelled(KNOWN["A"], TRAVERSE[2], KNOWN["B"]), REQUIRED_MM=20)["PASSED"] is True


@pytest.mark.parametrize(
    "row",
    [
        {"shape": [(0, 0), (0, 500)], "station": "B"},
        {"shape": [(0, 500), (0, 0)], "target": "B", "distance": 1},
        {"shape": [(0, 500), (0, 0), (300, 0)], "stations": "P;B;Q"},
        {"shape": [(0, 500), (0, 0), (300, 0)], "stations": "P;B;Q", "angles": "1", "distances": "1;1"},
    ],
)
def test_a_vertex_far_from_the_point_it_names_is_warned_of(row):
    (warning,) = warnings_of([*POLAR, row])
    assert "row 3: the line is drawn far from a point that it names: B (200.0 m)" in warning


def test_a_sketch_need_not_hit_the_points_it_names():
    assert warnings_of([POLAR[0], {"shape": [(6, 8), (0, 500)], "station": "A"}]) == []


def test_a_row_without_line_or_names_is_warned_of():
    assert "row 3: the row has no line and no names" in warnings_of([*POLAR, {}])[0]
    points = [*({**point, "control": "yes"} for point in BASE), {"id": "P", "e": 0, "n": 500, "control": "no"}]
    table = [{"station": "A", "target": "B"}, {}, {"note": "to do"}, {"station": "A", "target": "P"}]
    (warning,) = warnings_of(table, points)
    assert "row 3: the row has no line and no names" in warning


def test_an_excluded_copy_is_no_repeat():
    assert warnings_of([*POLAR, {**POLAR[1], "exclude": "yes"}]) == []


def test_a_traverse_sighted_one_way_is_told_that_it_has_no_angles(toolbox):
    with pytest.raises(RunError, match=r"No angle is planned at A, B, N1, N2, N3.*ENDS 0 or 1") as refusal:
        toolbox.run("preanalysis", POINTS=points_of(KNOWN), OBSERVATIONS=layer_of(TRAVERSE), ENDS=2, **OUTPUTS)
    assert "control point" not in str(refusal.value)


def test_points_lost_to_one_way_sights_are_given_the_cause(toolbox):
    lines = layer_of([(0, 0), KNOWN["M"]], TRAVERSE[1:4])
    result = toolbox.run("preanalysis", POINTS=points_of(KNOWN), OBSERVATIONS=lines, ENDS=2, **OUTPUTS)
    assert result["UNDETERMINED"] == 1
    assert any("No angle is planned at N1:" in text for text in toolbox.feedback.warnings)
