"""Distant marks, values held exactly, and very small standard deviations."""

import math

import numpy as np
import pytest
from surveys import Survey, positions, random_survey

from geonet.geonet_plugin.adjustment.adjust import adjust
from geonet.geonet_plugin.network.messages import Log, NetworkError

EXACT = 1e-5  # metres, from values without error
ROUTE = {"A": (0, 0), "P": (400, 300), "Q": (600, 500), "B": (1000, 50)}
HELD = {"hold": "azimuth"}


def traverse(mark=(9000, 12000), seed=None):
    return Survey({**ROUTE, "M": mark}, seed).control("A").traverse(*ROUTE)


def route_error(result):
    """NaN if a point is left out, which the built-in max would pass over."""
    return np.max([math.dist(positions(result)[name][:2], place) for name, place in ROUTE.items()])


@pytest.mark.parametrize("hold", [HELD, {}])
@pytest.mark.parametrize("ends", ["AM", "MA"])
@pytest.mark.parametrize("in_a_set", [False, True])
def test_mark_orients_a_traverse(hold, ends, in_a_set):
    survey, log = traverse().azimuth(*ends, **hold), Log()
    survey = survey.directions("A", "M", "P") if in_a_set else survey.angle(*"MAP")
    result = adjust(survey.network(), log=log)
    assert route_error(result) < EXACT
    assert result.test.dof == 0
    assert np.isnan(positions(result)["M"]).all()
    assert not log.warnings


@pytest.mark.parametrize("hold", [HELD, {}])
@pytest.mark.parametrize("away", [1e4, 1e6, 1e7, 1e9])
def test_mark_shared_by_two_stations_gives_one_condition(hold, away):
    survey = traverse((away, away), seed=1).angle(*"MAP").angle(*"QBM").azimuth(*"AM", **hold).azimuth(*"MB", **hold)
    result = adjust(survey.network())
    assert result.test.dof == 1
    assert route_error(result) < 0.05


def test_reference_object_joins_two_direction_sets():
    survey = traverse().control("B").directions("A", "M", "B", setup="1").directions("A", "M", "P", setup="2")
    survey.rows = [row for row in survey.rows if row["target"] != "B" or "direction" in row]
    assert route_error(adjust(survey.network())) < EXACT


def test_conflicting_azimuths_to_a_mark():
    survey = traverse().angle(*"MAP").azimuth(*"AM", **HELD).azimuth(*"MA", **HELD)
    survey.rows[-1]["azimuth"] += 0.01
    with pytest.raises(NetworkError, match=r"azimuth M – A \(row 8\) is held.*36.0″"):
        adjust(survey.network())


def test_held_values_give_scale_and_rotation_and_are_met():
    survey = random_survey("directions", 1).control(0).distances(5, 6, hold="distance").azimuth(9, 10, **HELD)
    result = adjust(survey.network())
    found = positions(result)
    assert result.defect == 0
    assert math.dist(found["5"][:2], found["6"][:2]) == pytest.approx(survey.rows[-2]["distance"], abs=1e-7)
    assert math.degrees(math.atan2(*(found["10"] - found["9"])[:2])) == pytest.approx(survey.bearing(9, 10), abs=1e-7)


def measured():
    return random_survey("linear-angular", 1).control(0, 15)


@pytest.mark.parametrize("ends", [(6, 5), (0, 15)])
def test_held_distance_that_is_already_fixed(ends):
    once, twice = (measured().distances(5, 6, hold="distance") for _ in range(2))
    twice.distances(*ends, hold="distance")
    assert adjust(twice.network()).test.dof == adjust(once.network()).test.dof
    twice.rows[-1]["distance"] += 0.05
    with pytest.raises(NetworkError, match=r"is held.*50.0 mm"):
        adjust(twice.network())


def test_tiny_sigma_acts_as_held_until_rounding_forbids():
    held = measured().distances(5, 6, hold="distance")
    tiny = measured()
    tiny.rows.append({**held.rows[-1], "hold": None, "sd_dist": 1e-4})
    assert adjust(tiny.network()).position == pytest.approx(adjust(held.network()).position, abs=1e-6, nan_ok=True)
    tiny.rows[-1]["sd_dist"] = 1e-10
    with pytest.raises(NetworkError, match=r"distance 5 – 6.*“hold”"):
        adjust(tiny.network())
