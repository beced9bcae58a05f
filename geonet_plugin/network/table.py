"""A plain table with optional geometry: what passes between the engine and any layer or file."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal, NamedTuple, Union

from .messages import tr

Geometry = Literal["point", "line", "polygon"]
Shape = Sequence[Sequence[float]]  # vertices as east, north and perhaps height
SHAPEFILE_TEXT = 254  # the most bytes in a shapefile's cell


class Figure(NamedTuple):
    """The unit of a column of numbers, and the decimals that are worth showing. All of them are stored."""

    unit: str  # empty where it varies by row, or is that of the CRS
    decimals: int


Heading = tuple[str, Union[type, Figure], str]  # of a column: its name, type and alias
IN_MM, IN_ARCSECONDS, IN_DEGREES, IN_PPM = (Figure(unit, 2) for unit in ("mm", "″", "°", "ppm"))
IN_METRES, IN_MAP_UNITS = Figure("m", 4), Figure("", 4)
IN_SMALL_UNITS, IN_VALUE_UNITS = Figure("", 2), Figure("", 6)  # of residuals, and of the values themselves


def lengths_in(unit: str) -> Figure:
    return Figure(unit, 4)


def angles_in(unit: str) -> Figure:
    return Figure(unit, 6)


@dataclass(frozen=True)
class Kept:
    """An input's features on their way to an output. All is in the host's own types, and the engine never looks in."""

    fields: Any
    rows: list[list[Any]]
    geometry_type: Any
    geometries: list[Any]

    def take(self, rows: Sequence[int]) -> Kept:
        """For an output whose rows come from these input rows, which may repeat."""
        return replace(self, rows=[self.rows[row] for row in rows], geometries=[self.geometries[row] for row in rows])


@dataclass
class Table:
    """Columns hold plain Python values, with None for an empty cell. A row without geometry has the shape None.

    The attributes in `kept` are written before the columns. A table with no shapes takes its geometries too.
    """

    columns: dict[str, list[Any]] = field(default_factory=dict)
    types: dict[str, type] = field(default_factory=dict)
    aliases: dict[str, str] = field(default_factory=dict)
    geometry: Geometry | None = None
    shapes: list[Any] = field(default_factory=list)
    kept: Kept | None = None
    figures: dict[str, Figure] = field(default_factory=dict)

    @classmethod
    def from_rows(cls, rows: Iterable[Mapping[str, Any]], geometry: Geometry | None = None) -> Table:
        """Build from one mapping per row. The key "shape" holds the row's vertices."""
        rows = list(rows)
        names = dict.fromkeys(name for row in rows for name in row if name != "shape")
        columns = {name: [row.get(name) for row in rows] for name in names}
        return cls(columns, geometry=geometry, shapes=[row.get("shape") for row in rows] if geometry else [])

    @classmethod
    def of_columns(cls, columns: Sequence[Heading], rows: Sequence[Sequence[Any]]) -> Table:
        """Build from the name, type and alias of each column, and rows of cells in that order."""
        table = cls()
        for index, (name, kind, alias) in enumerate(columns):
            table.add(name, kind, alias, [row[index] for row in rows])
        return table

    def __len__(self) -> int:
        return max([len(self.shapes), *map(len, self.columns.values())])

    def add(self, name: str, kind: type | Figure, alias: str, values: Any) -> None:
        """Append a column. Arrays become plain values and NaN becomes None, as QGIS drops numpy scalars."""
        if isinstance(kind, Figure):
            self.figures[name], kind = kind, float
        is_array = hasattr(values, "tolist")
        plain = values.tolist() if is_array else [None if v is None else kind(v) for v in values]
        if kind is float and (not is_array or (values != values).any()):
            plain = [None if value != value else value for value in plain]
        elif kind is str and is_array:
            shared: dict[Any, Any] = {}  # one string for each distinct text, not one for each row
            plain = list(map(shared.setdefault, plain, plain))
        self.columns[name] = plain
        self.types[name] = kind
        self.aliases[name] = alias

    def with_coordinates(self) -> Table:
        """Points with their position in the columns e and n too, for a format that keeps no geometry."""
        if self.geometry != "point" or "e" in self.columns or (self.kept and not self.shapes):
            return self
        table = replace(self)
        for part in ("columns", "types", "aliases", "figures"):
            setattr(table, part, dict(getattr(self, part)))
        for axis, (name, alias) in enumerate((("e", tr("East")), ("n", tr("North")))):
            table.add(name, IN_MAP_UNITS, alias, [None if shape is None else shape[0][axis] for shape in self.shapes])
        return table

    def rows(self, which: Iterable[int] | None = None) -> list[dict[str, Any]]:
        if which is None:
            return [dict(zip(self.columns, values)) for values in zip(*self.columns.values())]
        return [{name: column[row] for name, column in self.columns.items()} for row in which]
