"""The ten networks of the conditions note, whose results were computed independently."""

import numpy as np
import pytest
from surveys import printed_network, read_table

from geonet.geonet_plugin.adjustment.adjust import adjust
from geonet.geonet_plugin.adjustment.settings import Scale, Settings
from geonet.geonet_plugin.network.units import ARCSECOND

SUMMARY = {row["network"]: row for row in read_table("conditions-networks-summary")}


def check(name, rough, settings):
    network, points, values = printed_network(name, rough)

    result = adjust(network, settings)

    assert result.test.dof == int(SUMMARY[name]["r"])
    assert result.test.chi_square == pytest.approx(float(SUMMARY[name]["vPv"]), rel=1e-3)
    for row in (row for row in points if row["fixed"] == "0"):
        point = network.points.ids.index(row["point"])
        assert result.position[point, :2] == pytest.approx(
            [float(row["adjusted_y_m"]), float(row["adjusted_x_m"])], abs=1e-4
        )
        # The table prints sigmas to 0.01 mm.
        assert result.precision.sd[point, :2] == pytest.approx(
            [float(row["sigma_y_m"]), float(row["sigma_x_m"])], rel=1e-3, abs=6e-6
        )
    printed = np.array([float(row["correction"]) for row in values])
    linear = np.array([row["type"] == "distance" for row in values])
    assert result.residuals[linear] == pytest.approx(printed[linear], abs=1e-4)
    assert result.residuals[~linear] / ARCSECOND == pytest.approx(printed[~linear], abs=0.01)


@pytest.mark.parametrize("name", SUMMARY)
def test_coordinates_sigmas_and_corrections(name):
    check(name, True, Settings(scale=Scale.A_PRIORI))


@pytest.mark.parametrize("name", [name for name in SUMMARY if not name.startswith("trilat")])
def test_the_same_without_rough_positions(name):
    check(name, False, Settings(scale=Scale.A_PRIORI))
