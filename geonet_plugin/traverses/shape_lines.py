"""Drawn lines, feature by feature: the stations of each, or the reason why it has none."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..network.arrays import Floats
from ..network.messages import InputError, Log, listing, names_by_text, tr
from ..network.table import Kept, Shape
from ..network.units import LENGTH_UNITS, SAME_PLACE
from ..tables.values import names_in, text_of


@dataclass(frozen=True)
class Lines:
    """Every list has one item for each feature of the layer."""

    names: list[str]
    vertices: list[Floats | None]  # east and north in metres; None if the feature cannot be used
    notes: list[str]  # why it cannot be used, or else what was done to it
    unit: float = 1.0  # metres per coordinate unit
    columns: dict[str, list[Any]] = field(default_factory=dict)  # the attributes as plain values
    kept: Kept | None = None

    def __len__(self) -> int:
        return len(self.names)

    def text(self, name: str, row: int) -> str:
        """An attribute, by its lower-case name. Empty if there is none."""
        return text_of(next((cells[row] for own, cells in self.columns.items() if own.lower() == name), None))

    def station_names(self, row: int) -> list[str]:
        """From the field `stations` if it names every vertex; otherwise the vertices' numbers, from 0."""
        vertices = self.vertices[row]
        count = 0 if vertices is None else len(vertices)
        names = names_in(self.text("stations", row))
        return names if len(names) == count and all(names) else [str(index) for index in range(count)]


def stations(shape: Shape, unit: float) -> Floats:
    """East and north in metres, without the vertices that repeat the one before."""
    places = [(shape[0][0] * unit, shape[0][1] * unit)]
    for vertex in shape[1:]:
        place = (vertex[0] * unit, vertex[1] * unit)
        if math.dist(place, places[-1]) >= SAME_PLACE:
            places.append(place)
    return np.array(places)


def stated_unit(columns: dict[str, list[Any]], title: str) -> float | None:
    """Metres per coordinate unit, by the field `len_unit`."""
    texts = {text_of(cell).lower() for name, cells in columns.items() if name.lower() == "len_unit" for cell in cells}
    units = {LENGTH_UNITS.get(text) for text in texts - {""}}
    if None in units or len(units) > 1:
        text = tr(
            "{title}: len_unit is {units}. Give all coordinates in one unit: m, ft or usft.",
            title=title,
            units=listing(sorted(texts - {""})),
        )
        raise InputError(text)
    return next(iter(units), None)


def no_rows(title: str) -> str:
    return tr("{title}: the layer has no rows. Check its filter or selection.", title=title)


def warn_of_skipped(names: list[str], reasons: list[str], log: Log) -> None:
    """One warning for each reason. A line that was computed has an empty one."""
    for reason, skipped in names_by_text(names, reasons).items():
        log.warn(tr("No result for {names}. {reason}", names=listing(skipped), reason=reason))
