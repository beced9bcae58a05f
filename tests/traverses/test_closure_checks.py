"""What closure tests beyond a single link or loop: orientations, control on the way, and spare values."""

import math

import pytest
from closure_runs import assert_true_coordinates, checked, closures
from link_surveys import TRUTH, junction, link, moved, oriented_link, ring, ring_through_control, spoil
from surveys import Survey, random_survey

from geonet.geonet_plugin.network.messages import InputError, Log
from geonet.geonet_plugin.network.units import AngleUnit
from geonet.geonet_plugin.reports.traverses import closure_tables as tables
from geonet.geonet_plugin.reports.traverses.closure_report import closure_report
from geonet.geonet_plugin.reports.traverses.closure_verdict import closure_verdict


def verdict(survey):
    return closure_verdict(checked(survey))


def last_wrong(survey, error):
    row = survey.rows[-1]
    row[next(kind for kind in ("angle", "azimuth", "distance", "direction") if kind in row)] += error
    return survey


def through_control(seed=None):
    return oriented_link(seed).control("2")


@pytest.mark.parametrize("corners", [("MA1", "7AM"), ("7AM", "MA1")])
def test_the_two_connecting_angles_of_a_ring_check_each_other(corners):
    survey = ring().angle(*corners[0]).angle(*corners[1])
    assert verdict(survey).headline == "The field work closes. Traverses: 1 within tolerance."
    (result,) = checked(last_wrong(survey, 1.0)).traverses
    assert (result.status, result.broken) == ("failed", ["orientation"])
    assert abs(result.limits["orientation"].value) == pytest.approx(3600)


def test_one_connecting_angle_or_direction_leaves_the_orientation_unchecked():
    one_set = Survey(TRUTH).control(*"MA").traverse(*"A1257A").directions(*"AM17")
    for survey in (ring().angle(*"MA1"), one_set):
        assert "orientation of T1 is not checked" in verdict(survey).headline


@pytest.mark.parametrize("by_azimuth", [True, False])
def test_a_ring_oriented_by_its_last_side_does_not_turn(by_azimuth):
    """Equal errors in its angles are shared out exactly."""
    survey = ring()
    for station in "A1257":
        spoil(survey, "angle", station, 4 / 3600)
    assert_true_coordinates(checked(survey.azimuth(*"A7", hold="azimuth") if by_azimuth else survey.angle(*"7AM")))


@pytest.mark.parametrize(("make", "stations"), [(through_control, "A1234B"), (ring_through_control, "A1257")])
def test_the_angular_closure_is_carried_through_control_with_no_orientation(make, stations):
    survey = make()
    for station in stations:
        spoil(survey, "angle", station, 2 / 3600)
    check = checked(survey)
    assert closure_verdict(check).headline == "The field work closes. Traverses: 2 within tolerance."
    found = [(abs(row["f_angle"]), row["n_angles"]) for row in tables.closure_table(check).rows()]
    assert found == [(pytest.approx(2 * len(stations)), len(stations))] * 2
    assert_true_coordinates(check)
    for station in stations:
        for row in closures(spoil(make(), "angle", station, 5.0)).values():
            assert (abs(row["f_angle"]), row["status"]) == (pytest.approx(18_000), "failed")
            assert f"left angle at {station}," in row["fault"]


def test_each_part_between_control_keeps_its_own_linear_misclosure():
    rows = closures(spoil(through_control(), "distance", "3", 0.3))
    assert (rows["A12"]["f_linear"], rows["B432"]["f_linear"]) == pytest.approx((0, 300), abs=1e-5)
    for row in closures(moved(through_control(), "2", 0.3, 0.4)).values():
        assert row["f_linear"] == pytest.approx(500)
        assert "control point" in row["fault"]


@pytest.mark.parametrize("step", range(24))
@pytest.mark.parametrize("name", "AB")
def test_a_moved_end_point_is_among_the_suspects(name, step):
    turn = step / 24 * math.tau
    survey = moved(oriented_link(step), name, 0.3 * math.sin(turn), 0.3 * math.cos(turn))
    (row,) = closures(survey).values()
    assert name in row["fault"].partition("Wrong coordinates of a control point")[2]


def test_control_is_no_suspect_if_an_angle_explains_better_or_other_traverses_clear_it():
    assert "control" not in closures(spoil(oriented_link(), "angle", "2", 0.1))["A1234B"]["fault"]
    assert closures(spoil(junction(), "distance", "5", 0.4))["C652"]["fault"].endswith("check C.")


def test_two_traverses_that_close_with_a_third_must_close_with_each_other():
    survey = spoil(spoil(junction(), "angle", "3", -22 / 3600), "angle", "5", 22 / 3600)
    rows = closures(survey)
    assert {name: row["status"] for name, row in rows.items()} == {"A12": "passed", "B432": "failed", "C652": "failed"}
    assert (rows["B432"]["route"], abs(rows["B432"]["f_angle"])) == ("B;4;3;2;5;6;C", pytest.approx(44))


COMPARED = {
    "backsight distance": (lambda: oriented_link().distances("A", "M"), 5.0, "by 5000 mm"),
    "azimuth between control": (lambda: oriented_link().azimuth("A", "M"), 1.0, "by 3600″"),
    "third angle at a junction": (lambda: junction().angle(*"325"), 1.0, "by 3600″"),
    "setup off the traverse": (lambda: oriented_link().directions(*"CML"), 1.0, "by 3600″"),
}


@pytest.mark.parametrize("case", COMPARED)
def test_a_spare_value_is_compared_where_control_or_its_station_gives_it(case):
    make, error, size = COMPARED[case]
    assert verdict(make()).tone == "good"
    found = verdict(last_wrong(make(), error))
    assert found.tone == "bad"
    assert size in " ".join(found.details)


def test_control_may_be_as_far_out_as_a_traverse_on_it():
    """The link of 1.04 km may miss by 104 mm. A backsight of 30 m is not held to 3 mm."""
    survey = Survey({**TRUTH, "N": (-30, 0)}).control(*"MABKN").traverse(*"A1234B").angle(*"MA1").angle(*"4BK")
    assert verdict(last_wrong(survey.distances("A", "N"), 0.02)).tone == "good"


@pytest.mark.parametrize(
    ("make", "named"),
    [
        (lambda: oriented_link().azimuth("2", "3"), "1, such as azimuth 2 – 3"),
        (lambda: oriented_link().angle(*"12K"), "1, such as angle 1 – 2 – K"),
        (lambda: oriented_link().distances("1", "3").angle(*"A13"), "2, such as distance 1 – 3"),
    ],
)
def test_values_that_took_no_part_are_counted(make, named):
    found = verdict(make())
    assert found.tone == "caution"
    assert f"took no part: {named}" in found.headline


def test_side_shots_are_not_counted():
    survey = oriented_link().angle(*"A1s").distances("1", "s").directions(*"21t").distances("2", "t")
    assert verdict(survey).tone == "good"


@pytest.mark.parametrize("seed", range(3))
def test_no_wrong_value_of_a_net_leaves_the_verdict_green(seed):
    survey = random_survey("traverses", seed, side=3, noisy=False).control(0, 8)
    assert verdict(survey).tone == "good"
    for row in survey.rows[seed::7]:
        kind = next(kind for kind in ("angle", "distance", "direction") if kind in row)
        row[kind] += 1
        assert verdict(survey).tone != "good", row
        row[kind] -= 1


@pytest.mark.parametrize("setup", [None, "2"])
def test_readings_half_a_circle_apart_are_not_meaned(setup):
    survey = link().directions(*"AM1")
    back, ahead = survey.rows[-2:]
    survey.rows += [{**back, "setup": setup}, {**ahead, "setup": setup, "direction": (ahead["direction"] + 180) % 360}]
    with pytest.raises(InputError, match=r"face 2.*direction A – 1 \(row \d+\).*Import survey"):
        checked(survey)


def test_a_sheet_in_gon_shows_cc():
    survey = spoil(oriented_link(), "angle", "2", 0.9 * 0.0060)
    for row in (row for row in survey.rows if "angle" in row):
        row["angle"] /= 0.9
    report = closure_report(checked(survey.network(angle_unit=AngleUnit.GON)), Log())
    assert "(+60.0\u00a0cc)" in report
    assert report.count(">−10.0<") == 6


def test_a_shared_sheet_has_the_worst_status_of_its_traverses():
    check = checked(junction(), figures={"angular": 10, "relative": 10_000, "sides": 2})
    assert [one.status for one in check.traverses] == ["passed", "layout", "layout"]
    assert {row["status"] for row in tables.sheet_table(check).rows()} == {"layout"}
