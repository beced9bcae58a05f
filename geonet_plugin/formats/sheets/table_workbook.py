"""Checking a workbook before GDAL opens it, and spelling out the cells that GDAL would misread.

Excel keeps 132°55′51.7″ as 5.5388 days in a format such as [h]°mm′ss″. GDAL hands on the bare 5.5388, or a time of day
without its days and decimals.
"""

from __future__ import annotations

import html
import io
import re
import zipfile
import zlib
from typing import Callable

from ...network.messages import InputError, tr

LARGEST_UNPACKED = 1000 * 2**20
_BUILT_IN = {2: "0.00", **dict.fromkeys((18, 19, 20, 21, 45, 46, 47), "h:mm:ss")}
_CELL = re.compile(
    rb"<((?:\w+:)?)c( [^<>]*[^/<>])>(<\1f\b[^<>]*(?:/>|>[^<]*</\1f>))?(?:<\1v ?/>|<\1v>([^<]*)</\1v>)?</\1c>"
)
_BLANK = re.compile(rb"<((?:\w+:)?)c\s[^<>]*(?:/>|>\s*(?:<\1v ?/>|<\1v></\1v>)?\s*</\1c>)")
_UNPLACED = re.compile(rb"<(?:\w+:)?c(?=[\s/>])(?![^<>]*\sr=)")  # such a cell stands where the one before it ends
_STYLE = re.compile(rb' s="(\d{1,9})"')
_TYPE = re.compile(rb' t="(\w+)"')
Spelling = Callable[[float], str]


def prepared(content: bytes) -> bytes:
    """An xlsx or ods file that is safe to open, with xlsx cells as the user sees them."""
    packed = io.BytesIO()
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(packed, "w") as copy:
            parts = [part for part in source.infolist() if part.filename.endswith((".xml", ".rels", "mimetype"))]
            if sum(part.file_size for part in parts) > LARGEST_UNPACKED:
                text = tr("The workbook unpacks to more than {size} MB. Split the job.", size=LARGEST_UNPACKED >> 20)
                raise InputError(text)
            spellings = _spellings(source.read("xl/styles.xml")) if "xl/styles.xml" in source.namelist() else {}
            for part in parts:
                xml = source.read(part)
                if b"<!ENTITY" in xml.replace(b"\0", b""):
                    raise InputError(tr("The workbook declares XML entities, which are refused. Save it again."))
                if part.filename.startswith("xl/worksheets/") and (spellings or re.search(rb"[<:]f[ >]", xml)):
                    xml = _CELL.sub(lambda cell: _spelt(cell, spellings), xml)
                copy.writestr(
                    part.filename, _without_blanks(xml) if part.filename.startswith("xl/worksheets/") else xml
                )
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OSError):
        raise damaged() from None
    return packed.getvalue()


def _without_blanks(sheet: bytes) -> bytes:
    """Cells and rows that have only a format. GDAL would count them as columns, and take a far one for damage."""
    if not _UNPLACED.search(sheet):
        sheet = _BLANK.sub(b"", sheet)
    end = re.search(rb"</((?:\w+:)?)sheetData>", sheet)
    if end is None:
        return sheet
    last = sheet.find(b"</%brow>" % end[1], sheet.rfind(b"</%bc>" % end[1], 0, end.start()) + 1, end.start())
    return sheet if last < 0 else sheet[:last] + b"</%brow>" % end[1] + sheet[end.start() :]


def hidden_sheets(content: bytes) -> set[str]:
    """Their names, in a workbook that has been `prepared`. GDAL shows them like any other."""
    with zipfile.ZipFile(io.BytesIO(content)) as book:
        parts = {"xl/workbook.xml", "content.xml"}.intersection(book.namelist())
        xml = b"".join(map(book.read, parts)).decode("utf-8", "replace")
    style, unseen, names = "", set(), set()
    for tag, rest in re.findall(r"<(?:\w+:)?(sheet|style|table-properties|table)\s([^<>]*)>", xml):
        cells = {name: text for name, _, text in re.findall(r"""\b([\w-]{1,30})=(["'])(.*?)\2""", rest[:2000])}
        if tag == "style":
            style = cells.get("name", "")
        elif cells.get("display") == "false":  # ods hides a sheet through its style
            unseen.add(style)
        elif cells.get("state") in ("hidden", "veryHidden") or cells.get("style-name") in unseen:
            names.add(html.unescape(cells.get("name", "")))
    return names


def damaged() -> InputError:
    return InputError(tr("The workbook is damaged, cut short or locked by a password. Save it again as xlsx or CSV."))


def _spellings(styles: bytes) -> dict[int, Spelling]:
    """By the number of the cell style."""
    text = styles.decode("utf-8", "replace")
    codes = dict(_BUILT_IN)
    for tag in re.findall(r"<(?:\w+:)?numFmt [^<>]*>", text):
        number, code = re.search(r'numFmtId="(\d{1,9})"', tag), re.search(r'formatCode="([^"]{0,255})"', tag)
        if number and code:
            codes[int(number[1])] = code[1]
    used = "".join(text.split("cellXfs")[1:2])
    numbers = [re.search(r'numFmtId="(\d{1,9})"', tag) for tag in re.findall(r"<(?:\w+:)?xf\b[^<>]*>", used)]
    found = {style: _spelling(codes.get(int(number[1]), "")) for style, number in enumerate(numbers) if number}
    return {style: spelling for style, spelling in found.items() if spelling}


def _spelling(code: str) -> Spelling | None:
    code = code.replace("&quot;", '"').replace("&apos;", "'").replace('\\"', "″").split(";")[0]
    bare = re.sub(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]', "", code).lower()
    if re.search(r"h|m.?s", bare) and not re.search("[dy]", bare):
        return _from_days
    marks = re.sub(r'["\\ ]', "", code)
    if re.match(r"[0#]+[°º˚]00['′’]00", marks):
        return lambda number: re.sub(r"(\d\d)(\d\d\.\d+)$", r"°\1′\2″", f"{number:012.4f}")
    if re.match(r"[0#]+[°º˚]00(\.0+)?['′’]", marks):
        return lambda number: re.sub(r"(\d\d\.\d+)$", r"°\1′", f"{number:012.6f}")
    # Names such as 007 and 1.10. Other formats with more decimals hold measurements.
    if re.fullmatch(r"00+|0\.00", code):
        shape = f"0{len(code)}.{len(code.partition('.')[2])}f"
        return lambda number: f"{number:{shape}}" if float(f"{number:{shape}}") == number else repr(number)
    return None


def _from_days(days: float) -> str:
    minutes, seconds = divmod(round(abs(days) * 86400e4), 600_000)
    return f"{'-' * (days < 0)}{minutes // 60}:{minutes % 60:02d}:{seconds / 1e4:07.4f}"


def _spelt(cell: re.Match[bytes], spellings: dict[int, Spelling]) -> bytes:
    prefix, attributes, formula, value = cell.groups()
    kind, style = _TYPE.search(attributes), _STYLE.search(attributes)
    spelling = spellings.get(int(style[1])) if style else None
    if kind and kind[1] != b"n":
        return cell[0]
    if formula and not value:
        text = tr("a formula without its result")
    elif spelling and value and re.fullmatch(rb"-?\d{1,15}(\.\d+)?([eE]-\d+)?", value):
        text = spelling(float(value))
    else:
        return cell[0]
    attributes = _TYPE.sub(b"", _STYLE.sub(b"", attributes))
    return b'<%bc%b t="str"><%bv>%b</%bv></%bc>' % (prefix, attributes, prefix, text.encode(), prefix, prefix)
