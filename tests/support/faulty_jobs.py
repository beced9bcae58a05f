"""Simulated jobs as a crew books them, and one ordinary mistake planted in each. No value comes from the engine."""

import copy
import math
from dataclasses import dataclass

import numpy as np
from surveys import network_of, scattered

# GeoNet's default instrument, in degrees and metres.
SD_DIRECTION, SD_ZENITH, SD_LEVELLING = 3 / 3600, 5 / 3600, 0.002


def sd_of_distance(length):
    return 0.002 + 2e-6 * length


@dataclass
class Job:
    truth: dict
    points: list
    rows: list
    code: str = ""  # of the planted mistake
    point: str = ""  # that a finding must name
    row: int = 0  # likewise, from 1

    def network(self, **reading):
        return network_of(self.points, self.rows, **reading)

    def is_named_by(self, finding):
        return finding.code == self.code and self.point in ("", *finding.points) and self.row in (0, *finding.rows)

    def worst_error(self, result):
        """Of any adjusted coordinate, in its stated standard deviations."""
        truth = np.array([self.truth.get(name, [np.nan] * 3) for name in result.network.points.ids])
        errors = np.abs(result.position - truth)[result.adjusted] / result.precision.sd[result.adjusted]
        return float(np.nanmax(errors, initial=0.0))


def sight(random, start, end, zero, spatial):
    """Direction and distance from one place to another, with the instrument's errors."""
    east, north, rise = np.subtract(end, start)
    level = math.hypot(east, north)
    row = {"direction": (math.degrees(math.atan2(east, north)) - zero + random.normal(0, SD_DIRECTION)) % 360}
    if not spatial:
        return {**row, "distance": level + random.normal(0, sd_of_distance(level))}
    slope = math.hypot(level, rise)
    zenith = math.degrees(math.atan2(level, rise)) + random.normal(0, SD_ZENITH)
    return {**row, "slope_dist": slope + random.normal(0, sd_of_distance(slope)), "zenith": zenith}


def measured(random, truth, sights, control, spatial, centring=0.0, rounds=1):
    rows = []
    for station, targets in sights.items():
        zero, hi = random.uniform(0, 360), round(random.uniform(1.4, 1.7), 3) * spatial
        start = truth[station] + [*random.normal(0, centring, 2), hi]
        ends = {target: truth[target] + [*random.normal(0, centring, 2), 1.5 * spatial] for target in targets}
        heights = {"hi": hi, "ht": 1.5} if spatial else {}
        for target in targets * rounds:
            rows.append(
                {"station": station, "target": target, **sight(random, start, ends[target], zero, spatial), **heights}
            )
    axes = "enh" if spatial else "en"
    points = [{"id": name, **dict(zip(axes, truth[name].tolist())), "control": axes} for name in control]
    return Job(truth, points, rows)


def traverse(seed, **options):
    """Five to nine sides between oriented control, each measured from both ends."""
    random = np.random.default_rng([seed, 1])
    count = int(random.integers(5, 10))
    bearings = random.uniform(0, math.tau) + random.uniform(-0.8, 0.8, count + 2)
    steps = random.uniform(120, 300, (count + 2, 1)) * np.column_stack(
        [np.sin(bearings), np.cos(bearings), 0 * bearings]
    )
    names = ["A", "B", *(f"T{number}" for number in range(1, count)), "C", "D"]
    truth = dict(zip(names, np.cumsum(np.vstack([[500_000, 5_000_000, 100], steps]), axis=0)))
    sights = {station: [back, ahead] for back, station, ahead in zip(names, names[1:], names[2:])}
    return measured(random, truth, sights, "ABCD", False, **options)


def network(seed, spatial=False, spacing=200.0, side=4, **options):
    """Sixteen points, of which the corners are held. Each is occupied, and sights its neighbours."""
    truth, neighbours = scattered(side, seed, spacing)
    truth = {
        f"P{point}": np.array([east, north, 100 + (height - 100) * spacing / 400])
        for point, (east, north, height) in truth.items()
    }
    sights = {f"P{point}": [f"P{other}" for other in others] for point, others in neighbours.items()}
    corners = [f"P{point}" for point in (0, side - 1, side**2 - side, side**2 - 1)]
    return measured(np.random.default_rng([seed, 2]), truth, sights, corners, spatial, **options)


def spatial(seed, **options):
    return network(seed, True, **{"spacing": 100.0, **options})


def levelling(seed):
    """A net of sections, each levelled once, on four benchmarks."""
    random, (truth, neighbours) = np.random.default_rng([seed, 3]), scattered(4, seed, 600.0)
    truth, rows = {f"P{point}": np.array(place) for point, place in truth.items()}, []
    for station, target in ((f"P{a}", f"P{b}") for a, others in neighbours.items() for b in others if a < b):
        km = math.dist(truth[station][:2], truth[target][:2]) / 1000
        rise = truth[target][2] - truth[station][2] + random.normal(0, SD_LEVELLING * math.sqrt(km))
        rows.append({"station": station, "target": target, "dh": rise, "length_km": km})
    return Job(
        truth, [{"id": f"P{point}", "h": truth[f"P{point}"][2], "control": "h"} for point in (0, 3, 12, 15)], rows
    )


def _size(random, low, high):
    """Evenly on a logarithmic scale, with either sign."""
    return random.choice([-1, 1]) * math.exp(random.uniform(math.log(low), math.log(high)))


def _any_row(job, random):
    index = int(random.integers(len(job.rows)))
    job.point, job.row = job.rows[index]["station"], index + 1
    return job.rows[index]


def _any_setup(job, random, least=1):
    stations = [row["station"] for row in job.rows]
    job.point = str(random.choice(sorted({name for name in stations if stations.count(name) >= least})))
    return [row for row in job.rows if row["station"] == job.point]


def _reading(job, random, angle, length):
    row = _any_row(job, random)
    name = str(random.choice([name for name in ("direction", "distance", "slope_dist", "zenith", "dh") if name in row]))
    row[name] += _size(random, *(angle if name in ("direction", "zenith") else length))
    if name == "direction":
        row[name] %= 360
    job.code = "observation"


def reading(job, random):
    _reading(job, random, (1 / 60, 5 / 60), (0.03, 0.2))


def gross_reading(job, random):
    _reading(job, random, (0.2, 30), (0.5, 20))


def face(job, random):
    row = _any_row(job, random)
    row["direction"] = (row["direction"] + 180) % 360
    job.code = "face"


def wrong_target(job, random):
    row = _any_row(job, random)
    sighted = {other["target"] for other in job.rows if other["station"] == row["station"]}
    row["target"] = str(random.choice(sorted(job.truth.keys() - sighted - {row["station"]})))
    job.code = "target_name"


def swapped_targets(job, random):
    rows = _any_setup(job, random, 2)
    first, second = (rows[index] for index in random.choice(len(rows), 2, replace=False))
    first["target"], second["target"] = second["target"], first["target"]
    job.code = "target_name"


def wrong_station(job, random):
    rows = _any_setup(job, random)
    name = str(random.choice(sorted(job.truth.keys() - {row["target"] for row in rows} - {job.point})))
    for row in rows:
        row.update(station=name, setup="again")
    job.code = "target_name"


def _control(job, random, low, high):
    point = job.points[int(random.integers(len(job.points)))]
    point[str(random.choice([axis for axis in "enh" if axis in point]))] += _size(random, low, high)
    job.code, job.point = "control", point["id"]


def moved_control(job, random):
    _control(job, random, 0.08, 0.3)


def mistyped_control(job, random):
    _control(job, random, 1, 1000)


def instrument_height(job, random):
    size = _size(random, 0.05, 0.5)
    for row in _any_setup(job, random):
        row["hi"] += size
    job.code = "instrument_height"


def target_height(job, random):
    _any_row(job, random)["ht"] += _size(random, 0.05, 0.5)
    job.code = "target_height"


def centring(job, random):
    rows, turn, size = _any_setup(job, random), random.uniform(0, math.tau), abs(_size(random, 0.03, 0.1))
    start = job.truth[job.point] + [size * math.sin(turn), size * math.cos(turn), rows[0].get("hi", 0)]
    for row in rows:
        row.update(sight(random, start, job.truth[row["target"]] + [0, 0, row.get("ht", 0)], 0.0, "zenith" in row))
    job.code = "centring"


def circle_moved(job, random):
    rows, size = _any_setup(job, random, 4), _size(random, 1 / 60, 120)
    for row in rows[int(random.integers(2, len(rows) - 1)) :]:
        row["direction"] = (row["direction"] + size) % 360
    job.code = "orientation"


def _every(job, code, names, change):
    for row in job.rows:
        row.update({name: change(row[name]) for name in names if name in row})
    job.code = code


def prism_constant(job, random):
    size = _size(random, 0.017, 0.04)
    _every(job, "constant", ("distance", "slope_dist"), lambda length: length + size)


def scale(job, random):
    size = _size(random, 150e-6, 450e-6)
    _every(job, "scale", ("distance", "slope_dist"), lambda length: length * (1 + size))


def feet(job, random):
    _every(job, "length_unit", ("distance", "slope_dist", "dh"), lambda length: length / 0.3048)


def gon(job, random):
    _every(job, "angle_unit", ("direction", "zenith"), lambda angle: angle / 0.9)


def swapped_axes(job, random):
    for point in job.points:
        point["e"], point["n"] = point["n"], point["e"]
    job.code = "mirror"


_ANYWHERE = [reading, gross_reading, moved_control, mistyped_control, wrong_target, feet]
_SIGHTED = [*_ANYWHERE, face, swapped_targets, wrong_station, centring, prism_constant, scale, gon, swapped_axes]
MISTAKES = {
    traverse: _SIGHTED,
    network: [*_SIGHTED, circle_moved],
    spatial: [*_SIGHTED, circle_moved, instrument_height, target_height],
    levelling: _ANYWHERE,
}


def spoilt(job, mistake, seed):
    job = copy.deepcopy(job)
    mistake(job, np.random.default_rng([seed, 4]))
    return job
