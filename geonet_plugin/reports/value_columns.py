"""The columns that name a measured value and its error, in any table that lists values."""

from __future__ import annotations

import numpy as np

from ..network.arrays import Floats
from ..network.kinds import ANGULAR, POSITIONS, Kind
from ..network.messages import tr
from ..network.model import NONE, Network, Observations
from ..network.table import IN_SMALL_UNITS, IN_VALUE_UNITS, Table
from ..network.units import length_name


def add_errors(table: Table, values: Observations, errors: Floats, alias: str) -> None:
    """Add an error of each value, and its unit."""
    table.add("error", IN_SMALL_UNITS, alias, errors / values.small_units)
    table.add("unit", str, tr("Unit of the error"), np.where(values.are(*ANGULAR), "arcsec", "mm"))


def add_values(table: Table, network: Network, values: Observations) -> Floats:
    """Add the columns that identify each value, and return the size of the unit in which it is written."""
    names = np.array([*network.points.ids, None], object)  # NONE picks the last
    units = network.units
    which = np.select([values.are(*ANGULAR), values.are(*POSITIONS)], [0, 1], 2)
    size = np.array([units.shown_angle[1], units.coordinate, units.length])[which]
    unit_names = np.array([units.shown_angle[0], length_name(units.coordinate), length_name(units.length)])
    table.add("kind", str, tr("Type"), np.array([kind.field for kind in Kind])[values.kind])
    table.add("station", str, tr("Station"), names[values.station])
    table.add("backsight", str, tr("Backsight"), names[np.where(values.are(Kind.ANGLE), values.backsight, NONE)])
    table.add("target", str, tr("Target"), names[values.target])
    table.add("row", int, tr("Row in the observations"), [row or None for row in values.row.tolist()])
    table.add("value_unit", str, tr("Unit of the value"), unit_names[which])
    table.add("observed", IN_VALUE_UNITS, tr("Observed"), (values.value - values.reduction) / size)
    return size
