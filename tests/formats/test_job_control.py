"""Units and control of a job of several files, on simulated sights between the points of TRUTH."""

import math

import pytest
from sheets import dms, write_workbook
from survey_files import Job

TRUTH = {"A": (1000.0, 2000.0), "B": (1300.0, 2000.0), "P": (1000.0, 2400.0), "Q": (1300.0, 2400.0)}
FOOT, US_FOOT = 0.3048, 1200 / 3937
LIST = "Point,East,North\nA,1000.000,2000.000\nB,1300.000,2000.000\n"
HELD = ".2D\n.ORDER EN\nC A 1000 2000 ! !\nC B 1300 2000 0.01 0.01\nC P 1000 2400 ! !\nD A-P 400\nD B-P 500\n"


def rw5(given, station, targets, shift=0.0):
    def place(name):
        return f"{name},N {TRUTH[name][1]:.3f},E {TRUTH[name][0] + shift:.3f}"

    lines = ["MO,AD0,UN1,AU0", *(f"SP,PN{place(name)}" for name in given), f"OC,OP{place(station)}"]
    for target in targets:
        east, north = (b - a for a, b in zip(TRUTH[station], TRUTH[target]))
        direction = dms(math.degrees(math.atan2(east, north)) % 360, "{}.{:02d}{:02.0f}")
        lines.append(f"SS,OP{station},FP{target},AR{direction},HD{math.hypot(east, north):.3f}")
    return "\n".join(lines) + "\n"


@pytest.fixture
def job(tmp_path):
    def read(*texts, **options):
        paths = [tmp_path / f"file{number}" for number in range(1, len(texts) + 1)]
        for path, text in zip(paths, texts):
            path.write_text(text, encoding="utf-8")
        return Job(paths, **options)

    return read


UNSURE_OF_THE_FOOT = [
    "MO,AD0,UN0,AU0\nSP,PNA,N 200000,E 1000000\n",
    "MO,AD0,AU0\nSP,PNA,N 200000,E 1000000\n",
    "*110001+000000000000000A 81..01+0000001000000000 82..01+0000000200000000 \n",
    "CO,Dist Units: Feet\nUP,A,,200000,1000000,0\n",
    "UNITS F,D\nSTN A,1.5\nNEZ 200000,1000000,0\n",
    "00NMSDR33 V04-04.02     01-Jan-24 10:00 121111\n08KI" + "A".rjust(16) + f"{200000:<16}{1000000:<16}{0:<16}\n",
    ".UNITS FEET\n.ORDER NE\nC A 200000 1000000 ! !\n",
    ".ORDER NE\nC A 200000 1000000 ! !\n",
    '<LandXML><Units><Imperial linearUnit="foot"/></Units><CgPoint name="A">200000 1000000</CgPoint></LandXML>',
    '<LandXML><CgPoint name="A">200000 1000000</CgPoint></LandXML>',
    "Point,East,North\nA,1000000,200000\n",
    "Point,East (ft),North (ft)\nA,1000000,200000\n",
]


@pytest.mark.parametrize("foot", [FOOT, US_FOOT])
@pytest.mark.parametrize("text", UNSURE_OF_THE_FOOT)
def test_the_crs_decides_an_unstated_unit(job, text, foot):
    found = job(text, unit=foot)
    assert found.places["A"] == pytest.approx((1e6, 2e5), abs=1e-6)
    assert "CRS" not in found.warnings


def test_distances_without_a_unit_are_in_that_of_the_crs(job):
    book = "Station,Target,Distance\nA,B,3937\n"
    assert job(book, unit=US_FOOT).rows[0]["distance"] == pytest.approx(1200, abs=1e-6)
    assert job(book, unit=US_FOOT, length_unit=1.0).rows[0]["distance"] == 3937


def test_a_chosen_foot_wins_over_the_crs_and_the_shift_is_named(job):
    found = job(UNSURE_OF_THE_FOOT[0], unit=US_FOOT, length_unit=FOOT)
    assert found.places["A"] == pytest.approx((999998, 199999.6), abs=1e-6)
    assert "up to 2.040 ft" in found.warnings


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize("listed_again", ["AB", "ABP", ""])
def test_a_station_computed_on_the_first_day_is_no_control_on_the_second(job, order, listed_again):
    found = job(*[rw5("AB", "A", "BP"), rw5(listed_again, "P", "AQB")][::order])
    assert found.held == "AB"
    assert "gives their coordinates: P (" in found.notes
    assert not found.warnings


def test_a_point_list_gives_control_that_a_field_file_measured(job):
    assert job(rw5("AB", "A", "BP"), "Point,East,North\nP,1000,2400\n").held == "ABP"
    assert job(rw5("AB", "A", "BP"), "MO,AD0,UN1\nSP,PNP,N 2400,E 1000\n").held == "ABP"


def test_control_that_rests_on_the_order_of_the_files_draws_a_warning(job):
    first, second = rw5("ABP", "A", "BQ"), rw5("AB", "B", "AP")
    assert job(second, first).held == "AB"
    found = job(first, second)
    assert found.held == "ABP"
    assert "comes first: P (file1, file2)" in found.warnings


@pytest.mark.parametrize("control", [(), ("A", "B")])
def test_a_point_list_outranks_a_field_file(job, control):
    found = job(rw5("AB", "A", "BP", shift=0.03), LIST, control=control)
    assert (found.held, found.places["A"]) == ("AB", TRUTH["A"])
    assert "A by 30 mm in plan (file2:2 is taken, not file1:2)" in found.warnings


def test_a_point_list_that_agrees_leaves_the_weights_of_control(job):
    found = job(HELD, LIST)
    assert (found.held, found.points["B"]["sd_e"], found.warnings) == ("ABP", 10, "")


@pytest.mark.parametrize(("control", "held", "released"), [(("-",), "", "A, B, P"), (("A", "B"), "AB", "P")])
def test_named_control_releases_the_other_held_points(job, control, held, released):
    found = job(HELD, control=control)
    assert found.held == held
    assert f"a file holds them: {released}." in found.notes


def test_a_copy_of_a_file_is_read_once(job):
    found = job(*[rw5("AB", "A", "BP")] * 2)
    assert (len(found.rows), found.warnings) == (2, "file2 is the same as file1, so it is read once.")


def test_hidden_and_copied_sheets_are_passed_over(toolbox, tmp_path):
    sheets = {name: [("From", "To", "dh"), ("A", "B", dh)] for name, dh in (("New", 1.5), ("Copy", 1.5), ("Old", 1.4))}
    path = write_workbook(tmp_path / "job.xlsx", sheets, hidden=["Old"])
    assert [row["dh"] for row in toolbox.rows(toolbox.imported(path)["OBSERVATIONS"])] == [1.5]
    assert "Hidden sheets are not read: Old" in toolbox.feedback.warnings[0]
    assert "“Copy” is the same as “New”" in toolbox.feedback.warnings[1]
