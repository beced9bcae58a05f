"""The layers of a bendiness check. Values are in metres, degrees and millimetres; shapes in coordinate units."""

from __future__ import annotations

from ...network.messages import tr
from ...network.table import IN_DEGREES, IN_METRES, IN_MM, Geometry, Table
from ...network.units import DEGREE, MM
from ...traverses.design.bend_criteria import negligibility
from ...traverses.design.bendiness import BendCheck
from .design_columns import Column, add_columns, table_of_parts


def _verdict_columns() -> list[Column]:
    return [
        ("stretched", bool, tr("Stretched (Trevogo)"), lambda b: b.stretched),
        ("eta_max", IN_METRES, tr("Farthest from the axis, η max (m)"), lambda b: b.eta_max),
        ("eta_lim", IN_METRES, tr("Allowed, η₀ (m)"), lambda b: b.limits.eta),
        ("alpha_max", IN_DEGREES, tr("Most skew side, α max (°)"), lambda b: b.alpha_max / DEGREE),
        ("alpha_lim", IN_DEGREES, tr("Allowed, α₀ (°)"), lambda b: b.limits.alpha / DEGREE),
    ]


def traverses_table(check: BendCheck) -> Table:
    columns: list[Column] = [
        *_verdict_columns(),
        ("n_sides", int, tr("Sides"), lambda b: b.sums.sides),
        ("length", IN_METRES, tr("Length (m)"), lambda b: b.sums.length),
        ("closing", IN_METRES, tr("Closing line (m)"), lambda b: b.sums.closing),
        ("q", float, tr("Q: error across ÷ along"), lambda b: b.sums.stretched().ratio),
        ("k_factor", float, tr("Negligibility factor k"), lambda _: negligibility(check.percent)),
        ("mt_bent", IN_MM, tr("Error along, bent model (mm)"), lambda b: b.sums.bent().along / MM),
        ("mu_bent", IN_MM, tr("Error across, bent model (mm)"), lambda b: b.sums.bent().across / MM),
        ("mt_stretch", IN_MM, tr("Error along, stretched model (mm)"), lambda b: b.sums.stretched().along / MM),
        ("mu_stretch", IN_MM, tr("Error across, stretched model (mm)"), lambda b: b.sums.stretched().across / MM),
        (
            "cheb_ok",
            bool,
            tr("Stretched (Chebotarev)"),
            lambda b: b.sums.chebotarev().admit(b.offset_max, b.alpha_max),
        ),
        ("offset_max", IN_METRES, tr("Farthest from the closing line (m)"), lambda b: b.offset_max),
        ("cheb_off", IN_METRES, tr("Chebotarev: allowed offset (m)"), lambda b: b.sums.chebotarev().eta),
        ("cheb_alpha", IN_DEGREES, tr("Chebotarev: allowed α (°)"), lambda b: b.sums.chebotarev().alpha / DEGREE),
        (
            "anto_ok",
            bool,
            tr("Stretched (Antonyuzhenko)"),
            lambda b: b.sums.antonyuzhenko().admit(b.eta_max, b.alpha_max),
        ),
        ("anto_eta", IN_METRES, tr("Antonyuzhenko: allowed η (m)"), lambda b: b.sums.antonyuzhenko().eta),
        ("anto_alpha", IN_DEGREES, tr("Antonyuzhenko: allowed α (°)"), lambda b: b.sums.antonyuzhenko().alpha / DEGREE),
        ("sum_d2", float, tr("[D²], exact (m²)"), lambda b: b.sums.d2),
        ("akulov_d2", float, tr("[D²] by Akulov's shortcut (m²)"), lambda b: b.sums.akulov()),
    ]
    table = add_columns(Table(geometry="line", kept=check.lines.kept), check.bends, columns)
    table.add("note", str, tr("Note"), [note or None for note in check.notes])
    return table


def corridors_table(check: BendCheck) -> Table:
    return _outlines(check, "polygon", [bend.corridor() for bend in check.tested.values()])


def axes_table(check: BendCheck) -> Table:
    return _outlines(check, "line", [bend.axis() for bend in check.tested.values()])


def _outlines(check: BendCheck, geometry: Geometry, shapes: list) -> Table:
    table = table_of_parts(check.lines, list(check.tested), geometry, [shape / check.lines.unit for shape in shapes])
    return add_columns(table, list(check.tested.values()), _verdict_columns())


def vertices_table(check: BendCheck) -> Table:
    parts = [(row, bend, index) for row, bend in check.tested.items() for index in range(len(bend.vertices))]
    shapes = [bend.vertices[index : index + 1] / check.lines.unit for _, bend, index in parts]
    table = table_of_parts(check.lines, [part[0] for part in parts], "point", shapes)
    table.add("vertex", int, tr("Vertex, from 0"), [index for _, _, index in parts])
    table.add("station", str, tr("Station"), [name for row in check.tested for name in check.lines.station_names(row)])
    table.add("xi", IN_METRES, tr("Along the axis, ξ (m)"), [bend.shape.xi[index] for _, bend, index in parts])
    table.add("eta", IN_METRES, tr("Left of the axis, η (m)"), [bend.shape.eta[index] for _, bend, index in parts])
    table.add("eta_lim", IN_METRES, tr("Allowed, η₀ (m)"), [bend.limits.eta for _, bend, _ in parts])
    far = [flag for bend in check.tested.values() for flag in bend.limits.far(bend.shape.eta).tolist()]
    table.add("exceeds", bool, tr("Outside the corridor"), far)
    return table


def sides_table(check: BendCheck) -> Table:
    parts = [(row, bend, index) for row, bend in check.tested.items() for index in range(bend.sums.sides)]
    shapes = [bend.vertices[index : index + 2] / check.lines.unit for _, bend, index in parts]
    table = table_of_parts(check.lines, [part[0] for part in parts], "line", shapes)
    bends = check.tested.values()
    table.add("side_no", int, tr("Side, from 1"), [index + 1 for _, _, index in parts])
    table.add(
        "side_len", IN_METRES, tr("Length of the side (m)"), [bend.shape.sides[index] for _, bend, index in parts]
    )
    table.add("alpha", IN_DEGREES, tr("Angle to the axis, α (°)"), [a / DEGREE for b in bends for a in b.shape.alpha])
    table.add("alpha_lim", IN_DEGREES, tr("Allowed, α₀ (°)"), [bend.limits.alpha / DEGREE for _, bend, _ in parts])
    skew = [flag for bend in bends for flag in bend.limits.skew(bend.shape.alpha).tolist()]
    table.add("exceeds", bool, tr("Too skew"), skew)
    return table
