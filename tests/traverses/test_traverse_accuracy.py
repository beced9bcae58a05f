"""Error accumulation against Kostetska's printed tables, closed formulas, `adjust` and a simulation."""

import itertools
import math

import numpy as np
import pytest
from drawn_lines import MOVES, SITE, layer_of, nearly, rows_of, values_of, wandering, wkt
from surveys import Survey, read_table
from toolbox import memory_layer, table_layers

from geonet.geonet_plugin.network.units import ARCSECOND, MM
from geonet.geonet_plugin.traverses.design.accuracy_formulas import Tolerance, balanced_side, most_sides
from geonet.geonet_plugin.traverses.design.design_errors import ErrorModel

INSTRUMENT = {"SD_ANGLE": 2, "SD_DIST_MM": 3, "SD_DIST_PPM": 4}
LOOP = np.array([(0, 0), (400, 50), (520, 380), (150, 460), (-90, 200), (0, 0)])


def straight(sides, side):
    return [(side * index, 0) for index in range(sides + 1)]


def forecast(toolbox, *lines, **parameters):
    rows = rows_of(toolbox, "traverseaccuracy", layer_of(*lines), **parameters)
    assert len(rows) == len(lines)
    return rows


def test_the_printed_shifts(toolbox):
    table = read_table("traverse-accuracy-shifts")
    assert len(table) == 289

    def instrument(cell):
        return float(cell["m_beta_arcsec"] or 1), float(cell["a_mm"] or 1), float(cell["b_ppm"] or 1)

    for figures in set(map(instrument, table)):
        cells = [cell for cell in table if instrument(cell) == figures]
        lines = [straight(int(cell["n"]), float(cell["side_m"])) for cell in cells]
        for cell, row in zip(cells, forecast(toolbox, *lines, **dict(zip(INSTRUMENT, figures)))):
            assert row[cell["quantity"]] == pytest.approx(float(cell["recomputed"]), abs=0.001)
            if cell["status"] == "ok":
                assert row[cell["quantity"]] == pytest.approx(float(cell["printed"]), abs=0.051)


def test_the_rigorous_cases_of_a_straight_traverse(toolbox):
    table = read_table("traverse-accuracy-rigorous")
    fields = {
        "u": "u_eq3_mm",
        "mis_u": "u_end_exact_mm",
        "open_u": "u_open_mm",
        "weak_vtx": "middle_vertex",
        "weak_u": "u_middle_adjusted_mm",
        "unori_u": "u_middle_no_bearings_mm",
    }
    for cell, row in zip(table, forecast(toolbox, *(straight(int(cell["n"]), 500) for cell in table), SD_ANGLE=3)):
        assert [row[name] for name in fields] == pytest.approx([float(cell[n]) for n in fields.values()], abs=0.001)
        n, middle = row["n_sides"], row["weak_vtx"]
        assert row["weak_t"] == pytest.approx(3 * math.sqrt(middle * (n - middle) / n))
        assert row["t_scale"] == pytest.approx(math.sqrt(4 * n + n**2))
        assert row["relative"] == pytest.approx(500_000 * n / math.hypot(row["t"], row["u"]))


@pytest.mark.parametrize("move", MOVES)
def test_results_do_not_depend_on_where_the_line_lies_or_which_way_it_runs(toolbox, move):
    lines = [LOOP, *(wandering(seed) for seed in range(40))]
    rows = forecast(toolbox, *lines, *map(MOVES[move], lines), TOLERANCE_MM=80)
    directed = ("open_t", "open_u", "open_m", "weak_vtx", "weak_stn") if move == "reversal" else ()
    for before, after in zip(rows, rows[len(lines) :]):
        assert values_of(after, *directed) == nearly(values_of(before, *directed), rel=1e-7)
        if directed:
            assert after["weak_vtx"] == before["n_sides"] - before["weak_vtx"]


def adjusted(toolbox, line, case):
    """The points of `adjust` by name, on exact values. The angles have 2″."""
    names = [str(index) for index in range(len(line))]
    names[-1] = names[0] if (line[0] == line[-1]).all() else names[-1]
    survey = Survey({**dict(zip(names, line + SITE)), "back": SITE - 5000, "fore": SITE + np.array([-7000, 9000])})
    route = ["back"] * (case != "unori") + names + ["fore"] * (case == "weak")
    survey.control(*sorted({route[0], names[0]} | (set() if case == "open" else {names[-1], route[-1]})))
    for corner in zip(route, route[1:], route[2:]):
        survey.angle(*corner)
    for station, target, step in zip(names, names[1:], np.diff(line, axis=0)):
        survey.distances(station, target, sd=3 + 4 * math.hypot(*step) / 1000)
    layers = table_layers(survey.points, survey.rows)
    return toolbox.by_id(toolbox.run("adjust", **layers, SCALE=1, OUTPUT_POINTS="memory:")["OUTPUT_POINTS"])


def along_across_total(point, line):
    """From the error ellipse."""
    turn = math.radians(point["ell_az"]) - math.atan2(*(line[-1] - line[0]))
    major, minor = point["ell_a"], point["ell_b"]
    along = math.hypot(major * math.cos(turn), minor * math.sin(turn))
    return along, math.hypot(major * math.sin(turn), minor * math.cos(turn)), math.hypot(major, minor)


@pytest.mark.parametrize("case", ["weak", "unori", "open"])
@pytest.mark.parametrize("seed", range(6))
def test_point_errors_equal_those_of_adjust(toolbox, seed, case):
    line = wandering(seed)
    (row,), points = forecast(toolbox, line, **INSTRUMENT), adjusted(toolbox, line, case)
    inner = [along_across_total(points[str(index)], line) for index in range(1, len(line) - 1)]
    wanted = along_across_total(points[str(len(line) - 1)], line) if case == "open" else max(inner, key=lambda e: e[2])
    assert [row[f"{case}_{part}"] for part in "tum"] == pytest.approx(wanted, rel=1e-6)


@pytest.mark.parametrize("line", [LOOP, wandering(7), wandering(8)])
def test_every_vertex_equals_that_of_adjust(toolbox, line):
    points = adjusted(toolbox, line, "weak")
    vertices = rows_of(toolbox, "traverseaccuracy", layer_of(line), "OUTPUT_VERTICES", **INSTRUMENT)
    assert len(vertices) == len(line)
    for vertex in vertices[1:-1]:
        point = points[vertex["station"]]
        assert (vertex["sd_e"], vertex["sd_n"]) == pytest.approx((point["sd_e"], point["sd_n"]), rel=1e-6)


@pytest.mark.parametrize("line", [LOOP, wandering(2), wandering(3)])
def test_the_misclosure_is_that_of_simulated_traverses(toolbox, line):
    random, runs = np.random.default_rng(0), 100_000
    steps = np.diff(line @ [1, 1j])
    angles = random.normal(0, 2 * ARCSECOND, (runs, len(line)))
    turns = np.cumsum(angles - angles.mean(axis=1, keepdims=True), axis=1)[:, :-1]
    stretch = 1 + random.normal(0, 0.003 / abs(steps) + 4e-6, (runs, len(steps)))
    misses = ((steps * stretch * np.exp(1j * turns)).sum(axis=1) - steps.sum()) / MM
    (row,) = forecast(toolbox, line, **INSTRUMENT)
    # A standard deviation from 100,000 runs is good to 0.22 %.
    assert row["mis_m"] == pytest.approx(misses.std(), rel=0.01)
    if line is LOOP:
        assert row["t"] is row["mis_u"] is row["max_length"] is None
        assert "closed loop" in row["note"]
    else:
        misses *= abs(steps.sum()) / steps.sum()
        assert (row["mis_t"], row["mis_u"]) == pytest.approx((misses.real.std(), misses.imag.std()), rel=0.01)


def test_a_single_side_has_no_weakest_point(toolbox):
    (row,) = forecast(toolbox, straight(1, 500), **INSTRUMENT)
    assert (row["open_t"], row["open_u"]) == pytest.approx((5, 2 * ARCSECOND * 500_000))
    assert row["weak_m"] is None


def test_the_most_sides_are_those_found_by_trying_every_number():
    n, found = np.arange(1, 200_000), set()
    for side, constant, ratio, metres in itertools.product((20, 90, 700), (2, 15), (0, 5000, 26_000), (0, 0.02, 0.3)):
        if ratio or metres:
            error = np.hypot((constant * MM + 2e-6 * side) * n**0.5, 3 * ARCSECOND * n * side * ((n + 3) / 12) ** 0.5)
            fits = (2 * error <= (metres or np.inf)) & (2 * error * ratio <= n * side)
            sides = most_sides(side, ErrorModel(3 * ARCSECOND, constant * MM, 2), Tolerance(ratio, metres))
            assert sides == n[fits].max(initial=0)
            found.add(bool(sides))
    assert found == {True, False}


def test_the_longest_traverse_uses_up_the_tolerance_and_names_its_cause(toolbox):
    (row,) = forecast(toolbox, straight(10, 500), SD_ANGLE=3, TOLERANCE_MM=100)
    assert (row["passed"], row["max_sides"], row["max_length"], row["limited_by"]) == (False, 7, 3500, "angles")
    length = row["max_len_n"]
    along, across = (2 * MM + 2e-6 * length / 10) * math.sqrt(10), 3 * ARCSECOND * length * math.sqrt(13 / 12)
    assert math.hypot(along, across) == pytest.approx(0.05)
    (row,) = forecast(toolbox, straight(4, 50), SD_ANGLE=1, SD_DIST_MM=10, TOLERANCE_MM=50, TOLERANCE_RATIO=0)
    assert (row["passed"], row["max_sides"], row["limited_by"]) == (True, 6, "distances")


@pytest.mark.parametrize(("angle", "distance", "side"), [(3, 2, 81), (3, 3, 127), (5, 2, 47), (5, 3, 73)])
def test_the_side_at_which_both_shifts_are_equal(angle, distance, side):
    assert round(balanced_side(5, ErrorModel(angle * ARCSECOND, distance * MM, distance))) == side


def test_a_traverse_known_to_lack_control_or_bearings_is_pointed_out(toolbox):
    ends = [("both", "control"), ("none", "control"), ("both", "junction")]
    rows = [{"oriented": oriented, "end_on": end, "shape": wkt(straight(3, 100))} for oriented, end in ends]
    found = rows_of(toolbox, "traverseaccuracy", memory_layer("LineString", rows))
    assert [bool(row["note"]) for row in found] == [row["loose"] for row in found] == [False, True, True]
    assert "2 of them lack" in toolbox.feedback.warnings[0]


def test_an_end_that_is_not_control_is_not_given_an_error_of_zero(toolbox):
    rows = [{"start_on": "control", "end_on": end, "shape": wkt(straight(3, 100))} for end in ("control", "free")]
    results = toolbox.run(
        "traverseaccuracy", TRAVERSES=memory_layer("LineString", rows), OUTPUT="memory:", OUTPUT_VERTICES="memory:"
    )
    ends = [row["sd_m"] for row in toolbox.rows(results["OUTPUT_VERTICES"]) if row["vertex"] in (0, 3)]
    assert ends == pytest.approx([0, 0, 0, None], abs=1e-4)
