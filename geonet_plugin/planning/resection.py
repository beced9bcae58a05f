"""The position error of a point resected by angles or directions. Places are complex: east + i·north."""

from __future__ import annotations

import itertools
from dataclasses import dataclass

import numpy as np

from ..network.arrays import Floats
from ..network.messages import InputError, Log, listing, tr
from ..network.model import H, Points
from ..network.units import SAME_PLACE

MOST_TARGETS = 100
SINGULAR = 1e-12  # of det N ÷ (trace N)², which rounding leaves good to 1e-16


@dataclass(frozen=True)
class Resection:
    names: list[str]
    targets: Floats  # in coordinate units
    angles: list[tuple[int, int]]  # independent angles, from target to target; none: one round of directions
    sd: float  # of an angle, or of a direction, in radians
    unit: float = 1.0  # metres per coordinate unit

    def position_error(self, places: Floats) -> Floats:
        """√(σe² + σn²) in metres. NaN on a target, and where the normal equations are singular."""
        # The gradient of the bearing to T is 1/(T − P), but for a reflection that changes no length.
        # With rows g, trace N = Σ|g|² and 4 det N = (Σ|g|²)² − |Σg²|².
        trace, squares, total = np.zeros(places.shape), np.zeros(places.shape, complex), np.zeros(places.shape, complex)
        count = len(self.targets)
        with np.errstate(divide="ignore", invalid="ignore"):
            for first, second in self.angles or [(0, other) for other in range(1, count)]:
                a, b = self.targets[first], self.targets[second]
                row = (a - b) / ((a - places) * (b - places))
                trace += row.real**2 + row.imag**2
                squares += row**2
                total += row
            if not self.angles:
                # Eliminating the orientation takes the mean off the rows.
                trace -= np.abs(total) ** 2 / count
                squares -= total**2 / count
            determinant = (trace**2 - np.abs(squares) ** 2) / 4
            solvable = determinant > SINGULAR * trace**2
            return self.sd * self.unit * np.sqrt(np.where(solvable, trace / determinant, np.nan))


def plan_resection(points: Points, unit: float, angles: str | None, sd: float, log: Log | None = None) -> Resection:
    """`angles` is None for directions, a list such as "A,B; C,D", or empty for each control point to the next."""
    log = log or Log()
    known = points.control[:, :H].all(axis=1)
    if not known.all():
        log.warn(tr("Not control in plan, and so not sighted: {names}.", names=listing(points.names(~known))))
    names = points.names(known)
    pairs = _listed_angles(angles, names) if angles and angles.strip() else []
    if pairs:
        used = list(dict.fromkeys(name for pair in pairs for name in pair))
        if len(used) < len(names):
            unused = [name for name in names if name not in used]
            log.note(tr("In no angle, and so not sighted: {names}.", names=listing(unused)))
        names = used
    elif angles is not None:
        pairs = list(zip(names, names[1:]))
    if not 3 <= len(names) <= MOST_TARGETS:
        text = tr(
            "A resection needs from 3 to {most} control points, and {count} are given. Choose those to be sighted.",
            most=MOST_TARGETS,
            count=len(names),
        )
        raise InputError(text)
    rows = [points.ids.index(name) for name in names]
    places = points.position[rows, :H] @ [1, 1j]
    for first, second in itertools.combinations(range(len(names)), 2):
        if abs(places[first] - places[second]) < SAME_PLACE:
            text = tr(
                "The control points {a} and {b} are at one place. Leave one out.", a=names[first], b=names[second]
            )
            raise InputError(text)
    weighted = [name for name, row in zip(names, rows) if not np.isnan(points.sd[row, :H]).all()]
    if weighted:
        text = tr(
            "The map takes control as error-free, so it leaves out sd_e and sd_n of {names}. Pre-analysis counts them.",
            names=listing(weighted),
        )
        log.warn(text)
    return Resection(names, places / unit, [(names.index(a), names.index(b)) for a, b in pairs], sd, unit)


def _listed_angles(text: str, names: list[str]) -> list[tuple[str, str]]:
    pairs: list[tuple[str, str]] = []
    for item in filter(None, map(str.strip, text.split(";"))):
        ends = [name.strip() for name in item.split(",")]
        if len(ends) != 2 or ends[0] == ends[1]:
            raise InputError(tr("Angles: “{item}” is not two points. Write the angles as A,B; C,D.", item=item))
        for name in ends:
            if name not in names:
                message = tr(
                    "Angles: “{name}” is not a control point. They are: {names}.", name=name, names=listing(names)
                )
                raise InputError(message)
        if set(ends) in map(set, pairs):
            raise InputError(tr("Angles: “{item}” is listed twice. List it once, and lower its SD.", item=item))
        pairs.append((ends[0], ends[1]))
    if len(pairs) < 2:
        raise InputError(tr("Angles: a resection needs at least two. Write them as A,B; C,D."))
    return pairs
