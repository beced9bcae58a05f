"""Other people's files in the same formats: their counts, and the results published with them."""

import math
import re

import pytest
from toolbox import memory_layer

from geonet.geonet_plugin.formats.book.field_book import ImportOptions
from geonet.geonet_plugin.formats.recognise import read_book
from geonet.geonet_plugin.network.messages import InputError, Log


def listed(path, title, count):
    """The first table under this title: the `count` numbers that follow each point's name."""
    text = path.read_text(encoding="latin-1").split(title, 1)[1]
    row = rf"^\t?(\S+)((?:[ \t]+-?\d+\.\d+){{{count}}})"
    table = re.search(rf"(?:{row}.*\n)+", text, re.MULTILINE)[0]
    return {name: [float(cell) for cell in cells.split()] for name, cells in re.findall(row, table, re.MULTILINE)}


@pytest.mark.parametrize(
    ("name", "counts"),
    [
        ("rw5/Trav_19leg.rw5", {"stations": 81, "sights": 420, "damaged sights": 4, "means of the collector": 74}),
        ("nikon/nikon.raw", {"stations": 1, "sights": 20, "points": 2}),
        ("nikon/nikon_dtm.raw", {"stations": 4, "sights": 5, "records that were taken again": 2}),
        ("nikon/nikon_raw_v200.raw", {"stations": 1, "sights": 83}),
        ("gts7/jkv.gts7", {"stations": 1, "sights": 4}),
        ("landxml/landxml.xml", {"stations": 2, "sights": 3}),
        ("jobxml/traverse_260215.jxl", {"stations": 1, "sights": 20, "means of the collector": 1}),
        ("starnet/levelling.dat", {"sections": 60}),
        ("starnet/underground.dat", {"points": 16}),
        ("starnet/preanalysis.dat", {"points": 48, "direction sets": 84, "sights": 244 + 1}),  # and a bearing
        ("geoeasy/test1.geo", {"stations": 11, "sights": 51}),
        ("geoeasy/test1.coo", {"points": 10}),
        ("geoeasy/leveling.dmp", {"sections": 9}),
    ],
)
def test_counts(reference, name, counts):
    _, book = read_book(reference / "field" / name, ImportOptions(), Log())
    found = {**book.records, **{reason: len(lines) for reason, lines in book.skipped.items()}}
    assert {kind: found.get(kind) for kind in counts} == counts


def test_a_listing_is_not_taken_for_data(reference):
    with pytest.raises(InputError, match="listing of results"):
        read_book(reference / "field/starnet/levelling.lst", ImportOptions(), Log())


def test_starnet_levelling(reference, toolbox):
    folder = reference / "field/starnet"
    result = toolbox.run(
        "adjust", **toolbox.imported(folder / "levelling.dat"), SD_LEVELLING=1.5, OUTPUT_POINTS="memory:"
    )
    points, heights = toolbox.by_id(result["OUTPUT_POINTS"]), listed(folder / "levelling.lst", "Adjusted Elevations", 1)
    worst = max(abs(points[name]["h"] - h) for name, (h,) in heights.items())
    assert len(heights) == 12
    assert worst < 1e-4
    assert result["DOF"] == 49
    assert 49 * result["SIGMA0"] ** 2 == pytest.approx(40.156, abs=0.001)


def test_starnet_plane_network(reference, toolbox):
    folder = reference / "field/starnet"
    weights = {"SD_DIRECTION": 0.5 / math.sqrt(2), "SD_DIST_MM": 1, "SD_DIST_PPM": 1, "SD_CENTRING_STATION": 0.5}
    weights["CENTRING"] = 1  # as STAR*NET does it
    result = toolbox.run("adjust", **toolbox.imported(folder / "underground.dat"), **weights, OUTPUT_POINTS="memory:")
    points, places = (
        toolbox.by_id(result["OUTPUT_POINTS"]),
        listed(folder / "underground.lst", "Adjusted Coordinates", 2),
    )
    worst = max(max(abs(points[name]["n"] - n), abs(points[name]["e"] - e)) for name, (n, e) in places.items())
    assert len(places) == 16
    assert worst < 1e-4
    assert result["DOF"] == 134


def test_starnet_preanalysis(reference, toolbox):
    folder = reference / "field/starnet"
    layers = toolbox.imported(folder / "preanalysis.dat", AXIS_ORDER=2)
    weights = {"SD_DIRECTION": 1, "SD_ZENITH": 1, "SD_DIST_MM": 1, "SD_DIST_PPM": 1.5}
    weights.update(SD_CENTRING_STATION=0.75, SD_CENTRING_TARGET=0.75, CENTRING=1)
    expected = listed(folder / "preanalysis.lst", "Station Coordinate Standard Deviations", 3)

    def misses():
        points = toolbox.by_id(
            toolbox.run("preanalysis", **layers, **weights, OUTPUT_POINTS="memory:")["OUTPUT_POINTS"]
        )
        return [
            max(abs((points[name][field] or 0) - 1000 * sd[axis]) for name, sd in expected.items() if name != "FRDN")
            for axis, field in enumerate(("sd_e", "sd_n", "sd_h"))
        ]

    assert max(misses()[:2]) < 0.1
    # STAR*NET also has 0.5 mm of vertical centring at each end, and lets all centring act on the zenith angle.
    rows = toolbox.rows(layers["OBSERVATIONS"])
    for row in rows:
        del row["shape"]
        if row["zenith"]:
            length, zenith = row["slope_dist"] * 1000, math.radians(row["zenith"])
            level, upright = 2 * 0.75**2, 2 * 0.5**2
            across = math.sqrt(level * math.cos(zenith) ** 2 + upright * math.sin(zenith) ** 2)
            along = math.sqrt(level * math.sin(zenith) ** 2 + upright * math.cos(zenith) ** 2)
            row["sd_zenith"] = math.hypot(1, 206264.8 * across / length)
            row["sd_slope"] = math.hypot(1 + 1.5e-6 * length, along)
    layers["OBSERVATIONS"] = memory_layer("None", rows)
    assert len(expected) == 45
    assert max(misses()) < 0.001  # the listing's last digit


def test_rw5_traverse_closes(reference, toolbox):
    aliases = memory_layer("None", [{"alias": "1087", "id": "103"}, {"alias": "1093", "id": "104"}])
    layers = toolbox.imported(reference / "field/rw5/Trav_19leg.rw5", ALIASES=aliases)
    (traverse,) = toolbox.rows(toolbox.run("closure", **layers, OUTPUT="memory:")["OUTPUT"])
    assert (traverse["status"], traverse["n_angles"]) == ("passed", 19)
    assert traverse["relative"] > 100_000


def test_rw5_open_traverse_ends_where_the_collector_put_it(reference, toolbox):
    layers = toolbox.imported(reference / "field/rw5/Trav_19leg.rw5")
    end = toolbox.by_id(toolbox.run("adjust", **layers, DIMENSIONS=1, OUTPUT_POINTS="memory:")["OUTPUT_POINTS"])["1087"]
    foot = 1200 / 3937
    # The collector used the forward distances alone and rounded each angle to 1″, which is 5 mm in a kilometre.
    assert math.dist((end["e"], end["n"]), (19999.95461 * foot, 50000.00606 * foot)) < 0.01


def test_an_azimuth_to_a_nameless_backsight_orients_the_job(reference, toolbox):
    layers = toolbox.imported(reference / "field/nikon/nikon_raw_v200.raw")
    point = toolbox.by_id(toolbox.run("adjust", **layers, OUTPUT_POINTS="memory:")["OUTPUT_POINTS"])["2"]
    assert math.atan2(point["e"], point["n"]) == pytest.approx(107.9916 * math.pi / 200, abs=1e-5)
