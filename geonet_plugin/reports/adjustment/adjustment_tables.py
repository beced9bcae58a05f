"""An adjustment as tables with geometry, in the user's units."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...adjustment.precision import Ellipses
from ...adjustment.result import Adjustment
from ...network.arrays import Flags, Floats, Indices
from ...network.kinds import ANGULAR
from ...network.messages import listing, tr
from ...network.model import NONE, E, H, Observations
from ...network.table import (
    IN_DEGREES,
    IN_MM,
    IN_PPM,
    IN_SMALL_UNITS,
    IN_VALUE_UNITS,
    Figure,
    Heading,
    Table,
    lengths_in,
)
from ...network.units import DEGREE, LENGTH_UNITS, MM, length_name
from ...solver.screening import distant_marks
from ..value_columns import add_errors, add_values  # noqa: F401 (add_errors was released here)
from .drawing import Drawing


def points_table(drawing: Drawing) -> Table:
    """Control and adjusted points. It can be fed back as the points of another run."""
    result, points = drawing.result, drawing.result.network.points
    known = ~np.isnan(result.position)
    rows = np.flatnonzero(known.any(axis=1))
    table = Table(geometry="point", shapes=drawing.dots(rows))
    table.add("id", str, tr("Point"), points.names(rows))
    unit = length_name(drawing.unit)
    for name, alias, values in zip("enh", (tr("East"), tr("North"), tr("Height")), result.position[rows].T):
        table.add(name, lengths_in(unit), f"{alias} ({unit})", values / drawing.unit)
    sd = np.where(known, result.precision.sd / MM, np.nan)[rows]
    for name, alias, values in zip("enh", (tr("SD east (mm)"), tr("SD north (mm)"), tr("SD height (mm)")), sd.T):
        table.add(f"sd_{name}", IN_MM, alias, values)
    _add_ellipses(table, result.precision.ellipses, rows, result.in_plan[rows])
    table.add(
        "control", str, tr("Known components (en, h, enh)"), [text or "no" for text in _letters(points.control[rows])]
    )
    table.add(
        "datum", str, tr("Datum components (en, h, enh)"), [text or None for text in _letters(result.datum[rows])]
    )
    in_plan = result.in_plan
    is_control = np.where(in_plan, points.control[:, :H].any(axis=1), points.control.any(axis=1))
    table.add("role", str, tr("Control or new"), np.where(is_control, "control", "new")[rows])
    table.add("len_unit", str, tr("Unit of length"), [unit if unit in LENGTH_UNITS else None] * len(rows))
    return table


def ellipses_table(drawing: Drawing) -> Table:
    result = drawing.result
    rows = np.flatnonzero(result.in_plan)
    table = Table(geometry="polygon", shapes=list(drawing.outlines(result.precision.ellipses, drawing.places)[rows]))
    table.add("id", str, tr("Point"), result.network.points.names(rows))
    _add_confidence(table, result.precision.ellipses, rows, drawing)
    return table


def relative_table(drawing: Drawing) -> Table:
    """The relative ellipse of each observed line, drawn at its middle."""
    lines, ellipses = drawing.result.precision.lines, drawing.result.precision.relative
    table = Table(geometry="polygon", shapes=list(drawing.outlines(ellipses, drawing.places[lines].mean(axis=1))))
    length = add_lines(table, drawing, lines, ellipses)
    ppm = 1e6 * ellipses.a / np.where(length > 0, length, np.nan)
    table.add("ppm", IN_PPM, tr("Semi-major axis, one sigma ÷ length (ppm)"), ppm)
    _add_confidence(table, ellipses, np.arange(len(lines)), drawing)
    return table


def observations_table(drawing: Drawing) -> Table:
    """A row per value that took part, and then one per blunder that was taken out."""
    result, review, checks = drawing.result, drawing.result.review, drawing.result.checks
    removed, errors = review.removed
    values = Observations.joined([result.network.observations, removed])
    taken_out = np.arange(len(values)) >= len(result.residuals)

    def padded(column: Floats, rest: Any = np.nan) -> Floats:
        return np.append(column, np.broadcast_to(rest, len(removed)))

    table = Table(geometry="line", shapes=drawing.sights(values))
    size = add_values(table, result.network, values)
    small, residuals = values.small_units, padded(result.residuals, errors)
    table.add("adjusted", IN_VALUE_UNITS, tr("Adjusted"), (values.value - values.reduction + residuals) / size)
    table.add("residual", IN_SMALL_UNITS, tr("Residual (mm or ″)"), residuals / small)
    table.add("unit", str, tr("Unit of residual, SD and MDB"), np.where(values.are(*ANGULAR), "arcsec", "mm"))
    table.add("sd", IN_SMALL_UNITS, tr("SD a priori (mm or ″)"), np.where(values.held, 0.0, padded(result.sd) / small))
    table.add("sd_adj", IN_SMALL_UNITS, tr("SD adjusted (mm or ″)"), padded(checks.sd_adjusted) / small)
    table.add("redundancy", float, tr("Redundancy number"), padded(checks.redundancy))
    table.add("w", float, tr("Standardised residual"), padded(checks.w, [blunder.w for blunder in review.fit.blunders]))
    table.add("mdb", IN_SMALL_UNITS, tr("Minimal detectable bias (mm or ″)"), padded(checks.mdb) / small)
    table.add("outlier", bool, tr("Suspect"), padded(checks.outlier, True))
    states = [taken_out, values.held, padded(checks.outlier, True), padded(result.unchecked, False)]
    table.add("status", str, tr("Status"), np.select(states, ["removed", "held", "suspect", "unchecked"], "ok"))
    table.add("weight", float, tr("Factor on the weight"), 1.0 - taken_out)
    twins = {**review.twins, **{blunder.serial: blunder.twins for blunder in review.fit.blunders}}
    names = {serial: twin_names(result, others) for serial, others in twins.items()}
    table.add("same_as", str, tr("Cannot be told from"), [names.get(serial) for serial in values.serial.tolist()])
    shift, point = review.effects
    table.add("ext_bnr", float, tr("Effect of one MDB, in SDs of the result"), padded(checks.bias_to_noise))
    table.add("ext_shift", IN_MM, tr("Largest shift from one MDB (mm)"), padded(shift) / MM)
    table.add(
        "ext_point",
        str,
        tr("Point that it shifts most"),
        np.array([*result.network.points.ids, None], object)[padded(point, NONE)],
    )
    parts = _reductions(result)
    if parts:
        table.add("reduced", IN_VALUE_UNITS, tr("Reduced"), values.value / size)
    for name, column in parts.items():
        unit = {"red_chord": "″", "red_meter": tr("mm")}.get(name, tr("mm or ″"))
        table.add(name, IN_SMALL_UNITS, f"{reduction_names()[name]} ({unit})", padded(column) / small)
    return table


def reduction_names() -> dict[str, str]:
    return {
        "red_curv": tr("Curvature and refraction"),
        "red_ellip": tr("To the ellipsoid"),
        "red_scale": tr("Projection's scale"),
        "red_chord": tr("Arc to chord"),
        "red_meter": tr("EDM"),
    }


def _reductions(result: Adjustment) -> dict[str, Floats]:
    parts = dict(zip(("red_curv", "red_ellip", "red_scale", "red_chord"), result.review.corrections() or ()))
    if result.review.meter:
        parts["red_meter"] = result.review.meter_corrections()
    return parts


def twin_names(result: Adjustment, serials: list[int]) -> str | None:
    return listing(map(result.review.describe, serials), 4, len(serials)) or None


def left_out_table(drawing: Drawing) -> Table:
    """Every value and point that took no part, with the reason."""
    result, network = drawing.result, drawing.result.network
    table = Table()
    add_values(table, network, Observations.joined([part.values for part in network.left_out]))
    table.add("reason", str, tr("Reason"), [part.reason for part in network.left_out for _ in range(len(part.values))])
    idle = np.isnan(result.position).all(axis=1) & ~result.undetermined.any(axis=1) & ~distant_marks(network)
    for points, reason in (
        (result.undetermined[:, E], tr("its position is not determined")),
        (result.undetermined[:, H], tr("its height is not determined")),
        (idle, tr("no observation in use depends on it")),
    ):
        for name in network.points.names(points):
            for field, column in table.columns.items():
                column.append({"kind": "point", "station": name, "reason": reason}.get(field))
    return table


def summary_table(drawing: Drawing) -> Table:
    """The figures of the whole adjustment, a row each."""
    result, test = drawing.result, drawing.result.test
    low, high = test.limits if test.dof else (None, None)
    ellipse_factor = result.ellipse_factor if result.in_plan.any() else None
    figures = [
        ("values", tr("Observations used"), len(result.residuals)),
        ("unknowns", tr("Unknowns"), result.unknown_count),
        ("defect", tr("Datum defect"), result.defect),
        ("dof", tr("Degrees of freedom"), test.dof),
        ("vpv", tr("Weighted sum of squares"), test.chi_square),
        ("sigma0", tr("Standard error of unit weight (σ₀)"), test.sigma0),
        ("sigma0_min", tr("Lowest σ₀ that passes"), low),
        ("sigma0_max", tr("Highest σ₀ that passes"), high),
        (
            "critical",
            tr("Critical value of Pope's test") if result.checks.pope else tr("Critical value of Baarda's test"),
            result.checks.critical if test.dof else None,
        ),
        ("outliers", tr("Suspect observations"), result.checks.outlier.sum()),
        ("sd_scale", tr("Factor on the standard deviations"), test.sigma0 if result.a_posteriori else 1),
        ("ell_factor", tr("Confidence ellipse ÷ standard ellipse"), ellipse_factor),
        ("iterations", tr("Iterations"), result.iterations),
        ("removed", tr("Observations rejected as blunders"), len(result.review.fit.blunders) or None),
    ]
    for name, meaning, size in (
        ("scale", tr("Scale correction of the EDM (ppm)"), 1e-6),
        ("constant", tr("Additive constant of the EDM (mm)"), MM),
    ):
        if name in result.review.meter:
            value, sd = result.review.meter[name]
            figures += [
                (f"meter_{name}", meaning, value / size),
                (f"sd_{name}", tr("Its standard deviation"), sd / size),
            ]
    return figures_table(figures)


def figures_table(figures: Sequence[tuple[str, str, Any]]) -> Table:
    """From the key, meaning and value of each figure."""
    columns: list[Heading] = [
        ("figure", str, tr("Quantity")),
        ("meaning", str, tr("Meaning")),
        ("value", Figure("", 4), tr("Value")),
    ]
    return Table.of_columns(columns, figures)


def add_lines(table: Table, drawing: Drawing, ends: Indices, ellipses: Ellipses) -> Floats:
    """Add the columns of the lines between pairs of points, from their relative ellipses. Returns their metres."""
    result = drawing.result
    east, north = (result.position[ends[:, 1], :H] - result.position[ends[:, 0], :H]).T
    length, azimuth = np.hypot(east, north), np.arctan2(east, north)
    table.add("station", str, tr("From"), result.network.points.names(ends[:, 0]))
    table.add("target", str, tr("To"), result.network.points.names(ends[:, 1]))
    table.add(
        "length",
        lengths_in(length_name(drawing.unit)),
        tr("Length ({unit})", unit=length_name(drawing.unit)),
        length / drawing.unit,
    )
    table.add("sd_along", IN_MM, tr("SD along the line (mm)"), ellipses.along(azimuth) / MM)
    table.add("sd_across", IN_MM, tr("SD across the line (mm)"), ellipses.along(azimuth + np.pi / 2) / MM)
    return length


def _letters(components: Flags) -> list[str]:
    words = np.array(["", "e", "n", "en", "h", "eh", "nh", "enh"])
    return words[components @ [1, 2, 4]].tolist()


def _add_ellipses(table: Table, ellipses: Ellipses, rows: Indices, present: Flags | bool = True) -> None:
    for name, figure, alias, values in (
        ("ell_a", IN_MM, tr("Semi-major axis, one sigma (mm)"), ellipses.a / MM),
        ("ell_b", IN_MM, tr("Semi-minor axis, one sigma (mm)"), ellipses.b / MM),
        ("ell_az", IN_DEGREES, tr("Azimuth of the major axis (°)"), ellipses.azimuth / DEGREE),
    ):
        table.add(name, figure, alias, np.where(present, values[rows], np.nan))


def _add_confidence(table: Table, ellipses: Ellipses, rows: Indices, drawing: Drawing) -> None:
    result = drawing.result
    _add_ellipses(table, ellipses, rows)
    table.add("conf_a", IN_MM, tr("Semi-major axis, confidence (mm)"), ellipses.a[rows] * result.ellipse_factor / MM)
    table.add("conf_b", IN_MM, tr("Semi-minor axis, confidence (mm)"), ellipses.b[rows] * result.ellipse_factor / MM)
    table.add("confidence", float, tr("Confidence"), [result.settings.confidence] * len(rows))
    table.add("scale", float, tr("Magnification of the drawing"), [drawing.magnification] * len(rows))
