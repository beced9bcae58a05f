"""A plan drawn as inline SVG."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterable

import numpy as np

from ..network.arrays import Floats
from ..network.messages import tr
from .page import Markup, tag

WIDTH, TALLEST, MARGIN, FOOT = 1000, 760, 50, 64
INK, LINE, SUSPECT, AMBER, ELLIPSE, NEW = "#1c2530", "#9aa6b2", "#d62828", "#d98b00", "#1769aa", "#ffffff"
GREEN, VIOLET = "#2b8a3e", "#7048a8"
MOST_LABELS = 400


def round_down(value: float) -> float:
    """The nearest of 1, 2, 5, 10, 20 … at or below a positive value."""
    power = 10.0 ** math.floor(math.log10(value))
    return power * max(step for step in (1, 2, 5) if step * power <= value * (1 + 1e-9))


class Plot:
    """Takes east and north in coordinate units; north is up."""

    def __init__(self, extent: Floats, unit_name: str) -> None:
        """`extent` holds all the vertices that must be in view."""
        low, high = np.nanmin(extent, axis=0), np.nanmax(extent, axis=0)
        size = np.maximum(high - low, max((high - low).max() * 0.15, 1e-3))
        self.scale = float(min((WIDTH - 2 * MARGIN) / size[0], (TALLEST - 2 * MARGIN) / size[1]))
        self.height = round(size[1] * self.scale) + 2 * MARGIN
        self.centre = (low + high) / 2
        self.unit_name = unit_name
        self.parts: list[Markup] = []
        self.legend: list[tuple[Markup, str]] = []
        self._taken: set[tuple[int, int]] = set()

    def pixels(self, places: Floats) -> Floats:
        return (np.asarray(places)[..., :2] - self.centre) * [self.scale, -self.scale] + [WIDTH / 2, self.height / 2]

    def lines(self, shapes: Iterable[Floats], label: str, colour: str, width: float = 1.0, fill: str = "none") -> None:
        paths = ["M" + " ".join(f"{x:.1f},{y:.1f}" for x, y in self.pixels(shape).tolist()) for shape in shapes]
        if paths:
            style = {
                "stroke": colour,
                "stroke_width": width,
                "fill": fill,
                "fill_opacity": 0.15,
                "stroke_linejoin": "round",
            }
            self.parts.append(tag("path", d="".join(paths), **style))
            sample = tag("path", d="M-9,0H9", **style) if fill == "none" else tag("ellipse", rx=9, ry=5, **style)
            self.legend.append((sample, label))

    def alerts(self, shapes: list[Floats], label: str, colour: str, weight: float = 1.0) -> None:
        """Bold lines. One too short to see gets a ring round it."""
        self.lines(shapes, label, colour, 2.5 * weight)
        for pixels in map(self.pixels, shapes):
            if np.ptp(pixels, axis=0).max() < 12:
                x, y = pixels.mean(axis=0).round(1).tolist()
                self.parts.append(tag("circle", cx=x, cy=y, r=13, fill="none", stroke=colour, stroke_width=2 * weight))

    def rings(self, places: Floats, label: str, colour: str) -> None:
        """A ring round each place."""
        style = {"r": 8, "fill": "none", "stroke": colour, "stroke_width": 2.5}
        if len(places):
            self.parts += [tag("circle", cx=x, cy=y, **style) for x, y in self.pixels(places).round(1).tolist()]
            self.legend.append((tag("circle", **style), label))

    def points(self, places: Floats, label: str, control: bool, size: float = 1.0) -> None:
        if not len(places):
            return
        style = {"stroke": INK, "stroke_width": 1.2 * size, "fill": INK if control else NEW}
        radius = 3 * size
        outline = "m0,-7l6.5,11h-13z" if control else f"m{-radius},0a{radius},{radius} 0 1 0 0,-.01z"
        pixels = self.pixels(places).tolist()
        self.parts.append(tag("path", d="".join(f"M{x:.1f},{y:.1f}{outline}" for x, y in pixels), **style))
        self.legend.append((tag("path", d=f"M0,0{outline}", **style), label))
        self._taken.update((int(x // 6), int(y // 6)) for x, y in pixels)

    def labels(self, places: Floats, names: list[str]) -> None:
        """Name the points in order, wherever there is still room."""
        texts = []
        for (x, y), name in zip(self.pixels(places[:MOST_LABELS]).tolist(), names):
            name = name if len(name) < 25 else name[:23] + "…"
            length = 7 * len(name)
            for left, base in ((x + 8, y - 7), (x - 8 - length, y - 7), (x + 8, y + 17), (x - 8 - length, y + 17)):
                columns, rows = (
                    range(int(left // 6), int((left + length) // 6) + 1),
                    range(int(base // 6) - 1, int(base // 6) + 1),
                )
                cells = set(itertools.product(columns, rows))
                if 0 < left < WIDTH - length and not cells & self._taken:
                    self._taken |= cells
                    texts.append(tag("text", name, x=f"{left:.0f}", y=f"{base:.0f}"))
                    break
        self.parts.append(tag("g", texts, font_size=12, fill=INK, stroke="#fff", stroke_width=3, paint_order="stroke"))

    def svg(self, title: str, magnification: float = 0.0, metres_per_unit: float = 1.0) -> Markup:
        """With a scale bar, and a second one in millimetres for magnified ellipses."""
        length = round_down(160 / self.scale)
        backing = tag("rect", width=WIDTH, height=FOOT, fill="#fff")
        foot = [backing, _bar(20, length * self.scale, f"{length:g} {self.unit_name}", INK)]
        if magnification:
            per_mm = self.scale * magnification * 0.001 / metres_per_unit
            length = round_down(100 / per_mm)
            foot.append(_bar(300, length * per_mm, tr("{length:g} mm in the ellipses", length=length), ELLIPSE))
        left = 30
        for sample, label in self.legend:
            foot.append(tag("g", sample, tag("text", label, x=15, y=4), transform=f"translate({left},44)"))
            left += 44 + round(6.8 * len(label))
        north = tag(
            "g",
            tag("path", d="M0,0l6,22l-6,-6l-6,6z"),
            tag("text", tr("N"), y=37, text_anchor="middle"),
            transform=f"translate({WIDTH - 22},12)",
        )
        furniture = tag("g", north, tag("g", foot, transform=f"translate(0,{self.height})"), font_size=12, fill=INK)
        return tag(
            "svg", tag("title", title), self.parts, furniture, viewBox=f"0 0 {WIDTH} {self.height + FOOT}", role="img"
        )


def _bar(left: float, length: float, label: str, colour: str) -> Markup:
    bar = tag("path", d=f"M{left},8v6h{length:.1f}v-6", fill="none", stroke=colour, stroke_width=1.5)
    return tag("g", bar, tag("text", label, x=f"{left + length + 8:.0f}", y=16, fill=colour))


def bar_chart(names: list[str], sizes: list[float], unit: str, title: str) -> Markup:
    """A labelled horizontal bar for each name."""
    scale = 720 / (max(sizes) or 1.0)
    bars = [
        tag(
            "g",
            tag("text", name[:24], x=180, y=12, text_anchor="end"),
            tag("rect", x=190, width=f"{size * scale:.1f}", height=15, fill=ELLIPSE),
            tag("text", f"{size:.2f} {unit}", x=f"{196 + size * scale:.0f}", y=12),
            transform=f"translate(0,{12 + 21 * row})",
        )
        for row, (name, size) in enumerate(zip(names, sizes))
    ]
    return tag(
        "svg", tag("title", title), bars, viewBox=f"0 0 {WIDTH} {18 + 21 * len(names)}", font_size=12, role="img"
    )
