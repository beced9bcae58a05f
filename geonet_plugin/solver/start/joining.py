"""Joining a local frame to another through the points that they share."""

from __future__ import annotations

import cmath
import itertools
import math
from collections.abc import Mapping

import numpy as np

from ...network.model import NONE
from .frame import HOPELESS, MOST_VERSIONS, NEARER, Frame, Version

ROUGH_BLUR = 0.05  # a rough position's uncertainty, as a share of the frame's size


def join(frame: Frame, other: Frame, rough: Mapping[int, complex] | None = None, guess: complex = 0j) -> bool:
    """Move the points of `other` into `frame`, if their common points fix a similarity.

    `rough` positions count as common points. With a `guess` at the rotation and scale, one common point is enough.
    """
    common = list(other.placed.keys() & frame.placed.keys())
    loose = (
        {point: rough[point] for point in other.placed if point in rough and point not in frame.placed} if rough else {}
    )
    sheaves = other.versions[0].turn.keys() & frame.versions[0].turn.keys()
    rigid = frame.scaled and other.scaled
    if len(common) + len(loose) < (1 if guess or (rigid and sheaves) else 2):
        return False
    new = [point for point in other.placed if point not in frame.placed]
    if not new:
        return True
    pairs = list(itertools.product(frame.versions[: 4 * MOST_VERSIONS // len(other.versions)], other.versions))
    if other.doubt != NONE or len(pairs) < len(frame.versions) * len(other.versions):
        frame.doubt = max(frame.doubt, other.doubt, new[0] * (other.doubt == NONE))
    fits = []
    for version, local in pairs:
        turns = [cmath.rect(abs(guess) or 1.0, version.turn[sheaf][0] - local.turn[sheaf][0]) for sheaf in sheaves]
        fit = _Similarity(version, local, common, loose, rigid, turns[0] if turns else guess)
        if fit.factor:
            fits.append(fit)
    if not fits:
        return False
    least = min(fit.cost for fit in fits)
    fits = [fit for fit in fits if fit.cost <= least + HOPELESS]
    nearest = min(fit.rough_misfit for fit in fits)
    versions = [fit.applied(new, copy=len(fits) > 1) for fit in fits]
    for version, fit in zip(versions, fits):
        version.defied += int(math.log((fit.rough_misfit + 1e-3) / (nearest + 1e-3), NEARER))
    frame.keep(versions, new[0])
    frame.settle(new)
    for sheaf in other.versions[0].turn:
        frame.wake(sheaf)
    return True


class _Similarity:
    """place = origin + factor · (local place − centre), fitted by least squares."""

    def __init__(
        self,
        version: Version,
        local: Version,
        common: list[int],
        loose: dict[int, complex],
        rigid: bool,
        guess: complex,
    ) -> None:
        self.version, self.local = version, local
        source = np.array([local.place[point] for point in [*common, *loose]])
        wanted = np.array([*(version.place[point] for point in common), *loose.values()])
        size = float(np.abs(source - source.mean()).max()) or 1.0
        blur = np.array(
            [math.hypot(version.blur[p], local.blur[p], 1e-3) for p in common] + [ROUGH_BLUR * size] * len(loose)
        )
        weight = np.where(np.arange(len(source)) < len(common), 1.0, 1e-6)
        self.centre, self.origin = (complex(np.average(places, weights=weight)) for places in (source, wanted))
        source, wanted = source - self.centre, wanted - self.origin
        spread = weight @ np.abs(source) ** 2
        self.factor = complex(weight @ (wanted * source.conj()) / spread) if spread > 1e-15 else 0j
        if guess and len(common) < 2:
            self.factor = guess * (abs(self.factor / guess) or 1.0)
        if rigid and self.factor:
            self.factor /= abs(self.factor)
        misfit = np.log1p((np.abs(wanted - self.factor * source) / blur) ** 2)
        self.cost = version.cost + local.cost + float(misfit[: len(common)].sum())
        self.rough_misfit = float(np.linalg.norm((wanted - self.factor * source)[len(common) :]))
        self.blur = float(blur.min())

    def applied(self, new: list[int], copy: bool) -> Version:
        version = self.version.copy() if copy else self.version
        for point in new:
            version.place[point] = self.origin + self.factor * (self.local.place[point] - self.centre)
            version.blur[point] = math.hypot(self.local.blur[point] * abs(self.factor), self.blur)
        for sheaf, (turn, sd) in self.local.turn.items():
            version.turn.setdefault(sheaf, (turn + cmath.phase(self.factor), sd))
        version.cost, version.folds = self.cost, version.folds + self.local.folds
        return version
