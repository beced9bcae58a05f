"""The textbook's examples of condition equations."""

import itertools
import math
from collections import Counter

import numpy as np
import pytest
from printed_networks import SUMMARY, assert_adjusts_as_printed, printed_network
from surveys import Survey, network_of, read_table

from geonet.geonet_plugin.adjustment.adjust import adjust
from geonet.geonet_plugin.adjustment.settings import Method, Scale, Settings
from geonet.geonet_plugin.conditions.checking import check_conditions
from geonet.geonet_plugin.conditions.counting import counts_of, makeup_of
from geonet.geonet_plugin.conditions.junctions import junction_form
from geonet.geonet_plugin.conditions.routes import bodies_of
from geonet.geonet_plugin.network.graphs import Walk
from geonet.geonet_plugin.network.units import ARCSECOND, angle_from_text
from geonet.geonet_plugin.reports.conditions.condition_tables import coefficients_table, conditions_table

POLE = {(row["item"], row["quantity"]): row for row in read_table("conditions-pole-table2")}
CORRECTIONS = read_table("conditions-pole-adjustment")
BASE = [{"id": "1", "n": 0, "e": 0}, {"id": "2", "n": 1000, "e": 0}]


def quadrilateral(by):
    angles = [
        {
            "station": row["at"],
            "backsight": row["from"],
            "target": row["to"],
            "angle": POLE[row["item"], "angle_dms"]["printed"],
            "sd_angle": 1,
        }
        for row in CORRECTIONS[:8]
    ]
    if by == "angles":
        return network_of(BASE, angles)
    directions = []
    for station in "1234":
        own = [row for row in angles if row["station"] == station]
        first, second = own if own[0]["target"] == own[1]["backsight"] else own[::-1]
        readings = np.degrees(
            np.cumsum([0, angle_from_text(first["angle"]), angle_from_text(second["angle"])])
        ).tolist()
        targets = first["backsight"], first["target"], second["target"]
        directions += [
            {"station": station, "target": t, "direction": r, "sd_dir": 1} for t, r in zip(targets, readings)
        ]
    return network_of(BASE, directions)


def pole_of(network):
    result = check_conditions(network)
    assert Counter(condition.kind for condition in result.conditions) == {"figure": 3, "pole": 1}
    row = next(row for row in conditions_table(result).rows() if row["kind"] == "pole")
    return row, [term for term in coefficients_table(result).rows() if term["condition"] == row["id"]]


def assert_as_printed(value, row):
    """To the last digit of the recomputed value, and to the table's tolerance of a correct print."""
    assert value == pytest.approx(float(row["recomputed"]), abs=10.0 ** -len(row["recomputed"].partition(".")[2]))
    if row["status"] == "ok":
        assert value == pytest.approx(float(row["printed"]), abs=float(row["tolerance"]))


def test_the_pole_condition_of_table_2_by_angles():
    pole, terms = pole_of(quadrilateral("angles"))

    assert_as_printed(math.expm1(pole["misclosure"] * 1e-6), POLE["", "W_relative"])
    assert_as_printed(pole["mis_log"], POLE["", "W_log_from_logarithms"])
    assert [term["row"] for term in terms] == list(range(1, 9))
    for term in terms:
        assert_as_printed(term["coeff_log"] * (1 if term["row"] % 2 else -1), POLE[str(term["row"]), "delta"])


def test_the_pole_condition_of_table_2_by_directions():
    _, terms = pole_of(quadrilateral("directions"))

    assert len(terms) == 12
    for term in terms:
        assert_as_printed(term["coeff_log"], POLE[f"{term['station']}-{term['target']}", "direction_coefficient"])


def test_figure_misclosures_and_ferrero_of_table_2():
    result = check_conditions(quadrilateral("angles"))
    printed = {"123": -0.6, "234": 0.3, "134": -1.0, "124": -1.9}  # the last follows from the other three

    figures = {
        "".join(sorted(row["points"].split(" – "))): row["misclosure"] for row in conditions_table(result).rows()[:3]
    }

    assert figures == pytest.approx({name: printed[name] for name in figures}, abs=1e-6)
    assert result.ferrero / ARCSECOND == pytest.approx(math.sqrt(sum(printed[name] ** 2 for name in figures) / 9))


@pytest.mark.parametrize("method", list(Method))
@pytest.mark.parametrize("by", ["angles", "directions"])
def test_corrections_of_table_2(by, method):
    result = adjust(quadrilateral(by), Settings(method=method))
    ids, values = result.network.points.ids, result.network.observations

    found = {(ids[at], ids[to]): v / ARCSECOND for at, to, v in zip(values.station, values.target, result.residuals)}

    assert found == pytest.approx(
        {(r["at"], r["to"]): float(r["correction_arcsec"]) for r in CORRECTIONS if r["adjusted"] == by}, abs=1e-3
    )


@pytest.mark.parametrize("name", ["tri1", "tri2"])
def test_the_counts_of_table_3(name):
    by_angles, by_directions = (
        check_conditions(printed_network(f"{name}-{by}")[0]).found for by in ("angles", "directions")
    )
    kinds, made = Counter(condition.kind for condition in by_angles.conditions), makeup_of(by_angles.triangles.elements)
    found = {
        **{name: getattr(made, name) for name in ("angles", "points", "new_points", "fixed_groups", "two_way_sides")},
        **{f"{kind}_conditions": kinds[kind] for kind in ("pole", "figure", "horizon", "base", "coordinate")},
        "directions": makeup_of(by_directions.triangles.elements).directions,
        "fixed_bearing_conditions": kinds["azimuth"],
        "r_angles": len(by_angles.conditions),
        "r_directions": len(by_directions.conditions),
    }

    assert found == {
        r["quantity"]: int(r["recomputed"]) for r in read_table("conditions-counts-table3") if r["network"] == name
    }
    assert Counter(c.kind for c in by_directions.conditions) == kinds - Counter(horizon=kinds["horizon"])
    counts = counts_of(by_angles) + counts_of(by_directions)
    assert [count.found for count in counts] == [count.expected for count in counts]
    assert next(count.found for count in counts if count.key == "angular") == {"tri1": 11, "tri2": 19}[name]


@pytest.mark.parametrize(
    ("name", "kinds"),
    [
        ("trilat-central", {"central": 1}),
        ("trilat-quad", {"quadrilateral": 1}),
        ("trilat-chain", {"azimuth": 1, "coordinate": 2}),
        ("traverse-node", {"horizon": 1, "azimuth": 3, "coordinate": 6}),
        ("ring", {"figure": 10, "azimuth": 1, "base": 1, "coordinate": 2}),
    ],
)
def test_the_kinds_of_the_other_examples(name, kinds):
    assert Counter(condition.kind for condition in check_conditions(printed_network(name)[0]).conditions) == kinds


def trilateration(name, condition):
    """The table's coefficients by side, and the network with exactly its coordinates."""
    rows = [row for row in read_table("conditions-trilateration-coefficients") if row["condition"] == condition]
    survey = Survey({row["point"]: (float(row["y_m"]), float(row["x_m"])) for row in printed_network(name)[1]})
    return survey, {row["side"]: float(row["coefficient"]) for row in rows}


@pytest.mark.parametrize(
    ("name", "condition"),
    [("trilat-central", "horizon_15.6"), ("trilat-quad", "figure_15.8"), ("trilat-chain", "bearing_15.10")],
)
def test_angular_coefficients_of_trilateration(name, condition):
    survey, printed = trilateration(name, condition)
    for side in printed:
        survey.distances(*side.split("-"))
    if name == "trilat-chain":
        survey.azimuth(2, 1).azimuth(6, 5)

    terms = coefficients_table(check_conditions(survey.rough(*survey.truth).network())).rows()

    found = {
        f"{term['station']}-{term['target']}": 1000 * term["coeff"] for term in terms if term["kind"] == "distance"
    }
    assert found == pytest.approx(printed, abs=1e-3)


@pytest.mark.parametrize(("condition", "axis"), [("x_15.13", "n"), ("y_15.14", "e")])
def test_coordinate_coefficients_of_a_chain_have_the_terms_that_the_book_lacks(condition, axis):
    survey, printed = trilateration("trilat-chain", condition)
    sides = [*printed, "4-6"]
    for side in sides:
        survey.distances(*side.split("-"))
    found = check_conditions(survey.control(1, 2, 5, 6).rough(3, 4).network()).found
    route = [found.setting.network.points.ids.index(name) for name in "2345"]
    walk = Walk(route, [found.triangles.elements.lines[a][b] for a, b in zip(route, route[1:])])

    gradient = next(c for c in bodies_of(found.triangles)[0].route(walk) if c.axis == axis).misclosure.gradient

    assert {sides[value]: coefficient for value, coefficient in gradient.items()} == pytest.approx(printed, abs=1e-5)


@pytest.mark.parametrize(("name", "method"), list(itertools.product(SUMMARY, [Method.CORRELATES, Method.NECESSARY])))
def test_the_ten_networks_by_the_other_methods(name, method):
    assert_adjusts_as_printed(name, True, Settings(scale=Scale.A_PRIORI, method=method))


def test_the_form_with_junction_unknowns_gives_the_printed_junction():
    network, points, _ = printed_network("traverse-node")
    junction = next(row for row in points if row["point"] == "5")

    form = junction_form(check_conditions(network).found)

    solved = {
        unknown.name: unknown.approximate + correction for unknown, correction in zip(form.unknowns, form.corrections)
    }
    assert (len(form.equations), len(form.unknowns)) == (13, 3)
    assert [solved["east of 5"], solved["north of 5"]] == pytest.approx(
        [float(junction["adjusted_y_m"]), float(junction["adjusted_x_m"])], abs=1e-4
    )
