"""Sites without a national grid."""

import itertools
import math

import faulty_jobs
import pytest
from toolbox import table_layers

RADIUS, REFRACTION = 6_371_000.0, 0.13


def test_distances_at_different_heights_are_brought_to_one_level(toolbox):
    places = {
        "A": (0, 0, 900),
        "B": (700, 50, 1130),
        "C": (650, 600, 1120),
        "D": (-40, 550, 910),
        "E": (300, 280, 1000),
    }
    rows = []
    for (station, start), (target, end) in itertools.permutations(places.items(), 2):
        # The triangle of the two ends and the centre of a spherical earth.
        arc, near, far = math.dist(start[:2], end[:2]) / RADIUS, RADIUS + start[2], RADIUS + end[2]
        across, up = far * math.sin(arc), far * math.cos(arc) - near
        slope = math.hypot(across, up)
        zenith = math.atan2(across, up) - REFRACTION * slope / (2 * RADIUS)
        direction = math.degrees(math.atan2(end[0] - start[0], end[1] - start[1])) % 360
        sight = {"direction": direction, "zenith": math.degrees(zenith), "slope_dist": slope}
        rows.append({"station": station, "target": target, **sight})
    points = [{"id": name, **dict(zip("enh", map(float, place))), "control": "no"} for name, place in places.items()]

    results = toolbox.run(
        "adjust", **table_layers(points, rows), SD_DIST_MM=0.6, SD_DIST_PPM=1, REDUCTIONS=1, OUTPUT_POINTS="memory:"
    )

    assert results["SIGMA0"] < 0.1


def test_a_projection_on_an_enlarged_ellipsoid_is_a_grid_like_any_other(toolbox):
    job = faulty_jobs.network(1, side=3)
    grid = "PROJ:+proj=tmerc +lat_0=46 +lon_0=9 +x_0=500000 +y_0=5000000 +a=6378937 +rf=298.257222101 +units=m"

    results = toolbox.run("adjust", **table_layers(job.points, job.rows), CRS=grid, OUTPUT_POINTS="memory:")

    point = toolbox.by_id(results["OUTPUT_POINTS"])["P4"]
    assert [point["e"], point["n"]] == pytest.approx(job.truth["P4"][:2], abs=0.005)
