"""Outputs in every format: they can be fed back, spare the inputs, and appear whole or not at all."""

import pytest
from sheets import csv_rows
from survey_files import SURVEY
from toolbox import Feedback, RunError, package_table


@pytest.fixture
def survey(tmp_path):
    (tmp_path / "survey.gkf").write_text(SURVEY, encoding="utf-8")
    return tmp_path / "survey.gkf"


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv"])
def test_files_without_a_crs_chain_and_feed_back(toolbox, survey, tmp_path, suffix):
    points, sights, first, second = (str(tmp_path / f"{name}.{suffix}") for name in "posb")
    toolbox.run("importsurvey", INPUT=str(survey), OUTPUT_POINTS=points, OUTPUT_OBSERVATIONS=sights)
    for given, output in ((points, first), (first, second)):
        assert toolbox.run("adjust", POINTS=given, OBSERVATIONS=sights, OUTPUT_POINTS=output)["DOF"] == 1
        found = {row["id"].lstrip("'"): (float(row["e"]), float(row["n"])) for row in toolbox.rows(output)}
        assert found == {"Žďár": (1000, 2000), "007": (1400, 2000), "=1+1": pytest.approx((1000, 2300), abs=1e-6)}


def test_a_formula_stays_text_in_csv(toolbox, survey, tmp_path):
    toolbox.run("adjust", **toolbox.imported(survey), OUTPUT_POINTS=str(tmp_path / "out.csv"))
    assert "'=1+1" in [row["id"] for row in csv_rows(tmp_path / "out.csv")]


def test_a_second_run_replaces_tables_and_styles_of_one_geopackage(toolbox, survey, tmp_path):
    path = tmp_path / "job.gpkg"
    toolbox.run(
        "importsurvey",
        INPUT=str(survey),
        OUTPUT_POINTS=package_table(path, "p"),
        OUTPUT_OBSERVATIONS=package_table(path, "o"),
    )
    inputs = {"POINTS": f"{path}|layername=p", "OBSERVATIONS": f"{path}|layername=o"}
    for scale in (100, 500):
        outputs = {"OUTPUT_POINTS": package_table(path, "a"), "OUTPUT_ELLIPSES": package_table(path, "e")}
        toolbox.run("adjust", **inputs, **outputs, ELLIPSE_SCALE=scale)
    styles = [row for row in toolbox.rows(f"{path}|layername=layer_styles") if row["f_table_name"] == "e"]
    assert ["×500" in row["styleQML"] for row in styles] == [True]
    assert len(toolbox.rows(inputs["OBSERVATIONS"])) == 2


@pytest.mark.parametrize(("given", "output"), [("p.gpkg", "p.gpkg"), ("p.v1.gpkg", "p.v1"), ("p.shp", "p.dbf")])
def test_an_input_is_never_overwritten(toolbox, survey, tmp_path, given, output):
    points = str(tmp_path / given)
    made = toolbox.run("importsurvey", INPUT=str(survey), OUTPUT_POINTS=points, OUTPUT_OBSERVATIONS="memory:")
    with pytest.raises(RunError, match="would overwrite POINTS"):
        toolbox.run(
            "adjust", POINTS=points, OBSERVATIONS=made["OUTPUT_OBSERVATIONS"], OUTPUT_POINTS=str(tmp_path / output)
        )


@pytest.mark.parametrize("cancel", [False, True])
def test_a_run_that_stops_while_writing_leaves_nothing(toolbox, survey, tmp_path, cancel):
    folder, feedback = tmp_path / "out", Feedback()
    folder.mkdir()
    if cancel:
        feedback.progressChanged.connect(lambda percent: percent > 95 and feedback.cancel())
    with pytest.raises(RunError, match="Cancelled" if cancel else "DXF"):
        toolbox.run(
            "adjust",
            feedback,
            **toolbox.imported(survey),
            OUTPUT_POINTS=package_table(folder / "job.gpkg", "points"),
            OUTPUT_ELLIPSES=str(folder / "ellipses.shp"),
            OUTPUT_OBSERVATIONS=str(folder / ("values.csv" if cancel else "values.dxf")),
            OUTPUT_REPORT=str(folder / "report.html"),
        )
    assert not list(folder.iterdir())


def test_a_table_without_geometry_goes_into_a_geopackage_new_or_not(toolbox, tmp_path):
    for name in ("first", "second"):
        summary = package_table(tmp_path / "job.gpkg", name)
        results = toolbox.run("adjust", **toolbox.example(), OUTPUT_POINTS="memory:", OUTPUT_SUMMARY=summary)
        assert {row["figure"]: row["value"] for row in toolbox.rows(results["OUTPUT_SUMMARY"])}["dof"] == results["DOF"]


@pytest.mark.parametrize("name", ["a.json", "a.mif", "a.dbf", "A.SHP", "a", "a.kml"])
def test_the_path_that_a_run_returns_is_the_one_written(toolbox, tmp_path, name):
    toolbox.context.setDefaultEncoding("UTF-8")
    points = toolbox.run("adjust", **toolbox.example(), OUTPUT_POINTS=str(tmp_path / name))["OUTPUT_POINTS"]
    assert len(toolbox.rows(points)) == len(
        toolbox.rows(toolbox.run("adjust", **toolbox.example(), OUTPUT_POINTS="memory:")["OUTPUT_POINTS"])
    )
