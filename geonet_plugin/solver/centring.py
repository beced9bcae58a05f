"""A tripod is centred once, so its error is common to all sights of the set-up, and to all rounds to one target."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import sparse

from ..network.arrays import Flags, Floats, Indices, ordered_key
from ..network.kinds import Kind
from ..network.model import NONE, E, H, N, Network
from ..network.occupations import occupations
from .equations import Estimate, linearize, partials
from .weights import WEIGHTINGS, correlations_of, standard_deviations

MOST_SHARED = 150  # values of one set-up. Their covariance is dense, and the work grows with its cube


def shares_centring(network: Network) -> bool:
    return network.instrument.shared_centring and network.instrument.has_centring


def deviations_without_centring(network: Network) -> Floats:
    exact = replace(network.instrument, centring_station=0.0, centring_target=0.0)
    return standard_deviations(replace(network, instrument=exact), strict=False)


def with_shared_centring(network: Network, position: Floats, within_sets: bool = False) -> Network:
    """With the standard deviations and correlations that follow: Σ = Σ₀ + B Bᵀ, where B has a column for each offset.

    A value with a standard deviation of its own keeps it. `within_sets` takes each direction set for a set-up.
    """
    values, instrument = network.observations, network.instrument
    centred = values.are(*(kind for kind in Kind if WEIGHTINGS[kind].centring)) & np.isnan(values.sd) & ~values.held
    if not shares_centring(network) or not centred.any():
        return network
    ends, standing = values.plan_ends(), occupations(values, within_sets)
    standing = np.where(_is_shared(network, standing, centred), standing, standing.max() + 1 + np.arange(len(values)))
    with np.errstate(invalid="ignore"):  # a distant mark has no position, and no centring error
        level = np.column_stack([position[:, :H], np.nan_to_num(position[:, H])])
        jacobian = linearize(values, Estimate.of(level, np.zeros(values.angle_count))).jacobian
    value, end = np.nonzero(centred[:, None] & (ends != NONE))
    point = ends[value, end]
    # An angle to a mark without a position still turns with the instrument, by its other arm.
    size = np.where(end == 0, instrument.centring_station, instrument.centring_target)
    change = partials(jacobian, value, point, E, N)
    change = _station_by_arms(np.nan_to_num(change), value, end, len(values)) * size[:, None]
    offset = np.unique(ordered_key(standing[value], point), return_inverse=True)[1]
    places = np.repeat(value, 2), (2 * offset[:, None] + [E, N]).ravel()
    offsets = sparse.csr_matrix((change.ravel(), places), shape=(len(values), 2 * offset.max() + 2))
    own = np.where(centred, deviations_without_centring(network), standard_deviations(network))
    spread = sparse.diags(own)
    covariance = spread @ spread + offsets @ offsets.T
    if network.correlations is not None:
        covariance = covariance + spread @ network.correlations @ spread
    # An instrument without error of its own would leave the covariance singular.
    covariance = covariance + sparse.diags(1e-6 * covariance.diagonal() * (own == 0))
    sd = np.where(centred, np.sqrt(covariance.diagonal()), values.sd)
    return replace(
        network,
        observations=replace(values, sd=np.where(sd > 0, sd, values.sd)),
        correlations=correlations_of(covariance),
    )


def _station_by_arms(change: Floats, value: Indices, end: Indices, count: int) -> Floats:
    """To move the instrument is to move all its targets the other way."""
    arms = end > 0
    sums = np.column_stack([np.bincount(value[arms], own[arms], count) for own in change.T])
    return np.where(arms[:, None], change, -sums[value])


def _is_shared(network: Network, standing: Indices, centred: Flags) -> Flags:
    """In a set-up with very many sights, those to side shots go without, from the last one back."""
    values = network.observations
    first = np.unique(ordered_key(values.target, values.station), return_index=True)[1]
    seen = np.bincount(values.target[first] + 1, minlength=len(network.points) + 1)[values.target + 1]
    is_tie = (seen > 1) | network.points.control[values.target, E] | np.isin(values.target, values.station)
    order = np.lexsort((~is_tie, ~centred, standing))
    place = np.empty(len(values), np.int64)
    place[order] = np.arange(len(values)) - np.searchsorted(standing[order], standing[order])
    return centred & (place < np.where(is_tie, 4 * MOST_SHARED, MOST_SHARED))
