"""Plumb sights. At the zenith an angle has no derivative, and says instead that two points share east and north."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from scipy import sparse

from ..network.arrays import ordered_key
from ..network.kinds import Kind
from ..network.messages import Log, listing, tr
from ..network.model import H, Network, Observations
from ..network.units import ARCSECOND
from ..solver.weights import standard_deviations

PLUMB = 60 * ARCSECOND
UNKNOWN_LENGTH = 30.0  # metres


def with_plumb_sights(network: Network, log: Log) -> Network:
    """The zenith angle becomes a vector of no length in plan, and the slope distance of its row a rise."""
    values, instrument = network.observations, network.instrument
    zeniths = np.flatnonzero(values.are(Kind.ZENITH) & (np.abs(np.sin(values.value)) <= math.sin(PLUMB)))
    if not len(zeniths):
        return network
    text = tr(
        "Taken as plumb sights, which put one point over another: {values}.",
        values=listing(map(network.describe, zeniths)),
    )
    log.note(text)
    sd, sight = standard_deviations(network), ordered_key(values.row, values.target)
    new = values[np.arange(len(values))]
    for zenith in zeniths.tolist():
        angle, ends = values.value[zenith], [values.station[zenith], values.target[zenith]]
        length = abs(float(np.diff(network.points.position[ends, H])[0]))
        for slope in np.flatnonzero((sight == sight[zenith]) & values.are(Kind.SLOPE_DIST)).tolist():
            length = values.value[slope]
            new.kind[slope], new.sd[slope] = Kind.DH, sd[slope]
            new.value[slope] = length * math.cos(angle) + values.hi[slope] - values.ht[slope]
        # The small angle that was read may lie in any direction.
        across = (sd[zenith] ** 2 + math.sin(angle) ** 2 / 2) * (length if length > 0 else UNKNOWN_LENGTH) ** 2
        centring = (instrument.centring_station**2 + instrument.centring_target**2) * math.isnan(values.sd[zenith])
        new.kind[zenith], new.value[zenith], new.sd[zenith] = Kind.VEC_E, 0.0, math.sqrt(across + centring)
    north = replace(new[zeniths], kind=np.full(len(zeniths), Kind.VEC_N, np.int64))
    correlations = network.correlations
    if correlations is not None:
        correlations = sparse.block_diag([correlations, sparse.csr_matrix((len(zeniths),) * 2)], "csr")
    both = Observations.joined([new, north])
    aimless = np.isin(ordered_key(both.row, both.target), sight[zeniths]) & both.are(
        Kind.DIRECTION, Kind.ANGLE, Kind.AZIMUTH, Kind.DISTANCE
    )
    plumbed = replace(network, observations=both, correlations=correlations)
    return plumbed.without(aimless, tr("a plumb sight has no direction"), expected=True)
