"""The plan of one drawn traverse."""

from __future__ import annotations

import numpy as np

from ...network.arrays import Floats
from ...network.messages import tr
from ..page import Markup, note, tag
from ..plot import INK, Plot

FLATTEST = 0.2  # a plan is at least this high for its width
WIDEST = 2.4  # and is padded to this width for its height, so that several fit on a page
SIDE_ROOM = 1.2  # for the labels at the ends
LETTER, LONGEST_LABEL = 6, 24  # pixels; letters


def traverse_plot(extent: Floats) -> Plot:
    """In metres."""
    low, high = extent.min(axis=0), extent.max(axis=0)
    width, height = high - low
    half = np.array([max(SIDE_ROOM * width, WIDEST * height), max(height, FLATTEST * width)]) / 2
    return Plot(np.array([(low + high) / 2 - half, (low + high) / 2 + half]), "m")


def draw_line(plot: Plot, vertices: Floats) -> None:
    plot.lines([vertices], tr("traverse"), INK, 1.5)


def draw_stations(plot: Plot, vertices: Floats, labels: list[str]) -> None:
    plot.points(vertices[1:-1], tr("vertex"), control=False)
    plot.points(vertices[[0, -1]], tr("end"), control=True)
    pixels = plot.pixels(vertices) @ [1, 1j]
    ahead = np.exp(1j * np.angle(np.diff(pixels)))
    # Each label stands on the outside of the bend, where no side crosses it.
    arriving, leaving = np.append(ahead[0] * 1j, ahead), np.append(ahead, ahead[-1] * 1j)
    outward = np.where(abs(arriving - leaving) > 1e-6, arriving - leaving, leaving * -1j)
    outward /= abs(outward)
    texts, last = [], complex(np.inf)
    for place, way, label in zip(pixels + 16 * outward, outward, labels):
        if abs(place - last) > LETTER * len(label[:LONGEST_LABEL]) + 8:
            anchor = "start" if way.real > 0.3 else "end" if way.real < -0.3 else "middle"
            x, y = round(place.real), round(place.imag) + 4
            texts.append(tag("text", label[:LONGEST_LABEL], x=x, y=y, text_anchor=anchor))
            last = place
    plot.parts.append(tag("g", texts, font_size=12, fill=INK))


def figure(title: str, text: str, picture: Markup) -> Markup:
    return tag("div", tag("p", tag("strong", title), " ", text), picture, style="break-inside:avoid")


def drawn_note(drawn: int, total: int) -> Markup:
    text = tr("{drawn} of {total} are drawn, the worst first. The layers hold them all.", drawn=drawn, total=total)
    return note(text) if drawn < total else Markup()
