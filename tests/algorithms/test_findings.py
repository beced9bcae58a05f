"""Every algorithm that judges a survey gives STATUS and the layer of findings."""

import re

import faulty_jobs as jobs
import pytest
from toolbox import RunError, memory_layer, table_layers

FIELDS = ["code", "severity", "rank", "points", "rows", "size", "unit", "text", "remedy"]
MAIN_OUTPUTS = {
    "importsurvey": "OUTPUT_POINTS OUTPUT_OBSERVATIONS",
    "conditions": "OUTPUT_CONDITIONS",
    "closure": "OUTPUT",
    "bendiness": "OUTPUT",
    "adjust": "OUTPUT_POINTS",
    "preanalysis": "OUTPUT_POINTS",
}


def judged(toolbox, name, **parameters):
    outputs = dict.fromkeys([*MAIN_OUTPUTS[name].split(), "OUTPUT_FINDINGS"], "memory:")
    results = toolbox.run(name, **parameters, **outputs)
    assert toolbox.layer(results["OUTPUT_FINDINGS"]).fields().names() == FIELDS
    return results["STATUS"], toolbox.rows(results["OUTPUT_FINDINGS"])


def layers(job):
    return table_layers(job.points, job.rows)


@pytest.mark.parametrize("name", ["conditions", "closure", "adjust"])
def test_a_sound_traverse_passes_and_a_wrong_side_fails(toolbox, name):
    job = jobs.traverse(1)
    status, findings = judged(toolbox, name, **layers(job))
    assert status == "passed"
    assert not [row for row in findings if row["severity"] == "error"]
    for row in job.rows[3:5]:
        row["distance"] += 1.0

    status, findings = judged(toolbox, name, **layers(job))

    assert status == "failed"
    assert findings[0]["severity"] == "error"
    assert not findings[0]["shape"].isNull()


def test_the_layer_the_log_and_the_report_name_the_same_cause(toolbox, tmp_path):
    job, report = jobs.network(1), tmp_path / "report.html"
    job.rows[7]["distance"] += 0.1
    station, target = (job.rows[7][end] for end in ("station", "target"))

    _, (cause, *_) = judged(toolbox, "adjust", **layers(job), OUTPUT_REPORT=str(report))

    assert [cause[name] for name in FIELDS[:5]] == ["observation", "error", 1, f"{station};{target}", "8"]
    assert (cause["size"], cause["unit"]) == (pytest.approx(100, abs=8), "mm")
    place = cause["shape"].asPoint()
    assert [place.x(), place.y()] == pytest.approx((2 * job.truth[station] + job.truth[target])[:2] / 3, abs=0.1)
    assert any(cause["text"] in line for line in toolbox.feedback.warnings + toolbox.feedback.notes)
    assert cause["text"] in report.read_text(encoding="utf-8").split("<h2")[0]


def test_a_job_that_does_not_converge_gives_its_causes_and_no_coordinates(toolbox):
    job = jobs.spoilt(jobs.traverse(0), jobs.wrong_station, 0)
    with pytest.raises(RunError, match="station's name may be wrong"):
        toolbox.run("adjust", **layers(job), OUTPUT_POINTS="memory:")

    results = toolbox.run("adjust", **layers(job), OUTPUT_POINTS="memory:", OUTPUT_FINDINGS="memory:")

    assert results["STATUS"] == "failed"
    assert toolbox.rows(results["OUTPUT_FINDINGS"])[0]["code"] == "target_name"
    assert not results.get("OUTPUT_POINTS")


def test_a_plan_fails_on_the_points_that_miss_the_requirement(toolbox):
    job = jobs.traverse(1)
    new = [{"id": name, "e": e, "n": n, "control": "no"} for name, (e, n, _) in job.truth.items() if name[0] == "T"]
    plan = table_layers([*job.points, *({**row, "e": float(row["e"]), "n": float(row["n"])} for row in new)], job.rows)

    assert judged(toolbox, "preanalysis", **plan, REQUIRED_MM=100)[0] == "passed"
    status, findings = judged(toolbox, "preanalysis", **plan, REQUIRED_MM=1)

    assert (status, findings[0]["code"]) == ("failed", "limit")
    assert "T2" in findings[0]["points"].split(";")


@pytest.mark.parametrize(("north", "status"), [(5, "passed"), (900, "failed")])
def test_a_bent_traverse_is_a_finding(toolbox, north, status):
    line = f"LineString(500000 5e6, 500300 {5e6 + north}, 500600 {5e6 + north}, 500900 5e6)"

    found, findings = judged(toolbox, "bendiness", TRAVERSES=memory_layer("LineString", [{"name": "T", "shape": line}]))

    assert (found, [row["code"] for row in findings]) == (status, ["bent"] * (status == "failed"))


def test_a_side_that_turns_back_is_marked_with_its_angle(toolbox):
    line = "LineString(500000 5e6, 500300 5e6, 500200 5e6, 500600 5e6)"

    _, (finding,) = judged(toolbox, "bendiness", TRAVERSES=memory_layer("LineString", [{"shape": line}]))

    assert (finding["size"], finding["unit"]) == (pytest.approx(180 * 3600), "arcsec")
    assert finding["shape"].asPoint().x() == pytest.approx(500250)


def test_an_import_with_a_warning_is_a_caution(toolbox, root):
    book, control = (str(root / "examples" / name) for name in ("simulated.gsi", "simulated-control.csv"))

    assert judged(toolbox, "importsurvey", INPUT=book, MORE_FILES=[control], CRS="EPSG:32635") == ("passed", [])
    status, (finding,) = judged(toolbox, "importsurvey", INPUT=control, CRS="EPSG:32635")

    assert (status, finding["severity"]) == ("caution", "warning")
    assert "no observations" in finding["text"]


def test_the_manual_lists_every_code(root):
    source = "".join(path.read_text(encoding="utf-8") for path in (root / "geonet_plugin").rglob("*.py"))
    codes = set(re.findall(r'(?:Finding|Family|_Slip)\(\s*"(\w+)"', source))

    assert len(codes) > 20
    assert codes <= set(re.findall(r"`(\w+)`", (root / "docs/findings.md").read_text(encoding="utf-8")))
