"""Simulated traverses through one set of stations, and ways to spoil them."""

from surveys import Survey

TRUTH = {
    "M": (-900, 700), "A": (0, 0), "1": (180, 60), "2": (330, -40), "3": (520, 90), "4": (640, 260), "B": (850, 230),
    "K": (1500, 900), "5": (350, -230), "6": (470, -390), "C": (440, -600), "7": (150, -260), "s": (200, 20),
    "t": (300, 10), "L": (900, -1400),
}  # fmt: skip


def link(seed=None):
    return Survey(TRUTH, seed).control(*"MABKCL").traverse(*"A1234B")


def oriented_link(seed=None):
    return link(seed).angle(*"MA1").angle(*"4BK")


def junction():
    return oriented_link().traverse(*"256C").angle(*"125").angle(*"6CL")


def hanging():
    return Survey(TRUTH).control(*"MA").traverse(*"A123").angle(*"MA1")


def ring(control="MA"):
    return Survey(TRUTH).control(*control).traverse(*"A1257A").angle(*"7A1")


def ring_through_control():
    return ring("A5")


def spoil(survey, kind, station, error):
    next(row for row in survey.rows if row["station"] == station and kind in row)[kind] += error
    return survey


def moved(survey, name, east, north):
    point = next(point for point in survey.points if point["id"] == name)
    point.update(e=point["e"] + east, n=point["n"] + north)
    return survey
