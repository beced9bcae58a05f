"""Simulated surveys for tests. Values are computed here from the true positions, not by the engine."""

import itertools
import math
from pathlib import Path

import numpy as np
from scipy.spatial import Delaunay
from sheets import csv_rows

from geonet.geonet_plugin.network.table import Table
from geonet.geonet_plugin.tables.build import Reading, build_network

SD_ANGULAR, SD_LINEAR = 2.0, 3.0  # arcseconds, mm


def read_table(name):
    rows = csv_rows(Path(__file__).parents[1] / "printed" / f"{name}.csv")
    assert rows, name
    return rows


def network_of(points, observations, correlations=(), log=None, **reading):
    """A network from rows as a user would write them."""
    tables = Table.from_rows(points, "point"), Table.from_rows(observations, "line"), Table.from_rows(correlations)
    return build_network(*tables, Reading(**reading), log)


def positions(result):
    return dict(zip(result.network.points.ids, result.position))


class Survey:
    """Measures between true positions (east, north and perhaps height): exactly, or with errors from `seed`."""

    def __init__(self, truth, seed=None):
        self.truth = {str(name): np.array([*place, 0.0][:3], float) for name, place in truth.items()}
        self.random = None if seed is None else np.random.default_rng(seed)
        self.points, self.rows = [], []

    def network(self, log=None, **reading):
        return network_of(self.points, self.rows, log=log, **reading)

    def error(self, result, axes=slice(2)):
        """The largest departure of an adjusted point from the truth; NaN if a point is missing."""
        found = positions(result)
        return np.max([np.abs(found[name] - place)[axes] for name, place in self.truth.items()])

    def control(self, *names, components="en", **fields):
        for name in map(str, names):
            self.points.append(
                {"id": name, **dict(zip("enh", self.truth[name].tolist())), "control": components, **fields}
            )
        return self

    def rough(self, *names, off=(0.0, 0.0), **fields):
        for name in map(str, names):
            east, north, height = self.truth[name].tolist()
            self.points.append(
                {"id": name, "e": east + off[0], "n": north + off[1], "h": height, "control": "no", **fields}
            )
        return self

    def bearing(self, station, target):
        east, north, _ = self.truth[str(target)] - self.truth[str(station)]
        return math.degrees(math.atan2(east, north))

    def _add(self, station, target, kind, sd_field, value, fields):
        angular = kind in ("direction", "angle", "azimuth")
        sd = fields.pop("sd", SD_ANGULAR if angular else SD_LINEAR)
        if self.random is not None and "hold" not in fields:
            value += self.random.normal(0, sd / (3600 if angular else 1000))
        value = float(value % 360 if angular else value)
        self.rows.append({"station": str(station), "target": str(target), kind: value, sd_field: sd, **fields})
        return self

    def directions(self, station, *targets, **fields):
        zero = 37.0 * len(self.rows)
        for target in targets:
            self._add(station, target, "direction", "sd_dir", self.bearing(station, target) - zero, dict(fields))
        return self

    def angle(self, backsight, station, target, **fields):
        value = self.bearing(station, target) - self.bearing(station, backsight)
        return self._add(station, target, "angle", "sd_angle", value, {"backsight": str(backsight), **fields})

    def azimuth(self, station, target, **fields):
        return self._add(station, target, "azimuth", "sd_az", self.bearing(station, target), fields)

    def distances(self, station, *targets, **fields):
        for target in targets:
            length = math.dist(self.truth[str(station)][:2], self.truth[str(target)][:2])
            self._add(station, target, "distance", "sd_dist", length, dict(fields))
        return self

    def level(self, *route, **fields):
        for station, target in zip(route, route[1:]):
            self._add(
                station, target, "dh", "sd_dh", self.truth[str(target)][2] - self.truth[str(station)][2], dict(fields)
            )
        return self

    def traverse(self, *route):
        """Every side, and the left angle at every inner station."""
        for station, target in zip(route, route[1:]):
            self.distances(station, target)
        for corner in zip(route, route[1:], route[2:]):
            self.angle(*corner)
        return self


def scattered(side, seed, spacing=300.0):
    """Irregular true positions on a jittered grid of side × side, and each point's neighbours, clockwise."""
    random = np.random.default_rng(seed)
    places = (
        np.array(list(itertools.product(range(side), repeat=2))) + random.uniform(-0.3, 0.3, (side**2, 2))
    ) * spacing
    neighbours = {point: set() for point in range(len(places))}
    for triangle in Delaunay(places).simplices.tolist():
        a, b, c = sorted(math.dist(places[i], places[j]) for i, j in itertools.combinations(triangle, 2))
        if a + b > 1.08 * c:  # no slivers along the hull
            for first, second in itertools.permutations(triangle, 2):
                neighbours[first].add(second)
    truth = {
        point: (*place + np.array([500_000, 5_000_000]), random.uniform(100, 150))
        for point, place in enumerate(places)
        if neighbours[point]
    }
    return truth, {
        point: sorted(neighbours[point], key=lambda other: math.atan2(*(places[other] - places[point])))
        for point in truth
    }


NETWORK_TYPES = ("directions", "angles", "trilateration", "linear-angular", "traverses", "levelling")


def random_survey(kind, seed, side=4, noisy=True):
    """An irregular network of one of NETWORK_TYPES, with no points listed yet."""
    truth, neighbours = scattered(side, seed)
    sides = [(point, other) for point in truth for other in neighbours[point] if point < other]
    if kind == "traverses":
        return _traverse_net(truth, sides, seed, noisy)
    survey = Survey(truth, seed if noisy else None)
    for point, others in neighbours.items():
        if kind in ("directions", "linear-angular"):
            survey.directions(point, *others)
        for back, forward in zip(others, others[1:] + others[:1]) if kind == "angles" else ():
            if (
                forward in neighbours[back]
                and (survey.bearing(point, forward) - survey.bearing(point, back)) % 360 < 180
            ):
                survey.angle(back, point, forward)
    for station, target in sides:
        if kind in ("trilateration", "linear-angular"):
            survey.distances(station, target)
        elif kind == "levelling":
            survey.level(station, target)
    return survey


def _traverse_net(truth, sides, seed, noisy):
    """Junctions joined by traverses of three sides."""
    random = np.random.default_rng(seed)
    routes = []
    for first, last in sides:
        inner = [f"{first}-{last}{letter}" for letter in "ab"]
        for name, share in zip(inner, (1 / 3, 2 / 3)):
            truth[name] = (
                np.array(truth[first]) * (1 - share) + np.array(truth[last]) * share + random.uniform(-12, 12, 3)
            )
        routes.append([first, *inner, last])
    survey = Survey(truth, seed if noisy else None)
    leaving = {}
    for route in routes:
        survey.traverse(*route)
        leaving.setdefault(route[0], []).append(route[1])
        leaving.setdefault(route[-1], []).append(route[-2])
    for junction, targets in leaving.items():
        survey.directions(junction, *targets)
    return survey
