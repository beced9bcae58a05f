"""From the user's tables to a network."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from ..network.instrument import Instrument
from ..network.kinds import POSITIONS
from ..network.limits import check_values
from ..network.memory import without_collection
from ..network.messages import InputError, Log, listing, tr
from ..network.model import Network, Observations, Points
from ..network.programme import Programme
from ..network.table import Table
from ..network.units import AngleUnit, Units, length_name
from .book_rules import face_fields
from .cells import Cells
from .correlation_rows import read_correlations
from .fields import correlation_fields, observation_fields, only, point_fields
from .local_unit import stated_unit_of
from .planned_rows import PlannedRows
from .point_rows import read_points
from .register import Register
from .sight_rows import SightRows
from .traverse_rows import TraverseRow
from .values import text_of
from .words import latin


@dataclass(frozen=True)
class Reading:
    """How to read the tables. Units of length are metres per unit; None leaves the choice to the data."""

    angle_unit: AngleUnit = AngleUnit.DEGREES
    length_unit: float | None = None
    crs_unit: float | None = None
    snap: float = 0.01  # in coordinate units
    instrument: Instrument = field(default_factory=Instrument)
    point_fields: Mapping[str, str] = field(default_factory=dict)  # our name → the user's column
    observation_fields: Mapping[str, str] = field(default_factory=dict)
    programme: Programme | None = None  # with one, the rows are a plan and need no values


@without_collection()
def build_network(
    points: Table | None,
    observations: Table,
    correlations: Table | None = None,
    reading: Reading | None = None,
    log: Log | None = None,
) -> Network:
    """Read and check the tables, which are not changed. Raises InputError with the row at fault."""
    reading, log = reading or Reading(), log or Log()
    point_cells = Cells(points or Table(), point_fields(), reading.point_fields, tr("Points"), log)
    fields = [*observation_fields(), *only(face_fields(), "face")]
    cells = Cells(observations, fields, reading.observation_fields, tr("Observations"), log)
    if {"kind", "observed", "residual"} <= observations.columns.keys():
        raise InputError(tr("Observations: this layer is the result of an adjustment. Choose the measured one."))
    check_values(cells.count_values())
    units = _units(reading, point_cells, cells)
    given = read_points(point_cells, units.coordinate)
    sights = SightRows(cells, units)
    point_cells.warn_of_numeric_names("id")
    cells.warn_of_numeric_names("station", "target", "backsight")
    listed = np.flatnonzero(sights.is_traverse).tolist()
    planned = PlannedRows(sights, reading.programme) if reading.programme else None
    if not sights.filled(*sights.values).any() and not sights.is_traverse.any():
        if planned:
            raise InputError(tr("Observations: no sight was found. Draw lines, or name a station and a target."))
        raise InputError(
            tr(
                "Observations: no observation was found. The layer needs rows with direction, angle, azimuth, "
                "distance or dh, or with angles and distances for a whole traverse. Its fields are: {fields}.",
                fields=listing(observations.columns, 40) or tr("none"),
            )
            + " "
            + tr("A level book, or a column for each face, needs Import survey.")
        )
    log.progress()
    reserved = {name for field in ("station", "target", "backsight", "foresight") for name in cells.texts(field)}
    register = Register(given, reading.snap * units.coordinate, units.coordinate, reserved)
    ends = sights.ends(register)
    traverses = [TraverseRow(sights, row, register) for row in listed]
    if planned:
        planned.name(register)
    parts = [traverse.observations(ends) for traverse in traverses]
    if planned:
        parts.append(planned.observations(ends, register, reading.instrument.setups_per_km))
    sights.snap(ends, register)
    values = Observations.joined([*parts, sights.observations(ends, reading.instrument.setups_per_km)])
    values = values[np.argsort(values.row, kind="stable")]
    excluded = sights.excluded[values.row - 1, values.kind]
    values = Observations.joined([values, _weighted_control(given)])
    report_names(register, log)
    rho = None
    if correlations is not None and len(correlations):
        rho_cells = Cells(correlations, correlation_fields(), {}, tr("Correlations"), log)
        rho = read_correlations(rho_cells, cells.texts("obs_id"), values)
    placed = planned.with_heights(register.points(), ends) if planned else register.points()
    network = Network(placed, values, reading.instrument, units, rho, sources=_sources(observations))
    if excluded.any():
        log.note(tr("Observations excluded by the field “exclude”: {count}.", count=excluded.sum()))
    return network.without(
        np.pad(excluded, (0, len(values) - len(excluded))), tr("excluded by the user"), expected=True
    )


def _sources(observations: Table) -> tuple[str, ...]:
    files = observations.columns.get("src_file", ())
    return tuple(map(text_of, files)) if len(set(files)) > 1 else ()


def _units(reading: Reading, points: Cells, observations: Cells) -> Units:
    """Coordinates are in the CRS's unit. Without a CRS they are in the unit that the data or the user state."""
    on_rows = set(observations.length_units(0.0, reading.length_unit).tolist()) - {0.0}
    coordinate = reading.crs_unit or stated_unit_of([points], reading.length_unit)
    coordinate = coordinate or (min(on_rows) if len(on_rows) == 1 else 1.0)
    angles = set(observations.angle_units(reading.angle_unit))
    angle = AngleUnit.GON if angles == {AngleUnit.GON} else reading.angle_unit
    # Results are shown in this unit too, so it follows the rows if every one of them states the same.
    everywhere = len(on_rows) == 1 and all(observations.texts("len_unit"))
    units = Units(angle, min(on_rows) if everywhere else reading.length_unit or coordinate, coordinate)
    points.log.note(
        tr(
            "Coordinates are in {coordinate}. Where a row states no unit, lengths are in {length} and angles "
            "in {angle}.",
            coordinate=length_name(units.coordinate),
            length=length_name(units.length),
            angle=reading.angle_unit.label,
        )
    )
    return units


def _weighted_control(points: Points) -> Observations:
    """A weighted control coordinate is an observed position."""
    point, axis = np.nonzero(points.control & ~points.held)
    kinds = np.array(POSITIONS)[axis]
    return Observations.of(kinds, point, value=points.position[point, axis], sd=points.sd[point, axis])


def report_names(register: Register, log: Log) -> None:
    if register.generated:
        log.note(tr("Line ends with no point nearby became new points: {names}.", names=listing(register.generated)))
    for name, neighbour in register.near_misses():
        text = tr(
            "The new point {name} was made at a line end very close to {neighbour}. If they are one point, "
            "move the vertex or raise the snapping distance.",
            name=name,
            neighbour=neighbour,
        )
        log.warn(text)
    alike = defaultdict(list)
    for name in register.ids:
        alike["".join(latin(name.upper()).split())].append(name)
    twins = [" / ".join(names) for names in alike.values() if len(names) > 1]
    if twins:
        log.warn(
            tr(
                "These names differ only in case, spaces or alphabet, and are taken as different points: {names}.",
                names=listing(twins),
            )
        )
