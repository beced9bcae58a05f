"""Leaving out the values that a fault has spoilt, where the user asks for that."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...network.arrays import Indices
from ...network.findings import Finding
from ...network.model import Network
from ...solver.equations import linearize
from ...solver.statistics import GlobalTest
from .causes import Examination, Fault
from .misnamed import Renaming
from .wording import findings_of

SPOILT = 1.0  # standard deviations by which a fault must change a value, for it to go
KEPT = ("control", "constant", "scale", "azimuth_offset")  # no good sight is given up for these


@dataclass(frozen=True)
class Blunder:
    """Values are given by their `serial`."""

    serial: int
    w: float
    twins: list[int]  # values that the network cannot tell from it
    sigma0_before: float | None
    sigma0_after: float | None
    control: list[int]  # the points whose displacement would explain it as well


@dataclass(frozen=True)
class Rejection:
    """One fault whose values were rejected. A wrong name has no `fault`."""

    fault: Fault | None
    findings: list[Finding]
    blunders: list[Blunder]

    @property
    def is_control(self) -> bool:
        return self.fault is not None and self.fault.causes[0].family.code == "control"


def misnamed_values(renamings: Sequence[Renaming], examination: Examination, given: Network) -> list[Rejection]:
    """`examination` is of the renamed network, whose coordinates show how far the values miss under their own names."""
    values, sd = examination.network.observations, examination.normals.sd
    own = given.observations[np.searchsorted(given.observations.serial, values.serial)]
    own = replace(values, station=own.station, target=own.target)
    w = linearize(own, examination.estimate).misclosure / sd
    return [
        Rejection(
            None,
            [one.finding],
            [
                Blunder(int(values.serial[value]), float(w[value]), [], None, None, [])
                for value in np.flatnonzero(one.values)
            ],
        )
        for one in renamings
    ]


def rejections_of(examination: Examination) -> list[Rejection]:
    trial, found = examination.trial, []
    rest, serial = trial.whole, trial.values.serial
    for fault, findings in zip(examination.faults, findings_of(examination)):
        spoilt, blunders = _spoilt(fault, examination), []
        twins = [int(own) for cause in fault.causes[1:] if cause.family.code not in KEPT for own in cause.values.serial]
        twins = [own for own in dict.fromkeys(twins) if own not in serial[spoilt]]
        control = sorted({cause.point for cause in fault.causes[1:] if cause.family.code == "control"})
        for value in sorted(set(spoilt.tolist()) - set(rest.taken), key=lambda one: -abs(trial.w(rest)[one])):
            w, earlier, rest = float(trial.w(rest)[value]), rest, trial.taking(rest, value)
            before, after = (GlobalTest(own.chi_square, own.dof, trial.confidence).sigma0 for own in (earlier, rest))
            blunders.append(Blunder(int(serial[value]), w, twins, before, after, control))
        if blunders:
            found.append(Rejection(fault, findings, blunders))
    return found


def _spoilt(fault: Fault, examination: Examination) -> Indices:
    trial, cause = examination.trial, fault.causes[0]
    members = trial.members(cause.candidate)
    if cause.family.code in KEPT or cause.family.scope == "held":
        return members[trial.values.is_control[members] & (cause.family.code == "control")]
    change = np.abs(trial.columns(cause.candidate) @ cause.size) / examination.normals.sd
    return members[change[members] >= min(SPOILT, change.max())]
