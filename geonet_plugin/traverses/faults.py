"""The single angle or side that best explains a traverse's misclosures."""

from __future__ import annotations

import cmath
from dataclasses import dataclass
from itertools import accumulate

import numpy as np

from .sheet import Sheet

TIE = 4.0  # in the misfit wᵀN⁻¹w: two standard deviations
EXPLAINED = 0.1  # the share of the misfit that a fault may leave


@dataclass(frozen=True)
class Fault:
    kind: str  # angle, side or scale
    at: int  # the station of an angle, or the first of a side, counted along the sheet
    error: float  # measured minus true: radians, metres, or a share of each distance


def likely_faults(sheet: Sheet) -> list[Fault] | None:
    """The best explanation, then those as good. Empty if no single fault explains; None with too few conditions.

    A wrong angle turns the rest of the traverse about its station, and a wrong side shifts it along itself. Each
    candidate's error is fitted to the raw misclosures w, and the misfit that remains is rᵀN⁻¹r with N = AΣAᵀ.
    """
    if sheet.required is None or sheet.is_fitted or sheet.gap is not None:
        return None
    run = np.array(list(accumulate(sheet.raw_steps, initial=0j)))
    linear, angular = run[-1] - sheet.required, sheet.angular
    # Oriented at its end only, a traverse turns the other way, and on the other side of the station.
    sense, arms = (-1, run[sheet.shared]) if sheet.end and not sheet.start else (1, run[-1] - run[sheet.shared])
    shifts = np.concatenate([1j * sense * arms, np.exp(1j * np.angle(sheet.raw_steps)), [sheet.required]])
    count = len(arms)
    columns = np.array([shifts.real, shifts.imag, np.arange(len(shifts)) < count])[: 2 if angular is None else 3]
    variances = [mean.variance for mean in (*(sheet.angles[at] for at in sheet.shared), *sheet.sides) if mean]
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
    best = misfit.min()
    if best > max(EXPLAINED * (whole @ weight @ whole), TIE):
        return []
    names = [("angle", at) for at in sheet.shared] + [("side", at) for at in range(len(sheet.sides))] + [("scale", 0)]
    return [
        Fault(names[index][0], names[index][1], float(errors[index] + more[index]))
        for index in np.argsort(misfit, kind="stable")
        if misfit[index] <= best + TIE * max(1.0, best / 2) and strength[index] > 0
    ]
