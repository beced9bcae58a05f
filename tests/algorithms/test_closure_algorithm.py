"""geonet:closure through Processing, and a real traverse survey through qgis_process."""

import json
import math
from statistics import mean
from xml.etree import ElementTree

import pytest
from closure_runs import layers_of
from link_surveys import TRUTH, oriented_link, spoil
from processes import qgis_process
from sheets import csv_rows
from toolbox import RunError, memory_layer

OUTPUTS = {f"OUTPUT{name}": "memory:" for name in ("", "_POINTS", "_LEVELLING", "_TOLERANCES")}


def drawn(names, off=0.0):
    return "LINESTRING(" + ",".join(f"{TRUTH[name][0] + off} {TRUTH[name][1]}" for name in names) + ")"


@pytest.mark.parametrize("example", [0, 3])
def test_the_examples_close_alike_whether_their_traverses_are_found_or_given(toolbox, example):
    layers = toolbox.example(example)
    found = toolbox.run("closure", **layers, **OUTPUTS)
    lines = toolbox.run("findtraverses", **layers, OUTPUT="memory:")["OUTPUT"]
    given = toolbox.run("closure", **layers, TRAVERSES=lines, **OUTPUTS)

    first, second = (toolbox.rows(results["OUTPUT"]) for results in (found, given))
    assert {row["status"] for row in first} == {"passed"}
    assert [(row["name"], row["f_e"]) for row in first] == [(row["name"], row["f_e"]) for row in second]
    assert not [name for name in second[0] if name.startswith("in_")]
    assert (found["FAILED"], found["UNCHECKED"]) == (0, 0)
    assert len(toolbox.layer(found["OUTPUT"]).renderer().rootRule().children()) == 5


def test_own_lines_keep_their_attributes_and_a_bad_one_does_not_stop_the_others(toolbox, tmp_path):
    features = [
        {"shape": drawn("A1234B", off=3.0), "status": "drawn"},
        {"shape": drawn("B4321A"), "status": "reversed"},
        {"stations": "A;1;2;3;4;B", "status": "named"},
        {"shape": drawn("A11234B"), "status": "repeated"},
        {"shape": drawn("12"), "status": "part"},
        {"shape": drawn("A134B"), "status": "No horizontal distance is measured on 1 – 3"},
        {"shape": drawn("A17"), "status": "Vertex 3 lies near no station"},
        {"stations": "A;<b>;B", "status": "no point named “<b>”"},
        {"stations": "A;1;2;1", "status": "passes 1 twice"},
        {"status": "no geometry"},
    ]
    report = tmp_path / "report.html"
    layers = layers_of(spoil(oriented_link(), "distance", "2", 0.05))
    results = toolbox.run(
        "closure", **layers, TRAVERSES=memory_layer("LineString", features, ""), **OUTPUTS, OUTPUT_REPORT=str(report)
    )

    rows = toolbox.rows(results["OUTPUT"])
    assert [row["in_status"] for row in rows] == [feature["status"] for feature in features]
    assert [row["f_linear"] for row in rows[:5]] == pytest.approx([50] * 5)
    assert rows[0]["f_e"] == pytest.approx(-rows[1]["f_e"])
    assert rows[0]["shape"].vertexAt(0).x() == 3.0
    assert all(row["status"] == "unchecked" and row["in_status"] in row["remarks"] for row in rows[5:])
    assert results["UNCHECKED"] == 5
    page = report.read_text(encoding="utf-8")
    assert "<b>" not in page
    assert "&lt;b&gt;" in page


def test_a_line_oriented_at_its_end_only_finds_its_wrong_angle(toolbox):
    survey = spoil(oriented_link(2), "angle", "2", 0.5)
    survey.rows = [row for row in survey.rows if row.get("backsight") != "M"]
    lines = memory_layer("LineString", [{"stations": "A;1;2;3;4;B"}], "")
    (row,) = toolbox.rows(toolbox.run("closure", **layers_of(survey), TRAVERSES=lines, OUTPUT="memory:")["OUTPUT"])
    assert row["route_ori"] == "end"
    assert "left angle at 2, too large by 0°30′" in row["fault"].replace("29′5", "30′")


def test_in_feet_misclosures_stay_in_mm_and_limits_in_metres(toolbox):
    layers = layers_of(spoil(oriented_link(), "distance", "2", 0.05), len_unit="ft")
    results = toolbox.run("closure", **layers, TOL_SHORTEST_M=60, **OUTPUTS)
    (row,) = toolbox.rows(results["OUTPUT"])
    assert (row["f_linear"], row["shortest"], row["tol_short"]) == pytest.approx(
        (15.24, math.hypot(150, 100), 60 / 0.3048)
    )
    assert row["exceeded"] == "shortest"
    assert toolbox.rows(results["OUTPUT_POINTS"])[-1]["e"] == pytest.approx(850)


def test_classes_own_values_and_a_class_file(toolbox, tmp_path):
    layers, report = toolbox.example(), tmp_path / "report.html"
    results = toolbox.run("closure", **layers, CLASS=2, TOL_RELATIVE=1e7, **OUTPUTS, OUTPUT_REPORT=str(report))
    marks = {row["figure"]: row["mark"] for row in toolbox.rows(results["OUTPUT_TOLERANCES"])}
    assert (marks["relative"], marks["angular"], marks["per_km"]) == ("own", "unconfirmed", None)
    assert results["FAILED"] == len(toolbox.rows(results["OUTPUT"]))
    assert all(text in report.read_text(encoding="utf-8") for text in ("unconfirmed", "no statement of compliance"))

    classes = [{"name": name, "figures": {"per_km": k}} for name, k in (("Loose", 50), ("Dam", 0.001))]
    path = tmp_path / "own.json"
    path.write_text(json.dumps({"format": "geonet-tolerances", "version": 1, "levelling": classes}))
    results = toolbox.run("closure", **layers, CLASS_FILE=str(path), CLASS_NAME="Dam", **OUTPUTS)
    assert {row["tol_class"] for row in toolbox.rows(results["OUTPUT_LEVELLING"])} == {"Dam"}
    assert results["FAILED"] > 0
    with pytest.raises(RunError, match="Loose; Dam"):
        toolbox.run("closure", **layers, CLASS_FILE=str(path), **OUTPUTS)


def test_setups_are_read_beside_lengths(toolbox):
    rows = [{"from": a, "to": b, "dh": 0.001, "km": 0.1, "setups": 12} for a, b in ("AB", "BC", "CA")]
    results = toolbox.run("closure", OBSERVATIONS=memory_layer("None", rows), TOL_LEVEL_SETUP=0.4, **OUTPUTS)
    (row,) = toolbox.rows(results["OUTPUT_LEVELLING"])
    assert (row["tolerance"], row["status"]) == (pytest.approx(2.4), "failed")


def test_a_network_with_neither_traverses_nor_levelling_is_refused(toolbox):
    rows = [{"from": a, "to": b, "distance": 100.0} for a, b in ("AB", "BC", "CA")]
    with pytest.raises(RunError, match="No traverse"):
        toolbox.run("closure", OBSERVATIONS=memory_layer("None", rows), **OUTPUTS)


def computed_from_the_file(path, stations):
    """Length and misclosure east and north of an unoriented link, in metres, with none of GeoNet's code."""
    root = ElementTree.parse(path).getroot()
    known = {p.get("id"): (-float(p.get("y")), -float(p.get("x"))) for p in root.iter("point") if p.get("fix")}

    def values(kind, station, target):
        return [float(value.get("val")) for value in root.findall(f".//obs[@from='{station}']/{kind}[@to='{target}']")]

    def direction(station, target):
        first, *_ = readings = values("direction", station, target)
        return (first + mean((reading - first + 200) % 400 - 200 for reading in readings)) * math.pi / 200

    east = north = bearing = length = 0.0
    for before, station, ahead in zip([None, *stations], stations, stations[1:]):
        if before:
            bearing += direction(station, ahead) - direction(station, before) - math.pi
        side = mean(values("distance", station, ahead) + values("distance", ahead, station))
        east, north, length = east + side * math.sin(bearing), north + side * math.cos(bearing), length + side
    line = [end - start for start, end in zip(known[stations[0]], known[stations[-1]])]
    along = math.hypot(east, north) - math.hypot(*line)
    return length, along, *(along * part / math.hypot(*line) for part in line)


def test_a_real_survey_goes_through_qgis_process(reference, tmp_path):
    def run(name, **parameters):
        qgis_process(name, parameters, timeout=120)

    source = reference / "gama" / "kokes-traverse-01.gkf"
    layers = {name: tmp_path / f"{name}.gpkg" for name in ("POINTS", "OBSERVATIONS")}
    lines = tmp_path / "traverses.gpkg"
    run("importsurvey", INPUT=source, **{f"OUTPUT_{name}": path for name, path in layers.items()})
    run("findtraverses", **layers, OUTPUT=lines)
    run("closure", **layers, TRAVERSES=lines, OUTPUT=tmp_path / "closure.csv", OUTPUT_REPORT=tmp_path / "sheet.html")
    run("bendiness", TRAVERSES=lines, OUTPUT=tmp_path / "bendiness.csv")

    closures = csv_rows(tmp_path / "closure.csv")
    assert [row["stations"] for row in closures] == [
        "875;876;877;878;879",
        "879;880;881;882;501;502;503;504;505",
        "505;506;507;508;509;510",
    ]
    for row in closures:
        length, along, east, north = computed_from_the_file(source, row["stations"].split(";"))
        found = [float(row[name]) for name in ("f_along", "f_e", "f_n")]
        assert found == pytest.approx([1000 * along, 1000 * east, 1000 * north], abs=1e-3)
        assert float(row["relative"]) == pytest.approx(length / abs(along), rel=1e-4)
        assert (row["f_angle"], row["f_across"], row["route_ori"]) == ("", "", "none")
    assert "reduced to the grid" in (tmp_path / "sheet.html").read_text(encoding="utf-8")
    assert [row["n_sides"] for row in csv_rows(tmp_path / "bendiness.csv")] == ["4", "8", "5"]
