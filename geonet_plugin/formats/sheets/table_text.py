"""From the bytes of a delimited text file to a grid of cells."""

from __future__ import annotations

import csv
import io
import itertools
import re
from statistics import median_low

from ...network.limits import MOST_COLUMNS, check_table
from ...network.messages import Log, tr
from ...tables.fields import Field
from ...tables.heading import SEARCHED_ROWS, Heading, find_heading
from ...tables.values import GROUPED
from ..book.field_book import at_line, line_error
from ..parsing.text import LONGEST_LINE, decode, warn_of_cut

_SEPARATORS = ("\t", ";", ",", "|")
_NUMERIC = re.compile(r"""[+-]?\d[\d.,:°′″'" -]{0,40}""")  # a number or an angle
_WITH_COMMA = re.compile(r"[+\-−]?\d+,\d+")
_DECLARED = re.compile(r'"?sep=(.)"?\s*', re.IGNORECASE)


def grid_of(
    content: bytes, fields: list[Field], encoding: str, title: str, log: Log
) -> tuple[list[list[str]], Heading]:
    """The rows as a spreadsheet would number them, and their header."""
    text = re.sub(r"\r\r\n|\r\n?", "\n", decode(content, encoding, log)).replace("\x1a", "").rstrip("\0")
    check_table(title, text.count("\n") - SEARCHED_ROWS)
    if "\0" in text:
        problem = tr("this is not plain text. The file may be damaged, or in another encoding.")
        raise line_error(text.count("\n", 0, text.index("\0")) + 1, problem)
    lines = ["" if line.startswith("```") else line for line in text.split("\n")]
    separator = separator_of(lines, fields)
    for number, line in enumerate(lines, 1):
        if len(line) > MOST_COLUMNS and (len(line) > LONGEST_LINE or len(_split(line, separator)) > MOST_COLUMNS):
            raise line_error(number, tr("it is too long for a row of a table. The file may be damaged."))
    if _DECLARED.fullmatch(lines[0]):
        lines[0] = ""
    grid = _rows(lines[:-1] if text.endswith("\n") else lines, separator)
    heading = find_heading(grid, fields)
    if heading.known:
        _check_widths(grid, heading, separator, text.endswith("\n"))
    if separator == "," and '"' in text:
        _warn_of_thousands(grid[heading.end :], heading.end, log)
    if not text.endswith("\n") and _lacks_decimals(grid):
        warn_of_cut(len(grid), log)
    return grid, heading


def separator_of(lines: list[str], fields: list[Field]) -> str:
    """The one that the file declares; else the one that gives most known names; else the one in most lines."""
    start = [line[:5000] for line in itertools.islice(filter(str.strip, lines), SEARCHED_ROWS)]
    declared = _DECLARED.fullmatch(start[0]) if start else None
    if declared and declared[1] in _SEPARATORS:
        return declared[1]

    def merit(separator: str) -> tuple[int, bool]:
        known = find_heading([_split(line, separator) for line in start], fields).known
        return known if known > 1 else 0, 2 * sum(separator in line for line in start) > len(start)

    best = max(_SEPARATORS, key=merit)
    # Blanks also stand inside names and titles, so they separate only where nothing else does.
    return " " if merit(best) == (0, False) and merit(" ")[1] else best


def _split(line: str, separator: str) -> list[str]:
    if separator == " ":
        return line.split()
    try:
        cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True, strict=True), [])
    except csv.Error:
        # A quotation mark that is not closed is a mark for seconds, or a ditto.
        cells = re.findall(rf'(?:^|[{separator}])( *"[^"{separator}][^"]*" *(?=[{separator}]|$)|[^{separator}]*)', line)
        cells = [re.sub(r'^ *"(.+)" *$', r"\1", cell) for cell in cells]
        return ["", *cells] if line.startswith(separator) and cells[0] else cells
    return cells


def first_rows(lines: list[str], fields: list[Field]) -> list[list[str]]:
    separator = separator_of(lines, fields)
    return [_split(line[:5000], separator) for line in lines]


def _rows(lines: list[str], separator: str) -> list[list[str]]:
    """A quoted cell may hold line breaks, but two stray quotation marks must not swallow the rows between them."""
    if separator != " ":
        try:
            source = io.StringIO("\n".join(lines))
            rows = list(csv.reader(source, delimiter=separator, skipinitialspace=True, strict=True))
        except csv.Error:
            pass
        else:
            broken = (cell for row in rows for cell in row if "\n" in cell) if len(rows) < len(lines) else ()
            if not any(cell.partition("\n")[2].count(separator) > 1 for cell in broken):
                return rows
    return [_split(line, separator) for line in lines]


def _check_widths(grid: list[list[str]], heading: Heading, separator: str, ended: bool) -> None:
    """A cell too many or too few moves values into the wrong column."""
    width = max(map(len, grid[heading.start : heading.end]))
    named = max(index + 1 for index, name in enumerate(heading.names) if name)
    rows = [(number, row) for number, row in enumerate(grid[heading.end :], heading.end + 1) if "".join(row).strip()]
    sizes = {len(row) for _, row in rows}
    for number, row in rows:
        if separator == " " and len(row) != width:
            problem = tr(
                "blanks separate the cells, and their number is not that of the header. Save the table as CSV."
            )
            raise line_error(number, problem)
        if len(row) > width and (any(map(str.strip, row[width:])) or (separator == "," and _may_be_split(row, sizes))):
            problem = tr(
                "it has {count} cells, but the header has {width}. Name every column. Numbers with a decimal comma "
                "need semicolons between the cells, or quotation marks.",
                count=len(row),
                width=width,
            )
            raise line_error(number, problem)
    if separator == "," and len(sizes) > 1 and not any("." in cell for _, row in rows for cell in row):
        for number, row in rows:
            if len(row) > min(sizes) > 2 and _may_be_split(row, sizes):
                problem = tr(
                    "the rows differ in length, so a comma may be a decimal mark. Use semicolons between cells."
                )
                raise line_error(number, problem)
    if not ended and len(rows) > 1 and rows[-1][0] == len(grid):
        others = {len(row) for _, row in rows[:-1]}
        if 1 < len(rows[-1][1]) < min(*others, named):
            problem = tr("the last row is cut short. Copy the file again, or complete the row.")
            raise line_error(len(grid), problem)


def _warn_of_thousands(rows: list[list[str]], above: int, log: Log) -> None:
    """Where commas separate the cells they are seldom decimal marks, unless some number shows that they are."""
    found = [(line, cell) for line, row in enumerate(rows, above + 1) for cell in row if _WITH_COMMA.fullmatch(cell)]
    if found and all(GROUPED.fullmatch(cell) for _, cell in found):
        text = tr(
            "the comma in {cell} is read as a decimal mark. If it separates thousands, save the table without it.",
            cell=found[0][1],
        )
        log.warn(at_line(found[0][0], text))


def _lacks_decimals(grid: list[list[str]]) -> bool:
    """Many sound tables end without a line break, so only a last number that is shorter than usual is suspect."""
    *above, last = grid or [[]]
    if not last or not _NUMERIC.fullmatch(last[-1].strip()):
        return False
    cells = [row[len(last) - 1].strip() for row in above[-1000:] if len(row) >= len(last)]
    usual = [_decimals(cell) for cell in cells if _NUMERIC.fullmatch(cell)]
    return bool(usual) and _decimals(last[-1].strip()) < median_low(usual)


def _decimals(text: str) -> int:
    match = re.search(r"[.,](\d*)\D?$", text)
    return len(match[1]) if match else 0


def _may_be_split(row: list[str], sizes: set[int]) -> bool:
    digits = any(left.lstrip("-").isdigit() and right.isdigit() for left, right in zip(row, row[1:]))
    return digits and (len(sizes) > 1 or "." not in "".join(row))
