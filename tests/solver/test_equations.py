"""Observation equations against hand values and finite differences."""

import numpy as np
import pytest

from geonet.geonet_plugin.network.arrays import wrap
from geonet.geonet_plugin.network.kinds import POSITIONS, Kind
from geonet.geonet_plugin.network.model import NONE, Observations
from geonet.geonet_plugin.solver.equations import Estimate, linearize

CASES = [(kind, {}) for kind in Kind] + [
    (Kind.DIRECTION, {"mark": 1}),
    (Kind.AZIMUTH, {"mark": 1}),
    (Kind.ANGLE, {"mark": 1}),
    (Kind.ANGLE, {"back_mark": 2}),
    (Kind.ANGLE, {"mark": 1, "back_mark": 2}),
    (Kind.ZENITH, {"value": 4.7}),
]


@pytest.mark.parametrize(("kind", "extra"), CASES)
def test_every_partial_derivative_matches_finite_differences(kind, extra):
    random = np.random.default_rng(int(kind))
    ends = np.array([random.permutation(6)[:3] for _ in range(30)])
    fields = {"value": 1.0, "hi": 1.6, "ht": 0.3, "setup": 0 if kind == Kind.DIRECTION else NONE, **extra}
    values = Observations.of(
        kind, ends[:, 0], target=NONE if kind in POSITIONS else ends[:, 1], backsight=ends[:, 2], **fields
    )
    estimate = Estimate.of(random.uniform(-300, 300, (6, 3)), random.uniform(0, 6, 3))
    step = 1e-4

    jacobian = linearize(values, estimate).jacobian.toarray()

    assert jacobian.any()
    for slot, move in enumerate(step * np.eye(len(estimate.slots))):
        ahead, behind = (linearize(values, Estimate(estimate.slots + sign * move, 6)).computed for sign in (1, -1))
        assert jacobian[:, slot] == pytest.approx(wrap(ahead - behind) / (2 * step), rel=1e-6, abs=1e-9)


@pytest.mark.parametrize(
    ("kind", "expected"),
    [
        (Kind.AZIMUTH, np.radians(143.130102354)),
        (Kind.DIRECTION, np.radians(143.130102354 - 90)),
        (Kind.ANGLE, np.radians(143.130102354 + 90)),
        (Kind.DISTANCE, 5),
        (Kind.SLOPE_DIST, 13),
        (Kind.ZENITH, np.radians(22.619864948)),
        (Kind.DH, 11),
        (Kind.VEC_N, -4),
    ],
)
def test_values_of_a_three_four_five_triangle(kind, expected):
    # The target lies 3 east, 4 south and 11 up; the backsight due west; the circle's zero points east.
    estimate = Estimate.of(np.array([[0, 0, 0], [3, -4, 11], [-7, 0, 0.0]]), np.array([np.pi / 2]))
    values = Observations.of(kind, [0], target=1, backsight=2, setup=0, value=1.0, hi=1.5, ht=2.5)

    assert linearize(values, estimate).computed == pytest.approx([expected], abs=1e-9)


def test_a_misclosure_across_north_is_small():
    estimate = Estimate.of(np.array([[0, 0, 0], [0.001, 1000, 0]]), np.zeros(0))
    values = Observations.of(Kind.AZIMUTH, [0], target=1, value=2 * np.pi - 1e-6)

    assert linearize(values, estimate).misclosure == pytest.approx([2e-6], abs=1e-12)
