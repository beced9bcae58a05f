"""Conditions as tables with geometry, in millimetres, arcseconds and ppm."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...conditions.checking import ConditionCheck
from ...conditions.condition import KINDS, Condition, Unit
from ...conditions.counting import counts_of, is_angular
from ...conditions.junctions import JunctionForm
from ...network.arrays import Floats
from ...network.kinds import ANGULAR
from ...network.messages import tr
from ...network.table import IN_SMALL_UNITS, IN_VALUE_UNITS, Figure, Heading, Table
from ...network.units import ARCSECOND
from ..value_columns import add_errors, add_values
from .condition_text import MODULUS, EquationWriter, points_of


def places_of(check: ConditionCheck) -> Floats:
    """East and north in coordinate units; NaN for a point that has no position."""
    return check.found.setting.places / check.network.units.coordinate


def conditions_table(check: ConditionCheck) -> Table:
    conditions, ids = check.conditions, check.network.points.ids
    places = [None if east != east else (east, north) for east, north in places_of(check).tolist()]
    routes = [[places[point] for point in condition.route if places[point]] for condition in conditions]
    table = Table(geometry="line", shapes=[route if len(route) > 1 else None for route in routes])
    size = add_conditions(table, conditions, check.misclosure, ids)
    table.add("sd", IN_SMALL_UNITS, tr("SD (mm, ″ or ppm)"), check.sd / size)
    table.add("tolerance", IN_SMALL_UNITS, tr("Tolerance (mm, ″ or ppm)"), check.factor * check.sd / size)
    table.add("ratio", float, tr("Misclosure ÷ SD"), check.ratio)
    table.add("passed", bool, tr("Within tolerance"), ~check.failed)
    table.add("status", str, tr("Status"), np.select([check.gross, check.failed], ["gross", "failed"], "passed"))
    table.add("class", str, tr("Angular or linear"), ["angular" if is_angular(c) else "linear" for c in conditions])
    table.add(
        "mis_log", float, tr("Misclosure, logarithmic (6th decimal)"), _in_logarithms(check) * check.misclosure / size
    )
    return table


def add_conditions(table: Table, conditions: Sequence[Condition], misclosure: Floats, ids: list[str]) -> Floats:
    """Add the columns that identify each condition, and its misclosure. Returns the size of its unit."""
    size = np.array([condition.unit.size for condition in conditions])
    table.add("id", int, tr("Condition"), np.arange(len(conditions)) + 1)
    table.add("kind", str, tr("Type"), [condition.kind for condition in conditions])
    table.add("points", str, tr("Points"), [points_of(condition, ids) for condition in conditions])
    table.add("component", str, tr("Component"), [condition.axis or None for condition in conditions])
    table.add("misclosure", IN_SMALL_UNITS, tr("Misclosure (mm, ″ or ppm)"), misclosure / size)
    table.add("unit", str, tr("Unit"), [condition.unit.label for condition in conditions])
    return size


def _in_logarithms(check: ConditionCheck) -> Floats:
    return np.array([MODULUS if condition.unit == Unit.RATIO else np.nan for condition in check.conditions])


def coefficients_table(check: ConditionCheck) -> Table:
    """A row for each term of each equation."""
    network = check.network
    terms = EquationWriter(network, check.conditions, check.coefficients).coefficients.tocoo()
    values = network.observations[terms.col]
    table = Table()
    table.add("condition", int, tr("Condition"), terms.row + 1)
    add_values(table, network, values)
    table.add("coeff", float, tr("Coefficient"), terms.data)
    labels = np.array([condition.unit.label for condition in check.conditions], object)[terms.row]
    table.add(
        "unit",
        str,
        tr("Unit of the coefficient"),
        labels + np.where(values.are(*ANGULAR), "/arcsec", "/mm").astype(object),
    )
    table.add(
        "coeff_log", float, tr("Coefficient, logarithmic (6th decimal)"), _in_logarithms(check)[terms.row] * terms.data
    )
    return table


def suspects_table(check: ConditionCheck) -> Table:
    """Every checked value, ranked by how well an error in it alone explains the misclosures."""
    network, table = check.network, Table(geometry="line")
    ranked = check.suspects
    values = network.observations[ranked.values]
    lines = places_of(check)[np.column_stack([values.station, values.target])]
    drawn = ~np.isnan(lines).any(axis=(1, 2)) & (values.target >= 0)
    table.shapes = [line if shown else None for line, shown in zip(lines, drawn)]
    table.add("rank", int, tr("Rank"), np.arange(len(values)) + 1)
    add_values(table, network, values)
    add_errors(table, values, ranked.error, tr("Likely error (mm or ″)"))
    table.add("w", float, tr("Likely error ÷ its SD"), ranked.w)
    table.add("outlier", bool, tr("Suspect"), ranked.outlier)
    table.add("n_failed", int, tr("Failed conditions with this observation"), ranked.in_failed)
    table.add("n_all", int, tr("Conditions with this observation"), ranked.in_all)
    return table


def summary_table(check: ConditionCheck) -> Table:
    """Counts by kind and by the counting formulas, and the figures of the whole check."""
    kinds = np.array([condition.kind for condition in check.conditions], str)
    rows: list[tuple[str, str | None, float | None, float | None]] = [
        (f"count_{count.key}", count.formula, count.expected, count.found) for count in counts_of(check.found)
    ]
    for kind in (kind for kind in KINDS if kind in kinds):
        rows += [
            (kind, None, None, (kinds == kind).sum()),
            (f"failed_{kind}", None, None, check.failed[kinds == kind].sum()),
        ]
    rows += [
        ("failed", None, check.expected_failures, check.failed.sum()),
        ("factor", None, None, check.factor),
        ("ferrero", "√(ΣW² ÷ 3n)", None, check.ferrero and check.ferrero / ARCSECOND),
        ("sigma0", "√(WᵀN⁻¹W ÷ r)", 1.0, check.suspects.test.sigma0),
    ]
    columns: list[Heading] = [
        ("figure", str, tr("Quantity")),
        ("formula", str, tr("Formula")),
        ("expected", float, tr("Expected")),
        ("value", Figure("", 4), tr("Value")),
    ]
    return Table.of_columns(columns, rows)


def junction_terms(form: JunctionForm, row: int) -> list[tuple[float, int]]:
    """The coefficients of one equation on the unknowns, in shown units, each with its unknown."""
    terms = form.by_unknowns[row]
    return [
        (factor * form.unknowns[unknown].unit.size / form.equations[row].unit.size, unknown)
        for factor, unknown in zip(terms.data.tolist(), terms.indices.tolist())
        if factor
    ]


def junctions_table(check: ConditionCheck, form: JunctionForm | None) -> Table:
    """A row for each term of A V + B X + W = 0."""
    rows: list[tuple[object, ...]] = []
    if form is not None:
        writer = EquationWriter(check.network, form.equations, form.by_values)
        for row, equation in enumerate(form.equations):
            own: tuple[object, ...] = (
                row + 1,
                equation.kind,
                equation.axis or None,
                points_of(equation, check.network.points.ids),
            )
            own += (form.misclosure[row] / equation.unit.size, equation.unit.label)
            rows += [(*own, name, factor, None, None) for factor, name in writer.terms(row)]
            for factor, index in junction_terms(form, row):
                unknown = form.unknowns[index]
                correction = None if form.corrections is None else form.corrections[index] / unknown.unit.size
                rows.append((*own, f"δ({unknown.name})", factor, approximate_value(check, form, index), correction))
    columns: list[Heading] = [
        ("equation", int, tr("Equation")),
        ("kind", str, tr("Type")),
        ("component", str, tr("Component")),
        ("points", str, tr("Points")),
        ("misclosure", IN_SMALL_UNITS, tr("Misclosure (mm or ″)")),
        ("unit", str, tr("Unit")),
        ("term", str, tr("Correction or unknown")),
        ("coeff", float, tr("Coefficient")),
        ("approx", IN_VALUE_UNITS, tr("Approximate value of the unknown")),
        ("solved", IN_SMALL_UNITS, tr("Correction to the unknown (mm or ″)")),
    ]
    return Table.of_columns(columns, rows)


def approximate_value(check: ConditionCheck, form: JunctionForm, index: int) -> float:
    """In coordinate units, or in the unit of angles of the layers."""
    units, unknown = check.network.units, form.unknowns[index]
    return unknown.approximate / (units.shown_angle[1] if unknown.unit == Unit.ANGLE else units.coordinate)
