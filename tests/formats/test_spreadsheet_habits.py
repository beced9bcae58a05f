"""Thousands separators, and formatting where a workbook has no data."""

import zipfile

import pytest
from sheets import write_workbook
from survey_files import Job
from toolbox import RunError

from geonet.geonet_plugin.network.messages import InputError


def imported(folder, text):
    (folder / "list.csv").write_text(text, encoding="utf-8")
    return Job([folder / "list.csv"])


@pytest.mark.parametrize(
    "text",
    [
        'id,e,n,h\nG1,"5,000","2,000",101.25\n',
        'id,e,n\nG1,980,20.5\nG2,"1,020",30.5\n',
        "id;e;n;h\nG1;5.000;2.000;101,25\n",
    ],
)
def test_coordinates_whose_mark_is_not_the_tables_decimal_mark_are_refused(tmp_path, text):
    with pytest.raises(InputError, match=r"field e holds.*may separate thousands"):
        imported(tmp_path, text)


@pytest.mark.parametrize(
    "text",
    [
        'id,e,n\nG1,"5,000","2,000"\n',
        "station;target;dh;distance\nA;B;1.25;1,250\n",
    ],
)
def test_other_doubtful_marks_draw_a_warning(tmp_path, text):
    assert "thousands" in imported(tmp_path, text).warnings


@pytest.mark.parametrize(
    ("text", "place"),
    [
        ("id;e;n;h\nG1;5,000;2,000;101,25\n", (5, 2)),
        ("id,e,n,h\nG1,5.000,2.000,101.25\n", (5, 2)),
        ('id,e,n,h\nG1,"5,000","2,000","101,25"\n', (5, 2)),
        ('id,e,n,h\nG1,"5,000.25","2,500,000",101.25\n', (5000.25, 2_500_000)),
    ],
)
def test_marks_that_can_be_nothing_else_are_read(tmp_path, text, place):
    job = imported(tmp_path, text)
    assert job.places["G1"] == place
    assert "thousands" not in job.warnings


def test_a_layer_is_held_to_the_same_rule(toolbox, tmp_path):
    (tmp_path / "list.csv").write_text('id,e,n,h\nG1,"5,000","2,000",101.25\n', encoding="utf-8")
    with pytest.raises(RunError, match="may separate thousands"):
        toolbox.run("resectionmap", POINTS=str(tmp_path / "list.csv"), OUTPUT="TEMPORARY_OUTPUT")


def column(number):
    return (column(number // 26 - 1) if number >= 26 else "") + chr(65 + number % 26)


@pytest.mark.parametrize(
    ("mark", "extra"),
    [
        ("</sheetData>", '<row r="1048576"><c r="A1048576" s="0"/></row>'),
        ("</sheetData>", "".join(f'<row r="{row}" s="0" customFormat="1"/>' for row in (4, 90_000))),
        ("</sheetData>", '<row r="70000"><c r="XFD70000" s="0"></c></row>'),
        ("</row>", "".join(f'<c r="{column(number)}1" s="0"/>' for number in range(3, 16384))),
    ],
    ids=["last row", "rows", "last column", "header"],
)
def test_formatting_without_data_is_passed_over(toolbox, tmp_path, mark, extra):
    plain = write_workbook(tmp_path / "plain.xlsx", {"list": [("id", "e", "n"), ("A", 10, 20), ("B", 30, 40)]})
    with zipfile.ZipFile(plain) as source, zipfile.ZipFile(tmp_path / "list.xlsx", "w") as book:
        for name in source.namelist():
            book.writestr(name, source.read(name).decode().replace(mark, extra + mark, 1))
    points = toolbox.by_id(toolbox.imported(tmp_path / "list.xlsx")["POINTS"])
    assert {name: tuple(row["shape"].asPoint()) for name, row in points.items()} == {"A": (10, 20), "B": (30, 40)}
