"""The single angle or side that best explains a traverse's misclosures."""

from __future__ import annotations

import cmath
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from ..network.arrays import Floats
from .means import Orientation
from .sheet import Sheet

TIE = 4.0  # in the misfit wᵀN⁻¹w: two standard deviations
EXPLAINED = 0.1  # the share of the misfit that a fault may leave


@dataclass(frozen=True)
class Fault:
    kind: str  # angle, side or scale
    at: int  # the station of an angle, or the first of a side, counted along the whole route
    error: float  # measured minus true: radians, metres, or a share of each distance


class Explanations(NamedTuple):
    faults: list[Fault] | None  # the best, then those as good. Empty if none explains; None with too few conditions
    control: list[int]  # the end points at which wrong coordinates would fit as well, or better


def likely_faults(sheet: Sheet, control: Mapping[int, complex], cleared: Collection[int]) -> Explanations:
    """`cleared` is the control that other traverses have confirmed.

    A wrong angle turns the rest of the traverse about its station, and a wrong side shifts it along itself. Each
    candidate's error is fitted to the raw misclosures w, and the misfit that remains is rᵀN⁻¹r with N = AΣAᵀ.
    """
    ends = [sheet.stations[at] for at in (0, -1) if sheet.required and sheet.stations[at] not in cleared]
    if sheet.required is None or sheet.is_fitted or sheet.gap is not None:
        return Explanations(None, ends)
    run = np.array(list(accumulate(sheet.raw_steps, initial=0j)))
    # A leg's angular misclosure has been shared out along its whole route.
    linear, angular = run[-1] - sheet.required, sheet.angular if sheet.whole is sheet else None
    # Oriented at its end only, a traverse turns the other way, and on the other side of the station.
    sense, arms = (-1, run[sheet.shared]) if sheet.end and not sheet.start else (1, run[-1] - run[sheet.shared])
    angles = {at: sheet.angles[at] for at in sheet.shared}
    # A ring's connecting angle is in no angular misclosure, and turns each leg as a whole.
    if sheet.whole is not sheet and sheet.whole.is_ring and (start := sheet.whole.start):
        arms, angles = np.append(run[-1], arms), {-sheet.offset: start.angle or start.azimuth, **angles}
    shifts = np.concatenate([1j * sense * arms, np.exp(1j * np.angle(sheet.raw_steps)), [sheet.required]])
    count = len(arms)
    columns = np.array([shifts.real, shifts.imag, np.arange(len(shifts)) < count])[: 2 if angular is None else 3]
    variances = [mean.variance for mean in (*angles.values(), *sheet.sides) if mean]
    weight = np.linalg.pinv((columns * [*variances, 0.0]) @ columns.T, 1e-14, hermitian=True)

    # An angle may be wrong by degrees, so it is first turned back exactly.
    errors, left = np.zeros(len(shifts)), np.full(len(shifts), linear)
    errors[:count] = (
        [sense * (cmath.phase(arm) - cmath.phase(arm - linear)) for arm in arms] if angular is None else angular
    )
    errors = np.angle(np.exp(1j * errors))
    left[:count] += arms * (np.exp(-1j * sense * errors[:count]) - 1)
    rest = np.array([left.real, left.imag, (angular or 0.0) - errors])[: len(columns)]
    strength = np.einsum("ij,ik,kj->j", columns, weight, columns)
    more = np.einsum("ij,ik,kj->j", columns, weight, rest) / np.where(strength > 0, strength, np.inf)
    rest -= columns * more
    misfit = np.einsum("ij,ik,kj->j", rest, weight, rest)

    whole = np.array([linear.real, linear.imag, angular or 0.0])[: len(columns)]
    # Two coordinates can take up any linear misclosure, so only an angular one can speak against them.
    moved = {end: 0.0 if angular is None else _misfit_of_moved(sheet, control, end, whole, weight) for end in ends}
    best, enough = misfit.min(), max(EXPLAINED * (whole @ weight @ whole), TIE)
    least = min([best, *moved.values()])
    if least > enough:
        return Explanations([], [])
    tie = least + TIE * max(1.0, least / 2)
    # Control fits more easily, with two unknowns, and the weights may be too hopeful: so a value is not let off.
    names = [("angle", at) for at in angles] + [("side", at) for at in range(len(sheet.sides))] + [("scale", 0)]
    faults = [
        Fault(names[index][0], sheet.offset + names[index][1], float(errors[index] + more[index]))
        for index in np.argsort(misfit, kind="stable")
        if best <= enough and misfit[index] <= best + TIE * max(1.0, best / 2) and strength[index] > 0
    ]
    return Explanations(faults, [end for end in ends if moved[end] <= tie])


def _misfit_of_moved(sheet: Sheet, control: Mapping[int, complex], point: int, raw: Floats, weight: Floats) -> float:
    """What wrong coordinates of one end leave of the raw misclosures: with its mark as wrong as itself, or alone."""
    first, last = sheet.stations[0], sheet.stations[-1]

    def turn(end: Orientation | None, station: int, shift: complex) -> float:
        if end is None or end.azimuth.values:
            return 0.0
        return (shift * ((end.mark == point) - (station == point)) / (control[end.mark] - control[station])).imag

    def alone(shift: complex) -> list[float]:
        start, end = turn(sheet.start, first, shift), turn(sheet.end, last, shift)
        linear = (shift if point == first else -shift) + 1j * start * (sheet.required or 0j)
        return [linear.real, linear.imag, start - end]

    misfits = []
    for columns in (np.eye(3)[:, :2], np.array([alone(1), alone(1j)]).T):
        rest = raw - columns @ np.linalg.pinv(columns.T @ weight @ columns) @ columns.T @ weight @ raw
        misfits.append(float(rest @ weight @ rest))
    return min(misfits)
