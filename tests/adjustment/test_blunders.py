"""Removing and reweighting blunders, moved control and ordinary slips, in seeded simulations."""

import numpy as np
import pytest
from planted_blunders import REMOVE, ROBUST, removed_rows, spoil, town
from surveys import NETWORK_TYPES, random_survey

from geonet.geonet_plugin.adjustment.adjust import adjust
from geonet.geonet_plugin.adjustment.settings import Blunders, Scale, Settings
from geonet.geonet_plugin.network.messages import NetworkError
from geonet.geonet_plugin.network.units import AngleUnit
from geonet.geonet_plugin.reports.adjustment.adjustment_verdict import adjustment_verdict


def test_each_removal_has_the_sigma0_of_a_whole_adjustment_without_it():
    survey = town(1)
    for row, sigmas in ((7, 60), (140, -25), (60, 12)):
        spoil(survey.rows[row], sigmas)

    result = adjust(survey.network(), REMOVE)

    assert removed_rows(result) == [7, 140, 60]
    for row, blunder in zip(removed_rows(result), result.review.fit.blunders):
        assert blunder.sigma0_before == pytest.approx(adjust(survey.network()).test.sigma0, rel=1e-3)
        survey.rows[row]["exclude"] = "yes"
        assert blunder.sigma0_after == pytest.approx(adjust(survey.network()).test.sigma0, rel=1e-3)
    assert result.position == pytest.approx(adjust(survey.network()).position, abs=1e-7, nan_ok=True)
    assert "rejected as blunders: 3" in adjustment_verdict(result).headline


def test_nothing_is_removed_unasked():
    survey = town(1)
    spoil(survey.rows[7], 60)

    result = adjust(survey.network())

    assert (len(result.residuals), result.review.fit.blunders, bool(result.checks.outlier[7])) == (
        len(survey.rows),
        [],
        True,
    )


@pytest.mark.parametrize("settings", [REMOVE, ROBUST])
def test_with_three_percent_grossly_wrong_99_percent_of_coordinates_stay_within_three_sigma(settings):
    within = []
    for seed in range(12):
        survey, random = town(seed, side=7), np.random.default_rng(seed)
        for row in random.choice(len(survey.rows), round(0.03 * len(survey.rows)), replace=False):
            spoil(survey.rows[row], random.choice([-1, 1]) * 10 ** random.uniform(1.3, 4.7))

        result = adjust(survey.network(), settings)

        truth = np.array([survey.truth[name] for name in result.network.points.ids])
        within += (np.abs(result.position - truth) <= 3 * result.precision.sd)[result.adjusted].tolist()
    assert np.mean(within) >= 0.99


@pytest.mark.parametrize("settings", [REMOVE, ROBUST])
def test_clean_networks_seldom_lose_a_value(settings):
    assert np.mean([bool(adjust(town(seed, 4).network(), settings).review.fit.blunders) for seed in range(60)]) < 0.14


@pytest.mark.parametrize("kind", ["directions", "angles", "linear-angular", "traverses"])
def test_a_network_without_rough_positions_survives_a_gross_blunder(kind):
    for seed in range(4):
        survey = random_survey(kind, seed, side=3 if kind == "traverses" else 5).control(0, 2, 8)
        row = next(row for row in survey.rows[9 * seed + 20 :] if "distance" not in row)
        spoil(row, 90 * 1800)

        result = adjust(survey.network(), REMOVE)

        assert survey.rows.index(row) + 1 in [blunder.serial + 1 for blunder in result.review.fit.blunders] + [
            twin + 1 for blunder in result.review.fit.blunders for twin in blunder.twins
        ]


@pytest.mark.parametrize(
    "settings", [Settings(scale=Scale.A_PRIORI), Settings(scale=Scale.A_PRIORI, blunders=Blunders.REMOVE)]
)
def test_values_that_cannot_be_told_apart_are_reported_together(settings):
    survey = random_survey("levelling", 1).control(0, components="h")
    survey.truth["P"] = np.array([0, 0, 120.0])
    survey.level(3, "P", 7).rows[-1]["dh"] += 0.1

    verdict = adjustment_verdict(adjust(survey.network(), settings))

    assert verdict.status == ("failed" if settings.blunders == Blunders.FLAG else "caution")
    assert {own.points for own in verdict.findings if own.rank == 1} == {("3", "P"), ("P", "7")}


def packed(degrees):
    minutes, seconds = divmod(round(degrees * 3600, 3), 60)
    return minutes // 60 + minutes % 60 / 100 + seconds / 10_000


def each(field, change):
    def slip(survey):
        for row in survey.rows:
            row.update({name: change(row[name]) for name in field if name in row})

    return slip


def swapped(survey):
    for row in survey.points:
        row["e"], row["n"] = row["n"], row["e"]


def face_two(survey):
    row = next(row for row in survey.rows[::-1] if "direction" in row)
    row["direction"] = (row["direction"] + 180) % 360


def wrong_name(survey):
    row = next(row for row in survey.rows if "direction" in row and row["station"] == "4")
    row["target"] = next(
        name for name in "0826" if name not in [r["target"] for r in survey.rows if r["station"] == "4"]
    )


ANGLES = ("angle", "direction")
SLIPS = {
    "angles are in gon": each(ANGLES, lambda value: value / 0.9),
    "angles are in packed": each(ANGLES, packed),
    "east and north of the points are swapped": swapped,
    "the other way round": each(ANGLES, lambda value: 360 - value),
    "lengths are in feet": each(["distance"], lambda value: value / 0.3048),
    "face two": face_two,
    "name may be wrong": wrong_name,
}


def said_of(network):
    try:
        return " ".join(adjust(network).review.slips)
    except NetworkError as error:
        return str(error)


@pytest.mark.parametrize("kind", ["linear-angular", "traverses"])
@pytest.mark.parametrize("words", SLIPS)
def test_each_slip_is_diagnosed(words, kind):
    for seed in range(2):
        survey = random_survey(kind, seed, side=3 if kind == "traverses" else 4).control(0, 2, 7)
        SLIPS[words](survey)

        said = said_of(survey.network())

        # Without an azimuth, swapped axes and reversed angles are one and the same mirror image.
        mirror = ["east and north of the points are swapped", "the other way round"]
        assert [other for other in SLIPS if other in said] == (mirror if words in mirror else [words])


def test_degrees_read_as_gon_are_diagnosed():
    assert "decimal degrees" in said_of(town(1).network(angle_unit=AngleUnit.GON))


def test_an_azimuth_tells_swapped_axes_from_reversed_angles():
    survey = town(1).azimuth(6, 7)
    swapped(survey)

    said = said_of(survey.network())

    assert "swapped" in said
    assert "other way round" not in said


@pytest.mark.parametrize("kind", NETWORK_TYPES)
def test_no_slip_is_diagnosed_on_clean_data_or_for_a_plain_blunder(kind):
    for seed in range(4):
        survey = random_survey(kind, seed, side=3 if kind == "traverses" else 4).control(0, 2, 7, components="enh")
        survey.rough(*(name for name in survey.truth if name not in "027"))
        spoil(survey.rows[11], 500 * (seed % 2))

        assert said_of(survey.network()) == ""
