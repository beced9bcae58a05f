"""Tables as people save them give the true coordinates, both as layers and through the import."""

import re
import zipfile

import pytest
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer
from sheets import KNOWN, PLACES, adjusted, dms, parts, sights, text_of, write_workbook
from survey_files import SAMPLES
from toolbox import RunError, memory_layer, table_layers

from geonet.geonet_plugin.network import limits
from geonet.geonet_plugin.tables.fields import observation_fields
from geonet.geonet_plugin.tables.heading import find_heading

HEADER = ("station", "target", "direction", "distance")
UKRAINIAN = ("Станція", "Точка візування", "Напрямок", "Відстань, м")
ROWS = sights()
CLEAN = [HEADER, *ROWS]
POINTS = [("id", "e", "n"), *((name, *PLACES[name]) for name in KNOWN)]
TRUE = (pytest.approx(0, abs=3e-5), 10)


def spelt(spell, header=HEADER):
    return [header, *((s, t, spell(direction), distance) for s, t, direction, distance in ROWS)]


def split(*header):
    return [*header, *((s, t, *parts(direction), distance) for s, t, direction, distance in ROWS)]


def in_unit(name, metres):
    return [(*HEADER[:3], name), *((*row[:3], row[3] / metres) for row in ROWS)]


GRIDS = {
    "clean": CLEAN,
    "case and spaces": [(" STATION", "Target ", "Hz  Dir", "Horizontal Distance"), *ROWS],
    "Ukrainian": [UKRAINIAN, *ROWS],
    "Russian": [("Станция", "Цель", "Отсчёт ГК", "Горизонтальное проложение S, м"), *ROWS],
    "title": [("Traverse 12",), ("Observer", "Koval"), (), *CLEAN],
    "empty rows": [(), (), HEADER, (), *ROWS[:3], ("", "", "", ""), *ROWS[3:], ()],
    "totals and a repeated header": [*CLEAN[:5], HEADER, *CLEAN[5:], ("Разом", None, None, 2900.5)],
    "column numbers": [HEADER, (1, 2, 3, 4), *ROWS],
    "row of units": [HEADER, ("", "", "gon", "m"), *spelt(lambda angle: angle / 0.9)[1:]],
    "units three times": [UKRAINIAN, ("", "", "", "м"), *((*row[:3], f"{row[3]} м") for row in ROWS)],
    "gon in the header": spelt(lambda angle: angle / 0.9, ("from", "to", "Hz [gon]", "HD")),
    "packed in the header": spelt(
        lambda angle: dms(angle, "{}.{:02d}{:06.3f}")[::-1].replace(".", "", 1)[::-1],
        ("from", "to", "Hz (D.MMSS)", "HD"),
    ),
    "mm in the header": in_unit("distance_mm", 0.001),
    "km in the header": in_unit("Distance (km)", 1000),
    "marks": spelt(dms),
    "typewriter marks": spelt(lambda angle: dms(angle, "{}°{}'{}\"")),
    "three columns": split(("from", "to", "dir_deg", "dir_min", "dir_sec", "dist")),
    "three letters": split(("from", "to", "Hz d", "Hz m", "Hz s", "dist")),
    "merged header": split(("Станція", "Ціль", "Напрямок", "", "", "Відстань"), ("", "", "°", "'", '"', "м")),
    "unnamed minutes": split(("from", "to", "direction", "", "", "dist")),
    "spellings of 7": [HEADER, *((s.replace("7", "7 "), "7.0" if t == "7" else t, *rest) for s, t, *rest in ROWS)],
}
TEXTS = {
    "BOM": text_of(CLEAN).encode("utf-8-sig"),
    "UTF-16 with tabs": text_of([UKRAINIAN, *ROWS], "\t").encode("utf-16"),
    "Windows-1251": text_of([("Відомість, аркуш 1",), UKRAINIAN, *ROWS], ";", comma=True).encode("cp1251"),
    "sep line": ("sep=;\r\n" + text_of(CLEAN, ";", comma=True).replace("\n", "\r\n")).encode(),
    "blanks": text_of(CLEAN, "  ").encode(),
}


@pytest.fixture(params=["layer", "import"])
def solve(request, toolbox, tmp_path):
    points = tmp_path / "points.csv"
    points.write_text(text_of(POINTS), encoding="utf-8")

    def run(content, name="sights.csv"):
        path = tmp_path / name
        if content is not None:
            path.write_bytes(content if isinstance(content, bytes) else text_of(content).encode())
        if request.param == "import":
            return adjusted(toolbox, **toolbox.imported(path, MORE_FILES=[str(points)], KEEP_RAW=True))
        return adjusted(toolbox, POINTS=str(points), OBSERVATIONS=str(path))

    return run


@pytest.mark.parametrize("form", GRIDS)
def test_layouts_in_text(solve, form):
    assert solve(text_of(GRIDS[form], ";", comma=True).encode()) == TRUE


@pytest.mark.parametrize("form", ["clean", "title", "empty rows", "merged header", "row of units"])
def test_layouts_in_workbooks(solve, tmp_path, form):
    write_workbook(tmp_path / "sights.xlsx", {"Notes": [("Weather",), ("fine",)], "Sights": GRIDS[form]})
    assert solve(None, "sights.xlsx") == TRUE


@pytest.mark.parametrize("form", TEXTS)
def test_encodings_and_separators(solve, form):
    assert solve(TEXTS[form], "sights.txt" if "tabs" in form else "sights.csv") == TRUE


@pytest.mark.parametrize(
    ("code", "stored"),
    [
        ("[h]:mm:ss.0", lambda angle: angle / 24),
        ("[h]\\°mm\\'ss\\\"", lambda angle: angle / 24),
        ("0\\°00\\'00.0\\\"", lambda angle: float(dms(angle, "{}{:02d}{:06.3f}"))),
    ],
)
def test_workbook_cells_are_read_as_shown(solve, tmp_path, code, stored):
    numbers = {"1.1": 1.1, "1.10": (1.1, 1), "007": (7, 2), "7": 7}
    rows = [(numbers.get(s, s), numbers.get(t, t), (stored(angle), 0), side) for s, t, angle, side in ROWS]
    write_workbook(tmp_path / "sights.xlsx", {"Sights": [HEADER, *rows]}, (code, "0.00", "000"))
    assert solve(None, "sights.xlsx") == TRUE


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ([("Title",), (), *CLEAN[:3], ("B", "X", "1o0", 5)], r"row 6 \(B – X\).*1o0"),
        (text_of(CLEAN, ",", comma=True).encode(), "Line 2.*decimal comma"),
        (text_of(CLEAN).encode()[:-16], "Line 13.*cut short"),
        ([(*HEADER, "Distance"), *((*row, 1) for row in ROWS)], "could each be"),
        ([("from", "to", "direction (rad)", "dist"), *ROWS], "not read in the unit"),
        (split(("from", "to", "deg", "min", "sec", "dist")), "do not say what they hold"),
        ([(*HEADER[:3], "dist (ft)", "len_unit"), *((*row, "m") for row in ROWS)], "row 2.*contradicts"),
        ([(*HEADER, "V"), *((*row, 1.5) for row in ROWS)], "row 2.*from the horizon"),
        ([("from", "to", "Румб"), ("A", "B", "45-10-00")], "row 2.*no quadrant"),
    ],
    ids=range(9),
)
def test_doubts_name_the_row_and_the_cause(solve, content, message):
    with pytest.raises(RunError, match=message):
        solve(content)


def test_stray_quotation_marks_swallow_no_rows(solve):
    assert solve([(*HEADER, "remark"), *((*row, '"') for row in ROWS)]) == TRUE


def test_faulty_workbooks(solve, tmp_path):
    path = write_workbook(tmp_path / "sights.xlsx", {"Sights": [*CLEAN, ("B", "C", 1, b"<f>D2*2</f><v></v>")]})
    with pytest.raises(RunError, match=r"row 14.*formula without its result"):
        solve(None, path.name)
    with zipfile.ZipFile(path) as book:
        files = {name: book.read(name) for name in book.namelist()}
    sheet = files["xl/worksheets/sheet1.xml"]
    for xml, message in ((sheet[:-400], "damaged"), (b'<!DOCTYPE a [<!ENTITY b "c">]>' + sheet, "entities")):
        with zipfile.ZipFile(tmp_path / f"{message}.xlsx", "w") as book:
            for name, content in {**files, "xl/worksheets/sheet1.xml": xml}.items():
                book.writestr(name, content)
        with pytest.raises(RunError, match=message):
            solve(None, f"{message}.xlsx")


def test_one_workbook_serves_as_both_layers(toolbox, tmp_path):
    path = str(write_workbook(tmp_path / "job.xlsx", {"Sights": CLEAN, "Points": POINTS}))
    assert adjusted(toolbox, POINTS=path, OBSERVATIONS=path) == TRUE
    path = str(write_workbook(tmp_path / "days.xlsx", {"Mon": CLEAN[:4], "Tue": CLEAN, "Points": POINTS}))
    with pytest.raises(RunError, match="Mon, Tue could each be"):
        adjusted(toolbox, POINTS=path, OBSERVATIONS=path)
    assert adjusted(toolbox, POINTS=path, OBSERVATIONS=path + "|layername=Tue") == TRUE


def test_other_tables_keep_their_row_numbers(toolbox, tmp_path):
    tables = {"POINTS": [("Control",), (), *POINTS], "OBSERVATIONS": CLEAN, "PAIRS": [("from", "to"), (), ("7", "B")]}
    paths = {name: tmp_path / f"{name}.csv" for name in tables}
    for name, rows in tables.items():
        paths[name].write_text(text_of(rows), encoding="utf-8")
    inputs = {name: str(path) for name, path in paths.items()}
    assert adjusted(toolbox, **inputs, OUTPUT_RELATIVE="memory:") == TRUE
    paths["POINTS"].write_text(text_of([*tables["POINTS"], (), ("A", 1, 2)]), encoding="utf-8")
    with pytest.raises(RunError, match=r"row 9 \(A\): row 4 gives"):
        adjusted(toolbox, **inputs)


def test_layers_in_a_project(toolbox, tmp_path):
    points = memory_layer("None", [dict(zip(("Назва", "Схід", "Північ"), row)) for row in POINTS[1:]])
    (tmp_path / "good.csv").write_bytes(text_of([UKRAINIAN, *ROWS], ";").encode("cp1251"))
    typed = QgsVectorLayer((tmp_path / "good.csv").as_uri() + "?delimiter=;&geomType=none", "typed", "delimitedtext")
    assert adjusted(toolbox, POINTS=points, OBSERVATIONS=typed) == TRUE
    titled = [dict(zip(("Field1", "Field2", "Field3", "Field4"), map(str, row))) for row in GRIDS["title"]]
    assert adjusted(toolbox, POINTS=points, OBSERVATIONS=memory_layer("None", titled)) == TRUE
    (tmp_path / "bad.csv").write_text(text_of([*CLEAN, ("B", "X", "?", 5)]), encoding="utf-8")
    project, layer = QgsProject(), QgsVectorLayer(str(tmp_path / "bad.csv"), "bad")
    toolbox.context.setProject(project)
    project.addMapLayer(layer)
    with pytest.raises(RunError, match=r"row 13 \(B – X\)"):
        adjusted(toolbox, POINTS=points, OBSERVATIONS=layer.id())
    layer.selectByExpression("target != 'X'")
    assert adjusted(toolbox, POINTS=points, OBSERVATIONS=QgsProcessingFeatureSourceDefinition(layer.id(), True)) == TRUE
    layer.setSubsetString("target != 'X'")
    assert adjusted(toolbox, POINTS=points, OBSERVATIONS=layer.id()) == TRUE


@pytest.mark.parametrize(
    ("limit", "value", "message"),
    [
        ("MOST_ROWS", 11, "more than 11 rows"),
        ("MOST_VALUES", 23, "24 observations.*limit is 23"),
        ("installed_memory", lambda: 24 * 2500 - 1, "24 observations need about"),
    ],
)
def test_limits(solve, monkeypatch, limit, value, message):
    monkeypatch.setattr(limits, limit, value)
    with pytest.raises(RunError, match=message):
        solve(CLEAN)


def test_the_largest_promised_network_fits_in_4_gb(monkeypatch):
    monkeypatch.setattr(limits, "installed_memory", lambda: 4 * 2**30)
    limits.check_table("Observations", 1_200_000, 45)
    limits.check_values(1_200_000)
    with pytest.raises(limits.InputError, match=re.escape("5.0 GB")):
        limits.check_values(2_000_000)


def test_a_traverse_sheet_as_a_layer_points_to_the_import(toolbox):
    with pytest.raises(RunError, match="target is missing"):
        adjusted(toolbox, OBSERVATIONS=str(SAMPLES / "traverse-sheet.csv"))
    assert "use Import survey" in " ".join(toolbox.feedback.warnings)


def test_kept_attributes_stay_with_their_rows(toolbox, tmp_path):
    rows = [
        ("Проект", "", "", ""),
        ("Назва", "Схід", "Північ", "Код"),
        ("P1", 20, 30, "один"),
        (),
        ("P2", 60, 30, "два"),
    ]
    (tmp_path / "design.csv").write_bytes(text_of(rows, ";").encode("cp1251"))
    bases = memory_layer("LineString", [{"shape": "LINESTRING(0 0, 100 0)"}], "")
    made = toolbox.run("stakeout", DESIGN_POINTS=str(tmp_path / "design.csv"), BASE_LINES=bases, OUTPUT="memory:")
    assert [(row["shape"].asPoint().x(), row["Код"]) for row in toolbox.rows(made["OUTPUT"])] == [
        (20, "один"),
        (60, "два"),
    ]


@pytest.mark.parametrize("names", ["BHE", "HEN", "EMD", "DMV"])
def test_points_called_like_fields_or_units_are_no_header(toolbox, names):
    points = [{"id": name, "h": "", "control": "no", "datum": "", "len_unit": "m"} for name in names]
    loop = [{"station": names[at - 1], "target": names[at], "dh": dh} for at, dh in enumerate([1.0, 2.0, -3.0])]
    layers = table_layers(points, loop)
    found = toolbox.by_id(toolbox.run("adjust", **layers, OUTPUT_POINTS="memory:")["OUTPUT_POINTS"])
    assert [found[name]["h"] - found[names[0]]["h"] for name in names] == pytest.approx([0, 2, -1])
    assert find_heading([("from", "to"), names[:2], names[1:]], observation_fields()).end == 1
