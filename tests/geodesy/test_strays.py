"""A control coordinate with a digit too many or too few."""

import pytest
from toolbox import RunError, table_layers

CONTROL = {"K1": (500000.0, 5500000.0), "K2": (500000.0, 5500400.0), "K3": (500400.0, 5500000.0)}
SIGHTS = [("K1", "K2", 0.0, 400.0), ("K1", "P", 45.0, 282.843), ("K3", "P", 315.0, 282.843), ("K3", "K1", 270.0, 400.0)]


def said(toolbox, control, sights, name="adjust", output="OUTPUT_POINTS"):
    points = [{"id": name, "e": east, "n": north} for name, (east, north) in control.items()]
    rows = [dict(zip(("station", "target", "direction", "distance"), sight)) for sight in sights]
    try:
        passed = toolbox.run(name, **table_layers(points, rows), **{output: "memory:"}).get("PASSED")
    except RunError:
        passed = False
    return passed, [text.partition(":")[0] for text in toolbox.feedback.warnings if "digit" in text]


@pytest.mark.parametrize("place", [(500000.0, 55004000.0), (5000000.0, 5500400.0), (50000.0, 5500400.0), (5e5, 5.5e9)])
@pytest.mark.parametrize(("name", "output"), [("adjust", "OUTPUT_POINTS"), ("conditions", "OUTPUT_CONDITIONS")])
def test_the_point_is_named_however_large_the_misfit(toolbox, place, name, output):
    passed, named = said(toolbox, {**CONTROL, "K2": place}, SIGHTS, name, output)
    assert (bool(passed), named) == (False, ["K2"])


def test_two_sites_far_apart_and_a_long_measured_line_are_no_mistake(toolbox):
    assert said(toolbox, CONTROL, SIGHTS)[1] == []
    control = {**CONTROL, "L1": (900000.0, 5500000.0), "L2": (900000.0, 5500100.0)}
    assert said(toolbox, control, [*SIGHTS, ("L1", "L2", None, 100.0)])[1] == []
    assert said(toolbox, control, [*SIGHTS, ("K1", "L1", 90.0, 400000.0)])[1] == []
