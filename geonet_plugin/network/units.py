"""Units at the edge. Inside the engine every length is in metres and every angle in radians."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from enum import IntEnum

from .messages import tr

MM = 0.001
DEGREE = math.pi / 180
ARCSECOND = DEGREE / 3600
GON = math.pi / 200
CC = GON / 10_000
FOOT = 0.3048
US_FOOT = 1200 / 3937
SAME_PLACE = 1 * MM  # places nearer than this are one


class AngleUnit(IntEnum):
    """The order is that of the ANGLE_UNIT parameter."""

    DEGREES = 0
    PACKED = 1
    GON = 2

    @property
    def label(self) -> str:
        return (tr("decimal degrees"), tr("packed D.MMSS"), tr("gon"))[self]


ANGLE_UNITS = {
    **dict.fromkeys(("deg", "degree", "degrees", "dd", "°", "град"), AngleUnit.DEGREES),
    **dict.fromkeys(("dms", "d.mmss", "packed"), AngleUnit.PACKED),
    **dict.fromkeys(("gon", "gons", "grad", "grads", "g", "гон"), AngleUnit.GON),
}
LENGTH_UNITS = {
    **dict.fromkeys(("m", "metre", "metres", "meter", "meters", "м"), 1.0),
    **dict.fromkeys(("ft", "foot", "feet", "ift", "фут"), FOOT),
    **dict.fromkeys(("usft", "us-ft", "us ft", "ftus", "us_ft"), US_FOOT),
}


@dataclass(frozen=True)
class Units:
    """How to read numbers that do not state their unit. Lengths are given as metres per unit."""

    angle: AngleUnit = AngleUnit.DEGREES
    length: float = 1.0
    coordinate: float = 1.0

    @property
    def shown_angle(self) -> tuple[str, float]:
        """The name and size of the unit in which angles are written to layers."""
        return ("gon", GON) if self.angle == AngleUnit.GON else ("deg", DEGREE)


def length_name(metres: float) -> str:
    """The short name of a unit of length."""
    for name, size in LENGTH_UNITS.items():
        if math.isclose(size, metres, rel_tol=1e-8):
            return name
    return f"{metres:g} m"


_PART = r"(\d+(?:[.,]\d*)?)"
_SIGN = r"([+\-]?)\s*"
# The letter o may be a mistyped 0, so it marks degrees only before marked minutes.
_DEGREES = r"(?:[°º˚⁰d]|[*^o](?=[\d\s.,]+')|deg\.?|град\.?|гр\.?)"
_MINUTES = r"(?:['m]|min\.?|хв\.?|мин\.?)"
_SECONDS = r"""(?:["s]|''|sec\.?|сек\.?)"""
_MARKS = str.maketrans({**dict.fromkeys("′’‘´`ʹʼ", "'"), **dict.fromkeys("″”“ʺ˝", '"'), **dict.fromkeys("−–—‑", "-")})
_SEXAGESIMAL = (
    re.compile(rf"{_SIGN}(\d+)(?:\s*[-:°]\s*|\s+)(\d+)(?:\s*[-:]\s*|\s+){_PART}{_SECONDS}?"),
    re.compile(rf"{_SIGN}{_PART}\s*{_DEGREES}\s*(?:{_PART}\s*(?:{_MINUTES}\s*(?:{_PART}\s*{_SECONDS}?)?)?)?"),
    re.compile(rf"{_SIGN}(\d{{1,3}})\.(\d\d)\.(\d\d(?:[.,]\d+)?)"),
    re.compile(rf"{_SIGN}(\d{{1,3}})\s+(\d\d(?:[.,]\d+)?)'?"),
)
_GON = re.compile(rf"{_SIGN}{_PART}\s*(?:g|gon|grad|гон)")
_MARK_BEFORE_DECIMALS = re.compile(r"""(?<=\d)(''|['"°])([.,]\d+)$""")  # 51″.7
_BARE = re.compile(r"[+\-]?\d*[.,]?\d*")
# Whether the quadrant is north, and whether it is east.
_QUADRANTS = {
    name: (north, east)
    for names, north, east in (
        ("ne пнсх пнс св", True, True),
        ("se пдсх пдс юв", False, True),
        ("sw пдзх пдз юз", False, False),
        ("nw пнзх пнз сз", True, False),
    )
    for name in names.split()
}
_BEARING = re.compile(r"(\D*)(\d(?:.*\d)?(?:\W|º)*)(\D*)")


def angle_from_text(text: str) -> float | None:
    """Radians from text that explains itself (12°55′51.7″, 12-55-51.7, 14.37 gon); None for any other text."""
    if len(text) > 100 or _BARE.fullmatch(text):
        return None
    text = _MARK_BEFORE_DECIMALS.sub(r"\2\1", text.strip().lower().translate(_MARKS))
    match = next(filter(None, (pattern.fullmatch(text) for pattern in (*_SEXAGESIMAL, _GON))), None)
    if match is None:
        return None
    sign = -1 if match[1] == "-" else 1
    parts = [float(part.replace(",", ".")) for part in match.groups()[1:] if part]
    if match.re is _GON:
        return sign * parts[0] * GON
    if not all(part.is_integer() for part in parts[:-1]):
        raise ValueError(tr("only its last part may have decimals"))
    return sign * _sexagesimal(*parts)


def quadrant_of(text: str) -> tuple[bool, bool, str] | None:
    """For a bearing such as N60-29-49W, SE 45° or ПнСх: 45°30′: whether it is north, whether east, and its angle."""
    match = _BEARING.fullmatch(text.lower()) if len(text) < 100 else None
    quadrant = match and _QUADRANTS.get(re.sub(r"[\W_]", "", match[1] + match[3]))
    return (*quadrant, match[2].strip(" -:")) if match and quadrant else None


def angle_from_number(number: float, unit: AngleUnit) -> float:
    """Radians from a bare number."""
    if unit != AngleUnit.PACKED:
        return number * (GON if unit == AngleUnit.GON else DEGREE)
    # By digits: 12.30 is stored as 12.2999…, which arithmetic would read as 12°29′99.9″.
    degrees, digits = f"{abs(number):.10f}".split(".")
    seconds = float(f"{digits[2:4]}.{digits[4:]}")
    return math.copysign(_sexagesimal(float(degrees), float(digits[:2]), seconds), number)


def _sexagesimal(degrees: float, minutes: float = 0.0, seconds: float = 0.0) -> float:
    # Programs that round 59.96″ write 60.0″.
    if minutes >= 60 or seconds > 60:
        raise ValueError(tr("its minutes or seconds pass 60"))
    return (degrees + minutes / 60 + seconds / 3600) * DEGREE


def format_angle(radians: float, unit: AngleUnit = AngleUnit.DEGREES) -> str:
    """An angle as a surveyor writes it: to 0.1″, or to 0.1 cc in gon."""
    if unit == AngleUnit.GON:
        return f"{radians / GON:.5f} gon"
    tenths = round(abs(radians) / ARCSECOND * 10)
    sign = "−" if radians < 0 and tenths else ""
    return f"{sign}{tenths // 36000}°{tenths // 600 % 60:02d}′{tenths % 600 / 10:04.1f}″"
