"""Standard deviations from the instrument model, and the weights that follow from them."""

from __future__ import annotations

from typing import Callable, NamedTuple

import numpy as np
from scipy import sparse

from ..network.arrays import Floats, Indices, Sparse, components, groups
from ..network.instrument import Instrument
from ..network.kinds import POSITIONS, VECTORS, Kind
from ..network.messages import InputError, listing, tr
from ..network.model import NONE, Network, Observations


class Weighting(NamedTuple):
    """Where the variance of a kind comes from, if its row states none."""

    figures: tuple[str, ...]  # the instrument's that it rests on
    variance: Callable[[Instrument, Observations], Floats | float]
    centring: Callable[[Instrument, Observations, Floats | None], Floats | float] | None = None


def _of_distance(instrument: Instrument, values: Observations) -> Floats:
    return (instrument.distance + instrument.distance_ppm * 1e-6 * np.nan_to_num(values.value)) ** 2


def _of_levelling(instrument: Instrument, values: Observations) -> Floats:
    return instrument.levelling**2 * np.where(values.route_km == 0, 1.0, values.route_km)


def _centring_across(instrument: Instrument, values: Observations, position: Floats | None) -> Floats | float:
    at_station, at_target = instrument.centring_station**2, instrument.centring_target**2
    if position is None:
        return 0.0
    # 1/S along each sight, as a complex number. Centring does not turn a sight to a distant mark.
    forward, back = np.zeros((2, len(values)), complex)
    plan = position[:, 0] + 1j * position[:, 1]
    station, target, backsight = values.plan_ends().T
    for inverse, end in ((forward, target), (back, backsight)):
        sighted = np.flatnonzero((end != NONE) & (plan[end] != plan[station]))
        inverse[sighted] = 1 / (plan[end[sighted]] - plan[station[sighted]])
    return at_target * (abs(forward) ** 2 + abs(back) ** 2) + at_station * abs(forward - back) ** 2


def _centring_along(instrument: Instrument, values: Observations, position: Floats | None) -> float:
    return instrument.centring_station**2 + instrument.centring_target**2


def _centring_if_shared(instrument: Instrument, values: Observations, position: Floats | None) -> float:
    """Of a zenith angle: c·cos z ÷ S. It is in the shared model alone."""
    return 0.0


_OF_DIRECTION = Weighting(("SD_DIRECTION",), lambda instrument, _: instrument.direction**2, _centring_across)
WEIGHTINGS = {
    Kind.DIRECTION: _OF_DIRECTION,
    Kind.AZIMUTH: _OF_DIRECTION,
    Kind.ANGLE: _OF_DIRECTION._replace(variance=lambda instrument, _: 2 * instrument.direction**2),
    Kind.DISTANCE: Weighting(("SD_DIST_MM", "SD_DIST_PPM"), _of_distance, _centring_along),
    Kind.SLOPE_DIST: Weighting(("SD_DIST_MM", "SD_DIST_PPM"), _of_distance, _centring_along),
    Kind.ZENITH: Weighting(("SD_ZENITH",), lambda instrument, _: instrument.zenith**2, _centring_if_shared),
    Kind.DH: Weighting(("SD_LEVELLING",), _of_levelling),
    **dict.fromkeys((*VECTORS, *POSITIONS), Weighting((), lambda *_: np.nan)),  # the row must state it
}


def centring_variances(network: Network, position: Floats | None) -> Floats:
    """What the centring of instrument and targets adds to each value. For angles that needs `position`."""
    values, instrument = network.observations, network.instrument
    variance = np.zeros(len(values))
    for kind, rows in values.by_kind():
        if (centring := WEIGHTINGS[kind].centring) and instrument.has_centring:
            variance[rows] = centring(instrument, values[rows], position)
    return variance


def standard_deviations(network: Network, position: Floats | None = None, strict: bool = True) -> Floats:
    """Each value's own standard deviation, else the model's. Centring of angles needs `position`.

    If `strict`, a value that gets none is refused.
    """
    values, variance = network.observations, centring_variances(network, position)
    for kind, rows in values.by_kind():
        variance[rows] += WEIGHTINGS[kind].variance(network.instrument, values[rows])
    # A held value has no error. Its figure here only scales an equation that is then met exactly.
    sd = np.where(np.isnan(values.sd) | (values.held & (variance > 0)), np.sqrt(variance), values.sd)
    sd[values.held & ~(sd > 0)] = 1e-4
    for value in np.flatnonzero(~(sd > 0) & strict):
        text = tr(
            "The {value} has no standard deviation. Give one in its row, or set the instrument's above zero.",
            value=network.describe(value),
        )
        raise InputError(text)
    return sd


def correlations_of(covariance: Sparse) -> Sparse | None:
    scaling = sparse.diags(1 / np.sqrt(np.maximum(covariance.diagonal(), 1e-300)))
    upper = sparse.triu(scaling @ covariance @ scaling, 1, "csr")
    upper.data[np.abs(upper.data) < 1e-9] = 0
    upper.eliminate_zeros()
    return upper + upper.T if upper.nnz else None


def correlated_blocks(network: Network) -> Indices:
    """Label the values so that those which are correlated, directly or not, share a label."""
    if network.correlations is None:
        return np.arange(len(network.observations))
    return components(len(network.observations), *network.correlations.nonzero())


def decorrelation(network: Network) -> Sparse | None:
    """L⁻¹ for the correlation matrix R = L Lᵀ, block by block. The weights are then P = WᵀW with W = L⁻¹ ÷ sd."""
    if network.correlations is None:
        return None
    block = correlated_blocks(network)
    size = np.bincount(block)[block]
    place = np.zeros(len(block), np.int64)  # of each value among the blocks of its size
    pairs = network.correlations.tocoo()
    rows, columns, entries = [], [], []
    for alike in groups(size):
        width = size[alike[0]]
        members = alike[np.argsort(block[alike], kind="stable")].reshape(-1, width)
        place[members.ravel()] = np.arange(members.size)
        inside = size[pairs.row] == width
        first, second = place[pairs.row[inside]], place[pairs.col[inside]]
        matrices = np.tile(np.eye(width), (len(members), 1, 1))
        matrices[first // width, first % width, second % width] = pairs.data[inside]
        for faulty in members[np.linalg.eigvalsh(matrices)[:, 0] < 1e-12]:
            text = tr(
                "The correlations between these observations contradict each other: {values}. Check their "
                "coefficients.",
                values=listing((network.describe(value) for value in faulty), 4),
            )
            raise InputError(text)
        down, across = np.tril_indices(width)
        rows.append(members[:, down].ravel())
        columns.append(members[:, across].ravel())
        entries.append(np.linalg.inv(np.linalg.cholesky(matrices))[:, down, across].ravel())
    places = (np.concatenate(rows), np.concatenate(columns))
    return sparse.csr_matrix((np.concatenate(entries), places), shape=pairs.shape)
