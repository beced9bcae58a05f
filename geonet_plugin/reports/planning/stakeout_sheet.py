"""The sheet that goes to the field: a table for each setup and method."""

from __future__ import annotations

import math

import numpy as np

from ...network.arrays import groups
from ...network.messages import tr
from ...network.table import Table
from ...network.units import AngleUnit, Units, format_angle, length_name
from ...planning.stakeout import Method, Stakeout
from ..page import Markup, grid, note, number, section, tag

BOX = "☐"
WHOLE = 20  # a setup with no more points than this is kept on one page


def field_sheet(stakeout: Stakeout, table: Table, angle_unit: AngleUnit, subtitle: str, caution: str) -> Markup:
    """`table` is the layer of points. The sheet starts a new page, and is never cut short."""
    chosen = stakeout.chosen
    rows = np.flatnonzero(chosen.possible)
    if not len(rows):
        return Markup()
    scale, unit = stakeout.settings.scale, length_name(stakeout.unit)
    lengths = (
        tr("Lengths are horizontal, in {unit}, as on the grid: no scale factor is applied.", unit=unit)
        if scale == 1
        else tr("Lengths are horizontal, in {unit} on the ground: grid ÷ {scale:.7f}.", unit=unit, scale=scale)
    )
    checks = tr(
        "Check each peg by its distance from the backsight. That distance is the same on the wrong side of the base "
        "line, so check the side against the plan. Points marked ! may miss the tolerance."
    )
    content = [
        note(subtitle),
        tag(
            "p",
            tr("Surveyor"),
            " " + "_" * 26 + " ",
            tr("Instrument"),
            " " + "_" * 20 + " ",
            tr("Date"),
            " " + "_" * 14,
        ),
        tag("p", lengths, " ", tag("strong", caution) if caution else None),
        note(checks),
        [_setup(stakeout, table, rows[group].tolist(), angle_unit) for group in groups(chosen.setup[rows])],
    ]
    return tag("div", section(tr("Field sheet"), content), style="break-before:page")


def _setup(stakeout: Stakeout, table: Table, rows: list[int], angle_unit: AngleUnit) -> Markup:
    setups, chosen, columns = stakeout.setups, stakeout.chosen, table.columns
    first = rows[0]
    station, backsight = (setups.places[end[chosen.setup[first]]] for end in (setups.station, setups.backsight))
    names = {"station": columns["station"][first], "backsight": columns["backsight"][first]}
    east, north = (backsight - station).tolist()
    azimuth = math.atan2(east, north)
    facts = tr(
        "{station}: E {a[0]:.3f}, N {a[1]:.3f}. {backsight}: E {b[0]:.3f}, N {b[1]:.3f}, azimuth {azimuth}, distance "
        "{base:.3f}.",
        **names,
        a=station / stakeout.unit,
        b=backsight / stakeout.unit,
        azimuth=_circle(azimuth, angle_unit),
        base=columns["base"][first],
    )
    parts = [
        tag("h3", tr("Station {station}, backsight {backsight}", **names), style="margin:1.2em 0 0;break-after:avoid"),
        note(facts),
    ]
    instructions = {
        Method.POLAR: tr("Polar: set zero on {backsight} and turn clockwise.", **names),
        Method.OFFSETS: tr(
            "Offsets: measure from {station} towards {backsight} (minus: behind {station}). Always face {backsight} "
            "from {station} to tell left from right, also for a minus: left is towards azimuth {left}, right towards "
            "{right}.",
            **names,
            left=_circle(azimuth - math.pi / 2, angle_unit),
            right=_circle(azimuth + math.pi / 2, angle_unit),
        ),
        Method.ALIGNMENT: tr(
            "Alignment: measure from {station} towards {backsight} (minus: behind {station}).", **names
        ),
    }
    for method, instruction in instructions.items():
        own = [row for row in rows if chosen.method[row] == method]
        if own:
            parts += [tag("p", instruction, style="margin:.6em 0 .2em"), _points(table, own, method, angle_unit)]
    return tag("div", parts, style="break-inside:avoid" * (len(rows) <= WHOLE))


def _points(table: Table, rows: list[int], method: Method, angle_unit: AngleUnit) -> Markup:
    """In the order of the work: round the circle, or along the line."""
    columns, size = table.columns, Units(angle_unit).shown_angle[1]
    rows = sorted(rows, key=columns["angle" if method == Method.POLAR else "along"].__getitem__)

    def figures(name: str, decimals: int = 3) -> list[str]:
        return [number(columns[name][row], decimals) for row in rows]

    def angles(name: str) -> list[str]:
        return [_circle(columns[name][row] * size, angle_unit) for row in rows]

    failed = [not columns["passed"][row] for row in rows]
    shown = [(tr("Point"), [columns["id"][row] + " !" * flag for row, flag in zip(rows, failed)])]
    if method == Method.POLAR:
        shown += [(tr("Angle"), angles("angle")), (tr("Distance"), figures("distance"))]
        shown.append((tr("Azimuth"), angles("azimuth")))
    else:
        shown.append((tr("Along"), figures("along")))
    if method == Method.OFFSETS:
        offsets = [round(columns["offset"][row], 3) for row in rows]
        shown += [
            (tr("Left"), [number(-offset, 3) if offset < 0 else "" for offset in offsets]),
            (tr("Right"), [number(offset, 3) if offset >= 0 else "" for offset in offsets]),
            (tr("Turn from"), [columns["sight"][row] or tr("distant mark") for row in rows]),
        ]
    shown += [(tr("From backsight"), figures("check_dist")), (tr("East"), figures("e")), (tr("North"), figures("n"))]
    shown += [(tr("Error (mm)"), figures("sd", 1)), (tr("Set"), [BOX] * len(rows)), (tr("Checked"), [BOX] * len(rows))]
    headings, cells = zip(*shown)
    return grid(headings, list(zip(*cells)), flagged=failed)


def _circle(radians: float, unit: AngleUnit) -> str:
    """A circle reading. What would round to a full circle is zero."""
    text = format_angle(radians % math.tau, unit)
    return format_angle(0.0, unit) if text == format_angle(math.tau, unit) else text
