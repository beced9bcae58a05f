"""Tables that look behind an adjustment: blunders, control, variance components and chosen pairs of points."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...adjustment.components import Component
from ...network.arrays import Indices
from ...network.instrument import Instrument
from ...network.messages import tr
from ...network.model import E, H
from ...network.table import IN_MM, IN_SMALL_UNITS, Table
from ...network.units import MM
from ...solver.weights import WEIGHTINGS
from ..value_columns import add_errors, add_values
from .adjustment_tables import add_lines, twin_names
from .drawing import Drawing


def blunders_table(drawing: Drawing) -> Table:
    """The values taken out, in order."""
    result, review = drawing.result, drawing.result.review
    values, residuals = review.removed
    blunders = review.fit.blunders
    table = Table(geometry="line", shapes=drawing.sights(values))
    table.add("step", int, tr("Step"), np.arange(len(values)) + 1)
    add_values(table, result.network, values)
    add_errors(table, values, -residuals, tr("Observed − computed from the rest (mm or ″)"))
    table.add("w", float, tr("Standardised residual, a priori"), [blunder.w for blunder in blunders])
    table.add("s0_before", float, tr("σ₀ before"), [blunder.sigma0_before for blunder in blunders])
    table.add("s0_after", float, tr("σ₀ after"), [blunder.sigma0_after for blunder in blunders])
    table.add("same_as", str, tr("Cannot be told from"), [twin_names(result, blunder.twins) for blunder in blunders])
    return table


def control_table(drawing: Drawing) -> Table:
    """A row for the position and one for the height of each control point that the observations check."""
    tests = sorted(drawing.result.review.control or [], key=lambda test: -test.statistic)
    points = drawing.result.network.points
    table = Table(geometry="point", shapes=drawing.dots(np.array([test.point for test in tests], np.int64)))
    table.add("id", str, tr("Point"), [points.ids[test.point] for test in tests])
    table.add("component", str, tr("Component"), ["h" if test.in_height else "en" for test in tests])
    aliases = (tr("Shift east (mm)"), tr("Shift north (mm)"), tr("Shift in height (mm)"))
    for axis, (name, alias) in enumerate(zip("enh", aliases)):
        table.add(f"shift_{name}", IN_MM, alias, [test.shift[axis] / MM for test in tests])
    table.add("ratio", float, tr("Test statistic ÷ its limit"), [test.statistic for test in tests])
    table.add("moved", bool, tr("Moved"), [test.moved for test in tests])
    twins = [", ".join(points.ids[point] for point in test.twins) or None for test in tests]
    table.add("same_as", str, tr("Cannot be told from"), twins)
    return table


def components_table(drawing: Drawing) -> Table:
    components, instrument = drawing.result.review.components, drawing.result.network.instrument
    size = np.array([part.kind.small_unit for part in components])
    stated = np.array([part.stated for part in components]) / size
    factors = np.array([part.factor for part in components], float)
    table = Table()
    table.add("kind", str, tr("Type"), [part.kind.field for part in components])
    table.add("count", int, tr("Observations"), [part.count for part in components])
    table.add("redundancy", float, tr("Redundancy"), [part.redundancy for part in components])
    table.add("factor", float, tr("Estimated ÷ stated"), factors)
    table.add(
        "sd_factor", float, tr("Its SD"), factors / np.sqrt([2 * max(part.redundancy, 1.0) for part in components])
    )
    table.add("sd_stated", IN_SMALL_UNITS, tr("Stated SD (mm or ″)"), stated)
    table.add("sd_est", IN_SMALL_UNITS, tr("Estimated SD (mm or ″)"), stated * factors)
    table.add("unit", str, tr("Unit"), np.where(size == MM, "mm", "arcsec"))
    table.add("suggests", str, tr("Suggests"), [_suggestion(part, instrument) for part in components])
    return table


def _suggestion(part: Component, instrument: Instrument) -> str | None:
    if part.factor is None:
        return None
    if not part.modelled:
        return f"{part.kind.sd_field} × {part.factor:.2f}"
    if part.instrument_factor is None:
        return tr("less centring error")
    figures = {name: instrument.figure(name) * part.instrument_factor for name in WEIGHTINGS[part.kind].figures}
    return ", ".join(f"{name} = {figure:.2f}" for name, figure in figures.items() if figure)


@dataclass(frozen=True)
class Pairs:
    """Pairs of points, and the relative precision asked of them: a + b·S, for the confidence ellipse."""

    points: Indices | None = None  # None: the observed lines
    constant: float = 0.0  # metres
    ppm: float = 0.0

    @property
    def has_limit(self) -> bool:
        return bool(self.constant or self.ppm)


def pairs_table(drawing: Drawing, pairs: Pairs) -> Table:
    result = drawing.result
    if pairs.points is None:
        ends, ellipses, sd_height = result.precision.lines, result.precision.relative, np.array(np.nan)
    else:
        ends, (ellipses, sd_height) = pairs.points, result.review.between(pairs.points)
    offset = result.position[ends[:, 1]] - result.position[ends[:, 0]]
    lines = drawing.places[ends]
    table = Table(geometry="line", shapes=[None if np.isnan(line).any() else line for line in lines])
    length = add_lines(table, drawing, ends, ellipses)
    table.add("sd_dh", IN_MM, tr("SD height difference (mm)"), np.where(np.isnan(offset[:, H]), np.nan, sd_height / MM))
    major = np.where(np.isnan(offset[:, E]), np.nan, ellipses.a * result.ellipse_factor)
    limit = pairs.constant + pairs.ppm * 1e-6 * length if pairs.has_limit else np.full(len(length), np.nan)
    table.add("conf_a", IN_MM, tr("Semi-major axis, confidence (mm)"), major / MM)
    table.add("limit", IN_MM, tr("Limit (mm)"), limit / MM)
    table.add(
        "passed", bool, tr("Within the limit"), [None if np.isnan(a + b) else a <= b for a, b in zip(major, limit)]
    )
    return table
