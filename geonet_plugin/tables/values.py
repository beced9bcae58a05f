"""One cell as a name, a number or an angle."""

from __future__ import annotations

import math
import re
import unicodedata
from typing import Any

from ..network.messages import tr
from ..network.units import AngleUnit, angle_from_number, angle_from_text, quadrant_of

NUMBER = re.compile(r"[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?")
LARGEST = 1e10  # beyond any coordinate, and still safe to square
GROUPED = re.compile(r"[+\-−]?[1-9]\d{0,2}[.,]\d{3}")  # 1,234 may be a thousand times 1.234
_GUARD = re.compile(r"^'(?=[=+\-@]|of:=)")
_PADDING = re.compile("[\0\u200b\ufeff]")
_WHOLE = re.compile(r"(0|[1-9]\d*)[.,]0+")
_THOUSANDS = re.compile(r"[+\-−]?[1-9]\d{0,2}([\s'’.,])\d{3}(?:\1\d{3})*((?!\1)[.,]\d+)?")


def text_of(cell: Any) -> str:
    """A cell as trimmed text, so that 7, 7.0, "7.0" and "7 " are one name. "007" and "1.10" stay as they are."""
    if isinstance(cell, str):
        if not cell.isascii() or "\0" in cell:
            cell = unicodedata.normalize("NFC", _PADDING.sub("", cell))
        text = _GUARD.sub("", cell.strip()) if cell[:1] == "'" else cell.strip()
        whole = text[-1:] == "0" and _WHOLE.fullmatch(text)
        return whole[1] if whole else text
    if cell is None or cell != cell:
        return ""
    return str(int(cell)) if isinstance(cell, float) and cell.is_integer() else str(cell)


def mark_name(station: str) -> str:
    """Of the distant mark that an azimuth at this station points to. A name is the same in every language."""
    return f"mark at {station}"


def is_bare(text: str) -> bool:
    """Whether an angle is a mere number, and so says nothing of its unit."""
    return text.lstrip("+-").replace(",", "").replace(".", "", 1).isdigit()


def names_in(text: str) -> list[str]:
    """The names of a field such as "stations": separated by semicolons, with or without a closing one."""
    return [name.strip() for name in text.strip().removesuffix(";").split(";")] if text.strip() else []


def patterns_in(text: str) -> tuple[str, ...]:
    """The names, or patterns of names, that a user typed with commas or semicolons between them."""
    return tuple(name.strip() for name in re.split("[,;]", text) if name.strip())


def guarded(text: str) -> str:
    """Text that a spreadsheet will not run as a formula. `text_of` takes the guard off again."""
    return "'" + text if _GUARD.match("'" + text) else text


def number_of(cell: Any) -> float:
    """A cell as a number, NaN if it is empty. Raises ValueError with the reason."""
    if isinstance(cell, bool) or not isinstance(cell, (int, float)):
        text = text_of(cell).replace("−", "-").replace(",", ".")
        if not text:
            return math.nan
        if not NUMBER.fullmatch(text):
            raise ValueError(tr("it is not a number"))
        cell = float(text)
    if abs(cell) > LARGEST:
        raise ValueError(tr("it is too large"))
    return float(cell)


def angle_of(cell: Any, unit: AngleUnit) -> float:
    """A cell as radians, NaN if it is empty. Raises ValueError with the reason."""
    angle = angle_from_text(text_of(cell)) if isinstance(cell, str) else None
    if angle is None:
        number = number_of(cell)
        angle = number if math.isnan(number) else angle_from_number(number, unit)
    if abs(angle) > 4 * math.pi:
        raise ValueError(tr("it is more than two full circles"))
    return angle


def ungrouped(text: str) -> str:
    """A number without its thousands separators, where they can be nothing else: 1 234,5 or 1,234.5, but not 1,234."""
    match = _THOUSANDS.fullmatch(text)
    if match is None or GROUPED.fullmatch(text):
        return text
    return text.replace(match[1], "")


def decimal_mark(text: str) -> str:
    """The last comma or point of a number, if it has one."""
    return text[max(text.rfind(","), text.rfind("."))] if "," in text or "." in text else ""


def azimuth_of(cell: Any, unit: AngleUnit) -> float:
    """Like `angle_of`, but the cell may also be a quadrant bearing such as N 60°29′ W."""
    bearing = quadrant_of(text_of(cell)) if isinstance(cell, str) else None
    if bearing is None:
        return angle_of(cell, unit)
    north, east, text = bearing
    return in_quadrant(angle_of(text, unit), north, east)


def in_quadrant(bearing: float, north: bool, east: bool) -> float:
    """The azimuth of a quadrant bearing, both in radians. Raises ValueError with the reason."""
    if not 0 <= bearing <= math.pi / 2 + 1e-12:
        raise ValueError(tr("a quadrant bearing lies between 0 and 90°"))
    angle = bearing if north else math.pi - bearing
    return (angle if east else -angle) % math.tau
