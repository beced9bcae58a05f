"""One planted mistake must be named first, and a wrong job must not pass. benchmarks/diagnosis.py gives the rates."""

import math
from xml.etree import ElementTree

import faulty_jobs as jobs
import numpy as np
import pytest
import rates
from surveys import Survey, positions, random_survey

from geonet.geonet_plugin.adjustment.adjust import adjust
from geonet.geonet_plugin.adjustment.settings import Blunders, Scale, Settings
from geonet.geonet_plugin.exports.gama import export_gama
from geonet.geonet_plugin.network.instrument import Instrument
from geonet.geonet_plugin.network.messages import Log, NetworkError
from geonet.geonet_plugin.reports.adjustment.adjustment_verdict import adjustment_verdict, refusal_verdict
from geonet.geonet_plugin.retired.snooping import Snooper

REJECTING = [Blunders.REMOVE, Blunders.ROBUST]


def verdict_of(job, blunders=Blunders.FLAG, **reading):
    try:
        return adjustment_verdict(adjust(job.network(**reading), Settings(blunders=blunders)))
    except NetworkError as refusal:
        return refusal_verdict(refusal.findings)


def first_causes(verdict):
    return [finding for finding in verdict.findings if finding.rank == 1]


PLANTED = [
    pytest.param(make, mistake, id=f"{make.__name__}-{mistake.__name__}")
    for make, mistakes in jobs.MISTAKES.items()
    for mistake in mistakes
]


@pytest.mark.parametrize(("make", "mistake"), PLANTED)
def test_the_planted_mistake_has_rank_one(make, mistake):
    def is_named(seed):
        job = jobs.spoilt(make(seed), mistake, seed)
        verdict = verdict_of(job)
        assert verdict.status == "failed"
        return any(map(job.is_named_by, first_causes(verdict)))

    # The noise of one job can favour a near rival, such as a scale for a constant.
    assert is_named(0) or (is_named(1) and is_named(2))


@pytest.mark.parametrize("make", jobs.MISTAKES)
def test_clean_jobs_seldom_name_a_cause(make):
    reviews = [adjust(make(seed).network()).review for seed in range(20)]

    assert sum(bool(review.causes) for review in reviews) <= 3
    assert not any(review.slips for review in reviews)


@pytest.mark.parametrize("blunders", REJECTING)
@pytest.mark.parametrize("mistake", [jobs.reading, jobs.moved_control, jobs.centring, jobs.instrument_height])
def test_rejection_never_passes_wrong_coordinates(mistake, blunders):
    for seed in range(3):
        job = jobs.spoilt(jobs.spatial(seed), mistake, seed)

        result = adjust(job.network(), Settings(blunders=blunders))

        assert adjustment_verdict(result).status != "passed" or job.worst_error(result) < 6


def test_a_wrong_angle_in_a_traverse_moves_no_control():
    job = jobs.traverse(1)
    job.rows[5]["direction"] += 5 / 60

    result = adjust(job.network())

    assert result.checks.outlier.any()
    assert not any(test.moved for test in result.review.control)
    assert 6 in result.review.causes[0].rows
    assert abs(result.review.causes[0].size) == pytest.approx(300, abs=40)


@pytest.mark.parametrize("blunders", REJECTING)
def test_two_blunders_that_mask_each_other_are_both_rejected(blunders):
    job = jobs.network(2, side=3)
    rows = [index for index, row in enumerate(job.rows) if row["station"] == "P4"][:2]
    for index in rows:
        job.rows[index]["distance"] += 0.1

    result = adjust(job.network(), Settings(blunders=blunders))

    assert sorted(result.review.removed[0].row - 1) == rows


def test_an_instrument_height_is_named_with_its_size_and_cannot_be_rejected_into_a_pass():
    job = jobs.spatial(1)
    for row in job.rows:
        row["hi"] -= 0.1 * (row["station"] == "P5")

    causes = {cause.code: cause for cause in first_causes(verdict_of(job))}

    assert causes.keys() == {"instrument_height", "target_height"}
    assert causes["instrument_height"].points == ("P5",)
    assert causes["instrument_height"].size == pytest.approx(-100, abs=5)
    assert verdict_of(job, Blunders.REMOVE).status == "caution"


def test_azimuths_from_another_north_move_no_control():
    survey = random_survey("linear-angular", 1).control(0, 3, 15)
    for station, target in ((0, 1), (5, 6), (10, 11), (14, 15)):
        survey.azimuth(station, target).rows[-1]["azimuth"] += 1.31

    (cause,) = (finding for finding in verdict_of(survey).findings if finding.rank)

    assert (cause.code, cause.size) == ("azimuth_offset", pytest.approx(1.31 * 3600, abs=5))


def test_a_displaced_datum_point_is_named():
    survey = random_survey("linear-angular", 1).rough(0, 3, 12, 15, datum="en")
    survey.points[2]["e"] += 0.06

    assert [(cause.code, cause.points) for cause in first_causes(verdict_of(survey))] == [("control", ("12",))]


@pytest.mark.parametrize("count", [3, 4])
def test_swapped_control_points_are_named_before_a_good_one_is_blamed(count):
    job = jobs.network(1)
    del job.points[count:]
    job.points[0]["id"], job.points[1]["id"] = "P3", "P0"

    first = first_causes(verdict_of(job))[0]

    assert (first.code, set(first.points)) == ("target_name", {"P0", "P3"})


def test_height_differences_with_the_wrong_sign_are_named():
    job = jobs.levelling(1)
    for row in job.rows:
        row["dh"] *= -1

    assert [cause.code for cause in first_causes(verdict_of(job))] == ["mirror"]


@pytest.mark.parametrize("blunders", REJECTING)
@pytest.mark.parametrize("count", [2, 3])
def test_wrong_weighted_control_fails_whatever_is_rejected(count, blunders):
    job = jobs.network(1)
    job.points = [{**point, "sd_e": 5, "sd_n": 5} for point in job.points[:count]]
    job.points[0]["e" if count == 3 else "n"] += 0.15

    verdict = verdict_of(job, blunders)

    assert verdict.status == "failed"
    assert ("control", ("P0",)) in [(cause.code, cause.points) for cause in first_causes(verdict)]


def test_an_open_traverse_with_repeated_distances_is_a_caution_and_a_side_shot_is_not():
    closed = jobs.traverse(1)
    closed.rows.insert(1, {"station": "B", "target": "Tree", "direction": 12.0, "distance": 30.0})
    hanging = jobs.Job(closed.truth, closed.points[:2], closed.rows)

    verdict = verdict_of(hanging)

    assert (verdict_of(closed).status, verdict.status) == ("passed", "caution")
    (unchecked,) = (one for one in verdict.findings if (one.code, one.severity) == ("unchecked", "warning"))
    assert "T2" in unchecked.points
    assert "Tree" not in unchecked.points


def test_a_loop_on_one_control_point_says_that_its_scale_is_unchecked():
    survey = random_survey("linear-angular", 1).control(0).azimuth(0, 1, hold="azimuth")

    assert any("hangs on one control point" in finding for finding in verdict_of(survey).findings)


@pytest.mark.parametrize("scale", [Scale.A_PRIORI, Scale.A_POSTERIORI])
def test_one_mdb_is_found_four_times_in_five_in_a_traverse(scale):
    found = [rates.found_at_mdb(jobs.traverse(seed), Settings(scale=scale), seed) for seed in range(60)]

    assert np.mean(found) == pytest.approx(0.8, abs=3 * math.sqrt(0.8 * 0.2 / 60))


def test_ellipses_hold_the_truth_only_if_the_sights_share_their_centring():
    made = [jobs.network(seed, spacing=30.0, side=3, centring=rates.CENTRING, rounds=4) for seed in range(25)]

    shared, alone = (np.mean([rates.covered(job, Settings(), own) for job in made]) for own in (True, False))

    assert shared > 0.88
    assert alone < 0.8


def test_rounds_do_not_average_the_centring_away():
    survey = Survey({"N": (0, 0), "A": (20, 0), "B": (0, 25), "C": (-30, 0), "D": (0, -15)}).control(*"ABCD")
    for target in "ABCD" * 4:
        survey.rows.append({"station": "N", "target": target, "direction": survey.bearing("N", target) % 360})
        survey.rows[-1]["distance"] = float(np.hypot(*survey.truth[target][:2]))

    result = adjust(survey.network(instrument=Instrument(centring_station=0.002)))

    assert result.precision.sd[result.in_plan][0, :2] == pytest.approx([0.002, 0.002], rel=0.02)
    assert result.precision.sd[result.in_plan][0, :2].min() > 0.002


def test_centring_reaches_steep_zenith_angles():
    instrument = Instrument(centring_station=0.001, centring_target=0.001)
    squares = []
    for seed in range(6):
        truth = {name: place * [1, 1, 25] for name, place in jobs.spatial(seed, spacing=10.0, side=3).truth.items()}
        sights = {name: sorted(truth.keys() - {name}) for name in truth}
        job = jobs.measured(np.random.default_rng(seed), truth, sights, ["P0", "P2", "P8"], True, centring=0.001)
        squares.append(adjust(job.network(instrument=instrument)).test.sigma0 ** 2)

    assert np.mean(squares) == pytest.approx(1, abs=0.15)


def test_a_plumb_sight_puts_one_point_over_another():
    job = jobs.spatial(1, side=3)
    job.truth["Up"] = job.truth["P4"] + [0, 0, 12]
    job.rows.append({"station": "P4", "target": "Up", "zenith": 0.0, "slope_dist": 12.0, "hi": 1.5, "ht": 1.5})

    assert positions(adjust(job.network()))["Up"] == pytest.approx(job.truth["Up"], abs=0.006)


def test_sloping_sights_without_a_control_height_are_adjusted_in_plan():
    job = jobs.spatial(1, side=3)
    job.points = [{"id": point["id"], "e": point["e"], "n": point["n"]} for point in job.points]

    result = adjust(job.network())

    assert result.in_plan.sum() == 5
    assert job.worst_error(result) < 4


def test_sloping_sights_without_angles_give_trigonometric_heights():
    job = jobs.spatial(1, side=3)
    job.points = [{"id": point["id"], "h": point["h"]} for point in job.points]
    for row in job.rows:
        del row["direction"]

    result = adjust(job.network())

    assert result.adjusted.sum(axis=0).tolist() == [0, 0, 5]
    assert job.worst_error(result) < 4


def test_a_point_with_one_distance_from_control_lacks_an_observation_and_not_control():
    survey = random_survey("linear-angular", 1).control(0, 15)
    survey.truth["X"] = survey.truth["0"] + [30, 40, 0]

    result = adjust(survey.distances(0, "X").network())

    assert [part.reason for part in result.network.left_out] == ["the observations do not determine one of its points"]
    assert adjustment_verdict(result).headline.startswith("Caution")


@pytest.mark.parametrize("listed", [True, False])
def test_an_undetermined_station_still_carries_the_bearing_to_its_neighbour(listed):
    places = {"A": (0, 0), "B": (300, 0), "U": (350, 250), "V": (620, 330), "C": (700, 0), "N": (900, 150)}
    survey = Survey(places).control(*"ABC").distances("C", "N")
    # No side to U or V was measured, but the angles at them orient the sight C – N.
    for corner in ("ABU", "BUV", "UVC", "VCN"):
        survey.angle(*corner)
    if listed:
        survey.rough(*"UVN", off=(0.3, -0.2))

    result = adjust(survey.network())

    assert positions(result)["N"][:2] == pytest.approx(places["N"], abs=1e-4)
    assert sorted(result.network.points.names(result.undetermined[:, 0])) == ["U", "V"]


def test_an_export_gives_every_new_point_a_start():
    job = jobs.spatial(1, side=3)

    root = ElementTree.fromstring(export_gama(job.network(), None, Log()).encode())

    written = {point.get("id"): [float(point.get(axis)) for axis in "yxz"] for point in root.findall(".//{*}point")}
    assert written.keys() == job.truth.keys()
    assert np.array(list(written.values())) == pytest.approx(np.array([job.truth[name] for name in written]), abs=0.1)


def test_the_snooper_of_old_scripts_still_finds_a_blunder_and_spares_the_sights_to_moved_control():
    job = jobs.network(1)
    job.rows[20]["distance"] += 0.1
    job.points[0]["e"] += 0.2
    review = adjust(job.network()).review

    blunders = Snooper(review.sensitivity, Settings(scale=Scale.A_PRIORI)).blunders(np.zeros(len(review.values), bool))

    assert [review.values.row[blunder.serial] for blunder in blunders] == [21]


def test_the_suggested_edm_allows_for_shared_centring():
    instrument = Instrument(distance=0.001, distance_ppm=1, centring_station=0.003, centring_target=0.003)
    made = [jobs.network(seed, side=3, centring=0.003, rounds=3) for seed in range(4)]

    found = [adjust(job.network(instrument=instrument)).review.components[1].instrument_factor for job in made]

    assert np.mean(found) == pytest.approx(2, rel=0.15)  # simulated with 2 mm + 2 ppm
