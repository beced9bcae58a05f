"""Tests, ellipses and weights against printed quantiles, hand results and seeded simulations."""

import math

import numpy as np
import pytest
from scipy import stats
from shapely.geometry import Point, Polygon
from surveys import Survey, network_of, random_survey

from geonet.geonet_plugin.adjustment.adjust import adjust
from geonet.geonet_plugin.adjustment.settings import Scale, Settings
from geonet.geonet_plugin.network.instrument import Instrument
from geonet.geonet_plugin.network.units import ARCSECOND, MM
from geonet.geonet_plugin.reports.adjustment.adjustment_tables import ellipses_table, points_table
from geonet.geonet_plugin.reports.adjustment.drawing import Drawing
from geonet.geonet_plugin.solver.statistics import GlobalTest, ellipse_factor
from geonet.geonet_plugin.solver.weights import standard_deviations

TRUTH = {"A": (0, 0), "B": (-150, 400), "P": (700, 450), "Q": (500, -300)}
RUNS = 600


def small_network(seed):
    survey = Survey(TRUTH, seed).control("A", "B").rough("P", "Q")
    survey.directions("A", "B", "P", "Q", sd=6.0).directions("B", "A", "P", sd=6.0).directions("Q", "A", "P", sd=6.0)
    return survey.distances("A", "P", "Q").distances("P", "B", "Q")


@pytest.fixture(scope="module", params=[Scale.A_PRIORI, Scale.A_POSTERIORI])
def simulated(request):
    return [adjust(small_network(seed).network(), Settings(scale=request.param)) for seed in range(RUNS)]


def near_rate(hits, rate):
    """Within three standard deviations of a binomial share."""
    return abs(np.mean(hits) - rate) < 3 * math.sqrt(rate * (1 - rate) / len(hits))


@pytest.mark.parametrize("row", [0, 1])
def test_drawn_95_percent_ellipses_hold_the_true_point_95_percent_of_the_time(simulated, row):
    tables = [ellipses_table(Drawing(result, magnification=1)) for result in simulated]

    assert near_rate(
        [Polygon(table.shapes[row]).contains(Point(TRUTH[table.columns["id"][row]])) for table in tables], 0.95
    )


@pytest.mark.parametrize("name", ["P", "Q"])
def test_the_ellipse_has_the_size_and_orientation_of_the_scatter(simulated, name):
    rows = [next(row for row in points_table(Drawing(result)).rows() if row["id"] == name) for result in simulated]

    variances, axes = np.linalg.eigh(np.cov([[row["e"] for row in rows], [row["n"] for row in rows]]))

    assert variances[1] > 4 * variances[0]  # long enough for its azimuth to matter
    assert rows[0]["ell_az"] == pytest.approx(math.degrees(math.atan2(*axes[:, 1])) % 180, abs=3)
    for field, variance in zip(("ell_b", "ell_a"), variances):
        assert np.sqrt(np.mean([row[field] ** 2 for row in rows])) == pytest.approx(1000 * math.sqrt(variance), rel=0.1)


def test_clean_data_fail_the_global_test_and_raise_an_alarm_at_the_stated_rate(simulated):
    assert near_rate([result.test.passed for result in simulated], 0.95)
    assert near_rate([result.checks.outlier.any() for result in simulated], 0.05)


def test_a_blunder_of_one_mdb_is_found_four_times_in_five():
    bias = adjust(small_network(None).network(), Settings(scale=Scale.A_PRIORI)).checks.mdb[0]
    found = []
    for seed in range(300):
        survey = small_network(seed)
        survey.rows[0]["direction"] += math.degrees(bias)
        found.append(adjust(survey.network(), Settings(scale=Scale.A_PRIORI)).checks.outlier[0])

    assert near_rate(found, 0.8)


def test_quantiles_match_printed_tables():
    assert np.square(GlobalTest(1.0, 10, 0.95).limits) * 10 == pytest.approx([3.247, 20.483], abs=1e-3)
    assert ellipse_factor(0.95, None) == pytest.approx(2.4477, abs=1e-4)
    assert ellipse_factor(0.95, 10) == pytest.approx(math.sqrt(2 * 4.103), abs=1e-3)


def test_popes_critical_value_follows_the_beta_distribution():
    result = adjust(small_network(1).network(), Settings(scale=Scale.A_POSTERIORI))
    dof, alpha = result.test.dof, 1 - 0.95 ** (1 / np.isfinite(result.checks.w).sum())

    assert result.checks.pope
    assert result.checks.critical == pytest.approx(math.sqrt(dof * stats.beta.isf(alpha, 0.5, (dof - 1) / 2)))


def test_the_automatic_scale_turns_a_posteriori_only_when_the_test_fails_high():
    survey = random_survey("linear-angular", seed=4).control(0, 15)
    clean = adjust(survey.network())
    survey.rows[-9]["distance"] += 0.06

    spoilt = adjust(survey.network())

    assert (clean.a_posteriori, spoilt.a_posteriori) == (False, True)
    assert (clean.checks.pope, spoilt.checks.pope) == (False, False)  # the a posteriori variance holds the blunder
    assert spoilt.precision.sd == pytest.approx(clean.precision.sd * spoilt.test.sigma0, rel=1e-3)
    assert np.flatnonzero(spoilt.checks.outlier).tolist() == [len(survey.rows) - 9]


def test_a_levelling_loop_shares_its_misclosure_in_proportion_to_length():
    rows = [
        {"station": a, "target": b, "dh": dh, "length_km": km}
        for a, b, dh, km in (("A", "B", 1.0, 1), ("B", "C", 2.0, 2), ("C", "A", -2.994, 3))
    ]

    result = adjust(network_of([{"id": "A", "h": 10}], rows))

    assert result.residuals == pytest.approx([-0.001, -0.002, -0.003], abs=1e-12)
    assert result.checks.redundancy == pytest.approx([1 / 6, 2 / 6, 3 / 6])
    assert result.test.sigma0 == pytest.approx(6 / (2 * math.sqrt(6)))
    assert result.precision.sd[1, 2] == pytest.approx(0.002 * math.sqrt(1 * 5 / 6))


def test_weighted_control_meets_the_observation_half_way():
    points = [{"id": "A", "h": 10}, {"id": "B", "h": 11.01, "sd_h": 5}]

    result = adjust(network_of(points, [{"station": "A", "target": "B", "dh": 1.0, "sd_dh": 5}]))

    assert result.position[1, 2] == pytest.approx(11.005, abs=1e-12)
    assert result.precision.sd[1, 2] == pytest.approx(0.005 / math.sqrt(2))


def test_without_redundancy_nothing_is_said_to_pass():
    result = adjust(
        network_of([{"id": "A", "h": 10}], [{"station": "A", "target": "B", "dh": 1}]),
        Settings(scale=Scale.A_POSTERIORI),
    )

    assert (result.test.dof, result.test.sigma0, result.test.passed, result.a_posteriori) == (0, None, False, False)
    assert np.isnan(result.checks.w).all()


def test_the_instrument_model_matches_the_textbook_formulas():
    instrument = Instrument(
        direction=2 * ARCSECOND, distance=3 * MM, distance_ppm=5, centring_station=2 * MM, centring_target=1 * MM
    )
    points = [{"id": "S", "e": 0, "n": 0}, {"id": "B", "e": 0, "n": 300}, {"id": "T", "e": 400, "n": 0}]
    row = {
        "station": "S",
        "target": "T",
        "backsight": "B",
        "direction": 0,
        "angle": 90,
        "distance": 400,
        "dh": 0,
        "n_setups": 40,
    }
    network = network_of(points, [row], instrument=instrument)

    direction, angle, distance, dh = standard_deviations(network, np.nan_to_num(network.points.position))

    assert direction == pytest.approx(math.hypot(2 * ARCSECOND, 0.002 / 400, 0.001 / 400))
    # Centring the instrument turns an angle by σ·c ÷ (a·b), with c the side opposite.
    assert angle == pytest.approx(
        math.hypot(2 * 2**0.5 * ARCSECOND, 0.001 / 300, 0.001 / 400, 0.002 * 500 / (300 * 400))
    )
    assert distance == pytest.approx(math.hypot(0.003 + 0.002, 0.002, 0.001))
    assert dh == pytest.approx(0.002 * math.sqrt(40 / 10))
