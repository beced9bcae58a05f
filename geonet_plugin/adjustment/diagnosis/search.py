"""The whole diagnosis: the linear explanations from a few starts, and the slips that no linear one can stand for."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Callable, Optional

import numpy as np

from ...network.arrays import Floats
from ...network.findings import Finding
from ...network.kinds import LENGTHS, VECTORS
from ...network.messages import InputError, Log, NetworkError
from ...network.model import H, Network
from ...network.occupations import occupations
from ...solver.cholesky import NotPositiveError
from ...solver.equations import linearize
from ...solver.normals import Normals
from ...solver.pruning import determined
from ...solver.screening import screened
from ...solver.solving import solve
from ...solver.start.estimates import computed_start, oriented
from ...solver.weights import standard_deviations
from ..robust import robust_fit
from ..sensitivity import Sensitivity
from ..settings import Settings
from ..slips import FITS, WORTH_ASKING, slips_of_the_whole
from .causes import Examination, examine, normals_at
from .explanations import CONTROL_PLAN
from .misnamed import Renaming, plan_control, renamed, swapped_control
from .wording import findings_of

FAILURES = (NetworkError, InputError, NotPositiveError)
Start = Callable[[Network, Log, Optional[Normals]], Normals]
SETUPS_TRIED = 16
PAIRS_TRIED = 12  # control points, among which each pair places the free network


@dataclass(frozen=True)
class Diagnosis:
    examination: Examination | None = None  # None if no coordinates were found that most values agree with
    slips: Sequence[Finding] = ()  # of the whole job, such as its unit. They make any other explanation needless
    renamings: Sequence[Renaming] = ()  # the examination is of the network with these names changed

    @property
    def explained(self) -> Examination | None:
        """The examination, if its faults can be believed."""
        return self.examination if self.examination and self.examination.is_linear and not self.slips else None

    @cached_property
    def findings(self) -> list[list[Finding]]:
        """Those of each fault, the largest first."""
        if self.slips:
            return [list(self.slips)]
        found = [[one.finding] for one in self.renamings]
        if not self.explained:
            return found
        faults = list(zip(self.explained.faults, findings_of(self.explained)))
        moved = [own for fault, own in faults if fault.causes[0].family == CONTROL_PLAN]
        if moved and (swap := swapped_control(self.explained.network, self.explained.estimate.position)):
            found.append([swap, *(moved[0] if len(moved) == 1 else ())])
        return [*found, *(own for _, own in faults if not (own in moved and swap))]


def ranked(findings: Sequence[Sequence[Finding]]) -> list[Finding]:
    return [finding.changed(rank=rank) for rank, own in enumerate(findings, 1) for finding in own]


def diagnose(
    network: Network, adjusted: Sensitivity | None, settings: Settings, log: Log, suggested: Sequence[int] = ()
) -> Diagnosis:
    """`adjusted` is that of the least-squares or the robust solution, if there is one."""
    best, sigma0, log = Diagnosis(), math.inf, log.muted()
    if adjusted is not None:
        sigma0 = float(np.linalg.norm(adjusted.residuals())) / math.sqrt(max(adjusted.dof, 1))
        with suppress(*FAILURES):
            examination = examine(adjusted, settings, suggested)
            best = _or_renamed(
                Diagnosis(examination), examination.network, examination.estimate.position, settings, log
            )
        if best.explained and (sigma0 < WORTH_ASKING or _is_beyond_doubt(best.explained)):
            return best
    starts: list[Start] = [_without_one_setup, _free, _robust]
    if best.explained and _gathers_at_control(best.explained):
        starts.remove(_free)
        best = _from_start(_free, best, network, adjusted, settings, log)
        if best.explained and _is_beyond_doubt(best.explained):
            return best
    # A slip of the whole job competes as one explanation.
    slips, chi_square = slips_of_the_whole(network, sigma0, log)
    if slips and not (_convinces(best) and _cost(best) < chi_square):
        return Diagnosis(best.examination, slips)
    for start in starts:
        if _convinces(best) and (start is _robust or len(best.findings) < 2):
            break
        best = _from_start(start, best, network, adjusted, settings, log)
    return best


def _from_start(
    start: Start, best: Diagnosis, network: Network, adjusted: Sensitivity | None, settings: Settings, log: Log
) -> Diagnosis:
    """The better of the diagnosis so far, and one from other coordinates."""
    with suppress(*FAILURES):
        normals = start(network, log, None if adjusted is None else adjusted.normals)
        best = _or_renamed(best, normals.problem.network, normals.estimate.position, settings, log)
        if not (best.renamings and _convinces(best) and len(best.findings) < 2):
            examination = examine(Sensitivity(normals, settings.meter), settings)
            best = max(best, Diagnosis(examination), key=_merit)
            best = _or_renamed(best, examination.network, examination.estimate.position, settings, log)
    return best


def _or_renamed(best: Diagnosis, network: Network, position: Floats, settings: Settings, log: Log) -> Diagnosis:
    """Apply the names that fit, and compare."""
    if _convinces(best) and not best.findings:
        return best
    with suppress(*FAILURES):
        changed, renamings = renamed(network, position)
        if renamings:
            first = determined(changed, position, log)
            if len(first.sd) == len(changed.observations):
                examination = examine(Sensitivity(normals_at(first, first.estimate), settings.meter), settings)
                return max(best, Diagnosis(examination, (), renamings), key=_merit)
    return best


def _convinces(diagnosis: Diagnosis) -> bool:
    return diagnosis.explained is not None and diagnosis.explained.convinces


def _cost(diagnosis: Diagnosis) -> float:
    """A name that fits is no free parameter, so it costs little."""
    return diagnosis.examination.outcome.cost + len(diagnosis.renamings) if diagnosis.examination else math.inf


def _is_beyond_doubt(examination: Examination) -> bool:
    """With little redundancy anything fits, and a wrong unit can pass for several moved control points."""
    rest, trial = examination.outcome.rest, examination.trial
    wide = sum(trial.family(one).code != "observation" for one in rest.taken)
    # Among three control points, the mirror image of the network is as good as one of them moved.
    if len(plan_control(examination.network)) <= 3 and any(trial.family(one) == CONTROL_PLAN for one in rest.taken):
        return False
    is_plain = rest.dof > 2 * len(rest.taken) + 2 and wide < 2
    return examination.convinces and is_plain and not _gathers_at_control(examination)


def _gathers_at_control(examination: Examination) -> bool:
    """Several wrong sights at one control point may be one wrong coordinate, too far off for the linear equations."""
    trial = examination.trial
    ends = trial.values.plan_ends()[[one for one in examination.outcome.rest.taken if one < trial.count]]
    control = np.intersect1d(ends, plan_control(examination.network))
    return any((ends == point).any(axis=1).sum() > 2 for point in control)


def _merit(diagnosis: Diagnosis) -> tuple[bool, int, float]:
    examination = diagnosis.explained
    return examination is not None, examination.trial.count if examination else 0, -_cost(diagnosis)


def _without_one_setup(network: Network, log: Log, adjusted: Normals | None) -> Normals:
    """Starting coordinates without each set-up in turn. Without the faulty one, the others close."""
    network = screened(network)
    values = network.observations
    standing = occupations(values)
    misfit = _misfits(network, computed_start(network, log).positions[0])
    suspected = np.argsort(-np.bincount(standing + 1, np.nan_to_num(misfit))[1:], kind="stable")[:SETUPS_TRIED]
    starts = []
    for setup in suspected.tolist():
        rest = network.without(standing == setup, "")
        start = computed_start(rest, log)
        if not (np.isnan(start.positions[0]) | start.guessed)[network.observed()].any():
            starts.append((_misfits(rest, start.positions[0]).mean(), start.positions[0]))
    if not starts:
        raise NotPositiveError
    return determined(network, min(starts, key=lambda start: start[0])[1], log)


def _misfits(network: Network, position: Floats) -> Floats:
    """Cauchy's loss of each value."""
    misclosure = linearize(network.observations, oriented(network, position)).misclosure
    return np.log1p((misclosure / standard_deviations(network) / FITS) ** 2)


def _robust(network: Network, log: Log, adjusted: Normals | None) -> Normals:
    return robust_fit(network, log, None if adjusted is None else adjusted.estimate.position)


def _free(network: Network, log: Log, adjusted: Normals | None) -> Normals:
    """The geometry of the free network, with the misclosures of the given control."""
    position = _free_of_control(network, log)
    if position is None:
        raise NotPositiveError
    first = determined(screened(network), position, log)
    return normals_at(first, first.estimate)


def _free_of_control(network: Network, log: Log) -> Floats | None:
    """The network as the observations alone shape it, laid on those control points that agree best."""
    points = network.points
    control = plan_control(network)
    if len(control) < 2:
        return None
    unknown = np.array([True, True, False])
    bare = replace(
        points,
        position=np.where(unknown, np.nan, points.position),
        control=points.control & ~unknown,
        datum=np.ones_like(points.datum),
        drawn=points.drawn * np.nan,
    )
    free = replace(network, points=bare).without(
        network.observations.is_control & (network.observations.plan_ends()[:, 0] >= 0), ""
    )
    solution = solve(free, log)
    shape = np.where(solution.normals.problem.network.observed(), solution.estimate.position, np.nan)
    have, want = shape[:, :H] @ [1, 1j], points.position[:, :H] @ [1, 1j]
    control = control[~np.isnan(have[control])]
    fits = []
    for first, second in ((a, b) for a in control[:PAIRS_TRIED] for b in control[:PAIRS_TRIED] if a < b):
        turn = (want[second] - want[first]) / (have[second] - have[first] or np.nan)
        if turn and not np.isnan(turn):
            turn /= 1.0 if _has_no_scale(network) else abs(turn)
            placed = want[first] + turn * (have - have[first])
            fits.append((np.log1p(np.abs(placed - want)[control] / 0.05).sum(), placed))
    if not fits:
        return None
    placed = min(fits, key=lambda fit: fit[0])[1]
    position = np.column_stack([placed.real, placed.imag, shape[:, H]])
    # A mark that is only sighted has no place in the free network, and keeps the given one.
    position = np.where(np.isnan(position), points.rough, position)
    return None if np.isnan(position[screened(network).observed()]).any() else position


def _has_no_scale(network: Network) -> bool:
    return not network.observations.are(*LENGTHS, *VECTORS).any()
