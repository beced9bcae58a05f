"""An output is refused if it would replace an input, however the run reaches that input."""

from pathlib import Path

import pytest
from disks import contents, sql
from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
    QgsVirtualLayerDefinition,
)
from sheets import KNOWN, write_job
from toolbox import Feedback, RunError, memory_layer, package_table, spatialite_table

from geonet.algorithms.gis.compat import new_field
from geonet.algorithms.gis.destinations import Place


@pytest.fixture
def job(tmp_path):
    return write_job(tmp_path)


@pytest.fixture
def project(toolbox):
    toolbox.context.setProject(QgsProject.instance())
    yield QgsProject.instance()
    QgsProject.instance().clear()


def assert_refused(toolbox, folder, name, message, **parameters):
    before = contents(folder)
    with pytest.raises(RunError, match=f"would overwrite {message}"):
        toolbox.run(name, **parameters)
    assert contents(folder) == before


def names_only():
    return memory_layer("None", [{"id": name} for name in KNOWN])


def joined(layer, other):
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(other)
    join.setJoinFieldName("id")
    join.setTargetFieldName("id")
    join.setPrefix("")
    layer.addJoin(join)
    return layer


def by_join(control):
    return joined(names_only(), control)


def by_two_joins(control):
    return joined(names_only(), QgsProject.instance().addMapLayer(by_join(control)))


def by_expression(control):
    layer = names_only()
    for axis in "en":
        layer.addExpressionField(f"attribute(get_feature('control', 'id', id), '{axis}')", new_field(axis, float))
    return layer


def by_query(control, embedded=False):
    definition = QgsVirtualLayerDefinition()
    if embedded:
        definition.addSource("known", control.source(), "ogr")
    definition.setQuery(f"select * from {'known' if embedded else 'control'}")
    return QgsVectorLayer(definition.toString(), "query", "virtual")


def by_embedded_query(control):
    return by_query(control, embedded=True)


def by_vrt(control):
    path = control.source().replace(".csv", ".vrt")
    layer = '<OGRVRTLayer name="control"><SrcDataSource relativeToVRT="1">control.csv</SrcDataSource></OGRVRTLayer>'
    Path(path).write_text(f"<OGRVRTDataSource>{layer}</OGRVRTDataSource>", encoding="utf-8")
    return QgsVectorLayer(path)


@pytest.mark.parametrize("reach", [by_join, by_two_joins, by_expression, by_query, by_embedded_query, by_vrt])
def test_a_file_behind_a_layer(toolbox, project, job, tmp_path, reach):
    points = reach(project.addMapLayer(QgsVectorLayer(job["POINTS"], "control")))
    inputs = {**job, "POINTS": points}
    assert toolbox.run("adjust", **inputs, OUTPUT_POINTS=str(tmp_path / "other.csv"))["PASSED"] is not None
    assert_refused(toolbox, tmp_path, "adjust", r"POINTS in control\.csv", **inputs, OUTPUT_POINTS=job["POINTS"])


@pytest.mark.parametrize("through", ["spatialite", "ogr"])
def test_a_table_of_a_database(toolbox, tmp_path, through):
    path = tmp_path / "survey.sqlite"
    control = spatialite_table(path, "control")
    inputs = toolbox._inputs(toolbox.run("example", OUTPUT_POINTS=control, OUTPUT_OBSERVATIONS="memory:"))
    if through == "ogr":
        inputs["POINTS"] = f"{path}|layername=control"
    for output in (spatialite_table(path, "CONTROL"), package_table(path, "control"), str(path)):
        assert_refused(toolbox, tmp_path, "adjust", "POINTS in .*control", **inputs, OUTPUT_POINTS=output)
    both = dict.fromkeys(("OUTPUT_POINTS", "OUTPUT_ELLIPSES"), spatialite_table(path, "result"))
    assert_refused(toolbox, tmp_path, "adjust", "OUTPUT_POINTS", **inputs, **both)
    toolbox.run("adjust", **inputs, OUTPUT_POINTS=spatialite_table(path, "result"))
    assert contents(tmp_path)[path.name].keys() == {"control", "result"}


@pytest.mark.parametrize(
    ("output", "same"),
    [
        ("""postgres://dbname='gis' host=127.0.0.1 table="job"."control" (geom)""", True),
        ("""postgis:service='office' table="job"."control" (geom)""", True),
        ("""postgres://dbname='gis' host=localhost table="job"."adjusted" (geom)""", False),
        ("""postgres://dbname='gis' host=localhost table="results"."control" (geom)""", False),
        ("""postgres://dbname='other' host=localhost table="job"."control" (geom)""", False),
    ],
)
def test_a_table_on_a_server_is_known_under_any_address(qgis_app, output, same):
    control = Place.of_source("postgres", """dbname='gis' host=localhost key='fid' table="job"."control" (geom)""")
    assert Place.of_output(output, "gpkg").overlaps(control) == same


def test_a_table_behind_a_view(toolbox, tmp_path):
    path = tmp_path / "job.gpkg"
    made = toolbox.run("example", OUTPUT_POINTS=package_table(path, "all"), OUTPUT_OBSERVATIONS="memory:")
    sql(path, 'create view near as select * from "all" where id is not null')
    sql(path, "create view used as select a.* from near a")
    sql(path, "insert into gpkg_contents (table_name, data_type, srs_id) values ('used', 'features', 32635)")
    sql(path, "insert into gpkg_geometry_columns values ('used', 'geom', 'POINT', 32635, 0, 0)")
    inputs = {"POINTS": f"{path}|layername=used", "OBSERVATIONS": made["OUTPUT_OBSERVATIONS"]}
    assert_refused(toolbox, tmp_path, "adjust", "POINTS", **inputs, OUTPUT_POINTS=package_table(path, "all"))


@pytest.mark.parametrize("slip", ["adjust:points", "adjust:observations", "conditions:lines"])
@pytest.mark.parametrize("file", ["POINTS", "OBSERVATIONS"])
def test_the_files_of_a_model(toolbox, job, tmp_path, slip, file):
    parameters = {"INPUT": job["OBSERVATIONS"], "MORE_FILES": [job["POINTS"]], "adjust:points": str(tmp_path / "a.csv")}
    parameters["conditions:lines"] = str(tmp_path / "b.csv")
    assert_refused(toolbox, tmp_path, "importandadjust", r".*\.csv", **{**parameters, slip: job[file]})


def test_one_step_of_a_model_cannot_overwrite_another(toolbox, job, tmp_path):
    outputs = dict.fromkeys(("adjust:points", "conditions:lines"), str(tmp_path / "result.gpkg"))
    assert_refused(toolbox, tmp_path, "importandadjust", "", INPUT=job["OBSERVATIONS"], **outputs)


def test_the_field_file_of_a_users_own_model(toolbox, job, root, tmp_path):
    model, feedback, before = QgsProcessingModelAlgorithm(), Feedback(), contents(tmp_path)
    assert model.fromFile(str(root / "models" / "importandadjust.model3"))
    parameters = {"INPUT": job["OBSERVATIONS"], "MORE_FILES": [job["POINTS"]], "adjust:points": job["OBSERVATIONS"]}
    assert not model.run({**parameters, "conditions:lines": "memory:"}, toolbox.context, feedback)[1]
    assert "would overwrite" in " ".join(feedback.errors)
    assert contents(tmp_path) == before


def test_what_a_temporary_layer_was_made_from(toolbox, job, tmp_path):
    found = toolbox.run("findtraverses", **job, OUTPUT="memory:")["OUTPUT"]
    assert_refused(
        toolbox, tmp_path, "bendiness", r"TRAVERSES in book\.csv", TRAVERSES=found, OUTPUT=job["OBSERVATIONS"]
    )


def test_a_field_file_with_the_name_of_a_formats_companion(toolbox, job, tmp_path):
    book = (tmp_path / "book.csv").rename(tmp_path / "job.dat")
    outputs = {"OUTPUT_POINTS": str(tmp_path / "job.tab"), "OUTPUT_OBSERVATIONS": "memory:"}
    assert_refused(toolbox, tmp_path, "importsurvey", r"INPUT in job\.dat", INPUT=str(book), **outputs)


def test_a_shapefile_opened_through_its_folder(toolbox, tmp_path):
    made = toolbox.run("example", OUTPUT_POINTS=str(tmp_path / "p.shp"), OUTPUT_OBSERVATIONS="memory:")
    inputs = {"POINTS": QgsVectorLayer(f"{tmp_path}|layername=p"), "OBSERVATIONS": made["OUTPUT_OBSERVATIONS"]}
    assert_refused(toolbox, tmp_path, "adjust", "POINTS", **inputs, OUTPUT_POINTS=str(tmp_path / "p.shp"))


def test_a_union_of_tables_guards_those_tables_alone(toolbox, tmp_path):
    path = tmp_path / "job.gpkg"
    made = toolbox.run("example", OUTPUT_POINTS=package_table(path, "p"), OUTPUT_OBSERVATIONS="memory:")
    layer = '<OGRVRTLayer name="p"><SrcDataSource relativeToVRT="1">job.gpkg</SrcDataSource></OGRVRTLayer>'
    union = f'<OGRVRTDataSource><OGRVRTUnionLayer name="all">{layer}</OGRVRTUnionLayer></OGRVRTDataSource>'
    (tmp_path / "all.vrt").write_text(union, encoding="utf-8")
    inputs = {"POINTS": str(tmp_path / "all.vrt"), "OBSERVATIONS": made["OUTPUT_OBSERVATIONS"]}
    for output in (str(path), package_table(path, "p")):
        assert_refused(toolbox, tmp_path, "adjust", "POINTS", **inputs, OUTPUT_POINTS=output)
    toolbox.run("adjust", **inputs, OUTPUT_POINTS=package_table(path, "result"))
