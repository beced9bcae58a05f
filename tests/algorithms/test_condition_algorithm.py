"""geonet:conditions and the methods of geonet:adjust, through Processing."""

import json

import pytest
from toolbox import memory_layer

from geonet.geonet_plugin.examples.town import BLUNDER

OUTPUTS = {f"OUTPUT_{name}": "memory:" for name in ("CONDITIONS", "COEFFICIENTS", "SUSPECTS", "JUNCTIONS", "SUMMARY")}


def test_the_clean_town_closes_and_has_as_many_conditions_as_degrees_of_freedom(toolbox):
    layers = toolbox.example()

    results = toolbox.run("conditions", **layers, **OUTPUTS)

    rows = toolbox.rows(results["OUTPUT_CONDITIONS"])
    assert results["COUNT"] == len(rows) == toolbox.run("adjust", **layers, OUTPUT_POINTS="memory:")["DOF"]
    assert results["CLOSES"] is True
    assert results["FAILED"] == sum(abs(row["misclosure"]) > row["tolerance"] for row in rows)
    assert all(row["shape"].length() > 0 and row["tolerance"] == pytest.approx(1.959964 * row["sd"]) for row in rows)
    assert {term["condition"] for term in toolbox.rows(results["OUTPUT_COEFFICIENTS"])} == {row["id"] for row in rows}


def test_the_towns_blunder_ranks_first_and_its_conditions_are_red(toolbox, tmp_path):
    results = toolbox.run("conditions", **toolbox.example(2), **OUTPUTS, OUTPUT_REPORT=str(tmp_path / "report.html"))

    first = toolbox.rows(results["OUTPUT_SUSPECTS"])[0]
    assert (first["kind"], first["station"], first["target"]) == ("distance", *BLUNDER[:2])
    assert first["error"] == pytest.approx(1000 * BLUNDER[2], abs=10)
    assert results["CLOSES"] is False
    assert any(row["status"] == "gross" for row in toolbox.rows(results["OUTPUT_CONDITIONS"]))
    rule = toolbox.layer(results["OUTPUT_CONDITIONS"]).renderer().rootRule().children()[-1]
    assert "gross" in rule.filterExpression()
    assert rule.symbol().color().red() > 200
    assert "distance 4 – 5" in (tmp_path / "report.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("closed", [True, False])
def test_a_table_without_positions_gives_a_report_in_which_names_stay_text(toolbox, tmp_path, closed):
    rises = [("<b>", "B", 1.0), ("B", "C", 2.0), ("C", "<b>", -2.994)][: 2 + closed]
    rows = [{"station": a, "target": b, "dh": dh, "sd_dh": 1.0} for a, b, dh in rises]
    report = tmp_path / "report.html"

    results = toolbox.run(
        "conditions",
        OBSERVATIONS=memory_layer("None", rows),
        TOLERANCE_FACTOR=2.5,
        **OUTPUTS,
        OUTPUT_REPORT=str(report),
    )

    found = [(abs(row["misclosure"]), row["tolerance"]) for row in toolbox.rows(results["OUTPUT_CONDITIONS"])]
    assert found == [pytest.approx((6.0, 2.5 * 3**0.5))] * closed
    page = report.read_text(encoding="utf-8")
    assert "<b>" not in page
    assert "&lt;b&gt;" in page or not closed


@pytest.mark.parametrize(("method", "heading", "rows"), [(1, "Correlates", "DOF"), (2, "Necessary observations", None)])
def test_the_report_shows_the_correlates_or_the_necessary_values(toolbox, tmp_path, method, heading, rows):
    report = tmp_path / "report.html"
    outputs = {f"OUTPUT_{name}": "memory:" for name in ("POINTS", "OBSERVATIONS", "METHOD")}

    results = toolbox.run("adjust", **toolbox.example(), METHOD=method, **outputs, OUTPUT_REPORT=str(report))

    values = len(toolbox.rows(results["OUTPUT_OBSERVATIONS"]))
    assert len(toolbox.rows(results["OUTPUT_METHOD"])) == (results["DOF"] if rows else values - results["DOF"])
    assert f"<h2>{heading}</h2>" in report.read_text(encoding="utf-8")


def test_on_every_reference_network_the_count_is_the_degrees_of_freedom(toolbox, reference):
    counts, expected = {}, {}
    for path in sorted((reference / "gama").glob("*.gkf")):
        result = json.loads(path.with_suffix(".expected.json").read_text())
        expected[path.stem] = result["dof"] + sum("tol-abs" in note for note in result["removed"])
        counts[path.stem] = toolbox.run("conditions", **toolbox.imported(path), OUTPUT_CONDITIONS="memory:")["COUNT"]

    assert len(counts) == 90
    assert counts == expected
