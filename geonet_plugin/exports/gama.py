"""Writer of gama-local XML: x north and y east, metres, clockwise gon."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from xml.sax.saxutils import quoteattr

import numpy as np
from scipy import sparse

from .. import __version__
from ..adjustment.fitting import approximate, settled
from ..adjustment.settings import Settings
from ..geodesy.reductions import Reductions
from ..network.arrays import Floats, Indices, components, groups, ordered_key
from ..network.kinds import ANGULAR, POSITIONS, SPATIAL, VECTORS, Kind
from ..network.messages import InputError, Log, NetworkError, listing, tr
from ..network.model import NONE, E, H, N, Network
from ..network.units import CC, GON, MM
from ..solver.centring import shares_centring, with_shared_centring
from ..solver.screening import distant_marks, with_distant_marks
from ..solver.solving import solve
from ..solver.weights import correlated_blocks, standard_deviations

HELD = 0.001  # mm or cc: gama-local has no exact values, so a held one is given this standard deviation
_ELEMENTS = {  # the group in which each kind stands, and its own element
    Kind.DIRECTION: ("obs", "direction"),
    Kind.ANGLE: ("obs", "angle"),
    Kind.AZIMUTH: ("obs", "azimuth"),
    Kind.DISTANCE: ("obs", "distance"),
    Kind.ZENITH: ("obs", "z-angle"),
    Kind.SLOPE_DIST: ("obs", "s-distance"),
    Kind.DH: ("height-differences", "dh"),
    **dict.fromkeys(VECTORS, ("vectors", "vec")),
    **dict.fromkeys(POSITIONS, ("coordinates", "point")),
}
_AXES = ((N, "x"), (E, "y"), (H, "z"))


def export_gama(network: Network, reductions: Reductions | None, log: Log) -> str:
    """Raises InputError for what the format cannot hold."""
    position = None
    if reductions or network.instrument.has_centring:
        position = _positions(network, reductions, log)
        network = with_shared_centring(network, position, within_sets=True)  # the format correlates no two sets
        network = reductions.applied(network, position) if reductions else network
    writer = _Writer(network, standard_deviations(with_distant_marks(network), position), _starts(network, log))
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<gama-local xmlns="http://www.gnu.org/software/gama/gama-local">',
        '<network axes-xy="ne" angles="left-handed">',
        f"<description>Written by GeoNet {__version__}{'; reduced to the grid' * bool(reductions)}</description>",
        '<parameters sigma-apr="1" sigma-act="apriori" tol-abs="1e9"/>',
        "<points-observations>",
        *writer.points(),
    ]
    for members in writer.groups():
        log.progress()
        lines += writer.group(members)
    _remark(network, log)
    counts = {"points": len(network.points), "values": int((~network.observations.is_control).sum())}
    log.note(tr("Written: {points} points and {values} observations.", **counts))
    return "\n".join([*lines, "</points-observations>", "</network>", "</gama-local>", ""])


def _positions(network: Network, reductions: Reductions | None, log: Log) -> Floats:
    """Those from which an adjustment would reduce; approximate ones if the network cannot be adjusted as it is."""
    if reductions or shares_centring(network):
        with suppress(NetworkError):
            return settled(network.numbered(), reductions or Reductions(), Settings(reductions=reductions), log)
    return approximate(network, reductions or Reductions(), log)


def _starts(network: Network, log: Log) -> Floats:
    """Given or drawn coordinates, and adjusted ones for the rest: GNU Gama cannot compute them all by itself."""
    rough = network.points.rough
    if np.isnan(rough[with_distant_marks(network).observed()]).any():
        with suppress(NetworkError):
            solution = solve(network, log.muted())
            solved = solution.normals.problem.network.observed()
            return np.where(np.isnan(rough) & solved, solution.estimate.position, rough)
    return rough


def _element(tag: str, attributes: dict[str, object]) -> str:
    written = (
        f"{name}={quoteattr(f'{value:.15g}' if isinstance(value, float) else str(value))}"
        for name, value in attributes.items()
    )
    return f"<{tag} {' '.join(written)}/>"


class _Writer:
    def __init__(self, network: Network, sd: Floats, starts: Floats) -> None:
        self.network = network
        self.starts = starts
        self.values = values = network.observations
        self.ids = network.points.ids
        self.sd = np.where(values.held, HELD, sd / np.where(values.are(*ANGULAR), CC, MM))
        for name in (name for name in self.ids if re.search("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]", name)):
            raise InputError(
                tr("The name {name!r} holds a control character, which XML cannot. Rename the point.", name=name)
            )

    def points(self) -> Iterator[str]:
        points, marks = self.network.points, distant_marks(with_distant_marks(self.network))
        observed, given = self.network.observed(), ~np.isnan(points.position)
        datum, rough = points.datum, self.starts
        if not points.control.any() and not self.values.are(*POSITIONS).any():
            marked = np.array([datum[:, :H].any()] * 2 + [datum[:, H].any()])
            datum = np.where(marked, datum, given)
        for point, name in enumerate(self.ids):
            place = points.position[point] if marks[point] else rough[point]
            attributes: dict[str, object] = {
                "id": name,
                **{letter: float(place[axis]) for axis, letter in _AXES if not np.isnan(place[axis])},
            }
            fix = "".join(letter for axis, letter in _AXES if points.held[point, axis])
            adjust = "".join(
                letter.upper() if datum[point, axis] else letter
                for axis, letter in _AXES
                if observed[point, axis] and not points.held[point, axis]
            )
            yield _element(
                "point",
                {**attributes, **{role: letters for role, letters in (("fix", fix), ("adj", adjust)) if letters}},
            )

    def groups(self) -> list[Indices]:
        """What must share one element: a direction set, the parts of a vector or position, and correlated values."""
        values, count = self.values, len(self.values)
        whole = np.column_stack([values.row, values.station, values.are(*VECTORS)])
        keys = np.where(
            values.are(*VECTORS, *POSITIONS), np.unique(whole, axis=0, return_inverse=True)[1].ravel(), NONE
        )
        ties = [(correlated_blocks(self.network), 0), (values.setup, count), (keys, count + values.angle_count)]
        first = np.concatenate([np.flatnonzero(label != NONE) for label, _ in ties])
        second = np.concatenate([count + offset + label[label != NONE] for label, offset in ties])
        label = components(3 * count + values.angle_count, first, second)[:count]
        # Plain sights that stand alone go together.
        alone = (np.bincount(label)[label] == 1) & ~values.are(*VECTORS, *POSITIONS) & (values.setup == NONE)
        return groups(np.where(alone, -1 - values.are(Kind.DH), label))

    def group(self, members: Indices) -> Iterator[str]:
        values = self.values[members]
        tags = {_ELEMENTS[Kind(kind)][0] for kind in values.kind}
        if len(tags) > 1 or len(set(values.setup[values.setup != NONE])) > 1:
            text = tr(
                "gama-local cannot hold correlations between different direction sets, or between sights, height "
                "differences, vectors and positions: {values}. Export without the correlations.",
                values=listing((self.network.describe(value) for value in members[:5]), 4),
            )
            raise InputError(text)
        tag, in_set = tags.pop(), values.station[values.setup != NONE]
        yield f"<{tag} from={quoteattr(self.ids[in_set[0]])}>" if len(in_set) else f"<{tag}>"
        if tag in ("vectors", "coordinates"):
            wholes = [members[own] for own in groups(ordered_key(values.row, values.station))]
            north_first = np.array([1, 0, 2])
            wholes = [whole[np.argsort(north_first[(self.values.kind[whole] - Kind.VEC_E) % 3])] for whole in wholes]
            members = np.concatenate(wholes)
            yield from map(self._whole, wholes)
        else:
            yield from map(self._sight, members.tolist())
        correlations = self.network.correlations
        if tag in ("vectors", "coordinates") or (correlations is not None and correlations[members].nnz):
            yield from self._covariances(members)
        yield f"</{tag}>"

    def _sight(self, index: int) -> str:
        values, kind = self.values, Kind(self.values.kind[index])
        station, target = self.ids[values.station[index]], self.ids[values.target[index]]
        attributes: dict[str, object] = {} if kind == Kind.DIRECTION else {"from": station}
        attributes.update(
            {"bs": self.ids[values.backsight[index]], "fs": target} if kind == Kind.ANGLE else {"to": target}
        )
        value = float(values.value[index])
        attributes.update(
            val=f"{value / GON % 400:.11f}" if kind in ANGULAR else f"{value:.8f}", stdev=float(self.sd[index])
        )
        if kind in SPATIAL:
            attributes.update(from_dh=float(values.hi[index]), to_dh=float(values.ht[index]))
        if values.held[index]:
            attributes["extern"] = "geonet:held"
        return _element(_ELEMENTS[kind][1], attributes)

    def _whole(self, members: Indices) -> str:
        """A vector, or an observed position."""
        values = self.values[members]
        is_vector = bool(values.are(*VECTORS).any())
        by_axis = {(kind - Kind.VEC_E) % 3: value for kind, value in zip(values.kind.tolist(), values.value.tolist())}
        if (E in by_axis) != (N in by_axis) or (is_vector and len(by_axis) < 3):
            text = tr(
                "gama-local takes east and north only together, and a vector only with all three components: {value}.",
                value=self.network.describe(members[0]),
            )
            raise InputError(text)
        station = self.ids[values.station[0]]
        ends = {"from": station, "to": self.ids[values.target[0]]} if is_vector else {"id": station}
        parts = {"d" * is_vector + letter: by_axis[axis] for axis, letter in _AXES if axis in by_axis}
        return _element(_ELEMENTS[Kind(values.kind[0])][1], {**ends, **parts})

    def _covariances(self, members: Indices) -> Iterator[str]:
        """The upper band, row by row."""
        correlations, sd = self.network.correlations, self.sd[members]
        upper = sparse.identity(len(members), format="csr")
        if correlations is not None:
            upper = upper + sparse.triu(correlations[members][:, members], format="csr")
        rows, columns = upper.nonzero()
        band = int((columns - rows).max())
        yield f'<cov-mat dim="{len(members)}" band="{band}">'
        for row in range(len(members)):
            own = slice(row, row + band + 1)
            yield " ".join(f"{entry:.15g}" for entry in upper[row, own].toarray()[0] * sd[own] * sd[row])
        yield "</cov-mat>"


def _remark(network: Network, log: Log) -> None:
    points = network.points
    omitted = sum(len(part.values) for part in network.left_out)
    if omitted:
        log.warn(tr("Excluded observations are not in the file: {count}.", count=omitted))
    if network.observations.held.any():
        log.warn(
            tr(
                "gama-local has no held observations, so they get a tiny standard deviation. GeoNet reads them "
                "back as held."
            )
        )
    marks = distant_marks(with_distant_marks(network))
    if marks.any():
        text = tr(
            "GNU Gama will drop the sights to the distant marks {points}. GeoNet reads them back.",
            points=listing(points.names(marks)),
        )
        log.warn(text)
    partial = points.held[:, E] != points.held[:, N]
    if partial.any():
        text = tr(
            "GNU Gama cannot hold only east or only north, as of {points}. GeoNet reads it back.",
            points=listing(points.names(partial)),
        )
        log.warn(text)
