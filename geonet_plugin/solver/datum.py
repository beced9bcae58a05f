"""The freedoms that control and observations leave open, and the minimum-trace datum that closes them."""

from __future__ import annotations

import itertools
from dataclasses import dataclass
from enum import Enum

import numpy as np
from scipy.linalg import qr

from ..network.arrays import Flags, Floats, Indices, Sparse, groups, sums
from ..network.kinds import LENGTHS, POSITIONS
from ..network.messages import DatumError, listing, tr
from ..network.model import NONE, E, H, N, Network
from .cholesky import NotPositiveError
from .unknowns import ANGLE, Unknowns

SHIFT_E, SHIFT_N, SHIFT_H, TURN, SCALE_EN, TILT_E, TILT_N, SCALE_H = range(8)
MOTIONS = 8
NEGLIGIBLE = 1e-13  # of a squared ratio


class Motion(Enum):
    """The freedoms as a surveyor names them, each with its motions. Shifts come last, as a rotation needs them too."""

    ROTATION = (TURN,)
    TILT = (TILT_E, TILT_N)
    SCALE = (SCALE_EN,)
    HEIGHT_SCALE = (SCALE_H,)
    PLAN_SHIFT = (SHIFT_E, SHIFT_N)
    HEIGHT_SHIFT = (SHIFT_H,)

    def __str__(self) -> str:
        return {
            Motion.ROTATION: tr("rotation"),
            Motion.TILT: tr("tilt"),
            Motion.SCALE: tr("scale"),
            Motion.HEIGHT_SCALE: tr("scale of heights"),
            Motion.PLAN_SHIFT: tr("shift in plan"),
            Motion.HEIGHT_SHIFT: tr("shift in height"),
        }[self]


@dataclass(frozen=True)
class Freedom:
    """The ways in which one part of the network can move as a whole without changing any value."""

    columns: Indices
    mix: Floats  # MOTIONS × defect

    @property
    def defect(self) -> int:
        return self.mix.shape[1]

    def named(self) -> list[Motion]:
        """Those that raise the rank, in their order."""
        basis = np.linalg.qr(self.mix)[0]
        rows = itertools.accumulate(motion.value for motion in Motion)
        ranks = [0, *(np.linalg.matrix_rank(basis[list(own)], tol=1e-7) for own in rows)]
        return [motion for motion, gain in zip(Motion, np.diff(ranks)) if gain]


def named_motions(freedoms: list[Freedom]) -> list[Motion]:
    return list(dict.fromkeys(motion for freedom in freedoms for motion in freedom.named()))


def motions(unknowns: Unknowns, position: Floats) -> tuple[Floats, Floats]:
    """How each unknown changes under each motion of its part, and the lever that turns that change into metres."""
    coordinate, parts = unknowns.is_coordinate, int(unknowns.part.max(initial=NONE)) + 1
    place = np.where(coordinate[:, None], np.nan_to_num(position[unknowns.point]), 0.0)
    count = np.maximum(sums(unknowns.part, coordinate.astype(float), parts), 1)
    place = (place - (sums(unknowns.part, place, parts) / count[:, None])[unknowns.part]) * coordinate[:, None]
    # A levelling network knows nothing of where its points lie, nor a plane network of their heights.
    has = [
        (sums(unknowns.part, kind * 1.0, parts) > 0)[unknowns.part] for kind in (unknowns.axis < H, unknowns.axis == H)
    ]
    place *= np.column_stack([has[0], has[0], has[1]])
    radius = np.maximum(np.sqrt(sums(unknowns.part, (place**2).sum(axis=1), parts) / count), 1.0)[unknowns.part]
    east, north, height = place.T / radius
    is_e, is_n, is_h, is_angle = (unknowns.axis == axis for axis in (E, N, H, ANGLE))
    change = np.column_stack(
        [
            is_e,
            is_n,
            is_h,
            is_e * north - is_n * east + is_angle / radius,
            is_e * east + is_n * north,
            is_h * east - is_e * height,
            is_h * north - is_n * height,
            is_h * height,
        ]
    )
    return change, np.where(is_angle, radius, 1.0)


def find_freedoms(unknowns: Unknowns, geometry: Sparse, position: Floats) -> list[Freedom]:
    """Try the similarity motions on each part. `geometry` is the design matrix with unit rows."""
    if not len(unknowns):
        return []
    change, lever = motions(unknowns, position)
    # An orientation moves the ends of its sights, which may lie far outside a small part.
    lever = np.maximum(lever, abs(geometry).max(axis=0).toarray().ravel())
    parts = int(unknowns.part.max()) + 1
    rows = np.flatnonzero(np.diff(geometry.indptr))
    row_part = unknowns.part[geometry.indices[geometry.indptr[rows]]]
    # Make the motions orthonormal within each part first: on one or two points some of them coincide.
    size = np.bincount(unknowns.part)[:, None, None]
    spread, axes = np.linalg.eigh(_gram(unknowns.part, change * lever[:, None], parts) / size)
    distinct = spread > 1e-10 + 1e-14 * spread[:, -1:]
    basis = axes * np.where(distinct, np.abs(spread) + ~distinct, np.inf)[:, None, :] ** -0.5
    effect = (geometry @ np.einsum("um,umk->uk", change, basis[unknowns.part]))[rows]
    strain, mixes = np.linalg.eigh(_gram(row_part, effect, parts) + np.eye(MOTIONS) * ~distinct[:, None, :])
    free = strain < NEGLIGIBLE * np.maximum(strain[:, -1:], 1.0)
    members = groups(unknowns.part)
    return [
        Freedom(members[part], basis[part] @ mixes[part][:, free[part]])
        for part in np.flatnonzero(free.any(axis=1))
        if unknowns.is_coordinate[members[part]].any()
    ]


def _gram(labels: Indices, vectors: Floats, count: int) -> Floats:
    if count == 1:
        return (vectors.T @ vectors)[None]
    return np.stack([sums(labels, vectors * vectors[:, [motion]], count) for motion in range(MOTIONS)], axis=1)


class Datum:
    """Closes freedoms by the least sum of squared shifts of the datum points from their given coordinates.

    The normal equations are solved with a few unknowns pinned, and then moved by x ← x − G Bᵀ(x − x₀),
    where G spans the freedoms, W marks the datum coordinates and B = W G (GᵀW G)⁻¹.
    """

    def __init__(self, network: Network, unknowns: Unknowns, freedoms: list[Freedom], position: Floats) -> None:
        points = network.points
        self.unknowns = unknowns
        self.freedoms: list[Freedom] = []
        self.open: list[Freedom] = []
        self.carries = np.zeros(len(unknowns), bool)
        self.local = False  # whether the coordinates rest on no given position
        self.reference = np.where(np.isnan(points.position), position, points.position)
        choices = [points.datum]
        if not points.control.any() and not network.observations.are(*POSITIONS).any():
            given = ~np.isnan(points.position)
            marked = np.array([points.datum[:, :H].any()] * 2 + [points.datum[:, H].any()])
            choices = [np.where(marked, points.datum, default) for default in (given, np.ones_like(given))]
        self._change = change = motions(unknowns, position)[0] if freedoms else np.zeros((0, MOTIONS))
        covered = np.zeros(ANGLE + 1, bool)
        for freedom in sorted(freedoms, key=lambda freedom: -len(freedom.columns)):
            columns = freedom.columns[unknowns.is_coordinate[freedom.columns]]
            basis = change[columns] @ freedom.mix
            # Only the largest part may go without given points: two such parts could not share a map.
            for rank, choice in enumerate(choices[: 1 if covered[unknowns.axis[columns]].any() else None]):
                carries = choice.ravel()[unknowns.slot[columns]]
                if np.linalg.eigvalsh(basis[carries].T @ basis[carries])[0] > 1e-10:
                    self.carries[columns] = carries
                    self.freedoms.append(freedom)
                    self.local |= rank > 0
                    covered[unknowns.axis[columns]] = True
                    break
            else:
                self.open.append(freedom)
        self.pins = np.concatenate([np.zeros(0, np.int64), *(self._pins(freedom, change) for freedom in self.freedoms)])

    @property
    def defect(self) -> int:
        return len(self.pins)

    @property
    def depends_on_position(self) -> bool:
        """Shifts are the same motions wherever the points lie; a rotation or a change of scale is not."""
        return any(np.abs(freedom.mix[TURN:]).max() > 1e-12 for freedom in self.freedoms)

    def _pins(self, freedom: Freedom, change: Floats) -> Indices:
        columns = freedom.columns[self.unknowns.is_coordinate[freedom.columns]]
        return columns[qr((change[columns] @ freedom.mix).T, mode="r", pivoting=True)[1][: freedom.defect]]

    def transformation(self, geometry: Sparse, position: Floats) -> tuple[Floats, Floats]:
        """G and B at this position. The parts share their columns, as no two have a row in common."""
        width = max((freedom.defect for freedom in self.freedoms), default=0)
        basis, weighted = np.zeros((2, len(self.unknowns), width))
        change, freedoms = self._change, self.freedoms
        if self.depends_on_position:
            change, freedoms = motions(self.unknowns, position)[0], find_freedoms(self.unknowns, geometry, position)
        current = {found.columns[0]: found for found in freedoms}
        for freedom in self.freedoms:
            columns = freedom.columns
            found = current.get(columns[0])
            if found is None or found.defect != freedom.defect:
                raise NotPositiveError
            moves = change[columns] @ found.mix
            carried = moves * self.carries[columns, None]
            basis[columns, : found.defect] = moves
            weighted[columns, : found.defect] = carried @ np.linalg.inv(carried.T @ carried)
        return basis, weighted

    def within_parts(self, basis: Floats, weighted: Floats, vectors: Floats) -> Floats:
        """G Bᵀ times the columns of `vectors`, each part by itself."""
        product = np.zeros(vectors.shape)
        for freedom in self.freedoms:
            columns = freedom.columns
            product[columns] = basis[columns] @ (weighted[columns].T @ vectors[columns])
        return product

    def shifts(self, position: Floats) -> Floats:
        """x − x₀ of each datum coordinate."""
        shifts = np.zeros(len(self.unknowns))
        shifts[self.carries] = (position - self.reference).ravel()[self.unknowns.slot[self.carries]]
        return shifts

    def coordinates_of(self, freedoms: list[Freedom]) -> Flags:
        """Those that these freedoms move, as points × 3."""
        loose = np.zeros(len(self.unknowns), bool)
        for freedom in freedoms:
            moves = np.abs(self._change[freedom.columns] @ freedom.mix).max(axis=1)
            loose[freedom.columns] = moves > 1e-6 * moves.max()  # the point that a part turns about is not loose
        coordinates = self.unknowns.by_point(loose)
        coordinates[:, :H] = coordinates[:, :H].any(axis=1, keepdims=True)
        return coordinates

    def loose_coordinates(self, network: Network) -> Flags:
        """The coordinates of parts that nothing holds. Raises NetworkError if that is the whole plan or all heights."""
        coordinates = self.coordinates_of(self.open)
        point = self.unknowns.point
        loose = coordinates[point, np.minimum(self.unknowns.axis, H)]
        values = network.observations
        counts = loose | ~np.isin(point, values.station[values.are(*POSITIONS)])  # weighted control is no new point
        for dimension in (counts & (self.unknowns.axis < H), counts & (self.unknowns.axis == H)):
            for freedom in self.open:
                if (
                    dimension[freedom.columns].any()
                    and loose[dimension].all()
                    and not self.is_lone_point(freedom, network, 2)
                ):
                    raise DatumError(self._refusal(freedom, network))
        return coordinates

    def is_lone_point(self, freedom: Freedom, network: Network, ties: int = 1) -> bool:
        """Whether it is that of one point in plan, which is tied to so many control points."""
        points = np.setdiff1d(self.unknowns.point[freedom.columns], [NONE])
        ends = network.observations.plan_ends()
        tied = np.setdiff1d(ends[np.isin(ends, points).any(axis=1)], [NONE, *points])
        return len(points) == 1 and len(tied) >= ties and bool((self.unknowns.axis[freedom.columns] < H).any())

    def _refusal(self, freedom: Freedom, network: Network) -> str:
        points = self.unknowns.point[freedom.columns]
        open_ = freedom.named()
        if Motion.PLAN_SHIFT in open_ and len(np.setdiff1d(points, [NONE])) == 1:
            # A lone point can only shift, but what it lacks is its bearing or its distance from the control.
            lacking = Motion.ROTATION if network.observations.are(*LENGTHS).any() else Motion.SCALE
            open_ = [*(motion for motion in open_ if motion == Motion.HEIGHT_SHIFT), lacking]
        remedies = {
            Motion.ROTATION: tr("an azimuth or another control point"),
            Motion.SCALE: tr("a distance or another control point"),
            Motion.PLAN_SHIFT: tr("a control point with east and north"),
        }
        text = tr(
            "The control does not fix the network of {points}. Left open: {freedoms}. Add {remedies}; or mark "
            "enough points with coordinates in the field “datum”, to adjust it as a free network.",
            points=listing(network.points.names(points[points != NONE]), 5),
            freedoms=listing(open_),
            remedies=tr(", and ").join(dict.fromkeys(remedies.get(one, tr("a control height")) for one in open_)),
        )
        unused = network.points.control.any(axis=1) & ~network.observed().any(axis=1)
        if unused.any():
            names = network.points.names(unused)
            text += " " + tr("No observation in use names the control points {points}.", points=listing(names, 5))
        return text
