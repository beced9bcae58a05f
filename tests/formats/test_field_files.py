"""GSI, SDR and M5. The samples are simulated from TRUTH, with a collimation of 4″ and an index error of 6″."""

import math

import pytest
from survey_files import ROUNDS, SAMPLES
from toolbox import RunError, memory_layer

from geonet.geonet_plugin.formats.book.averaging import sight_rows
from geonet.geonet_plugin.formats.book.field_book import ImportOptions, Reading, Setup
from geonet.geonet_plugin.formats.parsing.text import lines_of
from geonet.geonet_plugin.formats.recognise import read_survey
from geonet.geonet_plugin.network.messages import InputError, Log

TRUTH = {"A": (1000, 2000, 50), "B": (1120, 2050, 53), "C": (1040, 2160, 48), "D": (930, 2090, 51.5)}


def imported(*paths, **options):
    log = Log()
    survey = read_survey([SAMPLES / path for path in paths], log, options=ImportOptions(**options))
    return survey, survey.observations.rows(), log


def edited(folder, name, old, new):
    content = (SAMPLES / name).read_bytes()
    assert old in content
    (folder / name).write_bytes(content.replace(old, new, 1))
    return folder / name


@pytest.mark.parametrize("name", ROUNDS)
def test_means_are_the_true_sights(name):
    _, rows, log = imported(name)
    zeros = {}
    for row in rows:
        east, north, up = (b - a for a, b in zip(TRUTH[row["station"]], TRUTH[row["target"]]))
        zero = row["direction"] - math.degrees(math.atan2(east, north))
        assert abs(math.remainder(zero - zeros.setdefault(row["setup"], zero), 360)) * 3600 < 0.2
        assert (row["hi"], row["ht"]) == pytest.approx((1.55, 1.7))
        assert row["slope_dist"] == pytest.approx(math.hypot(east, north, up + 0.15), abs=1e-4)
        zenith = math.degrees(math.atan2(math.hypot(east, north), up + 0.15))
        assert row["zenith"] == pytest.approx(zenith, abs=0.1 / 3600)
    assert (len(zeros), len(rows)) == (2, 6)
    assert not log.warnings


@pytest.mark.parametrize("name", [name for name in ROUNDS if "16" not in name])
def test_given_points_are_control_in_east_and_north(name):
    points = imported(name)[0].points
    # In GSI, B's coordinates first appear after it was sighted, so they may come from that sight.
    control = {"A": "enh", "B": "no" if "gsi" in name else "enh", "C": "no", "D": "no"}
    assert dict(zip(points.columns["id"], points.columns["control"])) == control
    given = zip(points.columns["id"], points.shapes, points.columns["h"])
    places = {point: (*shape[0], h) for point, shape, h in given if shape}
    assert places == {point: pytest.approx(TRUTH[point], abs=1e-4) for point in "AB"}


def test_raw_rounds_keep_their_own_orientation():
    _, rows, _ = imported("rounds_16.gsi", keep_raw=True)
    assert (len(rows), len({row["setup"] for row in rows})) == (24, 4)
    assert (rows[0]["direction"] - rows[5]["direction"]) * 3600 == pytest.approx(8, abs=0.1)


def averaged(*pointings):
    """Each pointing is a target, a direction in degrees and a distance."""
    log = Log()
    readings = [
        Reading(target, line, math.radians(direction), distance=distance)
        for line, (target, direction, distance) in enumerate(pointings, 1)
    ]
    return sight_rows([Setup("S", 0, readings=readings)], False, log), " ".join(log.warnings)


def test_a_mean_across_zero_weighs_the_faces_equally():
    (row,), _ = averaged(("A", 359.999, 50), ("A", 359.999, 50), ("A", 180.003, 50))
    assert row["direction"] == pytest.approx(0.001)


def test_an_outlier_is_named_and_stays_in_the_mean():
    (row,), warnings = averaged(*[("A", 10, 100)] * 3, ("A", 10.01, 100.02))
    assert (row["direction"], row["spread_hz"], row["spread_d"]) == pytest.approx((10.0025, 36, 20))
    assert "line 4 (S → A, +36.0″)" in warnings
    assert "line 4 (S → A, +20.0 mm)" in warnings


def test_a_misnamed_target_neither_enters_a_mean_nor_turns_the_circle():
    rows, warnings = averaged(("A", 10, 50), ("B", 70, 60), ("A", 10, 50), ("A", 33, 80), ("C", 90, 70), ("B", 70, 60))
    assert [(row["target"], row["direction"], row["exclude"]) for row in rows] == [
        ("A", 10, None),
        ("B", 70, None),
        ("A", 33, "yes"),
        ("C", 90, None),
    ]
    assert "S → A (lines 4 against line 1)" in warnings


def sections(rows):
    return [(row["station"], row["target"], round(row["dh"], 6), row["length_km"], row["n_setups"]) for row in rows]


def test_reused_numbers_become_turning_points():
    _, rows, log = imported("levelling.gsi")
    assert sections(rows) == [
        ("BM1", "2@14", 0.7001, 0.08, 2),
        ("2@14", "BM2", -0.50495, 0.04, 1),
        ("2@14", "WALL", 2.0001, 0.025, 1),
        ("BM2", "BM1", -0.1948, 0.15, 3),
    ]
    assert "1, 2 recur" in log.warnings[0]


def test_dini_alternating_cancelled_and_intermediate_sights():
    _, rows, log = imported("levelling_dini.dat")
    side = ("BM1", "SILL", 1.1, 0.025, 1)
    assert sections(rows) == [("BM1", "T1", 0.3, 0.041, 1), side, ("T1", "BM2", 0.25, 0.059, 1)]
    assert not log.warnings
    _, rows, _ = imported("levelling_dini.dat", turning_points=("T*",), sd_setup=0.3)
    assert sections(rows) == [("BM1", "BM2", 0.55, 0.1, 2), side]
    assert rows[0]["sd_dh"] == pytest.approx(0.3 * math.sqrt(2))


def test_an_edited_staff_reading_is_noticed(tmp_path):
    _, _, log = imported(edited(tmp_path, "levelling_dini.dat", b"1.20000", b"1.23000"))
    assert "lines 6 do not give the height" in log.warnings[0]


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        ("rounds_8.gsi", b"21.324", b"21.320", "Line 2: word 21.*not one of angles"),
        ("rounds_8.gsi", b"+00001700", b"+0000I700", "Line 2: word 87.*not a number"),
        ("rounds_33.sdr", b"113121", b"913121", "Line 1: .*units"),
        ("rounds.m5", b"|V1", b"|V3", "Line 3: .*not a zenith angle"),
        ("rounds.m5", b"DMS ", b"%   ", "Line 3: .*unit"),
    ],
)
def test_refusals(name, old, new, message, tmp_path):
    with pytest.raises(InputError, match=message):
        imported(edited(tmp_path, name, old, new))


@pytest.mark.parametrize(
    ("content", "reason"),
    [(b"", "is empty"), (b"410001+00000005 \r\n", "no observation"), (b"\x89PNG\r\n\x1a\n\0\0", "not recognised")],
)
def test_finding_nothing_is_an_error(content, reason, tmp_path):
    (tmp_path / "job").write_bytes(content)
    with pytest.raises(InputError, match=f"^job: .*{reason}"):
        imported(tmp_path / "job")


@pytest.mark.parametrize(
    ("word", "encoding"),
    [("Рп12 Київ", name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1251")] + [("Église", "cp1252")],
)
def test_encodings_and_line_ends(word, encoding):
    assert lines_of(f"point 1\r{word}\r\n\nlast\x1a".encode(encoding)) == [(1, "point 1"), (2, word), (4, "last")]


def test_points_given_twice_with_other_coordinates_are_not_held(tmp_path):
    survey, _, log = imported("rounds_33.sdr", edited(tmp_path, "rounds_8.gsi", b"+01000000", b"+01000050"))
    assert next(row["control"] for row in survey.points.rows() if row["id"] == "A") == "h"
    assert "A by 50 mm in plan (rounds_33.sdr:4 is taken, not rounds_8.gsi:1)" in " ".join(log.warnings)


def test_several_files_and_aliases_make_one_job(toolbox, tmp_path):
    other = tmp_path / "day2.gsi"
    other.write_bytes((SAMPLES / "rounds_16.gsi").read_bytes().replace(b"0000C ", b"000C2 "))
    aliases = memory_layer("None", [{"alias": "C2", "id": "C"}])
    layers = toolbox.imported(SAMPLES / "rounds_33.sdr", MORE_FILES=[str(other)], ALIASES=aliases, CONTROL="A; B")
    assert len({row["setup"] for row in toolbox.rows(layers["OBSERVATIONS"])}) == 4
    points = toolbox.by_id(toolbox.run("adjust", **layers, OUTPUT_POINTS="memory:")["OUTPUT_POINTS"])
    assert points.keys() == TRUTH.keys()
    for name, place in TRUTH.items():
        assert (points[name]["e"], points[name]["n"]) == pytest.approx(place[:2], abs=3e-4)


def test_mistakes_in_the_parameters(toolbox, tmp_path):
    path = SAMPLES / "rounds_8.gsi"
    circle = memory_layer("None", [{"alias": "A", "id": "B"}, {"alias": "B", "id": "A"}])
    for parameters, message in [
        ({"CONTROL": "Z"}, "Z are not in the job"),
        ({"CONTROL": "C"}, "C has no coordinates"),
        ({"ALIASES": circle}, "circle"),
        ({"ENCODING": "klingon"}, "unknown"),
    ]:
        with pytest.raises(RunError, match=message):
            toolbox.imported(path, **parameters)
    more = tmp_path / "more.csv"
    more.write_bytes(path.read_bytes())
    with pytest.raises(RunError, match="would overwrite"):
        toolbox.run(
            "importsurvey",
            INPUT=str(path),
            MORE_FILES=[str(more)],
            OUTPUT_POINTS=str(more),
            OUTPUT_OBSERVATIONS="memory:",
        )


@pytest.mark.parametrize(("derivation", "warned"), [("KI", True), ("TP", False)])
def test_a_keyed_azimuth_of_zero_is_named(derivation, warned, tmp_path):
    record = f"11{derivation}{'A':>16}{'B':>16}{'0.000':<48}\r\n".encode()
    _, _, log = imported(edited(tmp_path, "rounds_33.sdr", b"\n07", b"\n" + record + b"07"))
    assert ("The azimuth from A to B" in " ".join(log.warnings)) == warned
