"""Node weights against Kotov's tables, a dense inverse and closed formulas."""

import math

import numpy as np
import pytest
from drawn_lines import layer_of, points_of, wkt
from plans import CORNERS, RHO, STAR
from surveys import read_table
from toolbox import RunError, memory_layer

from geonet.geonet_plugin.network.messages import Log
from geonet.geonet_plugin.planning.node_graph import NodeGraph, rigorous_weights
from geonet.geonet_plugin.planning.node_shortcuts import (
    Kotov,
    continued_fraction,
    equivalent_replacement,
    kozlov,
    successive,
)

OUTPUTS = {"OUTPUT": "memory:", "OUTPUT_WORKSHEET": "memory:", "OUTPUT_LINES": "memory:"}


def run(toolbox, points, lines, **parameters):
    result = toolbox.run("nodeweights", POINTS=points, LINES=lines, **OUTPUTS, **parameters)
    return result, toolbox.by_id(result["OUTPUT"])


def printed(toolbox, network, **parameters):
    rows = [
        {"from": row["from"], "to": row["to"], "p": float(row["weight"])}
        for row in read_table("node-weights-networks")
        if row["network"] == network
    ]
    return run(toolbox, points_of({"fixed": (0, 0)}), memory_layer("None", rows), WEIGHT_FIELD="p", **parameters)


def check(found, row, tolerance):
    assert found == pytest.approx(float(row["recomputed"]), abs=0.0001), row
    assert (abs(found - float(row["printed"])) <= tolerance) == (row["status"] == "ok"), row


def test_table_2(toolbox):
    result, nodes = printed(toolbox, "G")
    sheets = {(row["id"], str(row["order"])): row for row in toolbox.rows(result["OUTPUT_WORKSHEET"])}
    for row in read_table("node-weights-table2"):
        found = sheets[row["node"], row["order"]][row["quantity"]] if row["order"] else nodes[row["node"]]["kotov"]
        check(found, row, float(row["tolerance"]))
    assert [sheets["1", order]["points"] for order in "123"] == ["1", "2, 3", "4"]
    for row in sheets.values():
        assert (row["check_sum"], row["total"]) == pytest.approx((13.64, 13.64))


def test_table_3():
    rows = read_table("node-weights-table3")
    ties, lines = (np.array([float(r["printed"]) for r in rows if r["quantity"] == q]) for q in ("p0_sum", "p_sum"))
    found = {"total_p0": ties.sum(), "total_p": lines.sum(), "total": (ties + lines).sum()}
    found["weight"] = continued_fraction(ties, lines)[0]
    for row in rows[-4:]:
        check(found[row["quantity"]], row, 0.005)
    assert continued_fraction(ties, lines, 4)[0] == pytest.approx(1.5260, abs=0.0001)


@pytest.mark.parametrize(("network", "count"), [("A", 8), ("B", 12), ("G", 16)])
def test_table_4(toolbox, network, count):
    nodes = printed(toolbox, network)[1]
    rows = [row for row in read_table("node-weights-table4") if row["network"] == network]
    assert len(rows) == count
    for row in rows:
        check(nodes[row["node"]][row["method"]], row, float(row["tolerance"]))


def test_truncation_and_the_limit_on_worksheets(toolbox):
    node = printed(toolbox, "G", TRUNCATE=2)[1]["1"]
    assert node["kotov"] == pytest.approx(2.38 + 3.85 * 5.97 / (3.85 + 5.97))
    assert node["r_kotov"] == pytest.approx(node["kotov"] / 3.2226, rel=1e-4)
    nodes = printed(toolbox, "G", KOTOV_NODES=1)[1]
    assert [name for name, row in nodes.items() if row["kotov"]] == ["3"]
    assert "1 weakest of 4" in toolbox.feedback.warnings[0]


def random_graph(seed):
    """A tree with extra lines, among them parallel ones, loops and lines between control points."""
    random = np.random.default_rng(seed)
    count = random.integers(4, 40)
    tree = [(point, random.integers(max(0, point - 4), point)) for point in range(1, count)]
    ends = np.vstack([tree, random.integers(count, size=(random.integers(count), 2))])
    known = np.zeros(count)
    known[random.choice(count, random.integers(1, 4), replace=False)] = np.inf
    return NodeGraph(ends, 10 ** random.uniform(-1.5, 1.5, len(ends)), known)


def dense_weights(graph):
    design = np.eye(len(graph))[graph.ends[:, 0]] - np.eye(len(graph))[graph.ends[:, 1]]
    free = np.isfinite(graph.control)
    normal = (design.T * graph.weights @ design)[np.ix_(free, free)] + np.diag(graph.control[free])
    return free, 1 / np.diag(np.linalg.inv(normal))


def test_kotov_is_never_below_the_rigorous_weight():
    for seed in range(60):
        graph = random_graph(seed)
        nodes, exact = dense_weights(graph)
        assert rigorous_weights(graph, Log())[nodes] == pytest.approx(exact, rel=1e-9)
        full, cut = ([Kotov(graph, order).worksheet(node) for node in np.flatnonzero(nodes)] for order in (0, 2))
        weights = np.array([sheet.weight for sheet in full])
        for high, low in (
            (weights, exact),
            (np.array([sheet.weight for sheet in cut]), weights),
            (kozlov(graph)[nodes], exact),
            (successive(graph)[nodes], exact),
            (exact, equivalent_replacement(graph)[nodes]),
        ):
            assert (high >= low * (1 - 1e-9)).all(), seed
        assert [sheet.control_sum for sheet in full] == pytest.approx([sheet.total for sheet in full])


def test_kotov_is_exact_at_the_end_of_a_long_chain():
    ends = np.column_stack([np.arange(300), np.arange(300) + 1])
    graph = NodeGraph(ends, np.ones(300), np.append(np.inf, np.zeros(300)))
    assert Kotov(graph).worksheet(300).weight == pytest.approx(1 / 300)


def test_equivalent_replacement_is_exact_for_two_nodes(toolbox):
    nodes = printed(toolbox, "A")[1]
    assert [nodes[name]["equivalent"] for name in "12"] == pytest.approx([6.1068, 4.5955], abs=0.0001)


def test_levelling_by_length_and_by_setups(toolbox):
    node = run(toolbox, points_of(CORNERS), layer_of(*STAR))[1]["N1"]
    assert (node["rigorous"], node["sd"]) == pytest.approx((1.75, 2 / math.sqrt(1.75)))
    lines = memory_layer("LineString", [{"shape": wkt(line), "n_setups": 30} for line in STAR])
    node = run(toolbox, points_of(CORNERS), lines, NETWORK=1)[1]["N1"]
    assert (node["rigorous"], node["sd"]) == pytest.approx((0.1, 2))


def test_imperfect_control(toolbox):
    node = run(toolbox, points_of(CORNERS, sd_h=4.0), layer_of(*STAR))[1]["N1"]
    assert [node["rigorous"], node["kotov"]] == pytest.approx([1 / 5 + 1 / 6 + 1 / 8] * 2)
    # Two routes from one benchmark share its error, which the hand rule overlooks.
    ring = layer_of([(0, 0), (1000, 0)], [(1000, 0), (1000, 1000)], [(1000, 1000), (0, 1000), (0, 0)])
    node = run(toolbox, points_of({"A": (0, 0)}, sd_h=4.0), ring)[1]["N1"]
    assert [node["rigorous"], node["kotov"]] == pytest.approx([1 / (4 + 3 / 4), 1 / 5 + 1 / 7])


@pytest.mark.parametrize("sketched", [False, True])
def test_traverses_get_azimuth_and_position_weights(toolbox, sketched):
    routes = [[(start + 500 * step, 0) for step in range(6)] for start in (0, 2500)]
    rows = [{"shape": wkt(route[::5]), "n_angles": 6} if sketched else {"shape": wkt(route)} for route in routes]
    points = points_of({"A": (0, 0), "B": (5000, 0)})
    node = run(toolbox, points, memory_layer("LineString", rows), NETWORK=2, SD_ANGLE=3)[1]["N1"]
    variance = 5 * 3**2 + (3 / RHO * 2.5e6) ** 2 * 6 * 7 / 60
    assert (node["rigorous"], node["sd"]) == pytest.approx((2 / variance, math.sqrt(variance / 2)))
    assert (node["az_rigor"], node["az_kotov"], node["az_sd"]) == pytest.approx((1 / 3, 1 / 3, 3 * math.sqrt(3)))


def test_untied_nodes_and_unsplit_lines_are_named(toolbox, tmp_path):
    lines = layer_of(*STAR, [(1000, 1000), (2000, 1000)])
    result, nodes = run(toolbox, points_of(CORNERS), lines, OUTPUT_REPORT=str(tmp_path / "nodes.html"))
    assert (result["UNTIED"], result["VERDICT"]) == (2, "These nodes are tied to no control: N2, N3.")
    assert [nodes["N2"][name] for name in ("role", "rigorous", "sd", "kozlov")] == ["untied", 0, None, None]
    assert toolbox.drawn_as(result["OUTPUT_LINES"], "Not tied to control") == 1
    assert "row 3: the line passes N2" in toolbox.feedback.warnings[0]
    assert "shortcuts are optimistic" in (tmp_path / "nodes.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("copy", [STAR[0], [(1000, 0), (300, 0), (0, 0)]])
def test_a_line_drawn_twice_is_named(toolbox, copy):
    run(toolbox, points_of(CORNERS), layer_of(*STAR, copy))
    assert "row 1, 4: a line is drawn more than once" in toolbox.feedback.warnings[0]


def test_other_routes_between_the_same_points_are_no_copies(toolbox):
    detours = [[(0, 0), (500, north), (1000, 0)] for north in (200, -200)]
    run(toolbox, points_of(CORNERS), layer_of(*STAR, *detours))
    assert not toolbox.feedback.warnings


@pytest.mark.parametrize("bystanders", [0, 200])
def test_a_line_that_ends_in_the_middle_of_a_side_is_named(toolbox, bystanders):
    points = points_of({**CORNERS, **{f"K{number}": (10 * number + 505, 3) for number in range(bystanders)}})
    run(toolbox, points, layer_of(STAR[2], [(0, 0), (3000, 0)]))
    (warning,) = toolbox.feedback.warnings
    assert "row 2: the line passes N1 without ending there" in warning


def test_an_end_far_from_the_point_it_names_is_warned_of(toolbox):
    rows = [{"shape": wkt(line), "station": name} for line, name in zip(STAR, ("A", "C", None))]
    run(toolbox, points_of(CORNERS), memory_layer("LineString", rows))
    assert "row 2: the line is drawn far from a point that it names: C" in toolbox.feedback.warnings[0]


@pytest.mark.parametrize(
    ("word", "weight", "rows"), [("yes", 0.75, [2, 3]), ("dh", 0.75, [2, 3]), ("zenith", 1.75, [1, 2, 3])]
)
def test_excluded_lines_add_no_weight(toolbox, word, weight, rows):
    lines = [{"shape": wkt(line), "exclude": text} for line, text in zip(STAR, (word, "no", None))]
    result, nodes = run(toolbox, points_of(CORNERS), memory_layer("LineString", lines))
    assert nodes["N1"]["rigorous"] == pytest.approx(weight)
    assert [line["row"] for line in toolbox.rows(result["OUTPUT_LINES"])] == rows


@pytest.mark.parametrize(
    ("rows", "parameters", "message"),
    [
        ([{"shape": wkt([(5, 5), (9, 9)])}], {}, "No line ends on a control point"),
        ([{"shape": wkt([(0, 0), (3000, 0)])}], {}, "No line joins a node"),
        ([{"shape": wkt(STAR[0])}], {"NETWORK": 1}, "row 1: .* Fill in n_setups"),
        ([{"shape": wkt(STAR[0]), "p": -1.0}], {"WEIGHT_FIELD": "p"}, "row 1: field p .* greater than zero"),
        ([{"shape": wkt(STAR[0]), "n_angles": 1}], {"NETWORK": 2}, "row 1: n_angles"),
        ([{"shape": wkt(STAR[0])}], {"SD_LEVELLING": 0}, "above zero"),
        ([{"shape": wkt(STAR[0]), "exclude": "yes"}], {}, "leaves out every line"),
        ([{"station": "A"}], {}, "row 1 .* no geometry"),
    ],
)
def test_bad_networks_are_refused(toolbox, rows, parameters, message):
    with pytest.raises(RunError, match=message):
        run(toolbox, points_of(CORNERS), memory_layer("LineString", rows), **parameters)


def test_in_a_measured_survey_only_the_levelled_sights_count(toolbox):
    town = toolbox.example()
    adjusted = toolbox.by_id(toolbox.run("adjust", **town, SCALE=1, OUTPUT_POINTS="memory:")["OUTPUT_POINTS"])

    _, nodes = run(toolbox, town["POINTS"], town["OBSERVATIONS"])

    assert "Spire" not in nodes
    assert any(row["role"] == "node" for row in nodes.values())
    assert {name: row["sd"] for name, row in nodes.items() if row["role"] == "node"} == pytest.approx(
        {name: row["sd_h"] for name, row in adjusted.items() if row["sd_h"]}
    )
