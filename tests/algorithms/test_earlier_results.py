"""A run that is cancelled, or fails while it writes, leaves the results of the run before it."""

import sqlite3
from contextlib import closing

import pytest
from disks import contents, hold_open, room_for, sql
from qgis.core import QgsVectorLayer
from toolbox import Feedback, RunError, package_table, spatialite_table

LAYERS = ("OUTPUT_POINTS", "OUTPUT_ELLIPSES", "OUTPUT_OBSERVATIONS")
FORMS = {
    "tables": lambda folder, name: package_table(folder / "job.gpkg", name),
    "spatialite": lambda folder, name: spatialite_table(folder / "job.sqlite", name),
    **{
        suffix: lambda folder, name, suffix=suffix: str(folder / f"{name}.{suffix}")
        for suffix in ("gpkg", "shp", "csv", "xlsx", "ods", "geojson")
    },
}


def first_run(toolbox, folder, form):
    """The parameters of a second run, which gives other numbers, and what the first has left."""
    outputs = {key: FORMS[form](folder, key.lower()) for key in LAYERS}
    parameters = {**toolbox.example(), **outputs, "SCALE": 1, "OUTPUT_REPORT": str(folder / "report.html")}
    toolbox.run("adjust", **parameters)
    return {**parameters, "SD_DIRECTION": 6, "SD_DIST_MM": 4, "SD_DIST_PPM": 4}, contents(folder)


@pytest.mark.parametrize("form", FORMS)
def test_a_cancel_however_late(toolbox, tmp_path, form):
    again, before = first_run(toolbox, tmp_path, form)
    for percent in (90, 95, 99):
        feedback = Feedback()
        feedback.progressChanged.connect(lambda done, own=feedback, late=percent: done >= late and own.cancel())
        with pytest.raises(RunError, match="Cancelled"):
            toolbox.run("adjust", feedback, **again)
        assert contents(tmp_path) == before
    toolbox.run("adjust", **again)
    assert contents(tmp_path).keys() == before.keys()
    assert contents(tmp_path) != before


@pytest.mark.parametrize("form", FORMS)
def test_a_full_drive(toolbox, tmp_path, form):
    again, _ = first_run(toolbox, tmp_path, form)
    del again["OUTPUT_REPORT"]
    before = contents(tmp_path)
    largest = max(path.stat().st_size for path in tmp_path.iterdir() if path.suffix not in (".html", ".qml"))
    for size in (1000, largest // 5):
        with room_for(size), pytest.raises(RunError):
            toolbox.run("adjust", **again)
        assert contents(tmp_path) == before


def test_a_drive_that_fills_while_the_tables_enter_the_geopackage(toolbox, tmp_path):
    again, _ = first_run(toolbox, tmp_path, "tables")
    sql(tmp_path / "job.gpkg", "create table ballast as select zeroblob(2000000)")
    before = contents(tmp_path)
    with (
        room_for((tmp_path / "job.gpkg").stat().st_size),
        pytest.raises(RunError, match=r"job\.gpkg cannot be written"),
    ):
        toolbox.run("adjust", **again, OUTPUT_RELATIVE=package_table(tmp_path / "job.gpkg", "relative"))
    assert contents(tmp_path) == before


def test_a_full_drive_leaves_the_raster(toolbox, tmp_path):
    parameters = {"POINTS": toolbox.example()["POINTS"], "OUTPUT": str(tmp_path / "map.tif")}
    toolbox.run("resectionmap", **parameters)
    before = contents(tmp_path)
    with room_for(5000), pytest.raises(RunError, match=r"map\.tif cannot be written"):
        toolbox.run("resectionmap", **parameters, SD_DIRECTION=6)
    assert contents(tmp_path) == before


def test_a_report_that_is_open_elsewhere_leaves_the_tables_too(toolbox, tmp_path, monkeypatch):
    again, before = first_run(toolbox, tmp_path, "tables")
    hold_open(monkeypatch, tmp_path / "report.html", writable=False)
    with pytest.raises(RunError, match=r"report\.html cannot be written"):
        toolbox.run("adjust", **again)
    assert contents(tmp_path) == before
    layer = QgsVectorLayer(f"{tmp_path / 'job.gpkg'}|layername=output_points")
    assert layer.featureCount() == len(list(layer.getFeatures(layer.extent().buffered(1)))) > 0


def test_a_locked_geopackage_leaves_the_report_too(toolbox, tmp_path):
    again, before = first_run(toolbox, tmp_path, "tables")
    with closing(sqlite3.connect(tmp_path / "job.gpkg")) as other:
        other.execute("begin immediate")
        with pytest.raises(RunError, match=r"job\.gpkg cannot be written.*locked"):
            toolbox.run("adjust", **again)
    assert contents(tmp_path) == before


@pytest.mark.parametrize("form", ["tables", "gpkg", "shp", "csv"])
def test_on_windows_results_that_are_loaded_are_replaced(toolbox, tmp_path, monkeypatch, form):
    again, _ = first_run(toolbox, tmp_path, form)
    source = f"{tmp_path / 'job.gpkg'}|layername=output_points" if form == "tables" else again["OUTPUT_POINTS"]
    before = float(toolbox.by_id(source)["4"]["sd_e"])
    hold_open(monkeypatch, *tmp_path.iterdir(), writable=True)
    assert toolbox.run("adjust", **again)["OUTPUT_POINTS"] == source
    assert float(toolbox.by_id(source)["4"]["sd_e"]) == pytest.approx(2 * before)


def test_the_other_tables_and_the_views_of_a_geopackage_stay(toolbox, tmp_path):
    again, _ = first_run(toolbox, tmp_path, "tables")
    path = tmp_path / "job.gpkg"
    sql(path, "create table notes as select 'mine'")
    sql(path, "create view worst as select max(sd_e) from output_points")
    ((before,),) = sql(path, "select * from worst")
    toolbox.run("adjust", **again)
    assert sql(path, "select * from notes, worst") == [("mine", pytest.approx(2 * before))]
    assert sql(path, "select count(*) from rtree_output_points_geom") == sql(path, "select count(*) from output_points")
