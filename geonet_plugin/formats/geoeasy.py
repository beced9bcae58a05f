"""Reader of GeoEasy's observations (.geo), points (.coo) and levelled sections (.dmp)."""

from __future__ import annotations

import math
import re

from ..network.messages import Log, tr
from .book.field_book import FieldBook, ImportOptions, Point, Reading, Section, line_error
from .parsing.occupations import Occupations
from .parsing.text import bad_field, check_end, first_lines, lines_of, number_at

NAME = "GeoEasy"
_PAIR = re.compile(r"\{\s*(-?\d{1,4})\s(\s*\{[^{}]*\}\s*|[^{}]*)\}\s*")  # a value with blanks has braces of its own
_SECTION = re.compile(r"\s*([^\s,;]+)\s+([^\s,;]+)\s+(\d+(?:\.\d*)?)\s+([+-]?\d*\.\d+)\s*")
_COORDINATES = (38, 37, 39)  # east, north, height; 100 more for their preliminary values
_MEASURED = frozenset((7, 21, 8, 9, 10, 11, 120))
_READ = frozenset((2, 3, 5, 6, 62, *_MEASURED, *_COORDINATES, 137, 138, 139))
# Codes, dates, orientation angles that were computed, and record numbers.
_NOTES = frozenset((-2, -1, 0, 1, 4, 51, 52, 53, 54, 55, 100, 101, 102, 103, 110, 111, 112, 140))


def recognises(content: bytes) -> bool:
    lines = first_lines(content)
    return any(_PAIR.match(line.strip()[:1000]) for line in lines[:5]) or _are_sections(lines)


def _are_sections(lines: list[str]) -> bool:
    """Unlike the east of a point list, the second column repeats names of the first."""
    rows = [match for match in map(_SECTION.fullmatch, lines) if match]
    if not rows or len(rows) < len(lines) - 1 or not _SECTION.fullmatch(lines[0]):
        return False
    starts = {row[1] for row in rows}
    return 2 * sum(row[2] in starts and row[2] != row[1] for row in rows) >= len(rows)


def read(content: bytes, options: ImportOptions, log: Log) -> FieldBook:
    lines = lines_of(content, options.encoding, log)
    book = FieldBook()
    if not any(text.lstrip().startswith("{") for _, text in lines[:5]):
        check_end(content, lines, log)
        return _sections(lines, options.metres, book)
    job = Occupations(book)
    book.state_lengths(1.0)
    hi = None
    for line, text in lines:
        log.progress()
        if text.lstrip().startswith("#"):
            book.skip(tr("notes"), line)
            continue
        pairs = _pairs(line, text.strip())
        for code in sorted(pairs.keys() - _READ - _NOTES):
            job.cautions.add(line, tr("code {code} is not read. Check whether the job needs it.", code=code))
        if 2 in pairs:
            hi = _number(line, pairs, 3)
            job.occupy(pairs[2], line, hi)
            book.count(tr("stations"))
        elif pairs.keys() & _MEASURED:
            _sight(line, pairs, hi, job)
        elif 5 in pairs:
            job.point(_point(line, pairs))
        else:
            book.skip(tr("notes"), line)
    if book.setups and not book.points:
        log.note(tr("GeoEasy keeps the coordinates in a .coo file. Import it together with this one."))
    return job.finish(log)


def _pairs(line: int, text: str) -> dict[int, str]:
    pairs: dict[int, str] = {}
    position = 0
    while position < len(text):
        match = _PAIR.match(text, position)
        if not match or int(match[1]) in pairs:
            raise line_error(line, tr("it is not a row of codes and values in braces. The file may be damaged."))
        pairs[int(match[1])] = match[2].strip('{}" \t')
        position = match.end()
    return pairs


def _number(line: int, pairs: dict[int, str], code: int) -> float | None:
    name = tr("code {code}", code=code)
    number = number_at(line, name, pairs.get(code, ""))
    if code in (7, 8, 21) and abs(number or 0.0) > 2 * math.tau:
        raise bad_field(line, name, pairs[code], tr("it is more than two full circles"))
    return number


def _sight(line: int, pairs: dict[int, str], hi: float | None, job: Occupations) -> None:
    target = pairs.get(5) or pairs.get(62, "")
    reading = Reading(target, line, hi=hi, ht=_number(line, pairs, 6))
    reading.direction = _number(line, pairs, 7 if 7 in pairs else 21)
    reading.zenith, reading.slope_dist = _number(line, pairs, 8), _number(line, pairs, 9)
    length, levelled = _number(line, pairs, 11), _number(line, pairs, 120)
    if levelled is not None:
        job.book.sections.append(Section(job.station, target, line, levelled, length or None))
        job.book.count(tr("sections"))
        if not pairs.keys() & {7, 21, 8, 9}:  # the length is then that of the route
            return
    job.book.state(tr("angles in radians"))
    reading.distance = None if reading.slope_dist and reading.zenith is not None else length
    job.cautions.height_change(reading, _number(line, pairs, 10))
    job.add(reading)


def _point(line: int, pairs: dict[int, str]) -> Point:
    e, n, h = (_number(line, pairs, code if code in pairs else code + 100) for code in _COORDINATES)
    final = "en" * (37 in pairs and 38 in pairs) + "h" * (39 in pairs)
    mixed = final and final != "en" * (e is not None) + "h" * (h is not None)
    return Point(pairs[5], line, e, n, h, control=final if mixed else None, computed=not final)


def _sections(lines: list[tuple[int, str]], metres: float, book: FieldBook) -> FieldBook:
    book.state_lengths(metres, False)
    book.state(tr("columns taken as from, to, length and rise"))
    for line, text in lines:
        fields = text.split()
        if len(fields) != 4:
            raise line_error(line, tr("a section needs from, to, length and rise. Correct the file."))
        length = number_at(line, tr("the length"), fields[2], metres) or 0.0
        rise = number_at(line, tr("the height difference"), fields[3], metres) or 0.0
        if abs(rise) >= length:
            problem = tr("the rise exceeds the length. Name the columns in a first line, such as: from to dh km.")
            raise line_error(line, problem)
        book.sections.append(Section(fields[0], fields[1], line, rise, length))
        book.count(tr("sections"))
    return book
