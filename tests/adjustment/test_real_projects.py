"""3D networks in plan only, the distance meter's unknowns, reliability, pairs, and the export."""

import json
import math

import numpy as np
import pytest
from surveys import Survey, network_of, random_survey
from toolbox import RunError, memory_layer, table_layers

from geonet.geonet_plugin.adjustment.adjust import adjust
from geonet.geonet_plugin.adjustment.flattening import flattened
from geonet.geonet_plugin.adjustment.sensitivity import Meter
from geonet.geonet_plugin.adjustment.settings import Blunders, Method, Scale, Settings
from geonet.geonet_plugin.conditions.checking import check_conditions
from geonet.geonet_plugin.exports.gama import export_gama
from geonet.geonet_plugin.formats.recognise import read_survey
from geonet.geonet_plugin.network.instrument import Instrument
from geonet.geonet_plugin.network.messages import Log, NetworkError
from geonet.geonet_plugin.tables.build import build_network

A_PRIORI = Settings(scale=Scale.A_PRIORI)


def spatial(seed=None):
    """A total-station network with slope distances and zenith angles from both ends, some in face two."""
    survey = random_survey("directions", 1, noisy=seed is not None)
    random = np.random.default_rng(seed)
    for index, row in enumerate(survey.rows):
        hi, ht = 1.4 + index % 3 / 10, 0.2 + index % 5 / 2
        east, north, rise = survey.truth[row["target"]] - survey.truth[row["station"]] + [0, 0, ht - hi]
        noise = np.zeros(2) if seed is None else random.normal(0, [0.003, 5 / 3600])
        zenith = math.degrees(math.atan2(math.hypot(east, north), rise)) + noise[1]
        row.update(
            hi=hi,
            ht=ht,
            slope_dist=math.hypot(east, north, rise) + noise[0],
            sd_slope=3.0,
            zenith=zenith if index % 4 else 360 - zenith,
        )
    return survey


@pytest.mark.parametrize("control", ["enh", None])
def test_a_spatial_network_is_placed_without_rough_positions(control):
    survey = spatial()
    survey.control(0, 15, components="enh") if control else survey.rough(0, 3, 15)

    result = adjust(survey.network())

    assert survey.error(result, slice(3)) < 1e-6
    assert result.defect == (0 if control else 4)


def test_flattening_loses_nothing_even_where_a_sight_has_only_one_of_its_values():
    survey = spatial(seed=1).control(0, 15, components="enh")
    del survey.rows[1]["zenith"], survey.rows[20]["slope_dist"]
    whole = adjust(survey.network(), A_PRIORI)

    flat = adjust(flattened(survey.network()), A_PRIORI)

    assert not flat.network.observations.are(5, 6).any()
    assert flat.position == pytest.approx(whole.position, abs=1e-6)
    assert flat.precision.sd == pytest.approx(whole.precision.sd, rel=1e-4)
    assert (flat.test.dof, flat.test.chi_square) == (whole.test.dof, pytest.approx(whole.test.chi_square, rel=1e-4))


def test_in_plan_only_no_height_is_needed_or_given():
    survey, log = spatial().control(0, 15), Log()

    result = adjust(survey.network(), Settings(plan_only=True), log)

    assert survey.error(result) < 1e-6
    assert not result.adjusted[:, 2].any()
    assert log.warnings == []


def test_conditions_of_a_spatial_network_have_trigonometric_loops():
    network = spatial(seed=2).control(0, 15, components="enh").network()

    check = check_conditions(flattened(network))

    kinds = [condition.kind for condition in check.conditions]
    assert len(kinds) == adjust(network).test.dof
    assert "general" not in kinds
    assert np.std(check.ratio[np.array(kinds) == "levelling"]) == pytest.approx(1, abs=0.45)


def with_meter_errors(seed, noisy=True):
    survey = random_survey("linear-angular", 2, side=5, noisy=False).control(0, 4, 24)
    survey.random = np.random.default_rng(seed)
    for row in survey.rows:
        if "distance" in row:
            row["distance"] = (row["distance"] - 0.030) / (1 + 25e-6) + noisy * survey.random.normal(0, 0.003)
        else:
            row["direction"] += noisy * survey.random.normal(0, 2 / 3600)
    return survey


@pytest.mark.parametrize("method", list(Method))
def test_the_meters_scale_and_constant_are_recovered(method):
    survey = with_meter_errors(0, noisy=False)

    result = adjust(survey.network(), Settings(meter=Meter(True, True), method=method))

    assert [value for value, _ in result.review.meter.values()] == pytest.approx([25e-6, 0.030], abs=1e-9)
    assert survey.error(result) < 1e-6
    assert result.test.dof == adjust(survey.network()).test.dof - 2


def test_the_meters_unknowns_scatter_as_their_standard_deviations_say():
    results = [
        adjust(with_meter_errors(seed).network(), Settings(scale=Scale.A_PRIORI, meter=Meter(True, True)))
        for seed in range(60)
    ]
    first = results[0]

    for name in ("scale", "constant"):
        assert np.std([result.review.meter[name][0] for result in results]) == pytest.approx(
            first.review.meter[name][1], rel=0.2
        )
    scatter = np.std([result.position[3:, :2] for result in results], axis=0)
    assert np.mean(scatter / first.precision.sd[3:, :2]) == pytest.approx(1, abs=0.1)


def test_a_removed_blunder_is_measured_with_the_corrected_meter():
    survey = with_meter_errors(0, noisy=False)
    next(row for row in survey.rows[40:] if "distance" in row)["distance"] += 0.2

    result = adjust(survey.network(), Settings(blunders=Blunders.REMOVE, meter=Meter(True, True)))

    assert result.review.removed[1] == pytest.approx([-0.2], abs=1e-4)


def test_an_empty_height_among_filled_ones_draws_a_warning():
    survey, log = spatial(), Log()
    del survey.rows[2]["hi"], survey.rows[5]["ht"]

    survey.control(0, 3, components="enh").network(log)

    assert [text.split(" is empty")[0] for text in log.warnings if " is empty" in text] == [
        "Observations, row 3: hi",
        "Observations, row 6: ht",
    ]


def test_another_instrument_height_within_one_set_draws_a_warning():
    rows = [{"station": "A", "target": name, "direction": 10.0, "hi": hi} for name, hi in zip("BCD", (1.5, 1.5, 1.62))]
    for setup, warned in ((None, ["Observations, row 3"]), ("again", [])):
        rows[2]["setup"], log = setup, Log()
        network_of([], rows, log=log)
        assert [text.split(": hi differs")[0] for text in log.warnings] == warned


def test_the_suggested_instrument_keeps_the_centring_as_it_is():
    figures = []
    for seed in range(8):
        survey = random_survey("linear-angular", seed, side=6).control(0, 35)
        for row in survey.rows:
            row.pop("sd_dist", None)
        instrument = Instrument(distance=0.001, distance_ppm=0, centring_station=0.002, shared_centring=False)
        figures.append(adjust(survey.network(instrument=instrument)).review.components[1].instrument_factor)

    # The simulated 3 mm are 2 mm of centring and √5 mm of the instrument.
    assert np.mean(figures) == pytest.approx(5**0.5, rel=0.1)


def test_a_scale_that_nothing_determines_is_refused():
    survey = random_survey("linear-angular", 2).control(0).azimuth(0, 1)

    with pytest.raises(NetworkError, match="two control points"):
        adjust(survey.network(), Settings(meter=Meter(scale=True)))


def test_variance_components_recover_the_true_sigmas():
    factors = []
    for seed in range(8):
        survey = random_survey("linear-angular", seed, side=6).control(0, 35)
        for row in survey.rows:
            row.update({"sd_dist": 9.0} if "distance" in row else {"sd_dir": 0.8})
        factors.append(
            [part.factor * stated for part, stated in zip(adjust(survey.network()).review.components, (0.8, 9.0))]
        )

    assert np.mean(factors, axis=0) == pytest.approx([2.0, 3.0], rel=0.08)


@pytest.mark.parametrize("free", [False, True])
def test_external_reliability_is_the_shift_that_one_mdb_causes(free):
    survey = random_survey("linear-angular", 3, noisy=False)
    survey.rough(*survey.truth) if free else survey.control(0, 15)
    clean = adjust(survey.network(), A_PRIORI)
    survey.rows[-4]["distance"] += clean.checks.mdb[-4]

    shift = np.linalg.norm((adjust(survey.network(), A_PRIORI).position - clean.position)[:, :2], axis=1)

    assert (clean.review.effects[0][-4], clean.review.effects[1][-4]) == (
        pytest.approx(shift.max(), rel=1e-3),
        shift.argmax(),
    )


@pytest.mark.parametrize("free", [False, True])
def test_any_pair_has_the_precision_that_an_observed_line_between_them_would_show(free):
    survey = random_survey("linear-angular", 3, side=7)
    survey.rough(*survey.truth) if free else survey.control(0, 6)
    result = adjust(survey.network(), A_PRIORI)
    pair = np.array([[result.network.points.ids.index(name) for name in ("3", "45")]])

    weightless = adjust(survey.distances(3, 45, sd=1e6).network(), A_PRIORI)

    assert result.review.between(pair)[0].a[0] == pytest.approx(weightless.precision.relative.a[-1], rel=1e-6)


def test_pairs_are_judged_against_a_plus_ppm(toolbox):
    pairs = memory_layer("None", [{"from": "1", "to": "17"}, {"from": "15", "to": "Spire"}])
    outputs = {"OUTPUT_POINTS": "memory:", "OUTPUT_PAIRS": "memory:"}

    results = toolbox.run("adjust", **toolbox.example(), PAIRS=pairs, RELATIVE_MM=3, RELATIVE_PPM=10, **outputs)

    far, near = toolbox.rows(results["OUTPUT_PAIRS"])
    assert (far["passed"], near["passed"]) == (True, False)
    assert far["limit"] == pytest.approx(3 + far["length"] / 100)
    assert "1 of 2" in results["VERDICT"]
    with pytest.raises(RunError, match="Pairs, row 1"):
        toolbox.run("adjust", **toolbox.example(), PAIRS=memory_layer("None", [{"from": "1", "to": "X"}]), **outputs)


def assert_reads_back(network, path):
    path.write_text(export_gama(network, None, Log()), encoding="utf-8")
    survey = read_survey(path)

    before, after = (
        adjust(n, A_PRIORI) for n in (network, build_network(survey.points, survey.observations, survey.correlations))
    )

    assert after.network.points.ids == before.network.points.ids
    assert (after.test.dof, after.test.chi_square) == (
        before.test.dof,
        pytest.approx(before.test.chi_square, rel=1e-4, abs=1e-6),
    )
    assert after.position == pytest.approx(before.position, abs=1e-6, nan_ok=True)
    assert after.precision.sd == pytest.approx(before.precision.sd, rel=1e-4, abs=1e-8)


def test_an_export_with_marks_held_values_centring_and_odd_names_reads_back(tmp_path):
    odd = 'P<&">'
    survey = Survey({"A": (0, 0, 5), "B": (900, 100, 9), odd: (300, 250, 7), "Q": (620, 330, 2), "M": (9000, 7000)}, 1)
    survey.control("A", components="enh").control("B", components="enh", sd_e=4, sd_n=6, sd_h=3)
    survey.azimuth("A", "M", hold="azimuth").angle("M", "A", odd).traverse("A", odd, "Q", "B").level("A", odd, "B")
    survey.distances(odd, "B", hold="distance").directions("Q", "A", "B", odd)
    rows = [{**row, "obs_id": index, "sd_dir": None} for index, row in enumerate(survey.rows)]
    correlations = [{"obs_a": 2, "kind_a": "distance", "obs_b": 1, "kind_b": "angle", "rho": 0.4}]

    assert_reads_back(
        network_of(survey.points, rows, correlations, instrument=Instrument(centring_target=0.002)), tmp_path / "a.gkf"
    )


def test_every_reference_network_reads_back(reference, tmp_path):
    paths = [path for path in sorted((reference / "gama").glob("*.gkf")) if path.stat().st_size < 200_000]
    for path in paths:
        survey = read_survey(path)
        assert_reads_back(build_network(survey.points, survey.observations, survey.correlations), tmp_path / path.name)
    assert len(paths) > 85


def test_the_algorithm_exports_what_it_adjusts(toolbox, tmp_path):
    layers, path = toolbox.example(), tmp_path / "town.gkf"

    toolbox.run("exportsurvey", **layers, SD_DIRECTION=1.5, OUTPUT=str(path))

    direct = toolbox.run("adjust", **layers, SD_DIRECTION=1.5, OUTPUT_POINTS="memory:")
    assert toolbox.run("adjust", **toolbox.imported(path), OUTPUT_POINTS="memory:")["SIGMA0"] == pytest.approx(
        direct["SIGMA0"]
    )


@pytest.mark.parametrize("blunders", [0, 1, 2])
def test_the_blunders_that_gama_drops_are_flagged(toolbox, reference, blunders):
    cases = 0
    for path in sorted((reference / "gama").glob("*.expected.json")):
        dropped = [note.split() for note in json.loads(path.read_text())["removed"] if "tol-abs" in note]
        if dropped:
            layers = toolbox.imported(path.with_name(path.name.replace(".expected.json", ".gkf")))
            results = toolbox.run(
                "adjust", **layers, BLUNDERS=blunders, OUTPUT_POINTS="memory:", OUTPUT_OBSERVATIONS="memory:"
            )
            flagged = {
                (row["kind"], row["station"], row["target"])
                for row in toolbox.rows(results["OUTPUT_OBSERVATIONS"])
                if row["outlier"]
            }
            # The one wrong angle is masked by a far larger blunder until that is removed or reweighted.
            wanted = [words for words in dropped if blunders or words[0] != "angle"]
            assert {(words[0], words[2], words[words.index("val") - 1]) for words in wanted} <= flagged
            cases += 1
    assert cases == 3


def test_a_zenith_angle_to_a_distant_mark_does_not_spoil_the_orientation():
    survey, log = Survey({"A": (0, 0), "P": (100, 50), "M": (5000, 9000)}).control("A"), Log()
    survey.azimuth("A", "M", hold="azimuth").directions("A", "M", "P").distances("A", "P").rows[1]["zenith"] = 89.5

    result = adjust(survey.network(), log=log)

    assert result.position[result.network.points.ids.index("P"), :2] == pytest.approx([100, 50])
    assert "zenith angle to a distant mark" in log.warnings[0]


@pytest.mark.parametrize("blunder", [0.0, 0.2])
def test_closure_takes_slope_distances_and_closes_trigonometric_heights_by_their_own_accuracy(toolbox, blunder):
    truth = {"A": (0, 0, 10), "P": (200, 40, 30), "Q": (390, -20, 55), "B": (600, 10, 20)}
    rows = []
    for station, target in zip("APQ", "PQB"):
        east, north, rise = np.subtract(truth[target], truth[station]).tolist()
        zenith = math.degrees(math.atan2(math.hypot(east, north), rise))
        rows.append(
            {
                "station": station,
                "target": target,
                "slope_dist": math.hypot(east, north, rise),
                "zenith": zenith,
                "hi": blunder * (station == "P"),
            }
        )
    survey = Survey(truth).control("A", "B", components="enh").angle(*"APQ").angle(*"PQB")
    layers = table_layers(survey.points, rows + survey.rows)

    results = toolbox.run("closure", **layers, OUTPUT="memory:", OUTPUT_LEVELLING="memory:")

    (heights,) = toolbox.rows(results["OUTPUT_LEVELLING"])
    assert abs(heights["misclosure"]) == pytest.approx(1000 * blunder, abs=1e-6)
    assert heights["tolerance"] == pytest.approx(3 * 1000 * math.hypot(204, 199, 212) * 5 / 206_265, rel=0.02)
    assert (results["COUNT"], results["FAILED"]) == (2, int(blunder > 0))
