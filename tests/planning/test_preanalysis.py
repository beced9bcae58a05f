"""Pre-analysis against printed values, closed formulas and the adjustment itself."""

import math

import numpy as np
import pytest
from drawn_lines import layer_of, points_of, wkt
from plans import BASE, OUTPUTS, POLAR, RHO, forecast_of
from surveys import network_of, read_table
from toolbox import RunError, memory_layer

from geonet.geonet_plugin.adjustment.adjust import adjust
from geonet.geonet_plugin.adjustment.settings import Scale, Settings
from geonet.geonet_plugin.formats.recognise import read_survey
from geonet.geonet_plugin.network.kinds import ANGULAR, Kind
from geonet.geonet_plugin.network.messages import InputError, Log
from geonet.geonet_plugin.network.programme import MEASURED, Ends, Programme
from geonet.geonet_plugin.network.table import Table
from geonet.geonet_plugin.planning.preanalysis import preanalyse
from geonet.geonet_plugin.tables.build import Reading, build_network


def sd_of(forecast, name):
    return 1000 * forecast.result.precision.sd[forecast.result.network.points.ids.index(name)]


@pytest.mark.parametrize("row", read_table("traverse-accuracy-rigorous"), ids=lambda row: row["n"])
def test_straight_traverses_match_the_table(toolbox, row):
    sides, side, middle = int(row["n"]), float(row["side_m"]), row["middle_vertex"]
    vertices = [(side * vertex, 0) for vertex in range(sides + 1)]
    line = {"shape": wkt(vertices), "stations": ";".join(map(str, range(sides + 1)))}
    start, both = points_of({"0": vertices[0]}), points_of({"0": vertices[0], str(sides): vertices[-1]})

    def point(name, points, **fields):
        lines = memory_layer("LineString", [{**line, **fields}])
        sd = float(row["m_beta_arcsec"]) / math.sqrt(2)
        result = toolbox.run("preanalysis", POINTS=points, OBSERVATIONS=lines, SD_DIRECTION=sd, ENDS=1, **OUTPUTS)
        return toolbox.by_id(result["OUTPUT_POINTS"])[str(name)]

    found = {
        "u_open_mm": point(sides, start, az_start=270.0),
        "u_end_exact_mm": point(sides, start, az_start=270.0, az_end=90.0),
        "u_middle_adjusted_mm": point(middle, both, az_start=270.0, az_end=90.0),
        "u_middle_no_bearings_mm": point(middle, both),
    }
    for name, values in found.items():
        assert values["sd_n"] == pytest.approx(float(row[name]), abs=0.001), name
    assert found["u_open_mm"]["sd_e"] == pytest.approx((2 + 2 * side / 1000) * math.sqrt(sides))


def at_adjusted_places(survey, result):
    """The survey's points with their adjusted coordinates. Those that were left out still need some place."""
    given = {row["id"]: row for row in survey.points.rows()}
    rows = []
    for point, name in enumerate(result.network.points.ids):
        place = np.where(np.isnan(result.position[point]), result.network.points.rough[point], result.position[point])
        if result.undetermined[point, 0] and np.isnan(place[0]):
            place[:2] = 77.0 * point, 3.0 * point**2
        datum = "".join(np.array(list("enh"))[result.datum[point]])
        rows.append(
            {"control": "no", **given.get(name, {}), "id": name, **dict(zip("enh", place.tolist())), "datum": datum}
        )
    return Table.from_rows(rows)


def accuracies(result):
    precision, checks = result.precision, result.checks
    small = np.where(result.network.observations.are(*ANGULAR), 1 / RHO, 0.001)
    return {
        "sd": 1000 * precision.sd,
        "ellipses": 1000 * np.array([precision.ellipses.a, precision.ellipses.b]),
        "relative": 1000 * np.array([precision.relative.a, precision.relative.b]),
        "values": np.array([result.sd, checks.sd_adjusted]) / small,
        "redundancy": checks.redundancy,
        "mdb": np.where(checks.redundancy > 0.001, checks.mdb / small, 0),
    }


def test_reference_networks_get_the_a_priori_accuracies_of_adjust(reference):
    files, kinds, correlated = sorted((reference / "gama").glob("*.gkf")), set(), 0
    for path in files:
        survey = read_survey(path)
        measured = build_network(survey.points, survey.observations, survey.correlations)
        adjusted = adjust(measured, Settings(scale=Scale.A_PRIORI))
        points = at_adjusted_places(survey, adjusted)
        plan = build_network(points, survey.observations, survey.correlations, Reading(programme=Programme()))
        planned = preanalyse(plan).result
        assert planned.test.dof == adjusted.test.dof, path.name
        for (name, ours), theirs in zip(accuracies(planned).items(), accuracies(adjusted).values()):
            np.testing.assert_allclose(ours, theirs, rtol=1e-5, atol=1e-4, err_msg=f"{path.name} {name}")
        kinds |= set(planned.network.observations.kind.tolist())
        correlated += planned.network.correlations is not None
    assert len(files) >= 87
    assert correlated
    assert kinds == set(Kind)


@pytest.mark.parametrize(("ends", "times"), [(Ends.BOTH, 2), (Ends.BOTH_FOR_ANGLES, 1), (Ends.FIRST, 1)])
def test_a_polar_point(ends, times):
    forecast = forecast_of(BASE, POLAR, ends=ends)
    assert sd_of(forecast, "P")[:2] == pytest.approx([3 * math.sqrt(2) / RHO * 500_000, 3 / math.sqrt(times)])
    assert forecast.result.unchecked.sum() == (2 if times == 2 else 3)


def test_sloping_sights_take_heights_from_the_drawing():
    steep = [POLAR[0], {"target": "P", "shape": [(0, 0, 10), (0, 400, 310)]}]
    across, along = 5 / RHO * 500_000, 3
    expected = [math.hypot(0.8 * along, 0.6 * across), math.hypot(0.6 * along, 0.8 * across)]
    assert sd_of(forecast_of(BASE, steep, 5, Ends.FIRST), "P")[1:] == pytest.approx(expected)
    log = Log()
    assert sd_of(forecast_of(BASE, POLAR, 5, Ends.FIRST, log), "P")[1:] == pytest.approx([along, across])
    assert "put level with the nearest point that has one: P" in log.warnings[0]


@pytest.mark.parametrize(
    ("fields", "km"), [({}, 4), ({"length_km": 9}, 9), ({"n_setups": 10}, 1), ({"dh": 0, "distance": 1}, 4)]
)
def test_levelling_is_weighted_by_its_route(fields, km):
    line = {"target": "P", "shape": [(0, 0), (1000, 0), (1000, 3000)], **fields}
    rows = [line, *([{"shape": line["shape"], "azimuth": 1}] if "distance" in fields else [])]
    assert sd_of(forecast_of(BASE, rows, 3, Ends.FIRST), "P")[2] == pytest.approx(2 * math.sqrt(km))


def test_a_row_with_values_plans_its_own_kinds_and_sigmas():
    line = {"shape": [(0, 0), (0, 100), (0, 200)], "stations": "A;1;2", "backsight": "B"}
    forecast = forecast_of(BASE, [{**line, "angle": 1, "sd_angle": 10, "distance": 1, "sd_dist": 7}], 3, Ends.FIRST)
    assert sd_of(forecast, "2") == pytest.approx([10 / RHO * math.hypot(1e5, 2e5), 7 * math.sqrt(2), 0])


def test_directions_on_a_polyline_follow_the_choice_of_ends():
    line = {"shape": [(-200, 0), (0, 0), (0, 500)], "direction": 1, "sd_dir": 1, "distance": 1}
    expected = [math.sqrt(2) / RHO * 500_000, 3 / math.sqrt(2), 0]
    assert sd_of(forecast_of(BASE, [line], measured=3), "N1") == pytest.approx(expected)


def test_rows_that_share_a_backsight_read_it_once():
    points = [*BASE, *({"id": name, "e": 0, "n": north} for name, north in (("P", 500), ("Q", -90)))]
    points = [{**point, "control": "yes" if point["id"] in "AB" else "no"} for point in points]
    rows = [{"station": "A", "target": name, "backsight": "B", "sd_angle": 4} for name in "PQ"]
    assert sd_of(forecast_of(points, rows, ends=Ends.FIRST), "P")[0] == pytest.approx(4 / RHO * 500_000)


def test_a_sight_drawn_twice_is_named():
    log = Log()
    forecast_of(BASE, [*POLAR, {"shape": [(0, 500), (0, 0)]}], log=log)
    assert "row 2, 3: a sight is drawn more than once" in log.warnings[0]


@pytest.mark.parametrize(
    ("points", "rows", "measured", "message"),
    [
        (BASE, [{"station": "A", "target": "X"}], 0, "these have none: X"),
        (BASE, [{"station": "A"}], 0, "no sight was found"),
        (BASE, [{"shape": [(0, 0), (5, 5), (5, 5)]}], 0, "row 1: vertices 2 and 3"),
        ([{"id": "A", "e": 0, "n": 0}], POLAR, 3, "no control point has a known height"),
    ],
)
def test_bad_plans_are_refused(points, rows, measured, message):
    with pytest.raises(InputError, match=message):
        forecast_of(points, rows, measured)


# The polar point's confidence ellipse has a = 2.4477 × 10.28 mm = 25.17 mm.
@pytest.mark.parametrize(
    ("limits", "passed", "words"),
    [
        ({}, None, "not judged"),
        ({"REQUIRED_MM": 25.2}, True, "would not show"),
        ({"REQUIRED_MM": 25.1}, False, "does not reach"),
        ({"RELATIVE_MM": 5.2, "RELATIVE_PPM": 40}, True, "would not show"),
        ({"RELATIVE_MM": 5.1, "RELATIVE_PPM": 40}, False, "does not reach"),
        ({"REQUIRED_MM": 99, "REQUIRED_HEIGHT_MM": 99}, False, "Not judged"),
    ],
)
def test_verdict(toolbox, tmp_path, limits, passed, words):
    inputs = {
        "POINTS": points_of({"A": (0, 0), "B": (-200, 0)}),
        "OBSERVATIONS": layer_of([(-200, 0), (0, 0), (0, 500)]),
    }
    result = toolbox.run("preanalysis", **inputs, **limits, **OUTPUTS, OUTPUT_REPORT=str(tmp_path / "plan.html"))
    assert (result["PASSED"], result["UNCHECKED"]) == (passed, 2)
    assert words in result["VERDICT"]
    over = [toolbox.drawn_as(result[key], "Over the limit") for key in ("OUTPUT_POINTS", "OUTPUT_RELATIVE")]
    assert sum(over) == result["FAILED"] == (words == "does not reach")
    report = (tmp_path / "plan.html").read_text(encoding="utf-8")
    assert "point N1: 25.2 mm" in report
    assert "weakest line is A – N1" in report
    assert not {"residual", "w", "observed"} & toolbox.rows(result["OUTPUT_OBSERVATIONS"])[0].keys()


def test_heights_are_judged_and_none_is_invented(toolbox):
    inputs = {"POINTS": points_of({"A": (0, 0)}, h=5.0), "OBSERVATIONS": layer_of([(0, 0), (2000, 0)])}
    result = toolbox.run("preanalysis", **inputs, MEASURED=3, REQUIRED_HEIGHT_MM=3.9, **OUTPUTS)
    point = toolbox.by_id(result["OUTPUT_POINTS"])["N1"]
    assert (point["h"], point["conf_h"], point["passed"]) == (None, pytest.approx(1.959964 * 2), False)


def test_a_point_that_is_not_determined_fails_the_plan(toolbox):
    points = points_of({"A": (0, 0), "B": (-200, 0)})
    lines = layer_of([(-200, 0), (-100, 150), (0, 0), (0, 500)])
    result = toolbox.run("preanalysis", POINTS=points, OBSERVATIONS=lines, MEASURED=2, REQUIRED_MM=99, **OUTPUTS)
    assert (result["PASSED"], result["VERDICT"]) == (False, "The plan does not determine these points: N2.")
    with pytest.raises(RunError, match="does not fix the network of N1"):
        toolbox.run("preanalysis", POINTS=points, OBSERVATIONS=layer_of([(0, 0), (0, 500)]), **OUTPUTS)


def test_a_plan_without_control_is_a_free_network():
    # Three equal distances in an equilateral triangle: the trace of Q is 5σ²/3, shared by three points.
    ring = [{"shape": [(0, 0), (500, 0), (250, 250 * math.sqrt(3)), (0, 0)]}]
    forecast = forecast_of([], ring, 2, Ends.FIRST)
    assert [math.hypot(*sd_of(forecast, name)) for name in ("N1", "N2", "N3")] == pytest.approx([math.sqrt(5)] * 3)


def test_a_held_azimuth_orients_a_bare_line():
    forecast = forecast_of(BASE, [{**POLAR[1], "hold": "azimuth"}])
    assert sd_of(forecast, "P") == pytest.approx([0, 3 / math.sqrt(2), 0], abs=1e-4)


def test_a_plan_in_feet():
    feet = [{"shape": [(e / 0.3048, n / 0.3048) for e, n in ((-200, 0), (0, 0), (0, 500))]}]
    points = [{**point, "e": point["e"] / 0.3048} for point in BASE]
    plan = network_of(points, feet, crs_unit=0.3048, programme=Programme(MEASURED[4], Ends.BOTH_FOR_ANGLES))
    assert sd_of(preanalyse(plan), "N1") == pytest.approx([3 * math.sqrt(2) / RHO * 500_000, 3, math.sqrt(2)])
