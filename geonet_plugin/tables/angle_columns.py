"""An angle that is spread over several columns: degrees, minutes and seconds, or a quadrant and a bearing."""

from __future__ import annotations

from typing import Any

from ..network.messages import InputError, tr
from . import words
from .field_matching import all_spellings, is_called
from .fields import Field
from .headers import ANGLE_FIELDS, split_header
from .values import text_of

Columns = dict[str, list[Any]]
NO_QUADRANT = "?"  # keeps a bearing with an empty quadrant from being read as an azimuth
_LETTERS = {"d": "deg", "г": "deg", "m": "min", "м": "min", "s": "sec", "с": "sec"}


def part_of(header: str) -> tuple[str, str]:
    """The header without its last word, and "deg", "min" or "sec" if that word may mean one of them."""
    name, unit = split_header(header)
    if not unit and name and name[-1] in _LETTERS:
        return " ".join(name[:-1]), _LETTERS[name[-1]]
    return " ".join(name), "min" if unit == "m" else unit


def joined_angles(columns: Columns, fields: list[Field], title: str) -> Columns:
    """The same columns, with each such angle as one column of text that explains itself."""
    names = all_spellings(field for field in fields if field.name in ANGLE_FIELDS)
    if not names:
        return columns
    headers, joined = list(columns), dict(columns)
    for index, header in enumerate(headers):
        stem, part = part_of(header)
        if (
            header not in joined
            or part not in ("", "deg", "dms")
            or not (is_called(stem, names) or (part and not stem))
        ):
            continue
        rest = _smaller_parts(stem, headers, headers[index + 1 : index + 3], columns)
        # A lone m beside a whole angle is its mean error.
        if not part and [other.strip() for other in rest] in (["m"], ["м"]):
            continue
        if not rest or not all(other in joined for other in rest):
            continue
        if not stem:
            text = tr(
                "{title}: the columns of degrees, minutes and seconds do not say what they hold. Name the first of "
                "them “angle”, “direction” or “azimuth”.",
                title=title,
            )
            raise InputError(text)
        cells = [_joined(*map(text_of, parts)) for parts in zip(joined.pop(header), *map(joined.pop, rest))]
        name = f"{stem} °′″"
        while name in joined:
            name += " "
        joined[name] = cells
    quadrants = [header for header in joined if is_called(header, words.QUADRANT)]
    bearings = [header for header in joined if is_called(header, words.RHUMB)]
    bearings = bearings or [header for header in joined if is_called(header, words.plain_set("bearing"))]
    if len(quadrants) == len(bearings) == 1:
        pairs = zip(map(text_of, joined.pop(quadrants[0])), map(text_of, joined[bearings[0]]))
        joined[bearings[0]] = [f"{quadrant or NO_QUADRANT}: {angle}" if angle else None for quadrant, angle in pairs]
    return joined


def _smaller_parts(stem: str, headers: list[str], following: list[str], columns: Columns) -> list[str]:
    """The columns of minutes and seconds: those of the same name, or those that follow with no name."""
    named = [[header for header in headers if part_of(header) == (stem, part)][:1] for part in ("min", "sec")]
    if stem and named[0]:
        return named[0] + named[1]
    rest = []
    for header, part in zip(following, ("min", "sec")):
        # A layer calls a column without a name Field7, and numbers a name that repeats.
        bare = header.strip().rstrip("0123456789_")
        unnamed = bare.lower() in ("", "field") and any(text_of(cell)[:1].isdigit() for cell in columns[header])
        if not unnamed and part_of(bare) != ("", part):
            break
        rest.append(header)
    # After degrees and minutes, a lone S is as likely a side as seconds.
    return rest[:1] if [header.strip() for header in rest[1:]] == ["S"] and rest[0].strip() != "M" else rest


def _joined(degrees: str, minutes: str, seconds: str = "") -> str | None:
    if not (minutes or seconds):
        return None if degrees in ("", *words.DASHES) else degrees.rstrip("°") + "°"
    if {degrees, minutes, seconds} <= {"", *words.DASHES}:
        return None
    text = degrees.rstrip("°") + "°" + minutes.rstrip("′'") + "′"
    return text + seconds.rstrip('″"') + "″" if seconds else text
