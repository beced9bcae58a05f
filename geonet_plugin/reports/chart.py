"""Line charts drawn as inline SVG."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from .page import Markup, tag
from .plot import INK, round_down

WIDTH, LEFT, RIGHT, TOP, BOTTOM = 500, 62, 478, 34, 274
LEGEND_ROW = 18
# Told apart also with weak colour vision; the dashes serve in black and white.
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#1c2530")
DASHES = ("", "7 3", "2 3", "9 3 2 3", "4 4", "13 3")


@dataclass(frozen=True)
class Series:
    label: str
    x: Sequence[float]
    y: Sequence[float]


@dataclass(frozen=True)
class Axis:
    """A linear axis includes zero. A logarithmic one needs positive values."""

    label: str
    logarithmic: bool = False


class _Scale:
    def __init__(self, axis: Axis, values: list[float], start: float, end: float) -> None:
        self.stretch = math.log10 if axis.logarithmic else float
        self.ticks = (_logarithmic_ticks if axis.logarithmic else _linear_ticks)(min(values), max(values))
        self.start, self.low = start, self.stretch(self.ticks[0])
        self.factor = (end - start) / (self.stretch(self.ticks[-1]) - self.low)

    def __call__(self, value: float) -> float:
        return round(self.start + (self.stretch(value) - self.low) * self.factor, 1)


def _linear_ticks(low: float, high: float) -> list[float]:
    low, high = min(low, 0.0), max(high, 0.0) if low or high else 1.0
    step = round_down((high - low) / 4)
    return [index * step for index in range(math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9) + 1)]


def _logarithmic_ticks(low: float, high: float) -> list[float]:
    steps = (1, 2, 5) if high / low < 1e4 else (1,)
    powers = range(math.floor(math.log10(low)) - 1, math.ceil(math.log10(high)) + 2)
    ticks = [step * 10.0**power for power in powers for step in steps]
    first = max(tick for tick in ticks if tick <= low)
    last = min(tick for tick in ticks if tick >= high and tick > first)
    return [tick for tick in ticks if first <= tick <= last]


def line_chart(title: str, series: Sequence[Series], x_axis: Axis, y_axis: Axis) -> Markup:
    """Up to six series, each with its own colour and dashes."""
    x = _Scale(x_axis, [value for one in series for value in one.x], LEFT, RIGHT)
    y = _Scale(y_axis, [value for one in series for value in one.y], BOTTOM, TOP)
    rules = [f"M{x(tick)},{TOP}V{BOTTOM}" for tick in x.ticks] + [f"M{LEFT},{y(tick)}H{RIGHT}" for tick in y.ticks]
    parts = [
        tag("title", title),
        tag("text", title, x=LEFT, y=21, font_size=13, font_weight=600),
        tag("path", d="".join(rules), stroke="#dde3e9"),
        tag("path", d=f"M{LEFT},{TOP}V{BOTTOM}H{RIGHT}", stroke=INK, fill="none"),
        *(tag("text", _figure(tick), x=x(tick), y=BOTTOM + 15, text_anchor="middle") for tick in x.ticks),
        *(tag("text", _figure(tick), x=LEFT - 5, y=y(tick) + 4, text_anchor="end") for tick in y.ticks),
        tag("text", x_axis.label, x=(LEFT + RIGHT) / 2, y=BOTTOM + 32, text_anchor="middle"),
        tag("text", y_axis.label, text_anchor="middle", transform=f"translate(16,{(TOP + BOTTOM) / 2})rotate(-90)"),
    ]
    left, base = LEFT, BOTTOM + 50
    for index, one in enumerate(series):
        colour, dashes = COLOURS[index % len(COLOURS)], DASHES[index % len(DASHES)]
        style = {"stroke": colour, "stroke_width": 1.8, "stroke_dasharray": dashes, "fill": "none"}
        places = [(x(across), y(up)) for across, up in zip(one.x, one.y)]
        parts.append(tag("path", d="M" + " ".join(f"{across},{up}" for across, up in places), **style))
        parts.append(tag("g", [tag("circle", cx=across, cy=up, r=2) for across, up in places], fill=colour))
        width = 44 + round(6.2 * len(one.label))
        if left > LEFT and left + width > WIDTH:
            left, base = LEFT, base + LEGEND_ROW
        parts += [tag("path", d=f"M{left},{base}h26", **style), tag("text", one.label, x=left + 31, y=base + 4)]
        left += width
    return tag("svg", parts, viewBox=f"0 0 {WIDTH} {base + 16}", font_size=11, fill=INK, role="img")


def side_by_side(charts: Sequence[Markup]) -> Markup:
    """Two charts to a row."""
    return tag("div", list(charts), style="display:grid;grid-template-columns:1fr 1fr;gap:12px;margin:.8em 0")


def _figure(tick: float) -> str:
    return f"{tick:.10g}".replace("-", "−")
