"""The verdict and the report of a bendiness check."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...network.findings import Finding
from ...network.messages import Log, listing, tr
from ...network.table import Table
from ...network.units import ARCSECOND, DEGREE
from ...traverses.design.bend_criteria import negligibility
from ...traverses.design.bendiness import Bend, BendCheck
from ...traverses.shape_lines import no_rows
from ..page import Markup, section
from ..plot import ELLIPSE, SUSPECT
from ..run import Run, report
from ..verdict import Tone, Verdict
from .design_columns import MOST_DRAWN, MOST_STATIONS, lines_section, notes_grid
from .design_plan import draw_line, draw_stations, drawn_note, figure, traverse_plot


def bendiness_verdict(check: BendCheck) -> Verdict:
    tested, failed, names = check.tested, check.failed, check.lines.names
    if not names:
        return Verdict("caution", no_rows(tr("Traverses")), [])
    if not tested:
        return Verdict("caution", tr("Not tested: the test applies to none of the lines."), [])
    tone: Tone
    details: list[str] = []
    others: list[Finding] = []
    if failed:
        tone = "bad"
        headline = tr("Too bent to count as stretched: {count} of {total}.", count=len(failed), total=len(tested))
        findings = [_bent(check, row) for row in sorted(failed, key=lambda row: -tested[row].load)]
        worst = tr("The worst is {name}.", name=names[findings[0].rows[0] - 1])
        details, others = [worst, findings[0]], findings[1:]
    else:
        tone, headline = "good", tr("Stretched: every traverse tested is straight enough ({total}).", total=len(tested))
    criterion = tr(
        "The test is Trevogo's, with K = {percent:g} % (k = {k:.2f}).",
        percent=check.percent,
        k=negligibility(check.percent),
    )
    verdict, skipped = Verdict(tone, headline, [*details, criterion], others), len(names) - len(tested)
    return verdict.with_caveat(tr("Not tested: {count}.", count=skipped)) if skipped else verdict


def _bent(check: BendCheck, row: int) -> Finding:
    bend, vertices, stations = check.tested[row], check.lines.vertices[row], check.lines.station_names(row)
    remedy = tr(
        "A bent traverse is not a wrong one. Straighten it, split it at a junction, or take its errors from "
        "the bent model."
    )
    if bend.eta_max > bend.limits.eta:
        size, unit, worst = bend.eta_max, "m", np.abs(bend.shape.eta).argmax() + np.arange(1)
    else:  # only a side's angle fails
        size, unit, worst = bend.alpha_max / ARCSECOND, "arcsec", bend.shape.alpha.argmax() + np.arange(2)
    east, north = (0.0, 0.0) if vertices is None else vertices[worst].mean(axis=0) / check.lines.unit
    named = stations if check.lines.text("stations", row) else ()
    text = f"{check.lines.names[row]}: {_finding(bend, stations)}"
    return Finding("bent", "error", text, remedy, named, [row + 1], size, unit, place=(float(east), float(north)))


def _finding(bend: Bend, stations: list[str]) -> str:
    far, skew = np.flatnonzero(bend.limits.far(bend.shape.eta)), np.flatnonzero(bend.limits.skew(bend.shape.alpha))
    text = tr(
        "It strays {eta:.1f} m from its axis ({eta_lim:.1f} m allowed) and turns {alpha:.1f}° from it "
        "({alpha_lim:.1f}° allowed).",
        eta=bend.eta_max,
        eta_lim=bend.limits.eta,
        alpha=bend.alpha_max / DEGREE,
        alpha_lim=bend.limits.alpha / DEGREE,
    )
    if len(far):
        text += " " + tr(
            "Vertices outside the corridor: {vertices}.", vertices=listing(stations[index] for index in far)
        )
    if len(skew):
        text += " " + tr(
            "Sides too skew: {sides}.", sides=listing(f"{stations[side]}–{stations[side + 1]}" for side in skew)
        )
    return text


def bendiness_report(check: BendCheck, table: Table, log: Log, run: Run) -> str:
    """`table` is the layer of traverses."""
    tested, names = check.tested, check.lines.names
    rows = sorted(tested, key=lambda row: -tested[row].load)
    drawn = [row for row in rows if len(tested[row].vertices) <= MOST_STATIONS][:MOST_DRAWN]

    part = partial(lines_section, table, names, rows, check.failed)
    sections = [
        part(
            tr("Trevogo's criterion"),
            tr(
                "The worst come first. The axis runs through the mean of the vertices, parallel to the closing line. "
                "η is a vertex's distance from it and α a side's angle to it; η₀ and α₀ are their limits."
            ),
            [
                ("stretched", tr("Stretched"), 0),
                ("n_sides", tr("Sides"), 0),
                ("length", tr("Length (m)"), 1),
                ("closing", tr("Closing line (m)"), 1),
                ("eta_max", tr("η max (m)"), 1),
                ("eta_lim", tr("η₀ (m)"), 1),
                ("alpha_max", tr("α max (°)"), 1),
                ("alpha_lim", tr("α₀ (°)"), 1),
                ("q", "Q", 2),
            ],
        ),
        section(
            tr("Corridors"),
            [_plan(names[row], tested[row], check.lines.station_names(row)) for row in drawn],
            drawn_note(len(drawn), len(tested)),
        ),
        part(
            tr("Errors of the end point"),
            tr(
                "Standard errors of the misclosure, in mm. The bent model holds for any shape. One short skew side "
                "can fail the test and yet leave the two models close."
            ),
            [
                ("mt_bent", tr("Along, bent"), 1),
                ("mt_stretch", tr("Along, stretched"), 1),
                ("mu_bent", tr("Across, bent"), 1),
                ("mu_stretch", tr("Across, stretched"), 1),
            ],
        ),
        part(
            tr("Other criteria, for comparison"),
            tr(
                "Chebotarev limits the offset from the closing line, whatever the instrument. Antonyuzhenko assumes "
                "equal sides and K = 10 %. Akulov's shortcut covers 6 to 17 vertices and fails for unequal sides."
            ),
            [
                ("cheb_ok", tr("Stretched by Chebotarev"), 0),
                ("offset_max", tr("Offset (m)"), 1),
                ("cheb_off", tr("Allowed (m)"), 1),
                ("cheb_alpha", tr("α₀ (°)"), 0),
                ("anto_ok", tr("Stretched by Antonyuzhenko"), 0),
                ("anto_eta", tr("η₀′ (m)"), 1),
                ("anto_alpha", tr("α₀′ (°)"), 1),
                ("sum_d2", tr("[D²] (m²)"), 0),
                ("akulov_d2", tr("By Akulov (m²)"), 0),
            ],
        ),
        section(tr("Notes on the lines"), notes_grid(names, check.notes)),
    ]
    return report(tr("Bendiness of traverses"), bendiness_verdict(check), sections, log, run)


def _plan(name: str, bend: Bend, stations: list[str]) -> Markup:
    vertices, corridor = bend.vertices, bend.corridor()
    plot = traverse_plot(np.vstack([vertices, corridor]))
    plot.lines([corridor], tr("allowed corridor"), "#8fb8dc", fill="#8fb8dc")
    plot.lines([bend.axis()], tr("axis"), ELLIPSE)
    draw_line(plot, vertices)
    skew = np.flatnonzero(bend.limits.skew(bend.shape.alpha))
    plot.alerts([vertices[side : side + 2] for side in skew], tr("side too skew"), SUSPECT, 1.4)
    plot.rings(vertices[bend.limits.far(bend.shape.eta)], tr("outside the corridor"), SUSPECT)
    draw_stations(plot, vertices, stations)
    title = tr("{name}: stretched.", name=name) if bend.stretched else tr("{name}: bent.", name=name)
    return figure(title, _finding(bend, stations), plot.svg(title))
