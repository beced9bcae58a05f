"""Points that the observations do not determine are named, and change nothing else."""

import math

import numpy as np
import pytest
from surveys import Survey, positions, random_survey

from geonet.geonet_plugin.adjustment.adjust import adjust
from geonet.geonet_plugin.network.messages import Log, NetworkError

BODIES = {
    "fixed": lambda: random_survey("linear-angular", 1).control(0, 15),
    "free": lambda: random_survey("linear-angular", 1).rough(*range(16), datum="en"),
    "free in scale": lambda: random_survey("directions", 1).rough(*range(16), datum="en"),
    "free to turn": lambda: random_survey("linear-angular", 1).control(5).rough(0, 15, datum="en"),
}
APPENDAGES = {
    "one distance": ("X", lambda survey: survey.distances(0, "X")),
    "one angle": ("X", lambda survey: survey.angle(1, 0, "X")),
    "one azimuth": ("X", lambda survey: survey.azimuth(0, "X")),
    "two directions": ("X", lambda survey: survey.directions("X", 0, 1)),
    "hinged triangle": ("XY", lambda survey: survey.traverse(0, "X", "Y", 0)),
    "linkage": ("XY", lambda survey: survey.distances("X", 0, "Y").distances("Y", 1)),
    "triangle without scale": ("XY", lambda survey: survey.angle(1, 0, "X").angle(0, "X", "Y").angle("X", "Y", 0)),
    "separate part": ("XYZ", lambda survey: survey.traverse(*"XYZ")),
}


@pytest.mark.parametrize("body", BODIES)
@pytest.mark.parametrize("appendage", APPENDAGES)
@pytest.mark.parametrize("rough", [False, True])
def test_the_rest_adjusts_as_without_them(body, appendage, rough):
    alone, survey, log = adjust(BODIES[body]().network()), BODIES[body](), Log()
    names, measure = APPENDAGES[appendage]
    for name, offset in zip(names, [(-200, -100, 0), (-100, -300, 0), (-400, -300, 0)]):
        survey.truth[name] = survey.truth["0"] + offset
    result = adjust(measure(survey).rough(*names * rough).network(), log=log)
    assert sorted(result.network.points.names(result.undetermined[:, 0])) == list(names)
    assert any("do not determine the position" in text and "X" in text for text in log.warnings)
    assert (result.test.dof, result.test.sigma0) == (alone.test.dof, pytest.approx(alone.test.sigma0))
    found = positions(result)
    for name, place in positions(alone).items():
        assert found[name][:2] == pytest.approx(place[:2], abs=1e-6)
    assert all(np.isnan(found[name]).all() for name in names)


def test_the_point_that_a_loose_part_turns_about_is_kept():
    survey = Survey({"A": (0, 0), "B": (1000, 0), "P": (400, 300), "X": (500, 600), "Y": (200, 700)}).control(*"AB")
    result = adjust(survey.angle(*"BAP").distances("A", "P").traverse(*"PXYP").network())
    assert positions(result)["P"][:2] == pytest.approx([400, 300])
    assert result.network.points.names(result.undetermined[:, 0]) == ["X", "Y"]


def test_heights_without_a_benchmark_are_left_out_and_positions_kept():
    survey = random_survey("linear-angular", 1, noisy=False).control(0, 15, components="enh")
    log = Log()
    result = adjust(survey.level(0, 1, 2, 0).level(9, 10, 11).network(), log=log)
    assert result.network.points.names(result.undetermined[:, 2]) == ["9", "10", "11"]
    assert survey.error(result) < 1e-5
    assert any("shift in height" in text for text in log.warnings)


def test_resection_on_the_danger_circle_blames_the_circle_and_not_the_control():
    truth = {name: (500 * math.sin(turn), 500 * math.cos(turn)) for name, turn in zip("ABCP", (0, 1, 2.2, 4))}
    with pytest.raises(NetworkError, match=r"P\..*circle"):
        adjust(Survey(truth).control(*"ABC").directions("P", *"ABC").network())


@pytest.mark.parametrize("rough", ["", "X"])
def test_point_on_a_line_whose_distances_fall_just_short(rough):
    survey = Survey({"A": (0, 0), "B": (1000, 0), "P": (400, 300), "X": (300, 0)}).control(*"AB")
    survey.angle(*"BAP").distances("A", "P").distances("X", *"AB").rough("P", *rough, off=(0, 0.5))
    survey.rows[-1]["distance"] -= 0.004
    result = adjust(survey.network())
    assert positions(result)["P"][:2] == pytest.approx([400, 300])
    assert result.network.points.names(result.undetermined[:, 0]) == ["X"]


def test_distances_that_do_not_meet():
    survey = Survey({"A": (0, 0), "B": (1000, 0), "P": (400, 300)}).control(*"AB").distances("P", *"AB")
    survey.rows[0]["distance"] -= 300
    with pytest.raises(NetworkError, match=r"points P\..*distances that fail to meet"):
        adjust(survey.network())
