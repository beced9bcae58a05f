"""Free networks, partial control, and control that leaves the datum open."""

import math

import numpy as np
import pytest
from surveys import Survey, positions, random_survey

from geonet.geonet_plugin.adjustment.adjust import adjust
from geonet.geonet_plugin.network.messages import Log, NetworkError

EXACT = 1e-5  # metres, from values without error
EVERY = range(16)


def exact(kind="linear-angular"):
    return random_survey(kind, 1, noisy=False)


@pytest.mark.parametrize(
    ("kind", "azimuth", "defect", "freedoms"),
    [
        ("directions", False, 4, ["rotation", "scale", "shift in plan"]),
        ("angles", True, 3, ["scale", "shift in plan"]),
        ("trilateration", False, 3, ["rotation", "shift in plan"]),
        ("linear-angular", True, 2, ["shift in plan"]),
        ("levelling", False, 1, ["shift in height"]),
    ],
)
def test_defect_is_found(kind, azimuth, defect, freedoms):
    survey = exact(kind).rough(*EVERY)
    result = adjust((survey.azimuth(0, 1) if azimuth else survey).network())
    assert (result.defect, list(map(str, result.freedoms))) == (defect, freedoms)
    assert survey.error(result, 2 if kind == "levelling" else slice(2)) < EXACT


@pytest.mark.parametrize("kind", ["directions", "linear-angular"])
def test_datum_points_neither_shift_nor_turn_on_the_whole(kind):
    survey, random = random_survey(kind, 1), np.random.default_rng(0)
    for name in (0, 3, 12, 15):
        survey.rough(name, off=random.normal(0, 0.3, 2), datum="en")
    found = positions(adjust(survey.network()))
    given = np.array([complex(point["e"], point["n"]) for point in survey.points])
    shift = np.array([complex(*found[point["id"]][:2]) for point in survey.points]) - given
    moment = np.vdot(given + shift - given.mean(), shift) / 1000  # real: scale; imaginary: rotation
    assert abs(shift.sum()) < EXACT
    assert abs(moment if kind == "directions" else moment.imag) < EXACT


@pytest.mark.parametrize("rough", [(), (3,)])
def test_too_few_coordinates_give_a_local_network_of_the_right_shape(rough):
    survey, log = exact().rough(*rough), Log()
    found = positions(adjust(survey.network(), log=log))
    diagonal = math.dist(survey.truth["0"][:2], survey.truth["15"][:2])
    assert math.dist(found["0"][:2], found["15"][:2]) == pytest.approx(diagonal, abs=EXACT)
    assert any("coordinates are local" in text for text in log.warnings)


@pytest.mark.parametrize(("kind", "defect"), [("directions", 2), ("linear-angular", 1)])
def test_datum_points_close_what_one_control_point_leaves(kind, defect):
    survey = exact(kind).control(0).rough(3, 15, datum="en")
    result = adjust(survey.network())
    assert result.defect == defect
    assert survey.error(result) < EXACT


def test_wrong_coordinates_of_a_datum_point_are_named():
    survey, log = exact().rough(*EVERY), Log()
    survey.points[7]["e"] += 100
    adjust(survey.network(), log=log)
    assert any("poorly placed: 7 moves" in text for text in log.warnings)


def test_control_by_component():
    survey = random_survey("linear-angular", 1).control(0, 3, components="n").control(15, components="e")
    result = adjust(survey.network())
    found = positions(result)
    assert result.defect == 0
    assert (found["0"][1], found["15"][0]) == (survey.truth["0"][1], survey.truth["15"][0])
    assert 0 < abs(found["0"][0] - survey.truth["0"][0]) < 0.05


@pytest.mark.parametrize("sd", [1e-6, 5.0, 1000.0])
def test_weighted_control_passes_its_sigma_on(sd):
    survey = Survey({"A": (0, 0), "P": (0, 100)}).control("A", sd_e=sd, sd_n=sd).azimuth("A", "P").distances("A", "P")
    result = adjust(survey.network())
    assert result.precision.sd[1, 1] == pytest.approx(math.hypot(sd, 3) / 1000)


@pytest.mark.parametrize(
    ("kind", "left", "remedy"),
    [
        ("directions", "rotation, scale.", "a distance"),
        ("linear-angular", "rotation.", "an azimuth"),
        ("levelling", "shift in height.", "a control height"),
    ],
)
def test_open_datum_says_what_is_left(kind, left, remedy):
    with pytest.raises(NetworkError) as error:
        adjust(exact(kind).control(0).network())
    assert f"Left open: {left}" in str(error.value)
    assert remedy in str(error.value)


def test_weighted_control_point_leaves_the_rotation_open():
    with pytest.raises(NetworkError, match="Left open: rotation"):
        adjust(exact().control(0, sd_e=5, sd_n=5).network())


def test_azimuth_to_a_dangling_point_does_not_hide_the_open_rotation():
    survey = exact().control(0)
    survey.truth["X"] = survey.truth["0"] - 100
    with pytest.raises(NetworkError, match="Left open: rotation"):
        adjust(survey.azimuth(0, "X").network())


def test_separate_free_parts_have_a_datum_each():
    truth = dict(zip("ABCPQR", [(0, 0), (300, 0), (100, 200), (900, 0), (1200, 50), (1000, 300)]))
    survey, log = Survey(truth).rough(*truth).traverse(*"ABCA").traverse(*"PQRP"), Log()
    result = adjust(survey.network(), log=log)
    assert result.defect == 6
    assert survey.error(result) < EXACT
    assert any("separate free parts" in text for text in log.warnings)


def test_plan_and_levelling_have_their_own_control():
    survey = exact().control(0, 15).control(2, components="h").level(0, 1, 2, 5, 0)
    result = adjust(survey.network())
    assert survey.error(result) < EXACT
    assert positions(result)["5"][2] == pytest.approx(survey.truth["5"][2])
    assert np.isnan(positions(result)["9"][2])


def test_one_unoriented_sight_from_one_control_point_asks_for_an_azimuth():
    survey = Survey({"A": (0, 0), "P": (100, 50)}).control("A").rough("P").distances("A", "P")

    with pytest.raises(NetworkError, match=r"Left open: rotation\. Add an azimuth"):
        adjust(survey.network())
