"""Splitting simulated surveys into traverses."""

import numpy as np
import pytest
from link_surveys import TRUTH, link, ring
from surveys import Survey, random_survey

from geonet.geonet_plugin.examples.town import true_position
from geonet.geonet_plugin.network.messages import Log
from geonet.geonet_plugin.reports.traverses.traverse_list import traverse_list
from geonet.geonet_plugin.traverses.finding import find_traverses
from geonet.geonet_plugin.traverses.means import Means
from geonet.geonet_plugin.traverses.placing import place_stations


def listed(survey, log=None):
    found = find_traverses(Means(survey.network()), log or Log())
    table = traverse_list(found, place_stations(found, Log()))
    return {row["stations"].replace(";", ""): {**row, "shape": shape} for row, shape in zip(table.rows(), table.shapes)}


@pytest.mark.parametrize(
    ("ends", "stations", "oriented"),
    [
        ([], "A1234B", "none"),
        (["MA1"], "A1234B", "start"),
        (["4BK"], "B4321A", "start"),
        (["MA1", "4BK"], "A1234B", "both"),
    ],
)
def test_a_link_runs_from_its_oriented_end_through_the_true_places(ends, stations, oriented):
    survey = link()
    for corner in ends:
        survey.angle(*corner)
    ((found, row),) = listed(survey).items()
    assert (found, row["kind"], row["oriented"], row["drawn_by"]) == (stations, "link", oriented, "compass")
    assert np.array(row["shape"]) == pytest.approx(np.array([TRUTH[name] for name in stations]), abs=1e-6)


def test_side_shots_check_shots_and_backsight_distances_are_no_traverses():
    survey = link().angle(*"MA1").distances("A", "M").angle(*"A1s").distances("1", "s")
    survey.angle(*"A1t").angle(*"12t").distances("1", "t").distances("2", "t")
    survey.directions("s", "1").distances("s", "1")
    log = Log()
    assert list(listed(survey, log)) == ["A1234B"]
    assert "s, t" in log.notes[0]
    assert log.notes[1].endswith(": M – A.")


def test_a_hanging_branch_keeps_its_last_point_and_does_not_split_the_link():
    rows = listed(link().traverse(*"2567").angle(*"125"))
    assert {name: row["kind"] for name, row in rows.items()} == {"A1234B": "link", "2567": "hanging"}
    assert (rows["2567"]["start_on"], rows["2567"]["end_on"]) == ("junction", "free")
    assert rows["2567"]["shape"][-1] == pytest.approx(TRUTH["7"], abs=1e-4)


def test_three_traverses_meet_at_a_junction_in_one_place():
    rows = listed(link(1).traverse(*"256C").angle(*"125"))
    assert set(rows) == {"A12", "B432", "C652"}
    assert {(row["start_on"], row["end_on"], row["shape"][-1]) for row in rows.values()} == {
        ("control", "junction", rows["A12"]["shape"][-1])
    }
    assert rows["A12"]["shape"][-1] == pytest.approx(TRUTH["2"], abs=0.03)


@pytest.mark.parametrize("control", ["MA", ""])
def test_a_loop_with_or_without_control(control):
    survey = ring(control)
    (row,) = listed(survey.angle(*"MA1") if control else survey).values()
    assert (row["kind"], row["n_sides"], row["drawn_by"]) == ("loop", 5, "compass" if control else "approximate")
    assert np.hypot(*np.diff(row["shape"], axis=0).T).sum() == pytest.approx(row["length"])


def test_two_traverses_that_meet_at_an_unoccupied_point_are_one():
    survey = Survey(TRUTH).control(*"MABK").traverse(*"A123").traverse(*"B43").angle(*"MA1").angle(*"KB4")
    assert list(listed(survey)) == ["A1234B"]


def test_a_part_that_cannot_be_placed_does_not_stop_the_rest():
    rows = listed(link().traverse(*"C657"))
    assert rows["A1234B"]["drawn_by"] == "compass"
    assert (rows["C657"]["kind"], rows["C657"]["drawn_by"]) == ("hanging", "none")


@pytest.mark.parametrize("seed", range(3))
def test_every_side_of_a_net_lies_on_exactly_one_traverse(seed):
    survey = random_survey("traverses", seed).control(0, 15)
    network = survey.network()
    routes = find_traverses(Means(network), Log()).traverses
    sides = [sorted(network.points.names(np.array(side))) for route in routes for side in zip(route, route[1:])]
    assert sorted(sides) == sorted(sorted([r["station"], r["target"]]) for r in survey.rows if "distance" in r)


def test_slope_distances_draw_a_warning():
    survey, log = link(), Log()
    survey.rows.append({"station": "A", "target": "1", "slope_dist": 190.0})
    listed(survey, log)
    assert "Slope distances" in log.warnings[0]


def test_the_town_in_processing(toolbox):
    results = toolbox.run("findtraverses", **toolbox.example(), OUTPUT="memory:")
    rows = toolbox.rows(results["OUTPUT"])
    assert results["COUNT"] == len(rows) == 16  # four from control, and twelve between nine junctions
    for row in rows:
        truth = [pytest.approx(true_position(name)[:2], abs=0.03) for name in row["stations"].split(";")]
        assert [(vertex.x(), vertex.y()) for vertex in row["shape"].vertices()] == truth
    assert toolbox.layer(results["OUTPUT"]).labelsEnabled()
