"""Drawn traverses and points for tests."""

import numpy as np
import pytest
from toolbox import memory_layer

SITE = np.array([500_000.0, 5_500_000.0])


def wkt(vertices, origin=SITE):
    return "LineString (" + ", ".join(f"{e!r} {n!r}" for e, n in (np.array(vertices, float) + origin).tolist()) + ")"


def layer_of(*lines):
    return memory_layer("LineString", [{"shape": wkt(line)} for line in lines])


def point_row(name, place, origin=SITE, **fields):
    return {"id": name, "shape": "Point ({!r} {!r})".format(*(origin + place).tolist()), **fields}


def points_of(places, crs="EPSG:32635", origin=SITE, **fields):
    return memory_layer("Point", [point_row(name, place, origin, **fields) for name, place in places.items()], crs)


def rows_of(toolbox, algorithm, layer, output="OUTPUT", **parameters):
    result = toolbox.run(algorithm, TRAVERSES=layer, **{"OUTPUT": "memory:", output: "memory:"}, **parameters)
    return toolbox.rows(result[output])


def values_of(row, *but):
    return {name: cell for name, cell in row.items() if name not in ("shape", *but)}


def nearly(values, rel):
    return {name: pytest.approx(cell, rel=rel) if isinstance(cell, float) else cell for name, cell in values.items()}


def wandering(seed):
    """A simulated line of 2 to 14 unequal sides, from nearly straight to doubling back."""
    random = np.random.default_rng(seed)
    count = random.integers(2, 15)
    headings = np.cumsum(random.normal(0, random.choice([0.05, 0.3, 1.2]), count))
    places = np.cumsum([0, *random.uniform(30, 600, count) * np.exp(1j * headings)])
    return np.column_stack([places.real, places.imag])


MOVES = {
    "shift": lambda line: line + np.array([-31_234.5, 87_654.3]),
    "rotation": lambda line: line @ np.array([[np.cos(2.2), np.sin(2.2)], [-np.sin(2.2), np.cos(2.2)]]),
    "mirroring": lambda line: line * [-1, 1],
    "reversal": lambda line: line[::-1],
}
