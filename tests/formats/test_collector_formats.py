"""RW5, Nikon RAW, GTS-7, LandXML, JobXML, STAR*NET and GeoEasy. The samples hold one simulated setup."""

import random

import pytest
from survey_files import SAMPLES, Job

from geonet.geonet_plugin.network.messages import InputError
from geonet.geonet_plugin.network.units import AngleUnit

RW5, NIKON, GTS, GEO = "sets.rw5", "station_nikon.raw", "station.gts7", "station.geo"
LANDXML, JOBXML, STARNET = "station_landxml.xml", "station.jxl", "station_starnet.dat"
ALL = (RW5, NIKON, GTS, GEO, LANDXML, JOBXML, STARNET)
RW5_START = "MO,AD0,UN1,AU0\nSP,PNA,N 0,E 0,EL0\nOC,OPA\nLS,HI1.5,HR1.5\n"


@pytest.fixture
def typed(tmp_path):
    def read(text, **options):
        path = tmp_path / "job.txt"
        path.write_text(text, encoding="utf-8")
        return Job([path], **options)

    return read


def edited(name, *changes):
    text = (SAMPLES / name).read_text()
    for old, new in zip(changes[::2], changes[1::2]):
        assert old in text
        text = text.replace(old, new)
    return text


def values(row, names):
    return pytest.approx([row.get(name) for name in names.split()], abs=1e-6)


@pytest.mark.parametrize("name", ALL)
def test_every_format_gives_the_same_setup(name):
    job = Job([SAMPLES / name] + [SAMPLES / "station.coo"] * (name == GEO))
    assert [(row["station"], row["target"]) for row in job.rows] == [("A", "B"), ("A", "P")]
    assert job.to["B"]["setup"] == job.to["P"]["setup"]
    assert values(job.to["B"], "direction zenith slope_dist hi ht") == [0, 89.5, 100.004, 1.5, 1.5]
    assert values(job.to["P"], "direction zenith slope_dist hi ht") == [45.5, 91 + 15.5 / 60, 50.25, 1.5, 1.8]
    assert {name: row["control"] for name, row in job.points.items()} == {"A": "enh", "B": "enh", "P": "no"}
    assert (job.places["B"], job.points["B"]["h"]) == ((1000, 2100), 100.873)
    assert not job.warnings


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        (RW5, ("UN1", "UN2", "MO,", "--MO,"), {"slope_dist": 50.25 * 1200 / 3937}),
        (RW5, ("UN1", "UN0"), {"slope_dist": 50.25 * 0.3048, "ht": 1.8 * 0.3048}),
        (NIKON, ("DDDMMSS", "Gons"), {"direction": 45.3 * 0.9}),
        (NIKON, ("Zenith", "Compass", "89.3000", "0.3000", "91.1530", "-1.1530"), {"zenith": 91 + 15.5 / 60}),
        (GTS, ("M,D", "F,G"), {"direction": 45.3 * 0.9, "slope_dist": 50.25 * 0.3048}),
        (GTS, ("SD      45.30000,91.15300,50.2500", "HD      45.3,50,50"), {"distance": 50, "zenith": 45}),
        (LANDXML, ("decimal dd.mm.ss", "grads", '"meter"', '"millimeter"'), {"direction": 40.77, "ht": 0.0018}),
        (JOBXML, ("Distances>true", "Distances>false"), {"slope_dist": 50.248994}),
        (STARNET, (), {"sd_dir": 2, "sd_slope": 3}),
    ],
)
def test_settings_in_the_file_apply(typed, name, changes, expected):
    row = typed(edited(name, *changes)).to["P"]
    assert {field: row[field] for field in expected} == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize(
    ("name", "changes", "warning"),
    [
        (RW5, ("SF1.00000000", "SF0.9996"), "Line 2: the scale factor 0.9996 is not applied"),
        (RW5, ("EO0.0", "EO0.03"), "Line 2: the EDM offset"),
        (RW5, ("UN1,SF1.00000000,EC0,EO0.0,AU0", "UN1,AU1"), "all look like degrees"),
        (RW5, ("ZE91.1533", "ZE-61.5811"), "Line 10: the zenith angle or distance is impossible"),
        (RW5, ("ZE89.3000,SD100.004", "ZE90.0000,SD0.000"), "Line 8: a zenith angle of exactly 90°"),
        (RW5, ("FD,OPA", "RF,OPA"), "Line 10: “RF” records are not read"),
        (RW5, ("OC,OPA,N 2000.0000", "OC,OPA,N 2001"), "Line 5: station A has other coordinates"),
        (GTS, ("XYZ     1035", "OFFSET  0.2,0,0\nXYZ     1035"), "Line 12: the sight is to a prism beside"),
        (GTS, ("50.2500\nXYZ     1035.832,2035.212,98.596\n", "50"), "Line 12: the file ends without"),
        (JOBXML, ("P</Name><Method>DirectReading", "P</Name><Method>DistanceOffset"), "“DistanceOffset”"),
        (LANDXML, ("</Survey>", "<GPSVector/></Survey>"), "Line 25: “GPSVector”"),
        (GEO, ("{8 1.5927583865} {9 50.25}", "{10 -1.1}"), "Line 3: the height difference is not used"),
        (STARNET, (".3D", ".SCALE 0.9996"), "Line 4: the scale factor"),
        (STARNET, (".3D", ".INCLUDE more.dat"), "Line 4: the included file is not read"),
    ],
)
def test_what_is_not_applied_is_named(typed, name, changes, warning):
    assert warning in typed(edited(name, *changes)).warnings


@pytest.mark.parametrize(
    ("name", "changes", "message"),
    [
        (RW5, ("UN1", "UN7"), "Line 2: UN is “7”"),
        (RW5, ("AR45.2958", "AR45.7958"), "Line 10: AR"),
        (NIKON, ("DDDMMSS", "Mils"), "Line 4: Angle Units"),
        (NIKON, (",91.1530,09:02:00,PEG", ""), "Line 14: the record is damaged"),
        (GTS, ("BS      B,1.500\n", ""), "Line 9: no BS, FS or SS"),
        (LANDXML, (' angularUnit="decimal dd.mm.ss"', ""), "too large for radians"),
        (LANDXML, ('setupID="s1"', 'setupID="s2"'), "no InstrumentSetup has that ID"),
        (JOBXML, ("<TargetID>7", "<TargetID>70"), "no TargetRecord has that ID"),
        (GEO, ("{9 50.25}", "{9 50"), "Line 3: it is not a row"),
        (STARNET, (".3D", ".PRISM 30"), "Line 4: the option .PRISM is not read"),
        (STARNET, ("!!!", "!*!"), "Line 6: only one of north and east"),
        (STARNET, (".3D", ".2D"), "Line 9: the standard error is “89-30-00”"),
    ],
)
def test_what_cannot_be_read_is_refused_with_its_line(typed, name, changes, message):
    with pytest.raises(InputError, match=message):
        typed(edited(name, *changes))


@pytest.mark.parametrize(
    ("field", "direction"), [("AR30", 30), ("AL30", 330), ("DR30", 210), ("DL30", 150), ("AZ130", 30), ("BRS20W", 100)]
)
def test_rw5_horizontal_angles_count_from_the_backsight(typed, field, direction):
    job = typed(RW5_START + f"BK,OPA,BPB,BS100,BC0\nSS,OPA,FPP,{field},VA-2,SD10\n")
    assert values(job.to["P"], "direction zenith") == [direction, 92]
    # The backsight is not sighted and has no coordinates: its circle reading and azimuth orient the job.
    back = [row for row in job.rows if row["target"] == "B"]
    assert values(back[0], "direction azimuth") == [0, None]
    assert values(back[1], "azimuth") == [100]


def test_rw5_traverse_shot_moves_the_station(typed):
    job = typed(RW5_START + "BK,OPA,BPB,BS,BC0\nTR,OPA,FPP,AR30,ZE90,SD10\nTR,OPP,FPQ,AR200,ZE90,SD10\n")
    assert {row["target"]: row["direction"] for row in job.rows if row["station"] == "P"} == {"A": 0, "Q": 200}


def test_nikon_backsight_at_zero_joins_sights_in_azimuth(typed):
    job = typed(edited(NIKON, "1.500,0.0000,0.0000", "1.500,298.3000,298.3000", "45.3000", "344.0000"))
    assert job.to["P"]["direction"] - job.to["B"]["direction"] == pytest.approx(45.5)


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        (GTS, ("1000.000,2000.000", "2000,1000", "1000.000,2100.000", "2100,1000", "1035.832,2035.212", "2035,1036")),
        (LANDXML, ("2000 1000", "1000 2000", "2100 1000", "1000 2100", "2035.212 1035.832", "1036 2035")),
        (STARNET, ("NE ", "", "2000 1000", "1000 2000", "2100 1000", "1000 2100", "2035.212 1035.832", "1036 2035")),
    ],
)
def test_the_angles_reveal_an_unstated_order_of_coordinates(typed, name, changes):
    job = typed(edited(name, *changes))
    assert job.places["B"] == (1000, 2100)
    assert "only that order fits" in job.warnings
    chosen = typed(edited(name, *changes), east_first=name == GTS)
    assert chosen.places["B"] == (2100, 1000)
    assert "mirror" in chosen.warnings


def test_geoeasy_sections():
    assert values(Job([SAMPLES / "loop.dmp"]).to["P"], "dh length_km") == [-2.277, 0.0805]


def test_starnet_traverse(typed):
    job = typed("C 1 0 0 ! !\nTB N45-00-00W\nT 1 135-00-00 100\nT 2 -90-00-00 50 3 !\nTE 3 10-00-00 1\n")
    mark, first, second, closing = job.rows
    assert (mark["azimuth"], mark["hold"], mark["target"]) == (315, "azimuth", first["backsight"])
    ends = [(row["station"], row["backsight"], row["target"]) for row in (second, closing)]
    assert first["target"] == "2"
    assert ends == [("2", "1", "3"), ("3", "2", "1")]
    assert values(second, "angle distance sd_angle") == [270, 50, 3]
    assert second["hold"] == "distance"


def test_starnet_options(typed):
    job = typed(
        ".u feetus gons\n.order en fromatto\n.sep :\n.3d\n.delta on\nC A-1 3937 0 0\nE A-1 39.37 !\n"
        "M B:A-1:P 50 3937 3.937 1 * & 7.874/3.937\n.data off\nD A-1:X 1\n.data on\n.lw turns\nL B:Q 3.937 4\n"
    )
    assert job.places["A-1"] == pytest.approx((1200, 0))
    assert "X" not in job.points
    assert (job.points["A-1"]["control"], job.points["A-1"]["h"]) == ("h", pytest.approx(12))
    assert (job.to["P"]["station"], job.to["P"]["exclude"]) == ("A-1", "distance")
    assert values(job.to["P"], "angle distance dh sd_angle") == [45, 1200, 2.4, 3.24]
    assert values(job.to["Q"], "dh n_setups") == [1.2, 4]


@pytest.mark.parametrize(
    ("text", "message", "options", "expected"),
    [
        ("A 1-2-3 50.3\n", "gon or D.MMSS", {"angle_unit": AngleUnit.PACKED}, {"angle": 50.5}),
        ("C 1 0 0 5 !!!\nD 1-3 20\n", "2D or 3D", {"three_d": True}, {"slope_dist": 20}),
        ("M 1-2-3 5-00-00 20 3\n", "2D or 3D", {"three_d": False}, {"distance": 20, "sd_angle": 3}),
    ],
)
def test_starnet_asks_for_what_only_the_project_file_says(typed, text, message, options, expected):
    with pytest.raises(InputError, match=message):
        typed(text)
    row = typed(text, **options).to["3"]
    assert {field: row[field] for field in expected} == pytest.approx(expected)


def test_starnet_plan_takes_its_values_from_the_coordinates(typed):
    job = typed(".ORDER NE\nC 1 0 0 ! !\nC 2 30 40\nC 3 10 0\nD 1-2\nA 1-2-3\n")
    assert values(job.to["2"], "distance angle") == [50, None]
    assert values(job.to["3"], "angle") == [306.869898]
    assert "This is a plan" in job.warnings
    with pytest.raises(InputError, match="Line 3: the record has no value"):
        typed("D 1-2 5\nD 2-3 5\nD 1-3\n")


@pytest.mark.parametrize("name", [*ALL, "station.coo", "loop.dmp"])
def test_shuffled_fields_give_a_result_or_a_message(typed, name):
    chance, original = random.Random(7), edited(name)
    pieces = ["", ",", " ", "\n", "-", "!", "?", "/", "0", "1e9", "{", "TE", "\nT 1 ", "\nTB 2\n", "\nL 1-2 ", "\\"]
    refused = 0
    for _ in range(150):
        text = original
        for _ in range(chance.randint(1, 3)):
            start = chance.randrange(len(text) + 1)
            text = text[:start] + chance.choice(pieces) + text[start + chance.choice((0, 1, 4, 12)) :]
        try:
            typed(text)
        except InputError:
            refused += 1
    assert 0 < refused < 150


@pytest.mark.parametrize("start", ["{5", "STN"])
def test_a_very_long_line_is_refused(typed, start):
    with pytest.raises(InputError, match="format is not recognised"):
        typed(start + " " * 90_000 + "x")
