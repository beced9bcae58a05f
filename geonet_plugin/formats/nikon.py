"""Reader of Nikon RAW."""

from __future__ import annotations

from ..network.messages import Log
from .field_book import FieldBook, ImportOptions

NAME = "Nikon RAW"


def recognises(content: bytes) -> bool:
    return False


def read(content: bytes, options: ImportOptions, log: Log) -> FieldBook:
    return FieldBook()
