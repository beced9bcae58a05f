"""A simulated town network, a blunder planted in it, and what the adjustment took out."""

from surveys import random_survey

from geonet.geonet_plugin.adjustment.settings import Blunders, Settings

REMOVE, ROBUST = Settings(blunders=Blunders.REMOVE), Settings(blunders=Blunders.ROBUST)
FIELDS = ("direction", "angle", "distance", "dh")


def town(seed, side=5):
    return random_survey("linear-angular", seed, side).control(0, side - 1, side**2 - side, side**2 - 1)


def spoil(row, sigmas):
    field = next(field for field in FIELDS if field in row)
    row[field] += sigmas * (0.003 if field in ("distance", "dh") else 2 / 3600)


def removed_rows(result):
    return [row - 1 for row in result.review.removed[0].row.tolist()]
