"""Reading survey files, whose format is told from their content.

Each module in `FORMATS` has:

- `NAME`, for the log;
- `recognises(content: bytes) -> bool`, which looks at the start of the file (`text.first_lines`) and never raises;
- `read(content: bytes, options: ImportOptions, log: Log) -> FieldBook`, which raises `InputError` with the line
  (`field_book.line_error`). The file's name is added here to errors and notes.

The first module that recognises a file reads it. A workbook is opened by the host, which gives each sheet's name and
rows of cells to `tables.read_sheets(sheets, options, log) -> FieldBook`.
"""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

from ..network.messages import InputError, Log, tr
from . import geoeasy, gsi, gts7, jobxml, landxml, m5, nikon, rw5, sdr, starnet, tables
from .field_book import FieldBook, ImportOptions
from .gama import read_gama
from .survey import Survey
from .text import check_size

FORMATS = (landxml, jobxml, gsi, m5, sdr, rw5, nikon, gts7, geoeasy, starnet, tables)
WorkbookReader = Callable[[Path], dict[str, list[list[Any]]]]
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")  # xlsx and ods; xls


def read_book(
    path: Path, options: ImportOptions, log: Log, read_workbook: WorkbookReader | None = None
) -> tuple[str, FieldBook]:
    """The name of the file's format, and what the file holds."""
    check_size(path.stat().st_size)
    content = path.read_bytes()
    if content.startswith(_WORKBOOKS) and read_workbook:
        return tables.NAME, tables.read_sheets(read_workbook(path), options, log)
    for module in FORMATS:
        if module.recognises(content):
            return module.NAME, module.read(content, options, log)
    raise InputError(tr("The format is not recognised."))


def read_survey(
    path: Path,
    log: Log | None = None,
    unit: float = 1.0,
    options: ImportOptions | None = None,
    read_workbook: WorkbookReader | None = None,
) -> Survey:
    """`unit` is metres per unit of the coordinates to be written. Errors name the file and the line."""
    try:
        check_size(path.stat().st_size)
        content = path.read_bytes()
        if b"gama-local" not in content[:200_000].replace(b"\0", b""):
            raise InputError(tr("The format is not recognised. GeoNet reads gama-local XML (.gkf, .xml)."))
        return read_gama(content, log or Log(), unit)
    except OSError as error:
        raise InputError(tr("{file} cannot be read: {reason}.", file=path.name, reason=error.strerror)) from None
    except InputError as error:
        raise InputError(f"{path.name}: {error}") from None
