"""The plan of one drawn traverse."""

from __future__ import annotations

import numpy as np

from ..network.arrays import Floats
from ..network.messages import tr
from .page import Markup, tag
from .plot import INK, Plot

FLATTEST = 0.2  # a plan is at least this high for its width
WIDEST = 2.4  # and is padded to this width for its height, so that several fit on a page


def traverse_plot(extent: Floats) -> Plot:
    """In metres."""
    low, high = extent.min(axis=0), extent.max(axis=0)
    width, height = high - low
    half = np.array([max(width, WIDEST * height), max(height, FLATTEST * width)]) / 2
    return Plot(np.array([(low + high) / 2 - half, (low + high) / 2 + half]), "m")


def draw_line(plot: Plot, vertices: Floats) -> None:
    plot.lines([vertices], tr("traverse"), INK, 1.5)


def draw_stations(plot: Plot, vertices: Floats, labels: list[str]) -> None:
    plot.points(vertices[1:-1], tr("vertex"), control=False)
    plot.points(vertices[[0, -1]], tr("end"), control=True)
    plot.labels(vertices, labels)


def ring(plot: Plot, places: Floats, label: str, colour: str) -> None:
    """A ring round each place."""
    style = {"r": 8, "fill": "none", "stroke": colour, "stroke_width": 2.5}
    if len(places):
        plot.parts += [tag("circle", cx=x, cy=y, **style) for x, y in plot.pixels(places).round(1).tolist()]
        plot.legend.append((tag("circle", **style), label))


def figure(title: str, text: str, picture: Markup) -> Markup:
    return tag("div", tag("p", tag("strong", title), " ", text), picture, style="break-inside:avoid")
