"""Control points that have moved, with and without the removal of blunders."""

import numpy as np
import pytest
from planted_blunders import REMOVE, ROBUST, removed_rows, spoil, town
from surveys import Survey, random_survey

from geonet.geonet_plugin.adjustment.adjust import adjust
from geonet.geonet_plugin.reports.adjustment.adjustment_verdict import adjustment_verdict


def moved_points(result):
    return {result.network.points.ids[test.point]: test.shift[:2] for test in result.review.control if test.moved}


@pytest.mark.parametrize("sd", [{}, {"sd_e": 3.0, "sd_n": 3.0}])
def test_a_moved_mark_is_named_with_its_shift(sd):
    survey = random_survey("linear-angular", 1, 5).control(0, 4, 12, 20, 24, **sd)
    survey.points[2]["e"] += 0.05

    result = adjust(survey.network())

    (moved,) = [test for test in result.review.control if test.moved]
    assert (result.network.points.ids[moved.point], moved.twins) == ("12", [])
    assert moved.shift[:2] == pytest.approx([-0.05, 0], abs=0.008)
    assert "Control point 12 has moved" in " ".join(adjustment_verdict(result).details)


def test_of_two_benchmarks_that_disagree_neither_is_singled_out():
    survey = random_survey("levelling", 1).control(0, 15, components="h")
    survey.points[0]["h"] += 0.05

    causes = adjust(survey.network()).review.causes

    assert {(own.rank, own.code, *own.points) for own in causes} == {(1, "control", "0"), (1, "control", "15")}


def test_sound_control_is_seldom_accused_even_beside_a_blunder():
    accused = []
    for seed in range(60):
        survey = town(seed, 4)
        spoil(survey.rows[30], 40 * (seed % 2))
        accused.append(any(test.moved for test in adjust(survey.network()).review.control))

    assert np.mean(accused) < 0.14


def test_two_moved_marks_each_get_their_own_shift():
    survey = random_survey("linear-angular", 1, 5, noisy=False).control(0, 4, 12, 20, 24)
    survey.points[1]["e"] += 0.06
    survey.points[2]["n"] -= 0.04

    moved = moved_points(adjust(survey.network()))

    # Exact values, so only the linearisation remains.
    assert moved == {"4": pytest.approx([-0.06, 0], abs=1e-4), "12": pytest.approx([0, 0.04], abs=1e-4)}


@pytest.mark.parametrize("settings", [REMOVE, ROBUST])
@pytest.mark.parametrize("sd", [{}, {"sd_e": 3.0, "sd_n": 3.0}])
@pytest.mark.parametrize("sigmas", [80, 12])  # larger and smaller than what the mark causes
def test_removing_blunders_does_not_hide_a_moved_mark(settings, sd, sigmas):
    survey = random_survey("linear-angular", 1, 5).control(0, 4, 12, 20, 24, **sd)
    survey.points[4]["e"] += 0.1
    spoil(survey.rows[7], sigmas)

    result = adjust(survey.network(), settings)

    assert [row for row in removed_rows(result) if row >= 0] == [7]  # −1 is weighted control
    assert moved_points(result) == {"24": pytest.approx([-0.1, 0], abs=0.012)}
    assert adjustment_verdict(result).tone == "bad"


def test_a_blunder_on_the_only_distance_to_a_mark_names_the_mark_too():
    places = {"A": (0, 0), "B": (400, 0), "C": (200, 300), "D": (900, 500)}
    survey = Survey(places, seed=1).control("A", "B", "D")
    for station in "ABC":
        survey.directions(station, *(other for other in "ABC" if other != station))
        survey.distances(station, *(other for other in "ABC" if other != station))
    survey.distances("C", "D")
    spoil(survey.rows[-1], 40)

    verdict = adjustment_verdict(adjust(survey.network(), REMOVE))

    # A or B, moved sideways, would turn the triangle and so change that distance too.
    assert {own.points for own in verdict.findings if own.rank == 1} == {("C", "D"), ("A",), ("B",), ("D",)}
    assert verdict.status == "caution"
