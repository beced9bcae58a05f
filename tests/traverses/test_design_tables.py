"""Design tables and their charts."""

import math
import re

import pytest
from surveys import read_table
from toolbox import RunError

from geonet.geonet_plugin.network.units import ARCSECOND
from geonet.geonet_plugin.reports.chart import Axis, Series, line_chart


def designs(toolbox, **parameters):
    rows = toolbox.rows(toolbox.run("designtables", OUTPUT="memory:", **parameters)["OUTPUT"])
    return {(row["n_sides"], row["side"]): row for row in rows}


def test_kostetskas_tables_for_one_instrument(toolbox):
    cells = [c for c in read_table("traverse-accuracy-shifts") if c["a_mm"] == "2" or c["m_beta_arcsec"] == "3"]
    table = designs(toolbox, SD_ANGLE=3, SIDE_LENGTHS=", ".join(cell["side_m"] for cell in cells))
    assert len(cells) == 97
    for cell in cells:
        row = table[int(cell["n"]), float(cell["side_m"])]
        assert row[cell["quantity"]] == pytest.approx(float(cell["recomputed"]), abs=0.001)


def test_the_rigorous_columns(toolbox):
    table = designs(toolbox, SD_ANGLE=3, SIDE_COUNTS="2-20", SIDE_LENGTHS="500")
    for cell in read_table("traverse-accuracy-rigorous"):
        wanted = [float(cell[name]) for name in ("u_end_exact_mm", "u_middle_adjusted_mm", "u_open_mm")]
        row = table[int(cell["n"]), 500]
        assert [row["mis_u"], row["weak_u"], row["open_u"]] == pytest.approx(wanted, abs=0.001)


def test_the_limits_follow_trevogos_edm_formulas(toolbox):
    table = designs(toolbox, SD_ANGLE=3, SD_DIST_MM=10, SD_DIST_PPM=0)
    assert len(table) == 4 * 13  # the default numbers of sides, and lengths
    for (n, side), row in table.items():
        spread = math.sqrt(sum((side * (index - n / 2)) ** 2 for index in range(n + 1)))
        q = 3 * ARCSECOND * spread / (0.010 * math.sqrt(n))
        wanted = q, spread / (2.21 * q * math.sqrt(n + 1)), math.degrees(math.asin(min(q / 2.21, 1)))
        assert (row["q"], row["eta_lim"], row["alpha_lim"]) == pytest.approx(wanted)


def test_a_tape_gives_the_printed_longitudinal_errors(toolbox):
    table = designs(toolbox, DISTANCE_MODEL=1, SIDE_COUNTS="10", SIDE_LENGTHS="100 - 500 / 50")
    cells = [cell for cell in read_table("bendiness-longitudinal-error") if cell["quantity"] == "m_t_eq4"]
    assert len(cells) == 8
    for cell in cells:
        row = table[10, 100 * float(cell["length_km"])]
        assert row["t"] == pytest.approx(1000 * float(cell["recomputed"]), abs=0.01)


@pytest.mark.parametrize(
    ("counts", "message"),
    [("three", "cannot be read"), ("2.5", "whole"), ("0", "from 1 to"), ("9-3", "must rise"), ("1-900", "at most")],
)
def test_bad_ranges(toolbox, counts, message):
    with pytest.raises(RunError, match=message):
        designs(toolbox, SIDE_COUNTS=counts)


@pytest.mark.parametrize("lengths", ["62,5", "1,500", "50; 62,5", "1,500,2,000", "100-200/12,5"])
def test_a_comma_that_may_belong_to_a_number_is_refused(toolbox, lengths):
    with pytest.raises(RunError, match="one number or several"):
        designs(toolbox, SIDE_LENGTHS=lengths)


def test_plain_lists_need_no_spaces(toolbox):
    table = designs(toolbox, SIDE_COUNTS="3,10", SIDE_LENGTHS="50,62.5,100")
    assert list(table) == [(count, side) for count in (3, 10) for side in (50, 62.5, 100)]


def test_a_tape_constant_given_with_an_edm_draws_a_warning(toolbox):
    designs(toolbox, MU=0.002)
    assert "MU is not used" in toolbox.feedback.warnings[0]


@pytest.mark.parametrize(("counts", "lengths", "charts"), [("1", "100", 3), ("1-30", "10-3000/100", 10)])
def test_the_report_has_its_charts(toolbox, tmp_path, counts, lengths, charts):
    designs(toolbox, SIDE_COUNTS=counts, SIDE_LENGTHS=lengths, OUTPUT_REPORT=str(tmp_path / "report.html"))
    assert (tmp_path / "report.html").read_text(encoding="utf-8").count("<svg") == charts


def test_a_charts_points_lie_at_their_ticks():
    chart = line_chart("", [Series("a", [10, 200], [-2, 6])], Axis("x", logarithmic=True), Axis("y"))
    ticks = {text: (float(x), float(y)) for x, y, text in re.findall(r'<text x="(.*?)" y="(.*?)".*?>(.*?)<', chart)}
    points = [(float(x), float(y)) for x, y in re.findall(r'<circle cx="(.*?)" cy="(.*?)"', chart)]
    # A label's baseline is 4 pixels below its tick.
    assert points == [(ticks["10"][0], ticks["−2"][1] - 4), (ticks["200"][0], ticks["6"][1] - 4)]
    assert ticks["100"][0] - ticks["10"][0] == pytest.approx(ticks["200"][0] - ticks["20"][0], abs=0.2)
