"""Straight traverses of equal sides, for each number of sides and each side length asked for."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from ...network.messages import InputError, Log, tr
from .accuracy import errors_of
from .accuracy_formulas import shifts
from .accuracy_rigorous import propagate
from .bend_criteria import EndErrors, Limits, Sums, negligibility
from .bendiness import warn_of_percent
from .design_errors import ErrorModel
from .shape import Shape

MOST_VALUES = 100
_NUMBER = r"(\d+(?:\.\d+)?)"
_ITEM = re.compile(rf"{_NUMBER}(?:[-–]{_NUMBER}(?:/{_NUMBER})?)?")


@dataclass(frozen=True)
class Design:
    """In metres and radians. The last three are rigorous errors across the line."""

    sides: int
    side: float
    shifts: EndErrors
    q: float
    limits: Limits
    misclosure: float
    middle: float
    open_end: float


def side_counts(text: str) -> list[int]:
    title = tr("Numbers of sides")
    counts = _series(text, title, 1000)
    if not all(count.is_integer() for count in counts):
        raise InputError(tr("{title}: give whole numbers.", title=title))
    return [int(count) for count in counts]


def side_lengths(text: str) -> list[float]:
    title = tr("Side lengths")
    for item in re.findall(r"[\d.]+(?:,[\d.]+)+", text):
        parts = item.split(",")
        # Only a rising list of three or more is surely a list.
        sizes = [(len(whole), whole) for whole in (part.partition(".")[0] for part in parts)]
        if len(parts) < 3 or sizes != sorted(sizes) or any(part.startswith("0") for part in parts):
            message = tr(
                "{title}: “{item}” could be one number or several. Write decimals with a point and thousands with no "
                "mark, and put a space after each comma of a list.",
                title=title,
                item=item,
            )
            raise InputError(message)
    return _series(text, title, 100_000)


def _series(text: str, title: str, largest: int) -> list[float]:
    """The sorted values of a list such as "25, 50, 100-500/100"."""
    values: set[float] = set()
    for item in re.split(r"[\s,;]+", re.sub(r"\s*([-–/])\s*", r"\1", text).strip(" ,;")):
        match = _ITEM.fullmatch(item)
        if match is None:
            message = tr(
                "{title}: “{item}” cannot be read. Write a list such as 3, 5, 10 or a range such as 100-500/50.",
                title=title,
                item=item,
            )
            raise InputError(message)
        first, last, step = float(match[1]), float(match[2] or match[1]), float(match[3] or 1)
        if not (1 <= first <= last <= largest and step > 0):
            message = tr(
                "{title}: “{item}” must lie from 1 to {largest}, and a range must rise.",
                title=title,
                item=item,
                largest=largest,
            )
            raise InputError(message)
        count = int(min((last - first) / step + 1e-9, MOST_VALUES)) + 1
        values.update(round(first + step * index, 6) for index in range(count))
        if max(count, len(values)) > MOST_VALUES:
            message = tr(
                "{title}: give at most {most} values. A range takes a step, as in 100-3000/100.",
                title=title,
                most=MOST_VALUES,
            )
            raise InputError(message)
    return sorted(values)


def design_grid(counts: list[int], lengths: list[float], model: ErrorModel, percent: float, log: Log) -> list[Design]:
    warn_of_percent(percent, log)
    designs = []
    for done, sides in enumerate(counts):
        log.progress(0.8 * done / len(counts))
        for side in lengths:
            shape = Shape.of(np.outer(np.arange(sides + 1), [side, 0.0]))
            sums, strict = Sums.of(shape, model), propagate(shape, model)
            cases = strict.misclosure, strict.adjusted[sides // 2], strict.open_end
            limits = sums.trevogo(negligibility(percent))
            across = (errors_of(case).across for case in cases)
            designs.append(Design(sides, side, shifts(sides, side, model), sums.stretched().ratio, limits, *across))
    return designs
