"""A table as the fields and features that one format can hold, without losing a letter."""

from __future__ import annotations

import locale
from collections.abc import Iterator
from typing import Any

from qgis.core import QgsFeature, QgsFields, QgsGeometry

from ...geonet_plugin.network.messages import InputError, Log, tr
from ...geonet_plugin.network.table import SHAPEFILE_TEXT, Table
from .compat import WKB_TYPES, field_kind, new_field
from .destinations import Place
from .kept_fields import DBASE, kept_columns, kept_fields

BATCH = 2000
SPREADSHEETS = (".csv", ".tsv", ".ods", ".xlsx")  # these keep no geometry
LONGEST_TEXT = {**dict.fromkeys((*DBASE, ".tab", ".mif"), SHAPEFILE_TEXT), ".xlsx": 32_767}  # bytes in a cell


class LayerRows:
    """`encoding` is the one that was asked for if it has every letter, and otherwise UTF-8."""

    def __init__(self, key: str, table: Table, place: Place | None, encoding: str, log: Log) -> None:
        from ...geonet_plugin.tables.values import guarded

        form = "" if place is None else place.provider or place.path.suffix.lower()
        self.key = key
        self.table = table = table.with_coordinates() if form in SPREADSHEETS else table
        fields, aliases = kept_fields(table.kept, table.columns, form, log) if table.kept else (QgsFields(), {})
        self.columns = [*(kept_columns(table.kept, fields) if table.kept else ()), *table.columns.values()]
        self.aliases = {**aliases, **table.aliases}
        self.count = len(self.columns[0])
        self.as_drawn = table.kept if table.geometry and not table.shapes else None
        self.geometry_type = self.as_drawn.geometry_type if self.as_drawn else WKB_TYPES[table.geometry]
        listed = [*fields, *(new_field(name, table.types[name]) for name in table.columns)]
        texts = [index for index, field in enumerate(listed) if field_kind(field) is str]
        if form in SPREADSHEETS:
            for index in texts:
                self.columns[index] = [guarded(cell) if isinstance(cell, str) else cell for cell in self.columns[index]]
        self.encoding = encoding
        if place and not place.provider and form != ".gpkg":
            self._settle_encoding([*self.aliases, *(cell for index in texts for cell in self.columns[index])], log)
        self.fields = QgsFields()
        for index, field in enumerate(listed):
            if field_kind(field) is bool and place and place.provider not in ("", "postgres"):
                field = new_field(field.name(), int)  # these providers have no yes and no
                self.columns[index] = [int(cell) if isinstance(cell, bool) else None for cell in self.columns[index]]
            elif index in texts and (form in LONGEST_TEXT or field.length() > 0):
                field.setLength(self._width(field, self.columns[index], form))
            self.fields.append(field)

    def _settle_encoding(self, cells: list[Any], log: Log) -> None:
        """QGIS would write a question mark for each letter that the encoding lacks."""
        try:
            _encoded("".join({cell for cell in cells if isinstance(cell, str)}), self.encoding)
        except (UnicodeError, LookupError):
            text = tr(
                "{output} is written in UTF-8, since the encoding {encoding} lacks some of its letters.",
                output=self.key,
                encoding=self.encoding,
            )
            log.note(text)
            self.encoding = "UTF-8"

    def _width(self, field: Any, cells: list[Any], form: str) -> int:
        """Wide enough for every cell. Raises InputError where the format would cut one short."""
        sizes = [len(_encoded(cell, self.encoding, "replace")) if isinstance(cell, str) else 0 for cell in cells]
        needed, limit = max(sizes, default=0), LONGEST_TEXT.get(form)
        if limit is None:
            return max(field.length(), needed)
        if needed > limit:
            text = tr(
                "{output}, row {row}: the text in “{field}” takes {size} bytes, and a cell of a {suffix} file holds "
                "{limit}. Save the layer as a GeoPackage.",
                output=self.key,
                row=sizes.index(needed) + 1,
                field=field.name(),
                size=needed,
                suffix=form,
                limit=limit,
            )
            raise InputError(text)
        return 0 if form in SPREADSHEETS else limit

    def without_geometry(self) -> int:
        if self.as_drawn:
            return sum(geometry.isEmpty() for geometry in self.as_drawn.geometries)
        return self.count - sum(shape is not None for shape in self.table.shapes)

    def batches(self) -> Iterator[list[QgsFeature]]:
        from ...geonet_plugin.network.wkb import to_wkb

        table, rows = self.table, zip(*self.columns)
        for start in range(0, self.count, BATCH):
            features = []
            for row, cells in zip(range(start, start + BATCH), rows):
                feature = QgsFeature(self.fields)
                feature.setAttributes(list(cells))
                if self.as_drawn:
                    feature.setGeometry(self.as_drawn.geometries[row])
                elif table.geometry and table.shapes[row] is not None:
                    geometry = QgsGeometry()
                    geometry.fromWkb(to_wkb(table.geometry, table.shapes[row]))
                    feature.setGeometry(geometry)
                features.append(feature)
            yield features


def _encoded(text: str, encoding: str, errors: str = "strict") -> bytes:
    """`encoding` is a name of Qt's."""
    name = locale.getpreferredencoding(False) if encoding.lower() in ("system", "") else encoding
    return text.encode(name, errors)
