"""The layers of an accuracy forecast. Errors are standard errors in millimetres, and lengths are in metres."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ...network.messages import tr
from ...network.table import IN_METRES, IN_MM, Table
from ...network.units import MM
from ...traverses.design.accuracy import Accuracy, Forecast, loose_ends
from ...traverses.design.accuracy_formulas import balanced_side, longest_with_sides, shift_with_common_scale
from .design_columns import Column, add_columns, table_of_parts


def traverses_table(forecast: Forecast) -> Table:
    model, tolerance, everything = forecast.model, forecast.tolerance, forecast.accuracies
    straight = [accuracy if accuracy and accuracy.formula else None for accuracy in everything]
    general: list[Column] = [
        ("passed", bool, tr("Within tolerance"), lambda a: a.passed),
        ("expected", IN_MM, tr("Largest likely misclosure (mm)"), lambda a: a.expected / MM),
        ("allowed", IN_MM, tr("Allowed misclosure (mm)"), lambda a: a.allowed / MM),
        ("n_sides", int, tr("Sides"), lambda a: a.sides),
        ("length", IN_METRES, tr("Length (m)"), lambda a: a.shape.length),
        ("mean_side", IN_METRES, tr("Mean side (m)"), lambda a: a.mean_side),
    ]
    by_formula: list[Column] = [
        ("t", IN_MM, tr("Misclosure along by formula, t (mm)"), lambda a: a.formula.along / MM),
        ("u", IN_MM, tr("Misclosure across by formula, u (mm)"), lambda a: a.formula.across / MM),
        ("m", IN_MM, tr("Misclosure by formula, M (mm)"), lambda a: a.formula.total / MM),
        ("relative", float, tr("Relative error by formula, 1 : N"), lambda a: a.shape.length / a.formula.total),
        (
            "t_scale",
            IN_MM,
            tr("t if the ppm are one scale error (mm)"),
            lambda a: shift_with_common_scale(a.sides, a.mean_side, model) / MM,
        ),
    ]
    rigorous: list[Column] = [
        *_case("mis", tr("End misclosure"), "misclosure"),
        ("mis_rel", float, tr("End misclosure, 1 : N"), lambda a: a.shape.length / a.misclosure.total),
        ("weak_vtx", int, tr("Weakest adjusted vertex, from 0"), lambda a: a.weakest_vertex),
        *_case("weak", tr("Weakest adjusted point"), "weakest"),
        *_case("unori", tr("Weakest point without bearings"), "weakest_unoriented"),
        *_case("open", tr("Open end"), "open_end"),
    ]
    longest: list[Column] = [
        ("max_sides", int, tr("Most sides of this mean length"), lambda a: a.most_sides),
        ("max_length", IN_METRES, tr("Longest traverse with this mean side (m)"), lambda a: a.most_sides * a.mean_side),
        ("limited_by", str, tr("Limited by"), lambda a: "angles" if a.angles_limit else "distances"),
        (
            "max_len_n",
            IN_METRES,
            tr("Longest traverse with this number of sides (m)"),
            lambda a: longest_with_sides(a.sides, model, tolerance),
        ),
        ("equal_side", IN_METRES, tr("Side at which u = t (m)"), lambda a: balanced_side(a.sides, model)),
    ]
    table = Table(geometry="line", kept=forecast.lines.kept)
    for results, columns in (
        (everything, general),
        (straight, by_formula),
        (everything, rigorous),
        (straight, longest),
    ):
        add_columns(table, results, columns)
    weakest = [
        forecast.lines.station_names(row)[accuracy.weakest_vertex] if accuracy and accuracy.weakest_vertex else None
        for row, accuracy in enumerate(everything)
    ]
    table.add("weak_stn", str, tr("Weakest adjusted station"), weakest)
    _add_loose(table, forecast, range(len(everything)))
    table.add("note", str, tr("Note"), [note or None for note in forecast.notes])
    return table


def _add_loose(table: Table, forecast: Forecast, rows: Iterable[int]) -> None:
    loose = set(forecast.loose)
    table.add("loose", bool, tr("Lacks control or a bearing at an end"), [row in loose for row in rows])


def _case(prefix: str, title: str, case: str) -> list[Column]:
    def column(letter: str, alias: str, part: str) -> Column:
        def value(accuracy: Accuracy) -> float | None:
            errors = getattr(accuracy, case)
            undefined = errors is None or (accuracy.shape.is_loop and part != "total")
            return None if undefined else getattr(errors, part) / MM

        return f"{prefix}_{letter}", IN_MM, alias, value

    return [
        column("t", tr("{case}, along (mm)", case=title), "along"),
        column("u", tr("{case}, across (mm)", case=title), "across"),
        column("m", tr("{case}, total (mm)", case=title), "total"),
    ]


def vertices_table(forecast: Forecast) -> Table:
    """Each vertex's errors once the traverse is adjusted between fixed, oriented ends."""
    rows: list[int] = []
    indices: list[int] = []
    weakest: list[bool] = []
    shapes, variances = [], [np.empty((0, 4))]
    for row, accuracy in forecast.computed.items():
        count, axes, own = len(accuracy.vertices), accuracy.shape.axes, accuracy.propagation.adjusted
        rows += [row] * count
        indices += range(count)
        weakest += [index == accuracy.weakest_vertex for index in range(count)]
        shapes += list(accuracy.vertices[:, None] / forecast.lines.unit)
        along_across = own.diagonal(axis1=1, axis2=2) * (np.nan if accuracy.shape.is_loop else 1.0)
        variances.append(np.hstack([(axes.T @ own @ axes).diagonal(axis1=1, axis2=2), along_across]))
        # The model holds both ends, and its 0 is no error for a point that is not control.
        variances[-1][np.array([0, -1])[loose_ends(forecast.lines, row)]] = np.nan
    east, north, along, across = np.sqrt(np.maximum(np.vstack(variances), 0.0)).T / MM
    table = table_of_parts(forecast.lines, rows, "point", shapes)
    table.add("vertex", int, tr("Vertex, from 0"), indices)
    table.add(
        "station", str, tr("Station"), [name for row in forecast.computed for name in forecast.lines.station_names(row)]
    )
    table.add("sd_e", IN_MM, tr("SD east (mm)"), east)
    table.add("sd_n", IN_MM, tr("SD north (mm)"), north)
    table.add("sd_t", IN_MM, tr("SD along (mm)"), along)
    table.add("sd_u", IN_MM, tr("SD across (mm)"), across)
    table.add("sd_m", IN_MM, tr("Position error (mm)"), np.hypot(east, north))
    table.add("weakest", bool, tr("Weakest of its traverse"), weakest)
    _add_loose(table, forecast, rows)
    return table
