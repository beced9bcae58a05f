"""A column's header, taken apart into a name and the unit that it states: "Dist (ft)", "Кут, гон", "dh_mm"."""

from __future__ import annotations

import re
from functools import lru_cache

from ..network.units import ARCSECOND, CC, FOOT, US_FOOT, AngleUnit
from .words import plain

_SPELLINGS = {
    "m": "m м metre metres meter meters метри метры",
    "mm": "mm мм",
    "cm": "cm см",
    "km": "km км",
    "ft": "ft feet foot ift фут фути футы",
    "usft": "usft ftus",
    "deg": "° º ˚ deg degree degrees dd град градуси градусы гр",
    "dms": "dms dmmss ddmmss dddmmss гмс гхс",
    "gon": "gon gons grad grads гон гони гоны",
    "min": "' ′ ’ min mins minute minutes хв хвилини мин минуты",
    "sec": '" ″ ” sec secs second seconds arcsec сек секунди секунды',
    "cc": "cc",
    "mgon": "mgon",
    # Known so that a column in one of them is refused, and not passed over.
    "other": "rad radians mrad mil mils yd yards inch inches ppm рад",
}
_UNITS = {word: unit for unit, words in _SPELLINGS.items() for word in words.split()}
_PHRASES = (
    (r"''|′′|’’", '"'),
    (r"(?<=\w)['’](?=[яюєї])", ""),
    (r"""[°º˚]\s*['′’]\s*["″”]?|\b(d+[ .\-]*mm?[ .\-]*ss?|deg\W+min\W+sec|град\W+(хв|мин)\W+сек)\b""", " dms "),
    (r"(\b|_)us[ _\-]*(survey[ _\-]*)?(ft|feet|foot)\b", " usft "),
    (r"\bdec(imal|\.)? deg", "deg"),
)
METRES = {"m": 1.0, "mm": 0.001, "cm": 0.01, "km": 1000.0, "ft": FOOT, "usft": US_FOOT}
ANGLES = {"deg": AngleUnit.DEGREES, "dms": AngleUnit.PACKED, "gon": AngleUnit.GON}
ARCSECONDS = {"sec": 1.0, "min": 60.0, "cc": CC / ARCSECOND, "mgon": 10 * CC / ARCSECOND}

ANGLE_FIELDS = frozenset(("direction", "angle", "azimuth", "zenith", "angles", "az_start", "az_end", "face1", "face2"))
LENGTH_FIELDS = frozenset(
    ("e", "n", "h", "x", "y", "distance", "distances", "slope_dist", "dh", "hi", "ht", "vec_e", "vec_n", "vec_h")
) | {"fall", "staff_back", "staff_between", "staff_fore"}
_SYMBOLS = frozenset("sdlhβαzivxy")
_QUANTITY = re.compile(
    r"^(distance|length|height|difference|angle|azimuth|elevation)$|^(?!точк|пункт|станц|ск)[^a-z]{3}"
)
_ANGULAR_SD = frozenset(("sd_dir", "sd_angle", "sd_az", "sd_zenith"))


@lru_cache(maxsize=8192)
def split_header(header: str) -> tuple[tuple[str, ...], str]:
    """The words of the name, and the unit or ""."""
    text = header[:200].casefold()
    for pattern, replacement in _PHRASES:
        text = re.sub(pattern, replacement, text)
    words = re.findall(r"""[°º˚'′’"″”]|(?:[^\W_º]|[№#∆])+""", text)
    if not words or words[-1] not in _UNITS:
        return tuple(words), ""
    unit = _UNITS[words.pop()]
    return tuple(words[:-1] if len(words) > 1 and words[-1] in ("in", "в", "у") else words), unit


@lru_cache(maxsize=8192)
def names_of(header: str) -> tuple[str, ...]:
    """What the header may be called without its unit: as it stands, and without a symbol ("Перевищення h")."""
    words = split_header(header)[0]
    names = ["".join(map(plain, words))]
    # In "from_z" or "sd h" the letter is part of the name.
    if len(words) > 1 and plain(words[-1]) in _SYMBOLS and _QUANTITY.search(words[-2]):
        names.append("".join(map(plain, words[:-1])))
    return (*names, plain("".join(words)))


def units_for(field: str) -> frozenset[str]:
    """The units that a header may state for this field."""
    if field in ANGLE_FIELDS:
        return frozenset(ANGLES)
    if field in _ANGULAR_SD:
        return frozenset(ARCSECONDS)
    if field in LENGTH_FIELDS or field == "length_km" or field.startswith("sd_"):
        return frozenset(METRES)
    return frozenset()


def scale_of(field: str, unit: str, row_unit: float) -> float:
    """From the header's unit to the one in which the field is read. `row_unit` is metres per unit of its lengths."""
    if field in _ANGULAR_SD:
        return ARCSECONDS[unit]
    if field in LENGTH_FIELDS:
        return METRES[unit] / row_unit
    return METRES[unit] / (1000.0 if field == "length_km" else 0.001)
