"""Conditions on seeded irregular networks of every type, and on awkward ones."""

from collections import Counter
from dataclasses import replace

import numpy as np
import pytest
from printed_networks import printed_network
from surveys import NETWORK_TYPES, Survey, network_of, random_survey

from geonet.geonet_plugin.adjustment.adjust import adjust
from geonet.geonet_plugin.adjustment.settings import Method, Scale, Settings
from geonet.geonet_plugin.conditions.checking import check_conditions
from geonet.geonet_plugin.conditions.condition import KINDS
from geonet.geonet_plugin.conditions.correlates import by_correlates
from geonet.geonet_plugin.conditions.quantities import Recipe
from geonet.geonet_plugin.network.messages import Log
from geonet.geonet_plugin.network.units import ARCSECOND
from geonet.geonet_plugin.reports.conditions.condition_report import condition_verdict
from geonet.geonet_plugin.solver.equations import linearize
from geonet.geonet_plugin.solver.pruning import determined
from geonet.geonet_plugin.solver.setting import Setting

CONTROL = ("fixed", "free", "weighted")
TYPES = (*NETWORK_TYPES, "mixed")


def irregular(kind, control, seed, noisy=True, side=4):
    """With three control points anywhere. "mixed" has a random part of every kind of value, and held ones."""
    random = np.random.default_rng(seed)
    survey = random_survey(
        "linear-angular" if kind == "mixed" else kind, seed, 3 if kind == "traverses" else side, noisy
    )
    names = random.permutation(list(survey.truth)).tolist()
    if kind == "mixed":
        sights = [(row["station"], row["target"]) for row in survey.rows]
        survey.rows = [row for row in survey.rows if random.random() < 0.6]
        for sight in sights[::3]:
            survey.level(*sight)
        survey.azimuth(*sights[5]).azimuth(*sights[40], hold="azimuth").distances(*sights[20], hold="distance")
        survey.angle(names[4], names[5], names[6]).distances(names[7], names[8]).distances(names[8], names[7])
    if control != "free":
        sd = dict.fromkeys(("sd_e", "sd_n", "sd_h"), 5.0) if control == "weighted" else {}
        survey.control(*names[:3], components="enh", **sd)
        for row in survey.points if sd and noisy else ():
            row.update({axis: row[axis] + random.normal(0, 0.005) for axis in "enh"})
    return survey.rough(*names[0 if control == "free" else 3 :], off=(0.03, -0.02))


def design_matrix(check):
    """By the observation equations, which know nothing of conditions."""
    setting = check.found.setting
    jacobian = linearize(setting.network.observations, setting.estimate).jacobian.toarray()
    return jacobian[:, np.append(~setting.network.points.held.ravel(), np.ones(len(setting.estimate.angles), bool))]


def assert_complete_and_independent(check):
    lever, held = check.found.setting.lever, check.network.observations.held
    design = design_matrix(check) / lever[:, None]
    rank = np.linalg.matrix_rank(design, tol=1e-7)
    assert len(check.conditions) == len(held) - rank - (~check.found.setting.usable).sum()
    rows = check.coefficients.toarray() * lever
    assert np.linalg.svd(rows / np.linalg.norm(rows, axis=1, keepdims=True), compute_uv=False).min() > 1e-5


@pytest.mark.parametrize("control", CONTROL)
@pytest.mark.parametrize("kind", TYPES)
def test_on_exact_data_the_set_is_complete_independent_and_closes(kind, control):
    for seed in range(4):
        check = check_conditions(irregular(kind, control, seed, noisy=False).network())

        assert_complete_and_independent(check)
        assert np.abs(check.ratio).max() < 1e-4


@pytest.mark.parametrize("control", CONTROL)
@pytest.mark.parametrize("kind", TYPES)
def test_the_three_methods_agree_to_a_hundredth_of_a_millimetre(kind, control):
    network = irregular(kind, control, seed=11).network()

    parametric, *others = (adjust(network, Settings(scale=Scale.A_PRIORI, method=method)) for method in Method)

    for result in others:
        assert result.position == pytest.approx(parametric.position, abs=1e-5, nan_ok=True)
        assert result.residuals / result.sd == pytest.approx(parametric.residuals / result.sd, abs=1e-3)
        assert result.precision.sd == pytest.approx(parametric.precision.sd, abs=1e-5)
    assert len(others[0].correlates.conditions) == parametric.test.dof
    assert len(others[1].necessary) == parametric.unknown_count - parametric.defect


def test_correlates_do_not_depend_on_the_approximate_coordinates():
    network = irregular("mixed", "fixed", seed=2).network()
    parametric = adjust(network)
    network = parametric.network
    off = np.where(network.points.held, 0, np.random.default_rng(0).normal(0, 2.0, parametric.position.shape))

    solution, correlates = by_correlates(Setting.of(determined(network, network.points.position + off, Log())))

    assert solution.equations.misclosure / parametric.sd == pytest.approx(
        parametric.residuals / parametric.sd, abs=0.02
    )
    assert -correlates.correlates @ correlates.misclosures == pytest.approx(parametric.test.chi_square, rel=0.02)


@pytest.mark.parametrize("kind", TYPES)
def test_misclosure_over_sd_has_unit_variance(kind):
    check = check_conditions(irregular(kind, "weighted", seed=1, noisy=False).network())
    recipe, setting = Recipe([condition.misclosure for condition in check.conditions]), check.found.setting
    errors = np.random.default_rng(1).normal(size=(300, len(setting.sd))) * setting.sd

    ratios = (
        np.array([recipe.at((check.network.observations.value + error).tolist())[0] for error in errors]) / check.sd
    )

    # The variance of 300 draws has a standard deviation of 0.08.
    assert np.mean(ratios**2, axis=0) == pytest.approx(1, abs=0.35)
    assert np.mean(ratios**2) == pytest.approx(1, abs=0.07)


def hole(sides):
    """A ring of triangles round a hole."""
    truth = {p: (1 + p % 2) * 500 * np.array([np.sin(p * np.pi / 7), np.cos(p * np.pi / 7)]) for p in range(14)}
    survey = Survey(truth, 1).control(0, 1).rough(*range(2, 14))
    for point in range(14):
        near = [(point + step) % 14 for step in (-2, -1, 1, 2)]
        survey.distances(point, *near[2:]) if sides else survey.directions(point, *near)
    return survey


def awkward_networks():
    truth = {
        "A": (0, 0),
        "B": (900, 100),
        "C": (500, 800),
        "D": (-200, 600),
        "P": (300, 250),
        "Q": (620, 330),
        "M": (9000, 7000),
    }

    def survey(*control):
        return Survey(truth, 3).control(*control).rough(*(name for name in "PQ" if name not in control))

    yield "resection", survey(*"ABCD").directions("P", *"ABCD").distances("P", "A"), {"pole": 1, "side": 1}
    yield "resection by angles alone", survey(*"ABCD").directions("P", *"ABCD"), {"pole": 1}
    yield (
        "intersection from opposite sides",
        survey(*"ABC").azimuth("A", "P").azimuth("C", "P").distances("B", "P"),
        {"side": 1},
    )
    yield (
        "traverse to a known east",
        survey("A", "B").control("C", components="eh").traverse(*"APQC").angle(*"BAP"),
        {"coordinate": 1},
    )
    yield "unoriented traverse", survey("A", "B").traverse(*"APQB"), {"closing_line": 1}
    yield (
        "loop traverse on one point",
        survey("A").rough(*"CD").traverse(*"APQCD").angle(*"CDA").distances("D", "A").angle(*"DAP"),
        {"azimuth": 1, "coordinate": 2},
    )
    yield "angle to a closing line", survey("A", "B").traverse(*"APQC").angle(*"BAP").angle(*"PAC"), {"closing_line": 1}
    yield (
        "distant mark",
        survey("A", "B").azimuth("A", "M", hold="azimuth").traverse(*"APQB").angle(*"MAP"),
        {"coordinate": 2},
    )
    yield (
        "angle sum",
        survey(*"ABCD").traverse("A", "P").angle(*"BAP").angle(*"PAC").angle(*"BAC"),
        {"sum": 1, "azimuth": 1},
    )
    yield (
        "two sets",
        survey("A", "B")
        .distances("A", "P")
        .distances("P", "A")
        .directions("A", *"BP", setup="1")
        .directions("A", *"BP", setup="2"),
        {"repeat": 2},
    )
    yield "ring of angles", hole(sides=False), {"figure": 14, "azimuth": 1, "base": 1, "coordinate": 2}
    yield "ring of sides", hole(sides=True), {"base": 1, "azimuth": 1, "coordinate": 2}
    yield "lines between benchmarks", Survey(truth, 3).control(*"ABC", components="h").level(*"APBQC"), {"levelling": 2}


@pytest.mark.parametrize(("name", "survey", "kinds"), [pytest.param(*case, id=case[0]) for case in awkward_networks()])
def test_awkward_networks(name, survey, kinds):
    check = check_conditions(survey.network())

    assert_complete_and_independent(check)
    assert np.abs(check.ratio).max() < 4
    assert Counter(condition.kind for condition in check.conditions) == kinds


def test_the_coefficients_of_every_kind_match_finite_differences():
    networks = [survey.network() for _, survey, _ in awkward_networks()]
    networks += [printed_network(name)[0] for name in ("tri2-angles", "trilat-quad", "trilat-central", "trilat-chain")]
    networks += [irregular("mixed", "weighted", seed=3, side=4).network()]
    seen = set()
    for network in networks:
        check = check_conditions(network)
        observed = check.network.observations.value
        scaled = check.coefficients.toarray() * check.found.setting.sd / check.sd[:, None]
        for condition, expected, sd in zip(check.conditions, scaled, check.sd):
            recipe, differences = Recipe([condition.misclosure]), np.zeros(len(observed))
            # No other value enters its formula.
            for value in {step.source for step in recipe.steps} - {None}:
                step = (np.arange(len(observed)) == value) * check.found.setting.sd
                ahead, behind = (recipe.at((observed + sign * step).tolist())[0][0] for sign in (1, -1))
                differences[value] = (ahead - behind) / 2 / sd
            assert np.abs(differences - expected).max() < 1e-5
        seen |= {condition.kind for condition in check.conditions}

    assert seen == set(KINDS)


@pytest.mark.parametrize("kind", NETWORK_TYPES)
def test_conditions_are_small_named_figures(kind):
    conditions = [
        c for seed in range(3) for c in check_conditions(irregular(kind, "fixed", seed, side=7).network()).conditions
    ]

    assert np.mean([condition.kind != "general" for condition in conditions]) >= 0.95
    # A triangle, the ring round one point, or one loop of three traverses.
    assert (
        np.mean([len(set(condition.route)) <= (10 if kind == "traverses" else 8) for condition in conditions]) >= 0.95
    )


@pytest.mark.parametrize("size", [12, 20_000])
@pytest.mark.parametrize("kind", TYPES)
def test_a_blunder_that_the_network_can_isolate_ranks_first(kind, size):
    """Of 12 standard deviations of its estimate, and gross: some degrees, or tens of metres."""
    network = irregular(kind, "fixed", seed=5, side=5).network()
    clean = adjust(network, Settings(scale=Scale.A_PRIORI))
    network, planted = clean.network, 0
    design = design_matrix(check_conditions(network)) / clean.sd[:, None]
    of_residuals = np.eye(len(design)) - design @ np.linalg.pinv(design, rcond=1e-10)
    spread = np.sqrt(np.maximum(np.diag(of_residuals), 1e-12))
    likeness = np.abs(of_residuals / np.outer(spread, spread) - np.eye(len(design))).max(axis=1)
    for value in np.flatnonzero((likeness < 0.93) & (clean.checks.redundancy > 0.05))[::7][:4]:
        observed = network.observations.value.copy()
        observed[value] += size * clean.sd[value] / (spread[value] if size < 100 else 1)

        check = check_conditions(replace(network, observations=replace(network.observations, value=observed)))

        assert check.suspects.values[0] == value
        assert not check.closes
        assert network.describe(value) in " ".join(condition_verdict(check).details)
        planted += 1
    assert planted


def test_sides_that_make_no_triangle_are_named_and_the_listing_goes_on():
    survey, log = random_survey("trilateration", seed=1).control(0, 1), Log()
    survey.rough(*list(survey.truth)[2:])
    wrong = next(row for row in survey.rows if (row["station"], row["target"]) == ("5", "6"))
    wrong["distance"] += 1000

    check = check_conditions(survey.network(), log=log)

    assert check.gross.any()
    assert any("longer than the other two" in text and "5 – 6" in text for text in log.warnings)


def test_a_degenerate_triangle_is_named_and_closed_as_a_loop():
    survey, log = Survey({"A": (0, 0), "B": (400, 0), "P": (150, 0.5)}, 1).control("A", "B"), Log()
    survey.directions("A", "B", "P").directions("B", "A", "P").directions("P", "A", "B").distances("P", "A", "B")

    check = check_conditions(survey.network(), log=log)

    assert Counter(condition.kind for condition in check.conditions) == {"figure": 1, "coordinate": 2}
    assert any("degenerate" in text and "A – B – P" in text for text in log.warnings)


def test_a_network_without_redundancy_says_that_nothing_checks_it():
    check = check_conditions(network_of([{"id": "A", "h": 1}], [{"station": "A", "target": "B", "dh": 1, "sd_dh": 1}]))

    assert check.conditions == []
    assert condition_verdict(check).headline.startswith("Nothing checks this network")


def test_a_link_traverse_has_the_misclosures_of_a_hand_computation():
    points = [{"id": "A", "e": 0, "n": 0}, {"id": "B", "e": 200, "n": 100}]
    row = {
        "stations": "A;P;B",
        "az_start": 270,
        "az_end": 0,
        "angles": "180-00-00; 90-00-06; 180-00-04",
        "distances": "200.010; 99.980",
    }

    check = check_conditions(network_of(points, [row]))

    found = {condition.axis: misclosure for condition, misclosure in zip(check.conditions, check.misclosure)}
    assert found == pytest.approx({"": 10 * ARCSECOND, "e": 0.010 + 99.98 * 6 * ARCSECOND, "n": -0.020}, abs=1e-7)


def test_slope_distances_are_said_to_have_no_named_conditions():
    points = [{"id": name, "e": e, "n": 0, "h": 0} for name, e in (("A", 0), ("B", 100))]
    log = Log()

    check = check_conditions(network_of(points, [{"station": "A", "target": "B", "slope_dist": 100.004}]), log=log)

    assert (check.conditions[0].kind, check.misclosure[0]) == ("general", pytest.approx(-0.004))
    assert any("not covered by the named conditions" in text for text in log.warnings)
