"""Recognising the ordinary slips under which the data would fit far better. None is ever applied."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ..network.arrays import Flags, Floats, groups, ordered_key, wrap
from ..network.kinds import ANGULAR, HORIZONTAL_ANGLES, LENGTHS, POSITIONS, Kind
from ..network.messages import InputError, Log, NetworkError, tr
from ..network.model import NONE, E, H, N, Network, Observations
from ..network.units import DEGREE, FOOT, GON, US_FOOT, AngleUnit, angle_from_number
from ..solver.cholesky import NotPositiveError
from ..solver.equations import Estimate, linearize
from ..solver.screening import screened
from ..solver.solving import solve
from ..solver.start.estimates import computed_start, oriented
from ..solver.weights import standard_deviations
from .robust import robust_fit

WORTH_ASKING = 10.0  # sigma0
BETTER = 10.0  # a slip must improve sigma0 this many times
FITS = 30.0  # standard deviations; a sigma0 or misclosure that optimistic sigmas or missing reductions can explain
MOST_ROWS = 10


def diagnose(network: Network, sigma0: float | None, log: Log) -> list[str]:
    """Suggestions for a network that adjusts with this sigma0, or not at all (infinity)."""
    if sigma0 is None or sigma0 < WORTH_ASKING:
        return []
    return _of_the_whole(network, sigma0, log.muted()) or _of_single_rows(network, log.muted())


def _of_the_whole(network: Network, sigma0: float, log: Log) -> list[str]:
    strain, found = _strain(network, log), []
    for text, changed in _hypotheses(network):
        # Starting coordinates are far cheaper than an adjustment, and already show a hopeless guess.
        if _strain(changed, log) < strain / 2:
            with suppress(NetworkError, InputError):
                solution = solve(changed, log)
                if solution.dof:
                    found.append((math.sqrt(solution.chi_square / solution.dof), text))
    best = min((fit for fit, _ in found), default=math.inf)
    if not best < min(sigma0 / BETTER, FITS):
        return []
    texts = dict.fromkeys(text for fit, text in found if fit < 1.5 * best + 0.1)
    return [
        tr("The data fit far better (sigma0 {sigma0:.2f}) if {slips}", sigma0=best, slips=tr(" Or if ").join(texts))
    ]


def _strain(network: Network, log: Log) -> float:
    try:
        network = screened(network)
        position = computed_start(network, log).positions[0]
        misclosure = linearize(network.observations, oriented(network, position)).misclosure
    except (NetworkError, InputError):
        return math.inf
    return float(np.log1p((misclosure / standard_deviations(network) / FITS) ** 2).sum())


def _hypotheses(network: Network) -> Iterator[tuple[str, Network]]:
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
                tr("the angles are in {unit}: set the unit of angles to that.", unit=unit.label),
                with_values(angular, reread + values.reduction),
            )
    if turned.any():
        text = tr(
            "the angles were measured the other way round (right for left, or anticlockwise): set “side”, "
            "or swap backsight and target."
        )
        yield text, with_values(turned, -values.value % (2 * np.pi))
    if network.observed()[:, E].any():
        swapped = replace(
            points, position=points.position[:, [N, E, H]], drawn=points.drawn[:, ::-1], sd=points.sd[:, [N, E, H]]
        )
        kind = np.select([values.are(Kind.OBS_E), values.are(Kind.OBS_N)], [Kind.OBS_N, Kind.OBS_E], values.kind)
        yield (
            tr("east and north of the points are swapped: exchange them."),
            replace(network, points=swapped, observations=replace(values, kind=kind)),
        )
    for linear in (values.are(*LENGTHS), ~angular & ~values.are(*POSITIONS)):
        for foot in (FOOT, US_FOOT) if linear.any() else ():
            yield tr("the measured lengths are in feet: set their unit."), with_values(linear, values.value * foot)
            text = tr(
                "the measured lengths are in metres but were read as feet, or the coordinates are in feet: "
                "set the units."
            )
            yield text, with_values(linear, values.value / foot)
        if not values.are(Kind.DH).any():
            break


def _as_written(radians: Floats, unit: AngleUnit) -> list[float]:
    if unit != AngleUnit.PACKED:
        return np.round(radians / (GON if unit == AngleUnit.GON else DEGREE), 9).tolist()
    seconds = np.round(np.abs(radians) / DEGREE * 3600, 5)
    return (np.sign(radians) * (seconds // 3600 + seconds % 3600 // 60 / 100 + seconds % 60 / 10_000)).tolist()


def _of_single_rows(network: Network, log: Log) -> list[str]:
    try:
        normals = robust_fit(network, log)
    except (NetworkError, InputError, NotPositiveError):
        return []
    network, misclosure = normals.problem.network, normals.equations.misclosure
    values = network.observations
    wrong = np.flatnonzero(np.abs(misclosure) > 10 * FITS * normals.sd)
    found: list[str] = []
    # In a set of two directions only the angle between them can be wrong.
    for pair in (own for own in groups(values.setup) if len(own) == 2 and values.setup[own[0]] != NONE):
        if abs(wrap(misclosure[pair[0]] - misclosure[pair[1]] + np.pi)) < FITS * normals.sd[pair].max():
            text = tr(
                "The {first} or the {second} is off by half a circle, as a reading in face two is: add or subtract "
                "180°.",
                first=network.describe(pair[0]),
                second=network.describe(pair[1]),
            )
            found, wrong = [*found, text][:MOST_ROWS], np.setdiff1d(wrong, pair)
    for own in groups(ordered_key(values.row[wrong], values.target[wrong]))[:MOST_ROWS]:
        value = wrong[own[0]]
        reversed_ = [
            v
            for v in wrong[own]
            if values.kind[v] in HORIZONTAL_ANGLES and abs(wrap(misclosure[v] + np.pi)) < FITS * normals.sd[v]
        ]
        if len(reversed_) == len(own):
            text = tr(
                "The {value} is off by half a circle, as a reading in face two is: add or subtract 180°.",
                value=network.describe(value),
            )
        else:
            sight = np.flatnonzero(
                (values.row == values.row[value])
                & (values.station == values.station[value])
                & (values.target == values.target[value])
            )
            text = _other_target(network, values[sight], normals.sd[sight], normals.estimate, value)
        found += [text] * bool(text)
    return found


def _other_target(network: Network, sight: Observations, sd: Floats, estimate: Estimate, value: int) -> str:
    """A point that every value of the sight fits."""
    if sight.target[0] == NONE or (sight.mark != NONE).any():
        return ""
    others = np.setdiff1d(np.flatnonzero(~np.isnan(estimate.position).all(axis=1)), [sight.station[0], sight.target[0]])
    trial = replace(sight[np.tile(np.arange(len(sight)), len(others))], target=np.repeat(others, len(sight)))
    misses = np.abs(linearize(trial, estimate).misclosure).reshape(len(others), len(sight)) / sd
    fitting = others[np.nan_to_num(misses, nan=np.inf).max(axis=1) < FITS / 3]
    if len(fitting) != 1:
        return ""
    return tr(
        "The {value} fits point {other}, not {named}: the target's name may be wrong.",
        value=network.describe(value),
        other=network.points.ids[fitting[0]],
        named=network.points.ids[sight.target[0]],
    )
