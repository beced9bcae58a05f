"""The verdict and the report of an accuracy forecast."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from ...network.messages import Log, listing, tr
from ...network.table import Table
from ...network.units import MM
from ...traverses.design.accuracy import Accuracy, Forecast, errors_of
from ...traverses.design.accuracy_formulas import Tolerance
from ...traverses.shape_lines import no_rows
from ..page import Markup, section
from ..plot import AMBER
from ..run import Run, report
from ..verdict import Tone, Verdict
from .design_columns import MOST_DRAWN, MOST_STATIONS, lines_section, notes_grid
from .design_plan import draw_line, draw_stations, drawn_note, figure, traverse_plot


def accuracy_verdict(forecast: Forecast) -> Verdict:
    computed, failed, names = forecast.computed, forecast.failed, forecast.lines.names
    if not names:
        return Verdict("caution", no_rows(tr("Traverses")), [])
    if not computed:
        return Verdict("caution", tr("Not computed: none of the lines can be used."), [])
    tone: Tone
    if failed:
        tone = "bad"
        headline = tr("May not close within the tolerance: {count} of {total}.", count=len(failed), total=len(computed))
    else:
        tone = "good"
        headline = tr("Every traverse computed should close within the tolerance ({total}).", total=len(computed))
    worst = _worst_first(forecast)[0]
    finding = tr("The worst is {name}.", name=names[worst]) + " " + _finding(computed[worst])
    verdict = Verdict(tone, headline, [finding, _basis(forecast.tolerance)])
    if len(computed) < len(names):
        verdict = verdict.with_caveat(tr("Not computed: {count}.", count=len(names) - len(computed)))
    if forecast.loose:
        caveat = tr("This assumes control or bearings that {count} of them lack.", count=len(forecast.loose))
        text = tr(
            "Without control and a bearing at both ends: {names}. Read the open end, or the weakest point without "
            "bearings.",
            names=listing(names[row] for row in forecast.loose),
        )
        verdict = verdict.with_caveat(caveat, text)
    return verdict


def _worst_first(forecast: Forecast) -> list[int]:
    computed = forecast.computed
    return sorted(computed, key=lambda row: -computed[row].expected / computed[row].allowed)


def _basis(tolerance: Tolerance) -> str:
    limits = [f"1 : {tolerance.ratio:.10g}"] * bool(tolerance.ratio)
    limits += [f"{tolerance.metres / MM:.10g} mm"] * bool(tolerance.metres)
    return tr(
        "The tolerance ({limits}) is set against {factor:g} standard errors of the rigorous end misclosure. Both ends "
        "are taken as error-free control with known bearings; for a hanging traverse read the open end instead.",
        limits="; ".join(limits),
        factor=tolerance.factor,
    )


def _finding(accuracy: Accuracy) -> str:
    parts = [
        tr(
            "Its misclosure may reach {expected:.1f} mm, and {allowed:.1f} mm is allowed.",
            expected=accuracy.expected / MM,
            allowed=accuracy.allowed / MM,
        )
    ]
    if accuracy.most_sides:
        text = tr(
            "With sides of {side:.0f} m, a straight traverse may be {length:.0f} m long (sides: {count}).",
            side=accuracy.mean_side,
            length=accuracy.most_sides * accuracy.mean_side,
            count=accuracy.most_sides,
        )
        parts.append(text)
    elif accuracy.most_sides == 0:
        parts.append(
            tr("No straight traverse with sides of {side:.0f} m meets the tolerance.", side=accuracy.mean_side)
        )
    if accuracy.angles_limit is not None:
        parts.append(tr("The angles set the limit.") if accuracy.angles_limit else tr("The distances set the limit."))
    return " ".join(parts)


def accuracy_report(forecast: Forecast, table: Table, log: Log, run: Run) -> str:
    """`table` is the layer of traverses."""
    computed, names = forecast.computed, forecast.lines.names
    rows = _worst_first(forecast)
    drawn = [row for row in rows if len(computed[row].vertices) <= MOST_STATIONS][:MOST_DRAWN]
    words = {"angles": tr("angles"), "distances": tr("distances")}
    causes = [words.get(cause) for cause in table.columns["limited_by"]]
    table = replace(table, columns={**table.columns, "limited_by": causes})

    part = partial(lines_section, table, names, rows, forecast.failed)
    sections = [
        part(
            tr("Tolerance and longest traverse"),
            tr(
                "The worst come first. The longest traverse is a straight one by Kostetska's formulas, with the same "
                "mean side or the same number of sides; 0 means that none meets the tolerance. The formulas are "
                "generous for few sides, by 5 % for three."
            ),
            [
                ("passed", tr("Within tolerance"), 0),
                ("n_sides", tr("Sides"), 0),
                ("length", tr("Length (m)"), 0),
                ("expected", tr("May reach (mm)"), 1),
                ("allowed", tr("Allowed (mm)"), 1),
                ("max_length", tr("Longest, same side (m)"), 0),
                ("max_sides", tr("Its sides"), 0),
                ("limited_by", tr("Limited by"), 0),
                ("max_len_n", tr("Longest, same number (m)"), 0),
            ],
        ),
        part(
            tr("Misclosure at the end"),
            tr(
                "Standard errors in mm, after the angular misclosure is shared out and before the coordinates are "
                "adjusted. These are not the errors of any adjusted point. Kostetska's t, u and M assume a straight "
                "line of equal sides; the rigorous values are for the line as drawn."
            ),
            [
                ("t", tr("t, along"), 1),
                ("u", tr("u, across"), 1),
                ("m", "M", 1),
                ("relative", "1 : N", 0),
                ("mis_t", tr("Rigorous, along"), 1),
                ("mis_u", tr("Rigorous, across"), 1),
                ("mis_m", tr("Rigorous, total"), 1),
                ("mis_rel", tr("Rigorous, 1 : N"), 0),
            ],
        ),
        part(
            tr("Errors of points"),
            tr(
                "Rigorous standard errors in mm. The weakest point is that of the traverse adjusted between fixed "
                "ends, with bearings at both or at neither. The open end has control and a bearing at the start only."
            ),
            [
                ("weak_stn", tr("Weakest point"), 0),
                ("weak_t", tr("Weakest, along"), 1),
                ("weak_u", tr("Weakest, across"), 1),
                ("weak_m", tr("Weakest, total"), 1),
                ("unori_m", tr("Weakest without bearings, total"), 1),
                ("open_t", tr("Open end, along"), 1),
                ("open_u", tr("Open end, across"), 1),
                ("open_m", tr("Open end, total"), 1),
            ],
        ),
        section(
            tr("Position errors after adjustment"),
            [_plan(names[row], computed[row], forecast.lines.station_names(row)) for row in drawn],
            drawn_note(len(drawn), len(computed)),
        ),
        section(tr("Notes on the lines"), notes_grid(names, forecast.notes)),
    ]
    return report(tr("Accuracy of traverses"), accuracy_verdict(forecast), sections, log, run)


def _plan(name: str, accuracy: Accuracy, stations: list[str]) -> Markup:
    vertices = accuracy.vertices
    plot = traverse_plot(vertices)
    draw_line(plot, vertices)
    if accuracy.weakest_vertex is not None:
        plot.rings(vertices[[accuracy.weakest_vertex]], tr("weakest point"), AMBER)
    errors = [errors_of(covariance).total / MM for covariance in accuracy.propagation.adjusted]
    labels = [f"{station[:12]}: {error:.1f} mm" if error else station for station, error in zip(stations, errors)]
    draw_stations(plot, vertices, labels)
    return figure(f"{name}.", _finding(accuracy), plot.svg(name))
