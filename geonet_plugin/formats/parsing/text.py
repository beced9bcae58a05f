"""From the bytes of a text file to numbered lines, and from their fields to numbers."""

from __future__ import annotations

import codecs
import re
from collections.abc import Mapping
from typing import TypeVar

from ...network.messages import InputError, Log, listing, tr
from ...network.units import AngleUnit
from ...tables.values import angle_of, in_quadrant, number_of
from ..book.field_book import at_line, line_error

T = TypeVar("T")
ENDS_IN_TEXT = r"[^\d.+-]$"
LARGEST_FILE = 500 * 2**20
LONGEST_LINE = 100_000
MOST_LINES = 5_000_000
_GLANCE = 200_000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_BREAK = re.compile(r"\r\r\n|\r\n|\r|\n")
_CYRILLIC = re.compile(rb"^[\xc0-\xff]+$|[\xc0-\xff]\d|\d[\xc0-\xff]")
_CYRILLIC_WORD = re.compile(rb"[\xc0-\xff]{3}")
_WESTERN = re.compile(rb"[a-z]{2}[\xc0-\xff]|[\xc0-\xff][a-z]{2}|[A-Za-z][\xc0-\xff][A-Za-z]")
_FRAMING = "\x02\x03\x1a\ufeff\0"  # STX, ETX, Ctrl-Z, a joined file's byte-order mark, padding


def check_size(size: int) -> None:
    if size > LARGEST_FILE:
        raise InputError(tr("The file is larger than {size} MB. Split the job.", size=LARGEST_FILE >> 20))


def encoding_of(content: bytes, chosen: str = "") -> str:
    """The byte-order mark; else the user's choice; else UTF-16 or UTF-8 if it fits; else the likelier code page."""
    for mark, name in _MARKS:
        if content.startswith(mark):
            return name
    if chosen:
        return chosen
    even, odd = content[0:400:2].count(0), content[1:400:2].count(0)
    if max(even, odd) > 4 * min(even, odd) + len(content[:400]) // 16:
        return "utf-16-be" if even > odd else "utf-16-le"
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        return _code_page(content)
    return "utf-8"


def _code_page(content: bytes) -> str:
    """Cyrillic letters come in runs or beside digits, while accented letters stand among plain ones."""
    foreign = _foreign_words(content)
    cyrillic = sum(not _WESTERN.search(word) and bool(_CYRILLIC.search(word)) for word in foreign)
    return "cp1251" if 2 * cyrillic > len(foreign) else "cp1252"


def _foreign_words(content: bytes) -> list[bytes]:
    return [word for word in re.findall(rb"[A-Za-z0-9\xc0-\xff]+", content[: 10 * _GLANCE]) if not word.isascii()]


def _report_guess(content: bytes, name: str, log: Log) -> None:
    """Only a whole word tells the code page. A letter or two in a point's name could be in any."""
    text = tr(
        "The text is not UTF-8, and was read as {name}. If names look wrong, set the encoding.",
        name=name.replace("cp", "windows-"),
    )
    foreign = _foreign_words(content)
    if not foreign or any(map((_CYRILLIC_WORD if name == "cp1251" else _WESTERN).search, foreign)):
        log.note(text)
    else:
        log.warn(text + " " + tr("Check these: {names}.", names=listing(word.decode(name) for word in foreign)))


def decode(content: bytes, encoding: str = "", log: Log | None = None) -> str:
    """The whole text. A code page that had to be guessed is noted in the log."""
    check_size(len(content))
    name = encoding_of(content, encoding)
    guessed = not encoding and name.startswith("cp")
    try:
        text = content.decode(name)
    except LookupError:
        raise InputError(tr("The encoding “{name}” is unknown. Try utf-8 or windows-1251.", name=name)) from None
    except UnicodeError as error:
        if not guessed:
            line = content[: getattr(error, "start", 0)].count(b"\n") + 1
            problem = tr("the text is not {name}. Set the encoding, or check whether the file is damaged.", name=name)
            raise line_error(line, problem) from None
        name, text = "latin-1", content.decode("latin-1")
    if guessed and log is not None:
        _report_guess(content, name, log)
    return text


def lines_of(content: bytes, encoding: str = "", log: Log | None = None) -> list[tuple[int, str]]:
    """The lines that are not blank, each with its number. Blanks are kept, as columns may be fixed."""
    pieces = _BREAK.split(decode(content, encoding, log), MOST_LINES)
    if len(pieces) > MOST_LINES:
        raise InputError(tr("The file has more than {count} lines. Split the job.", count=MOST_LINES))
    lines = []
    for number, piece in enumerate(pieces, 1):
        line = piece.strip(_FRAMING)
        if len(line) > LONGEST_LINE:
            problem = tr("it has more than {count} characters. The file may be damaged.", count=LONGEST_LINE)
            raise line_error(number, problem)
        if line.strip():
            lines.append((number, line))
    return lines


def first_lines(content: bytes, count: int = 200) -> list[str]:
    """The first lines that are not blank, for recognising a format. This never fails."""
    start = content[:_GLANCE]
    lines = (piece.strip(_FRAMING) for piece in _BREAK.split(start.decode(encoding_of(start), "replace")))
    return [line for line in lines if line.strip()][:count]


def ends_abruptly(content: bytes) -> bool:
    """Whether the last line has no line end, as in a file that was cut short."""
    return not content[-200:].rstrip(b"\0 ").endswith((b"\n", b"\r", b"\x03", b"\x1a"))


def check_end(content: bytes, lines: list[tuple[int, str]], log: Log, whole: str = ENDS_IN_TEXT) -> None:
    """A number that lost its last digits still reads as one. A line that matches `whole` has lost none."""
    if lines and ends_abruptly(content) and not re.search(whole, lines[-1][1]):
        warn_of_cut(lines[-1][0], log)


def warn_of_cut(line: int, log: Log) -> None:
    text = tr("the file ends without a line break. If it was cut short, the last value is wrong.")
    log.warn(at_line(line, text))


def cut_short(line: int) -> InputError:
    return line_error(line, tr("the record is damaged or cut short. Download the file again, or delete the line."))


def bad_field(line: int, name: str, text: str, reason: str) -> InputError:
    problem = tr(
        "{name} is “{text}”, but {reason}. Correct the file.", name=name, text=text.strip()[:60], reason=reason
    )
    return line_error(line, problem)


def setting_at(line: int, name: str, text: str, known: Mapping[str, T]) -> T:
    """What a setting means. The keys of `known` are in lower case, without blanks or punctuation."""
    key = re.sub(r"[\W_]", "", text).lower()
    if key not in known:
        raise bad_field(line, name, text, tr("that setting is not known"))
    return known[key]


def number_at(line: int, name: str, text: str, factor: float = 1.0) -> float | None:
    """A field as a number times `factor`, or None if it is blank. `name` says in the error what it is."""
    try:
        number = number_of(text)
    except ValueError as error:
        raise bad_field(line, name, text, str(error)) from None
    return None if number != number else number * factor


def angle_at(line: int, name: str, text: str, unit: AngleUnit) -> float | None:
    """A field as radians, or None if it is blank. Text such as 12-30-15 explains itself; a number is in `unit`."""
    try:
        angle = angle_of(text, unit)
    except ValueError as error:
        raise bad_field(line, name, text, str(error)) from None
    return None if angle != angle else angle


def bearing_at(line: int, name: str, match: re.Match[str], angle: float) -> float:
    """The azimuth of a bearing whose `match` has N or S, the text of `angle`, and E or W. Both are in radians."""
    try:
        return in_quadrant(angle, match[1] in "Nn", match[3] in "Ee")
    except ValueError as error:
        raise bad_field(line, name, match[0], str(error)) from None
