"""The cells of an xlsx, ods or xls workbook, read by GDAL."""

from __future__ import annotations

import re
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ...geonet_plugin.network.limits import check_table
from ...geonet_plugin.network.messages import Log, listing, tr
from .gdal_errors import gdal_failures

# Every row is data and every cell is text: GDAL must not guess a header, or turn the name 007 into 7.
_OPTIONS = {
    f"OGR_{driver}_{option}": value
    for driver in ("XLSX", "ODS", "XLS")
    for option, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}
_STORED_DOUBLE = re.compile(r"-?\d+\.\d{9,}(E-\d+)?")


def read_workbook(path: Path, log: Log, wanted: str = "") -> dict[str, list[list[Any]]]:
    """Each sheet's rows by its name, from row 1 even if that is empty. A hidden one is read only if `wanted`."""
    from osgeo import gdal

    from ...geonet_plugin.formats.sheets.table_workbook import damaged, hidden_sheets, prepared

    content, hidden = path.read_bytes(), set()
    if content.startswith(b"PK"):
        content = prepared(content)
        hidden = hidden_sheets(content) - {wanted}
        name = f"/vsimem/{uuid.uuid4().hex}.{'xlsx' if b'xl/workbook.xml' in content else 'ods'}"
        gdal.FileFromMemBuffer(name, content)
    else:
        name = str(path)
    with _plain_cells(gdal), gdal_failures() as failures:
        try:
            book = gdal.OpenEx(name, gdal.OF_VECTOR, allowed_drivers=["XLSX", "ODS", "XLS"])
            if book is None:
                raise damaged()
            layers = (book.GetLayer(index) for index in range(book.GetLayerCount()))
            sheets = {layer.GetName(): _rows(layer) for layer in layers if layer.GetName() not in hidden}
        finally:
            book = None
            if name != str(path):
                gdal.Unlink(name)
    # GDAL keeps the rows before a fault, and only reports it.
    if failures:
        raise damaged()
    if hidden and wanted not in sheets:
        log.warn(tr("Hidden sheets are not read: {sheets}. Unhide any that is needed.", sheets=listing(sorted(hidden))))
    return sheets


@contextmanager
def _plain_cells(gdal: Any) -> Iterator[None]:
    """Set the options for this thread alone."""
    before = {option: gdal.GetThreadLocalConfigOption(option) for option in _OPTIONS}
    for option, value in _OPTIONS.items():
        gdal.SetThreadLocalConfigOption(option, value)
    try:
        yield
    finally:
        for option, value in before.items():
            gdal.SetThreadLocalConfigOption(option, value)


def _rows(layer: Any) -> list[list[Any]]:
    columns = range(layer.GetLayerDefn().GetFieldCount())
    check_table(layer.GetName(), layer.GetFeatureCount(), len(columns))
    return [[_cell(feature.GetFieldAsString(column)) for column in columns] for feature in layer]


def _cell(text: str) -> str:
    """Excel stores the 1.1 that was typed as 1.1000000000000001."""
    return f"{float(text):.15g}" if len(text) > 16 and _STORED_DOUBLE.fullmatch(text) else text
