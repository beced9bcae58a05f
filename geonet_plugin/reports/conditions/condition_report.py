"""The verdict and the HTML report of a check by condition equations."""

from __future__ import annotations

import numpy as np

from ...adjustment.diagnosis.search import diagnose
from ...adjustment.diagnosis.search import ranked as by_rank
from ...adjustment.diagnosis.unchecked import unchecked_finding
from ...adjustment.sensitivity import Meter, Sensitivity
from ...adjustment.settings import Settings
from ...conditions.checking import ConditionCheck
from ...conditions.condition import KINDS, Unit
from ...conditions.counting import counts_of, is_angular
from ...conditions.junctions import JunctionForm
from ...network.arrays import Indices
from ...network.findings import Finding
from ...network.kinds import Kind
from ...network.messages import Log, listing, tr
from ...network.table import Table
from ...network.units import ARCSECOND, AngleUnit, format_angle
from ..network_plan import network_plan
from ..page import Markup, cut_note, grid, markup, note, number, section, tag
from ..plot import AMBER, SUSPECT, Plot
from ..run import Run, report
from ..verdict import MOST_SHOWN, Tone, Verdict
from . import condition_tables as tables
from .condition_text import MODULUS, EquationWriter, amount, kind_names, points_of, rule_of, title_of

MOST_EQUATIONS, MOST_FAILED, SUSPECTS_SHOWN, MOST_DRAWN = 500, 100, 10, 5000
CULPRIT = "#6a1b9a"


def condition_verdict(check: ConditionCheck) -> Verdict:
    count, failed = len(check.conditions), int(check.failed.sum())
    if not count:
        advice = tr("Every observation is needed to fix the points. Add a closing sight or repeat some observations.")
        return Verdict("caution", tr("Nothing checks this network: it has no redundancy, so no condition."), [advice])
    test = check.suspects.test
    tone: Tone
    if not check.closes:
        tone, headline = (
            "bad",
            tr("The field work does not close: {failed} of {count} conditions fail.", failed=failed, count=count),
        )
        if not failed:
            headline = tr("Each condition passes, but together the misclosures are too large.")
    elif failed:
        text = tr(
            "{failed} of {count} conditions exceed the tolerance, by no more than chance explains.",
            failed=failed,
            count=count,
        )
        tone, headline = "good", text
    else:
        tone, headline = (
            "good",
            tr("The field work closes: every condition is within tolerance ({count} in all).", count=count),
        )
    causes, unchecked = _causes(check), _unchecked_stations(check)
    details = [
        *causes[:MOST_SHOWN],
        *unchecked,
        tr(
            "The tolerance is {factor:.2f} standard deviations, which about {expected:.1f} conditions would exceed "
            "in faultless work. Together the misclosures give σ₀ = {sigma0:.2f}; up to {high:.2f} passes.",
            factor=check.factor,
            expected=check.expected_failures,
            sigma0=test.sigma0,
            high=test.limits[1],
        ),
        "" if causes else _culprit(check),
        "" if unchecked else _unchecked(check),
    ]
    if check.ferrero is not None:
        text = tr(
            "Ferrero's error of an angle is {error:.2f}″ (triangles: {count}).",
            error=check.ferrero / ARCSECOND,
            count=len(check.triangles),
        )
        details.append(text)
    verdict = Verdict(tone, headline, [text for text in details if text], causes[MOST_SHOWN:])
    return verdict.with_caveat(tr("Some stations are unchecked.")) if unchecked else verdict


def _causes(check: ConditionCheck) -> list[Finding]:
    if check.closes:
        return []
    setting = check.found.setting
    adjusted = Sensitivity(setting.normals, Meter())
    return by_rank(diagnose(check.network, adjusted, Settings(check.confidence), setting.log).findings)


def _unchecked_stations(check: ConditionCheck) -> list[Finding]:
    unchecked = ~check.network.observations.held
    unchecked[check.suspects.values] = False
    return unchecked_finding(Sensitivity(check.found.setting.normals, Meter()), unchecked)


def _culprit(check: ConditionCheck) -> str:
    ranked, network = check.suspects, check.network
    if not ranked.outlier.any():
        return ""
    text = tr(
        "The {value} explains the misclosures best, if it is off by {error}.",
        value=network.describe(ranked.values[0]),
        error=Kind(network.observations.kind[ranked.values[0]]).small_text(ranked.error[0], "+"),
    )
    twins = [
        network.describe(value)
        for value in ranked.values[1:50][ranked.misfit[1:50] < ranked.misfit[0] + 1 + 0.01 * ranked.misfit[0]]
    ]
    return text + (" " + tr("The conditions cannot tell it from: {values}.", values=listing(twins, 4)) if twins else "")


def _unchecked(check: ConditionCheck) -> str:
    unchecked = np.setdiff1d(np.flatnonzero(~check.network.observations.held), check.suspects.values)
    if not len(unchecked):
        return ""
    return tr(
        "Observations that no condition checks: {count}, such as the {value}.",
        count=len(unchecked),
        value=check.network.describe(unchecked[0]),
    )


def condition_report(
    check: ConditionCheck, form: JunctionForm | None, log: Log, run: Run | None = None, verdict: Verdict | None = None
) -> str:
    table = tables.conditions_table(check)
    worst = np.argsort(-np.abs(check.ratio), kind="stable")
    failed = worst[: check.failed.sum()]
    sections = [
        section(tr("Network"), _plan(check, table)),
        section(
            tr("Failed conditions"),
            _misclosures(check, table, failed[:MOST_FAILED]),
            cut_note(MOST_FAILED, len(failed)),
        ),
        section(
            tr("Observations that best explain the misclosures"),
            _suspects(check) if len(failed) or not check.closes else None,
        ),
        section(tr("Conditions by type"), _counts(check)),
        section(
            tr("Equations"), _equations(check, np.sort(worst[:MOST_EQUATIONS])), cut_note(MOST_EQUATIONS, len(worst))
        ),
        section(tr("Traverses with the junctions as unknowns"), _junctions(check, form) if form else None),
    ]
    return report(tr("Condition equations"), verdict or condition_verdict(check), sections, log, run)


def _plan(check: ConditionCheck, table: Table) -> Markup:
    def overlay(plot: Plot, weight: float) -> None:
        for status, label, colour in (
            ("failed", tr("over the tolerance"), AMBER),
            ("gross", tr("significant"), SUSPECT),
        ):
            shapes = [shape for shape, own in zip(table.shapes, table.columns["status"]) if shape and own == status]
            plot.alerts([np.array(shape) for shape in shapes[:MOST_DRAWN]], label, colour, weight)
        if check.suspects.outlier.any():
            shape = tables.suspects_table(check).shapes[0]
            plot.alerts([] if shape is None else [shape], tr("most suspect observation"), CULPRIT, 2.5 * weight)

    return network_plan(check.network, tables.places_of(check), overlay)


def _misclosures(check: ConditionCheck, table: Table, which: Indices) -> Markup:
    rows = [
        [
            index + 1,
            title_of(check.conditions[index]),
            table.columns["points"][index],
            *(
                amount(table.columns[name][index], check.conditions[index].unit, sign)
                for name, sign in (("misclosure", "+"), ("sd", ""), ("tolerance", ""))
            ),
            number(table.columns["ratio"][index], 1, "+"),
        ]
        for index in which.tolist()
    ]
    headers = [tr("No."), tr("Type"), tr("Points"), tr("Misclosure"), tr("SD"), tr("Tolerance"), tr("Misclosure ÷ SD")]
    return grid(headers, rows, (1, 2), check.gross[which].tolist())


def _suspects(check: ConditionCheck) -> Markup:
    table = tables.suspects_table(check)
    rows = table.rows(range(min(len(table), SUSPECTS_SHOWN)))
    cells = [
        [
            *(row[name] for name in ("rank", "row", "kind", "station", "backsight", "target")),
            amount(row["error"], Unit.LENGTH if row["unit"] == "mm" else Unit.ANGLE, "+"),
            number(row["w"], 1, "+"),
            tr("{failed} of {all}", failed=row["n_failed"], all=row["n_all"]),
        ]
        for row in rows
    ]
    headers = [
        tr("Rank"),
        tr("Row"),
        tr("Type"),
        tr("Station"),
        tr("Backsight"),
        tr("Target"),
        tr("Likely error"),
        "w",
        tr("Its conditions that fail"),
    ]
    text = tr(
        "Each line supposes that this observation alone is wrong: the likely error is by how much it is too large, "
        "and w is that error ÷ its standard deviation. Above {critical:.2f} an observation is suspect. Correct the "
        "first and rerun.",
        critical=check.suspects.critical,
    )
    return markup([grid(headers, cells, (2, 3, 4, 5), [row["outlier"] for row in rows]), note(text)])


def _counts(check: ConditionCheck) -> Markup:
    kinds = np.array([condition.kind for condition in check.conditions], str)
    angular = np.array([is_angular(condition) for condition in check.conditions], bool)

    def row(name: str, which: Indices) -> list[object]:
        return [name, *(int(flags[which].sum()) for flags in (angular, ~angular, check.failed))]

    by_kind = [row(kind_names()[kind], kinds == kind) for kind in KINDS if kind in kinds]
    by_kind += [row(tr("All"), np.arange(len(kinds)))] * (len(by_kind) > 1)
    formulas = [[count.meaning, count.formula, count.expected, count.found] for count in counts_of(check.found)]
    text = tr(
        "The count by rank always holds. The other formulas are for plain figures: a ring, a line between control "
        "points or a point fixed by resection moves conditions from one type to another."
    )
    return markup(
        [
            grid([tr("Type"), tr("Angular"), tr("Linear"), tr("Failed")], by_kind),
            tag("p"),
            grid([tr("Count"), tr("Formula"), tr("By formula"), tr("Found")], formulas, (0, 1)),
            note(text) if len(formulas) > 1 else None,
        ]
    )


def _equations(check: ConditionCheck, which: Indices) -> Markup:
    if not len(which):
        return Markup()
    network, failed = check.network, check.failed
    writer = EquationWriter(network, check.conditions, check.coefficients)
    rows = []
    for index in which.tolist():
        condition, unit = check.conditions[index], check.conditions[index].unit
        lines = [
            tag("div", rule_of(condition, network), class_="quiet"),
            tag("div", writer.equation(index, check.misclosure)),
        ]
        if unit == Unit.RATIO:
            lines.append(tag("div", "lg: ", writer.equation(index, check.misclosure, scale=MODULUS)))
        figures = (
            amount(check.misclosure[index] / unit.size, unit, "+"),
            amount(check.factor * check.sd[index] / unit.size, unit),
        )
        rows.append(
            [
                index + 1,
                [tag("div", title_of(condition)), tag("div", points_of(condition, network.points.ids), class_="quiet")],
                lines,
                *figures,
            ]
        )
    text = tr(
        "v(A→B) is the correction to a direction, and vβ, vα, vs and vh those to an angle, an azimuth, a distance and "
        "a height difference, in arcseconds and millimetres. The last term is the misclosure W, computed minus "
        "required. Sine-rule conditions are in ppm, and after “lg” in units of the sixth decimal of the logarithm."
    )
    return markup(
        [
            note(text),
            grid(
                [tr("No."), tr("Condition"), tr("Equation"), "W", tr("Tolerance")], rows, (1, 2), failed[which].tolist()
            ),
        ]
    )


def _junctions(check: ConditionCheck, form: JunctionForm) -> Markup:
    network = check.network
    writer = EquationWriter(network, form.equations, form.by_values)
    rows = []
    for row, equation in enumerate(form.equations[:MOST_EQUATIONS]):
        more = [(factor, f"δ({form.unknowns[unknown].name})") for factor, unknown in tables.junction_terms(form, row)]
        rows.append(
            [
                row + 1,
                title_of(equation),
                points_of(equation, network.points.ids),
                writer.equation(row, form.misclosure, more),
            ]
        )
    in_gon = network.units.angle == AngleUnit.GON
    unknowns = [
        [
            unknown.name,
            format_angle(unknown.approximate, network.units.angle if in_gon else AngleUnit.DEGREES)
            if unknown.unit == Unit.ANGLE
            else number(tables.approximate_value(check, form, index), 4),
            None
            if form.corrections is None
            else amount(form.corrections[index] / unknown.unit.size, unknown.unit, "+"),
        ]
        for index, unknown in enumerate(form.unknowns[:MOST_EQUATIONS])
    ]
    text = tr(
        "The same traverses as A·V + B·X + W = 0: {equations} equations less {unknowns} unknowns δ. These misclosures "
        "rest on the approximate values, so they are no test.",
        equations=len(form.equations),
        unknowns=len(form.unknowns),
    )
    return markup(
        [
            note(text),
            grid([tr("Unknown"), tr("Approximate value"), "δ"], unknowns),
            tag("p"),
            grid([tr("No."), tr("Type"), tr("Points"), tr("Equation")], rows, (1, 2, 3)),
            cut_note(MOST_EQUATIONS, len(form.equations)),
        ]
    )
