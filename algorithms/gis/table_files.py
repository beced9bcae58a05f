"""CSV files and workbooks given as layers. QGIS guesses at their encoding, header and types, so we read them."""

from __future__ import annotations

import uuid
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingParameterFeatureSource,
    QgsProviderRegistry,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ...geonet_plugin.network.messages import InputError, Log, listing, tr
from ...geonet_plugin.network.table import Table
from ...geonet_plugin.tables.fields import Field
from .workbooks import read_workbook

_TEXTS = (".csv", ".tsv", ".txt", ".psv")
_WORKBOOKS = (".xlsx", ".xlsm", ".ods", ".xls")


@dataclass(frozen=True)
class TableFile:
    """`listed` is the number of rows in the attribute table, if the user has the layer open."""

    path: Path
    sheet: str = ""
    encoding: str = ""
    listed: int | None = None

    @classmethod
    def named(cls, value: Any) -> TableFile | None:
        """The table that a parameter names by its path."""
        path = Path(value) if isinstance(value, str) and len(value) < 1000 else None
        try:
            return cls(path) if path and path.suffix.lower() in _TEXTS + _WORKBOOKS and path.is_file() else None
        except OSError:
            return None

    @classmethod
    def behind(cls, layer: QgsVectorLayer, in_project: bool, spatial: bool = False) -> TableFile | None:
        """The file of a layer that GDAL reads. Only if `spatial` may the layer have geometry."""
        if layer.providerType() != "ogr" or (layer.isSpatial() and not spatial):
            return None
        parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
        found = cls.named(parts.get("path"))
        if found is None or parts.get("layerId"):
            return None
        encoding = layer.dataProvider().encoding()
        encoding = "" if encoding.lower() in ("utf-8", "system") or not in_project else encoding
        return cls(found.path, parts.get("layerName") or "", encoding, layer.featureCount() if in_project else None)

    def read(self, fields: list[Field], title: str, log: Log) -> Table:
        from ...geonet_plugin.formats.book.file_log import about
        from ...geonet_plugin.formats.parsing.text import check_size
        from ...geonet_plugin.formats.sheets.table_text import grid_of
        from ...geonet_plugin.tables.heading import table_under

        with about(self.path.name, log):
            check_size(self.path.stat().st_size)
            if self.path.suffix.lower() in _WORKBOOKS:
                grid, heading = self._sheet(fields, title, log)
            else:
                grid, heading = grid_of(self.path.read_bytes(), fields, self.encoding, title, log)
        if not heading.names:
            raise InputError(tr("{title}: {file} is empty. Save it again.", title=title, file=self.path.name))
        log.progress()
        table = table_under(heading, grid, title, log)
        if heading.end == 1 and self.listed == len(table) - 1:
            # The attribute table shows the same rows, so they keep its numbers.
            return Table({name: cells[1:] for name, cells in table.columns.items()})
        text = tr(
            "{title}: rows are numbered as in {file}, where the header is row {row}.",
            title=title,
            file=self.path.name,
            row=heading.start + 1,
        )
        log.note(text)
        return table

    def cells_by_id(self, names: list[str], log: Log) -> tuple[list[str], dict[int, list[Any]]]:
        """The headers and the text of the cells, for a layer with these fields. Rows have the ids of its features."""
        from osgeo import gdal

        from ...geonet_plugin.formats.parsing.text import decode

        if self.path.suffix.lower() in _WORKBOOKS:
            sheets = read_workbook(self.path, log.muted(), self.sheet)
            grid = sheets.get(self.sheet) or next((grid for grid in sheets.values() if grid), [])
            # The .xls driver numbers the rows below the header, and the others those of the sheet.
            headed = self.path.suffix.lower() == ".xls" and grid and grid[0][: len(names)] == names
            return names, dict(enumerate(grid, 0 if headed else 1))
        copy = f"/vsimem/{uuid.uuid4().hex}{self.path.suffix}"  # without the .csvt that gives its columns types
        gdal.FileFromMemBuffer(copy, decode(self.path.read_bytes(), self.encoding, log).encode())
        try:
            dataset = gdal.OpenEx(f"CSV:{copy}", gdal.OF_VECTOR)
            headers = [field.name for field in dataset.GetLayer().schema]
            # QGIS may show no field for a column of geometry.
            shown = range(len(names)) if len(headers) == len(names) else [headers.index(name) for name in names]
            rows = {row.GetFID(): [row.GetFieldAsString(index) for index in shown] for row in dataset.GetLayer()}
            return [headers[index] for index in shown], rows
        except (AttributeError, RuntimeError, ValueError):
            return names, {}  # it was opened with options of the user's own
        finally:
            dataset = None
            gdal.Unlink(copy)

    def _sheet(self, fields: list[Field], title: str, log: Log) -> Any:
        """The sheet that was named, or the only one that fits."""
        from ...geonet_plugin.tables.heading import find_heading

        sheets = read_workbook(self.path, log, self.sheet)
        sheets = {self.sheet: sheets[self.sheet]} if self.sheet in sheets else sheets
        headings = {name: find_heading(grid, fields) for name, grid in sheets.items()}
        fitting = [name for name, heading in headings.items() if heading.known > 2]
        fitting = fitting or [name for name, grid in sheets.items() if grid]
        if not fitting:
            raise InputError(tr("The workbook is empty."))
        if len(fitting) > 1:
            text = tr(
                "The sheets {sheets} could each be “{title}”. Add the right one to the project as a layer, or give "
                "it as {file}|layername={first}.",
                sheets=listing(fitting),
                title=title,
                file=self.path.name,
                first=fitting[0],
            )
            raise InputError(text)
        if len(sheets) > 1:
            log.note(tr("{title}: read from the sheet “{sheet}”.", title=title, sheet=fitting[0]))
        return sheets[fitting[0]], headings[fitting[0]]


class TableParameter(QgsProcessingParameterFeatureSource):
    """Also accepts the text tables that QGIS cannot open: a .txt file, or one that starts with an empty line."""

    def checkValueIsAcceptable(self, value: Any, context: QgsProcessingContext | None = None) -> bool:
        return TableFile.named(value) is not None or bool(super().checkValueIsAcceptable(value, context))


def as_text(layer: QgsVectorLayer) -> QgsVectorLayer | None:
    """A delimited text layer again, unfiltered and with its fields as text, so that the names 007 and 1.10 survive."""
    url = QUrl.fromEncoded(layer.source().encode())
    if layer.providerType() != "delimitedtext" or not Path(url.toLocalFile()).is_file():
        return None
    from ...geonet_plugin.formats.parsing.text import encoding_of

    query = QUrlQuery(url)
    if query.queryItemValue("encoding").lower() in ("", "utf-8"):
        with Path(url.toLocalFile()).open("rb") as stream:
            start = b"".join(stream.readlines(2**20))
        query.removeAllQueryItems("encoding")
        query.addQueryItem("encoding", encoding_of(start).replace("cp", "windows-").replace("-sig", ""))
    for item in ("detectTypes", "field", "subset"):
        query.removeAllQueryItems(item)
    query.addQueryItem("detectTypes", "no")
    url.setQuery(query)
    copy = QgsVectorLayer(bytes(url.toEncoded()).decode(), layer.name(), "delimitedtext")
    copy.setCrs(layer.crs())
    return copy if copy.isValid() and copy.fields().count() == layer.dataProvider().fields().count() else None


class OwnSource(QgsProcessingFeatureSource):
    """Released, and no longer used: a `Snapshot` has taken its place."""

    def __init__(
        self,
        parameter: str,
        layer: QgsVectorLayer | None,
        context: QgsProcessingContext,
        file: TableFile | None,
        given: Any,
    ) -> None:
        layer = QgsVectorLayer("None", "", "memory") if layer is None else layer
        super().__init__(layer, context)
        self.parameter = parameter
        self.layer = layer
        self.file = file
        self.given = given
