"""Real GSI, SDR and M5 files, against the counts and results published with them."""

import math

import pytest
from sheets import csv_rows
from toolbox import memory_layer

from geonet.geonet_plugin.formats.book.field_book import ImportOptions
from geonet.geonet_plugin.formats.recognise import read_book, read_survey
from geonet.geonet_plugin.network.messages import Log

LEVELS = ("level setups", "intermediate sights", "cancelled records")


@pytest.mark.parametrize(
    ("name", "kinds", "counts"),
    [
        *(
            (name, ("stations", "sights"), counts)
            for name, counts in {
                "gsi/network.GSI": (22, 1400),
                "gsi/leica_gsi8_ertola.gsi": (4, 694),
                "gsi/leica_gsi16_gurob.gsi": (0, 343),
                "sdr/gro2908_const.sdr": (25, 573),
                "sdr/20151125.sdr": (1, 14),
                "sdr/focus6_1.sdr": (1, 17),
                "sdr/sdr20_example.sdr": (5, 79),
                "m5/180416-1.m5": (1, 20),
                "m5/180416-2.m5": (1, 18),
                "m5/sample.m5": (4, 284),
            }.items()
        ),
        ("gsi-level/test.gsi", ("line starts", "level setups"), (32, 336)),
        ("gsi-level/GRO0109.GSI", LEVELS, (37, 4, 0)),
        ("gsi-level/DOM0112.GSI", LEVELS, (19, 13, 0)),
        ("m5-level/BOT12210.DAT", LEVELS, (31, 5, 19)),
        ("m5-level/BOT22110.DAT", LEVELS, (33, 5, 44)),
    ],
)
def test_counts(reference, name, kinds, counts):
    _, book = read_book(reference / "field" / name, ImportOptions(), Log())
    assert tuple(book.records[kind] + len(book.skipped.get(kind, [])) for kind in kinds) == counts
    assert len(read_survey(reference / "field" / name).observations)


@pytest.mark.parametrize(("weights", "tolerance"), [({}, 1e-4), ({"SD_SETUP": 0.2}, 0.5e-4)])
@pytest.mark.parametrize(
    ("name", "held", "height"),
    [
        ("gsi-level/GRO0109.GSI", "R91623", 0.0),
        ("m5-level/BOT12210.DAT", "R9", 84.971),
        ("m5-level/BOT22110.DAT", "R1", 100.0014),
    ],
)
def test_published_heights(toolbox, reference, name, held, height, weights, tolerance):
    path = reference / "field" / name
    sections = toolbox.imported(path, **weights)["OBSERVATIONS"]
    control = memory_layer("None", [{"id": held, "h": height}])
    points = toolbox.by_id(
        toolbox.run("adjust", POINTS=control, OBSERVATIONS=sections, OUTPUT_POINTS="memory:")["OUTPUT_POINTS"]
    )
    published = csv_rows(path.with_suffix(".results.csv"))
    assert len(published) > 30
    for row in published:
        assert points[row["point"]]["h"] == pytest.approx(float(row["height_m"]), abs=tolerance)


def test_sights_with_offsets_give_the_instruments_coordinates(reference):
    _, book = read_book(reference / "field/m5/sample.m5", ImportOptions(), Log())
    by_line = {point.line: point for point in book.points}
    assert sum(bool(sight.slope_dist) for setup in book.setups for sight in setup.readings) == 280
    for setup in book.setups:
        station = next(point for point in book.points if point.name == setup.station and point.line > setup.line)
        for sight in (sight for sight in setup.readings if sight.slope_dist):
            reach, point = sight.slope_dist * math.sin(sight.zenith), by_line[sight.line + 1]
            place = station.e + reach * math.sin(sight.direction), station.n + reach * math.cos(sight.direction)
            assert place == pytest.approx((point.e, point.n), abs=0.0015)  # three values rounded to the millimetre


def test_sights_before_a_free_stations_record_belong_to_it(reference):
    rows = read_survey(reference / "field/gsi/leica_gsi8_ertola.gsi").observations.rows()
    stations = {row["src_line"]: row["station"] for row in rows}
    assert [stations[line] for line in (496, 524, 525, 623)] == ["STAZLIB3", "STAZLIB3", "STAZLIB4", "STAZLIB4"]
    assert stations[624].endswith("@624")


@pytest.mark.parametrize(("dimensions", "dof"), [(1, 200 - 44 - 22 + 3), (0, 300 - 66 - 22 + 4)])
def test_a_raw_file_adjusts_as_a_free_network(toolbox, reference, dimensions, dof):
    layers = toolbox.imported(reference / "field/gsi/network.GSI")
    results = toolbox.run("adjust", **layers, DIMENSIONS=dimensions, OUTPUT_POINTS="memory:")
    assert (results["DOF"], len(toolbox.rows(results["OUTPUT_POINTS"]))) == (dof, 22)
    assert results["SIGMA0"] < 1


def test_the_misnamed_target_is_named(toolbox, reference):
    layers = toolbox.imported(reference / "field/sdr/gro2908_const.sdr")
    results = toolbox.run("adjust", **layers, DIMENSIONS=1, OUTPUT_POINTS="memory:", OUTPUT_OBSERVATIONS="memory:")
    worst = max(toolbox.rows(results["OUTPUT_OBSERVATIONS"]), key=lambda row: abs(row["w"] or 0))
    assert (worst["station"], worst["target"]) == ("s11", "r91465")
