"""A levelling or traverse network from lines that meet at their ends, with a weight for each line."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from enum import IntEnum

import numpy as np

from ..network.arrays import Flags, Floats, Indices, side_lengths
from ..network.instrument import Instrument
from ..network.kinds import Kind
from ..network.messages import InputError, Log, listing, tr
from ..network.model import H, Points
from ..network.table import Table
from ..network.units import ARCSECOND, MM, Units
from ..tables.build import report_names
from ..tables.cells import Cells
from ..tables.fields import Field, observation_fields, only, point_fields
from ..tables.heading import NumberedTable
from ..tables.local_unit import stated_unit_of
from ..tables.point_rows import read_points
from ..tables.register import Register
from ..tables.sight_rows import SightRows
from ..traverses.design.accuracy_rigorous import propagate
from ..traverses.design.design_errors import ErrorModel
from ..traverses.design.shape import Shape
from ..traverses.shape_lines import stations
from .node_drawing import warn_of_copies, warn_of_passed_points
from .node_graph import NodeGraph

MOST_ANGLES = 10_000


class Weighting(IntEnum):
    """The order is that of the NETWORK parameter."""

    LEVELLING_BY_LENGTH = 0
    LEVELLING_BY_SETUPS = 1
    TRAVERSES = 2


@dataclass(frozen=True)
class NodeReading:
    weighting: Weighting = Weighting.LEVELLING_BY_LENGTH
    instrument: Instrument = field(default_factory=Instrument)
    weight_field: str = ""
    unit_sd: float = 0.0  # metres, of a line whose weight in the field is 1; 0 takes the usual one
    crs_unit: float | None = None  # metres per coordinate unit
    length_unit: float | None = None  # the same, for layers that have no CRS and state none
    snap: float = 0.01  # in coordinate units


@dataclass(frozen=True)
class Quantity:
    """What the lines carry: "height", "position" or "azimuth"."""

    name: str
    graph: NodeGraph
    unit_sd: float  # of weight 1, in metres or radians
    rule: str  # how the lines were weighted, in words


@dataclass(frozen=True)
class NodeNetwork:
    points: Points
    rows: list[int]  # by which the user knows the lines
    shapes: list[Floats | None]  # of the lines, in coordinate units
    unit: float
    quantities: list[Quantity]  # the main one first


def read_nodes(points: Table, lines: Table, reading: NodeReading, log: Log) -> NodeNetwork:
    """Raises InputError with the row at fault."""
    if not len(lines):
        raise InputError(tr("{title}: the layer has no rows. Check its filter or selection.", title=tr("Lines")))
    known = Cells(points, [*point_fields(), Field("sd_az", float, "", "sd_azimuth")], {}, tr("Points"), log)
    cells = _included(lines, reading, log)
    layers = [known, cells] if any(cells.shapes) else [known]
    unit = reading.crs_unit or stated_unit_of(layers, reading.length_unit) or 1.0
    reserved = {*cells.texts("station"), *cells.texts("target")}
    register = Register(read_points(known, unit), reading.snap * unit, unit, reserved)
    ends = _ends(cells, register)
    report_names(register, log)
    named = register.points()
    shapes = [None if shape is None else np.array(shape, float)[:, :H] for shape in cells.shapes]
    drawn = {row: shape * unit for row, shape in enumerate(shapes) if shape is not None and len(shape) > 1}
    register.warn_of_strays({row: ends[row].tolist() for row in drawn}, cells)
    warn_of_passed_points(cells, drawn, ends, named, register.snap)
    warn_of_copies(cells, drawn, ends, register.snap)
    loops = np.flatnonzero(ends[:, 0] == ends[:, 1])
    cells.warn(loops, tr("the line ends where it starts, so it adds no weight. Split it at its junctions."))
    in_plan = reading.weighting == Weighting.TRAVERSES
    control = _control(named, in_plan, log)
    if not control[ends].any():
        text = tr(
            "No line ends on a control point. Snap the lines to the points, or name their ends in the fields station "
            "and target. Check also the points' field “control”."
        )
        raise InputError(text)

    def quantity(name: str, weights: Floats, unit_sd: float, rule: str, sd_fields: list[str], size: float) -> Quantity:
        if not unit_sd > 0:
            raise InputError(tr("The instrument's standard deviations must be above zero."))
        variance = np.zeros(len(named))
        for sd_field in sd_fields:
            variance += (size * _per_point(known, sd_field, register)) ** 2
        own = np.divide(unit_sd**2, variance, out=np.full(len(named), np.inf), where=variance > 0)
        return Quantity(name, NodeGraph(ends, weights, np.where(control, own, 0.0)), unit_sd, rule)

    if in_plan:
        angles, sd_angle = _angle_counts(cells, unit), math.sqrt(2) * reading.instrument.direction
        quantities = [
            quantity("position", *_traverses(cells, reading, unit, angles, sd_angle), ["sd_e", "sd_n"], MM),
            quantity("azimuth", 1 / angles, sd_angle, tr("1 ÷ the number of angles"), ["sd_az"], ARCSECOND),
        ]
    else:
        quantities = [quantity("height", *_levelling(cells, reading, unit), ["sd_h"], MM)]
    return NodeNetwork(named, list(cells.row_numbers), shapes, unit, quantities)


def _included(lines: Table, reading: NodeReading, log: Log) -> Cells:
    """The lines, less those that `exclude` leaves out, and the sights of a measured survey that were not levelled."""
    fields = only(observation_fields(), "station", "target", "length_km", "n_setups", "exclude", "len_unit", "dh")
    fields.append(Field("n_angles", int, ""))
    chosen = {"weight": reading.weight_field} if reading.weight_field else {}
    cells = Cells(lines, fields, chosen, tr("Lines"), log)
    needed = [Kind.DIRECTION, Kind.ANGLE, Kind.DISTANCE] if reading.weighting == Weighting.TRAVERSES else [Kind.DH]
    excluded = SightRows(cells, Units()).excluded[:, needed].any(axis=1)
    if excluded.any():
        log.note(tr("Lines excluded by the field “exclude”: {count}.", count=excluded.sum()))
    unlevelled = np.isnan(cells.numbers("dh"))
    if Kind.DH in needed and unlevelled.any() and not unlevelled.all():
        cells.warn(np.flatnonzero(unlevelled), tr("dh is empty while other rows have it, so the line is not used."))
        excluded |= unlevelled
    if not excluded.any():
        return cells
    if excluded.all():
        raise InputError(tr("Lines: the field “exclude” leaves out every line. Clear it for those that are planned."))
    rows = np.flatnonzero(~excluded).tolist()
    kept = NumberedTable(
        {name: [column[row] for row in rows] for name, column in lines.columns.items()},
        shapes=[cells.shapes[row] for row in rows],
        numbers=[cells.row_numbers[row] for row in rows],
    )
    return Cells(kept, fields, chosen, cells.title, log)


def _ends(cells: Cells, register: Register) -> Indices:
    names = list(zip(cells.texts("station"), cells.texts("target")))
    lost = np.array([shape is None and not all(pair) for shape, pair in zip(cells.shapes, names)])
    cells.refuse(lost, tr("the line has no geometry. Draw it, or name its station and target."))
    vertices = [(None, None) if shape is None else (shape[0], shape[-1]) for shape in cells.shapes]
    return np.array(register.routes(names, vertices, cells))


def _control(points: Points, in_plan: bool, log: Log) -> Flags:
    """Only the layout counts here, so benchmarks need no heights unless some have one."""
    any_control = points.control.any(axis=1)
    control = points.control[:, :H].any(axis=1) if in_plan else points.control[:, H]
    if not in_plan and not control.any():
        log.note(tr("No control point has a height, so all of them are taken as benchmarks."))
        return any_control
    if (any_control & ~control).any():
        text = tr(
            "These control points have no known {what}, so they count as nodes: {points}.",
            what=tr("position") if in_plan else tr("height"),
            points=listing(points.names(any_control & ~control)),
        )
        log.note(text)
    return control


def _per_point(known: Cells, name: str, register: Register) -> Floats:
    """A standard deviation of the control, with zero for none."""
    values, found = known.numbers(name), np.zeros(len(register.ids))
    known.refuse(values < 0, tr("a standard deviation cannot be negative"))
    for point, value in zip(known.texts("id"), values.tolist()):
        if point and value > 0:
            found[register.index[point]] = value
    return found


def _required(cells: Cells, values: Floats, remedy: str) -> Floats:
    cells.refuse(~(np.nan_to_num(values) > 0), tr("the line cannot be weighted.") + " " + remedy)
    return values


def _from_field(cells: Cells, reading: NodeReading, usual_sd: float) -> tuple[Floats, float, str]:
    weights = _required(cells, cells.positives("weight"), tr("Fill in {field}.", field=reading.weight_field))
    return weights, reading.unit_sd or usual_sd, tr("the field “{field}”", field=reading.weight_field)


def _kilometres(cells: Cells, unit: float) -> Floats:
    km = cells.positives("length_km")
    for row in np.flatnonzero(np.isnan(km)).tolist():
        if cells.shapes[row] is not None:
            km[row] = side_lengths(cells.shapes[row]).sum() * unit / 1000
    return _required(cells, km, tr("Draw it with a length, or fill in length_km."))


def _levelling(cells: Cells, reading: NodeReading, unit: float) -> tuple[Floats, float, str]:
    per_km = reading.instrument.levelling
    if reading.weight_field:
        return _from_field(cells, reading, per_km)
    if reading.weighting == Weighting.LEVELLING_BY_SETUPS:
        setups = _required(cells, cells.positives("n_setups"), tr("Fill in {field}.", field="n_setups"))
        return 1 / setups, per_km / math.sqrt(reading.instrument.setups_per_km), tr("1 ÷ the number of setups")
    return 1 / _kilometres(cells, unit), per_km, tr("1 ÷ the length in km")


def _angle_counts(cells: Cells, unit: float) -> Floats:
    """As stated, else one at every vertex: a traverse of n sides has n + 1 with its connecting angles."""
    angles = cells.positives("n_angles")
    stated = np.nan_to_num(angles, nan=2.0)
    text = tr("n_angles must be a whole number from 2 to {most}, with both connecting angles.", most=MOST_ANGLES)
    cells.refuse((stated % 1 > 0) | (stated < 2) | (stated > MOST_ANGLES), text)
    for row in np.flatnonzero(np.isnan(angles)).tolist():
        if cells.shapes[row] is not None:
            count = len(stations(cells.shapes[row], unit))
            angles[row] = count if count > 1 else np.nan
    return _required(cells, angles, tr("Draw it with a vertex at each station, or fill in n_angles."))


def _traverses(
    cells: Cells, reading: NodeReading, unit: float, angles: Floats, sd_angle: float
) -> tuple[Floats, float, str]:
    """1 ÷ M², with M the expected misclosure. A line that is only sketched is taken as straight, with equal sides."""
    if reading.weight_field:
        return _from_field(cells, reading, MM)
    model = ErrorModel(sd_angle, reading.instrument.distance, reading.instrument.distance_ppm)
    km, stated = _kilometres(cells, unit), ~np.isnan(cells.numbers("length_km"))
    variance = np.zeros(cells.count)
    for row, shape in enumerate(cells.shapes):
        if row % 500 == 0:
            cells.log.progress()
        vertices = np.zeros((0, 2)) if shape is None else stations(shape, unit)
        if len(vertices) != angles[row]:
            vertices = np.outer(np.linspace(0, 1000 * km[row], int(angles[row])), [1, 0])
        elif stated[row]:
            vertices = vertices * 1000 * km[row] / Shape.of(vertices).length
        variance[row] = np.trace(propagate(Shape.of(vertices), model).misclosure)
    return MM**2 / variance, MM, tr("1 ÷ the square of the expected misclosure in mm")
