"""Recognising the ordinary slips under which the data would fit far better. None is ever applied."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..network.arrays import Flags, Floats
from ..network.findings import Finding
from ..network.kinds import ANGULAR, LENGTHS, POSITIONS, Kind
from ..network.messages import InputError, Log, NetworkError, tr
from ..network.model import E, H, N, Network
from ..network.units import DEGREE, FOOT, GON, US_FOOT, AngleUnit, angle_from_number
from ..solver.equations import linearize
from ..solver.screening import screened
from ..solver.solving import solve
from ..solver.start.estimates import computed_start, oriented
from ..solver.weights import standard_deviations
from .settings import Settings

WORTH_ASKING = 10.0  # sigma0
BETTER = 10.0  # a slip must improve sigma0 this many times
FITS = 30.0  # standard deviations; a sigma0 or misclosure that optimistic sigmas or missing reductions can explain
MOST_ROWS = 10
MOST_SOLVED = 3
# The codes of the explanations that are not linear.
SLIPS = ("target_name", "face", "angle_unit", "length_unit", "mirror")


def diagnose(network: Network, sigma0: float | None, log: Log) -> list[str]:
    """Suggestions for a network that adjusts with this sigma0, or not at all (infinity)."""
    from .diagnosis import search  # which needs this module

    if sigma0 is None or sigma0 < WORTH_ASKING:
        return []
    findings = search.ranked(search.diagnose(network.numbered(), None, Settings(), log).findings)
    return [finding for finding in findings if finding.code in SLIPS]


def slips_of_the_whole(network: Network, sigma0: float, log: Log) -> tuple[list[Finding], float]:
    """Those under which the data fit far better, and the vᵀPv that the best leaves."""
    strain, hypotheses = _strain(network, log), list(_hypotheses(network))
    # Starting coordinates are far cheaper than an adjustment, and already show a hopeless guess.
    tried = sorted(((_strain(changed, log), slip, changed) for slip, changed in hypotheses), key=lambda one: one[0])
    found = []
    for own, slip, changed in tried[:MOST_SOLVED]:
        if own < strain / 2:
            with suppress(NetworkError, InputError):
                solution = solve(changed, log)
                if solution.dof:
                    found.append((math.sqrt(solution.chi_square / solution.dof), solution.chi_square, slip))
    best, chi_square, _ = min(found, default=(math.inf, math.inf, None))
    if not best < min(sigma0 / BETTER, FITS):
        return [], math.inf
    fitting = {slip for fit, _, slip in found if fit < 1.5 * best + 0.1}
    slips = dict.fromkeys(slip for slip, _ in hypotheses if slip in fitting)
    return [
        Finding(
            slip.code,
            "error",
            tr("The data fit far better (σ₀ {sigma0:.2f}) if {slip}.", sigma0=best, slip=slip.text),
            slip.remedy,
            rank=1,
        )
        for slip in slips
    ], chi_square


class _Slip(NamedTuple):
    code: str
    text: str
    remedy: str


def _strain(network: Network, log: Log) -> float:
    try:
        network = screened(network)
        position = computed_start(network, log).positions[0]
        misclosure = linearize(network.observations, oriented(network, position)).misclosure
    except (NetworkError, InputError):
        return math.inf
    return float(np.log1p((misclosure / standard_deviations(network) / FITS) ** 2).sum())


def _hypotheses(network: Network) -> Iterator[tuple[_Slip, Network]]:
    values, points = network.observations, network.points

    def with_values(which: Flags, new: Floats) -> Network:
        return replace(network, observations=replace(values, value=np.where(which, new, values.value)))

    angular, turned = values.are(*ANGULAR), values.are(Kind.ANGLE, Kind.DIRECTION)
    for unit in (unit for unit in AngleUnit if unit != network.units.angle and angular.any()):
        with suppress(ValueError):
            reread = values.value.copy()
            reread[angular] = [
                angle_from_number(number, unit)
                for number in _as_written(values.value[angular] - values.reduction[angular], network.units.angle)
            ]
            yield (
                _Slip(
                    "angle_unit", tr("the angles are in {unit}", unit=unit.label), tr("Set the unit of angles to that.")
                ),
                with_values(angular, reread + values.reduction),
            )
    if turned.any():
        text = tr("the angles were measured the other way round (right for left, or anticlockwise)")
        yield (
            _Slip("mirror", text, tr("Set “side”, or swap backsight and target.")),
            with_values(turned, -values.value % (2 * np.pi)),
        )
    if network.observed()[:, E].any():
        swapped = replace(
            points, position=points.position[:, [N, E, H]], drawn=points.drawn[:, ::-1], sd=points.sd[:, [N, E, H]]
        )
        kind = np.select([values.are(Kind.OBS_E), values.are(Kind.OBS_N)], [Kind.OBS_N, Kind.OBS_E], values.kind)
        yield (
            _Slip("mirror", tr("east and north of the points are swapped"), tr("Exchange them.")),
            replace(network, points=swapped, observations=replace(values, kind=kind)),
        )
    if values.are(Kind.DH).any():
        remedy = tr("A height difference is the target's height less the station's.")
        slip = _Slip("mirror", tr("the height differences have the wrong sign"), remedy)
        yield slip, with_values(values.are(Kind.DH), -values.value)
    for linear in (values.are(*LENGTHS), ~angular & ~values.are(*POSITIONS)):
        for foot in (FOOT, US_FOOT) if linear.any() else ():
            remedy = tr("Set the unit of the lengths.")
            yield (
                _Slip("length_unit", tr("the measured lengths are in feet"), remedy),
                with_values(linear, values.value * foot),
            )
            text = tr("the measured lengths are in metres but were read as feet, or the coordinates are in feet")
            yield _Slip("length_unit", text, remedy), with_values(linear, values.value / foot)
        if not values.are(Kind.DH).any():
            break


def _as_written(radians: Floats, unit: AngleUnit) -> list[float]:
    if unit != AngleUnit.PACKED:
        return np.round(radians / (GON if unit == AngleUnit.GON else DEGREE), 9).tolist()
    seconds = np.round(np.abs(radians) / DEGREE * 3600, 5)
    return (np.sign(radians) * (seconds // 3600 + seconds % 3600 // 60 / 100 + seconds % 60 / 10_000)).tolist()
