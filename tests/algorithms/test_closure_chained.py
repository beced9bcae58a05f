"""Lines handed from one traverse algorithm to the next, and the user's own lines and limits."""

import json
import math

import pytest
from closure_runs import layers_of
from drawn_lines import rows_of
from link_surveys import TRUTH, hanging, moved, oriented_link, ring_through_control
from toolbox import RunError, memory_layer

from geonet.algorithms.plugin import use_language
from geonet.geonet_plugin.traverses.tolerances import read_classes

DESIGN = pytest.mark.parametrize("algorithm", ["bendiness", "traverseaccuracy"])


def own_line(toolbox, survey, stations, **parameters):
    lines = memory_layer("LineString", [{"stations": ";".join(stations)}], "")
    results = toolbox.run("closure", **layers_of(survey), TRAVERSES=lines, OUTPUT="memory:", **parameters)
    return results["VERDICT"], *toolbox.rows(results["OUTPUT"])


@DESIGN
@pytest.mark.parametrize("source", ["findtraverses", "closure"])
def test_local_feet_travel_with_the_lines(toolbox, source, algorithm):
    lines = toolbox.run(source, **layers_of(oriented_link(), len_unit="ft"), OUTPUT="memory:")["OUTPUT"]
    (row,) = rows_of(toolbox, algorithm, lines, LENGTH_UNIT=1)
    feet = sum(math.dist(TRUTH[one], TRUTH[other]) for one, other in zip("A1234", "1234B"))
    assert row["length"] == pytest.approx(0.3048 * feet)


@pytest.mark.parametrize("units", [["m", "ft"], ["yd"]])
def test_lines_need_one_known_unit(toolbox, units):
    lines = memory_layer("LineString", [{"shape": "LineString (0 0, 90 0)", "len_unit": unit} for unit in units], "")
    with pytest.raises(RunError, match="one unit"):
        rows_of(toolbox, "bendiness", lines)


def test_a_job_of_levelling_only_goes_through_every_step(toolbox, tmp_path):
    rows = [{"from": a, "to": b, "dh": 0.001, "km": 0.1} for a, b in ("AB", "BC", "CA")]
    layers = {"OBSERVATIONS": memory_layer("None", rows)}
    lines = toolbox.run("findtraverses", **layers, OUTPUT="memory:")["OUTPUT"]
    given = {"TRAVERSES": lines, "OUTPUT": "memory:", "OUTPUT_REPORT": str(tmp_path / "report.html")}
    assert (
        toolbox.run("closure", **layers, **given)["VERDICT"] == "The field work closes. Levelling: 1 within tolerance."
    )
    for algorithm in ("bendiness", "traverseaccuracy"):
        results = toolbox.run(algorithm, **given, OUTPUT_VERTICES="memory:")
        assert (results["COUNT"], toolbox.rows(results["OUTPUT"])) == (0, [])
        assert "no rows" in toolbox.feedback.warnings[0]
    with pytest.raises(RunError, match="no rows"):
        toolbox.run("closure", **layers_of(oriented_link()), **given)


def test_closures_lines_tell_the_accuracy_what_they_lack(toolbox):
    for survey, is_loose in ((hanging(), True), (oriented_link(), False)):
        lines = toolbox.run("closure", **layers_of(survey), OUTPUT="memory:")["OUTPUT"]
        (row,) = rows_of(toolbox, "traverseaccuracy", lines)
        assert ("too kind" in (row["note"] or "")) == is_loose


def test_an_own_ring_compares_the_distance_between_its_control(toolbox):
    assert own_line(toolbox, ring_through_control(), "A1257A")[1]["status"] == "passed"
    away = [5 * part / math.hypot(*TRUTH["5"]) for part in TRUTH["5"]]
    _, row = own_line(toolbox, moved(ring_through_control(), "5", *away), "A1257A")
    assert (row["status"], row["exceeded"]) == ("failed", "control")
    assert "misses it by 5000 mm" in row["remarks"]


def test_traverses_left_out_of_the_own_lines_are_counted(toolbox):
    survey = oriented_link().traverse(*"A75C").angle(*"MA7").angle(*"5CL")
    assert "took no part: 7," in own_line(toolbox, survey, "A1234B")[0]


def test_a_fraction_in_place_of_n_is_refused(toolbox, tmp_path):
    path = tmp_path / "own.json"
    classes = [{"name": "Roads", "figures": {"relative": 0.0001}}]
    path.write_text(json.dumps({"format": "geonet-tolerances", "version": 1, "traverse": classes}))
    for parameters in ({"TOL_RELATIVE": 0.0001}, {"CLASS_FILE": str(path)}):
        with pytest.raises(RunError, match="give 10000"):
            own_line(toolbox, oriented_link(), "A1234B", **parameters)
    with pytest.raises(RunError, match="give 10000"):
        rows_of(toolbox, "traverseaccuracy", memory_layer("LineString", []), TOLERANCE_RATIO=0.0001)


def test_the_listed_classes_are_shown_in_the_users_language(qgis_app):
    use_language("uk")
    try:
        classes = read_classes()
    finally:
        use_language("en")
    assert classes["traverse"][2].name == "Ukraine, polygonometry class 4"
    for one in classes["traverse"] + classes["levelling"]:
        words = {word for word in one.title.replace(",", " ").split() if word.isascii() and word.isalpha()}
        assert {word for word in words if not word.isupper()} <= {"mm"}, one.title
