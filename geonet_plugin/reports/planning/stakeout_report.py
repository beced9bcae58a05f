"""The verdict and the report of a stake-out."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace

import numpy as np

from ...network.messages import Log, listing, names_by_text, tr
from ...network.table import Table
from ...network.units import MM, AngleUnit, length_name
from ...planning.stakeout import Method, Stakeout
from ..page import MOST_LISTED, MOST_ROWS, Markup, bullets, cut_note, markup, note, section
from ..plot import AMBER, ELLIPSE, GREEN, INK, SUSPECT, Plot
from ..run import Run, report
from ..table_view import listed, not_passed
from ..verdict import Verdict
from .stakeout_sheet import field_sheet
from .stakeout_tables import notes, routes


def stakeout_verdict(stakeout: Stakeout, caution: str) -> Verdict:
    """`caution` is about the scale of the distances, or empty."""
    chosen, settings, names = stakeout.chosen, stakeout.settings, stakeout.names
    total, failed, skipped = len(names), int(stakeout.failed.sum()), np.flatnonzero(~chosen.possible)
    reasons = [
        tr("No result for {names}. {reason}", names=group, reason=reason)
        for reason, group in _by_note(stakeout, only_skipped=True).items()
    ]
    if len(skipped) == total:
        return Verdict("bad", tr("None of the points can be set out this way."), reasons)
    figures = {"count": failed, "total": total, "limit": settings.tolerance / MM, "rest": total - len(skipped)}
    if failed:
        headline = tr("May miss the tolerance of {limit:g} mm: {count} of {total} points.", **figures)
    elif len(skipped):
        headline = tr("Can be set out within {limit:g} mm: {rest} of {total} points.", **figures)
    else:
        headline = tr("Every point can be set out within {limit:g} mm ({total}).", **figures)
    worst = int(np.nanargmax(chosen.sd))
    methods = Counter(chosen.method[chosen.possible].tolist())
    weakest = tr(
        "The weakest is {name} ({method}, from {station}): its position error is {sd:.1f} mm, and {factor:g} times "
        "that, {expected:.1f} mm, is set against the tolerance.",
        name=names[worst],
        method=_method_names()[chosen.method[worst]],
        station=stakeout.setups.names[stakeout.setups.station[chosen.setup[worst]]],
        sd=chosen.sd[worst] / MM,
        factor=settings.factor,
        expected=settings.factor * chosen.sd[worst] / MM,
    )
    details = [weakest, *reasons]
    if failed:
        text = tr(
            "Over the tolerance: {names}. Use a nearer station, a longer base line or a better instrument.",
            names=listing(names[row] for row in _worst_first(stakeout)[:failed]),
        )
        details.append(text)
    used = ", ".join(f"{_method_names()[method]} {count}" for method, count in methods.most_common())
    details.append(tr("Points by method: {methods}.", methods=used) + " " + _limits(stakeout))
    verdict = Verdict("bad" if failed else "good", headline, details)
    if len(skipped):
        verdict = verdict.with_caveat(tr("Not computed: {count}.", count=len(skipped)))
    return verdict.with_caveat(caution) if caution else verdict


def _method_names() -> list[str]:
    return [tr("polar"), tr("offsets"), tr("alignment")]


def _worst_first(stakeout: Stakeout) -> list[int]:
    """Points without a result come last."""
    return np.argsort(-stakeout.chosen.sd, kind="stable").tolist()


def _limits(stakeout: Stakeout) -> str:
    errors = stakeout.settings.errors
    optional = [
        (tr("centring"), errors.centring_station + errors.centring_target),
        (tr("marking"), errors.marking),
        (tr("control"), errors.control),
    ]
    left_out = [name for name, size in optional if not size]
    text = tr("Errors taken as zero: {names}.", names=", ".join(left_out)) + " " if left_out else ""
    return text + tr("Lines of sight are taken as clear.")


def stakeout_report(stakeout: Stakeout, table: Table, angle_unit: AngleUnit, log: Log, run: Run, caution: str) -> str:
    """`table` is the layer of points."""
    sections = [
        section(tr("Plan"), _plan(stakeout)),
        section(tr("Methods compared"), _comparison(stakeout, table)),
    ]
    sheet = field_sheet(stakeout, table, angle_unit, run.subtitle, caution)
    return report(tr("Stake-out"), stakeout_verdict(stakeout, caution), sections, log, run, sheet)


def _comparison(stakeout: Stakeout, table: Table) -> Markup:
    words = dict(zip((method.name.lower() for method in Method), _method_names()))
    table = replace(table, columns={**table.columns, "method": list(map(words.get, table.columns["method"]))})
    headings = {
        "id": tr("Point"),
        "method": tr("Method"),
        "station": tr("Station"),
        "passed": tr("Within tolerance"),
        "expected": tr("May reach"),
        "sd_polar": tr("Polar"),
        "sd_align": tr("Alignment"),
        "sd_offsets": tr("Offsets"),
        "sd_gozhiy": tr("Gozhiy"),
        "sd_sight_a": tr("Sight on station"),
        "sd_sight_b": tr("Sight on backsight"),
        "sd_handbk": tr("Handbook"),
    }
    explanation = tr(
        "Standard position errors in mm, each method from its own best station; the worst points come first. The last "
        "four are for offsets. Gozhiy's formula holds if the right angle is turned from a distant mark, and a sight on "
        "an end of the base line adds to it. The handbook formula omits the error of lining in the foot point: it is "
        "optimistic, and is never used for the verdict."
    )
    shown = listed(table, dict.fromkeys(headings, 1), _worst_first(stakeout), not_passed(table), headings, MOST_LISTED)
    remarks = [f"{names}: {text}" for text, names in _by_note(stakeout).items()]
    return markup([note(explanation), shown, bullets(remarks)])


def _by_note(stakeout: Stakeout, only_skipped: bool = False) -> dict[str, str]:
    """The points that share each note."""
    texts = np.where(stakeout.chosen.possible & only_skipped, "", notes(stakeout)).tolist()
    return {text: listing(group) for text, group in names_by_text(stakeout.names, texts).items()}


def _plan(stakeout: Stakeout) -> Markup:
    setups, chosen, unit = stakeout.setups, stakeout.chosen, stakeout.unit
    ends = np.unique(setups.station)
    stations, places = setups.places[ends] / unit, stakeout.places / unit
    rows = _worst_first(stakeout)[:MOST_ROWS]
    laid_off = dict(zip(np.flatnonzero(chosen.possible).tolist(), routes(stakeout, chosen)))
    plot = Plot(np.vstack([stations, places]), length_name(unit))
    sides = np.column_stack([setups.station, setups.backsight])[setups.station < setups.backsight]
    plot.lines(setups.places[sides] / unit, tr("base line"), INK, 2)
    for method, name, colour in zip(Method, _method_names(), (ELLIPSE, AMBER, GREEN)):
        own = [laid_off[row] / unit for row in rows if row in laid_off and chosen.method[row] == method]
        plot.lines(own, name, colour, 3 if method == Method.ALIGNMENT else 1)
    plot.points(stations, tr("station"), control=True)
    plot.points(places[rows], tr("design point"), control=False)
    plot.rings(places[rows][stakeout.failed[rows]], tr("over the tolerance"), SUSPECT)
    labels = [setups.names[end] for end in ends] + [stakeout.names[row] for row in rows]
    plot.labels(np.vstack([stations, places[rows]]), labels)
    return markup([plot.svg(tr("Plan")), cut_note(len(rows), len(places))])
