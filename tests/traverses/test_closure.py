"""Misclosures, compass-rule coordinates, faults and levelling, on simulated and hand-worked surveys."""

import json
import math

import numpy as np
import pytest
from closure_runs import USUAL, assert_true_coordinates, checked, closures
from link_surveys import TRUTH, hanging, junction, link, oriented_link, spoil
from surveys import Survey, network_of, random_survey

from geonet.geonet_plugin.network.messages import InputError
from geonet.geonet_plugin.reports.traverses import closure_tables as tables
from geonet.geonet_plugin.reports.traverses.closure_verdict import closure_verdict
from geonet.geonet_plugin.traverses.tolerances import classes_named, read_classes


def test_a_link_worked_by_hand():
    """East 100, north 200, east 100. Each angle is 5″ too large, so the corrected ones are exact."""
    points = [{"id": "A", "e": 0, "n": 0}, {"id": "B", "e": 200, "n": 200}]
    angles = "180 0 5;90 0 5;270 0 5;180 0 5"
    row = {"stations": "A;1;2;B", "az_start": 270, "az_end": 90, "angles": angles, "distances": "100.03;199.96;100.01"}
    check = checked(network_of(points, [row]))
    (found,) = tables.closure_table(check).rows()
    expected = {"f_angle": 20, "tol_angle": 20, "f_e": 40, "f_n": -40, "f_along": 0, "f_across": 40 * 2**0.5}
    assert {name: found[name] for name in expected} == pytest.approx(expected, abs=1e-5)
    assert found["relative"] == pytest.approx(400 / (0.04 * 2**0.5))
    assert (found["status"], found["exceeded"]) == ("failed", "relative")
    places = [(row["e"], row["n"]) for row in tables.sheet_table(check).rows()]
    by_hand = [(0, 0), (100.03 - 0.010003, 0.010003), (100.03 - 0.029999, 199.96 + 0.029999), (200, 200)]
    assert np.array(places) == pytest.approx(np.array(by_hand), abs=1e-7)


def test_a_square_loop_worked_by_hand():
    row = {"stations": "A;1;2;3;A", "angles": "89 59 58;" * 4, "distances": "100.02;100;100;100"}
    check = checked(network_of([], [row]))
    (found,) = tables.closure_table(check).rows()
    assert (abs(found["f_angle"]), found["f_linear"], found["n_angles"]) == pytest.approx((8, 20, 4))
    assert (found["f_along"], found["f_across"], found["status"]) == (None, None, "passed")
    assert {row["e"] for row in tables.sheet_table(check).rows()} == {None}


EXACT = {
    "both ends": (oriented_link, "passed"),
    "one end": (lambda: link().angle(*"4BK"), "partial"),
    "no end": (link, "partial"),
    "right angles": (lambda: Survey(TRUTH).control(*"MABK").traverse(*"B4321A").angle(*"1AM").angle(*"KB4"), "passed"),
    "own azimuths": (lambda: link().azimuth("A", "1").azimuth("4", "B"), "passed"),
    "distant marks": (
        lambda: Survey(TRUTH)
        .control(*"AB")
        .traverse(*"A1234B")
        .directions(*"AM1")
        .directions(*"BK4")
        .azimuth(*"AM")
        .azimuth(*"KB"),
        "passed",
    ),
    "sum of angles": (lambda: link().angle(*"MAs").angle(*"1As").angle(*"4BK"), "passed"),
    "missing angle": (
        lambda: Survey(TRUTH).control(*"MABK").traverse(*"A123").traverse(*"34B").angle(*"MA1").angle(*"4BK"),
        "partial",
    ),
    "ring": (lambda: Survey(TRUTH).control(*"MA").traverse(*"A1257A").directions(*"AM17"), "passed"),
    "ring by its last azimuth": (
        lambda: Survey(TRUTH).control("A").traverse(*"A1257A").angle(*"7A1").azimuth(*"7A"),
        "passed",
    ),
    "loop on two marks": (
        lambda: Survey(TRUTH).control(*"MAK").traverse(*"A1257A").angle(*"MA1").angle(*"7AK"),
        "passed",
    ),
    "open ring": (lambda: Survey(TRUTH).control(*"MA").traverse(*"A1257A").angle(*"MA1"), "partial"),
    "hanging": (hanging, "unchecked"),
    "junction": (junction, "passed"),
}


@pytest.mark.parametrize("case", EXACT)
def test_faultless_values_give_no_misclosure_and_the_true_coordinates(case):
    make, status = EXACT[case]
    check = checked(make())
    rows = tables.closure_table(check).rows()
    assert [row["status"] for row in rows] == [status] * (3 if case == "junction" else 1)
    for row in rows:
        assert (row["f_linear"] is None) == (status == "unchecked")
        assert (row["f_angle"] is None) == (status != "passed")
        assert (row["f_linear"] or 0, row["f_angle"] or 0) == pytest.approx((0, 0), abs=1e-5)
        assert row["remarks"] or status == "passed"
    assert_true_coordinates(check)


def test_an_unoriented_link_claims_nothing_across():
    (row,) = closures(spoil(link(), "angle", "3", 0.001)).values()
    assert (row["f_across"], row["f_angle"], row["status"]) == (None, None, "partial")


def test_repeats_are_meaned_by_weight_and_across_zero():
    survey = link().angle(*"4BK").distances("2", "1", sd=6.0)
    survey.rows[-1]["distance"] += 0.010  # a fifth of the weight
    turn = (survey.bearing("A", "1") - survey.bearing("A", "M")) % 360
    for target, reading in (("M", 359.9995), ("M", 0.0005), ("1", turn + 0.001)):
        survey.rows.append({"station": "A", "target": target, "direction": reading})
    (row,) = closures(survey).values()
    assert row["f_angle"] == pytest.approx(3.6)
    assert row["length"] == pytest.approx(closures(link())["A1234B"]["length"] + 0.002, abs=1e-7)


def test_two_blunders_that_cancel_in_the_mean_are_named():
    survey = spoil(oriented_link(), "distance", "1", 0.5).distances("2", "1")
    survey.rows[-1]["distance"] -= 0.5
    check = checked(survey)
    assert check.traverses[0].status == "partial"
    assert "1 – 2 differ by 1000 mm" in closure_verdict(check).details[0]


def test_a_second_mark_that_disagrees_is_named():
    survey = oriented_link().angle(*"CA1")
    survey.rows[-1]["angle"] += 0.1
    assert "by C differs by 360″" in closures(survey)["A1234B"]["remarks"]


@pytest.mark.parametrize("error", [0.03, -1.0, 100.0])
@pytest.mark.parametrize("station", "A1234B")
def test_a_wrong_angle_is_found(station, error):
    (result,) = checked(spoil(oriented_link(3), "angle", station, error)).traverses
    (fault,) = result.faults
    assert (fault.kind, fault.at) == ("angle", "A1234B".index(station))
    assert math.degrees(fault.error) == pytest.approx(error, abs=0.003)


@pytest.mark.parametrize("station", "A1234")
def test_a_wrong_side_is_found(station):
    (result,) = checked(spoil(oriented_link(4), "distance", station, -1.0)).traverses
    assert (result.faults[0].kind, result.faults[0].at) == ("side", "A1234".index(station))
    assert result.faults[0].error == pytest.approx(-1.0, abs=0.02)


def test_a_wrong_angle_is_found_in_a_ring_and_with_one_orientation():
    loop = Survey(TRUTH, 5).traverse(*"A1257A").angle(*"7A1")
    for survey in (loop, link(5).angle(*"MA1")):
        assert (
            "left angle at 2, too large by 1°"
            in next(iter(closures(spoil(survey, "angle", "2", 1.5)).values()))["fault"]
        )


def test_a_scale_error_and_a_double_fault_are_not_blamed_on_one_value():
    survey = oriented_link()
    for station in "A1234":
        spoil(survey, "distance", station, 0.001 * math.dist(TRUTH[station], TRUTH["1234B"["A1234".index(station)]]))
    assert "scale of all distances against the control, too large by 1000 ppm" in closures(survey)["A1234B"]["fault"]
    twice = spoil(spoil(oriented_link(), "angle", "1", 0.2), "angle", "4", -0.2)
    assert "No single" in closures(twice)["A1234B"]["fault"]


@pytest.mark.parametrize("seed", range(4))
def test_in_a_net_a_blunder_always_fails_its_own_traverse(seed):
    """Its junctions are never fitted to it."""
    survey = random_survey("traverses", seed, side=3).control(0, 8)
    assert {row["status"] for row in closures(survey, figures={"angular": 15, "relative": 10_000}).values()} == {
        "passed"
    }
    for row in [row for row in survey.rows if "distance" in row][seed::9]:
        row["distance"] += 0.5
        results = tables.closure_table(checked(survey)).rows()
        (own,) = [one for one in results if {row["station"], row["target"]} <= set(one["stations"].split(";"))]
        assert (own["status"], own["f_linear"]) == ("failed", pytest.approx(500, abs=40))
        row["distance"] -= 0.5


def test_a_traverse_to_a_junction_says_what_it_is_closed_on():
    rows = closures(spoil(junction(), "distance", "5", 0.4))
    assert rows["C652"]["route"] == "C;6;5;2;1;A"
    assert "control points C and A" in rows["C652"]["closed_on"]
    assert (rows["C652"]["f_linear"], rows["B432"]["f_linear"]) == pytest.approx((400, 0), abs=1e-5)
    assert "side 6 – 5, too large by 400 mm" in rows["C652"]["fault"]


def test_what_cannot_be_closed_has_a_reason_and_no_figure():
    stem = Survey(TRUTH).control(*"MA").traverse(*"A12572").angle(*"MA1").angle(*"725")
    rows = closures(stem)
    assert (rows["A12"]["status"], rows["A12"]["passed"], rows["A12"]["relative"]) == ("unchecked", None, None)
    assert "no other route leads from 2" in rows["A12"]["remarks"]
    assert rows["2572"]["status"] == "passed"
    gap = Survey(TRUTH).control(*"AB").traverse(*"A123").traverse(*"34B")
    assert closures(gap)["A1234B"]["remarks"] == "No angle is measured at 3."


@pytest.mark.parametrize(
    ("figure", "broken"),
    [
        ({"length_km": 0.9}, "length"),
        ({"sides": 4}, "sides"),
        ({"shortest_m": 181}, "shortest"),
        ({"longest_m": 230}, "longest"),
        ({"length_km": 1.1, "to_junction_km": 0.1, "sides": 5, "shortest_m": 180, "longest_m": 231}, None),
    ],
)
def test_limits_of_the_layout(figure, broken):
    row = closures(oriented_link(), figures={**USUAL, **figure})["A1234B"]
    assert (row["exceeded"], row["status"]) == (broken, "layout" if broken else "passed")


def test_levelling_worked_by_hand():
    points = [{"id": "A", "h": 10.0, "control": "h"}, {"id": "B", "h": 13.0, "control": "h"}]
    sections = [
        ("A", "1", 1.0),
        ("1", "A", -1.004),
        ("1", "B", 2.01),
        ("1", "2", 0.5),
        ("3", "2", 0.2),
        ("3", "1", -0.23),
        ("B", "9", 1.0),
    ]
    network = network_of(
        points, [{"station": a, "target": b, "dh": dh, "length_km": 2.0, "n_setups": 8} for a, b, dh in sections]
    )
    for figures, sizes in (
        ({"per_km": 10}, (20, 10 * 6**0.5, 20)),
        ({"per_km": 10, "section_per_km": 3}, (20, 10 * 6**0.5, 3 * 2**0.5)),
        ({"per_setup": 4}, (16, 4 * 24**0.5, 16)),
    ):
        check = checked(network, levelling=figures)
        rows = {row["kind"]: row for row in tables.levelling_table(check).rows()}
        kinds = ("line", "loop", "section")
        assert [abs(rows[kind]["misclosure"]) for kind in kinds] == pytest.approx([12, 70, 4])
        assert [rows[kind]["tolerance"] for kind in kinds] == pytest.approx(sizes)
        assert (check.failed, rows["hanging"]["status"], rows["line"]["stations"]) == (1, "unchecked", "A;1;B")


def test_levelling_of_unknown_length_is_not_judged():
    rows = [{"station": a, "target": b, "dh": 0.001, "sd_dh": 1.0} for a, b in ("AB", "BC", "CA")]
    (row,) = tables.levelling_table(checked(network_of([], rows))).rows()
    assert (abs(row["misclosure"]), row["tolerance"], row["status"]) == (pytest.approx(3), None, "unchecked")


def test_a_levelling_net_has_as_many_closures_as_redundant_sections():
    survey = random_survey("levelling", 1, noisy=False).control(0, 7, 15, components="h")
    check = checked(spoil(survey, "dh", "5", 0.1))
    assert len(check.levelling) == len(survey.rows) - (len(survey.truth) - 3)
    assert {round(abs(one.misclosure), 6) for one in check.levelling} == {0, 0.1}


def test_the_order_of_the_listed_classes_is_public_and_their_figures_are_marked():
    classes = read_classes()
    assert [one.figures.get("relative") for one in classes["traverse"][:18]] == [
        10_000, None, *[25_000, 10_000, 5000] * 2, 3000, 2000, 1000,
        100_000, 50_000, 20_000, 10_000, 5000, 10_000, 5000,
    ]  # fmt: skip
    assert [one.figures.get("per_km") for one in classes["levelling"][:17]] == [
        12, None, 3, 5, 10, 20, 50, None, None, 4, 5, 6, 8, 12, 2, 6, 12,
    ]  # fmt: skip
    for one in classes["traverse"][2:16] + classes["levelling"][2:17]:
        assert one.unconfirmed == list(one.figures)
    own = classes["traverse"][11].with_own({"angular": 7})
    assert (own.figures, own.unconfirmed) == ({"relative": 100_000, "linear": 40, "angular": 7}, ["relative", "linear"])


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"version": 2}, "newer GeoNet"),
        ({"format": "x"}, "format"),
        ({"traverse": [{"name": "a", "figures": {"relativ": 1}}]}, "“relativ” is none of"),
        ({"traverse": [{"name": "a", "figures": {"relative": "1:5000"}}]}, "above zero"),
        ({"traverse": [{"name": "a", "figures": {}}, {"name": "b", "figures": {}}]}, "CLASS_NAME.*a; b"),
        ({}, "no tolerance class"),
    ],
)
def test_a_faulty_class_file_is_refused(tmp_path, change, message):
    (tmp_path / "own.json").write_text(json.dumps({"format": "geonet-tolerances", "version": 1, **change}))
    with pytest.raises(InputError, match=message):
        classes_named(tmp_path / "own.json", [])
