"""Variance components: how large each kind's standard deviations really are."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..network.arrays import Floats
from ..network.kinds import Kind
from ..network.model import Observations
from ..solver.centring import deviations_without_centring, shares_centring
from ..solver.normals import Normals
from ..solver.weights import centring_variances
from .sensitivity import Meter, Sensitivity

LEAST_REDUNDANCY = 2.0
SETTLED = 0.002
MOST_ROUNDS = 30
FACTORS = (0.02, 1000.0)  # a kind that fits exactly must not get an infinite weight


@dataclass(frozen=True)
class Component:
    kind: Kind
    count: int
    redundancy: float
    stated: float  # the root mean square of the standard deviations
    factor: float | None  # true ÷ stated; None if too few values are checked
    modelled: bool  # whether the instrument model gave all the standard deviations
    centring: float  # its mean share in their variances

    @property
    def instrument_factor(self) -> float | None:
        """On the instrument's own figures, with the centring as it is; None if that alone is more than enough."""
        rest = (self.factor or 0.0) ** 2 - self.centring
        return math.sqrt(rest / (1 - self.centring)) if rest > 0 and self.centring < 1 else None


def variance_components(
    sensitivity: Sensitivity, redundancy: Floats, meter: Meter, measured: Observations, rounds: int = MOST_ROUNDS
) -> list[Component]:
    """Förstner's estimate σ² = vᵀPv ÷ Σr for each kind, repeated with the weights that it gives.

    `measured` holds the values as they were given, by serial.
    """
    first = sensitivity.normals
    values = first.problem.network.observations
    factors, centring = np.ones(len(Kind)), _centring_shares(sensitivity, redundancy, measured)
    for done in range(1, rounds + 1):
        shares = np.bincount(values.kind, redundancy, len(Kind))
        squares = np.bincount(values.kind, sensitivity.residuals() ** 2, len(Kind))
        if done == 1:
            known = shares >= LEAST_REDUNDANCY
        updated = np.clip(factors * np.sqrt(np.where(known, squares / np.maximum(shares, 1e-9), 1.0)), *FACTORS)
        change, factors = np.abs(updated / factors - 1).max(), updated
        if change < SETTLED or done == rounds or len(np.unique(values.kind[~values.held])) == 1:
            break
        normals = Normals(first.problem, first.estimate, first.equations, factors[values.kind])
        sensitivity = Sensitivity(normals, meter)
        weighted = normals.whitening.T @ normals.whitening @ sensitivity.design
        redundancy = (1 - sensitivity.cofactors.between(sensitivity.design, weighted)) * ~values.held
    members = {Kind(kind): (values.kind == kind) & ~values.held for kind in np.unique(values.kind[~values.held])}
    return [
        Component(
            kind,
            int(own.sum()),
            float(shares[kind]),
            float(np.sqrt(np.mean(first.sd[own] ** 2))),
            float(factors[kind]) if known[kind] else None,
            bool(np.isnan(measured.sd[values.serial[own]]).all()),
            float(centring[own].mean()),
        )
        for kind, own in members.items()
    ]


def _centring_shares(sensitivity: Sensitivity, redundancy: Floats, measured: Observations) -> Floats:
    """A shared error shows in the residuals less than its variance suggests: 1 − Σ (P Qᵥ P)ᵢᵢ σ₀ᵢ² ÷ Σr, by kind."""
    normals = sensitivity.normals
    network = normals.problem.network
    if not shares_centring(network):
        return centring_variances(network, normals.estimate.position) / normals.sd**2
    values = replace(network.observations, sd=measured.sd[network.observations.serial])
    own = deviations_without_centring(replace(network, observations=values))
    seen = np.bincount(values.kind, sensitivity.blunder_weights() * own**2 * ~values.held)
    return np.clip(1 - seen / np.maximum(np.bincount(values.kind, redundancy), 1e-9), 0, 1)[values.kind]
