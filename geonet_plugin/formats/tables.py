"""Reader of CSV and xlsx tables."""

from __future__ import annotations

from ..network.messages import Log
from .field_book import FieldBook, ImportOptions

NAME = "CSV and xlsx tables"


def recognises(content: bytes) -> bool:
    return False


def read(content: bytes, options: ImportOptions, log: Log) -> FieldBook:
    return FieldBook()


def read_sheets(sheets: dict[str, list[list[object]]], options: ImportOptions, log: Log) -> FieldBook:
    return FieldBook()
