"""The M5 records of a DiNi digital level."""

from __future__ import annotations

import re

from ..network.messages import Log, tr
from .book.field_book import FieldBook
from .m5_records import Record
from .parsing.staff_readings import LevelRun, Staff

BACK, FORE, INTERMEDIATE, SINGLE = ("Rb", "Lr"), ("Rf", "Lv"), ("Rz", "Lz"), ("R", "L")
_STARTS = re.compile(r"start-line|zugbeginn|zuganfang", re.IGNORECASE)
_BREAKS = re.compile(r"end-line|cont-line|zugende|zugfort|fortsetzung", re.IGNORECASE)
_BASE = re.compile(r"backsight|anschlu", re.IGNORECASE)


def read_levelling(records: list[Record], book: FieldBook, log: Log) -> None:
    run = LevelRun(book, log)
    note = ""
    for record in records:
        if not record.kind.startswith("KD"):
            if _STARTS.search(record.text) or _BREAKS.search(record.text):
                run.break_line()
                note = record.text
                book.count(tr("line starts") if _STARTS.search(note) else tr("line ends and continuations"))
            else:
                note = record.text if _BASE.search(record.text) else note
                book.skip(tr("notes"), record.line)
        elif "#####" in record.text:
            book.skip(tr("cancelled records"), record.line)
        else:
            _data(record, note, run)
            note = ""
    run.finish()


def _data(record: Record, note: str, run: LevelRun) -> None:
    """`note` is the text record that announced this one."""
    name, height = record.text[:8].strip(), record.length("Z")
    for identifiers in (BACK, FORE, INTERMEDIATE, SINGLE):
        reading = record.length(*identifiers)
        if reading is None:
            continue
        staff = Staff(name, record.line, reading, record.length("HD", "E"))
        if identifiers == INTERMEDIATE:
            run.intermediate(staff)
        elif identifiers != SINGLE:
            run.sight(staff, back=identifiers == BACK)
        elif _BASE.search(note):
            run.break_line()
            run.sight(staff, back=True)
        else:
            run.book.skip(tr("single readings"), record.line)
        return
    if height is not None and _STARTS.search(note):
        run.start_height(name, record.line, height)
        run.book.count(tr("starting heights"))
    else:
        summary = record.values.keys() & {"Sh", "Db", "Dr"}
        run.close(None if summary else height)
        run.book.skip(tr("computed heights"), record.line)
