"""Numbers, angles and lengths as people write them."""

import math

import pytest
from surveys import network_of

from geonet.geonet_plugin.network.cells import angle_of, guarded, number_of, text_of
from geonet.geonet_plugin.network.messages import InputError, Log
from geonet.geonet_plugin.network.units import AngleUnit, format_angle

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


@pytest.mark.parametrize(("cell", "unit"), [(12.75, PACKED), ("12-61-00", DEGREES), ("12-55", DEGREES), (1255517, GON)])
def test_impossible_angles(cell, unit):
    with pytest.raises(ValueError, match="it"):
        angle_of(cell, unit)


@pytest.mark.parametrize("cell", ["nan", "inf", "1_000", "1,000.5", "12 m", True, 1e300])
def test_not_numbers(cell):
    with pytest.raises(ValueError, match="it is"):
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
