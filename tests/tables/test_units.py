"""Numbers, angles and lengths as people write them."""

import math

import pytest
from surveys import network_of

from geonet.geonet_plugin.network.messages import InputError, Log
from geonet.geonet_plugin.network.units import AngleUnit, format_angle
from geonet.geonet_plugin.tables.values import angle_of, guarded, number_of, text_of

DEGREES, PACKED, GON = AngleUnit
DMS = 12 + 55 / 60 + 51.7 / 3600


@pytest.mark.parametrize(
    ("cell", "unit", "degrees"),
    [
        ("12°55′51.7″", GON, DMS),
        ("12°55'51,7\"", DEGREES, DMS),
        ("12-55-51.7", PACKED, DMS),
        ("12 55 51.7", DEGREES, DMS),
        ("-0-30-00", DEGREES, -0.5),
        (12.55517, PACKED, DMS),
        (12.3, PACKED, 12.5),
        ("-0.3000", PACKED, -0.5),
        (50, GON, 45),
        ("50 gon", DEGREES, 45),
    ],
)
def test_angles(cell, unit, degrees):
    assert math.degrees(angle_of(cell, unit)) == pytest.approx(degrees, abs=1e-10)


@pytest.mark.parametrize(
    ("cell", "unit", "reason"),
    [
        (12.75, PACKED, "minutes or seconds pass 60"),
        ("12-61-00", DEGREES, "minutes or seconds pass 60"),
        ("12-55", DEGREES, "not a number"),
        (1255517, GON, "more than two full circles"),
    ],
)
def test_impossible_angles(cell, unit, reason):
    with pytest.raises(ValueError, match=reason):
        angle_of(cell, unit)


@pytest.mark.parametrize("cell", ["nan", "inf", "1_000", "1,000.5", "12 m", True, 1e300])
def test_not_numbers(cell):
    with pytest.raises(ValueError, match="too large" if cell == 1e300 else "not a number"):
        number_of(cell)


def test_rounding_carries_into_minutes():
    assert format_angle(math.radians(10 + 59 / 60 + 59.97 / 3600)) == "11°00′00.0″"


def test_one_name_in_any_spelling():
    assert {text_of(cell) for cell in (7, 7.0, " 7 ", "7\0", "\ufeff7")} == {"7"}
    assert text_of("Be\u0301") == "Bé"
    assert text_of(guarded("=1+1")) == "=1+1"


def distances(*cells):
    rows = [{"station": "A", "target": "B", "distance": cell} for cell in cells]
    return network_of([], rows).observations.value.tolist()


def test_a_comma_is_decimal_unless_it_may_separate_thousands():
    assert distances("1,234", "567,89") == [1.234, 567.89]
    for cells in (("1,234", "567.89"), ("1.234", "567,89")):
        with pytest.raises(InputError, match=r"row 1 .*thousands"):
            distances(*cells)


def test_row_units_win_over_the_parameters():
    sight = {"station": "A", "target": "B", "azimuth": 100, "distance": 3937}
    rows = [sight, {**sight, "ang_unit": "deg", "len_unit": "usft"}]
    values = network_of([], rows, angle_unit=GON, length_unit=0.3048).observations.value
    assert values == pytest.approx([math.pi / 2, 1199.9976, math.radians(100), 1200], abs=1e-9)


def test_a_height_keeps_its_unit_when_the_layer_is_reprojected():
    points = [{"id": "A", "shape": [(10, 20)], "h": 3937, "len_unit": "usft"}]
    network = network_of(points, [{"station": "A", "target": "B", "dh": 1}], crs_unit=1.0)
    assert network.points.position[0] == pytest.approx([10, 20, 1200])


@pytest.mark.parametrize(
    ("angles", "hint"),
    [
        ([10 + 0.0503 * step + 0.0101 for step in range(11)], "packed"),
        ([12.5, 387.25], "gon"),
        ([10 + 0.0873 * step for step in range(11)], None),
        ([10.0 * step for step in range(20)], None),
    ],
)
def test_angles_in_another_unit_draw_a_warning(angles, hint):
    log = Log()
    network_of([], [{"station": "A", "target": "B", "direction": angle} for angle in angles], log=log)
    assert [hint in text for text in log.warnings] == ([True] if hint else [])


@pytest.mark.parametrize(
    "text",
    [
        "12º55´51.7´´",
        "12° 55’ 51,7”",
        "12°55′51″.7",
        "12d55m51.7s",
        "12:55:51.7",
        "12–55–51.7",
        "12.55.51.7",
        "12*55'51.7\"",
        "12 град 55 хв 51,7 сек",
        "12°55.86166666667′",
        "12 55,86166666667",
    ],
)
def test_spellings_of_degrees_minutes_and_seconds(text):
    assert math.degrees(angle_of(text, GON)) == pytest.approx(DMS, abs=1e-10)


def azimuth(**fields):
    return math.degrees(network_of([], [{"station": "A", "target": "B", **fields}]).observations.value[0])


@pytest.mark.parametrize(
    ("text", "degrees"),
    [
        ("N60-30-00E", 60.5),
        ("S 60°30′00″ E", 119.5),
        ("s60.5w", 240.5),
        ("NW 60 30 00", 299.5),
        ("ПнСх: 60°30′", 60.5),
        ("Пд.Зх. 60°30′", 240.5),
        ("60°30′ ЮВ", 119.5),
        ("СЗ:60-30-00", 299.5),
    ],
)
def test_quadrant_bearings(text, degrees):
    assert azimuth(bearing=text) == pytest.approx(degrees)


def test_a_quadrant_in_a_column_of_its_own():
    assert azimuth(quadrant="SW", bearing="60-30-00") == pytest.approx(240.5)
    for fields, reason in (
        ({"bearing": "N 95 E"}, "field bearing .*between 0 and 90°"),
        ({"direction": "N 60 E"}, "field direction .*not a number"),
        ({"quadrant": "", "bearing": 60}, "field bearing .*names no quadrant"),
    ):
        with pytest.raises(InputError, match=f"row 1 .*{reason}"):
            azimuth(**fields)


def test_thousands_separators_that_can_be_nothing_else():
    assert distances("1 234,5", "1.234,5", "2\u00a0000") == [1234.5, 1234.5, 2000]
    assert distances("1,234.5", "100.125") == [1234.5, 100.125]


def test_names_that_stay_apart():
    assert [text_of(cell) for cell in ("7.0", "7,00", "007", "1.10", "07.0")] == ["7", "7", "007", "1.10", "07.0"]


def test_headers_state_the_units():
    row = {"from": "A", "to": "B", "Dist (US ft)": 3937, "SD dist (m)": 0.002, "Az, gon": 100, "sd_az [cc]": 10}
    network = network_of([], [row], crs_unit=1.0)
    assert network.observations.value == pytest.approx([math.pi / 2, 1200])
    assert network.observations.sd == pytest.approx([math.radians(3.24 / 3600), 0.002])


def test_feet_in_a_header_are_the_chosen_feet():
    points = [{"id": "A", "E (ft)": 3937, "N (ft)": 0}]
    network = network_of(points, [{"from": "A", "to": "B", "Dist (ft)": 3937}], length_unit=1200 / 3937)
    assert (network.points.position[0, 0], network.observations.value[0]) == pytest.approx((1200, 1200), abs=1e-9)
