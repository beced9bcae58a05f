"""Conditions written out as a textbook would."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...conditions.condition import Condition, Corner, Unit
from ...network.arrays import Floats, Sparse
from ...network.kinds import Kind
from ...network.messages import tr
from ...network.model import NONE, Network
from ..page import Markup, markup, number, tag

MODULUS = math.log10(math.e)  # ppm × this = units of the sixth decimal of a logarithm
MOST_TERMS = 60

_SYMBOLS = {
    **{kind: f"[{kind.field}]" for kind in Kind},
    Kind.DIRECTION: "",
    Kind.ANGLE: "β",
    Kind.AZIMUTH: "α",
    Kind.DISTANCE: "s",
    Kind.DH: "h",
}


def kind_names() -> dict[str, str]:
    return {
        "repeat": tr("Repeat"),
        "figure": tr("Figure"),
        "horizon": tr("Horizon"),
        "sum": tr("Angle sum"),
        "azimuth": tr("Azimuth"),
        "pole": tr("Pole"),
        "side": tr("Side"),
        "base": tr("Base"),
        "central": tr("Central system"),
        "quadrilateral": tr("Quadrilateral"),
        "coordinate": tr("Coordinate"),
        "closing_line": tr("Closing line"),
        "levelling": tr("Levelling"),
        "general": tr("General"),
    }


def title_of(condition: Condition) -> str:
    parts = {"e": tr("east"), "n": tr("north"), "length": tr("length"), "angle": tr("angle")}
    figures = {"intersection": tr("Intersection"), "resection": tr("Resection")}
    name = figures.get(condition.axis) or kind_names()[condition.kind]
    return f"{name}, {parts[condition.axis]}" if condition.axis in parts else name


def points_of(condition: Condition, ids: list[str]) -> str:
    """In order along the figure, after its station or pole if it has one. A route that closes ends as it began."""
    route = [point for point in condition.route if point != condition.centre]
    is_route = condition.kind in ("azimuth", "coordinate", "levelling")
    names = " – ".join(ids[point] for point in (route if is_route else dict.fromkeys(route)))
    return names if condition.centre is None else f"{ids[condition.centre]}: {names}"


def amount(value: float, unit: Unit, sign: str = "") -> str:
    """A figure in its shown unit, with that unit."""
    return number(value, 1, sign) + ("″" if unit == Unit.ANGLE else f" {unit.label}")


def rule_of(condition: Condition, network: Network) -> str:
    """What the measured values should satisfy."""
    ids, closed = network.points.ids, condition.route[0] == condition.route[-1]
    if condition.sines:
        return _sine_rule(condition, ids)
    if condition.checks is not None:
        return tr("{value} = its value computed from the others", value=network.describe(condition.checks))
    if condition.angle_sum is not None:
        return tr("Σβ of the parts = the whole angle") if condition.kind == "sum" else f"Σβ = {condition.angle_sum}°"
    if condition.kind == "azimuth" and len(condition.route) == 2:
        return tr("measured azimuth = fixed azimuth")
    if condition.kind in ("coordinate", "levelling"):
        axis = condition.axis or "h"
        first, last = ids[condition.route[0]], ids[condition.route[-1]]
        rule = f"ΣΔ{axis} = " + ("0" if closed else f"{axis}({last}) − {axis}({first})")
        if condition.fitted_at is None:
            return rule
        return tr(
            "{rule}, with the route turned and scaled to fit {first} and {second}",
            rule=rule,
            first=first,
            second=ids[condition.fitted_at],
        )
    if condition.kind == "closing_line":
        return (
            tr("√((ΣΔe)² + (ΣΔn)²) = closing line")
            if condition.axis == "length"
            else tr("Σ s·sin(α − α of the closing line) = 0")
        )
    return {
        "repeat": tr("one measurement = the other"),
        "sum": tr("the angles, added or subtracted, lead back to the first sight"),
        "azimuth": tr("α at the start + Σβ ± 180° a side = α at the end"),
        "side": tr("measured angle = angle computed from the sides"),
        "base": tr("measured side = fixed side"),
        "central": tr("angles computed from the sides close round the centre"),
        "quadrilateral": tr("Σ of the corner angles computed from the sides = 360°"),
    }[condition.kind]


def _sine_rule(condition: Condition, ids: list[str]) -> str:
    def sines(corners: list[Corner]) -> list[str]:
        return ["sin(" + "–".join(ids[point] for point in corner) + ")" for corner in corners[:MOST_TERMS]] + ["…"] * (
            len(corners) > MOST_TERMS
        )

    rule = condition.sines
    if rule is None:
        return ""
    sides = [f"s({ids[first]}–{ids[second]})" for first, second in rule.sides]
    return " · ".join(sides[:1] + sines(rule.above)) + " = " + " · ".join(sides[1:] + sines(rule.below))


class EquationWriter:
    """Corrections are in arcseconds and millimetres, and each equation in the unit of its misclosure."""

    def __init__(self, network: Network, conditions: Sequence[Condition], coefficients: Sparse) -> None:
        self.network = network
        self.units = np.array([condition.unit.size for condition in conditions])
        small = network.observations.small_units
        self.coefficients = coefficients.multiply(small).multiply(1 / self.units[:, None]).tocsr()
        # Where two terms cancel, rounding leaves a trace.
        largest = abs(self.coefficients).max(axis=1).toarray().ravel() if coefficients.shape[0] else np.zeros(0)
        self.coefficients.data *= np.abs(self.coefficients.data) > 1e-10 * np.repeat(
            largest, np.diff(self.coefficients.indptr)
        )
        self.coefficients.eliminate_zeros()
        self.coefficients.sort_indices()

    def correction(self, value: int) -> str:
        values, ids = self.network.observations, self.network.points.ids
        kind = Kind(values.kind[value])
        ends = [
            ids[end] for end in (values.backsight[value], values.station[value], values.target[value]) if end != NONE
        ]
        return f"v{_SYMBOLS[kind]}({('→' if kind == Kind.DIRECTION else '–').join(ends)})"

    def terms(self, row: int) -> list[tuple[float, str]]:
        own = slice(*self.coefficients.indptr[row : row + 2])
        return [
            (factor, self.correction(value))
            for factor, value in zip(self.coefficients.data[own].tolist(), self.coefficients.indices[own].tolist())
        ]

    def equation(
        self, row: int, misclosure: Floats, more: Sequence[tuple[float, str]] = (), scale: float = 1.0
    ) -> Markup:
        """a₁v₁ + a₂v₂ + … + W = 0"""
        terms = self.terms(row)
        written = [_term(factor * scale, name) for factor, name in (*terms[:MOST_TERMS], *more)]
        written += [markup("+ …")] * (len(terms) > MOST_TERMS)
        constant = number(float(misclosure[row]) / self.units[row] * scale, 2, "+")
        written.append(markup(f"{constant[0]} {constant[1:]} = 0"))
        written[0] = Markup(written[0].removeprefix("+ "))
        return Markup(" ".join(tag("span", term, class_="term") for term in written))


def _term(factor: float, name: str) -> Markup:
    size = "" if abs(abs(factor) - 1) < 1e-9 else f"{abs(factor):.{3 if abs(factor) >= 0.01 else 5}f}·"
    symbol, bracket, points = name.partition("(")
    index = tag("sub", symbol[1:]) if symbol[1:] else None
    return markup([f"{'+' if factor > 0 else '−'} {size}{symbol[0]}", index, bracket, points])
