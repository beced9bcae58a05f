"""The rules that the report writes, sights turned by half a circle, and the junction form on real field routines."""

import math

import numpy as np
import pytest
from surveys import Survey, positions, random_survey

from geonet.geonet_plugin.adjustment.adjust import adjust
from geonet.geonet_plugin.conditions.checking import check_conditions
from geonet.geonet_plugin.conditions.counting import counts_of
from geonet.geonet_plugin.conditions.junctions import junction_form
from geonet.geonet_plugin.reports.conditions.condition_text import rule_of

TRUTH = {"A": (0, 0), "B": (900, 100), "C": (500, 800), "D": (-200, 600), "P": (300, 250), "Q": (620, 330)}


def survey(control):
    return Survey(TRUTH, 1).control(*control).rough(*(name for name in TRUTH if name not in control))


def rules(measured, kind):
    check = check_conditions(measured.network())
    return [rule_of(condition, check.network) for condition in check.conditions if condition.kind == kind]


def test_a_traverse_oriented_on_one_spire_at_both_ends_is_not_a_polygon():
    measured = survey("ABC").traverse(*"APQB").angle(*"CAP").angle(*"QBC")

    assert rules(measured, "azimuth") == ["α at the start + Σβ ± 180° a side = α at the end"]
    counts = counts_of(check_conditions(measured.network()).found)
    assert [(count.expected, count.found) for count in counts if count.key == "figure"] == [(0, 0)]


def test_a_chain_of_measured_sides_carries_an_azimuth():
    measured = survey("ABCD")
    for station, targets in (("P", "ADQC"), ("Q", "BC")):
        measured.distances(station, *targets)
    measured.azimuth("P", "Q")

    assert not [rule for rule in rules(measured, "azimuth") if rule.startswith("Σβ")]
    assert rules(measured, "azimuth")


@pytest.mark.parametrize("ring", ["ABCD", "ADCB", "ABDC"], ids=["anticlockwise", "clockwise", "crossing"])
def test_the_angles_of_a_loop_add_up_to_the_written_sum(ring):
    measured = survey("A").traverse(*ring, "A").angle(ring[-1], "A", ring[1])
    left = sum(row.get("angle", 0) for row in measured.rows)

    assert rules(measured, "azimuth") == [f"Σβ = {min(left, 4 * 360 - left):.0f}°"]


def test_overlapping_angles_go_twice_round_the_horizon():
    measured = survey("AP").distances("P", "B", "C").angle(*"APB").angle(*"BPC").angle(*"CPA")

    assert sum(row.get("angle", 0) for row in measured.rows) == pytest.approx(720, abs=0.01)
    assert rules(measured, "horizon") == ["Σβ = 720°"]


def test_an_unoriented_route_says_what_it_was_fitted_to():
    found = rules(survey("ABC").traverse(*"APBQC"), "coordinate")

    assert len(found) == 2
    assert all("turned and scaled to fit" in rule and rule.endswith(" and B") for rule in found)


@pytest.mark.parametrize("station", "AB")
def test_a_one_way_sight_read_in_the_wrong_face_fails(station):
    measured = survey("ABCD")
    for at, back, ahead in zip("ABCD", "DABC", "BCDA"):
        measured.directions(at, back, ahead, "P")
    wrong = next(row for row in measured.rows if (row["station"], row["target"]) == (station, "P"))
    wrong["direction"] = (wrong["direction"] + 180) % 360

    check = check_conditions(measured.network())

    assert check.gross.any()
    assert f"{station} – P" in check.network.describe(check.suspects.values[0])
    assert abs(check.suspects.error[0]) == pytest.approx(math.pi, abs=1e-3)


def test_a_back_azimuth_entered_as_the_forward_one_fails():
    measured = survey("ABCD")
    for station in "ABCD":
        measured.azimuth(station, "P")
    measured.rows[0]["azimuth"] += 180

    assert check_conditions(measured.network()).gross.any()


def test_the_junction_form_is_solved_with_sides_measured_both_ways_and_a_known_east():
    measured = random_survey("traverses", seed=2, side=2).control(0, 3).control(1, components="eh")
    measured.rough(*(name for name in measured.truth if name not in ("0", "1", "3")))
    for row in [row for row in measured.rows if "distance" in row]:
        measured.distances(row["target"], row["station"])

    form = junction_form(check_conditions(measured.network()).found)

    solved = {unknown.name: unknown.approximate + change for unknown, change in zip(form.unknowns, form.corrections)}
    adjusted = positions(adjust(measured.network()))
    found = [solved[name] for name in ("north of 1", "east of 2", "north of 2")]
    assert found == pytest.approx(np.append(adjusted["1"][1], adjusted["2"][:2]), abs=1e-4)
