"""Points and sights from tables: what is read, what is refused and what draws a warning."""

import re

import numpy as np
import pytest
from surveys import network_of

from geonet.geonet_plugin.network.messages import InputError, Log

A, B = {"id": "A", "e": 0, "n": 0}, {"id": "B", "e": 100, "n": 0}
SIGHT = {"station": "A", "target": "B", "distance": 100}
ANGLE = {"station": "A", "backsight": "B", "target": "C", "angle": 90}


def described(network):
    return [network.describe(value).split(" (")[0] for value in range(len(network.observations))]


def test_synonyms_in_any_case():
    log = Log()
    points = [{"Name": "A", "EASTING": "1", "Northing": "2", "Elev": "3"}]
    network = network_of(points, [{"FROM": "A", "To": "B", "Hz": 1, "HD": 2, "remark": "x"}], log=log)
    assert network.points.position[0].tolist() == [1, 2, 3]
    assert network.points.held[0].all()
    assert described(network) == ["direction A – B", "distance A – B"]
    assert "HD → distance" in " ".join(log.notes)
    assert "every point is control" in " ".join(log.notes)
    assert not log.warnings


@pytest.mark.parametrize(("fields", "held"), [({}, False), ({"control": "yes"}, False), ({"control": "enh"}, True)])
def test_z_of_zero_is_held_only_by_name(fields, held):
    assert network_of([{"id": "A", "shape": [(1, 2, 0)], **fields}], [SIGHT]).points.held[0, 2] == held


def test_drawn_ends_snap_or_get_unused_names():
    rows = [
        {"distance": 70, "shape": [(0.004, 0), (50, 50)]},
        {"distance": 70, "shape": [(50, 50.004), (100, 0)]},
        {"stations": "A;B", "backsight": "N1", "angles": "90", "distances": "100"},
    ]
    network = network_of([A, B], rows)
    assert described(network)[:2] == ["distance A – N2", "distance N2 – B"]
    assert network.points.rough[network.points.ids.index("N2"), :2].tolist() == [50, 50]


def test_ends_named_as_on_a_traverse():
    rows = [{"station": "A", "backsight": "B", "foresight": "C", "angle": 9}, {"stations": "A; x; D", "dh": 1}]
    assert described(network_of([A, B], rows)) == ["angle B – A – C", "dh A – D"]


def test_exclude_and_hold_name_kinds():
    network = network_of([A], [{**SIGHT, "azimuth": 9, "direction": 1, "exclude": "direction", "hold": "azimuth"}])
    assert described(network) == ["azimuth A – B", "distance A – B"]
    assert network.observations.held.tolist() == [True, False]


def test_zero_sigma_is_empty():
    values = network_of([A], [{**SIGHT, "sd_dist": 0}]).observations
    assert np.isnan(values.sd[0])
    assert not values.held[0]


@pytest.mark.parametrize(
    ("points", "row", "message"),
    [
        ([{"e": 1, "n": 1}], SIGHT, "no field holds the point names"),
        ([{"id": "A", "x": 1, "y": 2}], SIGHT, "Rename them to e and n"),
        ([{"id": "A", "Rechts": 1, "Hoch": 2}], SIGHT, "no point has coordinates.*Rechts"),
        ([A, {**A, "e": 1}], SIGHT, r"row 2 \(A\): row 1 gives this point another position"),
        ([{**A, "control": "enh"}], SIGHT, "has no height"),
        ([{**A, "id": "B\ufffd"}], SIGHT, "row 1.*UTF-8"),
        ([A], {"station": "A", "distance": 1}, "row 1.*target is missing"),
        ([A], {**SIGHT, "distance": "1o0"}, r"row 1 \(A – B\).*1o0.*not a number"),
        ([A], {**SIGHT, "sd_dist": -1}, "row 1.*negative"),
        ([A], {**SIGHT, "target": "A"}, "row 1.*same point"),
        ([A], {**SIGHT, "sd": 2}, "slope distance or a standard deviation"),
        ([A], {**SIGHT, "shape": [(0, 0), (5, 5), (9, 0)]}, "ambiguous"),
        ([A], {**SIGHT, "az_start": 10}, "az_start applies only to a traverse"),
        ([A], {**ANGLE, "side": "right"}, "“side” applies only"),
        ([A], {"angles": "90"}, "needs every name"),
        ([A], {**ANGLE, "backsight": None}, "no backsight"),
        ([A], {"kind": "dh", "observed": 1, "residual": 1}, "result of an adjustment"),
    ],
)
def test_refusals(points, row, message):
    with pytest.raises(InputError, match=message):
        network_of(points, [row])


@pytest.mark.parametrize(
    ("points", "row", "message"),
    [
        ([A], {**SIGHT, "sigma": 1}, "not read.*sigma"),
        ([A], {**SIGHT, "Azimuth back": 1}, "not read.*Azimuth"),
        ([A], {**SIGHT, "height_dif": 1}, "not read.*height_dif"),
        ([A], {**SIGHT, "target": 1.1}, "Load it as text"),
        ([A], {**SIGHT, "station": "a"}, "A / a"),
        ([A], {**SIGHT, "station": "\u0410"}, "alphabet"),
        ([A, B], {"distance": 100, "shape": [(0, 0), (100, 0.3)]}, "very close to B"),
        ([{**A, "sd_e": 2, "ell_a": 2}], SIGHT, "count twice"),
    ],
)
def test_warnings(points, row, message):
    log = Log()
    network_of(points, [row], log=log)
    assert re.search(message, " ".join(log.warnings))


def test_ukrainian_and_russian_words():
    points = [
        {"Назва": "A", "Схід": 0, "Північ": 0, "Вихідний": "Так"},
        {"Назва": "7", "Схід": 9, "Північ": 0, "Вихідний": "ні"},
    ]
    rows = [{"Станции": "A; 7.0; C", "Углы": "80", "Расстояния": "9;9", "Сторона": "правые", "Исключить": "нет"}]
    network = network_of(points, rows)
    assert network.points.control[:2, 0].tolist() == [True, False]
    assert described(network)[0] == "angle C – 7 – A"


def test_other_attributes_do_not_pass_for_fields():
    points = [{"name": "A", "POINT_X": 5, "POINT_Y": 6, "shape": [(1, 2)]}]
    row = {"from": "A", "from_m": 0, "to": "B", "to_z": 4, "azimuth": 12, "m": 3, "distance": 100, "distance_ft": 328}
    assert network_of(points, [row]).observations.value == pytest.approx([np.radians(12), 100])
    drawn = {"station": "A", "target": "B", "azimuth": 12, "length": 99, "shape": [(1, 2), (20, 90)]}
    assert described(network_of(points, [drawn])) == ["azimuth A – B"]
