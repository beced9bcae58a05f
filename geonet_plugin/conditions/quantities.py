"""Quantities computed from measured values. Each knows its derivatives, and can be computed again from other values.

A position or a side is the complex number north + i·east, so that its phase is an azimuth.
"""

from __future__ import annotations

import cmath
import itertools
import math
import operator
from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any, Callable

from ..network.arrays import wrap

Number = Any  # float or complex
Gradient = dict[int, Number]  # by the index of the measured value
Formula = Callable[[Sequence[Number]], tuple[Number, Sequence[Number]]]  # arguments → value, partial derivatives
Terms = list[tuple[Number, "Quantity"]]

FLATTEST = math.cos(math.radians(0.5))
_serials = itertools.count()


class Quantity:
    __slots__ = ("arguments", "formula", "gradient", "serial", "source", "value")

    def __init__(self, formula: Formula | None, arguments: Sequence[Quantity] = ()) -> None:
        self.formula = formula
        self.arguments = arguments
        self.serial = next(_serials)  # arguments are always older
        self.source: int | None = None  # the measured value that this simply is
        self.value: Number = 0.0
        self.gradient: Gradient = {}
        if formula is not None:
            self.value, partials = formula([argument.value for argument in arguments])
            self.gradient = _chained(partials, [argument.gradient for argument in arguments])


def _chained(partials: Sequence[Number], gradients: list[Gradient]) -> Gradient:
    chained: Gradient = {}
    for derivative, gradient in zip(partials, gradients):
        for index, inner in gradient.items():
            if index in chained:
                chained[index] += derivative * inner
            else:
                chained[index] = derivative * inner
    return chained


def constant(value: Number) -> Quantity:
    quantity = Quantity(None)
    quantity.value = value
    return quantity


def measured(index: int, value: float, held: bool = False) -> Quantity:
    """A held value gets no correction, so nothing is differentiated by it."""
    quantity = constant(value)
    quantity.source, quantity.gradient = index, {} if held else {index: 1.0}
    return quantity


class Recipe:
    """The steps from the measured values to some quantities."""

    def __init__(self, wanted: Sequence[Quantity]) -> None:
        self.wanted = wanted
        needed, stack = set(wanted), list(wanted)
        while stack:
            for argument in stack.pop().arguments:
                if argument not in needed:
                    needed.add(argument)
                    stack.append(argument)
        self.steps = sorted(needed, key=lambda quantity: quantity.serial)

    def at(self, values: Sequence[float]) -> tuple[list[Number], list[Gradient]]:
        """The wanted quantities and their gradients at these measured values."""
        value: dict[Quantity, Number] = {}
        gradient: dict[Quantity, Gradient] = {}
        for step in self.steps:
            if step.formula is None:
                value[step] = step.value if step.source is None else values[step.source]
                gradient[step] = step.gradient
            else:
                value[step], partials = step.formula([value[argument] for argument in step.arguments])
                gradient[step] = _chained(partials, [gradient[argument] for argument in step.arguments])
        return [value[quantity] for quantity in self.wanted], [gradient[quantity] for quantity in self.wanted]


def _linear(
    factors: Sequence[Number], offset: Number, turn: bool, values: Sequence[Number]
) -> tuple[Number, Sequence[Number]]:
    value = offset
    for factor, term in zip(factors, values):
        value += factor * term
    return wrap(value) if turn else value, factors


def total(terms: Terms, offset: Number = 0.0) -> Quantity:
    return Quantity(partial(_linear, [factor for factor, _ in terms], offset, False), [term for _, term in terms])


def angle(terms: Terms, offset: float = 0.0) -> Quantity:
    """A sum of angles, within ±180°."""
    return Quantity(partial(_linear, [factor for factor, _ in terms], offset, True), [term for _, term in terms])


def _log_sine(signs: Sequence[float], values: Sequence[float]) -> tuple[float, Sequence[float]]:
    turn = sum(map(operator.mul, signs, values))
    sine = math.sin(turn) or 1e-12
    cotangent = math.cos(turn) / sine
    return math.log(abs(sine)), [sign * cotangent for sign in signs]


def log_sine(terms: Terms) -> Quantity:
    """ln|sin β| of a sum of angles, to which half turns make no difference. Its derivative is cot β."""
    signs, angles = zip(*terms)
    return Quantity(partial(_log_sine, signs), angles)


def _parting(values: Sequence[float]) -> tuple[float, Sequence[float]]:
    first, second = values
    return float(first * second <= 0 or abs(first + second) >= math.pi), (0.0, 0.0)


def parting(first: Quantity, second: Quantity) -> Quantity:
    """0 if these can be two angles of a triangle, both measured the same way round, and 1 if their rays never meet."""
    return Quantity(_parting, (first, second))


def _log(values: Sequence[Number]) -> tuple[Number, Sequence[Number]]:
    value = values[0] or 1e-12
    return cmath.log(value) if isinstance(value, complex) else math.log(abs(value)), (1 / value,)


def log(of: Quantity) -> Quantity:
    """Of a side given as a complex number, this is ln(length) + i·azimuth."""
    return Quantity(_log, (of,))


def exp(of: Quantity) -> Quantity:
    def formula(values: Sequence[Number]) -> tuple[Number, Sequence[Number]]:
        value = cmath.exp(values[0]) if isinstance(values[0], complex) else math.exp(min(values[0], 50.0))
        return value, (value,)

    return Quantity(formula, (of,))


def _real(values: Sequence[Number]) -> tuple[float, Sequence[Number]]:
    return values[0].real, (_RealPart(),)


class _RealPart:
    """A derivative that keeps the real part of whatever it multiplies."""

    def __mul__(self, inner: Number) -> float:
        return float(inner.real)


def north(of: Quantity) -> Quantity:
    """The real part."""
    return Quantity(_real, (of,))


def east(of: Quantity) -> Quantity:
    """The imaginary part."""
    return north(total([(-1j, of)]))


def _cosine_rule(values: Sequence[float]) -> tuple[float, Sequence[float]]:
    opposite, first, second = values
    cosine = (first**2 + second**2 - opposite**2) / (2 * first * second)
    # Sides that make no triangle get a straight continuation, so that a blunder shows as a large misclosure.
    held = max(-FLATTEST, min(FLATTEST, cosine))
    slope = -1 / math.sqrt(1 - held**2)
    by_cosine = (-opposite / (first * second), 1 / second - cosine / first, 1 / first - cosine / second)
    return math.acos(held) + slope * (cosine - held), [slope * derivative for derivative in by_cosine]


def cosine_rule(opposite: Quantity, first: Quantity, second: Quantity) -> Quantity:
    """A triangle's angle from its sides: cos β₁ = (s₂² + s₃² − s₁²) ÷ 2 s₂ s₃."""
    return Quantity(_cosine_rule, (opposite, first, second))


def _run(values: Sequence[float]) -> tuple[complex, Sequence[complex]]:
    count = len(values) // 2
    headings = [cmath.rect(1, azimuth) for azimuth in itertools.accumulate(values[:count])]
    sides = [length * heading for length, heading in zip(values[count:], headings)]
    # An angle swings all that follows it about its station.
    remaining = list(itertools.accumulate(reversed(sides)))[::-1]
    return remaining[0], [1j * rest for rest in remaining] + headings


def run(turns: Iterable[Quantity], lengths: Iterable[Quantity]) -> Quantity:
    """Σ sᵢ (cos αᵢ + i sin αᵢ) along a route. The first turn is the first side's azimuth."""
    return Quantity(_run, (*turns, *lengths))
