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

import hashlib
import os
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, Callable

from ..network.memory import without_collection
from ..network.messages import InputError, Log, tr
from . import gama, geoeasy, gsi, gts7, jobxml, landxml, m5, nikon, rw5, sdr, starnet, tables
from .book.assembly import Source, assemble
from .book.field_book import FieldBook, ImportOptions
from .book.file_log import about
from .book.survey import Survey
from .parsing.text import check_size

FORMATS = (gama, landxml, jobxml, gsi, m5, sdr, rw5, nikon, gts7, geoeasy, starnet, tables)
MOST_MEMORY = 4e9
_BYTES_PER_LINE = 2200  # as measured on GSI-16
WorkbookReader = Callable[[Path, Log], dict[str, list[list[Any]]]]
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")  # xlsx and ods; xls


def read_book(
    path: Path, options: ImportOptions, log: Log, read_workbook: WorkbookReader | None = None
) -> tuple[str, FieldBook]:
    """The name of the file's format, and what the file holds."""
    if path.exists() and not path.is_file():
        raise InputError(tr("This is not a file. Choose a survey file."))
    check_size(path.stat().st_size)
    content = path.read_bytes()
    if not content.strip():
        raise InputError(tr("The file is empty. Download it again."))
    if content.startswith(_WORKBOOKS):
        if read_workbook is None:
            raise InputError(tr("A workbook is read only within QGIS. Save the sheet as CSV."))
        return tables.NAME, tables.read_sheets(read_workbook(path, log), options, log)
    for module in FORMATS:
        if module.recognises(content):
            return module.NAME, module.read(content, options, log)
    formats = ", ".join(module.NAME for module in FORMATS)
    raise InputError(tr("The format is not recognised. GeoNet reads {formats}.", formats=formats))


def read_survey(
    path: Path | Sequence[Path],
    log: Log | None = None,
    unit: float = 1.0,
    options: ImportOptions | None = None,
    read_workbook: WorkbookReader | None = None,
) -> Survey:
    """One file, or the files of one job. `unit` is metres per unit of the coordinates to be written."""
    paths = [path] if isinstance(path, Path) else list(path)
    log, options = log or Log(), replace(options or ImportOptions(), crs_unit=unit)
    paths = _distinct(paths, log)
    names = [file.name for file in paths]
    sources = []
    with without_collection():
        for number, file in enumerate(paths, 1):
            name = file.name if names.count(file.name) == 1 else f"{file.name} ({number})"
            with about(name, log) as file_log:
                sources.append(Source(name, *read_book(file, options, file_log, read_workbook)))
            log.progress(0.5 * number / len(paths))
        return assemble(sources, options, log)


def _distinct(paths: list[Path], log: Log) -> list[Path]:
    """Without copies, which would count twice. A job past the limits is refused here, before it is read."""
    files = {path for path in paths if os.access(path, os.R_OK) and path.is_file()}
    check_size(sum(path.stat().st_size for path in files))
    first: dict[object, Path] = {}
    lines = 0
    for path in paths:
        content = path.read_bytes() if path in files else b""
        key = hashlib.sha256(content).digest() if content else path
        if key in first:
            log.warn(tr("{copy} is the same as {first}, so it is read once.", copy=path.name, first=first[key].name))
        else:
            first[key] = path
            lines += max(content.count(b"\n"), content.count(b"\r"))
    if lines * _BYTES_PER_LINE > MOST_MEMORY:
        text = tr(
            "The job's {lines} lines would need about {needed:.1f} GB of memory, and the limit is {limit:.0f} GB. "
            "Split the job.",
            lines=lines,
            needed=lines * _BYTES_PER_LINE / 1e9,
            limit=MOST_MEMORY / 1e9,
        )
        raise InputError(text)
    return list(first.values())
