"""Closure on simulated surveys: any order of rows, long routes of good work, and where a fault is said to lie."""

import itertools
import random

import pytest
from surveys import Survey
from test_closure import closures, spoil

PLACES = {"A": (0, 0), "1": (210, 90), "2": (400, -30), "3": (620, 110), "B": (830, 20)}
PLACES |= {"M": (-500, 400), "N": (-300, -600), "K": (1300, 500), "4": (560, 420), "5": (150, 380)}


def link():
    return Survey(PLACES).control(*"ABK").traverse(*"A123BK")


def outcomes(survey):
    """The distinct results of twenty orders of the rows, with the distances booked from either end."""
    order, found = random.Random(1), set()
    for _ in range(20):
        order.shuffle(survey.rows)
        order.shuffle(survey.points)
        for row in survey.rows:
            if "distance" in row and order.random() < 0.5:
                row["station"], row["target"] = row["target"], row["station"]
        figures = [
            (min(name, name[::-1]), row["status"], round(abs(row["f_angle"] or 0), 3), round(row["f_linear"] or 0, 3))
            for name, row in closures(survey).items()
        ]
        found.add(tuple(sorted(figures)))
    return found


def test_the_better_azimuth_orients_in_any_order_of_rows():
    survey = link().azimuth(*"AM", sd=5).azimuth(*"AN", sd=1).angle(*"MA1").angle(*"NA1")
    assert outcomes(spoil(survey, "azimuth", "A", 8 / 3600)) == {(("A123B", "passed", 0, 0),)}


def test_equal_sums_of_angles_are_chosen_alike_in_any_order_of_rows():
    survey = Survey(PLACES).control(*"MABK").traverse(*"MA12").traverse(*"23BK")
    for corner in ("124", "423", "325", "521"):
        survey.angle(*corner)
    assert len(outcomes(spoil(survey, "angle", "2", 6 / 3600))) == 1


def test_an_angle_through_two_sets_takes_every_round():
    survey = Survey(PLACES).control(*"MABK").traverse(*"MA12").traverse(*"23BK")
    for setup, targets in enumerate(("14", "14", "43", "43")):
        survey.directions("2", *targets, setup=str(setup))
    survey.rows[-1]["direction"] += 6 / 3600  # in one round of two
    ((result,),) = outcomes(survey)
    assert result[2] == pytest.approx(3)


@pytest.mark.parametrize("seed", range(4))
def test_the_routes_of_a_net_do_not_depend_on_the_order_of_rows(seed):
    jitter, names = random.Random(seed), iter("abcdefghijklmnop")
    cells = {cell: next(names) for cell in itertools.product(range(4), repeat=2)}
    truth = {name: [300 * at + jitter.uniform(-80, 80) for at in cell] for cell, name in cells.items()}
    survey = Survey({**truth, "M": (-700, -300), "K": (1600, 1200)}, seed).control(*"apgMK")
    for (column, row), name in cells.items():
        ahead = [cells[cell] for cell in ((column + 1, row), (column, row + 1)) if cell in cells]
        behind = [cells[cell] for cell in ((column - 1, row), (column, row - 1)) if cell in cells]
        survey.distances(name, *ahead).directions(name, *ahead, *behind, *{"a": "M", "p": "K"}.get(name, ""))
    assert len(outcomes(survey)) == 1
