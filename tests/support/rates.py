"""How often the stated rates come true in simulation. Each function gives one share for one seeded job."""

import copy

import numpy as np

from geonet.geonet_plugin.adjustment.adjust import adjust
from geonet.geonet_plugin.network.instrument import Instrument
from geonet.geonet_plugin.network.kinds import ANGULAR, Kind

CENTRING = 0.002


def false_alarm(job, settings):
    return adjust(job.network(), settings).checks.outlier.any()


def chi_square_fails(job, settings):
    return not adjust(job.network(), settings).test.passed


def found_at_mdb(job, settings, seed):
    """Whether a blunder of the stated minimal detectable size, in any one observation, makes that one suspect."""
    clean, random = adjust(job.network(), settings), np.random.default_rng([seed, 5])
    values = clean.network.observations
    value = random.choice(np.flatnonzero(np.isfinite(clean.checks.mdb)))
    # Pope's MDB is stated in the estimated σ₀, and the simulation's true one is 1.
    size = random.choice([-1, 1]) * clean.checks.mdb[value] / (clean.test.sigma0 if clean.checks.pope else 1)
    kind, job = Kind(values.kind[value]), copy.deepcopy(job)
    row = job.rows[values.row[value] - 1]
    row[kind.field] = (row[kind.field] + np.degrees(size)) % 360 if kind in ANGULAR else row[kind.field] + size
    return adjust(job.network(), settings).checks.outlier[value]


def covered(job, settings, shared=True):
    """The share of the true points within their confidence ellipses, for a job simulated with CENTRING."""
    instrument = Instrument(centring_station=CENTRING, centring_target=CENTRING, shared_centring=shared)
    result = adjust(job.network(instrument=instrument), settings)
    truth, own = np.array([job.truth[name] for name in result.network.points.ids]), result.in_plan
    east, north, _ = (result.position - truth)[own].T
    ee, nn, en = (getattr(result.precision.ellipses, name)[own] for name in ("ee", "nn", "en"))
    return np.mean(
        (nn * east**2 - 2 * en * east * north + ee * north**2) / (ee * nn - en**2) < result.ellipse_factor**2
    )
