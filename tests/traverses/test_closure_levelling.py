"""Levelling lines, rings and their lengths, and heights from zenith angles, worked by hand."""

import itertools
import math

import numpy as np
import pytest
from closure_runs import checked
from surveys import network_of
from toolbox import memory_layer

from geonet.geonet_plugin.reports.traverses.closure_tables import levelling_table


def level(station, target, dh, km=None, **fields):
    return {"station": station, "target": target, "dh": dh, "length_km": km, **fields}


def closed(benchmarks, rows):
    points = [{"id": name, "h": 100.0, "control": "h"} for name in benchmarks]
    return list(levelling_table(checked(network_of(points, rows))).rows())


def failures(benchmarks, rows):
    return {row["stations"]: abs(row["misclosure"]) for row in closed(benchmarks, rows) if row["status"] == "failed"}


@pytest.mark.parametrize(
    ("benchmarks", "sections", "failed"),
    [
        (
            "AB",
            [("A", "1", 1, 0.5), ("1", "B", -0.989, 0.5), ("A", "2", 1, 0.5), ("2", "B", -0.975, 0.5)],
            {"A;2;B": 25},
        ),
        ("ABC", [("A", "J", 1, 1), ("B", "J", 1.016, 1), ("C", "J", 0.984, 1)], {"B;J;C": 32}),
        ("AB", [("A", "B", 0, 1), ("B", "A", -0.037, 9)], {"A;B": 37}),
    ],
)
def test_every_line_between_benchmarks_is_judged_in_any_order_of_rows(benchmarks, sections, failed):
    for names, order in itertools.product((benchmarks, benchmarks[::-1]), itertools.permutations(sections)):
        assert failures(names, [level(*section) for section in order]) == pytest.approx(failed)


def test_a_line_across_two_junctions_is_judged():
    """B to D misses by 28 mm against 20.8; every other line by 14 or 0."""
    sections = [("A", "J", 0), ("B", "J", 0.014), ("J", "K", 0), ("C", "K", 0), ("D", "K", -0.014)]
    assert failures("ABCD", [level(*section, 1) for section in sections]) == pytest.approx({"B;J;K;D": 28})


def test_the_loops_of_a_net_do_not_depend_on_the_order_of_rows():
    rows = [
        level(*ends, dh, 0.5) for ends, dh in zip(("J1", "J2", "J3", "1K", "2K", "3K"), (0, 0.015, -0.015, 0, 0, 0))
    ]
    results = [
        sorted((row["stations"], row["status"]) for row in closed("", list(order)))
        for order in itertools.islice(itertools.permutations(rows), 0, None, 37)
    ]
    assert all(result == results[0] for result in results)
    assert list(failures("", rows).values()) == pytest.approx([30])  # through 2 and 3, against 17


def test_each_ring_is_a_loop_of_its_own_with_its_sign():
    rings = [
        level("A", "A", dh, shape=[(0, 0), (side, 0), (side, side), (0, side), (0, 0)])
        for dh, side in ((0.018, 250), (-0.003, 260))
    ]
    rows = closed("A", rings)
    assert [(row["kind"], row["status"]) for row in rows] == [("loop", "failed"), ("loop", "passed")]
    assert [(row["misclosure"], row["length_km"]) for row in rows] == [
        pytest.approx((18, 1)),
        pytest.approx((-3, 1.04)),
    ]


def test_runs_of_much_the_same_length_are_one_section():
    line, section = closed("AB", [level("A", "B", 0.002, 0.1), level("B", "A", 0.0, 0.2)])
    assert (line["length_km"], section["kind"]) == (pytest.approx(0.15), "section")


@pytest.mark.parametrize(
    ("fields", "km"),
    [
        ({"km": 0.5, "distance": 400.0}, 0.5),
        ({"distance": 400.0}, 0.4),
        ({"shape": [(0, 0), (300, 0), (300, 100)]}, 0.4),
        ({"shape": [(0, 0), (300, 0), (300, 100)], "sd_dh": 1.0}, 0.4),
        ({}, 4.0),
    ],
)
def test_a_tolerance_takes_the_best_known_length(fields, km):
    (row,) = closed("AB", [level("A", "B", 0.02, n_setups=40, **fields)])
    assert row["tolerance"] == pytest.approx(12 * math.sqrt(km))
    assert ("estimated" in (row["remarks"] or "")) == (not fields)


def closed_by_toolbox(toolbox, points, rows, **parameters):
    layers = {"POINTS": memory_layer("None", points, ""), "OBSERVATIONS": memory_layer("None", rows)}
    results = toolbox.run("closure", **layers, OUTPUT="memory:", OUTPUT_LEVELLING="memory:", **parameters)
    return toolbox.rows(results["OUTPUT_LEVELLING"])


def sighted(toolbox, length, rows, **parameters):
    points = [{"id": name, "e": east, "n": 0.0, "h": 100.0} for name, east in (("A", 0.0), ("B", length))]
    return {row["kind"]: row for row in closed_by_toolbox(toolbox, points, rows, **parameters)}


def test_uncorrected_curvature_is_named(toolbox):
    """Over 1 km each sight is 0.87 × 1000² ÷ 2R = 68.3 mm low."""
    sight = {"slope_dist": 1000.0, "zenith": 90 + math.degrees(0.0683 / 1000), "hi": 1.5, "ht": 1.5}
    rows = [{"station": a, "target": b, **sight} for a, b in ("AB", "BA")]
    assert "refraction are not corrected, and make about 137 mm" in sighted(toolbox, 1000.0, rows)["section"]["remarks"]
    assert sighted(toolbox, 1000.0, rows, REDUCTIONS=1)["section"]["status"] == "passed"


@pytest.mark.parametrize(("heights", "named"), [({}, True), ({"hi": 1.5, "ht": 1.5}, False)])
def test_missing_instrument_heights_are_named(toolbox, heights, named):
    rows = [{"station": "A", "target": "B", "slope_dist": 100.0, "zenith": 89.9, **heights}]
    line = sighted(toolbox, 100.0, rows)["line"]
    assert (line["status"], "hi or ht" in line["remarks"], "Curvature" in line["remarks"]) == ("failed", named, False)


@pytest.mark.parametrize("sights", [2, 4, 16])
def test_many_good_zenith_sights_fail_a_section_no_more_often_than_two(toolbox, sights):
    noise, count = np.random.default_rng(sights), 400
    rows = [
        {"station": "A", "target": f"P{point}", "slope_dist": 200.0, "hi": 1.5, "ht": 1.5}
        | {"zenith": 90 + float(noise.normal(0, 5 / 3600)), "sd_zenith": 5.0}
        for point in range(count)
        for _ in range(sights)
    ]
    rows[0]["zenith"] += 60 / 3600
    sections = closed_by_toolbox(toolbox, [{"id": "A", "e": 0.0, "n": 0.0, "h": 100.0}], rows)
    failed = [row["stations"] for row in sections if row["status"] == "failed"]
    assert len(sections) == count
    assert "A;P0" in failed
    assert len(failed) <= 1 + 4  # 0.27 % of 400 is 1.1, and chance passes 4 once in 200 times
