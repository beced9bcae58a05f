"""A whole traverse in one row. The route runs north, east and south from A, round a 100 × 200 m block."""

import pytest
from surveys import network_of, positions

from geonet.geonet_plugin.adjustment.adjust import adjust
from geonet.geonet_plugin.network.kinds import Kind
from geonet.geonet_plugin.network.messages import InputError, Log

TRUTH = {"A": (0, 0), "1": (0, 100), "2": (200, 100), "B": (200, 0), "W": (-500, 0), "E": (700, 0)}
DRAWN = [(0, 0), (3, 96), (204, 103), (200, 0)]
ROUTE = {"stations": "A;1;2;B", "distances": "100; 200; 100", "shape": DRAWN}
MARKS = {"az_start": 270, "az_end": "90-00-00"}
LEFT, RIGHT = "90;270;270;90", "270;90;90;270"


def control(names):
    return [{"id": name, "e": TRUTH[name][0], "n": TRUTH[name][1]} for name in names]


@pytest.mark.parametrize(
    ("known", "fields", "dof"),
    [
        ("ABWE", {"backsight": "W", "foresight": "E", "angles": LEFT}, 3),
        ("ABWE", {"backsight": "W", "foresight": "E", "angles": RIGHT, "side": "right", "shape": None}, 3),
        ("AB", {**MARKS, "angles": LEFT + ";"}, 3),
        ("AB", {**MARKS, "angles": RIGHT, "side": "R"}, 3),
        ("AB", {**MARKS, "angles": ";270;270;90"}, 2),
        ("AB", {"angles": "300;300", "ang_unit": "gon"}, 1),
        ("A1", {"stations": "A;1;2;B;A", "shape": None, "angles": "270;" * 4, "distances": "100;200;100;200"}, 4),
    ],
)
def test_traverses(known, fields, dof):
    log = Log()
    result = adjust(network_of(control(known), [{**ROUTE, **fields}], log=log))
    for name in "12B":
        assert positions(result)[name][:2] == pytest.approx(TRUTH[name], abs=1e-6)
    assert result.test.dof == dof
    assert not log.warnings


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"az_start": 180, "angles": "180;90;90"}, "mirrors the traverse"),
        ({"angles": "270;270", "side": "right"}, "mirrors the traverse"),
        ({"az_start": 90, "angles": "90;270;270"}, "az_start turns the traverse"),
        ({"az_end": 270, "angles": "90;90;270", "side": "right"}, "az_end turns the traverse"),
        ({"distances": "100;200;10".rjust(254, "0")}, "cut off"),
    ],
)
def test_warnings(fields, message):
    log = Log()
    network_of(control("A"), [{**ROUTE, **fields}], log=log)
    assert [message in text for text in log.warnings] == [True]


def test_dh_belongs_to_the_route_and_is_weighted_by_its_sides():
    network = network_of(control("A"), [{**ROUTE, "shape": None, "dh": 1.5}])
    rise = network.observations[network.observations.are(Kind.DH)]
    assert network.points.names([*rise.station, *rise.target]) == ["A", "B"]
    assert rise.route_km == pytest.approx([0.4])


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"angles": LEFT}, "lists 4 values, but the traverse has 2 angles, at 1, 2"),
        ({"distances": "100,200,100"}, "semicolons"),
        ({"distances": "1,100;200.5;100"}, "thousands"),
        ({"stations": "A;B"}, "2 names, but the line has 4"),
        ({"stations": "A;1;1;B"}, "vertices 2 and 3"),
        ({"angles": "1;2", "side": "inner"}, "left or right"),
    ],
)
def test_refusals(fields, message):
    with pytest.raises(InputError, match=f"row 1.*{message}"):
        network_of(control("A"), [{**ROUTE, **fields}])
