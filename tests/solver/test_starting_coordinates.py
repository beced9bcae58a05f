"""Networks adjusted without rough positions, or from poor ones, against the simulated truth."""

import math

import numpy as np
import pytest
from surveys import NETWORK_TYPES, Survey, positions, random_survey

from geonet.geonet_plugin.adjustment.adjust import adjust
from geonet.geonet_plugin.network.messages import CancelledError, ConvergenceError, Log, NetworkError

PLACES = {"A": (0, 0), "B": (1000, 0), "C": (900, 800), "D": (100, 900), "P": (400, 300), "Q": (600, 500)}
EXACT = 1e-5  # metres, from values without error


def site(names, control, seed=None, **places):
    return Survey({**{name: PLACES[name] for name in names}, **places}, seed).control(*control)


def cornered(kind, seed, side=4, noisy=False):
    """Control far apart: two opposite corners, or all four where distances alone would leave a mirror."""
    corners = [0, side**2 - 1, side - 1, side**2 - side]
    return random_survey(kind, seed, side, noisy).control(*corners[: 4 if kind == "trilateration" else 2])


def chain(count, seed):
    random = np.random.default_rng(seed)
    return Survey({i: np.array([150 * i, 260 * (i % 2)]) + random.uniform(-50, 50, 2) for i in range(count)})


def resection(off_circle, seed=None):
    radii = {"A": (0, 500), "B": (1, 500), "C": (2.2, 500), "P": (4, 500 + off_circle)}
    truth = {name: (radius * math.sin(turn), radius * math.cos(turn)) for name, (turn, radius) in radii.items()}
    return Survey(truth, seed).control(*"ABC").directions("P", *"ABC")


def sighted_triangle():
    """A rigid triangle with one sight to each corner, so that no point can be placed by itself."""
    return site("ABCDPQ", "ABCD", R=(350, 600)).traverse(*"PQRP").angle(*"BAP").angle(*"ABQ").angle(*"BCR")


CONSTRUCTIONS = {
    "polar": lambda: site("ABP", "AB").angle(*"BAP").distances("A", "P"),
    "forward intersection": lambda: site("ABP", "AB").angle(*"BAP").angle(*"PBA"),
    "side intersection": lambda: site("ABP", "AB").angle(*"BAP").angle(*"APB"),
    "resection": lambda: site("ABCP", "ABC").directions("P", *"ABC"),
    "resection in line": lambda: site("ABC", "ABC", P=(400, 0)).directions("P", *"ABC"),
    "resection a metre from the danger circle": lambda: resection(1.0),
    "free station": lambda: site("ABP", "AB").directions("P", *"AB").distances("P", *"AB"),
    "Hansen": lambda: site("ABPQ", "AB").directions("P", *"ABQ").directions("Q", *"ABP"),
    "Marek": lambda: site("ABCDPQ", "ABCD").directions("P", *"ADQ").directions("Q", *"CBP"),
    "mirror resolved later": lambda: site("ABCDPQ", "ABCD").distances("P", *"ABQ").distances("Q", *"CD"),
    "unoriented traverse": lambda: site("ABPQ", "AB").traverse(*"APQB"),
    "stations joined by common points": lambda: (
        site("ABCDPQ", "AB")
        .directions("P", *"ACD")
        .distances("P", *"ACD")
        .directions("Q", *"BCD")
        .distances("Q", *"BCD")
    ),
}


@pytest.mark.parametrize("name", CONSTRUCTIONS)
def test_classical_constructions(name):
    survey = CONSTRUCTIONS[name]()
    assert survey.error(adjust(survey.network())) < EXACT


@pytest.mark.parametrize("kind", NETWORK_TYPES[:5])
@pytest.mark.parametrize("seed", range(3))
def test_networks_with_control_far_apart(kind, seed):
    survey = cornered(kind, seed, side=5)
    assert survey.error(adjust(survey.network())) < EXACT


@pytest.mark.parametrize("kind", ["directions", "trilateration"])
def test_2500_points_from_computed_starts(kind):
    survey = cornered(kind, 1, side=50, noisy=True)
    result = adjust(survey.network())
    assert survey.error(result) < 5 * np.nanmax(result.precision.sd)
    assert result.test.sigma0 == pytest.approx(1, abs=0.05)


def test_distances_that_graze_do_not_spoil_the_points_after_them():
    # Point 1 lies a metre off the line between the control points 0 and 2.
    survey = random_survey("trilateration", 5, 3).control(0, 8, 2)
    assert survey.error(adjust(survey.network())) < 0.05


@pytest.mark.parametrize(("count", "warned"), [(8, False), (24, True)])
def test_chain_of_measured_triangles(count, warned):
    survey, log = chain(count, 1).control(0, 1, count - 2, count - 1), Log()
    for point in range(count):
        survey.distances(point, *range(point + 1, min(point + 3, count)))
    assert survey.error(adjust(survey.network(), log=log)) < EXACT
    assert any("more mirror solutions" in text for text in log.warnings) == warned


def test_long_unoriented_traverse():
    survey = chain(500, 1).control(0, 499).traverse(*range(500))
    assert survey.error(adjust(survey.network())) < EXACT


def test_traverses_with_no_angles_at_their_junctions():
    survey = random_survey("traverses", 1, 8, noisy=False).control(0, 7, 56, 63)
    survey.rows = [row for row in survey.rows if "direction" not in row]
    assert survey.error(adjust(survey.network())) < EXACT


def test_true_mirror_names_the_point_and_both_places():
    with pytest.raises(NetworkError, match="Point P has two positions") as error:
        adjust(site("ABP", "AB").distances("P", *"AB").network())
    assert "e 400.00, n 300.00" in str(error.value)
    assert "e 400.00, n -300.00" in str(error.value)


@pytest.mark.parametrize("side", [1, -1])
@pytest.mark.parametrize("others", ["", "Q"])
def test_rough_position_chooses_the_mirror(side, others):
    survey = site("ABP" + others, "AB").distances("P", *"AB").rough("P", off=(80, 200 * side - 300))
    for other in others:
        survey.angle("B", "A", other).distances("A", other)
    assert positions(adjust(survey.network()))["P"][:2] == pytest.approx([400, 300 * side])


@pytest.mark.parametrize("north", [0, 1, -1])
def test_rough_position_half_way_chooses_nothing(north):
    with pytest.raises(NetworkError, match="Point P has two positions"):
        adjust(site("ABP", "AB").distances("P", *"AB").rough("P", off=(0, north - 300)).network())


def test_observations_overrule_a_rough_position():
    survey = CONSTRUCTIONS["mirror resolved later"]().rough("P", off=(0, -600))
    assert survey.error(adjust(survey.network())) < EXACT


def test_many_mirrors_each_with_a_rough_position():
    ties = {f"T{i}": (50 * i, 100 * (-1) ** i) for i in range(12)}
    survey, log = site("ABP", "AB", **ties).angle(*"BAP").distances("A", "P").rough(*ties, off=(5, 5)), Log()
    for tie in ties:
        survey.distances(tie, *"AB")
    assert survey.error(adjust(survey.network(), log=log)) < EXACT
    assert not log.warnings


def test_two_rough_positions_leave_a_free_trilateration_its_mirror():
    survey = site("ABCP", "").rough(*"AB").distances("A", *"BCP").distances("B", *"CP").distances("C", "P")
    with pytest.raises(NetworkError, match="at least three points"):
        adjust(survey.network())


@pytest.mark.parametrize("kind", NETWORK_TYPES[:5])
@pytest.mark.parametrize("seed", [0, 2])
def test_rough_positions_half_a_side_wrong(kind, seed):
    survey, random = cornered(kind, seed, side=5), np.random.default_rng(seed)
    for name in sorted(survey.truth.keys() - {point["id"] for point in survey.points}):
        survey.rough(name, off=random.normal(0, 150, 2))
    assert survey.error(adjust(survey.network())) < EXACT


def test_figure_that_no_construction_reaches():
    survey = sighted_triangle().distances("D", "R")
    assert survey.error(adjust(survey.network())) < EXACT


def test_search_finds_the_second_solution():
    # A triangle with its corners on three lines fits in two ways: its rotation solves a·cos θ + b·sin θ = c.
    with pytest.raises(NetworkError, match="two positions"):
        adjust(sighted_triangle().network())


def test_point_nearly_in_line_is_called_weak():
    # Its mirror image is three metres away, within the errors of the distances.
    survey, log = site("AB", "AB", P=(400, 1.5)).distances("P", *"AB").rough("P"), Log()
    adjust(survey.network(), log=log)
    assert any("barely determined" in text and ": P." in text for text in log.warnings)


@pytest.mark.parametrize("kind", ["directions", "linear-angular", "trilateration"])
def test_gross_blunder_gives_a_failed_test_that_points_to_it(kind):
    survey = cornered(kind, 1, side=5, noisy=True)
    row = len(survey.rows) // 2
    survey.rows[row]["distance" if "distance" in survey.rows[row] else "direction"] += 1
    result = adjust(survey.network())
    assert not result.test.passed
    assert np.nanargmax(np.abs(result.checks.w)) == row


def test_no_convergence_names_the_worst_value():
    survey = site("ABCP", "ABC").angle(*"BAP").angle(*"PBA").rough("P")
    survey.rows[0]["angle"] -= 120  # the rays now run apart
    with pytest.raises(ConvergenceError, match=r"angle B – A – P \(row 1\)"):
        adjust(survey.network())


@pytest.mark.parametrize("patience", [0, 5, 50, 300])
def test_cancel_during_a_search(patience):
    class Impatient(Log):
        asked = 0

        def cancelled(self):
            self.asked += 1
            return self.asked > patience

    with pytest.raises(CancelledError):
        adjust(sighted_triangle().network(), log=Impatient())
