"""An input's fields on an output: under their own names and types wherever the output allows it."""

from __future__ import annotations

import itertools
import json
from collections.abc import Iterable
from typing import Any

from qgis.core import NULL, QgsField, QgsFields
from qgis.PyQt.QtCore import QByteArray

from ...geonet_plugin.network.messages import Log, tr
from ...geonet_plugin.network.table import Kept
from .compat import is_compound, new_field

RESERVED = ("fid", "geom")  # a GeoPackage's own columns
SHAPEFILE_NAME = 10  # bytes
DBASE = (".shp", ".dbf", ".shz")  # the formats with that limit


def kept_fields(kept: Kept, ours: Iterable[str], suffix: str, log: Log) -> tuple[QgsFields, dict[str, str]]:
    """A name that is taken gets "in_" before it. Constraints stay behind, since an output may repeat a row.

    The aliases come apart: newer QGIS warns of each alias and comment that it cannot hand to a new layer.
    """
    longest = SHAPEFILE_NAME if suffix in DBASE else None
    taken = {name.lower() for name in (*ours, *RESERVED)}
    theirs = {_cut(name, longest).lower() for name in kept.fields.names()}
    fields, aliases = QgsFields(), {}
    for field in kept.fields:
        name = _cut(field.name(), longest)
        alias = field.alias() if name == field.name() else field.displayName()
        if name.lower() in taken:
            name = _free_name(f"in_{field.name()}", taken | theirs, longest)
            alias = tr("{name} (input)", name=field.displayName())
            log.note(tr("The input field “{name}” is kept as “{new}”.", name=field.name(), new=name))
        taken.add(name.lower())
        if suffix and is_compound(field) and not (suffix == ".gpkg" and field.typeName().lower() == "binary"):
            copy = new_field(name, str)
        elif longest and field.isNumeric():
            copy = QgsField(name, field.type())  # a width that only a shapefile enforces would round the numbers
        else:
            copy = QgsField(
                name,
                field.type(),
                field.typeName(),
                field.length(),
                field.precision(),
                field.comment() if suffix == ".gpkg" and field.comment() != field.name() else "",
                field.subType(),
            )
        aliases[name] = alias
        fields.append(copy)
    return fields, aliases


def kept_columns(kept: Kept, fields: QgsFields) -> list[list[Any]]:
    """The cells for `fields`. Lists and maps that a file cannot hold become JSON text, and bytes hexadecimal."""
    return [
        [row[index] if old.type() == new.type() else _as_text(row[index]) for row in kept.rows]
        for index, (old, new) in enumerate(zip(kept.fields, fields))
    ]


def _cut(name: str, longest: int | None) -> str:
    return name.encode()[:longest].decode(errors="ignore")


def _free_name(stem: str, taken: set[str], longest: int | None) -> str:
    endings = itertools.chain([""], map(str, itertools.count(2)))
    names = (_cut(stem, longest and longest - len(ending)) + ending for ending in endings)
    return next(name for name in names if name.lower() not in taken)


def _as_text(cell: Any) -> str | None:
    if isinstance(cell, QByteArray):
        return bytes(cell).hex()
    return None if cell is None or cell == NULL else json.dumps(cell, ensure_ascii=False, default=str)
