"""The layers of a stake-out. Errors are standard position errors in mm; lengths are in the unit of the coordinates."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...network.arrays import Flags, Floats
from ...network.messages import tr
from ...network.model import NONE
from ...network.table import IN_MAP_UNITS, IN_MM, Kept, Table, angles_in, lengths_in
from ...network.units import MM, AngleUnit, Units, length_name
from ...planning.stakeout import Method, Option, Stakeout


def points_table(stakeout: Stakeout, angle_unit: AngleUnit, kept: Kept | None = None) -> Table:
    """Each design point with the method chosen for it, and the errors of the others."""
    table = _elements(stakeout, stakeout.chosen, angle_unit)
    table.geometry, table.shapes, table.kept = "point", list(stakeout.places[:, None] / stakeout.unit), kept
    polar, offsets, alignment = stakeout.options
    variances = stakeout.offset_variances
    for name, alias, values in (
        ("sd_polar", tr("Polar (mm)"), polar.sd),
        ("sd_align", tr("Alignment (mm)"), alignment.sd),
        ("sd_offsets", tr("Offsets, as sighted (mm)"), offsets.sd),
        ("sd_gozhiy", tr("Offsets, Gozhiy's formula (mm)"), np.sqrt(variances.gozhiy)),
        ("sd_sight_a", tr("Offsets, sight on the station (mm)"), np.sqrt(variances.sight_a)),
        ("sd_sight_b", tr("Offsets, sight on the backsight (mm)"), np.sqrt(variances.sight_b)),
        ("sd_handbk", tr("Offsets, handbook formula (mm)"), np.sqrt(variances.handbook)),
    ):
        table.add(name, IN_MM, alias, values / MM)
    for axis, (name, alias) in enumerate((("e", tr("East")), ("n", tr("North")))):
        table.add(name, IN_MAP_UNITS, alias, stakeout.places[:, axis] / stakeout.unit)
    table.add("note", str, tr("Note"), [text or None for text in notes(stakeout)])
    return table


def methods_table(stakeout: Stakeout, angle_unit: AngleUnit) -> Table:
    """A line for each point and method, as it is laid off from the best station."""
    table = Table(geometry="line")
    for option in stakeout.options:
        part = _elements(stakeout, option, angle_unit)
        part.add("chosen", bool, tr("Chosen method"), option.method == stakeout.chosen.method)
        table.types, table.aliases, table.figures = part.types, part.aliases, part.figures
        rows = np.flatnonzero(option.possible).tolist()
        for name, cells in part.columns.items():
            table.columns.setdefault(name, []).extend(cells[row] for row in rows)
        table.shapes += [shape / stakeout.unit for shape in routes(stakeout, option)]
    return table


def routes(stakeout: Stakeout, option: Option) -> list[Floats]:
    """In metres, for the points that have this option: from the station, by way of the foot point for offsets."""
    setups, rows = stakeout.setups, option.possible
    station, backsight = (setups.places[end[option.setup[rows]]] for end in (setups.station, setups.backsight))
    foot = station + (backsight - station) * (option.along / option.base)[rows, None]
    whole = np.stack([station, foot, stakeout.places[rows]], axis=1)
    return [route if method == Method.OFFSETS else route[::2] for route, method in zip(whole, option.method[rows])]


def notes(stakeout: Stakeout) -> list[str]:
    chosen = stakeout.chosen
    in_reach = np.any([option.possible for option in stakeout.options], axis=0)
    cases = [
        (~in_reach, tr("No station is within reach. Add a base line nearer to the point.")),
        (
            ~chosen.possible & (chosen.method == Method.ALIGNMENT),
            tr("The point is not on a base line within reach. Choose another method."),
        ),
        (~chosen.possible, tr("This method cannot reach the point. Choose another.")),
        (chosen.distance > chosen.base * 1.001, tr("The point is farther than the backsight.")),
    ]
    return np.select([rows for rows, _ in cases], [text for _, text in cases], "").tolist()


def _elements(stakeout: Stakeout, option: Option, angle_unit: AngleUnit) -> Table:
    setups, settings, unit = stakeout.setups, stakeout.settings, length_name(stakeout.unit)
    angle_name, angle_size = Units(angle_unit).shown_angle
    station, backsight = setups.station[option.setup], setups.backsight[option.setup]
    bearing = np.angle((stakeout.places - setups.places[station]) @ [1j, 1]) % (2 * np.pi)
    names = np.array(setups.names, object)
    sighted = stakeout.sighted

    def only(values: Any, rows: Flags = option.possible) -> list[Any]:
        return [value if wanted else None for value, wanted in zip(values.tolist(), rows.tolist())]

    table = Table()
    table.add("id", str, tr("Point"), stakeout.names)
    table.add("method", str, tr("Method"), only(np.array([method.name.lower() for method in Method])[option.method]))
    table.add("station", str, tr("Station"), only(names[station]))
    table.add("backsight", str, tr("Backsight"), only(names[backsight]))
    table.add("sd", IN_MM, tr("Position error (mm)"), option.sd / MM)
    table.add("expected", IN_MM, tr("Largest likely error (mm)"), settings.factor * option.sd / MM)
    table.add("allowed", IN_MM, tr("Tolerance (mm)"), np.full(len(station), settings.tolerance / MM))
    table.add("passed", bool, tr("Within tolerance"), only(stakeout.passes(option)))
    table.add(
        "angle",
        angles_in(angle_name),
        tr("Angle from the backsight ({unit})", unit=angle_name),
        option.angle / angle_size,
    )
    table.add("azimuth", angles_in(angle_name), tr("Azimuth ({unit})", unit=angle_name), only(bearing / angle_size))
    for name, alias, values in (
        ("distance", tr("Distance from the station ({unit})", unit=unit), option.distance),
        ("along", tr("Along the base line ({unit})", unit=unit), option.along),
        ("offset", tr("Offset, right positive ({unit})", unit=unit), option.offset),
        ("check_dist", tr("Check: distance from the backsight ({unit})", unit=unit), option.check),
        ("base", tr("Station to backsight ({unit})", unit=unit), option.base),
    ):
        table.add(name, lengths_in(unit), alias, values / stakeout.unit)
    turned = option.possible & (option.method == Method.OFFSETS) & (sighted != NONE)
    table.add("sight", str, tr("Right angle turned from"), only(names[sighted], turned))
    table.add("ang_unit", str, tr("Unit of angles"), [angle_name] * len(station))
    table.add("len_unit", str, tr("Unit of length"), [unit] * len(station))
    return table


def stations_table(stakeout: Stakeout) -> Table:
    """The ends of the base lines, under the names that the field sheet uses."""
    setups, chosen = stakeout.setups, stakeout.chosen
    ends = np.unique(setups.station)
    counts = np.bincount(setups.station[chosen.setup[chosen.possible]], minlength=len(setups.names))
    places = setups.places[ends] / stakeout.unit
    table = Table(geometry="point", shapes=list(places[:, None]))
    table.add("id", str, tr("Station"), [setups.names[end] for end in ends])
    table.add("e", IN_MAP_UNITS, tr("East"), places[:, 0])
    table.add("n", IN_MAP_UNITS, tr("North"), places[:, 1])
    table.add("n_points", int, tr("Points set out from here"), counts[ends])
    return table
