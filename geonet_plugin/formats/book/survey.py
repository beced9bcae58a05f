"""What every reader returns."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ...network.messages import tr
from ...network.table import Table
from ...network.units import LENGTH_UNITS, length_name
from ...tables.fields import Field, correlation_fields, observation_fields, point_fields, table_of

Row = dict[str, Any]


def origin_fields() -> list[Field]:
    """Where an imported row came from, and how well its pointings agree. No computation reads these."""
    return [
        Field("pointings", int, tr("Pointings averaged")),
        Field("spread_hz", float, tr("Spread of directions (″)")),
        Field("spread_v", float, tr("Spread of zenith angles (″)")),
        Field("spread_d", float, tr("Spread of distances (mm)")),
        Field("src_file", str, tr("File")),
        Field("src_line", int, tr("Line in the file")),
    ]


@dataclass(frozen=True)
class Survey:
    """The three input tables, in east and north, with clockwise angles."""

    points: Table
    observations: Table
    correlations: Table

    @classmethod
    def of(cls, points: list[Row], observations: list[Row], correlations: list[Row], unit: float = 1.0) -> Survey:
        """Tabulate rows in metres and draw what has a position. `unit` is metres per coordinate unit."""
        place = {row["id"]: (row["e"] / unit, row["n"] / unit) for row in points if row.get("e") is not None}
        unit_name = length_name(unit)

        def converted(row: Row, names: tuple[str, ...]) -> Row:
            return {**row, **{name: row[name] / unit for name in names if row.get(name) is not None}}

        # The position is in the geometry alone, so that moving a point cannot leave two versions of it.
        point_rows = [
            {
                **converted(row, ("h",)),
                "e": None,
                "n": None,
                "len_unit": unit_name if unit_name in LENGTH_UNITS else None,
                "shape": [place[row["id"]]] if row["id"] in place else None,
            }
            for row in points
        ]
        sight_rows = []
        for row in observations:
            ends = [place.get(row.get("station")), place.get(row.get("target"))]
            sight_rows.append({"shape": ends if all(ends) else None, **converted(row, ("obs_e", "obs_n", "obs_h"))})
        return cls(
            table_of(point_fields(), point_rows, "point", ("id", "h", "control", "datum")),
            table_of(
                observation_fields() + origin_fields(), sight_rows, "line", ("station", "target", "hold", "exclude")
            ),
            table_of(correlation_fields(), correlations, None, (field.name for field in correlation_fields())),
        )
