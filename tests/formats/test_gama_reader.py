"""gama-local XML into tables."""

import pytest

from geonet.geonet_plugin.formats import gama
from geonet.geonet_plugin.formats.book.assembly import Source, assemble
from geonet.geonet_plugin.formats.book.field_book import ImportOptions
from geonet.geonet_plugin.network.messages import InputError, Log

POINTS = '<point id="Bé" x="10" y="20" z="3" fix="xyz"/><point id="C" adj="xyz"/>'
SIGHT = '<obs from="Bé"><direction to="C" val="50" stdev="10"/><distance to="C" val="2000"/></obs>'


def read_gama(content, log, unit=1.0):
    options = ImportOptions(crs_unit=unit)
    return assemble([Source("job", gama.NAME, gama.read(content, options, log))], options, log)


def document(body=POINTS + SIGHT, network=""):
    return (
        f'<gama-local><network {network}>\n<points-observations distance-stdev="3 2">\n'
        f"{body}</points-observations></network></gama-local>"
    )


@pytest.mark.parametrize(("axes", "place"), [("ne", (20, 10)), ("sw", (-20, -10)), ("en", (10, 20)), ("wn", (-10, 20))])
def test_axes_are_turned(axes, place):
    assert read_gama(document(network=f'axes-xy="{axes}"').encode(), Log()).points.shapes == [[place], None]


@pytest.mark.parametrize(("network", "direction"), [("", 45), ('angles="right-handed"', 315)])
def test_a_sight_is_one_row_in_degrees_arcseconds_and_mm(network, direction):
    log = Log()
    (row,) = read_gama(document(network=network).encode(), log).observations.rows()
    assert [row[name] for name in ("direction", "sd_dir", "sd_dist")] == pytest.approx([direction, 3.24, 3 + 2 * 2])
    assert not log.warnings


def test_points_state_their_unit():
    row = read_gama(document().encode(), Log(), 0.3048).points.rows()[0]
    assert (row["h"], row["len_unit"]) == (pytest.approx(9.8425197), "ft")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1250"])
def test_encodings(encoding):
    text = f'<?xml version="1.0" encoding="{encoding}"?>' + document()
    assert read_gama(text.encode(encoding), Log()).points.columns["id"][0] == "Bé"


def test_a_misspelt_attribute_draws_a_warning():
    log = Log()
    read_gama(document().replace('stdev="10"', 'stddev="10"').encode(), log)
    assert "“stddev” in line 3" in log.warnings[0]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (document().replace('"50"', '"5o"'), "Line 3.*not a number"),
        (document().replace("<direction", "<direktion"), "Line 3.*no such element"),
        (document()[:-20], "cut short"),
        (document(POINTS), "no observations"),
        (document(POINTS + '<point id="Bé" x="1" y="2"/>' + SIGHT), "another position"),
        (document().replace("</obs>", '<cov-mat dim="2" band="1">1 2</cov-mat></obs>'), "3 numbers"),
        ('<!DOCTYPE a [<!ENTITY b "c">]>' + document(), "entity"),
    ],
    ids=range(7),
)
def test_refusals(text, message):
    with pytest.raises(InputError, match=message):
        read_gama(text.encode(), Log())


def test_a_value_marked_as_held_is_held_without_its_stdev():
    held = '<azimuth to="C" val="100" stdev="0.001" extern="geonet:held"/></obs>'
    (row,) = read_gama(document().replace("</obs>", held).encode(), Log()).observations.rows()
    assert (row["hold"], row["azimuth"], row.get("sd_az"), row["sd_dist"]) == ("azimuth", 90, None, 7)
