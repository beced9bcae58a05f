"""Bendiness against Trevogo's printed tables, two worked polylines, and the symmetries of the plane."""

import math

import numpy as np
import pytest
from drawn_lines import MOVES, SITE, layer_of, nearly, rows_of, values_of, wandering
from surveys import read_table

from geonet.geonet_plugin.network.units import ARCSECOND
from geonet.geonet_plugin.traverses.design.bend_criteria import Sums, akulov_factor, negligibility
from geonet.geonet_plugin.traverses.design.design_errors import ErrorModel

MU, LAMBDA = 0.00123, 0.000022
INSTRUMENTS = {
    "tape": {"DISTANCE_MODEL": 1, "SD_ANGLE": 6.1},
    "edm": {"SD_ANGLE": 3, "SD_DIST_MM": 10, "SD_DIST_PPM": 0},
}


def example(name):
    rows = read_table("bendiness-example-vertices")
    return np.array([(float(row["y_m"]), float(row["x_m"])) for row in rows if row["traverse"] == name])


def derived(given, angle):
    def sums(scale):
        variances = (MU**2 * given[name] for name in ("sum_S", "sum_S_cos2", "sum_S_sin2"))
        squares = 1000 * given["sum_xi2"], 1000 * given["sum_eta2"]
        model = ErrorModel(angle, mu=MU, lambda_=scale)
        return Sums(int(given["vertices"]) - 1, given["sum_S"], given["L"], *squares, *variances, model)

    full, unscaled = sums(LAMBDA), sums(0.0)
    return {
        "Q_eq9": full.stretched().ratio,
        "sqrt_Qprime": full.equal_sided().ratio,
        "eta0_eq13": full.trevogo(2.21).eta,
        "eta0_eq15": full.antonyuzhenko().eta,
        "alpha0_eq14": math.degrees(full.trevogo(2.21).alpha),
        "alpha0_eq15": math.degrees(full.antonyuzhenko().alpha),
        "m_u_eq3": full.stretched().across,
        "m_t_eq4": full.stretched().along,
        "m_u_eq2": full.bent().across,
        "m_t_eq1": full.bent().along,
        "m_u_eq19": full.equal_sided().across,
        "m_t_eq18": full.equal_sided().along,
        "m_u_eq17": unscaled.bent().across,
        "m_t_eq16": unscaled.bent().along,
    }


@pytest.mark.parametrize("traverse", ["I", "II", "III", "IV", "V", "VI"])
def test_the_six_printed_traverses(traverse):
    cells = [row for row in read_table("bendiness-six-traverses") if row["traverse"] == traverse]
    given = {row["quantity"]: float(row["printed"]) for row in cells if row["role"] == "input"}
    as_printed, exact = derived(given, 3.05e-5), derived(given, 6.1 * ARCSECOND)
    results = [row for row in cells if row["role"] == "derived"]
    assert len(results) == len(exact)
    for row in results:
        name = row["quantity"]
        assert exact[name] == pytest.approx(float(row["recomputed_exact_rho"]), rel=1e-3), name
        assert as_printed[name] == pytest.approx(float(row["recomputed"]), rel=1e-3), name
        agrees = abs(as_printed[name] - float(row["printed"])) <= float(row["tolerance"])
        assert agrees == (row["status"] == "ok"), name
    assert given["eta_max"] <= exact["eta0_eq13"]
    assert given["alpha_max"] <= exact["alpha0_eq14"]


def test_the_printed_longitudinal_errors():
    for row in read_table("bendiness-longitudinal-error"):
        length = 1000 * float(row["length_km"])
        sums = Sums(5, length, length, 1, 0, MU**2 * length, MU**2 * length, 0, ErrorModel(1, mu=MU, lambda_=LAMBDA))
        error = (sums.stretched() if row["quantity"] == "m_t_eq4" else sums.equal_sided()).along
        assert error == pytest.approx(float(row["recomputed"]), abs=1e-5)
        assert (abs(error - float(row["printed"])) <= 0.0015) == (row["status"] == "ok")


def test_akulovs_factors_and_their_range():
    for row in read_table("bendiness-akulov-factors"):
        assert (
            akulov_factor(int(row["vertices_from"])) == akulov_factor(int(row["vertices_to"])) == float(row["printed"])
        )
    assert akulov_factor(5) is akulov_factor(18) is None


@pytest.mark.parametrize("model", INSTRUMENTS)
@pytest.mark.parametrize("name", ["gentle", "hook"])
def test_the_worked_polylines(toolbox, name, model):
    layer = layer_of(example(name))
    (row,) = rows_of(toolbox, "bendiness", layer, **INSTRUMENTS[model])
    vertices = rows_of(toolbox, "bendiness", layer, "OUTPUT_VERTICES", **INSTRUMENTS[model])
    found = {
        "sum_S": row["length"],
        "L": row["closing"],
        "sum_xi2": sum(vertex["xi"] ** 2 for vertex in vertices),
        "sum_eta2": sum(vertex["eta"] ** 2 for vertex in vertices),
        "sum_D2": row["sum_d2"],
        "eta_max": row["eta_max"],
        "offset_max": row["offset_max"],
        "alpha_max_deg": row["alpha_max"],
        "m_t_full": row["mt_bent"] / 1000,
        "m_u_full": row["mu_bent"] / 1000,
        "m_t_stretched": row["mt_stretch"] / 1000,
        "m_u_stretched": row["mu_stretch"] / 1000,
        "Q": row["q"],
        "eta0": row["eta_lim"],
        "alpha0_deg": row["alpha_lim"],
        "stretched": float(row["stretched"]),
    }
    table = read_table("bendiness-example-results")
    cells = [cell for cell in table if cell["traverse"] == name and cell["model"] in ("geometry", model)]
    assert found == pytest.approx({cell["quantity"]: float(cell["value"]) for cell in cells}, rel=1e-5)
    assert row["cheb_ok"] == (name == "gentle")  # 110 m of 238 m and 23° of 24°; 490 m of 148 m


def test_the_other_criteria_on_a_straight_line(toolbox):
    (row,) = rows_of(toolbox, "bendiness", layer_of([(200 * i, 0) for i in range(6)]), **INSTRUMENTS["edm"])
    ratio = 3 * ARCSECOND * 1000 * math.sqrt(6 * 7 / 60) / (0.010 * math.sqrt(5))
    assert (row["cheb_off"], row["cheb_alpha"]) == pytest.approx((125, 24))
    assert (row["anto_eta"], row["anto_alpha"]) == pytest.approx((134 / ratio, math.degrees(math.asin(0.45 * ratio))))
    assert (row["sum_d2"], row["akulov_d2"]) == pytest.approx((700_000, 720_000))


def test_a_smaller_k_percent_tightens_the_limits(toolbox):
    assert (negligibility(10), negligibility(5)) == (2.21, 3.13)
    (row,) = rows_of(toolbox, "bendiness", layer_of(example("gentle")), K_PERCENT=5, **INSTRUMENTS["edm"])
    assert row["eta_lim"] == pytest.approx(288.0303 * 2.21 / 3.13)
    assert not row["stretched"]  # 23.0° against 18.9°


@pytest.mark.parametrize("model", [0, 1])
@pytest.mark.parametrize("move", MOVES)
def test_results_do_not_depend_on_where_the_line_lies_or_which_way_it_runs(toolbox, move, model):
    lines = [wandering(seed) for seed in range(40)]
    rows = rows_of(toolbox, "bendiness", layer_of(*lines, *map(MOVES[move], lines)), DISTANCE_MODEL=model)
    assert len(rows) == 2 * len(lines)
    assert {row["stretched"] for row in rows} == {True, False}
    for before, after in zip(rows, rows[len(lines) :]):
        assert values_of(after) == nearly(values_of(before), rel=1e-8)


def test_a_right_angle_is_on_the_limit_however_the_line_is_turned(toolbox):
    step = np.array([0, 2000, 2000 + 5j, 4000 + 5j, 4000, 6000])
    turned = [step * np.exp(1j * turn) for turn in range(12)]
    rows = rows_of(toolbox, "bendiness", layer_of(*(np.column_stack([line.real, line.imag]) for line in turned)))
    assert [(row["stretched"], row["alpha_lim"]) for row in rows] == [(True, 90)] * 12


def test_the_corridor_holds_just_the_vertices_that_are_not_marked(toolbox):
    outputs = dict.fromkeys(("OUTPUT", "OUTPUT_CORRIDOR", "OUTPUT_AXIS", "OUTPUT_SIDES", "OUTPUT_VERTICES"), "memory:")
    lines = [wandering(seed) for seed in range(20)]
    result = toolbox.run("bendiness", TRAVERSES=layer_of(*lines), SD_DIST_MM=8, **outputs)
    rows, corridors, axes, sides, vertices = (toolbox.rows(result[name]) for name in outputs)
    assert len(vertices) == sum(map(len, lines)) == len(sides) + len(lines)
    for vertex in vertices:
        corridor, axis = corridors[vertex["line_no"] - 1]["shape"], axes[vertex["line_no"] - 1]["shape"]
        assert (corridor.distance(vertex["shape"]) > 1e-6) == vertex["exceeds"]
        assert axis.distance(vertex["shape"]) == pytest.approx(abs(vertex["eta"]), abs=1e-6)
    for side in sides:
        line, (start, end) = lines[side["line_no"] - 1] + SITE, np.array([list(p) for p in side["shape"].asPolyline()])
        cosine = (end - start) @ (line[-1] - line[0]) / math.dist(start, end) / math.dist(line[0], line[-1])
        assert side["exceeds"] == (math.degrees(math.acos(cosine)) > rows[side["line_no"] - 1]["alpha_lim"])
    marked = {part["line_no"] for part in sides + vertices if part["exceeds"]}
    assert marked == {number for number, row in enumerate(rows, 1) if not row["stretched"]}
    assert 0 < result["FAILED"] == len(marked) < len(lines)
