"""A simulated town survey: street traverses between four control pillars, with levelling. No real place."""

from __future__ import annotations

import math

import numpy as np

from ..formats.book.survey import Row, Survey
from ..network.instrument import Instrument
from ..network.table import Table
from ..network.units import DEGREE
from ..tables.fields import observation_fields, point_fields, table_of

# UTM zone 35N, where the grid's scale cancels the town's height within a few ppm, so that it needs no reductions.
CRS = "EPSG:32635"
ORIGIN = (689_500.0, 5_500_000.0)

# East, north and height from the origin.
_PLACES = {
    "A": (-620, 470, 268.4), "B": (640, 520, 281.9), "C": (700, -430, 254.2), "D": (-660, -480, 249.7),
    "Spire": (110, 90, 0.0),
    "1": (-440, 350, 262.1), "2": (-250, 240, 258.8), "3": (-50, 300, 260.3), "4": (150, 330, 264.6),
    "5": (320, 250, 267.0), "6": (490, 370, 273.5), "7": (380, 50, 261.2), "8": (310, -150, 256.9),
    "9": (510, -270, 255.1), "10": (110, -240, 253.3), "11": (-90, -190, 252.6), "12": (-290, -200, 251.8),
    "13": (-470, -330, 250.4), "14": (-330, 20, 255.0), "15": (-110, 40, 256.2), "16": (30, -430, 250.9),
    "17": (590, 20, 263.8),
}  # fmt: skip
_STREETS = ["A 1 2", "2 3 4 5", "B 6 5", "5 7 8", "C 9 8", "8 10 11 12", "D 13 12", "12 14 2", "14 15 11"]
_SPURS = ["10 16 11", "7 17 9"]
_ORIENTATIONS = {"A": "D", "B": "C", "C": "B", "D": "A"}
_SEE_SPIRE = ("3", "5", "8", "15")
_SEED = 7
BLUNDER = ("4", "5", 0.04)  # metres added to this distance


def true_position(name: str) -> tuple[float, float, float]:
    east, north, height = _PLACES[name]
    # Marks do not stand on round numbers.
    offset = np.random.RandomState(list(_PLACES).index(name)).uniform(-9, 9, 3).round(3)
    return ORIGIN[0] + east + offset[0], ORIGIN[1] + north + offset[1], round(height + offset[2] / 50, 3)


class _Crew:
    """Measures the true positions with the default instrument's errors."""

    def __init__(self) -> None:
        # RandomState's stream is the same in every numpy.
        self.random = np.random.RandomState(_SEED)
        self.instrument = Instrument()

    def azimuth(self, station: str, target: str) -> float:
        east, north, _ = np.subtract(true_position(target), true_position(station))
        return math.atan2(east, north) / DEGREE

    def direction(self, station: str, target: str) -> float:
        return self.azimuth(station, target) + self.random.normal(0, self.instrument.direction / DEGREE)

    def angle(self, back: str, station: str, forward: str) -> float:
        return round((self.direction(station, forward) - self.direction(station, back)) % 360, 5)

    def distance(self, station: str, target: str) -> float:
        length = math.dist(true_position(station)[:2], true_position(target)[:2])
        sd = self.instrument.distance + self.instrument.distance_ppm * 1e-6 * length
        return round(self.random.normal(length, sd), 4)

    def levelled(self, route: list[str]) -> Row:
        km = sum(math.dist(true_position(a)[:2], true_position(b)[:2]) for a, b in zip(route, route[1:])) / 1000
        rise = true_position(route[-1])[2] - true_position(route[0])[2]
        return {
            "dh": round(self.random.normal(rise, self.instrument.levelling * km**0.5), 4),
            "length_km": round(km, 3),
        }


def town(blunder: bool = False) -> Survey:
    """A line per sight: direction sets, distances from both ends, and levelling."""
    crew = _Crew()
    sides = [side for street in map(str.split, _STREETS + _SPURS) for side in zip(street, street[1:])]
    rows = []
    for station in _PLACES:
        neighbours = [b if a == station else a for a, b in sides if station in (a, b)]
        far = [_ORIENTATIONS[station]] if station in _ORIENTATIONS else ["Spire"] * (station in _SEE_SPIRE)
        zero = crew.random.uniform(0, 360)
        for target in far + neighbours:
            row: Row = {"station": station, "target": target}
            row["direction"] = round((crew.direction(station, target) - zero) % 360, 5)
            if target in neighbours:
                row["distance"] = round(
                    crew.distance(station, target) + BLUNDER[2] * (blunder and (station, target) == BLUNDER[:2]), 4
                )
            if (station, target) in sides:
                row.update(crew.levelled([station, target]))
            rows.append({**row, "shape": _drawn([station, target])})
    return _survey(rows)


def traverses() -> Survey:
    """A polyline per traverse: two link traverses across the town, with left angles."""
    crew = _Crew()
    rows = []
    for back, *route, forward in map(str.split, ("D A 1 2 3 4 5 6 B C", "A D 13 12 11 10 8 9 C B")):
        whole = [back, *route, forward]
        rows.append(
            {
                "stations": "; ".join(route),
                "backsight": back,
                "foresight": forward,
                "angles": "; ".join(str(crew.angle(*corner)) for corner in zip(whole, route, whole[2:])),
                "distances": "; ".join(str(crew.distance(*side)) for side in zip(route, route[1:])),
                "shape": _drawn(route),
            }
        )
    return _survey(rows)


def templates() -> Survey:
    """Empty tables with the fields of a plane or levelling survey."""
    unusual = ("vec_", "obs_", "zenith", "slope")
    names = [field.name for field in observation_fields() if not any(word in field.name for word in unusual)]
    return Survey(
        table_of(point_fields(), [], "point", ("id", "h", "control", "datum", "sd_e", "sd_n", "sd_h")),
        table_of(observation_fields(), [], "line", set(names) - {"hi", "ht"}),
        Table(),
    )


def _drawn(route: list[str]) -> list[tuple[float, ...]]:
    """Control is drawn exactly, and new points to the nearest metre."""
    return [tuple(round(x, 3 if name in _ORIENTATIONS else 0) for x in true_position(name)[:2]) for name in route]


def _survey(rows: list[Row]) -> Survey:
    control = [
        {"id": name, "h": true_position(name)[2], "control": "enh", "shape": _drawn([name])} for name in _ORIENTATIONS
    ]
    sights = [{**row, "ang_unit": "deg", "len_unit": "m"} for row in rows]
    tables = table_of(point_fields(), control, "point"), table_of(observation_fields(), sights, "line", ["exclude"])
    for table in tables:
        table.add("source", str, "Source", ["simulated"] * len(table))
    return Survey(*tables, Table())
