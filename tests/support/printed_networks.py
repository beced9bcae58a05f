"""The ten networks of printed/conditions-networks-*.csv, and their independently computed results."""

import numpy as np
import pytest
from surveys import network_of, read_table

from geonet.geonet_plugin.adjustment.adjust import adjust
from geonet.geonet_plugin.network.units import ARCSECOND

SUMMARY = {row["network"]: row for row in read_table("conditions-networks-summary")}


def printed_network(name, rough=True):
    """The network, with its point and observation rows."""
    points, values = (
        [row for row in read_table(f"conditions-networks-{part}") if row["network"] == name]
        for part in ("points", "observations")
    )
    given = [
        {"id": row["point"], "n": row["x_m"], "e": row["y_m"], "control": row["fixed"]}
        for row in points
        if rough or row["fixed"] == "1"
    ]
    fields = {
        "angle": lambda row: {"angle": row["value"], "backsight": row["from"], "sd_angle": row["sigma"]},
        "direction": lambda row: {"direction": row["value"], "sd_dir": row["sigma"]},
        "distance": lambda row: {"distance": row["value"], "sd_dist": 1000 * float(row["sigma"])},
        "fixed_bearing": lambda row: {"azimuth": row["value"], "hold": "azimuth"},
    }
    rows = [{"station": row["at"], "target": row["to"], **fields[row["type"]](row)} for row in values]
    return network_of(given, rows), points, values


def assert_adjusts_as_printed(name, rough, settings):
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
