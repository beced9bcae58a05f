"""The ten networks of the conditions note, whose results were computed independently."""

import pytest
from printed_networks import SUMMARY, assert_adjusts_as_printed

from geonet.geonet_plugin.adjustment.settings import Scale, Settings


@pytest.mark.parametrize("name", SUMMARY)
def test_coordinates_sigmas_and_corrections(name):
    assert_adjusts_as_printed(name, True, Settings(scale=Scale.A_PRIORI))


@pytest.mark.parametrize("name", [name for name in SUMMARY if not name.startswith("trilat")])
def test_the_same_without_rough_positions(name):
    assert_adjusts_as_printed(name, False, Settings(scale=Scale.A_PRIORI))
