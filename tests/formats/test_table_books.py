"""Field books, level books and point lists typed by hand, with values that can be checked by eye."""

import io
import zipfile

import pytest
from survey_files import SAMPLES

from geonet.geonet_plugin.formats.recognise import read_survey
from geonet.geonet_plugin.formats.sheets.table_workbook import hidden_sheets
from geonet.geonet_plugin.network.messages import InputError, Log
from geonet.geonet_plugin.network.table import Table
from geonet.geonet_plugin.tables.build import Reading, build_network


@pytest.fixture
def typed(tmp_path):
    """Rows are separated by bars. Gives the observations, the points' names and the warnings."""

    def read(text, end="\n", encoding="utf-8"):
        (tmp_path / "book.csv").write_bytes((text.replace("|", "\n") + end).encode(encoding))
        log = Log()
        survey = read_survey(tmp_path / "book.csv", log)
        return survey.observations.rows(), survey.points.columns["id"], " ".join(log.warnings)

    return read


def sets(rows):
    found = {}
    for row in rows:
        found.setdefault((row["station"], row["setup"]), []).append(row["target"])
    return " ".join(f"{station}:{''.join(targets)}" for (station, _), targets in found.items())


@pytest.mark.parametrize("own", ["", ",sd_dir"])
@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("A,1.5,B,0|A,1.5,C,40|A,1.6,B,0.01|A,1.6,D,70", "A:BC A:BD"),
        ("A,1.5,B,0|A,1.5,C,40|B,1.5,A,0|B,1.5,C,9|A,1.5,D,70|A,1.5,E,80", "A:BC B:AC A:DE"),
        ("A,1.5,B,0|A,,C,40|A,1.5,D,70", "A:BCD"),
    ],
)
def test_another_height_or_a_return_starts_a_setup(typed, own, rows, expected):
    found, _, warnings = typed(
        f"Station,hi,Target,Hz{own}|" + "|".join(row + ",3" * bool(own) for row in rows.split("|"))
    )
    assert (sets(found), warnings) == (expected, "")


def test_rows_that_are_not_averaged_keep_their_circle_settings_and_faces(typed):
    rows, _, _ = typed("Station,Target,Hz,exclude|A,B,7,yes|A,B,0,|A,C,40,|A,C,220,|A,B,90,|A,C,130,")
    assert (sets(rows), [row["direction"] for row in rows]) == ("A:BBCC A:BC", pytest.approx([7, 0, 40, 40, 90, 130]))


def test_a_named_setup_may_be_scattered_over_the_table(typed):
    rows = "A,B,0,1|B,A,0,1|A,C,40,1|B,C,9,1"
    assert sets(typed(f"Station,Target,Hz,Setup|{rows}")[0]) == "A:BC B:AC"
    assert "row 4, 5: a return to the station" in typed(f"Station,Target,Hz,Code|{rows}")[2]


@pytest.mark.parametrize(("last", "warned"), [("258.", True), ("25", True), ("258.5", True), ("258.503", False)])
def test_a_last_number_with_too_few_decimals_may_be_cut(typed, last, warned):
    text = f"From,To,Distance|A,B,315.072|A,C,259.892|B,C,{last}"
    assert ("Line 4: the file ends without a line break" in typed(text, end="")[2]) == warned
    assert not typed(text)[2]


@pytest.mark.parametrize("name", ["station.gts7", "loop.dmp"])
def test_a_file_cut_at_a_decimal_point_draws_a_warning(typed, name):
    text = (SAMPLES / name).read_text()
    text = text[: text.index("50.2500") + 3] if "gts" in name else text[: text.rindex(".") + 2]
    assert "ends without a line break" in typed(text, end="")[2]


def test_a_fall_is_a_negative_rise(typed):
    rows, _, _ = typed("From,To,Rise (mm),Fall|A,B,,2346|B,C,6667,|C,D,0,-100|D,E,,0")
    assert [row["dh"] for row in rows] == pytest.approx([-2.346, 6.667, -0.1, 0])
    with pytest.raises(InputError, match=r"row 2 .*both a rise and a fall"):
        typed("From,To,Rise,Fall|A,B,1,2")


def test_a_layer_may_have_falls_too():
    rows = Table({"from": ["A", "B"], "to": ["B", "C"], "rise": [1.5, None], "fall": [None, 0.5], "km": [1, 1]})
    assert build_network(None, rows).observations.value.tolist() == [1.5, -0.5]


def test_a_level_book_gives_its_sections(typed):
    book = "Station,BS,IS,FS,Rise,Fall,RL|BM1,1.500,,,,,100|W,,0.400,,1.1,,|TP,1.320,,0.850,,0.45,|,1.0,,2.0,,,"
    rows, _, warnings = typed(book + "|BM2,,,0.3,,,|Sum,3.820,,3.150,,,")
    assert [(row["station"], row["target"], row["n_setups"]) for row in rows] == [
        ("BM1", "TP", 1),
        ("BM1", "W", 1),
        ("TP", "BM2", 2),
    ]
    assert ([row["dh"] for row in rows], warnings) == (pytest.approx([0.65, 1.1, 0.02]), "")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Station,BS,FS|1,1.500,0.850|2,1.320,1.111", "row 2 .*no backsight comes before"),
        ("Point,BS,FS|A,1500,|B,,1111", "row 2 .*longer than a staff"),
        ("From,To,dh forward,dh back|A,B,1.5,-1.5", "forward and back levelling a row each"),
    ],
)
def test_levelling_that_cannot_be_read_says_what_it_needs(typed, text, message):
    with pytest.raises(InputError, match=message):
        typed(text)


@pytest.mark.parametrize("header", ["HI,HR,HA,VA", "Inst Ht,Tgt Ht,Hz,V", "IH,Rod height,Hor. angle,Vert. angle"])
def test_usual_headers(typed, header):
    (row,), _, warnings = typed(f"Stn,Target,{header}|A,B,1.5,1.8,10,89")
    assert ([row[name] for name in ("hi", "ht", "direction", "zenith")], warnings) == ([1.5, 1.8, 10, 89], "")


def test_ha_beside_a_backsight_is_an_angle(typed):
    (row,), _, _ = typed("Station,BS,FS,HA|1,2,3,40")
    assert (row["backsight"], row["target"], row["angle"]) == ("2", "3", 40)


@pytest.mark.parametrize(("constant", "warned"), [(-30, True), (0, False)])
def test_a_prism_constant_that_is_not_applied_is_named(typed, constant, warned):
    warnings = typed(f"From,To,Distance,Prism constant|A,B,100,{constant}")[2]
    assert ("not applied to the distances: Prism constant" in warnings) == warned


def test_a_point_called_sum_is_no_row_of_totals(typed):
    assert typed("Point,E,N,H|A,10,20,5|B,30,40,6|SUM,55,77,")[1] == ["A", "B", "SUM"]
    assert typed("Point,E,N,H|A,10,20,5|B,30,40,6|Sum,40,60,11")[1] == ["A", "B"]
    sheet = "Station,Left angle,Distance,E,N|A,,,0,0|B,180-00-00,100,0,50|SUM,90-00-00,70,,|C,,,,|Sum,270-00-00,170,,"
    assert typed(sheet)[1] == ["A", "B", "SUM", "C"]


@pytest.mark.parametrize(("direction", "zenith"), [("79.3000", 89.25), ("79-30-00", 89.15)])
def test_packed_directions_pass_their_unit_to_a_bare_column(typed, direction, zenith):
    (row,), _, _ = typed(f"Station,Target,Hz (dms),V|A,B,{direction},89.1500")
    assert (row["direction"], row["zenith"]) == pytest.approx((79.5, zenith))


def test_short_names_in_a_code_page_are_shown_for_checking(typed):
    _, names, warnings = typed("From,To,dh|т1,GPSп1,1.5", encoding="cp1251")
    assert names == ["т1", "GPSп1"]
    assert "Check these: т1, GPSп1" in warnings
    assert typed("From,To,dh|Mühle,Église2,1.5", encoding="cp1252")[1:] == (["Mühle", "Église2"], "")


def test_a_chosen_unit_of_length_draws_no_warning_about_headers():
    log, rows = Log(), Table({"station": ["A"], "target": ["B"], "distance": [100.0]})
    network = build_network(None, rows, reading=Reading(length_unit=0.3048), log=log)
    assert (network.observations.value.tolist(), log.warnings) == (pytest.approx([30.48]), [])


def test_ods_hides_a_sheet_through_its_style():
    styles = "".join(
        f'<style:style style:name="{name}"><style:table-properties table:display="{shown}"/></style:style>'
        for name, shown in (("ta1", "true"), ("ta2", "false"))
    )
    sheets = '<table:table table:name="New" table:style-name="ta1"/><table:table table:name="A &amp; B" '
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as book:
        book.writestr("content.xml", styles + sheets + 'table:style-name="ta2"/>')
    assert hidden_sheets(packed.getvalue()) == {"A & B"}
