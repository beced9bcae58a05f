"""The sparse factorisation and the selected inverse against dense linear algebra."""

import numpy as np
import pytest
from scipy import linalg, sparse
from surveys import NETWORK_TYPES, SD_ANGULAR, SD_LINEAR, network_of, random_survey

from geonet.geonet_plugin.adjustment.adjust import adjust
from geonet.geonet_plugin.adjustment.settings import Scale, Settings
from geonet.geonet_plugin.network.kinds import ANGULAR
from geonet.geonet_plugin.network.units import ARCSECOND, MM
from geonet.geonet_plugin.solver.cholesky import Cholesky, NotPositiveError, SelectedInverse
from geonet.geonet_plugin.solver.equations import Estimate, linearize
from geonet.geonet_plugin.solver.ordering import order_unknowns


def links_of(shape, count, random):
    points = np.arange(count)
    if shape == "grid":
        return np.array([(p, p + step) for p in points for step in (1, 25) if p + step < count])
    if shape == "chain":
        return np.column_stack([points[:-1], points[1:]])
    if shape == "hub":
        return np.array([(0, p) for p in points[1:]] + [(1, p) for p in points[2::7]])
    return random.integers(0, count, (count if shape == "scattered parts" else 3 * count, 2))


@pytest.mark.parametrize("shape", ["grid", "chain", "hub", "scattered parts", "tangle"])
def test_solution_and_selected_inverse_equal_the_dense_ones(shape):
    random, count = np.random.default_rng(1), 600
    links = links_of(shape, count, random)
    node = random.permutation(np.repeat(np.arange(count), random.integers(1, 4, count)))
    incidence = sparse.csr_matrix(
        (np.ones(links.size), (np.repeat(np.arange(len(links)), 2), links.ravel())), (len(links), count)
    )
    design = incidence[:, node]
    design.data = random.normal(size=design.nnz)
    normal = (design.T @ design + 0.01 * sparse.identity(len(node))).tocoo()
    inverse, right = np.linalg.inv(normal.toarray()), random.normal(size=(len(node), 2))

    factor = Cholesky(normal, order_unknowns((incidence.T @ incidence).tocsr(), node))

    assert len(factor.ordering.fronts) > 10
    assert factor.solve(right) == pytest.approx(inverse @ right, rel=1e-8, abs=1e-9)
    assert SelectedInverse(factor).entries(normal.row, normal.col) == pytest.approx(
        inverse[normal.row, normal.col], rel=1e-8, abs=1e-9
    )


def test_an_entry_outside_the_pattern_is_refused_and_not_read_as_zero():
    identity = sparse.identity(100, format="csr")
    inverse = SelectedInverse(Cholesky(identity, order_unknowns(identity, np.arange(100))))

    with pytest.raises(IndexError):
        inverse.entries(np.zeros(100, int), np.arange(100))


def test_a_singular_matrix_is_refused():
    ones = sparse.csr_matrix(np.ones((2, 2)))

    with pytest.raises(NotPositiveError):
        Cholesky(ones, order_unknowns(ones, np.arange(2)))


def dense_cofactors(result, covariance):
    """Q from the bordered normal equations, with the null space taken from an SVD."""
    network, values = result.network, result.network.observations
    jacobian = linearize(values, Estimate.of(np.nan_to_num(result.position), result.angles)).jacobian.toarray()
    free = np.flatnonzero(np.append(result.adjusted.ravel(), np.ones(len(result.angles), bool)))
    design, measured = jacobian[:, free], ~values.held
    scale = np.where(free < result.position.size, 1, 1e-3)
    null = scale[:, None] * linalg.null_space(design * scale / result.sd[:, None], rcond=1e-9)
    in_datum = np.append(result.datum.ravel(), np.zeros(len(result.angles)))[free]
    border = np.vstack([design[values.held], null.T * in_datum])
    border *= 1e3 / np.abs(border).max(axis=1, keepdims=True, initial=0)
    normal = design[measured].T @ np.linalg.solve(covariance[np.ix_(measured, measured)], design[measured])
    whole = np.linalg.inv(np.block([[normal, border.T], [border, np.zeros((len(border),) * 2)]]))
    cofactors = np.zeros((jacobian.shape[1],) * 2)
    cofactors[np.ix_(free, free)] = whole[: len(free), : len(free)]
    assert null.shape[1] == result.defect
    return jacobian, cofactors, len(network.points)


def assert_equals_dense(result, covariance):
    jacobian, cofactors, count = dense_cofactors(result, covariance)
    sd = np.sqrt(np.abs(np.diag(cofactors)[: 3 * count])).reshape(-1, 3)
    assert result.precision.sd == pytest.approx(sd, rel=1e-5, abs=1e-7)
    assert len(result.precision.lines) == len(result.precision.relative.a) >= result.adjusted[:, 0].sum() / 2
    for (first, second), a in zip(result.precision.lines, result.precision.relative.a):
        difference = (
            np.eye(len(cofactors))[[3 * second, 3 * second + 1]] - np.eye(len(cofactors))[[3 * first, 3 * first + 1]]
        )
        assert a == pytest.approx(np.sqrt(np.linalg.eigvalsh(difference @ cofactors @ difference.T)[1]), rel=1e-5)
    measured = ~result.network.observations.held
    of_residuals = (covariance - jacobian @ cofactors @ jacobian.T)[np.ix_(measured, measured)]
    weights = np.linalg.inv(covariance[np.ix_(measured, measured)])
    assert result.checks.redundancy[measured] == pytest.approx(np.diag(of_residuals @ weights), abs=1e-6)
    tested = np.isfinite(result.checks.w[measured])
    assert tested[np.diag(of_residuals @ weights) > 0.002].all()  # below 0.001 a value counts as unchecked
    w = (weights @ result.residuals[measured])[tested] / np.sqrt(np.diag(weights @ of_residuals @ weights)[tested])
    assert result.checks.w[measured][tested] == pytest.approx(w, rel=1e-3, abs=1e-4)


def variances(result):
    return np.diag(np.where(result.network.observations.are(*ANGULAR), SD_ANGULAR * ARCSECOND, SD_LINEAR * MM) ** 2)


@pytest.mark.parametrize("datum", ["fixed", "free", "datum points", "one fixed"])
@pytest.mark.parametrize("kind", NETWORK_TYPES)
def test_every_statistic_equals_the_dense_computation(kind, datum):
    survey = random_survey(kind, seed=3, side=3 if kind == "traverses" else 7)
    names, components = list(survey.truth), "h" if kind == "levelling" else "en"
    fixed = {"fixed": names[:2], "one fixed": names[:1]}.get(datum, [])
    survey.control(*fixed, components=components)
    survey.rough(*names[2:6], off=(0.05, -0.02), datum=components if datum in ("datum points", "one fixed") else None)
    survey.rough(*(name for name in names[:2] + names[6:] if name not in fixed))

    result = adjust(survey.network(), Settings(scale=Scale.A_PRIORI))

    assert_equals_dense(result, variances(result))


@pytest.mark.parametrize("free", [False, True])
def test_held_values_equal_the_bordered_normal_equations(free):
    survey = random_survey("directions", seed=5, side=6)
    survey.distances(7, 8, hold="distance").distances(20, 27, hold="distance")
    if not free:
        survey.control(0).azimuth(14, 15, hold="azimuth").azimuth(28, 29, hold="azimuth")
    survey.rough(*list(survey.truth)[not free :])

    result = adjust(survey.network(), Settings(scale=Scale.A_PRIORI))

    assert np.abs(result.residuals[result.network.observations.held]).max() < 1e-8
    assert_equals_dense(result, variances(result))


def test_correlated_values_equal_the_dense_computation():
    survey = random_survey("linear-angular", seed=2, side=5).control(0, 24)
    pairs = [(0, 1, 0.5), (1, 2, -0.3), (5, 130, 0.6), (131, 140, -0.7)]
    kinds = ["direction" if "direction" in row else "distance" for row in survey.rows]
    correlations = [{"obs_a": a, "kind_a": kinds[a], "obs_b": b, "kind_b": kinds[b], "rho": rho} for a, b, rho in pairs]
    rows = [{**row, "obs_id": index} for index, row in enumerate(survey.rows)]

    result = adjust(network_of(survey.points, rows, correlations), Settings(scale=Scale.A_PRIORI))

    covariance = variances(result)
    for a, b, rho in pairs:
        covariance[a, b] = covariance[b, a] = rho * np.sqrt(covariance[a, a] * covariance[b, b])
    assert_equals_dense(result, covariance)
