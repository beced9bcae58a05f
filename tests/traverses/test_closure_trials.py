"""Closure on simulated surveys: any order of rows, long routes of good work, and where a fault is said to lie."""

import itertools
import random

import pytest
from closure_runs import checked, closures
from link_surveys import moved, spoil
from surveys import Survey, network_of

from geonet.geonet_plugin.reports.traverses.closure_verdict import closure_verdict

PLACES = {"A": (0, 0), "1": (210, 90), "2": (400, -30), "3": (620, 110), "B": (830, 20)}
PLACES |= {"M": (-500, 400), "N": (-300, -600), "K": (1300, 500), "4": (560, 420), "5": (150, 380)}


def link():
    return Survey(PLACES).control(*"ABK").traverse(*"A123BK")


def outcomes(survey):
    """The distinct results of twenty orders of the rows, with the distances booked from either end."""
    order, found = random.Random(1), set()
    for _ in range(20):
        order.shuffle(survey.rows)
        order.shuffle(survey.points)
        for row in survey.rows:
            if "distance" in row and order.random() < 0.5:
                row["station"], row["target"] = row["target"], row["station"]
        figures = [
            (min(name, name[::-1]), row["status"], round(abs(row["f_angle"] or 0), 3), round(row["f_linear"] or 0, 3))
            for name, row in closures(survey).items()
        ]
        found.add(tuple(sorted(figures)))
    return found


def test_the_better_azimuth_orients_in_any_order_of_rows():
    survey = link().azimuth(*"AM", sd=5).azimuth(*"AN", sd=1).angle(*"MA1").angle(*"NA1")
    assert outcomes(spoil(survey, "azimuth", "A", 8 / 3600)) == {(("A123B", "passed", 0, 0),)}


def test_equal_sums_of_angles_are_chosen_alike_in_any_order_of_rows():
    survey = Survey(PLACES).control(*"MABK").traverse(*"MA12").traverse(*"23BK")
    for corner in ("124", "423", "325", "521"):
        survey.angle(*corner)
    assert len(outcomes(spoil(survey, "angle", "2", 6 / 3600))) == 1


def test_an_angle_through_two_sets_takes_every_round():
    survey = Survey(PLACES).control(*"MABK").traverse(*"MA12").traverse(*"23BK")
    for setup, targets in enumerate(("14", "14", "43", "43")):
        survey.directions("2", *targets, setup=str(setup))
    survey.rows[-1]["direction"] += 6 / 3600  # in one round of two
    ((result,),) = outcomes(survey)
    assert result[2] == pytest.approx(3)


@pytest.mark.parametrize("seed", range(4))
def test_the_routes_of_a_net_do_not_depend_on_the_order_of_rows(seed):
    jitter, names = random.Random(seed), iter("abcdefghijklmnop")
    cells = {cell: next(names) for cell in itertools.product(range(4), repeat=2)}
    truth = {name: [300 * at + jitter.uniform(-80, 80) for at in cell] for cell, name in cells.items()}
    survey = Survey({**truth, "M": (-700, -300), "K": (1600, 1200)}, seed).control(*"apgMK")
    for (column, row), name in cells.items():
        ahead = [cells[cell] for cell in ((column + 1, row), (column, row + 1)) if cell in cells]
        behind = [cells[cell] for cell in ((column - 1, row), (column, row - 1)) if cell in cells]
        survey.distances(name, *ahead).directions(name, *ahead, *behind, *{"a": "M", "p": "K"}.get(name, ""))
    assert len(outcomes(survey)) == 1


def long_route(error):
    """Ten straight links of 3 × 150 m. The first 14 angles are too large by `error`, and the last 14 too small."""
    names = [f"{at:02}" for at in range(33)]
    survey = Survey({name: (150 * at, 0) for at, name in enumerate(names)}).control("00", "32", *names[1::3])
    survey.traverse(*names)
    for one, other in zip(names[1:15], names[31::-1]):
        spoil(spoil(survey, "angle", one, error / 3600), "angle", other, -error / 3600)
    return survey


def test_a_link_is_not_failed_by_the_drift_of_carried_bearings():
    """Angles good to 1.7″ turn the two middle links by 24″, which is 1 : 8700. The class allows 10″√7.5 = 27″."""
    rows = list(closures(long_route(1.7)).values())
    assert [row["status"] for row in rows] == ["passed"] * 4 + ["partial"] * 2 + ["passed"] * 4
    assert "carried" in rows[4]["remarks"]


def test_a_blunder_still_fails_a_link_far_from_any_orientation():
    middle = "13141516"
    assert closures(spoil(long_route(0), "distance", "14", 0.06))[middle]["status"] == "failed"
    assert closures(spoil(long_route(0), "angle", "14", 0.02))[middle]["status"] == "failed"
    survey = moved(long_route(0), "16", 0, 0.07)  # 32″ across
    assert closures(survey)[middle]["status"] == "failed"


@pytest.mark.parametrize("mark", "MK")
def test_a_wrong_mark_is_among_the_suspects(mark):
    survey = link().control("M").angle(*"MA1")
    (row,) = closures(moved(survey, mark, 0, 1)).values()
    assert mark in row["fault"].partition("Wrong coordinates of a control point")[2]


def test_a_mark_that_orients_a_passing_link_is_no_suspect():
    survey = link().control("M").angle(*"MA1").traverse(*"A54B").angle(*"MA5").angle(*"4BK")
    assert "M." not in closures(spoil(survey, "angle", "A", 0.1))["A123B"]["fault"]


@pytest.mark.parametrize("both_sides", [False, True])
def test_a_wrong_connecting_angle_is_found_on_a_ring_through_control(both_sides):
    survey = Survey(PLACES).control(*"MA3").angle(*"MA1").traverse(*"A12345A").angle(*"5A1")
    if both_sides:
        survey.angle(*"5AM")
    rows = closures(spoil(survey, "angle", "A", 0.1))
    assert "Most likely at fault: the left angle at A" in rows["A123"]["fault"]
    for row in rows.values():
        assert "the left angle at A" in row["fault"] or "connecting angles" in row["fault"]


def levelled(heights, routes):
    points = [{"id": name, "h": height, "control": "h"} for name, height in heights.items()]
    rows = [
        {"station": one, "target": other, "dh": 0, "length_km": 1}
        for route in routes
        for one, other in zip(route, route[1:])
    ]
    return closure_verdict(checked(network_of(points, rows)))


def test_a_wrong_benchmark_is_among_the_suspects():
    verdict = levelled({"A": 0, "B": 0, "C": 0.5}, ["AJB", "J1C", "J2C"])
    assert "benchmark would fit: check C." in verdict.details[0]


def test_a_benchmark_on_loops_alone_is_said_to_be_unchecked():
    assert "Only levelling loops stand on A," in levelled({"A": 7}, ["A12A"]).details[0]
    assert "Only" not in " ".join(levelled({"A": 7, "2": 7}, ["A12A"]).details)


def loop():
    return Survey(PLACES).control("A").traverse(*"A12345A")


LONE_AZIMUTHS = {
    "two connecting angles": lambda: loop().angle(*"MA1").angle(*"5AM").azimuth(*"AM"),
    "those and the closing angle": lambda: loop().angle(*"MA1").angle(*"5AM").angle(*"5A1").azimuth(*"AM"),
    "at a junction": lambda: link().control("M").angle(*"MA1").traverse(*"12452").angle(*"523").azimuth(*"24"),
}


@pytest.mark.parametrize("case", LONE_AZIMUTHS)
def test_an_azimuth_that_cancels_out_of_a_loop_is_said_to_be_unchecked(case):
    survey = LONE_AZIMUTHS[case]()
    survey.rows[-1]["azimuth"] += 1
    assert "is not checked" in closure_verdict(checked(survey)).headline


def test_two_azimuths_of_a_loop_check_each_other():
    survey = loop().angle(*"MA1").angle(*"5AN").azimuth(*"AM").azimuth(*"AN")
    assert "not checked" not in closure_verdict(checked(survey)).headline
    assert closure_verdict(checked(spoil(survey, "azimuth", "A", 1))).tone == "bad"


def test_two_marks_do_not_check_the_one_angle_that_ties_a_ring_to_them():
    survey = loop().control(*"MN").angle(*"MA1").angle(*"NAM").angle(*"5A1")
    assert "is not checked" in closure_verdict(checked(spoil(survey, "angle", "A", 1))).headline
    for sound in (
        loop().control(*"MN").angle(*"MA1").angle(*"NA1").angle(*"5A1"),
        loop().control(*"MN").directions(*"AMN15"),
    ):
        assert "not checked" not in closure_verdict(checked(sound)).headline
